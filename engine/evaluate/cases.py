"""A case: one method, for one segment or the undertaking, and perhaps for one row of a table."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from proportia.engine.model.assessment import UNDERTAKING, Working, decision_name
from proportia.engine.model.errors import KeyPath
from proportia.engine.model.submission import MethodEntry, Segment
from proportia.engine.rulebook.schema import Method


class Gap(NamedTuple):
    """A missing fact, and where it belongs: on an entry, on a segment, or with neither on the undertaking."""

    fact: str
    segment: str | None = None
    entry: str | None = None
    was: str | None = None  # Where it is stated but not confirmed: what it was.


class Holder(NamedTuple):
    """A segment, or with None the undertaking, and its place in the submission."""

    segment: Segment | None
    path: KeyPath

    @property
    def id(self) -> str | None:
        return self.segment.id if self.segment else None


class Row(NamedTuple):
    name: str
    number: int
    cells: dict[str, Any]
    alone: bool


class Move(NamedTuple):
    """A fact, or `table.column`, that a case reads multiplied by a factor."""

    name: str
    factor: float


@dataclass(eq=False)
class Case:
    holder: Holder
    method: Method
    entry: MethodEntry
    path: KeyPath
    row: Row | None = None
    working: Working | None = None
    lacking: tuple[Gap, ...] = ()
    # The cases whose results it read, by the fact that they supplied.
    sources: dict[str, list[Case]] = field(default_factory=dict)
    move: Move | None = None

    @property
    def segment(self) -> str | None:
        return self.holder.id

    @property
    def item(self) -> str | None:
        return self.row.name if self.row else None

    @property
    def result(self) -> float | None:
        return self.working.result if self.working else None

    @property
    def key(self) -> tuple[str, str, str, str]:
        """The order in which ties are broken."""
        return self.segment or "", self.method.method, self.item or "", self.entry.id or ""

    @property
    def name(self) -> str:
        return decision_name(self.segment, self.method.title, self.entry.id, self.item)

    @property
    def place(self) -> str:
        return self.segment or UNDERTAKING

    @property
    def job(self) -> tuple[str | None, str, str | None] | None:
        return (self.segment, self.method.job, self.item) if self.method.job else None

    @property
    def preference(self) -> tuple[bool, int, int]:
        """Of two alternatives, the one with the greater preference is wanted."""
        return self.entry.in_use, self.entry.priority, -self.method.rank
