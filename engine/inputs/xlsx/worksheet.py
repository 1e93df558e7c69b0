"""One sheet of a workbook: its cells, and what is laid over them."""

from __future__ import annotations

import copy
import itertools
from collections import defaultdict
from collections.abc import Mapping
from typing import TYPE_CHECKING

from openpyxl.utils import absolute_coordinate, quote_sheetname, range_boundaries
from openpyxl.worksheet.cell_range import CellRange

from proportia.engine.inputs.xlsx.cells import Cells, address
from proportia.engine.inputs.xlsx.package import LINKS, MAIN, Element, add, section, tag

if TYPE_CHECKING:
    from proportia.engine.inputs.xlsx.book import Book

_ORDER = (
    *("sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetCalcPr", "sheetProtection"),
    *("protectedRanges", "scenarios", "autoFilter", "sortState", "dataConsolidate", "customSheetViews", "mergeCells"),
    *("phoneticPr", "conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins"),
    *("pageSetup", "headerFooter", "drawing", "legacyDrawing"),
)
# Where Excel keeps the cells of a drop-down whose list stands on another sheet.
_EXTENDED = "{*}extLst/{*}ext/{*}dataValidations/{*}dataValidation/{*}sqref"
_NOTES = (
    '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:x="urn:schemas-microsoft-com:office:excel"><o:shapelayout v:ext="edit">'
    '<o:idmap v:ext="edit" data="{block}"/></o:shapelayout>'
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" '
    'path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/>'
    "</v:shapetype>{shapes}</xml>"
)
_NOTE = (
    '<v:shape id="_x0000_s{number}" type="#_x0000_t202" fillcolor="#ffffe1" style="position:absolute;'
    'margin-left:59.25pt;margin-top:1.5pt;width:320px;height:110px;z-index:1;visibility:hidden"><v:textbox/>'
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>'
    "<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"
)


