"""Counterparty default, Art 192 to 201, and a reinsurer's expected default, Art 42. All read in the text of 2015."""

import math

from second_calculation import premium_reserve, tree
from second_calculation.arithmetic import discount, interpolated

# Art 199(2) and (6) to (9), in %.
PD_BY_STEP = {
    "step_0": 0.002,
    "step_1": 0.01,
    "step_2": 0.05,
    "step_3": 0.24,
    "step_4": 1.2,
    "step_5": 4.2,
    "step_6": 4.2,
    "unrated_supervised": 0.5,
    "exempt": 0,
    "unrated": 4.2,
}
# Art 199(3), in %.
PD_BY_RATIO = {1.96: 0.01, 1.75: 0.05, 1.5: 0.1, 1.25: 0.2, 1.22: 0.24, 1.0: 0.5, 0.95: 1.2, 0.75: 4.2}


def probability(row):
    if "solvency_ratio" in row and row.get("step", "unrated") == "unrated":
        return interpolated(PD_BY_RATIO, row["solvency_ratio"]) / 100
    return PD_BY_STEP[row["step"]] / 100 if "step" in row else row["pd"]


def loss_given_default(row):
    """Art 192(2) and (6)."""
    if row["kind"] != "reinsurance":
        return row["value"]
    share = 0.9 if row["assets_pledged"] else 0.5
    secured = row.get("collateral_factor", 0) * row.get("collateral", 0)
    return max(share * (row["value"] + 0.5 * row["mitigating_effect"]) - secured, 0)


def collateral_value(assets, market_risk, third_party_requirement_met):
    """Art 197(1) and (2)."""
    return (assets - market_risk) * (1 if third_party_requirement_met else 0.9)


def mitigating_effect(treaty, volumes, catastrophe, lapse):
    """Art 196: the non-life module with the treaty's rows added back, less the module as it is."""
    without = {row["segment"]: dict(row) for row in volumes}
    for row in treaty:
        empty = {"segment": row["segment"], "premium_volume": 0, "reserve_volume": 0}
        segment = without.setdefault(row["segment"], empty)
        segment["premium_volume"] += row["premium_volume"]
        segment["reserve_volume"] += row["reserve_volume"]
    catastrophe_without = catastrophe + sum(row["catastrophe"] for row in treaty)
    hypothetical = tree.non_life(premium_reserve.charge(without.values()), catastrophe_without, lapse)
    return max(0, hypothetical - tree.non_life(premium_reserve.charge(volumes), catastrophe, lapse))


def single_names(rows):
    """Art 192(1) and 199(1): each name's loss given default and probability of default."""
    members = {}
    for row in rows:
        if row["kind"] not in ("overdue_receivable", "type_2"):
            members.setdefault(row.get("single_name", row["name"]), []).append(row)
    names = {}
    for name, held in members.items():
        loss = sum(loss_given_default(row) for row in held)
        if loss > 0:
            names[name] = (loss, sum(loss_given_default(row) * probability(row) for row in held) / loss)
    return names


def deviation(names):
    """Art 201, over classes of equal probability. A class is paired with itself too."""
    classes = {}
    for loss, pd in names:
        if pd > 0:
            classes.setdefault(pd, []).append(loss)
    inter = intra = 0
    for j in classes:
        for k in classes:
            inter += k * (1 - k) * j * (1 - j) / (1.25 * (k + j) - k * j) * sum(classes[j]) * sum(classes[k])
        intra += 1.5 * j * (1 - j) / (2.5 - j) * sum(loss**2 for loss in classes[j])
    return math.sqrt(inter + intra)


def banded(sigma, total):
    """Art 200."""
    if 100 * sigma <= 7 * total:
        return 3 * sigma
    if 100 * sigma <= 20 * total:
        return 5 * sigma
    return total


def charge_of_names(names):
    return banded(deviation(names), sum(loss for loss, _ in names))


def type_1(rows):
    return charge_of_names(single_names(rows).values())


def expected_loss(recoveries, probabilities, spot_rates, loss_rate=0.5):
    """Art 42(2) to (4): a default in any year loses a share of all that is still due. The timing is a choice."""
    expected, surviving = 0, 1
    for default_year, pd in enumerate(probabilities, 1):
        for year, amount in enumerate(recoveries, 1):
            if year >= default_year:
                expected += surviving * pd * loss_rate * amount * discount(spot_rates, year)
        surviving *= 1 - pd
    return -max(0, expected)
