"""The few methods with which the screen leads."""

from __future__ import annotations

from collections.abc import Sequence

from proportia.engine.model.screen import Prospect

_MOST_LEADING, _MOST_OWN, _MOST_OF_A_JOB = 12, 8, 3


def shortlist(found: Sequence[Prospect]) -> set[int]:
    """Their places: the firm's own methods, then the weightiest of each topic in turn, so that none crowds out others.

    A method brings the alternatives for its job with it, since those are what there is to choose from.
    """

    def weight(index: int) -> tuple[float, bool, bool, int, int]:
        it = found[index]
        figures = sum(not need.is_answer for need in it.needs)
        return -(it.at_stake.amount if it.at_stake else 0), it.result is None, bool(it.segment), figures, it.rank

    by_weight = sorted(range(len(found)), key=weight)
    own = sorted((index for index in by_weight if found[index].listed), key=lambda it: found[it].outlook == "open")
    done = {name for it in found if it.listed for name in (it.method, it.outlook == "open" and it.job)}
    choices: dict[str, list[int]] = {}
    for index, it in ((index, found[index]) for index in by_weight):
        if it.outlook == "open" and not it.only_for and done.isdisjoint((it.method, it.job or it.method)):
            rivals = choices.setdefault(it.job or it.method, [])
            rivals += [index] if not rivals or found[rivals[0]].segment == it.segment else []
    topics = [found[rivals[0]].topic for rivals in choices.values()]
    turns = sorted((topics[:place].count(topics[place]), place, it) for place, it in enumerate(choices.values()))
    leading = own[:_MOST_OWN]
    for _, _, rivals in turns:
        leading += rivals[: min(_MOST_OF_A_JOB, _MOST_LEADING - len(leading))]
    return set(leading)
