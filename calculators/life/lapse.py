"""Simplified charges for lapse risk, in life and in health."""

from __future__ import annotations

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Step,
    Years,
    calculator,
)

_UP = {"l": "lapse_rate_up", "n": "lapse_years_up", "S": "discontinuance_strain_up", "s": "stress"}
_DOWN = {"l": "lapse_rate_down", "n": "lapse_years_down", "S": "discontinuance_strain_down", "s": "stress"}


@calculator("l_up = max(l, l_min)", "Lapse_up = s * l_up * n * S", symbols=_UP | {"l_min": "floor"})
def up(
    lapse_rate_up: Rate, lapse_years_up: Years, discontinuance_strain_up: Money, *, stress: Rate, floor: Rate
) -> Calculation:
    """Charge for a lasting rise in lapses, on a floored rate (Regulation 2015/35, Art 95(1), Art 102(1))."""
    return _lapse(max(lapse_rate_up, floor), lapse_years_up, discontinuance_strain_up, stress)


@calculator("l_down = max(l, l_min)", "Lapse_down = s * l_down * n * abs(S)", symbols=_DOWN | {"l_min": "floor"})
def down(
    lapse_rate_down: Rate, lapse_years_down: Years, discontinuance_strain_down: Money, *, stress: Rate, floor: Rate
) -> Calculation:
    """Charge for a lasting fall in lapses, on a floored rate (Regulation 2015/35, Art 95(2))."""
    return _lapse(max(lapse_rate_down, floor), lapse_years_down, discontinuance_strain_down, stress)


@calculator("Lapse_down = s * l * n * abs(S)", symbols=_DOWN)
def down_without_floor(
    lapse_rate_down: Rate, lapse_years_down: Years, discontinuance_strain_down: Money, *, stress: Rate
) -> Calculation:
    """Charge for a lasting fall in lapses, on the undertaking's own rate (Regulation 2015/35, Art 102(2))."""
    return _lapse(lapse_rate_down, lapse_years_down, discontinuance_strain_down, stress)


@calculator(
    "Lapse_down = s_down * l_down * n_down * abs(S_down)",
    "Lapse_up = s_up * l_up * n_up * S_up",
    "SCR = max(Lapse_down, Lapse_up, Lapse_mass)",
    symbols={
        "l_down": "lapse_rate_down",
        "n_down": "lapse_years_down",
        "S_down": "strain_down",
        "l_up": "lapse_rate_up",
        "n_up": "lapse_years_up",
        "S_up": "strain_up",
        "Lapse_mass": "mass_lapse_charge",
        "s_down": "down_stress",
        "s_up": "up_stress",
    },
    gives={"SCR": "result", "Lapse_down": "down", "Lapse_up": "up"},
)
def worst_of_three(
    lapse_rate_down: Rate,
    lapse_years_down: Years,
    strain_down: Money,
    lapse_rate_up: Rate,
    lapse_years_up: Years,
    strain_up: Money,
    mass_lapse_charge: Money | None = None,
    *,
    down_stress: Rate,
    up_stress: Rate,
) -> Calculation:
    """The worst of a lasting fall in lapses, a lasting rise and a mass lapse (QIS4 TS.XI.E.10)."""
    on_fall = down_stress * lapse_rate_down * lapse_years_down * abs(strain_down)
    on_rise = up_stress * lapse_rate_up * lapse_years_up * strain_up
    steps = [
        Step("Charge for a fall in lapse rates", on_fall, output="down"),
        Step("Charge for a rise in lapse rates", on_rise, output="up"),
    ]
    if mass_lapse_charge is not None:
        steps.append(Step("Charge for a mass lapse, as given", mass_lapse_charge))
    return Calculation(max(on_fall, on_rise, mass_lapse_charge or 0.0), steps)


def _lapse(rate: Rate, years: Years, strain: Money, stress: Rate) -> Calculation:
    change = stress * rate
    return Calculation(
        change * years * abs(strain),
        [
            Step("Lapse rate used", rate, "rate", "lapse_rate"),
            Step("Change in the yearly lapse rate", change, "rate"),
        ],
    )
