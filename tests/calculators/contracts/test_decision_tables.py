"""The rows of the decision tables, against dates and categories read from the guidance."""

from datetime import date

import pytest

import proportia
from proportia.calculators.calculation import Lacking
from proportia.calculators.contracts import boundaries, expense_analysis
from support.examples import submission_for
from support.law import load_rulebook, validate

TODAY, REVIEW, LEAVE, GUARANTEE, END = "2025-12-31", "2026-06-30", "2027-03-31", "2030-12-31", "2040-12-31"
LONG = None
TERM, OPEN = {"open_ended": False, "contract_end": END}, {"open_ended": True}
REVIEWS, FIXED = {"can_review": True, "review_date": REVIEW}, {"can_review": False}
ENDS, BOUND = {"can_terminate": True, "termination_date": LEAVE}, {"can_terminate": False}
GUARANTEED = {"guarantee_open_ended": False, "guarantee_end": GUARANTEE}
UNDERLYING = {"underlying_run_off": False, "underlying_boundary": LEAVE}
RATES_HELD = {"rates_guaranteed_longer": True, "rate_guarantee_end": GUARANTEE}
CHOOSES = TERM | REVIEWS | {"cedant_chooses_at_review": True}
NO_CHOICE = TERM | {"cedant_chooses_at_review": False, "can_compel_premiums": False}
RENEWS = {"renewal_date": REVIEW, "renews_automatically": True}

PRODUCTS = [
    ("linked", {}, TODAY),
    ("investment", TERM | REVIEWS, REVIEW),
    ("investment", TERM | REVIEWS | {"review_date": "2041-01-01"}, END),
    ("investment", TERM | FIXED, END),
    ("investment", OPEN | REVIEWS, REVIEW),
    ("investment", OPEN | FIXED | BOUND, LONG),
    ("investment", OPEN | FIXED | ENDS, LEAVE),
    ("annuity_option", UNDERLYING, LEAVE),
    ("guaranteed_investment", TERM | REVIEWS | GUARANTEED, GUARANTEE),
    ("guaranteed_investment", TERM | REVIEWS | GUARANTEED | {"guarantee_end": "2026-01-31"}, REVIEW),
    ("guaranteed_investment", TERM | REVIEWS | {"guarantee_open_ended": True}, END),
    ("guaranteed_investment", OPEN | FIXED | BOUND, LONG),
    ("guaranteed_investment", OPEN | FIXED | ENDS | GUARANTEED, GUARANTEE),
    ("individual_risk", TERM | REVIEWS | {"reprices_as_new": True, "can_reunderwrite": True}, REVIEW),
    ("individual_risk", TERM | REVIEWS | {"reprices_as_new": True, "can_reunderwrite": False}, END),
    ("individual_risk", OPEN | {"reprices_as_new": False}, LONG),
    ("grouped_individual_risk", TERM | REVIEWS | {"rates_guaranteed_longer": False}, REVIEW),
    ("group_life", OPEN | REVIEWS | {"rates_guaranteed_longer": False}, REVIEW),
    ("group_life", OPEN | REVIEWS | RATES_HELD, GUARANTEE),
    ("non_life", OPEN | {"one_month_notice": True}, "2026-01-31"),
    ("non_life", TERM | REVIEWS | {"one_month_notice": False}, REVIEW),
    ("loyalty_benefit", UNDERLYING | {"follows_main_policy": True}, LEAVE),
    ("loyalty_benefit", TERM | FIXED | {"follows_main_policy": False}, END),
]
TREATIES = [
    ("ceded", UNDERLYING, LEAVE),
    ("ceded", {"underlying_run_off": True}, LONG),
    ("life_accepted", CHOOSES | {"rate_increase_expected": False}, END),
    ("life_accepted", CHOOSES | {"profitable": True}, END),
    ("life_accepted", CHOOSES | {"profitable": False, "rate_increase_expected": True}, REVIEW),
    ("life_accepted", NO_CHOICE | REVIEWS | ENDS, REVIEW),
    ("life_accepted", NO_CHOICE | FIXED | ENDS, LEAVE),
    ("life_accepted", NO_CHOICE | REVIEWS | BOUND | {"can_compel_premiums": True, "compelled_until": LEAVE}, LEAVE),
    ("group_life_accepted", RENEWS | {"cancellation_date_passed": True, "new_rate_months": 18}, "2027-12-31"),
    ("group_life_accepted", RENEWS | {"cancellation_date_passed": False}, REVIEW),
    ("non_life_accepted", TERM | REVIEWS, REVIEW),
]
CASES = [("product", *case) for case in PRODUCTS] + [("treaty", *case) for case in TREATIES]


def table(name):
    return load_rulebook("fsi").parameters[f"{name}_table"].value


def outputs(calculation):
    return {step.output: step.value for step in calculation.steps}


def boundary(of, kind, terms):
    rows = table(f"{of}_boundary")
    done = {name: True for row in rows for name in row.get("asks", ())}
    found = outputs(getattr(boundaries, f"of_{of}")(rows, TODAY, kind, **terms, **done))
    assert found["run_off"] == ("boundary" not in found)
    return found.get("boundary")


@pytest.mark.parametrize(("of", "kind", "terms", "expected"), CASES)
def test_boundary(of, kind, terms, expected):
    assert boundary(of, kind, terms) == expected


@pytest.mark.parametrize(("of", "kind", "terms", "expected"), CASES)
def test_a_missing_answer_is_named_or_changes_nothing(of, kind, terms, expected):
    for name in terms:
        try:
            found = boundary(of, kind, terms | {name: None})
        except Lacking as stop:
            assert name in stop.arguments
        else:
            assert found == expected, name


@pytest.mark.parametrize(
    ("start", "months", "end"),
    [("2025-11-30", 1, "2025-12-31"), ("2024-01-30", 1, "2024-02-29"), ("2025-12-15", 13, "2027-01-15")],
)
def test_months(start, months, end):
    assert boundaries.add_months(date.fromisoformat(start), months).isoformat() == end


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        (TERM | REVIEWS | {"review_date": "2025-12-30"}, "before the valuation date"),
        (TERM | REVIEWS | OPEN, "there is no such date"),
    ],
)
def test_impossible_dates_name_their_cell(terms, message):
    rows = [{"product": "Savings plan", "product_type": "investment"} | terms]
    with pytest.raises(proportia.InputError, match=f"(?s)product_boundaries.*{message}"):
        proportia.assess(validate(submission_for("fsi", "contract_boundary", {"product_boundaries": rows})))


@pytest.mark.parametrize(
    ("nature", "answers", "bucket", "must_project"),
    [
        ("outset", {"still_to_pay": False}, "initial", False),
        ("outset", {"still_to_pay": True}, "initial", True),
        ("administration", {}, "maintenance", True),
        ("investment_management", {}, "maintenance", True),
        ("claims_management", {}, "maintenance", True),
        ("future_acquisition", {}, "maintenance", True),
        ("other_servicing", {}, "maintenance", True),
        ("once_off", {"future_initiative_only": True}, "once_off", False),
        ("once_off", {"capitalised": True}, "once_off", False),
        ("once_off", {"future_initiative_only": False, "capitalised": False}, "once_off", True),
    ],
)
def test_expense_bucket(nature, answers, bucket, must_project):
    found = outputs(expense_analysis.bucket(table("expense_bucket"), nature, duration_assigned=True, **answers))
    assert (found["bucket"], found["must_project"]) == (bucket, must_project)
