"""What is half given stays unknown: neither a booked amount nor `if_given` passes over it."""

import pytest

from support.small_law import SmallLaw, book, by_method, holds, outcome, rule, waiting
from support.submissions import method

SMALL_IF_GIVEN = holds("budget", at_most=5, if_given=True)
ITEM = {"name": "Item", "price": 1}


def budget_from(source, calculator, **keys):
    return {"derivation": "budget", "from": source, "calculator": calculator, "gives": {"budget": "result"}} | keys


def verdict(assessment):
    return by_method(assessment)["one"]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ({}, {}, "permitted"),
        ({"cost": 2}, {}, "undetermined"),
        ({"cost": 2}, {"cost": 3}, "permitted"),
        ({"cost": 2}, {"cost": 3, "extra": 1}, "refused"),
        ({"cost": 2}, {"cost": 3, "extra": waiting(1)}, "undetermined"),
        ({"cost": 2}, {"cost": 3, "extra": {"from": "other"}}, "undetermined"),
    ],
)
def test_a_figure_of_the_firm_waits_for_every_segment(first, second, expected):
    law = SmallLaw(
        rule("one", SMALL_IF_GIVEN, level="undertaking"),
        rule("other"),
        budget_from("segments.cost", "example.of_all", level="undertaking"),
    )
    segments = book(**first), book(method("other"), name="B", **second)
    assert verdict(law.decide(*segments, methods=[method("one", 1)])) == expected


@pytest.mark.parametrize(("costs", "results"), [((2, 3), [5]), ((2, None), []), ((), [])])
def test_an_unlisted_method_of_the_firm_is_considered_once_every_segment_has_its_input(costs, results):
    law = SmallLaw(rule("one", level="undertaking", calculator="example.of_all"))
    segments = (book(name=name, cost=cost) for name, cost in zip("AB", costs, strict=False))
    assert [it.result for it in law.decide(*segments, methods=None).decisions] == results


@pytest.mark.parametrize(("item", "expected"), [(ITEM, "permitted"), (ITEM | {"tax": 1}, "undetermined extra")])
def test_a_column_starts_a_derivation_only_where_it_is_filled(item, expected):
    law = SmallLaw(rule("one", SMALL_IF_GIVEN), budget_from("items.tax", "example.bill"))
    assert outcome(law.decide(book(method("one", 1), items=[item]))) == expected


@pytest.mark.parametrize(("best_estimate", "expected"), [(None, "permitted"), (10, "undetermined")])
def test_a_segments_own_figure_starts_a_derivation(best_estimate, expected):
    shared = budget_from("gross_best_estimate", "example.share", inputs={"cost": "gross_best_estimate"})
    found = SmallLaw(rule("one", SMALL_IF_GIVEN), shared).decide(book(method("one", 1), best_estimate=best_estimate))
    assert verdict(found) == expected


def test_each_row_of_a_derived_table_is_decided_on_its_own_figures():
    items = {"derivation": "items", "from": "cost", "calculator": "example.itemised", "gives": {"items": "items"}}
    law = SmallLaw(rule("one", holds("price", at_most=5), per_row="items"), items)
    found = law.decide(book(method("one"), cost=5, extra=6))
    assert {it.item: it.verdict for it in found.decisions} == {"Cost": "permitted", "Extra": "refused"}


@pytest.mark.parametrize(
    ("item", "conditions", "expected"),
    [
        ({"name": "Item"}, [], "permitted"),
        (ITEM, [], "undetermined"),
        (ITEM, [holds("price", at_most=5)], "permitted"),
    ],
)
def test_a_cell_begins_a_rows_calculation_unless_a_condition_asks_for_it(item, conditions, expected):
    inputs = {"cost": "price", "extra": "tax"}
    law = SmallLaw(rule("one", *conditions, per_row="items", calculator="example.total", inputs=inputs))
    assert verdict(law.decide(book(method("one", 1), items=[item]))) == expected


def test_a_table_begins_a_calculation_even_where_a_condition_asks_for_it():
    law = SmallLaw(rule("one", holds("items", given=True), calculator="example.bill"))
    assert outcome(law.decide(book(method("one", 1), items=[ITEM]))) == "undetermined extra"


@pytest.mark.parametrize(("facts", "expected"), [({}, "permitted"), ({"parts": 2}, "undetermined cost")])
def test_a_derivation_that_was_started_begins_the_calculation_that_needs_it(facts, expected):
    law = SmallLaw(rule("one", calculator="example.budgeted"), budget_from("parts", "example.share"))
    assert outcome(law.decide(book(method("one", 1), **facts))) == expected


def test_an_input_that_only_a_calculation_by_rows_shares_begins_a_calculation():
    by_row = rule("rows", per_row="items", calculator="example.total", inputs={"cost": "price"})
    law = SmallLaw(rule("one", calculator="example.total"), by_row)
    assert verdict(law.decide(book(method("one", 1), method("rows"), items=[ITEM], extra=1))) == "undetermined"


@pytest.mark.parametrize(("date", "expected"), [("2025-12-31", "permitted"), ("2024-12-31", "undetermined")])
def test_a_figure_from_a_source_of_another_date_permits_nothing(date, expected):
    budget = {"value": 1, "source": {"file": "return.xlsx", "cell": "A1", "date": date}}
    law = SmallLaw(rule("one", holds("budget", at_most=5)))
    assert verdict(law.decide(book(method("one", 1), budget=budget))) == expected


@pytest.mark.parametrize(("tax", "expected"), [(None, "permitted"), ({"from": "other"}, "undetermined")])
def test_a_cell_that_waits_for_another_methods_result_is_not_absent(tax, expected):
    law = SmallLaw(rule("one", holds("tax", at_most=5, if_given=True), per_row="items"), rule("other"))
    assert verdict(law.decide(book(method("one", 1), method("other"), items=[ITEM | {"tax": tax}]))) == expected


def test_a_fact_that_waits_for_another_methods_result_is_not_absent():
    law = SmallLaw(rule("one", SMALL_IF_GIVEN), rule("other"))
    found = law.decide(book(method("one", 1), method("other"), budget={"from": "other"}))
    assert found.decisions[0].conditions[0].outcome == "unknown"


def test_a_list_begins_a_calculation_even_where_a_condition_asks_for_it():
    law = SmallLaw(rule("one", holds("net_run_off", given=True), calculator="risk_margin.duration.of_run_off"))
    assert outcome(law.decide(book(method("one", 1), net_run_off=[2, 1]))) == "undetermined spot_rates"
