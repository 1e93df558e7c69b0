"""Risk margins in one step, without an SCR for each future year."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from proportia.calculators.calculation import Calculation, Money, NoResult, Rate, Step, Years, calculator
from proportia.calculators.common.curves import discount_factors


@calculator(
    "RM = CoC / (1 + r[1]) * D * SCR",
    symbols={"CoC": "cost_of_capital", "r": "spot_rates", "D": "net_duration", "SCR": "segment_scr"},
)
def duration(cost_of_capital: Rate, segment_scr: Money, net_duration: Years, spot_rates: Sequence[Rate]) -> Calculation:
    """Today's SCR, held for the modified duration and discounted by one year (FSI GN 2.2, 3.D.1)."""
    capital, factor = net_duration * segment_scr, discount_factors(spot_rates, 1)[1]
    steps = [Step("Capital held over all years", capital), Step("Discount factor for one year", factor, "number")]
    return Calculation(cost_of_capital * factor * capital, steps)


@calculator(
    "RM = alpha * BE", symbols={"BE": "net_best_estimate"}, worked={"alpha": "Percentage"}, outputs=("inwards",)
)
def percentage(
    net_best_estimate: Money,
    fsi_line: str,
    fsi_direct_line: str | None = None,
    *,
    percentages: Mapping[str, Rate],
    inwards_line: str,
) -> Calculation:
    """The line's fixed percentage of the net best estimate (FSI GN 2.2, 3.E.2)."""
    line = fsi_line if fsi_line in percentages else fsi_direct_line
    if line is None:
        raise NoResult("Proportional reinsurance takes the percentage of the line that it reinsures (fsi_direct_line).")
    steps = [
        Step("The business is inwards reinsurance", fsi_line.startswith(inwards_line), "yes_no", "inwards"),
        Step("Percentage", percentages[line], "rate", "alpha", f"for line {line}"),
    ]
    return Calculation(own_percentage(net_best_estimate, percentages[line]).result, steps)


@calculator("RM = alpha * BE", symbols={"alpha": "margin_percentage", "BE": "net_best_estimate"})
def own_percentage(net_best_estimate: Money, margin_percentage: Rate) -> Calculation:
    """The undertaking's own percentage of the net best estimate (EIOPA's Technical Annex IV, level 4)."""
    if net_best_estimate < 0:
        raise NoResult("The net best estimate is negative, and a risk margin can't be.")
    return Calculation(margin_percentage * net_best_estimate)


@calculator(
    "RM = RM_0 * BE / BE_0",
    symbols={"RM_0": "earlier_risk_margin", "BE": "net_best_estimate", "BE_0": "earlier_net_best_estimate"},
)
def within_year(earlier_risk_margin: Money, net_best_estimate: Money, earlier_net_best_estimate: Money) -> Calculation:
    """The last risk margin, moved in step with the net best estimate (EIOPA's Technical Annex VI)."""
    if earlier_net_best_estimate <= 0 or net_best_estimate < 0:
        raise NoResult("A net best estimate is not above zero, so the risk margin has no meaningful ratio to it.")
    growth = net_best_estimate / earlier_net_best_estimate
    return Calculation(earlier_risk_margin * growth, [Step("Ratio of the two best estimates", growth, "number")])
