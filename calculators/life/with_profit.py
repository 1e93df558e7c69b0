"""With-profit life contracts whose bonuses follow the return on a fund."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, calculator
from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from pandas import DataFrame

_COLUMNS = ("sum_insured", "maturity", "technical_rate", "guaranteed_spread", "participation")


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "f(t) = v(t - 1) / v(t) - 1",
    "p(t) = f(t) + (sigma_B * (1 - w) + sigma_E * w) / sqrt(t)",
    "m(i, x) = max((beta[i] * x - R[i]) / (1 + R[i]), delta[i])",
    "a(i, t) = min(T[i] - t + 1, 1)",
    "D(i) = prod((1 + f(t)) ** -a(i, t) for t in span(1, ceil(T[i])))",
    "BE = sum(S[i] * D(i) * prod((1 + m(i, p(t))) ** a(i, t) for t in span(1, ceil(T[i]))) for i in rows(S))",
    "IV = sum(S[i] * D(i) * prod((1 + m(i, f(t))) ** a(i, t) for t in span(1, ceil(T[i]))) for i in rows(S))",
    "G = sum(S[i] * D(i) * (1 + delta[i]) ** T[i] for i in rows(S))",
    "FDB = BE - G",
    symbols={
        "S": "policy_groups.sum_insured",
        "T": "policy_groups.maturity",
        "R": "policy_groups.technical_rate",
        "delta": "policy_groups.guaranteed_spread",
        "beta": "policy_groups.participation",
        "w": "equity_share",
        "r": "spot_rates",
        "sigma_B": "bond_volatility",
        "sigma_E": "equity_volatility",
    },
    gives={"BE": "result", "IV": "intrinsic_value", "G": "guaranteed", "FDB": "fdb"},
    columns={"policy_groups": _COLUMNS},
)
def best_estimate(
    policy_groups: DataFrame,
    equity_share: Rate,
    spot_rates: Sequence[Rate],
    *,
    bond_volatility: Rate,
    equity_volatility: Rate,
) -> Calculation:
    """Benefits revalued at forward rates that are raised for the time value (QIS4 TS.II.D.76)."""
    import numpy as np

    insured, maturity, technical, spread, participation = (
        policy_groups[column].to_numpy(dtype=float) for column in _COLUMNS
    )
    factors = discount_factors(spot_rates, math.ceil(maturity.max(initial=0)))
    volatility = bond_volatility * (1 - equity_share) + equity_volatility * equity_share

    discount, growth, intrinsic_growth = np.ones_like(insured), np.ones_like(insured), np.ones_like(insured)
    for year, (before, after) in enumerate(pairwise(factors), start=1):
        part_of_year = np.clip(maturity - year + 1, 0, 1)
        forward = before / after - 1
        discount *= (1 + forward) ** -part_of_year
        for grown, earned in ((growth, forward + volatility / math.sqrt(year)), (intrinsic_growth, forward)):
            revaluation = np.maximum((participation * earned - technical) / (1 + technical), spread)
            grown *= (1 + revaluation) ** part_of_year

    values = insured * discount * growth
    guarantees = insured * discount * (1 + spread) ** maturity
    result, guaranteed = math.fsum(values), math.fsum(guarantees)
    intrinsic = math.fsum(insured * discount * intrinsic_growth)
    by_group = np.column_stack((insured, maturity, discount, guarantees, values)).tolist()
    return Calculation(
        result,
        [
            Step("Increment to the first year's forward rate", volatility, "rate"),
            Step("Value of the guaranteed benefits", guaranteed, output="guaranteed"),
            Step("Intrinsic value, at forward rates", intrinsic, output="intrinsic_value"),
            Step("Time value", result - intrinsic),
            Step("Future discretionary benefits", result - guaranteed, output="fdb"),
        ],
        Schedule(
            [
                ("Group", "count"),
                ("Sum insured", "money"),
                ("Maturity", "years"),
                ("Discount factor", "number"),
                ("Guaranteed", "money"),
                ("Best estimate", "money"),
            ],
            [(number, *row) for number, row in enumerate(by_group, start=1)],
        ),
    )


@calculator("RPS = s * FDB", symbols={"s": "share", "FDB": "fdb"})
def profit_sharing_reduction(fdb: Money, *, share: Rate) -> Calculation:
    """What profit sharing takes off the basic SCR (QIS4 TS.VIII.C.7)."""
    return Calculation(share * fdb, [Step("Share of the future discretionary benefits", share, "rate")])
