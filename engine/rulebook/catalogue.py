"""What can be said of a rulebook and its methods, whatever the submission."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

from proportia.engine.model.assessment import Formula, MethodSummary, RulebookSummary, Symbol
from proportia.engine.rulebook.contents import Rulebook, facts_tested, walk
from proportia.engine.rulebook.dictionary import declared, dictionary
from proportia.engine.rulebook.schema import Condition, FactSpec, Method, Part

Role = Literal["input", "condition", "optional input", "limit", "record"]


def rulebook_summary(rulebook: Rulebook) -> RulebookSummary:
    header = rulebook.header
    return RulebookSummary(
        id=rulebook.id, status=header.status, title=header.title, source=header.source, notice=header.notice
    )


def method_summary(rulebook: Rulebook, method: Method) -> MethodSummary:
    return MethodSummary(
        id=method.method,
        title=method.title,
        cite=method.cite,
        topic=method.topic,
        summary=method.summary,
        job=method.job,
        formula=_formula(rulebook, method),
        notes=method.notes,
        bias=method.bias,
        unconfirmed=unconfirmed(rulebook, method),
    )


def unconfirmed(rulebook: Rulebook, method: Method) -> tuple[str, ...]:
    of_parameters = (rulebook.parameters[name].unconfirmed for name in method.parameters.values())
    return *method.unconfirmed, *filter(None, of_parameters)


def _formula(rulebook: Rulebook, method: Method) -> Formula | None:
    signature = rulebook.signatures.get(method.method)
    if signature is None or not signature.declaration.formula:
        return None
    arguments = {argument.name: argument for argument in signature.arguments}
    symbols = []
    for symbol, target in signature.declaration.symbols.items():
        name, dot, column = target.partition(".")
        argument = arguments[name]
        about = (
            rulebook.parameters[argument.parameter]
            if argument.parameter
            else declared(f"{argument.fact}{dot}{column}", method.per_row)
        )
        first = getattr(about, "list_from", None) or 0
        symbols.append(Symbol(symbol=symbol, argument=target, label=about.label, first_index=first))
    declaration = signature.declaration
    symbols += [Symbol(symbol=it, argument=label, label=label, worked=True) for it, label in declaration.worked.items()]
    return Formula(equations=tuple(declaration.formula), symbols=tuple(symbols), gives=dict(declaration.gives))


def facts_of(rulebook: Rulebook, method: Method) -> dict[str, Role]:
    """Every fact that a user may state for the method, with the first part that it plays."""
    signature = rulebook.signatures.get(method.method)
    arguments = [a for a in (signature.arguments if signature else ()) if a.fact]
    limits = [rulebook.limits[name] for name in method.limit]
    deciding = [
        *method.conditions,
        *(need.unless for need in method.needs),
        *(it.exempt_when for it in limits),
    ]
    roles: list[tuple[Role, Iterable[str | None]]] = [
        ("input", [method.per_row, *(a.fact for a in arguments if not a.optional)]),
        ("condition", facts_tested([*deciding, rulebook.header.cruder_needs if method.rank > 1 else None])),
        ("optional input", [a.fact for a in arguments]),
        ("limit", [method.risk_from, *(limit.measure for limit in limits)]),
        ("record", [*method.records, *facts_tested(t for a in method.advice for t in (a.when, a.unless))]),
        ("input", (f"segments.{column}" for a in arguments if a.fact == "segments" for column in a.columns)),
    ]
    in_row = dictionary()[method.per_row].columns if method.per_row else {}
    found: dict[str, Role] = {}
    for role, names in roles:
        for name in filter(None, names):
            fact = name.removeprefix("segments.").partition(".")[0]
            if fact in dictionary() and fact not in in_row:
                found.setdefault(fact, role)
    return found


def facts_of_limits(rulebook: Rulebook) -> list[str]:
    """The facts of which the limits take shares, and the exchange rate."""
    limits = rulebook.limits.values()
    thresholds = [b.at_most or b.less_than for limit in limits for route in limit.routes for b in route.bounds]
    names = [threshold.of for threshold in thresholds if isinstance(threshold, Part)]
    names += [limit.policy.relative_to for limit in limits if limit.policy]
    names += filter(None, [rulebook.header.exchange_rate])
    return [name for name in dict.fromkeys(n.removeprefix("segments.") for n in names) if name in dictionary()]


def facts_of_duties(rulebook: Rulebook) -> list[str]:
    """The undertaking's attestations that show a duty to be met."""
    names = dict.fromkeys(name for duty in rulebook.duties.values() for name in duty.shown_by)
    return [name for name in names if dictionary()[name].scope == "undertaking"]


def describe(rulebook: Rulebook, method: Method) -> dict[str, Any]:
    """The method's page of the catalogue, as plain data."""
    signature = rulebook.signatures.get(method.method)
    columns = {a.fact: list(a.columns) for a in (signature.arguments if signature else ()) if a.columns}
    summary = method_summary(rulebook, method).model_dump(mode="json")
    for symbol in summary["formula"]["symbols"] if summary["formula"] else ():
        name, dot, column = symbol["argument"].partition(".")
        symbol["argument"] = (method.inputs | method.parameters).get(name, name) + dot + column
    return summary | {
        "method": method.method,
        "business": method.business,
        "level": method.level,
        "rank": method.rank if method.job else None,
        "limits": list(method.limit),
        "conditions": [_condition(condition) for condition in method.conditions],
        "needs": [{"methods": list(need.method), "says": need.says, "cite": need.cite} for need in method.needs],
        "facts": [
            {
                "name": name,
                "role": role,
                "kind": kind_in_words(spec),
                "columns": columns.get(name, list(spec.columns)),
            }
            | spec.model_dump(include={"label", "scope", "question", "help", "choices"})
            for name, role in facts_of(rulebook, method).items()
            for spec in [dictionary()[name]]
        ],
        "readings": [rulebook.readings[name].model_dump() for name in readings_of(method)],
    }


def by_topic(rulebook: Rulebook) -> list[Method]:
    """The methods in the files' order, with those of one topic together."""
    topics = list(dict.fromkeys(method.topic for method in rulebook.methods.values()))
    return sorted(rulebook.methods.values(), key=lambda method: topics.index(method.topic))


def readings_of(method: Method) -> tuple[str, ...]:
    within = walk([*method.conditions, *(need.unless for need in method.needs)])
    return tuple(dict.fromkeys([*method.readings, *(name for test in within for name in test.readings)]))


def kind_in_words(spec: FactSpec) -> str:
    if spec.columns:
        return "table"
    kind = "yes or no" if spec.kind == "yes_no" else spec.kind
    return f"list ({kind})" if spec.is_list else kind


def _condition(condition: Condition) -> dict[str, Any]:
    return {
        "id": condition.id,
        "fact": condition.fact,
        "says": condition.says,
        "cite": condition.cite,
        "join": ("all_of" if condition.all_of else "any_of") if condition.parts else None,
        "parts": [_condition(part) for part in condition.parts],
    }
