"""The totals of a list of bonds that the simplified charge for spread risk takes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, NoResult, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"bonds": ("value", "step", "duration", "kind?")}, outputs=("by_step",))
def by_step(bonds: DataFrame) -> Calculation:
    """Each step's value, and its duration weighted by value. Exempt bonds bear no spread risk, and are left out."""
    exempt = bonds["kind"].isin(["exempt"])
    held = bonds.loc[~exempt & (bonds["value"] > 0), ["step", "value", "duration"]]
    if held.empty:
        raise NoResult("None of the bonds bears spread risk.")
    totals = held.assign(weighted=held["value"] * held["duration"]).groupby("step")[["value", "weighted"]].sum()
    steps = [
        Step("Bonds and loans that bear spread risk", float(totals["value"].sum())),
        Step("Exempt bonds, left out", float(bonds.loc[exempt, "value"].sum())),
    ]
    table = totals.assign(duration=totals["weighted"] / totals["value"]).reset_index()
    return Calculation(None, steps, data={"by_step": table})


@calculator(columns={"bonds": ("name", "value", "step", "duration", "kind?")}, outputs=("holdings",))
def holdings(bonds: DataFrame) -> Calculation:
    """All but the exempt bonds. Art 105a can serve only the ordinary ones without a credit assessment."""
    held = bonds[~bonds["kind"].isin(["exempt"])]
    ordinary = held["kind"].isna() | held["kind"].isin(["ordinary"])
    table = held[["name", "value", "duration"]].assign(qualifies=ordinary & held["step"].isin(["unrated"]))
    return Calculation(None, data={"holdings": table})


@calculator(columns={"bonds": ("value", "step", "kind?")}, outputs=("total", "rated"))
def values(bonds: DataFrame) -> Calculation:
    """Without the bonds that Art 180(2) to (16) treat apart."""
    counted = bonds["value"].where(~bonds["kind"].isin(["exempt", "sovereign", "other"]), 0.0)
    steps = [
        Step("All bonds", float(counted.sum()), output="total"),
        Step("Those with a credit assessment", float(counted[~bonds["step"].isin(["unrated"])].sum()), output="rated"),
    ]
    return Calculation(None, steps)
