"""Edges of the Solvency II charges for life and health. The rule files hold the plain cases."""

from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import NoResult
from support.calculators import calculator_of
from support.examples import Case, decision_on


def assess(method, **changes):
    return Case("eu-2015", method, 0).assess(changes)


def test_mortality_discounts_each_year_at_its_own_rate_from_mid_year():
    calculation = calculator_of("eu-2015", "life_mortality")([1100, 3456, 999], 0.5, 1.5, [0.21, 0.44])
    assert [row[-1] for row in calculation.schedule.rows] == pytest.approx([1100 / 1.1, 3456 * 0.5 / 1.2**3])
    assert calculation.result == pytest.approx(150)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"capital_at_risk_by_year": [1, 1]}, "ends at year 2, but the duration of 3 years takes the sum to year 3"),
        ({"death_payment_duration": 3.0000001}, "duration of 3.0000001 years takes the sum to year 4"),
        ({"spot_rates": [0.02, 0.02]}, "The curve ends at year 2"),
        ({"capital_at_risk_by_year": [1, -1, 1]}, "capital_at_risk_by_year"),
        ({"death_payment_duration": 0}, "death_payment_duration"),
    ],
)
def test_bad_mortality_inputs_are_rejected(changes, message):
    with pytest.raises(proportia.InputError, match=message):
        assess("life_mortality", **changes)


@pytest.mark.parametrize("method", ["life_mortality", "health_mortality"])
def test_the_mortality_formula_is_reported_as_unconfirmed(method):
    assert "unconfirmed" in {finding.code for finding in assess(method).findings}


def test_a_negative_best_estimate_gives_no_longevity_charge():
    with pytest.raises(NoResult, match="negative"):
        calculator_of("eu-2015", "life_longevity")(-1, 0.02, 3)


def test_a_disability_duration_under_a_year_lowers_the_charge_and_is_flagged():
    calculation = calculator_of("eu-2015", "life_disability")(1000, 1000, 0.1, 0.1, 0.5, 0, 0)
    assert calculation.result == pytest.approx(35 - 12.5 / 1.1**1.25)
    (flag,) = calculation.flags
    assert "under one year" in flag


def test_a_negative_disability_charge_is_no_result_and_says_why():
    with pytest.raises(NoResult, match="The best estimate is negative"):
        calculator_of("eu-2015", "life_disability")(1000, 1000, 0.01, 0.01, 3, 0.5, -1000)


@pytest.mark.parametrize("inflation", [0, 1e-15, -1e-12, -0.01, -0.01 + 1e-15, -0.05, 0.9])
def test_expenses_match_a_sum_by_year_even_near_nil_inflation(inflation):
    rate = Fraction(inflation)
    extra = sum((1 + rate + Fraction(1, 100)) ** year - (1 + rate) ** year for year in range(20))
    assert calculator_of("eu-2015", "life_expense")(1e6, 20, inflation).result == pytest.approx(
        1e6 * float(2 + extra), rel=1e-12
    )


def test_no_policy_at_risk_gives_no_catastrophe_charge():
    policies = pd.DataFrame({"paid_on_death": [100, 0.1], "paid_later": [0, 0.2], "best_estimate": [150, 0.3]})
    calculation = calculator_of("eu-2015", "life_catastrophe")(policies)
    assert calculation.result == pytest.approx(0)
    assert [step.value for step in calculation.steps[:2]] == [2, 0]


def test_a_million_policies_are_floored_one_by_one_in_a_short_working():
    policies = pd.DataFrame({"paid_on_death": np.tile([5000, 0], 500_000), "paid_later": 100, "best_estimate": 500})
    calculation = calculator_of("eu-2015", "life_catastrophe")(policies)
    assert calculation.result == pytest.approx(0.0015 * 500_000 * 4600)
    assert [step.value for step in calculation.steps[:2]] == [1_000_000, 500_000]
    assert calculation.schedule is None


def test_a_blank_in_the_policies_is_not_read_as_nil():
    rows = [{"paid_on_death": 100, "paid_later": 0, "best_estimate": 0}, {"paid_on_death": 100, "best_estimate": 0}]
    decision = decision_on(assess("life_catastrophe", death_benefits=rows), "life_catastrophe")
    assert decision.result is None
    assert decision.working.lacking == ("death_benefits.paid_later",)


@pytest.mark.parametrize("paid", [-1, "n/a"])
def test_a_bad_benefit_is_rejected(paid):
    with pytest.raises(proportia.InputError, match="paid_on_death"):
        assess("life_catastrophe", death_benefits=[{"paid_on_death": paid, "paid_later": 0, "best_estimate": 0}])


@pytest.mark.parametrize(
    ("method", "business"),
    [
        ("health_expense", "non_life"),
        ("health_slt_lapse_grouping", "non_life"),
        ("health_nslt_lapse_grouping", "life"),
        ("non_life_lapse_grouping", "life"),
    ],
)
def test_a_method_is_refused_for_the_other_technique(method, business):
    assert decision_on(assess(method, business=business), method).verdict == "refused"
