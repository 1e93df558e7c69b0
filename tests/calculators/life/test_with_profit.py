"""Edges of the best estimate of with-profit contracts. The rule files hold the plain cases."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput
from support.calculators import calculator_of


def groups(*maturities, participation=0.8):
    row = {"sum_insured": 1000, "technical_rate": 0, "guaranteed_spread": 0, "participation": participation}
    return pd.DataFrame([row | {"maturity": maturity} for maturity in maturities])


def value(*maturities, curve=(0.02, 0.03), **terms):
    return calculator_of("qis4", "with_profit")(groups(*maturities, **terms), 0.1, curve).result


def outputs(calculation):
    return {step.output: step.value for step in calculation.steps if step.output}


def test_half_way_between_two_maturities_is_their_geometric_mean():
    assert value(1.5) == pytest.approx(math.sqrt(value(1) * value(2)))


def test_without_participation_a_fractional_maturity_is_only_discounted():
    assert value(1.25, participation=0) == pytest.approx(1000 * 1.02**-0.75 * 1.03 ** (-2 * 0.25))


def test_a_short_group_stops_growing_while_a_long_one_runs_on():
    assert value(0.5, 2) == pytest.approx(value(0.5) + value(2))


def test_full_participation_at_forward_rates_is_worth_the_sum_insured():
    calculation = calculator_of("qis4", "with_profit")(groups(1.7, participation=1), 0.1, [0.02, 0.03])
    assert outputs(calculation)["intrinsic_value"] == pytest.approx(1000)


def test_negative_rates_raise_the_value_of_the_guarantee():
    assert value(1, curve=[-0.005], participation=0) == pytest.approx(1000 / 0.995)


def test_a_maturity_just_past_the_curve_is_bad_input():
    with pytest.raises(BadInput, match=r"ends at year 2.*run to year 3") as raised:
        value(1, 2.01)
    assert raised.value.argument == "spot_rates"
