"""The Minimum Capital Requirement (Regulation 2015/35, Articles 248 to 251)."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from proportia.calculators.calculation import Money

_NOT_PROVISIONS = "capital_at_risk"


def linear_mcr(
    amounts: Mapping[str, Money],
    premiums: Mapping[str, Money],
    factors: Mapping[str, Mapping[str, float]],
    provisions_change: Money = 0.0,
) -> Money:
    """Factors on each line's net best estimate and written premium, and on the capital at risk.

    A change in the provisions is shared among the lines by the size of theirs.
    """
    sizes = {line: abs(amount) for line, amount in amounts.items() if line != _NOT_PROVISIONS}
    moved = provisions_change / total if (total := math.fsum(sizes.values())) else 0.0
    return math.fsum(
        factors[line]["amount"] * max(amount + moved * sizes.get(line, 0.0), 0.0) for line, amount in amounts.items()
    ) + math.fsum(factors[line]["premium"] * max(premium, 0.0) for line, premium in premiums.items())


def mcr(linear: Money, scr: Money, absolute_floor: Money, corridor: Mapping[str, Any]) -> Money:
    """The linear figure, held between two shares of the SCR, and never below the absolute floor."""
    return float(max(min(max(linear, corridor["floor"] * scr), corridor["cap"] * scr), absolute_floor))
