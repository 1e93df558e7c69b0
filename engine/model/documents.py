"""YAML and JSON, read strictly: what looks like text stays text, and a repeated key is an error."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import yaml

from proportia.engine.model.errors import InputError, KeyPath, Problem, dotted, refusal

MOST_NESTING = 30
MOST_REPEATED_VALUES = 100_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_ZEROS_FIRST = re.compile(r"0\d")
SPLIT_FIGURE = (
    "A figure in this list seems to be split at a comma.",
    "Write figures without commas, as in 2700000 or 0.05, and put a comma and a space between them.",
)
_WORDS = (
    dict.fromkeys(("true", "True", "TRUE"), True)
    | dict.fromkeys(("false", "False", "FALSE"), False)
    | dict.fromkeys(("", "~", "null", "Null", "NULL"))
)


class Numeral(str):
    """A number as it was typed. A number takes its value; text keeps its spelling, so `2.10` survives."""

    __slots__ = ()

    @property
    def number(self) -> int | float:
        return int(self) if self.lstrip("+-").isdigit() and len(self) < 30 else float(self)


def with_numbers(data: Any) -> Any:
    """The data with every numeral as a number."""
    if isinstance(data, dict):
        return {key: with_numbers(value) for key, value in data.items()}
    if isinstance(data, list):
        return [with_numbers(value) for value in data]
    return data.number if isinstance(data, Numeral) else data


def splits_a_figure(items: list[tuple[str, bool]]) -> bool:
    """Whether a list such as `2,700, 840` or `1,000` has commas inside its figures.

    Each item comes with whether it follows its comma without a space.
    """
    joins = [(item, tight) for (before, _), (item, tight) in pairwise(items) if _NUMBER.fullmatch(before)]
    joined = [item for item, tight in joins if tight and item[:1].isdigit()]
    return bool(joined) and (any(not tight for _, tight in joins) or any(map(_ZEROS_FIRST.match, joined)))


class _Mapping(dict[str, Any]):
    """A mapping that remembers the line of each key."""

    __slots__ = ("lines",)
    lines: dict[str, int]


@dataclass(frozen=True)
class Document:
    data: Any
    problems: tuple[Problem, ...] = ()

    def locate(self, path: KeyPath) -> str:
        """`line 12, segments[0].id`, with the line of the nearest key that exists."""
        line: int | None = None
        here = self.data
        for key in path:
            if isinstance(here, _Mapping) and isinstance(key, str) and key in here:
                line, here = here.lines.get(key, line), here[key]
            elif isinstance(here, list) and isinstance(key, int) and key < len(here):
                here = here[key]
                line = min(here.lines.values(), default=line) if isinstance(here, _Mapping) else line
            else:
                break
        return ", ".join(part for part in (line and f"line {line}", dotted(path)) if part)


class _YamlBuilder:
    """Builds plain data from the parser's events, so that nesting and aliases are bounded as they come."""

    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.repeated = 0

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if found:
                    raise self.refuse(event, "A second document starts here.", "Keep one to a file.")
                found.append(self.value(next(self.events), 0))
        return found[0] if found else None

    def refuse(self, event: Any, cause: str, fix: str) -> InputError:
        return refusal(self.file, cause, fix, f"line {event.start_mark.line + 1}")

    def value(self, event: Any, depth: int) -> Any:
        if type(event) is yaml.AliasEvent:
            return self.alias(event)
        if depth > MOST_NESTING:
            raise self.refuse(event, f"Values nest more than {MOST_NESTING} deep.", "Flatten them.")
        if event.tag is not None and event.tag != "tag:yaml.org,2002:str":
            raise self.refuse(event, f"The tag '{event.tag}' is not read.", "Remove it.")
        before = self.values
        self.values += 1
        built: Any
        if type(event) is yaml.ScalarEvent:
            built = event.value
            if not event.style and event.tag is None:
                built = Numeral(built) if _NUMBER.fullmatch(built) else _WORDS.get(built, built)
        elif type(event) is yaml.SequenceStartEvent:
            built = self.sequence(event, depth)
        else:
            built = self.mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = built, self.values - before
        return built

    def sequence(self, start: Any, depth: int) -> list[Any]:
        built, typed, end = [], [], start.start_mark
        item: Any
        while type(item := next(self.events)) is not yaml.SequenceEndEvent:
            built.append(self.value(item, depth + 1))
            if type(item) is yaml.ScalarEvent and not item.style:
                mark: Any = item.start_mark
                typed.append((item.value, (mark.line, mark.column) == (end.line, end.column + 1)))
            end = item.end_mark
        if start.flow_style and len(typed) > 1 and splits_a_figure(typed):
            self.problems += self.refuse(start, *SPLIT_FIGURE).problems
        return built

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"The alias *{event.anchor} names nothing above.", "Write the value.")
        value, size = self.anchors[event.anchor]
        self.values += size
        self.repeated += size
        if self.repeated > MOST_REPEATED_VALUES:
            cause = f"Aliases repeat more than {MOST_REPEATED_VALUES:,} values."
            raise self.refuse(event, cause, "Write the values out.")
        return value

    def mapping(self, depth: int) -> _Mapping:
        built = _Mapping()
        built.lines = {}
        while type(key := next(self.events)) is not yaml.MappingEndEvent:
            if type(key) is not yaml.ScalarEvent:
                raise self.refuse(key, "This key is not a plain name.", "Write `name: value`.")
            if key.value in built:
                cause = f"The key '{key.value}' is repeated from line {built.lines[key.value]}."
                self.problems += self.refuse(key, cause, "Keep one of them.").problems
            built[key.value] = self.value(next(self.events), depth + 1)
            built.lines[key.value] = key.start_mark.line + 1  # type: ignore[union-attr]
        return built


