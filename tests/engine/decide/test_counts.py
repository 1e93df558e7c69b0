"""What a method counts against a limit, and what must be known before it can be counted."""

import pytest

from support.small_law import POLICY, SmallLaw, book, by_method, cap, holds, outcome, rule
from support.submissions import method, segment, verdicts, waiver

SHARE_OF_SEGMENTS = {"share": 0.5, "of": "segments.gross_best_estimate"}


def counted(assessment, limit="size"):
    return {it.method: it.counted.get(limit) for it in assessment.decisions}


@pytest.mark.parametrize(
    ("counts", "amount", "best_estimate", "expected"),
    [
        ("amount", None, 50, "undetermined amount"),
        ("amount", -101, 50, "refused"),
        ("segment", 1, 101, "refused"),
        ("segment", 101, 1, "refused"),
        ("segment", 1, None, "undetermined gross_best_estimate"),
        ("amount_or_segment", 100, 101, "permitted"),
        ("amount_or_segment", None, 101, "refused"),
        ("amount_or_segment", None, 100, "permitted"),
    ],
)
def test_the_amount_or_the_whole_segment_counts(counts, amount, best_estimate, expected):
    law = SmallLaw(rule("one", limit="size", counts=counts), cap(100))
    assert outcome(law.decide(book(method("one", amount), best_estimate=best_estimate))) == expected


def test_every_limit_must_know_what_it_counts():
    law = SmallLaw(rule("one", limit=["size", "error"]), cap(100), POLICY)
    assert outcome(law.decide(book(method("one", 1)), policy=5)) == "undetermined estimated_error"


def test_a_full_calculation_counts_by_its_size():
    law = SmallLaw(rule("one", limit="size"), cap(100))
    assert outcome(law.decide(book(method("one", -90, {"full_calculation": -101})))) == "refused"


@pytest.mark.parametrize(("prices", "verdict"), [([60], "refused"), ([30, 30], "permitted")])
def test_a_full_calculation_for_all_rows_is_not_counted_for_each(prices, verdict):
    by_row = rule("one", limit="size", per_row="items", calculator="example.budgeted", inputs={"budget": "price"})
    items = [{"name": f"Item {n}", "price": it} for n, it in enumerate(prices)]
    found = SmallLaw(by_row, cap(100)).decide(book(method("one", facts={"full_calculation": 101}), items=items))
    assert {it.verdict for it in found.decisions} == {verdict}


def test_a_bound_on_each_risk_needs_the_risk():
    law = SmallLaw(rule("one", limit="size", risk_from="risk"), cap({"each": "risk", "at_most": 100}))
    assert outcome(law.decide(book(method("one", 1)))) == "undetermined risk"

    def pair(*risks):
        segments = (book(method("one", 60, {"risk": it}), name=name) for name, it in zip("AB", risks, strict=True))
        return verdicts(law.decide(*segments))["B"]

    assert (pair("property", "equity"), pair("property", "property")) == ("permitted", "left_out")


def test_a_bound_on_one_business_counts_the_segments_of_that_business():
    law = SmallLaw(rule("one", limit="size"), cap({"business": "life", "at_most": 100}))
    found = law.decide(segment("A", 1, method("one", 101), business="life"), segment("B", 1, method("one", 101)))
    assert verdicts(found) == {"A": "refused", "B": "permitted"}


@pytest.mark.parametrize(
    ("optional", "estimate", "expected"),
    [
        (False, None, "undetermined estimated_error"),
        (True, None, "permitted"),
        (True, {"value": 9, "to_confirm": True}, "undetermined estimated_error"),
        (True, 9, "refused"),
    ],
)
def test_a_policy_asks_for_an_estimate_unless_it_is_optional(optional, estimate, expected):
    law = SmallLaw(rule("one", limit="error", estimate_optional=optional), POLICY)
    assert outcome(law.decide(book(method("one", 1, estimate and {"estimated_error": estimate})), policy=5)) == expected


def restating(name, **keys):
    return rule(name, limit="size", calculator="example.total", restates="cost", **keys)


TAKEN = {"cost": {"from": "base"}, "extra": 30}


@pytest.mark.parametrize(
    ("base", "rest"),
    [({}, 30), ({"limit": "other"}, 100), ({"risk": "equity"}, 100), ({"counts": "segment"}, 100)],
)
def test_a_restated_result_counts_once_where_it_is_counted_already(base, rest):
    law = SmallLaw(restating("top"), rule("base", **{"limit": "size"} | base), cap(5000), cap(5000, name="other"))
    assert counted(law.decide(book(method("top"), method("base", 70), **TAKEN)))["top"] == rest


