"""What a single test looks at: a fact, a column, or that fact in every segment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from proportia.engine.evaluate.cases import Gap
from proportia.engine.evaluate.known import Known
from proportia.engine.evaluate.resolver import Facts
from proportia.engine.evaluate.tables import Rows
from proportia.engine.model.assessment import Figure
from proportia.engine.model.figures import exact


@dataclass
class Subject:
    """What a test looks at: one value or many, each perhaps with the name of its row."""

    unit: str
    values: list[Any] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    labels: dict[str, str] = field(default_factory=dict)
    gaps: list[Gap] = field(default_factory=list)
    blank: list[str] = field(default_factory=list)
    complete: bool = True
    # It is a sum to which the missing parts can only add, so a ceiling that it exceeds is broken whatever they are.
    grows: bool = False
    note: str | None = None
    applies: bool = True


def fact_subject(facts: Facts, name: str) -> Subject:
    table, _, column = name.partition(".")
    spec = facts.spec(name)
    subject = Subject(spec.unit, labels=spec.choices)
    of_segments = facts.holder.segment is None and getattr(spec, "scope", None) == "segment" and not column
    if table == "segments" and column:
        _across_segments(subject, facts.per_segment(), column, facts.gap("segments"))
    elif of_segments and facts.firm.segments and spec.kind in ("yes_no", "choice"):
        _across_segments(subject, facts.per_segment(), name, facts.gap(name))
    elif found := facts.find(table):
        _fill(subject, found, column)
        subject.gaps += [] if subject.complete else facts.gaps(name)
    else:
        subject.gaps, subject.complete = facts.gaps(table), False
    return subject


def _across_segments(subject: Subject, segments: Sequence[Facts], name: str, otherwise: Gap) -> None:
    """It holds for the undertaking only if it holds for each segment: the method's own word overrides none."""
    for facts in sorted(segments, key=lambda facts: str(facts.holder.id)):
        found = [found for found in (facts.find(name), facts.find(name, own=False)) if found]
        for one in {one.path: one for one in found}.values():
            subject.values.append(one.value)
            subject.names.append(str(facts.holder.id))
            if one.runs or (one.fact and not any(f.level == one.level != "segment" for f in subject.figures)):
                note = str(facts.holder.id) if one.level == "segment" else None
                subject.figures.append(one.figure().model_copy(update={"segment": note}))
        waiting = [gap for own in (True, False) if (gap := facts.unconfirmed(name, own))]
        subject.gaps += waiting or ([] if found else facts.gaps(name))
    subject.gaps += [] if segments else [otherwise]
    subject.complete = not subject.gaps


def _fill(subject: Subject, found: Known, column: str) -> None:
    if isinstance(found.value, Rows):
        cells = found.value.column(column) if column else [True] * len(found.value)
        subject.values = [cell for cell in cells if cell is not None]
        subject.names = [found.value.name_of(i) for i, cell in enumerate(cells) if cell is not None]
        blank = [found.value.name_of(i) for i, cell in enumerate(cells) if cell is None]
        subject.complete, subject.blank = not blank, blank
        subject.figures = [found.figure(table=False)]
    else:
        many = isinstance(found.value, list)
        subject.values = list(found.value) if many else [found.value]
        subject.figures = [found.figure()]


def reduce(subject: Subject, take: str) -> None:
    values = subject.values
    if take == "size":
        subject.values = [abs(value) for value in values]
        return
    subject.names = []
    if take == "highest_given":
        subject.values, subject.blank = [max(values)] if values else [], []
        subject.gaps, subject.complete = [], bool(values)
    elif not subject.complete:
        subject.values = []
    elif take == "count":
        subject.values, subject.unit = [len(values)], "count"
    elif take == "distinct":
        subject.values, subject.unit = [len(set(values))], "count"
    elif take == "sum":
        subject.values = [sum(map(exact, values))]
    else:
        subject.values = [{"first": values[0], "lowest": min(values), "highest": max(values)}[take]]
