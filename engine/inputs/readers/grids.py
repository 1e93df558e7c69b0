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
from typing import Any

from proportia.engine.inputs.readers.text_files import MEGABYTE, decode
from proportia.engine.model.errors import InputError, refusal
from proportia.engine.model.spellings import Unreadable, folded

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


def read_sheets(content: bytes, file: str, wanted: Callable[[str], bool] = bool) -> list[Grid]:
    """The wanted sheets' values. A cell with an error, or a formula that has no result, holds an `Unreadable`."""
    from openpyxl import load_workbook

    open_zip(content, file)
    try:
        with warnings.catch_warnings(action="ignore"):
            books = [load_workbook(io.BytesIO(content), read_only=True, data_only=it) for it in (False, True)]
            grids, budget = [], MOST_CELLS
            for sheet in filter(lambda sheet: wanted(sheet.title), books[0].worksheets):
                grids.append(_sheet(sheet, books[1][sheet.title], file, budget))
                budget -= sum(map(len, grids[-1].rows))
            return grids
    except InputError:
        raise
    except Exception:  # A damaged file fails in the zip, XML or cell reader, each with errors of its own.
        raise damaged(file) from None


def _sheet(typed: Any, stored: Any, file: str, budget: int) -> Grid:
    rows: list[list[Any]] = []
    formulas: dict[int, list[int]] = {}
    typed.reset_dimensions()
    for number, row in enumerate(typed.iter_rows()):
        values = [_error(cell.value) if cell.data_type == "e" else cell.value for cell in row]
        budget -= len(values)
        while values and values[-1] is None:
            values.pop()
        if budget < 0 or (values and number >= MOST_ROWS) or number > 2**20:
            cause = f"The workbook has more than {MOST_ROWS:,} rows on a sheet, or more than {MOST_CELLS:,} cells."
            raise refusal(file, cause, _TOO_LONG, typed.title)
        if values:
            rows += [*([] for _ in range(number - len(rows))), values]
        if columns := [column for column, cell in enumerate(row) if cell.data_type == "f"]:
            formulas[number] = columns
    stored.reset_dimensions()
    for number, row in enumerate(stored.iter_rows(max_row=max(formulas) + 1) if formulas else ()):
        for column in formulas.get(number, ()):
            rows[number][column] = _result(row[column])
    return Grid(typed.title, list(rows))


def _error(code: object) -> Unreadable:
    return Unreadable(f"The cell shows the error {code}.", "Repair its formula, or type the value.")


def _result(cell: Any) -> Any:
    if cell.data_type == "e":
        return _error(cell.value)
    if cell.value is None and cell.data_type == "n":
        fix = "Open the workbook in Excel or LibreOffice and save it, or type the value."
        return Unreadable("The cell has a formula whose result was never stored.", fix)
    return cell.value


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
    """A comma may be a decimal mark or part of a label, so any other separator that most lines have wins."""
    lines = [line for line in text[:MEGABYTE].splitlines() if line.strip()][:200]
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
