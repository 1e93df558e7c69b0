"""A table in a CSV file beside the submission, checked a column at a time."""

from __future__ import annotations

import codecs
import csv
import io
import re
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import pandas as pd

from proportia.engine.inputs.readers.grids import HEADER_WITHIN, SEPARATORS, Header, find_header, is_packed
from proportia.engine.inputs.readers.text_files import decode
from proportia.engine.inputs.readers.totals import named_total, summed_total
from proportia.engine.inputs.readers.values import COMPARE, LARGEST, are_plain_texts, ranges, read_value
from proportia.engine.model.errors import InputError, Problem, refusal
from proportia.engine.model.spellings import Conventions, Unreadable
from proportia.engine.model.submission import SCALES
from proportia.engine.rulebook.schema import FactSpec, ValueSpec

MOST_ROWS = 5_000_000
_MOST_PROBLEMS = 20
_FIRST_ROWS = 2_000
_NUMERIC = ("money", "rate", "number", "years", "count")


@dataclass(frozen=True)
class _Layout:
    separator: str
    header: Header
    width: int
    top: list[list[str]]  # The rows down to the header.


def read_table(content: bytes, file: str, spec: FactSpec, scale: int, currency: str | None) -> pd.DataFrame:
    """The rows, with blanks as missing values. The index is the line in the file."""
    if is_packed(content):
        raise refusal(file, "This is a workbook, and a table's file is CSV.", "Save the sheet as CSV.")
    content = _as_utf8(content, file)
    if content.count(b"\n") > MOST_ROWS:
        raise refusal(file, f"The table has more than {MOST_ROWS:,} rows.", "Sum rows that are alike.")
    try:
        layout = _layout(content, file, spec)
        cells = _cells(content, file, spec, layout)
    except (ValueError, csv.Error) as error:
        cause = f"The table can't be read: {str(error).strip().rpartition('error: ')[2]}."
        raise refusal(file, cause, "Give each row as many cells as the header.") from None
    _check_unit(layout, cells, file, spec, scale)
    _refuse_total(file, named_total(cells, content.split(b"\n", len(layout.top))[-1]))
    names = list(layout.header.columns)
    rows = cells[list(layout.header.columns.values())].set_axis(names, axis="columns")
    texts = [name for name in names if rows[name].dtype.kind not in "iuf" and spec.columns[name].kind != "text"]
    figures = [name for name in texts if spec.columns[name].kind in _NUMERIC]
    plain, conventions = _plain_figures(rows[texts], figures, layout.separator == ",")
    conventions = replace(conventions, currency=currency, serial_dates=True)
    problems: list[Problem] = []
    for name in names:
        column = plain.get(name, rows[name])
        if not _is_sound(column, spec.columns[name], scale):
            column = _read_each(rows[name], spec.columns[name], scale, conventions, file, problems)
        rows[name] = column
    if not problems and rows[names[0]].isna().any():
        rows = rows.dropna(how="all")  # Rows of spaces, and rows with nothing but the user's own columns.
    if not problems:
        _refuse_total(file, summed_total(rows[[it for it in names if spec.columns[it].kind == "money"]], cells))
    if problems := problems or _key_faults(rows, file, spec):
        raise InputError(problems)
    return rows


def _as_utf8(content: bytes, file: str) -> bytes:
    """With one kind of line end. A large plain file is passed on without a copy."""
    if not content.isascii() or b"\0" in content:
        content = decode(content, file).encode().removeprefix(codecs.BOM_UTF8)
    return content.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in content else content


def _lines(content: bytes, separator: str) -> Any:
    return csv.reader(io.TextIOWrapper(io.BytesIO(content), "utf-8", newline=""), delimiter=separator)


