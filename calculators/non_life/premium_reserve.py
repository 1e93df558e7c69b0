"""Simplified charges for premium and reserve risk, which only a captive may use."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Schedule,
    Step,
    calculator,
)
from proportia.calculators.common.correlation import aggregate_alike

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator("SCR = s * (R - P)", symbols={"s": "factor", "R": "max_annual_claims", "P": "earned_premium"})
def captive_by_limits(max_annual_claims: Money, earned_premium: Money, *, factor: Rate) -> Calculation:
    """Premium and reserve risk from the most that the contracts can cost in a year (QIS4 TS.XIII.B.39)."""
    uncovered = max_annual_claims - earned_premium
    flags = ["The premium exceeds the maximum annual claims, so the charge is negative."]
    return Calculation(
        factor * uncovered,
        [Step("Maximum annual claims less the premium", uncovered)],
        flags=flags if uncovered < 0 else [],
    )


@calculator(
    "NL(s) = f * sqrt(P[s] ** 2 + 2 * alpha * P[s] * R[s] + R[s] ** 2)",
    "SCR = sqrt((1 - rho) * sum(NL(s) ** 2 for s in rows(P)) + rho * sum(NL(s) for s in rows(P)) ** 2)",
    symbols={
        "P": "segment_volumes.premium_volume",
        "R": "segment_volumes.reserve_volume",
        "f": "factor",
        "alpha": "premium_reserve_correlation",
        "rho": "segment_correlation",
    },
    columns={"segment_volumes": ("segment", "premium_volume", "reserve_volume")},
)
def captive_by_volumes(
    segment_volumes: DataFrame, *, factor: float, premium_reserve_correlation: float, segment_correlation: float
) -> Calculation:
    """Premium and reserve risk with one deviation and one correlation throughout (Regulation 2015/35, Art 90)."""
    volumes = zip(segment_volumes["premium_volume"], segment_volumes["reserve_volume"], strict=True)
    charges = [factor * aggregate_alike(pair, premium_reserve_correlation) for pair in volumes]
    total = math.fsum(charges)
    return Calculation(
        aggregate_alike(charges, segment_correlation),
        [Step("Sum of the segments' charges, before diversification", total)],
        Schedule([("Row", "count"), ("Charge", "money")], list(enumerate(charges, 1))),
    )
