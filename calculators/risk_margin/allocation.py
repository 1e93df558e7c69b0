"""Shares the whole firm's risk margin among its segments."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Step, calculator
from proportia.calculators.common.checks import sums_to_one
from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from pandas import DataFrame

SHARES = ("segment", "share")


def as_shares(parts: Mapping[str, Money]) -> Calculation:
    """A segment that hedges the others takes no share, since a line's margin can't be negative."""
    total = math.fsum(max(part, 0.0) for part in parts.values())
    if total <= 0:
        return Calculation(None, flags=["No segment contributes to the future SCRs, so the margin is not allocated."])
    rows = [{"segment": segment, "share": max(part, 0.0) / total} for segment, part in parts.items()]
    steps = [Step(f"Contribution of {segment}", part) for segment, part in parts.items()]
    return Calculation(None, steps, data={"risk_margin_shares": rows})


@calculator(columns={"segments": ("id", "net_run_off?")}, outputs=("risk_margin_shares",))
def by_run_off(segments: DataFrame, spot_rates: Sequence[Rate]) -> Calculation:
    """A simplified key: each segment's net best estimates over its run-off, discounted."""
    if segments["net_run_off"].isna().any():
        return Calculation(None)
    factors = discount_factors(spot_rates, max(map(len, segments["net_run_off"])))[1:]
    held = (math.fsum(abs(it) * v for it, v in zip(each, factors, strict=False)) for each in segments["net_run_off"])
    return as_shares(dict(zip(segments["id"], held, strict=True)))


def allocated(margin: Money, shares: DataFrame) -> list[Step]:
    """In whole cents that add up to the margin: each is the step between two rounded running totals."""
    sums_to_one(shares["share"], "risk_margin_shares")
    running = [0.0, *(round(margin * each, 2) for each in shares["share"].cumsum() / shares["share"].sum())]
    return [
        Step(f"Allocated to {segment} ({share:.1%})", after - before)
        for segment, share, before, after in zip(shares["segment"], shares["share"], running, running[1:], strict=False)
    ]
