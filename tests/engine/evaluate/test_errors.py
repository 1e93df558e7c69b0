"""The error that counts, and its way through the SCR tree. Expected figures are worked by hand."""

import itertools
import math
import random

import pytest

from support.eu import MARGIN, assessed, blocking, entry, first, line, said
from support.submissions import M

LEVEL_2, LEVEL_3 = "risk_margin_proportional", "risk_margin_duration"
PRUDENT = {"tp_above_proportionate_method": said(True), "risk_not_underestimated": said(True)}


def margin(*methods, policy=20_000, **facts):
    return assessed(line("A", *methods, **MARGIN | facts), policy=policy)


@pytest.mark.parametrize(
    ("amount", "facts", "size", "basis"),
    [
        (None, {"estimated_error": -3_000}, 3_000, "stated"),
        (90_000, {"estimated_error": 3_000}, 6_000, "stated"),
        (None, {"estimated_error": 3_000, "full_calculation": 106_000}, 10_000, "stated"),
        (100_000, {"estimated_error": 0, "full_calculation": 101_000}, 4_000, "stated"),
        (None, {"estimated_error": 15_000, "full_calculation": 97_000}, 15_000, "stated"),
    ],
)
def test_the_largest_gap_counts_and_the_firms_word_only_raises_it(amount, facts, size, basis):
    decision = first(margin(entry(LEVEL_2, amount, **facts)))
    assert (decision.error.size, decision.counted["technical_provisions"], decision.error.basis) == (size, size, basis)


@pytest.mark.parametrize(("booked", "verdict"), [(76_000, "permitted"), (75_999.99, "refused"), (0, "refused")])
def test_the_gap_from_the_booked_amount_to_the_result_stands_under_the_bound(booked, verdict):
    assert first(margin(entry(LEVEL_2, booked, estimated_error=1))).verdict == verdict


def test_a_claim_to_prudence_does_not_excuse_booking_less_than_the_result():
    assert first(margin(entry(LEVEL_2, 0, estimated_error=1, **PRUDENT))).verdict == "refused"
    assert first(margin(entry(LEVEL_2, 500_000, estimated_error=1, **PRUDENT))).verdict == "permitted"
    assert first(margin(entry(LEVEL_2, 95_999, estimated_error=M, **PRUDENT))).verdict == "permitted"


@pytest.mark.parametrize("listed", [True, False])
@pytest.mark.parametrize(("duration", "size", "verdict"), [(1.3, 18_000, "permitted"), (1.2, 24_000, "refused")])
def test_a_more_refined_method_is_a_benchmark(listed, duration, size, verdict):
    refined = [entry(LEVEL_2, in_use=False, estimated_error=1)] * listed
    decision = first(margin(entry(LEVEL_3, estimated_error=1), *refined, net_duration=duration))
    assert (decision.error.size, decision.error.basis, decision.verdict) == (size, "benchmarked", verdict)


def test_a_cruder_method_is_no_benchmark():
    assert first(margin(entry(LEVEL_2, estimated_error=1), net_duration=9)).error.size == 1


@pytest.mark.parametrize("refined_passes", [True, False])
def test_naming_a_benchmark_costs_nothing(refined_passes):
    crude = entry(LEVEL_3, estimated_error=1, full_calculation={"from": LEVEL_2})
    refined = entry(LEVEL_2, in_use=False, estimated_error=1, error_evaluated=refined_passes)
    assert first(margin(crude, refined, net_duration=1.3)).verdict == "permitted"


def test_a_full_calculation_that_is_awaited_is_not_ignored():
    waiting = {"value": 5 * M, "to_confirm": True}
    decision = first(margin(entry(LEVEL_2, estimated_error=1, full_calculation=waiting)))
    assert (decision.verdict, decision.missing) == ("undetermined", ("full_calculation",))


@pytest.mark.parametrize(
    ("accepted", "blocks"),
    [
        (None, {"understatement"}),
        (said(199_500), set()),
        (said(150_000), {"understatement"}),
        (200_000, {"understatement"}),
    ],
)
def test_without_a_policy_an_understatement_is_accepted_by_amount_and_name(accepted, blocks):
    own = entry(amount=30 * M, full_calculation=30_200_000, understatement_accepted=accepted)
    assessment = assessed(line("A", own))
    assert (first(assessment).verdict, blocking(assessment)) == ("permitted", blocks)


def test_a_bound_or_an_overstatement_needs_no_acceptance():
    assert (
        blocking(
            assessed(line("A", entry(amount=30 * M, full_calculation=30_200_000, estimated_error=0)), policy=200_000)
        )
        == set()
    )
    assert blocking(assessed(line("A", entry(amount=30 * M, full_calculation=29 * M)))) == set()


