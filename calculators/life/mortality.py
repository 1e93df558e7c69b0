"""Simplified charges for mortality risk, in life and in health."""

from __future__ import annotations

import math
from collections.abc import Sequence

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Money,
    Rate,
    Schedule,
    Step,
    Years,
    calculator,
)
from proportia.calculators.common.curves import mid_year_spot_factors
from proportia.calculators.life.ageing import AGEING, mean_ageing


@calculator(
    "N = ceil(n)",
    "SCR = s * q * sum(CAR[k] * (1 - q) ** (k - 1) / (1 + i[k]) ** (k - 0.5) for k in span(1, N))",
    symbols={
        "CAR": "capital_at_risk_by_year",
        "q": "lifetime_mortality_rate",
        "n": "death_payment_duration",
        "i": "spot_rates",
        "s": "stress",
    },
    gives={"SCR": "result", "N": "years"},
)
def by_year(
    capital_at_risk_by_year: Sequence[Money],
    lifetime_mortality_rate: Rate,
    death_payment_duration: Years,
    spot_rates: Sequence[Rate],
    *,
    stress: Rate,
) -> Calculation:
    """Charge for a lasting rise in mortality (Regulation 2015/35, Art 91, Art 97)."""
    years = math.ceil(death_payment_duration)
    if len(capital_at_risk_by_year) < years:
        raise BadInput(
            "capital_at_risk_by_year",
            f"The capital at risk ends at year {len(capital_at_risk_by_year)}, but the duration of "
            f"{death_payment_duration:.10g} years takes the sum to year {years}.",
            f"Give it for every year up to {years}, with 0 for a year in which no cover is left.",
        )
    factors = mid_year_spot_factors(spot_rates, years)
    rows = []
    for year, at_risk in enumerate(capital_at_risk_by_year[:years], start=1):
        surviving = (1 - lifetime_mortality_rate) ** (year - 1)
        mid_year = factors[year - 1]
        rows.append((year, at_risk, surviving, mid_year, at_risk * surviving * mid_year))
    discounted = math.fsum(row[-1] for row in rows)
    deaths = lifetime_mortality_rate * discounted
    return Calculation(
        stress * deaths,
        [
            Step("Years in the sum: the duration, rounded up", years, "count", "years"),
            Step("Discounted capital at risk of the survivors", discounted, output="discounted_capital_at_risk"),
            Step("Expected cost of deaths in those years", deaths),
        ],
        Schedule(
            [
                ("Year", "count"),
                ("Capital at risk", "money"),
                ("Share surviving", "rate"),
                ("Discount factor, mid-year", "number"),
                ("Discounted capital at risk", "money"),
            ],
            rows,
        ),
    )


@calculator(
    AGEING,
    "SCR = CaR * q * n * s * g",
    symbols={"CaR": "capital_at_risk", "q": "mortality_rate", "n": "liability_duration", "s": "stress", "a": "ageing"},
)
def by_duration(
    capital_at_risk: Money, mortality_rate: Rate, liability_duration: Years, *, stress: Rate, ageing: float
) -> Calculation:
    """Charge for a lasting rise in mortality (QIS4 TS.XI.B.10)."""
    increase = mean_ageing(ageing, liability_duration)
    expected = capital_at_risk * mortality_rate
    return Calculation(
        expected * liability_duration * stress * increase,
        [
            Step("Expected cost of deaths next year", expected),
            Step("Projected mortality increase", increase, "number"),
        ],
    )
