"""A workbook's sheets as rows under their headers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from proportia.engine.inputs.readers.grids import HEADER_WITHIN, Grid, Header, read_sheets
from proportia.engine.inputs.readers.values import is_blank
from proportia.engine.inputs.workbook import damage, layout, stamps
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.model.errors import Problem, refusal
from proportia.engine.model.spellings import Unreadable, folded

# What tells one row of a sheet from the others, whatever the spelling in its cells.
RowKey = tuple[Any, ...]


@dataclass(frozen=True)
class SheetTable:
    """A sheet as it was found. Rows and columns count from 0."""

    sheet: Sheet
    grid: Grid
    header: Header

    @cached_property
    def remark_columns(self) -> dict[str, int]:
        heads = enumerate(self.grid.rows[self.header.row])
        return {head: column for column, head in heads if isinstance(head, str) and head in layout.REMARKS}

    @cached_property
    def rows(self) -> list[Row]:
        rows = (Row(self, number) for number in range(self.header.row + 1, len(self.grid.rows)))
        return [row for row in rows if any(row[key] is not None for key in self.header.columns)]

    def remarks(self, row: int, heading: str) -> list[str]:
        """The lines that Proportia has left in that row about its formulas."""
        column = self.remark_columns.get(heading)
        return [] if column is None else str(self.grid.cell(row, column) or "").splitlines()


def result_text(value: Any) -> str:
    return f"{value:.13g}" if isinstance(value, int | float) else " ".join(str(value).split())


@dataclass(frozen=True)
class Row:
    table: SheetTable
    number: int

    def __getitem__(self, key: str) -> Any:
        column = self.table.header.columns.get(key)
        cell = None if column is None else self.table.grid.cell(self.number, column)
        is_formula = (self.number, column) in self.table.grid.formulas
        return None if is_blank(cell) or (is_formula and self._is_last_periods(key, cell)) else cell

    def _is_last_periods(self, key: str, result: Any) -> bool:
        """A formula that was rolled over is unknown until it gives something new. Emptied cells may give it 0."""
        start = f"{self.table.sheet.columns[key].label}: "
        lines = [it for it in self.table.remarks(self.number, layout.LAST_PERIOD) if it.startswith(start)]
        return bool(lines) and (result == 0 or isinstance(result, Unreadable) or start + result_text(result) in lines)

    def place(self, key: str | None = None) -> str:
        if key in self.table.header.columns:
            return self.table.grid.place(self.number, self.table.header.columns[str(key)])
        return f"{self.table.grid.name}, row {self.number + 1}"


@lru_cache(maxsize=1)  # A change reads the same bytes three times: to decide it, to check them, and to find its cells.
def _grids(content: bytes, file: str, titles: frozenset[str]) -> list[Grid]:
    """The sheets of these folded titles, and enough of each other one to tell it by its header."""
    return read_sheets(content, file, lambda title: folded(title) in titles, HEADER_WITHIN)


class Tables(dict[str, SheetTable]):
    """The sheets that are read, by their proper names, and in `problems` whatever would be lost on the way."""

    def __init__(self, content: bytes, file: str, sheets: Mapping[str, Sheet]) -> None:
        self.file, self.book = file, stamps.opened(content, file)
        self.problems: list[Problem] = []
        self.stamped = stamps.columns_given(self.book, layout.UNDERTAKING) is not None
        titles = {folded(it.spare_name): it for it in sheets.values()} | dict(sheets)
        grids = _grids(content, file, frozenset(titles))
        found = self._found(grids, titles)
        known = [it for it in sheets.values() if it.name in found or self._could_have(it)]
        for grid, sheet in damage.renamed_sheets(grids, found, known):
            cause = f"This has the columns of the sheet {sheet.name}, but under another name it would be passed over."
            self.report(grid.name, cause, f"Call it {sheet.name}. If it is your own, give its columns other names.")
            found = {name: it for name, it in found.items() if it is not grid} | {sheet.name: grid}
        if lacking := [it.name for it in (layout.UNDERTAKING, layout.SEGMENTS) if it.name not in found]:
            fix = "Start from the workbook that `proportia init` writes. For a reporting template, use `import qrt`."
            raise refusal(file, f"The workbook has no sheet {' or '.join(lacking)}.", fix)
        for name, grid in found.items():
            self._add(sheets[folded(name)], grid)
        segments = {folded(row["id"]) for row in self.rows_of(layout.SEGMENTS) if row["id"] is not None}
        for table in self.values():
            for fault in self._damage(table.sheet, table.grid, table.header, segments):
                self.report(*fault)

    def report(self, place: str, cause: str, fix: str) -> None:
        self.problems.append(Problem(self.file, place, cause, fix))

    def rows_of(self, sheet: Sheet) -> list[Row]:
        return self[sheet.name].rows if sheet.name in self else []

    def _found(self, grids: list[Grid], titles: Mapping[str, Sheet]) -> dict[str, Grid]:
        found: dict[str, Grid] = {}
        present = {folded(grid.name) for grid in grids}
        for grid in grids:
            sheet = titles.get(folded(grid.name))
            if sheet is None or (folded(grid.name) == folded(sheet.name) and self._is_users_own(sheet, grid, present)):
                continue
            if found.setdefault(sheet.name, grid) is not grid:
                cause = f"This and the sheet “{found[sheet.name].name}” both stand for {sheet.name}."
                self.report(grid.name, cause, "Put the rows on one of them, and rename or delete the other.")
        return found

    def _is_users_own(self, sheet: Sheet, grid: Grid, present: set[str]) -> bool:
        """A user may have called a sheet “Bonds” before Proportia had one of that name."""
        if not sheet.fact or "for segment" in damage.header_of(sheet, grid).columns:
            return False
        return folded(sheet.spare_name) in present or not self._could_have(sheet)

    def _could_have(self, sheet: Sheet) -> bool:
        """Whether a release that wrote to this workbook knew the sheet."""
        of_first_release = not sheet.fact or sheet.fact in stamps.FIRST_COLUMNS
        return self.stamped or of_first_release or stamps.columns_given(self.book, sheet) is not None

    def _add(self, sheet: Sheet, grid: Grid) -> None:
        header = damage.header_of(sheet, grid)
        for column, cause, fix in header.faults:
            self.report(grid.place(header.row, column), cause, fix)
        lacking = [sheet.columns[key].label for key in sheet.needs if key not in header.columns]
        if header.columns and not lacking:
            self[sheet.name] = SheetTable(sheet, grid, header)
        elif grid.rows:
            labels = ", ".join(column.label for column in sheet.columns.values())
            cause = f"No header names the column {' or '.join(lacking) or 'of this table'}."
            self.report(grid.name, cause, f"Restore the row that reads: {labels}.")

    def _damage(self, sheet: Sheet, grid: Grid, header: Header, segments: set[str]) -> Iterator[damage.Fault]:
        if not header.faults:
            yield from damage.lost_columns(sheet, grid, header, stamps.columns_given(self.book, sheet))
        yield from damage.merged_cells(sheet, grid, header)
        yield from damage.rows_above(sheet, grid, header, segments)
