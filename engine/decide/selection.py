"""Chooses among the candidates, and applies the waivers that the choice needs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from proportia.engine.decide.choice.model import Candidate, Choice, ChoiceModel, Exposure, Route, usage
from proportia.engine.decide.choice.search import choose, wanted
from proportia.engine.decide.eligibility import Eligibility
from proportia.engine.decide.limits import FirmLimit
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.method_errors import MethodErrors
from proportia.engine.model.figures import to_cents

_MOST_RULED_OUT = 200


class Selection:
    """`chosen` is the best set that keeps the limits, and `wanted` the best if there were none."""

    def __init__(
        self, eligibility: Mapping[Case, Eligibility], limits: Mapping[str, FirmLimit], errors: MethodErrors
    ) -> None:
        self._errors = errors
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

    def joint_excess(self, cases: Iterable[Case], limit: str) -> int:
        """By how many cents the joint effect of their errors on the SCR breaks the firm's bound; 0 where it doesn't."""
        if self.limits[limit].rule.policy is None or not self._errors.tree.reconciles:
            return 0
        cases = list(cases)
        carried = self._carried(cases, limit)
        others = sum(self.usage(set(cases) - set(carried), limit).values())
        bounds = (bound.most for route in self.limits[limit].routes for bound in route.bounds if bound.most is not None)
        joint = to_cents(self._errors.joint_effect(carried))
        return max(joint + others - min(bounds, default=joint + others), 0) if len(carried) > 1 else 0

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
            self._choices[waived] = self._jointly_sound(kept)
        return self._choices[waived]

    def _jointly_sound(self, kept: Mapping[str, Sequence[Route]]) -> Choice:
        """Errors can cost more together than their sum. Where the best set breaks a limit so, the next is sought."""
        ruled_out: list[tuple[frozenset[int], frozenset[int]]] = []
        while True:
            model = ChoiceModel(self._candidates, kept, ruled_out)
            choice = choose(model, self._unlimited)
            broken = next((name for name in kept if self.joint_excess(self._members(choice), name)), None)
            if broken is None:
                return choice
            among = frozenset(self._positions[case] for case in self._bearing_on_excess(choice, broken))
            if len(ruled_out) == _MOST_RULED_OUT:
                return self._thinned(model, choice.chosen, among)
            ruled_out.append((among, among & choice.chosen))

    def _bearing_on_excess(self, choice: Choice, limit: str) -> list[Case]:
        """Those whose errors are carried, where these break the limit by themselves. Otherwise all under it."""
        if self.joint_excess(self._carried(self._members(choice), limit), limit):
            return self._carried(self._cases, limit)
        return [case for case in self._cases if limit in self.eligibility[case].counts]

    def _thinned(self, model: ChoiceModel, chosen: frozenset[int], among: frozenset[int]) -> Choice:
        """A lawful set that may not be the best: the least wanted methods go, one by one."""
        for index in sorted(among & chosen, key=lambda index: self._cases[index].preference):
            chosen = model.supported(chosen - {index})
            if not any(self.joint_excess(self._members(Choice(chosen)), name) for name in model.limits):
                break
        return Choice(chosen, proved_best=False)

    def _carried(self, cases: Iterable[Case], limit: str) -> list[Case]:
        """Those under the limit whose errors are counted by their effect on the SCR."""
        under = (self.eligibility[case] for case in cases if limit in self.eligibility[case].counts)
        return [it.case for it in under if it.error.worst and it.error.worst.in_scr is not None]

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