def _layout(content: bytes, file: str, spec: FactSpec) -> _Layout:
    labels = {name: column.label for name, column in spec.columns.items()}
    layouts = []
    for separator in SEPARATORS:
        top = list(islice(_lines(content, separator), HEADER_WITHIN)) or [[]]
        header = find_header(top, labels)
        layouts.append(_Layout(separator, header, len(top[header.row]), top[: header.row + 1]))
    layout = max(layouts, key=lambda it: len(it.header.columns))
    place = f"line {layout.header.row + 1}"
    if layout.header.faults:
        raise InputError(Problem(file, place, cause, fix) for _, cause, fix in layout.header.faults)
    if not layout.header.columns:
        raise refusal(file, "No line names the columns.", f"The columns are: {', '.join(spec.columns)}.", place)
    return layout


def _cells(content: bytes, file: str, spec: FactSpec, layout: _Layout) -> pd.DataFrame:
    columns = layout.header.columns
    numeric = [column for name, column in columns.items() if spec.columns[name].kind in _NUMERIC]
    try:
        # pandas may read the figures itself only where a point can't be a separator of thousands.
        rows = _parsed(content, layout, numeric if layout.separator == "," else [])
        if layout.separator == "," and any(rows[column].dtype.kind not in "iuf" for column in numeric):
            rows = _parsed(content, layout, [])
    except (pd.errors.ParserError, pd.errors.ParserWarning):
        _check_widths(content, file, layout)
        raise
    # A row that is too short leaves its last cell empty.
    if rows[layout.width - 1].isna().any():
        _check_widths(content, file, layout, none_too_long=len(layout.top) == 1)
        rows = rows.dropna(how="all")
    return rows


def _refuse_total(file: str, line: int | None) -> None:
    if line is not None:
        fix = "Delete it. If it is a row like the others, whose amounts happen to be their sum, split it in two."
        raise refusal(file, "This is a total row, which would count twice.", fix, f"line {line}")


def _check_unit(layout: _Layout, cells: pd.DataFrame, file: str, spec: FactSpec, scale: int) -> None:
    """A title, or a note on a line of its own at the foot, may name a unit. Only the submission's is taken."""
    if all(spec.columns[name].kind != "money" for name in layout.header.columns):
        return
    lines = {line: " ".join(row).strip() for line, row in enumerate(layout.top[:-1], 1)}
    feet = ((line, row.dropna()) for line, row in cells.tail(5).iterrows())
    lines |= {int(str(line)): str(row.iloc[0]) for line, row in feet if len(row) == 1}
    own = next(name for name, size in SCALES.items() if size == scale)
    for line, text in lines.items():
        from proportia.engine.inputs.importers.titles import says_units, units_in  # Most tables have no title.

        for unit in sorted((units_in(text) or {"units" if says_units(text) else own}) - {own}):
            cause = f"This says that the amounts are in {unit}, and the submission's are in {own}."
            raise refusal(file, cause, f"Give them in {own}, and correct or delete this line.", f"line {line}")


def _parsed(content: bytes, layout: _Layout, numeric: list[int]) -> pd.DataFrame:
    with warnings.catch_warnings(action="error", category=pd.errors.ParserWarning):
        warnings.simplefilter("ignore", pd.errors.DtypeWarning)
        rows: pd.DataFrame = pd.read_csv(
            io.BytesIO(content),
            sep=layout.separator,
            names=list(range(layout.width)),
            skiprows=len(layout.top),
            index_col=False,
            dtype={column: object for column in range(layout.width) if column not in numeric},
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
        )
    rows.index += len(layout.top) + 1
    return rows


def _check_widths(content: bytes, file: str, layout: _Layout, none_too_long: bool = False) -> None:
    """A cell too many or too few would move the figures after it into the wrong columns."""
    # pandas refuses a row that is too long, so where the separators come to the right number, none is too short.
    lines = content.count(b"\n") + (not content.endswith(b"\n"))
    if none_too_long and b'"' not in content and content.count(layout.separator.encode()) == lines * (layout.width - 1):
        return
    fix = "Give each row as many cells as the header, and put quotes round a cell that holds the separator."
    uneven = (
        Problem(file, f"line {line}", f"The row has {len(cells)} cells and the header {layout.width}.", fix)
        for line, cells in enumerate(_lines(content, layout.separator), 1)
        if len(cells) != layout.width and line > len(layout.top) and "".join(cells).strip()
    )
    if problems := list(islice(uneven, _MOST_PROBLEMS)):
        raise InputError(problems)


