"""Chooses among the candidates, applies the waivers, and gives each case its verdict."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from proportia.engine.decide.choice.model import Candidate, Choice, Problem, Unit, usage
from proportia.engine.decide.choice.search import choose, wanted
from proportia.engine.decide.eligibility import Standing, Support
from proportia.engine.decide.limits import Terms
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.inference import all_of, any_of
from proportia.engine.model.assessment import ALLOWED, Outcome, Verdict

_AS_OUTCOME: dict[Verdict, Outcome] = {"refused": "not_met", "undetermined": "unknown"}


@dataclass(frozen=True)
class Ruling:
    verdict: Verdict
    gaps: tuple[Gap, ...] = ()


class Rulings:
    """The chosen set, and the verdicts that describe it."""

    def __init__(self, standings: Mapping[Case, Standing], terms: Mapping[str, Terms]) -> None:
        self.standings, self.terms = standings, terms
        self._cases = sorted((c for c, s in standings.items() if s.outcome == "met"), key=lambda c: c.key)
        self._positions = {case: index for index, case in enumerate(self._cases)}
        self._candidates = [self._candidate(standings[case]) for case in self._cases]
        self._unlimited = wanted(self._candidates)
        self._choices: dict[frozenset[str], Choice] = {}
        self.waived = self._waivers_needed()
        self.wanted = self._members(self._unlimited)
        self.chosen = self.best(self.waived)
        self.proved_best = self._choose(self.waived).proved_best
        self.holders = {case.job: case for case in self.chosen if case.job}
        self.of: dict[Case, Ruling] = {}
        for case, standing in standings.items():
            self.of[case] = self._ruling(standing)

    def best(self, waived: frozenset[str]) -> frozenset[Case]:
        return self._members(self._choose(waived))

    def usage(self, cases: Iterable[Case], limit: str) -> dict[Unit, int]:
        return usage(counted.load for case in cases if (counted := self.standings[case].counts.get(limit)))

    def support_outcome(self, support: Support) -> Outcome:
        """Met where an option passes, even one that is left out."""
        if support.excused == "met":
            return "met"
        return any_of([support.excused, *(_AS_OUTCOME.get(self.of[o].verdict, "met") for o in support.options)])

    def displaced_by(self, case: Case) -> Case | None:
        """The chosen method that does this case's job and is wanted no less."""
        rival = self.holders.get(case.job) if case.job else None
        return rival if rival and rival is not case and rival.preference >= case.preference else None

    def breaks_alone(self, standing: Standing) -> list[str]:
        return [name for name, (_, alone) in standing.alone.items() if alone == "not_met" and name not in self.waived]

    def _candidate(self, standing: Standing) -> Candidate:
        case = standing.case
        return Candidate(
            in_use=case.entry.in_use,
            priority=case.entry.priority,
            coarseness=case.method.rank - 1,
            job=case.job,
            needs=tuple(
                tuple(self._positions[option] for option in support.options if option in self._positions)
                for support in standing.supports
                if support.excused != "met"
            ),
            loads={name: counted.load for name, counted in standing.counts.items()},
        )

    def _members(self, choice: Choice) -> frozenset[Case]:
        return frozenset(self._cases[index] for index in choice.chosen)

    def _choose(self, waived: frozenset[str]) -> Choice:
        if waived not in self._choices:
            kept = {name: terms.caps for name, terms in self.terms.items() if name not in waived}
            self._choices[waived] = choose(Problem(self._candidates, kept), self._unlimited)
        return self._choices[waived]

    def _waivers_needed(self) -> frozenset[str]:
        """A waiver is used only where its limit is known to be broken, and keeping it would cost a method."""
        waived = frozenset(name for name, terms in self.terms.items() if terms.waivable)
        priorities = Problem(self._candidates, {}).score

        def needless(name: str) -> bool:
            if self.terms[name].outcome(self.usage(self.best(waived), name)) != "not_met":
                return True
            with_it, without = (priorities(self._choose(it).chosen) for it in (waived, waived - {name}))
            return with_it[:2] == without[:2]

        while spare := next(filter(needless, sorted(waived)), None):
            waived -= {spare}
        return waived

    def _ruling(self, standing: Standing) -> Ruling:
        case = standing.case
        if case in self.chosen:
            return Ruling("claimed" if self._rests_on_waiver(standing) else "permitted")
        supports = [(support, self.support_outcome(support)) for support in standing.supports]
        outcome = all_of([standing.outcome, *(outcome for _, outcome in supports)])
        if outcome == "not_met" or self.breaks_alone(standing):
            return Ruling("refused")
        gaps = standing.gaps
        for support in (support for support, each in supports if each == "unknown"):
            gaps += support.escape.gaps if support.escape else ()
            gaps += (gap for option in support.options for gap in self.of[option].gaps)
        for name, (used, alone) in standing.alone.items():
            # A route that lacks a fact might have carried it, unless its job is better done already.
            shut_out = outcome == "met" and not self.displaced_by(case)
            if name not in self.waived and (alone == "unknown" or shut_out):
                gaps += self.terms[name].gaps(used)
        if gaps or outcome == "unknown":
            return Ruling("undetermined", tuple(dict.fromkeys(gaps)))
        return Ruling("left_out")

    def _rests_on_waiver(self, standing: Standing) -> bool:
        return not self.waived.isdisjoint(standing.counts) or any(
            all(self.of[o].verdict == "claimed" for o in support.options if self.of[o].verdict in ALLOWED)
            for support in standing.supports
            if support.excused != "met"
        )
