"""From a submission to a measured error: the life charges, and one risk margin for the firm."""

import pytest

import proportia
from support.law import validate
from support.model_points import ANNUITIES, TERM
from support.shared import ROOT

CAPITAL_AT_RISK = {"positive_capital_at_risk_only": True}
OWN_FACTS = {"life_mortality": CAPITAL_AT_RISK, "life_longevity": {"longevity_exposed_only": True}}
MARGIN = {
    "full_projection_needed": False,
    "best_estimate_effect_assessed": True,
    "deviation_immaterial": True,
    "duration_meaningful": True,
}
HOPEFUL = {"error_evaluated": True, "estimated_error": 1}


def life(book, *methods, **changes):
    facts = {name: it for name, it in (book | {"health_obligations": False} | changes).items() if it is not None}
    booked = facts.pop("gross_best_estimate")
    return {"id": "Book", "business": "life", "gross_best_estimate": booked, "facts": facts, "methods": list(methods)}


def non_life(name, booked, **facts):
    return {"id": name, "business": "non_life", "gross_best_estimate": booked, "facts": facts, "methods": []}


def assessed(segments, methods=(), rulebook="eu-2015", policy=None, **facts):
    facts = {"risks_assessed": True, "spot_rates": [0.02] * 30} | facts
    date = "2027-12-31" if rulebook == "eu-2027" else "2025-12-31"
    firm = {"name": "Example", "valuation_date": date, "currency": "EUR", "facts": facts, "methods": list(methods)}
    data = {"format": 1, "rulebook": rulebook, "undertaking": firm, "segments": segments, "materiality": policy or {}}
    return proportia.assess(validate(data))


def charge(book, method, stated=None, bound=50_000, **changes):
    entry = {"method": method, "facts": OWN_FACTS.get(method, {}) | (stated or {})}
    (decision,) = assessed([life(book, entry, **changes)], policy={"scr": {"absolute": bound}}).decisions
    return decision


@pytest.mark.parametrize(
    ("book", "method", "simplified", "full", "verdict"),
    [
        (TERM, "life_mortality", 228_881.76, 327_623.80, "refused"),
        (TERM, "life_expense", 22_931.03, 57_501.86, "permitted"),
        (TERM, "life_catastrophe", 151_079.35, 149_300.08, "permitted"),
        (TERM, "life_lapse_up", 1_914_130.43, 31_051.69, "refused"),
        (ANNUITIES, "life_longevity", 643_337.67, 1_140_499.00, "refused"),
    ],
)
def test_the_worked_charges_need_nothing_but_the_model_points(book, method, simplified, full, verdict):
    decision = charge(book, method)
    assert (decision.result, decision.error.full_calculation) == pytest.approx((simplified, full), abs=0.011)
    assert (decision.error.basis, decision.verdict) == ("measured", verdict)


@pytest.mark.parametrize(
    "gap",
    [
        {},
        {"mortality_table": ANNUITIES["mortality_table"][:-1]},
        {"mortality_table": None},
        {"spot_rates": [0.02] * 29},
        {"model_points": [{"count": 100, "age": 40, "annuity": 10_000}]},
        {"gross_best_estimate": 20_000_000},
        {"plain_products": False},
    ],
)
def test_no_gap_in_the_points_lets_a_hopeful_estimate_through(gap):
    typed = {"longevity_best_estimate": 12_282_013.55, "mortality_rate": 0.02, "beneficiary_payment_duration": 8.9608}
    decision = charge(ANNUITIES, "life_longevity", HOPEFUL, **typed, **gap)
    assert decision.verdict in ("refused", "undetermined")
    assert bool(decision.error and decision.error.basis == "measured") == (not gap)


def test_points_without_death_benefits_do_not_measure_mortality():
    typed = {"capital_at_risk_by_year": [1e8], "lifetime_mortality_rate": 0.01, "death_payment_duration": 1}
    assert charge(ANNUITIES, "life_mortality", HOPEFUL, **typed).error.basis == "stated"


def test_a_missing_age_is_reported_with_its_row():
    segment = life(ANNUITIES, "life_longevity", mortality_table=ANNUITIES["mortality_table"][:-1])
    messages = [finding.message for finding in assessed([segment]).findings]
    assert [it for it in messages if "row 1" in it and "no q for age 69" in it]


def test_the_worked_margin_of_the_annuities():
    charges = [{"risk": "longevity", "charge": 1_140_499.00}, {"risk": "operational", "charge": 55_269.06}]
    levels = ["risk_margin_proportional", "risk_margin_duration"]
    decisions = assessed([life(ANNUITIES)], levels, scr_charges=charges, **MARGIN).decisions
    assert {it.method: it.result for it in decisions} == pytest.approx(
        {"risk_margin_proportional": 642_905.62, "risk_margin_duration": 630_299.63}, abs=0.02
    )
    assert [(it.error.basis, it.error.full_calculation) for it in decisions] == [("measured", 785_215.60)] * 2


