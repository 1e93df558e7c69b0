"""The data sheets of De Nederlandsche Bank's yearly workbook, checked against their layout and indexed."""

from __future__ import annotations

import datetime
import math
import warnings
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from openpyxl.utils import get_column_letter

from proportia.engine.inputs.importers.dnb_layout import PARTS, PUBLISHER, DnbPart, Item
from proportia.engine.model.errors import InputError, Problem, refusal
from proportia.engine.model.figures import exact, listed, to_cents

_RIGHT_FILE = f"Use {PUBLISHER}'s workbook 'Data individual insurers (year).xlsx', as it was published."
_SHEETS = tuple(dict.fromkeys(part.sheet for part in PARTS))

Report = tuple[str, datetime.date]  # An insurer and its reporting date.


@dataclass(frozen=True)
class Amount:
    item: Item
    cents: int
    cell: str


class Sheets:
    """The sheets that the import needs. Their rows and columns are named as a spreadsheet shows them."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self._frames = _read(path)
        if problems := self._wrong_headers():
            raise InputError(problems)
        # Column A is empty where only the drop-down list in the last column goes on.
        self._rows: dict[tuple[str, str | None, Report], list[int]] = {}
        for sheet, code in dict.fromkeys((part.sheet, part.row) for part in PARTS):
            body = self._frames[sheet].iloc[1:]
            body = body[(body["A"] != "") & (body["C"] == code if code else True)]
            for row, name, period in zip(body.index, body["A"], body["B"], strict=True):
                if not isinstance(period, datetime.datetime):
                    raise refusal(self.file, f"'{period}' is not a date.", _RIGHT_FILE, f"{sheet}!B{row}")
                report = " ".join(str(name).split()), period.date()
                self._rows.setdefault((sheet, code, report), []).append(row)
        self.reports = sorted({report for _, _, report in self._rows})
        if not self.reports:
            raise refusal(self.file, "The data sheets list no insurer.", _RIGHT_FILE)

    def amounts(self, part: DnbPart, report: Report) -> list[Amount]:
        """The part's figures that are neither blank nor zero. It must have no more than one row."""
        rows = self._rows.get((part.sheet, part.row, report), [])
        if len(rows) > 1:
            cause = f"{report[0]} has {len(rows)} rows for {report[1]}, where one is expected."
            place = f"{part.sheet}, rows {listed([str(row) for row in rows])}"
            raise refusal(self.file, cause, "Delete the rows that don't apply, in a copy.", place)
        return self.amounts_of_every_row(part, report)

    def amounts_of_every_row(self, part: DnbPart, report: Report) -> list[Amount]:
        frame = self._frames[part.sheet]
        found, problems = [], []
        for row in self._rows.get((part.sheet, part.row, report), []):
            for item in part.items:
                filled = {}
                for column in item.columns:
                    value = frame.at[row, column]
                    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
                        if value:
                            filled[f"{column}{row}"] = exact(value)
                    elif value != "":
                        # pandas reads an error such as #REF! as NaN.
                        shown = "An error value" if isinstance(value, float) else f"'{value!s}'"
                        place = f"{part.sheet}!{column}{row}"
                        problems.append(Problem(self.file, place, f"{shown} is not an amount.", _RIGHT_FILE))
                if cents := to_cents(sum(filled.values())):
                    found.append(Amount(item, cents, f"{part.sheet}!{'+'.join(filled)}"))
        if problems:
            raise InputError(problems)
        return found

    def _wrong_headers(self) -> list[Problem]:
        """The first header of each sheet that isn't where it belongs; the rest have usually moved with it."""
        wrong: dict[str, Problem] = {}
        for part in PARTS:
            frame = self._frames[part.sheet]
            wanted = {"A": "Relatienaam", "B": "periode"} | ({"C": "row_name"} if part.row else {})
            for item in part.items:
                wanted |= item.columns
            for column, piece in wanted.items():
                header = str(frame.at[1, column]) if column in frame.columns else ""
                if piece.casefold() not in header.casefold():
                    found = f"reads '{header}'" if header else "is blank"
                    cause = f"The header {found}, where one with '{piece}' is expected."
                    place = f"{part.sheet}!{column}1"
                    wrong.setdefault(part.sheet, Problem(self.file, place, cause, _RIGHT_FILE))
        return list(wrong.values())


def _read(path: Path) -> dict[str, pd.DataFrame]:
    try:
        with path.open("rb") as file, warnings.catch_warnings():
            # openpyxl warns of features that it wouldn't save. Nothing is saved.
            warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
            with pd.ExcelFile(file, engine="openpyxl") as book:
                there = [sheet for sheet in _SHEETS if sheet in book.sheet_names]
                frames = {
                    sheet: pd.read_excel(book, sheet, header=None, dtype=object, na_filter=False)
                    for sheet in (there if len(there) == len(_SHEETS) else ())
                }
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError, PermissionError) as error:
        raise refusal(path, f"The file can't be opened: {error.strerror}.", "Check its path.") from None
    except Exception:  # A damaged file fails in the zip, XML or cell reader, each with errors of its own.
        raise refusal(path, "This is not an .xlsx workbook, or it is damaged.", _RIGHT_FILE) from None
    if lacking := [sheet for sheet in _SHEETS if sheet not in there]:
        raise refusal(path, f"The workbook has no sheet {listed(lacking, 'or')}.", _RIGHT_FILE)
    for frame in frames.values():
        frame.index = pd.RangeIndex(1, len(frame) + 1)
        frame.columns = pd.Index([get_column_letter(n + 1) for n in range(frame.shape[1])])
    return frames
