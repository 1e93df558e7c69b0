"""The adjustment of the recoverables for the expected loss from a reinsurer's default."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Schedule,
    Step,
    Years,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame

_LGD_USED = "Loss given default used"


@calculator(
    "EL = -LGD * B * max(D, 0) * PD / (1 - PD)",
    symbols={"B": "recoverables", "D": "duration", "PD": "pd"},
    worked={"LGD": _LGD_USED},
)
def by_duration(
    recoverables: Money, duration: Years, pd: Rate, lgd: Rate | None = None, *, lgd_if_blank: Rate
) -> Calculation:
    """Adjustment for the default of one counterparty, by the duration approach (QIS4 TS.II.B.31)."""
    spread = pd / (1 - pd)
    used = lgd_if_blank if lgd is None else lgd
    share_lost = used * max(duration, 0) * spread
    flags = []
    if duration < 0:
        flags.append("The duration is negative and counts as zero, so there is no expected loss.")
    if recoverables < 0:
        flags.append("The recoverables are negative: on balance the insurer owes this counterparty.")
    return Calculation(
        0.0 - share_lost * recoverables,  # Subtracted from zero, so that no loss is 0.0 and not -0.0.
        [
            Step(_LGD_USED, used, "rate"),
            Step("Credit spread implied by the probability of default", spread, "rate"),
            Step("Expected loss as a share of the recoverables", share_lost, "rate"),
            Step("Recoverables after the adjustment", (1 - share_lost) * recoverables),
        ],
        flags=flags,
    )


@calculator(
    "Adj = -max(LGD * PD / (1 - PD) * D * B, 0)",
    symbols={"LGD": "share_lost", "B": "recoverables", "D": "duration", "PD": "pd"},
)
def at_fixed_loss(recoverables: Money, duration: Years, pd: Rate, *, share_lost: Rate) -> Calculation:
    """Adjustment for the default of one counterparty, with a fixed share lost (Regulation 2015/35, Art 61)."""
    loss = max(share_lost * pd / (1 - pd) * duration * recoverables, 0)
    return Calculation(0.0 - loss, [Step("Recoverables after the adjustment", recoverables - loss)])


@calculator(
    "EL = -sum(k[i] * max(B[i], 0) for i in rows(B))",
    symbols={"B": "default_losses.recoverables", "k": "default_losses.loss_rate"},
    columns={"default_losses": ("name", "recoverables", "loss_rate")},
)
def at_own_rates(default_losses: DataFrame) -> Calculation:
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
