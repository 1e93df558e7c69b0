"""Loads the map of the supervisory return, and holds it against the dictionary of facts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from proportia.engine.model.errors import InputError, Problem, nearest
from proportia.engine.rulebook.dictionary import Dictionary
from proportia.engine.rulebook.files import RULE_FIX, RuleFile, build
from proportia.engine.rulebook.schema.returns import Code, ReturnMap

FOLDER = "returns"


def read_return_map(files: Iterable[RuleFile], facts: Dictionary) -> ReturnMap:
    """The files share the map's keys between them."""
    keys: dict[str, Any] = {}
    problems: list[Problem] = []
    for file in files:
        own = file.read(dict)
        problems += [Problem(file.name, key, "Another file has this key.", "Keep one.") for key in own if key in keys]
        keys |= own
    layout = build(ReturnMap, keys, FOLDER, "", problems)
    for place, name, known in _references(layout, facts) if layout else ():
        if name not in known:
            problems.append(Problem(FOLDER, place, f"`{name}` is not known here.", nearest(name, known, RULE_FIX)))
    if layout is None or problems:
        raise InputError(problems)
    return layout


def _references(layout: ReturnMap, facts: Dictionary) -> Iterator[tuple[str, str, Iterable[str]]]:
    """Each name that the map uses, with its place and the names that it may be."""
    of_firm = {name for name, spec in facts.items() if spec.scope in ("undertaking", "any")}
    of_segment = {name for name, spec in facts.items() if spec.scope in ("segment", "any")}
    lines = [line.id for side in layout.sides for line in side.lines]
    for key in ("facts", "statements", "tables", "history"):
        yield from ((key, name, of_firm) for name in getattr(layout, key))
    for part in (layout.facts, layout.tables):
        yield from ((name, it.only_if, layout.statements) for name, it in part.items() if it.only_if)
    for name, statement in layout.statements.items():
        choices = facts[name].choices if name in facts else {}
        yield from ((name, it.value, choices) for it in statement.answers if isinstance(it.value, str))
    for name in layout.tables.keys() & of_firm:
        spec = facts[name]
        for key, row in layout.tables[name].rows.items():
            yield name, key, spec.columns[spec.key[0]].choices
            yield from ((f"{name}.{key}", column, spec.columns) for column in row)
    for name in layout.history.keys() & of_firm:
        yield from ((name, column, facts[name].columns) for column in layout.history[name])
    for side in layout.sides:
        yield from (("sides", name, of_segment) for name in (*side.facts, *side.earlier_facts))
        for line in side.lines:
            yield from ((line.id, code.template, line.columns) for code in codes_in([side.best_estimate, side.facts]))
            yield from ((line.id, it, facts[name].choices if name in facts else ()) for name, it in line.facts.items())
    yield from (("triangles", name, of_segment) for name in layout.triangles)
    yield from (("cash_flows", name, lines) for it in layout.cash_flows for group in it.groups for name in group.lines)
    declared = layout.simplifications
    yield from (("simplifications.lines", name, lines) for names in declared.lines.values() for name in names)
    for flag in declared.flags:
        yield from [(flag.title, flag.lines, declared.lines)] if flag.lines else ()
        yield from ((flag.title, name, of_segment) for method in flag.methods.values() for name in method.inputs)


def codes_in(part: Any) -> Iterator[Code]:
    """Every cell that a part of the map names."""
    if isinstance(part, Code):
        yield part
    elif isinstance(part, BaseModel):
        yield from codes_in([value for _, value in part])
    elif isinstance(part, dict):
        yield from codes_in([*part, *part.values()])
    elif isinstance(part, list | tuple):
        yield from (code for item in part for code in codes_in(item))


@lru_cache(maxsize=4)
def cells_read(layout: ReturnMap) -> set[Code]:
    """Every cell that an import may read, apart from the list of assets."""
    cells = {code for code in codes_in(layout) if code.column}
    for side in layout.sides:
        for code in codes_in([side.best_estimate, side.facts, side.earlier_facts]):
            cells |= {code._replace(column=it) for line in side.lines for it in line.columns[code.template]}
    for flows in layout.cash_flows:
        columns = [column for group in flows.groups for column in (*group.gross, *group.recoveries)]
        cells |= {Code(flows.template, row, column) for row in (*flows.years, *flows.bands) for column in columns}
    for it in layout.triangles.values():
        for age, row in enumerate(reversed(it.origins)):
            cells |= {Code(it.template, row, column) for column in list(it.lags)[: age + 1]}
    return cells
