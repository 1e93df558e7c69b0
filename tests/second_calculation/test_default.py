"""Counterparty default with each figure that may be simplified in it, and a reinsurer's expected default."""

from collections import defaultdict

from second_calculation import default, draws, premium_reserve, tree
from second_calculation.comparison import Filing, agree, assessed, cases, curve, decided, measured, money, some, used


def rating(draw):
    ratio = draw.choice([*default.PD_BY_RATIO, 0.5, 3, round(draw.uniform(0.7, 2), 3)])
    step = draw.choice(list(default.PD_BY_STEP))
    return draw.choice([{"step": step}, {"step": step}, {"solvency_ratio": ratio}, {"pd": draw.choice([0.003, 0.1])}])


def counterparties(draw):
    """The first row is the reinsurer that a method names."""
    rows = []
    for number in range(draw.randint(1, 7)):
        kind = draw.choice(["reinsurance", "reinsurance", "cash", "other", "type_2"]) if number else "reinsurance"
        row = {"name": f"Name {number}", "kind": kind, "value": money(draw)} | rating(draw)
        if kind == "reinsurance":
            row |= {"mitigating_effect": money(draw), "assets_pledged": draw.random() < 0.3}
            if draw.random() < 0.4:
                row |= {"collateral": money(draw, 5_000_000), "collateral_factor": draw.choice([0.5, 1])}
        if draw.random() < 0.3:
            row["single_name"] = "One group"
        rows.append(row)
    return rows


def with_first(rows, **changed):
    return [rows[0] | changed, *rows[1:]]


@cases(3)
def test_type_1_charge(draw):
    name, rows = "default_type_1", counterparties(draw)
    names = default.single_names(rows).values()
    if not 0 < default.deviation(names) <= 0.2 * sum(loss for loss, _ in names):
        rows.append({"name": "Bank", "kind": "cash", "value": 500_000_000, "step": "step_3"})  # Opens Art 112b.
        names = default.single_names(rows).values()

    filing = Filing(draw, default_type_1=5 * default.deviation(names))
    assessment = assessed({"counterparties": rows} | filing.facts(), [used(name)])

    agree("type 1", measured(assessment, name).full_calculation, default.type_1(rows))
    filing.check(assessment, name, default_type_1=default.type_1(rows))


@cases(6)
def test_type_1_charge_on_and_beside_the_lines_of_7_and_20_percent(draw):
    hundredth = draw.randint(1, 1_000_000)
    sigma = draw.choice([7 * hundredth, 7 * hundredth, 7 * hundredth + 0.01, 20 * hundredth - 0.01, 20 * hundredth])
    assessment = assessed(
        {}, [used("default_type_1", default_deviation=sigma, total_loss_given_default=100 * hundredth)]
    )

    full = measured(assessment, "default_type_1").full_calculation
    agree("type 1 at the lines", full, default.banded(sigma, 100 * hundredth))


@cases(3)
def test_mitigating_effect(draw):
    rows, volumes = counterparties(draw), draws.segment_volumes(draw, 4)
    treaty = [
        {"counterparty": "Name 0", "segment": row["segment"]}
        | {column: money(draw, 3_000_000) for column in ("premium_volume", "reserve_volume", "catastrophe")}
        for row in some(draw, volumes, len(volumes))
    ]
    name, simplified = "rme_submodule_sum", rows[0]["mitigating_effect"]
    filing = Filing(draw, default_type_1=default.type_1(rows), premium_reserve=premium_reserve.charge(volumes))
    catastrophe = tree.non_life_catastrophe(defaultdict(float, filing.leaves))
    full = default.mitigating_effect(treaty, volumes, catastrophe, filing.leaves["non_life_lapse"])

    facts = {"counterparties": rows, "segment_volumes": volumes, "treaty_volumes": treaty} | filing.facts()
    affected = [{"name": "All", "unmitigated": simplified, "mitigated": 0}]
    assessment = assessed(facts, [used(name, counterparty="Name 0", affected_submodules=affected)])

    agree("mitigating effect", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, default_type_1=default.type_1(with_first(rows, mitigating_effect=full)))


@cases(3)
def test_loss_given_default(draw):
    name, pledged = "lgd_reinsurance", draw.random() < 0.3
    rows = with_first(counterparties(draw), assets_pledged=True)
    in_full = with_first(rows, assets_pledged=pledged)

    filing = Filing(draw, default_type_1=default.type_1(rows))
    method = used(name, counterparty="Name 0", reinsurer_assets_pledged=pledged)
    assessment = assessed({"counterparties": rows} | filing.facts(), [method])

    agree("loss given default", measured(assessment, name).full_calculation, default.loss_given_default(in_full[0]))
    filing.check(assessment, name, default_type_1=default.type_1(in_full))


@cases(3)
def test_collateral(draw):
    name, assets, third_party = "collateral_value", money(draw, 5_000_000), draw.random() < 0.5
    market_risk = round(assets * draw.uniform(0, 0.5), 2)
    full = default.collateral_value(assets, market_risk, third_party)
    answers = {"collateral_is_security": True, "counterparty_requirement_met": True}
    answers |= {"collateral_arrangement_sound": True, "third_party_requirement_met": third_party}
    simplified = decided(assessed({}, [used(name, collateral_assets=assets, **answers)]), name).result
    rows = with_first(counterparties(draw), collateral=simplified, collateral_factor=draw.choice([0.5, 1]))

    filing = Filing(draw, default_type_1=default.type_1(rows))
    method = used(name, counterparty="Name 0", collateral_assets=assets, collateral_market_risk=market_risk, **answers)
    assessment = assessed({"counterparties": rows} | filing.facts(), [method])

    agree("collateral", measured(assessment, name).full_calculation, full)
    filing.check(assessment, name, default_type_1=default.type_1(with_first(rows, collateral=full)))


@cases(3)
def test_grouped_names(draw):
    name, rows = "single_name_grouping", counterparties(draw)
    banks = [{"name": f"Bank {n}", "kind": "cash", "value": money(draw), "group": "Banks"} | rating(draw) for n in "AB"]
    # Art 110 gives the group the highest probability of its members.
    group = (sum(bank["value"] for bank in banks), max(default.probability(bank) for bank in banks))

    filing = Filing(draw, default_type_1=default.charge_of_names([*default.single_names(rows).values(), group]))
    assessment = assessed({"counterparties": rows + banks} | filing.facts(), [used(name)])

    (check,) = measured(assessment, name).checks
    agree("grouped names", check.working.outputs["charge_full"], default.type_1(rows + banks))
    filing.check(assessment, name, default_type_1=default.type_1(rows + banks))


@cases(3)
def test_expected_default_of_a_reinsurer(draw):
    name, years = "reinsurer_expected_loss", draw.randint(1, 15)
    recoveries = [money(draw)] + [money(draw) * draw.choice([1, 1, 1, 0, -0.01]) for _ in range(years - 1)]
    probabilities = [draw.choice([0, 0.0005, 0.012, 0.042, 0.3]) for _ in range(years)]
    rates = curve(draw, years)
    flows = [
        {"reinsurer": "Example Re", "due": year + 1, "amount": recoveries[year], "pd": probabilities[year]}
        for year in draw.sample(range(years), years)
    ]
    segment = {"id": "Book", "business": "non_life", "gross_best_estimate": 1e9, "methods": [used(name)]}
    assessment = assessed({"spot_rates": rates}, segments=[segment | {"facts": {"recoverable_flows": flows}}])

    full = default.expected_loss(recoveries, probabilities, rates)
    agree("expected default", measured(assessment, name).full_calculation, full)
