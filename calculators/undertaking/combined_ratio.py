"""The average combined ratio of a non-life insurer, net of reinsurance."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, NoResult, Schedule, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"underwriting_results": ("year", "premiums", "claims", "expenses")}, outputs=("averages",))
def average(underwriting_results: DataFrame, years_averaged: int) -> Calculation:
    """For each year that has enough years before it: the mean of their ratios of claims and expenses to premiums.

    Fractions keep a ratio that is exactly at a bound from landing just under it.
    """
    ratios = {
        row["year"]: (Fraction(str(row["claims"])) + Fraction(str(row["expenses"]))) / Fraction(str(row["premiums"]))
        for row in underwriting_results.sort_values("year").to_dict("records")
    }
    spans = {year: range(year - years_averaged + 1, year + 1) for year in ratios}
    averages = {
        year: float(sum(ratios[it] for it in span) / years_averaged)
        for year, span in spans.items()
        if all(it in ratios for it in span)
    }
    if not averages:
        raise NoResult(f"The average needs {years_averaged} years in a row.")
    return Calculation(
        None,
        schedule=Schedule(
            [("Year", "text"), ("Combined ratio", "rate"), ("Average to that year", "rate")],
            [(str(year), float(ratio), averages.get(year)) for year, ratio in ratios.items()],
        ),
        data={"averages": [{"year": year, "average_combined_ratio": it} for year, it in averages.items()]},
    )
