"""What the simplifications of Articles 107 to 112a do to the charge on type 1 exposures.

None of their figures is a charge. So each is put into the table of counterparties, beside the full figure or its ends.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Step, calculator
from proportia.calculators.common.arguments import built_by
from proportia.calculators.standard_formula.counterparties import COLUMNS, Exposure, Module, key_of, read_module
from proportia.calculators.standard_formula.default import multiple_of
from proportia.calculators.standard_formula.filing import agrees

if TYPE_CHECKING:
    from pandas import DataFrame

# A range is tried at this many even steps, to see whether the multiple of the deviation changes within it.
_STEPS = 100
# Every combination is tried for at most this many reinsurers. For more, they change over one after another.
_MOST_COMBINED = 8

_on_module = built_by(module=read_module)


def _simplified_charge(simplified: Module) -> Step:
    return Step("Type 1 charge with the simplified figure", simplified.charge(), output="charge_simplified")


def _measured(
    result: Money | None, module: Module, simplified: Module, full: Module, doubts: Sequence[str] = ()
) -> Calculation:
    steps = _simplified_charge(simplified), Step("Type 1 charge in full", full.charge(), output="charge_full")
    return Calculation(result, steps, reservations=[*doubts, *module.reservations(simplified)])


def _bounded(
    ends: tuple[Money, Money], module: Module, simplified: Module, tried: Iterable[Module], doubts: Sequence[str] = ()
) -> Calculation:
    """The charge is not monotone, so each multiple that occurs is applied to the least and the greatest deviation."""
    moments = [each.moments() for each in tried]
    multiples = {multiple_of(sigma, total, module.factors) for sigma, total in moments}
    charges = [total if times is None else times * sigma for times in multiples for sigma, total in moments]
    steps = [
        Step("At least", ends[0], output="low"),
        Step("At most", ends[1], output="high"),
        _simplified_charge(simplified),
        Step("Type 1 charge, at least", min(charges), output="charge_low"),
        Step("Type 1 charge, at most", max(charges), output="charge_high"),
    ]
    return Calculation(None, steps, reservations=[*doubts, *module.reservations(simplified)])


def _up_to(high: Money) -> list[Money]:
    return [high * step / _STEPS for step in range(_STEPS + 1)]


def _other_recoverables(row: Exposure, typed: Money | None) -> list[str]:
    if typed is None or agrees(typed, row.value):
        return []
    return [f"The method takes recoverables of {typed:,.0f}, but the row {row.name} has {row.value:,.0f}."]


@calculator(columns=COLUMNS)
@_on_module
def by_rerun(
    module: Module,
    simplified: Money,
    treaty_volumes: DataFrame,
    counterparty: str | None = None,
    counterparty_recoverables: Money | None = None,
) -> Calculation:
    """The non-life module without this treaty, less the module with it (Art 196)."""
    row = module.find(counterparty)
    if module.underwriting is None or key_of(row.name) not in module.underwriting.treaties:
        raise NoResult(f"The treaties' volumes have no row for {row.name}, so the module can't be run without it.")
    effect = module.underwriting.effect(key_of(row.name))
    simple, full = (module.having(replace(row, effect=each)) for each in (simplified, effect))
    return _measured(effect, module, simple, full, _other_recoverables(row, counterparty_recoverables))


@calculator(columns=COLUMNS)
@_on_module
def effect_range(
    module: Module,
    simplified: Money,
    covered_gross_charge: Money,
    counterparty: str | None = None,
    counterparty_recoverables: Money | None = None,
) -> Calculation:
    """A treaty saves no less than nothing, and no more than the whole gross charge of what it covers."""
    row = module.find(counterparty)
    tried = (module.having(replace(row, effect=effect)) for effect in _up_to(covered_gross_charge))
    doubts = _other_recoverables(row, counterparty_recoverables)
    if round(simplified - covered_gross_charge, 2) > 0:
        doubts.append(f"The simplified effect is above the gross charge of {covered_gross_charge:,.0f} that bounds it.")
    return _bounded((0.0, covered_gross_charge), module, module.having(replace(row, effect=simplified)), tried, doubts)


@calculator(columns=COLUMNS)
@_on_module
def pool_effect_range(
    module: Module, simplified: Money, outside_mitigating_effect: Money, counterparty: str
) -> Calculation:
    """One of a pool's reinsurers has none of the effect of them all, or at most the whole."""
    row = module.find(counterparty, "pool")
    tried = (module.having(replace(row, effect=effect)) for effect in _up_to(outside_mitigating_effect))
    return _bounded((0.0, outside_mitigating_effect), module, module.having(replace(row, effect=simplified)), tried)


