"""A return from a workbook or a CSV file: the templates' cells, and what their titles say of them."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any

from proportia.engine.inputs.importers import titles
from proportia.engine.inputs.importers.dates import read_date
from proportia.engine.inputs.importers.returns import Cell, Mention, Page, Return
from proportia.engine.inputs.importers.template_tables import Block, Finder, Place, template_in
from proportia.engine.inputs.importers.titles import Sureness
from proportia.engine.inputs.importers.xbrl import EXACT, local, of_a_group
from proportia.engine.inputs.readers.grids import HEADER_WITHIN, Grid, read_grids
from proportia.engine.inputs.readers.values import is_blank
from proportia.engine.model.spellings import Conventions, folded
from proportia.engine.rulebook.schema.returns import Code, ReturnMap

_XBRL_CSV_COLUMN = re.compile(r"C\d{4}_R\d{4}", re.IGNORECASE)
_FOREIGN_SHEET = re.compile(r"s2c_CU:[A-Z]{3}")  # In xBRL-CSV: a triangle of one currency among several.


class Spreadsheet:
    """One file. `exact` says that it belongs to an xBRL-CSV package, whose amounts are always in units."""

    def __init__(self, content: bytes, file: str, layout: ReturnMap, wanted: set[Code], exact: bool = False) -> None:
        self.found = Return(file)
        self._file, self._layout, self._wanted = file, layout, wanted
        self._framed = {code.template for code in wanted}
        self._triangles = {it.template for it in layout.triangles.values()}
        self._dates: dict[Sureness, dict[datetime.date, Mention]] = {}
        grids = read_grids(content, file)
        header = [str(cell) for grid in grids[:1] for row in grid.rows[:1] for cell in row]
        self._exact = exact or (not grids[0].name and any(map(_XBRL_CSV_COLUMN.fullmatch, header)) if grids else False)
        self._conventions = EXACT if self._exact else Conventions.of(it for grid in grids for *_, it in grid.cells())
        for grid in grids:
            self._sheet(grid)
        self._note_dates(PurePath(file).stem, "its name", at_most=Sureness.HINTED)
        self.found.dates = self._dates[max(self._dates)] if self._dates else {}

    def _sheet(self, grid: Grid) -> None:
        own = template_in(grid.name) or template_in(PurePath(self._file).name)
        finder = Finder(grid, own[0] if own else "", self._framed, self._layout.contents)
        places = {variant: grid.place(*place) for variant, place in finder.variants.items()}
        places = places or ({own[1]: grid.name} if own else {})
        by_line = set() if places.keys() & self._layout.triangles_of_all_lines else self._triangles
        for variant, place in places.items():
            if variant in self._layout.groups.templates:
                raise of_a_group(self._file, f"it has the template {variant}", place)
        self._note_dates(grid.name, grid.name, at_most=Sureness.HINTED)
        line = self._line([grid.name or PurePath(self._file).stem])
        for table in finder.tables:
            self.found.named |= {table.template, *(code.template for code, _ in table.cells)} - {""}
            if table.template in by_line:
                beside = [text for _, text in _texts(grid, table.titles + table.labels * table.by_cell)]
                if table.by_cell and any(map(_FOREIGN_SHEET.fullmatch, beside)):
                    continue
                line = self._line(beside) or ("" if table.by_cell else line)
            self._table(grid, table, finder.rest, line if table.template in by_line else "")

    def _table(self, grid: Grid, table: Block, footer: list[Place], line: str) -> None:
        page = Page(self._file, table.template, self._conventions)
        cells = [(code, _cell(grid, place, page)) for code, place in table.cells if code in self._wanted]
        for code, cell in cells:
            self.found.add(code._replace(line=line), cell)
        if table.template == self._layout.assets.template:
            rows = [{column: _cell(grid, place, page) for column, place in row.items()} for row in table.listed]
            self.found.assets += rows
            page.has_amounts = any(self._layout.assets.columns["value"] in row for row in rows)
        particulars = self._layout.particulars
        page.has_amounts |= any(
            code.template != particulars.name.template and _is_amount(it.given) for code, it in cells
        )
        if self._exact:
            self.found.whole |= {table.template}
        else:
            page.units = _units(grid, table, footer)
            self.found.pages.append(page)
        if cells or not table.template:
            self._titles(grid, table, is_cover=not cells)
        stated = {particulars.date: "date", particulars.currency: "currency"}
        keyed = [(stated[code], place) for code, place in table.cells if code in stated and not self._exact]
        for key, place in keyed + table.beside * bool(cells):
            self._particular(key, grid.cell(*place), grid.place(*place))

    def _titles(self, grid: Grid, table: Block, is_cover: bool) -> None:
        rows: dict[int, list[Place]] = {}
        for title in table.titles:
            rows.setdefault(title[0], []).append(title)
        for places in list(rows.values())[: HEADER_WITHIN if is_cover else None]:
            # A date may stand in the cell after the words that introduce it.
            text = " ; ".join(_as_text(grid.cell(*place)) for place in places)
            self._note_dates(text, grid.place(*places[-1]), Sureness.HINTED if is_cover else Sureness.INTRODUCED)
        # A triangle's title may name the currency of its claims, which is not that of the return.
        for place, text in _texts(grid, table.titles) if not is_cover and table.template not in self._triangles else ():
            for codes in titles.currencies_in(text):
                self.found.currencies.setdefault(codes, Mention(self._file, place))

    def _note_dates(self, text: str, place: str, at_most: Sureness) -> None:
        for sureness, date in titles.dates_in(text):
            self._dates.setdefault(min(sureness, at_most), {}).setdefault(date, Mention(self._file, place))

    def _particular(self, key: str, given: Any, place: str) -> None:
        """A date, currency or entity that has a cell of its own."""
        if is_blank(given):
            return
        if key == "entity":
            self.found.entities.add(str(given).strip())
        elif key == "currency":
            code = local(str(given))
            named = [(code.upper(),)] if re.fullmatch("[A-Za-z]{3}", code) else titles.currencies_in(f"in {given}")
            for codes in list(named) or [(str(given).strip(),)]:
                self.found.currencies.setdefault(codes, Mention(self._file, place))
        else:
            date = read_date(given, self._conventions, Mention(self._file, place))
            self._dates.setdefault(Sureness.INTRODUCED, {}).setdefault(date, Mention(self._file, place))

    def _line(self, texts: Iterable[str]) -> str:
        """The line of business that a triangle's titles name. Of two names, the longer holds the shorter."""
        texts = [folded(local(text)) for text in texts]
        named = [
            (len(name), line.id)
            for side in self._layout.sides
            for line in side.lines
            if line.member
            for name in (folded(line.id), folded(line.name).removesuffix(" insurance"))
            if any(name in text or text == line.member for text in texts)
        ]
        return max(named, default=(0, ""))[1]


def _cell(grid: Grid, place: Place, page: Page) -> Cell:
    return Cell(grid.cell(*place), page, grid.place(*place))


def _is_amount(given: Any) -> bool:
    return bool(re.search("[1-9]", str(given)))


def _as_text(given: Any) -> str:
    return given.isoformat()[:10] if isinstance(given, datetime.date) else str(given)[:300]


def _texts(grid: Grid, places: Iterable[Place]) -> Iterator[tuple[str, str]]:
    return ((grid.place(*it), text[:300]) for it in places if isinstance(text := grid.cell(*it), str))


def _units(grid: Grid, table: Block, footer: list[Place]) -> dict[str, str]:
    """Text below the sheet's last figures speaks of all its tables."""
    above = table.titles if table.template else [it for it in table.titles if it[0] < HEADER_WITHIN]
    named: dict[str, str] = {}
    for place, text in _texts(grid, [*above, *table.labels, *footer]):
        named = dict.fromkeys(titles.units_in(text), place) | named
    plainly = [place for place, text in _texts(grid, [*above, *footer]) if titles.says_units(text)]
    return named or ({"units": plainly[0]} if plainly else {})
