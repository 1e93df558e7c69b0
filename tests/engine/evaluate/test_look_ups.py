"""Which statement of a fact a method sees, and when it sees none."""

import pytest

from proportia import InputError
from support.small_law import POLICY, SmallLaw, book, by_method, cap, holds, outcome, rule, waiting
from support.submissions import method

SMALL = holds("budget", at_most=5)
OTHERS = rule("other", calculator="example.total"), rule("booked")
ITEM = {"name": "Item", "price": 1}


def test_a_segment_takes_no_money_from_the_undertaking():
    assert outcome(SmallLaw(rule("one", SMALL)).decide(book(method("one", 1)), budget=1)) == "undetermined budget"


@pytest.mark.parametrize(("own", "of_segment"), [({"fit": None}, {}), ({}, {"fit": {"value": None}})])
def test_a_blank_hides_no_answer_above_it(own, of_segment):
    law = SmallLaw(rule("one", holds("fit", **{"is": True, "if_given": True})))
    assert outcome(law.decide(book(method("one", 1, own), **of_segment), fit=False)) == "refused"


def test_a_methods_own_yes_hides_no_segments_no_from_a_method_of_the_undertaking():
    law = SmallLaw(rule("one", holds("fit"), level="undertaking"))
    own = method("one", 1, {"fit": {"value": True, "reason": "It is a small part."}})
    assert outcome(law.decide(book(fit=False), methods=[own])) == "refused"


@pytest.mark.parametrize(("cost", "verdict"), [(2, "permitted"), (3, "refused"), (None, "undetermined")])
def test_a_sum_of_results_needs_every_one(cost, verdict):
    methods = method("one", 1), method("other"), method("booked", 3)
    segment = book(*methods, budget={"from": ["other", "booked"]}, cost=cost, extra=0)
    assert by_method(SmallLaw(rule("one", SMALL), *OTHERS).decide(segment))["one"] == verdict


@pytest.mark.parametrize(("fact", "link"), [("parts", "other"), ("budget", "other.low")])
def test_a_booked_amount_stands_in_only_for_a_result_in_money(fact, link):
    law = SmallLaw(rule("one", holds(fact, at_most=5)), *OTHERS)
    assert outcome(law.decide(book(method("one", 1), method("other", 1), **{fact: {"from": link}}))).startswith("undet")


def test_a_link_takes_the_segments_method_and_not_the_undertakings_too():
    law = SmallLaw(rule("one", holds("budget", at_least=5)), rule("booked", level="either"))
    segment = book(method("one", 1), method("booked", 3), budget={"from": "booked"})
    assert by_method(law.decide(segment, methods=[method("booked", 3)]))["one"] == "refused"


@pytest.mark.parametrize(("facts", "verdict"), [({}, "undetermined"), ({"cost": 6, "extra": 0}, "refused")])
def test_a_result_that_the_rulebook_takes_is_found_under_any_id_and_is_not_absent(facts, verdict):
    law = SmallLaw(rule("one", SMALL | {"if_given": True}, takes={"budget": "other"}), *OTHERS)
    found = law.decide(book(method("one", 1), method("other", id="mine"), **facts))
    assert (found.decisions[0].verdict, found.decisions[0].conditions[0].outcome == "met") == (verdict, False)


@pytest.mark.parametrize(
    ("items", "verdict"),
    [
        ([ITEM], "permitted"),
        (None, "undetermined"),
        (waiting([ITEM]), "undetermined"),
        ({"value": [ITEM], "source": {"file": "items.xlsx", "date": "2024-12-31"}}, "undetermined"),
    ],
)
def test_a_row_counts_only_where_its_table_is_confirmed_and_of_the_valuation_date(items, verdict):
    law = SmallLaw(rule("one", holds("price", at_most=5), per_row="items"))
    assert law.decide(book(method("one", 1), items=items)).decisions[0].verdict == verdict


def test_a_cell_of_a_table_that_waits_is_not_absent():
    law = SmallLaw(rule("one", holds("price", at_most=5, if_given=True), per_row="items"))
    assert outcome(law.decide(book(method("one", 1), items=waiting([ITEM])))) == "undetermined items"


