"""How the chosen set stands against each limit, as the assessment records it."""

from __future__ import annotations

from collections.abc import Mapping

from proportia.engine.decide.choice.model import Unit, uses
from proportia.engine.decide.limits import BoundTerms, RouteTerms
from proportia.engine.decide.verdicts import Rulings
from proportia.engine.evaluate.cases import Case
from proportia.engine.explain.remedies import limit_remedy, risk_name
from proportia.engine.model.assessment import BoundUse, LimitOutcome, Outcome, RouteOutcome, Share, WaiverOutcome
from proportia.engine.model.figures import from_cents


def limit_outcome(rulings: Rulings, name: str, currency: str) -> LimitOutcome:
    terms, used = rulings.terms[name], rulings.usage(rulings.chosen, name)
    routes = tuple(_route(route, used) for route in terms.routes)
    return LimitOutcome(
        id=name,
        route=next((route.id for route in routes if used and route.outcome == "met"), "none"),
        routes=routes,
        title=terms.limit.title,
        cite=terms.limit.cite,
        summary=terms.limit.summary,
        remedy=limit_remedy(rulings, name, currency),
        shares=tuple(
            Share(segment=unit.segment, group=risk_name(unit.risk) or unit.risk_group, amount=from_cents(used[unit]))
            for unit in sorted(used, key=lambda unit: (-used[unit], unit.segment or "", unit.risk or ""))
        ),
        waiver=_waiver(rulings, name),
        with_in_use=_with_in_use(rulings, name),
        headroom_for_all=_headroom_for_all(rulings, name),
        readings=terms.limit.readings,
    )


def _headroom_for_all(rulings: Rulings, name: str) -> float | None:
    done = {case.job for case in rulings.wanted if case.job}
    too_large = (it.case for it in rulings.standings.values() if it.own == "met" and name in rulings.breaks_alone(it))
    rest = {case.job or case: case for case in sorted(too_large, key=lambda it: it.preference) if case.job not in done}
    used = rulings.usage([*rulings.wanted, *rest.values()], name)
    rooms = [
        min(amounts)
        for route in rulings.terms[name].routes
        if route.usable
        and (amounts := [it.cap.most - use for it in route.bounds for use in uses(it.cap, used).values()])
    ]
    return from_cents(max(rooms)) if rooms else None


def unallowed_in_use(rulings: Rulings, name: str) -> list[Case]:
    """The methods in use under this limit that were not chosen."""
    under = (case for case, standing in rulings.standings.items() if name in standing.counts)
    return sorted((c for c in under if c.entry.in_use and c not in rulings.chosen), key=lambda c: c.key)


def _with_in_use(rulings: Rulings, name: str) -> Outcome:
    extra = unallowed_in_use(rulings, name)
    outcome = rulings.terms[name].outcome(rulings.usage([*rulings.chosen, *extra], name))
    known = all(rulings.standings[case].counts[name].known for case in extra)
    return outcome if known or outcome == "not_met" else "unknown"


def _waiver(rulings: Rulings, name: str) -> WaiverOutcome | None:
    terms, used = rulings.terms[name], name in rulings.waived
    if terms.waiver is None or terms.limit.waiver is None:
        return None
    without = rulings.best(rulings.waived - {name}) if used else ()
    return WaiverOutcome(
        cite=terms.limit.waiver,
        reasons=terms.waiver.reasons,
        criteria=terms.waiver.criteria,
        complete=terms.waiver.complete,
        used=used,
        best_without=tuple(sorted(case.name for case in without if name in rulings.standings[case].counts)),
    )


def _route(route: RouteTerms, used: Mapping[Unit, int]) -> RouteOutcome:
    bounds = tuple(_bound(bound, used) for bound in route.bounds)
    tightest = max(bounds, key=lambda b: (b.outcome == "not_met", b.use / b.bound if b.bound else 0, b.use))
    return RouteOutcome(
        id=route.id,
        title=route.title,
        outcome=route.outcome(used),
        use=tightest.use,
        bound=tightest.bound,
        headroom=tightest.headroom,
        bounds=bounds,
        missing=tuple(dict.fromkeys(gap.fact for gap in route.gaps)),
        note=" ".join(dict.fromkeys(bound.note for bound in route.bounds if bound.note)) or None,
    )


def _bound(terms: BoundTerms, used: Mapping[Unit, int]) -> BoundUse:
    groups = sorted(uses(terms.cap, used).items(), key=lambda item: (-item[1], item[0] or ""))
    group, use = groups[0] if groups else (None, 0)
    most = terms.most
    return BoundUse(
        id=terms.bound.id,
        says=terms.bound.says,
        outcome="unknown" if terms.gaps else "met" if most is not None and use <= most else "not_met",
        use=from_cents(use),
        bound=None if most is None else from_cents(most),
        headroom=None if most is None else from_cents(most - use),
        group=risk_name(group) if terms.bound.each == "risk" else group,
    )
