"""The effects of simplified assumptions and of grouping, on books small enough to work by hand."""

import pytest

from proportia.calculators.common import experience
from proportia.calculators.life import effects, grouping, repricing
from support.model_points import book, table
from support.standard_formula import outputs, run

ANNUITY = book(1000 * (0.9 / 1.02 + 0.81 / 1.02**2), {"count": 1, "term": 2, "annuity": 1000}, table(0.1, 1, 2))


def error(function, facts, **more):
    return outputs(run(function, {}, **facts | more))["error"]


def test_no_trend_understates_an_annuity():
    assert error(effects.without_trend, ANNUITY, mortality_improvement=0.1) == pytest.approx(-900 * 0.01 / 1.02**2)


def test_one_date_a_year():
    worth = ANNUITY["gross_best_estimate"]
    assert error(effects.once_a_year, ANNUITY, policy_cash_flow_timing="year_end") == pytest.approx(0)
    assert error(effects.once_a_year, ANNUITY, policy_cash_flow_timing="mid_year") == pytest.approx(
        worth * (1.02**0.5 - 1)
    )
    halves = error(effects.once_a_year, ANNUITY, policy_cash_flow_timing="year_end", instalments_a_year=2)
    assert halves == pytest.approx(worth * (1 - 1.02**0.25))


def test_longer_periods():
    assert error(effects.in_longer_periods, ANNUITY, projection_step=2) == pytest.approx(810 / 1.02 - 810 / 1.02**2)
    assert error(effects.in_longer_periods, ANNUITY, projection_step=5, yearly_steps=2) == 0


def policies(*ages_and_sums):
    points = [
        {"count": 1, "age": age, "term": 1, "death_benefit": insured, "group": group}
        for group, age, insured in ages_and_sums
    ]
    return {"model_points": points, "mortality_table": table(0.01, 2, 3), "spot_rates": [0], "lapse_rate": 0}


def test_grouping_hides_that_the_old_are_insured_for_more():
    found = run(grouping.by_policy, {}, **policies(("a", 40, 100), ("a", 42, 300)), gross_best_estimate=8)
    assert outputs(found)["error"] == pytest.approx(2 * 0.02 * 200 - (0.01 * 100 + 0.04 * 300))
    assert not found.reservations


def test_a_sample_is_scaled_and_is_a_benchmark():
    sample = policies(("a", 40, 100), ("a", 42, 300), ("b", 41, 100), ("b", 41, 300))
    found = run(grouping.by_policy, {}, **sample, gross_best_estimate=160, policies_in_force=40)
    assert outputs(found)["error"] == pytest.approx(-50)
    assert (found.steps[-1].label, found.steps[-1].value) == ("Standard error of the effect", pytest.approx(50))
    assert ["sample of 4 policies" in each for each in found.reservations] == [True]


def test_the_range_of_a_mass_lapse():
    found = grouping.mass_lapse_range(100, "lapse_mass", 600, 400, 0.4, 0.7, group_pension_business=False)
    assert (outputs(found), found.reservations) == ({"low": 100, "high": 400}, [])
    assert outputs(grouping.mass_lapse_range(100, "lapse_mass", 600, 400, 0.4, 0.7))["high"] == 700
    assert outputs(grouping.mass_lapse_range(100, "lapse_up", 600, 400, 0.4, 0.7)) == {}
    assert grouping.mass_lapse_range(800, "lapse_mass", 600, 400, 0.4, 0.7).reservations


def test_late_repricing_and_the_last_comparison():
    assert outputs(repricing.unrecovered_rise(1200, 0.1, 9)) == {"error": pytest.approx(-90)}
    assert experience.last_comparison(200, 100, 110).result == pytest.approx(220)
    assert experience.last_comparison(-200, -100, -90).result == pytest.approx(-180)
