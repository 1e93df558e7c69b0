"""Finds a row of a table that is the total of others, wherever it stands and whatever it is called."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from proportia.engine.model.spellings import TOTAL_WORDS, folded, is_total

# The words that plain ASCII can hold, without those that hold another: whoever finds `total` needn't seek `totale`.
_STEMS = [it.encode() for it in TOTAL_WORDS if it.isascii() and sum(other in it for other in TOTAL_WORDS) == 1]
_DIRECTIONS = (True, True), (True, False), (False, True)  # Whether a total sums the rows above, and those below.
_ROUNDING = 1e-4
_MOST_SUSPECTS = 20
_SAMPLE = 200  # How many rows show what the table's own rows look like.
_BEYOND_CHANCE = 5  # So many rows, or an amount with so many telling digits, don't add up to another row by accident.


def named_total(cells: pd.DataFrame, body: bytes) -> int | None:
    """The first line with a cell that says “Total” and no more. `body` is their text, which is quicker to search."""
    columns = [cells[name] for name in cells if cells[name].dtype.kind not in "iuf"]
    if len(cells) < 2 or not columns:
        return None
    text = body.translate(None, b"0123456789.").lower()  # Most of a table is figures, and no word has any.
    if text.isascii() and not any(word in text for word in _STEMS):
        return None
    found = [it.index[it.isin([cell for cell in it.dropna().unique() if is_total(cell)])] for it in columns]
    return min((int(lines[0]) for lines in found if len(lines)), default=None)


def summed_total(amounts: pd.DataFrame, cells: pd.DataFrame) -> int | None:
    """The first line whose `amounts` are the sums of others. `cells` are all the columns, as they were written.

    Policies of 100, 200 and 300 add up too. So the row must also look unlike the others, or match beyond chance.
    """
    if len(amounts) < 2 or amounts.empty:
        return None
    for place, summed in _suspects(amounts):
        others = cells.loc[amounts.index[summed][:_SAMPLE].difference(amounts.index[place : place + 1])]
        row, count = cells.loc[amounts.index[place]], len(range(len(amounts))[summed]) - 1
        figures = amounts.iloc[place].to_numpy("float64", na_value=0)
        digits = max(len(f"{abs(it):.2f}".replace(".", "").strip("0")) for it in figures)
        whole = count == len(amounts) - 1 and max(count, digits) >= _BEYOND_CHANCE
        if _says_total(row, others) or (count > 1 and (whole or _stands_out(row, others))):
            return int(amounts.index[place])
    return None


def _suspects(amounts: pd.DataFrame) -> Iterator[tuple[int, slice]]:
    """Each row that is the sum of all the rest, of all above or of all below; and the rows of that sum, with itself.

    Of a table with subtotals, this finds the first or the last.
    """
    matches, some = np.ones((3, len(amounts)), dtype=bool), np.zeros(len(amounts), dtype=bool)
    for name in amounts:
        figures = amounts[name].to_numpy("float64", na_value=np.nan)
        blank = np.isnan(figures)
        filled = np.where(blank, 0, figures) if blank.any() else figures
        running = filled.cumsum()
        near = np.flatnonzero(_could_match(filled, running))
        own, so_far = filled[near], running[near]
        for found, (upwards, downwards) in zip(matches, _DIRECTIONS, strict=True):
            sums = (so_far - own if upwards else 0) + (running[-1] - so_far if downwards else 0)
            fitting = blank.copy()
            fitting[near] |= np.abs(sums - own) <= np.maximum(_ROUNDING * np.abs(own), 0.01)
            found &= fitting
        if not matches.any():  # As a rule the first column settles it.
            return
        some |= (filled > 0.01) | (filled < -0.01)
    for found, (upwards, downwards) in zip(matches, _DIRECTIONS, strict=True):
        for place in np.flatnonzero(found & some)[:_MOST_SUSPECTS].tolist():
            yield place, slice(None if upwards else place, None if downwards else place + 1)


def _could_match(figures: NDArray[np.float64], running: NDArray[np.float64]) -> NDArray[np.bool_]:
    """A total and its rows come to about twice the largest figure at most, which rules out most of a long table."""
    reach, whole = 2.01 * max(figures.max(), -figures.min()) + 0.01, running[-1]
    from_top = (running >= -reach) & (running <= reach)
    to_foot = (running >= whole - reach) & (running <= whole + reach)
    return np.asarray(from_top | to_foot | (abs(whole) <= reach))


def _says_total(row: pd.Series[Any], others: pd.DataFrame) -> bool:
    """“Total policies” does, unless the other rows are called “Total disability” or the like as well."""

    def says(cell: object) -> bool:
        words = re.findall(r"\w+", folded(cell)) if isinstance(cell, str) else ()
        return any(is_total(word) or word in ("all", "overall", "combined") for word in words)

    return any(says(cell) and not all(map(says, others[name])) for name, cell in row.items())


def _stands_out(row: pd.Series[Any], others: pd.DataFrame) -> bool:
    """Whether in some column the other rows are all filled and this one isn't, or all numbered and this one isn't."""
    columns = ((cell, others[name]) for name, cell in row.items() if others[name].notna().all())
    return any(pd.isna(cell) or (_is_numbered(rest) and not _is_numbered([cell])) for cell, rest in columns)


def _is_numbered(cells: Iterable[object]) -> bool:
    return all(re.search(r"\d", str(cell)) for cell in cells)
