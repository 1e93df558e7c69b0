"""Capital charges for market risk, by durations and factors in place of scenarios."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Schedule, Step, Years, calculator

if TYPE_CHECKING:
    from pandas import DataFrame, Series


@calculator(
    "A = sum(V[i] * D[i] * r[i] for i in rows(V) if kind[i] == 'Asset')",
    "L = sum(V[i] * D[i] * r[i] for i in rows(V) if kind[i] != 'Asset')",
    "Loss_up = 0.55 * (A - L) + Life_up",
    "Loss_down = -0.40 * (A - L) + Life_down",
    "SCR = max(Loss_up, Loss_down, 0)",
    symbols={
        "kind": "rate_items.kind",
        "V": "rate_items.value",
        "D": "rate_items.duration",
        "r": "rate_items.rate",
        "Life_up": "life_provisions_change_up",
        "Life_down": "life_provisions_change_down",
    },
    gives={"SCR": "result", "Loss_up": "up", "Loss_down": "down"},
    columns={"rate_items": ("name", "kind", "value", "duration", "rate")},
)
def interest(
    rate_items: DataFrame,
    life_provisions_change_up: Money | None = None,
    life_provisions_change_down: Money | None = None,
) -> Calculation:
    """The worse of interest rates 55% higher and 40% lower, by modified duration (QIS4 TS.IX.B.9)."""
    exposure = rate_items["value"] * rate_items["duration"] * rate_items["rate"]
    is_asset = rate_items["kind"] == "asset"
    assets, liabilities = math.fsum(exposure[is_asset]), math.fsum(exposure[~is_asset])
    up = 0.55 * (assets - liabilities) + (life_provisions_change_up or 0.0)
    down = -0.40 * (assets - liabilities) + (life_provisions_change_down or 0.0)
    signed = exposure.where(is_asset, -exposure)
    flags = []
    if (rate_items["rate"] <= 0).any():
        flags.append(
            "An interest rate is zero or negative. The shocks are shares of the rate, so they leave such an item "
            "unchanged or move it the other way, and the charge may understate the risk."
        )
    return Calculation(
        max(up, down, 0.0),
        [
            Step("Assets: value times duration times rate", assets),
            Step("Liabilities: value times duration times rate", liabilities),
            Step("Loss if rates rise by 55% of their level", up, output="up"),
            Step("Loss if rates fall by 40% of their level", down, output="down"),
        ],
        Schedule(
            [("Item", "text"), ("Loss if rates rise", "money"), ("Loss if rates fall", "money")],
            list(zip(rate_items["name"], 0.55 * signed, -0.40 * signed, strict=True)),
        ),
        flags,
    )


@calculator(
    "M_G = sum(V[i] for i in rows(V) if index[i] == 'Global' and not alt[i])",
    "M_O = sum(V[i] for i in rows(V) if index[i] == 'Other' and not alt[i])",
    "u = H / (M_G + M_O) if M_G + M_O > 0 else 0",
    "C_G = max(sum(0.32 * V[i] - h[i] for i in rows(V) if index[i] == 'Global') - H_G - u * M_G, 0)",
    "C_O = max(sum(0.45 * V[i] - h[i] for i in rows(V) if index[i] == 'Other') - H_O - u * M_O, 0)",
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
    },
    gives={"SCR": "result", "C_G": "global", "C_O": "other", "C": "aggregate"},
    columns={"equities": ("index", "value", "hedge_gain?", "alternative?")},
)
def equity(
    equities: DataFrame,
    equity_correlation: float,
    global_index_hedge_gain: Money = 0.0,
    other_index_hedge_gain: Money = 0.0,
    overall_equity_hedge_gain: Money = 0.0,
    equity_hedge_value: Money = 0.0,
    liability_relief: Money = 0.0,
) -> Calculation:
    """A fall of 32% in global equities and 45% in others, after hedges (QIS4 TS.IX.C.20)."""
    shared = _overall_hedge_by_row(equities, overall_equity_hedge_gain)
    indices = (("global", 0.32, global_index_hedge_gain), ("other", 0.45, other_index_hedge_gain))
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
    total = math.sqrt(max(first**2 + second**2 + 2 * equity_correlation * first * second, 0.0))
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
