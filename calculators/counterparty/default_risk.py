"""Probabilities of default, losses given default and the charge (Regulation 2015/35, Articles 110 and 112 to 112b)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "PD = max(p[i] for i in rows(p))",
    symbols={"p": "grouped_names.pd"},
    gives={"PD": "pd"},
    columns={"grouped_names": ("name", "pd")},
)
def grouped_names(grouped_names: DataFrame) -> Calculation:
    """A group of single names takes the highest probability of default among them (Art 110)."""
    return Calculation(
        None, [Step("The group's probability of default", float(grouped_names["pd"].max()), "rate", "pd")]
    )


@calculator(
    "C = (s_met if T > 0 else s_unmet) * A",
    symbols={
        "s_met": "share_if_met",
        "s_unmet": "share_if_not_met",
        "T": "third_party_requirement_met",
        "A": "collateral_assets",
    },
)
def collateral(
    collateral_assets: Money, third_party_requirement_met: bool, *, share_if_met: Rate, share_if_not_met: Rate
) -> Calculation:
    """A fixed share of the assets held as security (Art 112)."""
    share = share_if_met if third_party_requirement_met else share_if_not_met
    return Calculation(share * collateral_assets, [Step("Share that counts", share, "rate", "share")])


@calculator(
    "LGD = max(s * (Rec + w * RM) - F * C, 0)",
    symbols={
        "Rec": "counterparty_recoverables",
        "RM": "mitigating_effect",
        "F": "collateral_factor",
        "C": "adjusted_collateral",
        "s": "share_lost",
        "w": "effect_weight",
    },
)
def loss_given_default(
    counterparty_recoverables: Money,
    mitigating_effect: Money,
    collateral_factor: Rate,
    adjusted_collateral: Money,
    *,
    share_lost: Rate,
    effect_weight: Rate,
) -> Calculation:
    """The loss as if the reinsurer's assets were mostly pledged to others (Art 112a)."""
    exposed = share_lost * (counterparty_recoverables + effect_weight * mitigating_effect)
    loss = max(exposed - collateral_factor * adjusted_collateral, 0)
    return Calculation(loss, [Step("Loss before collateral", exposed)])


@calculator("SCR = k * sigma", symbols={"k": "deviations", "sigma": "default_deviation"})
def type_one(default_deviation: Money, *, deviations: float) -> Calculation:
    """One multiple of the standard deviation, also where the standard calculation takes a lower one (Art 112b)."""
    return Calculation(deviations * default_deviation)
