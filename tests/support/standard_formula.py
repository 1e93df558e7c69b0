"""Calls the standard formula's calculators with a rulebook's own parameters."""

import pandas as pd
import pytest

from proportia.calculators.calculation import DECLARATIONS
from support.law import load_rulebook

TREE = {
    "nodes": "scr_tree",
    "module_correlations": "module_correlations",
    "catastrophe_correlation": "catastrophe_correlation",
}


def law(name, rulebook="eu-2015"):
    return load_rulebook(rulebook).parameters[name].value


def run(function, parameters, rulebook="eu-2015", **facts):
    """`parameters` maps arguments to the rulebook's entries. A table is a list of rows, and may leave columns out."""
    for name, columns in DECLARATIONS[function].columns.items():
        if facts.get(name) is not None:
            facts[name] = pd.DataFrame(facts[name]).reindex(columns=[column.rstrip("?") for column in columns])
    return function(**{argument: law(name, rulebook) for argument, name in parameters.items()}, **facts)


def outputs(calculation):
    return {step.output: step.value for step in calculation.steps if step.output}


def rows(columns, *cells):
    return [dict(zip(columns.split(), row, strict=False)) for row in cells]


def near(value):
    """Equal to the four decimals of a worked case."""
    return pytest.approx(value, abs=5e-5)


# A firm with every module, whose SCR is 1,913.7521.
MARKET = {"equity": 500, "property": 100, "spread": 400, "concentration": 150, "currency": 50}
CHARGES = MARKET | {"interest_rate_up": 300, "interest_rate_down": 200}
CHARGES |= {"default_type_1": 200, "default_type_2": 100}
CHARGES |= {"mortality": 100, "longevity": 600, "disability": 50, "expense": 150, "life_catastrophe": 40}
CHARGES |= {"lapse_up": 120, "lapse_down": 30, "lapse_mass": 250}
CHARGES |= {
    "health_mortality": 10,
    "health_longevity": 40,
    "health_medical_expense": 20,
    "health_income_protection": 60,
}
CHARGES |= {"health_expense": 30, "health_lapse_mass": 25}
CHARGES |= {"health_premium_reserve": 120, "health_nslt_lapse": 50, "health_catastrophe": 30}
CHARGES |= {"premium_reserve": 900, "non_life_catastrophe": 400, "non_life_lapse": 60}
CHARGES |= {"adjustment_tp": -100, "adjustment_dt": -300}
VOLUMES = "business earned_premium previous_premium provisions"
FACTS = {
    "intangible_assets": 25,
    "unit_linked_expenses": 40,
    "operational_volumes": rows(VOLUMES, ("life", 1000, 700, 8000), ("non_life", 3000, 2400, 3500)),
}
