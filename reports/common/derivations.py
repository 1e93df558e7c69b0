"""What stands behind a decision's figures: the calculations that give them, and the reasons recorded for them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from proportia.engine.model.assessment import (
    UNDERTAKING,
    Assessment,
    Decision,
    Derived,
    Figure,
    StepShown,
    single_tests,
)


def figures_of(decision: Decision) -> Iterator[Figure]:
    """All that a decision tested, recorded or calculated with."""
    checks = decision.error.checks if decision.error else ()
    for working in (decision.working, *(check.working for check in checks)):
        yield from working.inputs if working else ()
    yield from decision.recorded
    yield from (figure for test in single_tests(decision.conditions) for figure in test.figures)


def with_reasons(assessment: Assessment) -> list[tuple[str, Figure]]:
    """Each answer that stands for a recorded reason, once, with whose it is."""
    found: dict[tuple[str, str], Figure] = {}
    for decision in assessment.decisions:
        for figure in (figure for figure in figures_of(decision) if figure.reason):
            places = {"method": decision.name, "segment": figure.segment or decision.segment}
            found.setdefault((places.get(figure.level or "") or UNDERTAKING, figure.label), figure)
    return [(place, figure) for (place, _), figure in found.items()]


def behind(assessment: Assessment, figures: Iterable[Figure]) -> list[Derived]:
    """The derivations that give these figures, and after each those on which it rests."""
    runs, found = {it.id: it for it in assessment.derivations}, dict[str, Derived]()

    def follow(some: Iterable[Figure]) -> None:
        for name in (name for figure in some for name in figure.derived_by):
            if name in runs and name not in found:
                found[name] = runs[name]
                follow(runs[name].working.inputs)

    follow(figures)
    return list(found.values())


def alike(assessment: Assessment) -> list[list[Derived]]:
    """Runs with the same inputs and results, which several methods asked for, are shown as one."""
    groups: dict[str, list[Derived]] = {}
    for derived in assessment.derivations:
        key = owner(assessment, derived) + derived.model_dump_json(exclude={"id", "place"})
        groups.setdefault(key, []).append(derived)
    return list(groups.values())


def owner(assessment: Assessment, derived: Derived) -> str:
    """Its place, without the method for which it ran."""
    start, _, last = derived.place.rpartition(", ")
    return start if start and last in assessment.methods else derived.place


def own_steps(derived: Derived) -> list[StepShown]:
    """Without those that only repeat what it gives."""
    given = [figure.value for figure in derived.gives]
    return [step for step in derived.working.steps if step.applies and not (step.output and step.value in given)]
