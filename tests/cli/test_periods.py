"""`roll`, `confirm`, `compare` and back-testing."""

import pandas as pd
import pytest

import proportia
from proportia.engine.pipeline import between_periods
from proportia.reports.pack.document import render_html
from support.cli import run, small
from support.law import LIBRARY, validate
from support.shared import ROOT, shared
from support.submissions import M, assessed, method, segment, submission
from support.workbooks import cell, edited, small_book


def verdict(path):
    return run("check", path, "--json").json["decisions"][0]["verdict"]


def test_a_year_on_in_a_workbook(tmp_path):
    old, new = small_book(tmp_path), tmp_path / "next/2026.xlsx"
    run("sign", old, "--role", "preparer", "--name", "Actuarial function")
    assert run("roll", old, "-o", new).code == 0
    rolled = proportia.load(new)
    (motor,) = rolled.segments
    assert (str(rolled.undertaking.valuation_date), rolled.sign_offs) == ("2026-12-31", ())
    assert (motor.gross_best_estimate, motor.facts["reinsurers"].value) == (None, [{"name": "Example Re"}])
    assert "acquisition_ratio" not in motor.facts
    with edited(new) as book:
        cell(book["Segments"], "Gross best estimate").value = 10_000_000.01
        cell(book["Back tests"], "Paid in the year").value = 3_000_000
        cell(book["Back tests"], "Still reserved at the end of the year").value = 1_500_000.25
    assert run("confirm", new, "risk_simple", "--by", "Risk function").code == 0
    assert "[contracts_not_complex]" in run("confirm", new).stdout
    assert run("confirm", new, "--all", "--by", "Risk function", "--date", "2027-01-15").code == 0
    assessment = proportia.assess(proportia.load(new))
    assert str(assessment.submission.segments[0].facts["contracts_not_complex"].date) == "2027-01-15"
    assert assessment.back_tests[0].years[0].deviation == 500_000
    change = assessment.comparisons[0].decisions[0]
    assert (change.verdict_before, change.verdict_after) == ("permitted", "refused")
    assert "went from EUR 4,000,000.25 to EUR 10,000,000.01" in change.causes[0]
    assert [point.headroom for point in assessment.comparisons[0].headroom] == [5_999_999.75, -0.01]
    assert "Headroom over time" in render_html(assessment)


def test_what_is_not_confirmed_is_unknown(tmp_path):
    new = tmp_path / "next.yaml"
    run("roll", small(tmp_path), "-o", new)
    new.write_text(new.read_text().replace("business: non_life", "business: non_life\n  gross_best_estimate: 1000000"))
    assert verdict(new) == "undetermined"
    assert "--by" in run("confirm", new, "--all").stderr
    run("confirm", new, "--all", "--by", "Risk function")
    assert verdict(new) == "permitted"


def test_the_two_year_figures_are_kept_but_never_confirmed_in_bulk(tmp_path):
    run("init", tmp_path / "2027.yaml", "--rulebook", "eu-2027", "--example")
    run("roll", tmp_path / "2027.yaml", "-o", new := tmp_path / "2028.yaml")
    run("confirm", new, "--all", "--by", "Risk function")
    years = proportia.load(new).undertaking.facts["financial_years"]
    assert ([row["year"] for row in years.value], years.to_confirm, verdict(new)) == (
        [2026, 2027],
        True,
        "undetermined",
    )


def test_a_roll_past_the_end_of_a_rulebook_takes_the_one_in_force(tmp_path):
    run("init", tmp_path / "a.yaml", "--rulebook", "eu-2015", "--example")
    run("roll", tmp_path / "a.yaml", "-o", tmp_path / "b.yaml", "--date", "2027-12-31")
    assert run("check", tmp_path / "b.yaml", "--json").json["rulebook"]["id"] == "eu-2027"


def test_a_pack_carries_its_earlier_periods(tmp_path):
    run("roll", small(tmp_path), "-o", tmp_path / "b/2026.json")
    run("roll", tmp_path / "b/2026.json", "-o", tmp_path / "c/2027.yaml")
    run("pack", tmp_path / "c/2027.yaml", "-o", tmp_path / "pack")
    assert sorted(path.name for path in (tmp_path / "pack/inputs").iterdir()) == ["2026.json", "firm.yaml"]
    assert run("verify", tmp_path / "pack").code == 0


def test_a_submission_is_not_its_own_previous_period(tmp_path):
    assert "not earlier" in run("selfcheck", small(tmp_path, ("format: 1", "format: 1\nprevious: firm.yaml"))).stderr


def causes(old, new):
    changes = between_periods(validate(submission(*old)), validate(submission(*new)), LIBRARY).decisions
    return {it.segment: " ".join(it.causes) for it in changes}


