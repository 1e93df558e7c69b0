"""A segment's SCR and risk margin by module: estimating, sharing, running off and combining."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.correlation import aggregate_alike
from proportia.calculators.risk_margin.future_capital import (
    CORRELATION_COLUMNS,
    LABELS,
    LIFE_RISKS,
    NON_LIFE_RISKS,
    PAIRS,
    Charges,
    Correlations,
    combined,
    cost_of_charges,
    from_yearly_scrs,
)

if TYPE_CHECKING:
    from pandas import DataFrame

_BY_DURATION = ("mortality", "disability", "expense")


def _with_other_risks(charge: Money, others: Money | None) -> list[Step]:
    return (
        []
        if others is None
        else [Step("SCR of the segment, with its other risks", charge + others, output="segment_scr")]
    )


@calculator(
    "a = sigma_p * P",
    "b = sigma_r * N",
    "NL = k * sqrt(a ** 2 + b ** 2 + 2 * alpha * a * b)",
    symbols={
        "sigma_p": "premium_sigma",
        "P": "existing_premium",
        "sigma_r": "reserve_sigma",
        "N": "net_claims_provision",
        "k": "deviations",
        "alpha": "correlation",
    },
)
def premium_reserve(
    premium_sigma: Rate,
    existing_premium: Money,
    reserve_sigma: Rate,
    net_claims_provision: Money,
    scr_of_other_risks: Money | None = None,
    *,
    deviations: float,
    correlation: float,
) -> Calculation:
    """Today's charge for premium and reserve risk on existing contracts (QIS4 TS.II.C.25)."""
    premium, reserve = premium_sigma * existing_premium, reserve_sigma * net_claims_provision
    charge = deviations * aggregate_alike((premium, reserve), correlation)
    steps = [Step("Standard deviation of the premium", premium), Step("Standard deviation of the reserves", reserve)]
    return Calculation(charge, [*steps, *_with_other_risks(charge, scr_of_other_risks)])


@calculator(
    columns={
        "life_charge_shares": (
            "risk",
            "portfolio_charge",
            "portfolio_measure",
            "volume",
            "duration?",
            "surrender_values?",
        ),
        "life_risk_correlations": PAIRS,
    }
)
def life_shares(
    life_charge_shares: DataFrame,
    life_risk_correlations: DataFrame | None = None,
    scr_of_other_risks: Money | None = None,
) -> Calculation:
    """The segment's part of each life charge, by that risk's measure of exposure (QIS4 TS.II.C.26)."""
    rows, charges = [], {}
    for number, row in enumerate(life_charge_shares.to_dict("records")):
        risk, whole = row["risk"], row["portfolio_measure"]
        measure = _measure(risk, row["volume"], row["duration"], row["surrender_values"], number)
        if not whole or measure * whole < 0 or abs(round(measure, 2)) > abs(round(whole, 2)):
            raise NoResult(
                f"The segment's measure for {LABELS[risk].lower()} risk is not a share of the portfolio's "
                "between 0% and 100%."
            )
        charges[risk] = [row["portfolio_charge"] * measure / whole]
        rows.append((LABELS[risk], measure, measure / whole, charges[risk][0]))
    (charge,) = combined(charges, life_risk_correlations, "life_risk_correlations")
    steps = [Step(f"{LABELS[risk]} charge of the segment", part, output=risk) for risk, (part,) in charges.items()]
    return Calculation(
        charge,
        [*steps, *_with_other_risks(charge, scr_of_other_risks)],
        Schedule([("Risk", "text"), ("Measure", "money"), ("Share", "rate"), ("Charge", "money")], rows),
    )


def _measure(risk: str, volume: Money, duration: float, surrender_values: Money, row: int) -> Money:
    for what, value, needed in (
        ("duration", duration, risk in _BY_DURATION),
        ("surrender values", surrender_values, risk == "lapse"),
    ):
        if needed == math.isnan(value):
            cause = f"The measure for {LABELS[risk].lower()} risk {'needs the' if needed else 'takes no'} {what}."
            raise BadInput("life_charge_shares", cause, "Fill that cell." if needed else "Clear that cell.", row)
    return volume * duration if risk in _BY_DURATION else volume - surrender_values if risk == "lapse" else volume


