"""Edges of the calculators for best estimates and recoverables. The rule files hold the plain cases."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput
from proportia.calculators.life import with_profit
from proportia.calculators.non_life import claims, premiums
from proportia.calculators.reinsurance import recoverables as reinsurance


def groups(*maturities, participation=0.8):
    row = {"sum_insured": 1000, "technical_rate": 0, "guaranteed_spread": 0, "participation": participation}
    return pd.DataFrame([row | {"maturity": maturity} for maturity in maturities])


def value(*maturities, curve=(0.02, 0.03), **terms):
    return with_profit.best_estimate(groups(*maturities, **terms), 0.1, curve).result


def outputs(calculation):
    return {step.output: step.value for step in calculation.steps if step.output}


def test_half_way_between_two_maturities_is_their_geometric_mean():
    assert value(1.5) == pytest.approx(math.sqrt(value(1) * value(2)))


def test_without_participation_a_fractional_maturity_is_only_discounted():
    assert value(1.25, participation=0) == pytest.approx(1000 * 1.02**-0.75 * 1.03 ** (-2 * 0.25))


def test_a_short_group_stops_growing_while_a_long_one_runs_on():
    assert value(0.5, 2) == pytest.approx(value(0.5) + value(2))


def test_full_participation_at_forward_rates_is_worth_the_sum_insured():
    calculation = with_profit.best_estimate(groups(1.7, participation=1), 0.1, [0.02, 0.03])
    assert outputs(calculation)["intrinsic_value"] == pytest.approx(1000)


def test_negative_rates_raise_the_value_of_the_guarantee():
    assert value(1, curve=[-0.005], participation=0) == pytest.approx(1000 / 0.995)


def test_a_maturity_just_past_the_curve_is_bad_input():
    with pytest.raises(BadInput, match=r"ends at year 2.*run to year 3") as raised:
        value(1, 2.01)
    assert raised.value.argument == "spot_rates"


def test_a_negative_ibnr_is_kept_and_names_its_year():
    years = pd.DataFrame({"year": [2025, 2024], "paid": 50, "case_reserves": 30, "ultimate": [100, 70]})
    calculation = claims.residual(years)
    assert outputs(calculation) == {"ibnr": 10, "provision_2024": 20, "provision_2025": 50}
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


def test_a_negative_duration_gives_a_plain_zero_and_a_flag():
    calculation = reinsurance.expected_loss(1000, -2, 0.02)
    assert str(calculation.result) == "0.0"
    assert "duration is negative" in calculation.flags[0]


def test_negative_recoverables_are_flagged():
    assert "recoverables are negative" in reinsurance.expected_loss(-1000, 2, 0.02).flags[0]
