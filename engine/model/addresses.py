"""Everything that a submission states, as one flat list."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from proportia.engine.model.assessment import UNDERTAKING
from proportia.engine.model.figures import exact, listed, show
from proportia.engine.model.submission import SCALES, Fact, Holding, Submission, holders
from proportia.engine.rulebook.dictionary import declared, dictionary
from proportia.engine.rulebook.schema import ValueSpec

_YES_NO = ValueSpec(label="In use", kind="yes_no")


class Spot(NamedTuple):
    """Where a fact stands: on a method's entry, on a segment, or with neither on the undertaking."""

    segment: str | None
    entry: str | None
    name: str

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (self.segment or UNDERTAKING, self.entry)))


class Statement(NamedTuple):
    place: str
    label: str
    value: Any  # With money in currency units, so that two periods compare.
    shown: str


def facts_in(submission: Submission, blank: bool = False) -> Iterator[tuple[Spot, Fact]]:
    """With `blank`, also those that have evidence and no value."""
    for segment, holder in holders(submission).items():
        for entry, facts in ((None, holder.facts), *((it.name, it.facts) for it in holder.methods or ())):
            yield from (
                (Spot(segment, entry, name), fact) for name, fact in facts.items() if blank or fact.value is not None
            )


def with_facts(submission: Submission, change: Callable[[Spot, Fact], Fact]) -> Submission:
    def changed(holder: Holding, segment: str | None) -> Holding:
        def facts(given: dict[str, Fact], entry: str | None) -> dict[str, Fact]:
            return {name: change(Spot(segment, entry, name), fact) for name, fact in given.items()}

        methods = holder.methods and tuple(
            it.model_copy(update={"facts": facts(it.facts, it.name)}) for it in holder.methods
        )
        return holder.model_copy(update={"facts": facts(holder.facts, None), "methods": methods})

    segments = tuple(changed(segment, segment.id) for segment in submission.segments)
    return submission.model_copy(update={"undertaking": changed(submission.undertaking, None), "segments": segments})


def statements(submission: Submission) -> dict[Spot, Statement]:
    """The facts, and the fields that work as facts. An unconfirmed fact says so."""
    firm = submission.undertaking
    found: dict[Spot, Statement] = {}

    def add(spot: Spot, spec: ValueSpec, value: Any, waits: bool = False) -> None:
        if value is not None:
            value = _in_units(value, spec, SCALES[firm.amounts_in])
            shown = _shown(value, spec, firm.currency) + " (to confirm)" * waits
            found[spot] = Statement(spot.place, spec.label, (value, waits), shown)

    for segment in submission.segments:
        for name in ("business", "gross_best_estimate"):
            add(Spot(segment.id, None, name), declared(name), getattr(segment, name))
    for owner, holder in holders(submission).items():
        for entry in holder.methods or ():
            add(Spot(owner, entry.name, "in_use"), _YES_NO, entry.in_use)
            add(Spot(owner, entry.name, "amount"), declared("amount"), entry.amount)
    for spot, fact in facts_in(submission):
        add(spot, dictionary()[spot.name], fact.value, bool(fact.to_confirm))
    for limit, policy in submission.materiality.items():
        for key, spec in (("absolute", declared("amount")), ("relative", declared("ceded_share"))):
            label = f"Materiality policy for {limit.replace('_', ' ')}, {key}"
            add(Spot(None, None, f"{limit}.{key}"), spec.model_copy(update={"label": label}), getattr(policy, key))
    return found


def _in_units(value: Any, spec: ValueSpec, scale: int) -> Any:
    columns = getattr(spec, "columns", None)
    if isinstance(value, dict):
        return value.get("sha256", value)
    if isinstance(value, list) and columns:
        return [{name: _in_units(cell, columns[name], scale) for name, cell in row.items()} for row in value]
    if isinstance(value, list):
        return [_in_units(item, spec, scale) for item in value]
    return exact(value) * scale if spec.kind == "money" else value


def _shown(value: Any, spec: ValueSpec, currency: str) -> str:
    if getattr(spec, "columns", None):
        return (
            f"a table of {len(value)} {'row' if len(value) == 1 else 'rows'}" if isinstance(value, list) else "a file"
        )
    if isinstance(value, dict):
        return f"the result of {listed([value['from']] if isinstance(value['from'], str) else value['from'])}"
    if isinstance(value, list):
        return listed([show(item, spec.unit) for item in value], most=4)
    return spec.choices.get(value) or show(value, spec.unit, currency)
