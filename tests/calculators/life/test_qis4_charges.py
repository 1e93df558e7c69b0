"""Edges of the QIS4 charges for life risk. The rule files hold the plain cases."""

import numpy as np
import pandas as pd
import pytest

from support.calculators import calculator_of


@pytest.mark.parametrize("strain", [-1000, 1000])
def test_the_negative_strain_counts_by_its_size(strain):
    assert calculator_of("qis4", "life_lapse")(0.1, 4, strain, 0, 0, 0).result == pytest.approx(200)


@pytest.mark.parametrize(("mass", "charge"), [(None, 600), (599, 600), (601, 601)])
def test_a_mass_lapse_counts_only_where_it_is_the_largest(mass, charge):
    assert calculator_of("qis4", "life_lapse")(0.1, 4, -1000, 0.1, 4, 1000, mass).result == pytest.approx(charge)


def test_a_policy_with_negative_capital_at_risk_is_kept_and_named():
    policies = pd.DataFrame({"sum_assured": [3000, 0], "annual_benefit": 0, "provision": [0, 1000]})
    calculation = calculator_of("qis4", "life_catastrophe")(policies, 10)
    assert calculation.result == pytest.approx(3)
    assert "negative for policy 2." in calculation.flags[0]


def test_a_million_policies_give_a_short_working():
    policies = pd.DataFrame({"sum_assured": np.tile([5000, 0], 500_000), "annual_benefit": 0, "provision": 500})
    calculation = calculator_of("qis4", "life_catastrophe")(policies, 10)
    assert calculation.result == pytest.approx(0.0015 * 500_000 * (4500 - 500))
    assert calculation.schedule is None
    (flag,) = calculation.flags
    assert "policies 2, 4, 6, 8, 10 and 499,995 more." in flag
