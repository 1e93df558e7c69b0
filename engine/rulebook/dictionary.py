"""The one dictionary of facts, and the facts that the submission's own fields supply."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

from proportia.engine.model.errors import InputError, Problem
from proportia.engine.rulebook.files import RULES, build, file_name, read_rule_file
from proportia.engine.rulebook.schema import FactSpec, ValueSpec


def _field(label: str, kind: str, scope: str, question: str, **more: Any) -> FactSpec:
    return FactSpec.model_validate({"label": label, "kind": kind, "scope": scope, "question": question} | more)


_OF_SEGMENT = {
    "id": _field("Segment", "text", "segment", "What is the segment called?"),
    "business": _field(
        "Business",
        "choice",
        "segment",
        "Is the segment life or non-life business?",
        help="Health goes by the technique with which it is valued.",
        choices={"life": "Life", "non_life": "Non-life"},
    ),
    "line": _field("Line of business", "text", "segment", "Which line of business is the segment in?"),
    "gross_best_estimate": _field(
        "Gross best estimate",
        "money",
        "segment",
        "What is the segment's best estimate, gross of reinsurance?",
        help="Without the risk margin. It may be negative.",
    ),
}
SEGMENT_FIELDS = tuple(_OF_SEGMENT)

BUILT_IN: Mapping[str, FactSpec] = {name: _OF_SEGMENT[name] for name in SEGMENT_FIELDS[1:]} | {
    "amount": _field("Amount booked", "money", "method", "What amount is booked with this method?"),
    "valuation_date": _field("Valuation date", "date", "undertaking", "What is the valuation date?"),
    "materiality_policy": _field(
        "The firm has a materiality policy", "yes_no", "undertaking", "Has the firm a materiality policy?"
    ),
    "segments": _field(
        "Segments", "text", "undertaking", "Which segments has the firm?", columns=_OF_SEGMENT, key="id"
    ),
}


@cache
def dictionary() -> Mapping[str, FactSpec]:
    """Every fact that a submission may state, by name."""
    facts: dict[str, FactSpec] = {}
    problems: list[Problem] = []
    for path in sorted((RULES / "facts").glob("*.yaml")):
        for name, data in read_rule_file(path, dict).items():
            if name in facts or name in BUILT_IN:
                problems.append(Problem(file_name(path), name, "It is declared twice.", "Keep one."))
            elif spec := build(FactSpec, data, file_name(path), name, problems):
                facts[name] = spec
    if problems:
        raise InputError(problems)
    return facts


def fact_spec(name: str) -> FactSpec | None:
    return BUILT_IN.get(name) or dictionary().get(name)


def value_spec(name: str, row_of: str | None = None) -> ValueSpec | None:
    """The declaration of a fact, of `table.column`, or of a column of the table `row_of`."""
    table, _, column = name.partition(".")
    if not column:
        in_row = value_spec(f"{row_of}.{name}") if row_of else None
        return in_row or fact_spec(name)
    spec = fact_spec(table)
    found = spec.columns.get(column) if spec else None
    return found or (dictionary().get(column) if table == "segments" else None)


def declared(name: str, row_of: str | None = None) -> ValueSpec:
    """As `value_spec`, for a name that the loader has checked."""
    spec = value_spec(name, row_of)
    if spec is None:
        raise KeyError(name)
    return spec
