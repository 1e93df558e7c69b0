"""Amounts recoverable from reinsurers, before the adjustment for their default."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Step, calculator

if TYPE_CHECKING:
    pass


@calculator(
    "RR = (PP_gross - PP_net) + (PCO_gross - PCO_net)",
    symbols={
        "PP_gross": "gross_premium_provision",
        "PP_net": "net_premium_provision",
        "PCO_gross": "gross_claims_provision",
        "PCO_net": "net_claims_provision",
    },
)
def gross_less_net(
    gross_premium_provision: Money,
    net_premium_provision: Money,
    gross_claims_provision: Money,
    net_claims_provision: Money,
) -> Calculation:
    """Recoverables over both provisions of a line of business (FSI GN 2.2 8.B.6)."""
    premium, claims = gross_premium_provision - net_premium_provision, gross_claims_provision - net_claims_provision
    return Calculation(
        premium + claims,
        [
            Step("Recoverables on the premium provision", premium, output="premium_recoverables"),
            Step("Recoverables on the claims provision", claims, output="claims_recoverables"),
            Step("Recoverables, before the adjustment for default", premium + claims, output="recoverables"),
        ],
        flags=["The net claims provision is above the gross one. It is kept."] if round(claims, 2) < 0 else [],
    )


@calculator(
    "RR = BE_gross - BE_net", symbols={"BE_gross": "gross_best_estimate", "BE_net": "unadjusted_net_best_estimate"}
)
def by_difference(gross_best_estimate: Money, unadjusted_net_best_estimate: Money) -> Calculation:
    """Recoverables before the adjustment for default (Regulation 2015/35, Art 57)."""
    recoverables = gross_best_estimate - unadjusted_net_best_estimate
    negative = ["The net best estimate is above the gross one, so the recoverables are negative."]
    return Calculation(recoverables, flags=negative if round(recoverables, 2) < 0 else [])
