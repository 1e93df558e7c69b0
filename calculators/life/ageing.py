"""How rates of death and disability grow as the insured lives age."""

from __future__ import annotations

import math

from proportia.calculators.calculation import Years

# The printed form of `mean_ageing`, for a yearly factor a and a duration n.
AGEING = "g = a ** ((n - 1) / 2)"


def mean_ageing(yearly_factor: float, years: Years) -> float:
    """The factor by which a rate has grown half-way through so many years."""
    return math.pow(yearly_factor, (years - 1) / 2)
