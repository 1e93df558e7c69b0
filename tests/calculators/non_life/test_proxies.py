"""Bad tables for the proxies, the range across them, and discounting on top of each."""

import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import BadInput
from proportia.calculators.non_life import claims, proxies
from support.examples import cases_of, decision_on
from support.law import validate

GATE = {"proxy_compatible": True, "approximation_proportionate": True}
CLASSES = "market_pattern frequency_severity benchmark case_by_case expected_loss scaling chain_ladder premium_based"
ROW = {
    "paid": 40,
    "share_paid": 0.5,
    "exposure": 10,
    "claim_frequency": 1,
    "average_claim": 9,
    "earned_premium": 100,
    "expected_loss_ratio": 0.7,
    "case_reserves": 20,
    "ibnr_allowance": 5,
}


def years(*changes):
    return pd.DataFrame([ROW | {"ultimate": 90, "ibnr_rate": 0.1} | change for change in changes])


def discounted(method, **source_facts):
    submission = cases_of("qis4", method)[0].submission(source_facts)
    facts = {"undiscounted_provision": {"from": method}, "mean_payment_term": 1, "spot_rates": [0.25]}
    submission["segments"][0]["methods"].append({"method": "proxy_discounting", "facts": GATE | facts})
    return proportia.assess(validate(submission))


@pytest.mark.parametrize(
    "calculate",
    [
        proxies.market_pattern,
        proxies.frequency_severity,
        proxies.expected_loss,
        proxies.case_by_case,
        claims.residual,
        claims.percentage,
    ],
)
def test_a_missing_year_names_the_row_after_it(calculate):
    with pytest.raises(BadInput, match="2024 is missing") as caught:
        calculate(years({"year": 2025}, {"year": 2023}))
    assert caught.value.row == 0


@pytest.mark.parametrize(
    ("calculate", "change", "flag"),
    [
        (proxies.market_pattern, {"paid": 0}, "Nothing is paid for 2025"),
        (proxies.market_pattern, {"share_paid": 0.9}, "higher for 2025"),
        (proxies.expected_loss, {"paid": 71}, "negative for 2025"),
    ],
)
def test_odd_figures_are_flagged(calculate, change, flag):
    assert not calculate(years({"year": 2024}, {"year": 2025})).flags
    (raised,) = calculate(years({"year": 2024}, {"year": 2025} | change)).flags
    assert flag in raised


def test_the_curve_must_reach_the_mean_term():
    with pytest.raises(BadInput, match="run to year 2"):
        proxies.discounting(100, 1.01, [0.02])


def test_the_range_holds_each_proxy_whose_columns_are_filled():
    assessment = cases_of("qis4", "proxy_market_pattern")[0].assess({"proxy_years": [ROW | {"year": 2025}]})
    shown = {other.method: other.result for other in decision_on(assessment, "proxy_market_pattern").alternatives}
    assert shown == {"proxy_frequency_severity": 50, "proxy_case_by_case": 25, "proxy_expected_loss": 30}


@pytest.mark.parametrize("method", [f"proxy_{name}" for name in CLASSES.split()])
def test_discounting_on_top_counts_once_and_is_no_second_approach(method):
    assessment, undiscounted = discounted(method), cases_of("qis4", method)[0].example.result
    assert [decision.verdict for decision in assessment.decisions] == ["permitted", "permitted"]
    assert decision_on(assessment, "proxy_discounting").result == pytest.approx(0.8 * undiscounted)
    assert sum(decision.counted["technical_provisions"] for decision in assessment.decisions) == undiscounted
    assert [finding.code for finding in assessment.findings].count("lone_proxy") == 1


def test_discounting_falls_with_the_proxy_under_it():
    assessment = discounted("proxy_chain_ladder", proxy_compatible=False)
    assert [decision.verdict for decision in assessment.decisions] == ["refused", "refused"]
