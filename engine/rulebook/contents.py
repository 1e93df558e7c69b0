"""A loaded rulebook."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from proportia.engine.rulebook.bindings import Signature
from proportia.engine.rulebook.schema import (
    Condition,
    Doubt,
    Duty,
    Flags,
    Header,
    Limit,
    Listing,
    Method,
    Paragraph,
    Parameter,
    Part,
    ReadingEntry,
)


@dataclass(frozen=True)
class Rulebook:
    """Entries by id, in the files' order. Shared conditions are written out, each with its id and citation."""

    header: Header
    methods: dict[str, Method]
    signatures: dict[str, Signature]
    limits: dict[str, Limit]
    readings: dict[str, ReadingEntry]
    parameters: dict[str, Parameter]
    listings: dict[str, Listing]
    duties: dict[str, Duty]
    doubts: dict[str, Doubt]
    flags: dict[str, Flags]
    paragraphs: tuple[Paragraph, ...]

    @property
    def id(self) -> str:
        return self.header.rulebook


def in_force(header: Header, date: datetime.date) -> bool:
    return (header.applies_from or date) <= date <= (header.applies_to or date)


def walk(conditions: Iterable[Condition | None]) -> Iterator[Condition]:
    """Each condition, then its parts."""
    for condition in conditions:
        if condition is not None:
            yield condition
            yield from walk(condition.parts)


def all_conditions(method: Method) -> Iterator[Condition]:
    """Every condition that the method's verdict or advice may test."""
    yield from walk(method.conditions)
    yield from walk(need.unless for need in method.needs)
    yield from walk(test for advice in method.advice for test in (advice.when, advice.unless))


def facts_tested(conditions: Iterable[Condition | None]) -> Iterator[str]:
    for condition in walk(conditions):
        if not condition.parts:
            other = getattr(condition, condition.operator)
            yield from filter(None, (condition.fact, other.of if isinstance(other, Part) else None))