class Worksheet(Cells):
    def __init__(self, book: Book, title: str, part: str) -> None:
        self.title, self._part, self._root = title, part, book.package.xml(part)
        super().__init__(book, self._section("sheetData"))
        self._offers: dict[tuple[str, int], list[int]] = defaultdict(list)
        checks = [it.get("sqref") for it in self._root.iter(tag("dataValidation"))]
        checks += [it.text for it in self._root.iterfind(_EXTENDED)]
        self._checked = [_bounds(area) for areas in checks for area in (areas or "").split()]

    def _section(self, name: str) -> Element:
        return section(self._root, name, _ORDER)

    def _add(self, among: str, name: str, **attributes: object) -> Element:
        entry = add(self._section(among), name, **attributes)
        entry.getparent().set("count", str(len(entry.getparent())))
        return entry

    def set_up(self, frozen: int = 0) -> None:
        """A new sheet: without grid lines, printed one page wide, with the row `frozen` always in view."""
        add(self._section("sheetPr"), "pageSetUpPr", fitToPage=1)
        self._section("pageSetup").attrib.update({"orientation": "landscape", "fitToHeight": "0"})
        view = add(self._section("sheetViews"), "sheetView", showGridLines=0, workbookViewId=0)
        if frozen:
            add(view, "pane", ySplit=frozen, topLeftCell=f"A{frozen + 1}", activePane="bottomLeft", state="frozen")
            self.book.define("_xlnm.Print_Titles", f"{quote_sheetname(self.title)}!${frozen}:${frozen}", self.title)

    def set_column(self, column: int, width: int | None = None, hidden: bool = False) -> None:
        """One entry may stand for a run of columns. It is split, so that the others stay as they are."""
        entries = self._root.findall(f"{tag('cols')}/{tag('col')}")
        entry = next((it for it in entries if int(it.get("min")) <= column <= int(it.get("max"))), None)
        if width is None and (entry is None or (entry.get("hidden") in ("1", "true")) == hidden):
            return
        if entry is None:
            entry = add(self._section("cols"), "col", min=column, max=column)
            entry.getparent().insert(sum(int(it.get("max")) < column for it in entries), entry)
        for first, last in ((int(entry.get("min")), column - 1), (column + 1, int(entry.get("max")))):
            if first <= last:
                rest = copy.copy(entry)
                rest.attrib.update({"min": str(first), "max": str(last)})
                entry.addprevious(rest) if last < column else entry.addnext(rest)
        entry.attrib.update({"min": str(column), "max": str(column), "hidden": str(int(hidden))})
        if width or not float(entry.get("width", 0)):
            entry.attrib.update({"width": str(width or 20), "customWidth": "1"})

    def merge(self, row: int, last: int) -> None:
        self._add("mergeCells", "mergeCell", ref=f"A{row}:{address(row, last)}")

    def link(self, row: int, column: int, title: str) -> None:
        add(self._section("hyperlinks"), "hyperlink", ref=address(row, column), location=f"{quote_sheetname(title)}!A1")

    def offer(self, row: int, column: int, source: str) -> None:
        """A drop-down with the list of that name. A cell takes one check only, so one that has its own keeps it."""
        if not any(left <= column <= right and top <= row <= bottom for left, top, right, bottom in self._checked):
            self._offers[source, column].append(row)

    def annotate(self, notes: Mapping[tuple[int, int], str], author: str) -> None:
        """The comments of a new sheet, by row and column."""
        package, blank = self.book.package, f'<comments xmlns="{MAIN}"/>'
        _, part = package.add_part(self._part, "comments", "xl/comments{}.xml", "spreadsheetml.comments+xml", blank)
        add(add(package.xml(part), "authors"), "author").text = author
        comments = add(package.xml(part), "commentList")
        for place, text in notes.items():
            add(add(add(comments, "comment", ref=address(*place), authorId=0), "text"), "t").text = text
        block = 500 + len(self.book.titles)  # Each sheet numbers its shapes in a block of its own.
        shapes = (
            _NOTE.format(number=number, row=row - 1, column=column - 1)
            for number, (row, column) in enumerate(notes, 1024 * block + 1)
        )
        drawing = _NOTES.format(block=block, shapes="".join(shapes))
        link, _ = package.add_part(self._part, "vmlDrawing", "xl/drawings/vmlDrawing{}.vml", "vmlDrawing", drawing)
        self._section("legacyDrawing").set(f"{{{LINKS}}}id", link)

    def filter(self, top: int, bottom: int, last: int, new: bool) -> None:
        """A filter whose header is in the row `top` reaches this far. With `new`, the sheet gains one."""
        if new:
            self._section("autoFilter").set("ref", f"A{top}")
        for entry in self._root.iterchildren(tag("autoFilter")):
            if (area := CellRange(entry.get("ref"))).min_row == top:
                entry.set("ref", area.union(CellRange(address(bottom, last))).coord)
                meaning = f"{quote_sheetname(self.title)}!{absolute_coordinate(entry.get('ref'))}"
                self.book.define("_xlnm._FilterDatabase", meaning, self.title, hidden=True)

    def lengthen_tables(self, top: int, bottom: int) -> None:
        """Where the user has made an Excel table of the rows under `top`, it takes in the new ones."""
        for table in map(self.book.package.xml, self.book.package.linked(self._part, "table").values()):
            area = CellRange(table.get("ref"))
            if area.min_row == top and area.max_row < bottom and table.get("totalsRowCount", "0") == "0":
                area.max_row = bottom
                for entry in (table, *table.iterchildren(tag("autoFilter"))):
                    entry.set("ref", area.coord)

    def finish(self) -> None:
        areas: dict[str, list[str]] = defaultdict(list)
        for (source, column), rows in self._offers.items():
            for _, run in itertools.groupby(enumerate(sorted(set(rows))), lambda it: it[1] - it[0]):
                numbers = [row for _, row in run]
                areas[source].append(CellRange(None, column, numbers[0], column, numbers[-1]).coord)
        for source, cells in areas.items():
            check = self._add("dataValidations", "dataValidation", type="list", allowBlank=1, sqref=" ".join(cells))
            add(check, "formula1").text = source
        for size in self._root.iterchildren(tag("dimension")) if self.touched.coord != "A1" else ():
            *_, right, bottom = _bounds(size.get("ref"))
            size.set("ref", self.touched.union(CellRange(address(bottom, right))).coord)


def _bounds(area: str) -> tuple[int, int, int, int]:
    """Left, top, right and bottom, also of whole columns or rows."""
    left, top, right, bottom = range_boundaries(area)
    return left or 1, top or 1, right or 2**14, bottom or 2**20
