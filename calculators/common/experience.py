"""A benchmark for any method: the same method's miss, the last time that the true figure became known."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Money, NoResult, Step, calculator


@calculator()
def last_comparison(simplified: Money, earlier_simplified: Money, earlier_full: Money) -> Calculation:
    """The earlier gap, scaled by how far the simplified figure has grown since."""
    if earlier_simplified == 0:
        raise NoResult("The method's earlier figure is zero, so its miss can't be scaled to today.")
    growth = abs(simplified / earlier_simplified)
    gap = earlier_full - earlier_simplified
    steps = [Step("Full less simplified, at that time", gap), Step("Growth of the figure since", growth, "number")]
    return Calculation(simplified + gap * growth, steps)
