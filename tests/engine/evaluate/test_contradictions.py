"""Answers against figures and against each other, figures of another date, and sums across segments."""

import pytest

from proportia.reports.pack.document import render_html
from support import submissions
from support.eu import MARGIN, assessed, blocking, entry, first, insurer, line, said
from support.examples import cases_of, decision_on
from support.submissions import M, assess

LEVEL_2, LEVEL_3 = "risk_margin_proportional", "risk_margin_duration"
UNAVOIDABLE = {
    "error_material": said(True),
    "no_more_accurate_method": said(True),
    "tp_underestimate_unlikely": said(True),
    "tp_above_proportionate_method": said(False),
}


def example(rulebook, method, **changes):
    return decision_on(cases_of(rulebook, method)[0].assess(changes), method)


@pytest.mark.parametrize(("refined_passes", "verdict"), [(True, "refused"), (False, "permitted"), (None, "permitted")])
def test_no_better_method_is_disproved_by_one_that_passes(refined_passes, verdict):
    refined = entry(LEVEL_2, in_use=False, error_evaluated=refined_passes)
    decision = first(assessed(line("A", entry(LEVEL_3, **UNAVOIDABLE), refined, net_duration=2, **MARGIN)))
    assert decision.verdict == verdict
    assert ("smaller error" in decision.reason and "EUR 96,000" in decision.reason) is (verdict == "refused")


def test_a_cruder_method_that_passes_disproves_nothing():
    methods = entry(LEVEL_2, **UNAVOIDABLE), entry(LEVEL_3, in_use=False)
    assert first(assessed(line("A", *methods, **MARGIN))).verdict == "permitted"


@pytest.mark.parametrize(
    ("reason", "verdict"),
    [(None, "undetermined"), ("TBC", "undetermined"), ("It covers the riders only.", "permitted")],
)
def test_a_method_contradicts_its_segment_only_with_a_reason(reason, verdict):
    own = entry(LEVEL_2, full_projection_needed=said(False, reason=reason))
    assessment = assessed(line("A", own, **MARGIN | {"full_projection_needed": said(True)}))
    assert (first(assessment).verdict, assessment.readiness.ready) == (verdict, verdict == "permitted")
    assert ("It covers the riders only" if verdict == "permitted" else "but its segment answers yes") in render_html(
        assessment
    )


def test_a_segment_may_differ_from_the_firm_and_a_method_may_not():
    no = {"risks_assessed": said(False)}
    assert first(assessed(line("A", entry(amount=30 * M), risks_assessed=said(True)), **no)).verdict == "permitted"
    assert first(assessed(line("A", entry(amount=30 * M, risks_assessed=said(True))), **no)).verdict == "undetermined"


def test_a_method_may_be_stricter_than_its_segment_or_differ_where_both_pass():
    assert first(assessed(line("A", entry(amount=M, risks_assessed=False), risks_assessed=True))).verdict == "refused"
    raw = cases_of("qis4", "life_longevity")[0].submission({"average_age": 61})
    raw["segments"][0]["methods"][0]["facts"]["average_age"] = 70
    assert first(assess(raw)).verdict == "permitted"


EQUITIES = {"gross_best_estimate": M, "equity_share": 0.1}


