"""The figures and answers of a return, read from its cells as the map in rules/returns/ names them."""

from __future__ import annotations

import contextlib
import datetime
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from pathlib import PurePath
from typing import Any, NamedTuple

from proportia.engine.inputs.importers.returns import ONE_AT_A_TIME, Cell, Return
from proportia.engine.inputs.importers.xbrl import local
from proportia.engine.inputs.readers.validation import field_spec
from proportia.engine.inputs.readers.values import COMPARE, LONGEST_TEXT, is_blank, read_value
from proportia.engine.model.errors import InputError, Problem, refusal
from proportia.engine.model.figures import exact, listed, to_the_cent
from proportia.engine.model.spellings import Unreadable, folded
from proportia.engine.model.submission import Source
from proportia.engine.rulebook.schema import ValueSpec
from proportia.engine.rulebook.schema.returns import Code, Line, Reported, Sum

MONEY = field_spec("amount")
_DASHES = ("-", "–", "—", "−")
_NUMBERED = re.compile(r"(\d[ab]?)(?:\.0)?(?: ?[-–.:)] ?(\D.*))?")
_FEW = 3  # A source spells out this many cells, and sums up more.
_LEAST_ROUNDING = 5  # Figures that agree may be this many units apart, or one for each cell that was rounded.

Cells = dict[Code, Cell]


class Found(NamedTuple):
    amount: Decimal  # Money is in currency units.
    cells: Cells

    def differs_from(self, other: Found) -> bool:
        cells = [*self.cells.values(), *other.cells.values()]
        rounding = max(len(cells), _LEAST_ROUNDING) * max((cell.page.scale for cell in cells), default=1)
        return abs(self.amount - other.amount) > rounding


def together(parts: Iterable[Found]) -> Found:
    parts = list(parts)
    return Found(
        sum((it.amount for it in parts), Decimal(0)), {c: it for part in parts for c, it in part.cells.items()}
    )


def is_spelt(given: Any, spellings: Iterable[str]) -> bool:
    """Whether an answer from a closed list is one of these: by its member in XBRL, its number or its label."""
    text = str(given).strip()
    numbered = _NUMBERED.fullmatch(text)
    return folded(numbered[1] if numbered else local(text)) in map(folded, spellings)


