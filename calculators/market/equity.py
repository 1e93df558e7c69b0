"""The simplified charge for equity risk, and the duration for its dampener."""

from __future__ import annotations

import math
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
from proportia.calculators.common.correlation import aggregate_alike

if TYPE_CHECKING:
    from pandas import DataFrame, Series


@calculator(
    "M_G = sum(V[i] for i in rows(V) if index[i] == 'Global' and not alt[i])",
    "M_O = sum(V[i] for i in rows(V) if index[i] == 'Other' and not alt[i])",
    "u = H / (M_G + M_O) if M_G + M_O > 0 else 0",
    "C_G = max(sum(s_G * V[i] - h[i] for i in rows(V) if index[i] == 'Global') - H_G - u * M_G, 0)",
    "C_O = max(sum(s_O * V[i] - h[i] for i in rows(V) if index[i] == 'Other') - H_O - u * M_O, 0)",
    "C = sqrt(C_G ** 2 + C_O ** 2 + 2 * rho * C_G * C_O)",
    "SCR = max(C - R, 0)",
    symbols={
        "index": "equities.index",
        "V": "equities.value",
        "h": "equities.hedge_gain",
        "alt": "equities.alternative",
        "H_G": "global_index_hedge_gain",
        "H_O": "other_index_hedge_gain",
        "H": "overall_equity_hedge_gain",
        "rho": "equity_correlation",
        "R": "liability_relief",
        "s_G": "global_stress",
        "s_O": "other_stress",
    },
    gives={"SCR": "result", "C_G": "global", "C_O": "other", "C": "aggregate"},
    columns={"equities": ("index", "value", "hedge_gain?", "alternative?")},
)
def by_index(
    equities: DataFrame,
    equity_correlation: float,
    global_index_hedge_gain: Money = 0.0,
    other_index_hedge_gain: Money = 0.0,
    overall_equity_hedge_gain: Money = 0.0,
    equity_hedge_value: Money = 0.0,
    liability_relief: Money = 0.0,
    *,
    global_stress: Rate,
    other_stress: Rate,
) -> Calculation:
    """One fall in global equities and another in the rest, after hedges (QIS4 TS.IX.C.20)."""
    shared = _overall_hedge_by_row(equities, overall_equity_hedge_gain)
    indices = (("global", global_stress, global_index_hedge_gain), ("other", other_stress, other_index_hedge_gain))
    rows, losses, flags = [], [], []
    for index, factor, index_hedge in indices:
        held = (equities["index"] == index).to_numpy()
        value = math.fsum(equities["value"][held])
        hedges = math.fsum(equities["hedge_gain"][held].dropna()), index_hedge, math.fsum(shared[held])
        loss = factor * value - sum(hedges)
        rows.append((index.title(), value, factor * value, *hedges, loss))
        losses.append(max(loss, 0.0))
        if round(loss, 2) < 0:
            flags.append(f"The hedges of the {index} index gain more than its equities lose. Its loss counts as zero.")
    first, second = losses
    total = aggregate_alike(losses, equity_correlation)
    before = math.fsum(equities["value"]) + equity_hedge_value
    steps = [
        Step("Loss on the global index", first, output="global"),
        Step("Loss on the other index", second, output="other"),
        Step("Loss on both, after diversification", total, output="aggregate"),
        Step("Equities and hedges before the stress", before),
    ]
    if before > 0:
        steps.append(Step("Fall in their value, to apply to the liabilities", total / before, "rate", "fall"))
        steps.append(Step("Revised stress: the share of value left", 1 - total / before, "rate", "revised_stress"))
    else:
        flags.append("The equities and hedges have no positive value, so there is no revised stress.")
    if round(liability_relief - total, 2) > 0:
        flags.append("The liabilities fall by more than the equities do, so the charge is zero. Check the relief.")
    headings = ("Market value", "Fall", "Single hedges", "Index hedge", "Overall hedge", "Loss")
    schedule = Schedule([("Index", "text"), *((heading, "money") for heading in headings)], rows)
    return Calculation(max(total - liability_relief, 0.0), steps, schedule, flags)


def _overall_hedge_by_row(equities: DataFrame, gain: Money) -> Series[float]:
    """Each holding's part of the overall hedge's gain, by market value. Alternative investments get none."""
    if not gain:
        return 0.0 * equities["value"]
    unmarked = (equities["alternative"].isna() & (equities["index"] == "other")).to_numpy()
    if unmarked.any():
        cause = "The overall hedge leaves out alternative investments, and this row doesn't say whether it is one."
        raise BadInput("equities", cause, "Fill the column alternative with yes or no.", int(unmarked.argmax()))
    covered = equities["value"].where(~equities["alternative"].isin([True]), 0.0)
    total = math.fsum(covered)
    if total <= 0:
        cause = "There are no equities to share it over, since alternative investments are left out."
        raise BadInput("overall_equity_hedge_gain", cause, "Give it as the hedge of an index or a holding.")
    return covered * (gain / total)


@calculator(
    "n = sum(TP[i] * D[i] for i in rows(TP)) / sum(TP[i] for i in rows(TP))",
    symbols={"TP": "market_durations.provisions", "D": "market_durations.duration"},
    gives={"n": "duration"},
    columns={"market_durations": ("line", "provisions", "duration")},
)
def dampener_duration(market_durations: DataFrame) -> Calculation:
    """The market's average durations, weighted by the undertaking's provisions (QIS4 TS.IX.F.13)."""
    total = math.fsum(market_durations["provisions"])
    if total <= 0:
        raise NoResult("The provisions sum to zero, so there is nothing to weight the durations by.")
    weights = market_durations["provisions"] / total
    parts = weights * market_durations["duration"]
    duration: Years = math.fsum(parts)
    return Calculation(
        None,
        [Step("Technical provisions", total), Step("Duration of the liabilities", duration, "years", "duration")],
        Schedule(
            [("Line of business", "text"), ("Share of the provisions", "rate"), ("Share times duration", "years")],
            list(zip(market_durations["line"], weights, parts, strict=True)),
        ),
    )
