"""Finds the templates' tables in a sheet, by their codes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from proportia.engine.inputs.readers.grids import Grid, find_header
from proportia.engine.inputs.readers.values import is_blank
from proportia.engine.model.spellings import folded
from proportia.engine.rulebook.schema.returns import Code

_TEMPLATE = re.compile(r"(?<![A-Z])(S[RE]?)([._ -]?)(\d\d)([._ -]?)(\d\d)(?:\4(\d\d))?", re.IGNORECASE)
_TITLE = re.compile(r".{0,80}\bS[RE]?\.\d\d\.\d\d\b")  # It ends a list, whose own text is not searched.
_ROW, _COLUMN = (re.compile(rf"(?<![^\W_]){it}\d{{4}}(?![^\W_])", re.IGNORECASE) for it in "RC")
_HIGHEST_NUMBER = 16  # After a template's second dot. “SE 2025” is a firm and a year.
_LONGEST_TITLE = 300
HEADINGS = {"entity": "entity", "period": "date", "reference date": "date", "currency": "currency"}

Place = tuple[int, int]


@dataclass
class Block:
    """The rows under one header. `titles` are the cells above them, and `labels` the other text in them."""

    template: str
    titles: list[Place] = field(default_factory=list)
    labels: list[Place] = field(default_factory=list)
    cells: list[tuple[Code, Place]] = field(default_factory=list)
    listed: list[dict[str, Place]] = field(default_factory=list)  # Rows without a code, by column.
    beside: list[tuple[str, Place]] = field(default_factory=list)  # Under a heading such as `period`.
    by_cell: bool = False  # Each column is one cell, so a row may be one of several sheets of the template.


def template_in(text: str) -> tuple[str, str] | None:
    """Its name and its variant. The ECB's `SE` stands in place of `S`, and `SR` is one ring-fenced fund's."""
    for found in _TEMPLATE.finditer(text):
        if (found[2] == found[4] or found[2] == ".") and 0 < int(found[5]) <= _HIGHEST_NUMBER:
            name = f"{'SR' if found[1].upper() == 'SR' else 'S'}.{found[3]}.{found[5]}"
            return name, f"{name}.{found[6]}"
    return None


class Finder:
    """The codes may frame a grid, head its columns, or stand beside each value."""

    def __init__(self, grid: Grid, template: str, framed: set[str], contents: str) -> None:
        """`framed` are the templates whose rows have codes, and `contents` the one that only lists the others."""
        self.tables: list[Block] = []
        self.variants: dict[str, Place] = {}  # Of each template that is named.
        self.rest: list[Place] = []  # The text since the last row of figures.
        self._grid, self._template, self._framed, self._contents = grid, template, framed, contents
        self._values = find_header(grid.rows, {"value": "Amount"})
        self._columns: dict[int, str] = {}
        self._whole: dict[int, Code] = {}
        self._headings: dict[int, str] = {}
        self._fresh = True  # Whether the next row of figures starts a table.
        self._named = False  # Whether a template is named in `rest`.
        for number, cells in enumerate(grid.rows):
            self._read(number, cells)
        if self._named or not self.tables:
            self._table()

    def _read(self, number: int, cells: Sequence[Any]) -> None:
        filled = [at for at, cell in enumerate(cells) if not is_blank(cell)]
        texts = {at: cells[at] for at in filled if isinstance(cells[at], str) and len(cells[at]) < _LONGEST_TITLE}
        rows = {at: hit[0].upper() for at, text in texts.items() if (hit := _ROW.search(text))}
        heads = {at: hit[0].upper() for at, text in texts.items() if (hit := _COLUMN.search(text))}
        is_title = any(_TITLE.match(text) for text in texts.values())
        if self._template not in self._framed and not (heads or is_title) and len(self._columns.keys() & filled) > 1:
            self._table().listed.append({column: (number, at) for at, column in self._columns.items()})
            return
        if self._template == self._contents and rows and not heads:
            self._table()
            return
        named = {at: it for at, text in texts.items() if (it := template_in(text))}
        self._name(number, named, is_title=not rows)
        both = rows.keys() & heads.keys()
        if len(both) > 1 or (both and not self._values.columns and max(both) == max(filled)):
            templates = {at: named[at][0] if at in named else self._template for at in both}
            self._whole, self._columns = {at: Code(templates[at], rows[at], heads[at]) for at in both}, {}
            self._head(number, texts)
        elif rows and heads:
            # Without a column of values, all that follows the codes is read, so a second figure is a conflict.
            after = [at for at in filled if at > max(*rows, *heads) and at not in named and at not in self._headings]
            code = Code(self._template, next(iter(rows.values())), next(iter(heads.values())))
            self._figures(number, dict.fromkeys(self._values.columns.values() or after, code), filled)
        elif rows:
            self._figures(number, dict(self._framed_cells(rows)), filled)
        elif self._whole and not named and not heads and self._whole.keys() & filled:
            self._fresh = True
            self._figures(number, self._whole, filled).by_cell = True
        else:
            if heads:
                self._columns, self._whole, self._fresh = heads, {}, True
            if self._values.columns and number == self._values.row:
                self._head(number, texts)
            self.rest += [(number, at) for at in filled]

    def _head(self, number: int, texts: dict[int, str]) -> None:
        self._headings = {at: HEADINGS[folded(text)] for at, text in texts.items() if folded(text) in HEADINGS}
        self._fresh = True

    def _name(self, number: int, named: dict[int, tuple[str, str]], is_title: bool) -> None:
        for at, (_, variant) in named.items():
            self.variants.setdefault(variant, (number, at))
        if not named:
            return
        template = next(iter(named.values()))[0]
        if template != self._template:
            if self._named:
                self._table()
            if is_title and not self._fresh:
                self._columns, self._whole = {}, {}
            self._template, self._fresh = template, True
        self._named = self._named or is_title

    def _framed_cells(self, rows: dict[int, str]) -> Iterator[tuple[int, Code]]:
        """Tables may stand side by side, so a cell takes the nearest row code on its left."""
        for at, column in self._columns.items():
            nearest = max((it for it in rows if it < at), default=min(rows))
            yield at, Code(self._template, rows[nearest], column)

    def _figures(self, number: int, codes: dict[int, Code], filled: list[int]) -> Block:
        table = self._table()
        table.cells += [(code, (number, at)) for at, code in codes.items()]
        table.beside += [(key, (number, at)) for at, key in self._headings.items() if at in filled]
        table.labels += [(number, at) for at in filled if at not in codes and at not in self._headings]
        return table

    def _table(self) -> Block:
        if self._fresh or self._named:
            self.tables.append(Block(self._template))
        self.tables[-1].titles += self.rest
        self.rest, self._fresh, self._named = [], False, False
        return self.tables[-1]
