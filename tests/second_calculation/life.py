"""The life and SLT health stresses, Art 137 to 143 and 152 to 159, read in the text of 2015.

The law gives no projection, so its timing is a choice. Premiums, expenses and medical payments fall at the start of a
year. Lives then fall ill or recover, and deaths are paid in mid-year. Annuities, disability benefits and then lapses
fall at its end. Nobody lapses in the last year, and the disabled neither pay nor lapse. Lives are followed forwards.
"""

from collections import defaultdict
from dataclasses import dataclass, replace

from second_calculation.arithmetic import discount


@dataclass
class Year:
    """What is assumed of one model point in one year."""

    number: int
    death: float
    lapse: float
    inception: float
    recovery: float
    expense: float
    medical: float


def assumptions(point, basis):
    table = {row["age"]: row for row in basis["mortality_table"]}
    years = []
    for past in range(point["term"]):
        row = table[point["age"] + past]
        death = row["q"] * point.get("mortality_factor", 1) * (1 - basis.get("mortality_improvement", 0)) ** past
        insured = point.get("disability_benefit", 0) > 0
        year = Year(
            number=past + 1,
            death=min(death, 1),
            lapse=0 if past + 1 == point["term"] else point.get("lapse_rate", basis["lapse_rate"]),
            inception=row["inception"] if insured else 0,
            recovery=row["recovery"] if insured else 0,
            expense=point.get("expense", 0) * (1 + basis["expense_inflation"]) ** past,
            medical=point.get("medical_payment", 0) * (1 + basis.get("medical_inflation", 0)) ** past,
        )
        years.append(year)
    return years


def project(point, years, spot_rates, active, disabled):
    """The value at the start of the first of these years, and the lives that are left after the last."""
    amount, total = defaultdict(float, point), 0
    for year in years:
        k = year.number
        start, end = discount(spot_rates, k - 1), discount(spot_rates, k)
        total += start * ((active + disabled) * (year.expense + year.medical) - active * amount["premium"])
        moving = active * year.inception - disabled * year.recovery
        active, disabled = active - moving, disabled + moving
        total += (active + disabled) * year.death * amount["death_benefit"] * (1 + spot_rates[k - 1]) ** (0.5 - k)
        active, disabled = active * (1 - year.death), disabled * (1 - year.death)
        total += end * ((active + disabled) * amount["annuity"] + disabled * amount["disability_benefit"])
        total += end * active * year.lapse * amount["surrender_value"]
        active *= 1 - year.lapse
        if k == point["term"]:
            total += end * (active + disabled) * amount["maturity_benefit"]
    return (total / discount(spot_rates, years[0].number - 1) if years else 0), active, disabled


def _disability(year, first, recovery):
    inception = min(year.inception * (1.35 if first else 1.25), 1)
    return replace(year, inception=inception, recovery=recovery)


def _income_recovery(rate):
    """Art 156(c) and (d)."""
    return rate * 0.8 if rate < 0.5 else 1 - (1 - rate) * 1.2


def changes(point, basis, start=0):
    """The point's best estimate after `start` years, the lives that then pay, and each stress's rise in it."""
    rates, every_year = basis["spot_rates"], assumptions(point, basis)
    _, active, disabled = project(point, every_year[:start], rates, point["count"], point.get("disabled", 0))
    years = every_year[start:]
    best_estimate = project(point, years, rates, active, disabled)[0]

    def rise(stress):
        stressed = [stress(year, past) for past, year in enumerate(years)]
        return project(point, stressed, rates, active, disabled)[0] - best_estimate

    def strain(after):
        """By how much the lapse of one policy, after that many years, raises the provisions."""
        return point.get("surrender_value", 0) - project(point, every_year[after:], rates, 1, 0)[0]

    def inflated(past, name, points):
        inflation = basis.get(name, 0)
        return ((1 + inflation + points) / (1 + inflation)) ** past

    def medical(factor, points):
        return rise(
            lambda y, past: replace(y, medical=y.medical * factor * inflated(past, "medical_inflation", points))
        )

    def lapse_up(year, _):
        return replace(year, lapse=min(year.lapse * 1.5, 1)) if strain(year.number) > 0 else year

    def lapse_down(year, _):
        return replace(year, lapse=year.lapse - min(year.lapse * 0.5, 0.2)) if strain(year.number) < 0 else year

    mass_strain = active * max(0, strain(start))
    rises = {
        "mortality": max(0, rise(lambda y, _: replace(y, death=min(y.death * 1.15, 1)))),
        "longevity": max(0, rise(lambda y, _: replace(y, death=y.death * 0.8))),
        "life_catastrophe": max(0, rise(lambda y, past: y if past else replace(y, death=min(y.death + 0.0015, 1)))),
        "expense": rise(
            lambda y, past: replace(y, expense=y.expense * 1.1 * inflated(past, "expense_inflation", 0.01))
        ),
        "medical_up": medical(1.05, 0.01),
        "medical_down": medical(0.95, -0.01),
        "disability": rise(lambda y, past: _disability(y, past == 0, y.recovery * 0.8)),
        "income_protection": rise(lambda y, past: _disability(y, past == 0, _income_recovery(y.recovery))),
        "lapse_up": rise(lapse_up),
        "lapse_down": rise(lapse_down),
        "lapse_mass": (0.7 if point.get("group_pension") else 0.4) * mass_strain,
        "health_lapse_mass": 0.4 * mass_strain,
    }
    return best_estimate, active, rises


def charges(basis, start=0, health=False):
    """A segment's best estimate, its coming year's premium, and its charges by sub-module, after `start` years."""
    best_estimate, premium, total = 0, 0, defaultdict(float)
    for point in basis["model_points"]:
        if start < point["term"]:
            value, active, rises = changes(point, basis, start)
            best_estimate += value
            premium += active * point.get("premium", 0)
            for risk, rise in rises.items():
                total[risk] += rise
    shared = ["mortality", "longevity", "expense", "lapse_up", "lapse_down"]
    if health:
        found = {f"health_{risk}": total[risk] for risk in [*shared, "income_protection"]}
        found["health_medical_expense"] = max(total["medical_up"], total["medical_down"])
        found["health_lapse_mass"] = total["health_lapse_mass"]
    else:
        found = {risk: total[risk] for risk in [*shared, "disability", "life_catastrophe", "lapse_mass"]}
    return best_estimate, premium, {risk: max(0, charge) for risk, charge in found.items()}
