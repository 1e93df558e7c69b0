"""When a figure that is carried forward was calculated."""

from __future__ import annotations

import datetime
import math

from proportia.calculators.calculation import Calculation, Step, calculator


@calculator(outputs=("date",))
def months_before(valuation_date: str, months_since_margin: float) -> Calculation:
    """A part of a month counts as a whole one, so that the date is never taken too late."""
    from dateutil.relativedelta import relativedelta

    date = datetime.date.fromisoformat(valuation_date) - relativedelta(months=math.ceil(months_since_margin))
    return Calculation(None, [Step("Date of the earlier calculation", date.isoformat(), "date", "date")])