def test_a_result_of_another_segment_is_not_restated():
    law = SmallLaw(restating("top"), rule("base", limit="size"), cap(500))
    found = law.decide(book(method("top"), cost={"from": "B/base"}, extra=30), book(method("base", 70), name="B"))
    assert counted(found)["top"] == 100


@pytest.mark.parametrize(("jobs", "second"), [((None, None), 100), (("a", "b"), 100), (("a", "a"), 30)])
def test_only_the_first_to_restate_a_result_deducts_it_unless_they_are_alternatives(jobs, second):
    rules = restating("first", job=jobs[0]), restating("second", job=jobs[1]), rule("base", limit="size")
    found = SmallLaw(*rules, cap(500)).decide(book(method("first"), method("second"), method("base", 70), **TAKEN))
    assert (counted(found)["first"], counted(found)["second"]) == (30, second)


def test_inputs_without_a_result_permit_nothing_even_with_an_amount():
    law = SmallLaw(rule("one", calculator="example.share"))
    assert outcome(law.decide(book(method("one", 5), cost=5, parts=0))) == "undetermined"


@pytest.mark.parametrize(
    ("keys", "amount", "expected"),
    [({}, None, "undetermined cost extra"), ({}, 5, "permitted"), ({"counts": "segment"}, None, "permitted")],
)
def test_an_amount_or_the_segment_stands_in_for_a_calculation_that_was_not_begun(keys, amount, expected):
    law = SmallLaw(rule("one", calculator="example.total", **keys))
    assert outcome(law.decide(book(method("one", amount)))) == expected


@pytest.mark.parametrize(
    ("own", "of_segment", "of_firm", "expected"),
    [
        ({"parts": 2}, {}, {}, "undetermined cost"),
        ({}, {"parts": 2}, {}, "undetermined cost"),
        ({}, {}, {"parts": 2}, "permitted"),
    ],
)
def test_an_input_of_the_whole_firm_begins_no_calculation(own, of_segment, of_firm, expected):
    law = SmallLaw(rule("one", calculator="example.share"))
    assert outcome(law.decide(book(method("one", 5, own), **of_segment), **of_firm)) == expected


def test_an_input_that_a_condition_tests_begins_no_calculation():
    law = SmallLaw(rule("one", holds("cost", at_most=9), calculator="example.share"))
    assert outcome(law.decide(book(method("one", 5), cost=5))) == "permitted"


@pytest.mark.parametrize(("own", "verdict"), [({}, "permitted"), ({"cost": 7}, "undetermined")])
def test_an_input_that_another_method_reads_begins_a_calculation_only_on_the_method_itself(own, verdict):
    law = SmallLaw(rule("one", calculator="example.share"), rule("other", calculator="example.total"))
    assert by_method(law.decide(book(method("one", 5, own), method("other"), cost=5, extra=1)))["one"] == verdict


@pytest.mark.parametrize(
    ("bound", "most"),
    [
        ({"less_than": 100}, 99.99),
        ({"less_than": {"share": 0.5, "of": "total_scr"}}, 100),
        ({"at_most": {"share": 0.5, "of": "total_scr"}}, 100),
        ({"at_most": 0}, 0),
    ],
)
def test_a_bound_is_kept_to_the_cent(bound, most):
    """Half of the SCR is 100.005."""
    law = SmallLaw(rule("one", limit="size"), cap(bound))
    found = [outcome(law.decide(book(method("one", it)), total_scr=200.01)) for it in (most, round(most + 0.01, 2))]
    assert found == ["permitted", "refused"]


def test_a_share_of_the_segments_is_unknown_without_segments():
    law = SmallLaw(rule("one", limit="size", level="either"), cap(SHARE_OF_SEGMENTS))
    assert outcome(law.decide(methods=[method("one", 1)])) == "undetermined segments"


@pytest.mark.parametrize("amount", [0, 1])
@pytest.mark.parametrize("waivers", [[], [waiver("size")]])
def test_a_limit_that_lacks_a_fact_carries_nothing_and_is_not_waived(amount, waivers):
    law = SmallLaw(rule("one", limit="size"), cap({"share": 0.5, "of": "total_scr"}, waiver="Art 9"))
    assert outcome(law.decide(book(method("one", amount)), waivers=waivers)) == "undetermined total_scr"


