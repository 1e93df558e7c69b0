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