FIRE = non_life(
    "Fire",
    602_859,
    standard_segment="property",
    net_payments=[300_000, 100_000],
    ceded_payments=[100_000, 80_000, 40_000],
    reinsurers=[{"name": "Example Re", "recoverables": 212_626, "pd": 0.0005}],
    bound_premiums=[500_000],
    gross_earned_premiums=[1_500_000, 600_000],
)
LIABILITY = non_life(
    "Liability",
    861_451,
    standard_segment="general_liability",
    net_payments=[300_000, 250_000, 200_000, 150_000],
    bound_premiums=[0],
    gross_earned_premiums=[0],
)


def margin(*segments, level="risk_margin_proportional", stated=None, **more):
    charges = [{"risk": "non_life_catastrophe", "charge": 200_000}]
    entry, policy = {"method": level, "facts": stated or {}}, {"technical_provisions": {"absolute": 4_000}}
    facts = MARGIN | {"scr_charges": charges, "reference_scr": 516_396.2} | more
    (decision,) = assessed(list(segments), [entry], policy=policy, **facts).decisions
    return decision


def without(segment, *names):
    return segment | {"facts": {name: it for name, it in segment["facts"].items() if name not in names}}


@pytest.mark.parametrize(("level", "expected"), [("proportional", 57_776.8), ("duration", 56_643.9)])
def test_the_worked_margin_of_two_lines_is_measured_and_allocated(level, expected):
    decision = margin(FIRE, LIABILITY, level=f"risk_margin_{level}")
    assert (decision.result, decision.error.full_calculation) == pytest.approx((expected, 53_382.4), abs=0.06)
    assert (decision.segment, decision.error.basis) == (None, "measured")
    parts = [step.value for step in decision.working.steps if step.label.startswith("Allocated")]
    assert (len(parts), round(sum(parts), 2)) == (2, decision.result)


@pytest.mark.parametrize("name", ["standard_segment", "bound_premiums", "gross_earned_premiums", "reinsurers"])
def test_a_gap_in_a_projection_that_was_begun_is_asked_for(name):
    decision = margin(without(FIRE, name), LIABILITY, stated=HOPEFUL)
    assert decision.verdict == "undetermined"
    assert decision.missing == (name,)


def test_a_segment_with_cash_flows_alone_leaves_the_error_to_the_firm():
    plain = without(LIABILITY, "standard_segment", "bound_premiums", "gross_earned_premiums")
    decision = margin(FIRE, plain, stated=HOPEFUL)
    assert (decision.verdict, decision.error.basis) == ("permitted", "stated")
    assert decision.result == pytest.approx(57_776.8, abs=0.06)
    assert "Net premium still to be earned, by year" in decision.error.to_measure


def test_the_full_margin_is_a_benchmark_while_the_time_factor_is_unconfirmed():
    assert margin(FIRE, LIABILITY, rulebook="eu-2027").error.basis == "benchmarked"


def test_a_run_off_from_a_triangle():
    cells = [(2023, 0, 50), (2023, 1, 80), (2023, 2, 100), (2024, 0, 100), (2024, 1, 160), (2025, 0, 200)]
    triangle = [{"origin": origin, "development": lag, "paid": paid} for origin, lag, paid in cells]
    segment = non_life("Motor", 900, paid_triangle=triangle, net_best_estimate=900)
    for rulebook, facts in (("eu-2015", {}), ("fsi", {"cost_of_capital": 0.06})):
        firm = assessed(
            [segment], ["risk_margin_proportional"], rulebook, reference_scr=300, spot_rates=[0, 0], **facts
        )
        assert firm.decisions[0].result == pytest.approx(0.06 * (300 + 100))


@pytest.mark.parametrize(("second_line", "verdict"), [("Fire", "permitted"), ("Motor", "refused"), (None, "refused")])
def test_one_percentage_serves_one_line_only(second_line, verdict):
    facts = {"higher_levels_inapplicable": True, "alpha_justified": True, "best_estimate_never_negative": True}
    facts |= {"several_lines_pooled": False, "margin_percentage": 0.05}
    first = non_life("Homes", 1000, net_best_estimate=800) | {"line": "Fire"}
    second = non_life("Shops", 400, net_run_off=[200, 50]) | ({"line": second_line} if second_line else {})
    decision = margin(first, second, level="risk_margin_percentage", stated=HOPEFUL, **facts)
    assert (decision.verdict, decision.result) == (verdict, 50)


def test_the_life_example_is_ready_and_a_measurement_refuses_a_method():
    assessment = proportia.assess(proportia.load(ROOT / "fixtures/eu-life-insurer.yaml"))
    assert assessment.readiness.ready
    assert assessment.capital.reconciles
    bases = [it.error.basis for it in assessment.decisions]
    assert bases.count("measured") > len(bases) / 2
    refused = [(it.segment, it.method, it.error.basis) for it in assessment.decisions if it.verdict == "refused"]
    assert refused == [("Annuities", "life_longevity", "measured")]
