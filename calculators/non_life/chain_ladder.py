"""The chain ladder on paid claims: volume-weighted factors, and no tail."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import dropwhile, pairwise
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, NoResult, Schedule, Step, calculator
from proportia.calculators.common.wording import listed_years
from proportia.calculators.non_life.triangles import read_triangle

if TYPE_CHECKING:
    from pandas import DataFrame

_Paid = dict[int, list[Money]]


@calculator(
    "BE = sum(P[i] * (F[i] - 1) for i in rows(P))",
    worked={"P": "Paid to date", "F": "Factor to ultimate"},
    columns={"paid_triangle": ("origin", "development", "paid")},
)
def reserve(paid_triangle: DataFrame) -> Calculation:
    """Each origin's latest payments, grown by the factors still ahead of it, less those payments."""
    paid, first_lag = read_triangle(paid_triangle, "paid_triangle")
    history = _history(paid)
    sums = _sums(history)
    factors = [after / before for before, after in sums]
    ahead = {origin: math.prod(factors[len(amounts) - 1 :], start=1.0) for origin, amounts in paid.items()}
    provisions = {origin: amounts[-1] * (ahead[origin] - 1) for origin, amounts in paid.items()}
    steps = [
        Step("Development is given as", "Calendar years" if first_lag is None else f"Lags from {first_lag}", "text")
    ]
    for year, ((before, after), factor) in enumerate(zip(sums, factors, strict=True), 1):
        steps += [
            Step(f"Paid by development year {year}, for origins that have reached year {year + 1}", before),
            Step(f"Paid by development year {year + 1}, for the same origins", after),
            Step(f"Factor from year {year} to year {year + 1}", factor, "number"),
        ]
    steps += [Step(f"Provision for {year}", amount, output=f"provision_{year}") for year, amount in provisions.items()]
    return Calculation(
        math.fsum(provisions.values()),
        steps,
        Schedule(
            [
                ("Origin", "text"),
                ("Paid to date", "money"),
                ("Factor to ultimate", "number"),
                ("Ultimate cost", "money"),
                ("Provision", "money"),
            ],
            [(str(o), each[-1], ahead[o], each[-1] * ahead[o], provisions[o]) for o, each in paid.items()],
        ),
        list(_flags(paid, provisions)),
    )


def development(triangle: DataFrame, argument: str) -> tuple[_Paid, list[float]]:
    """Each origin's cumulative payments, and the factor from each development year to the next."""
    paid, _ = read_triangle(triangle, argument)
    return paid, [after / before for before, after in _sums(_history(paid))]


def _history(paid: _Paid) -> _Paid:
    """The origins from the first that has a payment. Earlier ones say nothing of how claims develop."""
    if negative := [origin for origin, amounts in paid.items() if min(amounts) < 0]:
        raise NoResult(f"Cumulative payments are negative for {listed_years(negative)}, so factors have no meaning.")
    history = dict(dropwhile(lambda item: not any(item[1]), paid.items()))
    if not history:
        raise NoResult("The triangle holds no payments.")
    if sum(map(any, history.values())) == 1:
        raise NoResult(f"Only {min(history)} has payments, so there is no earlier year to project from.")
    return history


def _sums(history: _Paid) -> list[tuple[Money, Money]]:
    """For each step of development, what was paid before and after it, over the origins that have taken it."""
    sums = []
    for year in range(1, max(map(len, history.values()))):
        reached = [amounts for amounts in history.values() if len(amounts) > year]
        before, after = (math.fsum(amounts[index] for amounts in reached) for index in (year - 1, year))
        if before == 0:
            raise NoResult(
                f"There is no factor from development year {year} to year {year + 1}: "
                f"the origins that have reached year {year + 1} had paid nothing by year {year}."
            )
        sums.append((before, after))
    return sums


def _flags(paid: _Paid, provisions: dict[int, Money]) -> Iterator[str]:
    if unpaid := [origin for origin, amounts in paid.items() if not any(amounts)]:
        yield f"Nothing is paid for {listed_years(unpaid)}, so the chain ladder provides nothing for any claims there."
    if falling := [o for o, amounts in paid.items() if any(after < before for before, after in pairwise(amounts))]:
        years = listed_years(falling)
        yield f"Cumulative payments fall for {years}. Check that these are recoveries, not yearly amounts."
    if negative := [origin for origin, amount in provisions.items() if round(amount, 2) < 0]:
        yield f"The provision is negative for {listed_years(negative)}. It is kept, and lowers the total."
