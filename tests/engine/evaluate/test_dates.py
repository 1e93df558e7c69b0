"""Whether an event, a row or a triangle fits the valuation date."""

import datetime

import pytest

from proportia.engine.evaluate.dates import misdating
from proportia.engine.evaluate.tables import Rows
from proportia.engine.model.submission import Fact
from support.law import dictionary

YEAR_END = datetime.date(2025, 12, 31)


def fits(name, value, **keys):
    spec = dictionary()[name]
    value = Rows(spec.columns, spec.key, value) if spec.columns else value
    return misdating(spec, Fact.model_validate(keys), value, YEAR_END) is None


@pytest.mark.parametrize(("date", "expected"), [("2025-12-30", True), ("2025-12-31", True), ("2026-01-01", False)])
def test_an_event_may_lie_on_the_valuation_date_and_not_after_it(date, expected):
    assert fits("demonstrated_on", date) is expected


@pytest.mark.parametrize(("years", "expected"), [((2024, 2025), True), ((2024, 2026), False), ((), True)])
def test_no_row_is_of_a_later_year(years, expected):
    assert fits("proxy_years", [{"year": it} for it in years]) is expected


def test_a_fact_that_holds_no_money_may_come_from_a_source_of_any_date():
    assert fits("average_age", 60, source={"file": "policies.xlsx", "date": "2024-06-30"})


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize(("origin", "expected"), [(2023, False), (2024, True), (2025, False)])
def test_development_may_be_counted_from_zero_or_from_one(first, origin, expected):
    rows = [{"origin": origin, "development": first + lag, "paid": 100} for lag in (0, 1)]
    assert fits("paid_triangle", rows) is expected
