"""Checks that several calculators make of their tables."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput

if TYPE_CHECKING:
    import pandas as pd

# Shares that were each rounded for typing may miss their total by this much.
_ROUNDING = 0.0005


def consecutive(table: pd.DataFrame, column: str, argument: str) -> None:
    """No year may be missing between the first and the last, in whatever order the rows stand."""
    for (before, _), (after, row) in pairwise(sorted((int(year), row) for row, year in enumerate(table[column]))):
        if after > before + 1:
            cause = f"The {column} {before + 1} is missing before {after}."
            fix = "Add its row." if column == "age" else "Add its row, with zeros if it has nothing."
            raise BadInput(argument, cause, fix, row)


def sums_to_one(shares: Iterable[float], argument: str) -> None:
    values = list(shares)
    if abs(sum(values) - 1) > _ROUNDING:
        cause = f"The shares, down to this last row, sum to {sum(values):.2%} and not to 100%."
        raise BadInput(argument, cause, "Correct a share, or add the row that is missing.", len(values) - 1)
