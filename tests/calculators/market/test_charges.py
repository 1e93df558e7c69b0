"""Edges and bad tables of the market charges. The rule files hold the plain cases."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.market import rating_classes
from support.calculators import calculator_of


def equities(*rows):
    return pd.DataFrame(rows, columns=["index", "value", "alternative"]).assign(hedge_gain=math.nan)


def ratings(*shares):
    return pd.DataFrame({"rating": ["AA", "A"], "share": shares, "factor": 0.01})


@pytest.mark.parametrize(("rate", "charge", "flagged"), [(0.01, 27.5, False), (0, 0, True), (-0.01, 20, True)])
def test_a_rate_that_a_relative_shock_cannot_raise_is_flagged(rate, charge, flagged):
    items = pd.DataFrame([{"name": "Bond", "kind": "asset", "value": 1000, "duration": 5, "rate": rate}])
    calculation = calculator_of("qis4", "market_interest")(items)
    assert (calculation.result, bool(calculation.flags)) == (pytest.approx(charge), flagged)


def test_an_overall_hedge_needs_to_know_the_alternative_investments():
    with pytest.raises(BadInput, match="doesn't say") as fault:
        calculator_of("qis4", "market_equity")(
            equities(("global", 100, None), ("other", 100, None)), 0.75, overall_equity_hedge_gain=10
        )
    assert fault.value.row == 1


def test_an_overall_hedge_needs_equities_to_cover():
    with pytest.raises(BadInput, match="no equities to share"):
        calculator_of("qis4", "market_equity")(equities(("other", 100, True)), 0.75, overall_equity_hedge_gain=10)


def test_a_hedge_that_gains_more_than_is_lost_is_no_charge():
    calculation = calculator_of("qis4", "market_equity")(
        equities(("global", 100, None)), 0.75, global_index_hedge_gain=50
    )
    assert calculation.result == 0
    assert "global index gain more" in calculation.flags[0]


def test_worthless_equities_have_no_revised_stress():
    calculation = calculator_of("qis4", "market_equity")(equities(("global", 0, None)), 0.75)
    assert calculation.result == 0
    assert "revised_stress" not in {step.output for step in calculation.steps}


def test_no_provisions_give_no_duration():
    with pytest.raises(NoResult, match="sum to zero"):
        calculator_of("qis4", "dampener_duration")(pd.DataFrame([{"line": "Motor", "provisions": 0, "duration": 2}]))


@pytest.mark.parametrize(
    ("bonds", "structured", "table"), [(0.4, 0.5, "bond_ratings"), (0.5, 0.4, "structured_credit_ratings")]
)
def test_rating_shares_must_sum_to_one(bonds, structured, table):
    with pytest.raises(BadInput, match=r"90\.00%") as fault:
        rating_classes.spread(100, 4, ratings(0.5, bonds), 0, 100, 0, 3, ratings(0.5, structured))
    assert (fault.value.argument, fault.value.row) == (table, 1)