def parse_yaml(text: str, file: str) -> Document:
    try:
        builder = _YamlBuilder(text, file)
        return Document(builder.document(), tuple(builder.problems))
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "it can't be parsed")
        fix = "Check the indentation and the brackets, and put text that holds a colon in quotes."
        typed = "".join(text.split("\n")[mark.line : mark.line + 1]) if mark else ""
        if "\t" in typed or "\xa0" in typed:
            fix = "The line holds a tab or a no-break space: use plain spaces."
        place = f"line {mark.line + 1}" if mark else ""
        raise refusal(file, f"This is not valid YAML: {detail}.", fix, place) from None


def parse_json(text: str, file: str) -> Document:
    # By the identity of each mapping that repeats keys: the mapping, so that it lives on, and those keys.
    repeats: dict[int, tuple[dict[str, Any], list[str]]] = {}

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built: dict[str, Any] = {}
        for key, value in pairs:
            if key in built:
                repeats.setdefault(id(built), (built, []))[1].append(key)
            built[key] = value
        return built

    def repeated(here: Any, path: KeyPath) -> Iterator[Problem]:
        for name in repeats[id(here)][1] if id(here) in repeats else ():
            yield Problem(file, dotted((*path, name)), f"The key '{name}' is repeated.", "Keep one of them.")
        if isinstance(here, dict | list):
            for key, value in here.items() if isinstance(here, dict) else enumerate(here):
                yield from repeated(value, (*path, key))

    try:
        data = json.loads(text, object_pairs_hook=mapping, parse_float=Numeral, parse_int=Numeral, parse_constant=str)
        problems = tuple(repeated(data, ())) if repeats else ()
    except json.JSONDecodeError as error:
        fix = "Check the commas, quotes and brackets."
        raise refusal(file, f"This is not valid JSON: {error.msg}.", fix, f"line {error.lineno}") from None
    except RecursionError:
        raise refusal(file, f"Values nest more than {MOST_NESTING} deep.", "Flatten them.") from None
    return Document(data, problems)
