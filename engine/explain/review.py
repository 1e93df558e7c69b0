"""All that has been decided, as the findings look at it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import get_args

from proportia.engine.decide.selection import Selection
from proportia.engine.decide.verdicts import Verdicts
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.evaluation import Evaluation
from proportia.engine.explain.limit_outcomes import limit_outcome
from proportia.engine.explain.reasons import Explainer
from proportia.engine.model.addresses import Address
from proportia.engine.model.assessment import Finding, Severity
from proportia.engine.model.figures import in_sentence, listed
from proportia.engine.model.finding_codes import BLOCKING, FindingCode


class Review:
    """The parts of the earlier stages side by side, with each decision and limit put into words."""

    def __init__(self, evaluation: Evaluation, selection: Selection, verdicts: Verdicts) -> None:
        self.rulebook, self.firm, self.caseload = evaluation.rulebook, evaluation.firm, evaluation.caseload
        self.resolver, self.errors, self.tester = evaluation.resolver, evaluation.errors, evaluation.tester
        self.facts, self.money = self.caseload.facts, self.firm.money
        self.selection, self.verdicts = selection, verdicts
        explainer = Explainer(evaluation, selection, verdicts)
        self.decisions = {case: explainer.decision(case) for case in self.caseload.cases}
        self.limits = tuple(limit_outcome(selection, name, self.firm) for name in selection.limits)

    def fact_names(self, names: Iterable[str]) -> str:
        specs = ((name, self.rulebook.facts.value(name)) for name in names)
        return listed([in_sentence(spec.label) if spec else name.replace("_", " ") for name, spec in specs])

    def in_order(self, findings: Iterable[Finding]) -> tuple[Finding, ...]:
        """Each once and with a citation: the gravest first, and of those the one with the most money at stake."""
        cites = self.rulebook.preamble.cites
        completed = (
            it.model_copy(
                update={
                    "cite": it.cite or cites.get(it.code, cites.get("default")),
                    "blocks": it.severity == "error" or (it.severity == "warning" and it.code in BLOCKING),
                    "at_stake": self._stakes.get((it.segment, it.entry)) if it.at_stake is None else it.at_stake,
                }
            )
            for it in findings
        )
        order = get_args(Severity)
        return tuple(sorted(dict.fromkeys(completed), key=lambda it: (order.index(it.severity), -(it.at_stake or 0))))

    @cached_property
    def _stakes(self) -> dict[tuple[str | None, str | None], float]:
        """A method's figure or its error, whichever is larger, or else the best estimate of its segment."""
        sizes = ((it.id, self.firm.in_units(it.gross_best_estimate)) for it in self.firm.submission.segments)
        stakes: dict[tuple[str | None, str | None], float] = {
            (name, None): abs(it) for name, it in sizes if it is not None
        }
        for case, decision in self.decisions.items():
            own = [
                abs(it)
                for it in (decision.result, decision.amount, decision.error.size if decision.error else None)
                if it is not None
            ]
            key, fallback = (case.segment, case.entry.name), stakes.get((case.segment, None), 0)
            stakes[key] = max(stakes.get(key, 0), max(own, default=fallback))
        return stakes


def finding(
    severity: Severity,
    code: FindingCode,
    place: str,
    message: str,
    fix: str | None,
    cite: str | None = None,
    at: Address | None = None,
    facts: Iterable[str] = (),
) -> Finding:
    """`at` and `facts` say where the user puts it right."""
    where = {"segment": at.segment, "entry": at.entry, "facts": tuple(dict.fromkeys(filter(None, facts)))} if at else {}
    said = {"severity": severity, "code": code, "place": place, "message": message, "fix": fix, "cite": cite}
    return Finding.model_validate(said | where)


def at(case: Case, name: str = "") -> Address:
    return Address(case.segment, case.entry.name, name)
