"""Bad tables and odd figures for the parts of a non-life provision, and one part feeding another."""

import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import BadInput
from proportia.calculators.non_life import claims_components, premiums
from support.calculators import calculator_of
from support.examples import Case, decision_on, submission_for
from support.law import validate


def years(*rows):
    return pd.DataFrame(rows, columns=["year", "reported_count", "average_cost", "paid"])


def history(*rows):
    return pd.DataFrame(rows, columns=["expenses", "gross_claims", "subrogations"])


def refusal(function, *arguments):
    with pytest.raises(BadInput) as caught:
        function(*arguments)
    return caught.value.argument, caught.value.row


@pytest.mark.parametrize("row", [(2025, 10, 100, 0), (2024, 10, 0, 0), (2024, 0, 100, 50)])
def test_a_missing_year_or_a_zero_for_a_blank_names_its_row(row):
    assert refusal(claims_components.by_average_cost, years((2023, 10, 100, 0), row)) == ("claim_years", 1)


def test_a_year_without_claims_counts_nothing_and_an_overpaid_one_is_flagged():
    found = claims_components.by_average_cost(years((2025, 10, 100, 200), (2024, 0, 0, 0), (2023, 5, 100, 600)))
    assert found.result == 700
    assert [row[0] for row in found.schedule.rows] == ["2023", "2024", "2025"]
    assert "for 2023." in found.flags[0]


def test_an_open_claim_at_zero_is_flagged():
    found = claims_components.case_by_case(pd.DataFrame({"id": ["a", "b"], "estimate": [0.0, 5.0]}))
    assert found.result == 5
    assert "for 1 of" in found.flags[0]


@pytest.mark.parametrize(
    ("reported", "late", "second_share", "place"),
    [
        ([9, 9, 9], [1, 1, 1], 0.9, ("reported_counts", None)),
        ([9, 9, 9, 9], [1, 1, 1, 1], 0.9, ("ibnr_counts", 3)),
        ([9, 9, 9, 9], [1, 1, 1], 0.3, ("reported_within_two_years", None)),
    ],
)
def test_counts_must_cover_the_period_and_shares_must_accumulate(reported, late, second_share, place):
    assert refusal(claims_components.ibnr_by_count, 100, reported, late, 0.6, second_share) == place


@pytest.mark.parametrize(("rows", "row"), [([(1, 10, 0)], None), ([(1, 10, 0)] * 3, 2), ([(1, 10, 0), (1, 0, 0)], 1)])
def test_expenses_need_two_exercises_with_claims(rows, row):
    assert refusal(calculator_of("fsi", "settlement_expenses"), history(*rows), 1, 1) == ("expense_history", row)


def test_the_expense_ratio_is_a_simple_and_not_a_weighted_mean():
    found = calculator_of("fsi", "settlement_expenses")(history((10, 100, 0), (300, 900, 100)), 1000, 0)
    assert found.result == pytest.approx(200)


@pytest.mark.parametrize(
    ("shares", "curve", "place"),
    [([0.6, 1.0], [0, 0], ("market_payment_shares", 1)), ([0.6, 0.4], [0], ("spot_rates", None))],
)
def test_a_market_pattern_sums_to_one_within_the_curve(shares, curve, place):
    assert refusal(premiums.by_market_pattern, 0.6, 100, shares, curve, 0.2, 0) == place


def test_premiums_for_cover_beyond_the_coming_year_are_flagged():
    found = premiums.by_market_pattern(1.1, 100, [1], [0.21], 0.22, 110)
    assert found.result == pytest.approx(100 + 20 - 110)
    assert "too low" in found.flags[0]


@pytest.mark.parametrize(("practice_kept", "allowed"), [(True, True), (False, False)])
def test_case_estimates_feed_ibnr_and_both_feed_settlement_expenses(practice_kept, allowed):
    sources = ("claims_case_by_case", "ibnr_by_percentage")
    given = {
        name: v for method in (*sources, "settlement_expenses") for name, v in Case("fsi", method, 0).given.items()
    }
    given |= {
        "case_bias_offset": practice_kept,
        "reported_claims_provision": {"from": "claims_case_by_case"},
        "ibnr_provision": {"from": "ibnr_by_percentage.ibnr"},
    }
    beside = [{"method": method, "facts": {"model_error_immaterial": True}} for method in sources]
    assessment = proportia.assess(validate(submission_for("fsi", "settlement_expenses", given, {"methods": beside})))
    decision = decision_on(assessment, "settlement_expenses")
    assert decision.result == 92235  # 6% of 354,750 + 1,182,500
    assert decision.allowed is allowed


@pytest.mark.parametrize(("reason", "allowed"), [("The ratio rests on one year.", True), (None, False)])
def test_a_cruder_premium_method_in_use_needs_a_reason(reason, allowed):
    given = Case("fsi", "premium_combined_ratio", 0).given | Case("fsi", "premium_unearned", 0).given
    given |= {"gross_best_estimate": 20_000_000}  # Beside this, the gap between the two methods is small.
    beside = [{"method": "premium_combined_ratio", "facts": {"model_error_immaterial": True}}]
    raw = submission_for("fsi", "premium_unearned", given | {"cruder_method_reason": reason}, {"methods": beside})
    raw["segments"][0]["methods"][0]["in_use"] = True
    assert decision_on(proportia.assess(validate(raw)), "premium_unearned").allowed is allowed
