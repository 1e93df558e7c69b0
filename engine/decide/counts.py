"""What each case counts against each limit."""

from __future__ import annotations

from typing import NamedTuple

from proportia.engine.decide.choice.model import Exposure, Load
from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.method_errors import MethodErrors
from proportia.engine.evaluate.yardsticks import ESTIMATE
from proportia.engine.model.figures import to_cents
from proportia.engine.rulebook.schema import Limit


class Count(NamedTuple):
    """Where the amount is not `known`, the load is the least that it can be, and `gaps` would settle it."""

    load: Load
    known: bool = True
    gaps: tuple[Gap, ...] = ()


def count(caseload: Caseload, errors: MethodErrors, case: Case, limit: Limit) -> Count:
    facts, method, segment = caseload.facts(case), case.method, case.holder.segment
    named = facts.find(method.risk_from) if method.risk_from else None
    exposure = Exposure(
        segment=case.segment,
        sides=frozenset([segment.business]) if segment else caseload.firm.sides,
        risk_group=caseload.firm.risk_group(segment) if segment else None,
        risk=named.value if named else method.risk,
    )
    gaps = [facts.gap(method.risk_from)] if method.risk_from and not named else []
    error = errors.of(case)
    if limit.policy:
        excused = error.worked_out or (method.estimate_optional and not facts.stated(ESTIMATE))
        gaps += [] if excused or error.estimated else facts.gaps(ESTIMATE)
        gaps += error.found.to_compare
        return Count(Load(exposure, _size(error.size)), not gaps, tuple(gaps))
    figure = caseload.figure_of(case)
    if figure is not None and error.full and (case.row is None or case.row.alone):
        figure = (
            max(figure, *error.full.figures, key=abs) if error.full.figures else figure
        )  # It is known to be that large.
    if method.counts == "segment" or (method.counts == "amount_or_segment" and figure is None):
        whole = facts.value("gross_best_estimate")
        gaps += [facts.gap("gross_best_estimate" if segment else "amount")] if whole is None else []
        return Count(Load(exposure, 0, max(_size(whole), _size(figure))), not gaps, tuple(gaps))
    if figure is None:
        return Count(Load(exposure, 0), False, (*gaps, *(case.lacking or [facts.gap("amount")])))
    contained = sum(
        _size(caseload.figure_of(part)) for part in restated(caseload, case) if limit.limit in part.method.limit
    )
    return Count(Load(exposure, max(_size(figure) - contained, 0)), not gaps, tuple(gaps))


def restated(caseload: Caseload, case: Case) -> list[Case]:
    """The segment's methods whose results this one contains. Each is restated by the first that takes it."""

    def sources(reader: Case) -> list[Case]:
        return [source for fact in reader.method.restates for source in reader.sources.get(fact, ())]

    own = [s for s in dict.fromkeys(sources(case)) if s.segment == case.segment and s.method.counts != "segment"]
    earlier = [
        other
        for other in (caseload.by_holder[case.segment] if own else ())
        if other.key < case.key and (case.job is None or other.job != case.job)
    ]
    return [s for s in own if s.method.risk == case.method.risk and not any(s in sources(o) for o in earlier)]


def _size(amount: float | None) -> int:
    return abs(to_cents(amount or 0))
