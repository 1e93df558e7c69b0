"""Market risk concentration (Regulation 2015/35, Articles 182 to 187)."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Schedule, Step, calculator
from proportia.calculators.standard_formula.filing import agrees

if TYPE_CHECKING:
    from pandas import DataFrame

Factors = Mapping[str, Any]

COLUMNS = {
    "other_assets": ("name", "kind", "value", "issuer?", "step?", "solvency_ratio?"),
    "bonds": ("name", "value", "step", "kind?", "issuer?"),
}

_UNCHARGED = ("exempt", "diversified")
# Weighted steps that are whole numbers may be computed a little above them.
_NOISE = 1e-9
_MOST_SHOWN = 20


def name_charges(exposures: DataFrame, base: Money, factors: Factors) -> DataFrame:
    """Each single name's `value`, `step` and `charge`, from the columns `issuer`, `kind`, `value` and `quality`.

    Covered bonds, buildings and other sovereigns are each a name apart from their issuer's other exposures.
    """
    import numpy as np

    rows = exposures[~exposures["kind"].isin(_UNCHARGED) & (exposures["value"] > 0)]
    covered = (rows["kind"] == "covered") & (rows["quality"] <= factors["covered"]["worst_step"])
    apart = rows["kind"].where(covered | rows["kind"].isin(["property", "sovereign"]), "ordinary")
    rows = rows.assign(kind=apart, key=rows["issuer"].astype(str).str.strip().str.casefold())
    rows = rows.assign(weighted=rows["value"] * rows["quality"])
    names = rows.groupby(["key", "kind"], as_index=False).agg(
        issuer=("issuer", "first"), value=("value", "sum"), weighted=("weighted", "sum")
    )
    step = np.ceil(names["weighted"] / names["value"] - _NOISE).to_numpy(int)
    threshold, factor = (np.array(factors["ordinary"][key], dtype=float)[step] for key in ("threshold", "factor"))
    for kind in ("covered", "property", "sovereign"):
        for key, figures in (("threshold", threshold), ("factor", factor)):
            if (own := factors[kind].get(key)) is not None:
                at = (names["kind"] == kind).to_numpy()
                figures[at] = np.array(own)[step[at]] if isinstance(own, list) else own
    return names.assign(step=step, charge=factor * np.maximum(names["value"] - threshold * base, 0))


def _quality(table: DataFrame, factors: Factors) -> Any:
    """The step as a number. An unrated insurer's goes by its solvency ratio, and a building has no need of one."""
    import numpy as np

    quality = table["step"].map(factors["steps"]).astype(float).fillna(factors["steps"]["unrated"])
    if "solvency_ratio" not in table:
        return quality
    points = factors["solvency_ratios"]
    by_ratio = np.interp(table["solvency_ratio"], [it["ratio"] for it in points], [it["step"] for it in points])
    rated = table["step"].notna() & (table["step"] != "unrated")
    return quality.where(rated | table["solvency_ratio"].isna(), by_ratio)


@calculator(columns=COLUMNS)
def by_name(
    concentration_base: Money,
    other_assets: DataFrame | None = None,
    bonds: DataFrame | None = None,
    *,
    factors: Factors,
) -> Calculation:
    """The excess of each single name over its threshold, times its factor, joined without correlation."""
    import pandas as pd

    tables = [table for table in (bonds, other_assets) if table is not None]
    if not tables:
        raise NoResult("Neither the bonds nor the other assets are listed.")
    listed = pd.concat(
        table.assign(issuer=table["issuer"].astype(object).fillna(table["name"]), quality=_quality(table, factors))[
            ["issuer", "kind", "value", "quality"]
        ].astype({"kind": object})
        for table in tables
    ).reset_index(drop=True)
    total, reservations = float(listed["value"].sum()), []
    if not agrees(total, concentration_base):
        if total > concentration_base:
            cause = f"The assets that are listed are worth {total:,.0f}, which is more than the base that holds them."
            raise BadInput("concentration_base", cause, "Correct the base, or leave out what is not part of it.")
        reservations.append(f"The assets that are listed are worth {total:,.0f}, of {concentration_base:,.0f} in all.")
    if bonds is not None and (blank := int((bonds["issuer"].isna() & (bonds["kind"] != "exempt")).sum())):
        reservations.append(f"The issuer is blank for {blank:,} of the bonds, so each of them counts as its own name.")
    names = name_charges(listed, concentration_base, factors)
    charged = names[names["charge"] > 0].nlargest(_MOST_SHOWN, "charge")
    return Calculation(
        math.sqrt(float((names["charge"] ** 2).sum())),
        [Step("Names above their threshold", int((names["charge"] > 0).sum()), "count")],
        Schedule(
            [("Single name", "text"), ("Exposure", "money"), ("Step", "count"), ("Charge", "money")],
            list(zip(*(charged[column] for column in ("issuer", "value", "step", "charge")), strict=True)),
        ),
        reservations=reservations,
    )
