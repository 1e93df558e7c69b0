"""The cells of one sheet. Rows and columns count from 1."""

from __future__ import annotations

import bisect
import datetime
from typing import TYPE_CHECKING, Any

from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple, get_column_letter
from openpyxl.worksheet.cell_range import CellRange

from proportia.engine.inputs.xlsx.looks import Look
from proportia.engine.inputs.xlsx.package import Element, add, tag
from proportia.engine.model.spellings import Unreadable

if TYPE_CHECKING:
    from proportia.engine.inputs.xlsx.book import Book

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def address(row: int, column: int) -> str:
    return f"{get_column_letter(column)}{row}"


class _Numbered:
    """The rows of a sheet or the cells of a row, which must stay in the order of their numbers."""

    def __init__(self, parent: Element, name: str) -> None:
        self._parent, self._name, number = parent, name, 0
        self.children: dict[int, Element] = {}
        self._row = parent.get("r")
        for child in parent.iterchildren(tag(name)):
            given = child.get("r")  # One that has none follows the one before.
            number = number + 1 if given is None else coordinate_to_tuple(given)[1] if self._row else int(float(given))
            self.children[number] = child
            child.set("r", given or self._reference(number))
        self._numbers = sorted(self.children)

    def _reference(self, number: int) -> str:
        return address(int(float(self._row)), number) if self._row else str(number)

    def made(self, number: int) -> Element:
        if number not in self.children:
            place = bisect.bisect(self._numbers, number)
            child = self.children[number] = add(self._parent, self._name, r=self._reference(number))
            self.children[self._numbers[place - 1]].addnext(child) if place else self._parent.insert(0, child)
            self._numbers.insert(place, number)
            self._parent.attrib.pop("spans", None)
        return self.children[number]


class Cells:
    def __init__(self, book: Book, data: Element) -> None:
        self.book, self._data, self._rows = book, data, _Numbered(data, "row")
        self._cells: dict[int, _Numbered] = {}
        self._arrays = [CellRange(it.get("ref")) for it in data.iter(tag("f")) if it.get("t") in ("array", "dataTable")]
        self.touched = CellRange("A1")  # It spans every cell that was made or changed.

    def _cell(self, row: int, column: int) -> Element:
        if row not in self._cells:
            self._cells[row] = _Numbered(self._rows.made(row), "c")
        self.touched.max_row, self.touched.max_col = max(self.touched.max_row, row), max(self.touched.max_col, column)
        return self._cells[row].made(column)

    def _found(self, row: int, column: int) -> Element:
        if row in self._rows.children and row not in self._cells:
            self._cells[row] = _Numbered(self._rows.made(row), "c")
        return self._cells[row].children.get(column) if row in self._cells else None

    @property
    def width(self) -> int:
        """The last column in which a cell holds anything."""
        rows = [self._cells.get(number) or _Numbered(row, "c") for number, row in self._rows.children.items()]
        return max((column for row in rows for column, cell in row.children.items() if len(cell)), default=0)

    def formula(self, row: int, column: int) -> str | None:
        cell = self._found(row, column)
        formula = None if cell is None else cell.find(tag("f"))
        if formula is None:
            return None
        if formula.get("t") == "shared":
            self._unshare(formula.get("si"))
        return f"={formula.text or ''}"

    def _unshare(self, group: str) -> None:
        """Excel stores a formula that was filled down in its first cell only. This gives each cell its own."""
        formulas = [it for it in self._data.iter(tag("f")) if (it.get("t"), it.get("si")) == ("shared", group)]
        first = next(it for it in formulas if it.text)
        translator = Translator(f"={first.text}", first.getparent().get("r"))
        for formula in formulas:
            formula.text = translator.translate_formula(formula.getparent().get("r"))[1:]
            for key in ("t", "si", "ref"):
                formula.attrib.pop(key, None)

    def put(self, row: int, column: int, value: Any) -> None:
        """In the place of what the cell holds, a formula too. Text stays text, whatever it starts with."""
        for array in self._arrays:
            if array.size != {"columns": 1, "rows": 1} and not array.isdisjoint(CellRange(address(row, column))):
                cause = f"The cell has to change, and is filled by one formula for all of {array.coord}."
                raise Unreadable(cause, "Give each of those cells its own formula, or its value.")
        if value is None and self._found(row, column) is None:
            return
        self.formula(row, column)  # No other cell may depend on the one that goes.
        cell, formats = self._cell(row, column), self.book.formats
        look = int(cell.get("s", 0))
        del cell[:]
        for key in set(cell.attrib) - {"r", "s"}:
            del cell.attrib[key]
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            text = add(add(cell, "is"), "t")
            text.text = value
            text.set(_SPACE, "preserve")
            if value.startswith(("=", "+", "-", "@")):
                cell.set("s", str(formats.fitted(look, quoted=True)))
        elif value is not None:
            is_date = isinstance(value, datetime.date)
            add(cell, "v").text = repr((value - self.book.epoch.date()).days if is_date else value)
            cell.set("s", str(formats.fitted(look, date=is_date)))

    def dress(self, row: int, column: int, look: Look) -> None:
        """Before `put`, which fits the look to the value."""
        self._cell(row, column).set("s", str(self.book.formats.of(look)))

    def set_height(self, row: int, points: int) -> None:
        self._rows.made(row).attrib.update({"ht": str(points), "customHeight": "1"})
