"""Amounts recoverable from reinsurers."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, Years, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "EL = -LGD * B * max(D, 0) * PD / (1 - PD)",
    symbols={"B": "recoverables", "D": "duration", "PD": "pd", "LGD": "lgd"},
)
def expected_loss(recoverables: Money, duration: Years, pd: Rate, lgd: Rate = 0.5) -> Calculation:
    """Adjustment for the default of one counterparty, by the duration approach (QIS4 TS.II.B.31)."""
    spread = pd / (1 - pd)
    share_lost = lgd * max(duration, 0) * spread
    flags = []
    if duration < 0:
        flags.append("The duration is negative and counts as zero, so there is no expected loss.")
    if recoverables < 0:
        flags.append("The recoverables are negative: on balance the insurer owes this counterparty.")
    return Calculation(
        0.0 - share_lost * recoverables,  # A bare minus sign would turn no loss into -0.0.
        [
            Step("Credit spread implied by the probability of default", spread, "rate"),
            Step("Expected loss as a share of the recoverables", share_lost, "rate"),
            Step("Recoverables after the adjustment", (1 - share_lost) * recoverables),
        ],
        flags=flags,
    )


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
    "EL = -sum(k[i] * max(B[i], 0) for i in rows(B))",
    symbols={"B": "default_losses.recoverables", "k": "default_losses.loss_rate"},
    columns={"default_losses": ("name", "recoverables", "loss_rate")},
)
def default_adjustment(default_losses: DataFrame) -> Calculation:
    """Adjustment for default, at the insurer's own rate of expected loss on each counterparty."""
    table = zip(default_losses["name"], default_losses["recoverables"], default_losses["loss_rate"], strict=True)
    rows = [(name, owed, rate, 0.0 - rate * max(owed, 0)) for name, owed, rate in table]
    before, adjustment = math.fsum(default_losses["recoverables"]), math.fsum(loss for *_, loss in rows)
    owing = ", ".join(name for name, owed, *_ in rows if owed < 0)
    return Calculation(
        adjustment,
        [
            Step("Recoverables before the adjustment", before),
            Step("Recoverables after the adjustment", before + adjustment, output="adjusted_recoverables"),
        ],
        Schedule(
            [("Reinsurer", "text"), ("Recoverables", "money"), ("Expected loss", "rate"), ("Adjustment", "money")], rows
        ),
        [f"The recoverables are negative for {owing}, and no loss or gain is taken on them."] if owing else [],
    )


@calculator(
    "RR = BE_gross - BE_net", symbols={"BE_gross": "gross_best_estimate", "BE_net": "unadjusted_net_best_estimate"}
)
def by_difference(gross_best_estimate: Money, unadjusted_net_best_estimate: Money) -> Calculation:
    """Recoverables before the adjustment for default (Regulation 2015/35, Art 57)."""
    recoverables = gross_best_estimate - unadjusted_net_best_estimate
    negative = ["The net best estimate is above the gross one, so the recoverables are negative."]
    return Calculation(recoverables, flags=negative if round(recoverables, 2) < 0 else [])


@calculator("Adj = -max(0.5 * PD / (1 - PD) * D * B, 0)", symbols={"B": "recoverables", "D": "duration", "PD": "pd"})
def half_lost(recoverables: Money, duration: Years, pd: Rate) -> Calculation:
    """Adjustment for the default of one counterparty, with half of the claim lost (Regulation 2015/35, Art 61)."""
    loss = max(0.5 * pd / (1 - pd) * duration * recoverables, 0)
    return Calculation(0.0 - loss, [Step("Recoverables after the adjustment", recoverables - loss)])
