"""Today's SCR of the reference undertaking, from the charges that the firm filed (Regulation 2015/35, Art 38)."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import (
    DECLARATIONS,
    Calculation,
    Lacking,
    Money,
    NoResult,
    Rate,
    Step,
    calculator,
)
from proportia.calculators.common.arguments import built_by
from proportia.calculators.risk_margin.future_capital import PAIRS, combined
from proportia.calculators.standard_formula.aggregation import ROOT, Nodes, Pairs, Scenarios, Tree, build_tree
from proportia.calculators.standard_formula.filing import Filing, agrees, filed_charges
from proportia.calculators.standard_formula.tree import scr

if TYPE_CHECKING:
    from pandas import DataFrame

CHARGES = ("risk", "charge")
_UNDERWRITING = ("life", "health", "non_life")


def filed(tree: Tree, scr_charges: DataFrame) -> Filing:
    """The filed tree without market risk, which the reference undertaking does not take over."""
    market = set(tree.below("market"))
    return Filing(tree, {risk: it for risk, it in filed_charges(scr_charges).items() if risk not in market})


def _underwriting(charges: Mapping[str, Money]) -> dict[str, Money]:
    if not any(name in charges for name in _UNDERWRITING):
        raise NoResult("The filed charges hold no module for underwriting risk.")
    return {name: charges.get(name, 0.0) for name in _UNDERWRITING}


def _as_filed(
    scr_charges: DataFrame,
    nodes: Nodes,
    module_correlations: Pairs,
    catastrophe_correlation: float,
    scenarios: Scenarios,
    intangibles_factor: Rate,
    operational_factors: Mapping[str, Any],
    total_scr: Money | None = None,
    intangible_assets: Money | None = None,
    operational_volumes: DataFrame | None = None,
    unit_linked_expenses: Money | None = None,
) -> Mapping[str, Money]:
    """Every known charge. One that is absent is nil only where the rest come to the SCR."""
    whole = scr(
        scr_charges,
        nodes=nodes,
        module_correlations=module_correlations,
        catastrophe_correlation=catastrophe_correlation,
        scenarios=scenarios,
        intangibles_factor=intangibles_factor,
        operational_factors=operational_factors,
        mcr_factors={},
        mcr_corridor={},
        total_scr=total_scr,
        intangible_assets=intangible_assets,
        operational_volumes=operational_volumes,
        unit_linked_expenses=unit_linked_expenses,
    )
    total, charges = whole.result or 0.0, dict(whole.data["charges"])
    if total_scr is None and operational_volumes is None and "operational" not in filed_charges(scr_charges):
        raise Lacking("total_scr")
    if total_scr is not None and total < total_scr and not agrees(total, total_scr):
        raise NoResult(
            f"The filed charges come to {total:,.0f} of an SCR of {total_scr:,.0f}, so some are missing. "
            "Complete them, or give reference_scr."
        )
    return charges


@calculator(columns={name: DECLARATIONS[scr].columns[name] for name in ("scr_charges", "operational_volumes")})
@built_by(tree=build_tree, charges=_as_filed)
def from_filed_tree(
    tree: Tree,
    charges: Mapping[str, Money],
    reference_market_charge: Money = 0.0,
    life_and_non_life_apart: bool | None = None,
) -> Calculation:
    """Underwriting, default and operational risk as filed; no deferred taxes, and only unavoidable market risk."""
    modules, operational = _underwriting(charges), charges["operational"]
    shared = {"counterparty_default": charges.get("counterparty_default", 0.0), "market": reference_market_charge}
    both = modules["life"] > 0 and modules["non_life"] > 0
    apart = both if life_and_non_life_apart is None else life_and_non_life_apart
    sides = [modules]
    if apart:
        slt = min(charges.get("health_slt", 0.0), modules["health"])
        rest = tree.join("health", {**charges, "health_slt": 0.0}) if slt else modules["health"]
        sides = [{"life": modules["life"], "health": slt}, {"non_life": modules["non_life"], "health": rest}]
    sizes = [math.fsum(side.values()) for side in sides]
    basic = math.fsum(
        tree.total(side | {name: it * (size / sum(sizes) if any(sizes) else 1) for name, it in shared.items()})
        for side, size in zip(sides, sizes, strict=True)
    )
    steps = [
        Step("Life and non-life are taken over separately", apart, "yes_no"),
        Step("Basic SCR without intangibles and avoidable market risk", basic),
        Step("Operational risk, as filed", operational),
    ]
    absorbed = 0.0
    if charges.get("adjustment_tp"):
        absorbed = charges["adjustment_tp"] * min(basic / charges[ROOT], 1.0)
        steps.append(Step("Loss absorption by the provisions, in proportion to the Basic SCR", absorbed))
    return Calculation(max(basic + operational + absorbed, 0.0), steps)


@calculator(columns={"scr_charges": CHARGES, "margin_module_correlations": PAIRS})
def from_filed_modules(scr_charges: DataFrame, margin_module_correlations: DataFrame | None = None) -> Calculation:
    """Where the rulebook has no tree: the modules' own rows, joined by the firm's correlations."""
    rows = filed_charges(scr_charges)
    if "operational" not in rows:
        raise NoResult("The filed charges have no row for operational risk. Add it, or give reference_scr.")
    modules = _underwriting(rows) | {"default": rows.get("counterparty_default", 0.0)}
    by_year = {name: [charge] for name, charge in modules.items()}
    (basic,) = combined(by_year, margin_module_correlations, "margin_module_correlations")
    steps = [Step("Underwriting and default risk, combined", basic), Step("Operational risk", rows["operational"])]
    return Calculation(basic + rows["operational"], steps)
