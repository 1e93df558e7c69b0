"""The best lawful set. The solver is loaded only where what is wanted doesn't fit, and the case is not a plain one."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence

from proportia.engine.decide.choice.knapsack import knapsack
from proportia.engine.decide.choice.model import Candidate, Choice, Problem

_MOST_COMBINATIONS = 2_000


def wanted(candidates: Sequence[Candidate]) -> Choice:
    """The best set if there were no limits."""
    free = Problem(candidates, {})
    return _together(_best_without_limits(free, part) for part in free.parts(range(len(candidates)), False))


def choose(problem: Problem, unlimited: Choice) -> Choice:
    """The best set that keeps the limits. `unlimited` is what `wanted` gave for these candidates."""
    if problem.keeps(unlimited.chosen):
        return unlimited
    choice = _together(
        Choice(fits, unlimited.proved_best) if problem.keeps(fits) else knapsack(problem, part) or _solve(problem, part)
        for part in problem.parts(range(len(problem.candidates)), True)
        for fits in [unlimited.chosen.intersection(part)]
    )
    if not problem.lawful(choice.chosen):
        raise RuntimeError("The solver's set failed the check in whole cents")
    return choice


def _together(choices: Iterable[Choice]) -> Choice:
    parts = list(choices)
    return Choice(frozenset().union(*(part.chosen for part in parts)), all(p.proved_best for p in parts))


def _solve(problem: Problem, part: list[int]) -> Choice:
    from proportia.engine.decide.choice.solver import solve

    return solve(problem, part)


def _best_without_limits(problem: Problem, part: list[int]) -> Choice:
    """Try each way of filling the jobs. A candidate without rivals is always worth taking."""
    jobs: dict[Hashable, list[int]] = defaultdict(list)
    for index in part:
        job = problem.candidates[index].job
        jobs[index if job is None else ("job", job)].append(index)
    if math.prod(map(len, jobs.values())) > _MOST_COMBINATIONS:
        return _solve(problem, part)
    sets = [_supported(problem, frozenset(picks)) for picks in itertools.product(*jobs.values())]
    return Choice(max(sets, key=problem.merit) if len(sets) > 1 else sets[0])


def _supported(problem: Problem, chosen: frozenset[int]) -> frozenset[int]:
    """The set without those whose needs it doesn't hold."""
    while lost := {i for i in chosen if any(map(chosen.isdisjoint, problem.candidates[i].needs))}:
        chosen -= lost
    return chosen