def _key_faults(rows: pd.DataFrame, file: str, spec: FactSpec) -> list[Problem]:
    if rows.empty:
        return [Problem(file, "", "The table has no rows.", "Fill it in, or remove the fact.")]
    lacking = [
        Problem(file, f"line {line}", f"The row lacks its {name}.", "Fill it in.")
        for name in spec.key
        for line in (rows.index[rows[name].isna()] if name in rows else rows.index[:1])[:_MOST_PROBLEMS]
    ]
    repeated = rows.index[rows.duplicated(list(spec.key))] if spec.key and not lacking else rows.index[:0]
    cause = f"Its {' and '.join(spec.key)} is repeated."
    return lacking + [Problem(file, f"line {line}", cause, "Keep one.") for line in repeated[:_MOST_PROBLEMS]]


def _plain_figures(
    rows: pd.DataFrame, figures: list[str], plain_point: bool
) -> tuple[dict[str, pd.Series[Any]], Conventions]:
    """The columns that hold nothing but plain figures, read whole; and the conventions of all the cells.

    A figure that is well formed under the decimal mark of the first rows can't unsettle that mark, so it needs no look.
    """

    def conventions(parts: Iterable[pd.Series[Any]]) -> Conventions:
        return Conventions.of((cell for part in parts for cell in part.unique()), plain_point)

    first = [rows[name].head(_FIRST_ROWS) for name in rows]
    mark = conventions(first).decimal
    read = {name: it for name in figures if (it := _as_figures(rows[name], mark)) is not None}
    found = conventions([*first, *(rows[name] for name in rows if name not in read)])
    return (read, found) if mark in (None, found.decimal) else ({}, conventions(rows[name] for name in rows))


def _as_figures(cells: pd.Series[Any], mark: str | None) -> pd.Series[Any] | None:
    """One search of the column as one text is far quicker than one for each cell."""
    filled, other = cells.dropna(), "." if mark == "," else ","
    figure = rf"(?:[1-9]\d{{0,2}}(?:[{other}]\d{{3}})+|\d{{1,20}})(?:[{mark}]\d{{1,20}})?" if mark else r"\d{1,20}"
    text = "\n".join(filled.to_numpy())
    if filled.empty or text.count("\n") >= len(filled) or re.search(rf"^(?!-?{figure}$)", text, re.M | re.ASCII):
        return None
    numbers = text.replace(other, "").replace(",", ".").split("\n")
    return pd.Series(numbers, filled.index, object).astype("float64").reindex(cells.index)


def _is_sound(cells: pd.Series[Any], spec: ValueSpec, scale: int) -> bool:
    """Whether the column already stands in its stored form: figures in range, names of choices, or plain text."""
    if spec.kind == "choice":
        return all(cell in spec.choices or pd.isna(cell) for cell in cells.unique())
    if spec.kind == "text":
        return are_plain_texts(cells.dropna().tolist())
    if cells.dtype.kind not in "iuf" or spec.kind not in _NUMERIC:
        return False
    ends = [float(end) for end in (cells.min(), cells.max()) if pd.notna(end)]
    sound = all(abs(end) <= LARGEST / (scale if spec.kind == "money" else 1) for end in ends)
    sound &= all(COMPARE[name](end, float(bound)) for name, bound in ranges(spec) for end in ends)
    return sound and (spec.kind != "count" or bool((cells.dropna() % 1 == 0).all()))


def _read_each(
    cells: pd.Series[Any], spec: ValueSpec, scale: int, conventions: Conventions, file: str, problems: list[Problem]
) -> pd.Series[Any]:
    read, faults = {}, []
    for line, cell in cells.dropna().drop_duplicates().items():
        try:
            read[cell] = read_value(cell, spec, scale, conventions)
        except Unreadable as fault:
            faults.append(Problem(file, f"line {line}, {cells.name}", fault.cause, fault.fix))
            if len(faults) == _MOST_PROBLEMS:
                break
    problems += faults
    return cells.map(read).astype("float64") if spec.kind in _NUMERIC else cells.map(read)
