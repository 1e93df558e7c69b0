"""Edges of the risk margins that go by year or by module. The rule files hold the plain cases."""

import math
import re

import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.risk_margin import closed_forms, modules
from support.calculators import calculator_of
from support.examples import cases_of, decision_on, submission_for
from support.law import dictionary, load_rulebook, validate
from support.shared import shared

FLAT = [0.0] * 5
BLANK = math.nan


def run_off(**columns):
    return pd.DataFrame({"year": [0, 1], "operational_charge": [10, 5], "ceded_best_estimate": [0, 0]} | columns)


def projected(table, **more):
    return calculator_of("qis4", "risk_margin_projected")(0.1, table, FLAT, **more)


def pairs(*rows):
    return pd.DataFrame(rows, columns=["first", "second", "correlation"])


@pytest.mark.parametrize(
    ("columns", "cause", "row"),
    [
        ({"year": [0, 2], "life_charge": [1, 1]}, "year 1 is missing", 1),
        ({"year": [2025, 2026], "life_charge": [1, 1]}, "does not start at year 0", 0),
        ({"year": [1, 0], "life_charge": [BLANK, 1]}, "life_charge is blank in year 1", 0),
        ({"net_claims_provision": [9, 9]}, "net_earned_premium is blank in year 0", 0),
        ({"premium_reserve_charge": [9, 9]}, "net_earned_premium is blank in year 0", 0),
    ],
)
def test_a_bad_run_off_names_its_row(columns, cause, row):
    with pytest.raises(BadInput, match=cause) as fault:
        projected(run_off(**columns))
    assert fault.value.row == row


@pytest.mark.parametrize(
    ("columns", "more", "why"),
    [
        ({}, {}, "no underwriting risk"),
        ({"life_charge": [1, 1], "ceded_best_estimate": [5, 0]}, {}, "no charge for default"),
        ({"life_charge": [1, 1], "health_charge": [1, 1]}, {}, "without their correlations"),
        ({"life_charge": [1, 1]}, {"scr_net_of_profit_sharing": 1}, "both net and gross"),
        ({"net_claims_provision": [9, 9], "net_earned_premium": [0, 0]}, {}, "reserve_sigma"),
        ({"net_claims_provision": [0, 0], "net_earned_premium": [9, 0]}, {"premium_sigma": 0.1}, "no catastrophe"),
    ],
)
def test_what_is_missing_is_never_taken_for_zero(columns, more, why):
    with pytest.raises(NoResult, match=why):
        projected(run_off(**columns), **more)


def test_profit_sharing_is_not_deducted_twice():
    with pytest.raises(BadInput, match="not gross"):
        projected(
            run_off(life_charge=[1, 1]),
            profit_sharing_basis="net",
            scr_net_of_profit_sharing=1,
            scr_gross_of_profit_sharing=2,
        )


def test_life_formulas_run_on_each_year_and_ignore_correlations_of_other_risks():
    inputs = pd.DataFrame({"year": [0, 1], "revision_provisions": [1000, 0], "catastrophe_capital_at_risk": [0, 20000]})
    inputs[["renewal_expenses", "expense_years"]] = [[20, 10], [0, 0]]
    inputs[["disability_sum_at_risk", "disability_rate", "disability_duration"]] = [[0, 0, 1], [10000, 0.01, 1]]
    risks = ["revision", "life_catastrophe", "expense", "disability", "lapse"]
    as_one = pairs(*((a, b, 1) for a in risks for b in risks if a < b))
    found = projected(run_off(), life_run_off=inputs, life_risk_correlations=as_one)
    assert found.result == pytest.approx(0.1 * ((30 + 30 + 10) + (30 + 35 + 5)))


def test_a_charge_in_full_replaces_the_approximation_in_its_year_only():
    table = run_off(
        net_claims_provision=[1000, 500],
        net_earned_premium=[800, 0],
        premium_reserve_charge=[700, BLANK],
        catastrophe_charge=[0, 0],
    )
    found = calculator_of("fsi", "risk_margin_projected")(0.1, table, FLAT, reserve_sigma=0.1)
    assert found.result == pytest.approx(0.1 * (710 + 155))
    assert [step.value for step in found.steps if step.output == "premium_ignored"] == [False]


