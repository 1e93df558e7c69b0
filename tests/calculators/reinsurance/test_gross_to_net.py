"""Gross to net: published ratios, bad tables, and the chain into the adjustment for default."""

import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.reinsurance import gross_to_net
from support.examples import Case, cases_of, decision_on
from support.law import validate
from support.shared import shared

PAID = ["year", "gross_paid", "net_paid", "gross_provision"]
GROUPS = ["year", "status", "size", "gross_provision", "factor"]


def friedland(name):
    """Friedland's triangles, and the gross and net claims that each year reported after a given date.

    They hold reported claims and not paid ones, so they test the arithmetic of a cumulative ratio.
    """
    cells = pd.read_csv(shared(f"data/triangles/friedland_{name}.csv")).iloc[:, :4]
    cells.columns = ["year", "at", "gross", "net"]
    known = cells[cells["at"] == 2007].set_index("year")
    later = (cells[cells["at"] == 2008].set_index("year") - known).dropna()
    table = pd.DataFrame({"gross_paid": known["gross"], "net_paid": known["net"], "gross_provision": later["gross"]})
    return table.reset_index(), later["net"].sum()


def test_under_quota_share_the_ratio_predicts_what_emerged_net():
    table, emerged = friedland("qs")
    calculation = gross_to_net.by_paid_claims(table)
    assert [row[3] for row in calculation.schedule.rows] == pytest.approx([0.7, 0.7, 0.85], abs=2e-5)
    assert calculation.result == pytest.approx(emerged, abs=1.5)  # The source rounds to whole numbers.


def test_the_published_quota_share_factors_give_the_published_net_claims():
    cells = pd.read_csv(shared("data/triangles/friedland_qs.csv"))
    cells.columns = ["year", "at", "gross_provision", "net", "factor"]
    latest = cells[cells["at"] == 2008]
    rows = gross_to_net.by_year_factors(latest).schedule.rows
    assert [row[3] for row in rows] == pytest.approx(latest["net"].tolist(), abs=0.5)


def test_under_excess_of_loss_the_ratio_gives_the_published_ceded_claims():
    cells = pd.read_csv(shared("data/triangles/friedland_xol.csv"))
    cells.columns = ["year", "at", "gross_paid", "net_paid", "ceded"]
    latest = cells[cells["at"] == 2008]
    rows = gross_to_net.by_paid_claims(latest.assign(gross_provision=latest["gross_paid"])).schedule.rows
    assert [row[-1] for row in rows] == pytest.approx(latest["ceded"].tolist())


def test_an_open_year_with_nothing_paid_is_named():
    table = pd.DataFrame([(2024, 10, 8, 50), (2025, 0, 0, 70)], columns=PAID)
    with pytest.raises(NoResult, match="paid gross for 2025,"):
        gross_to_net.by_paid_claims(table)


def test_a_closed_year_needs_no_ratio():
    table = pd.DataFrame([(2025, 10, 5, 70), (2023, 10, 8, 50), (2024, 0, 0, 0)], columns=PAID)
    assert gross_to_net.by_paid_claims(table).result == 40 + 35


def test_a_ratio_outside_0_to_1_is_kept_and_its_year_named():
    table = pd.DataFrame([(2022, 10, -1, 100), (2023, 10, 0, 100), (2024, 10, 10, 100), (2025, 10, 12, 100)])
    calculation = gross_to_net.by_paid_claims(table.set_axis(PAID, axis=1))
    assert calculation.result == pytest.approx(-10 + 0 + 100 + 120)
    assert "for 2022, 2025." in calculation.flags[0]


@pytest.mark.parametrize("name", ["by_paid_claims", "by_yearly_benchmark", "by_year_factors", "by_split_factors"])
def test_a_missing_year_names_the_row(name):
    figures = dict.fromkeys([*PAID[1:], "factor", "benchmark_gross", "benchmark_net"], 1.0)
    table = pd.DataFrame({"year": [2023, 2025], "status": "all", "size": "all"} | figures)
    with pytest.raises(BadInput, match="2024 is missing") as caught:
        getattr(gross_to_net, name)(table)
    assert caught.value.row == 1


@pytest.mark.parametrize(
    ("groups", "cause", "row"),
    [
        ([("all", "all"), ("reported", "all")], "reported large claims of 2025 are in an earlier row", 1),
        ([("all", "small"), ("unreported", "all")], "unreported small claims of 2025 are in an earlier row", 1),
        ([("reported", "all")], "No row holds the unreported large claims of 2025", 0),
        ([("reported", "large"), ("unreported", "all")], "No row holds the reported small claims of 2025", 1),
    ],
)
def test_a_split_holds_each_claim_once(groups, cause, row):
    table = pd.DataFrame([(2025, *group, 100, 0.5) for group in groups], columns=GROUPS)
    with pytest.raises(BadInput, match=cause) as caught:
        gross_to_net.by_split_factors(table)
    assert caught.value.row == row


def chain(rulebook, method) -> Case:
    return next(case for case in cases_of(rulebook, method) if "Gross into net" in (case.example.about or ""))


def test_the_adjustment_for_default_takes_the_recoverables():
    decision = decision_on(chain("qis4", "net_by_benchmark").assess(), "reinsurer_expected_loss")
    assert (decision.verdict, decision.result) == ("permitted", -1256.28)  # 50% x 250,000 x 2 x 0.005 / 0.995


def test_the_adjustment_for_default_takes_the_recoverables_of_both_provisions():
    assessment = chain("fsi", "reinsurer_default_adjustment").assess()
    assert decision_on(assessment, "reinsurance_recoverables").result == 230_000  # 20% x 700,000 + 30% x 300,000
    assert decision_on(assessment, "reinsurer_default_adjustment").result == -2300
    assert "no_default_adjustment" not in {finding.code for finding in assessment.findings}


@pytest.mark.parametrize(
    ("rulebook", "method", "adjustment"),
    [
        ("qis4", "net_by_benchmark", "reinsurer_expected_loss"),
        ("fsi", "reinsurer_default_adjustment", "reinsurer_default_adjustment"),
    ],
)
def test_the_adjustment_falls_with_the_step_to_net(rulebook, method, adjustment):
    raw = chain(rulebook, method).submission({"suits_reinsurance_programme": False})
    assert decision_on(proportia.assess(validate(raw)), adjustment).verdict == "refused"