@pytest.mark.parametrize(("full", "stands"), [(31 * M, True), (31_000_100, False), (27 * M, True), (26_999_000, False)])
def test_a_large_error_disproves_that_it_is_not_material(full, stands):
    """An understatement by more than a tenth of the SCR, or any error of more than a tenth of the best estimate."""
    assert first(assessed(line("A", entry(amount=30 * M, full_calculation=full)))).allowed is stands


# The SCR is the market module alone: spread and concentration risk, which are uncorrelated.
# Art 104 gives 1.4% a year for step 2. In full, ten years cost 7% + 5 × 0.7%, and half a year costs a whole one.
LONG = [{"name": "Long", "value": 10 * M, "step": "step_2", "duration": 10}]
MIXED = [
    {"name": name, "value": 5 * M, "step": "step_2", "duration": years} for name, years in (("Short", 0), ("Two", 2))
]


def market(spread, concentration=0):
    charges = [{"risk": "spread", "charge": spread}, {"risk": "concentration", "charge": concentration}]
    return {"scr_charges": charges, "total_scr": round(math.hypot(spread, concentration), 2)}


def bonds(rows, policy, firm, in_use=True, **facts):
    facts = {"error_evaluated": None, "error_material": None} | facts
    method = entry("spread_bonds", in_use=in_use, unit_linked_provisions_rise=0, **facts)
    return assessed(methods=[method], bonds=rows, policy=policy, **firm)


def test_a_measurement_is_the_evaluation_and_is_carried_to_the_scr():
    assessment = bonds(MIXED, 50_000, market(140_000, 480_000))
    error, in_full = first(assessment).error, math.hypot(210_000, 480_000)
    assert (first(assessment).verdict, error.basis, error.full_calculation, error.difference) == (
        "permitted",
        "measured",
        210_000,
        -70_000,
    )
    assert (error.in_scr, error.size) == pytest.approx((500_000 - in_full, in_full - 500_000), abs=0.01)
    capital = assessment.capital
    assert (capital.scr, capital.scr_full) == pytest.approx((500_000, in_full), abs=0.01)
    assert (capital.ratio, capital.ratio_full) == pytest.approx((120, 60 * M / in_full))


def test_without_a_tree_that_reconciles_it_counts_uncarried():
    for firm in ({}, market(140_000, 480_000) | {"total_scr": 510_000}):
        decision = first(bonds(MIXED, 50_000, firm))
        assert (decision.verdict, decision.error.size, decision.error.in_scr) == ("refused", 70_000, None)


def test_a_filed_charge_below_the_methods_result_carries_nothing():
    assessment = bonds(MIXED, 50_000, market(0, 480_000))
    assert (first(assessment).verdict, first(assessment).error.size) == ("refused", 70_000)
    assert "charge_differs" in blocking(assessment)


def test_a_method_not_in_use_takes_the_place_of_the_full_figure():
    error = first(bonds(MIXED, 50_000, market(210_000, 480_000), in_use=False)).error
    assert error.in_scr == pytest.approx(500_000 - math.hypot(210_000, 480_000), abs=0.01)


def test_an_estimate_is_carried_in_the_direction_that_costs_more():
    error = first(bonds(MIXED, M, market(140_000, 480_000), estimated_error=-220_000)).error
    assert error.size == pytest.approx(math.hypot(360_000, 480_000) - 500_000, abs=0.01)


@pytest.mark.parametrize("firm", [{}, market(1_400_000, 480_000)])
def test_a_measured_higher_scr_needs_no_attestation_and_stands_outside_the_bound(firm):
    decision = first(bonds(LONG, 1, firm))
    assert (decision.verdict, decision.error.difference, decision.error.outside_policy) == ("permitted", 350_000, True)


def test_a_measured_lower_scr_disproves_the_attestation():
    assert first(bonds(MIXED, 1, {}, scr_exceeds_standard=said(True))).verdict == "refused"


def test_a_blank_in_the_finer_data_does_not_hide_the_error():
    typed = [{"step": "step_2", "value": 10 * M, "duration": 1}]
    rows = [MIXED[0], MIXED[1] | {"duration": None}]
    decision = first(bonds(rows, 50_000, {}, bonds_by_step=typed, estimated_error=1, error_evaluated=True))
    assert decision.verdict == "undetermined" and "bonds.duration" in decision.missing


