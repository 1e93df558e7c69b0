"""What would pass: by how much a limit is broken, and what would have to give way."""

from __future__ import annotations

import bisect
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from proportia.engine.decide.choice.model import Load, Unit, usage, uses
from proportia.engine.decide.limits import BoundTerms, Excess, RouteTerms, Terms
from proportia.engine.decide.verdicts import Rulings
from proportia.engine.evaluate.cases import Case
from proportia.engine.model.assessment import UNDERTAKING
from proportia.engine.model.figures import from_cents, in_sentence, listed, money
from proportia.engine.rulebook.dictionary import declared

_MOST_GIVEN_UP = 4


def risk_name(risk: str | None) -> str | None:
    return risk and declared("risk").choices.get(risk, risk.replace("_", " ").capitalize())


def unit_name(unit: Unit) -> str:
    return (unit.segment or UNDERTAKING) + (f" ({in_sentence(name)})" if (name := risk_name(unit.risk)) else "")


def nearest_miss(terms: Terms, used: Mapping[Unit, int]) -> Excess | None:
    """The worst excess on the route that comes closest to carrying the usage."""
    misses = [route.excesses(used) for route in terms.routes if not route.closed]
    return min((max(miss, key=_cents) for miss in misses if miss), key=_cents, default=None)


def _cents(excess: Excess) -> int:
    return excess.cents


def over(excess: Excess, currency: str) -> str:
    """`EUR 1,360,000 over`."""
    return f"{money(from_cents(excess.cents), currency)} over"


class Room:
    """One limit on the chosen set, arranged so that adding a case is cheap to try."""

    def __init__(self, rulings: Rulings, limit: str) -> None:
        self.rulings, self.limit, self.terms = rulings, limit, rulings.terms[limit]
        self.loads: dict[Unit, list[Load]] = defaultdict(list)
        for case in rulings.chosen:
            if counted := rulings.standings[case].counts.get(limit):
                self.loads[counted.load.unit].append(counted.load)
        self.used = rulings.usage(rulings.chosen, limit)
        self._uses = cache(lambda cap: dict(uses(cap, self.used)))
        self._broken = {route.id: route.excesses(self.used) for route in self.terms.routes}
        self._members = cache(self._sorted_members)

    def squeeze(self, closure: frozenset[Case]) -> tuple[Excess, list[str]] | None:
        """With these cases added: the excess, and whose simplified methods would have to go. None if they fit."""
        added = [
            c.load
            for case in closure - self.rulings.chosen
            if (c := self.rulings.standings[case].counts.get(self.limit))
        ]
        kept = set(self.rulings.usage(closure, self.limit))
        rivals = {self.rulings.holders.get(case.job) for case in closure if case.job} - closure
        loads = {unit: list(self.loads.get(unit, ())) for unit in kept}
        for rival in rivals:
            counted = rival and self.rulings.standings[rival].counts.get(self.limit)
            if counted and counted.load.unit in loads:
                loads[counted.load.unit].remove(counted.load)
        changes = usage([*added, *(load for each in loads.values() for load in each)])
        options = []
        for route in (route for route in self.terms.routes if route.usable):
            excesses = self._excesses(route, changes)
            if not excesses:
                return None
            options.append((max(excesses, key=_cents), self._give_up(route, dict(changes))))
        return min(options, key=lambda o: (not o[1], len(o[1]), o[0].cents), default=None)

    def _excesses(self, route: RouteTerms, changes: Mapping[Unit, int]) -> list[Excess]:
        found = []
        moved = {unit: amount - self.used.get(unit, 0) for unit, amount in changes.items()}
        for bound in route.bounds:
            before, shift = self._uses(bound.cap), uses(bound.cap, moved)
            groups = [*shift, *(excess.group for excess in self._broken[route.id] if excess.terms is bound)]
            for group in sorted(set(groups), key=str):
                if (cents := before.get(group, 0) + shift.get(group, 0) - bound.cap.most) > 0:
                    found.append(Excess(bound, group, cents))
        return found

    def _give_up(self, route: RouteTerms, changes: dict[Unit, int]) -> list[str]:
        """A few units whose removal makes room, each the smallest that is enough; none where that fails."""
        names: list[str] = []
        while excesses := self._excesses(route, changes):
            worst = max(excesses, key=_cents)
            members = self._members(worst.terms).get(worst.group, [])
            start = bisect.bisect_left(members, worst.cents, key=self.used.__getitem__)
            order = (
                *range(start, min(start + len(changes) + 1, len(members))),
                *range(start - 1, max(start - len(changes) - 2, -1), -1),
            )
            unit = next((members[index] for index in order if members[index] not in changes), None)
            if unit is None or len(names) == _MOST_GIVEN_UP:
                return []
            changes[unit] = 0
            names.append(unit_name(unit))
        return sorted(names)

    def _sorted_members(self, bound: BoundTerms) -> dict[str | None, list[Unit]]:
        members = defaultdict(list)
        for unit in sorted(self.used, key=lambda unit: (self.used[unit], unit_name(unit))):
            if bound.cap.covers(unit) and self.used[unit]:
                members[bound.cap.group(unit)].append(unit)
        return members


def limit_remedy(rulings: Rulings, limit: str, currency: str) -> str | None:
    """For all that is wanted, where it doesn't fit: `EUR 1,360,000 over; passes without Liability`."""
    terms, asked = rulings.terms[limit], rulings.usage(rulings.wanted, limit)
    excess = nearest_miss(terms, asked) if terms.outcome(asked) == "not_met" else None
    if excess is None:
        return None
    best = rulings.best(rulings.waived - {limit})
    left = rulings.usage(best, limit)
    names = sorted(
        {
            unit_name(counted.load.unit) if counted.load.unit not in left else case.name
            for case in rulings.wanted - best
            if (counted := rulings.standings[case].counts.get(limit))
        }
    )
    return f"Together, the eligible methods are {over(excess, currency)}; passes without {listed(names)}."
