"""Risk margins from SCRs that are projected risk by risk. Outputs say which approximations were used."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Step
from proportia.calculators.common.curves import time_factors
from proportia.calculators.life import disability, expense_risk, lapse, longevity, mortality, revision
from proportia.calculators.risk_margin.approximations import (
    LIFE_COLUMNS,
    Formulas,
    add_default,
    add_premium_reserve,
    life_charges,
    scaled_charge,
    used_step,
)
from proportia.calculators.risk_margin.future_capital import (
    CORRELATION_COLUMNS,
    Charges,
    Correlations,
    RunOff,
    cost_of_charges,
    from_yearly_scrs,
)

if TYPE_CHECKING:
    from pandas import DataFrame

_RUN_OFF = (
    *("year", "operational_charge", "ceded_best_estimate", "default_charge?", "net_claims_provision?"),
    *("net_earned_premium?", "premium_reserve_charge?", "catastrophe_charge?", "life_charge?", "health_charge?"),
)
_WITH_MARKET = {"capital_run_off": (*_RUN_OFF, "market_charge?")}


@from_yearly_scrs(
    {"capital_run_off": _RUN_OFF, "life_run_off": LIFE_COLUMNS} | CORRELATION_COLUMNS,
    outputs=(
        "default_scaled",
        "default_shared",
        "cat_scaled",
        "cat_shared",
        "uses_at_risk",
        "uses_longevity",
        "uses_lapse",
        "lapse_today",
        "uses_ratio",
    ),
)
def from_volumes(
    cost_of_capital: Rate,
    capital_run_off: DataFrame,
    spot_rates: Sequence[Rate],
    reserve_sigma: Rate | None = None,
    premium_sigma: Rate | None = None,
    segment_catastrophe_charge: Money | None = None,
    total_catastrophe_charge: Money | None = None,
    total_existing_premium: Money | None = None,
    reinsurer_default_charge: Money | None = None,
    total_reinsurer_default_charge: Money | None = None,
    total_ceded_best_estimate: Money | None = None,
    life_run_off: DataFrame | None = None,
    profit_sharing_basis: str | None = None,
    scr_net_of_profit_sharing: Money | None = None,
    scr_gross_of_profit_sharing: Money | None = None,
    life_risk_correlations: DataFrame | None = None,
    catastrophe_correlation: float | None = None,
    margin_module_correlations: DataFrame | None = None,
    *,
    deviations: float,
    premium_reserve_correlation: float,
    mortality_stress: float,
    longevity_stress: float,
    disability_stress: float,
    ageing: float,
    lapse_down_stress: float,
    lapse_up_stress: float,
    expense_stress: float,
    yearly_expense_stress: float,
    revision_stress: float,
    catastrophe_stress: float,
) -> Calculation:
    """Every charge that is not given is approximated from projected volumes (QIS4 TS.II.C.19 to C.23)."""
    years = RunOff(capital_run_off, "capital_run_off")
    charges = _given(years)
    steps = add_default(
        years, charges, reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    )
    premiums = add_premium_reserve(
        years, charges, reserve_sigma, deviations, premium_sigma, premium_reserve_correlation
    )
    scaled = "non_life_catastrophe" not in charges and (any(premiums) or bool(segment_catastrophe_charge))
    if scaled:
        totals = total_catastrophe_charge, total_existing_premium, "total_existing_premium"
        lack = "The segment earns premium, and has no catastrophe charge: by year, for today, or of all segments."
        volumes = premiums or [0.0] * len(years)
        charges["non_life_catastrophe"] = scaled_charge(
            volumes, "earned premium", segment_catastrophe_charge, *totals, lack
        )
    formulas: Formulas = {
        "mortality": partial(mortality.by_duration, stress=mortality_stress, ageing=ageing),
        "longevity": partial(longevity.on_provisions, stress=longevity_stress, ageing=ageing),
        "disability": partial(disability.by_duration, stress=disability_stress, ageing=ageing),
        "lapse": partial(lapse.worst_of_three, down_stress=lapse_down_stress, up_stress=lapse_up_stress),
        "expense": partial(expense_risk.renewal, stress=expense_stress, yearly_stress=yearly_expense_stress),
        "revision": partial(revision.on_annuities, stress=revision_stress),
        "life_catastrophe": lambda capital_at_risk: Calculation(catastrophe_stress * capital_at_risk),
    }
    by_formula = {} if life_run_off is None else life_charges(life_run_off, len(years), formulas)
    if by_formula and "life" in charges:
        cause = "Life underwriting risk is given twice: as inputs here, and as charges in the run-off."
        raise BadInput("life_run_off", cause, "Remove this table, or clear the column life_charge.")
    ratio = _profit_sharing(profit_sharing_basis, scr_net_of_profit_sharing, scr_gross_of_profit_sharing)
    used = {name for name, values in by_formula.items() if any(values)}
    steps += [
        used_step(
            "Catastrophe risk follows the earned premium", scaled and segment_catastrophe_charge != 0, "cat_scaled"
        ),
        used_step(
            "Catastrophe risk is a share of the total", scaled and segment_catastrophe_charge is None, "cat_shared"
        ),
        used_step(
            "Mortality or disability risk is by formula", bool(used & {"mortality", "disability"}), "uses_at_risk"
        ),
        used_step("Longevity risk is by formula", "longevity" in used, "uses_longevity"),
        used_step("Lapse risk is by formula", "lapse" in used, "uses_lapse"),
        Step("Lapse charge by formula today", by_formula.get("lapse", [0.0])[0], output="lapse_today"),
        used_step("Profit sharing is allowed for by today's ratio", ratio is not None, "uses_ratio"),
    ]
    if ratio is not None:
        steps.append(Step("Ratio of the net to the gross SCR", ratio, "rate"))
    charges |= by_formula
    correlations = Correlations(life_risk_correlations, catastrophe_correlation, margin_module_correlations)
    flags = _flags(charges)
    if "lapse" in used and life_run_off is not None and life_run_off["mass_lapse_charge"].isna().all():
        flags.append("No charge for a mass lapse is projected, so lapse risk may be understated.")
    scale = 1.0 if ratio is None else ratio
    return cost_of_charges(cost_of_capital, charges, correlations, spot_rates, steps, flags, scale)


@from_yearly_scrs(
    {"capital_run_off": _RUN_OFF, "margin_module_correlations": ("first", "second", "correlation")},
    outputs=("premium_ignored", "default_scaled", "default_shared"),
)
def from_charges(
    cost_of_capital: Rate,
    capital_run_off: DataFrame,
    spot_rates: Sequence[Rate],
    reserve_sigma: Rate | None = None,
    reinsurer_default_charge: Money | None = None,
    total_reinsurer_default_charge: Money | None = None,
    total_ceded_best_estimate: Money | None = None,
    catastrophe_correlation: float | None = None,
    margin_module_correlations: DataFrame | None = None,
    *,
    deviations: float,
) -> Calculation:
    """Only reserve risk and reinsurer default are approximated; the other charges are given (FSI GN 2.2, 3.B)."""
    years = RunOff(capital_run_off, "capital_run_off")
    charges, steps = _approximated(
        years,
        reserve_sigma,
        deviations,
        reinsurer_default_charge,
        total_reinsurer_default_charge,
        total_ceded_best_estimate,
    )
    correlations = Correlations(None, catastrophe_correlation, margin_module_correlations)
    return cost_of_charges(cost_of_capital, charges, correlations, spot_rates, steps, _flags(charges))


@from_yearly_scrs(_WITH_MARKET, outputs=("premium_ignored", "default_scaled", "default_shared"))
def with_fixed_correlations(
    cost_of_capital: Rate,
    capital_run_off: DataFrame,
    spot_rates: Sequence[Rate],
    reserve_sigma: Rate | None = None,
    reinsurer_default_charge: Money | None = None,
    total_reinsurer_default_charge: Money | None = None,
    total_ceded_best_estimate: Money | None = None,
    *,
    deviations: float,
    correlations: Sequence[Mapping[str, str | float]],
    catastrophe_correlation: float,
) -> Calculation:
    """As `from_charges`, with market risk and the law's own correlations (EIOPA's Technical Annex IV, level 1)."""
    years = RunOff(capital_run_off, "capital_run_off")
    default = reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    charges, steps, flags = _with_market(years, reserve_sigma, deviations, *default)
    joins = _fixed(correlations, catastrophe_correlation)
    return cost_of_charges(cost_of_capital, charges, joins, spot_rates, steps, flags)


@from_yearly_scrs(_WITH_MARKET, weighted=True, outputs=("premium_ignored", "default_scaled", "default_shared"))
def tapered(
    cost_of_capital: Rate,
    capital_run_off: DataFrame,
    spot_rates: Sequence[Rate],
    reserve_sigma: Rate | None = None,
    reinsurer_default_charge: Money | None = None,
    total_reinsurer_default_charge: Money | None = None,
    total_ceded_best_estimate: Money | None = None,
    *,
    deviations: float,
    correlations: Sequence[Mapping[str, str | float]],
    catastrophe_correlation: float,
    yearly_factor: float,
    factor_floor: float,
) -> Calculation:
    """As `with_fixed_correlations`, with later years counting for less (Directive Art 77(5), from 2027)."""
    years = RunOff(capital_run_off, "capital_run_off")
    default = reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    charges, steps, flags = _with_market(years, reserve_sigma, deviations, *default)
    joins = _fixed(correlations, catastrophe_correlation)
    weights = time_factors(yearly_factor, factor_floor, len(years))
    return cost_of_charges(cost_of_capital, charges, joins, spot_rates, steps, flags, weights=weights)


def _fixed(correlations: Sequence[Mapping[str, str | float]], catastrophe_correlation: float) -> Correlations:
    import pandas as pd

    return Correlations(None, catastrophe_correlation, pd.DataFrame(list(correlations)))


def _with_market(
    years: RunOff, reserve_sigma: Rate | None, deviations: float, *default: Money | None
) -> tuple[Charges, list[Step], list[str]]:
    charges, steps = _approximated(years, reserve_sigma, deviations, *default)
    flags = _flags(charges)
    if market := years.optional("market_charge"):
        charges["market"] = market
    return charges, steps, flags


def _approximated(
    years: RunOff, reserve_sigma: Rate | None, deviations: float, *default: Money | None
) -> tuple[Charges, list[Step]]:
    """The charges by year, without premium risk. `default` is the figures that `add_default` takes."""
    charges = _given(years)
    steps = add_default(years, charges, *default)
    premiums = add_premium_reserve(years, charges, reserve_sigma, deviations)
    if any(premiums) and "non_life_catastrophe" not in charges:
        raise NoResult("The segment earns premium, and its catastrophe charges by year are blank. Give 0 for none.")
    in_full = years.cells("premium_reserve_charge")
    ignored = any(premium and in_full[year] is None for year, premium in enumerate(premiums))
    steps.append(used_step("A year's premium is taken as zero", ignored, "premium_ignored"))
    return charges, steps


def _given(years: RunOff) -> Charges:
    columns = {name: f"{name}_charge" for name in ("operational", "default", "life", "health")}
    columns["non_life_catastrophe"] = "catastrophe_charge"
    return {name: values for name, column in columns.items() if (values := years.optional(column))}


def _flags(charges: Charges) -> list[str]:
    if charges.keys() <= {"operational", "default"}:
        raise NoResult("The run-off has no underwriting risk: neither charges, nor volumes to approximate them from.")
    return ["Operational risk is zero in every year."] if not any(charges["operational"]) else []


def _profit_sharing(basis: str | None, net: Money | None, gross: Money | None) -> float | None:
    if net is None and gross is None:
        return None
    if net is None or gross is None:
        raise NoResult("The ratio for profit sharing needs today's SCR both net and gross of it.")
    if basis in ("none", "net"):
        cause = "A ratio for profit sharing is given, but the projected charges are not gross of profit sharing."
        raise BadInput("scr_net_of_profit_sharing", cause, "Remove the net and gross SCR, or project gross charges.")
    if net > gross:
        raise BadInput("scr_net_of_profit_sharing", "The net SCR is larger than the gross.", "Correct one of the two.")
    return net / gross
