"""A limit on a set of methods, with its routes and their bounds."""

from __future__ import annotations

from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, model_validator

from proportia.engine.model.assessment import Bearing
from proportia.engine.model.submission import Business
from proportia.engine.rulebook.schema.base import Entry, Names
from proportia.engine.rulebook.schema.conditions import Condition, Part


class Bound(Entry):
    """One bound of a route: on the sum, on one side of business, or on each group."""

    id: str
    says: str
    business: Business | None = None
    each: Literal["risk_group", "risk"] | None = None
    at_most: Decimal | Part | None = None
    less_than: Decimal | Part | None = None

    @model_validator(mode="after")
    def _one_threshold(self) -> Self:
        if (self.at_most is None) == (self.less_than is None):
            raise ValueError("a bound has exactly one of at_most and less_than")
        return self


class Route(Entry):
    route: str
    title: str
    bounds: tuple[Bound, ...] = Field(min_length=1)


class Policy(Entry):
    """Marks a limit whose bounds are the firm's own `materiality`."""

    relative_to: str


class Limit(Entry):
    limit: str
    title: str
    cite: str
    summary: str
    bears_on: Bearing
    routes: tuple[Route, ...] = ()
    policy: Policy | None = None
    exempt_when: Condition | None = None
    waiver: str | None = None
    readings: Names = ()
    covers: Names = ()

    @model_validator(mode="after")
    def _one_source_of_bounds(self) -> Self:
        if bool(self.routes) == bool(self.policy):
            raise ValueError("a limit has either routes or a policy")
        return self
