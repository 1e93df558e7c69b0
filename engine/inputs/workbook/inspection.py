"""What can be told of a workbook without reading it as a submission."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from proportia.engine.inputs.readers.grids import is_packed, read_sheets
from proportia.engine.inputs.workbook import layout
from proportia.engine.inputs.workbook.damage import TOTAL_ROW
from proportia.engine.model.errors import Problem
from proportia.engine.model.spellings import Unreadable, folded

_PLACE = re.compile(r"(?P<sheet>[^!]+)(![A-Z]{1,3}|, row )(?P<row>\d+)")


def is_submission(name: str, content: bytes) -> bool:
    """As against a file to import from."""
    if name.lower().endswith((".yaml", ".yml", ".json")):
        return True
    own = folded(layout.UNDERTAKING.name)
    return (
        name.lower().endswith(".xlsx")
        and is_packed(content)
        and bool(read_sheets(content, name, lambda it: folded(it) == own))
    )


def cells_at_fault(path: Path, problems: Iterable[Problem]) -> tuple[dict[str, str], dict[str, list[str]]]:
    """What can be corrected from outside: each cell with what it holds, and each total row with its cells."""
    own = [it for it in problems if it.file == str(path) and path.suffix.lower() == ".xlsx"]
    places = {it.place: found for it in own if (found := _PLACE.fullmatch(it.place))}
    sheets = {found["sheet"] for found in places.values()}
    grids = read_sheets(path.read_bytes(), path.name, sheets.__contains__) if places else []
    held = {grid.place(row, column): cell for grid in grids for row, column, cell in grid.cells()}
    totals = {
        it.place: [cell for cell in held if re.fullmatch(rf"{re.escape(at['sheet'])}![A-Z]+{at['row']}", cell)]
        for it in own
        if it.cause == TOTAL_ROW and (at := places.get(it.place))
    }
    cells = (place for place in places if "!" in place and place not in totals)
    return {it: "#ERROR" if isinstance(cell := held.get(it, ""), Unreadable) else str(cell) for it in cells}, totals
