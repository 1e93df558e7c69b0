"""Each risk's charge in future years, approximated from projected volumes."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Money,
    NoResult,
    Rate,
    Step,
)
from proportia.calculators.common.correlation import aggregate_alike
from proportia.calculators.risk_margin.future_capital import Charges, RunOff

if TYPE_CHECKING:
    from pandas import DataFrame

Formulas = Mapping[str, Callable[..., Calculation]]

# The columns of the life run-off that are the arguments of each risk's formula, in order.
_LIFE_INPUTS: dict[str, tuple[str, ...]] = {
    "mortality": ("capital_at_risk", "mortality_rate", "liability_duration"),
    "longevity": ("longevity_provisions", "annuitant_mortality_rate", "longevity_duration"),
    "disability": ("disability_sum_at_risk", "disability_rate", "disability_duration"),
    "lapse": ("lapse_rate_down", "lapse_years_down", "strain_down", "lapse_rate_up", "lapse_years_up", "strain_up"),
    "expense": ("renewal_expenses", "expense_years"),
    "revision": ("revision_provisions",),
}
LIFE_COLUMNS = (
    "year",
    *(f"{column}?" for columns in _LIFE_INPUTS.values() for column in columns),
    *("mass_lapse_charge?", "catastrophe_capital_at_risk?"),
)


def used_step(label: str, used: bool, output: str) -> Step:
    return Step(label, used, "yes_no", output)


def scaled_charge(
    volumes: Sequence[Money],
    what: str,
    own: Money | None,
    total: Money | None,
    total_volume: Money | None,
    argument: str,
    lack: str,
) -> list[Money]:
    """Today's charge of the segment, or else that of all segments, in proportion to each year's volume."""
    if own is not None:
        if own and not volumes[0]:
            raise NoResult(f"The {what} in year 0 is zero, so today's charge has no ratio to it.")
        return [own * volume / volumes[0] if own else 0.0 for volume in volumes]
    if total is None:
        raise NoResult(lack)
    if total_volume is None:
        raise NoResult(f"The charge of all segments can't be shared without their {what} ({argument}).")
    if round(volumes[0], 2) > round(total_volume, 2):
        cause = f"The segment's {what} in year 0 is larger than that of all segments."
        raise BadInput(argument, cause, "Correct one of the two.")
    return [total * volume / total_volume for volume in volumes]


def add_default(
    years: RunOff, charges: Charges, own: Money | None, total: Money | None, total_ceded: Money | None
) -> list[Step]:
    """Adds the charge for reinsurer default, where it is not given."""
    ceded = years.filled("ceded_best_estimate")
    scaled = "default" not in charges and (any(ceded) or bool(own))
    if scaled:
        lack = "The segment is reinsured, and has no charge for default: by year, for today, or of all segments."
        charges["default"] = scaled_charge(
            ceded, "reinsurers' share", own, total, total_ceded, "total_ceded_best_estimate", lack
        )
    return [
        used_step("Default risk follows the reinsurers' share", scaled, "default_scaled"),
        used_step("Default risk is a share of the total", scaled and own is None, "default_shared"),
    ]


def add_premium_reserve(
    years: RunOff,
    charges: Charges,
    reserve_sigma: Rate | None,
    deviations: float,
    premium_sigma: Rate | None = None,
    correlation: float | None = None,
) -> list[Money]:
    """Adds the charge for premium and reserve risk, and returns the premiums, or none without non-life risk.

    Without the `correlation` of the two risks, premium risk is left out.
    """
    in_full = years.cells("premium_reserve_charge")
    if all(
        cell is None for cell in (*in_full, *years.cells("net_claims_provision"), *years.cells("net_earned_premium"))
    ):
        return []
    premiums, provisions = years.filled("net_earned_premium"), years.filled("net_claims_provision")
    by_year = []
    for charge, premium, provision in zip(in_full, premiums, provisions, strict=True):
        counted = 0.0 if correlation is None else premium
        if charge is None and provision and reserve_sigma is None:
            raise NoResult("Reserve risk can't be approximated without its standard deviation (reserve_sigma).")
        if charge is None and counted and premium_sigma is None:
            raise NoResult("Premium risk can't be approximated without its standard deviation (premium_sigma).")
        both = (premium_sigma or 0) * counted, (reserve_sigma or 0) * provision
        estimate = deviations * aggregate_alike(both, correlation or 0.0)
        by_year.append(estimate if charge is None else charge)
    charges["premium_reserve"] = by_year
    return premiums


def life_charges(life_run_off: DataFrame, length: int, formulas: Formulas) -> Charges:
    """Each life risk that has inputs, by its formula in each year."""
    years = RunOff(life_run_off, "life_run_off")
    if len(years) != length:
        cause = f"The life inputs end at year {len(years) - 1}, and the run-off at year {length - 1}."
        raise BadInput(years.argument, cause, "Give both tables the same years.")
    charges: Charges = {}
    for risk, columns in (_LIFE_INPUTS | {"life_catastrophe": ("catastrophe_capital_at_risk",)}).items():
        if risk == "lapse" and years.optional("mass_lapse_charge"):
            columns = (*columns, "mass_lapse_charge")
        if any(years.optional(column) for column in columns):
            inputs = zip(*map(years.filled, columns), strict=True)
            charges[risk] = [formulas[risk](*year).result or 0.0 for year in inputs]
    return charges
