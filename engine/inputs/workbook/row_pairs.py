"""Which row of the changed submission each row of the workbook becomes, so that the user's notes stay beside it."""

from __future__ import annotations

from collections.abc import Mapping

from proportia.engine.inputs.workbook import layout
from proportia.engine.inputs.workbook.records import Record, Records
from proportia.engine.inputs.workbook.rows import RowKey
from proportia.engine.model.spellings import folded

_WITHOUT_SEGMENT = (layout.UNDERTAKING, layout.LIMITS, layout.SIGN_OFFS)
_GONE = "gone"


def moves(old: Records, new: Records, name: str) -> dict[RowKey, RowKey]:
    """For one sheet, each row's new key. It differs where a segment is renamed, or a row moves up in its table."""
    sheet, was, now = (old.layout | new.layout)[folded(name)], old.sheets.get(name, {}), new.sheets.get(name, {})
    before, after = ([segment.id for segment in it.submission.segments] for it in (old, new))
    pairs = zip(before, after, strict=True) if len(before) == len(after) and sheet not in _WITHOUT_SEGMENT else ()
    staying = set(before) & set(after)
    renamed = {one: other for one, other in pairs if one not in staying and other not in staying}
    moved = {key: (renamed.get(key[0], key[0]), *key[1:]) for key in was}
    if sheet.spec and (naming := sheet.spec.key):
        tables = _by_owner(now, {})
        for owner, own in _by_owner(was, moved).items():
            moved |= _by_name(own, tables.get(owner, {}), naming)
    return moved


def _by_owner(rows: Mapping[RowKey, Record], moved: Mapping[RowKey, RowKey]) -> dict[RowKey, dict[RowKey, Record]]:
    """The rows of each table, under the segment and method that it belongs to once moved."""
    tables: dict[RowKey, dict[RowKey, Record]] = {}
    for key, record in rows.items():
        tables.setdefault(moved.get(key, key)[:2], {})[key] = record
    return tables


def _by_name(was: Mapping[RowKey, Record], now: Mapping[RowKey, Record], key: tuple[str, ...]) -> dict[RowKey, RowKey]:
    """Nothing, unless the rows that stay keep their order and come first, since a new row goes at the sheet's end."""
    named = {tuple(record.values[column] for column in key): row for row, record in now.items()}
    found = {row: named.get(tuple(record.values[column] for column in key)) for row, record in was.items()}
    staying = list(filter(None, found.values()))
    if not staying or staying != list(now)[: len(staying)]:
        return {}
    return {row: to or (_GONE, *row) for row, to in found.items()}
