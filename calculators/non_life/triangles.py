"""Reads a cumulative triangle from a table with one row to a cell, and refuses one that isn't whole."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from proportia.calculators.calculation import BadInput, Money
from proportia.calculators.common.checks import consecutive

if TYPE_CHECKING:
    from pandas import DataFrame

# A development of this size or more is a calendar year. A smaller one is a number of years since the origin.
_FIRST_YEAR = 1900


class Triangle(NamedTuple):
    """Each origin's amounts from its first year on, oldest origin first. `first_lag` is None for calendar years."""

    paid: dict[int, list[Money]]
    first_lag: int | None


class _Cell(NamedTuple):
    development: int
    paid: Money
    row: int


def read_triangle(table: DataFrame, argument: str) -> Triangle:
    by_origin: dict[int, list[_Cell]] = defaultdict(list)
    for row, (origin, development, paid) in enumerate(
        zip(table["origin"], table["development"], table["paid"], strict=True)
    ):
        by_origin[int(origin)].append(_Cell(int(development), float(paid), row))
    cells = {origin: sorted(by_origin[origin]) for origin in sorted(by_origin)}
    first_lag = _first_lag([int(each) for each in table["development"]], argument)
    consecutive(table, "origin", argument)
    for origin, own in cells.items():
        _check_origin(origin, own, origin if first_lag is None else first_lag, argument)
    _check_diagonal(cells, argument)
    return Triangle({origin: [cell.paid for cell in own] for origin, own in cells.items()}, first_lag)


def _first_lag(developments: list[int], argument: str) -> int | None:
    fix = "Give calendar years throughout, or years since the origin counted from 0 or from 1. Months won't do."
    for row, development in enumerate(developments):
        if (development >= _FIRST_YEAR) != (developments[0] >= _FIRST_YEAR):
            cause = f"Development mixes calendar years and lags: {development} here, and {developments[0]} at the top."
            raise BadInput(argument, cause, fix, row)
    lowest = min(developments, default=_FIRST_YEAR)
    if 1 < lowest < _FIRST_YEAR:
        raise BadInput(argument, f"Development starts at {lowest}.", fix, developments.index(lowest))
    return lowest if lowest <= 1 else None


def _check_origin(origin: int, cells: list[_Cell], start: int, argument: str) -> None:
    for expected, cell in enumerate(cells, start):
        if cell.development < expected:
            cause = f"Development {cell.development} is before the origin {origin}, or is given twice."
            raise BadInput(argument, cause, "Correct the row, or delete it.", cell.row)
        if cell.development > expected:
            cause = f"Origin {origin} has no row for development {expected}."
            raise BadInput(argument, cause, "Add the row, with all that had been paid by then.", cell.row)
    for before, cell in pairwise(cells):
        if cell.paid == 0 and before.paid > 0:
            raise BadInput(
                argument,
                f"The cumulative amount for origin {origin} drops to zero at development {cell.development}.",
                "Repeat the last amount if nothing more was paid, or delete the row if it lies in the future. "
                "If all was truly recovered, use another method.",
                cell.row,
            )


def _check_diagonal(cells: dict[int, list[_Cell]], argument: str) -> None:
    """All origins end in one calendar year. One that stops short would be projected over years that are past."""
    ends = {origin: origin + len(own) - 1 for origin, own in cells.items()}
    for origin, end in ends.items():
        furthest = max(ends, key=lambda each: ends[each])
        if end < ends[furthest]:
            last = cells[origin][-1]
            raise BadInput(
                argument,
                f"Origin {origin} has no row for development {last.development + 1}: it stops in {end}, "
                f"and origin {furthest} runs to {ends[furthest]}.",
                "Take every origin up to the valuation date and no further. Repeat the amount if nothing was paid.",
                last.row,
            )
