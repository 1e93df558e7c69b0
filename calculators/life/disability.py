"""Simplified charges for disability and morbidity risk, in life and in health."""

from __future__ import annotations

from proportia.calculators.calculation import (
    Calculation,
    Money,
    NoResult,
    Rate,
    Step,
    Years,
    calculator,
)
from proportia.calculators.life.ageing import AGEING, mean_ageing


@calculator(
    "C_first = s_1 * CAR_1 * d_1",
    "C_later = s_2 * a ** ((n - 3) / 2) * (n - 1) * CAR_2 * d_2",
    "C_term = s_t * a ** ((n - 1) / 2) * t * n * BE_dis",
    "SCR = C_first + C_later + C_term",
    symbols={
        "CAR_1": "disability_capital_at_risk",
        "CAR_2": "disability_capital_at_risk_next",
        "d_1": "disability_rate",
        "d_2": "disability_rate_next",
        "n": "disability_payment_duration",
        "t": "termination_rate",
        "BE_dis": "disability_best_estimate",
        "s_1": "first_year_stress",
        "s_2": "later_stress",
        "s_t": "termination_stress",
        "a": "ageing",
    },
    gives={"SCR": "result", "C_first": "first_year", "C_later": "later_years", "C_term": "terminations"},
)
def three_terms(
    disability_capital_at_risk: Money,
    disability_capital_at_risk_next: Money,
    disability_rate: Rate,
    disability_rate_next: Rate,
    disability_payment_duration: Years,
    termination_rate: Rate,
    disability_best_estimate: Money,
    *,
    first_year_stress: Rate,
    later_stress: Rate,
    termination_stress: Rate,
    ageing: float,
) -> Calculation:
    """Charge for more claims next year and after it, and for fewer that end (Regulation 2015/35, Art 93, Art 100)."""
    duration = disability_payment_duration
    first = first_year_stress * disability_capital_at_risk * disability_rate
    later_ageing = mean_ageing(ageing, duration - 2)
    later = later_stress * later_ageing * (duration - 1) * disability_capital_at_risk_next * disability_rate_next
    terminations = (
        termination_stress * mean_ageing(ageing, duration) * termination_rate * duration * disability_best_estimate
    )
    charge = first + later + terminations
    flags = []
    if later < 0:
        flags.append("The duration is under one year, so the term for later years is negative and lowers the charge.")
    if terminations < 0:
        flags.append("The best estimate is negative, so the term for terminations is negative and lowers the charge.")
    if round(charge, 2) < 0:
        raise NoResult(" ".join(["The formula gives a negative charge.", *flags]))
    return Calculation(
        charge,
        [
            Step("Charge for more claims in the first year", first, output="first_year"),
            Step("Charge for more claims in later years", later, output="later_years"),
            Step("Charge for fewer terminations", terminations, output="terminations"),
        ],
        flags=flags,
    )


@calculator(
    AGEING,
    "SCR = SaR * i * s * g * n",
    symbols={
        "SaR": "disability_sum_at_risk",
        "i": "disability_rate",
        "n": "liability_duration",
        "s": "stress",
        "a": "ageing",
    },
)
def by_duration(
    disability_sum_at_risk: Money, disability_rate: Rate, liability_duration: Years, *, stress: Rate, ageing: float
) -> Calculation:
    """Charge for a rise in the rate of disability (QIS4 TS.XI.D.8)."""
    increase = mean_ageing(ageing, liability_duration)
    expected = disability_sum_at_risk * disability_rate
    return Calculation(
        expected * stress * increase * liability_duration,
        [
            Step("Expected cost of new disabilities next year", expected),
            Step("Projected disability increase", increase, "number"),
        ],
    )
