"""The totals of a list of bonds that the simplified charge for spread risk takes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, NoResult, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"bonds": ("value", "step", "duration", "kind?")}, outputs=("by_step",))
def by_step(bonds: DataFrame) -> Calculation:
    """Each step's value, and its duration weighted by value. Exempt bonds bear no spread risk, and are left out."""
    exempt = bonds["kind"] == "exempt"
    held = bonds[~exempt & (bonds["value"] > 0)]
    if held.empty:
        raise NoResult("None of the bonds bears spread risk.")
    totals = held.assign(weighted=held["value"] * held["duration"]).groupby("step")[["value", "weighted"]].sum()
    steps = [
        Step("Bonds and loans that bear spread risk", float(totals["value"].sum())),
        Step("Exempt bonds, left out", float(bonds.loc[exempt, "value"].sum())),
    ]
    table = totals.assign(duration=totals["weighted"] / totals["value"]).reset_index()
    return Calculation(None, steps, data={"by_step": table})
