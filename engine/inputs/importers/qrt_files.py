"""Finds the templates' cells by their codes, in spreadsheets, CSV files and XBRL instances."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from proportia.engine.inputs.importers import qrt_titles
from proportia.engine.inputs.importers.qrt_layout import WANTED, XBRL, Code
from proportia.engine.inputs.readers.files import LARGEST_FILE
from proportia.engine.inputs.readers.grids import Grid, find_header, read_grids
from proportia.engine.inputs.readers.text_files import read_bytes
from proportia.engine.inputs.readers.values import is_blank, read_value
from proportia.engine.model.errors import InputError, Problem, refusal
from proportia.engine.model.figures import exact, listed
from proportia.engine.model.spellings import PLAIN, Conventions, Unreadable, folded
from proportia.engine.model.submission import SCALES
from proportia.engine.rulebook.dictionary import Dictionary

_TEMPLATE = re.compile(r"(?<![A-Z])(S[RE]?)[._ ]?(\d\d)[._ ]?(\d\d)", re.IGNORECASE)
_ROW, _COLUMN = re.compile(r"\bR\d{4}\b", re.IGNORECASE), re.compile(r"\bC\d{4}\b", re.IGNORECASE)
_HEADINGS = {"entity": "entity", "period": "date", "currency": "currency"}


class Cell(NamedTuple):
    amount: Decimal
    file: str
    place: str
    scale: int


@dataclass
class Returns:
    """What the files hold: the wanted cells, and each `entity`, `date` and `currency` that they name."""

    facts: Dictionary
    cells: dict[Code, Cell] = field(default_factory=dict)
    about: dict[str, set[str]] = field(default_factory=lambda: {key: set() for key in _HEADINGS.values()})
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    amounts_in: str | None = None  # The user's word, which overrides a file's.
    scale: int = 1  # Of the file that is being read.

    def read(self, path: Path) -> None:
        content, before = read_bytes(path, LARGEST_FILE), (len(self.cells), len(self.problems))
        if path.suffix.lower() in (".xbrl", ".xml"):
            self.scale = 1
            self._instance(content, path)
        else:
            grids = read_grids(content, str(path))
            self.scale = SCALES[self._unit(grids, path)]
            conventions = Conventions.of(cell for grid in grids for *_, cell in grid.cells())
            for grid in grids:
                self._grid(grid, path, conventions)
        if before == (len(self.cells), len(self.problems)):
            cause = "The file adds no figure of the templates S.12.01, S.17.01, S.23.01 or S.25.01."
            fix = "It needs the template's name, and row and column codes such as R0260 and C0020."
            self.problems.append(Problem(str(path), "", cause, fix))

    def _unit(self, grids: list[Grid], path: Path) -> str:
        named = qrt_titles.units(grids)
        says = listed([f"{unit} in {place}" for unit, place in named.items()])
        if len(named) > 1 and not self.amounts_in:
            raise refusal(path, f"The file speaks of {says}.", "Say which unit it is in: --amounts-in.")
        unit = self.amounts_in or next(iter(named), "units")
        if named or not self.amounts_in:
            self.notes.append(f"{path.name} speaks of {says or 'no unit'}. Its amounts were read as {unit}.")
        return unit

    def _value(self, given: Any, fact: str, path: Path, place: str, conventions: Conventions) -> Any:
        try:
            return read_value(
                None if given in ("-", "–") else given, self.facts.declared(fact), self.scale, conventions
            )
        except Unreadable as fault:
            self.problems.append(Problem(str(path), place, fault.cause, fault.fix))
            return None

    def _add(self, code: Code, amount: float | None, path: Path, place: str) -> None:
        if amount is not None:
            first = self.cells.setdefault(code, Cell(exact(amount) * self.scale, path.name, place, self.scale))
            if first.amount != exact(amount) * self.scale:
                cause = f"{code} has another value in {first.file}, {first.place or 'the same file'}."
                self.problems.append(Problem(str(path), place, cause, "Import one undertaking and one date at a time."))

    def _grid(self, grid: Grid, path: Path, conventions: Conventions) -> None:
        coded = list(_coded(grid, _template(grid.name) or _template(path.name)))
        if any(code in WANTED for code, *_ in coded):
            top = coded[0][1]
            self.about["currency"].update(qrt_titles.currencies(grid, top))
            self.about["date"].update(qrt_titles.dates(grid, top, conventions))
        for code, row, column in coded:
            place = grid.place(row, column)
            if code in WANTED:
                self._add(code, self._value(grid.cell(row, column), "amount", path, place, conventions), path, place)
        heads = [
            (row, column, _HEADINGS[folded(it)])
            for row, column, it in grid.cells()
            if row == 0 and folded(it) in _HEADINGS
        ]
        for top, column, key in heads:
            for row in range(top + 1, len(grid.rows)):
                kind = "valuation_date" if key == "date" else "line"
                if value := self._value(grid.cell(row, column), kind, path, grid.place(row, column), conventions):
                    self.about[key].add(value)

    def _instance(self, content: bytes, path: Path) -> None:
        from defusedxml.ElementTree import fromstring

        try:
            root = fromstring(content, forbid_dtd=True)
        except (SyntaxError, ValueError, LookupError) as error:
            raise refusal(path, f"This is not a plain XBRL instance: {error}.", "Export it again.") from None
        contexts = {it.get("id"): it for it in root.iterfind("{*}context")}
        units = {it.get("id"): _local(it.findtext("{*}measure") or "") for it in root.iterfind("{*}unit")}
        metrics = {metric for metric, _ in XBRL}
        for fact in root:
            context = contexts.get(fact.get("contextRef"))
            if context is None or _local(fact.tag) not in metrics:
                continue
            members = (it for it in context.iter() if it.get("dimension"))
            dimensions = frozenset(f"{_local(it.get('dimension') or '')}={_local(it.text or '')}" for it in members)
            if code := XBRL.get((_local(fact.tag), dimensions)):
                place = f"context {context.get('id')}"
                self._add(code, self._value(fact.text, "amount", path, place, PLAIN), path, "")
                date = self._value(context.findtext(".//{*}instant"), "valuation_date", path, place, PLAIN)
                named = context.findtext(".//{*}identifier"), date, units.get(fact.get("unitRef"))
                for key, value in zip(_HEADINGS.values(), named, strict=True):
                    self.about[key].update([value.strip()] if value else [])

    def checked(self) -> Returns:
        for key, values in self.about.items():
            if len(values) > 1:
                cause = f"The files name more than one {key}: {', '.join(sorted(values)[:4])}."
                self.problems.append(Problem("", "", cause, "Import one undertaking and one date at a time."))
        if self.problems:
            raise InputError(self.problems)
        return self


def _local(name: str) -> str:
    return re.split(r"[:}]", name.strip())[-1]


def _template(text: str) -> str | None:
    """`SR` and `SE` are other templates, such as those of a ring-fenced fund."""
    found = _TEMPLATE.search(text)
    return f"{found[1].upper()}.{found[2]}.{found[3]}" if found else None


def _coded(grid: Grid, template: str | None) -> Iterator[tuple[Code, int, int]]:
    """Each cell with its code, whether the codes frame a grid, head its columns, or stand beside each value."""
    columns: dict[int, str] = {}
    whole: dict[int, Code] = {}
    values = find_header(grid.rows, {"value": "Amount"}).columns
    for number, cells in enumerate(grid.rows):
        texts = {at: cell.strip() for at, cell in enumerate(cells) if isinstance(cell, str) and len(cell) < 200}
        named = {at: it for at, text in texts.items() if (it := _template(text))}
        rows = {at: hit[0].upper() for at, text in texts.items() if (hit := _ROW.search(text))}
        heads = {at: hit[0].upper() for at, text in texts.items() if (hit := _COLUMN.search(text))}
        template = next(iter(named.values()), template)
        if len(both := rows.keys() & heads.keys()) > 1 or (
            both and not values and all(map(is_blank, cells[max(both) + 1 :]))
        ):
            whole = {at: Code(named.get(at, template) or "", rows[at], heads[at]) for at in both}
        elif rows and heads:
            # Without a column of values, all that follows the codes is read, so a second figure is a conflict.
            after = [at for at in range(max(*rows, *heads) + 1, len(cells)) if at not in named]
            code = Code(template or "", next(iter(rows.values())), next(iter(heads.values())))
            yield from ((code, number, at) for at in values.values() or after)
        elif heads:
            columns, whole = heads, {}
        elif rows:
            yield from ((Code(template or "", next(iter(rows.values())), it), number, at) for at, it in columns.items())
        elif not named:
            yield from ((code, number, at) for at, code in whole.items())