def shares(risk, volume, duration=BLANK, surrender_values=BLANK):
    row = {"risk": risk, "portfolio_charge": 1000, "portfolio_measure": 200, "volume": volume}
    return modules.life_shares(pd.DataFrame([row | {"duration": duration, "surrender_values": surrender_values}]))


@pytest.mark.parametrize(
    ("row", "charge"),
    [
        (("mortality", 10, 4), 200),
        (("longevity", 10), 50),
        (("disability", 10, 3), 150),
        (("lapse", 10, BLANK, 4), 30),
        (("expense", 10, 2), 100),
        (("revision", 20), 100),
        (("life_catastrophe", 200), 1000),
    ],
)
def test_the_seven_measures(row, charge):
    assert shares(*row).result == pytest.approx(charge)


@pytest.mark.parametrize(
    ("row", "fault", "text"),
    [
        (("mortality", 10), BadInput, "needs the duration"),
        (("longevity", 10, 3), BadInput, "takes no duration"),
        (("lapse", 10), BadInput, "needs the surrender values"),
        (("lapse", 10, BLANK, 11), NoResult, "between 0% and 100%"),
        (("revision", 201), NoResult, "between 0% and 100%"),
    ],
)
def test_a_measure_that_gives_no_share(row, fault, text):
    with pytest.raises(fault, match=text):
        shares(*row)


@pytest.mark.parametrize(
    ("risks", "exposures", "cause"),
    [
        (["life"], [("life", 0), ("life", 2)], "Year 1 is missing"),
        (["life"], [("life", 0), ("health", 0)], "no current charge for health"),
        (["life", "health"], [("life", 0)], "no exposure for health"),
        (["lapse", "life"], [("life", 0), ("lapse", 0)], "both whole and by its sub-modules"),
    ],
)
def test_modules_and_exposures_must_match(risks, exposures, cause):
    charges = pd.DataFrame({"risk": risks, "charge": 1})
    table = pd.DataFrame(exposures, columns=["risk", "year"]).assign(exposure=1)
    with pytest.raises(BadInput, match=cause) as fault:
        modules.by_module(0.1, charges, table, FLAT)
    assert fault.value.row == 1


@pytest.mark.parametrize("year", [0, 2])
def test_a_period_starts_within_the_run_off(year):
    with pytest.raises(BadInput, match=f"can't start in year {year}"):
        closed_forms.by_period(0.1, 10, pd.DataFrame({"year": [year], "scr": [1]}), [10, 5], FLAT)


@pytest.mark.parametrize(
    ("source", "margin", "expected"),
    [
        ("risk_margin_premium_reserve", "risk_margin_non_life", 72000),
        ("risk_margin_life_shares", "risk_margin_life", 249600),
    ],
)
def test_an_estimate_feeds_the_margin(source, margin, expected):
    given = cases_of("qis4", source)[0].given | cases_of("qis4", margin)[0].given
    given["segment_scr"] = {"from": f"{source}.segment_scr"}
    raw = submission_for("qis4", margin, given, {"methods": [{"method": source}]})
    decision = decision_on(proportia.assess(validate(raw)), margin)
    assert (decision.verdict, decision.result) == ("permitted", expected)


def test_every_line_has_a_percentage_but_proportional_reinsurance():
    table = load_rulebook("fsi").parameters["risk_margin_percentages"].value
    assert set(dictionary()["fsi_line"].choices) == {*table, "18a", "18d"}
    assert set(dictionary()["fsi_direct_line"].choices) == {code for code in table if not code.startswith("18")}


def test_the_percentages_and_codes_are_those_of_the_source():
    text = shared("sources/fsi-guidance-note-2.2.txt").read_text(encoding="utf-8")
    printed = text[text.index("must perform the risk margin calculations") : text.rindex("Chapter 4: Instances When")]
    look_alikes = str.maketrans("\u0430\u0435\u0667C", "aevc")
    found, line, sub_line = {}, "", ""
    for row in printed.translate(look_alikes).splitlines():
        marks = re.findall(r"(?:^|\t)(\d+|[a-f]|[iv]+)\.(?=\t)", row)
        for mark in marks:
            line, sub_line = (mark, "") if mark.isdigit() else (line, mark if mark in "abcdef" else sub_line)
        if figure := re.search(r"([\d.]+)%", row):
            found[line + sub_line + (marks[-1] if marks[-1][0] in "iv" else "")] = float(figure[1]) / 100
    assert load_rulebook("fsi").parameters["risk_margin_percentages"].value == pytest.approx(found)
