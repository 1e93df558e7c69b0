"""Modules' shares of the Basic SCR, for the routes that let small ones be simplified (Directive Art 109)."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    NoResult,
    Schedule,
    Step,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    columns={
        "small_modules": ("module", "charge"),
        "scr_charges": ("risk", "charge"),
        "method_charges": ("risk", "charge"),
    },
    outputs=("largest_share", "total_share", "age"),
)
def today(
    small_modules: DataFrame,
    basic_scr: Money,
    demonstrated_on: str,
    valuation_date: str,
    scr_charges: DataFrame | None = None,
    method_charges: DataFrame | None = None,
) -> Calculation:
    """The modules' shares of today's Basic SCR (Art 109(1), second subparagraph).

    A module counts as at least what is filed for it, and at least what the methods in use give for it.
    """
    elsewhere = [
        row for table in (scr_charges, method_charges) if table is not None for row in table.to_dict("records")
    ]
    charges = [
        Decimal(str(max([row["charge"], *(it["charge"] for it in elsewhere if it["risk"] == row["module"])])))
        for row in small_modules.to_dict("records")
    ]
    whole = Decimal(str(basic_scr))
    shares, total = [charge / whole for charge in charges], sum(charges) / whole
    age = max(_years_between(demonstrated_on, valuation_date), 0)
    return _shares(shares, total, Step("Years since it was shown to the supervisor", age, "years", "age"))


@calculator(
    columns={"immaterial_modules": ("module", "calculated_on", "charge", "basic_scr")},
    outputs=("largest_share", "total_share", "age", "market_risk"),
)
def when_last_calculated(
    immaterial_modules: DataFrame, valuation_date: str, *, market_modules: Sequence[str]
) -> Calculation:
    """Each module's share of the Basic SCR when it was last calculated in full (Art 109(2) and (3))."""
    rows = immaterial_modules.to_dict("records")
    ages = [_years_between(str(row["calculated_on"])[:10], valuation_date) for row in rows]
    if min(ages) < 0:
        raise NoResult("A full calculation is dated after the valuation date.")
    shares = [Decimal(str(row["charge"])) / Decimal(str(row["basic_scr"])) for row in rows]
    total = Decimal(str(round(math.fsum(shares), 15)))
    market = Step(
        "A module is market risk", any(row["module"] in market_modules for row in rows), "yes_no", "market_risk"
    )
    return _shares(shares, total, Step("Years since the oldest full calculation", max(ages), "years", "age"), market)


def _shares(shares: Sequence[Decimal], total: Decimal, *more: Step) -> Calculation:
    steps = [
        Step("Largest share of the Basic SCR", float(max(shares)), "rate", "largest_share"),
        Step("Sum of the shares", float(total), "rate", "total_share"),
        *more,
    ]
    rows = [(number, float(share)) for number, share in enumerate(shares, 1)]
    return Calculation(None, steps, Schedule([("Row", "count"), ("Share of the Basic SCR", "rate")], rows))


def _years_between(start: str, end: str) -> float:
    """The years between two dates. Each month counts as 31 days, so only an anniversary gives a whole number."""
    first, last = datetime.date.fromisoformat(start), datetime.date.fromisoformat(end)
    return last.year - first.year + ((last.month - first.month) * 31 + last.day - first.day) / (12 * 31)
