"""From charges by risk and year to future SCRs, and the cost of holding them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Calculator,
    Money,
    NoResult,
    Rate,
    Schedule,
    Step,
    Unit,
    calculator,
)
from proportia.calculators.common.checks import consecutive
from proportia.calculators.common.correlation import aggregate, aggregate_alike, matrix
from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from pandas import DataFrame

Charges = dict[str, list[Money]]

LIFE_RISKS = {
    "mortality": "Mortality",
    "longevity": "Longevity",
    "disability": "Disability",
    "lapse": "Lapse",
    "expense": "Expense",
    "revision": "Revision",
    "life_catastrophe": "Life catastrophe",
    "retrenchment": "Retrenchment",
}
NON_LIFE_RISKS = {"premium_reserve": "Premium and reserve", "non_life_catastrophe": "Catastrophe"}
MODULES = {
    "life": "Life",
    "non_life": "Non-life",
    "health": "Health",
    "default": "Reinsurer default",
    "market": "Market",
}
LABELS = LIFE_RISKS | NON_LIFE_RISKS | MODULES | {"operational": "Operational"}
PAIRS = ("first", "second", "correlation")
CORRELATION_COLUMNS = {"life_risk_correlations": PAIRS, "margin_module_correlations": PAIRS}


@dataclass(frozen=True)
class Correlations:
    """The correlations within life, within non-life and between the modules. One may be None if it joins nothing."""

    life: DataFrame | None
    catastrophe: float | None
    modules: DataFrame | None


class RunOff:
    """A table with one row for each year from 0, read by column in the order of the years."""

    def __init__(self, table: DataFrame, argument: str) -> None:
        consecutive(table, "year", argument)
        self.table, self.argument = table.sort_values("year"), argument
        if not len(table) or table["year"].min() != 0:
            cause = "The run-off does not start at year 0."
            raise BadInput(argument, cause, "Number the years from 0, the valuation date.", 0 if len(table) else None)

    def __len__(self) -> int:
        return len(self.table)

    def cells(self, column: str) -> list[float | None]:
        values = self.table[column] if column in self.table else [math.nan] * len(self)
        return [None if math.isnan(value) else float(value) for value in values]

    def filled(self, column: str) -> list[float]:
        cells = self.cells(column)
        if None in cells:
            year = cells.index(None)
            cause = f"The column {column} is blank in year {year}."
            fix = "Give a figure for every year, with 0 where there is nothing."
            raise BadInput(self.argument, cause, fix, int(self.table.index[year]))
        return [cell for cell in cells if cell is not None]

    def optional(self, column: str) -> list[float] | None:
        """None where the whole column is blank. A blank among figures is never taken for zero."""
        return self.filled(column) if any(cell is not None for cell in self.cells(column)) else None


def combined(charges: Mapping[str, Sequence[Money]], pairs: DataFrame | None, argument: str) -> list[Money]:
    """Each year's charges, joined by their correlations."""
    borne = {name: values for name, values in charges.items() if any(values)}
    if len(borne) < 2:
        return [math.fsum(year) for year in zip(*charges.values(), strict=True)]
    if pairs is None:
        names = ", ".join(LABELS[name].lower() for name in borne)
        raise NoResult(f"These risks can't be combined without their correlations ({argument}): {names}.")
    listed = list(dict.fromkeys([*borne, *pairs["first"], *pairs["second"]]))
    correlations = matrix(pairs, listed, argument)
    unborne = [0.0] * (len(listed) - len(borne))
    return [aggregate([*year, *unborne], correlations) for year in zip(*borne.values(), strict=True)]


def _non_life(charges: Charges, correlation: float | None) -> list[Money]:
    if sum(any(values) for values in charges.values()) < 2:
        return [math.fsum(year) for year in zip(*charges.values(), strict=True)]
    if correlation is None:
        raise NoResult(
            "Catastrophe risk can't be combined with premium and reserve risk without their correlation "
            "(catastrophe_correlation)."
        )
    return [aggregate_alike(year, correlation) for year in zip(*charges.values(), strict=True)]


def from_yearly_scrs(
    columns: Mapping[str, Sequence[str]], weighted: bool = False, outputs: Sequence[str] = ()
) -> Callable[[Calculator], Calculator]:
    """Declares a calculator whose schedule works out each year's SCR."""
    return calculator(
        f"RM = CoC * sum({'w[t] * ' * weighted}SCR[t] * v[t] for t in rows(SCR))",
        symbols={"CoC": "cost_of_capital"},
        worked={"SCR": "SCR", "v": "Discount factor"} | ({"w": "Time factor"} if weighted else {}),
        columns=columns,
        outputs=outputs,
    )


def cost_of_charges(
    cost_of_capital: Rate,
    charges: Charges,
    correlations: Correlations,
    spot_rates: Sequence[Rate],
    steps: Sequence[Step] = (),
    flags: Sequence[str] = (),
    scale: float = 1.0,
    weights: Sequence[float] | None = None,
) -> Calculation:
    """Sub-modules join into modules and those into the basic SCR. Operational risk is added, and the sum scaled.

    `weights` are a factor for each year, where the rulebook lets later years count for less.
    """
    charges = dict(charges)
    if life := {name: charges[name] for name in LIFE_RISKS if name in charges}:
        charges["life"] = combined(life, correlations.life, "life_risk_correlations")
    if non_life := {name: charges[name] for name in NON_LIFE_RISKS if name in charges}:
        charges["non_life"] = _non_life(non_life, correlations.catastrophe)
    nothing = [0.0] * max(map(len, charges.values()))
    modules = {name: charges.get(name, nothing) for name in MODULES}
    basic = combined(modules, correlations.modules, "margin_module_correlations")
    scrs = [scale * (a + b) for a, b in zip(basic, charges.get("operational", nothing), strict=True)]
    factors = discount_factors(spot_rates, len(scrs))[1:]
    multipliers = [factors, weights] if weights else [factors]
    discounted = [math.prod(year) for year in zip(scrs, *multipliers, strict=True)]
    capital = math.fsum(discounted)
    # A module with a single sub-module equals it, so the schedule shows only the sub-module.
    repeats = {"life": len(life) == 1, "non_life": len(non_life) == 1}
    shown = [name for name in LABELS if any(charges.get(name, ())) and not repeats.get(name)]
    columns: list[tuple[str, Unit]] = [("Year", "count")]
    columns += [(LABELS[name], "money") for name in shown]
    columns += [("SCR", "money"), ("Discount factor", "number")]
    columns += [("Time factor", "number")] if weights else []
    columns += [("Discounted SCR", "money")]
    rows = list(zip(range(len(scrs)), *(charges[n] for n in shown), scrs, *multipliers, discounted, strict=True))
    return Calculation(
        cost_of_capital * capital,
        [*steps, Step("SCR today", scrs[0], output="segment_scr"), Step("Discounted capital over all years", capital)],
        Schedule(columns, rows),
        flags,
    )
