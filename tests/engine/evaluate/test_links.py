"""One method's result in another, and the findings that hold results against the declared figures."""

import pytest

from proportia import InputError
from support.submissions import M, assess, assessed, limit, method, segment, submission, verdicts

# 0.03 x 10m = 300,000 and 100,000 x 10 x 0.15 = 150,000.
CHARGES = {"revision_provisions": 10 * M, "renewal_expenses": 100_000, "expense_years": 10}
MARGIN = {"cost_of_capital": 0.06, "net_duration": 5, "loss_absorbency_constant": True}
FIRM = {"uses_standard_formula": True, "cannot_project_scr": True}
# 3m - 1m = 2m still to pay, of which 0.5m is not yet reported.
CLAIMS = {"claim_years": [{"year": 2025, "paid": M, "case_reserves": 1.5 * M, "ultimate": 3 * M}]}
JUDGED = {"approximation_proportionate": True, "underestimation_indicated": False}


def life(source, *methods, facts=None, **keys):
    margin = method("risk_margin_life", facts={"segment_scr": {"from": source}})
    given = CHARGES | MARGIN | (facts or {})
    return assessed(segment("a", M, margin, *methods, business="life", facts=given), **FIRM, **keys)


def of(assessment, name):
    return next(each for each in assessment.decisions if each.method == name)


def codes(assessment):
    return {finding.code for finding in assessment.findings}


def test_charges_add_up_into_the_risk_margin_with_their_origin():
    margin = of(
        life(["life_revision", "life_expense"], method("life_revision"), method("life_expense")), "risk_margin_life"
    )
    assert (margin.verdict, margin.result) == ("permitted", 135_000)
    taken = next(figure for figure in margin.working.inputs if figure.name == "segment_scr")
    assert (taken.origin, taken.value) == ("method", 450_000)
    assert "Revision risk" in taken.note
    assert "Expense risk" in taken.note


def test_a_linked_result_is_not_scaled_twice():
    thousands = {"revision_provisions": 10_000}
    margin = method("risk_margin_life", facts={"segment_scr": {"from": "life_revision"}})
    given = segment("a", 1_000, margin, method("life_revision"), business="life", facts=thousands | MARGIN)
    assert of(assessed(given, amounts_in="thousands", **FIRM), "risk_margin_life").result == 90_000


@pytest.mark.parametrize(("age", "verdict"), [(60, "permitted"), (59, "refused"), (None, "undetermined")])
def test_it_takes_the_verdict_of_what_it_rests_on(age, verdict):
    facts = {"longevity_provisions": M, "mortality_rate": 0.02, "liability_duration": 1, "average_age": age}
    assessment = life("life_longevity", method("life_longevity"), facts=facts)
    assert set(verdicts(assessment).values()) == {verdict}
    assert of(assessment, "risk_margin_life").result == 1_500
    assert of(assessment, "risk_margin_life").missing == (("average_age",) if age is None else ())


def test_it_is_left_out_or_claimed_with_what_it_rests_on():
    rival = method("own_scr_method", 49.9 * M, {"risk": "property"}, priority=9)
    left_out = life("life_revision", method("life_revision"), rival, total_scr=M)
    assert of(left_out, "risk_margin_life").verdict == of(left_out, "life_revision").verdict == "left_out"
    waivers = [{"limit": "scr", "reasons": "Run-off.", "criteria": "Capped."}]
    claimed = life("life_revision", method("life_revision"), rival, total_scr=M, waivers=waivers)
    assert of(claimed, "risk_margin_life").verdict == "claimed"


def test_an_output_of_another_segment_fills_a_cell():
    row = {"name": "Example Re", "recoverables": {"from": "a/claims_residual.ibnr"}, "duration": 2, "pd": 0.02}
    assessment = assessed(
        segment("a", 2 * M, method("claims_residual"), facts=CLAIMS),
        segment("b", M, method("reinsurer_expected_loss", facts=JUDGED), facts={"reinsurers": [row]}),
    )
    # -0.5 x 500,000 x 2 x 0.02 / 0.98
    assert of(assessment, "reinsurer_expected_loss").result == -10_204.08


def test_a_link_without_a_result_is_unknown_and_takes_no_default():
    row = {"name": "Example Re", "recoverables": M, "duration": 2, "pd": 0.02, "lgd": {"from": "own_method"}}
    given = segment("a", M, method(), method("reinsurer_expected_loss", facts=JUDGED), facts={"reinsurers": [row]})
    loss = of(assessed(given), "reinsurer_expected_loss")
    assert (loss.verdict, loss.result) == ("undetermined", None)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("life_revison", "no such method is considered.*Did you mean 'life_revision'"),
        ("b/life_revision", "no such method is considered"),
        ("life_revision.nothing", "gives no output"),
        ("risk_margin_life", "in a circle"),
        (["life_revision", "life_revision"], "each method once"),
    ],
)
def test_a_bad_link_is_an_error(source, message):
    with pytest.raises(InputError, match=message):
        life(source, method("life_revision"))


def test_a_linked_figure_must_be_in_range():
    negative = method("own_scr_method", -5, {"risk": "property"})
    with pytest.raises(InputError, match=r"segment_scr.*out of range"):
        life("own_scr_method", negative)


@pytest.mark.parametrize(("declared", "raised"), [(2 * M, False), (2.02 * M, False), (2.03 * M, True), (M, True)])
def test_results_are_held_against_the_declared_best_estimate(declared, raised):
    assessment = assessed(segment("a", declared, method("claims_residual"), facts=CLAIMS))
    assert ("best_estimate_differs" in codes(assessment)) == raised


@pytest.mark.parametrize(("line", "raised"), [("Motor", True), ("Fire", False)])
def test_one_line_that_passes_only_apart_is_a_finding(line, raised):
    assessment = assessed(
        segment("a", 15 * M, method(), line="Motor"), segment("b", 15 * M, method(), line=line), segment("c", 170 * M)
    )
    assert limit(assessment).route == "relative"
    assert ("line_split" in codes(assessment)) == raised


def test_a_method_of_the_undertaking_follows_a_segments_link_within_that_segment():
    motor = {"id": "Motor", "business": "non_life", "methods": [method("own_method", 1_000_000)]}
    motor["facts"] = {"net_best_estimate": {"from": "own_method"}}
    margin = method("risk_margin_percentage", facts={"margin_percentage": 0.05})
    raw = submission(motor, methods=[margin]) | {"rulebook": "eu-2015"}
    assert of(assess(raw), "risk_margin_percentage").result == 50_000
