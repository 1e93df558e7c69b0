"""The worked books of model points, and a plain projection of one policy to hold the vectorised one against."""

from support.law import load_rulebook

STRESSES = load_rulebook("eu-2015").counterparts["mortality_projected"].parameters


def table(first, growth, years, **more):
    return [{"age": 40 + year, "q": first * growth**year, **more} for year in range(years)]


def book(best_estimate, point, rates, **facts):
    tables = {"model_points": [{"age": 40, **point}], "mortality_table": rates}
    return {"gross_best_estimate": best_estimate, "spot_rates": [0.02] * 30, **tables, **facts}


TERM = book(
    -719_568.48,
    {"count": 1000, "term": 10, "death_benefit": 100_000, "premium": 450, "expense": 50},
    table(0.002, 1.1, 10),
    lapse_rate=0.05,
    expense_inflation=0.02,
)
ANNUITIES = book(12_282_013.55, {"count": 100, "term": 30, "annuity": 10_000}, table(0.02, 1.1, 30))
DISABILITY = book(
    320_245.79,
    {"count": 1000, "disabled": 20, "term": 10, "disability_benefit": 10_000, "premium": 300},
    table(0, 1, 10, inception=0.01, recovery=0.25),
    lapse_rate=0,
)
MEDICAL = book(
    6_412_512.93,
    {"count": 1000, "term": 10, "medical_payment": 800},
    table(0.01, 1, 10),
    lapse_rate=0.05,
    medical_inflation=0.03,
)


def forwards(point, q, w, spot, expenses, start=0):
    """The value at `start` of one policy in force, by adding up its cash flows. Lists run by year from 0."""

    def v(time, year):
        return (1 + spot[year]) ** -time

    alive, value = 1.0, 0.0
    for year in range(start, point["term"]):
        value += alive * (expenses[year] - point["premium"]) * (v(year, year - 1) if year else 1)
        value += alive * q[year] * point["death_benefit"] * v(year + 0.5, year)
        alive *= 1 - q[year]
        last = year == point["term"] - 1
        leaving = point["maturity_benefit"] if last else w[year] * point["surrender_value"]
        value += alive * (point["annuity"] + leaving) * v(year + 1, year)
        alive *= 1 - w[year]
    return value / (v(start, start - 1) if start else 1)
