"""What the way in which a best estimate runs off says of its duration and its end."""

from __future__ import annotations

import math
from collections.abc import Sequence

from proportia.calculators.calculation import Calculation, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.curves import discount_factors


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "D = sum((t + 1) * CF[t] * v(t + 1) / (1 + r[t + 1]) for t in years(BE)) / BE[0]",
    symbols={"BE": "net_run_off", "r": "spot_rates"},
    worked={"CF": "Payment at its end"},
    gives={"D": "duration"},
)
def of_run_off(net_run_off: Sequence[Money], spot_rates: Sequence[Rate]) -> Calculation:
    """Each year pays, at its end, what the best estimate has grown to with interest, less what remains of it."""
    today = net_run_off[0]
    if today <= 0:
        raise NoResult("The net best estimate at year 0 is not above zero, so it has no duration.")
    years = max(year for year, amount in enumerate(net_run_off, 1) if amount)
    held, factors = [*net_run_off[:years], 0.0], discount_factors(spot_rates, years)
    rows, weighted = [], []
    for year in range(years):
        payment = held[year] * factors[year] / factors[year + 1] - held[year + 1]
        rows.append((year, held[year], payment, payment * factors[year + 1]))
        weighted.append((year + 1) * payment * factors[year + 1] / (1 + spot_rates[year]))
    return Calculation(
        None,
        [Step("Modified duration", math.fsum(weighted) / today, "years", "duration")],
        Schedule(
            [
                ("Year", "count"),
                ("Best estimate at its start", "money"),
                ("Payment at its end", "money"),
                ("Present value", "money"),
            ],
            rows,
        ),
    )


@calculator(outputs=("share",))
def left_at_end(net_run_off: Sequence[Money]) -> Calculation:
    share = net_run_off[-1] / net_run_off[0] if net_run_off[0] else None
    return Calculation(None, [Step("Last year's best estimate as a share of today's", share, "number", "share")])
