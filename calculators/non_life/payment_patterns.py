"""When claims are paid: the pattern that a triangle shows, and the premium provision that a pattern gives."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, NoResult, Rate, Step, calculator
from proportia.calculators.common.checks import sums_to_one
from proportia.calculators.common.curves import discount_factors
from proportia.calculators.non_life.chain_ladder import development

if TYPE_CHECKING:
    from pandas import DataFrame

TRIANGLE = ("origin", "development", "paid")


def projected(triangle: DataFrame, argument: str) -> tuple[list[Rate], list[Money]]:
    """By the chain ladder: the share paid in each development year, and what is still to pay in each future year."""
    paid, factors = development(triangle, argument)
    if not all(factors):
        raise NoResult("Cumulative payments fall to nothing, so the triangle shows no pattern.")
    reached = [0.0, *(1 / math.prod(factors[year:]) for year in range(len(factors) + 1))]
    shares = [after - before for before, after in pairwise(reached)]
    to_pay = [0.0] * len(factors)
    for amounts in paid.values():
        for year, share in enumerate(shares[len(amounts) :]):
            to_pay[year] += amounts[-1] / reached[len(amounts)] * share
    return shares, to_pay


def at_mid_year(flows: Sequence[float], spot_rates: Sequence[Rate]) -> float:
    ends = pairwise(discount_factors(spot_rates, len(flows)))
    return math.fsum(flow * math.sqrt(start * end) for flow, (start, end) in zip(flows, ends, strict=True))


@calculator(columns={"paid_triangle": TRIANGLE}, outputs=("claims_pattern", "payment_pattern"))
def from_triangle(paid_triangle: DataFrame) -> Calculation:
    """The chain ladder's patterns, with no tail: of a new year's claims, and of those now outstanding."""
    shares, to_pay = projected(paid_triangle, "paid_triangle")
    outstanding = math.fsum(to_pay)
    if outstanding <= 0:
        raise NoResult("The triangle leaves nothing to pay, so it shows no run-off.")
    data = {"claims_pattern": shares, "payment_pattern": [amount / outstanding for amount in to_pay]}
    return Calculation(None, [Step("Still to pay, by the chain ladder", outstanding)], data=data)


@calculator()
def premium_provision(
    combined_ratio: Rate,
    unearned_premium: Money,
    future_premiums: Money,
    acquisition_ratio: Rate,
    claims_pattern: Sequence[Rate],
    spot_rates: Sequence[Rate],
    past_combined_ratios: Sequence[Rate] = (),
) -> Calculation:
    """The formula's claims and expenses, paid by the pattern and discounted, at the past years' mean ratio if given."""
    sums_to_one(claims_pattern, "claims_pattern")
    ratio = math.fsum(past_combined_ratios) / len(past_combined_ratios) if past_combined_ratios else combined_ratio
    costs, discount = ratio * (unearned_premium + future_premiums), at_mid_year(claims_pattern, spot_rates)
    steps = [
        Step("Mean combined ratio of past years" if past_combined_ratios else "Combined ratio", ratio, "rate"),
        Step("Claims and expenses on the unexpired cover", costs),
        Step("Discount factor over the pattern", discount, "number"),
    ]
    return Calculation(costs * discount - (1 - acquisition_ratio) * future_premiums, steps)
