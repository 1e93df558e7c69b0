"""What the workbooks that report results have in common. Nothing that a user wrote can become a formula in them."""

from __future__ import annotations

import datetime
import io
from collections.abc import Iterable, Sequence
from textwrap import wrap
from typing import Any

import xlsxwriter

from proportia.reports.common.wording import printable

_NUMBERS = {"money": "#,##0.00", "rate": "0.00##%", "date": "yyyy-mm-dd", "count": "0"}
_LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#14304F"},
    "section": {"bold": True, "font_color": "#14304F", "bg_color": "#E6EBF1"},
    "head": {"bold": True, "font_color": "white", "bg_color": "#14304F", "text_wrap": True, "valign": "vcenter"},
    "row": {"text_wrap": True, "bottom": 1, "bottom_color": "#D5D9DE"},
    "input": {"bg_color": "#FFFBE6", "font_color": "#1F4FA0"},
    "total": {"bold": True, "top": 1},
    "quiet": {"font_color": "#555F6B"},
    "plain": {},
}
# A heading, its unit and its width.
Heading = tuple[str, str, int]


class Book:
    def __init__(self, title: str, date: datetime.datetime) -> None:
        self._content = io.BytesIO()
        self.book = xlsxwriter.Workbook(self._content, {"in_memory": True})
        self.book.set_properties({"title": printable(title), "author": "Proportia", "created": date})
        self._formats: dict[tuple[str, str], Any] = {}

    def format(self, look: str, unit: str = "text") -> Any:
        if (look, unit) not in self._formats:
            figure = (
                {"num_format": _NUMBERS.get(unit, "General"), "align": "right", "indent": 1}
                if unit != "text"
                else {"indent": int(look in ("row", "head"))}
            )
            self._formats[look, unit] = self.book.add_format({"valign": "top"} | figure | _LOOKS[look])
        return self._formats[look, unit]

    def put(self, page: Any, row: int, column: int, value: Any, look: str = "plain", unit: str = "text") -> None:
        style = self.format(look, unit)
        if value is None:
            page.write_blank(row, column, None, style)
        elif isinstance(value, bool):
            page.write_string(row, column, "Yes" if value else "No", style)
        elif isinstance(value, int | float):
            page.write_number(row, column, value, style)
        else:
            text = printable(str(value))
            # The library would pass on text in this shape as markup of its own.
            page.write_string(row, column, text + " " * (text.startswith("<r>") and text.endswith("</r>")), style)

    def page(self, name: str, title: str, about: str, widths: Sequence[int]) -> Any:
        page = self.book.add_worksheet(name)
        page.hide_gridlines(2)
        page.set_landscape()
        page.fit_to_pages(1, 0)
        for column, width in enumerate(widths):
            page.set_column(column, column, width)
        self.put(page, 0, 0, title, "title")
        self.put(page, 1, 0, about, "quiet")
        return page

    def table(self, name: str, title: str, about: str, heads: Sequence[Heading], rows: Iterable[Sequence[Any]]) -> None:
        page, last = self.page(name, title, about, [width for *_, width in heads]), 3
        for column, (heading, unit, _) in enumerate(heads):
            self.put(page, 3, column, heading, "head", unit)
        for last, cells in enumerate(rows, 4):
            for column, (cell, (_, unit, _)) in enumerate(zip(cells, heads, strict=True)):
                self.put(page, last, column, cell, "row", unit)
            # Not every program fits a row to its wrapped text.
            lines = max(len(wrap(str(cell), width - 2)) for cell, (*_, width) in zip(cells, heads, strict=True))
            page.set_row(last, min(3 + 15 * lines, 400))
        page.freeze_panes(4, 0)
        page.repeat_rows(3)
        page.autofilter(3, 0, last, len(heads) - 1)

    def content(self) -> bytes:
        self.book.close()
        return self._content.getvalue()
