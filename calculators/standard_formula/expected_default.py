"""The expected loss from a reinsurer's default over the whole run-off (Regulation 2015/35, Art 42)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Lacking,
    Money,
    NoResult,
    Rate,
    Schedule,
    calculator,
)
from proportia.calculators.common.curves import discount_factors
from proportia.calculators.standard_formula.counterparties import key_of
from proportia.calculators.standard_formula.filing import agrees, records

if TYPE_CHECKING:
    from pandas import DataFrame

_FLOWS = {"recoverable_flows": ("reinsurer", "due", "amount", "pd?")}


def _years_of(name: str, recoverable_flows: DataFrame) -> list[Mapping[str, Any]]:
    """One reinsurer's rows from year 1, with none missing."""
    own = [(row["due"], index, row) for index, row in enumerate(records(recoverable_flows)) if _is(row, name)]
    for expected, (year, index, _) in enumerate(sorted(own, key=lambda it: it[:2]), 1):
        if year != expected:
            cause = f"The rows of {name} should have year {expected} here, and have year {year}."
            raise BadInput("recoverable_flows", cause, "Give each year once, with 0 if nothing is due.", index)
    if not own:
        raise NoResult(f"The expected recoveries have no row for {name}.")
    return [row for _, _, row in sorted(own, key=lambda it: it[:2])]


def _is(row: Mapping[str, Any], name: str) -> bool:
    return key_of(row["reinsurer"]) == key_of(name)


def _present_values(years: Sequence[Mapping[str, Any]], spot_rates: Sequence[Rate]) -> list[Money]:
    return [row["amount"] * v for row, v in zip(years, discount_factors(spot_rates, len(years))[1:], strict=True)]


@calculator(columns=_FLOWS)
def over_run_off(
    recoverable_flows: DataFrame,
    spot_rates: Sequence[Rate],
    name: str,
    recoverables: Money,
    pd: Rate,
    lgd: Rate | None = None,
    *,
    least_loss_rate: Rate,
) -> Calculation:
    """Each recovery is lost in part if the reinsurer has defaulted by the end of its year."""
    years = _years_of(name, recoverable_flows)
    values = _present_values(years, spot_rates)
    rows, surviving = [], 1.0
    for row, value in zip(years, values, strict=True):
        surviving *= 1 - (pd if row["pd"] is None else row["pd"])
        rows.append((row["due"], value, 1 - surviving))
    reservations = []
    if not agrees(total := math.fsum(values), recoverables):
        reservations.append(f"The recoveries are worth {total:,.0f}, but the recoverables are {recoverables:,.0f}.")
    if any(row["pd"] is None for row in years[1:]):
        reservations.append("Not every year has its own probability of default, so this can't show that it may rise.")
    lost = math.fsum(value * defaulted for _, value, defaulted in rows)
    return Calculation(
        -max((least_loss_rate if lgd is None else lgd) * lost, 0.0),
        schedule=Schedule([("Year", "count"), ("Present value", "money"), ("Defaulted by then", "rate")], rows),
        reservations=reservations,
    )


@calculator(columns=_FLOWS, outputs=("reinsurers",))
def by_reinsurer(recoverable_flows: DataFrame, spot_rates: Sequence[Rate]) -> Calculation:
    """Each reinsurer's recoverables, their modified duration and its probability of default in the first year."""
    reinsurers = []
    for name in {key_of(name): name for name in recoverable_flows["reinsurer"]}.values():
        years = _years_of(name, recoverable_flows)
        if years[0]["pd"] is None:
            raise Lacking("recoverable_flows.pd")
        values = _present_values(years, spot_rates)
        slope = math.fsum(year * each / (1 + spot_rates[year - 1]) for year, each in enumerate(values, 1))
        duration = slope / value if (value := math.fsum(values)) else 0.0
        reinsurers.append({"name": name, "recoverables": value, "duration": duration, "pd": years[0]["pd"]})
    return Calculation(None, data={"reinsurers": reinsurers})