@from_yearly_scrs(
    {"current_module_charges": ("risk", "charge"), "module_exposures": ("risk", "year", "exposure")}
    | CORRELATION_COLUMNS
)
def by_module(
    cost_of_capital: Rate,
    current_module_charges: DataFrame,
    module_exposures: DataFrame,
    spot_rates: Sequence[Rate],
    life_risk_correlations: DataFrame | None = None,
    catastrophe_correlation: float | None = None,
    margin_module_correlations: DataFrame | None = None,
) -> Calculation:
    """Each charge runs off in proportion to its own exposure (QIS4 TS.II.C.28; FSI GN 2.2, 3.C.6)."""
    today = dict(zip(current_module_charges["risk"], current_module_charges["charge"], strict=True))
    exposures = _exposures(module_exposures, list(today))
    length = max(map(len, exposures.values()))
    charges: Charges = {}
    steps = []
    for row, (risk, charge) in enumerate(today.items()):
        name, exposure = LABELS[risk].lower(), exposures[risk]
        if today.keys() & {"life": LIFE_RISKS, "non_life": NON_LIFE_RISKS}.get(risk, {}).keys():
            cause = f"The {name} module is given both whole and by its sub-modules."
            raise BadInput("current_module_charges", cause, "Keep one of the two.", row)
        if not exposure:
            raise BadInput("current_module_charges", f"There is no exposure for {name} risk.", "Add its years.", row)
        if exposure[0] <= 0 or min(exposure) < 0:
            raise NoResult(f"The exposure for {name} risk must start above zero and never be negative.")
        steps.append(Step(f"Ratio of the {name} charge to its exposure", charge / exposure[0], "rate"))
        charges[risk] = [charge * value / exposure[0] for value in exposure] + [0.0] * (length - len(exposure))
    flags = [] if "operational" in today else ["No charge for operational risk is given, so the margin leaves it out."]
    correlations = Correlations(life_risk_correlations, catastrophe_correlation, margin_module_correlations)
    return cost_of_charges(cost_of_capital, charges, correlations, spot_rates, steps, flags)


def _exposures(table: DataFrame, risks: Sequence[str]) -> Charges:
    exposures: Charges = {risk: [] for risk in risks}
    rows = zip(table["year"], range(len(table)), table["risk"], table["exposure"], strict=True)
    for year, row, risk, exposure in sorted(rows):
        name = LABELS[risk].lower()
        if risk not in exposures:
            cause = f"There is no current charge for {name} risk."
            raise BadInput("module_exposures", cause, "Add its charge, or remove its exposures.", row)
        if year != len(exposures[risk]):
            cause = f"Year {len(exposures[risk])} is missing for {name} risk."
            raise BadInput("module_exposures", cause, "Give every year from 0, the valuation date.", row)
        exposures[risk].append(float(exposure))
    return exposures


@calculator(columns={"margin_correlations": PAIRS}, outputs=("has_non_life", "has_life", "has_health"))
def mixed(
    margin_correlations: DataFrame, non_life_margin: Money, life_margin: Money, health_margin: Money
) -> Calculation:
    """The margins of a segment's parts, joined as the standard formula joins modules (QIS4 TS.II.C.24)."""
    parts = {"non_life": non_life_margin, "life": life_margin, "health": health_margin}
    margins = {name: [margin] for name, margin in parts.items() if margin}
    if len(margins) < 2:
        raise NoResult("A mixed segment needs the margins of at least two of its non-life, life and health parts.")
    (margin,) = combined(margins, margin_correlations, "margin_correlations")
    total = math.fsum(part for (part,) in margins.values())
    steps = [
        Step(f"There is a {LABELS[name].lower()} part", name in margins, "yes_no", f"has_{name}") for name in parts
    ]
    return Calculation(margin, [*steps, Step("Sum of the parts", total), Step("Diversification", margin - total)])
