"""The ranges in the dictionary of facts catch the usual slips and let real figures through."""

import pytest

import proportia
from support.examples import submission_for
from support.law import dictionary, load_rulebook, rulebook_ids, validate


def submission(**facts):
    return validate(submission_for("qis4", "own_method", facts))


def test_no_rate_can_be_five():
    specs = dict(dictionary())
    specs |= {f"{name}.{c}": spec for name, table in dictionary().items() for c, spec in table.columns.items()}
    too_wide = [
        name
        for name, spec in specs.items()
        if spec.kind == "rate"
        and (spec.at_most is None or spec.at_most >= 5)
        and (spec.less_than is None or spec.less_than > 5)
    ]
    assert too_wide == []


@pytest.mark.parametrize(
    ("fact", "value"),
    [
        ("reinsurers", [{"name": "Example Re", "recoverables": 1, "duration": 1, "pd": 1}]),
        ("mortality_rate", 1),
        ("spot_rates", [0.02, 2.5]),
        ("total_scr", 0),
        ("scr_before_adjustment", 0),
        ("eur_rate", 0),
    ],
)
def test_out_of_range(fact, value):
    with pytest.raises(proportia.InputError, match=fact):
        submission(**{fact: value})


def test_spot_rates_may_be_negative():
    assert list(submission(spot_rates=[-0.0075]).segments[0].facts["spot_rates"].value) == [-0.0075]


@pytest.mark.parametrize("name", rulebook_ids())
def test_no_column_hides_a_fact_that_every_method_records(name):
    tables = {method.per_row for method in load_rulebook(name).methods.values() if method.per_row}
    recorded = {"owner", "next_review", "commentary", "estimated_error", "full_calculation"}
    assert [table for table in tables if recorded & dictionary()[table].columns.keys()] == []
