"""The table of counterparties as the default module sees it, and the charge with one row changed."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import BadInput, Lacking, Money, Rate
from proportia.calculators.standard_formula import default
from proportia.calculators.standard_formula.aggregation import Nodes, Pairs, build_tree
from proportia.calculators.standard_formula.filing import ADJUSTMENTS, agrees, filed_charges, records
from proportia.calculators.standard_formula.premium_reserve import VOLUME_COLUMNS, segments_of
from proportia.calculators.standard_formula.treaties import TREATY_COLUMNS, Underwriting

if TYPE_CHECKING:
    from pandas import DataFrame

COLUMNS = {
    "counterparties": (
        *("name", "kind", "value", "step?", "solvency_ratio?", "pd?", "single_name?", "group?"),
        *("mitigating_effect?", "assets_pledged?", "collateral?", "collateral_factor?"),
    ),
    "treaty_volumes": TREATY_COLUMNS,
    "segment_volumes": VOLUME_COLUMNS,
    "scr_charges": ("risk", "charge"),
}
TYPE_2 = ("overdue_receivable", "type_2")


@dataclass(frozen=True)
class Exposure:
    """One row. `pledged` is None where it is unknown, and the higher loss is then taken."""

    name: str
    kind: str
    value: Money
    pd: Rate
    single_name: str
    group: str | None = None
    effect: Money | None = None
    pledged: bool | None = None
    collateral: Money = 0.0
    collateral_factor: Rate | None = None

    def loss(self, factors: default.Factors) -> Money:
        if self.kind not in ("reinsurance", "pool"):
            return self.value
        if self.effect is None:
            raise Lacking("counterparties.mitigating_effect")
        if self.collateral and self.collateral_factor is None:
            raise Lacking("counterparties.collateral_factor")
        # A pool's whole effect is exposed, as its best estimate is (Art 194, 195).
        value, effect = (self.value + self.effect, 0.0) if self.kind == "pool" else (self.value, self.effect)
        held = self.collateral * (self.collateral_factor or 0.0)
        return default.reinsurance_loss(value, effect, factors, self.pledged is not False, held)


@dataclass(frozen=True)
class Module:
    """The type 1 exposures as they were filed, with the simplifications that are in use."""

    exposures: Mapping[str, Exposure]
    factors: default.Factors
    type_2: Money = 0.0
    filed: Money | None = None
    underwriting: Underwriting | None = None

    def find(self, name: str | None, kind: str = "reinsurance") -> Exposure:
        """The named row. Where there is only one of its kind, it needs no name."""
        rows = {key: each for key, each in self.exposures.items() if each.kind == kind}
        if name is None and len(rows) > 1:
            raise Lacking("counterparty")
        if not rows or (name is not None and key_of(name) not in rows):
            cause = f"The counterparties have no row of the kind {kind}" + (f" named {name}." if name else ".")
            raise BadInput("counterparty" if name else "counterparties", cause, "Correct the name, or add the row.")
        return rows[key_of(name)] if name is not None else next(iter(rows.values()))

    def having(self, *changed: Exposure) -> Module:
        return replace(self, exposures={**self.exposures, **{key_of(each.name): each for each in changed}})

    def names(self, exposures: Iterable[Exposure]) -> dict[str, tuple[Money, Rate]]:
        """Each single name's loss given default, and its probability weighted by that loss (Art 199(1))."""
        parts = defaultdict[str, list[tuple[Money, Rate]]](list)
        for each in exposures:
            parts[each.single_name].append((each.loss(self.factors), each.pd))
        totals = {name: math.fsum(loss for loss, _ in rows) for name, rows in parts.items()}
        return {
            name: (total, math.fsum(loss * pd for loss, pd in parts[name]) / total if total else parts[name][0][1])
            for name, total in totals.items()
        }

    def moments(self) -> tuple[Money, Money]:
        """The standard deviation of the loss, and the total loss given default. A group is one name (Art 110)."""
        groups = defaultdict[str | None, list[Exposure]](list)
        for each in self.exposures.values():
            groups[each.group].append(each)
        names = list(self.names(groups.pop(None, ())).values())
        for members in (self.names(group).values() for group in groups.values()):
            names.append((math.fsum(loss for loss, _ in members), max(pd for _, pd in members)))
        losses = [loss for loss, _ in names]
        return default.deviation(losses, [pd for _, pd in names], self.factors), math.fsum(losses)

    def charge(self) -> Money:
        return default.charge_of(*self.moments(), self.factors)

    def reservations(self, simplified: Module) -> list[str]:
        """The table stands for the whole module only where it gives the charge that was filed."""
        known = [it for it in (simplified, self) if all(_is_complete(each) for each in it.exposures.values())]
        highest = max(band["multiple"] for band in self.factors["bands"])
        charges = [charge for it in known for charge in (it.charge(), highest * it.moments()[0])]
        if self.filed is None or any(agrees(charge, self.filed) for charge in charges):
            return []
        return [
            f"The counterparties give a type 1 charge of {simplified.charge():,.0f}, but {self.filed:,.0f} was filed. "
            "List them all, with the effects, collateral and groups that the filing used."
        ]


