"""Premium and reserve risk, natural perils, fire and lapse, each through to the SCR."""

import itertools

from second_calculation import catastrophe, draws, premium_reserve, tree
from second_calculation.comparison import CAPTIVE, Filing, agree, assessed, cases, decided, measured, money, used


@cases(3)
def test_premium_and_reserve_risk(draw):
    name, methods = "captive_premium_reserve", [used("captive_premium_reserve")]
    facts = CAPTIVE | {"segment_volumes": draws.segment_volumes(draw)}
    full = premium_reserve.charge(facts["segment_volumes"])

    filing = Filing(draw, premium_reserve=decided(assessed(facts, methods), name).result)
    assessment = assessed(facts | filing.facts(), methods)

    agree("premium and reserve", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, premium_reserve=full)


@cases(3)
def test_groups_of_risk_zones(draw):
    name, peril, factor = "natcat_zone_grouping", draw.choice(tree.NATURAL), round(draw.uniform(0.0002, 0.02), 4)
    zones = [
        {
            "group": draw.choice(["North", "South"]),
            "zone": f"Zone {number}",
            "region": "Home",
            "weight": draw.choice([0.1, 1, round(draw.uniform(0.1, 5), 1)]),
            "sum_insured": money(draw, 100_000_000),
        }
        for number in range(draw.randint(3, 7))
    ]
    pairs = itertools.combinations([zone["zone"] for zone in zones], 2)
    correlations = {frozenset(pair): draw.choice([0, 0.25, 0.5, 0.75, 1]) for pair in pairs}
    full = catastrophe.specified_loss(factor, zones, correlations)
    # A choice: a group's whole sum lies in its zone of highest weight, and in the first of them on a tie.
    groups = []
    for group in {zone["group"] for zone in zones}:
        members = [zone for zone in zones if zone["group"] == group]
        heaviest = max(members, key=lambda zone: zone["weight"])
        groups.append(heaviest | {"sum_insured": sum(zone["sum_insured"] for zone in members)})

    filing = Filing(draw, **{peril: catastrophe.specified_loss(factor, groups, correlations)})
    rows = [{"first": min(pair), "second": max(pair), "correlation": value} for pair, value in correlations.items()]
    method = used(name, catastrophe_peril=peril, grouped_zones=zones, zone_correlations=rows, peril_factor=factor)
    assessment = assessed(filing.facts(), [method])

    (check,) = (each for each in measured(assessment, name).checks if each.basis == "measured")
    agree("risk zones", check.working.outputs["charge_full"], full)
    filing.check(assessment, name, **{peril: full})


def test_the_correlations_of_the_annexes_are_accepted():
    """Annex XXII, windstorm in the Netherlands. Rounded to quarters, the matrix is not positive semi-definite."""
    name, pairs = "natcat_zone_grouping", [("10", "16", 1), ("10", "33", 1), ("16", "33", 0.75)]
    zones = [{"group": "All", "zone": n, "region": "NL", "weight": 1, "sum_insured": 1e8} for n in ("10", "16", "33")]
    rows = [{"first": first, "second": second, "correlation": value} for first, second, value in pairs]
    method = used(name, catastrophe_peril="windstorm", grouped_zones=zones, zone_correlations=rows, peril_factor=0.002)

    (check,) = measured(assessed({}, [method]), name).checks

    agree("risk zones", check.working.outputs["charge_full"], 0.002 * 1e8 * (3 + 2 * 2.75) ** 0.5)


@cases(3)
def test_fire_risk(draw):
    """Half of the towns lie on a grid on which buildings share a place, or lie exactly on a circle of 200 metres."""
    name, grid = "fire_concentration", draw.choice([1, 40])
    east, north = draw.choice([(0, 0), (-300, -300), (4_321_000, 3_210_000)])
    places = [(draw.randrange(0, 700, grid), draw.randrange(0, 700, grid)) for _ in range(6)]
    places += [
        (places[0][0] + x, places[0][1] + y) for x, y in draw.sample([(400, 0), (320, 160), (80, -160), (0, 0)], 3)
    ]
    buildings = [
        {"name": f"Building {number}", "east": east + x, "north": north + y, "sum_insured": money(draw)}
        | {"kind": draw.choice(["industrial", "commercial", "residential"])}
        for number, (x, y) in enumerate(places)
    ]
    facts = {"buildings": buildings, "fire_sum_insured": sum(each["sum_insured"] for each in buildings)}
    methods = [used(name, average_residential_sum=0, residential_market_share=0)]
    full = catastrophe.fire(buildings)

    filing = Filing(draw, fire=decided(assessed(facts, methods), name).result)
    assessment = assessed(facts | filing.facts(), methods)

    agree("fire", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, fire=full)


@cases(3)
def test_lapse_by_groups(draw):
    leaf = draw.choice(["non_life_lapse", "health_nslt_lapse"])
    name = f"{leaf}_grouping"
    policies = [
        {"name": f"Policy {number}", "group": draw.choice("ABC"), "strain": money(draw, 200_000) * draw.randint(-1, 2)}
        for number in range(draw.randint(1, 20))
    ]
    full = catastrophe.lapse(policy["strain"] for policy in policies)
    grouped = catastrophe.lapse(sum(each["strain"] for each in policies if each["group"] == group) for group in "ABC")

    filing = Filing(draw, **{leaf: grouped})
    facts = {"lapse_strains": policies, "health_obligations": leaf == "health_nslt_lapse"}
    segment = {"id": "Book", "business": "non_life", "gross_best_estimate": 1, "facts": facts}
    assessment = assessed(filing.facts(), segments=[segment | {"methods": [used(name, grouped)]}])

    agree("non-life lapse", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, **{leaf: full})