def life_charges(**charges):
    rows = [{"risk": risk, "charge": charge} for risk, charge in charges.items()]
    mortality, longevity = charges.get("mortality", 0), charges.get("longevity", 0)
    lapse = max(charges.get(name, 0) for name in ("lapse_up", "lapse_down", "lapse_mass"))
    scr = math.sqrt(mortality**2 + longevity**2 - 0.5 * mortality * longevity + lapse**2 + 0.5 * longevity * lapse)
    return {"scr_charges": rows, "total_scr": scr}


def booked(method, amount, full, **more):
    return entry(method, amount, full_calculation=full, estimated_error=0, health_obligations=False, **more)


def test_a_higher_mortality_charge_can_lower_the_scr():
    claim = {"error_material": True, "scr_exceeds_standard": True, "positive_capital_at_risk_only": True}
    annuities = line("A", booked("life_mortality", 100_000, 60_000, **claim), business="life")
    decision = first(assessed(annuities, **life_charges(mortality=100_000, longevity=600_000)))
    assert decision.error.in_scr == pytest.approx(1000 * (math.sqrt(340_000) - math.sqrt(345_600)), abs=0.01)
    assert decision.verdict == "refused"
    assert first(assessed(annuities, **life_charges(mortality=100_000))).verdict == "permitted"


def lapses(shortfalls, policy, priorities=None):
    """Each segment files 100,000 for a rise in lapses, and the mass lapse charge hides 50,000 of their shortfalls."""
    segments = [
        line(f"S{n}", booked("life_lapse_up", 100_000, 100_000 + short, priority=priority), business="life")
        for n, (short, priority) in enumerate(zip(shortfalls, priorities or [1] * len(shortfalls), strict=True))
    ]
    filed = 100_000 * len(segments)
    return assessed(*segments, policy=policy, **life_charges(lapse_up=filed, lapse_mass=filed + 50_000))


def test_no_set_is_chosen_whose_joint_effect_breaks_the_bound():
    assessment = lapses([40_000, 40_000], 29_999, [1, 2])
    assert [(it.verdict, it.error.size) for it in assessment.decisions] == [("left_out", 0), ("permitted", 0)]
    assert "more together" in first(assessment).reason and "limit_broken_in_use" in blocking(assessment)
    assert assessment.capital.joint_effect == -30_000
    assert all(it.allowed for it in lapses([40_000, 40_000], 30_000).decisions)


def test_an_overstatement_does_not_hide_the_understating_errors():
    assessment = lapses([40_000, 40_000, -40_000], 29_999)
    assert sum(it.allowed for it in assessment.decisions[:2]) == 1
    assert (assessment.capital.joint_effect, assessment.capital.understating_effect) == (0, -30_000)


@pytest.mark.parametrize("seed", range(4))
def test_the_jointly_sound_choice_equals_brute_force(seed):
    chance = random.Random(seed)
    shortfalls, priorities = [chance.randrange(10, 50) * 1000 for _ in range(4)], chance.sample([1, 2, 4, 8], 4)
    sets = (it for size in range(5) for it in itertools.combinations(range(4), size))
    best = max(
        (it for it in sets if sum(shortfalls[n] for n in it) - 50_000 <= 20_000),
        key=lambda it: sum(priorities[n] for n in it),
    )
    assert tuple(n for n, it in enumerate(lapses(shortfalls, 20_000, priorities).decisions) if it.allowed) == best


def test_a_search_that_is_cut_short_still_keeps_the_joint_bound(monkeypatch):
    monkeypatch.setattr("proportia.engine.decide.selection._MOST_RULED_OUT", 0)
    assessment = lapses([40_000] * 3, 29_999, [1, 3, 2])
    assert [it.allowed for it in assessment.decisions] == [False, True, False]
    assert "not_proved_best" in {it.code for it in assessment.findings}


def test_an_error_in_the_provisions_lowers_the_own_funds_in_full():
    own = line("A", entry(amount=30 * M, full_calculation=30_050_000, estimated_error=0))
    capital = assessed(own, policy=60_000, **market(300_000, 400_000), eligible_own_funds=M).capital
    assert (capital.ratio, capital.ratio_full, capital.provisions_error) == (2, 1.9, -50_000)


def test_a_run_off_is_lengthened_and_not_scaled():
    """Ten percent longer, it reads 10m, 5.4545m, 1.7273m and 0.2727m."""
    (move,) = (
        it
        for it in first(margin(entry(LEVEL_2), policy=None, spot_rates=[0] * 4)).error.sensitivities
        if it.input == "net_run_off"
    )
    assert move.up == pytest.approx(6_000 * (10 + 60 / 11 + 19 / 11 + 3 / 11) - 96_000, abs=0.01)
    assert move.down < 0
