"""Future expenses and charges of life policies, taken to fall in the middle of each year."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, Rate, Schedule, Step, calculator
from proportia.calculators.common.checks import consecutive
from proportia.calculators.common.curves import MID_YEAR, mid_year_factors

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    *MID_YEAR,
    "Y = max(y[i] for i in rows(y))",
    "L = sum(E[i] * (1 + j) ** (Y - y[i]) for i in rows(E)) / sum(P[i] for i in rows(P))",
    "PV = sum(L * (1 + j) ** t * N[t] * w(t) for t in years(N))",
    symbols={
        "y": "expense_loadings.year",
        "E": "expense_loadings.expenses",
        "P": "expense_loadings.policy_count",
        "j": "loading_inflation",
        "N": "projected_policy_counts",
        "r": "spot_rates",
    },
    gives={"PV": "result", "L": "loading"},
    columns={"expense_loadings": ("year", "expenses", "policy_count")},
)
def expenses(
    expense_loadings: DataFrame,
    loading_inflation: Rate,
    projected_policy_counts: Sequence[float],
    spot_rates: Sequence[Rate],
    valuation_date: str | None = None,
) -> Calculation:
    """Future expenses from the current and past loadings for each policy, with inflation (FSI GN 2.2, 6.E.1)."""
    consecutive(expense_loadings, "year", "expense_loadings")
    years = expense_loadings["year"].astype(int)
    latest = int(years.max())
    if valuation_date and latest != int(valuation_date[:4]):
        raise BadInput(
            "expense_loadings",
            f"The latest year is {latest}, but the valuation date falls in {valuation_date[:4]}.",
            f"End the table with the twelve months to the valuation date, as the year {valuation_date[:4]}.",
            years.tolist().index(latest),
        )
    restated = math.fsum(expense_loadings["expenses"] * (1.0 + loading_inflation) ** (latest - years))
    policy_years = math.fsum(expense_loadings["policy_count"])
    loading = restated / policy_years

    factors = mid_year_factors(spot_rates, len(projected_policy_counts))
    rows = []
    for year, (count, factor) in enumerate(zip(projected_policy_counts, factors, strict=True), start=1):
        inflated = loading * (1 + loading_inflation) ** year
        rows.append((year, count, inflated, factor, count * inflated * factor))
    return Calculation(
        math.fsum(row[-1] for row in rows),
        [
            Step(f"Current and past expenses, at the prices of {latest}", restated),
            Step("Policies in force, added over those years", policy_years, "number"),
            Step("Yearly loading for each policy", loading, output="loading"),
        ],
        Schedule(
            [
                ("Year", "count"),
                ("Policies", "number"),
                ("Loading", "money"),
                ("Discount factor", "number"),
                ("Present value", "money"),
            ],
            rows,
        ),
    )


@calculator(
    *MID_YEAR,
    "PV = sum(c * F[t] * w(t) for t in years(F))",
    "BE = -PV",
    symbols={"c": "fund_charge_rate", "F": "projected_policy_funds", "r": "spot_rates"},
    gives={"BE": "result", "PV": "charges"},
)
def constant_charge(
    fund_charge_rate: Rate, projected_policy_funds: Sequence[Money], spot_rates: Sequence[Rate]
) -> Calculation:
    """A constant share of the policy fund each year. It is income, so the result is negative (FSI GN 2.2, 6.E.2.b)."""
    factors = mid_year_factors(spot_rates, len(projected_policy_funds))
    rows = [
        (year, fund, fund_charge_rate * fund, factor, fund_charge_rate * fund * factor)
        for year, (fund, factor) in enumerate(zip(projected_policy_funds, factors, strict=True), start=1)
    ]
    charges = math.fsum(row[-1] for row in rows)
    return Calculation(
        0 - charges,
        [Step("Present value of the charges", charges, output="charges")],
        Schedule(
            [
                ("Year", "count"),
                ("Average fund", "money"),
                ("Charge", "money"),
                ("Discount factor", "number"),
                ("Present value", "money"),
            ],
            rows,
        ),
    )


@calculator(
    "PV = c * EB",
    "BE = -PV",
    symbols={"c": "extra_benefits_charge_rate", "EB": "extra_benefits_value"},
    gives={"BE": "result", "PV": "charges"},
)
def charge_on_extra_benefits(extra_benefits_charge_rate: Rate, extra_benefits_value: Money) -> Calculation:
    """A constant share of the extra benefits. It is income, so the result is negative (FSI GN 2.2, 6.E.2.a)."""
    charges = extra_benefits_charge_rate * extra_benefits_value
    return Calculation(0 - charges, [Step("Present value of the charges", charges, output="charges")])
