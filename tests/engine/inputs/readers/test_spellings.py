"""Figures and dates as people write them."""

import pytest

from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.spellings import Conventions, Unreadable
from proportia.engine.rulebook.schema import ValueSpec


def read(text, kind="money", beside=()):
    return read_value(text, ValueSpec(label="", kind=kind, at_most=10**12), 1, Conventions.of([text, *beside]))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *(
            (it, 1234567)
            for it in ("1 234 567", "€1,234,567", "1.234.567 EUR", "1'234'567", "\xa01\u202f234\u202f567 ")
        ),
        *((it, -500) for it in ("(500)", "-500", "−500", "500-", "-€500", "€-500", "(€ 500)", "€(500)")),
        *(("1.234,5", 1234.5), ("1,234.5", 1234.5), ("0,021", 0.021), ("1,5", 1.5), ("1234,567", 1234.567)),
        ("1,5E+3", 1500),
    ],
)
def test_a_figure(text, value):
    assert read(text) == value


@pytest.mark.parametrize(
    "text", ["1,23,4", "12 34", "1.2.3", "(500", "--5", "-(5)", "5%", "5 m", "€5$", "1,234,56", "."]
)
def test_what_is_no_amount(text):
    with pytest.raises(Unreadable, match="not a number"):
        read(text)


@pytest.mark.parametrize(("text", "kind"), [("1,234", "money"), ("1.234", "money"), ("03/04/2025", "date")])
def test_what_could_mean_two_things_is_refused(text, kind):
    with pytest.raises(Unreadable, match="nothing settles"):
        read(text, kind)


def test_the_rest_of_the_file_settles_it():
    assert read("1,234", beside=["0,5"]) == 1.234
    assert read("1,234", beside=["2,000,000"]) == 1234
    assert read("03/04/2025", "date", ["31/12/2025"]) == "2025-04-03"
    assert read("03/04/2025", "date", ["12/31/2025"]) == "2025-03-04"
    with pytest.raises(Unreadable, match="nothing settles"):
        read("1,234", beside=["0,5", "0.5"])


@pytest.mark.parametrize(
    "text",
    [
        "31/12/2025",
        "12/31/2025",
        "31.12.2025",
        "31-12-2025",
        "2025/12/31",
        "20251231",
        "31 December 2025",
        "Dec 31, 2025",
        "31-Dec-25",
        "31/12/25",
    ],
)
def test_a_date(text):
    assert read(text, "date") == "2025-12-31"


@pytest.mark.parametrize("text", ["December 2025", "31/02/2025", "2025", "46022", "31/12/99", "25-12-31", "soon 2025"])
def test_what_is_no_date(text):
    with pytest.raises(Unreadable, match="not a date"):
        read(text, "date")


@pytest.mark.parametrize(
    ("text", "value"), [("Y", True), ("TRUE", True), (" ja\xa0", True), ("Nee", False), ("n", False)]
)
def test_a_yes_or_no(text, value):
    assert read(text, "yes_no") is value
