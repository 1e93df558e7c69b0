"""Edits that would leave a workbook readable and silently change what it says."""

from __future__ import annotations

import contextlib
import itertools
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from proportia.engine.inputs.readers.grids import Grid, Header, find_header, read_sheets
from proportia.engine.inputs.readers.values import is_blank, read_value
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.model.spellings import Conventions, Unreadable, folded, is_total
from proportia.engine.rulebook.dictionary import BUILT_IN

TOTAL_ROW = "This looks like a total row, which would count twice."


class SegmentRow(NamedTuple):
    name: Any
    business: Any
    best_estimate: Any


def total_rows(rows: Sequence[SegmentRow], conventions: Conventions) -> set[int]:
    """By position. A product may be called “Total disability”, so such a name counts only where the figures add up."""
    amounts, found = [_amount(row.best_estimate, conventions) for row in rows], set[int]()
    for number, row in enumerate(rows):
        words = re.findall(r"\w+", folded(row.name or "total")) or [""]
        if (is_total(row.name) and len(rows) > 2) or (is_total(words[0]) and row.business is None and len(rows) > 1):
            found.add(number)
        elif amounts[number] and any(is_total(word) or word in ("all", "overall", "combined") for word in words):
            others = [it for it in range(len(rows)) if it != number and it not in found]
            side = [it for it in others if folded(rows[it].business) == folded(row.business)]
            above = itertools.accumulate(amounts[it] for it in reversed(others) if it < number)
            sums = [*above, *(sum(amounts[it] for it in group) for group in (others, side))]
            found.update([number] * any(abs(it - amounts[number]) <= 1e-4 * abs(it) for it in sums))
    return found


def _amount(cell: Any, conventions: Conventions) -> float:
    with contextlib.suppress(Unreadable):
        return float(read_value(cell, BUILT_IN["gross_best_estimate"], 1, conventions) or 0)
    return 0


def renamed_columns(sheet: Sheet, grid: Grid, header: Header) -> Iterator[tuple[int, str, str]]:
    """A filled column of the user's own, while one that bears on verdicts is absent: the place, cause and fix."""
    absent = [sheet.columns[key].label for key in sheet.deciding if key not in header.columns]
    heads = grid.rows[header.row] if absent and not header.faults else ()
    for column in (it for it in range(len(heads)) if it not in header.columns.values()):
        if any(not is_blank(grid.cell(row, column)) for row in range(header.row + 1, len(grid.rows))):
            cause = f"The column {' or '.join(absent)} is missing, and this one would be passed over."
            yield column, cause, "Give it its name back. If it is your own, add the missing column beside it."


def renamed_sheets(
    content: bytes, file: str, titles: Collection[str], sheets: Mapping[str, Sheet]
) -> Iterator[tuple[str, Sheet]]:
    """Sheets that have the columns of an absent one, and its name within theirs."""
    present = set(map(folded, titles))
    suspects = {
        title: sheet
        for title in titles
        for name, sheet in sheets.items()
        if name not in present and folded(title) not in sheets and name in folded(title)
    }
    for grid in read_sheets(content, file, suspects.__contains__) if suspects else ():
        sheet = suspects[grid.name]
        header = find_header(grid.rows, {key: column.label for key, column in sheet.columns.items()})
        if 2 * len(header.columns) > len(sheet.columns) and next(iter(sheet.columns)) in header.columns:
            yield grid.name, sheet
