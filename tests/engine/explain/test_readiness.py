"""What Ready asks for beyond the verdicts."""

import pytest
import yaml

from support.cli import run
from support.eu import MARGIN, assessed, blocking, entry, first, insurer, line, said
from support.examples import cases_of
from support.submissions import M, assess

OWN = entry(amount=30 * M)


def test_the_plain_firm_is_ready():
    assert assessed(line("A", OWN)).readiness.state == "ready"


@pytest.mark.parametrize(
    ("facts", "code"),
    [
        *(
            ({"risks_assessed": said(True, evidence=it)}, "no_evidence")
            for it in ("TBC", "t.b.d.", "n/a", "-", "???", "To follow", "[todo]")
        ),
        ({"risks_assessed": said(True, date=None)}, "undated"),
        ({"risks_assessed": said(True, date="2028-01-01")}, "late_attestation"),
        ({"eligible_own_funds": 9_999_999}, "scr_not_covered"),
        ({"eligible_own_funds": 9 * M, "scr_breach_acknowledged": True}, "scr_not_covered"),
        ({"basic_scr": 101 * M}, "implausible"),
        ({"basic_scr": 10_000}, "implausible"),
        ({"scr_before_adjustment": 9 * M}, "implausible"),
    ],
)
def test_it_blocks_ready_and_leaves_the_verdict(facts, code):
    assessment = assessed(line("A", OWN), **facts)
    assert (first(assessment).verdict, blocking(assessment), assessment.readiness.ready) == ("permitted", {code}, False)


@pytest.mark.parametrize(
    "facts",
    [
        {"risks_assessed": said(True, evidence="None of the risks is new: see the memo", date="2027-12-31")},
        {"eligible_own_funds": 10 * M},
        {"eligible_own_funds": 9 * M, "scr_breach_acknowledged": said(True)},
        {"basic_scr": {"value": 101 * M, "reason": "Bonuses absorb most of a loss."}},
    ],
)
def test_it_does_not(facts):
    assert assessed(line("A", OWN), **facts).readiness.ready


@pytest.mark.parametrize(("scr", "fits"), [(29_999, False), (30_000, True), (50 * M, True), (50_000_001, False)])
@pytest.mark.parametrize("on_method", [False, True])
def test_a_segments_scr_fits_its_best_estimate_and_the_total(scr, fits, on_method):
    own = entry("risk_margin_proportional", segment_scr=scr if on_method else None)
    assert (
        "implausible" in blocking(assessed(line("A", own, **MARGIN | ({} if on_method else {"segment_scr": scr}))))
    ) is not fits


@pytest.mark.parametrize(
    ("bounds", "confirmed", "blocks"),
    [
        ({"relative": 0.1}, None, False),
        ({"relative": 0.5}, None, True),
        ({"relative": 0.5}, said(True), False),
        ({"absolute": 4 * M}, None, True),
        ({"absolute": M, "relative": 0.5}, None, False),
    ],
)
def test_a_very_large_bound_is_confirmed(bounds, confirmed, blocks):
    firm = assessed(
        line("A", entry(amount=30 * M, estimated_error=1)),
        policy={"technical_provisions": bounds},
        large_bound_confirmed=confirmed,
    )
    assert blocking(firm) == ({"large_bound"} if blocks else set())


def test_a_method_has_a_figure_or_a_description():
    assert (
        blocking(assessed(line("A", entry())))
        == blocking(assessed(line("A", entry(description="TBD"))))
        == {"no_figures"}
    )
    assert blocking(assessed(line("A", entry(description="Case reserves plus a tenth.")))) == set()
    assert blocking(assessed(line("A", OWN, best_estimate=None))) == {"no_figures"}
    assert blocking(assessed(line("A", entry(description="By eye.", full_calculation=90 * M)))) == {"no_figures"}


def test_a_sign_off_years_later_blocks():
    signed = {"role": "preparer", "name": "Actuarial function", "date": "2028-01-01", "content": "0"}
    assert blocking(assess(insurer(line("A", OWN)) | {"sign_offs": [signed]})) == {"late_sign_off"}


@pytest.mark.parametrize(
    ("rulebook", "method", "fact", "changes"),
    [
        ("eu-2015", "spread_bonds", "uses_standard_formula", {}),
        ("eu-2015", "own_method", "options_immaterial", {"business": "life"}),
        ("eu-2027", "risk_margin_duration", "margin_without_adjustments", {}),
        ("fsi", "ibnr_by_percentage", "several_lines_pooled", {}),
        ("qis4", "risk_margin_non_life", "gives_rise_to_annuities", {}),
    ],
)
def test_what_decides_scope_is_asked_and_leaves_the_verdict(rulebook, method, fact, changes):
    def asked(answer):
        raw = cases_of(rulebook, method)[0].submission(changes | {fact: answer})
        for holder in (raw["undertaking"], *raw["segments"]):
            holder["methods"] = [it | {"in_use": True} for it in holder["methods"]]
        assessment = assess(raw)
        assert first(assessment).verdict == "permitted"
        return "scope_unanswered" in blocking(assessment), [it.fact for it in assessment.questions]

    assert asked(None) == (True, [fact])
    assert asked(fact not in ("several_lines_pooled", "gives_rise_to_annuities")) == (False, [])


def test_scope_is_asked_only_where_it_matters():
    assert assessed(line("A", OWN), uses_standard_formula=None, margin_without_adjustments=None).readiness.ready


def test_incomplete_is_told_from_in_breach(tmp_path):
    def state(*options, **facts):
        (tmp_path / "firm.yaml").write_text(yaml.safe_dump(insurer(line("A", OWN), **facts)))
        result = run("selfcheck", tmp_path / "firm.yaml", "--json", *options)
        return result.json["state"], result.code

    assert state("--strict") == ("ready", 0)
    assert (state(risks_assessed=True), state("--strict", risks_assessed=True)) == (
        ("incomplete", 0),
        ("incomplete", 1),
    )
    assert state(risks_assessed=None) == ("incomplete", 1)
    assert state(risks_assessed=said(False)) == state(eligible_own_funds=M) == ("in_breach", 1)


def test_findings_are_ranked_by_money_and_quote_a_no_as_a_no():
    segments = [
        line(name, entry(amount=size, error_material=False), best_estimate=size)
        for name, size in (("Small", M), ("Large", 9 * M))
    ]
    bare = [it for it in assessed(*segments).findings if it.code == "no_evidence"]
    assert [(it.segment, it.at_stake) for it in bare] == [("Large", 9 * M), ("Small", M)]
    assert "no to “the method's error is material”" in bare[0].message


@pytest.mark.parametrize(("last", "found"), [(2 * M, False), (2_000_001, True)])
def test_a_run_off_that_does_not_run_off_is_a_finding(last, found):
    firm = assessed(line("A", entry("risk_margin_proportional"), **MARGIN | {"net_run_off": [10 * M, 5 * M, last]}))
    assert ("run_off_unfinished" in {it.code for it in firm.findings}) is found


@pytest.mark.parametrize(("rate", "found"), [(0, True), (0.01, False)])
def test_case_reserves_without_any_ibnr_are_a_finding(rate, found):
    years = [{"year": 2025, "paid": 100, "case_reserves": 900, "ibnr_rate": rate}]
    firm = cases_of("qis4", "claims_percentage")[0].assess({"claim_years": years})
    assert ("no_ibnr" in {it.code for it in firm.findings}) is found


def test_a_job_is_done_at_one_level():
    own = entry("risk_margin_proportional")
    assert "job_done_twice" in blocking(assessed(line("A", own, **MARGIN), methods=[own]))
