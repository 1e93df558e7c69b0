"""Market risk concentration, Art 182 to 187.

The tables were read in the amended text. The formulas, and the figures for covered bonds and buildings, were read in
the text of 2015.
"""

import math
from fractions import Fraction

from second_calculation.arithmetic import independent, interpolated

# By credit quality step, in %: Art 185, Art 186(1) and Art 187(4).
THRESHOLDS = [3, 3, 3, 1.5, 1.5, 1.5, 1.5]
FACTORS = [12, 12, 21, 27, 73, 73, 73]
SOVEREIGN_FACTORS = [0, 0, 12, 21, 27, 73, 73]
# Art 182: an unrated insurer's step, by its solvency ratio.
STEP_BY_RATIO = {1.96: 1, 1.75: 2, 1.22: 3, 1.00: 3.82, 0.95: 5}


def step_of(asset):
    if asset.get("step", "unrated") != "unrated":
        return int(asset["step"].removeprefix("step_"))
    if "solvency_ratio" in asset:
        return interpolated(STEP_BY_RATIO, asset["solvency_ratio"])
    return 5


def average_step(assets):
    """Art 182(4). Exact fractions, since a rounding error would lift a whole number to the next step."""
    weighted = sum(Fraction(str(asset["value"])) * Fraction(step_of(asset)) for asset in assets)
    return math.ceil(weighted / sum(Fraction(str(asset["value"])) for asset in assets))


def single_names(assets):
    """Art 187(1) makes a name of its own of good covered bonds. Art 184(3) takes out what has a factor of nil."""
    names = {}
    for asset in assets:
        kind = asset.get("kind", "ordinary")
        if kind in ("exempt", "diversified") or asset["value"] == 0:
            continue
        if kind == "other" or (kind == "covered" and step_of(asset) > 1):
            kind = "ordinary"
        names.setdefault((asset.get("issuer", asset["name"]), kind), []).append(asset)
    return names


def charge(assets, base):
    charges = []
    for (_, kind), held in single_names(assets).items():
        step = average_step(held)
        threshold, factor = THRESHOLDS[step], FACTORS[step]
        if kind == "covered":
            threshold = 15
        if kind == "property":
            threshold, factor = 10, 12
        if kind == "sovereign":
            factor = SOVEREIGN_FACTORS[step]
        excess = max(0, sum(asset["value"] for asset in held) - threshold / 100 * base)
        charges.append(excess * factor / 100)
    return independent(*charges)
