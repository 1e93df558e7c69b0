"""The one scenario of simultaneous shocks whose loss, on a linear view, is the basic SCR."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Money,
    NoResult,
    Schedule,
    Step,
    Unit,
    Value,
    calculator,
)
from proportia.calculators.common.correlation import aggregate, matrix

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from pandas import DataFrame

_RISKS, _PAIRS = "scenario_risks", "scenario_correlations"


class _Tree:
    """The risks by row, each with its sub-risks and their correlations. None stands for the basic SCR."""

    def __init__(self, risks: DataFrame, pairs: DataFrame) -> None:
        self.risks, self.names = risks, list(risks["name"])
        self.parts: dict[int | None, list[int]] = {}
        self.parent: dict[str, int | None] = {}
        for row, (name, parent) in enumerate(zip(self.names, risks["part_of"], strict=True)):
            if isinstance(parent, str) and parent not in self.names:
                cause = f"{name} is a part of {parent}, which has no row."
                raise BadInput(_RISKS, cause, "Add that row, or correct the name.", row)
            self.parent[name] = self.names.index(parent) if isinstance(parent, str) else None
            self.parts.setdefault(self.parent[name], []).append(row)
        self.order: list[int] = []  # Each risk stands before its sub-risks.
        waiting = self.parts.get(None, [])[::-1]
        while waiting:
            self.order.append(waiting.pop())
            waiting += self.parts.get(self.order[-1], [])[::-1]
        if lost := set(range(len(self.names))) - set(self.order):
            cause = f"{self.names[min(lost)]} is among risks that are parts of each other, in a circle."
            raise BadInput(_RISKS, cause, "Leave the column part_of blank for a main risk.", min(lost))
        self.matrices = self._matrices(pairs)

    def _matrices(self, pairs: DataFrame) -> dict[int | None, NDArray[np.float64]]:
        rows: dict[int | None, list[int]] = {parent: [] for parent in self.parts}
        for row, (first, second) in enumerate(zip(pairs["first"], pairs["second"], strict=True)):
            for name in (first, second):
                if name not in self.parent:
                    raise BadInput(_PAIRS, f"{name} is not among the risks.", "Correct the name.", row)
            if self.parent[first] != self.parent[second]:
                cause = f"{first} and {second} are not parts of the same risk, so they have no correlation."
                raise BadInput(_PAIRS, cause, "Remove the row.", row)
            rows[self.parent[first]].append(row)
        built = {}
        for parent, parts in self.parts.items():
            try:
                built[parent] = matrix(pairs.iloc[rows[parent]], [self.names[part] for part in parts], _PAIRS)
            except BadInput as fault:
                place = None if fault.row is None else rows[parent][fault.row]
                raise BadInput(_PAIRS, fault.cause, fault.fix, place) from None
        return built

    def weigh(self, column: str, what: str) -> tuple[dict[int | None, Money], dict[int | None, float]]:
        """Each risk's amount, added up the tree, and its share of its shock, multiplied down the tree."""
        amounts: dict[int | None, Money] = {}
        for row, amount in enumerate(self.risks[column]):
            if row in self.parts and not math.isnan(amount):
                cause = f"{self.names[row]} has sub-risks, and its {what} is calculated from theirs."
                raise BadInput(_RISKS, cause, f"Leave its {what} blank.", row)
            if row not in self.parts and math.isnan(amount):
                cause = f"{self.names[row]} has no sub-risks and no {what}."
                raise BadInput(_RISKS, cause, f"Give its {what}, with 0 if it has none.", row)
            amounts[row] = amount
        parents = [None, *(row for row in self.order if row in self.parts)]
        for parent in reversed(parents):
            amounts[parent] = aggregate((amounts[part] for part in self.parts[parent]), self.matrices[parent])
        if not round(amounts[None], 2):
            raise NoResult(f"The {what}s combine to zero, so they point to no scenario.")
        shares: dict[int | None, float] = {None: 1.0}
        for parent in parents:
            pulls = self.matrices[parent] @ [amounts[part] for part in self.parts[parent]]
            for part, pull in zip(self.parts[parent], pulls, strict=True):
                shares[part] = shares[parent] * float(pull) / amounts[parent] if amounts[parent] else 0.0
        return amounts, shares


@calculator(
    columns={
        _RISKS: ("name", "part_of?", "charge?", "shock?", "own_weight?"),
        _PAIRS: ("first", "second", "correlation"),
    },
    outputs=("own_weights",),
)
def adjustment(
    scenario_risks: DataFrame,
    scenario_correlations: DataFrame,
    scenario_operational_charge: Money,
    scenario_net_loss: Money | None = None,
    lower_boundary_net_loss: Money | None = None,
    own_scenario_net_loss: Money | None = None,
) -> Calculation:
    """Loss absorption by provisions and deferred taxes, from a single scenario (QIS4 TS.VIII.C.8).

    The scenario is worked out without a net loss too, since the undertaking needs it to calculate one.
    """
    tree = _Tree(scenario_risks, scenario_correlations)
    charges, shares = tree.weigh("charge", "charge")
    own = tree.weigh("own_weight", "own weight")[1] if scenario_risks["own_weight"].notna().any() else None
    if own is None and own_scenario_net_loss is not None:
        cause = "There is a net loss under own weights, but no risk has an own weight."
        raise BadInput("own_scenario_net_loss", cause, "Give the weights, or remove this loss.")
    gross = charges[None] + scenario_operational_charge
    steps = [
        Step("Basic SCR", charges[None], output="bscr"),
        Step("Basic SCR plus the operational charge", gross),
        Step("Own weights are used beside the default ones", own is not None, "yes_no", "own_weights"),
    ]
    flags = []
    for label, loss, output in (
        ("Adjustment", scenario_net_loss, "adjustment"),
        ("Adjustment at the lower boundary", lower_boundary_net_loss, "lower_boundary_adjustment"),
        ("Adjustment under own weights", own_scenario_net_loss, "own_adjustment"),
    ):
        if loss is not None:
            steps.append(Step(f"{label}: that sum less the net loss", gross - loss, output=output))
            if round(gross - loss, 2) < 0:
                flags.append(f"{label}: it is negative, as the net loss exceeds the charges. It raises the SCR.")
    lower, net = lower_boundary_net_loss, scenario_net_loss
    if lower is not None and net is not None and lower > net:
        flags.append("The net loss is larger at the lower boundary, where benefits are cut the most. Check both.")
    if turned := [tree.names[row] for row in tree.order if min(shares[row], (own or shares)[row]) < 0]:
        flags.append(f"Negative correlations reverse the shock to {', '.join(turned)}. Check its direction.")
    result = None if scenario_net_loss is None else gross - scenario_net_loss
    return Calculation(result, steps, _schedule(tree, charges, shares, own), flags)


def _schedule(
    tree: _Tree, charges: dict[int | None, Money], shares: dict[int | None, float], own: dict[int | None, float] | None
) -> Schedule:
    shocks = [None if math.isnan(shock) else float(shock) for shock in tree.risks["shock"]]
    columns: list[tuple[str, Unit]] = [("Risk", "text"), ("Charge", "money")]
    rows: dict[int, list[Value]] = {row: [tree.names[row], charges[row]] for row in tree.order}
    for suffix, weights in (("", shares), (", own weights", own)):
        if weights is not None:
            columns += [(f"Share of its shock{suffix}", "rate"), (f"Shock in the scenario{suffix}", "rate")]
            for row, cells in rows.items():
                shock = shocks[row]
                cells += [weights[row], None if shock is None else shock * weights[row]]
    return Schedule(columns, list(rows.values()))
