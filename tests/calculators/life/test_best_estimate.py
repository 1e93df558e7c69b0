"""Edges and bad tables of the simplified life best estimates. The rule files hold the plain cases."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.life import assumptions, cash_flows, guarantees


def guarantee(**changes):
    row = {"fund_value": 42, "guaranteed_amount": 40, "term": 0.5, "volatility": 0.2}
    return pd.DataFrame([row | {"fund_charge": 0, "reaches_maturity": 1} | changes])


def table(ages, **changes):
    return pd.DataFrame({"age": ages, "rate": 0.5, "sum_assured": 100, "multiplier": None} | changes)


def loadings(years):
    return pd.DataFrame({"year": years, "expenses": 1000, "policy_count": 10})


def test_the_put_in_hulls_textbook():
    """Options, Futures, and Other Derivatives prints d1 = 0.7693, d2 = 0.6278 and a put of 0.81."""
    calculation = guarantees.black_scholes(guarantee(), [math.expm1(0.1)])
    assert calculation.result == pytest.approx(0.81, abs=0.005)
    assert calculation.schedule.rows[0][3:5] == pytest.approx((0.7693, 0.6278), abs=0.00005)


@pytest.mark.parametrize(("fund", "value"), [(30, 40 / 1.25 - 30), (33, 0)])
def test_without_volatility_a_guarantee_is_worth_its_discounted_shortfall(fund, value):
    calculation = guarantees.black_scholes(guarantee(fund_value=fund, term=1, volatility=1e-9), [0.25])
    assert calculation.result == pytest.approx(value)


def test_a_guarantee_beyond_the_curve():
    with pytest.raises(BadInput, match="run to year 2"):
        guarantees.black_scholes(guarantee(term=1.5), [0.05])


def test_a_shortfall_of_assets_is_flagged():
    assert "nothing to distribute" in guarantees.extra_benefits(90, 100, 0.9).flags[0]


def test_a_missing_age_names_the_row():
    with pytest.raises(BadInput, match="age 41 is missing") as error:
        assumptions.scaled_table(table([42, 40]), 1)
    assert error.value.row == 0


def test_a_capped_rate_names_the_age():
    calculation = assumptions.scaled_table(table([101, 100], multiplier=[3, None]), 1.5)
    assert [row[3] for row in calculation.schedule.rows] == [0.75, 1]
    assert calculation.flags == ["The adjusted rate is held at 100% for age 101."]


def test_a_table_without_sums_assured_has_no_average():
    with pytest.raises(NoResult, match="zero at every age"):
        assumptions.scaled_table(table([40], sum_assured=0), 1)


def test_a_constant_hazard_halves_the_policies_each_year():
    assert assumptions.surrender_hazard([math.log(2)], [80] * 3, [0] * 3).result == pytest.approx(40 + 20 + 10)


def test_intensities_are_not_extrapolated():
    with pytest.raises(BadInput, match="end at year 2, but the surrender values run to year 3"):
        assumptions.surrender_hazard([0.1, 0.1], [80] * 3, [0] * 3)


@pytest.mark.parametrize(
    ("years", "cause"),
    [([2023, 2025], "2024 is missing"), ([2023, 2024], "latest year is 2024"), ([2025, 2026], "latest year is 2026")],
)
def test_loadings_run_without_a_gap_to_the_valuation_date(years, cause):
    with pytest.raises(BadInput, match=cause) as error:
        cash_flows.expenses(loadings(years), 0.05, [10], [0.05], "2025-12-31")
    assert error.value.row == 1
