"""Projects a book of model points once, in blocks, and keeps the totals for all who ask for the same book."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Money
from proportia.calculators.common import progress

if TYPE_CHECKING:
    from proportia.calculators.life.model_points import Array, Book, Stresses

# So many points fit the processor's cache with all their years, and memory does not grow with the book.
BLOCK = 2048
# The projections that are kept hold at most this many points between them, beside the latest.
_POINTS_KEPT = 4_000_000
_BOOKS_KEPT = 256


@dataclass(frozen=True)
class Projection:
    """`totals` are by year from 0, under the names of totals.py. `values` is each point's best estimate today."""

    years: int
    totals: Mapping[str, Array]
    values: Array

    def by_year(self, name: str) -> list[float]:
        """Zeros where no point has that cash flow or bears that risk."""
        return self.totals[name].tolist() if name in self.totals else [0.0] * self.years

    def today(self, name: str) -> float:
        return self.by_year(name)[0]

    @property
    def best_estimate(self) -> Money:
        return self.today("best_estimate")


_kept: dict[tuple[bytes, Stresses | None], Projection] = {}
_lock = threading.Lock()


def project(book: Book, stresses: Stresses | None = None) -> Projection:
    """The cash flows and the best estimate's run-off; with `stresses`, also each charge at each future date."""
    key = (book.digest, stresses)
    with _lock:
        found = _kept.get(key) or next((_kept[it] for it in _kept if it[0] == key[0] and not stresses), None)
    if found:
        return found
    projection = _afresh(book, stresses)
    with _lock:
        while _kept and (len(_kept) >= _BOOKS_KEPT or sum(len(it.values) for it in _kept.values()) > _POINTS_KEPT):
            del _kept[next(iter(_kept))]
        _kept[key] = projection
    return projection


def forget() -> None:
    with _lock:
        _kept.clear()


def _afresh(book: Book, stresses: Stresses | None) -> Projection:
    import numpy as np

    from proportia.calculators.life.recursion import Block
    from proportia.calculators.life.totals import Tally

    # Points of like term share a block, which is as long as its longest. Those with two states stay together.
    order = np.lexsort((book.points["term"].astype(np.int16), book.points["disability_benefit"] > 0))
    totals: dict[str, Array] = {}
    values = np.empty(len(order))
    for start in range(0, len(order), BLOCK):
        progress.report("Projecting model points", start, len(order))
        rows = order[start : start + BLOCK]
        tally = Tally(book, Block(book, rows))
        values[rows] = tally.value[0]
        for name, amounts in (*tally.cash_flows(), *(tally.under_stress(stresses) if stresses else ())):
            totals.setdefault(name, np.zeros(book.years))[: len(amounts)] += amounts
    progress.report("Projecting model points", len(order), len(order))
    return Projection(book.years, totals, values)
