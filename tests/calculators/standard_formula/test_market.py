"""Spread, interest rate and concentration risk in full, on cases worked by hand."""

import math

import pytest

from proportia.calculators.calculation import BadInput, Lacking
from proportia.calculators.standard_formula import concentration, interest_rate, spread, unrated_bonds
from support.standard_formula import near, outputs, rows, run

STRESSES = {"stresses": "spread_stresses", "least_duration": "least_spread_duration"}
ALL_STRESSES = STRESSES | {"covered": "covered_bond_stresses", "sovereign": "sovereign_stresses"}
BOND = "value step duration kind stress"
BONDS = rows(BOND, (400, "step_2", 3), (300, "step_2", 12, "ordinary"), (200, "step_4", 6), (100, "unrated", 8))


def by_bond(bonds, **facts):
    return run(spread.by_bond, ALL_STRESSES, bonds=bonds, **facts)


def test_spread_bond_by_bond():
    assert by_bond(BONDS).result == near(121.4)
    assert by_bond(BONDS, unit_linked_provisions_rise=5).result == near(126.4)
    assert run(spread.captive_by_bond, ALL_STRESSES, bonds=BONDS, bond_holdings=BONDS).result == near(121.4)


@pytest.mark.parametrize(
    ("bond", "stress"),
    [
        (("step_3", 0.2), 2.5),
        (("step_4", 20), 46.5),
        (("step_4", 21), 47.1),
        (("step_1", 11), 9),
        (("step_6", 140), 100),
        (("unrated", 17), 31.9),
        (("step_5", 9, "exempt"), 0),
        (("step_0", 7, "covered"), 4.5),
        (("step_2", 2, "covered"), 2.8),
        (("step_1", 30, "sovereign"), 0),
        (("step_2", 11, "sovereign"), 8.9),
        (("step_6", 21, "sovereign"), 47),
        (("unrated", 2, "sovereign"), 6),
        (("step_2", 2, "other", 0.02), 2),
        (("step_2", 2, "ordinary", 0.001), 2.8),
    ],
)
def test_each_bond_takes_its_own_row_of_the_tables(bond, stress):
    assert by_bond(rows(BOND, (100, *bond))).result == near(stress)


def test_a_bond_without_a_table_needs_its_stress():
    with pytest.raises(BadInput) as fault:
        by_bond([*BONDS, *rows(BOND, (1, "step_2", 2, "other"))])
    assert fault.value.row == 4


@pytest.mark.parametrize(
    ("totals", "short"),
    [({"total_bond_value": 1001}, False), ({"total_bond_value": 1100}, True), ({"bonds_by_step": BONDS[1:]}, True)],
)
def test_a_list_that_misses_its_totals_is_a_benchmark(totals, short):
    assert bool(by_bond([*BONDS, *rows(BOND, (500, "step_0", 2, "exempt"))], **totals).reservations) is short


def test_the_benchmark_by_step_and_the_bound_by_mandate():
    steps = rows(BOND, (700, "step_2", 7), (100, "unrated", 8))
    found = run(spread.by_step_average, STRESSES, bonds_by_step=steps, unit_linked_provisions_rise=0)
    assert found.result == near(700 * 0.084 + 20.1)
    mandate = {"best_step_allowed": "step_1", "worst_step_allowed": "step_3", "bond_holdings": BONDS[:1]}
    for unrated, high in ((False, 30), (True, 36)):
        found = run(spread.within_mandate, STRESSES, **mandate, unrated_bonds_allowed=unrated)
        assert outputs(found) == near({"low": 13.2, "high": high})
    with pytest.raises(BadInput):
        run(spread.within_mandate, STRESSES, **mandate | {"best_step_allowed": "step_4"}, unrated_bonds_allowed=False)


RATES = {"stresses": "interest_rate_stresses", "least_rise": "least_interest_rate_rise"}
RATES |= {"band_durations": "band_durations"}
FLOW = "item kind currency time amount rate"
FLOWS = rows(
    FLOW,
    *[("Short", "asset", "EUR", 2, 500), ("Long", "asset", "EUR", 6, 700)],
    *[("Claims", "best_estimate", "EUR", 1, 400), ("Claims", "best_estimate", "eur", 3, 400)],
)


def by_cash_flow(flows, **facts):
    return run(interest_rate.by_cash_flow, RATES, rate_cash_flows=flows, **facts)


@pytest.mark.parametrize(("rate", "up"), [(0.03, 41.7156), (0.005, 33.4355)])
def test_interest_by_cash_flow(rate, up):
    assert outputs(by_cash_flow(FLOWS, spot_rates=[rate] * 6)) == near({"up": up, "down": 0})


