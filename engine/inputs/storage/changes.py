"""Carries the changes between two submissions into the data as its user wrote it, short forms and all."""

from __future__ import annotations

from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import Any

from pydantic import BaseModel

from proportia.engine.model.submission import Enclosure, Fact, MethodEntry, Segment, SignOff, Waiver, long_form

_NAMED_BY: dict[type, str] = {Segment: "id", MethodEntry: "name", Waiver: "limit", SignOff: "role"}
# The parts that may be written as the value of one key alone.
_SHORT: dict[type, str] = {Fact: "value", MethodEntry: "method", Enclosure: "file"}


class Relisted(list[Any]):
    """A changed list. `origins` gives the place that each item had before, or None for a new one."""

    origins: list[int | None]


def written(value: Any) -> Any:
    """A part of a submission as a user would write it: without defaults, and without the hashes of its files."""
    if isinstance(value, BaseModel):
        return written(value.model_dump(mode="json", exclude_defaults=True))
    if isinstance(value, dict):
        return {key: written(item) for key, item in value.items() if key != "sha256"} or None
    if isinstance(value, list | tuple):
        return [item if item == {} else written(item) for item in value]
    if hasattr(value, "isoformat"):
        return value.isoformat()
    return int(value) if isinstance(value, float) and value.is_integer() else value


def changed(given: Any, old: Any, new: Any) -> Any:
    """`given`, which reads as `old`, made to read as `new`. What needs no change is the very same object."""
    if old == new or written(old) == written(new):
        return given
    if isinstance(old, BaseModel) and type(new) is type(old):
        return _part(given, old, new)
    if isinstance(old, dict) and isinstance(new, dict) and isinstance(given, dict):
        return _mapping(given, old, new)
    if isinstance(old, list | tuple) and isinstance(new, list | tuple) and isinstance(given, list):
        return _list(given, old, new)
    return written(new)


def _part(given: Any, old: BaseModel, new: BaseModel) -> Any:
    short = _SHORT.get(type(old))
    spelt = long_form(given) if isinstance(old, Fact) else given if isinstance(given, dict) else {short: given}
    keys = _mapping(spelt, dict(old), dict(new))
    if spelt is given:
        return keys
    value = keys.get(short or "")
    if isinstance(old, Fact) and isinstance(value, dict):  # A pointer, with the evidence beside it.
        return value | {key: item for key, item in keys.items() if key != short}
    return value if keys.keys() <= {short} else keys


def _mapping(given: dict[Any, Any], old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    result = dict(given)
    for key in (old | new).keys() - {"sha256"}:
        if new.get(key) is None and old.get(key) is not None:
            result.pop(key, None)
    for key, value in new.items():
        if value is None or key == "sha256" or (key in old and written(old[key]) == written(value)):
            continue
        result[key] = changed(given[key], old[key], value) if key in given and key in old else written(value)
    return result


def _list(given: list[Any], old: Sequence[Any], new: Sequence[Any]) -> Relisted:
    origins = _origins([_name(item) for item in old], [_name(item) for item in new])
    result = Relisted(
        written(item) if at is None else changed(given[at], old[at], item)
        for at, item in zip(origins, new, strict=True)
    )
    result.origins = origins
    return result


def _name(item: Any) -> str:
    key = _NAMED_BY.get(type(item))
    return str(getattr(item, key)) if key else repr(written(item))


def _origins(old: list[str], new: list[str]) -> list[int | None]:
    """An item is the one of the same name, wherever it stood, or else the one that it directly replaces."""
    origins: list[int | None] = [None] * len(new)
    blocks = SequenceMatcher(None, old, new).get_opcodes()
    spare: dict[str, list[int]] = {}
    for kind, start, end, first, last in blocks:
        if kind == "equal":
            origins[first:last] = range(start, end)
        else:
            for at in range(start, end):
                spare.setdefault(old[at], []).append(at)
    for place, name in enumerate(new):
        if origins[place] is None and spare.get(name):
            origins[place] = spare[name].pop(0)
    taken = set(origins)
    for kind, start, end, first, last in blocks:
        if kind == "replace" and end - start == last - first:
            for at, place in zip(range(start, end), range(first, last), strict=True):
                if origins[place] is None and at not in taken:
                    origins[place] = at
    return origins
