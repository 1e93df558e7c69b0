"""Puts imported figures into a submission. What they replace is kept in their source."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from proportia.engine.inputs.readers.values import LONGEST_TEXT
from proportia.engine.model.figures import day, exact, plain, show
from proportia.engine.model.spellings import folded
from proportia.engine.model.submission import SCALES, Fact, Segment, Source, Submission
from proportia.engine.rulebook.library import Library


@dataclass
class Merge:
    """A submission that is being changed, and what to tell its user. Money comes in currency units."""

    submission: Submission
    library: Library
    notes: list[str] = field(default_factory=list)

    def fact(self, name: str, value: Any, source: Source) -> None:
        firm, spec = self.submission.undertaking, self.library.facts[name]
        value = self._scaled(value) if spec.kind == "money" else value
        old = firm.facts.get(name, Fact())
        if old.value in (None, value):
            new = old.model_copy(
                update={"value": value, "source": self._source(source, old.source), "to_confirm": None}
            )
        else:
            about = [old.evidence, old.by, old.date and day(old.date)]
            new = Fact(value=value, source=self._replacing(source, spec.label, old.value, old.source, about))
        firm = firm.model_copy(update={"facts": firm.facts | {name: new}})
        self.submission = self.submission.model_copy(update={"undertaking": firm})

    def segment(self, new: Segment) -> None:
        """Sets the best estimate of the segment of that id, or of the only one of that line; or else adds it."""
        assert new.source and new.gross_best_estimate is not None
        amount, segments = self._scaled(exact(new.gross_best_estimate)), list(self.submission.segments)
        side = [it for it in segments if it.business == new.business]
        lines = {folded(new.id), folded(new.line), folded(new.line).removesuffix(" insurance")}
        same = [it for it in side if folded(it.line) in lines] or [it for it in side if folded(it.id) in lines]
        if len(same) > 1:
            figure = f"{plain(amount)}, against {plain(sum(exact(it.gross_best_estimate or 0) for it in same))} here"
            self.notes.append(f"{new.line} is split into several segments, which are left as they are ({figure}).")
            return
        if not same:
            taken = folded(new.id) in {folded(it.id) for it in segments}
            segments.append(
                new.model_copy(update={"id": new.id + " (imported)" * taken, "gross_best_estimate": amount})
            )
        else:
            old, source = same[0], self._source(new.source, same[0].source)
            if old.gross_best_estimate not in (None, amount):
                source = self._replacing(new.source, f"{old.id}, best estimate", old.gross_best_estimate, old.source)
            segments[segments.index(old)] = old.model_copy(update={"gross_best_estimate": amount, "source": source})
        self.submission = self.submission.model_copy(update={"segments": tuple(segments)})

    def _scaled(self, amount: Decimal) -> float:
        return float(amount / SCALES[self.submission.undertaking.amounts_in])

    @staticmethod
    def _source(new: Source, old: Source | None) -> Source:
        return new.model_copy(update={"replaced": old and old.replaced})

    def _replacing(self, new: Source, label: str, value: Any, old: Source | None, about: Sequence[Any] = ()) -> Source:
        was = ", ".join(show(it, "number") for it in value) if isinstance(value, list) else show(value, "number")
        told = f"{len(value)} figures" if isinstance(value, list) else was
        self.notes.append(f"{label}: replaced {told}. The source of the new figure keeps the old.")
        whence = [*about, *((old.file, old.cell, old.replaced and f"before that {old.replaced}") if old else ())]
        return new.model_copy(update={"replaced": "; ".join([was, *filter(None, whence)])[:LONGEST_TEXT]})


def other_date(found: datetime.date, submission: Submission) -> str | None:
    """The cause of a refusal, where a file is not of the submission's valuation date."""
    wanted = submission.undertaking.valuation_date
    return None if found == wanted else f"It is of {day(found)}, and the valuation date is {day(wanted)}."