@pytest.mark.parametrize(
    ("rulebook", "method", "changes", "verdict"),
    [
        ("qis4", "own_method", {"path_dependent": True}, "undetermined"),
        (
            "qis4",
            "own_method",
            {"path_dependent": True, "contracts_not_complex": {"value": True, "reason": "Slight."}},
            "permitted",
        ),
        ("qis4", "own_method", {"claims_rare_and_severe": True}, "undetermined"),
        ("qis4", "with_profit", EQUITIES | {"equities": [{"name": "A", "value": 199_999}]}, "permitted"),
        ("qis4", "with_profit", EQUITIES | {"equities": [{"name": "A", "value": 200_000}]}, "undetermined"),
        ("qis4", "with_profit", EQUITIES | {"equities": [{"name": "A", "value": 5}, {"name": "B"}]}, "undetermined"),
        (
            "qis4",
            "with_profit",
            {"equities": [{"name": "A", "value": 5, "hedge_gain": 1}, {"name": "B", "value": 1}]},
            "refused",
        ),
        (
            "qis4",
            "with_profit",
            {"equity_hedge_value": 1, "holds_derivatives": {"value": False, "reason": "Small."}},
            "refused",
        ),
        ("qis4", "captive_premium_reserve", {"insureds_all_group_entities": False}, "undetermined"),
        (
            "qis4",
            "life_lapse",
            {"small_undertaking": True, "scr_before_adjustment": 1, "gross_best_estimate": 2_000 * M},
            "undetermined",
        ),
        ("qis4", "life_lapse", {"small_undertaking": True, "scr_before_adjustment": 1}, "permitted"),
        ("qis4", "risk_margin_life", {"line": "Health insurance"}, "undetermined"),
        ("qis4", "risk_margin_life", {"line": "Health insurance", "health_on_life_basis": False}, "undetermined"),
        ("qis4", "risk_margin_life", {"line": "Annuities other than health"}, "permitted"),
        ("eu-2015", "captive_spread", {"line": "Motor vehicle liability insurance"}, "undetermined"),
        ("eu-2015", "captive_spread", {"natural_persons_share": 0.01}, "undetermined"),
        ("eu-2015", "lgd_reinsurance", {"collateral_factor": 0.8, "adjusted_collateral": 1}, "refused"),
        ("eu-2015", "lgd_reinsurance", {"collateral_factor": 1, "adjusted_collateral": 1}, "permitted"),
        ("eu-2015", "lgd_reinsurance", {"collateral_factor": 0, "adjusted_collateral": 0}, "permitted"),
        ("eu-2015", "life_mortality", {"valuation_date": "2018-12-31"}, "undetermined"),
        ("eu-2015", "lgd_reinsurance", {"valuation_date": "2018-12-31"}, "refused"),
        ("eu-2015", "risk_margin_proportional", {"margin_without_adjustments": False}, "refused"),
        ("eu-2015", "own_method", {"options_immaterial": False, "guarantees_valued_over_scenarios": False}, "refused"),
        ("eu-2015", "own_method", {"options_immaterial": False, "guarantees_valued_over_scenarios": True}, "permitted"),
        (
            "eu-2027",
            "risk_margin_quarterly",
            {"earlier_figure_restated": None, "valuation_date": "2027-03-31", "months_since_margin": 3},
            "undetermined",
        ),
        (
            "eu-2027",
            "risk_margin_quarterly",
            {"earlier_figure_restated": None, "valuation_date": "2027-06-30", "months_since_margin": 3},
            "permitted",
        ),
        (
            "qis4",
            "reinsurer_expected_loss",
            {"reinsurers": [{"name": "A", "recoverables": 0, "duration": 2, "pd": 0.5}]},
            "permitted",
        ),
        ("eu-2027", "snc_immaterial_route", {"demonstrated_on": "2032-07-01"}, "undetermined"),
        ("eu-2027", "snc_immaterial_route", {"scr_charges": [{"risk": "currency", "charge": 200_000}]}, "refused"),
    ],
)
def test_what_else_the_file_holds_bears_on_the_verdict(rulebook, method, changes, verdict):
    assert example(rulebook, method, **changes).verdict == verdict


def test_a_small_module_is_at_least_what_its_method_gives():
    raw = cases_of("eu-2027", "snc_immaterial_route")[0].submission(
        {"small_modules": [{"module": "spread", "charge": 1}]}
    )
    raw["undertaking"]["methods"].append(entry("spread_bonds", 200_000))
    assert first(assess(raw)).verdict == "refused"


@pytest.mark.parametrize(("amount", "verdict"), [(9 * M, "permitted"), (10_000_001, "refused")])
def test_under_qis4_a_known_larger_figure_counts_against_the_limit(amount, verdict):
    own = submissions.method(amount=8 * M, facts={"full_calculation": amount})
    assert first(submissions.assessed(submissions.segment("A", 8 * M, own))).verdict == verdict


def back_tests(*paid):
    return [{"year": 2026 - len(paid) + n, "estimate": 100, "paid": it, "reserved": 0} for n, it in enumerate(paid)]


