"""Random submissions, and the steps that hold the product's answers against the second calculation's."""

import os

import pytest

from second_calculation import tree
from support.submissions import assess, submission

CAPTIVE = {
    "is_captive": True,
    "insureds_all_group_entities": True,
    "underlying_insureds_all_group_entities": True,
    "no_compulsory_liability": True,
}


def cases(usual):
    """Runs a test once for each seed of its fixture `draw`."""
    return pytest.mark.parametrize("draw", range(int(os.environ.get("SECOND_CALCULATION_CASES", usual))), indirect=True)


def agree(what, product, second):
    """The product rounds money to the cent, and may work on from a rounded figure."""
    assert product == pytest.approx(second, abs=0.05, rel=1e-10), what


def money(draw, most=10_000_000):
    return round(draw.uniform(0.01, 1) * most, 2)


def some(draw, choices, most):
    return draw.sample(list(choices), draw.randint(1, most))


def curve(draw, years):
    """Rates that may be negative, nil, or cross from one to the other."""
    short, long = draw.choice([-0.008, 0, 0.004, 0.02, 0.06]), draw.uniform(-0.005, 0.05)
    return [round(long + (short - long) * 0.85**year, 5) for year in range(years)]


def used(name, amount=None, **facts):
    return {"method": name, "in_use": True, "facts": facts} | ({} if amount is None else {"amount": amount})


def assessed(facts, methods=(), segments=()):
    segments = segments or [{"id": "Other", "business": "non_life", "gross_best_estimate": 1, "methods": []}]
    return assess(submission(*segments, methods=methods, **facts) | {"rulebook": "eu-2015"})


def decided(assessment, method):
    (found,) = (each for each in assessment.decisions if each.method == method)
    return found


def measured(assessment, method):
    error = decided(assessment, method).error
    assert error.basis == "measured", [each.message for each in assessment.findings if each.severity != "note"]
    return error


class Filing:
    """A random return around the given charges, with its SCR by the second calculation."""

    def __init__(self, draw, **charges):
        size = draw.choice([100_000, 3_000_000])
        self.leaves = {leaf: draw.choice([0, money(draw, size), money(draw, size)]) for leaf in tree.LEAVES} | charges
        self.intangible_assets = draw.choice([0, money(draw, size)])
        self.unit_linked_expenses = draw.choice([0, money(draw, size)])
        self.volumes = [
            {
                "business": business,
                "earned_premium": money(draw, size * draw.choice([10, 100])),
                "previous_premium": money(draw, size * 30),
                "provisions": money(draw, size * 100) * draw.choice([-0.1, 1, 1]),
            }
            for business in ("life", "non_life")
        ]
        self.adjustments = {"adjustment_tp": -money(draw, size / 4), "adjustment_dt": -money(draw, size / 4)}

    def basic_scr(self, **changed):
        return tree.basic_scr(self.leaves | changed, self.intangible_assets)

    def operational(self, **changed):
        return tree.operational(self.basic_scr(**changed), self.volumes, self.unit_linked_expenses)

    def scr(self, **changed):
        """Art 103 of the Directive. A choice: the adjustments stay as filed."""
        return self.basic_scr(**changed) + self.operational(**changed) + sum(self.adjustments.values())

    def facts(self):
        rows = self.leaves | self.adjustments | {"operational": self.operational()}
        return {
            "total_scr": self.scr(),
            "scr_charges": [{"risk": risk, "charge": charge} for risk, charge in rows.items()],
            "intangible_assets": self.intangible_assets,
            "unit_linked_expenses": self.unit_linked_expenses,
            "operational_volumes": self.volumes,
        }

    def check(self, assessment, method, **in_full):
        """Holds the one method's effect on the SCR against that of putting these charges in place of the filed."""
        agree("effect on the SCR", measured(assessment, method).in_scr, self.scr() - self.scr(**in_full))
        agree("SCR in full", assessment.capital.scr_full, self.scr(**in_full))
