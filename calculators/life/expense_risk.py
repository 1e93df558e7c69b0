"""Simplified charges for higher expenses, and for higher medical payments."""

from __future__ import annotations

import math

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Step,
    Years,
    calculator,
)

_ACCUMULATION = "A(x) = ((1 + x) ** n - 1) / x if x != 0 else n"


@calculator(
    _ACCUMULATION,
    "SCR = s * EI * n + EI * (A(i + d) - A(i))",
    symbols={
        "EI": "servicing_expenses",
        "n": "liability_duration",
        "i": "expense_inflation",
        "s": "stress",
        "d": "inflation_stress",
    },
)
def servicing(
    servicing_expenses: Money,
    liability_duration: Years,
    expense_inflation: Rate,
    *,
    stress: Rate,
    inflation_stress: Rate,
) -> Calculation:
    """Charge for expenses that are higher and inflate faster (Regulation 2015/35, Art 94, Art 101)."""
    return _higher_and_faster(
        "expenses", servicing_expenses, stress, liability_duration, expense_inflation, inflation_stress
    )


@calculator(
    _ACCUMULATION,
    "SCR = s * MP * n + MP * (A(i + d) - A(i))",
    symbols={
        "MP": "medical_payments",
        "n": "liability_duration",
        "i": "medical_inflation",
        "s": "stress",
        "d": "inflation_stress",
    },
)
def medical(
    medical_payments: Money, liability_duration: Years, medical_inflation: Rate, *, stress: Rate, inflation_stress: Rate
) -> Calculation:
    """Charge for medical payments that are higher and inflate faster (Regulation 2015/35, Art 99)."""
    return _higher_and_faster(
        "medical payments", medical_payments, stress, liability_duration, medical_inflation, inflation_stress
    )


@calculator(
    "SCR = E * n * (s + d * n)",
    symbols={"s": "stress", "d": "yearly_stress", "E": "renewal_expenses", "n": "expense_years"},
)
def renewal(renewal_expenses: Money, expense_years: Years, *, stress: Rate, yearly_stress: Rate) -> Calculation:
    """Charge for expenses that are higher and inflate faster (QIS4 TS.XI.F.6)."""
    run_off = renewal_expenses * expense_years
    whole_stress = stress + yearly_stress * expense_years
    return Calculation(
        run_off * whole_stress,
        [
            Step("Expenses over the run-off", run_off),
            Step("Stress on their level and growth", whole_stress, "rate"),
        ],
    )


def _higher_and_faster(
    name: str, paid: Money, rise: Rate, duration: Years, inflation: Rate, faster: Rate
) -> Calculation:
    """Yearly payments that rise at once, and then inflate faster."""
    level = rise * paid * duration
    expected, stressed = _accumulation(inflation, duration), _accumulation(inflation + faster, duration)
    growth = paid * (stressed - expected)
    return Calculation(
        level + growth,
        [
            Step(f"Charge for higher {name}", level, output="level"),
            Step("Accumulation factor at the expected inflation", expected, "number"),
            Step("Accumulation factor at the stressed inflation", stressed, "number"),
            Step("Charge for higher inflation", growth, output="inflation"),
        ],
    )


def _accumulation(rate: Rate, years: Years) -> float:
    """((1 + rate) ** years - 1) / rate, in a form that keeps its precision near 0, and its limit at 0."""
    return math.expm1(years * math.log1p(rate)) / rate if rate else years
