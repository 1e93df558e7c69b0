"""Edges of a captive's charge. The rule files hold the plain cases."""

from support.calculators import calculator_of


def test_only_a_negative_captive_charge_is_flagged():
    assert calculator_of("qis4", "captive_premium_reserve")(100, 100.01).flags
    assert not calculator_of("qis4", "captive_premium_reserve")(100, 100).flags