@pytest.mark.parametrize(
    ("paid", "missing"),
    [
        ((110, 110, 110), ("reassessed",)),
        ((90, 90, 90), ("reassessed",)),
        ((110, 110, 101), ()),
        ((110, 90, 110), ()),
        ((110, 110, None), ("back_tests.paid",)),
        ((110, None, 110), ("back_tests.paid",)),
        ((110, 110, 110, None), ("reassessed",)),
        ((100, 110, None), ()),
    ],
)
@pytest.mark.parametrize("on_undertaking", [False, True])
def test_a_failed_back_test_holds_at_either_level_and_through_a_blank(paid, missing, on_undertaking):
    own = [entry(amount=30 * M)]
    firm = assessed(
        line("B"), line("A", *own * (not on_undertaking), back_tests=back_tests(*paid)), methods=own * on_undertaking
    )
    assert (first(firm).missing, first(firm).allowed) == (missing, not missing)


def of(date, value, **more):
    return {"value": value, "source": {"file": "source.xlsx", "date": date}} | more


@pytest.mark.parametrize("name", ["spot_rates", "segment_scr", "net_run_off"])
@pytest.mark.parametrize("method", [LEVEL_2, LEVEL_3])
def test_a_figure_of_another_date_permits_nothing_but_still_gives_a_result(name, method):
    def firm(date, **more):
        return assessed(line("A", entry(method), **MARGIN | {name: of(date, MARGIN[name], **more)}))

    for date in ("2024-12-31", "2025-12-30", "2026-01-01"):
        assert (first(firm(date)).verdict, first(firm(date)).result) == ("undetermined", 96_000)
    assert "its source is of 31 December 2024" in first(firm("2024-12-31")).reason
    assert "other_date" in blocking(firm("2024-12-31"))
    assert firm("2025-12-31").readiness.ready and firm("2025-12-30", reason="The last trading day.").readiness.ready
    assert blocking(firm(None)) == {"undated"}


@pytest.mark.parametrize(
    ("date", "verdict"), [("2025-12-24", "permitted"), ("2025-12-23", "undetermined"), ("2026-01-02", "undetermined")]
)
def test_an_exchange_rate_is_of_that_week(date, verdict):
    own = submissions.segment("A", 50 * M, submissions.method())
    assert first(submissions.assessed(own, currency="SEK", eur_rate=of(date, 11))).verdict == verdict


def test_a_total_of_another_date_carries_no_limit():
    raw = insurer(
        line("A", entry(amount=30 * M, estimated_error=1)),
        line("B"),
        policy={"technical_provisions": {"relative": 0.01}},
    )
    raw["segments"][1]["source"] = {"file": "source.xlsx", "date": "2024-12-31"}
    assert first(assess(raw)).verdict == "undetermined"


@pytest.mark.parametrize(
    ("valuation", "lag", "fits"),
    [
        ("2025-12-31", False, True),
        ("2026-12-31", False, False),
        ("2024-12-31", True, False),
        ("2026-06-30", True, True),
        ("2027-06-30", False, False),
    ],
)
def test_a_triangle_ends_at_the_valuation_date(valuation, lag, fits):
    cells = [(2024, 2024, 100), (2024, 2025, 150), (2025, 2025, 120)]
    rows = [
        {"origin": origin, "development": year - origin + 1 if lag else year, "paid": paid}
        for origin, year, paid in cells
    ]
    decision = example("qis4", "proxy_chain_ladder", paid_triangle=rows, valuation_date=valuation)
    assert (decision.allowed, decision.result) == (fits, 60)


def lapse(name, amount, in_use=False, simple=True):
    own = submissions.method("life_lapse", amount, {"approximation_proportionate": True}, in_use=in_use)
    return submissions.segment(name, M, own, business="life", facts={"risk_simple": simple})


@pytest.mark.parametrize(
    ("segments", "allowed"),
    [
        ((lapse("A", 30, True), lapse("B", 30, simple=False)), [True, False]),
        ((lapse("A", 30), lapse("B", 30, simple=False)), [True, False]),
        ((lapse("A", 30), lapse("B", 60)), [True, False]),
        ((lapse("A", 30, True), lapse("B", 30)), [True, False]),
        ((lapse("A", 30, True), lapse("B", 19)), [True, True]),
        ((lapse("A", 30), lapse("B", 30, True, simple=False)), [False, False]),
        ((lapse("A", 30, True), lapse("B", 20, True)), [False, False]),
        ((lapse("A", 30), lapse("B", 20)), [False, False]),
    ],
)
def test_the_cap_across_segments_counts_what_is_in_use_and_what_could_be(segments, allowed):
    firm = submissions.assessed(*segments, small_undertaking=False, scr_before_adjustment=1000, total_scr=1000)
    assert [it.allowed for it in firm.decisions] == allowed
