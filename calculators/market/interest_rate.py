"""Simplified charges for interest rate risk, by durations in place of a revaluation."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Schedule,
    Step,
    Unit,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "A = sum(V[i] * D[i] * r[i] for i in rows(V) if kind[i] == 'Asset')",
    "L = sum(V[i] * D[i] * r[i] for i in rows(V) if kind[i] != 'Asset')",
    "Loss_up = s_up * (A - L) + Life_up",
    "Loss_down = -s_down * (A - L) + Life_down",
    "SCR = max(Loss_up, Loss_down, 0)",
    symbols={
        "kind": "rate_items.kind",
        "V": "rate_items.value",
        "D": "rate_items.duration",
        "r": "rate_items.rate",
        "Life_up": "life_provisions_change_up",
        "Life_down": "life_provisions_change_down",
        "s_up": "rise",
        "s_down": "fall",
    },
    gives={"SCR": "result", "Loss_up": "up", "Loss_down": "down"},
    columns={"rate_items": ("name", "kind", "value", "duration", "rate")},
)
def by_duration(
    rate_items: DataFrame,
    life_provisions_change_up: Money | None = None,
    life_provisions_change_down: Money | None = None,
    *,
    rise: Rate,
    fall: Rate,
) -> Calculation:
    """The worse of a rise and a fall in interest rates, by modified duration (QIS4 TS.IX.B.9)."""
    exposure = rate_items["value"] * rate_items["duration"] * rate_items["rate"]
    is_asset = rate_items["kind"] == "asset"
    assets, liabilities = math.fsum(exposure[is_asset]), math.fsum(exposure[~is_asset])
    up = rise * (assets - liabilities) + (life_provisions_change_up or 0.0)
    down = -fall * (assets - liabilities) + (life_provisions_change_down or 0.0)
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
            Step("Loss if rates rise", up, output="up"),
            Step("Loss if rates fall", down, output="down"),
        ],
        Schedule(
            [("Item", "text"), ("Loss if rates rise", "money"), ("Loss if rates fall", "money")],
            list(zip(rate_items["name"], rise * signed, -fall * signed, strict=True)),
        ),
        flags,
    )


@calculator(
    columns={
        "maturity_bands": ("currency", "band", "value", "rate"),
        "line_durations": ("currency", "line", "best_estimate", "duration", "rate"),
    }
)
def of_captive(
    maturity_bands: DataFrame,
    line_durations: DataFrame,
    *,
    band_durations: Mapping[str, float],
    stresses: Sequence[Mapping[str, float]],
    least_rise: Rate,
) -> Calculation:
    """Value × duration × rate × stress, of the net assets less the best estimates (Regulation 2015/35, Art 103)."""
    import numpy as np

    items = [
        (row["currency"], "Net assets", row["value"], band_durations[row["band"]], row["rate"])
        for row in maturity_bands.to_dict("records")
    ] + [
        (row["currency"], row["line"], -row["best_estimate"], row["duration"], row["rate"])
        for row in line_durations.to_dict("records")
    ]
    rows, by_currency = [], defaultdict[str, list[tuple[float, float]]](list)
    below_least_rise = False
    years, ups, downs = ([row[key] for row in stresses] for key in ("maturity", "up", "down"))
    for currency, name, value, duration, rate in items:
        up, down = (float(np.interp(duration, years, table)) for table in (ups, downs))
        losses = value * duration * rate * up, -value * duration * rate * down
        by_currency[currency.strip().upper()].append(losses)
        below_least_rise |= bool(value) and up * rate < least_rise
        rows.append((currency, name, value, duration, up, down, *losses))
    rise, fall = (
        math.fsum(max(math.fsum(loss[side] for loss in losses), 0) for losses in by_currency.values())
        for side in (0, 1)
    )
    flag = (
        "A rate is so low that its stress is under the least rise that the standard calculation applies. "
        "The charge may be understated."
    )
    columns: list[tuple[str, Unit]] = [
        ("Currency", "text"),
        ("Item", "text"),
        ("Value", "money"),
        ("Duration", "years"),
    ]
    columns += [("Rise", "rate"), ("Fall", "rate"), ("Loss on a rise", "money"), ("Loss on a fall", "money")]
    return Calculation(
        max(rise, fall),
        [
            Step("Charge for a rise in rates", rise, output="up"),
            Step("Charge for a fall in rates", fall, output="down"),
        ],
        Schedule(columns, rows),
        [flag] if below_least_rise else [],
    )