def test_a_limit_that_the_law_lets_nobody_waive_is_not_waived():
    law = SmallLaw(rule("one", limit="size"), cap(100))
    assert outcome(law.decide(book(method("one", 101)), waivers=[waiver("size")])) == "refused"


@pytest.mark.parametrize(("rate", "amount", "expected"), [(2, 200, "permitted"), (0.5, 50.01, "refused")])
def test_a_bound_is_converted_to_the_firms_currency(rate, amount, expected):
    law = SmallLaw(rule("one", limit="size"), cap(100))
    assert outcome(law.decide(book(method("one", amount)), currency="GBP", eur_rate=rate)) == expected


@pytest.mark.parametrize(("priority", "expected"), [(1, "left_out"), (2, "undetermined total_scr")])
def test_a_route_that_lacks_a_fact_is_asked_for_unless_the_job_is_done_as_well(priority, expected):
    rules = rule("large", limit="size", job="margin"), rule("small", limit="size", job="margin")
    law = SmallLaw(*rules, rule("other", limit="size"), cap(100, {"share": 0.5, "of": "total_scr"}))
    methods = method("large", 60, priority=priority), method("small", 10), method("other", 50, in_use=True)
    assert outcome(law.decide(book(*methods))) == expected


def test_one_bound_on_a_total_of_nothing_closes_its_whole_route():
    limit = cap(100)
    limit["routes"][0]["bounds"].append({"id": "share", "says": "It is small", "at_most": SHARE_OF_SEGMENTS})
    law = SmallLaw(rule("one", limit="size"), limit)
    assert outcome(law.decide(book(method("one", 1), best_estimate=0))) == "refused"


def test_a_fact_is_not_asked_for_where_its_route_is_broken_anyway():
    limit = cap(100, 70)
    limit["routes"][1]["bounds"].append({"id": "share", "says": "It is small", "at_most": SHARE_OF_SEGMENTS})
    law = SmallLaw(rule("one", limit="size"), rule("other", limit="size"), limit)
    found = law.decide(book(method("one", 80), method("other", 30, in_use=True), best_estimate=None))
    assert outcome(found) == "left_out"


def test_a_cell_of_the_row_or_a_fact_beside_it_begins_a_calculation():
    by_row = rule("one", per_row="items", calculator="example.total", inputs={"cost": "price"})
    law = SmallLaw(by_row)
    items = [{"name": "Item", "price": 1}]
    assert outcome(law.decide(book(method("one", 5), items=items))) == "undetermined extra"
    assert outcome(law.decide(book(method("one", 5), items=[{"name": "Item"}], extra=1))) == "undetermined items.price"


def test_the_undertakings_own_money_begins_the_calculation_of_its_method():
    law = SmallLaw(rule("one", level="undertaking", calculator="example.total", inputs={"cost": "budget"}))
    assert outcome(law.decide(methods=[method("one", 5)], budget=1)) == "undetermined extra"


def test_a_table_begins_a_calculation_even_where_a_condition_tests_it():
    law = SmallLaw(rule("one", holds("items", take="count", at_most=9), calculator="example.bill"))
    assert outcome(law.decide(book(method("one", 5), items=[{"name": "Item", "price": 1}]))) == "undetermined extra"


def test_a_figure_of_the_firm_is_taken_once_however_many_segments_there_are():
    law = SmallLaw(rule("one", limit="size"), cap({"share": 0.5, "of": "total_scr"}))
    assert outcome(law.decide(book(method("one", 101)), book(name="B"), total_scr=200)) == "refused"


def test_a_benchmark_does_not_hide_the_full_calculation_from_the_limit():
    benchmark = {"counterpart": "benchmark", "basis": "benchmarked", "calculator": "example.budgeted"}
    law = SmallLaw(rule("one", limit="size", counterparts="benchmark"), benchmark, cap(100))
    assert outcome(law.decide(book(method("one", 90, {"full_calculation": 101}), budget=95))) == "refused"


def test_two_methods_of_the_first_rank_are_no_cruder_than_one():
    """Their priorities tie, so the smaller amount decides."""
    law = SmallLaw(*(rule(name, limit="size") for name in "abc"), cap(100))
    found = law.decide(book(method("a", 95, priority=2), method("b", 10), method("c", 10)))
    assert by_method(found) == {"a": "left_out", "b": "permitted", "c": "permitted"}
