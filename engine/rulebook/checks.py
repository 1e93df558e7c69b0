"""What a rulebook's entries say of each other, of the dictionary and of the calculators must be true."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator

from proportia.engine.model.errors import nearest
from proportia.engine.rulebook.contents import Rulebook, all_conditions, walk
from proportia.engine.rulebook.dictionary import dictionary, fact_spec, value_spec
from proportia.engine.rulebook.files import RULE_FIX
from proportia.engine.rulebook.schema import COMPARISONS, Condition, Limit, Method, Part

_Fault = tuple[str, str]
_NUMERIC = ("money", "rate", "number", "years", "count")


def faults(rulebook: Rulebook) -> Iterator[tuple[str, str, str, str]]:
    """The type and id of each faulty entry, with the cause and the fix."""
    header = rulebook.header
    for fault in (*_facts([header.exchange_rate]), *_conditions(rulebook, walk([header.cruder_needs]))):
        yield "rulebook", rulebook.id, *fault
    for name, limit in rulebook.limits.items():
        for fault in _limit(rulebook, limit):
            yield "limit", name, *fault
    for name, listing in rulebook.listings.items():
        for fault in (*_among("method", listing.methods, rulebook.methods), *_facts(listing.facts)):
            yield "listing", name, *fault
    for name, duty in rulebook.duties.items():
        for fault in (*_among("limit", duty.limit, rulebook.limits), *_facts(duty.shown_by)):
            yield "duty", name, *fault
    for name, flags in rulebook.flags.items():
        for fault in _among("method", (method for row in flags.rows for method in row.methods), rulebook.methods):
            yield "flags", name, *fault
    for name, method in rulebook.methods.items():
        for fault in (*_method(rulebook, method), *_calculator(rulebook, method)):
            yield "method", name, *fault


def _among(what: str, names: Iterable[str], known: Iterable[str]) -> Iterator[_Fault]:
    known = list(known)
    for name in names:
        if name not in known:
            yield f"There is no {what} '{name}'.", nearest(name, known, RULE_FIX)


def _facts(names: Iterable[str | None], row_of: str | None = None) -> Iterator[_Fault]:
    unknown = [name for name in names if name and value_spec(name, row_of) is None]
    return _among("fact", unknown, dictionary() if unknown else ())


def _conditions(rulebook: Rulebook, conditions: Iterable[Condition], row_of: str | None = None) -> Iterator[_Fault]:
    for condition in conditions:
        yield from _among("reading", condition.readings, rulebook.readings)
        if condition.parts:
            continue
        other = getattr(condition, condition.operator)
        yield from _facts([condition.fact, other.of if isinstance(other, Part) else None], row_of)
        spec = value_spec(condition.fact, row_of) if condition.fact else None
        if spec is None or condition.given or condition.take in ("count", "distinct"):
            continue
        kinds = isinstance(other, bool), isinstance(other, datetime.date)
        if kinds != (spec.kind == "yes_no", spec.kind == "date") and not isinstance(other, Part):
            yield f"'{condition.fact}' is of the kind {spec.kind}, which this test doesn't fit.", RULE_FIX
        elif condition.operator in COMPARISONS and spec.kind not in (*_NUMERIC, "date"):
            yield f"'{condition.fact}' is not a number.", RULE_FIX
        elif spec.choices and isinstance(other, str | tuple):
            yield from _among("choice", [other] if isinstance(other, str) else other, spec.choices)


def _limit(rulebook: Rulebook, limit: Limit) -> Iterator[_Fault]:
    thresholds = [bound.at_most or bound.less_than for route in limit.routes for bound in route.bounds]
    yield from _facts([limit.measure, limit.policy.relative_to if limit.policy else None])
    yield from _facts(threshold.of for threshold in thresholds if isinstance(threshold, Part))
    yield from _conditions(rulebook, walk([limit.exempt_when]))
    yield from _among("reading", limit.readings, rulebook.readings)


def _method(rulebook: Rulebook, method: Method) -> Iterator[_Fault]:
    others = [name for need in method.needs for name in need.method]
    others += [name for advice in method.advice for name in (*advice.when_method, *advice.unless_method)]
    others += [source.partition(".")[0] for source in method.takes.values()]
    yield from _among("method", others, rulebook.methods)
    yield from _among("limit", method.limit, rulebook.limits)
    yield from _among("reading", method.readings, rulebook.readings)
    yield from _facts([method.risk_from, method.per_row, *method.restates, *method.takes])
    yield from _facts(method.records, method.per_row)
    yield from _conditions(rulebook, all_conditions(method), method.per_row)
    if method.per_row and not getattr(fact_spec(method.per_row), "key", True):
        yield f"The table '{method.per_row}' has no `key` to name its rows.", RULE_FIX
    if not method.calculator and any(c.output not in (None, "result", "prudence") for c in all_conditions(method)):
        yield "A condition tests an output, and there is no calculator.", RULE_FIX
    limits = [rulebook.limits[name] for name in method.limit if name in rulebook.limits]
    by_risk = any(b.each == "risk" for limit in limits for route in limit.routes for b in route.bounds)
    if by_risk and not (method.risk or method.risk_from):
        yield "Its limit bounds each risk, and it names none.", "Add `risk` or `risk_from`."


def _calculator(rulebook: Rulebook, method: Method) -> Iterator[_Fault]:
    signature = rulebook.signatures.get(method.method)
    if signature is None:
        if method.calculator:
            yield f"There is no calculator '{method.calculator}'.", "Declare it with @calculator."
        return
    arguments = {argument.name: argument for argument in signature.arguments}
    yield from _among("argument", [*method.inputs, *method.parameters], arguments)
    yield from _among("parameter", method.parameters.values(), rulebook.parameters)
    for argument in arguments.values():
        yield from _facts([argument.fact], method.per_row)
        yield from _facts(f"{argument.fact}.{column}" for column in argument.columns if argument.fact)
        spec = value_spec(argument.fact, method.per_row) if argument.fact else None
        if getattr(spec, "columns", None) and not argument.columns:
            yield f"The calculator doesn't declare its columns of '{argument.name}'.", RULE_FIX
    readable = [*arguments, *(f"{a.name}.{column}" for a in arguments.values() for column in a.columns)]
    yield from _among("argument", signature.declaration.symbols.values(), readable)
