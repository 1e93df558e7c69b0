"""Discounting on a curve of annual spot rates, which is never extrapolated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from proportia.calculators.calculation import BadInput, Rate

# The printed form of `mid_year_factors`, as w(t), for spot rates r.
MID_YEAR = ("v(t) = (1 + r[t]) ** -t", "w(t) = sqrt(v(t - 1) * v(t))")


def discount_factors(spot_rates: Sequence[Rate], last_year: int) -> list[float]:
    """v(0), v(1), … v(last_year), where v(0) is 1 and the first spot rate is that for one year."""
    if len(spot_rates) < last_year:
        raise BadInput(
            "spot_rates",
            f"The curve ends at year {len(spot_rates)}, but the cash flows run to year {last_year}.",
            f"Give a spot rate for every year up to {last_year}: the curve is not extrapolated.",
        )
    return [1.0, *((1 + rate) ** -year for year, rate in enumerate(spot_rates[:last_year], start=1))]


def mid_year_factors(spot_rates: Sequence[Rate], last_year: int) -> list[float]:
    """The discount factors to the middle of years 1 to `last_year`, interpolated log-linearly."""
    return [math.sqrt(start * end) for start, end in pairwise(discount_factors(spot_rates, last_year))]


def mid_year_spot_factors(spot_rates: Sequence[Rate], last_year: int) -> list[float]:
    """The discount factors to the middle of years 1 to `last_year`, each at the spot rate for that year's end."""
    year_ends = discount_factors(spot_rates, last_year)[1:]
    return [factor * math.sqrt(1 + rate) for factor, rate in zip(year_ends, spot_rates, strict=False)]


def time_factors(yearly: float, floor: float, years: int) -> list[float]:
    """The weight of each year's SCR in a risk margin, from year 0."""
    return [max(yearly**year, floor) for year in range(years)]
