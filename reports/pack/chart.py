"""The geometry of the charts: the use of each bound of a limit, and its headroom over time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from proportia.engine.model.assessment import BoundUse, HeadroomPoint, LimitOutcome

WIDTH = 640
_BOUND_AT = 500  # Where the bound stands, unless an overrun needs more room to its right.
_LEAST_BOUND_AT = 200
_HEAD, _ROUTE, _BAR = 12, 19, 31
_ABOVE, _PLOT = 18, 96
HISTORY_HEIGHT = 140


@dataclass(frozen=True)
class Bar:
    bound: BoundUse
    y: int
    within: float
    beyond: float
    cut: bool  # It would run off the page.


@dataclass(frozen=True)
class Chart:
    height: int
    bound_at: float
    routes: list[tuple[int, str]]
    bars: list[Bar]


def chart(limit: LimitOutcome) -> Chart | None:
    """None where there is nothing to draw."""
    shares = [_share(bound) for route in limit.routes for bound in route.bounds]
    if not any(shares):
        return None
    bound_at = max(min(_BOUND_AT, WIDTH / max(shares)), _LEAST_BOUND_AT)
    y, routes, bars = _HEAD, [], []
    for route in limit.routes:
        routes.append((y, route.title))
        y += _ROUTE
        for bound in route.bounds:
            length = round(_share(bound) * bound_at, 1)
            beyond = max(min(length, WIDTH) - bound_at, 0)
            bars.append(Bar(bound, y, min(length, bound_at), beyond, cut=length > WIDTH))
            y += _BAR
    return Chart(y, bound_at, routes, bars)


def _share(bound: BoundUse) -> float:
    return bound.use / bound.bound if bound.bound else 0


@dataclass(frozen=True)
class Column:
    point: HeadroomPoint
    middle: float
    top: float
    height: float


@dataclass(frozen=True)
class History:
    """A limit's headroom at each valuation date, as columns."""

    title: str
    zero: float
    columns: list[Column]


def histories(points: Sequence[HeadroomPoint]) -> list[History]:
    found = []
    for limit in dict.fromkeys(point.limit for point in points):
        own = [point for point in points if point.limit == limit]
        high, low = max(0, *(it.headroom for it in own)), min(0, *(it.headroom for it in own))
        scale = _PLOT / ((high - low) or 1)
        zero, step = _ABOVE + (high * scale if high or low else _PLOT), min(WIDTH / len(own), 130)
        columns = [
            Column(
                it,
                round(step * (place + 0.5), 1),
                round(zero - max(it.headroom, 0) * scale, 1),
                round(abs(it.headroom) * scale, 1),
            )
            for place, it in enumerate(own)
        ]
        found.append(History(own[0].title, round(zero, 1), columns))
    return found