def test_the_fact_that_turned_a_condition_is_named():
    new = segment("A", M, method(), facts={"risk_simple": False})
    assert causes([segment("A", M, method())], [new]) == {"A": "“The risk is simple by nature” was met and is not met."}


def test_so_is_the_segment_that_took_the_room():
    old, new = ([segment("A", 4 * M, method()), segment("B", size, method(in_use=True))] for size in (5 * M, 7 * M))
    assert "B: Own simplified method went from EUR 5,000,000 to EUR 7,000,000" in causes(old, new)["A"]


def test_two_rulebooks_in_verdicts_and_euros():
    found = run("compare", ROOT / "fixtures/eu-insurer.yaml", "--rulebooks", "eu-2015", "eu-2027", "--json").json
    changes = {(it["segment"], it["method"]): it for it in found["decisions"]}
    decisions = run("check", ROOT / "fixtures/eu-insurer.yaml", "--json").json["decisions"]
    (margin,) = (it for it in decisions if it["method"] == "risk_margin_proportional")
    given = {it["name"]: it["value"] for it in margin["working"]["inputs"]}
    capital = [given["segment_scr"] * it / given["net_run_off"][0] for it in given["net_run_off"]]
    discounted = [scr / (1.021 + t / 1000) ** (t + 1) for t, scr in enumerate(capital)]
    difference = sum((0.0475 * 0.96**t - 0.06) * it for t, it in enumerate(discounted))
    assert changes[None, "risk_margin_proportional"]["difference"] == pytest.approx(difference, abs=0.011)
    assert changes[None, "rme_reinsurance"]["verdict_after"] == "undetermined"
    assert any("new condition" in cause for cause in changes[None, "rme_reinsurance"]["causes"])
    assert [it for it in found["notes"] if it.startswith("Not confirmed") and "0.96" in it]


def test_a_method_that_the_other_rulebook_lacks_is_named():
    text = run("compare", ROOT / "fixtures/eu-small-insurer.yaml", "--rulebooks", "eu-2015", "eu-2027").stdout
    assert "not considered → permitted" in text


def back_tested(rows, **facts):
    return assessed(segment("A", M, method(in_use=True), facts={"back_tests": rows} | facts))


def rows_of(*outcomes):
    return [
        {"year": 2020 + n, "estimate": 1000, "paid": 400, "reserved": it - 400} for n, it in enumerate(outcomes) if it
    ]


@pytest.mark.parametrize(
    ("outcomes", "direction"),
    [
        ((900, 1020, 1100, 1011), "too_low"),
        ((980, 900, 950), "too_high"),
        ((1100, 1100), None),
        ((1100, 1100, 1010), None),
        ((1100, 1100, 1100, 900), None),
        ((1100, 1100, None, 1100), None),
    ],
)
def test_a_deviation_that_keeps_its_direction_reopens_the_assessment(outcomes, direction):
    assessment = back_tested(rows_of(*outcomes))
    assert assessment.back_tests[0].direction == direction
    assert assessment.decisions[0].missing == (("reassessed",) if direction else ())
    assert back_tested(rows_of(*outcomes), reassessed=True).decisions[0].verdict == "permitted"


def schedule_p(claims, company, line):
    """For each year, the reserves at its start on the accident years then known, and what became of them."""
    own = claims[(company == claims.GRNAME) & (line == claims.LOB)]
    for year in range(1989, 1998):
        known = own[own.AccidentYear < year]
        start, end = (known[known.DevelopmentYear == it][["IncurLoss", "CumPaidLoss"]].sum() for it in (year - 1, year))
        figures = (
            start.IncurLoss - start.CumPaidLoss,
            end.CumPaidLoss - start.CumPaidLoss,
            end.IncurLoss - end.CumPaidLoss,
        )
        yield {"year": year} | dict(zip(("estimate", "paid", "reserved"), map(float, figures), strict=True))


def test_schedule_p_flags_the_companies_whose_incurred_losses_kept_rising():
    claims = pd.read_csv(shared("data/triangles/clrd.csv")).query("LOB == 'medmal' or LOB == 'prodliab'")
    flagged, rising = set(), set()
    for (company, line), own in claims.groupby(["GRNAME", "LOB"]):
        if back_tested(list(schedule_p(claims, company, line))).back_tests[0].direction == "too_low":
            flagged.add((company, line))
        # Worked out apart: the development of incurred losses, from the triangle's differences.
        incurred, paid = (
            own.pivot_table(it, "AccidentYear", "DevelopmentYear", "sum") for it in ("IncurLoss", "CumPaidLoss")
        )
        if all(
            incurred.diff(axis=1)[year].sum() > 0.01 * abs((incurred - paid)[year - 1].sum())
            for year in (1995, 1996, 1997)
        ):
            rising.add((company, line))
    assert flagged == rising != set()
