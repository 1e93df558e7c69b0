"""Tests a condition on a case. `single_tests` compares the figures, and `inference` joins the outcomes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case, Holder
from proportia.engine.evaluate.inference import Shape, all_of, infer
from proportia.engine.evaluate.method_errors import MethodErrors
from proportia.engine.evaluate.outputs import Outputs
from proportia.engine.evaluate.resolver import Facts
from proportia.engine.evaluate.single_tests import Tested, tested, untested
from proportia.engine.evaluate.subjects import Subject, fact_subject
from proportia.engine.model.assessment import ConditionOutcome, Outcome
from proportia.engine.model.figures import in_sentence, listed
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.schema import Condition

_WORSE: dict[Outcome, int] = {"met": 0, "unknown": 1, "not_met": 2}


class ConditionTester:
    def __init__(self, caseload: Caseload, errors: MethodErrors) -> None:
        self._caseload, self._outputs = caseload, Outputs(caseload, errors, self._by_law)
        self._rulebook = caseload.rulebook
        self._lawful: dict[Case, Outcome] = {}
        self._answers: dict[tuple[Any, ...], Tested] = {}

    def of_the_law(self, case: Case, across: bool = True) -> Iterator[Tested]:
        """The method's conditions, after those of the gates that are open for it."""
        for gate in self._rulebook.gates_of(case.method):
            each = self._caseload.firm.segments if gate.each_segment and case.segment is None else [case.holder]
            concerned = (segment for segment in each if self.warns(case, gate.when, segment))
            if outcomes := [self.test(case, gate.needs, segment) for segment in concerned]:
                worst = max(outcomes, key=lambda it: _WORSE[it.outcome])
                gaps = [gap for it in outcomes for gap in it.gaps if worst.outcome == "unknown"]
                cite = gate.needs.cite or case.method.cite
                yield Tested(worst.shown.model_copy(update={"cite": cite}), tuple(dict.fromkeys(gaps)))
        yield from (
            self.test(case, condition)
            for condition in case.method.conditions
            if across or not any(it.across for it in walk([condition]))
        )

    def of_the_house(self, case: Case) -> list[Tested]:
        outcomes = (self.test(case, it) for it in self._rulebook.house_conditions.get(case.method.method, ()))
        return [it._replace(shown=it.shown.model_copy(update={"house_rule": True})) for it in outcomes]

    def test(self, case: Case, condition: Condition, segment: Holder | None = None) -> Tested:
        """Where a typed fact differs from the derived one, the condition must hold on both.

        With `segment`, a method of the undertaking is tested on that segment's facts.
        """
        found = self._tree(case, condition, segment)
        if case.disputed and not case.as_derived and found.outcome != "not_met":
            other = self._tree(self._caseload.as_derived(case), condition, segment)
            if _WORSE[other.outcome] > _WORSE[found.outcome]:
                labels = [in_sentence(self._rulebook.facts[name].label) for name in sorted(case.disputed)]
                note = f"with {listed(labels)} as worked out, not as typed"
                observed = ", ".join(filter(None, (other.shown.observed, note)))
                return other._replace(shown=other.shown.model_copy(update={"observed": observed}))
        return found

    def holds(self, case: Case, condition: Condition | None) -> bool:
        return condition is not None and self.test(case, condition).outcome == "met"

    def warns(self, case: Case, condition: Condition, segment: Holder | None = None) -> Tested | None:
        """For a condition that counts against the firm: it need hold only on the typed or on the derived facts."""
        facts, name = self._facts(case, segment), condition.fact
        if (
            name
            and facts.holder.segment
            and not (condition.if_given or name in case.method.takes or facts.is_begun(name))
        ):
            return None  # The usual case, which is not worth putting into words.
        found = self._tree(case, condition, segment)
        if found.outcome != "met" and case.disputed and not case.as_derived:
            found = self._tree(self._caseload.as_derived(case), condition, segment)
        return found if found.outcome == "met" else None

    def _by_law(self, case: Case) -> Outcome:
        if case not in self._lawful:
            self._lawful[case] = all_of(it.outcome for it in self.of_the_law(case, across=False))
        return self._lawful[case]

    def _facts(self, case: Case, segment: Holder | None) -> Facts:
        return Facts(self._caseload.resolver, case, segment or case.holder)

    def _tree(self, case: Case, condition: Condition, segment: Holder | None) -> Tested:
        facts = self._facts(case, segment)
        if not condition.parts:
            return self._single(case, facts, condition)
        tests = [self._single(case, facts, node) for node in walk([condition]) if not node.parts]
        outcomes = infer(_shape(condition), tuple(test.outcome for test in tests))
        return _assemble(condition, iter(outcomes), iter(tests))

    def _single(self, case: Case, facts: Facts, condition: Condition) -> Tested:
        if condition.unread:
            return Tested(untested(condition, "unknown", condition.unread), unread=(condition.unread,))
        if condition.output and condition.across:

            def passes(other: Case, total: Subject) -> bool:
                return tested(self._caseload.facts(other), condition, total).outcome != "not_met"

            return tested(facts, condition, self._outputs.across_segments(case, condition.output, passes))
        if condition.output:
            return tested(facts, condition, self._outputs.of(case, condition.output))
        return self._answer(facts, condition) or tested(facts, condition, fact_subject(facts, str(condition.fact)))

    def _answer(self, facts: Facts, condition: Condition) -> Tested | None:
        """A segment's plain yes or no. Many segments give the same one, so its outcome is put into words once."""
        name = str(condition.fact)
        plain = facts.holder.segment and isinstance(condition.is_, bool) and not facts.viewpoint.row
        stated = facts.stated(name) if plain and name in facts.dictionary else None
        if stated is None or stated.fact.to_confirm or not isinstance(stated.fact.value, bool):
            return None
        key = name, condition.is_, condition.id, condition.says, condition.cite, stated.fact, stated.level
        if key not in self._answers:
            self._answers[key] = tested(facts, condition, fact_subject(facts, name))
        return self._answers[key]


def _shape(condition: Condition) -> Shape:
    if not condition.parts:
        return None
    return "all_of" if condition.all_of else "any_of", tuple(map(_shape, condition.parts))


def _assemble(condition: Condition, outcomes: Iterator[Outcome], tests: Iterator[Tested]) -> Tested:
    outcome = next(outcomes)
    if not condition.parts:
        return next(tests)
    parts = [_assemble(part, outcomes, tests) for part in condition.parts]
    gaps = tuple(dict.fromkeys(gap for part in parts for gap in part.gaps)) if outcome == "unknown" else ()
    shown = ConditionOutcome(
        id=str(condition.id),
        outcome=outcome,
        cite=str(condition.cite),
        says=str(condition.says),
        missing=tuple(dict.fromkeys(gap.fact for gap in gaps)),
        join="all_of" if condition.all_of else "any_of",
        parts=tuple(part.shown for part in parts),
    )
    return Tested(shown, gaps, tuple(text for part in parts for text in part.unread if outcome == "unknown"))
