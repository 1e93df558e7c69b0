"""The effect of a simplified assumption on the best estimate: the model points projected with it and without it.

The output `error` is simplified less full. The booked best estimate may rest on either, so the nearer one is tested.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from proportia.calculators.calculation import Calculation, Money, Rate, Step
from proportia.calculators.common.curves import discount_factors
from proportia.calculators.life.model_points import Book, on_model_points
from proportia.calculators.life.projection import project

# Given the year from 0 and the time within it at which a cash flow truly falls: the time at which it is valued.
_Timing = Callable[[int, float], float]


def compared(book: Book, simplified: Money, full: Money, how: tuple[str, str], *others: Money) -> Calculation:
    steps = [
        Step(f"Best estimate of the model points, {how[0]}", simplified),
        Step(f"Best estimate of the model points, {how[1]}", full),
        Step("Effect of the simplification", simplified - full, output="error"),
    ]
    return Calculation(None, steps, reservations=book.reservations(simplified, full, *others))


@on_model_points()
def without_trend(book: Book, mortality_improvement: Rate) -> Calculation:
    """Today's death rates for every year, against rates that fall each year (FSI GN 2.2, 6.A.2.a)."""
    level, falling = (project(replace(book, improvement=rate)).best_estimate for rate in (0.0, mortality_improvement))
    return compared(book, level, falling, ("with no trend", "with the trend"))


def _value(book: Book, instalments: int, timing: _Timing, expense_timing: _Timing) -> Money:
    """Instalments are valued at their mean date: premiums in advance, and annuities in arrears."""
    run, factors = project(book), discount_factors(book.spot_rates, book.years)
    spread = (instalments - 1) / (2 * instalments)
    flows = (
        ("premiums", -1, spread, timing),
        ("expenses", 1, 0.0, expense_timing),
        ("medical_payments", 1, 0.0, timing),
        ("death_benefits", 1, 0.5, timing),
        ("annuities", 1, 1 - spread, timing),
        ("lump_sums", 1, 1.0, timing),
    )

    def factor(time: float) -> float:
        return factors[0] if time == 0 else math.pow(1 + book.spot_rates[math.ceil(time) - 1], -time)

    return math.fsum(
        sign * amount * factor(when(year, within))
        for name, sign, within, when in flows
        for year, amount in enumerate(run.by_year(name))
    )


def _as_due(year: int, within: float) -> float:
    return year + within


@on_model_points()
def once_a_year(book: Book, policy_cash_flow_timing: str, instalments_a_year: int = 1) -> Calculation:
    """All flows to and from policyholders on one date of the year, against each when it is due (6.F.1.b)."""
    at = {"mid_year": 0.5, "year_end": 1.0}[policy_cash_flow_timing]
    simplified = _value(book, instalments_a_year, lambda year, _: year + at, _as_due)
    full = _value(book, instalments_a_year, _as_due, _as_due)
    return compared(
        book, simplified, full, ("with one date a year", "with each flow when it is due"), project(book).best_estimate
    )


@on_model_points()
def in_longer_periods(book: Book, projection_step: int, yearly_steps: int = 0) -> Calculation:
    """After the yearly steps, each period's flows fall in its middle, against each when it is due (6.F.1.e)."""

    def by_period(year: int, within: float) -> float:
        if year < yearly_steps:
            return year + within
        start = year - (year - yearly_steps) % projection_step
        return (start + min(start + projection_step, book.years)) / 2

    simplified, full = _value(book, 1, by_period, by_period), _value(book, 1, _as_due, _as_due)
    return compared(book, simplified, full, ("in longer periods", "year by year"))


@on_model_points()
def expenses(book: Book) -> Calculation:
    """The present value of the expenses that the model points project."""
    run, factors = project(book), discount_factors(book.spot_rates, book.years)
    value = math.fsum(amount * factor for amount, factor in zip(run.by_year("expenses"), factors, strict=False))
    steps = [Step("Expenses of the first year", run.today("expenses"))]
    return Calculation(value, steps, reservations=book.reservations(run.best_estimate))
