"""Lays tables and lists out as grids of text that fit the width of the page."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from proportia.engine.model.assessment import Column, Figure, Scalar, Share, Table
from proportia.engine.model.figures import money, plain, show, to_cents
from proportia.reports.common.wording import shorten, true_minus

_LINE = 104  # Digits that fit across the page.
_PADDING = 3
_BRIEF = 22
_WORDS = ("text", "date", "yes_no", "choice")
_CROSSED = (["origin", "development"], ["first", "second"], ["risk", "year"])
_MOST_ITEMS = 40
_SHORTEST_BLOCK, _MOST_BLOCKS = 10, 4
_CALENDAR = ("year", "origin", "development")


@dataclass(frozen=True)
class Strip:
    """One column, ready to print."""

    heading: str
    cells: Sequence[str]
    numeric: bool
    opens: bool = False  # It starts a further block of a table that is folded.

    @cached_property
    def brief(self) -> bool:
        """Whether every cell is short enough to be kept on one line."""
        return all(shorten(cell, _BRIEF) == cell for cell in self.cells)

    @property
    def width(self) -> int:
        """Figures never wrap; words do."""
        cell = max(map(len, self.cells), default=0)
        word = max(map(len, self.heading.split()), default=0)
        return max(cell if self.numeric else min(cell, _BRIEF), word) + _PADDING


def has_cents(amounts: Iterable[object]) -> bool:
    """Whether a column must show cents throughout, so that its digits line up."""
    return any(to_cents(amount) % 100 for amount in amounts if isinstance(amount, float))


def has_groups(shares: Iterable[Share]) -> bool:
    """Whether a column of groups would say more than the segments do."""
    return any(share.group not in (None, share.segment) for share in shares)


def total(shares: Iterable[Share]) -> float:
    return sum(to_cents(share.amount) for share in shares) / 100


def grids(table: Table, currency: str) -> list[list[Strip]]:
    """The table in as many parts as its width needs, each led by the first column. Blank columns are left out."""
    table = _crosswise(table, currency)
    filled = ((column, [row[place] for row in table.rows]) for place, column in enumerate(table.columns))
    first, *rest = (
        _strip(column, cells, currency)
        for place, (column, cells) in enumerate(filled)
        if not place or any(cell is not None for cell in cells)
    )
    parts = [[first]]
    for strip in rest:
        if len(parts[-1]) > 1 and sum(each.width for each in parts[-1]) + strip.width > _LINE:
            parts.append([first])
        parts[-1].append(strip)
    return [_folded(parts[0])] if len(parts) == 1 else parts


def _folded(strips: list[Strip]) -> list[Strip]:
    """A long and narrow table, such as one of death rates, in several blocks side by side."""
    count = len(strips[0].cells)
    blocks = min(_LINE // sum(it.width + 1 for it in strips), count // _SHORTEST_BLOCK, _MOST_BLOCKS)
    if blocks < 2 or not all(it.numeric for it in strips):
        return strips
    height, folded = -(-count // blocks), []
    for start in range(0, count, height):
        for strip in strips:
            cells = [*strip.cells[start : start + height], *[""] * (start + height - count)]
            folded.append(replace(strip, cells=cells, opens=start > 0 and strip is strips[0]))
    return folded


def opening(table: Table) -> Table:
    """The first rows of a long schedule."""
    shortened = {"rows": table.rows[:_SHORTEST_BLOCK], "row_count": _SHORTEST_BLOCK}
    return table.model_copy(update=shortened) if len(table.rows) > 2 * _SHORTEST_BLOCK else table


def _crosswise(table: Table, currency: str) -> Table:
    """A triangle or a matrix of correlations, which is stored as a list of its cells, in its usual shape."""
    if [column.name for column in table.columns[:2]] not in _CROSSED or len(table.columns) != 3:
        return table
    cells, (down, across, value) = {(row[0], row[1]): row[2] for row in table.rows}, table.columns
    rows, heads = (list(dict.fromkeys(key[side] for key in cells)) for side in (0, 1))
    if down.name == "first":  # Each pair is stored once, in either order.
        rows = heads = list(dict.fromkeys(name for pair in cells for name in pair))
        cells = {(name, name): 1.0 for name in rows} | {(b, a): cell for (a, b), cell in cells.items()} | cells
        down = down.model_copy(update={"label": value.label})
    for column, keys in ((down, rows), (across, heads)):
        if column.unit == "count":
            keys.sort(key=lambda key: float(key or 0))
    about = f" ({value.label.lower()} in {currency}, by {across.label.lower()})" if value.unit == "money" else ""
    columns = [down.model_copy(update={"label": down.label + about})]
    columns += [Column(name="cell", label=str(head), unit="number" if about else value.unit) for head in heads]
    crossed = tuple((row, *(cells.get((row, head)) for head in heads)) for row in rows)
    return Table(columns=tuple(columns), rows=crossed, row_count=len(rows))


def series(figure: Figure) -> list[list[tuple[int | None, str]]]:
    """A list as lines of (year or position, value), with the last line padded to the same length."""
    values = figure.value[:_MOST_ITEMS] if isinstance(figure.value, tuple) else ()
    cells: list[tuple[int | None, str]] = list(enumerate(_cells(values, figure.unit), figure.first_index))
    widest = max((len(text) for _, text in cells), default=0)
    across = max(1, min(10, (_LINE - 10) // (widest + _PADDING)))
    cells += [(None, "")] * (-len(cells) % across)
    return [cells[start : start + across] for start in range(0, len(cells), across)]


def _strip(column: Column, values: Sequence[Scalar], currency: str) -> Strip:
    heading = column.label + {"money": f" ({currency})", "years": " (years)"}.get(column.unit, "")
    heading = column.label if column.unit == "years" and "year" in column.label.lower() else heading
    is_calendar = column.unit == "count" and any(word in f"{column.name} {column.label}".lower() for word in _CALENDAR)
    cells = _cells(values, column.unit)
    if is_calendar:
        return Strip(heading, [cell.replace(",", "") for cell in cells], numeric=True)
    return Strip(heading, cells, column.unit not in _WORDS)


def _cells(values: Sequence[Scalar], unit: str) -> list[str]:
    # Beside thousands, cents are noise; the assessment and the workbook have them.
    cents = unit == "money" and has_cents(values) and all(abs(it) < 10_000 for it in values if isinstance(it, float))
    cells = [_cell(value, unit, cents) for value in values]
    return cells if unit in _WORDS else [true_minus(cell) for cell in _same_decimals(cells)]


def _cell(value: Scalar, unit: str, cents: bool) -> str:
    if value is None:
        return "–"
    if isinstance(value, bool | str) or unit not in ("money", "years"):
        return show(value, unit)
    return money(value, cents=cents) if unit == "money" else plain(value)


def _same_decimals(cells: list[str]) -> list[str]:
    """Pad with zeros, so that the decimal points stand under each other."""
    places = max((len(cell.removesuffix("%").partition(".")[2]) for cell in cells), default=0)

    def padded(cell: str) -> str:
        number = cell.removesuffix("%")
        whole, _, decimals = number.partition(".")
        if not places or not whole.lstrip("-").replace(",", "").isdigit():
            return cell
        return f"{whole}.{decimals:0<{places}}{cell[len(number) :]}"

    return [padded(cell) for cell in cells]
