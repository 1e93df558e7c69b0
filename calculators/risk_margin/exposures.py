"""What each segment leaves the reference undertaking to bear, at each date of its run-off.

An exposure is a set of series that add up over segments. A key names the kind and the thing: `("charge", "mortality")`,
`("reserve", "property")`, `("recoverable", "Example Re")`, `("provisions", "life")`.
"""

from __future__ import annotations

import inspect
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import BadInput, Lacking, Money, Rate
from proportia.calculators.common.reconciliation import parting
from proportia.calculators.life.model_points import Stresses, read_book
from proportia.calculators.life.projection import project
from proportia.calculators.risk_margin.run_off import added, remaining_values

if TYPE_CHECKING:
    from pandas import DataFrame

Key = tuple[str, str]

_OF_BOOK = [name for name in inspect.signature(read_book).parameters if name != "provisions_materiality"]
_NEEDED = {
    "life": ("model_points", "mortality_table"),
    "non_life": ("standard_segment", "net_payments", "bound_premiums", "gross_earned_premiums"),
}
_ALSO_FOR_OTHER_ENDS = ("standard_segment", "net_payments")  # A return gives these, and simpler levels use them.
_OTHERS = (*_NEEDED["non_life"], "ceded_payments", "reinsurers", "reinsurance_relief")
SEGMENT_COLUMNS = ("id", "business", *(f"{name}?" for name in (*_OF_BOOK, *_OTHERS)))

# The leaf of the tree for each stress of the projection: for life obligations, and for health.
_LEAVES = {
    "mortality": ("mortality", "health_mortality"),
    "longevity": ("longevity", "health_longevity"),
    "disability": ("disability", "health_income_protection"),
    "medical": ("disability", "health_medical_expense"),
    "expense": ("expense", "health_expense"),
    "lapse_up": ("lapse_up", "health_lapse_up"),
    "lapse_down": ("lapse_down", "health_lapse_down"),
    "lapse_mass": ("lapse_mass", "health_lapse_mass"),
    "catastrophe": ("life_catastrophe", None),
}


@dataclass
class Exposure:
    """`net` is the net best estimate at each date, and `cover` the volume of the cover given in the year after it."""

    segment: str
    business: str
    health: bool
    net: list[Money]
    cover: list[Money]
    series: dict[Key, list[Money]] = field(default_factory=dict)
    default_probabilities: dict[str, Rate] = field(default_factory=dict)
    reservations: list[str] = field(default_factory=list)

    def add(self, kind: str, name: str, amounts: Sequence[Money]) -> None:
        if any(amounts):
            self.series[kind, name] = added([self.series.get((kind, name), []), amounts])


def not_begun(segments: DataFrame) -> list[str]:
    """What to ask of the segments that give nothing for a projection."""
    return [
        f"segments.{name}@{row['id']}"
        for row in segments.to_dict("records")
        if all(_blank(row[name]) for name in _NEEDED[row["business"]] if name not in _ALSO_FOR_OTHER_ENDS)
        for name in _NEEDED[row["business"]]
        if _blank(row[name])
    ]


def exposures(
    segments: DataFrame,
    spot_rates: Sequence[Rate],
    stresses: Stresses,
    health_segments: Sequence[str],
    materiality: Money | None,
) -> list[Exposure]:
    rows = [{name: cell for name, cell in row.items() if not _blank(cell)} for row in segments.to_dict("records")]
    found, lacking = [], []
    for number, row in enumerate(rows):
        facts: dict[str, Any] = {"spot_rates": spot_rates} | {str(name): cell for name, cell in row.items()}
        try:
            if absent := [name for name in _NEEDED[facts["business"]] if name not in facts]:
                raise Lacking(*absent)
            if facts["business"] == "life":
                found.append(_of_life(facts, stresses, materiality))
            else:
                found.append(_of_non_life(facts, facts["standard_segment"] in health_segments, materiality))
        except Lacking as fault:
            lacking += [f"segments.{name}@{facts['id']}" for name in fault.arguments]
        except BadInput as fault:
            place = fault.argument if fault.row is None else f"{fault.argument}, row {fault.row + 1}"
            raise BadInput("segments", f"{place}: {fault.cause}", fault.fix, number) from None
    if lacking:
        raise Lacking(*lacking)
    return found


