"""Spread risk on bonds and loans, by credit quality step (Regulation 2015/35)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import BadInput, Calculation, Money, Rate, Schedule, Step, Years, calculator
from proportia.calculators.standard_formula.spread import banded

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import ArrayLike, NDArray
    from pandas import DataFrame

_HOLDING = ("name", "value", "duration")
_LOSS = "SCR = sum(MV[i] * s[i] for i in rows(MV))"
_STRESSED = {"MV": "Value", "s": "Stress"}


@calculator(
    f"{_LOSS} + L",
    symbols={"L": "unit_linked_provisions_rise"},
    worked=_STRESSED,
    columns={"bonds_by_step": ("step", "value", "duration")},
)
def by_step(
    bonds_by_step: DataFrame, unit_linked_provisions_rise: Money, *, factors: Mapping[str, Rate], least_duration: Years
) -> Calculation:
    """Value × duration × the step's factor. Only the stress of unrated bonds is capped (Art 104)."""
    import numpy as np

    steps = bonds_by_step["step"]
    stress = np.maximum(bonds_by_step["duration"], least_duration) * steps.map(factors)
    stress = np.where(steps == "unrated", np.minimum(stress, 1), stress)
    loss, schedule = _losses("Credit quality", steps.str.replace("_", " ").str.capitalize(), bonds_by_step, stress)
    above = ["A step's stress is above 100% of its value. The article caps only that of unrated bonds."]
    return Calculation(
        loss + unit_linked_provisions_rise,
        [Step("Loss on the bonds and loans", loss, output="loss")],
        schedule,
        above if (stress > 1).any() else [],
    )


@calculator(_LOSS, worked=_STRESSED, columns={"bond_holdings": _HOLDING})
def at_step_three(
    bond_holdings: DataFrame, *, bands: Sequence[Mapping[str, float]], least_duration: Years
) -> Calculation:
    """The loss in value under Art 176(3), with every holding in credit quality step 3 (Art 105)."""
    stress = banded(bond_holdings["duration"], bands, least_duration)
    loss, schedule = _losses("Bond or loan", bond_holdings["name"], bond_holdings, stress)
    return Calculation(loss, schedule=schedule)


@calculator(_LOSS, worked=_STRESSED, columns={"bond_holdings": (*_HOLDING, "qualifies?")})
def unrated_at_step_three(
    bond_holdings: DataFrame,
    total_bond_value: Money,
    rated_bond_value: Money,
    *,
    bands: Sequence[Mapping[str, float]],
    least_duration: Years,
) -> Calculation:
    """The same loss for some unrated bonds, which must fit within the unrated part of the portfolio (Art 105a)."""
    bond_holdings = qualifying(bond_holdings)
    if round(math.fsum(bond_holdings["value"]) + rated_bond_value - total_bond_value, 2) > 0:
        cause = "These unrated bonds and the rated ones are together worth more than all bonds."
        raise BadInput("total_bond_value", cause, "Correct the total, the rated part or the table.")
    return at_step_three(bond_holdings, bands=bands, least_duration=least_duration)


def qualifying(bond_holdings: DataFrame) -> DataFrame:
    """The holdings to which Art 105a is applied: all but those that are marked as not qualifying."""
    return bond_holdings[~bond_holdings["qualifies"].isin([False])]


class _Rows:
    """Columns that read as rows. A long schedule is only counted, so its rows are never built."""

    def __init__(self, *columns: NDArray[Any]) -> None:
        self._columns = columns

    def __len__(self) -> int:
        return len(self._columns[0])

    def __getitem__(self, row: int) -> tuple[Any, ...]:
        return tuple(column[row] for column in self._columns)


def _losses(heading: str, names: ArrayLike, table: DataFrame, stress: NDArray[np.float64]) -> tuple[Money, Schedule]:
    import numpy as np

    value, duration = table["value"].to_numpy(float), table["duration"].to_numpy(float)
    rows: Any = _Rows(np.asarray(names, dtype=object), value, duration, stress, value * stress)
    schedule = Schedule(
        [(heading, "text"), ("Value", "money"), ("Duration", "years"), ("Stress", "rate"), ("Loss", "money")], rows
    )
    return math.fsum((value * stress).tolist()), schedule
