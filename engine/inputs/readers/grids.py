"""The cells of a workbook or a CSV file, read within bounds, and the header among them."""

from __future__ import annotations

import csv
import difflib
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from proportia.engine.inputs.readers.text_files import MEGABYTE, decode
from proportia.engine.model.errors import InputError, refusal
from proportia.engine.model.spellings import folded

if TYPE_CHECKING:
    from proportia.engine.inputs.readers.sheet_cells import SheetCells

MOST_UNPACKED = 200 * MEGABYTE
MOST_ROWS = 100_000
MOST_CELLS = 5_000_000
SEPARATORS = ",;\t|"
HEADER_WITHIN = 30  # A title may push the header down this far.

_OLD_CONTAINER = bytes.fromhex("d0cf11e0a1b11ae1")
_TOO_LONG = "Move long tables to CSV files of their own, and delete unused rows and columns."


@dataclass(frozen=True)
class Grid:
    """One sheet, or with no name a CSV file. Rows and columns count from 0."""

    name: str
    rows: list[Sequence[Any]]
    formulas: frozenset[tuple[int, int]] = frozenset()  # The row and column of each cell that has one.
    merged: tuple[tuple[range, range], ...] = ()  # The rows and columns of each block of merged cells.

    def cell(self, row: int, column: int) -> Any:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else None

    def place(self, row: int, column: int) -> str:
        letters, rest = "", column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(65 + letter) + letters
        return f"{self.name}{'!' * bool(self.name)}{letters}{row + 1}"

    def cells(self) -> Iterator[tuple[int, int, Any]]:
        for number, row in enumerate(self.rows):
            yield from ((number, column, cell) for column, cell in enumerate(row) if cell not in (None, ""))


def is_packed(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_CONTAINER))


def open_zip(content: bytes, file: str) -> zipfile.ZipFile:
    """An archive that is known not to unpack to more than the limit."""
    if content.startswith(_OLD_CONTAINER):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise refusal(file, "The workbook is locked with a password.", "Save a copy without the password.")
        raise refusal(file, "The workbook is in Excel's old format.", "Open it, and save it as .xlsx.")
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        raise damaged(file) from None
    if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED:
        raise refusal(file, f"The file unpacks to more than {MOST_UNPACKED // MEGABYTE} MB.", _TOO_LONG)
    return archive


def damaged(file: str) -> InputError:
    return refusal(file, "This is not an .xlsx workbook, or it is damaged.", "Open it in Excel, and save it as .xlsx.")


def read_sheets(content: bytes, file: str, wanted: Callable[[str], bool] = bool, others: int = 0) -> list[Grid]:
    """The wanted sheets' values, and of each other sheet its first rows, as many as `others`.

    A cell with an error, or a formula that has no result, holds an `Unreadable`.
    """
    from proportia.engine.inputs.readers.sheet_cells import sheets_in

    open_zip(content, file)
    try:
        with warnings.catch_warnings(action="ignore"):
            grids, budget = [], MOST_CELLS
            for sheet in sheets_in(content):
                if (whole := wanted(sheet.title)) or others:
                    grids.append(_grid(sheet, file, budget, None if whole else others))
                    budget -= sum(map(len, grids[-1].rows))
            return grids
    except InputError:
        raise
    except Exception:  # A damaged file fails in the zip, XML or cell reader, each with errors of its own.
        raise damaged(file) from None


def _grid(sheet: SheetCells, file: str, budget: int, most: int | None) -> Grid:
    rows: list[Any] = []
    for row, column, value in sheet.values(most):
        budget -= max(column + 1 - (len(rows[row]) if row < len(rows) else 0), 0)
        if budget < 0 or row >= MOST_ROWS:
            cause = f"The workbook has more than {MOST_ROWS:,} rows on a sheet, or more than {MOST_CELLS:,} cells."
            raise refusal(file, cause, _TOO_LONG, sheet.title)
        rows += [[] for _ in range(len(rows), row + 1)]
        rows[row] += [None] * (column + 1 - len(rows[row]))
        rows[row][column] = value
    return Grid(sheet.title, rows, frozenset(sheet.formulas), tuple(sheet.merged))


def read_grids(content: bytes, file: str) -> list[Grid]:
    """Every sheet of a workbook, or the one grid of a CSV file with whichever separator gives it most cells."""
    if is_packed(content):
        return read_sheets(content, file)
    text = decode(content, file)
    if text.count("\n") > MOST_ROWS or max(map(text.count, SEPARATORS)) > MOST_CELLS:
        raise refusal(file, f"The file has more than {MOST_ROWS:,} rows or {MOST_CELLS:,} cells.", "Shorten it.")
    try:
        return [Grid("", list(csv.reader(io.StringIO(text, newline=""), delimiter=_separator(text))))]
    except csv.Error as error:
        raise refusal(file, f"The table can't be read: {error}.", "Save it again as CSV.") from None


def _separator(text: str) -> str:
    """A comma may be a decimal mark or part of a label, so any other separator that most lines have wins.

    A line with no separator at all, such as a title, has no say.
    """
    lines = [line for line in text[:MEGABYTE].splitlines() if any(it in line for it in SEPARATORS)][:200]
    return next((it for it in SEPARATORS[1:] if 2 * sum(it in line for line in lines) > len(lines)), ",")


@dataclass(frozen=True)
class Header:
    row: int
    columns: dict[str, int]
    faults: list[tuple[int, str, str]]  # A column, the cause and the fix.


def find_header(rows: Sequence[Sequence[Any]], labels: Mapping[str, str]) -> Header:
    """The early row that names most of these columns, by key or by label. Other columns are the user's own."""
    names = {folded(key): key for key in labels} | {folded(label): key for key, label in labels.items()}
    heads = [[folded(cell) if isinstance(cell, str) else "" for cell in row] for row in rows[:HEADER_WITHIN]] or [[]]
    row = max(range(len(heads)), key=lambda number: len({names[it] for it in heads[number] if it in names}))
    columns: dict[str, int] = {}
    faults = []
    for column, name in enumerate(heads[row]):
        if name in names and columns.setdefault(names[name], column) != column:
            faults.append((column, f"The column '{name}' is repeated.", "Keep one."))
    absent = [name for name, key in names.items() if key not in columns]
    for column, name in enumerate(heads[row]):
        # Passed over as an extra column, one that is misspelt or has a unit added would silently lose its figures.
        within = [it for it in absent if re.search(rf"(?<!\w){re.escape(it)}(?!\w)", name)]
        if name not in names and (close := difflib.get_close_matches(name, absent, n=1, cutoff=0.85) or within):
            fix = f"Did you mean '{close[0]}'? Then call it just that. If not, give it a name that is less alike."
            faults.append((column, f"There is no column '{name[:40]}'.", fix))
    return Header(row, columns, faults)
