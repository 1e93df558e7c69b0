"""The simplified capital charges of Solvency II for life risk, and for health risk on a life basis."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Money,
    NoResult,
    Rate,
    Schedule,
    Step,
    Years,
    calculator,
)
from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from pandas import DataFrame

_ACCUMULATION = "A(x) = ((1 + x) ** n - 1) / x if x != 0 else n"
_UP = {"l": "lapse_rate_up", "n": "lapse_years_up", "S": "discontinuance_strain_up"}
_DOWN = {"l": "lapse_rate_down", "n": "lapse_years_down", "S": "discontinuance_strain_down"}


@calculator(
    "N = ceil(n)",
    "SCR = 0.15 * q * sum(CAR[k] * (1 - q) ** (k - 1) / (1 + i[k]) ** (k - 0.5) for k in span(1, N))",
    symbols={
        "CAR": "capital_at_risk_by_year",
        "q": "lifetime_mortality_rate",
        "n": "death_payment_duration",
        "i": "spot_rates",
    },
    gives={"SCR": "result", "N": "years"},
)
def mortality(
    capital_at_risk_by_year: Sequence[Money],
    lifetime_mortality_rate: Rate,
    death_payment_duration: Years,
    spot_rates: Sequence[Rate],
) -> Calculation:
    """Charge for a lasting 15% rise in mortality (Art 91, Art 97)."""
    years = math.ceil(death_payment_duration)
    if len(capital_at_risk_by_year) < years:
        raise BadInput(
            "capital_at_risk_by_year",
            f"The capital at risk ends at year {len(capital_at_risk_by_year)}, but the duration of "
            f"{death_payment_duration:.10g} years takes the sum to year {years}.",
            f"Give it for every year up to {years}, with 0 for a year in which no cover is left.",
        )
    year_end = discount_factors(spot_rates, years)
    rows = []
    for year, at_risk in enumerate(capital_at_risk_by_year[:years], start=1):
        surviving = (1 - lifetime_mortality_rate) ** (year - 1)
        mid_year = year_end[year] * math.sqrt(1 + spot_rates[year - 1])
        rows.append((year, at_risk, surviving, mid_year, at_risk * surviving * mid_year))
    discounted = math.fsum(row[-1] for row in rows)
    deaths = lifetime_mortality_rate * discounted
    return Calculation(
        0.15 * deaths,
        [
            Step("Years in the sum: the duration, rounded up", years, "count", "years"),
            Step("Discounted capital at risk of the survivors", discounted, output="discounted_capital_at_risk"),
            Step("Expected cost of deaths in those years", deaths),
        ],
        Schedule(
            [
                ("Year", "count"),
                ("Capital at risk", "money"),
                ("Share surviving", "rate"),
                ("Discount factor, mid-year", "number"),
                ("Discounted capital at risk", "money"),
            ],
            rows,
        ),
    )


def _growth(years: Years) -> float:
    """How far a rate that rises 10% a year has risen half-way through so many years."""
    return math.pow(1.1, (years - 1) / 2)


@calculator(
    "SCR = 0.2 * q * n * 1.1 ** ((n - 1) / 2) * BE_long",
    symbols={"q": "mortality_rate", "n": "beneficiary_payment_duration", "BE_long": "longevity_best_estimate"},
)
def longevity(longevity_best_estimate: Money, mortality_rate: Rate, beneficiary_payment_duration: Years) -> Calculation:
    """Charge for a lasting 20% fall in mortality (Art 92, Art 98)."""
    if longevity_best_estimate < 0:
        raise NoResult("The best estimate is negative, so the formula gives no measure of the longevity risk.")
    released = mortality_rate * longevity_best_estimate
    growth = _growth(beneficiary_payment_duration)
    return Calculation(
        0.2 * released * beneficiary_payment_duration * growth,
        [
            Step("Best estimate that deaths are expected to release next year", released),
            Step("Projected mortality increase", growth, "number"),
        ],
    )


@calculator(
    "C_first = 0.35 * CAR_1 * d_1",
    "C_later = 0.25 * 1.1 ** ((n - 3) / 2) * (n - 1) * CAR_2 * d_2",
    "C_term = 0.2 * 1.1 ** ((n - 1) / 2) * t * n * BE_dis",
    "SCR = C_first + C_later + C_term",
    symbols={
        "CAR_1": "disability_capital_at_risk",
        "CAR_2": "disability_capital_at_risk_next",
        "d_1": "disability_rate",
        "d_2": "disability_rate_next",
        "n": "disability_payment_duration",
        "t": "termination_rate",
        "BE_dis": "disability_best_estimate",
    },
    gives={"SCR": "result", "C_first": "first_year", "C_later": "later_years", "C_term": "terminations"},
)
def disability(
    disability_capital_at_risk: Money,
    disability_capital_at_risk_next: Money,
    disability_rate: Rate,
    disability_rate_next: Rate,
    disability_payment_duration: Years,
    termination_rate: Rate,
    disability_best_estimate: Money,
) -> Calculation:
    """Charge for more claims next year and after it, and for fewer that end (Art 93, Art 100)."""
    duration = disability_payment_duration
    first = 0.35 * disability_capital_at_risk * disability_rate
    later = 0.25 * _growth(duration - 2) * (duration - 1) * disability_capital_at_risk_next * disability_rate_next
    terminations = 0.2 * _growth(duration) * termination_rate * duration * disability_best_estimate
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


def _accumulation(rate: Rate, years: Years) -> float:
    """((1 + rate) ** years - 1) / rate, in a form that keeps its precision near 0, and its limit at 0."""
    return math.expm1(years * math.log1p(rate)) / rate if rate else years


def _higher_and_faster(name: str, paid: Money, rise: Rate, duration: Years, inflation: Rate) -> Calculation:
    """Yearly payments that rise at once, and then inflate one point faster."""
    level = rise * paid * duration
    expected, stressed = _accumulation(inflation, duration), _accumulation(inflation + 0.01, duration)
    growth = paid * (stressed - expected)
    return Calculation(
        level + growth,
        [
            Step(f"Charge for higher {name}", level, output="level"),
            Step("Accumulation factor at the expected inflation", expected, "number"),
            Step("Accumulation factor at one point more", stressed, "number"),
            Step("Charge for higher inflation", growth, output="inflation"),
        ],
    )


@calculator(
    _ACCUMULATION,
    "SCR = 0.1 * EI * n + EI * (A(i + 0.01) - A(i))",
    symbols={"EI": "servicing_expenses", "n": "liability_duration", "i": "expense_inflation"},
)
def expense(servicing_expenses: Money, liability_duration: Years, expense_inflation: Rate) -> Calculation:
    """Charge for expenses that are 10% higher and inflate one point faster (Art 94, Art 101)."""
    return _higher_and_faster("expenses", servicing_expenses, 0.1, liability_duration, expense_inflation)


@calculator(
    _ACCUMULATION,
    "SCR = 0.05 * MP * n + MP * (A(i + 0.01) - A(i))",
    symbols={"MP": "medical_payments", "n": "liability_duration", "i": "medical_inflation"},
)
def medical_expense(medical_payments: Money, liability_duration: Years, medical_inflation: Rate) -> Calculation:
    """Charge for medical payments that are 5% higher and inflate one point faster (Art 99)."""
    return _higher_and_faster("medical payments", medical_payments, 0.05, liability_duration, medical_inflation)


def _lapse(rate: Rate, years: Years, strain: Money) -> Calculation:
    change = 0.5 * rate
    return Calculation(
        change * years * abs(strain),
        [
            Step("Lapse rate used", rate, "rate", "lapse_rate"),
            Step("Change in the yearly lapse rate", change, "rate"),
        ],
    )


@calculator("l_up = max(l, l_min)", "Lapse_up = 0.5 * l_up * n * S", symbols=_UP | {"l_min": "floor"})
def lapse_up(lapse_rate_up: Rate, lapse_years_up: Years, discontinuance_strain_up: Money, floor: Rate) -> Calculation:
    """Charge for a lasting rise in lapses, on a rate of at least the floor (Art 95(1), Art 102(1))."""
    return _lapse(max(lapse_rate_up, floor), lapse_years_up, discontinuance_strain_up)


@calculator("l_down = max(l, l_min)", "Lapse_down = 0.5 * l_down * n * abs(S)", symbols=_DOWN | {"l_min": "floor"})
def lapse_down(
    lapse_rate_down: Rate, lapse_years_down: Years, discontinuance_strain_down: Money, floor: Rate
) -> Calculation:
    """Charge for a lasting fall in lapses, on a rate of at least the floor (Art 95(2))."""
    return _lapse(max(lapse_rate_down, floor), lapse_years_down, discontinuance_strain_down)


@calculator("Lapse_down = 0.5 * l * n * abs(S)", symbols=_DOWN)
def lapse_down_without_floor(
    lapse_rate_down: Rate, lapse_years_down: Years, discontinuance_strain_down: Money
) -> Calculation:
    """Charge for a lasting fall in lapses, on the undertaking's own rate (Art 102(2))."""
    return _lapse(lapse_rate_down, lapse_years_down, discontinuance_strain_down)


