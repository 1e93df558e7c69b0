"""How each case stands before the choice: its conditions, what it needs, and what it counts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from proportia.engine.decide.choice.model import Unit, usage
from proportia.engine.decide.counts import Count, count
from proportia.engine.decide.limits import Terms
from proportia.engine.evaluate.back_tests import back_test
from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.conditions import Tested, Tester
from proportia.engine.evaluate.inference import all_of, any_of
from proportia.engine.model.assessment import Outcome
from proportia.engine.model.errors import InputError
from proportia.engine.model.figures import listed
from proportia.engine.rulebook.contents import facts_tested
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.schema import Condition


@dataclass(frozen=True)
class Support:
    """Other cases, of which one must be allowed. `escape` is the condition that would make it needless."""

    id: str
    says: str
    cite: str
    options: tuple[Case, ...]
    escape: Tested | None = None

    @property
    def excused(self) -> Outcome:
        return self.escape.outcome if self.escape else "not_met"


@dataclass(eq=False)
class Standing:
    case: Case
    conditions: list[Tested]
    counts: dict[str, Count]
    begun: bool  # Its calculation lacks inputs, and has others that were given for it.
    supports: list[Support] = field(default_factory=list)
    # With the cases that it can't do without: their usage of each limit, and that limit's outcome.
    closure: frozenset[Case] = frozenset()
    alone: dict[str, tuple[dict[Unit, int], Outcome]] = field(default_factory=dict)
    # `met` makes it a candidate.
    outcome: Outcome = "unknown"

    @property
    def lacking(self) -> tuple[Gap, ...]:
        """Missing inputs, unless an amount is booked or the segment's whole best estimate stands in.

        Neither excuses a calculation that was begun: leaving one input blank must not hide what the others show.
        """
        excused = self.case.entry.amount is not None or self.case.method.counts != "amount"
        return () if excused and not self.begun else self.case.lacking

    @property
    def own(self) -> Outcome:
        """Its own conditions, and whether its figures are known."""
        working = self.case.working
        sound = all(c.known for c in self.counts.values()) and not (self.lacking or (working and working.no_result))
        return all_of([*(tested.outcome for tested in self.conditions), "met" if sound else "unknown"])

    @property
    def gaps(self) -> list[Gap]:
        of_conditions = [gap for tested in self.conditions for gap in tested.gaps]
        return [*of_conditions, *self.lacking, *(gap for counted in self.counts.values() for gap in counted.gaps)]


def standings(tester: Tester, terms: Mapping[str, Terms]) -> dict[Case, Standing]:
    """Every case's standing, each after those that it rests on."""
    docket = tester.docket
    found = {
        case: Standing(case, _conditions(tester, case), _counts(tester, case, terms), _begun(docket, case))
        for case in docket.cases
    }
    _ask_reasons_for_cruder(tester, found)
    for case, standing in found.items():
        standing.supports = list(_supports(tester, case))
    graph = {case: [o for s in each.supports if s.excused != "met" for o in s.options] for case, each in found.items()}
    try:
        order = list(TopologicalSorter(graph).static_order())
    except CycleError as circle:
        cases = circle.args[1]
        cause = f"The methods {listed([case.entry.name for case in cases[1:]])} rest on each other in a circle."
        if not docket.problems:
            docket.report(cases[0].path, cause, "Replace one `from` with a figure.")
    if docket.problems:
        raise InputError(docket.problems)
    for case in order:
        _settle(found[case], found, terms)
    return {case: found[case] for case in order}


