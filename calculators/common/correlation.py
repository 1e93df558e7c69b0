"""Correlation matrices, given as pairs, and the sum of charges after diversification."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Money

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd
    from numpy.typing import NDArray

# An eigenvalue that is truly zero, as where two risks move as one, may be computed a little below it.
_NOISE = 1e-10


def matrix(table: pd.DataFrame, names: Sequence[str], argument: str, *, rounded: bool = False) -> NDArray[np.float64]:
    """The matrix, in the order of `names`, from the columns `first`, `second` and `correlation`.

    Each pair is needed once, in either order: one that is left out is unknown, not zero. The law's matrices for
    risk zones are `rounded` to quarters, and so need not be positive semi-definite.
    """
    import numpy as np

    place = {name: index for index, name in enumerate(names)}
    built = np.eye(len(names))
    rows: dict[tuple[int, int], int] = {}
    for row, (first, second, value) in enumerate(
        zip(table["first"], table["second"], table["correlation"], strict=True)
    ):
        for name in (first, second):
            if name not in place:
                cause = f"{name} is not among those to be combined: {', '.join(names)}."
                raise BadInput(argument, cause, "Correct the name, or remove the row.", row)
        if not -1 <= value <= 1:
            cause = f"The correlation of {first} and {second} is not between -1 and 1."
            raise BadInput(argument, cause, "Give it as a fraction, such as 0.25.", row)
        i, j = sorted((place[first], place[second]))
        if (i == j or (i, j) in rows) and value != built[i, j]:
            known = "is always 1" if i == j else f"is already given as {built[i, j]:g}"
            cause = f"The correlation of {first} and {second} {known}, but here it is {value:g}."
            raise BadInput(argument, cause, "Correct the row, or remove it.", row)
        built[i, j] = built[j, i] = value
        rows.setdefault((i, j), row)
    if gaps := [f"{names[i]} and {names[j]}" for i, j in combinations(range(len(names)), 2) if (i, j) not in rows]:
        cause = f"The correlation of {gaps[0]} is missing." + (f" So are: {'; '.join(gaps[1:])}." if gaps[1:] else "")
        raise BadInput(argument, cause, "Add a row for each pair, with 0 if they are uncorrelated.")
    if rounded:
        return built
    for size in range(3, len(names) + 1):
        if np.linalg.eigvalsh(built[:size, :size])[0] < -_NOISE:
            cause = (
                f"The correlations among {', '.join(names[:size])} can't all be true at once: "
                "their matrix is not positive semi-definite."
            )
            fix = f"Check this row and the other pairs, first those with {names[size - 1]}."
            raise BadInput(argument, cause, fix, max(rows[i, size - 1] for i in range(size - 1)))
    return built


def aggregate(charges: Iterable[Money], matrix: Iterable[Iterable[float]]) -> Money:
    """The square root of the sum, over every pair, of the two charges times their correlation."""
    amounts = list(charges)
    variance = math.fsum(
        first * correlation * second
        for first, row in zip(amounts, matrix, strict=True)
        for second, correlation in zip(amounts, row, strict=True)
    )
    return math.sqrt(max(variance, 0.0))


def aggregate_alike(charges: Sequence[Money], correlation: float) -> Money:
    """`aggregate`, where every pair of charges has the same correlation.

    >>> aggregate_alike([300, 200], 0.25)
    400.0
    """
    places = range(len(charges))
    return aggregate(charges, [[1.0 if first == second else correlation for second in places] for first in places])
