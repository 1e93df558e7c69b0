"""A limit's routes in this firm's figures, and how a set of methods stands against them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from proportia.engine.decide.choice.model import Cap, Exposure, Route, uses
from proportia.engine.evaluate.cases import Gap
from proportia.engine.evaluate.inference import any_of
from proportia.engine.evaluate.resolver import Resolver
from proportia.engine.model.assessment import Outcome
from proportia.engine.model.figures import exact, from_cents, in_sentence, money, percent, plain, to_cents
from proportia.engine.model.submission import Waiver
from proportia.engine.rulebook import schema


@dataclass(frozen=True, eq=False)
class FirmBound:
    """A bound in this firm's figures."""

    rule: schema.Bound
    most: int | None  # The most cents that pass; None where a fact is missing or the route is closed.
    gaps: tuple[Gap, ...] = ()
    note: str | None = None

    @property
    def closed(self) -> bool:
        return self.most is None and not self.gaps

    @cached_property
    def cap(self) -> Cap:
        return Cap(self.most or 0, self.rule.business, self.rule.each)


class Excess(NamedTuple):
    bound: FirmBound
    group: str | None
    cents: int


@dataclass(frozen=True)
class FirmRoute:
    id: str
    title: str
    bounds: tuple[FirmBound, ...]

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(dict.fromkeys(gap for bound in self.bounds for gap in bound.gaps))

    @cached_property
    def closed(self) -> bool:
        return any(bound.closed for bound in self.bounds)

    @property
    def usable(self) -> bool:
        return not self.gaps and not self.closed

    def excesses(self, used: Mapping[Exposure, int]) -> list[Excess]:
        return [
            Excess(bound, group, use - bound.most)
            for bound in self.bounds
            if bound.most is not None
            for group, use in uses(bound.cap, used).items()
            if use > bound.most
        ]

    def outcome(self, used: Mapping[Exposure, int]) -> Outcome:
        return "not_met" if self.closed or self.excesses(used) else "unknown" if self.gaps else "met"


@dataclass(frozen=True)
class FirmLimit:
    """A limit in this firm's figures, with the waiver that the firm claims."""

    rule: schema.Limit
    routes: tuple[FirmRoute, ...]
    waiver: Waiver | None

    @property
    def waivable(self) -> bool:
        return bool(self.rule.waiver and self.waiver and self.waiver.complete)

    @property
    def caps(self) -> list[Route]:
        return [tuple(bound.cap for bound in route.bounds) for route in self.routes if route.usable]

    def outcome(self, used: Mapping[Exposure, int]) -> Outcome:
        return any_of(route.outcome(used) for route in self.routes) if used else "met"

    def gaps(self, used: Mapping[Exposure, int]) -> tuple[Gap, ...]:
        """The facts that are lacking to the routes that might yet carry this usage."""
        return tuple(gap for r in self.routes if r.gaps and r.outcome(used) == "unknown" for gap in r.gaps)


def firm_limits(resolver: Resolver) -> dict[str, FirmLimit]:
    """The limits that apply: the rulebook's own, and those for which the firm has a policy."""
    firm = resolver.firm
    waivers = {waiver.limit: waiver for waiver in firm.submission.waivers}
    return {
        name: FirmLimit(limit, tuple(_routes(resolver, limit)), waivers.get(name))
        for name, limit in firm.rulebook.limits.items()
        if limit.routes or firm.has_policy(name)
    }


def _routes(resolver: Resolver, limit: schema.Limit) -> Iterable[FirmRoute]:
    for route in limit.routes:
        yield FirmRoute(route.route, route.title, tuple(_bound(resolver, bound) for bound in route.bounds))
    if limit.policy:
        yield policy_route(resolver, limit.limit, limit.policy)


def policy_route(resolver: Resolver, limit: str, rule: schema.Policy) -> FirmRoute:
    """The firm's own bounds on error, which must all hold."""
    firm = resolver.firm
    policy, bounds = firm.submission.materiality[limit], []
    if (absolute := firm.in_units(policy.absolute)) is not None:
        says = f"The errors sum to at most {money(absolute, firm.currency)}"
        bound = schema.Bound(id="absolute", says=says, at_most=exact(absolute))
        bounds.append(FirmBound(bound, to_cents(absolute)))
    if policy.relative is not None:
        share = schema.Part(of=rule.relative_to, share=exact(policy.relative))
        says = f"The errors sum to at most {percent(share.share)} of the {_label(resolver, share.of)}"
        bounds.append(_bound(resolver, schema.Bound(id="relative", says=says, at_most=share)))
    return FirmRoute(bounds[0].rule.id, "The firm's own policy", tuple(bounds))


def _label(resolver: Resolver, fact: str) -> str:
    return ("total " if "." in fact else "") + in_sentence(resolver.undertaking.spec(fact).label)


def _bound(resolver: Resolver, bound: schema.Bound) -> FirmBound:
    threshold = bound.less_than if bound.at_most is None else bound.at_most
    firm, note = resolver.firm, None
    if isinstance(threshold, schema.Part):
        total, gaps = _total_of(resolver, threshold.of)
        if gaps:
            return FirmBound(bound, None, gaps)
        note = f"The {_label(resolver, threshold.of)} is {money(from_cents(total), firm.currency)}."
        if total <= 0:
            return FirmBound(bound, None, note=f"{note} With a total of zero or less, the route is closed.")
        cents = threshold.share * total
    else:
        rate, gap = resolver.exchange_rate()
        if rate is None:
            return FirmBound(bound, None, (gap,))
        if firm.currency != (own := firm.rulebook.preamble.currency):
            note = f"Converted at {firm.currency} {plain(rate)} to the {own}."
        cents = Decimal(threshold or 0) * exact(rate) * 100
    most = math.ceil(cents) - 1 if bound.at_most is None else math.floor(cents)
    return FirmBound(bound, most if most >= 0 else None, note=note)


def _total_of(resolver: Resolver, fact: str) -> tuple[int, tuple[Gap, ...]]:
    """A fact of the firm or the sum of one over all segments, in cents with its sign, and what is missing."""
    table, _, column = fact.partition(".")
    places = (
        [resolver.at(holder) for holder in resolver.firm.segments]
        if column
        else [resolver.at(resolver.firm.undertaking)]
    )
    amounts = [facts.value(column or fact) for facts in places]
    lacking = (facts for facts, amount in zip(places, amounts, strict=True) if amount is None)
    gaps = sorted((gap for facts in lacking for gap in facts.gaps(column or fact)), key=str) if places else [Gap(table)]
    misdated = (gap for facts in places for gap in facts.viewpoint.misdated)
    return sum(to_cents(amount or 0) for amount in amounts), (*gaps, *misdated)
