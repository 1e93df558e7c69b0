"""The charge for spread risk by rating class, in place of single exposures."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    NoResult,
    Rate,
    Step,
    Years,
    calculator,
)
from proportia.calculators.common.checks import sums_to_one

if TYPE_CHECKING:
    from pandas import DataFrame

_RATINGS = ("rating", "share", "factor")


@calculator(
    "Mkt_bonds = MV_b * D_b * sum(w_b[i] * F[i] for i in rows(F)) + max(L_ul, 0)",
    "Mkt_struct = MV_s * D_s * sum(w_s[i] * G[i] for i in rows(G))",
    "Mkt_cd = abs(MV_cd) * D_cd * s",
    "SCR = Mkt_bonds + Mkt_struct + Mkt_cd",
    symbols={
        "MV_b": "non_government_bond_value",
        "D_b": "non_government_bond_duration",
        "w_b": "bond_ratings.share",
        "F": "bond_ratings.factor",
        "L_ul": "unit_linked_spread_loss",
        "MV_s": "structured_credit_value",
        "D_s": "structured_credit_duration",
        "w_s": "structured_credit_ratings.share",
        "G": "structured_credit_ratings.factor",
        "MV_cd": "credit_derivative_value",
        "D_cd": "credit_derivative_duration",
        "s": "credit_derivative_spread_change",
    },
    gives={"SCR": "result", "Mkt_bonds": "bonds", "Mkt_struct": "structured", "Mkt_cd": "derivatives"},
    columns={"bond_ratings": _RATINGS, "structured_credit_ratings": _RATINGS},
)
def spread(
    non_government_bond_value: Money,
    non_government_bond_duration: Years,
    bond_ratings: DataFrame,
    unit_linked_spread_loss: Money,
    structured_credit_value: Money,
    credit_derivative_value: Money,
    structured_credit_duration: Years | None = None,
    structured_credit_ratings: DataFrame | None = None,
    credit_derivative_duration: Years | None = None,
    credit_derivative_spread_change: Rate | None = None,
) -> Calculation:
    """Wider spreads on bonds, structured credit and derivatives, each at one duration (QIS4 TS.X.A.22)."""
    factor = _average_factor(bond_ratings, "bond_ratings")
    fall = non_government_bond_value * non_government_bond_duration * factor
    bonds = fall + max(unit_linked_spread_loss, 0.0)
    steps = [
        Step("Average factor of the bonds", factor, "rate"),
        Step("Fall in the value of the bonds", fall),
        Step("Charge for bonds, with the loss on unit-linked guarantees", bonds, output="bonds"),
    ]
    structured = derivatives = 0.0
    if structured_credit_value:
        if structured_credit_duration is None or structured_credit_ratings is None:
            raise NoResult("Structured credit is held, so its duration and its shares by rating are needed too.")
        factor = _average_factor(structured_credit_ratings, "structured_credit_ratings")
        structured = structured_credit_value * structured_credit_duration * factor
        steps.append(Step("Average factor of the structured credit", factor, "rate"))
    if credit_derivative_value:
        if credit_derivative_duration is None or credit_derivative_spread_change is None:
            raise NoResult("Credit derivatives are held, so their duration and their change in spread are needed too.")
        derivatives = abs(credit_derivative_value) * credit_derivative_duration * credit_derivative_spread_change
    steps.append(Step("Charge for structured credit", structured, output="structured"))
    steps.append(Step("Charge for credit derivatives", derivatives, output="derivatives"))
    flags = ["The effect on unit-linked guarantees is a gain, and counts as zero."]
    return Calculation(bonds + structured + derivatives, steps, flags=flags if unit_linked_spread_loss < 0 else [])


def _average_factor(ratings: DataFrame, argument: str) -> Rate:
    sums_to_one(ratings["share"], argument)
    return math.fsum(ratings["share"] * ratings["factor"])
