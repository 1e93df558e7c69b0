"""Writes docs/catalogue/ from the rule files. A test fails while the two differ."""

from __future__ import annotations

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2

from proportia.engine.rulebook.catalogue import by_topic, describe
from proportia.engine.rulebook.contents import Rulebook, all_conditions
from proportia.engine.rulebook.library import Library

HERE = Path(__file__).resolve().parent
CATALOGUE = HERE.parent / "docs" / "catalogue"
# A condition that this many methods have is printed once.
_COMMON = 4


def paragraph_index(rulebook: Rulebook) -> dict[str, list[str]]:
    """For each paragraph of the source, in its order: the rules that rest on it, as Markdown."""
    index: dict[str, dict[str, None]] = defaultdict(dict)
    for cites, rule in _citations(rulebook):
        for paragraph in (paragraph for cite in cites if cite for paragraph in _paragraphs(cite)):
            index[paragraph][rule] = None
    return {paragraph: list(index[paragraph]) for paragraph in sorted(index, key=_in_order)}


def _paragraphs(cite: str) -> Iterator[str]:
    """`5.13–14, 6.A.2` names three."""
    for part in cite.split(", "):
        span = re.fullmatch(r"(.*?)(\d+)–(\d+)", part)
        yield from (f"{span[1]}{number}" for number in range(int(span[2]), int(span[3]) + 1)) if span else [part]


def _in_order(paragraph: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdigit() else (-1, part) for part in re.findall(r"\d+|[A-Za-z]+", paragraph)]


def _citations(rulebook: Rulebook) -> Iterator[tuple[list[str | None], str]]:
    for name, limit in rulebook.limits.items():
        yield [limit.cite, limit.waiver, *limit.covers], f"limit `{name}`"
    for name, method in rulebook.methods.items():
        cites: list[str | None] = [method.cite, *method.covers, *(test.cite for test in all_conditions(method))]
        cites += [*(need.cite for need in method.needs), *(advice.cite for advice in method.advice)]
        yield cites, f"[`{name}`](#{name})"
    if cruder := rulebook.preamble.cruder_needs:
        yield [cruder.cite], "[a cruder method](#a-cruder-method)"
    for name, parameter in rulebook.parameters.items():
        yield [parameter.cite], f"parameter [`{name}`](#parameters)"
    for reading in rulebook.readings.values():
        yield [reading.cite], f"reading “{reading.title}”"
    for paragraph in rulebook.paragraphs.values():
        yield list(paragraph.paragraph), f"Commentary: {paragraph.says}"


def _in_words(value: object) -> str:
    """A parameter's nested value, without Python's quotes and braces."""
    if isinstance(value, dict):
        nested = any(isinstance(each, dict | list) for each in value.values())
        pairs = (
            f"{key} ({_in_words(it)})" if isinstance(it, dict) else f"{key} {_in_words(it)}"
            for key, it in value.items()
        )
        return ("; " if nested else ", ").join(pairs)
    if isinstance(value, list):
        return ("; " if any(isinstance(each, dict) for each in value) else ", ").join(map(_in_words, value))
    return str(value)


def _cell(text: object) -> str:
    return " ".join(_in_words(text).split()).replace("|", "\\|").replace("<", "&lt;")


def page(rulebook: Rulebook) -> str:
    """An heir lists in full only the methods that differ from its parent's."""
    methods = [describe(rulebook, method) for method in by_topic(rulebook)]
    inherited: list[dict[str, Any]] = []
    if rulebook.preamble.extends:
        parent = Library.installed().rulebook(rulebook.preamble.extends)
        earlier = [describe(parent, method) for method in parent.methods.values()]
        inherited = [method for method in methods if method in earlier]
    counts = Counter(json.dumps(condition) for method in methods for condition in method["conditions"])
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HERE), trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["cell"] = _cell
    return environment.get_template("catalogue.md.jinja").render(
        book=rulebook,
        methods=[method for method in methods if method not in inherited],
        inherited=inherited,
        common=[json.loads(condition) for condition, count in counts.items() if count >= _COMMON],
        index=paragraph_index(rulebook),
    )


def pages() -> dict[Path, str]:
    return {
        CATALOGUE / f"{name}.md": page(Library.installed().rulebook(name)) for name in Library.installed().preambles
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
