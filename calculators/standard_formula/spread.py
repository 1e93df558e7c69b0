"""Spread risk on bonds and loans, one by one (Regulation 2015/35, Articles 176 and 180)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, Schedule, Step, Years, calculator
from proportia.calculators.standard_formula.filing import agrees

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray
    from pandas import DataFrame

Bands = Sequence[Mapping[str, float]]
Stresses = Mapping[str, Bands]

BOND_COLUMNS = ("value", "step", "duration", "kind?", "stress?")
_BY_STEP = ("step", "value", "duration")


def banded(durations: ArrayLike, bands: Bands, least_duration: Years) -> NDArray[np.float64]:
    """a + b for each year above the start of the band, at most the whole value. A band includes its upper end."""
    import numpy as np

    duration = np.maximum(np.asarray(durations, dtype=float), least_duration)
    above, a, b = (np.array([band[key] for band in bands], dtype=float) for key in ("above", "a", "b"))
    band = np.searchsorted(above, duration) - 1
    stress: NDArray[np.float64] = np.minimum(a[band] + b[band] * (duration - above[band]), 1)
    return stress


def classes(bonds: DataFrame) -> dict[tuple[str, str], NDArray[np.intp]]:
    """The rows' positions, by kind and credit quality step. A blank kind is an ordinary bond."""
    import numpy as np
    import pandas as pd

    (kind, kinds), (step, steps) = pd.factorize(bonds["kind"]), pd.factorize(bonds["step"])
    names = ["ordinary", *kinds]
    kind = np.where(kind == names.index("ordinary", 1) - 1, -1, kind) if "ordinary" in names[1:] else kind
    codes = (kind + 1) * len(steps) + step
    present = np.flatnonzero(np.bincount(codes)).tolist()
    return {(names[code // len(steps)], steps[code % len(steps)]): np.flatnonzero(codes == code) for code in present}


def _in_full(
    bonds: DataFrame, stresses: Stresses, special: Mapping[str, Stresses], least_duration: Years
) -> tuple[Money, Schedule]:
    """A typed stress counts only for a kind that has no table, so that it can't lower one that the law sets."""
    import numpy as np

    value, duration, typed = (bonds[name].to_numpy(float) for name in ("value", "duration", "stress"))
    rows = []
    for (kind, step), at in sorted(classes(bonds).items()):
        if kind == "other":
            stress = typed[at]
            if (blank := np.flatnonzero(np.isnan(stress))).size:
                cause = "This bond is of a kind that has no table here, and it has no stress."
                raise BadInput("bonds", cause, "Give its stress under Art 176 or 180.", int(at[blank[0]]))
        elif kind == "exempt":
            stress = np.zeros(len(at))
        else:
            stress = banded(duration[at], special.get(kind, {}).get(step) or stresses[step], least_duration)
        name = f"{kind}, {step}".replace("_", " ").capitalize()
        rows.append((name, len(at), float(value[at].sum()), float(value[at] @ stress)))
    schedule = Schedule([("Bonds", "text"), ("Number", "count"), ("Value", "money"), ("Loss", "money")], rows)
    return sum(row[-1] for row in rows), schedule


def _shortfalls(bonds: DataFrame, taken: DataFrame | None, total_bond_value: Money | None) -> list[str]:
    """The list must be of the bonds that the method takes, and no shorter than the balance sheet's."""
    whole = float(bonds["value"].sum())
    listed = whole - float(bonds["value"][bonds["kind"].isin(["exempt"])].sum())
    found = []
    if taken is not None and not any(agrees(value := float(taken["value"].sum()), it) for it in (listed, whole)):
        found.append(f"The bonds that are listed are worth {listed:,.0f}, but the method takes {value:,.0f}.")
    if total_bond_value is not None and listed < total_bond_value and not agrees(listed, total_bond_value):
        found.append(f"The bonds that are listed are worth {listed:,.0f}, but all bonds {total_bond_value:,.0f}.")
    return found


@calculator(columns={"bonds": BOND_COLUMNS, "bonds_by_step": ("value",)})
def by_bond(
    bonds: DataFrame,
    bonds_by_step: DataFrame | None = None,
    total_bond_value: Money | None = None,
    unit_linked_provisions_rise: Money = 0.0,
    *,
    stresses: Stresses,
    covered: Stresses,
    sovereign: Stresses,
    least_duration: Years,
) -> Calculation:
    """Each bond's value times the stress for its step and duration."""
    loss, schedule = _in_full(bonds, stresses, {"covered": covered, "sovereign": sovereign}, least_duration)
    return Calculation(
        loss + unit_linked_provisions_rise,
        [Step("Loss on the bonds and loans", loss, output="loss")],
        schedule,
        reservations=_shortfalls(bonds, bonds_by_step, total_bond_value),
    )


@calculator(columns={"bonds": BOND_COLUMNS, "bond_holdings": ("value",)})
def captive_by_bond(
    bonds: DataFrame,
    bond_holdings: DataFrame | None = None,
    total_bond_value: Money | None = None,
    *,
    stresses: Stresses,
    covered: Stresses,
    sovereign: Stresses,
    least_duration: Years,
) -> Calculation:
    """The same for Art 105, whose figure has no part for unit-linked provisions."""
    loss, schedule = _in_full(bonds, stresses, {"covered": covered, "sovereign": sovereign}, least_duration)
    return Calculation(loss, schedule=schedule, reservations=_shortfalls(bonds, bond_holdings, total_bond_value))


def at_step(holdings: DataFrame, bands: Bands, least_duration: Years) -> Money:
    return float(holdings["value"].to_numpy(float) @ banded(holdings["duration"], bands, least_duration))


@calculator(columns={"bonds_by_step": _BY_STEP})
def by_step_average(
    bonds_by_step: DataFrame, unit_linked_provisions_rise: Money, *, stresses: Stresses, least_duration: Years
) -> Calculation:
    """The standard stress at each step's average duration."""
    losses = (at_step(rows, stresses[str(step)], least_duration) for step, rows in bonds_by_step.groupby("step"))
    return Calculation(sum(losses) + unit_linked_provisions_rise)


@calculator(columns={"bond_holdings": ("value", "duration")})
def within_mandate(
    bond_holdings: DataFrame,
    best_step_allowed: str,
    worst_step_allowed: str,
    unrated_bonds_allowed: bool,
    *,
    stresses: Stresses,
    least_duration: Years,
) -> Calculation:
    """Each bond at the least and at the greatest stress among the steps that the investment mandate allows."""
    import numpy as np

    if best_step_allowed > worst_step_allowed:
        raise BadInput("best_step_allowed", "The best step is worse than the worst.", "Step 0 is the best: swap them.")
    steps = [step for step in stresses if best_step_allowed <= step <= worst_step_allowed]
    steps += ["unrated"] if unrated_bonds_allowed else []
    tried = np.array([banded(bond_holdings["duration"], stresses[step], least_duration) for step in steps])
    value = bond_holdings["value"].to_numpy(float)
    low, high = float(value @ tried.min(axis=0)), float(value @ tried.max(axis=0))
    return Calculation(None, [Step("At least", low, output="low"), Step("At most", high, output="high")])
