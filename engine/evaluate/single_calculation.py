"""One calculator on inputs that are typed as `name=value`, without a submission or a verdict."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.firm import Firm
from proportia.engine.inputs.readers.validation import validate
from proportia.engine.model.assessment import Working
from proportia.engine.model.documents import SPLIT_FIGURE, parse_yaml, splits_a_figure
from proportia.engine.model.errors import InputError, KeyPath, Origin, Problem, dotted, nearest, refusal
from proportia.engine.rulebook.catalogue import facts_of
from proportia.engine.rulebook.contents import Rulebook
from proportia.engine.rulebook.dictionary import BUILT_IN, Dictionary
from proportia.engine.rulebook.library import Library
from proportia.engine.rulebook.schema import Method

# A submission must have a date. A calculator that reads it gets it from the user.
_UNREAD_DATE = "2000-01-01"


def calculate_alone(
    rulebook: Rulebook, method: Method, pairs: Sequence[str], library: Library
) -> list[tuple[str | None, Working]]:
    """The working, for each row where the method goes row by row. CSV tables are read from this folder."""
    binding = rulebook.calculator_of(method, method.level == "undertaking")
    if binding is None:
        raise refusal("", f"The method {method.method} has no calculator.", "Use `proportia check` for its verdict.")
    read = [argument.fact for argument in binding.arguments if argument.fact]
    problems: list[Problem] = []
    given = _given(
        pairs, {*facts_of(rulebook, method, method.level == "undertaking"), *read}, method, rulebook.facts, problems
    )
    if "valuation_date" in read and "valuation_date" not in given:
        problems.append(Problem("", "valuation_date", "This input is missing.", "Add valuation_date=…."))
    typed = {pair.partition("=")[0] for pair in pairs}
    origin = Origin("", Path.cwd(), lambda path: _argument(path, typed))
    submission = validate(_submission(rulebook, method, given), library, origin, problems)
    firm = Firm(submission, rulebook)
    workings = [(case.item, case.working) for case in Caseload(firm).cases if case.working]
    problems = list(firm.problems)
    for _, working in workings:
        problems += [Problem("", name, "This input is missing.", _how(name, method)) for name in working.lacking]
        problems += [Problem("", method.method, working.no_result, "Check the inputs.")] if working.no_result else []
    if problems:
        raise InputError(problems)
    return workings


def _how(name: str, method: Method) -> str:
    table, _, column = name.partition(".")
    if column and table != method.per_row:
        return "Fill that column in every row."
    return f"Add {column or table}=…."


def _argument(path: KeyPath, typed: set[str]) -> str:
    """The place, from the name that the user typed."""
    start = next((index for index, key in enumerate(path) if index and key in typed), -1)
    return dotted(path[start:])


def _given(
    pairs: Sequence[str], names: set[str], method: Method, facts: Dictionary, problems: list[Problem]
) -> dict[str, Any]:
    in_row = facts[method.per_row].columns if method.per_row else {}
    given: dict[str, Any] = {}
    for pair in pairs:
        name, equals, text = pair.partition("=")
        if not equals or name in given:
            problems.append(Problem("", pair, "Each input is given once, as name=value.", "Correct it."))
        elif name not in (known := names | in_row.keys()):
            fix = nearest(name, known, f"Its inputs are: {', '.join(sorted(known))}.")
            problems.append(Problem("", name, f"{method.method} takes no such input.", fix))
        else:
            try:
                given[name] = text if name in in_row else _parsed(name, text, facts)
            except InputError as error:
                problems += error.problems
    if row := {name: given.pop(name) for name in in_row if name in given}:
        key = dict.fromkeys(facts[str(method.per_row)].key, "1")
        given[str(method.per_row)] = [key | row]
    return given


def _parsed(name: str, text: str, facts: Dictionary) -> Any:
    """A list is `1,2,3` or `[1, 2, 3]`; a table is a CSV file's name or `[{column: value}]`."""
    spec = BUILT_IN.get(name) or facts[name]
    if not (spec.columns or spec.is_list):
        return text
    if not text.startswith(("[", "{")):
        if not spec.is_list:
            return {"file": text}
        items = text.split(",")
        if splits_a_figure([(item.strip(), not item.startswith(" ")) for item in items]):
            raise refusal("", *SPLIT_FIGURE, name)
        return items
    document = parse_yaml(text, name)
    if document.problems:
        raise InputError(document.problems)
    return document.data


def _submission(rulebook: Rulebook, method: Method, given: dict[str, Any]) -> dict[str, Any]:
    facts = {name: value for name, value in given.items() if name not in BUILT_IN}
    of_firm = {name: facts.pop(name) for name in list(facts) if rulebook.facts[name].scope == "undertaking"}
    methods = [{"method": method.method, "amount": given.get("amount"), "facts": facts}]
    segments = [
        {"id": method.method, "business": method.business or "non_life"}
        | {name: given[name] for name in ("business", "gross_best_estimate", "line") if name in given}
    ]
    if isinstance(given.get("segments"), list):
        segments = [
            {name: value for name, value in row.items() if name not in rulebook.facts}
            | {"facts": {name: value for name, value in row.items() if name in rulebook.facts}}
            for row in given["segments"]
            if isinstance(row, dict)
        ]
    on_firm = method.level == "undertaking"
    return {
        "format": 1,
        "rulebook": rulebook.id,
        "undertaking": {
            "name": method.method,
            "valuation_date": given.get("valuation_date", rulebook.preamble.applies_from or _UNREAD_DATE),
            "currency": rulebook.preamble.currency,
            "facts": of_firm,
            "methods": methods if on_firm else [],
        },
        "segments": [segment | {"methods": [] if on_firm else methods} for segment in segments],
    }
