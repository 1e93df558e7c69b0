"""The filled cells of a workbook's sheets, in one pass.

openpyxl's own rows give a formula or its result but not both, leave merged cells out, and make up every empty row
above a formatted one. So this drives its parser directly.
"""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.worksheet._reader import FORMULA_TAG, INLINE_STRING, WorkSheetParser

from proportia.engine.model.spellings import Unreadable


class SheetCells(WorkSheetParser):
    """Rows and columns count from 0. `formulas` and `merged` are known once the values have been read."""

    def __init__(self, sheet: Any) -> None:
        book = sheet.parent
        formats = book._date_formats, book._timedelta_formats
        super().__init__(sheet._get_source(), sheet._shared_strings, True, book.epoch, *formats)
        self.title: str = sheet.title
        self.formulas: set[tuple[int, int]] = set()
        self.merged: list[tuple[range, range]] = []

    def parse_cell(self, element: Any) -> dict[str, Any]:
        inline = element.find(INLINE_STRING)
        plain = inline is not None and len(inline) == 1 and inline[0].text  # openpyxl's way with it is far slower.
        if plain:
            element.remove(inline)
        cell = super().parse_cell(element)
        cell["value"] = plain or cell["value"]
        if element.find(FORMULA_TAG) is not None:
            self.formulas.add((cell["row"] - 1, cell["column"] - 1))
            if cell["value"] is None and cell["data_type"] == "n":
                fix = "Open the workbook in Excel or LibreOffice and save it, or type the value."
                cell["value"] = Unreadable("The cell has a formula whose result was never stored.", fix)
            elif cell["value"] is None:
                cell["value"] = ""
        if cell["data_type"] == "e":
            cause = f"The cell shows the error {cell['value']}."
            cell["value"] = Unreadable(cause, "Repair its formula, or type the value.")
        return cell

    def values(self, most_rows: int | None = None) -> Iterator[tuple[int, int, Any]]:
        for number, cells in self.parse():
            if most_rows is not None and number > most_rows:
                return
            yield from ((number - 1, it["column"] - 1, it["value"]) for it in cells if it["value"] is not None)
        blocks: Any = self.merged_cells
        for it in blocks.mergeCell if blocks else ():
            self.merged.append((range(it.min_row - 1, it.max_row), range(it.min_col - 1, it.max_col)))


def sheets_in(content: bytes) -> Iterator[SheetCells]:
    return map(SheetCells, load_workbook(io.BytesIO(content), read_only=True, keep_links=False).worksheets)
