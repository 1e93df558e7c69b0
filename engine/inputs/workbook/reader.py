"""A workbook's sheets as the plain data of a submission, with the cell that each value came from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from proportia.engine.inputs.readers.grids import Grid, Header, find_header, read_sheets
from proportia.engine.inputs.readers.links import linked
from proportia.engine.inputs.readers.values import is_blank, quoted, read_value
from proportia.engine.inputs.workbook import damage, layout
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.model.errors import KeyPath, Problem, nearest, refusal
from proportia.engine.model.spellings import Conventions, Unreadable, folded, is_total
from proportia.engine.model.submission import THE_UNDERTAKING
from proportia.engine.rulebook.library import Library
from proportia.engine.rulebook.schema import ValueSpec

_YES_NO = ValueSpec(label="", kind="yes_no")
_POSITION = ValueSpec(label="", kind="count")
_FREE_TEXT = ("evidence", "by", "segment", "method", "id", "name", "line", "risk_group", "source_file", "source_cell")
# What tells one row of a sheet from the others, whatever the spelling in its cells.
RowKey = tuple[Any, ...]


@dataclass(frozen=True)
class Row:
    grid: Grid
    header: Header
    number: int

    def __getitem__(self, key: str) -> Any:
        cell = self.grid.cell(self.number, self.header.columns[key]) if key in self.header.columns else None
        return None if is_blank(cell) else cell

    def place(self, key: str | None = None) -> str:
        if key in self.header.columns:
            return self.grid.place(self.number, self.header.columns[str(key)])
        return f"{self.grid.name}, row {self.number + 1}"


@dataclass
class _Holder:
    """The undertaking, a segment or a method's entry, while its data is gathered."""

    data: dict[str, Any]
    path: KeyPath
    key: tuple[str | None, str | None]


