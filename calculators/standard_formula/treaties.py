"""The non-life module run again without a treaty, which gives its risk-mitigating effect (Art 196)."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from proportia.calculators.calculation import Money, NoResult
from proportia.calculators.standard_formula.aggregation import Tree
from proportia.calculators.standard_formula.filing import Filing
from proportia.calculators.standard_formula.premium_reserve import Factors, Segment, premium_reserve_charge

TREATY_COLUMNS = ("counterparty", "segment", "premium_volume", "reserve_volume", "catastrophe")
_MODULE, _CATASTROPHE = "non_life", "non_life_catastrophe"


@dataclass(frozen=True)
class Underwriting:
    """The net volumes and filed charges, and by counterparty the rows of what its treaty takes from them."""

    tree: Tree
    rows: Mapping[str, Money]
    segments: Mapping[str, Segment]
    treaties: Mapping[str, Sequence[Mapping[str, Any]]]
    factors: Factors
    cover_presumed: bool

    @cached_property
    def filed(self) -> Mapping[str, Money]:
        filing = Filing(self.tree, self.rows, root=_MODULE)
        if _MODULE in filing.closed or _CATASTROPHE not in filing.charges:
            raise NoResult(
                "The non-life module can be run again only from its parts. Add premium_reserve, non_life_catastrophe "
                "and non_life_lapse to the filed charges, with 0 for one that is nil."
            )
        return filing.charges

    def segment(self, name: str) -> Segment:
        """One that is ceded whole has no net volumes."""
        return self.segments.get(name, Segment(0.0, 0.0, self.cover_presumed))

    def without(self, counterparties: Iterable[str], catastrophe: Money | None = None) -> Money:
        """The module without their treaties. Covers overlap, so without several the `catastrophe` charge is given."""
        segments, charge = dict(self.segments), self.filed[_CATASTROPHE]
        for row in (row for name in counterparties for row in self.treaties[name]):
            net = segments.get(row["segment"]) or self.segment(row["segment"])
            premium, reserve = net.premium + row["premium_volume"], net.reserve + row["reserve_volume"]
            segments[row["segment"]] = net._replace(premium=premium, reserve=reserve)
            charge += row["catastrophe"]
        parts = {"premium_reserve": premium_reserve_charge(segments, self.factors)}
        parts[_CATASTROPHE] = charge if catastrophe is None else catastrophe
        return self.tree.join(_MODULE, {**self.filed, **parts})

    def effect(self, counterparty: str) -> Money:
        return max(self.without([counterparty]) - self.without([]), 0.0)
