"""The value of one policy at each future date, for some thousands of model points at once.

In each year premiums, expenses and medical payments fall at the start. Lives then become disabled or recover. Death
benefits fall in the middle. At the end the survivors receive annuities and disability benefits, and then some lapse.
Nobody lapses in the last year, and the disabled neither lapse nor pay premiums.

An array has the axes year, state and point. The states are active and, where a point covers disability, disabled.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from proportia.calculators.life.model_points import Array, Book

ACTIVE, DISABLED = slice(0, 1), slice(1, 2)


@dataclass(frozen=True)
class Rates:
    """The yearly rates that a stress can change."""

    death: Array
    lapse: Array
    inception: Array | None
    recovery: Array | None

    def but(self, **changed: Array) -> Rates:
        return replace(self, **{name: np.minimum(rate, 1) for name, rate in changed.items()})


class Block:
    """Some rows of a book, laid out by year."""

    def __init__(self, book: Book, rows: NDArray[np.intp]) -> None:
        self.point = point = {name: values[rows] for name, values in book.points.items()}
        self.years = years = int(point["term"].max())
        self.year = year = np.arange(years).reshape(-1, 1, 1)
        self.running = (year < point["term"]).astype(float)
        self.continuing = (year + 1 < point["term"]).astype(float)

        factors = np.array(discount_factors(book.spot_rates, years)).reshape(-1, 1, 1)
        spot = np.array(book.spot_rates[:years]).reshape(-1, 1, 1)
        self.to_middle = (1 + spot) ** -(year + 0.5) / factors[:-1]
        self.to_end = factors[1:] / factors[:-1]

        covered = point["disability_benefit"] > 0
        two_states = bool(covered.any())
        active = np.array([[1.0], [0.0]])[: 1 + two_states]
        self.lives = np.stack([point["count"], point["disabled"]][: 1 + two_states])

        ages = point["age"].astype(np.intp) + year

        def by_age(name: str) -> Array:
            return np.asarray(book.rates[name].take(ages, mode="clip") * self.running)

        self.rates = Rates(
            np.minimum(by_age("q") * point["mortality_factor"] * (1 - book.improvement) ** year, 1),
            self.continuing * (active * point["lapse_rate"]),
            by_age("inception") * covered if two_states else None,
            by_age("recovery") * covered if two_states else None,
        )
        self.expenses = self.running * point["expense"] * (1 + book.expense_inflation) ** year
        self.medical = self.running * point["medical_payment"] * (1 + book.medical_inflation) ** year
        self.at_start = self.expenses + self.medical - self.running * (active * point["premium"])
        self.on_death = self.to_middle * point["death_benefit"]
        self.on_survival = (
            self.running * (point["annuity"] + (1 - active) * point["disability_benefit"])
            + (self.running - self.continuing) * point["maturity_benefit"]
        )

    def values(self, rates: Rates, then: Array | None = None) -> Array:
        """The best estimate of one policy in force at dates 0 to n, where it is 0.

        With `then`, the rates hold for one year from each date, and the policy is worth `then` after it.
        """
        surviving = (1 - rates.death) * self.to_end
        paid = rates.death * self.on_death
        paid = paid + surviving * (self.on_survival + rates.lapse * self.point["surrender_value"])
        return self._backwards(self.at_start, paid, surviving * (1 - rates.lapse), rates, then)

    def value_of(self, at_start: Array, growth: float = 1.0) -> Array:
        """The value of payments at the start of each year, which from each date on grow faster by `growth`."""
        carried = (1 - self.rates.death) * (1 - self.rates.lapse) * (self.to_end * growth)
        return self._backwards(at_start, np.zeros((self.years, 1, 1)), carried, self.rates)

    def _backwards(self, start: Array, paid: Array, carried: Array, rates: Rates, then: Array | None = None) -> Array:
        values = np.zeros((self.years + 1, *self.lives.shape))
        later = values if then is None else then
        for year in reversed(range(self.years)):
            after_moves = paid[year] + carried[year] * later[year + 1]
            if rates.inception is not None and rates.recovery is not None:
                cost_of_claim = after_moves[DISABLED] - after_moves[ACTIVE]
                after_moves[ACTIVE] += rates.inception[year] * cost_of_claim
                after_moves[DISABLED] -= rates.recovery[year] * cost_of_claim
            np.add(start[year], after_moves, out=values[year])
        return values

    def in_force(self) -> tuple[Array, Array]:
        """The expected policies at the start of each year, and once that year's lives have changed state."""
        rates = self.rates
        staying = (1 - rates.death) * (1 - rates.lapse) * self.continuing
        at_start = np.empty((self.years, *self.lives.shape))
        moved = at_start if rates.inception is None else np.empty_like(at_start)
        lives = self.lives
        for year in range(self.years):
            at_start[year] = lives
            if rates.inception is not None and rates.recovery is not None:
                claims = lives[ACTIVE] * rates.inception[year] - lives[DISABLED] * rates.recovery[year]
                moved[year] = lives + np.concatenate([-claims, claims])
            lives = moved[year] * staying[year]
        return at_start, moved
