"""A supervisory return as its cells, whichever kind of file it came in."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from proportia.engine.model.spellings import PLAIN, Conventions
from proportia.engine.rulebook.schema.returns import Code

ONE_AT_A_TIME = "Import one undertaking and one date at a time."


@dataclass(eq=False)
class Page:
    """Cells that are written alike: one table of a spreadsheet, or a whole file where its format fixes the unit."""

    file: str
    template: str = ""
    conventions: Conventions = PLAIN
    scale: int = 1
    units: dict[str, str] = field(default_factory=dict)  # Each unit that its titles name, with the first such cell.
    has_amounts: bool = False


class Cell(NamedTuple):
    given: Any  # As it stands in the file.
    page: Page
    place: str = ""  # In a spreadsheet.


class Mention(NamedTuple):
    """Where a file says something of itself."""

    file: str
    place: str


@dataclass
class Return:
    file: str
    cells: dict[Code, list[Cell]] = field(default_factory=dict)  # A cell may stand in several places.
    assets: list[dict[str, Cell]] = field(default_factory=list)  # The list's rows, by column code.
    named: set[str] = field(default_factory=set)  # The templates that it names, with figures or without.
    whole: set[str] = field(default_factory=set)  # The templates in which a cell that is absent is blank.
    pages: list[Page] = field(default_factory=list)  # Those whose unit has yet to be settled.
    dates: dict[datetime.date, Mention] = field(default_factory=dict)
    currencies: dict[tuple[str, ...], Mention] = field(default_factory=dict)  # A sign may stand for several.
    entities: set[str] = field(default_factory=set)
    annual: bool | None = None
    publisher: str | None = None
    notes: list[str] = field(default_factory=list)

    def add(self, code: Code, cell: Cell) -> None:
        self.cells.setdefault(code, []).append(cell)

    def absorb(self, other: Return) -> None:
        """Takes in another file of the same return."""
        for code, cells in other.cells.items():
            self.cells.setdefault(code, []).extend(cells)
        self.assets += other.assets
        self.pages += other.pages
        self.notes += other.notes
        self.named |= other.named
        self.whole |= other.whole
        self.entities |= other.entities
        self.dates = other.dates | self.dates
        self.currencies = other.currencies | self.currencies
        self.annual = other.annual if self.annual is None else self.annual
