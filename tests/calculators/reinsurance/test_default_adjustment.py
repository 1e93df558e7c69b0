"""Edges of the adjustment for a reinsurer's default. The rule files hold the plain cases."""

import pytest

from support.calculators import calculator_of


def test_a_negative_duration_gives_a_plain_zero_and_a_flag():
    calculation = calculator_of("qis4", "reinsurer_expected_loss")(1000, -2, 0.02)
    assert str(calculation.result) == "0.0"
    assert "duration is negative" in calculation.flags[0]


def test_negative_recoverables_are_flagged():
    assert "recoverables are negative" in calculator_of("qis4", "reinsurer_expected_loss")(-1000, 2, 0.02).flags[0]


@pytest.mark.parametrize(("lgd", "loss"), [(None, -10), (0, 0), (0.4, -8)])
def test_only_a_blank_loss_given_default_takes_that_of_the_rulebook(lgd, loss):
    assert calculator_of("qis4", "reinsurer_expected_loss")(980, 1, 0.02, lgd).result == pytest.approx(loss)
