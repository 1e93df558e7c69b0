"""A link to other methods' results, as it is written in one cell or one field: `from: this + that`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from proportia.engine.model.spellings import folded
from proportia.engine.rulebook.schema import ValueSpec

LINKABLE = ("money", "rate", "number", "years")
_WORD = "from:"


def link_text(link: Mapping[str, Any]) -> str:
    return f"{_WORD} {link['from'] if isinstance(link['from'], str) else ' + '.join(link['from'])}"


def linked(typed: Any, spec: ValueSpec, ids: Mapping[str, str]) -> Any:
    """The link that the text spells, or else the text. `ids` gives a method's id by its folded title."""
    if not (spec.kind in LINKABLE and isinstance(typed, str) and folded(typed).startswith(_WORD)):
        return typed
    names = [ids.get(folded(name), name.strip()) for name in typed.partition(":")[2].split(" + ")]
    return {"from": names if len(names) > 1 else names[0]}
