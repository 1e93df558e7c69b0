"""The loss on each model point under each life and health stress, were it to strike at each future date."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from proportia.calculators.life.recursion import ACTIVE, Block

if TYPE_CHECKING:
    from proportia.calculators.life.model_points import Array, Book, Stresses


def losses(book: Book, block: Block, values: Array, in_force: Array, stress: Stresses) -> Iterator[tuple[str, Array]]:
    """Each risk, with its losses by date and point. A point that gains is left out where the law leaves it out."""
    rates, point = block.rates, block.point

    def total(per_policy: Array) -> Array:
        return np.asarray(np.einsum("ysp,ysp->yp", in_force, per_policy[:-1]))

    def rise(stressed: Array) -> Array:
        return total(stressed - values)

    def dearer(payments: Array, inflation: float, level: float) -> Array:
        faster = (1 + inflation + stress.inflation) / (1 + inflation)
        return total((1 + level) * block.value_of(payments, faster) - block.value_of(payments))

    for risk, factor in (("mortality", 1 + stress.mortality), ("longevity", 1 - stress.longevity)):
        yield risk, rise(block.values(rates.but(death=rates.death * factor))).clip(min=0)
    sudden = rates.but(death=rates.death + stress.catastrophe * block.running)
    yield "catastrophe", rise(block.values(sudden, then=values)).clip(min=0)
    if point["expense"].any():
        yield "expense", dearer(block.expenses, book.expense_inflation, stress.expense)
    # Premiums are fixed here, so the fall in medical payments is always a gain, and the rise is the worse.
    if point["medical_payment"].any():
        yield "medical", dearer(block.medical, book.medical_inflation, stress.medical)

    strain = point["surrender_value"] - values[:, ACTIVE]
    if rates.lapse.any():
        more = rates.lapse * (1 + stress.lapse_up * (strain[1:] > 0))
        fall = np.minimum(stress.lapse_down * rates.lapse, stress.lapse_down_cap)
        yield "lapse_up", rise(block.values(rates.but(lapse=more)))
        yield "lapse_down", rise(block.values(rates.but(lapse=rates.lapse - fall * (strain[1:] < 0))))
    group_pension = (point["group_pension"] > 0) & (not book.health)
    leaving = np.where(group_pension, stress.mass_lapse_pensions, stress.mass_lapse)
    yield "lapse_mass", leaving * in_force[:, 0] * strain[:-1, 0].clip(min=0)

    if rates.inception is not None and rates.recovery is not None:
        recovery = rates.recovery * (1 - stress.recovery)
        if book.health:
            persisting = 1 - (1 - rates.recovery) * (1 + stress.persistency)
            recovery = np.where(1 - rates.recovery <= stress.persistency_up_to, persisting, recovery)
        later = rates.but(inception=rates.inception * (1 + stress.later_inception), recovery=recovery)
        first = later.but(inception=rates.inception * (1 + stress.first_inception))
        yield "disability", rise(block.values(first, then=block.values(later)))
