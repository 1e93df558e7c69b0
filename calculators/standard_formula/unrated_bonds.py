"""What treating unrated bonds as of credit quality step 3 leaves out (Regulation 2015/35, Art 105a)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Step, Years, calculator
from proportia.calculators.market.spread import qualifying
from proportia.calculators.standard_formula import concentration
from proportia.calculators.standard_formula.spread import Stresses, at_step

if TYPE_CHECKING:
    from pandas import DataFrame

_ASSUMED = "step_3"
_NOT_MEASURED = "The effect on concentration is measured only with the list of bonds and the base for that risk."


@calculator(columns={"bond_holdings": ("name", "value", "duration", "qualifies?"), **concentration.COLUMNS})
def as_unrated(
    bond_holdings: DataFrame,
    bonds: DataFrame | None = None,
    concentration_base: Money | None = None,
    other_assets: DataFrame | None = None,
    *,
    stresses: Stresses,
    least_duration: Years,
    factors: concentration.Factors,
) -> Calculation:
    """The same bonds under the stress for those without a credit assessment or collateral (Art 176(4) and 182)."""
    held = qualifying(bond_holdings)
    full = at_step(held, stresses["unrated"], least_duration)
    label = "Rise in the charge for concentration"
    if bonds is None or concentration_base is None:
        return Calculation(full, [Step(label, None, note=_NOT_MEASURED)])
    treated = bonds["name"].isin(held["name"]) & (bonds["step"] == "unrated")
    rerated = bonds.assign(step=bonds["step"].astype(object).mask(treated, _ASSUMED))
    standard, simplified = (
        concentration.by_name(concentration_base, other_assets, each, factors=factors) for each in (bonds, rerated)
    )
    rise = (standard.result or 0.0) - (simplified.result or 0.0)
    changes = {"spread": full - at_step(held, stresses[_ASSUMED], least_duration), "concentration": rise}
    return Calculation(full, [Step(label, rise)], data={"changes": changes}, reservations=standard.reservations)
