"""Simplified charges for life catastrophe risk."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Rate,
    Step,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame

_ROWS_NAMED = 5


@calculator(
    "CAR = sum(max(0, B[i] + PV[i] - BE[i]) for i in rows(B))",
    "SCR = s * CAR",
    symbols={
        "B": "death_benefits.paid_on_death",
        "PV": "death_benefits.paid_later",
        "BE": "death_benefits.best_estimate",
        "s": "stress",
    },
    gives={"SCR": "result", "CAR": "capital_at_risk"},
    columns={"death_benefits": ("paid_on_death", "paid_later", "best_estimate")},
)
def positive_policies(death_benefits: DataFrame, *, stress: Rate) -> Calculation:
    """A share of the capital at risk of each policy for which that is positive (Regulation 2015/35, Art 96)."""
    at_once, later, best_estimates = (
        death_benefits[column].to_numpy(dtype=float) for column in ("paid_on_death", "paid_later", "best_estimate")
    )
    at_risk = at_once + later - best_estimates
    total = math.fsum(at_risk[at_risk > 0])  # Exactly rounded, so the order of the policies can't move a cent.
    return Calculation(
        stress * total,
        [
            Step("Policies", len(at_risk), "count"),
            Step("Policies with a positive capital at risk", int((at_risk.round(2) > 0).sum()), "count", "at_risk"),
            Step("Capital at risk of those policies", total, output="capital_at_risk"),
        ],
    )


@calculator(
    "CaR = sum(SA[i] + AB[i] * a - TP[i] for i in rows(SA))",
    "SCR = s * CaR",
    symbols={
        "SA": "policies.sum_assured",
        "AB": "policies.annual_benefit",
        "TP": "policies.provision",
        "a": "annuity_factor",
        "s": "stress",
    },
    gives={"SCR": "result", "CaR": "capital_at_risk"},
    columns={"policies": ("sum_assured", "annual_benefit", "provision")},
)
def all_policies(policies: DataFrame, annuity_factor: float, *, stress: Rate) -> Calculation:
    """A share of the capital at risk, with no floor on a policy (QIS4 TS.XI.H.6)."""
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
        stress * total,
        [
            Step("Policies", len(at_risk), "count"),
            Step("Sums assured", float(lump_sums.sum())),
            Step("Annual benefits times the annuity factor", float(benefits.sum()) * annuity_factor),
            Step("Technical provisions", float(provisions.sum())),
            Step("Capital at risk", total, output="capital_at_risk"),
        ],
        flags=flags,
    )
