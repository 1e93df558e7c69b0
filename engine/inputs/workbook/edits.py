"""Changes to the cells of one sheet. No formula of the user's goes without a trace."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from proportia.engine.inputs.readers.grids import Grid, Header
from proportia.engine.inputs.workbook import layout, stamps, styles
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.inputs.workbook.rows import SheetTable, result_text
from proportia.engine.inputs.xlsx import Book
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import listed
from proportia.engine.model.spellings import Unreadable

_MOST_NAMED = 5


@dataclass
class Edit:
    """One round of changes to a workbook, and what its user should be told of them."""

    book: Book
    file: str
    rolling: bool = False  # A formula then stays where its figure would be cleared.
    replaced: list[str] = field(default_factory=list)
    carried: list[str] = field(default_factory=list)
    figures_changed: bool = False

    def notes(self, reads_formulas: bool) -> list[str]:
        notes = []
        if self.carried:
            notes.append(
                f"The formulas in {_some(self.carried)} stay, and count as unknown until they give something new. "
                f"Where a result still holds, clear it from the column “{layout.LAST_PERIOD}”."
            )
        if self.replaced:
            notes.append(
                f"The formulas in {_some(self.replaced)} had to give way to the change. "
                f"Their text is kept in the column “{layout.FORMULA_REPLACED}”."
            )
        if self.figures_changed and reads_formulas and not self.rolling:
            notes.append("If a formula depends on a figure that changed, open and save the workbook to update it.")
        return notes


def _some(places: list[str]) -> str:
    rest = len(places) - _MOST_NAMED
    return listed(places[:_MOST_NAMED] + [f"{rest} more"] * (rest > 0))


class SheetEdit:
    """Without a `table` that was read, the sheet is added. Rows and columns count from 1."""

    def __init__(self, edit: Edit, sheet: Sheet, table: SheetTable | None) -> None:
        self.edit, self.sheet, self.fresh = edit, sheet, table is None
        if table is None:
            self.page = styles.new_sheet(edit.book, sheet)
            header = Header(styles.HEADER_ROW - 1, {key: number for number, key in enumerate(sheet.columns)}, [])
            rows: list[Any] = [[]] * header.row + [[it.label for it in sheet.columns.values()]]
            table = SheetTable(sheet, Grid(self.page.title, rows), header)
        else:
            self.page = edit.book.page(table.grid.name)
        self._table, self.top, self.last = table, table.header.row + 1, len(table.grid.rows)
        self.columns = {key: column + 1 for key, column in table.header.columns.items()}
        self._remark_columns = {heading: column + 1 for heading, column in table.remark_columns.items()}
        self._remarks: dict[tuple[int, str], list[str]] = {}
        self._width = max([*map(len, table.grid.rows), *(columns.stop for _, columns in table.grid.merged)])

    def add_row(self) -> int:
        """Below everything that the sheet holds."""
        self.last += 1
        while any(self.last - 1 in rows for rows, _ in self._table.grid.merged):
            self.last += 1
        return self.last

    def add_column(self, key: str) -> None:
        self.columns[key] = self._new_column(self.sheet.columns[key].label, self.sheet.columns[key].width)

    def _new_column(self, label: str, width: int) -> int:
        self._width += 1
        styles.head(self.page, self.top, self._width, label, width)
        return self._width

    def has_formula(self, row: int) -> bool:
        return any((row - 1, column - 1) in self._table.grid.formulas for column in self.columns.values())

    def put(self, row: int, key: str, value: Any) -> None:
        column, label = self.columns[key], self.sheet.columns[key].label
        held, place = self._table.grid.cell(row - 1, column - 1), self._table.grid.place(row - 1, column - 1)
        if formula := self.page.formula(row, column):
            carried = self._remark(row, layout.LAST_PERIOD)
            if value is None and self.edit.rolling and held == "":
                return
            carried[:] = [line for line in carried if not line.startswith(f"{label}: ")]
            if value is None and self.edit.rolling:
                carried.append(f"{label}: {result_text(held)}")
                self.edit.carried.append(place)
                return
            if value == held:
                return
            self._remark(row, layout.FORMULA_REPLACED).append(f"{label}: {formula}")
            self.edit.replaced.append(place)
        try:
            self.page.put(row, column, value)
        except Unreadable as fault:
            raise refusal(self.edit.file, fault.cause, fault.fix, place) from None
        if not self.fresh and (formula or value != held) and (formula or self.sheet is not layout.SIGN_OFFS):
            self.edit.book.recalculate_on_opening()
            self.edit.figures_changed |= any(isinstance(it, int | float) for it in (value, held))
        if key in layout.SOURCE and value is not None:
            self.page.set_column(column, hidden=False)

    def _remark(self, row: int, heading: str) -> list[str]:
        return self._remarks.setdefault((row, heading), self._table.remarks(row - 1, heading))

    def finish(self) -> None:
        for (row, heading), lines in self._remarks.items():
            if lines != self._table.remarks(row - 1, heading):
                if heading not in self._remark_columns:
                    self._remark_columns[heading] = self._new_column(heading, 36)
                self.page.dress(row, self._remark_columns[heading], styles.REMARK)
                self.page.put(row, self._remark_columns[heading], "\n".join(lines) or None)
        if self.fresh or self.last > len(self._table.grid.rows) or self._width > max(map(len, self._table.grid.rows)):
            filtered = self.fresh and self.sheet in (layout.ATTESTATIONS, layout.INPUTS)
            self.page.filter(self.top, self.last, self._width, new=filtered)
            self.page.lengthen_tables(self.top, self.last)
        count = len(self.columns.keys() & self.sheet.deciding)
        if self.fresh or count > (stamps.columns_given(self.edit.book, self.sheet) or count):
            stamps.stamp_columns(self.edit.book, self.sheet, count)