def test_a_gate_reads_the_row_of_a_method_that_goes_row_by_row():
    gate = {"gate": "gate", "methods": "one", "when": holds("price", more_than=0), "needs": holds("fit")}
    law = SmallLaw(rule("one", per_row="items"), gate)
    assert outcome(law.decide(book(method("one", 1), items=[ITEM], fit=False))) == "refused"


@pytest.mark.parametrize(("names", "verdict"), [("A", "refused"), ("AB", "permitted")])
def test_the_amount_booked_is_a_rows_own_only_where_it_is_the_only_row(names, verdict):
    one = rule("one", limit="size", per_row="items", calculator="example.budgeted", inputs={"budget": "price"})
    found = SmallLaw(one, cap(100)).decide(book(method("one", 101), items=[ITEM | {"name": it} for it in names]))
    assert {it.verdict for it in found.decisions} == {verdict}


@pytest.mark.parametrize(
    ("policy", "best_estimate", "bound"),
    [
        (30, 1000, 30),
        ({"absolute": 30, "relative": 0.02}, 1000, 20),
        ({"absolute": 30, "relative": 0.04}, 1000, 30),
        ({"relative": 0.02}, -1000, 0),
        ({"absolute": 30, "relative": 0.02}, None, None),
        (30, None, 30),
    ],
)
def test_the_firms_bound_on_the_provisions_is_the_tighter_of_its_two(policy, best_estimate, bound):
    law = SmallLaw(rule("one", holds("provisions_materiality", one_of=[str(bound or 0)])), POLICY)
    found = law.decide(book(method("one", 1), best_estimate=best_estimate), policy=policy)
    assert found.decisions[0].verdict == ("undetermined" if bound is None else "permitted")


def test_a_policy_for_capital_is_no_bound_on_the_provisions():
    law = SmallLaw(rule("one", holds("provisions_materiality", at_least=0)), POLICY | {"bears_on": "capital"})
    assert law.decide(book(method("one", 1)), policy=30).decisions[0].verdict == "undetermined"


def test_a_best_estimate_in_thousands_is_tested_in_units():
    law = SmallLaw(rule("one", holds("gross_best_estimate", at_most=5000)))
    assert outcome(law.decide(book(method("one", 1), best_estimate=6), amounts_in="thousands")) == "refused"


@pytest.mark.parametrize(
    ("limits", "policy", "verdict"),
    [(["size", "error"], 5, "permitted"), (["size"], 5, "refused"), (["error"], None, "refused")],
)
def test_a_policy_counts_only_for_a_method_under_its_limit(limits, policy, verdict):
    law = SmallLaw(rule("one", holds("materiality_policy"), limit=limits, estimate_optional=True), POLICY, cap(100))
    assert outcome(law.decide(book(method("one", 1)), policy=policy)) == verdict


def test_a_link_names_an_entry_by_its_id():
    segment = book(
        method("one", 1), method("booked", 1, id="low"), method("booked", 6, id="high"), budget={"from": "high"}
    )
    assert outcome(SmallLaw(rule("one", SMALL), *OTHERS).decide(segment)) == "refused"


def test_a_result_in_money_is_not_taken_for_a_number():
    segment = book(method("one", 1), method("other"), parts={"from": "other"}, cost=1, extra=0)
    with pytest.raises(InputError, match="other gives no result of this kind"):
        SmallLaw(rule("one", holds("parts", at_most=5)), *OTHERS).decide(segment)


def test_an_optional_cell_whose_link_has_no_result_is_not_blank():
    segment = book(method("one"), method("booked"), items=[ITEM | {"tax": {"from": "booked"}}], extra=0)
    found = SmallLaw(rule("one", calculator="example.bill"), *OTHERS).decide(segment).decisions[0]
    assert (found.verdict, found.result) == ("undetermined", None)


@pytest.mark.parametrize(
    ("items", "considered"),
    [([ITEM], True), (waiting([{"name": "Item"}]), True), ([ITEM, {"name": "Other"}], False)],
)
def test_an_unlisted_method_is_considered_where_its_table_fills_the_columns_that_it_needs(items, considered):
    segment = book(items=items, extra=0)
    del segment["methods"]
    assert bool(SmallLaw(rule("one", calculator="example.bill")).decide(segment).decisions) is considered
