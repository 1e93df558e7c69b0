"""Whose each row of a workbook is. However many rows one slip of the pen strands, it is one problem, at its cell."""

from __future__ import annotations

import difflib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from proportia.engine.inputs.readers.values import quoted
from proportia.engine.inputs.workbook import layout
from proportia.engine.inputs.workbook.rows import Row, Tables
from proportia.engine.model.errors import KeyPath
from proportia.engine.model.spellings import Unreadable, folded
from proportia.engine.model.submission import THE_UNDERTAKING


@dataclass
class RowOwner:
    """The undertaking, a segment or a method's entry, while its data is gathered."""

    data: dict[str, Any]
    path: KeyPath
    key: tuple[str | None, str | None]


class _Stray(NamedTuple):
    """A row that names an owner that isn't there, in the column `key`."""

    row: Row
    key: str
    filled: bool


class LeftOver(NamedTuple):
    """The rows of a method that is no longer listed. `place` is where that is reported, if any row is filled in."""

    name: str
    place: str
    rows: list[Row]


class Owners:
    def __init__(self, tables: Tables, firm: RowOwner) -> None:
        self._tables, self._firm = tables, firm
        self.method_ids: Mapping[str, str] = {}  # By folded title or id.
        self.left_over: list[LeftOver] = []
        self._segments: dict[str, RowOwner] = {}
        self._unnamed: dict[str, Row] = {}  # The segments that no other sheet has named so far.
        self._entries: dict[tuple[str | None, str], RowOwner] = {}
        self._named_last: dict[str, Any] = {}  # By sheet, the segment of the nearest row above that has one.
        self._no_segment: dict[str, list[_Stray]] = defaultdict(list)
        self._no_method: dict[tuple[str | None, str], list[_Stray]] = defaultdict(list)
        self._unplaced: set[str] = set()  # The methods of the rows under Methods whose segment isn't known.

    def add_segment(self, holder: RowOwner, row: Row) -> None:
        name = str(holder.key[0])
        self._segments[name], self._unnamed[name] = holder, row
        self._segments.setdefault(folded(name), holder)

    def add_entry(self, holder: RowOwner) -> None:
        self._entries[holder.key[0], folded(holder.key[1])] = holder

    def segment(self, row: Row, key: str, filled: bool) -> RowOwner | None:
        found = self._segment(row, key, filled)
        if found is None and row.table.sheet is layout.METHODS:
            self._unplaced.add(self._entry_name(row["id"] or row["method"]))
        return found

    def _segment(self, row: Row, key: str, filled: bool) -> RowOwner | None:
        given, sheet = row[key], row.table.sheet.name
        if given is not None:
            self._named_last[sheet] = given
        elif filled and folded(above := self._named_last.get(sheet, "")) not in layout.NO_SEGMENT:
            cause = f"A blank here could mean {quoted(above)}, as above, or the undertaking as a whole."
            self._tables.report(row.place(key), cause, f"Write the segment's name, or {THE_UNDERTAKING}.")
            return None
        if folded(given or "") in layout.NO_SEGMENT:
            return self._firm
        found = self._segments.get(str(given).strip()) or self._segments.get(folded(given))
        if found is None:
            self._no_segment[folded(given)].append(_Stray(row, key, filled))
        else:
            self._unnamed.pop(str(found.key[0]), None)
        return found

    def owner(self, row: Row, segment: str, method: str, filled: bool) -> RowOwner | None:
        holder = self.segment(row, segment, filled)
        if holder is None or row[method] is None:
            return holder
        keys = [(holder.key[0], name) for name in (folded(row[method]), self._entry_name(row[method]))]
        found = next((self._entries[key] for key in keys if key in self._entries), None)
        if found is None:
            self._no_method[keys[1]].append(_Stray(row, method, filled))
        return found

    def _entry_name(self, given: Any) -> str:
        return folded(self.method_ids.get(folded(given), given))

    def report_strays(self) -> None:
        for strays in self._no_segment.values():
            if any(it.filled for it in strays):
                self._report_segment(strays)
        misspelt = {key[0] for key, it in self._entries.items() if folded(it.data.get("method")) not in self.method_ids}
        for (segment, name), strays in self._no_method.items():
            if name not in self._unplaced and segment not in misspelt:
                self._report_method(segment, name, strays)

    def _report_segment(self, strays: list[_Stray]) -> None:
        row, key, _ = next(it for it in strays if it.filled)
        meant = _closest(row[key], self._unnamed)
        if meant is None and len(self._unnamed) == len(self._no_segment) == 1:
            meant = next(iter(self._unnamed))
        if meant and len(strays) > 1:
            cause = (
                f"The segment is {quoted(meant)} here, and {quoted(row[key])} in {len(strays)} rows of other sheets."
            )
            fix = f"Write {quoted(row[key])} here, or rename it in those too, starting at {row.place(key)}."
            self._tables.report(self._unnamed[meant].place("id"), cause, fix)
            return
        meant = _closest(row[key], (str(it.key[0]) for it in self._segments.values()))
        fix = f"Did you mean {quoted(meant)}?" if meant else "Add it under Segments, or name one that stands there."
        self.unknown(row, key, f"There is no segment {quoted(row[key])}.{_others(strays)}", fix)

    def _report_method(self, segment: str | None, name: str, strays: list[_Stray]) -> None:
        row, key, filled = next((it for it in strays if it.filled), strays[0])
        titles = [title for title, it in self.method_ids.items() if (segment, folded(it)) in self._entries]
        ids = [entry for owner, entry in self._entries if owner == segment]
        meant = None if name in self.method_ids else _closest(row[key], [*titles, *ids], 0.85)
        if meant:
            fix = f"Did you mean {quoted(meant)}?"
        else:
            fix = "List it under Methods; one that has an id goes by its id. If you deleted it, "
            fix += "`proportia refresh --clear` clears its rows."
            rows = [it.row for it in strays]
            self.left_over.append(LeftOver(f"{row[key]} ({segment or 'undertaking'})", row.place(key), rows))
        if filled:
            self.unknown(
                row, key, f"The method {quoted(row[key])} is not listed for this segment.{_others(strays)}", fix
            )

    def unknown(self, row: Row, key: str, cause: str, fix: str) -> None:
        given = row[key]
        self._tables.report(
            row.place(key), *((given.cause, given.fix) if isinstance(given, Unreadable) else (cause, fix))
        )


def _closest(given: Any, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    spelt = {folded(name): name for name in names}
    return next((spelt[it] for it in difflib.get_close_matches(folded(given), spelt, 1, cutoff)), None)


def _others(strays: list[_Stray]) -> str:
    return f" {len(strays)} rows name it." if len(strays) > 1 else ""
