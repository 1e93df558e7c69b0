"""The plain case, in which each bound that binds is a knapsack of its own. It is solved exactly, without the solver."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from proportia.engine.decide.choice.model import Choice, ChoiceModel, Route

_MOST_PRIORITY = 10**6
_LARGEST_TABLE = 2 * 10**9  # Candidates times their total priority, in bits.
_LARGEST_ROOM = 2**61  # In cents: two such amounts must add up within 64 bits.


class _Item(NamedTuple):
    position: int
    size: int
    priority: int


def knapsack(model: ChoiceModel, part: list[int]) -> Choice | None:
    """None unless the candidates stand alone under one limit, and differ only in size, priority and being in use."""
    each = [model.candidates[index] for index in part]
    limits = {tuple(candidate.loads) for candidate in each}
    jobs = [candidate.job for candidate in each if candidate.job is not None]
    # Refinement can't decide where nothing is coarse, nor where equal priorities fix how many are taken.
    coarse = any(candidate.coarseness for candidate in each)
    kinds = {(it.in_use, it.priority * coarse, it.coarseness) for it in each}
    if model.ruled_out or len(limits) > 1 or len(names := limits.pop()) != 1 or names[0] not in model.limits:
        return None
    if any(candidate.needs for candidate in each) or len(set(jobs)) < len(jobs):
        return None
    if len(kinds) > len({kind[0] for kind in kinds}) or len({it.loads[names[0]].exposure for it in each}) < len(each):
        return None
    best = frozenset[int]()
    for route in model.limits[names[0]]:
        chosen = _by_route(model, part, names[0], route)
        if chosen is None:
            return None
        best = max(best, chosen, key=model.merit)
    return Choice(best)


def _by_route(model: ChoiceModel, part: list[int], limit: str, route: Route) -> frozenset[int] | None:
    """None where a candidate falls under two bounds that both bind."""
    loads = {index: model.candidates[index].loads[limit] for index in part}
    sizes = {index: max(load.amount, load.floor) for index, load in loads.items()}
    fitting = [i for i in part if all(sizes[i] <= cap.most for cap in route if cap.covers(loads[i].exposure))]
    fitting.sort()
    groups: dict[tuple[int, str | None], list[int]] = defaultdict(list)
    for (number, cap), index in itertools.product(enumerate(route), fitting):
        if cap.covers(loads[index].exposure):
            groups[number, cap.group(loads[index].exposure)].append(index)
    bound, chosen = set[int](), set(fitting)
    for (number, _), members in groups.items():
        room = route[number].most
        if sum(sizes[index] for index in members) <= room:
            continue
        if not bound.isdisjoint(members):
            return None
        bound.update(members)
        chosen.difference_update(members)
        # Of the best sets of what is in use, the smallest leaves the most room for the others.
        for in_use in (True, False):
            each = ((index, model.candidates[index]) for index in members)
            taken = _best([_Item(i, sizes[i], it.priority) for i, it in each if it.in_use == in_use], room)
            if taken is None:
                return None
            chosen.update(item.position for item in taken)
            room -= sum(item.size for item in taken)
    return frozenset(chosen)


def _best(items: Sequence[_Item], room: int) -> list[_Item] | None:
    """The greatest priority that fits; then the smallest; then the first. None where that is too much work."""
    items = [item for item in items if item.size <= room]
    if sum(item.size for item in items) <= room:
        return items
    if len({item.priority for item in items}) == 1:
        items.sort(key=lambda item: item.size)
        return items[: sum(total <= room for total in itertools.accumulate(item.size for item in items))]
    total = sum(item.priority for item in items)
    if total > _MOST_PRIORITY or len(items) * total > _LARGEST_TABLE or room > _LARGEST_ROOM:
        return None
    return _by_table(items, room)


def _by_table(items: Sequence[_Item], room: int) -> list[_Item]:
    """For each total priority, the least size that reaches it, from the last item back to the first."""
    import numpy as np

    least = np.full(sum(item.priority for item in items) + 1, room + 1, dtype=np.int64)
    least[0], reach, takes = 0, 0, []
    for item in reversed(items):
        with_it, without = least[: reach + 1] + item.size, least[item.priority : reach + item.priority + 1]
        takes.append(np.packbits(with_it <= without, bitorder="little"))
        np.minimum(with_it, without, out=without)
        reach += item.priority
        while least[reach] > room:  # No later item makes such a set fit, so the table need go no further.
            reach -= 1
    priority, taken = int(np.flatnonzero(least <= room)[-1]), []
    for item, bits in zip(items, reversed(takes), strict=True):
        rest = priority - item.priority
        if rest >= 0 and bits[rest // 8] >> rest % 8 & 1:
            taken.append(item)
            priority = rest
    return taken
