"""Whether a figure is of the valuation date. Today's date plays no part."""

from __future__ import annotations

import datetime

from proportia.engine.evaluate.tables import Rows
from proportia.engine.model.figures import day, in_sentence
from proportia.engine.model.submission import Fact, says_something
from proportia.engine.rulebook.schema import FactSpec

_FIRST_YEAR = 1900  # A triangle's development from this number up is a calendar year.


def misdating(spec: FactSpec, fact: Fact, value: object, valuation: datetime.date) -> str | None:
    """A sentence on why the fact doesn't fit the valuation date, unless it does or the firm has said why it stands."""
    if not (fact.source or spec.can_be_late) or says_something(fact.reason):
        return None
    found = _source(spec, fact, valuation) or _event(spec, value, valuation) or _diagonal(spec, value, valuation)
    return found and f"{spec.label}: {found}, and the valuation date is {day(valuation)}."


def _source(spec: FactSpec, fact: Fact, valuation: datetime.date) -> str | None:
    date = fact.source.date if fact.source else None
    days_before = {"valuation_date": 0, "that_week": 7}.get(spec.dated)
    if date is None or days_before is None or 0 <= (valuation - date).days <= days_before:
        return None
    return f"its source is of {day(date)}"


def _event(spec: FactSpec, value: object, valuation: datetime.date) -> str | None:
    if spec.past and str(value) > valuation.isoformat():
        return f"it is {day(datetime.date.fromisoformat(str(value)))}"
    for name, column in spec.columns.items():
        if column.past and isinstance(value, Rows):
            last = max(filter(None, value.column(name)), default=None)
            if last and last > (valuation.isoformat() if column.kind == "date" else valuation.year):
                return f"a row's {in_sentence(column.label)} is {last}"
    return None


def _diagonal(spec: FactSpec, value: object, valuation: datetime.date) -> str | None:
    cells = (
        [it for it in value.records(spec.key) if None not in it] if spec.triangle and isinstance(value, Rows) else []
    )
    if not cells:
        return None
    first = min(development for _, development in cells)
    last = max(development if first >= _FIRST_YEAR else origin + development - first for origin, development in cells)
    # A financial year that ends within the calendar year may go by the year in which it began.
    fitting = (
        (valuation.year,) if (valuation.month, valuation.day) == (12, 31) else (valuation.year - 1, valuation.year)
    )
    return None if last in fitting else f"its last diagonal is that of {last}"
