"""Edges of the claims and premium provisions. The rule files hold the plain cases."""

import pandas as pd

from proportia.calculators.non_life import claims, premiums


def test_a_negative_ibnr_is_kept_and_names_its_year():
    years = pd.DataFrame({"year": [2025, 2024], "paid": 50, "case_reserves": 30, "ultimate": [100, 70]})
    calculation = claims.residual(years)
    assert {step.output: step.value for step in calculation.steps if step.output} == {
        "ibnr": 10,
        "provision_2024": 20,
        "provision_2025": 50,
    }
    assert [row[0] for row in calculation.schedule.rows] == ["2024", "2025"]
    (flag,) = calculation.flags
    assert "negative for 2024." in flag


def test_an_ibnr_of_nothing_is_not_flagged_for_float_noise():
    years = pd.DataFrame({"year": [2025], "paid": 0.1, "case_reserves": 0.2, "ultimate": 0.3})
    assert not claims.residual(years).flags


def test_an_ibnr_rate_that_looks_like_a_percentage_is_flagged():
    years = pd.DataFrame({"year": [2024, 2025], "paid": 50, "case_reserves": 30, "ibnr_rate": [0.5, 2]})
    (flag,) = claims.percentage(years).flags
    assert "for 2025." in flag


def test_only_a_negative_premium_provision_is_flagged():
    assert premiums.by_combined_ratio(0.8, 0, 100, 0.1).flags
    assert not premiums.by_combined_ratio(0.8, 100, 100, 0.1).flags
