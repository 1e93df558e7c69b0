"""What a life policy may pay beyond its fund or its provision: a maturity guarantee, and extra benefits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, calculator
from proportia.calculators.common.curves import discount_factors

if TYPE_CHECKING:
    from pandas import DataFrame

_COLUMNS = ("fund_value", "guaranteed_amount", "term", "volatility", "fund_charge", "reaches_maturity")


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "a(i) = T[i] - floor(T[i])",
    "K(i) = G[i] * v(floor(T[i])) ** (1 - a(i)) * v(ceil(T[i])) ** a(i)",
    "S(i) = F[i] * (1 - c[i]) ** T[i]",
    "s(i) = sigma[i] * sqrt(T[i])",
    "d(i) = log(S(i) / K(i)) / s(i) + s(i) / 2",
    "IV = sum(p[i] * max(K(i) - S(i), 0) for i in rows(F))",
    "V = sum(p[i] * (K(i) * Phi(s(i) - d(i)) - S(i) * Phi(-d(i))) for i in rows(F))",
    symbols={
        "F": "maturity_guarantees.fund_value",
        "G": "maturity_guarantees.guaranteed_amount",
        "T": "maturity_guarantees.term",
        "sigma": "maturity_guarantees.volatility",
        "c": "maturity_guarantees.fund_charge",
        "p": "maturity_guarantees.reaches_maturity",
        "r": "spot_rates",
    },
    gives={"V": "result", "IV": "intrinsic_value"},
    columns={"maturity_guarantees": _COLUMNS},
)
def black_scholes(maturity_guarantees: DataFrame, spot_rates: Sequence[Rate]) -> Calculation:
    """A guaranteed amount at maturity, as a European put on the fund (FSI GN 2.2, 6.C.1)."""
    import numpy as np

    fund, guaranteed, term, volatility, charge, reaching = (
        maturity_guarantees[column].to_numpy(dtype=float) for column in _COLUMNS
    )
    factors = discount_factors(spot_rates, math.ceil(term.max(initial=0)))
    strike = guaranteed * np.exp(np.interp(term, range(len(factors)), np.log(factors)))
    net_fund = fund * (1 - charge) ** term
    spread = volatility * np.sqrt(term)
    d1 = np.log(net_fund / strike) / spread + spread / 2
    phi = np.vectorize(lambda x: math.erfc(-x / math.sqrt(2)) / 2, otypes=[float])
    values = reaching * (strike * phi(spread - d1) - net_fund * phi(-d1))

    result, intrinsic = math.fsum(values), math.fsum(reaching * np.maximum(strike - net_fund, 0))
    by_group = np.column_stack((net_fund, strike, d1, d1 - spread, values)).tolist()
    return Calculation(
        result,
        [
            Step("Intrinsic value, at forward rates", intrinsic, output="intrinsic_value"),
            Step("Time value", result - intrinsic, output="time_value"),
        ],
        Schedule(
            [
                ("Group", "count"),
                ("Fund after charges", "money"),
                ("Discounted guarantee", "money"),
                ("d1", "number"),
                ("d2", "number"),
                ("Value", "money"),
            ],
            [(number, *row) for number, row in enumerate(by_group, start=1)],
        ),
    )


@calculator(
    "EB = s * max(A - TP, 0)",
    "d = EB / TP",
    symbols={"s": "extra_benefits_share", "A": "backing_assets", "TP": "provisions_without_bonuses"},
    gives={"EB": "result", "d": "distribution_rate"},
)
def extra_benefits(backing_assets: Money, provisions_without_bonuses: Money, extra_benefits_share: Rate) -> Calculation:
    """Extra benefits as a share of the assets less the provisions without future bonuses (FSI GN 2.2, 6.D.2)."""
    surplus = backing_assets - provisions_without_bonuses
    result = extra_benefits_share * max(surplus, 0)
    short = "The assets are less than the provisions without future bonuses, so there is nothing to distribute."
    return Calculation(
        result,
        [
            Step("Assets less provisions without future bonuses", surplus, output="surplus"),
            Step(
                "Distribution rate, on those provisions",
                result / provisions_without_bonuses,
                "rate",
                "distribution_rate",
            ),
        ],
        flags=[short] if surplus < 0 else [],
    )
