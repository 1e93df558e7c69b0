"""Natural catastrophe risk zone by zone, and fire risk building by building (Articles 121 to 125 and 132)."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Step, calculator
from proportia.calculators.common.correlation import aggregate, matrix
from proportia.calculators.standard_formula.filing import agrees

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from pandas import DataFrame

_ZONES = ("group", "zone", "region", "weight")
_BUILDINGS = {"buildings": ("name", "kind", "east", "north", "sum_insured")}
# A building that is exactly on a circle may be computed this far outside it, in metres or radians.
_NOISE = 1e-9


def _one_region(grouped_zones: DataFrame) -> None:
    if grouped_zones["region"].str.strip().str.casefold().nunique() > 1:
        raise NoResult("Each region has its own risk factor. List the method once for each region, with an id.")


@calculator(
    columns={"grouped_zones": (*_ZONES, "sum_insured"), "zone_correlations": ("first", "second", "correlation")}
)
def by_zone(
    grouped_zones: DataFrame, zone_correlations: DataFrame, peril_factor: Rate, catastrophe_peril: str | None = None
) -> Calculation:
    """The region's gross loss from each zone's own sum, and with each group's sum in its zone of highest weight."""
    _one_region(grouped_zones)
    if (twice := grouped_zones["zone"].duplicated()).any():
        row = int(twice.to_numpy().argmax())
        raise BadInput("grouped_zones", "This zone is in two groups.", "Keep it in one.", row)
    correlations = matrix(zone_correlations, grouped_zones["zone"].tolist(), "zone_correlations", rounded=True)
    groups = grouped_zones.groupby("group")
    highest = grouped_zones.index.isin(groups["weight"].idxmax())
    sums = grouped_zones["sum_insured"], groups["sum_insured"].transform("sum").where(highest, 0.0)
    full, grouped = (peril_factor * aggregate(grouped_zones["weight"] * each, correlations) for each in sums)
    steps = [
        Step("Gross loss by groups", grouped, output="charge_simplified"),
        Step("Gross loss by zones", full, output="charge_full"),
    ]
    return Calculation(None, steps, data={"changes": {catastrophe_peril: full - grouped}} if catastrophe_peril else {})


@calculator(columns={"grouped_zones": _ZONES})
def one_group(grouped_zones: DataFrame, region_sum_insured: Money, peril_factor: Rate) -> Calculation:
    """The loss is least where the sum is spread evenly over uncorrelated zones of the lowest weight."""
    _one_region(grouped_zones)
    if grouped_zones["group"].nunique() > 1:
        raise NoResult("The bound holds for a region that is taken as one group. Give each zone's sum insured instead.")
    weights, loss = grouped_zones["weight"], peril_factor * region_sum_insured
    high = loss * float(weights.max())
    steps = [
        Step("Gross loss as one group", high, output="charge_simplified"),
        Step(
            "Gross loss by zones, at least", loss * float(weights.min()) / math.sqrt(len(weights)), output="charge_low"
        ),
        Step("Gross loss by zones, at most", high, output="charge_high"),
    ]
    return Calculation(None, steps)


def largest_concentration(places: NDArray[np.float64], sums: NDArray[np.float64], radius: float) -> Money:
    """The largest sum within any circle. Some best circle has a building on its rim, so one is swept round each."""
    import numpy as np

    squares = defaultdict[tuple[int, int], list[int]](list)
    for index, (east, north) in enumerate(np.floor(places / (2 * radius)).astype(int).tolist()):
        squares[east, north].append(index)
    totals = {square: float(sums[members].sum()) for square, members in squares.items()}
    around = {
        (east, north): [it for x in (-1, 0, 1) for y in (-1, 0, 1) if (it := (east + x, north + y)) in squares]
        for east, north in squares
    }
    best = 0.0
    for ceiling, square in sorted(((sum(totals[it] for it in around[own]), own) for own in squares), reverse=True):
        if ceiling <= best:
            break
        near = np.concatenate([squares[it] for it in around[square]])
        for index in squares[square]:
            best = _swept(places[near] - places[index], sums[near], radius, best)
    return best


def _swept(offsets: NDArray[np.float64], sums: NDArray[np.float64], radius: float, best: Money) -> Money:
    """Each neighbour is inside the circle over one arc of the sweep."""
    import numpy as np

    distance = np.hypot(offsets[:, 0], offsets[:, 1])
    always = float(sums[distance <= _NOISE].sum())
    reached = (distance > _NOISE) & (distance <= 2 * radius + _NOISE)
    amounts = sums[reached]
    if always + amounts.sum() <= best:
        return best
    half = np.arccos(np.minimum(distance[reached] / (2 * radius), 1)) + _NOISE
    enters = (np.arctan2(offsets[reached, 1], offsets[reached, 0]) - half) % math.tau
    leaves = (enters + 2 * half) % math.tau
    changes = np.concatenate([amounts, -amounts])[np.argsort(np.concatenate([enters, leaves]), kind="stable")]
    return max(best, always + float(amounts[leaves < enters].sum() + np.cumsum(changes).max(initial=0)))


@calculator(columns=_BUILDINGS | {"fire_exposures": ("exposure",)})
def fire_by_building(
    buildings: DataFrame, fire_sum_insured: Money, fire_exposures: DataFrame, *, radius: float
) -> Calculation:
    """The largest sum insured within any circle of the radius, with buildings taken as points (Art 132)."""
    sums = buildings["sum_insured"].to_numpy(float)
    largest = largest_concentration(buildings[["east", "north"]].to_numpy(float), sums, radius)
    reservations, found = [], float(fire_exposures["exposure"].max())
    if not agrees(float(sums.sum()), fire_sum_insured):
        reservations.append(f"The buildings are insured for {sums.sum():,.0f}, but all for {fire_sum_insured:,.0f}.")
    if found > largest and not agrees(found, largest):
        reservations.append(f"The method has an exposure of {found:,.0f}, which no circle of the buildings reaches.")
    return Calculation(largest, reservations=reservations)


@calculator(columns={"fire_exposures": ("exposure",)})
def fire_by_square(fire_exposures: DataFrame, densest_square_sum: Money) -> Calculation:
    """At least the largest exposure that was found, and at most the nine map squares that any circle lies within."""
    found = float(fire_exposures["exposure"].max())
    if round(found - densest_square_sum, 2) > 0:
        cause = f"It is below the exposure of {found:,.0f}, which lies within nine such squares."
        raise BadInput("densest_square_sum", cause, "Add up each square with its eight neighbours.")
    steps = Step("At least", found, output="low"), Step("At most", densest_square_sum, output="high")
    return Calculation(None, steps)


@calculator(columns=_BUILDINGS, outputs=("exposures",))
def around_largest(buildings: DataFrame, *, radius: float, count: int) -> Calculation:
    """The sum insured within the radius of each of the largest buildings of each kind (Art 90c)."""
    import numpy as np

    largest = buildings.sort_values("sum_insured", ascending=False, kind="stable").groupby("kind").head(count)
    exposures = []
    for row in largest.to_dict("records"):
        near = np.hypot(buildings["east"] - row["east"], buildings["north"] - row["north"]) <= radius + _NOISE
        total = float(buildings["sum_insured"][near].sum())
        exposures.append({"kind": row["kind"], "building": row["name"], "exposure": total})
    return Calculation(None, data={"exposures": exposures})
