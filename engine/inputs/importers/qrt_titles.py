"""What the text around a template says of its unit, currency and date."""

from __future__ import annotations

import contextlib
import datetime
import re
from collections.abc import Iterable, Iterator

from proportia.engine.inputs.readers.grids import Grid
from proportia.engine.model.spellings import Conventions, Unreadable, squeezed

_CODES = "EUR|GBP|USD|CHF|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|JPY|ZAR"
_SIGNS = {"€": "EUR", "£": "GBP"}
_MONEY = rf"(?:[€£$]|{_CODES})"
_UNITS = {
    "millions": rf"millions?|miljoen(en)?|milioni|millones|mio|mln|{_MONEY} ?mn?|m{_MONEY}|x ?1[., ]?000[., ]?000",
    "thousands": r"thousands?|duizend(en)?|tausend|tsd|milliers|migliaia|miles de|milhares|tys|tusen(tal)?|tusinde"
    rf"|{_MONEY} ?(k|['’]?000s?)|[kt]{_MONEY}|['’]000s?|000['’]?s|x ?({_MONEY} ?)?1[., ]?000",
}
# After a figure, as in “3 million”, the word is no unit of the file.
_UNIT = re.compile(
    r"(?<![\w.,])(?<!\d )(?:" + "|".join(f"(?P<{name}>{it})" for name, it in _UNITS.items()) + r")(?!\w|[., ]\d{3})",
    re.IGNORECASE,
)
_CURRENCY = re.compile(rf"[€£]|\b[kKTM]?({_CODES})(?![A-Za-z])")
_DATED = re.compile(r"\b(?:as (?:at|of)|per|ended|(?:reporting|reference|valuation) date)\b:? ?(.*)", re.IGNORECASE)


def units(grids: Iterable[Grid]) -> dict[str, str]:
    """Each unit that any cell names, with the first such cell."""
    named: dict[str, str] = {}
    for grid in grids:
        for row, column, text in _texts(grid, len(grid.rows)):
            if found := _UNIT.search(text):
                named.setdefault(str(found.lastgroup), grid.place(row, column))
    return named


def currencies(grid: Grid, above: int) -> Iterator[str]:
    for *_, text in _texts(grid, above):
        yield from (found[1] or _SIGNS[found[0]] for found in _CURRENCY.finditer(text))


def dates(grid: Grid, above: int, conventions: Conventions) -> Iterator[str]:
    """Only those that words such as “as at” bring in, since a title may also carry the day of its printing."""
    for row, column, text in _texts(grid, above):
        if found := _DATED.search(text):
            beside = grid.cell(row, column + 1)
            if isinstance(beside, datetime.date) and not found[1]:
                yield beside.isoformat()[:10]
                continue
            words = re.split(r"[ ,;()]+", found[1] or str(beside))
            with contextlib.suppress(Unreadable):
                read = (conventions.date(" ".join(words[:count])) for count in (1, 3))
                yield from [date.isoformat() for date in read if date][:1]


def _texts(grid: Grid, above: int) -> Iterator[tuple[int, int, str]]:
    cells = Grid(grid.name, grid.rows[:above]).cells()
    return ((row, column, squeezed(cell[:200])) for row, column, cell in cells if isinstance(cell, str))