def _blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, float) and math.isnan(cell))


def _of_life(facts: Mapping[str, Any], stresses: Stresses, materiality: Money | None) -> Exposure:
    """Each stress strikes the survivors at that date. Operational risk takes the coming year's premium."""
    book = read_book(**{name: facts[name] for name in _OF_BOOK if name in facts}, provisions_materiality=materiality)
    may_be_health = book.points["medical_payment"].any() or book.points["disability_benefit"].any()
    if may_be_health and "health_obligations" not in facts:
        raise Lacking("health_obligations")
    run = project(book, stresses)
    net = run.by_year("best_estimate")
    cover = added(run.by_year(name) for name in ("premiums", "medical_payments", "annuities"))
    found = Exposure(facts["id"], "life", book.health, net, cover, reservations=book.reservations(net[0]))
    for risk, leaves in _LEAVES.items():
        if leaf := leaves[book.health]:
            found.add("charge", leaf, run.by_year(risk))
    found.add("earned", "life", run.by_year("premiums"))
    found.add("provisions", "life", added([net, _ceded(found, facts)]))
    return found


def _of_non_life(facts: Mapping[str, Any], health: bool, materiality: Money | None) -> Exposure:
    """The premium volume is what is still to be earned, and the reserve volume what is still to be paid."""
    net, bound = remaining_values(facts["net_payments"], facts["spot_rates"]), list(facts["bound_premiums"])
    found = Exposure(facts["id"], "non_life", health, net, bound)
    gross = added([net, _ceded(found, facts)])
    found.add("premium", facts["standard_segment"], _premium_volumes(bound, facts["spot_rates"]))
    found.add("reserve", facts["standard_segment"], net)
    found.add("earned", "non_life", facts["gross_earned_premiums"])
    found.add("provisions", "non_life", gross)
    found.reservations = parting("the cash flows", gross[0], facts.get("gross_best_estimate"), materiality)
    return found


def _premium_volumes(bound: Sequence[Money], spot_rates: Sequence[Rate]) -> list[Money]:
    """At each date, the coming year's premium and the present value of the later ones (Art 116(3) and 147(3))."""
    return [
        premium + remaining_values([0.0] * (date + 1) + list(bound[date + 1 :]), spot_rates)[date]
        for date, premium in enumerate(bound)
    ]


def _ceded(exposure: Exposure, facts: Mapping[str, Any]) -> list[Money]:
    """The recoverables at each date, which it shares among the reinsurers as they stand today.

    Without their own cash flows, they run off in step with the net best estimate.
    """
    table = facts.get("reinsurers")
    if table is None:
        if any(facts.get("ceded_payments", ())):
            raise Lacking("reinsurers")
        return []
    if blank := [name for name in ("recoverables", "pd") if table[name].isna().any()]:
        raise Lacking(*(f"reinsurers.{name}" for name in blank))
    today = float(table["recoverables"].sum())
    if "ceded_payments" in facts:
        ceded = remaining_values(facts["ceded_payments"], facts["spot_rates"])
    else:
        ceded = [today * share for share in running_off(exposure.net)]
    relief = [facts.get("reinsurance_relief", 0.0) * share for share in running_off(ceded)]
    for name, amount, chance in zip(table["name"], table["recoverables"], table["pd"], strict=True):
        share = amount / today if today else 1 / len(table)
        exposure.add("recoverable", name, [share * each for each in ceded])
        exposure.add("relief", name, [share * each for each in relief])
        exposure.default_probabilities[name] = float(chance)
    return ceded


def running_off(series: Sequence[float]) -> list[float]:
    """Each figure's size as a share of today's. Where today's is nil, only today counts."""
    return [abs(each / series[0]) for each in series] if series and series[0] else [1.0]
