"""The inputs of Articles 107 to 112b, read off the tables of counterparties and treaties."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, NoResult, Schedule, Step, calculator
from proportia.calculators.common.arguments import built_by
from proportia.calculators.standard_formula.counterparties import COLUMNS, Module, key_of, read_module

if TYPE_CHECKING:
    from pandas import DataFrame

_on_module = built_by(module=read_module)


@calculator(columns=COLUMNS, outputs=("deviation", "total_loss"))
@_on_module
def losses(module: Module) -> Calculation:
    """The standard deviation and the total of the losses on type 1 exposures (Art 192, 199 and 201)."""
    sigma, total = module.moments()
    steps = [
        Step("Standard deviation of the loss", sigma, output="deviation"),
        Step("Total loss given default", total, output="total_loss"),
        Step("Charge on the type 2 exposures that are listed", module.type_2),
    ]
    rows = [(each.name, each.pd, each.loss(module.factors)) for each in module.exposures.values()]
    columns = Schedule([("Counterparty", "text"), ("Probability of default", "rate"), ("Loss", "money")], rows)
    return Calculation(module.charge(), steps, columns)


@calculator(columns={"counterparties": ("name", "kind", "value")})
def all_recoverables(counterparties: DataFrame) -> Calculation:
    """The sum over the rows for reinsurance."""
    return Calculation(math.fsum(counterparties["value"][counterparties["kind"] == "reinsurance"]))


@calculator(columns=COLUMNS, outputs=("net", "gross"))
@_on_module
def underwriting(module: Module, treaty_volumes: DataFrame, gross_catastrophe_charge: Money) -> Calculation:
    """The non-life module with all treaties, and with none."""
    reinsurers = {key: each.name for key, each in module.exposures.items() if each.kind == "reinsurance"}
    treaties = module.underwriting.treaties if module.underwriting else {}
    if (absent := [name for key, name in reinsurers.items() if key not in treaties]) or not module.underwriting:
        raise NoResult(f"The treaties' volumes have no row for: {', '.join(absent)}.")
    gross = module.underwriting.without(reinsurers, gross_catastrophe_charge)
    steps = [
        Step("Non-life module", module.underwriting.without([]), output="net"),
        Step("The same without any treaty", gross, output="gross"),
    ]
    return Calculation(None, steps)


@calculator(columns=COLUMNS, outputs=("recoverables", "effect", "collateral", "factor"))
@_on_module
def of_reinsurer(module: Module, counterparty: str) -> Calculation:
    """One reinsurer's row. Without collateral, its factor changes nothing."""
    row = module.find(counterparty)
    factor = row.collateral_factor if row.collateral else row.collateral_factor or 1.0
    return Calculation(
        None,
        [
            Step("Recoverables", row.value, output="recoverables"),
            Step("Risk-mitigating effect", row.effect, output="effect", lacks=["counterparties.mitigating_effect"]),
            Step("Collateral", row.collateral, output="collateral"),
            Step("Its factor", factor, "rate", "factor", lacks=["counterparties.collateral_factor"]),
        ],
    )


@calculator(columns=COLUMNS, outputs=("catastrophe", "premium_volume", "deviation"))
@_on_module
def of_treaty(module: Module, treaty_volumes: DataFrame, counterparty: str | None = None) -> Calculation:
    """What a treaty for one segment takes from it."""
    name, underwriting = module.find(counterparty).name, module.underwriting
    rows = underwriting.treaties.get(key_of(name), ()) if underwriting else ()
    if not underwriting or len(rows) != 1:
        raise NoResult(f"The treaties' volumes have {len(rows)} segments for {name}, and the formula is for one.")
    deviation = underwriting.segment(rows[0]["segment"]).premium_sigma(rows[0]["segment"], underwriting.factors)
    steps = [
        Step("Catastrophe charge that it saves", rows[0]["catastrophe"], output="catastrophe"),
        Step("Premium volume that it removes", rows[0]["premium_volume"], output="premium_volume"),
        Step("Standard deviation for premium risk", deviation, "rate", "deviation"),
    ]
    return Calculation(None, steps)


@calculator(columns=COLUMNS, outputs=("names",))
@_on_module
def group(module: Module) -> Calculation:
    """The single names of the one group in the table, each with its probability of default."""
    members = [each for each in module.exposures.values() if each.group]
    if (count := len({each.group for each in members})) != 1:
        raise NoResult(f"The counterparties have {count} groups. List the names of this one on its method.")
    labels = {key_of(each.name): each.name for each in members}
    names = [{"name": labels.get(key, key), "pd": pd} for key, (_, pd) in module.names(members).items()]
    return Calculation(None, data={"names": names})
