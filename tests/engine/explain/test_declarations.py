"""The return against the assessment, and questions that are asked once."""

import pytest

from proportia.engine.inputs.forms import asked
from proportia.engine.model import Address
from proportia.engine.pipeline import decide
from support.law import LIBRARY, validate

CODES = ("declared_not_justified", "not_declared", "reported_differs")
JUDGED = {"error_evaluated": True, "error_material": False}
# One million at step 3 for two years: 2.5% × 2 × 1,000,000 = 50,000.
BONDS = {"bonds_by_step": [{"step": "step_3", "value": 1_000_000, "duration": 2}], "unit_linked_provisions_rise": 0}
SPREAD = {"method": "spread_bonds", "in_use": True, "facts": BONDS | JUDGED}
# 6% × 2 × 100,000 at a rate of nil = 12,000.
MARGIN = {"net_duration": 2, "reference_scr": 100_000, "spot_rates": [0]}


def firm(methods=(), facts=None, segments=({},), rulebook="eu-2015", **top):
    undertaking = {"name": "Example Mutual", "valuation_date": "2025-12-31", "currency": "EUR"}
    plain = {"business": "non_life", "gross_best_estimate": 5_000_000, "methods": []}
    lines = [{"id": "ABC"[index]} | plain | it for index, it in enumerate(segments)]
    undertaking |= {"facts": facts or {}, "methods": list(methods)}
    return validate({"format": 1, "rulebook": rulebook, "undertaking": undertaking, "segments": lines} | top)


def found(submission):
    return [(it.severity, it.code) for it in decide(submission, LIBRARY).findings if it.code in CODES]


def declaring(**row):
    flag = {"simplification": "Spread risk", "cell": "S.26.01 R0012 C0010", "method": "spread_bonds"}
    return {"risks_assessed": True, "declared_simplifications": [flag | row]}


@pytest.mark.parametrize(
    ("methods", "row", "expected"),
    [
        ([SPREAD], {"used": True, "charge": 50_000}, []),
        ([], {"used": False}, []),
        ([], {"used": True}, [("error", "declared_not_justified")]),
        ([SPREAD | {"in_use": False}], {"used": True}, [("error", "declared_not_justified")]),
        ([SPREAD | {"facts": BONDS}], {"used": True}, [("error", "declared_not_justified")]),
        ([], {}, [("warning", "declared_not_justified")]),
        ([SPREAD], {"used": False}, [("error", "not_declared")]),
        ([SPREAD | {"in_use": False}], {"used": False}, []),
        ([SPREAD], {"used": True, "charge": 45_000}, [("warning", "reported_differs")]),
    ],
)
def test_a_flag_against_the_methods_in_use(methods, row, expected):
    assert found(firm(methods, declaring(**row))) == expected


def test_a_study_is_not_held_against_the_flags():
    assert found(firm([], declaring(used=True), rulebook="qis4")) == []


def test_approximations_that_no_method_justifies():
    approximated = {"facts": {"share_by_approximations": 0.2, "risks_assessed": True}}
    own = {"methods": [{"method": "own_method", "in_use": True, "facts": JUDGED}]}
    assert found(firm(segments=[approximated])) == [("warning", "declared_not_justified")]
    assert found(firm(segments=[approximated | own])) == []


@pytest.mark.parametrize(
    ("reported", "expected"),
    [(12_000, []), (11_000, ["warning"]), (10_999, ["error"]), (20_000, ["warning"])],
)
def test_a_reported_risk_margin_that_the_method_does_not_give(reported, expected):
    method, policy = {"method": "risk_margin_duration", "in_use": True}, {"technical_provisions": {"absolute": 1_000}}
    submission = firm([method], MARGIN | {"reported_risk_margin": reported}, materiality=policy)
    assert found(submission) == [(severity, "reported_differs") for severity in expected]


def places(submission, fact):
    """Where `check` asks for it, and where a form has a row for it that isn't filled."""
    questions = [it.segment for it in decide(submission, LIBRARY).questions if it.fact == fact]
    stated = {it.id for it in submission.segments if fact in it.facts}
    rows = asked(submission, LIBRARY.rulebook_of(submission))
    return questions, [it.segment for it in rows if it.name == fact and it.segment not in stated]


def test_an_answer_that_segments_share_is_asked_once_and_their_figures_each_time():
    each = {"methods": [{"method": "premium_combined_ratio"}]}
    submission = firm(segments=[each, each, each])
    assert places(submission, "risks_assessed") == ([None], [None])
    assert places(submission, "combined_ratio") == (["A", "B", "C"], ["A", "B", "C"])
    assert [it.decides for it in decide(submission, LIBRARY).questions if it.fact == "risks_assessed"] == [3]


def test_the_one_segment_that_lacks_an_answer_is_asked_itself():
    each = {"methods": [{"method": "premium_combined_ratio"}]}
    submission = firm(segments=[each | {"facts": {"risks_assessed": False}}, each])
    assert places(submission, "risks_assessed") == (["B"], ["B"])


def test_the_firms_margin_asks_the_firm_for_its_duration_unless_that_is_derived():
    def rows(*segments):
        submission = firm([{"method": "risk_margin_duration"}], segments=segments)
        return asked(submission, LIBRARY.rulebook_of(submission))

    bare, duration = rows({}, {}), Address(None, None, "net_duration")
    assert [it for it in bare if it.name == "net_duration"] == [duration]
    assert not bare[duration].optional
    assert rows(*[{"facts": {"net_payments": [1, 1]}}] * 2)[duration].optional
    assert "model_points" not in {it.name for it in bare}
    assert (needs := [it.optional for it in bare.values()]) == sorted(needs)
