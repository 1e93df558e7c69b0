"""Whether a method concerns the firm, and how much money it bears on, as the rulebook's `relevance` entries say."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from proportia.engine.evaluate.cases import Case, Viewpoint
from proportia.engine.evaluate.evaluation import Evaluation
from proportia.engine.model.figures import in_sentence, to_the_cent
from proportia.engine.model.screen import Stake
from proportia.engine.rulebook.schema import Condition, Relevance


class Concern(NamedTuple):
    pointless: str | None  # Why the firm has no use for the method.
    only_for: str | None
    stake: Stake | None


def concern_of(evaluation: Evaluation, case: Case) -> Concern:
    rules = evaluation.rulebook.relevance_of(case.method)

    def holds(rule: Relevance, condition: Condition | None) -> bool:
        holder = evaluation.firm.undertaking if rule.of_undertaking else case.holder
        found = condition and evaluation.tester.warns(Viewpoint(holder, path=holder.path), condition)
        return bool(found and found.outcome == "met")

    pointless = next((it.because for it in rules if holds(it, it.not_when)), None)
    only_for = next((it.only_for for it in rules if it.only_for and not holds(it, it.only_if)), None)
    charge = next(_filed_charges(evaluation, case, rules), None)
    if charge and not charge.amount and evaluation.errors.tree.reconciles:
        pointless = (
            pointless or f"The filed charge for {in_sentence(charge.of)} is nil, so there is nothing to simplify."
        )
    if case.segment and evaluation.caseload.figure_of(case) is not None:
        charge = None  # That is the whole firm's, and the segment's own part is known.
    return Concern(pointless, only_for, charge or next(_figures(evaluation, case, rules), None))


def _filed_charges(evaluation: Evaluation, case: Case, rules: list[Relevance]) -> Iterator[Stake]:
    for risk in (evaluation.caseload.risk_of(case), *(name for rule in rules for name in rule.charges)):
        if risk and risk in (charges := evaluation.errors.tree.charges):
            yield Stake(amount=to_the_cent(charges[risk]), of=evaluation.rulebook.risks.get(risk, risk))


def _figures(evaluation: Evaluation, case: Case, rules: list[Relevance]) -> Iterator[Stake]:
    facts = evaluation.resolver.at(case.holder)
    for rule in rules:
        for found in filter(None, map(facts.find, filter(None, (rule.reported_as, *rule.weighed_by)))):
            if rule.less is None:
                yield Stake(amount=abs(found.value), of=found.spec.label)
            elif less := facts.find(rule.less):
                label = f"{found.spec.label} less {in_sentence(less.spec.label)}"
                yield Stake(amount=to_the_cent(abs(found.value - less.value)), of=label)
    if (figure := evaluation.caseload.figure_of(case)) is not None:
        yield Stake(amount=abs(figure), of="Its own figure")
    if evaluation.rulebook.bearing(case.method) != "capital" and (whole := facts.find("gross_best_estimate")):
        yield Stake(amount=abs(whole.value), of=whole.spec.label)