@calculator(columns=COLUMNS)
@_on_module
def pool_at_worst(module: Module, ceded_to_pool: Money, counterparty: str) -> Calculation:
    """All that is ceded to the pool is owed by this member, at the worst probability of default in the pool."""
    row = module.find(counterparty, "pool")
    worst = max(each.pd for each in module.exposures.values() if each.kind == "pool")
    return _measured(None, module, module, module.having(replace(row, value=max(ceded_to_pool, row.value), pd=worst)))


@calculator(columns=COLUMNS | {"grouped_names": ("name", "pd")})
@_on_module
def by_name(module: Module, grouped_names: DataFrame) -> Calculation:
    """Each name of the group with its own loss and probability of default (Art 199 to 201)."""
    members: dict[str, Exposure] = {}
    for index, name in enumerate(grouped_names["name"]):
        found = {key: it for key, it in module.exposures.items() if key_of(name) in (key, it.single_name)}
        if not found:
            cause = f"{name} is not among the counterparties."
            raise BadInput("grouped_names", cause, "Give the name as it stands in that table.", index)
        members |= found
    # No name of a group in the table starts with a space.
    together, apart = (module.having(*(replace(it, group=group) for it in members.values())) for group in (" ", None))
    return _measured(None, module, together, apart)


def _as_entered(
    row: Exposure, recoverables: Money, effect: Money, collateral: Money, factor: Rate, pledged: bool | None = None
) -> Exposure:
    return replace(
        row, value=recoverables, effect=effect, collateral=collateral, collateral_factor=factor, pledged=pledged
    )


@calculator(columns=COLUMNS)
@_on_module
def loss_in_full(
    module: Module,
    reinsurer_assets_pledged: bool,
    counterparty_recoverables: Money,
    mitigating_effect: Money,
    adjusted_collateral: Money,
    collateral_factor: Rate,
    counterparty: str | None = None,
) -> Calculation:
    """The loss given default by whether most of the reinsurer's assets are pledged (Art 192(2))."""
    row = module.find(counterparty)
    simple = _as_entered(row, counterparty_recoverables, mitigating_effect, adjusted_collateral, collateral_factor)
    full = replace(simple, pledged=reinsurer_assets_pledged)
    doubts = _other_recoverables(row, counterparty_recoverables)
    return _measured(full.loss(module.factors), module, module.having(simple), module.having(full), doubts)


@calculator(columns=COLUMNS)
@_on_module
def loss_range(
    module: Module,
    counterparty_recoverables: Money,
    mitigating_effect: Money,
    adjusted_collateral: Money,
    collateral_factor: Rate,
    counterparty: str | None = None,
) -> Calculation:
    """Both answers to whether the assets are pledged, for this reinsurer and for each other one where it is unknown."""
    row = module.find(counterparty)
    simple = _as_entered(row, counterparty_recoverables, mitigating_effect, adjusted_collateral, collateral_factor)
    simplified = module.having(simple)
    unknown = [it for it in simplified.exposures.values() if it.kind == "reinsurance" and it.pledged is None]
    count = len(unknown)
    answers: Iterable[Sequence[bool]] = product((False, True), repeat=count)
    if count > _MOST_COMBINED:
        answers = ([index < turned for index in range(count)] for turned in range(count + 1))
    tried = (
        simplified.having(*(replace(it, pledged=pledged) for it, pledged in zip(unknown, answer, strict=True)))
        for answer in answers
    )
    low, high = sorted(replace(simple, pledged=pledged).loss(module.factors) for pledged in (False, True))
    return _bounded((low, high), module, simplified, tried, _other_recoverables(row, counterparty_recoverables))


def _recognised(module: Module, value: Money, third_party_requirement_met: bool) -> Money:
    return max(value, 0.0) * (1.0 if third_party_requirement_met else module.factors["without_third_party_requirement"])


@calculator(columns=COLUMNS)
@_on_module
def collateral_in_full(
    module: Module,
    simplified: Money,
    collateral_assets: Money,
    collateral_market_risk: Money,
    third_party_requirement_met: bool,
    counterparty: str | None = None,
) -> Calculation:
    """The value of the assets less what they add to market risk (Art 197)."""
    row = module.find(counterparty)
    value = _recognised(module, collateral_assets - collateral_market_risk, third_party_requirement_met)
    simple, full = (module.having(replace(row, collateral=each)) for each in (simplified, value))
    return _measured(value, module, simple, full)


@calculator(columns=COLUMNS)
@_on_module
def collateral_range(
    module: Module,
    simplified: Money,
    collateral_assets: Money,
    third_party_requirement_met: bool,
    counterparty: str | None = None,
) -> Calculation:
    """The collateral is worth no less than nothing, and no more than with no market risk at all."""
    row = module.find(counterparty)
    high = _recognised(module, collateral_assets, third_party_requirement_met)
    tried = (module.having(replace(row, collateral=value)) for value in _up_to(high))
    return _bounded((0.0, high), module, module.having(replace(row, collateral=simplified)), tried)
