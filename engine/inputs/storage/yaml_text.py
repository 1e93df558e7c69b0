"""Changes YAML by splicing its text, so that every other character stays as it was typed.

A library that loads and dumps would re-indent lists, re-wrap long lines and respell figures.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from proportia.engine.model.documents import Numeral

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDTH = 110
_PLAIN = re.compile(r"[^\W\d_][\w ./()+!%&'-]*(?<! )|\d{4}-\d\d-\d\d|-?[\d.]+%")
_RESERVED = ("true", "false", "null", "yes", "no", "on", "off")
_DASH = re.compile(r"^[ ]*(-)(?=\s|$)", re.MULTILINE)
_ANCHOR = re.compile(r"&\S+")


@dataclass
class _Node:
    start: int
    end: int
    anchor: str | None = None
    alias: str | None = None
    block: bool = False  # A mapping or a list that is laid out by indentation.
    entries: list[_Entry] = field(default_factory=list)


@dataclass
class _Entry:
    """A key or a dash with its value. In a block it ends with its last line, comment included."""

    key: str | int
    start: int
    value: _Node
    end: int


def edited_yaml(text: str, before: Any, after: Any) -> str:
    """`text`, which parses as `before`, made to parse as `after`, which shares all unchanged objects with it."""
    events = yaml.parse(text, Loader=_LOADER)
    root = _node(next(event for event in events if isinstance(event, yaml.NodeEvent)), events, text)
    return text[: root.start] + _Editor(text).render(root, before, after) + text[root.end :]


def _node(event: Any, events: Iterator[Any], text: str) -> _Node:
    start, end = event.start_mark.index, event.end_mark.index
    if isinstance(event, yaml.AliasEvent):
        return _Node(start, end, alias=event.anchor)
    if isinstance(event, yaml.ScalarEvent):
        return _Node(start, start + len(text[start:end].rstrip()), event.anchor)
    node = _Node(start, end, event.anchor, block=not event.flow_style)
    reached = end - 1 if text[end - 1 : end] == "-" else end
    while not isinstance(item := next(events), yaml.CollectionEndEvent):
        begins = item.start_mark.index
        key: str | int = len(node.entries)
        if isinstance(event, yaml.MappingStartEvent):
            key, item = item.value, next(events)
        elif node.block:
            dash = None if text[reached] == "-" else _DASH.search(text, reached)
            begins = dash.start(1) if dash else reached
        value = _node(item, events, text)
        reached = _line_end(text, value.end) if node.block else value.end
        node.entries.append(_Entry(key, begins, value, reached))
    if node.block:
        node.start, node.end = node.entries[0].start, reached
    else:
        assert item.end_mark is not None
        node.end = item.end_mark.index
    return node


def _line_end(text: str, at: int) -> int:
    return found if (found := text.find("\n", at)) >= 0 else len(text)


class _Editor:
    def __init__(self, text: str) -> None:
        self.text = text
        # What each anchor stands for in the new text so far. An alias stays only while that is its own value.
        self.anchors: dict[str, Any] = {}

    def render(self, node: _Node, old: Any, new: Any) -> str:
        """The node's new text, where it keeps its shape or stands within a line."""
        text = self.text[node.start : node.end]
        if node.alias:
            return text if self.anchors.get(node.alias, self) is new else _inline(new)
        if _same_shape(node, old, new):
            text = self._entries(node, old, new)
        elif new is not old:
            wraps = isinstance(new, dict) and new.get("value", self) is old and re.fullmatch(r"[\w.%+-]+", text)
            return _inline(new | {"value": Numeral(text)} if wraps else new)
        if node.anchor:
            self.anchors[node.anchor] = new
        return text

    def _entries(self, node: _Node, old: Any, new: Any) -> str:
        text, first, last = self.text, node.entries[0], node.entries[-1]
        indent = " " * self._column(first.start)
        ends = [first.start, *(entry.end for entry in node.entries)]
        # What stands before each entry: a comma or a line break, and comments.
        leads = {entry.key: text[end : entry.start] for end, entry in zip(ends, node.entries, strict=False)}
        entries = {entry.key: entry for entry in node.entries}
        own_lines = node.block or any("\n" in lead for lead in leads.values())
        between = ("" if node.block else ",") + (f"\n{indent}" if own_lines else " ")
        keys = list(new) if isinstance(new, dict) else getattr(new, "origins", range(len(new)))
        gone = _comments_of_the_gone(leads, set(keys)) if node.block else {}
        parts: list[str] = []
        for key, value in zip(keys, new.values() if isinstance(new, dict) else new, strict=True):
            lead = gone.get(key, "") + (leads.get(key) or between)
            if key in entries:
                body = self._entry(entries[key], old[key], value, node.block)
            elif node.block:
                body = _block({key: value} if isinstance(new, dict) else [value], indent)
            else:
                body = _inline({key: value} if isinstance(new, dict) else [value])[1:-1]
            parts.append((lead if parts else lead.lstrip(", \n")) + body)
        return text[node.start : first.start] + "".join(parts) + gone.get(None, "") + text[last.end : node.end]

    def _entry(self, entry: _Entry, old: Any, new: Any, in_block: bool) -> str:
        node = entry.value
        head, tail = self.text[entry.start : node.start], self.text[node.end : entry.end]
        deeper = " " * (self._column(entry.start) + 2)
        if node.block and not _same_shape(node, old, new):
            if isinstance(new, dict) and new.get("value") is old:  # A list gains evidence, and keeps its lines.
                lines = self.render(node, old, old).replace("\n", "\n  ")
                rest = _block({key: item for key, item in new.items() if key != "value"}, deeper)
                above, _, indent = head.rpartition("\n")
                self.anchors.pop(node.anchor or "", None)
                return f"{above}\n{deeper}value:\n{indent}  {lines}\n{deeper}{rest}"
            head = _ANCHOR.sub("", head, count=1) if node.anchor else head
            head, _, comment = head.partition("\n")[0].partition(" #")
            head, tail = head.rstrip(), comment and f" #{comment}"
            value = _inline(new)
        else:
            value = self.render(node, old, new)
            if new is old or _same_shape(node, old, new):
                return head + value + tail
        if in_block and not _fits(new, len(deeper) + len(head)):
            below = f"\n{deeper}" if tail or isinstance(entry.key, str) else " "
            return head.rstrip() + tail + below + _block(new, deeper)
        if new is None and in_block:
            return head.rstrip() + tail
        return head + ("" if head[-1:].isspace() or not head else " ") + value + tail

    def _column(self, at: int) -> int:
        return at - self.text.rfind("\n", 0, at) - 1


