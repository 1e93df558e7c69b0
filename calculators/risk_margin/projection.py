"""Risk margins from SCRs that are projected risk by risk. Outputs say which approximations were used."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Step
from proportia.calculators.common.curves import time_factors
from proportia.calculators.life import factors as life
from proportia.calculators.risk_margin.future_capital import (
    CORRELATION_COLUMNS,
    Charges,
    Correlations,
    Years,
    cost_of_charges,
    from_yearly_scrs,
)
from proportia.calculators.risk_margin.modules import premium_and_reserve

if TYPE_CHECKING:
    from pandas import DataFrame

_RUN_OFF = (
    *("year", "operational_charge", "ceded_best_estimate", "default_charge?", "net_claims_provision?"),
    *("net_earned_premium?", "premium_reserve_charge?", "catastrophe_charge?", "life_charge?", "health_charge?"),
)
_WITH_MARKET = {"capital_run_off": (*_RUN_OFF, "market_charge?")}
# Each formula, with the columns that are its arguments.
_LIFE_FORMULAS: dict[str, tuple[Callable[..., Calculation], tuple[str, ...]]] = {
    "mortality": (life.mortality, ("capital_at_risk", "mortality_rate", "liability_duration")),
    "longevity": (life.longevity, ("longevity_provisions", "annuitant_mortality_rate", "longevity_duration")),
    "disability": (life.disability, ("disability_sum_at_risk", "disability_rate", "disability_duration")),
    "lapse": (
        life.lapse,
        ("lapse_rate_down", "lapse_years_down", "strain_down", "lapse_rate_up", "lapse_years_up", "strain_up"),
    ),
    "expense": (life.expense, ("renewal_expenses", "expense_years")),
    "revision": (life.revision, ("revision_provisions",)),
}
_LIFE_COLUMNS = (
    "year",
    *(f"{column}?" for _, columns in _LIFE_FORMULAS.values() for column in columns),
    *("mass_lapse_charge?", "catastrophe_capital_at_risk?"),
)


@from_yearly_scrs({"capital_run_off": _RUN_OFF, "life_run_off": _LIFE_COLUMNS} | CORRELATION_COLUMNS)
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
) -> Calculation:
    """Every charge that is not given is approximated from projected volumes (QIS4 TS.II.C.19 to C.23)."""
    years = Years(capital_run_off, "capital_run_off")
    charges = _given(years)
    steps = _default(
        years, charges, reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    )
    premiums = _premium_reserve(years, charges, reserve_sigma, premium_sigma, with_premium=True)
    scaled = "non_life_catastrophe" not in charges and (any(premiums) or bool(segment_catastrophe_charge))
    if scaled:
        totals = total_catastrophe_charge, total_existing_premium, "total_existing_premium"
        lack = "The segment earns premium, and has no catastrophe charge: by year, for today, or of all segments."
        volumes = premiums or [0.0] * len(years)
        charges["non_life_catastrophe"] = _scaled(volumes, "earned premium", segment_catastrophe_charge, *totals, lack)
    by_formula = _life(Years(life_run_off, "life_run_off"), len(years)) if life_run_off is not None else {}
    if by_formula and "life" in charges:
        cause = "Life underwriting risk is given twice: as inputs here, and as charges in the run-off."
        raise BadInput("life_run_off", cause, "Remove this table, or clear the column life_charge.")
    ratio = _profit_sharing(profit_sharing_basis, scr_net_of_profit_sharing, scr_gross_of_profit_sharing)
    used = {name for name, values in by_formula.items() if any(values)}
    steps += [
        _used("Catastrophe risk follows the earned premium", scaled and segment_catastrophe_charge != 0, "cat_scaled"),
        _used("Catastrophe risk is a share of the total", scaled and segment_catastrophe_charge is None, "cat_shared"),
        _used("Mortality or disability risk is by formula", bool(used & {"mortality", "disability"}), "uses_at_risk"),
        _used("Longevity risk is by formula", "longevity" in used, "uses_longevity"),
        _used("Lapse risk is by formula", "lapse" in used, "uses_lapse"),
        Step("Lapse charge by formula today", by_formula.get("lapse", [0.0])[0], output="lapse_today"),
        _used("Profit sharing is allowed for by today's ratio", ratio is not None, "uses_ratio"),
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


@from_yearly_scrs({"capital_run_off": _RUN_OFF, "margin_module_correlations": ("first", "second", "correlation")})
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
) -> Calculation:
    """Only reserve risk and reinsurer default are approximated; the other charges are given (FSI GN 2.2, 3.B)."""
    years = Years(capital_run_off, "capital_run_off")
    charges, steps = _approximated(
        years, reserve_sigma, reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    )
    correlations = Correlations(None, catastrophe_correlation, margin_module_correlations)
    return cost_of_charges(cost_of_capital, charges, correlations, spot_rates, steps, _flags(charges))


@from_yearly_scrs(_WITH_MARKET)
def with_fixed_correlations(
    cost_of_capital: Rate,
    capital_run_off: DataFrame,
    spot_rates: Sequence[Rate],
    correlations: Sequence[Mapping[str, str | float]],
    catastrophe_correlation: float,
    time_factor: Mapping[str, float],
    reserve_sigma: Rate | None = None,
    reinsurer_default_charge: Money | None = None,
    total_reinsurer_default_charge: Money | None = None,
    total_ceded_best_estimate: Money | None = None,
) -> Calculation:
    """As `from_charges`, with market risk and the law's own correlations (EIOPA's Technical Annex IV, level 1)."""
    import pandas as pd

    years = Years(capital_run_off, "capital_run_off")
    charges, steps = _approximated(
        years, reserve_sigma, reinsurer_default_charge, total_reinsurer_default_charge, total_ceded_best_estimate
    )
    flags = _flags(charges)
    if market := years.optional("market_charge"):
        charges["market"] = market
    joins = Correlations(None, catastrophe_correlation, pd.DataFrame(list(correlations)))
    weights = time_factors(time_factor["yearly"], time_factor["floor"], len(years))
    return cost_of_charges(
        cost_of_capital,
        charges,
        joins,
        spot_rates,
        steps,
        flags,
        weights=weights if time_factor["yearly"] < 1 else None,
    )


# The same calculation where the time factor is below one, so that its printed formula shows the factor.
tapered = from_yearly_scrs(_WITH_MARKET, weighted=True)(partial(with_fixed_correlations))


def _approximated(
    years: Years, reserve_sigma: Rate | None, default: Money | None, total: Money | None, total_ceded: Money | None
) -> tuple[Charges, list[Step]]:
    charges = _given(years)
    steps = _default(years, charges, default, total, total_ceded)
    premiums = _premium_reserve(years, charges, reserve_sigma, None, with_premium=False)
    if any(premiums) and "non_life_catastrophe" not in charges:
        raise NoResult("The segment earns premium, and its catastrophe charges by year are blank. Give 0 for none.")
    in_full = years.cells("premium_reserve_charge")
    ignored = any(premium and in_full[year] is None for year, premium in enumerate(premiums))
    steps.append(_used("A year's premium is taken as zero", ignored, "premium_ignored"))
    return charges, steps


def _used(label: str, used: bool, output: str) -> Step:
    return Step(label, used, "yes_no", output)


def _given(years: Years) -> Charges:
    columns = {name: f"{name}_charge" for name in ("operational", "default", "life", "health")}
    columns["non_life_catastrophe"] = "catastrophe_charge"
    return {name: values for name, column in columns.items() if (values := years.optional(column))}


def _flags(charges: Charges) -> list[str]:
    if charges.keys() <= {"operational", "default"}:
        raise NoResult("The run-off has no underwriting risk: neither charges, nor volumes to approximate them from.")
    return ["Operational risk is zero in every year."] if not any(charges["operational"]) else []


def _scaled(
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


def _default(
    years: Years, charges: Charges, own: Money | None, total: Money | None, total_ceded: Money | None
) -> list[Step]:
    """Adds the charge for reinsurer default, where it is not given."""
    ceded = years.filled("ceded_best_estimate")
    scaled = "default" not in charges and (any(ceded) or bool(own))
    if scaled:
        lack = "The segment is reinsured, and has no charge for default: by year, for today, or of all segments."
        charges["default"] = _scaled(
            ceded, "reinsurers' share", own, total, total_ceded, "total_ceded_best_estimate", lack
        )
    return [
        _used("Default risk follows the reinsurers' share", scaled, "default_scaled"),
        _used("Default risk is a share of the total", scaled and own is None, "default_shared"),
    ]


def _premium_reserve(
    years: Years, charges: Charges, reserve_sigma: Rate | None, premium_sigma: Rate | None, with_premium: bool
) -> list[Money]:
    """Adds the charge for premium and reserve risk, and returns the premiums. Empty without non-life risk."""
    in_full = years.cells("premium_reserve_charge")
    if all(
        cell is None for cell in (*in_full, *years.cells("net_claims_provision"), *years.cells("net_earned_premium"))
    ):
        return []
    premiums, provisions = years.filled("net_earned_premium"), years.filled("net_claims_provision")
    by_year = []
    for charge, premium, provision in zip(in_full, premiums, provisions, strict=True):
        counted = premium if with_premium else 0.0
        if charge is None and provision and reserve_sigma is None:
            raise NoResult("Reserve risk can't be approximated without its standard deviation (reserve_sigma).")
        if charge is None and counted and premium_sigma is None:
            raise NoResult("Premium risk can't be approximated without its standard deviation (premium_sigma).")
        estimate = premium_and_reserve((premium_sigma or 0) * counted, (reserve_sigma or 0) * provision)
        by_year.append(estimate if charge is None else charge)
    charges["premium_reserve"] = by_year
    return premiums


def _life(years: Years, length: int) -> Charges:
    if len(years) != length:
        cause = f"The life inputs end at year {len(years) - 1}, and the run-off at year {length - 1}."
        raise BadInput(years.argument, cause, "Give both tables the same years.")
    charges: Charges = {}
    for risk, (formula, columns) in _LIFE_FORMULAS.items():
        if risk == "lapse" and years.optional("mass_lapse_charge"):
            columns = (*columns, "mass_lapse_charge")
        if any(years.optional(column) for column in columns):
            charges[risk] = [formula(*row).result or 0.0 for row in zip(*map(years.filled, columns), strict=True)]
    if at_risk := years.optional("catastrophe_capital_at_risk"):
        charges["life_catastrophe"] = [0.0015 * capital for capital in at_risk]
    return charges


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
