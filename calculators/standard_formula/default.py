"""The charges for counterparty default (Regulation 2015/35, Articles 192 and 199 to 202)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from proportia.calculators.calculation import Calculation, Money, Rate, Step, calculator

Factors = Mapping[str, Any]


def reinsurance_loss(
    recoverables: Money, effect: Money, factors: Factors, pledged: bool = False, collateral: Money = 0.0
) -> Money:
    """The loss given default on reinsurance. `collateral` is its risk-adjusted value times the factor F."""
    lost = factors["lost_if_pledged" if pledged else "lost"]
    return float(max(lost * (recoverables + factors["effect_share"] * effect) - collateral, 0.0))


def deviation(losses: Sequence[Money], probabilities: Sequence[Rate], factors: Factors) -> Money:
    """The standard deviation of the loss, from each single name's loss given default and probability (Art 201)."""
    import numpy as np

    loss, chance = np.asarray(losses, dtype=float), np.asarray(probabilities, dtype=float)
    loss, chance = loss[chance > 0], chance[chance > 0]
    p, classes = np.unique(chance, return_inverse=True)
    weighted = p * (1 - p) * np.bincount(classes, loss, len(p))
    between = weighted @ (1 / (factors["between"] * np.add.outer(p, p) - np.outer(p, p))) @ weighted
    within = factors["within"] * chance * (1 - chance) / (factors["within_divisor"] - chance) @ loss**2
    return math.sqrt(between + within)


def multiple_of(sigma: Money, total_loss: Money, factors: Factors) -> float | None:
    """How many standard deviations are charged. None where it is the whole loss given default (Art 200)."""
    fitting = (band for band in factors["bands"] if round(sigma - band["at_most"] * total_loss, 6) <= 0)
    return next((band["multiple"] for band in fitting), None)


def charge_of(sigma: Money, total_loss: Money, factors: Factors) -> Money:
    multiple = multiple_of(sigma, total_loss, factors)
    return total_loss if multiple is None else multiple * sigma


def type_1_charge(losses: Sequence[Money], probabilities: Sequence[Rate], factors: Factors) -> Money:
    """The charge on type 1 exposures. It can fall as a loss rises, where five deviations turn into three."""
    return charge_of(deviation(losses, probabilities, factors), math.fsum(losses), factors)


def type_2_charge(overdue: Money, other: Money, factors: Factors) -> Money:
    """The charge on what intermediaries have owed for over three months, and on other type 2 exposures."""
    return float(factors["overdue"] * overdue + factors["other_type_2"] * other)


@calculator()
def type_1(default_deviation: Money, total_loss_given_default: Money, *, factors: Factors) -> Calculation:
    """Three or five standard deviations, or the whole loss, by the deviation's share of that loss (Art 200)."""
    multiple = multiple_of(default_deviation, total_loss_given_default, factors)
    steps = [Step("Standard deviations that are charged", multiple, "number")] if multiple else []
    return Calculation(charge_of(default_deviation, total_loss_given_default, factors), steps)
