"""The risk-mitigating effect of reinsurance and of pools (Regulation 2015/35, Articles 107 to 109, 111 and 111a)."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    NoResult,
    Rate,
    Step,
    calculator,
)
from proportia.calculators.common.correlation import aggregate_alike

if TYPE_CHECKING:
    from pandas import DataFrame

_REC = {"Rec": "counterparty_recoverables"}


@calculator(
    "RM = max((SCR_hyp - SCR) * Rec / Rec_all, 0)",
    symbols=_REC
    | {"SCR_hyp": "underwriting_charge_unmitigated", "SCR": "underwriting_charge", "Rec_all": "all_recoverables"},
)
def share_of_all(
    underwriting_charge_unmitigated: Money,
    underwriting_charge: Money,
    counterparty_recoverables: Money,
    all_recoverables: Money,
) -> Calculation:
    """The effect of all reinsurance, shared by recoverables (Art 107)."""
    if all_recoverables <= 0:
        raise NoResult("The recoverables from all counterparties are not above zero, so they give no shares.")
    total, share = underwriting_charge_unmitigated - underwriting_charge, counterparty_recoverables / all_recoverables
    steps = Step("Effect of all arrangements", total), Step("This counterparty's share", share, "rate")
    return _effect(total * share, *steps)


@calculator(
    "RM = max(Rec / (BE - Rec_all) * SCR, 0)",
    symbols=_REC
    | {"BE": "gross_obligations", "Rec_all": "all_proportional_recoverables", "SCR": "underwriting_charge"},
)
def proportional(
    counterparty_recoverables: Money,
    gross_obligations: Money,
    all_proportional_recoverables: Money,
    underwriting_charge: Money,
) -> Calculation:
    """The charge on the retained business, scaled to the ceded part (Art 108)."""
    retained = gross_obligations - all_proportional_recoverables
    if round(retained, 2) <= 0:
        raise NoResult("The retained best estimate is not above zero, so the charge has no ratio to it.")
    return _effect(counterparty_recoverables / retained * underwriting_charge, Step("Retained best estimate", retained))


@calculator(
    "BE_C = P_C / P_U * BE_U", symbols={"P_C": "member_pool_share", "P_U": "own_pool_share", "BE_U": "ceded_to_pool"}
)
def pool_member(member_pool_share: Rate, own_pool_share: Rate, ceded_to_pool: Money) -> Calculation:
    """Another member's best estimate in a pool, from the undertaking's own (Art 109(a))."""
    if round(member_pool_share + own_pool_share, 9) > 1:
        raise NoResult("The two shares of the pool add up to more than the whole.")
    return Calculation(member_pool_share / own_pool_share * ceded_to_pool)


@calculator(
    "BE_CE = BE_CEP / P_U",
    "RM_CE = max(BE_CE / BE_all * RM_CEP, 0)",
    symbols={
        "BE_CEP": "ceded_on_by_pool",
        "P_U": "own_pool_share",
        "BE_all": "ceded_to_all_outside",
        "RM_CEP": "outside_mitigating_effect",
    },
    gives={"RM_CE": "result", "BE_CE": "best_estimate"},
)
def pool_reinsurer(
    ceded_on_by_pool: Money, own_pool_share: Rate, ceded_to_all_outside: Money, outside_mitigating_effect: Money
) -> Calculation:
    """The best estimate and the mitigating effect of one reinsurer of a pool (Art 109(b) and (c))."""
    if ceded_to_all_outside <= 0:
        raise NoResult(
            "The best estimate ceded to all outside counterparties is not above zero, so it gives no shares."
        )
    ceded = ceded_on_by_pool / own_pool_share
    step = Step("Best estimate that the whole pool cedes to this counterparty", ceded, output="best_estimate")
    return _effect(ceded / ceded_to_all_outside * outside_mitigating_effect, step)


@calculator(
    "RM = max(sum(H[i] - S[i] for i in rows(S)), 0)",
    symbols={"H": "affected_submodules.unmitigated", "S": "affected_submodules.mitigated"},
    columns={"affected_submodules": ("name", "unmitigated", "mitigated")},
)
def submodule_sum(affected_submodules: DataFrame) -> Calculation:
    """The plain sums of the sub-modules, without the arrangement and with it (Art 111)."""
    without, with_it = math.fsum(affected_submodules["unmitigated"]), math.fsum(affected_submodules["mitigated"])
    return _effect(without - with_it, Step("Sum without the arrangement", without), Step("Sum with it", with_it))


@calculator(
    "V = P + Rec",
    "RM = sqrt(D**2 + (k * sigma * V) ** 2 + 2 * rho * k * sigma * V * D)",
    symbols=_REC
    | {
        "P": "premium_volume_saved",
        "D": "catastrophe_charge_saved",
        "sigma": "segment_premium_sigma",
        "k": "deviations",
        "rho": "correlation",
    },
)
def single_segment(
    catastrophe_charge_saved: Money,
    segment_premium_sigma: Rate,
    premium_volume_saved: Money,
    counterparty_recoverables: Money,
    *,
    deviations: float,
    correlation: float,
) -> Calculation:
    """The catastrophe risk and the premium and reserve risk that are ceded, after diversification (Art 111a)."""
    volume = premium_volume_saved + counterparty_recoverables
    charges = catastrophe_charge_saved, deviations * (segment_premium_sigma * volume)
    return _effect(aggregate_alike(charges, correlation), Step("Volume ceded", volume))


def _effect(effect: Money, *steps: Step) -> Calculation:
    """An effect is never below zero (Art 196)."""
    negative = "The effect comes out negative, and is taken as zero. Check that the inputs are the right way round."
    return Calculation(max(effect, 0.0), steps, flags=[negative] if round(effect, 2) < 0 else [])
