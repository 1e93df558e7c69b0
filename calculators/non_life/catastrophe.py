"""Non-life catastrophe risk (Regulation 2015/35)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"grouped_zones": ("group", "zone", "region", "weight")}, outputs=("regions",))
def zone_groups(grouped_zones: DataFrame) -> Calculation:
    """Each group of risk zones takes the highest weight among them (Art 90b)."""
    rows = [
        (str(name), len(zones), int(zones["region"].str.casefold().nunique()), float(zones["weight"].max()))
        for name, zones in grouped_zones.groupby("group")
    ]
    return Calculation(
        None,
        [Step("Most regions in one group", max(row[2] for row in rows), "count", "regions")],
        Schedule([("Group", "text"), ("Zones", "count"), ("Regions", "count"), ("Weight to use", "number")], rows),
    )


@calculator(
    "theta = N * SI * max(m_min, m)",
    "SCR = max(theta, max(E[i] for i in rows(E)))",
    symbols={
        "SI": "average_residential_sum",
        "m": "residential_market_share",
        "E": "fire_exposures.exposure",
        "N": "dwellings",
        "m_min": "least_share",
    },
    gives={"SCR": "result", "theta": "residential_floor"},
    columns={"fire_exposures": ("kind", "building", "exposure")},
)
def fire(
    fire_exposures: DataFrame,
    average_residential_sum: Money,
    residential_market_share: Rate,
    *,
    dwellings: float,
    least_share: Rate,
) -> Calculation:
    """The largest exposure around the largest buildings, and at least a floor for dwellings (Art 90c)."""
    floor = dwellings * average_residential_sum * max(least_share, residential_market_share)
    largest = float(fire_exposures["exposure"].max())
    steps = [
        Step("Largest exposure", largest),
        Step("Floor for residential property", floor, output="residential_floor"),
    ]
    return Calculation(max(largest, floor), steps)
