"""The charge for counterparty default by rating class, in place of single exposures."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Schedule,
    Step,
    calculator,
)

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(
    "LGD(k) = sum(L[i] for i in rows(L) if rating[i] == k)",
    "SCR = sum(c[j] * LGD(K[j]) for j in rows(c))",
    symbols={
        "L": "default_exposures.loss_given_default",
        "rating": "default_exposures.rating",
        "K": "default_charge_rates.rating",
        "c": "default_charge_rates.charge_rate",
    },
    columns={"default_exposures": ("rating", "loss_given_default"), "default_charge_rates": ("rating", "charge_rate")},
)
def default(default_exposures: DataFrame, default_charge_rates: DataFrame) -> Calculation:
    """Each rating class's loss given default, times the class's charge rate (QIS4 TS.X.A.23)."""
    rates = dict(zip(default_charge_rates["rating"], default_charge_rates["charge_rate"], strict=True))
    unrated = (~default_exposures["rating"].isin(list(rates))).to_numpy()
    if unrated.any():
        row = int(unrated.argmax())
        cause = f"The rating class {default_exposures['rating'].iloc[row]} has no charge rate."
        fix = f"Add it to the charge rates, or use one of: {', '.join(rates)}."
        raise BadInput("default_exposures", cause, fix, row)
    losses = {
        rating: math.fsum(default_exposures["loss_given_default"][default_exposures["rating"] == rating])
        for rating in rates
    }
    charges = {rating: losses[rating] * rate for rating, rate in rates.items()}
    return Calculation(
        math.fsum(charges.values()),
        [Step("Loss given default of all classes", math.fsum(losses.values()), output="loss_given_default")],
        Schedule(
            [("Rating class", "text"), ("Loss given default", "money"), ("Charge rate", "rate"), ("Charge", "money")],
            [(rating, losses[rating], rate, charges[rating]) for rating, rate in rates.items()],
        ),
    )