def key_of(name: str) -> str:
    return " ".join(str(name).split()).casefold()


def _is_complete(exposure: Exposure) -> bool:
    return exposure.kind not in ("reinsurance", "pool") or exposure.effect is not None


def read_module(
    counterparties: DataFrame,
    treaty_volumes: DataFrame | None = None,
    segment_volumes: DataFrame | None = None,
    scr_charges: DataFrame | None = None,
    *,
    factors: default.Factors,
    probabilities: Mapping[str, Any],
    volume_factors: Mapping[str, Any],
    cover_presumed: bool,
    nodes: Nodes,
    module_correlations: Pairs,
    catastrophe_correlation: float,
) -> Module:
    """A reinsurer's effect that is left blank is worked out from the treaties, where they are given."""
    filed = {} if scr_charges is None else filed_charges(scr_charges[~scr_charges["risk"].isin(ADJUSTMENTS)])
    rows = records(counterparties)
    underwriting = None
    if treaty_volumes is not None:
        if segment_volumes is None or scr_charges is None:
            given = {"segment_volumes": segment_volumes, "scr_charges": scr_charges}
            raise Lacking(*(name for name, table in given.items() if table is None))
        treaties = _treaties(treaty_volumes, {key_of(row["name"]) for row in rows if row["kind"] == "reinsurance"})
        tree = build_tree(nodes, module_correlations, catastrophe_correlation)
        segments = segments_of(segment_volumes, cover_presumed)
        underwriting = Underwriting(tree, filed, segments, treaties, volume_factors, cover_presumed)
    exposures: dict[str, Exposure] = {}
    for index, row in enumerate(rows):
        key, effect = key_of(row["name"]), row["mitigating_effect"]
        if key in exposures:
            raise BadInput("counterparties", f"{row['name']} is listed twice.", "Give each row its own name.", index)
        if row["value"] < 0 and row["kind"] not in ("reinsurance", "pool"):
            cause = f"The value of {row['name']} is negative, which only recoverables can be."
            raise BadInput("counterparties", cause, "Leave out what the undertaking owes.", index)
        if effect is None and underwriting and key in underwriting.treaties:
            effect = underwriting.effect(key)
        if row["kind"] not in TYPE_2:
            exposures[key] = Exposure(
                *(row["name"], row["kind"], row["value"], _probability(row, probabilities)),
                single_name=key_of(row["single_name"] or row["name"]),
                group=row["group"] and key_of(row["group"]),
                effect=effect,
                pledged=None if row["assets_pledged"] is None else bool(row["assets_pledged"]),
                collateral=row["collateral"] or 0.0,
                collateral_factor=row["collateral_factor"],
            )
    overdue, other = (math.fsum(row["value"] for row in rows if row["kind"] == kind) for kind in TYPE_2)
    type_2 = default.type_2_charge(overdue, other, factors)
    return Module(exposures, factors, type_2, filed.get("default_type_1"), underwriting)


def _treaties(table: DataFrame, reinsurers: Collection[str]) -> dict[str, list[dict[str, Any]]]:
    treaties = defaultdict[str, list[dict[str, Any]]](list)
    for index, row in enumerate(records(table)):
        if key_of(row["counterparty"]) not in reinsurers:
            cause = f"{row['counterparty']} is no reinsurer among the counterparties."
            raise BadInput("treaty_volumes", cause, "Give the name as it stands in that table.", index)
        treaties[key_of(row["counterparty"])].append(row)
    return dict(treaties)


def _probability(row: Mapping[str, Any], probabilities: Mapping[str, Any]) -> Rate:
    """A credit assessment outranks a solvency ratio, and either outranks a typed probability (Art 199)."""
    import numpy as np

    if row["solvency_ratio"] is not None and row["step"] in (None, "unrated", "unrated_supervised"):
        points = probabilities["solvency_ratios"]
        return float(np.interp(row["solvency_ratio"], [it["ratio"] for it in points], [it["pd"] for it in points]))
    if row["step"] is None and row["pd"] is None:
        raise Lacking("counterparties.step")
    return float(probabilities["steps"][row["step"]] if row["step"] else row["pd"])
