"""How a submission's workbook looks: its sheets' heads, its cells and their drop-down lists."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from openpyxl.cell.cell import Cell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.workbook.workbook import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from proportia.engine.inputs.workbook import layout
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.inputs.workbook.records import choice_labels
from proportia.engine.rulebook.contents import Rulebook
from proportia.engine.rulebook.schema import ValueSpec

HEADER_ROW = 4
_NAVY = "14304F"
_TITLE, _HEAD = Font(name="Calibri", size=15, bold=True, color=_NAVY), Font(name="Calibri", bold=True, color="FFFFFF")
_TEXT, _QUIET = Font(name="Calibri", size=11), Font(name="Calibri", size=10, color="555F6B")
_TO_FILL, _HEAD_FILL = PatternFill("solid", fgColor="FFFBE6"), PatternFill("solid", fgColor=_NAVY)
_LINE = Side(style="thin", color="D5D9DE")
_BOX, _WRAPPED = Border(_LINE, _LINE, _LINE, _LINE), Alignment(wrap_text=True, vertical="top")
_LEFT = Alignment(wrap_text=True, vertical="top", horizontal="left", indent=1)
_FORMATS = {"rate": "0.00##%", "date": "yyyy-mm-dd", "count": "0", "text": "@"}
_QUIET_COLUMNS = ("help", "need", "rule", "unit", "key", *layout.SOURCE)
_STEPS = (
    ("Undertaking", "Give the name, the valuation date and the currency."),
    ("Segments", "List every segment with its best estimate. “proportia import qrt” can copy them from your returns."),
    ("Methods", "Choose the simplified methods that you use, or would like to use."),
    ("Attestations", "Answer each question with yes or no, and name the evidence."),
    ("Inputs", "Give the figures. Tables and curves have sheets of their own."),
)
_NOTES = (
    "After you add a segment or a method, save and close the workbook, and run “proportia refresh” on it: the "
    "questions for it appear. “proportia check” gives the verdicts and “proportia pack” the PDF. “proportia serve” "
    "does all this in your browser.",
    "Fill in the yellow cells. A blank is unknown, never zero or no. You may use formulas, and add columns and sheets "
    "of your own; keep the names of these sheets and their columns.",
)


def put(cell: Any, value: Any) -> None:
    """Text stays text, whatever it starts with."""
    cell.value = value
    if isinstance(value, str):
        cell.data_type = "s"
        cell.quotePrefix = value.startswith(("=", "+", "-", "@"))


def _lines(value: Any, width: float) -> int:
    return sum(math.ceil((len(line) + 1) * 1.08 / width) for line in value.split("\n")) if isinstance(value, str) else 1


def _banner(page: Worksheet, row: int, text: str, last: int, font: Font) -> None:
    page.merge_cells(start_row=row, start_column=1, end_row=row, end_column=last)
    cell = page.cell(row, 1, text)
    cell.font, cell.alignment = font, _WRAPPED
    width = sum(page.column_dimensions[get_column_letter(n)].width for n in range(1, last + 1))
    page.row_dimensions[row].height = 15 * _lines(text, width) + (10 if font is _TITLE else 4)


def _page(book: Workbook, name: str, widths: Sequence[int]) -> Worksheet:
    before = book.sheetnames.index(layout.CHOICES) if layout.CHOICES in book.sheetnames else None
    page: Worksheet = book.create_sheet(name, before)
    page.sheet_view.showGridLines = False
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    for number, width in enumerate(widths, 1):
        page.column_dimensions[get_column_letter(number)].width = width
    return page


def start_sheet(book: Workbook, rulebook: Rulebook) -> None:
    page = _page(book, layout.START, (4, 18, 100))
    _banner(page, 1, "Proportia: simplified methods, and why they are proportionate", 3, _TITLE)
    _banner(page, 2, f"{rulebook.preamble.title}. {rulebook.preamble.notice}", 3, _QUIET)
    for number, (name, task) in enumerate(_STEPS, 1):
        for column, value in enumerate((f"{number}.", name, task), 1):
            cell = page.cell(3 + number, column, value)
            cell.font = Font(name="Calibri", bold=column < 3, color=_NAVY, underline="single" if column == 2 else None)
            cell.alignment = Alignment(horizontal="left", vertical="center")
        link = page.cell(3 + number, 2)
        assert isinstance(link, Cell)
        link.hyperlink = f"#{name}!A1"
        page.row_dimensions[3 + number].height = 22
    for number, note in enumerate(_NOTES):
        _banner(page, 10 + number, note, 3, _TEXT)


def new_sheet(book: Workbook, sheet: Sheet) -> Worksheet:
    page = _page(book, sheet.name, [column.width for column in sheet.columns.values()])
    last = min(len(sheet.columns), 5)
    _banner(page, 1, sheet.title, last, _TITLE)
    _banner(page, 2, sheet.about, last, _QUIET)
    page.row_dimensions[3].height = 6
    for number, key in enumerate(sheet.columns, 1):
        head(page, HEADER_ROW, number, sheet, key)
    page.row_dimensions[HEADER_ROW].height = 4 + 15 * max(_lines(it.label, it.width) for it in sheet.columns.values())
    page.freeze_panes, page.print_title_rows = f"A{HEADER_ROW + 1}", f"{HEADER_ROW}:{HEADER_ROW}"
    for number, key in enumerate(sheet.columns, 1):
        page.column_dimensions[get_column_letter(number)].hidden = key in layout.SOURCE  # Until an import fills it.
    return page


def head(page: Worksheet, row: int, column: int, sheet: Sheet, key: str) -> None:
    cell = page.cell(row, column, sheet.columns[key].label)
    cell.font, cell.fill, cell.alignment = _HEAD, _HEAD_FILL, Alignment(wrap_text=True, vertical="center")
    spec = sheet.spec.columns.get(key) if sheet.spec else None
    if spec and spec.help and isinstance(cell, Cell):
        cell.comment = Comment(spec.help, "Proportia", height=110, width=320)


class Styler:
    """Dresses new rows. The drop-down lists stand on a hidden sheet, since Excel limits one that is typed in."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self._lists: dict[tuple[str, ...], str] = {}
        self._checks: dict[tuple[str, str], DataValidation] = {}

    def row(
        self, page: Worksheet, number: int, sheet: Sheet, columns: dict[str, int], kinds: dict[str, ValueSpec]
    ) -> None:
        lines = 1
        asks = sheet in (layout.UNDERTAKING, layout.ATTESTATIONS, layout.INPUTS)
        elsewhere = sheet is layout.INPUTS and "value" not in kinds
        for key, column in columns.items():
            cell, spec = page.cell(number, column + 1), kinds.get(key)
            fixed = sheet.columns[key].guide or key in _QUIET_COLUMNS or (asks and key in ("segment", "method"))
            cell.font, cell.border, cell.alignment = _QUIET if key in _QUIET_COLUMNS else _TEXT, _BOX, _WRAPPED
            if sheet is layout.UNDERTAKING or key in ("date", "line", "id", "unit"):
                cell.alignment = _LEFT
            if not fixed and not (elsewhere and key == "value"):
                cell.fill = _TO_FILL
            if spec and spec.kind == "money":
                whole = not isinstance(cell.value, float) or cell.value.is_integer()
                cell.number_format = "#,##0" if whole else "#,##0.00"
            elif spec:
                cell.number_format = _FORMATS.get(spec.kind, "General")
            if spec and spec.kind in ("yes_no", "choice"):
                self._offer(page, cell.coordinate, tuple(choice_labels(spec).values()) or ("Yes", "No"))
            lines = max(lines, _lines(cell.value, sheet.columns[key].width))
        page.row_dimensions[number].height = min(3 + 15 * lines, 400)

    def _offer(self, page: Worksheet, cell: str, options: tuple[str, ...]) -> None:
        if options not in self._lists:
            if layout.CHOICES not in self.book:
                self.book.create_sheet(layout.CHOICES).sheet_state = "hidden"
            lists = self.book[layout.CHOICES]
            column = lists.max_column + 1
            for number, option in enumerate(options, 1):
                put(lists.cell(number, column), option)
            letter = get_column_letter(column)
            self._lists[options] = f"{layout.CHOICES}!${letter}$1:${letter}${len(options)}"
        source = self._lists[options]
        if (page.title, source) not in self._checks:
            self._checks[page.title, source] = DataValidation(type="list", formula1=source, allow_blank=True)
            page.add_data_validation(self._checks[page.title, source])
        self._checks[page.title, source].add(cell)
