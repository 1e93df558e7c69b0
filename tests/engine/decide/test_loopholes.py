"""Ways of writing a submission that must not turn a refusal into a permission."""

import pytest

import proportia
from support.examples import cases_of, decision_on
from support.law import validate
from support.submissions import M, assessed, charge, decision, method, segment, verdicts

YEAR = {"year": 2025, "paid": 10 * M, "case_reserves": M, "ultimate": 100 * M}
JUDGED = {"approximation_proportionate": True, "underestimation_indicated": False}
REINSURER = {"name": "Example Re", "recoverables": M, "duration": 5, "pd": 0.5}


@pytest.mark.parametrize(
    ("entry", "table", "row", "blank"),
    [
        (method("claims_residual", M), "claim_years", YEAR, "case_reserves"),
        (method("reinsurer_expected_loss", -5, JUDGED), "reinsurers", REINSURER, "pd"),
    ],
)
def test_an_amount_does_not_excuse_one_blank_input(entry, table, row, blank):
    def decided(row):
        return decision(assessed(segment("A", M, entry, facts={table: [row]}), total_scr=M), "A")

    assert decided(row).verdict == "refused"
    partial = decided(row | {blank: None})
    assert (partial.verdict, partial.missing) == ("undetermined", (f"{table}.{blank}",))


def test_an_amount_stands_where_the_inputs_are_there_for_another_purpose():
    facts = {"claim_years": [YEAR | {"ultimate": 12 * M}], "reinsurers": [{"name": "Example Re", "recoverables": M}]}
    methods = method("claims_residual"), method("claims_percentage", 2 * M, in_use=True)
    found = assessed(segment("A", 2 * M, *methods, method("reinsurer_expected_loss", -5, JUDGED), facts=facts))
    assert [it.verdict for it in found.decisions] == ["left_out", "permitted", "permitted"]


@pytest.mark.parametrize("other", ["motor", "MOTOR", "Motor "])
def test_a_spelling_does_not_split_a_risk_group(other):
    pair = segment("A", 8 * M, method(), risk_group="Motor"), segment("B", 8 * M, method(), risk_group=other)
    assert verdicts(assessed(*pair, segment("Rest", 84 * M))) == {"A": "permitted", "B": "left_out"}


@pytest.mark.parametrize(
    ("best_estimate", "date", "code"),
    [(4_000, "2025-11-30", "thousand_times_off"), (M, "2027-01-01", "late_attestation")],
)
def test_what_looks_off_is_a_finding(best_estimate, date, code):
    facts = {"risk_simple": {"value": True, "date": date}}
    found = assessed(segment("A", best_estimate, method(), facts=facts), total_scr=14 * M)
    assert {it.code for it in found.findings} & {"thousand_times_off", "late_attestation"} == {code}


def test_a_figure_of_the_undertaking_is_unknown_until_it_is_confirmed():
    def decided(total_scr):
        firm = assessed(segment("A", M, charge(20 * M)), total_scr=total_scr, uses_standard_formula=True)
        return decision(firm, "A")

    assert decided(300 * M).verdict == "permitted"
    waiting = decided({"value": 300 * M, "to_confirm": True})
    assert (waiting.verdict, waiting.missing) == ("undetermined", ("total_scr",))


@pytest.mark.parametrize(("second", "verdict"), [(True, "permitted"), (False, "refused")])
def test_a_method_of_the_undertaking_cannot_override_a_segments_no(second, verdict):
    entry = charge(M, in_use=True)
    entry["facts"] |= {"risk_simple": True}
    segments = segment("A", M), segment("B", M, facts={"risk_simple": second})
    assert (
        decision(assessed(*segments, methods=[entry], total_scr=100 * M, uses_standard_formula=True), None).verdict
        == verdict
    )


@pytest.mark.parametrize(("above_full", "verdict"), [(1000, "refused"), (-1000, "permitted")])
def test_a_higher_relief_is_not_prudent(above_full, verdict):
    """Recoverables lower the provisions, so only a lower figure errs on the safe side."""
    case = cases_of("eu-2015", "recoverables_gross_to_net")[0]
    assert case.method.relieves
    claims = {"error_material": True, "no_more_accurate_method": False, "tp_above_proportionate_method": True}
    full = decision_on(case.assess(), case.method_id).result - above_full
    raw = case.submission(claims | {"risk_not_underestimated": True, "full_calculation": full})
    assert decision_on(proportia.assess(validate(raw)), case.method_id).verdict == verdict
