"""The possible error and the self-assessment. Expected figures are worked by hand."""

import pytest

from support.cli import run, small
from support.submissions import M, assess, assessed, method, segment, submission, waiver

SHOWN = {"value": True, "evidence": "Paper 1", "date": "2025-06-30"}
EVIDENCED = {"contracts_not_complex": SHOWN, "risk_simple": SHOWN}
LONGEVITY = {"average_age": 70, "longevity_provisions": M, "mortality_rate": 0.02, "liability_duration": 3}


def found(assessment, code):
    return [it for it in assessment.findings if it.code == code]


def motor(amount=4 * M, best_estimate=4 * M, facts=EVIDENCED, name="Motor", **own):
    return segment(name, best_estimate, method(amount=amount, in_use=True, facts=own), facts=facts)


def annuities(**changes):
    entry = method("life_longevity", in_use=True, facts={"estimated_error": 2000})
    return segment("Annuities", M, entry, business="life", facts=EVIDENCED | LONGEVITY | changes)


def test_each_input_is_moved_alone():
    moves = {it.input: (it.down, it.up) for it in assessed(annuities()).decisions[0].error.sensitivities}
    # The result is 25% × 2% × 3 × 1.1 × 1,000,000 = 16,500.
    assert moves["longevity_provisions"] == moves["mortality_rate"] == (-1650, 1650)
    assert moves["liability_duration"][1] == pytest.approx(5000 * 3.3 * 1.1**1.15 - 16500, abs=0.005)


def test_a_column_moves_whole_and_a_move_out_of_range_gives_no_figure():
    years = [
        {"year": 2024, "paid": 50, "case_reserves": 0, "ultimate": 100},
        {"year": 2025, "paid": 0, "case_reserves": 0, "ultimate": 300},
    ]
    claims = segment("A", 350, method("claims_residual", in_use=True), facts={"claim_years": years})
    reinsurers = [{"name": "Re", "recoverables": 100, "duration": 1, "pd": 0.95}]
    loss = segment("B", 1, method("reinsurer_expected_loss", in_use=True), facts={"reinsurers": reinsurers})
    first, second = ({it.input: it for it in each.error.sensitivities} for each in assessed(claims, loss).decisions)
    assert (first["claim_years.ultimate"].up, first["claim_years.paid"].up, second["pd"].up) == (40, -5, None)


def test_errors_add_by_size_and_move_the_solvency_ratio():
    above, below = motor(full_calculation=3.9 * M, estimated_error=1000), motor(name="Home", full_calculation=4.3 * M)
    raw = submission(
        above,
        below,
        annuities(),
        motor(name="Pets", amount=M, best_estimate=M),
        total_scr=10 * M,
        eligible_own_funds=15 * M,
    )
    assessment = assess(raw | {"materiality": {"technical_provisions": {"absolute": 399_999.99}}})
    provisions, capital = assessment.possible_error.totals
    assert (provisions.size, capital.size, len(provisions.not_assessed)) == (400_000, 2000, 1)
    assert (provisions.within_policy, capital.within_policy) == ("not_met", None)
    effect = assessment.possible_error.solvency
    assert (effect.ratio, effect.complete) == (1.5, False)
    assert effect.ratio_after == pytest.approx(14_600_000 / 10_002_000)
    assert found(assessment, "error_over_policy") and not assessment.readiness.ready


def test_sensitivity_is_never_taken_for_error():
    entry = segment("Annuities", M, method("life_longevity", in_use=True), business="life", facts=LONGEVITY)
    assessment = assessed(entry, total_scr=M, eligible_own_funds=2 * M)
    assert assessment.decisions[0].error.sensitivities
    assert (assessment.decisions[0].error.size, assessment.possible_error.solvency) == (None, None)


def test_a_sound_submission_is_ready():
    assessment = assessed(motor(description="Case estimates"))
    assert assessment.readiness.ready
    assert [it.code for it in assessment.findings if it.severity != "note"] == ["rulebook_not_law"]


def fsi(**facts):
    return submission(**facts) | {"rulebook": "fsi"}


STALE = {"risk_simple": SHOWN | {"date": "2024-12-30"}}
GUARANTEES = [{"fund_value": 1, "guaranteed_amount": 1, "term": 1, "volatility": 0.1}]


@pytest.mark.parametrize(
    ("raw", "code", "words", "ready"),
    [
        (submission(annuities(average_age=59.5)), "in_use_not_allowed", "0.5 years short", False),
        (submission(motor(11 * M, 11 * M)), "in_use_not_allowed", "EUR 1,000,000 over", False),
        (submission(segment("A", M, method(), facts=EVIDENCED)), "nothing_in_use", "Mark each", False),
        (submission(motor(facts={})), "no_evidence", "the risk is simple", False),
        (submission(motor(facts=EVIDENCED | STALE)), "stale_attestation", "30 December 2024", False),
        (
            submission(motor(facts=EVIDENCED | {"maturity_guarantees": GUARANTEES})),
            "attestation_contradicted",
            "guarantees",
            False,
        ),
        (submission(motor(3 * M)), "best_estimate_differs", "EUR 3,000,000", True),
        (submission(motor(4000)), "thousand_times_off", "1,000 times apart", False),
        (submission(motor(), total_scr=2000), "thousand_times_off", "The SCR", False),
        (submission(motor(4000, 4000)), "thousand_times_off", "may be in thousands", False),
        (submission(annuities(average_age=66.6)), "near_flip", "average age of the policyholders lower", True),
        (submission(motor(9.1 * M, 9.1 * M)), "near_flip", "would break the limit", True),
        (submission(motor(11 * M, 11 * M), waivers=[waiver()]), "waiver_without_full_calculation", "full", False),
        (fsi(jurisdiction="eu"), "rulebook_not_law", "South Africa", False),
        (submission() | {"rulebook": "eu-2027"}, "rulebook_not_in_force", "30 January 2027", False),
        (
            submission(motor(estimated_error=M), total_scr=M, eligible_own_funds=1.5 * M),
            "error_breaches_scr",
            "50.0%",
            False,
        ),
        (submission(motor(next_review="2025-12-30")), "review_overdue", "30 December 2025", True),
    ],
)
def test_a_finding(raw, code, words, ready):
    assessment = assess(raw)
    assert [it for it in found(assessment, code) if words in f"{it.message} {it.fix}"]
    assert assessment.readiness.ready is ready
    assert all(it.cite and it.fix and it.place for it in assessment.findings)


@pytest.mark.parametrize(
    ("raw", "code"),
    [
        (submission(motor(facts=EVIDENCED | {"risk_simple": SHOWN | {"date": "2024-12-31"}})), "stale_attestation"),
        (submission(annuities(average_age=66.7)), "near_flip"),
        (submission(motor(9 * M, 9 * M)), "near_flip"),
        (submission(motor(3 * M, facts=EVIDENCED | {"valued_in_full": M})), "best_estimate_differs"),
    ],
)
def test_just_short_of_a_finding(raw, code):
    assert found(assess(raw), code) == []


def test_selfcheck_ends_with_its_verdict_and_exits_1_only_on_an_error(tmp_path):
    result = run("selfcheck", small(tmp_path))
    assert (result.code, result.stdout.splitlines()[-1]) == (
        0,
        "Not ready: incomplete. Attestations lack evidence and figures are missing.",
    )
    result = run("selfcheck", small(tmp_path, ("risk_simple: true", "risk_simple: false")), "--json")
    assert (result.code, result.json["ready"], result.json["findings"][0]["code"]) == (1, False, "in_use_not_allowed")
