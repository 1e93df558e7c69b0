"""Simplified charges for longevity risk, in life and in health."""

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
    AGEING,
    "SCR = s * q * n * g * BE_long",
    symbols={
        "q": "mortality_rate",
        "n": "beneficiary_payment_duration",
        "BE_long": "longevity_best_estimate",
        "s": "stress",
        "a": "ageing",
    },
)
def on_best_estimate(
    longevity_best_estimate: Money,
    mortality_rate: Rate,
    beneficiary_payment_duration: Years,
    *,
    stress: Rate,
    ageing: float,
) -> Calculation:
    """Charge for a lasting fall in mortality (Regulation 2015/35, Art 92, Art 98)."""
    if longevity_best_estimate < 0:
        raise NoResult("The best estimate is negative, so the formula gives no measure of the longevity risk.")
    released = mortality_rate * longevity_best_estimate
    growth = mean_ageing(ageing, beneficiary_payment_duration)
    return Calculation(
        stress * released * beneficiary_payment_duration * growth,
        [
            Step("Best estimate that deaths are expected to release next year", released),
            Step("Projected mortality increase", growth, "number"),
        ],
    )


@calculator(
    AGEING,
    "SCR = s * q * g * n * TP",
    symbols={
        "TP": "longevity_provisions",
        "q": "mortality_rate",
        "n": "liability_duration",
        "s": "stress",
        "a": "ageing",
    },
)
def on_provisions(
    longevity_provisions: Money, mortality_rate: Rate, liability_duration: Years, *, stress: Rate, ageing: float
) -> Calculation:
    """Charge for a lasting fall in mortality (QIS4 TS.XI.C.9)."""
    increase = mean_ageing(ageing, liability_duration)
    released = mortality_rate * longevity_provisions
    return Calculation(
        stress * released * increase * liability_duration,
        [
            Step("Provisions that deaths are expected to release next year", released),
            Step("Projected mortality increase", increase, "number"),
        ],
    )
