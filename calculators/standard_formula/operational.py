"""Operational risk (Regulation 2015/35, Art 204)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from proportia.calculators.calculation import Money


class Volumes(NamedTuple):
    """Gross figures of life business without the unit-linked part, or of non-life business."""

    earned_premium: Money = 0.0
    previous_premium: Money = 0.0
    provisions: Money = 0.0


def operational_charge(
    basic_scr: Money, volumes: Mapping[str, Volumes], factors: Mapping[str, Any], unit_linked_expenses: Money = 0.0
) -> Money:
    """The larger of the charges on premiums and on provisions, capped. `volumes` has `life`, `non_life` or both."""
    on_premiums = on_provisions = 0.0
    for business, (earned, previous, provisions) in volumes.items():
        growth = max(earned - factors["growth"] * previous, 0.0)
        on_premiums += factors[business]["premium"] * (earned + growth)
        on_provisions += factors[business]["provisions"] * max(provisions, 0.0)
    capped = min(factors["cap"] * basic_scr, max(on_premiums, on_provisions))
    return float(capped + factors["unit_linked_expenses"] * unit_linked_expenses)


def with_provisions_changed(volumes: Mapping[str, Volumes], change: Money) -> dict[str, Volumes]:
    """The change shared between life and non-life by the size of their provisions."""
    total = sum(abs(each.provisions) for each in volumes.values())
    return {
        business: each._replace(
            provisions=each.provisions + change * (abs(each.provisions) / total if total else 1 / len(volumes))
        )
        for business, each in volumes.items()
    }