class WorkbookReader:
    def __init__(self, content: bytes, file: str, library: Library) -> None:
        self.file, self._library, self._sheets = file, library, layout.sheets(library.facts)
        self.problems: list[Problem] = []
        self.places: dict[KeyPath, str] = {}
        self.headers: dict[str, Header] = {}
        self.rows: dict[str, dict[RowKey, int]] = defaultdict(dict)
        titles: list[str] = []

        def wanted(title: str) -> bool:
            titles.append(title)
            return folded(title) in self._sheets

        grids = read_sheets(content, file, wanted)
        self.grids = {self._sheets[folded(grid.name)].name: grid for grid in grids}
        if lacking := [it.name for it in (layout.UNDERTAKING, layout.SEGMENTS) if it.name not in self.grids]:
            fix = "Start from the workbook that `proportia init` writes. For a reporting template, use `import qrt`."
            raise refusal(file, f"The workbook has no sheet {' or '.join(lacking)}.", fix)
        for title, sheet in damage.renamed_sheets(content, file, titles, self._sheets):
            cause = f"This looks like the sheet {sheet.name}, but under another name it would be passed over."
            self._report(title, cause, f"Call it {sheet.name}, or else something quite different.")
        self._tables = {name: list(self._table(self._sheets[folded(name)])) for name in self.grids}
        self.conventions = Conventions.of(self._typed())
        self.data: dict[str, Any] = {"undertaking": {}, "segments": []}
        self._answered: dict[RowKey, str] = {}
        self._segments: dict[str, _Holder] = {}
        self._named_last: dict[str, Any] = {}  # By sheet, the segment of the nearest row above that has one.
        self._entries: dict[tuple[str | None, str], _Holder] = {}
        self._firm = _Holder(self.data["undertaking"], ("undertaking",), (None, None))
        self._undertaking()
        self._read_segments()
        self._methods()
        self._facts()
        for name in self._tables:
            if (sheet := self._sheets[folded(name)]).fact:
                self._own_sheet(sheet, sheet.fact)
        self._limits()
        for index, row in enumerate(self._tables.get(layout.SIGN_OFFS.name, ())):
            self.rows[layout.SIGN_OFFS.name][folded(row["role"]),] = row.number
            self.data.setdefault("sign_offs", []).append(
                self._take(row, ("sign_offs", index), *layout.SIGN_OFFS.columns)
            )

    def locate(self, path: KeyPath) -> str:
        """The cell of the value, or else of the nearest part that holds it."""
        path = tuple(key for index, key in enumerate(path) if not (key == "value" and path[index - 2] == "facts"))
        return next((self.places[path[:end]] for end in range(len(path), 0, -1) if path[:end] in self.places), "")

    def _report(self, place: str, cause: str, fix: str) -> None:
        self.problems.append(Problem(self.file, place, cause, fix))

    def _table(self, sheet: Sheet) -> Iterator[Row]:
        grid = self.grids[sheet.name]
        header = find_header(grid.rows, {key: column.label for key, column in sheet.columns.items()})
        lacking = [sheet.columns[key].label for key in sheet.needs if key not in header.columns]
        renamed = damage.renamed_columns(sheet, grid, header) if header.columns and not lacking else ()
        for column, cause, fix in (*header.faults, *renamed):
            self._report(grid.place(header.row, column), cause, fix)
        if lacking or not header.columns:
            labels = ", ".join(column.label for column in sheet.columns.values())
            if grid.rows:
                cause = f"No header names the column {' or '.join(lacking) or 'of this table'}."
                self._report(grid.name, cause, f"Restore the row that reads: {labels}.")
            return
        self.headers[sheet.name] = header
        for number in range(header.row + 1, len(grid.rows)):
            row = Row(grid, header, number)
            if any(row[key] is not None for key in header.columns):
                yield row

    def _typed(self) -> Iterator[Any]:
        """The cells that may show how the user writes figures and dates."""
        for name, rows in self._tables.items():
            sheet = self._sheets[folded(name)]
            specs = sheet.spec.columns if sheet.spec else {}
            keys = [key for key, it in sheet.columns.items() if not it.guide and key not in _FREE_TEXT]
            keys = [
                key for key in keys if not key.startswith("for ") and (key not in specs or specs[key].kind != "text")
            ]
            for row in rows:
                about = self._library.facts.get(row["key"])
                if not (about and about.kind == "text") and row["key"] != "name":
                    yield from (row[key] for key in keys)

    def _take(self, row: Row, path: KeyPath, *keys: str) -> dict[str, Any]:
        self.places.setdefault(path, row.place())
        self.places |= {(*path, key): row.place(key) for key in keys}
        taken = {key: row[key] for key in keys if row[key] is not None}
        if source := {key.removeprefix("source_"): key for key in layout.SOURCE if row[key] is not None}:
            self.places |= {(*path, "source", name): row.place(key) for name, key in source.items()}
            taken["source"] = {name: row[key] for name, key in source.items()}
        return taken

    def _read(self, row: Row, key: str, spec: ValueSpec) -> Any:
        try:
            return read_value(row[key], spec)
        except Unreadable as fault:
            self._report(row.place(key), fault.cause, fault.fix)
            return None

    def _undertaking(self) -> None:
        names = {folded(it): key for key, (label, _) in layout.ITEMS.items() for it in (key, label)}
        for row in self._tables[layout.UNDERTAKING.name]:
            key = names.get(folded(row["key"])) or names.get(folded(row["item"]))
            if key is None:
                continue
            if not self._first(layout.UNDERTAKING, (key,), row, row["value"] is not None):
                continue
            top = key in ("format", "rulebook", "compare_with", "previous", "house_rules")
            self.places[(key,) if top else ("undertaking", key)] = row.place("value")
            value = (
                folded(row["value"]).replace(" ", "-")
                if key == "rulebook" and isinstance(row["value"], str)
                else row["value"]
            )
            if key != "only_listed":
                (self.data if top else self._firm.data)[key] = value
            elif self._read(row, "value", _YES_NO):
                self._firm.data["methods"] = []
        for key in ("undertaking", "format", "rulebook"):
            self.places.setdefault((key,), layout.UNDERTAKING.name)

    def _first(self, sheet: Sheet, key: RowKey, row: Row, filled: bool) -> bool:
        """Whether this row is the one to read. A second answer to one question is an error."""
        earlier = self.rows[sheet.name].get(key)
        answered = self._answered.get(key)
        if filled and answered is not None:
            self._report(row.place("value"), f"This is already given in {answered}.", "Keep one of the two.")
            return False
        if filled or earlier is None:
            self.rows[sheet.name][key] = row.number
        if filled:
            self._answered[key] = row.place("value")
        return filled or earlier is None

    def _read_segments(self) -> None:
        rows = self._tables[layout.SEGMENTS.name]
        self.places["segments",] = layout.SEGMENTS.name
        named = [damage.SegmentRow(row["id"], row["business"], row["gross_best_estimate"]) for row in rows]
        totals = damage.total_rows(named, self.conventions)
        for number, row in enumerate(rows):
            if number in totals:
                self._report(row.place("id"), damage.TOTAL_ROW, "Delete it.")
                continue
            path = ("segments", len(self.data["segments"]))
            data = self._take(row, path, "id", "business", "gross_best_estimate", "line", "risk_group")
            if self._read(row, "only_listed", _YES_NO):
                data["methods"] = []
            self.data["segments"].append(data)
            name = str(row["id"]).strip()
            self.rows[layout.SEGMENTS.name][name,] = row.number
            self._segments[name] = _Holder(data, path, (name, None))
            self._segments.setdefault(folded(name), self._segments[name])

    def _segment(self, row: Row, key: str, needed: bool) -> _Holder | None:
        given = row[key]
        if given is not None:
            self._named_last[row.grid.name] = given
        elif needed and folded(above := self._named_last.get(row.grid.name, "")) not in layout.NO_SEGMENT:
            cause = f"A blank here could mean {quoted(above)}, as above, or the undertaking as a whole."
            self._report(row.place(key), cause, f"Write the segment's name, or {THE_UNDERTAKING}.")
            return None
        if folded(given or "") in layout.NO_SEGMENT:
            return self._firm
        found = self._segments.get(str(given).strip()) or self._segments.get(folded(given))
        if found is None and needed:
            fix = nearest(str(given), self._segments, "Add it under Segments. If it was renamed, rename it here too.")
            self._unknown(row, key, f"There is no segment {quoted(given)}.", fix)
        return found

    def _unknown(self, row: Row, key: str, cause: str, fix: str) -> None:
        given = row[key]
        self._report(row.place(key), *((given.cause, given.fix) if isinstance(given, Unreadable) else (cause, fix)))

    def _methods(self) -> None:
        books = self._library.members(str(self.data.get("rulebook")))
        methods = [method for name in books for method in self._library.rulebook(name).methods.values()]
        self._method_ids = {folded(name): it.method for it in methods for name in (it.title, it.method)}
        for row in self._tables.get(layout.METHODS.name, ()):
            holder = self._segment(row, "segment", True)
            if holder is None:
                continue
            entries = holder.data.setdefault("methods", [])
            path = (*holder.path, "methods", len(entries))
            data = self._take(row, path, "method", "id", "in_use", "priority", "amount")
            if method := self._method_ids.get(folded(row["method"])):
                data["method"] = method
            entries.append(data)
            name = str(data.get("id", data.get("method"))).strip()
            self.rows[layout.METHODS.name][holder.key[0], name] = row.number
            self._entries[holder.key[0], folded(name)] = _Holder(data, path, (holder.key[0], name))

    def _owner(self, row: Row, segment: str, method: str, needed: bool) -> _Holder | None:
        holder, name = self._segment(row, segment, needed), folded(row[method] or "")
        if holder is None or not name:
            return holder
        names = (name, folded(self._method_ids.get(name, name)))
        found = next((self._entries[holder.key[0], it] for it in names if (holder.key[0], it) in self._entries), None)
        if found is None and needed:
            fix = "List it under Methods, or clear this row. A method that has an id goes by its id."
            self._unknown(row, method, f"The method {quoted(row[method])} is not listed for this segment.", fix)
        return found

    def _facts(self) -> None:
        facts = self._library.facts
        by_words = {folded(words): name for name, it in facts.items() for words in (it.question, it.label, name)}
        for sheet in (layout.ATTESTATIONS, layout.INPUTS):
            for row in self._tables.get(sheet.name, ()):
                words = folded(row["key"] or row["question"])
                name = row["key"] if row["key"] in facts else by_words.get(words)
                filled = any(
                    row[key] is not None for key in ("value", "evidence", "by", "date", "to_confirm", "source_file")
                )
                holder = self._owner(row, "segment", "method", filled)
                if name is None and filled:
                    fix = nearest(str(row["key"] or row["question"]), facts, "Restore its key, or clear the row.")
                    self._unknown(row, "key", "No rulebook knows what this row asks.", fix)
                if holder and name and self._first(sheet, (*holder.key, name), row, filled) and filled:
                    path = (*holder.path, "facts", name)
                    self.places[path] = row.place("value")
                    fact = self._take(row, path, "evidence", "by", "date", "to_confirm")
                    spec, value = facts[name], row["value"]
                    named = spec.columns and isinstance(value, str)
                    fact["value"] = {"file": value} if named else linked(value, spec, self._method_ids)
                    holder.data.setdefault("facts", {})[name] = fact

    def _own_sheet(self, sheet: Sheet, name: str) -> None:
        spec = self._library.facts[name]
        groups: dict[RowKey, tuple[_Holder, list[Row]]] = {}
        for row in self._tables[sheet.name]:
            filled = any(row[key] is not None for key in spec.columns or ["value"])
            if filled and any(map(is_total, row.grid.rows[row.number])) and len(self._tables[sheet.name]) > 1:
                self._report(row.place(), damage.TOTAL_ROW, "Delete it.")
            elif holder := self._owner(row, "for segment", "for method", filled):
                rows = groups.setdefault(holder.key, (holder, []))[1]
                rows += [row] * filled
                self.rows[sheet.name].setdefault((*holder.key, len(rows) - filled), row.number)
                if filled:
                    self.rows[sheet.name][*holder.key, len(rows) - 1] = row.number
        for holder, rows in groups.values():
            if not rows:
                continue
            path, fact = (*holder.path, "facts", name), holder.data.setdefault("facts", {}).setdefault(name, {})
            if fact.get("value") is not None:
                cause = f"A value stands here, and there are rows on the sheet {sheet.name} too."
                self._report(self.places[path], cause, "Keep one of the two.")
            self.places[path] = rows[0].place()
            fact["value"] = self._cells(rows, path, name) if spec.columns else self._items(rows, path, name)

    def _cells(self, rows: list[Row], path: KeyPath, name: str) -> list[dict[str, Any]]:
        columns = self._library.facts[name].columns
        taken = [self._take(row, (*path, index), *columns) for index, row in enumerate(rows)]
        return [{key: linked(cell, columns[key], self._method_ids) for key, cell in cells.items()} for cells in taken]

    def _items(self, rows: list[Row], path: KeyPath, name: str) -> list[Any]:
        first = self._library.facts[name].list_from or 0
        for index, row in enumerate(rows):
            self.places[*path, index] = row.place("value")
        for index, row in enumerate(rows):
            if (year := self._read(row, "position", _POSITION)) not in (None, first + index):
                cause = f"Year {year} stands where year {first + index} belongs."
                self._report(
                    row.place("position"), cause, f"Give every year from {first}, in order; write 0 for nothing."
                )
                break
        return [row["value"] for row in rows]

    def _limits(self) -> None:
        for row in self._tables.get(layout.LIMITS.name, ()):
            name = folded(row["limit"] or "").replace(" ", "_")
            bounds = self._take(row, ("materiality", name), "absolute", "relative")
            if bounds and name in self.data.get("materiality", {}):
                self._report(row.place("limit"), "This limit already has bounds.", "Keep one row.")
            self.rows[layout.LIMITS.name][name,] = row.number
            if bounds:
                self.data.setdefault("materiality", {})[name] = bounds
            claimed = self._read(row, "waiver", _YES_NO)
            if claimed or (claimed is None and (row["reasons"] or row["criteria"])):
                waivers = self.data.setdefault("waivers", [])
                waivers.append(
                    self._take(row, ("waivers", len(waivers)), "limit", "reasons", "criteria") | {"limit": name}
                )
