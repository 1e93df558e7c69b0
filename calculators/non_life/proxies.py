"""Textbook forms of the proxies for non-life best estimates (QIS4 TS.IV.A.1, TS.IV.A.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Schedule, Step, Years, calculator
from proportia.calculators.common.checks import consecutive
from proportia.calculators.common.curves import discount_factors
from proportia.calculators.common.wording import listed_years

if TYPE_CHECKING:
    from pandas import DataFrame, Series


@calculator(
    "BE = sum(P[i] / s[i] - P[i] for i in rows(P))",
    symbols={"P": "proxy_years.paid", "s": "proxy_years.share_paid"},
    columns={"proxy_years": ("year", "paid", "share_paid")},
)
def market_pattern(proxy_years: DataFrame) -> Calculation:
    """Payments grossed up by the share that a reference portfolio has paid at the same age."""
    rows = sorted(zip(map(int, proxy_years["year"]), proxy_years["paid"], proxy_years["share_paid"], strict=True))
    flags = []
    if unpaid := [year for year, paid, share in rows if paid == 0 and share < 1]:
        flags.append(
            f"Nothing is paid for {listed_years(unpaid)}, so the pattern provides nothing for any claims there."
        )
    if ahead := [year for (_, _, older), (year, _, share) in pairwise(rows) if share > older]:
        flags.append(f"The share paid is higher for {listed_years(ahead)} than for the year before. Check the order.")
    return _from_ultimate(proxy_years, proxy_years["paid"] / proxy_years["share_paid"], flags)


@calculator(
    "BE = sum(E[i] * f[i] * S[i] - P[i] for i in rows(P))",
    symbols={
        "E": "proxy_years.exposure",
        "f": "proxy_years.claim_frequency",
        "S": "proxy_years.average_claim",
        "P": "proxy_years.paid",
    },
    columns={"proxy_years": ("year", "paid", "exposure", "claim_frequency", "average_claim")},
)
def frequency_severity(proxy_years: DataFrame) -> Calculation:
    """The expected number of claims times their average cost, less payments."""
    claims = proxy_years["exposure"] * proxy_years["claim_frequency"]
    return _from_ultimate(proxy_years, claims * proxy_years["average_claim"])


@calculator(
    "BE = sum(LR[i] * EP[i] - P[i] for i in rows(P))",
    symbols={"LR": "proxy_years.expected_loss_ratio", "EP": "proxy_years.earned_premium", "P": "proxy_years.paid"},
    columns={"proxy_years": ("year", "paid", "earned_premium", "expected_loss_ratio")},
)
def expected_loss(proxy_years: DataFrame) -> Calculation:
    """Earned premium times the expected loss ratio, less payments."""
    return _from_ultimate(proxy_years, proxy_years["expected_loss_ratio"] * proxy_years["earned_premium"])


@calculator(
    "IBNR = sum(A[i] for i in rows(A))",
    "BE = sum(C[i] for i in rows(C)) + IBNR",
    symbols={"C": "proxy_years.case_reserves", "A": "proxy_years.ibnr_allowance"},
    gives={"BE": "result", "IBNR": "ibnr"},
    columns={"proxy_years": ("year", "case_reserves", "ibnr_allowance")},
)
def case_by_case(proxy_years: DataFrame) -> Calculation:
    """Case estimates, plus an allowance for claims that are not yet reported."""
    case, ibnr = proxy_years["case_reserves"], proxy_years["ibnr_allowance"]
    steps = [
        Step("Case reserves", math.fsum(case)),
        Step("Incurred but not reported (IBNR)", math.fsum(ibnr), output="ibnr"),
    ]
    flags = [] if ibnr.any() else ["No year has an allowance for claims that are not yet reported."]
    return _by_year(proxy_years, {"Case reserves": case, "IBNR": ibnr, "Provision": case + ibnr}, steps, flags)


@calculator(
    "BE = V * BE_ref / V_ref",
    symbols={"V": "own_volume", "BE_ref": "benchmark_provision", "V_ref": "benchmark_volume"},
)
def benchmark(own_volume: Money, benchmark_provision: Money, benchmark_volume: Money) -> Calculation:
    """A similar portfolio's provision for each unit of volume, on the segment's own volume."""
    ratio = benchmark_provision / benchmark_volume
    return Calculation(own_volume * ratio, [Step("The benchmark's provision over its volume", ratio, "number")])


@calculator(
    "BE = BE_mod * (1 + V_rest / V_mod)",
    symbols={"BE_mod": "modelled_provision", "V_mod": "modelled_volume", "V_rest": "unmodelled_volume"},
)
def scaling(modelled_provision: Money, modelled_volume: Money, unmodelled_volume: Money) -> Calculation:
    """The provision for the modelled part, scaled up to the whole segment."""
    rest = modelled_provision * unmodelled_volume / modelled_volume
    larger = unmodelled_volume > modelled_volume
    return Calculation(
        modelled_provision + rest,
        [
            Step("Modelled share of the volume", modelled_volume / (modelled_volume + unmodelled_volume), "rate"),
            Step("Provision for the part that is not modelled", rest, output="unmodelled"),
        ],
        flags=["Less than half of the volume is modelled."] if larger else [],
    )


@calculator("BE = U + URP", symbols={"U": "unearned_premium", "URP": "unexpired_risk_provision"})
def premium_based(unearned_premium: Money, unexpired_risk_provision: Money) -> Calculation:
    """The premium provision as the local accounts hold it."""
    return Calculation(
        unearned_premium + unexpired_risk_provision,
        [Step("Unearned premium", unearned_premium), Step("Provision for unexpired risks", unexpired_risk_provision)],
    )


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "a = D - floor(D)",
    "BE = U * v(floor(D)) ** (1 - a) * v(ceil(D)) ** a",
    symbols={"U": "undiscounted_provision", "D": "mean_payment_term", "r": "spot_rates"},
)
def discounting(undiscounted_provision: Money, mean_payment_term: Years, spot_rates: Sequence[Rate]) -> Calculation:
    """Discounts a provision as if all of it were paid at its mean term."""
    whole, last = math.floor(mean_payment_term), math.ceil(mean_payment_term)
    factors, part = discount_factors(spot_rates, last), mean_payment_term - whole
    factor = factors[whole] ** (1 - part) * factors[last] ** part
    return Calculation(
        undiscounted_provision * factor,
        [
            Step("Discount factor at the mean term", factor, "number", output="discount_factor"),
            Step("Effect of discounting", undiscounted_provision * (factor - 1)),
        ],
    )


def _from_ultimate(proxy_years: DataFrame, ultimate: Series[float], flags: Sequence[str] = ()) -> Calculation:
    paid = proxy_years["paid"]
    steps = [Step("Ultimate cost", math.fsum(ultimate), output="ultimate"), Step("Paid to date", math.fsum(paid))]
    return _by_year(proxy_years, {"Ultimate cost": ultimate, "Paid": paid, "Provision": ultimate - paid}, steps, flags)


def _by_year(
    proxy_years: DataFrame, columns: dict[str, Series[float]], steps: Sequence[Step], flags: Sequence[str]
) -> Calculation:
    """The last of the columns is the provision."""
    consecutive(proxy_years, "year", "proxy_years")
    cells = zip(proxy_years["year"], *columns.values(), strict=True)
    rows = sorted((int(year), [float(amount) for amount in money]) for year, *money in cells)
    if negative := [year for year, money in rows if round(money[-1], 2) < 0]:
        flags = [*flags, f"The provision is negative for {listed_years(negative)}. It is kept, and lowers the total."]
    return Calculation(
        math.fsum(money[-1] for _, money in rows),
        [*steps, *(Step(f"Provision for {year}", money[-1], output=f"provision_{year}") for year, money in rows)],
        Schedule(
            [("Year", "text"), *((label, "money") for label in columns)],
            [(str(year), *money) for year, money in rows],
        ),
        flags,
    )
