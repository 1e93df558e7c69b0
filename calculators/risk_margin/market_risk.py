"""The addition to a risk margin for market risk that can't be avoided."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Rate,
    Schedule,
    Step,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "g(i) = max(D[i] - n[i], 0)",
    "RM_printed = CoC * sum(max(0.5 * BE[i] * g(i) / (g(i) + 1) * dr[i], 0) for i in rows(BE))",
    "RM = CoC * sum(max(0.5 * BE[i] * g(i) * (g(i) + 1) * dr[i], 0) for i in rows(BE))",
    symbols={
        "CoC": "cost_of_capital",
        "BE": "currencies.net_best_estimate",
        "D": "currencies.duration",
        "n": "currencies.longest_asset",
        "dr": "currencies.rate_drop",
    },
    gives={"RM": "result", "RM_printed": "as_printed"},
    columns={"currencies": ("currency", "net_best_estimate", "duration", "longest_asset", "rate_drop")},
    outputs=("lowest_cover",),
)
def unavoidable(cost_of_capital: Rate, currencies: DataFrame) -> Calculation:
    """The cost of capital for liabilities that outlast the longest risk-free asset (FSI GN 2.2, 3.B.8)."""
    rows, printed, covered = [], [], 1.0
    for row in currencies.to_dict("records"):
        gap = max(row["duration"] - row["longest_asset"], 0.0)
        # With a charge that falls evenly over the gap, the sum over its years is gap × (gap + 1) / 2 times the last.
        half = max(0.5 * row["net_best_estimate"] * gap * row["rate_drop"], 0.0)
        rows.append((row["currency"], gap, half * (gap + 1)))
        printed.append(half / (gap + 1))
        if half:
            covered = min(covered, row["longest_asset"] / row["duration"])
    capital = math.fsum(row[-1] for row in rows)
    return Calculation(
        cost_of_capital * capital,
        [
            Step("Capital held over all years", capital),
            Step("Lowest share of a duration that the longest asset covers", covered, "rate", "lowest_cover"),
            Step("Result with the division as printed", cost_of_capital * math.fsum(printed), output="as_printed"),
        ],
        Schedule([("Currency", "text"), ("Duration not covered", "years"), ("Capital over all years", "money")], rows),
    )
