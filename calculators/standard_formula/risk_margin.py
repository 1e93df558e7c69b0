"""The risk margin in full: the reference undertaking's SCR, worked anew at each date (Art 37 to 39)."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from proportia.calculators.calculation import Calculation, Lacking, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.arguments import built_by
from proportia.calculators.common.curves import discount_factors, time_factors
from proportia.calculators.life.model_points import Stresses
from proportia.calculators.risk_margin.allocation import as_shares
from proportia.calculators.risk_margin.exposures import SEGMENT_COLUMNS, Exposure, Key, exposures, not_begun
from proportia.calculators.risk_margin.reference import CHARGES, filed
from proportia.calculators.risk_margin.run_off import added
from proportia.calculators.standard_formula.aggregation import Tree, build_tree
from proportia.calculators.standard_formula.default import reinsurance_loss, type_1_charge
from proportia.calculators.standard_formula.operational import Volumes, operational_charge
from proportia.calculators.standard_formula.premium_reserve import (
    VOLUME_COLUMNS,
    Factors,
    Segment,
    premium_reserve_charge,
    segments_of,
)

if TYPE_CHECKING:
    from pandas import DataFrame

Position = Mapping[Key, Money]

# Filed charges that no cash flow shows: the business that bears each, whether that is health, and its driver.
_CARRIED = {
    "non_life_catastrophe": ("non_life", False, "cover"),
    "non_life_lapse": ("non_life", False, "cover"),
    "health_catastrophe": (None, True, "cover"),
    "health_nslt_lapse": ("non_life", True, "cover"),
    "revision": ("life", False, "net"),
    "health_revision": ("life", True, "net"),
    "default_type_2": (None, None, "cover"),
    "market": (None, None, "net"),
}
_CATASTROPHES = {"non_life_catastrophe": "non_life", "health_catastrophe": "health"}
# The share by which a segment is enlarged, to find how much of the SCR moves with it.
_NUDGE = 1e-6


@dataclass(frozen=True)
class Law:
    cost_of_capital: Rate
    non_life_factors: Factors
    health_factors: Factors
    cover_presumed: bool
    default_factors: Factors
    operational_factors: Factors
    yearly_factor: float
    factor_floor: float


@dataclass(frozen=True)
class Portfolio:
    """The segments that one reference undertaking takes over. `own_terms` are the firm's, for today's SCR."""

    exposures: Sequence[Exposure]
    tree: Tree
    law: Law
    own_terms: Mapping[str, Segment]

    def positions(self, years: int) -> list[Position]:
        dates: list[dict[Key, Money]] = [defaultdict(float) for _ in range(years)]
        for exposure in self.exposures:
            for key, amounts in exposure.series.items():
                for position, amount in zip(dates, amounts, strict=False):
                    position[key] += amount
        return list(dates)

    def scr(self, position: Position) -> tuple[Money, Money]:
        """The Basic SCR and operational risk, which has no term for growth."""
        law = self.law
        of: dict[str, dict[str, Money]] = defaultdict(lambda: defaultdict(float))
        for (kind, name), amount in position.items():
            of[kind][name] = amount
        charges = {name: max(amount, 0.0) for name, amount in of["charge"].items()}
        for leaf, factors in (
            ("premium_reserve", law.non_life_factors),
            ("health_premium_reserve", law.health_factors),
        ):
            names = [name for name in factors["segments"] if name in of["premium"] or name in of["reserve"]]
            terms = {name: self.own_terms.get(name, Segment(0, 0, law.cover_presumed)) for name in names}
            volumes = {it: terms[it]._replace(premium=of["premium"][it], reserve=of["reserve"][it]) for it in names}
            charges[leaf] = premium_reserve_charge(volumes, factors)
        chances = self._default_probabilities
        losses = [reinsurance_loss(of["recoverable"][it], of["relief"][it], law.default_factors) for it in chances]
        charges["default_type_1"] = type_1_charge(losses, list(chances.values()), law.default_factors) if losses else 0
        basic = self.tree.total({"market": 0.0} | charges)
        sides = {it: Volumes(of["earned"][it], of["earned"][it], of["provisions"][it]) for it in ("life", "non_life")}
        return basic, operational_charge(basic, sides, law.operational_factors)

    @functools.cached_property
    def _default_probabilities(self) -> dict[str, Rate]:
        """A reinsurer that has two in different segments takes the higher."""
        chances: dict[str, Rate] = {}
        for exposure in self.exposures:
            chances |= {name: max(it, chances.get(name, 0)) for name, it in exposure.default_probabilities.items()}
        return chances

    def contributions(self, weights: Sequence[float]) -> Iterator[tuple[str, Money]]:
        """Each segment's marginal part in each year's SCR, weighted and added. The parts add up to the whole."""
        positions = self.positions(len(weights))
        scrs = [sum(self.scr(position)) for position in positions]
        for exposure in self.exposures:
            part = 0.0
            for year, position in enumerate(positions):
                own = {key: amounts[year] for key, amounts in exposure.series.items() if year < len(amounts)}
                if own:
                    nudged = {**position, **{key: position[key] + _NUDGE * amount for key, amount in own.items()}}
                    part += weights[year] * (sum(self.scr(nudged)) - scrs[year]) / _NUDGE
            yield exposure.segment, part


@dataclass(frozen=True)
class RunOff:
    """`weights` turn each year's SCR into its part of the margin, before the cost of capital."""

    portfolios: Sequence[Portfolio]
    weights: Sequence[float]
    cost_of_capital: Rate
    reservations: Sequence[str]


