"""A limit's routes in this firm's figures, and how a set of methods stands against them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from proportia.engine.decide.choice.model import Cap, Route, Unit, uses
from proportia.engine.evaluate.cases import Gap
from proportia.engine.evaluate.inference import any_of
from proportia.engine.evaluate.resolver import Books
from proportia.engine.model.assessment import Outcome
from proportia.engine.model.figures import exact, from_cents, in_sentence, money, percent, plain, to_cents
from proportia.engine.model.submission import Waiver
from proportia.engine.rulebook import schema
from proportia.engine.rulebook.dictionary import declared


@dataclass(frozen=True)
class BoundTerms:
    bound: schema.Bound
    most: int | None  # The most cents that pass; None where a fact is missing or the route is closed.
    gaps: tuple[Gap, ...] = ()
    note: str | None = None

    @property
    def closed(self) -> bool:
        return self.most is None and not self.gaps

    @cached_property
    def cap(self) -> Cap:
        return Cap(self.most or 0, self.bound.business, self.bound.each)


class Excess(NamedTuple):
    terms: BoundTerms
    group: str | None
    cents: int


@dataclass(frozen=True)
class RouteTerms:
    id: str
    title: str
    bounds: tuple[BoundTerms, ...]

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(dict.fromkeys(gap for bound in self.bounds for gap in bound.gaps))

    @cached_property
    def closed(self) -> bool:
        return any(bound.closed for bound in self.bounds)

    @property
    def usable(self) -> bool:
        return not self.gaps and not self.closed

    def excesses(self, used: Mapping[Unit, int]) -> list[Excess]:
        return [
            Excess(bound, group, use - bound.most)
            for bound in self.bounds
            if bound.most is not None
            for group, use in uses(bound.cap, used).items()
            if use > bound.most
        ]

    def outcome(self, used: Mapping[Unit, int]) -> Outcome:
        return "not_met" if self.closed or self.excesses(used) else "unknown" if self.gaps else "met"


@dataclass(frozen=True)
class Terms:
    limit: schema.Limit
    routes: tuple[RouteTerms, ...]
    waiver: Waiver | None

    @property
    def waivable(self) -> bool:
        return bool(self.limit.waiver and self.waiver and self.waiver.complete)

    @property
    def caps(self) -> list[Route]:
        return [tuple(bound.cap for bound in route.bounds) for route in self.routes if route.usable]

    def outcome(self, used: Mapping[Unit, int]) -> Outcome:
        return any_of(route.outcome(used) for route in self.routes) if used else "met"

    def gaps(self, used: Mapping[Unit, int]) -> tuple[Gap, ...]:
        """The facts that are lacking to the routes that might yet carry this usage."""
        return tuple(gap for r in self.routes if r.gaps and r.outcome(used) == "unknown" for gap in r.gaps)


def terms_of(books: Books) -> dict[str, Terms]:
    """The limits that apply: the rulebook's own, and those for which the firm has a policy."""
    waivers = {waiver.limit: waiver for waiver in books.submission.waivers}
    return {
        name: Terms(limit, tuple(_routes(books, limit)), waivers.get(name))
        for name, limit in books.rulebook.limits.items()
        if limit.routes or books.has_policy(name)
    }


def _routes(books: Books, limit: schema.Limit) -> Iterable[RouteTerms]:
    for route in limit.routes:
        yield RouteTerms(route.route, route.title, tuple(_bound(books, bound) for bound in route.bounds))
    if limit.policy:
        yield policy_route(books, limit.limit, limit.policy)


def policy_route(books: Books, limit: str, terms: schema.Policy) -> RouteTerms:
    """The firm's own bounds on error, which must all hold."""
    policy, bounds = books.submission.materiality[limit], []
    if (absolute := books.in_units(policy.absolute)) is not None:
        says = f"The estimated errors sum to at most {money(absolute, books.currency)}"
        bound = schema.Bound(id="absolute", says=says, at_most=exact(absolute))
        bounds.append(BoundTerms(bound, to_cents(absolute)))
    if policy.relative is not None:
        share = schema.Part(of=terms.relative_to, share=exact(policy.relative))
        says = f"The estimated errors sum to at most {percent(share.share)} of the {_label(share.of)}"
        bounds.append(_bound(books, schema.Bound(id="relative", says=says, at_most=share)))
    return RouteTerms(bounds[0].bound.id, "The firm's own policy", tuple(bounds))


def _label(fact: str) -> str:
    return ("total " if "." in fact else "") + in_sentence(declared(fact).label)


def _bound(books: Books, bound: schema.Bound) -> BoundTerms:
    threshold = bound.less_than if bound.at_most is None else bound.at_most
    note = None
    if isinstance(threshold, schema.Part):
        total, gaps = total_of(books, threshold.of)
        if gaps:
            return BoundTerms(bound, None, gaps)
        note = f"The {_label(threshold.of)} is {money(from_cents(total), books.currency)}."
        if total <= 0:
            return BoundTerms(bound, None, note=f"{note} With a total of zero or less, the route is closed.")
        cents = threshold.share * total
    else:
        rate, gap = books.exchange()
        if rate is None:
            return BoundTerms(bound, None, (gap,))
        if books.currency != (own := books.rulebook.header.currency):
            note = f"Converted at {books.currency} {plain(rate)} to the {own}."
        cents = Decimal(threshold or 0) * exact(rate) * 100
    most = math.ceil(cents) - 1 if bound.at_most is None else math.floor(cents)
    return BoundTerms(bound, most if most >= 0 else None, note=note)


def total_of(books: Books, fact: str) -> tuple[int, tuple[Gap, ...]]:
    """A fact of the firm or the sum of one over all segments, in cents with its sign, and what is missing."""
    table, _, column = fact.partition(".")
    if not column:
        amounts = {Gap(fact): books.of_firm(fact)}
    else:
        amounts = {Gap(column, s.id): books.of_segment(s, column) for s in books.submission.segments}
    gaps = tuple(sorted(gap for gap, amount in amounts.items() if amount is None)) if amounts else (Gap(table),)
    return sum(to_cents(amount or 0) for amount in amounts.values()), gaps
