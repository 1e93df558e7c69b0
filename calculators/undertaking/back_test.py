"""Earlier estimates against what was then paid and reserved."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Rate, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"back_tests": ("year", "estimate?", "paid?", "reserved?")}, outputs=("deviates",))
def deviations(back_tests: DataFrame, years_in_a_row: int, tolerance: Rate) -> Calculation:
    """Whether the latest complete years each missed by more than the tolerance, and on the same side."""
    years = back_tests.dropna().sort_values("year").to_dict("records")
    if not years:
        return Calculation(None)
    sides = {}
    for year in years:
        deviation = year["deviation"] = round(year["paid"] + year["reserved"] - year["estimate"], 2)
        year["share"] = round(deviation / abs(year["estimate"]), 4) if year["estimate"] else None
        if abs(deviation) > tolerance * abs(year["estimate"]):
            sides[year["year"]] = "too_low" if deviation > 0 else "too_high"
    latest, run = years[-1]["year"], 0
    while latest - run in sides and sides[latest - run] == sides[latest]:
        run += 1
    deviates = run >= years_in_a_row
    steps = [
        Step("Latest years that missed on the same side", run, "count", "run"),
        Step("The deviation keeps its direction", deviates, "yes_no", "deviates"),
        Step("Its direction", sides[latest] if deviates else None, "text", "direction"),
    ]
    return Calculation(None, steps, data={"years": years})
