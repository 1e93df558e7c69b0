"""Capital charges that only a captive may simplify."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Schedule, Step, Unit, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator("SCR = 0.45 * (R - P)", symbols={"R": "max_annual_claims", "P": "earned_premium"})
def premium_reserve(max_annual_claims: Money, earned_premium: Money) -> Calculation:
    """Premium and reserve risk from the most that the contracts can cost in a year (QIS4 TS.XIII.B.39)."""
    uncovered = max_annual_claims - earned_premium
    flags = ["The premium exceeds the maximum annual claims, so the charge is negative."]
    return Calculation(
        0.45 * uncovered,
        [Step("Maximum annual claims less the premium", uncovered)],
        flags=flags if uncovered < 0 else [],
    )


@calculator(
    "NL(s) = 0.6 * sqrt(P[s] ** 2 + P[s] * R[s] + R[s] ** 2)",
    "SCR = sqrt(0.65 * sum(NL(s) ** 2 for s in rows(P)) + 0.35 * sum(NL(s) for s in rows(P)) ** 2)",
    symbols={"P": "segment_volumes.premium_volume", "R": "segment_volumes.reserve_volume"},
    columns={"segment_volumes": ("segment", "premium_volume", "reserve_volume")},
)
def by_volumes(segment_volumes: DataFrame) -> Calculation:
    """Premium and reserve risk with one deviation and one correlation throughout (Regulation 2015/35, Art 90)."""
    volumes = zip(segment_volumes["premium_volume"], segment_volumes["reserve_volume"], strict=True)
    charges = [0.6 * math.sqrt(premium**2 + premium * reserve + reserve**2) for premium, reserve in volumes]
    total = math.fsum(charges)
    return Calculation(
        math.sqrt(0.65 * math.fsum(charge**2 for charge in charges) + 0.35 * total**2),
        [Step("Sum of the segments' charges, before diversification", total)],
        Schedule([("Row", "count"), ("Charge", "money")], list(enumerate(charges, 1))),
    )


@calculator(
    columns={
        "maturity_bands": ("currency", "band", "value", "rate"),
        "line_durations": ("currency", "line", "best_estimate", "duration", "rate"),
    }
)
def interest_rate(
    maturity_bands: DataFrame,
    line_durations: DataFrame,
    band_durations: Mapping[str, float],
    stresses: Sequence[Mapping[str, float]],
) -> Calculation:
    """Value × duration × rate × stress, of the net assets less the best estimates (Regulation 2015/35, Art 103)."""
    import numpy as np

    items = [
        (row["currency"], "Net assets", row["value"], band_durations[row["band"]], row["rate"])
        for row in maturity_bands.to_dict("records")
    ] + [
        (row["currency"], row["line"], -row["best_estimate"], row["duration"], row["rate"])
        for row in line_durations.to_dict("records")
    ]
    rows, by_currency = [], defaultdict[str, list[tuple[float, float]]](list)
    small = False
    years, ups, downs = ([row[key] for row in stresses] for key in ("maturity", "up", "down"))
    for currency, name, value, duration, rate in items:
        up, down = (float(np.interp(duration, years, table)) for table in (ups, downs))
        losses = value * duration * rate * up, -value * duration * rate * down
        by_currency[currency.strip().upper()].append(losses)
        small |= bool(value) and up * rate < 0.01
        rows.append((currency, name, value, duration, up, down, *losses))
    rise, fall = (
        math.fsum(max(math.fsum(loss[side] for loss in losses), 0) for losses in by_currency.values())
        for side in (0, 1)
    )
    flag = (
        "A rate is so low that its stress is a rise of under one percentage point, which is the least that the "
        "standard calculation applies. The charge may be understated."
    )
    columns: list[tuple[str, Unit]] = [
        ("Currency", "text"),
        ("Item", "text"),
        ("Value", "money"),
        ("Duration", "years"),
    ]
    columns += [("Rise", "rate"), ("Fall", "rate"), ("Loss on a rise", "money"), ("Loss on a fall", "money")]
    return Calculation(
        max(rise, fall),
        [
            Step("Charge for a rise in rates", rise, output="up"),
            Step("Charge for a fall in rates", fall, output="down"),
        ],
        Schedule(columns, rows),
        [flag] if small else [],
    )
