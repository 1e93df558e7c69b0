"""Chooses among the candidates, and applies the waivers that the choice needs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from proportia.engine.decide.choice.model import Candidate, Choice, ChoiceModel, Exposure, usage
from proportia.engine.decide.choice.search import choose, wanted
from proportia.engine.decide.eligibility import Eligibility
from proportia.engine.decide.limits import FirmLimit
from proportia.engine.evaluate.cases import Case


class Selection:
    """`chosen` is the best set that keeps the limits, and `wanted` the best if there were none."""

    def __init__(self, eligibility: Mapping[Case, Eligibility], limits: Mapping[str, FirmLimit]) -> None:
        self.eligibility, self.limits = eligibility, limits
        self._cases = sorted((c for c, s in eligibility.items() if s.outcome == "met"), key=lambda c: c.key)
        self._positions = {case: index for index, case in enumerate(self._cases)}
        self._candidates = [self._candidate(eligibility[case]) for case in self._cases]
        self._unlimited = wanted(self._candidates)
        self._choices: dict[frozenset[str], Choice] = {}
        self.waived = self._waivers_needed()
        self.wanted = self._members(self._unlimited)
        self.chosen = self.best(self.waived)
        self.proved_best = self._choose(self.waived).proved_best
        self.by_job = {case.job: case for case in self.chosen if case.job}

    def best(self, waived: frozenset[str]) -> frozenset[Case]:
        return self._members(self._choose(waived))

    def usage(self, cases: Iterable[Case], limit: str) -> dict[Exposure, int]:
        return usage(counted.load for case in cases if (counted := self.eligibility[case].counts.get(limit)))

    def displaced_by(self, case: Case) -> Case | None:
        """The chosen method that does this case's job and is wanted no less."""
        rival = self.by_job.get(case.job) if case.job else None
        return rival if rival and rival is not case and rival.preference >= case.preference else None

    def breaks_alone(self, eligibility: Eligibility) -> list[str]:
        return [
            name for name, (_, alone) in eligibility.alone.items() if alone == "not_met" and name not in self.waived
        ]

    def _candidate(self, eligibility: Eligibility) -> Candidate:
        case = eligibility.case
        return Candidate(
            in_use=case.entry.in_use,
            priority=case.entry.priority,
            coarseness=case.method.rank - 1,
            job=case.job,
            needs=tuple(
                tuple(self._positions[option] for option in support.options if option in self._positions)
                for support in eligibility.supports
                if support.excused != "met"
            ),
            loads={name: counted.load for name, counted in eligibility.counts.items()},
        )

    def _members(self, choice: Choice) -> frozenset[Case]:
        return frozenset(self._cases[index] for index in choice.chosen)

    def _choose(self, waived: frozenset[str]) -> Choice:
        if waived not in self._choices:
            kept = {name: limit.caps for name, limit in self.limits.items() if name not in waived}
            self._choices[waived] = choose(ChoiceModel(self._candidates, kept), self._unlimited)
        return self._choices[waived]

    def _waivers_needed(self) -> frozenset[str]:
        """A waiver is used only where its limit is known to be broken, and keeping it would cost a method."""
        waived = frozenset(name for name, limit in self.limits.items() if limit.waivable)
        priorities = ChoiceModel(self._candidates, {}).score

        def needless(name: str) -> bool:
            if self.limits[name].outcome(self.usage(self.best(waived), name)) != "not_met":
                return True
            with_it, without = (priorities(self._choose(it).chosen) for it in (waived, waived - {name}))
            return with_it[:2] == without[:2]

        while spare := next(filter(needless, sorted(waived)), None):
            waived -= {spare}
        return waived
