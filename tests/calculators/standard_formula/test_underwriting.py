"""Premium and reserve, catastrophe and lapse risk in full, on cases worked by hand."""

import math
from itertools import combinations

import numpy as np
import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.standard_formula import catastrophe, non_life_lapse, premium_reserve
from proportia.calculators.standard_formula.premium_reserve import Segment, premium_reserve_charge
from support.standard_formula import law, near, outputs, rows, run

VOLUMES = {"factors": "premium_reserve_factors", "cover_presumed": "non_proportional_cover_presumed"}
TWO = rows("segment premium_volume reserve_volume", ("property", 1000, 400), ("general_liability", 300, 900))


def by_segment(volumes, **more):
    return run(premium_reserve.by_segment, VOLUMES, segment_volumes=volumes, **more).result


def test_premium_and_reserve_risk():
    assert by_segment(TWO) == by_segment(TWO[::-1]) == near(501.4296)
    assert by_segment([row | {"non_proportional_cover": False} for row in TWO]) == near(549.5660)
    health = {"medical_expense": Segment(1000, 200), "income_protection": Segment(300, 500)}
    assert premium_reserve_charge(health, law("health_premium_reserve_factors")) == near(372.0490)


def test_from_2027_the_relief_for_non_proportional_cover_needs_such_cover():
    assert by_segment(TWO, rulebook="eu-2027") == near(549.5660)
    assert by_segment([row | {"non_proportional_cover": True} for row in TWO], rulebook="eu-2027") == near(501.4296)


@pytest.mark.parametrize(
    ("segment", "more", "charge"),
    [("marine", {}, 450 * 0.875), ("credit", {}, 570), ("marine", {"premium_deviation": 0.1}, 300)],
)
def test_regions_diversify_only_where_annex_three_lets_them(segment, more, charge):
    row = {"segment": segment, "premium_volume": 1000, "reserve_volume": 0, "diversification": 0.5}
    assert by_segment([row | more]) == near(charge)


ZONES = rows("group zone region weight sum_insured", ("All", "1", "A", 0.8, 60_000), ("All", "2", "A", 1.4, 40_000))
PAIRS = rows("first second correlation", ("1", "2", 0.5))


def test_a_region_by_zones_and_its_bound():
    found = run(catastrophe.by_zone, {}, grouped_zones=ZONES, zone_correlations=PAIRS, peril_factor=0.002)
    assert outputs(found) == near({"charge_simplified": 280, "charge_full": 180.3108})
    bound = run(catastrophe.one_group, {}, grouped_zones=ZONES, region_sum_insured=100_000, peril_factor=0.002)
    assert outputs(bound) == near({"charge_simplified": 280, "charge_low": 160 / math.sqrt(2), "charge_high": 280})


@pytest.mark.parametrize(
    ("change", "fault"),
    [({"region": "B"}, NoResult), ({"zone": "1", "group": "Other"}, BadInput), ({"zone": "3"}, BadInput)],
)
def test_zones_that_make_no_one_region_give_no_figure(change, fault):
    zones = [ZONES[0], ZONES[1] | change]
    with pytest.raises(fault):
        run(catastrophe.by_zone, {}, grouped_zones=zones, zone_correlations=PAIRS, peril_factor=0.002)


BUILDINGS = rows(
    "name kind east north sum_insured",
    *[("Mill", "industrial", 0, 0, 50), ("Store", "industrial", 390, 0, 40), ("Hall", "commercial", 2000, 0, 70)],
)


def test_a_circle_between_two_buildings_holds_more_than_any_around_one():
    around = run(catastrophe.around_largest, {"radius": "fire_radius", "count": "fire_buildings"}, buildings=BUILDINGS)
    exposures = around.data["exposures"]
    assert {row["building"]: row["exposure"] for row in exposures} == {"Hall": 70, "Mill": 50, "Store": 40}
    facts = {"buildings": BUILDINGS, "fire_exposures": exposures}
    whole = run(catastrophe.fire_by_building, {"radius": "fire_radius"}, **facts, fire_sum_insured=160)
    assert (whole.result, whole.reservations) == (90, [])
    assert run(catastrophe.fire_by_building, {"radius": "fire_radius"}, **facts, fire_sum_insured=200).reservations
    bound = run(catastrophe.fire_by_square, {}, fire_exposures=exposures, densest_square_sum=90)
    assert outputs(bound) == {"low": 70, "high": 90}
    with pytest.raises(BadInput):
        run(catastrophe.fire_by_square, {}, fire_exposures=exposures, densest_square_sum=69)


@pytest.mark.parametrize("seed", range(25))
def test_the_sweep_finds_what_trying_every_circle_finds(seed):
    chance = np.random.default_rng(seed)
    # On a coarse grid, buildings share a place and stand exactly a diameter apart.
    places = chance.integers(-6, 6, (25, 2)) * 100.0 if seed % 2 else chance.uniform(-600, 600, (25, 2))
    sums, centres = chance.uniform(1, 100, 25), list(places)
    for first, second in combinations(places, 2):
        if 0 < (apart := math.dist(first, second)) <= 400:
            across = (second - first)[::-1] * (1, -1) / apart * math.sqrt(200**2 - (apart / 2) ** 2)
            centres += [(first + second) / 2 + across, (first + second) / 2 - across]
    expected = max(sums[np.hypot(*(places - centre).T) <= 200 + 1e-6].sum() for centre in centres)
    assert catastrophe.largest_concentration(places, sums, 200) == pytest.approx(expected)


STRAINS = rows("name group strain", ("A", "All", 30), ("B", "All", -20), ("C", "All", 10))
SHARE = {"share": "non_life_lapse_share"}


@pytest.mark.parametrize(("booked", "policies", "reservations"), [(8, 1, 0), (12, 1, 1), (8, 40, 1)])
def test_lapse_by_policy_is_measured_where_its_groups_give_the_booked_charge(booked, policies, reservations):
    strains = [row | {"policies": policies} for row in STRAINS]
    found = run(non_life_lapse.by_policy, SHARE, lapse_strains=strains, simplified=booked)
    assert (found.result, len(found.reservations)) == (16, reservations)


def test_the_bound_on_lapse():
    found = run(non_life_lapse.by_premiums, SHARE, simplified=8, lapse_refunds=70, future_premiums=30)
    assert outputs(found) == {"low": 8, "high": 40}
    with pytest.raises(NoResult):
        run(non_life_lapse.by_premiums, SHARE, simplified=41, lapse_refunds=70, future_premiums=30)