def test_the_tables_of_article_103_come_from_the_same_flows():
    parameters = {"band_ends": "band_ends", "band_durations": "band_durations"}
    data = run(interest_rate.by_maturity, parameters, rate_cash_flows=FLOWS, spot_rates=[0.03] * 6).data
    assert {row["band"]: row["value"] for row in data["bands"]} == near({"1_to_3": 471.2980, "5_to_10": 586.2390})
    assert [(row["best_estimate"], row["duration"]) for row in data["lines"]] == [near((754.4062, 1.9131))]
    tables = {"maturity_bands": data["bands"], "line_durations": data["lines"], "spot_rates": [0.03] * 6}
    assert [len(by_cash_flow(flows, **tables).reservations) for flows in (FLOWS, FLOWS[1:-1])] == [0, 2]
    changes = by_cash_flow(FLOWS, **tables).data["changes"]
    assert changes == pytest.approx({"interest_rate_up": 41.7156 - 49.8108, "interest_rate_down": 0}, abs=1e-4)


def test_currencies_do_not_offset_and_a_negative_rate_does_not_fall():
    flows = rows(FLOW, ("Bond", "asset", "EUR", 1, 100, 0.02), ("Claims", "best_estimate", "USD", 1, 100, -0.01))
    assert outputs(by_cash_flow(flows)) == near({"up": 100 / 1.02 - 100 / 1.034, "down": 0})


def test_a_flow_without_a_rate_gives_no_figure():
    with pytest.raises(Lacking):
        by_cash_flow(FLOWS)
    for flows, years, row in ((FLOWS, 5, 1), ([*FLOWS, *rows(FLOW, ("Bill", "asset", "USD", 1, 1))], 6, 4)):
        with pytest.raises(BadInput) as fault:
            by_cash_flow(flows, spot_rates=[0.03] * years)
        assert fault.value.row == row


ASSET = "name kind value step issuer solvency_ratio"


def by_name(*assets, **facts):
    facts = {"concentration_base": 1000, "other_assets": rows(ASSET, *assets)} | facts
    return run(concentration.by_name, {"factors": "concentration_factors"}, **facts)


def test_concentration_is_measured_once_the_assets_fill_the_base():
    assets = [("Bank", "ordinary", 200, "step_2"), ("Firm", "ordinary", 60, "step_3"), ("Office", "property", 150)]
    short, whole = by_name(*assets), by_name(*assets, ("State", "exempt", 590))
    assert (short.result, whole.result) == near((38.1852, 38.1852))
    assert (len(short.reservations), len(whole.reservations)) == (1, 0)
    with pytest.raises(BadInput):
        by_name(*assets, concentration_base=400)


@pytest.mark.parametrize(
    ("assets", "charge"),
    [
        ([("A", "ordinary", 90, "step_2", "One"), ("B", "ordinary", 10, "step_3", "one ")], 0.27 * 85),
        ([("A", "ordinary", 50, "step_1", "One"), ("B", "ordinary", 50, "step_3", "One")], 0.21 * 70),
        ([("A", "covered", 200, "step_1", "One"), ("B", "ordinary", 40, "step_2", "One")], math.hypot(6, 2.1)),
        ([("A", "covered", 200, "step_2")], 0.21 * 170),
        ([("A", "sovereign", 115, "step_4")], 27),
        ([("A", "ordinary", 115)], 73),
        ([("A", "ordinary", 115, None, None, 1.5)], 27),
        ([("A", "diversified", 900)], 0),
    ],
)
def test_each_single_name_takes_its_own_threshold_and_factor(assets, charge):
    assert by_name(*assets).result == near(charge)


def test_bonds_join_their_issuers_other_assets():
    bond = {"name": "Bond", "value": 100, "step": "step_2"}
    assets = ("Shares", "ordinary", 100, "step_2", "Bank"), ("State", "exempt", 800)
    found = by_name(*assets, bonds=[bond | {"issuer": "Bank"}])
    assert (found.result, found.reservations) == (near(35.7), [])
    assert "issuer is blank" in by_name(*assets, bonds=[bond]).reservations[0]


def test_unrated_bonds_at_step_three_lower_concentration_too():
    bond = {"name": "Bond", "issuer": "Firm", "value": 100, "step": "unrated", "duration": 8}
    facts = {"bond_holdings": [bond, bond | {"name": "Rated", "qualifies": False}]}
    parameters = STRESSES | {"factors": "concentration_factors"}
    assert run(unrated_bonds.as_unrated, parameters, **facts).result == near(20.1)
    facts |= {"bonds": [bond], "concentration_base": 1000, "other_assets": rows(ASSET, ("State", "exempt", 900))}
    changes = run(unrated_bonds.as_unrated, parameters, **facts).data["changes"]
    assert changes == near({"spread": 20.1 - 17, "concentration": (0.73 - 0.27) * 85})


def test_from_2027_a_rate_is_shifted_too_and_may_fall_below_zero():
    def charges(kind, rate):
        flows = rows(FLOW, ("Item", kind, "EUR", 1, 100, rate))
        return outputs(by_cash_flow(flows, rulebook="eu-2027"))

    assert charges("asset", 0.03)["up"] == near(100 / 1.03 - 100 / (1 + 0.03 * 1.61 + 0.0214))
    assert charges("liability", 0)["down"] == near(100 / 0.9884 - 100)
    assert charges("liability", -0.01)["down"] == near(100 / 0.9875 - 100 / 0.99)