@calculator(
    "CAR = sum(max(0, B[i] + PV[i] - BE[i]) for i in rows(B))",
    "SCR = 0.0015 * CAR",
    symbols={
        "B": "death_benefits.paid_on_death",
        "PV": "death_benefits.paid_later",
        "BE": "death_benefits.best_estimate",
    },
    gives={"SCR": "result", "CAR": "capital_at_risk"},
    columns={"death_benefits": ("paid_on_death", "paid_later", "best_estimate")},
)
def catastrophe(death_benefits: DataFrame) -> Calculation:
    """Charge of 1.5 per mille of the capital at risk of each policy for which that is positive (Art 96)."""
    at_once, later, best_estimates = (
        death_benefits[column].to_numpy(dtype=float) for column in ("paid_on_death", "paid_later", "best_estimate")
    )
    at_risk = at_once + later - best_estimates
    total = math.fsum(at_risk[at_risk > 0])  # Exactly rounded, so the order of the policies can't move a cent.
    return Calculation(
        0.0015 * total,
        [
            Step("Policies", len(at_risk), "count"),
            Step("Policies with a positive capital at risk", int((at_risk.round(2) > 0).sum()), "count", "at_risk"),
            Step("Capital at risk of those policies", total, output="capital_at_risk"),
        ],
    )
