"""Earlier estimates against what was then paid and reserved."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Lacking, Rate, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"back_tests": ("year", "estimate?", "paid?", "reserved?")}, outputs=("deviates",))
def deviations(back_tests: DataFrame, years_in_a_row: int, tolerance: Rate) -> Calculation:
    """Whether the latest years each missed by more than the tolerance, and on the same side.

    A year with a blank is passed over, unless filling it could make such a run: then the blank is asked for.
    """
    years = back_tests.dropna().sort_values("year").to_dict("records")
    if not years:
        return Calculation(None)
    sides = {}
    for year in years:
        deviation = year["deviation"] = round(year["paid"] + year["reserved"] - year["estimate"], 2)
        year["share"] = round(deviation / abs(year["estimate"]), 4) if year["estimate"] else None
        if abs(deviation) > tolerance * abs(year["estimate"]):
            sides[year["year"]] = "too_low" if deviation > 0 else "too_high"
    latest = years[-1]["year"]
    run = _run(sides, latest)
    deviates = run >= years_in_a_row
    unfilled = back_tests[back_tests.isna().any(axis=1)]
    for side in () if deviates else set(sides.values()):
        at_worst = sides | dict.fromkeys(unfilled["year"], side)
        if any(_run(at_worst, last) >= years_in_a_row for last in at_worst if last >= latest):
            raise Lacking(*(f"back_tests.{column}" for column in unfilled if unfilled[column].isna().any()))
    steps = [
        Step("Latest years that missed on the same side", run, "count", "run"),
        Step("The deviation keeps its direction", deviates, "yes_no", "deviates"),
        Step("Its direction", sides[latest] if deviates else None, "text", "direction"),
    ]
    return Calculation(None, steps, data={"years": years})


def _run(sides: Mapping[int, str], last: int) -> int:
    """How many years in a row, up to the last, missed on its side."""
    return next(count for count in itertools.count() if last not in sides or sides.get(last - count) != sides[last])
