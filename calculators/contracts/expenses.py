"""Provisions for expenses, by the annexes of EIOPA's Guidelines on technical provisions."""

from __future__ import annotations

import math

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, calculator


@calculator(
    "ROA(t) = RO_last * sqrt(RO_next / RO_last) * (s + 13 - t) / (12 * (s + 12))",
    "E = sum(ROA(t) for t in span(1, 12))",
    symbols={"RO_last": "overheads_last_year", "RO_next": "overheads_next_year", "s": "settlement_months"},
)
def overheads(overheads_last_year: Money, overheads_next_year: Money, settlement_months: float) -> Calculation:
    """The recurrent overheads of the next 12 months that fall to the business in force (Technical Annex I)."""
    level = math.sqrt(overheads_last_year * overheads_next_year)
    rows = [(t, level * (settlement_months + 13 - t) / (12 * (settlement_months + 12))) for t in range(1, 13)]
    return Calculation(
        math.fsum(amount for _, amount in rows),
        [Step("Yearly level of the overheads", level)],
        Schedule([("Month", "count"), ("Overheads attributed", "money")], rows),
    )


@calculator(
    "BE = R * (IBNR + a * PCO)",
    symbols={
        "R": "settlement_expense_ratio",
        "IBNR": "ibnr_provision",
        "a": "reported_claims_weight",
        "PCO": "reported_claims_provision",
    },
)
def settlement(
    settlement_expense_ratio: Rate,
    ibnr_provision: Money,
    reported_claims_weight: Rate,
    reported_claims_provision: Money,
) -> Calculation:
    """The expense ratio, on all unreported claims and a share of the reported ones (Technical Annex II)."""
    base = ibnr_provision + reported_claims_weight * reported_claims_provision
    return Calculation(settlement_expense_ratio * base, [Step("Claims that bear the expenses", base)])
