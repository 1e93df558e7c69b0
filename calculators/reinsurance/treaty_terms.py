"""Net provisions from what is known of the cover itself, to hold the gross-to-net methods against."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, Rate, Schedule, Step, calculator
from proportia.calculators.non_life.payment_patterns import TRIANGLE, at_mid_year, projected

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator()
def net_of_quota_share(gross: Money, sole_quota_share: Rate) -> Calculation:
    """Exact where one quota share is the only cover."""
    return Calculation((1 - sole_quota_share) * gross, [Step("Recoverables", sole_quota_share * gross)])


@calculator()
def ceded_by_quota_share(gross: Money, sole_quota_share: Rate) -> Calculation:
    """Exact where one quota share is the only cover."""
    return Calculation(sole_quota_share * gross, [Step("Net best estimate", (1 - sole_quota_share) * gross)])


@calculator()
def net_claims_range(
    gross_claims_provision: Money, proportional_share: Rate, large_claim_recoveries: Money, cover_remaining: Money
) -> Calculation:
    """Recoverables are at least the proportional share and the known large claims, and at most the treaties' limits."""
    retained = (1 - proportional_share) * gross_claims_provision
    if large_claim_recoveries > min(retained, cover_remaining):
        cause = "The recoveries on large claims exceed the cover that remains, or the claims that are retained."
        raise BadInput("large_claim_recoveries", cause, "Give only what is still to be received, within that cover.")
    steps = [
        Step("Claims after the proportional cover", retained),
        Step("Lowest net provision: the cover is used up", max(retained - cover_remaining, 0.0), output="low"),
        Step("Highest net provision: only known claims recover", retained - large_claim_recoveries, output="high"),
    ]
    return Calculation(None, steps)


@calculator(
    "PCO_net = sum(C[i] * v[i] for i in rows(C))",
    worked={"C": "Net payments", "v": "Discount factor"},
    columns={"net_paid_triangle": TRIANGLE},
)
def from_net_triangle(net_paid_triangle: DataFrame, spot_rates: Sequence[Rate]) -> Calculation:
    """The chain ladder on net payments, discounted from the middle of each year (FSI GN 2.2, 8.B.5)."""
    _, to_pay = projected(net_paid_triangle, "net_paid_triangle")
    factors = [at_mid_year([0.0] * year + [1.0], spot_rates) for year in range(len(to_pay))]
    rows = [(year + 1, amount, factors[year], amount * factors[year]) for year, amount in enumerate(to_pay)]
    return Calculation(
        at_mid_year(to_pay, spot_rates),
        [Step("Still to pay, before discounting", math.fsum(to_pay), output="undiscounted")],
        Schedule(
            [("Year", "count"), ("Net payments", "money"), ("Discount factor", "number"), ("Present value", "money")],
            rows,
        ),
        ["Net payments fall in some year, which lowers the provision."] if min(to_pay, default=0) < 0 else [],
    )
