"""What it costs that premiums follow claims late, where the best estimate takes them to follow at once."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Money, Rate, Step, calculator


@calculator()
def unrecovered_rise(yearly_claims_and_expenses: Money, tested_cost_rise: Rate, repricing_months: float) -> Calculation:
    """One rise in claims and expenses, which the undertaking bears until the new premiums apply."""
    yearly = tested_cost_rise * yearly_claims_and_expenses
    steps = [
        Step("Rise in a year's claims and expenses", yearly),
        Step("Left out of the best estimate until premiums follow", -yearly * repricing_months / 12, output="error"),
    ]
    return Calculation(None, steps)