def _same_shape(node: _Node, old: Any, new: Any) -> bool:
    """Whether the node's entries can be changed one by one."""
    both = isinstance(old, dict) and isinstance(new, dict)
    return bool(node.entries and new) and (both or new is old or (isinstance(old, list) and hasattr(new, "origins")))


def _comments_of_the_gone(leads: dict[Any, str], kept: set[Any]) -> dict[Any, str]:
    """A comment above a removed entry may head those that follow. It passes to the next, or to None at the end."""
    passed, comments = {}, ""
    for key, lead in leads.items():
        if key in kept:
            passed[key], comments = comments, ""
        elif "#" in lead:
            comments += lead.rstrip()
    return passed | {None: comments}


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, Numeral) or (
        isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() not in _RESERVED
    ):
        return str(value)
    # JSON's spelling is YAML too, once the characters that YAML takes for a line break or a mark are escaped.
    return re.sub("[\u2028\u2029\ufeff]", lambda found: ascii(found[0])[1:-1], json.dumps(value, ensure_ascii=False))


def _fits(value: Any, column: int) -> bool:
    """Whether the value is best written within its line."""
    if not isinstance(value, dict | list):
        return True
    items = value.values() if isinstance(value, dict) else value
    return not any(isinstance(item, dict) for item in items) and column + len(_inline(value)) <= _WIDTH


def _block(value: Any, indent: str) -> str:
    """A mapping or a list over several lines. The first is not indented."""
    deeper = f"{indent}  "
    if isinstance(value, list) and len(value) > 1 and all(isinstance(item, int | float) for item in value):
        rows = [_inline(value[at : at + 10])[1:-1] for at in range(0, len(value), 10)]
        return "[" + f",\n{indent} ".join(rows) + "]"
    lines = []
    for key, item in value.items() if isinstance(value, dict) else ((None, item) for item in value):
        head = "-" if key is None else f"{_inline(key)}:"
        if item is None:
            lines.append(head)
        elif _fits(item, len(deeper) + len(head)):
            lines.append(f"{head} {_inline(item)}")
        else:
            lines.append(head + (" " if key is None else f"\n{deeper}") + _block(item, deeper))
    return f"\n{indent}".join(lines)
