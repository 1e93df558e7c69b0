"""Earlier estimates against what was then paid and reserved."""

from __future__ import annotations

from itertools import takewhile

from proportia.engine.evaluate.cases import Case, Holder
from proportia.engine.evaluate.resolver import Books, View
from proportia.engine.model.assessment import BackTest, BackTestYear
from proportia.engine.model.figures import from_cents, to_cents
from proportia.engine.model.submission import MethodEntry
from proportia.engine.rulebook.schema import Method

TABLE = "back_tests"
# A deviation keeps its direction where the latest years, this many in a row, each miss by more than this share of
# the estimate, on the same side. No regulation sets either.
YEARS_IN_A_ROW = 3
TOLERANCE = 0.01


def back_test(books: Books, holder: Holder) -> BackTest | None:
    """None where the segment has no complete year."""
    if holder.segment is None or TABLE not in holder.segment.facts:
        return None
    bare = Case(holder, Method(method="", title="", cite="", topic="", summary=""), MethodEntry(method=""), holder.path)
    found = View(books, bare, lambda *_: (None, "")).find(TABLE)
    rows = found.value.records(("year", "estimate", "paid", "reserved")) if found else []
    years = [_year(*row) for row in sorted(row for row in rows if None not in row)]
    if not years:
        return None
    latest = years[-1]
    streak = takewhile(
        lambda pair: pair[1].year == latest.year - pair[0] and _side(pair[1]) == _side(latest) != 0,
        enumerate(reversed(years)),
    )
    run = len(list(streak))
    direction = None if run < YEARS_IN_A_ROW else "too_low" if _side(latest) > 0 else "too_high"
    return BackTest.model_validate({"segment": holder.id, "years": years, "run": run, "direction": direction})


def _year(year: int, estimate: float, paid: float, reserved: float) -> BackTestYear:
    deviation = from_cents(to_cents(paid) + to_cents(reserved) - to_cents(estimate))
    share = round(deviation / abs(estimate), 4) if estimate else None
    return BackTestYear(year=year, estimate=estimate, paid=paid, reserved=reserved, deviation=deviation, share=share)


def _side(year: BackTestYear) -> int:
    return 0 if abs(year.deviation) <= TOLERANCE * abs(year.estimate) else 1 if year.deviation > 0 else -1
