"""Simplified decrements for a life best estimate: a scaled standard table, and surrender as a hazard."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.checks import consecutive
from proportia.calculators.common.curves import MID_YEAR, mid_year_factors

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "m(i) = M[i] if M[i] > 0 else k",
    "q(i) = min(m(i) * Q[i], 1) if Q[i] < 1 else 1",
    "C = sum(S[i] * q(i) for i in rows(S))",
    "q_mean = C / sum(S[i] for i in rows(S))",
    symbols={
        "Q": "standard_table.rate",
        "M": "standard_table.multiplier",
        "S": "standard_table.sum_assured",
        "k": "table_multiplier",
    },
    gives={"C": "expected_claims", "q_mean": "average_rate"},
    columns={"standard_table": ("age", "rate", "sum_assured", "multiplier?")},
)
def scaled_table(standard_table: DataFrame, table_multiplier: Rate) -> Calculation:
    """A standard table of mortality or morbidity times a multiplier that may vary by age (FSI GN 2.2, 6.A.2.d)."""
    consecutive(standard_table, "age", "standard_table")
    table = standard_table.sort_values("age")
    standard, assured = table["rate"].astype(float), table["sum_assured"].astype(float)
    if not assured.any():
        raise NoResult("The sum assured is zero at every age, so there is nothing to weight the rates by.")
    multiplier = table.reindex(columns=["multiplier"])["multiplier"].astype(float).fillna(table_multiplier)
    scaled = (standard * multiplier).where(standard < 1, 1.0)
    adjusted = scaled.clip(upper=1)
    claims = math.fsum(assured * adjusted)
    ages = table["age"].astype(int)
    capped = ", ".join(map(str, ages[scaled > 1]))
    return Calculation(
        None,
        [
            Step("Sum assured", math.fsum(assured)),
            Step("Next year's claims on the standard table", math.fsum(assured * standard)),
            Step("Next year's claims on the adjusted table", claims, output="expected_claims"),
            Step("Adjusted rate, weighted by sum assured", claims / math.fsum(assured), "rate", "average_rate"),
        ],
        Schedule(
            [
                ("Age", "count"),
                ("Standard rate", "rate"),
                ("Multiplier", "rate"),
                ("Adjusted rate", "rate"),
                ("Sum assured", "money"),
            ],
            list(zip(*(column.tolist() for column in (ages, standard, multiplier, adjusted, assured)), strict=True)),
        ),
        [f"The adjusted rate is held at 100% for age {capped}."] if capped else [],
    )


@calculator(
    *MID_YEAR,
    "N = max(t for t in years(mu))",
    "p(t) = exp(-sum(mu[min(s, N)] for s in span(1, t)))",
    "PV = sum(SV[t] * (p(t - 1) - p(t)) * w(t) for t in years(SV))",
    symbols={"mu": "surrender_intensities", "SV": "surrender_values", "r": "spot_rates"},
)
def surrender_hazard(
    surrender_intensities: Sequence[Rate], surrender_values: Sequence[Money], spot_rates: Sequence[Rate]
) -> Calculation:
    """Surrender payments under an intensity that is constant, or constant within each year (FSI GN 2.2, 6.B.1.f)."""
    term, given = len(surrender_values), len(surrender_intensities)
    if given != 1 and given < term:
        raise BadInput(
            "surrender_intensities",
            f"The intensities end at year {given}, but the surrender values run to year {term}.",
            f"Give one for every year up to {term}, or a single one for a constant intensity.",
        )
    intensities = list(surrender_intensities) * term if given == 1 else surrender_intensities[:term]
    factors = mid_year_factors(spot_rates, term)

    remaining, rows = 1.0, []
    for year, (intensity, value, factor) in enumerate(zip(intensities, surrender_values, factors, strict=True), 1):
        rate = -math.expm1(-intensity)
        rows.append((year, rate, remaining, value, factor, value * remaining * rate * factor))
        remaining *= math.exp(-intensity)
    return Calculation(
        math.fsum(row[-1] for row in rows),
        [
            Step("Surrender rate in the first year", -math.expm1(-intensities[0]), "rate", "first_year_rate"),
            Step("Share that has not surrendered by the end", remaining, "rate", "persistency"),
        ],
        Schedule(
            [
                ("Year", "count"),
                ("Surrender rate", "rate"),
                ("Not surrendered at the start", "rate"),
                ("Surrender values", "money"),
                ("Discount factor", "number"),
                ("Present value", "money"),
            ],
            rows,
        ),
    )
