"""Edges of the risk margins. The rule files hold the plain cases."""

import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.risk_margin import closed_forms
from support.calculators import calculator_of


def test_the_run_off_needs_a_rate_for_the_end_of_its_last_year():
    with pytest.raises(BadInput, match=r"ends at year 1.*run to year 2"):
        closed_forms.proportional(0.06, 100, [10, 5], [0.02])


def test_health_discounts_from_the_start_of_each_year():
    assert closed_forms.health(0.06, 100, [10, 5], [0.25]).result == pytest.approx(0.06 * (100 + 50 / 1.25))
    with pytest.raises(BadInput):
        closed_forms.health(0.06, 100, [10, 5, 1], [0.25])


@pytest.mark.parametrize(("run_off", "year"), [([0, 5], 0), ([-1, 5], 0), ([], 0), ([10, 5, -1], 2)])
def test_a_run_off_without_a_ratio_has_no_result(run_off, year):
    with pytest.raises(NoResult, match=f"year {year}"):
        closed_forms.proportional(0.06, 100, run_off, [0.02] * 3)


def test_the_schedule_shows_each_year():
    schedule = closed_forms.proportional(0.06, 100, [10, 5], [0.25, 0.25]).schedule
    assert schedule.rows == [pytest.approx((0, 10, 100, 0.8, 80)), pytest.approx((1, 5, 50, 0.64, 32))]


@pytest.mark.parametrize(
    ("scr", "duration", "net", "flagged"),
    [
        (500, 1, 1000, []),
        (500, 0.99, 1000, ["under one year"]),
        (10, 0.5, 1000, ["under one year", "margin is negative"]),
        (500, 2, 2000, ["larger than the gross"]),
    ],
)
def test_non_life_flags(scr, duration, net, flagged):
    flags = calculator_of("qis4", "risk_margin_non_life")(0.06, scr, duration, 0.1, net, 1500, 20).flags
    assert all(words in flag for words, flag in zip(flagged, flags, strict=True))


def test_an_amendment_that_turns_the_margin_negative_is_flagged():
    calculation = closed_forms.life(0.06, 100, 5, loss_absorbency_amendment=-40)
    assert calculation.result == pytest.approx(-10)
    assert "negative" in calculation.flags[0]