class Figures:
    """A cell that can't be read raises InputError."""

    def __init__(self, found: Return, date: datetime.date, currency: str, annual: bool) -> None:
        self.found, self.date, self.currency, self.annual = found, date, currency, annual
        self.notes = found.notes
        self.taken: dict[str, set[str]] = {}  # The files from which each template gave something.
        self._rows = {code[:2] for code in found.cells}

    @contextlib.contextmanager
    def optional(self, label: str) -> Iterator[None]:
        """What is read inside is left out, with a note, where a cell is at fault."""
        try:
            yield
        except InputError as error:
            fault = error.problems[0]
            self.notes.append(f"{label} was left out. {fault.place}: {fault.cause}")

    def cell(self, code: Code) -> Cell | None:
        """The first place in which it is not blank."""
        return next((it for it in self.found.cells.get(code, ()) if not is_blank(it.given)), None)

    def read(self, cell: Cell, spec: ValueSpec, name: object) -> Any:
        """One value. Its range is not tested, since it may be part of a sum."""
        if isinstance(cell.given, str) and cell.given.strip() in _DASHES:
            return Decimal(0) if spec.kind == "money" else None
        free = spec if spec is MONEY else spec.model_copy(update=dict.fromkeys(COMPARE))
        try:
            value = read_value(
                cell.given, free, cell.page.scale, replace(cell.page.conventions, currency=self.currency)
            )
        except Unreadable as fault:
            fix = fault.fix
            if "nothing settles" in fault.cause and spec.kind != "date":
                fix = "Say which is the file's decimal mark: --decimal-mark comma, or --decimal-mark point."
            raise refusal(cell.page.file, fault.cause, fix, cell.place or str(name)) from None
        return exact(value) * (cell.page.scale if spec.kind == "money" else 1) if _is_number(value) else value

    def sum(self, cells: Sum, spec: ValueSpec = MONEY) -> Found | None:
        """None where all are blank. Cells that are zero are cited only where all are."""
        parts: list[Found] = []
        problems: list[Problem] = []
        for code in (code for code in cells if code in self.found.cells):
            try:
                parts += [Found(cells[code] * it.amount, it.cells) for it in self._amounts(code, spec)[:1]]
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return together([it for it in parts if it.amount] or parts) if parts else None

    def _amounts(self, code: Code, spec: ValueSpec) -> list[Found]:
        values = [(self.read(cell, spec, code), cell) for cell in self.found.cells[code]]
        amounts = [Found(value, {code: cell}) for value, cell in values if value is not None]
        for other in amounts[1:]:
            first, cell = amounts[0].cells[code], other.cells[code]
            if other.amount != amounts[0].amount and (
                first.page.scale == cell.page.scale or other.differs_from(amounts[0])
            ):
                cause = f"{code} has another value in {PurePath(first.page.file).name}, {first.place or 'in XBRL'}."
                raise refusal(cell.page.file, cause, ONE_AT_A_TIME, cell.place or str(code))
        return amounts

    def first(self, sums: Iterable[Sum], spec: ValueSpec = MONEY, line: Line | None = None) -> Found | None:
        """The first that is not zero, or else the first that is stated."""
        stated = None
        for cells in (it for one in sums for it in _of_line(one, line)):
            if (found := self.sum(cells, spec)) and found.amount:
                return found
            stated = stated or found
        return stated

    def has(self, sums: Iterable[Sum], line: Line | None = None) -> bool:
        return bool((found := self.first(sums, line=line)) and found.amount)

    def covers(self, sums: Iterable[Sum]) -> bool:
        """Whether the return has a row of theirs, so that what it lacks there is blank."""
        return any(code[:2] in self._rows or code.template in self.found.whole for cells in sums for code in cells)

    def figure(self, figure: Reported, spec: ValueSpec, line: Line | None = None) -> Found | None:
        """Held against the range of its fact. A zero that the range excludes is a blank."""
        if (figure.annual and not self.annual) or (figure.needs and not self.has(figure.needs, line)):
            return None
        sums = [it for cells in figure.agreeing if (it := self.sum(cells))]
        if len(sums) < len(figure.agreeing) or any(it.differs_from(sums[0]) for it in sums):
            return None
        found = self.first(figure.cells, spec, line)
        if found is None and figure.blank_is_zero and self.covers(figure.cells):
            found = Found(Decimal(0), {})
        try:
            return found if found is None or read_value(found.amount, spec) is not None else None
        except Unreadable as fault:
            assert found
            if not found.amount:
                return None
            file = next(iter(found.cells.values())).page.file
            raise refusal(file, fault.cause, fault.fix, self.where(found.cells)) from None

    def where(self, cells: Cells, summed: bool = True) -> str:
        """The cells by their codes and places. In a supervisor's own workbook, by their places alone."""
        if self.found.publisher:
            sheets = _grouped(cell.place.split("!") for cell in cells.values())
            return "; ".join(f"{sheet}!{('+' if summed else ', ').join(it)}" for sheet, it in sheets.items())
        if len(cells) <= _FEW:
            return (" + " if summed else ", ").join(
                f"{code} ({cell.place})" if cell.place else str(code) for code, cell in cells.items()
            )
        rows = _grouped((f"{code.template} {code.row}", code.column) for code in cells)
        blocks = _grouped((f"{row[:-6]}|{_span(columns)}", row[-5:]) for row, columns in rows.items())
        return "; ".join(block.replace("|", f" {_span(rows)} ") for block, rows in blocks.items())

    def source(self, cells: Cells, otherwise: object = "", summed: bool = True) -> Source:
        """It also records that these templates gave something."""
        for code, cell in cells.items():
            self.taken.setdefault(code.template, set()).add(PurePath(cell.page.file).name)
        files = list(dict.fromkeys(PurePath(cell.page.file).name for cell in cells.values()))
        return Source(
            file=listed(files) or PurePath(self.found.file).name,
            cell=(self.where(cells, summed) or f"{otherwise}, blank")[:LONGEST_TEXT],
            date=self.date,
            publisher=self.found.publisher,
        )


def stored(amount: Decimal, spec: ValueSpec) -> float:
    return to_the_cent(amount) if spec.kind == "money" else float(amount)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _of_line(cells: Sum, line: Line | None) -> list[Sum]:
    """A line's own column repeats the sum of its parts where a filer fills in both, so the parts come first."""
    if line is None:
        return [cells]
    own, *parts = line.columns[next(iter(cells)).template]
    return [
        {code._replace(column=it): sign for code, sign in cells.items() for it in of} for of in (parts, [own]) if of
    ]


def _grouped(pairs: Iterable[Iterable[str]]) -> Mapping[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for key, item in pairs:
        groups.setdefault(key, []).append(item)
    return groups


def _span(codes: list[str]) -> str:
    """`R0010 to R0050` for an unbroken run."""
    codes = sorted(set(codes))
    unbroken = int(codes[-1][1:]) - int(codes[0][1:]) == 10 * (len(codes) - 1)
    return f"{codes[0]} to {codes[-1]}" if unbroken and len(codes) > 2 else ", ".join(codes)
