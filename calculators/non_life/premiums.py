"""Non-life premium provisions."""

from __future__ import annotations

import math
from collections.abc import Sequence

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, calculator
from proportia.calculators.common.checks import sums_to_one
from proportia.calculators.common.curves import discount_factors, mid_year_spot_factors

_NEGATIVE = "The provision is negative: future premiums exceed the expected claims and expenses."


@calculator(
    "BE = CR * U + (CR - 1) * F + AC * F",
    symbols={
        "CR": "combined_ratio",
        "U": "unearned_premium",
        "F": "future_premiums",
        "AC": "acquisition_ratio",
    },
)
def by_combined_ratio(
    combined_ratio: Rate, unearned_premium: Money, future_premiums: Money, acquisition_ratio: Rate
) -> Calculation:
    """Claims and expenses on unexpired cover, less the premiums still to come (FSI GN 2.2, 7.D.6)."""
    on_unearned = combined_ratio * unearned_premium
    on_future = (combined_ratio - 1) * future_premiums
    acquisition = acquisition_ratio * future_premiums
    result = on_unearned + on_future + acquisition
    flags = []
    if result < 0:
        flags.append(_NEGATIVE)
    return Calculation(
        result,
        [
            Step("Claims and expenses on the unearned premium", on_unearned),
            Step("Claims and expenses on future premiums, less those premiums", on_future),
            Step("Acquisition costs on future premiums", acquisition),
        ],
        flags=flags,
    )


@calculator(
    "v(t) = (1 + r[t]) ** (0.5 - t)",
    "BE = LR * P * sum(s[t] * v(t) for t in years(s)) + ER * P * v(1) - F",
    symbols={
        "LR": "market_claims_ratio",
        "P": "premium_earned_next_year",
        "s": "market_payment_shares",
        "r": "spot_rates",
        "ER": "future_expense_ratio",
        "F": "future_premiums",
    },
)
def by_market_pattern(
    market_claims_ratio: Rate,
    premium_earned_next_year: Money,
    market_payment_shares: Sequence[Rate],
    spot_rates: Sequence[Rate],
    future_expense_ratio: Rate,
    future_premiums: Money,
) -> Calculation:
    """Next year's claims at the market's ratio and pattern, paid at mid-year (FSI GN 2.2, 7.D.7)."""
    sums_to_one(market_payment_shares, "market_payment_shares")
    factors = mid_year_spot_factors(spot_rates, len(market_payment_shares))
    cost = market_claims_ratio * premium_earned_next_year
    rows = []
    for year, share in enumerate(market_payment_shares, start=1):
        factor = factors[year - 1]
        rows.append((year, share, cost * share, factor, cost * share * factor))
    claims = math.fsum(row[-1] for row in rows)
    expenses = future_expense_ratio * premium_earned_next_year / math.sqrt(1 + spot_rates[0])
    result = claims + expenses - future_premiums
    flags = [_NEGATIVE] if result < 0 else []
    if future_premiums > premium_earned_next_year:
        flags.append(
            "Future premiums exceed the premium to be earned in the coming 12 months. The method counts no "
            "claims on later cover, so the provision may be too low."
        )
    return Calculation(
        result,
        [
            Step("Undiscounted claims of the coming accident year", cost),
            Step("Present value of those claims", claims, output="claims"),
            Step("Present value of future expenses", expenses, output="expenses"),
            Step("Present value of future premiums, deducted", future_premiums),
        ],
        Schedule(
            [
                ("Year", "count"),
                ("Share paid", "rate"),
                ("Claims paid", "money"),
                ("Discount factor", "number"),
                ("Present value", "money"),
            ],
            rows,
        ),
        flags,
    )


@calculator(
    "BE = (UP + Adj) / (1 + r[1] / k)",
    symbols={"UP": "unearned_premium", "Adj": "premium_insufficiency", "k": "rate_divisor", "r": "spot_rates"},
)
def by_unearned_premium(
    unearned_premium: Money, premium_insufficiency: Money, spot_rates: Sequence[Rate], *, rate_divisor: float
) -> Calculation:
    """Unearned premium and any shortfall in it, discounted for part of a year (FSI GN 2.2, 7.D.2)."""
    one_year = 1 / discount_factors(spot_rates, 1)[1] - 1
    undiscounted = unearned_premium + premium_insufficiency
    factor = 1 / (1 + one_year / rate_divisor)
    return Calculation(
        undiscounted * factor,
        [
            Step("Unearned premium and the adjustment for insufficiency", undiscounted),
            Step("Discount factor", factor, "number"),
        ],
    )
