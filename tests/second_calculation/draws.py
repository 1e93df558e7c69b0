"""Random tables that more than one test needs. Each leans towards the edges of the law's bands."""

from second_calculation import premium_reserve, spread
from second_calculation.comparison import curve, money, some


def segment_volumes(draw, most=12):
    rows = []
    for segment in some(draw, premium_reserve.NON_LIFE, most):
        row = {"segment": segment, "premium_volume": money(draw), "reserve_volume": money(draw)}
        if draw.random() < 0.2:
            row[draw.choice(["premium_volume", "reserve_volume"])] = 0
        if draw.random() < 0.2:
            row["non_proportional_cover"] = draw.random() < 0.5
        if draw.random() < 0.3:
            row["diversification"] = round(draw.uniform(0.2, 1), 3)
        if draw.random() < 0.15:
            row[draw.choice(["premium_deviation", "reserve_deviation"])] = round(draw.uniform(0.03, 0.2), 3)
        rows.append(row)
    return rows


def bonds(draw, count=30, kinds=("covered", "sovereign", "exempt", "other")):
    rows = []
    for number in range(count):
        edge = draw.choice([0, 0.4, 1, 5, 10, 15, 20, 95, 150])
        duration = draw.choice([edge, min(edge + 0.001, 150), round(draw.uniform(0, 30), 2)])
        row = {"name": f"Bond {number}", "value": money(draw, 1_000_000), "duration": duration}
        row["step"] = draw.choice(list(spread.ORDINARY))
        if kinds and number > 0 and draw.random() < 0.5:
            row["kind"] = draw.choice(kinds)
        if row.get("kind") == "other":
            row["stress"] = round(draw.random(), 3)
        rows.append(row)
    return rows


def model_point(draw, health):
    point = {"count": draw.randint(1, 500), "age": draw.randint(40, 75), "term": draw.choice([1, 2, 5, 9, 14])}
    sizes = {"premium": 3_000, "expense": 150, "death_benefit": 200_000, "annuity": 8_000}
    sizes |= {"maturity_benefit": 40_000, "surrender_value": 25_000} | ({"medical_payment": 2_000} if health else {})
    for column, size in sizes.items():
        if draw.random() < 0.5:
            point[column] = money(draw, size)
    if draw.random() < 0.3:
        point |= {"disability_benefit": money(draw, 20_000), "disabled": draw.randint(0, 20)}
    if draw.random() < 0.4:
        point["lapse_rate"] = draw.choice([0, 0.1, 0.4, 0.41, 0.67, 0.9, 1])
    if draw.random() < 0.3:
        point["mortality_factor"] = draw.choice([0.6, 1.5, 20])
    if not health and draw.random() < 0.3:
        point["group_pension"] = True
    return point


def life_book(draw, health=False):
    """A segment's facts. The first four points make sure that every formula has something to work on."""
    level = draw.uniform(0.0005, 0.004)
    table = [
        {
            "age": age,
            "q": round(level * 1.1 ** (age - 40), 6),
            "inception": round(draw.uniform(0.002, 0.03), 4),
            "recovery": draw.choice([0.05, 0.25, 0.49, 0.5, 0.51, 0.8, 1]),
        }
        for age in range(40, 90)
    ]
    plain = [
        {"premium": 900, "expense": 40, "death_benefit": 100_000} | ({"medical_payment": 300} if health else {}),
        {"annuity": 5_000},
        {"premium": 200, "disability_benefit": 10_000, "disabled": 5},
        {"maturity_benefit": 1_000, "surrender_value": 5_000},
    ]
    points = [{"count": draw.randint(10, 500), "age": 45, "term": draw.randint(3, 10)} | each for each in plain]
    book = {
        "model_points": points + [model_point(draw, health) for _ in range(draw.randint(1, 5))],
        "mortality_table": table,
        "lapse_rate": draw.choice([0.01, 0.05, 0.2, 0.45]),
        "expense_inflation": draw.choice([-0.01, 0, 0.02, 0.05]),
        "spot_rates": curve(draw, 16),
    }
    if health:
        book["medical_inflation"] = draw.choice([0, 0.03, 0.07])
    if draw.random() < 0.3:
        book["mortality_improvement"] = draw.choice([-0.01, 0.02])
    return book