def _begun(docket: Docket, case: Case) -> bool:
    """Inputs don't show it where they stand for another purpose: the firm's, a condition's, or another method's."""
    if not case.lacking:
        return False
    signatures, view = docket.books.rulebook.signatures, docket.view(case)
    tested = set(facts_tested(case.method.conditions))
    others = (other for other in docket.by_holder[case.segment] if other.working and other.working.done)
    shared = {it.fact for other in others if not other.row for it in signatures[other.method.method].arguments}
    for name in {it.fact for it in signatures[case.method.method].arguments if it.fact}:
        if case.row and name in case.row.cells:
            given = case.row.cells[name] is not None and name not in tested
        elif name in dictionary() and (stated := view.stated(name)):
            spec, level = dictionary()[name], stated[1]
            elsewhere = level != "method" and (name in shared or (level == "undertaking" and spec.inherited))
            given = not elsewhere and (name not in tested or spec.is_list or bool(spec.columns))
        else:
            given = False
        if given:
            return True
    return False


def _conditions(tester: Tester, case: Case) -> list[Tested]:
    method, conditions = case.method, list(case.method.conditions)
    if case.holder.segment and method.business not in (None, case.holder.segment.business):
        says = f"The segment is {str(method.business).replace('_', '-')} business"
        fit = {"id": "business", "fact": "business", "is": method.business, "says": says, "cite": method.cite}
        conditions.insert(0, Condition.model_validate(fit))
    books = tester.docket.books
    if books.bearing(method) == "provisions" and (past := back_test(books, case.holder)) and past.direction:
        says = "Back-testing shows a deviation that keeps its direction, and the methods were assessed afresh"
        cite = books.rulebook.header.cites.get("back_test_deviates", method.cite)
        conditions.append(
            Condition.model_validate({"id": "reopened", "fact": "reassessed", "is": True, "says": says, "cite": cite})
        )
    return [tester.test(case, condition) for condition in conditions]


def _counts(tester: Tester, case: Case, terms: Mapping[str, Terms]) -> dict[str, Count]:
    limits = [terms[name].limit for name in case.method.limit if name in terms]
    return {it.limit: count(tester.docket, case, it) for it in limits if not tester.holds(case, it.exempt_when)}


def _ask_reasons_for_cruder(tester: Tester, found: Mapping[Case, Standing]) -> None:
    condition = tester.docket.books.rulebook.header.cruder_needs
    if condition is None:
        return
    passing = defaultdict(list)
    for case, standing in found.items():
        if case.job and standing.own == "met":
            passing[case.job].append(case)
    for case, standing in found.items():
        rivals = passing.get(case.job, ()) if case.job else ()
        if any(r.method.rank < case.method.rank and r.preference < case.preference for r in rivals):
            standing.conditions.append(tester.test(case, condition))


def _supports(tester: Tester, case: Case) -> Iterator[Support]:
    needed: list[tuple[Case, ...]] = []
    for need in case.method.needs:
        escape = tester.test(case, need.unless) if need.unless else None
        options = tuple(tester.docket.beside(case, need.method))
        needed += [] if escape else [options]
        yield Support(f"needs_{need.method[0]}", need.says, str(need.cite), options, escape)
    for source in dict.fromkeys(source for sources in case.sources.values() for source in sources):
        if (source,) not in needed:
            says = f"The method whose result it takes is allowed: {source.name}"
            yield Support(f"takes_{source.entry.name}", says, source.method.cite, (source,))


def _settle(standing: Standing, found: Mapping[Case, Standing], terms: Mapping[str, Terms]) -> None:
    outcomes, closure = [standing.own], {standing.case}
    for support in standing.supports:
        options = [found[option] for option in support.options]
        outcomes.append(any_of([support.excused, *(option.outcome for option in options)]))
        alive = [option for option in options if option.outcome != "not_met"]
        if len(alive) == 1 and support.excused == "not_met":
            closure |= alive[0].closure
    standing.closure = frozenset(closure)
    for name, limit in terms.items():
        if used := usage(found[case].counts[name].load for case in closure if name in found[case].counts):
            standing.alone[name] = used, limit.outcome(used)
            if standing.alone[name][1] == "not_met" and not limit.waivable:
                outcomes.append("not_met")
    standing.outcome = all_of(outcomes)
