"""Capital charges for life underwriting risk, by factors in place of scenarios."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Step, Years, calculator

if TYPE_CHECKING:
    from pandas import DataFrame

_INCREASE = "g = 1.1 ** ((n - 1) / 2)"
_ROWS_NAMED = 5


def _increase(liability_duration: Years) -> float:
    """How far a rate that rises 10% a year has risen half-way through the run-off."""
    return math.pow(1.1, (liability_duration - 1) / 2)


@calculator(
    _INCREASE,
    "SCR = CaR * q * n * 0.10 * g",
    symbols={"CaR": "capital_at_risk", "q": "mortality_rate", "n": "liability_duration"},
)
def mortality(capital_at_risk: Money, mortality_rate: Rate, liability_duration: Years) -> Calculation:
    """Charge for a lasting 10% rise in mortality (QIS4 TS.XI.B.10)."""
    increase = _increase(liability_duration)
    expected = capital_at_risk * mortality_rate
    return Calculation(
        expected * liability_duration * 0.10 * increase,
        [
            Step("Expected cost of deaths next year", expected),
            Step("Projected mortality increase", increase, "number"),
        ],
    )


@calculator(
    _INCREASE,
    "SCR = 0.25 * q * g * n * TP",
    symbols={"TP": "longevity_provisions", "q": "mortality_rate", "n": "liability_duration"},
)
def longevity(longevity_provisions: Money, mortality_rate: Rate, liability_duration: Years) -> Calculation:
    """Charge for a lasting 25% fall in mortality (QIS4 TS.XI.C.9)."""
    increase = _increase(liability_duration)
    released = mortality_rate * longevity_provisions
    return Calculation(
        0.25 * released * increase * liability_duration,
        [
            Step("Provisions that deaths are expected to release next year", released),
            Step("Projected mortality increase", increase, "number"),
        ],
    )


@calculator(
    _INCREASE,
    "SCR = SaR * i * 0.35 * g * n",
    symbols={"SaR": "disability_sum_at_risk", "i": "disability_rate", "n": "liability_duration"},
)
def disability(disability_sum_at_risk: Money, disability_rate: Rate, liability_duration: Years) -> Calculation:
    """Charge for a 35% rise in the rate of disability (QIS4 TS.XI.D.8)."""
    increase = _increase(liability_duration)
    expected = disability_sum_at_risk * disability_rate
    return Calculation(
        expected * 0.35 * increase * liability_duration,
        [
            Step("Expected cost of new disabilities next year", expected),
            Step("Projected disability increase", increase, "number"),
        ],
    )


@calculator(
    "Lapse_down = 0.5 * l_down * n_down * abs(S_down)",
    "Lapse_up = 1.5 * l_up * n_up * S_up",
    "SCR = max(Lapse_down, Lapse_up, Lapse_mass)",
    symbols={
        "l_down": "lapse_rate_down",
        "n_down": "lapse_years_down",
        "S_down": "strain_down",
        "l_up": "lapse_rate_up",
        "n_up": "lapse_years_up",
        "S_up": "strain_up",
        "Lapse_mass": "mass_lapse_charge",
    },
    gives={"SCR": "result", "Lapse_down": "down", "Lapse_up": "up"},
)
def lapse(
    lapse_rate_down: Rate,
    lapse_years_down: Years,
    strain_down: Money,
    lapse_rate_up: Rate,
    lapse_years_up: Years,
    strain_up: Money,
    mass_lapse_charge: Money | None = None,
) -> Calculation:
    """The worst of a lasting fall in lapses, a lasting rise and a mass lapse (QIS4 TS.XI.E.10)."""
    down = 0.5 * lapse_rate_down * lapse_years_down * abs(strain_down)
    up = 1.5 * lapse_rate_up * lapse_years_up * strain_up
    steps = [
        Step("Charge for a fall in lapse rates", down, output="down"),
        Step("Charge for a rise in lapse rates", up, output="up"),
    ]
    if mass_lapse_charge is not None:
        steps.append(Step("Charge for a mass lapse, as given", mass_lapse_charge))
    return Calculation(max(down, up, mass_lapse_charge or 0.0), steps)


@calculator("SCR = E * n * (0.1 + 0.005 * n)", symbols={"E": "renewal_expenses", "n": "expense_years"})
def expense(renewal_expenses: Money, expense_years: Years) -> Calculation:
    """Charge for expenses that are 10% higher and inflate one point faster (QIS4 TS.XI.F.6)."""
    run_off = renewal_expenses * expense_years
    stress = 0.1 + 0.005 * expense_years
    return Calculation(
        run_off * stress,
        [
            Step("Expenses over the run-off", run_off),
            Step("Stress on their level and growth", stress, "rate"),
        ],
    )


@calculator("SCR = 0.03 * TP", symbols={"TP": "revision_provisions"})
def revision(revision_provisions: Money) -> Calculation:
    """Charge for a 3% rise in annuities that can be revised (QIS4 TS.XI.H.5)."""
    return Calculation(0.03 * revision_provisions, [Step("Rise in the annuities", 0.03, "rate")])


@calculator(
    "CaR = sum(SA[i] + AB[i] * a - TP[i] for i in rows(SA))",
    "SCR = 0.0015 * CaR",
    symbols={
        "SA": "policies.sum_assured",
        "AB": "policies.annual_benefit",
        "TP": "policies.provision",
        "a": "annuity_factor",
    },
    gives={"SCR": "result", "CaR": "capital_at_risk"},
    columns={"policies": ("sum_assured", "annual_benefit", "provision")},
)
def catastrophe(policies: DataFrame, annuity_factor: float) -> Calculation:
    """Charge of 1.5 per mille of the capital at risk, with no floor on a policy (QIS4 TS.XI.H.6)."""
    lump_sums, benefits, provisions = (
        policies[column].to_numpy(dtype=float) for column in ("sum_assured", "annual_benefit", "provision")
    )
    at_risk = lump_sums + benefits * annuity_factor - provisions
    total = math.fsum(memoryview(at_risk))  # Exactly rounded, so the order of the policies can't move a cent.
    negative = (at_risk.round(2) < 0).nonzero()[0]
    flags = []
    if len(negative):
        rows = ", ".join(str(row + 1) for row in negative[:_ROWS_NAMED])
        more = f" and {len(negative) - _ROWS_NAMED:,} more" if len(negative) > _ROWS_NAMED else ""
        flags.append(
            f"The capital at risk is negative for {'policy' if len(negative) == 1 else 'policies'} "
            f"{rows}{more}. The formula has no floor, so this lowers the charge."
        )
    return Calculation(
        0.0015 * total,
        [
            Step("Policies", len(at_risk), "count"),
            Step("Sums assured", float(lump_sums.sum())),
            Step("Annual benefits times the annuity factor", float(benefits.sum()) * annuity_factor),
            Step("Technical provisions", float(provisions.sum())),
            Step("Capital at risk", total, output="capital_at_risk"),
        ],
        flags=flags,
    )