@built_by(tree=build_tree, law=Law, stresses=Stresses)
def run_off(
    tree: Tree,
    law: Law,
    stresses: Stresses,
    segments: DataFrame,
    spot_rates: Sequence[Rate],
    scr_charges: DataFrame | None = None,
    segment_volumes: DataFrame | None = None,
    reference_market_charge: Money = 0.0,
    life_and_non_life_apart: bool | None = None,
    provisions_materiality: Money | None = None,
) -> RunOff:
    found = exposures(segments, spot_rates, stresses, list(law.health_factors["segments"]), provisions_materiality)
    reservations = [f"{each.segment}: {doubt}" for each in found for doubt in each.reservations]
    reservations += _carry(found, tree, scr_charges, reference_market_charge)
    both = len({each.business for each in found if not each.health}) == 2
    apart = both if life_and_non_life_apart is None else life_and_non_life_apart
    groups = [[each for each in found if each.business == it] for it in ("life", "non_life")] if apart else [found]
    years = max((len(amounts) for each in found for amounts in each.series.values()), default=0)
    if not years:
        raise NoResult("The segments have no cash flows, so there is nothing to project.")
    factors = zip(
        discount_factors(spot_rates, years)[1:], time_factors(law.yearly_factor, law.factor_floor, years), strict=True
    )
    terms = {} if segment_volumes is None else segments_of(segment_volumes, law.cover_presumed)
    portfolios = [Portfolio(group, tree, law, terms) for group in groups]
    return RunOff(portfolios, [math.prod(each) for each in factors], law.cost_of_capital, reservations)


def _carry(found: Iterable[Exposure], tree: Tree, scr_charges: DataFrame | None, market: Money) -> list[str]:
    """Shares each such charge among the segments that bear it, by their volumes today. Gives the reservations."""
    filing = None if scr_charges is None else filed(tree, scr_charges)
    charges = (filing.charges if filing else {}) | {"market": market}
    reservations = []
    for risk, (business, health, driver) in _CARRIED.items():
        bearers = [it for it in found if business in (None, it.business) and health in (None, it.health)]
        volumes = [[abs(amount) for amount in getattr(each, driver)] for each in bearers]
        today = math.fsum(each[0] for each in volumes if each)
        if today and risk in _CATASTROPHES and risk not in charges:
            if filing is None:
                raise Lacking("scr_charges")
            if _CATASTROPHES[risk] in filing.closed or _CATASTROPHES[risk] not in charges:
                reservations.append(f"The filed charges have no row {risk}, so the projection lacks that risk.")
        for exposure, amounts in zip(bearers, volumes, strict=True):
            exposure.add("charge", risk, [charges.get(risk, 0.0) * amount / today for amount in amounts if today])
    if filing and filing.rows.get("adjustment_tp"):
        reservations.append("The provisions absorb losses, which the projection does not model.")
    return reservations


_COLUMNS = {"segments": SEGMENT_COLUMNS, "scr_charges": CHARGES, "segment_volumes": VOLUME_COLUMNS}


@calculator(columns={"segments": SEGMENT_COLUMNS})
def segments_to_add(segments: DataFrame) -> Calculation:
    """Names the data with which `in_full` could run, where some segment gives none."""
    if absent := not_begun(segments):
        raise Lacking(*absent)
    return Calculation(None)


@functools.wraps(run_off)
def _if_all_begun(**facts: Any) -> RunOff | None:
    return None if not_begun(facts["segments"]) else run_off(**facts)


@calculator(columns=_COLUMNS)
@built_by(run=_if_all_begun)
def in_full(run: RunOff | None) -> Calculation:
    """The cost of holding each future SCR, with every sub-module worked on what is left at that date.

    A firm may project some segments and not others. Once it has begun on all, whatever is missing is asked for.
    """
    if run is None:
        return Calculation(None)
    each = [[portfolio.scr(it) for it in portfolio.positions(len(run.weights))] for portfolio in run.portfolios]
    basic, operational = (added([it[part] for it in scrs] for scrs in each) for part in (0, 1))
    scrs = added([basic, operational])
    held = [scr * weight for scr, weight in zip(scrs, run.weights, strict=True)]
    steps = [
        Step("Reference undertakings", len(run.portfolios), "count"),
        Step("SCR today", scrs[0], output="reference_scr"),
        Step("Discounted capital over all years", math.fsum(held)),
    ]
    schedule = Schedule(
        [
            ("Year", "count"),
            ("Basic SCR", "money"),
            ("Operational risk", "money"),
            ("SCR", "money"),
            ("Discount and time factor", "number"),
            ("Discounted SCR", "money"),
        ],
        list(zip(range(len(scrs)), basic, operational, scrs, run.weights, held, strict=True)),
    )
    margin = run.cost_of_capital * math.fsum(held)
    return Calculation(margin, steps, schedule, data={"scrs": scrs}, reservations=run.reservations)


@functools.wraps(run_off)
def _if_complete(**facts: Any) -> RunOff | None:
    try:
        return run_off(**facts)
    except NoResult:
        return None


@calculator(columns=_COLUMNS, outputs=("risk_margin_shares",))
@built_by(run=_if_complete)
def shares(run: RunOff | None) -> Calculation:
    """Each segment's contribution to the future SCRs (Art 37(3)). Without the data, a simpler key takes over."""
    if run is None:
        return Calculation(None)
    return as_shares(dict(part for portfolio in run.portfolios for part in portfolio.contributions(run.weights)))
