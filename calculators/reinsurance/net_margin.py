"""The risk margin net of reinsurance, from the gross one."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Money, NoResult, Step, calculator


@calculator(
    "GN = BE_net / BE_gross",
    "RM_net = GN * RM_gross",
    symbols={"BE_net": "net_best_estimate", "BE_gross": "gross_best_estimate", "RM_gross": "gross_risk_margin"},
    gives={"RM_net": "result", "GN": "factor"},
)
def by_best_estimates(gross_risk_margin: Money, net_best_estimate: Money, gross_best_estimate: Money) -> Calculation:
    """The gross margin, scaled as the best estimate is from gross to net (FSI GN 2.2, 8.B.4)."""
    if gross_best_estimate <= 0 or net_best_estimate < 0:
        raise NoResult("A best estimate is not above zero, so their ratio is no factor from gross to net.")
    factor = net_best_estimate / gross_best_estimate
    flags = ["The net best estimate is above the gross one, so the factor raises the margin."] if factor > 1 else []
    return Calculation(
        factor * gross_risk_margin, [Step("Factor from gross to net", factor, "rate", "factor")], flags=flags
    )
