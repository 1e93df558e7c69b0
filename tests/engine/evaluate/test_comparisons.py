"""What each kind of comparison shows of a method's error: a measurement, a bound, a benchmark and the firm's word."""

import pytest

from support.small_law import POLICY, SmallLaw, book, by_method, holds, outcome, rule, waiting
from support.submissions import M, method

COUNTERPARTS = (
    {"counterpart": "measured", "basis": "measured", "calculator": "example.budgeted"},
    {"counterpart": "benchmarked", "basis": "benchmarked", "calculator": "example.budgeted"},
    {"counterpart": "bounded", "basis": "bounded", "calculator": "example.between"},
)


def passes(test, basis, *figures, amount=100, own=None, firm=None, **keys):
    """Whether a method that books `amount` meets the test, where its counterpart gives these figures."""
    one = rule("one", holds(**test), limit="error", counterparts=[basis] if basis else [], **keys)
    segment = book(method("one", amount, own), **dict(zip(("budget", "ceiling"), figures, strict=False)))
    return {"permitted": True, "refused": False}[
        outcome(SmallLaw(one, POLICY, *COUNTERPARTS).decide(segment, **firm or {}))
    ]


@pytest.mark.parametrize(
    ("basis", "figures", "full", "prudent"),
    [
        ("measured", [99.99], None, True),
        ("measured", [100], None, False),
        ("measured", [90], 101, False),
        ("bounded", [90, 110], None, True),
        ("bounded", [100, 110], None, False),
        ("benchmarked", [100.5], None, True),
        ("benchmarked", [100.51], None, False),
    ],
)
def test_the_least_kind_comparison_tells_against_prudence(basis, figures, full, prudent):
    """A bound does so only at both its ends, and a benchmark only beyond rounding, which is half a percent."""
    own = full and {"full_calculation": full}
    assert passes({"output": "prudence", "more_than": 0}, basis, *figures, own=own) is prudent


@pytest.mark.parametrize(
    ("amount", "unit", "rounding"),
    [(100, "units", 0.5), (-100, "units", 0.5), (M, "units", 1000), (1000, "millions", 0.5)],
)
def test_a_shortfall_within_rounding_is_no_understatement(amount, unit, rounding):
    """Rounding is half a percent of the figure, but at most a thousand or half of the file's unit."""
    test, firm = {"output": "understatement", "at_most": 0}, {"amounts_in": unit}
    assert passes(test, "measured", amount + rounding, amount=amount, firm=firm)
    assert not passes(test, "measured", amount + rounding + 0.01, amount=amount, firm=firm)


@pytest.mark.parametrize(
    ("basis", "figures", "estimate", "shown"),
    [
        ("measured", [70], None, 30),
        ("measured", [70], -40, 40),
        ("measured", [70], 20, 30),
        ("bounded", [50, 80], None, 20),
        ("bounded", [50, 130], None, 0),
    ],
)
def test_an_error_is_shown_only_as_far_as_it_holds_at_both_ends_or_is_admitted(basis, figures, estimate, shown):
    """The best estimate is 1,000."""
    test = {"output": "error_share", "one_of": [str(shown / 1000)]}
    assert passes(test, basis, *figures, own=estimate and {"estimated_error": estimate})


@pytest.mark.parametrize(
    ("basis", "figures", "raises_scr", "higher"),
    [
        ("measured", [99.99], True, True),
        ("measured", [100], True, False),
        ("measured", [90], False, False),
        ("benchmarked", [90], True, False),
        ("bounded", [80, 90], True, True),
        ("bounded", [80, 110], True, False),
        (None, [], True, False),
    ],
)
def test_only_a_measurement_or_a_whole_bound_shows_a_higher_scr(basis, figures, raises_scr, higher):
    assert passes({"output": "scr_shown_higher", "is": True}, basis, *figures, raises_scr=raises_scr) is higher


@pytest.mark.parametrize(
    ("basis", "figures", "own", "worked_out", "in_full"),
    [
        ("measured", [90], {}, True, True),
        ("bounded", [90, 95], {}, True, False),
        ("benchmarked", [90], {}, False, False),
        (None, [], {"estimated_error": 1}, False, False),
        (None, [], {"full_calculation": 90}, False, True),
    ],
)
def test_a_benchmark_or_an_estimate_is_no_evaluation(basis, figures, own, worked_out, in_full):
    assert passes({"output": "error_worked_out", "is": True}, basis, *figures, own=own) is worked_out
    assert passes({"output": "full_method_run", "is": True}, basis, *figures, own=own) is in_full


def test_another_methods_result_is_no_full_calculation():
    law = SmallLaw(rule("one", holds(output="full_method_run", **{"is": True}), limit="error"), rule("other"), POLICY)
    own = method("one", 100, {"full_calculation": {"from": "other"}})
    assert outcome(law.decide(book(own, method("other", 90)))) == "refused"


@pytest.mark.parametrize(("policy", "verdict"), [(30, "permitted"), (29.99, "refused")])
def test_the_worse_end_of_a_bound_counts_under_a_policy(policy, verdict):
    law = SmallLaw(rule("one", limit="error", counterparts="bounded"), POLICY, *COUNTERPARTS)
    assert outcome(law.decide(book(method("one", 100), budget=90, ceiling=130), policy=policy)) == verdict


def test_an_error_has_no_share_of_nothing():
    law = SmallLaw(rule("one", holds(output="error_share", at_most=0.1), limit="error"), POLICY)
    assert outcome(law.decide(book(method("one", 1, {"estimated_error": 1}), best_estimate=0))) == "undetermined"


def test_prudence_is_unknown_while_the_full_calculation_waits():
    law = SmallLaw(rule("one", holds(output="prudence", more_than=0), limit="error"), POLICY)
    own = method("one", 100, {"full_calculation": waiting(150)})
    assert outcome(law.decide(book(own))) == "undetermined full_calculation"


@pytest.mark.parametrize(("full", "share"), [(110, 0.05), (90, 0.01)])
def test_only_an_understatement_of_the_provisions_is_held_against_the_scr_too(full, share):
    assert passes({"output": "error_share", "one_of": [str(share)]}, "measured", full, firm={"total_scr": 200})


@pytest.mark.parametrize(
    ("other", "where", "found"),
    [
        ({"job": "margin"}, "A", True),
        ({"job": "margin"}, None, True),
        ({"job": "margin"}, "B", False),
        ({"job": "margin", "rank": 2}, "A", False),
        ({"job": "claims"}, "A", False),
    ],
)
def test_a_more_refined_method_is_one_for_the_same_job_and_the_same_business(other, where, found):
    one = rule("one", holds(output="refined_method_passes", **{"is": False}), job="margin", rank=2, level="either")
    law = SmallLaw(one, rule("other", level="either", **other))
    listed = {name: [method("other", 1)] * (name == where) for name in ("A", "B", None)}

    def refused(a, of_undertaking):
        segments = book(*a, *listed["A"]), book(*listed["B"], name="B")
        return by_method(law.decide(*segments, methods=[*of_undertaking, *listed[None]]))["one"] == "refused"

    assert refused([method("one", 1)], []) is found
    assert refused([], [method("one", 1)]) is (found or where == "B")
