"""A case's decision: its verdict in words, what would pass, and all that the pack shows of it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from proportia.engine.decide.eligibility import Standing, Support
from proportia.engine.decide.verdicts import Rulings
from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.explain.remedies import Room, nearest_miss, over
from proportia.engine.model.assessment import ConditionOutcome, Decision, Figure, Outcome
from proportia.engine.model.figures import from_cents, in_sentence, listed, money
from proportia.engine.rulebook.catalogue import readings_of
from proportia.engine.rulebook.dictionary import declared

_Words = tuple[str, str | None]


class Explainer:
    def __init__(self, docket: Docket, rulings: Rulings) -> None:
        self.docket, self.rulings, self.currency = docket, rulings, docket.books.currency
        self._room = cache(lambda limit: Room(rulings, limit))
        self._readings = cache(lambda name: readings_of(docket.books.rulebook.methods[name]))

    def decision(self, case: Case) -> Decision:
        standing, ruling, working = self.rulings.standings[case], self.rulings.of[case], case.working
        conditions = (
            *(tested.shown for tested in standing.conditions),
            *map(self._support, standing.supports),
        )
        if ruling.verdict == "refused":
            reason, remedy = self._refused(standing, conditions)
        elif ruling.verdict == "undetermined":
            reason, remedy = self._undetermined(standing, ruling.gaps, conditions)
        elif ruling.verdict == "left_out":
            reason, remedy = self._left_out(standing)
        else:
            reason, remedy = self._allowed(standing), None
        booked = self.docket.view(case).find("amount")
        return Decision(
            segment=case.segment,
            method=case.method.method,
            item=case.item,
            verdict=ruling.verdict,
            result=case.result,
            outputs=working.outputs if working else {},
            missing=tuple(dict.fromkeys(gap.fact for gap in ruling.gaps)),
            conditions=conditions,
            id=case.entry.id,
            title=case.method.title,
            reason=reason,
            remedy=remedy,
            in_use=case.entry.in_use,
            priority=case.entry.priority,
            amount=booked.value if booked else None,
            counted={
                name: from_cents(max(count.load.amount, count.load.floor))
                for name, count in standing.counts.items()
                if count.known
            },
            working=working,
            recorded=tuple(self._recorded(standing)),
            alternatives=tuple(self.docket.alternatives(case)),
            readings=self._readings(case.method.method),
        )

    def _recorded(self, standing: Standing) -> Iterator[Figure]:
        view = self.docket.view(standing.case)
        measures = (self.rulings.terms[name].limit.measure for name in standing.counts)
        for name in dict.fromkeys([*standing.case.method.records, *filter(None, measures)]):
            if found := view.find(name):
                yield found.figure()

    def _support(self, support: Support) -> ConditionOutcome:
        outcome: Outcome = self.rulings.support_outcome(support)
        verdicts = [f"{o.method.title}: {self.rulings.of[o].verdict.replace('_', ' ')}" for o in support.options]
        observed = "; ".join(dict.fromkeys(verdicts)) or "not among the methods considered"
        return ConditionOutcome(
            id=support.id,
            outcome=outcome,
            cite=support.cite,
            says=support.says,
            observed="not needed" if support.excused == "met" else observed,
            figures=support.escape.shown.figures if support.escape else (),
        )

    def _limits(self, names: list[str]) -> str:
        titles = [in_sentence(self.rulings.terms[name].limit.title) for name in names]
        return f"the limit{'s' * (len(titles) > 1)} on {listed(titles)}"

    def _allowed(self, standing: Standing) -> str:
        waived = [name for name in standing.counts if name in self.rulings.waived]
        if waived:
            broken = f"the methods together break {self._limits(waived)}"
            return f"Every condition is met, but {broken}. A waiver asks the supervisor to accept that."
        if self.rulings.of[standing.case].verdict == "claimed":
            return "Every condition is met, but it rests on a method that is claimed under a waiver."
        if standing.counts:
            return f"Every condition is met, within {self._limits(list(standing.counts))}."
        return "Every condition is met."

    def _refused(self, standing: Standing, conditions: tuple[ConditionOutcome, ...]) -> _Words:
        failed = [condition for condition in conditions if condition.outcome == "not_met"]
        reasons = [f"Not met: {'; '.join(map(_failure, failed))}."] if failed else []
        remedies = [hint for condition in failed if (hint := _would_pass(condition))]
        for name in self.rulings.breaks_alone(standing):
            terms, used = self.rulings.terms[name], standing.alone[name][0]
            total = money(from_cents(sum(used.values())), self.currency)
            company = "with what it rests on" if len(standing.closure) > 1 else "even alone"
            reasons.append(f"At {total} it breaks {self._limits([name])} {company}.")
            ways = ["under a waiver that gives reasons and criteria"] if terms.limit.waiver else []
            if excess := nearest_miss(terms, used):
                most = money(from_cents(excess.terms.cap.most), self.currency)
                waiver = f", or can be claimed {ways[0]}" if ways else ""
                remedies.append(f"{over(excess, self.currency)}; passes at {most} or less{waiver}.")
            elif ways:
                remedies.append(f"It can be claimed {ways[0]}.")
        return " ".join(reasons), " ".join(remedies) or None

    def _undetermined(
        self, standing: Standing, gaps: tuple[Gap, ...], conditions: tuple[ConditionOutcome, ...]
    ) -> _Words:
        case = standing.case
        # Until the calculator has run, it isn't known whether a route that could not be read is needed.
        tests = [it for it in standing.conditions if not (it.shown.parts and case.working and not case.working.done)]
        unread = list(dict.fromkeys(text for tested in tests for text in tested.unread))
        reasons = unread + ([case.working.no_result] if case.working and case.working.no_result else [])
        if gaps:
            labels = (declared(gap.fact) for gap in gaps)
            named = (f"{'whether ' * (spec.kind == 'yes_no')}{in_sentence(spec.label)}" for spec in labels)
            reasons.append(f"Not yet known: {'; '.join(_few(list(dict.fromkeys(named))))}.")
            asked, steps = {gap.fact for gap in gaps}, case.working.steps if case.working else ()
            notes = dict.fromkeys(step.note for step in steps if step.note and not asked.isdisjoint(step.missing))
            reasons += [f"{note[0].upper()}{note[1:]}." for note in notes]
        elif not reasons:
            open_ones = [in_sentence(c.says) for c in conditions if c.outcome == "unknown"]
            reasons.append(f"It can't be told whether {listed(open_ones)}.")
        remedy = None
        if unread:
            remedy = "No attestation can settle this: check the official text."
        elif standing.begun and case.entry.amount is not None:
            remedy = "Complete its inputs, or remove them all to rely on the booked amount alone."
        return " ".join(reasons), remedy

    def _left_out(self, standing: Standing) -> _Words:
        case = standing.case
        if rival := self.rulings.displaced_by(case):
            why = "is in use" if rival.entry.in_use > case.entry.in_use else "has a higher priority"
            if rival.preference[:2] == case.preference[:2]:
                why = "is more refined" if rival.method.rank < case.method.rank else "ranks equal"
            return f"Another method does its job and {why}: {rival.method.title}.", None
        for name in (name for name in standing.alone if name not in self.rulings.waived):
            if squeeze := self._room(name).squeeze(standing.closure):
                excess, names = squeeze
                way = f"without {listed(names)}" if names else "in place of others, if given a higher priority"
                reason = f"It would pass alone, but {self._limits([name])} has no room for it."
                return reason, f"{over(excess, self.currency)}; passes {way}."
        for support in (support for support in standing.supports if support.excused != "met"):
            if self.rulings.chosen.isdisjoint(support.options):
                names = [o.name for o in support.options if self.rulings.of[o].verdict == "left_out"]
                return f"It rests on a method that is left out: {listed(names, 'or')}.", None
        rival = self.rulings.holders.get(case.job) if case.job else None
        return (
            f"Another method does its job in the best set{f': {rival.method.title}' if rival else ''}.",
            None,
        )


def _few(names: list[str], most: int = 4) -> list[str]:
    return names if len(names) <= most else [*names[: most - 1], f"and {len(names) - most + 1} more"]


def _failure(condition: ConditionOutcome) -> str:
    telling = condition.observed not in (None, "yes", "no")
    return in_sentence(condition.says) + (f" (found: {condition.observed})" if telling else "")


def _would_pass(condition: ConditionOutcome) -> str | None:
    """For a failed figure, how far off it is; for a failed choice, the right one."""
    if condition.outcome == "not_met" and condition.headroom:
        return f"{condition.headroom[0].upper()}{condition.headroom[1:]}; passes if {condition.required}."
    if condition.outcome == "not_met" and condition.required and not condition.parts:
        return f"It passes with: {condition.required}."
    return next(filter(None, (_would_pass(p) for p in condition.parts if p.outcome == "not_met")), None)
