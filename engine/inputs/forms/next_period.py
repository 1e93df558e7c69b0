"""The next period's submission, and the confirming of what it carries over."""

from __future__ import annotations

import datetime
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from dateutil.relativedelta import relativedelta

from proportia.engine.evaluate.back_tests import TABLE
from proportia.engine.inputs.readers.files import LARGEST_FILE, earlier_periods
from proportia.engine.inputs.readers.text_files import read_bytes
from proportia.engine.model.addresses import Spot, facts_in, with_facts
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import day
from proportia.engine.model.submission import Enclosure, Fact, Holding, Segment, Submission
from proportia.engine.rulebook.contents import in_force
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.loader import find_rulebook

_FIGURES = ("money", "rate", "number", "years", "count")


def rolled(old: Submission, path: Path, date: datetime.date | None = None) -> Submission:
    """The structure and wording of `old`, which was read from `path`. Its figures stay behind, as the previous period.

    A fact whose figure stayed behind is there as a blank, for the file to show.
    """
    was = old.undertaking.valuation_date
    at_month_end = (was + datetime.timedelta(days=1)).day == 1
    date = date or was + relativedelta(years=1, day=31 if at_month_end else None)
    if date <= was:
        raise refusal(path, f"The next valuation date must be after {day(was)}.", "Give a later date.", "--date")
    new = with_facts(old, lambda spot, fact: _carried(spot.name, fact))

    def emptied(holder: Holding, **more: Any) -> Holding:
        methods = holder.methods and tuple(it.model_copy(update={"amount": None}) for it in holder.methods)
        return holder.model_copy(update={"methods": methods} | more)

    header = find_rulebook(old.rulebook, was).header
    rulebook = header.family if header.family and not in_force(header, date) else old.rulebook
    changes = {
        "rulebook": rulebook,
        "undertaking": emptied(new.undertaking, valuation_date=date),
        "segments": tuple(
            emptied(it, gross_best_estimate=None, source=None, facts=_to_test(it, date)) for it in new.segments
        ),
        "previous": Enclosure(file=path.name),
        "sign_offs": (),
    }
    new = new.model_copy(update=changes)
    earlier_periods(old)
    new._context = replace(
        old._context, files=old._context.files | {path.name: read_bytes(path, LARGEST_FILE)}, periods={}
    )
    return new


def _carried(name: str, fact: Fact) -> Fact:
    spec = dictionary()[name]
    if fact.value is None or name == TABLE or (isinstance(fact.value, dict) and "from" in fact.value):
        return fact
    if spec.columns and not spec.history:
        named = spec.key and all(spec.columns[key].kind not in _FIGURES for key in spec.key)
        if not (named and isinstance(fact.value, list)):
            return Fact()
        kept = {key for key, column in spec.columns.items() if column.kind not in _FIGURES}
        rows = [{key: it for key, it in row.items() if key in kept or isinstance(it, dict)} for row in fact.value]
        return Fact(value=rows, to_confirm=True)
    if spec.kind in _FIGURES:
        return Fact()
    return fact.model_copy(update={"to_confirm": True}) if spec.columns or spec.kind in ("yes_no", "choice") else fact


def _to_test(segment: Segment, date: datetime.date) -> dict[str, Fact]:
    """Its facts, with a row in which the estimate that is left behind can be back-tested."""
    fact = segment.facts.get(TABLE, Fact())
    rows = fact.value or []
    if segment.gross_best_estimate is None or isinstance(rows, dict) or any(row["year"] == date.year for row in rows):
        return segment.facts
    row = {"year": date.year, "estimate": segment.gross_best_estimate}
    return segment.facts | {TABLE: fact.model_copy(update={"value": [*rows, row]})}


def waiting(submission: Submission, names: Collection[str] = (), segment: str | None = None) -> list[Spot]:
    """The facts to confirm. A table that gains a row each period is taken only by its name, never in bulk."""
    return [
        spot
        for spot, fact in facts_in(submission)
        if fact.to_confirm
        and (spot.name in names if names else not dictionary()[spot.name].history)
        and segment in (None, spot.segment)
    ]


def confirmed(submission: Submission, spots: Collection[Spot], by: str, date: datetime.date) -> Submission:
    update = {"to_confirm": None, "by": by, "date": date}
    return with_facts(submission, lambda spot, fact: fact.model_copy(update=update) if spot in spots else fact)
