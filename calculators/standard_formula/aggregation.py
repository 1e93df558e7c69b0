"""The tree of risks: how charges join into modules, and the modules into the Basic SCR."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from proportia.calculators.calculation import Money

ROOT = "basic_scr"
INTEREST = "interest_rate"

Nodes = Mapping[str, Mapping[str, Any]]
Pairs = Sequence[Mapping[str, Any]]
Scenarios = Mapping[str, Mapping[str, float]]

# The correlations between the modules are shared with the risk margin, which has a shorter name for one.
_MODULES = {"default": "counterparty_default"}


@dataclass(frozen=True)
class Tree:
    """Each node has `parts`, and joins them by their `sum`, their `largest` or, by default, their correlations.

    A pair that has no correlation here has one of zero. Those of interest rate risk go by its scenario.
    """

    nodes: Nodes
    pairs: Mapping[frozenset[str], float]
    scenarios: Scenarios

    def parts(self, node: str) -> Sequence[str]:
        return tuple(self.nodes[node]["parts"]) if node in self.nodes else ()

    def below(self, node: str) -> Iterator[str]:
        """The node and all that it holds, each part before its whole."""
        for part in self.parts(node):
            yield from self.below(part)
        yield node

    def takes_largest(self, node: str) -> bool:
        return self.nodes[node].get("join") == "largest"

    def join(self, node: str, charges: Mapping[str, Money], scenario: str | None = None) -> Money:
        """The node's charge from those of its own parts. One that is absent is zero."""
        amounts = {part: charges.get(part, 0.0) for part in self.parts(node)}
        if self.takes_largest(node):
            return max(amounts.values())
        if self.nodes[node].get("join") == "sum":
            return math.fsum(amounts.values())
        by_scenario = self.scenarios[scenario or self.scenario(charges)] if amounts.get(INTEREST) else {}
        pairs = {**self.pairs, **{frozenset((INTEREST, other)): value for other, value in by_scenario.items()}}
        variance = math.fsum(
            amounts[first] * amounts[second] * (1 if first == second else pairs.get(frozenset((first, second)), 0))
            for first in amounts
            for second in amounts
        )
        return math.sqrt(max(variance, 0.0))

    def scenario(self, charges: Mapping[str, Money]) -> str:
        """The interest rate scenario that counts. A tie goes to the one that is listed first."""
        return max(self.parts(INTEREST), key=lambda part: charges.get(part, 0.0))

    def total(self, charges: Mapping[str, Money], node: str = ROOT) -> Money:
        """The node's charge from charges at any depth. One that is given stands for all that it holds."""
        known = dict(charges)
        for name in self.below(node):
            if name not in known and name in self.nodes:
                known[name] = self.join(name, known)
        return known.get(node, 0.0)


def build_tree(
    nodes: Nodes, module_correlations: Pairs, catastrophe_correlation: float, scenarios: Scenarios | None = None
) -> Tree:
    """The tree from the rulebook's parameters. Without `scenarios` it can't join interest rate risk."""
    pairs = {frozenset(("premium_reserve", "non_life_catastrophe")): catastrophe_correlation}
    for row in module_correlations:
        names: tuple[str, str] = row["first"], row["second"]
        pairs[frozenset(_MODULES.get(name, name) for name in names)] = row["correlation"]
    for node in nodes.values():
        for part, row in node.get("correlations", {}).items():
            pairs |= {frozenset((part, other)): value for other, value in zip(node["parts"], row, strict=False)}
    return Tree(nodes, pairs, scenarios or {})
