"""Errors in charges under the firm's bound. The SCR is 500, from uncorrelated charges of 300 (spread) and 400."""

import math

import pytest

from support.small_law import SmallLaw, book, by_method, holds, outcome, rule
from support.submissions import method

SHARED = (
    {"limit": "error", "bears_on": "capital", "policy": {"relative_to": "total_scr"}},
    {"aggregation": "scr", "calculator": "example.tree"},
    {"counterpart": "measured", "basis": "measured", "calculator": "example.budgeted"},
)


def charge(name, *conditions, risk="spread", **keys):
    return rule(name, *conditions, **{"limit": "error", "risk": risk, "counterparts": "measured"} | keys)


def decided(rules, *methods, policy=500):
    return SmallLaw(*rules, *SHARED).decide(book(*methods), total_scr=500, policy=policy)


def measured(name, amount, full, **keys):
    return method(name, amount, {"budget": full}, **keys)


def rise(start, by):
    return pytest.approx(math.hypot(start + by, 400) - math.hypot(start, 400), abs=0.01)


@pytest.mark.parametrize(("amount", "start"), [(100, 300), (300, 300), (350, 350)])
def test_an_unused_methods_estimate_is_carried_from_the_larger_of_its_figure_and_the_filed_charge(amount, start):
    found = decided([charge("one")], method("one", amount, {"estimated_error": 50}))
    assert found.decisions[0].error.size == rise(start, 50)


@pytest.mark.parametrize(
    ("amount", "in_use", "start"),
    [(100, True, 300), (100, False, 250), (300, False, 300)],
)
def test_the_filed_charge_holds_a_method_in_use_or_one_that_gives_it_and_else_the_full_figure(amount, in_use, start):
    found = decided([charge("one")], measured("one", amount, amount + 50, in_use=in_use))
    assert found.decisions[0].error.size == rise(start, 50)


def test_a_method_without_a_figure_takes_no_rivals_place():
    rules = charge("one", job="a"), charge("rival", job="a")
    found = decided(rules, method("one", None, {"estimated_error": 50}), measured("rival", 200, 200, in_use=True))
    assert found.decisions[0].error.size == rise(300, 50)


def test_a_figure_that_only_goes_into_a_charge_is_not_taken_for_that_charge():
    part = {"counterpart": "part", "basis": "measured", "calculator": "example.in_a_charge"}
    rules = charge("one", job="a", part_of_charge=True, counterparts="part"), charge("rival", job="a"), part
    found = decided(rules, measured("one", 100, 900), measured("rival", 200, 200, in_use=True))
    assert found.decisions[0].error.size == rise(250, 50)


@pytest.mark.parametrize(("jobs", "start"), [(("a", "a"), 200), (("a", "b"), 250), ((None, None), 250)])
def test_an_unused_method_takes_the_place_of_its_rival_in_use(jobs, start):
    rules = charge("one", job=jobs[0]), charge("rival", job=jobs[1])
    found = decided(rules, measured("one", 100, 150), measured("rival", 200, 200, in_use=True))
    assert found.decisions[0].error.size == rise(start, 50)


@pytest.mark.parametrize(("risk", "verdict"), [("spread", "permitted"), ("currency", "refused")])
def test_a_higher_charge_shows_a_higher_scr_only_where_the_tree_can_place_it(risk, verdict):
    one = charge("one", holds(output="scr_shown_higher", **{"is": True}), risk=risk)
    assert outcome(decided([one], measured("one", 300, 250, in_use=True))) == verdict


def test_an_error_in_a_charge_is_a_share_of_the_scr():
    one = charge("one", holds(output="error_share", one_of=["0.1"]), risk=None)
    assert outcome(decided([one], measured("one", 100, 50))) == "permitted"


# Each of two spread methods is 60 short. That adds 38.14 to the SCR alone, and the two together add 80.
SHORT = measured("a", 150, 210, in_use=True, priority=3), measured("b", 150, 210, in_use=True, priority=2)
THREE = charge("a"), charge("b"), charge("c", risk=None)


@pytest.mark.parametrize(("policy", "verdict"), [(90, "permitted"), (89.99, "left_out")])
def test_an_error_that_is_not_carried_is_added_to_the_joint_effect(policy, verdict):
    found = decided(THREE, *SHORT, measured("c", 10, 20, in_use=True), policy=policy)
    assert by_method(found) == {"a": "permitted", "b": "permitted", "c": verdict}


@pytest.mark.parametrize("policy", [{"absolute": 79, "relative": 0.2}, {"absolute": 100, "relative": 0.158}])
def test_the_joint_effect_keeps_the_tighter_of_two_bounds(policy):
    assert by_method(decided(THREE, *SHORT, policy=policy)) == {"a": "permitted", "b": "left_out"}


def test_a_method_outside_the_limit_adds_nothing_to_the_joint_effect():
    rules = charge("a"), charge("b", limit=[], bears_on="capital")
    assert by_method(decided(rules, *SHORT, policy=39)) == {"a": "permitted", "b": "permitted"}


@pytest.mark.parametrize(("policy", "second"), [(70, "permitted"), (67, "left_out")])
def test_the_joint_effect_of_unused_methods_starts_from_their_own_figures(policy, second):
    """In place of its full figure, each lowers the SCR by 33.52, and both by 61.37. From 300 up, it would be 80."""
    unused = measured("a", 90, 150, priority=2), measured("b", 90, 150)
    assert by_method(decided(THREE, *unused, policy=policy)) == {"a": "permitted", "b": second}


def test_a_benchmark_is_not_taken_for_the_figure_that_was_filed():
    rules = charge("one", benchmarked_by="other"), rule("other", calculator="example.total")
    found = decided(rules, method("one", 100, {"estimated_error": 0, "cost": 150, "extra": 0}))
    assert found.decisions[0].error.size == rise(300, 50)
