"""A waiver lifts one limit, only where that is needed, and no condition."""

import pytest

from support.submissions import SCR, TP, M, assessed, charge, limit, method, segment, verdicts, waiver

both_limits = pytest.mark.parametrize("name", [TP, SCR])


def book(name, waivers, *more, **sizes):
    entry = method if name == TP else charge
    segments = [segment(key, size, entry(amount=size)) for key, size in sizes.items()]
    return assessed(*segments, *more, waivers=waivers, total_scr=M)


@both_limits
def test_it_goes_unused_where_all_fits(name):
    found = book(name, [waiver(name)], Motor=4 * M, Marine=6 * M)
    assert verdicts(found) == {"Motor": "permitted", "Marine": "permitted"}
    assert (limit(found, name).route, limit(found, name).waiver.used) == ("absolute", False)


@both_limits
def test_a_cent_over_makes_everything_claimed_and_shows_the_best_set_without(name):
    found = book(name, [waiver(name)], Motor=4 * M, Marine=6 * M + 0.01)
    outcome = limit(found, name)
    assert verdicts(found) == {"Motor": "claimed", "Marine": "claimed"}
    assert (outcome.route, outcome.waiver.used) == ("none", True)
    assert [each.split(":")[0] for each in outcome.waiver.best_without] == ["Motor"]


@both_limits
def test_it_carries_a_method_that_breaks_the_limit_alone(name):
    found = book(name, [waiver(name)], Motor=11 * M)
    assert verdicts(found) == {"Motor": "claimed"}
    assert limit(found, name).waiver.best_without == ()


@both_limits
@pytest.mark.parametrize("part", ["reasons", "criteria"])
@pytest.mark.parametrize("blank", [None, "", " \n"])
def test_an_incomplete_one_lifts_nothing(name, part, blank):
    found = book(name, [waiver(name, **{part: blank})], a=4 * M, b=7 * M, c=11 * M)
    assert verdicts(found) == {"a": "permitted", "b": "left_out", "c": "refused"}
    assert (limit(found, name).waiver.complete, limit(found, name).waiver.used) == (False, False)


@both_limits
@pytest.mark.parametrize(("simple", "verdict"), [(False, "refused"), (None, "undetermined")])
@pytest.mark.parametrize(("size", "other"), [(M, "permitted"), (11 * M, "claimed")])
def test_it_reaches_no_condition(name, simple, verdict, size, other):
    entry = method() if name == TP else charge(10 * M)
    failing = segment("b", 10 * M, entry, facts={"risk_simple": simple})
    assert verdicts(book(name, [waiver(name)], failing, a=size)) == {"a": other, "b": verdict}


@pytest.mark.parametrize(("name", "expected"), [(TP, ("claimed", "refused")), (SCR, ("refused", "claimed"))])
def test_it_reaches_only_its_own_limit(name, expected):
    found = book(TP, [waiver(name)], segment("b", M, charge(11 * M)), a=11 * M)
    assert (verdicts(found)["a"], verdicts(found)["b"]) == expected


def test_it_still_takes_one_method_for_a_job():
    entries = method("claims_residual", 12 * M), method("claims_percentage", 11 * M)
    found = assessed(segment("a", 12 * M, *entries), waivers=[waiver()])
    assert verdicts(found) == {"a/claims_residual": "claimed", "a/claims_percentage": "left_out"}


def test_a_claimed_method_in_use_is_no_breach():
    found = assessed(segment("a", 11 * M, method(in_use=True)), waivers=[waiver()])
    assert verdicts(found) == {"a": "claimed"}
    assert (found.in_breach, found.proviso) == (False, None)
