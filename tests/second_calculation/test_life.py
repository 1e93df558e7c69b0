"""The life and SLT health stresses on model points, singly and jointly through to the SCR."""

import pytest

from second_calculation import draws, life, tree
from second_calculation.comparison import Filing, agree, assessed, cases, decided, measured, used

LIFE = {
    "life_mortality": "mortality",
    "life_longevity": "longevity",
    "life_disability": "disability",
    "life_expense": "expense",
    "life_catastrophe": "life_catastrophe",
    "life_lapse_up": "lapse_up",
    "life_lapse_down": "lapse_down",
}
HEALTH = {
    f"health_{risk}": f"health_{risk}"
    for risk in ["mortality", "longevity", "medical_expense", "income_protection", "expense", "lapse_up", "lapse_down"]
}


def segment(book, best_estimate, health, methods):
    facts = book | {"health_obligations": health, "plain_products": True}
    return {"id": "Book", "business": "life", "gross_best_estimate": best_estimate, "facts": facts, "methods": methods}


@pytest.mark.parametrize("health", [False, True], ids=["life", "health"])
@cases(2)
def test_stresses(draw, health):
    book, leaves = draws.life_book(draw, health), HEALTH if health else LIFE
    best_estimate, _, full = life.charges(book, health=health)
    first = assessed({}, segments=[segment(book, best_estimate, health, [used(name) for name in leaves])])
    for name, leaf in leaves.items():
        if decided(first, name).result is not None:
            agree(leaf, measured(first, name).full_calculation, full[leaf])

    results = {name: decided(first, name).result for name in leaves}
    leaves = {name: leaf for name, leaf in leaves.items() if results[name] is not None and results[name] >= 0}
    assert len(leaves) >= 5
    filing = Filing(draw, **{leaf: results[name] for name, leaf in leaves.items()})
    assessment = assessed(filing.facts(), segments=[segment(book, best_estimate, health, list(map(used, leaves)))])

    for name, leaf in leaves.items():
        agree("effect on the SCR", measured(assessment, name).in_scr, filing.scr() - filing.scr(**{leaf: full[leaf]}))
    agree("SCR in full", assessment.capital.scr_full, filing.scr(**{leaf: full[leaf] for leaf in leaves.values()}))


@cases(3)
def test_lapse_policy_by_policy(draw):
    health, scenario = draw.random() < 0.5, draw.choice([None, "lapse_mass", "lapse_mass", *tree.LAPSES])
    name, prefix = ("health_slt_lapse_grouping", "health_") if health else ("life_lapse_grouping", "")
    book = draws.life_book(draw, health)
    for point in book["model_points"]:
        point |= {"count": 1, "disabled": 0}
    best_estimate, _, charges = life.charges(book, health=health)
    full = max(charges[prefix + each] for each in ([scenario] if scenario else tree.LAPSES))

    method = used(name, 100_000, **({"lapse_scenario": scenario} if scenario else {}))
    assessment = assessed({}, segments=[segment(book, best_estimate, health, [method])])

    agree("lapse by policy", measured(assessment, name).full_calculation, full)
