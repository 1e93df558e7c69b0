"""Which facts a submission's methods can use, and where each belongs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from proportia.engine.evaluate.back_tests import TABLE
from proportia.engine.model.addresses import Spot, facts_in
from proportia.engine.model.submission import MethodEntry, Segment, Submission, holders
from proportia.engine.rulebook.catalogue import Role, facts_of, facts_of_duties, facts_of_limits
from proportia.engine.rulebook.contents import Rulebook, all_conditions, walk
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.schema import Condition, Method

_OF_EVERY_FIRM = ("jurisdiction", "total_scr", "eligible_own_funds", "board_commentary")


class Need(IntEnum):
    OPTIONAL = 0  # No verdict waits for it.
    ON_ONE_ROUTE = 1  # Another answer may make it needless.
    ALWAYS = 2


class Ask(NamedTuple):
    cite: str | None = None
    need: Need = Need.OPTIONAL

    @property
    def optional(self) -> bool:
        return self.need is Need.OPTIONAL


_OF_ROLES = {"input": Need.ALWAYS, "limit": Need.ON_ONE_ROUTE, "optional input": Need.OPTIONAL, "record": Need.OPTIONAL}


def asked(submission: Submission, rulebook: Rulebook) -> dict[Spot, Ask]:
    """Each fact that is stated or could be, holder by holder."""
    found = {spot: Ask() for spot, _ in facts_in(submission, blank=True)}
    stated = set(found)
    own_currency = submission.undertaking.currency == rulebook.header.currency
    for name in (*_OF_EVERY_FIRM, *facts_of_limits(rulebook)):
        if dictionary()[name].scope != "undertaking":
            found |= {Spot(segment.id, None, name): Ask(need=Need.ON_ONE_ROUTE) for segment in submission.segments}
        elif not (own_currency and name == rulebook.header.exchange_rate):
            found[Spot(None, None, name)] = Ask(need=Need(name in facts_of_limits(rulebook)))
    found |= {Spot(it.id, None, name): Ask() for it in submission.segments for name in _after_back_test(it)}
    for segment, holder in holders(submission).items():
        entries = holder.methods or ()
        if segment and holder.methods is None:
            # Without a list, the rulebook's fallback is tried. It has no entry for judgements to stand on.
            entries = tuple(MethodEntry(method=it.method) for it in rulebook.methods.values() if it.fallback)
        counts = Counter(entry.method for entry in entries)
        for entry in (entry for entry in entries if entry.method in rulebook.methods):
            method = rulebook.methods[entry.method]
            cites, needs = _cites(rulebook, method), _needs(method)
            rest: dict[str, Role] = {"valued_in_full": "record"} if method.values_best_estimate and segment else {}
            for name, role in (facts_of(rulebook, method) | rest).items():
                visible = [Spot(segment, entry.name, name), Spot(segment, None, name)]
                visible += [Spot(None, None, name)] * dictionary()[name].inherited
                spots = [spot for spot in visible if spot in stated][:1]
                if not spots and name not in method.takes:
                    spots = list(_homes(submission, visible[0], counts[entry.method] > 1))
                for spot in spots:
                    known = found.get(spot, Ask())
                    need = needs.get(name, Need.ON_ONE_ROUTE) if role == "condition" else _OF_ROLES[role]
                    if (holder.methods is not None or spot.entry is None) and (not known.cite or need > known.need):
                        found[spot] = Ask(cites.get(name, method.cite), max(need, known.need))
    for name in facts_of_duties(rulebook):
        found[Spot(None, None, name)] = Ask(next(it.cite for it in rulebook.duties.values() if name in it.shown_by))
    order = {
        (segment, entry): (place, rank)
        for place, (segment, holder) in enumerate(holders(submission).items())
        for rank, entry in enumerate((None, *(it.name for it in holder.methods or ())))
    }
    return dict(sorted(found.items(), key=lambda item: order[item[0][:2]]))


def _after_back_test(segment: Segment) -> tuple[str, ...]:
    return ("reassessed",) if TABLE in segment.facts else ()


def _homes(submission: Submission, own: Spot, repeated: bool) -> Iterator[Spot]:
    spec = dictionary()[own.name]
    if spec.scope == "undertaking":
        yield Spot(None, None, own.name)
    elif spec.scope == "method" or (spec.scope == "any" and not spec.inherited and not own.segment):
        yield own
    elif spec.scope == "segment" and own.segment is None:
        yield from (Spot(segment.id, None, own.name) for segment in submission.segments)
    elif spec.scope == "any" and spec.is_list:
        yield Spot(None if spec.inherited else own.segment, None, own.name)
    else:
        yield own if repeated and spec.kind != "yes_no" else Spot(own.segment, None, own.name)


def _cites(rulebook: Rulebook, method: Method) -> dict[str, str]:
    tests = [*all_conditions(method), *walk(rulebook.limits[name].exempt_when for name in method.limit)]
    return {test.fact: str(test.cite) for test in reversed(tests) if test.fact}


def _needs(method: Method) -> dict[str, Need]:
    """The greatest need that the method's conditions have of each fact."""

    def within(conditions: Iterable[Condition], need: Need) -> Iterator[tuple[Need, str]]:
        for it in conditions:
            yield from within(it.parts, Need.ON_ONE_ROUTE if it.any_of else need)
            if it.fact:
                yield Need.OPTIONAL if it.if_given else need, it.fact.removeprefix("segments.").partition(".")[0]

    return {name: need for need, name in sorted(within(method.conditions, Need.ALWAYS))}
