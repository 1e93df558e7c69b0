"""Writes a submission's workbook, or makes a change in the cells of the user's own."""

from __future__ import annotations

import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Collection, Mapping

from openpyxl import Workbook, load_workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from proportia.engine.inputs.readers.grids import damaged
from proportia.engine.inputs.workbook import layout, styles
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.inputs.workbook.reader import RowKey, WorkbookReader
from proportia.engine.inputs.workbook.records import Record, Records
from proportia.engine.inputs.workbook.row_pairs import moves
from proportia.engine.model.spellings import Unreadable, folded
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.library import Library

_SPARE_ROWS = 6
# The parts of a workbook that openpyxl carries over whole. Charts, pictures, pivot tables and the like it does not.
_KEPT = re.compile(
    r"\[Content_Types\]\.xml|.*\.rels|docProps/.*|xl/(workbook|styles|sharedStrings|calcChain|comments\d*)\.xml"
    r"|xl/(worksheets|theme|tables|comments|printerSettings)/[^/]+|xl/drawings/[^/]+\.vml|.*/"
)
# Sparklines, newer conditional formats and newer validations stand in extensions of a sheet, which it drops.
_EXTENDED = re.compile(rb"<(x14|x15):|<mc:AlternateContent")


def new_workbook(submission: Submission, library: Library, blank: Collection[str] = ()) -> bytes:
    """`blank` are the undertaking's items to leave for the user to fill in."""
    book, records = Workbook(), Records(submission, library)
    book.remove(book.worksheets[0])
    book.properties.creator = "Proportia"
    for key in blank:
        records.sheets[layout.UNDERTAKING.name][key,].values["value"] = None
    styles.start_sheet(book, records.rulebook)
    _Changes(book, records, None).make(None)
    return _saved(book)


def changed_workbook(
    content: bytes, file: str, old: Submission, new: Submission, library: Library
) -> tuple[bytes, bool]:
    """The workbook with the changes and with a row for each new question, and whether all else is kept."""
    book, read, kept_all = _opened(content, file, library.of(old))
    _Changes(book, Records(new, library), read).make(Records(old, library))
    return _saved(book), kept_all


def corrected_workbook(content: bytes, file: str, cells: Mapping[str, str], library: Library) -> tuple[bytes, bool]:
    """The workbook, which need not be readable yet, with this text in each `Sheet!A1`, and whether all else is kept."""
    book, _, kept_all = _opened(content, file, library, cells)
    for place, text in cells.items():
        sheet, _, cell = place.rpartition("!")
        styles.put(book[sheet][cell], text or None)
    return _saved(book), kept_all


def _opened(
    content: bytes, file: str, library: Library, replaced: Collection[str] = ()
) -> tuple[Workbook, WorkbookReader, bool]:
    """Saving drops the results of formulas, so those that the submission reads give way to their values."""
    read = WorkbookReader(content, file, library)
    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), rich_text=True)
        archive = zipfile.ZipFile(io.BytesIO(content))
        kept_all = all(_is_kept(archive, name) for name in archive.namelist())
    except Exception:  # The damage may be in a part that the reader has no need of.
        raise damaged(file) from None
    for name, header in read.headers.items():
        grid = read.grids[name]
        for row, column in itertools.product(range(header.row, len(grid.rows)), header.columns.values()):
            cell, value = book[grid.name].cell(row + 1, column + 1), grid.cell(row, column)
            if cell.data_type == "f" and grid.place(row, column) not in replaced and not isinstance(value, Unreadable):
                styles.put(cell, value)
                kept_all = False
    return book, read, kept_all


def _is_kept(archive: zipfile.ZipFile, name: str) -> bool:
    if re.fullmatch(r"xl/drawings/[^/]+\.xml", name):  # LibreOffice writes an empty one beside a sheet's comments.
        return b"Anchor" not in archive.read(name)
    extended = name.startswith("xl/worksheets/") and _EXTENDED.search(archive.read(name))
    return bool(_KEPT.fullmatch(name)) and not extended


def _saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


class _Changes:
    def __init__(self, book: Workbook, records: Records, read: WorkbookReader | None) -> None:
        self.book, self.records, self.read, self.styler = book, records, read, styles.Styler(book)

    def make(self, old: Records | None) -> None:
        fixed, before = [sheet.name for sheet in layout.FIXED], old.sheets if old else {}
        sheets = (old.layout if old else {}) | self.records.layout
        names = dict.fromkeys([*self.records.sheets, *before])
        for name in sorted(names, key=lambda name: fixed.index(name) if name in fixed else len(fixed)):
            moved = moves(old, self.records, name) if old else {}
            was = {moved[key]: record for key, record in before.get(name, {}).items()}
            self._sheet(sheets[folded(name)], was, self.records.sheets.get(name, {}), moved)

    def _sheet(
        self, sheet: Sheet, old: Mapping[RowKey, Record], new: Mapping[RowKey, Record], moved: Mapping[RowKey, RowKey]
    ) -> None:
        fresh = self.read is None or sheet.name not in self.read.headers
        if self.read is None or fresh:
            page, top = styles.new_sheet(self.book, sheet), styles.HEADER_ROW
            columns, rows = {key: number for number, key in enumerate(sheet.columns)}, {}
        else:
            header = self.read.headers[sheet.name]
            page, top = self.book[self.read.grids[sheet.name].name], header.row + 1
            columns, found = dict(header.columns), self.read.rows[sheet.name]
            rows = {key: number for key, number in found.items() if key not in moved}
            rows |= {moved[key]: number for key, number in found.items() if key in moved}
        last = max((cell.row for row in page.iter_rows() for cell in row if cell.value is not None), default=top)
        for key, record in new.items():
            if key in rows and key in old:
                number = rows[key] + 1
                changes = {name: it for name, it in record.values.items() if it != old[key].values.get(name)}
            elif key in rows:
                number, changes = rows[key] + 1, record.values
            else:
                number = last = last + 1
                changes = record.values
            for name, value in changes.items():
                if name not in columns and value is not None and not sheet.columns[name].guide:
                    columns[name] = page.max_column
                    styles.head(page, top, page.max_column + 1, sheet, name)
                if name in columns:
                    styles.put(page.cell(number, columns[name] + 1), value)
                    if name in layout.SOURCE and value is not None:
                        page.column_dimensions[get_column_letter(columns[name] + 1)].hidden = False
            if key not in rows:
                self.styler.row(page, number, sheet, columns, record.kinds)
        for key in old.keys() - new.keys():
            for column in columns.values() if key in rows else ():
                styles.put(page.cell(rows[key] + 1, column + 1), None)
        if fresh and (sheet.fact or sheet in (layout.SEGMENTS, layout.METHODS)):
            self._spare_rows(page, sheet, columns, last)
        if sheet in (layout.ATTESTATIONS, layout.INPUTS) and (fresh or page.auto_filter.ref):
            page.auto_filter.ref = f"A{top}:{get_column_letter(page.max_column)}{last}"

    def _spare_rows(self, page: Worksheet, sheet: Sheet, columns: dict[str, int], last: int) -> None:
        for number in range(last + 1, last + 1 + _SPARE_ROWS):
            self.styler.row(page, number, sheet, columns, self.records.column_kinds(sheet))
