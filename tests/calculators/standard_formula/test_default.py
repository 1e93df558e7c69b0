"""Counterparty default risk and a reinsurer's expected default in full, on cases worked by hand."""

import pytest

from proportia.calculators.calculation import BadInput, Lacking, NoResult
from proportia.calculators.counterparty import derived_inputs
from proportia.calculators.standard_formula import default, expected_default, mitigation
from proportia.calculators.standard_formula.aggregation import build_tree
from support.standard_formula import TREE, law, near, outputs, rows, run

MODULE = TREE | {"factors": "default_factors", "probabilities": "default_probabilities"}
MODULE |= {"volume_factors": "premium_reserve_factors", "cover_presumed": "non_proportional_cover_presumed"}
QUOTA, COVER, BANK = rows(
    "name kind value step assets_pledged",
    ("Quota share", "reinsurance", 240, "step_2", False),
    ("Catastrophe cover", "reinsurance", 10, "step_3", False),
    ("Bank", "cash", 300, "step_2"),
)
CHARGES = {"premium_reserve": 262.38, "non_life_catastrophe": 280}
FIRM = {
    "counterparties": [QUOTA, COVER, BANK],
    "segment_volumes": rows("segment premium_volume reserve_volume", ("property", 700, 560)),
    "scr_charges": rows("risk charge", *CHARGES.items()),
    "treaty_volumes": rows(
        "counterparty segment premium_volume reserve_volume catastrophe",
        *[("Quota share", "property", 300, 240, 120), ("catastrophe cover", "property", 0, 0, 720)],
    ),
}
LOSS = {"counterparty": "Quota share", "counterparty_recoverables": 240, "mitigating_effect": 183.839642}
LOSS |= {"adjusted_collateral": 0, "collateral_factor": 1}


def on_firm(function, **facts):
    return run(function, MODULE, **FIRM | facts)


def filed(type_1):
    return rows("risk charge", *CHARGES.items(), ("default_type_1", type_1))


def test_the_charge_falls_where_five_deviations_turn_into_three():
    charges = [default.type_1_charge([100, other], [0.012, 0.0005], law("default_factors")) for other in (56, 60)]
    assert charges == pytest.approx([55.8, 33.5], abs=0.05)


@pytest.mark.parametrize(("deviation", "charge"), [(7, 21), (7.01, 35.05), (20, 100), (30, 100)])
def test_each_band_includes_its_upper_end(deviation, charge):
    facts = {"default_deviation": deviation, "total_loss_given_default": 100}
    assert run(default.type_1, {"factors": "default_factors"}, **facts).result == near(charge)


def test_the_module_of_the_worked_case():
    type_2 = rows("name kind value", ("Brokers", "overdue_receivable", 10), ("Clients", "type_2", 100))
    found = on_firm(derived_inputs.losses, counterparties=[QUOTA, COVER, BANK, *type_2])
    assert (found.result, outputs(found)["deviation"]) == near((42.6359, 14.2120))
    charges = {"default_type_1": found.result, "default_type_2": found.steps[-1].value}
    assert build_tree(*map(law, TREE.values())).total(charges) == near(62.6794)


def test_the_inputs_of_the_simplifications_come_from_the_tables():
    charges = outputs(on_firm(derived_inputs.underwriting, gross_catastrophe_charge=1430))
    assert (charges["net"], (charges["gross"] - charges["net"]) * 240 / 250) == near((428.9592, 1091.9073))
    treaty = outputs(on_firm(derived_inputs.of_treaty, counterparty="Quota share"))
    assert treaty == near({"catastrophe": 120, "premium_volume": 300, "deviation": 0.064})
    assert run(derived_inputs.all_recoverables, {}, counterparties=FIRM["counterparties"]).result == 250


@pytest.mark.parametrize(("name", "effect"), [("Quota share", 183.8396), ("Catastrophe cover", 666.5219)])
def test_each_treatys_effect_by_running_the_module_without_it(name, effect):
    found = on_firm(mitigation.by_rerun, counterparty=name, simplified=0)
    assert (found.result, outputs(found)["charge_full"], found.reservations) == (near(effect), near(42.6359), [])


def test_the_other_rows_stay_as_filed_and_must_give_the_filed_charge():
    facts = {"counterparty": "Quota share", "simplified": 1091.9073, "scr_charges": filed(39.96)}
    found = on_firm(mitigation.by_rerun, **facts, counterparties=[QUOTA, COVER | {"mitigating_effect": 45.4961}, BANK])
    assert (outputs(found)["charge_simplified"], found.reservations) == (near(39.9585), [])
    assert "was filed" in on_firm(mitigation.by_rerun, **facts).reservations[0]


def test_names_as_one_group_and_apart():
    grouped = [QUOTA | {"group": "Reinsurers"}, COVER | {"group": "Reinsurers"}, BANK]
    names = on_firm(derived_inputs.group, counterparties=grouped).data["names"]
    assert {row["name"]: row["pd"] for row in names} == near({"Quota share": 0.0005, "Catastrophe cover": 0.0024})
    found = on_firm(mitigation.by_name, grouped_names=names)
    assert outputs(found) == near({"charge_simplified": 58.8430, "charge_full": 42.6359})


def test_rows_of_one_single_name_add_up_at_their_weighted_probability():
    cash = rows("name kind value pd single_name", ("A", "cash", 100, 0.01, "One"), ("B", "cash", 300, 0.002, "one"))
    found = run(derived_inputs.losses, MODULE, counterparties=cash)
    # One name alone has the deviation of a single trial.
    assert outputs(found)["deviation"] == near(400 * (0.004 * 0.996) ** 0.5)


@pytest.mark.parametrize(
    ("row", "pd"),
    [
        ({"solvency_ratio": 1.11}, 0.0037),
        ({"solvency_ratio": 3}, 0.0001),
        ({"solvency_ratio": 3, "step": "step_4", "pd": 0}, 0.012),
        ({"step": "exempt"}, 0),
    ],
)
def test_the_probability_of_default(row, pd):
    found = run(derived_inputs.losses, MODULE, counterparties=[{"name": "A", "kind": "other", "value": 1} | row])
    assert found.schedule.rows[0][1] == pytest.approx(pd)


def test_pledged_assets_known_and_unknown():
    unknown = [QUOTA | {"assets_pledged": None}, COVER | {"assets_pledged": None}, BANK]
    bound = outputs(on_firm(mitigation.loss_range, **LOSS, counterparties=unknown))
    expected = {"low": 165.9599, "high": 298.7278, "charge_low": 42.6359, "charge_high": 65.4556}
    assert bound == near(expected | {"charge_simplified": 65.4556})
    found = on_firm(mitigation.loss_in_full, **LOSS, reinsurer_assets_pledged=False)
    assert (found.result, outputs(found)["charge_full"]) == near((165.9599, 42.6359))


def test_a_range_takes_in_both_multiples_where_it_crosses_their_line():
    table = [{"name": "Weak", "kind": "cash", "value": 100, "step": "step_4"}, QUOTA | {"value": 0}]
    bound = outputs(
        run(mitigation.effect_range, MODULE, counterparties=table, simplified=240, covered_gross_charge=400)
    )
    charges = [default.type_1_charge([100, loss], [0.012, 0.0005], law("default_factors")) for loss in range(101)]
    assert bound["charge_low"] <= min(charges) < charges[-1] < charges[0] < max(charges) <= bound["charge_high"]


@pytest.mark.parametrize(("met", "value"), [(True, 80), (False, 72)])
def test_collateral_in_full_lies_within_its_range(met, value):
    facts = {"counterparty": "Quota share", "collateral_assets": 100, "third_party_requirement_met": met}
    facts |= {"simplified": 85, "counterparties": [QUOTA | {"collateral_factor": 0.5}, COVER, BANK]}
    found = on_firm(mitigation.collateral_in_full, **facts, collateral_market_risk=20)
    bound = outputs(on_firm(mitigation.collateral_range, **facts))
    losses = [165.95991 - value / 2, 171.63047, 300]
    expected = default.type_1_charge(losses, [0.0005, 0.0024, 0.0005], law("default_factors"))
    assert (found.result, outputs(found)["charge_full"]) == near((value, expected))
    assert bound["charge_low"] < expected < bound["charge_high"] == near(42.6359)


def test_a_pool():
    columns = "name kind value step mitigating_effect assets_pledged"
    pool = rows(columns, ("Member", "pool", 20, "step_1", 0, False), ("Weak", "pool", 0, "step_3", 0, False))
    worst = run(mitigation.pool_at_worst, MODULE, counterparties=pool, counterparty="Member", ceded_to_pool=100)
    assert outputs(worst)["charge_full"] == near(3 * 50 * (0.0024 * 0.9976) ** 0.5)
    facts = {"counterparty": "Member", "simplified": 10, "outside_mitigating_effect": 40}
    bound = outputs(run(mitigation.pool_effect_range, MODULE, counterparties=pool, **facts))
    assert bound["charge_high"] == near(3 * 30 * (0.0001 * 0.9999) ** 0.5)


@pytest.mark.parametrize(
    ("facts", "fault", "words"),
    [
        ({"counterparty": None}, Lacking, "counterparty"),
        ({"counterparty": "Nobody"}, BadInput, "named Nobody"),
        ({"counterparties": [QUOTA, BANK]}, BadInput, "no reinsurer"),
        ({"counterparties": [QUOTA, COVER, BANK | {"value": -1}]}, BadInput, "negative"),
        ({"counterparties": [QUOTA, COVER, BANK | {"step": None}]}, Lacking, "counterparties.step"),
        ({"counterparties": [QUOTA, COVER | {"collateral": 5}]}, Lacking, "collateral_factor"),
        ({"treaty_volumes": FIRM["treaty_volumes"][:1]}, Lacking, "mitigating_effect"),
        ({"treaty_volumes": FIRM["treaty_volumes"][1:]}, NoResult, "no row for Quota share"),
        ({"segment_volumes": None}, Lacking, "segment_volumes"),
        ({"scr_charges": [{"risk": "non_life", "charge": 429}]}, NoResult, "only from its parts"),
    ],
)
def test_tables_with_gaps_give_no_figure(facts, fault, words):
    with pytest.raises(fault, match=words):
        on_firm(mitigation.by_rerun, **{"counterparty": "Quota share", "simplified": 1} | facts)


def recoveries(*pds):
    years = zip((1, 2, 3, 4), (400, 300, 200, 100), pds, strict=True)
    return rows("reinsurer due amount pd", *(("Re", *year) for year in years))


def expected_loss(flows, **facts):
    facts = {"spot_rates": [0.02] * 4, "name": "Re", "recoverables": 961.36, "pd": 0.012} | facts
    return run(expected_default.over_run_off, {"least_loss_rate": "least_loss_rate"}, recoverable_flows=flows, **facts)


@pytest.mark.parametrize(
    ("pds", "loss", "reservations"),
    [((0.012,) * 4, -11.3218, 0), ((None,) * 4, -11.3218, 1), ((0.012, 0.02, 0.03, 0.04), -17.2061, 0)],
)
def test_the_expected_loss_over_the_run_off(pds, loss, reservations):
    found = expected_loss(recoveries(*pds))
    assert (found.result, len(found.reservations)) == (near(loss), reservations)


def test_the_table_of_reinsurers_comes_from_the_recoveries():
    flows = recoveries(0.012, 0.02, 0.03, 0.04)
    (row,) = run(expected_default.by_reinsurer, {}, recoverable_flows=flows, spot_rates=[0.02] * 4).data["reinsurers"]
    assert (row["recoverables"], row["duration"], row["pd"]) == near((961.3565, 1.9415, 0.012))


def test_recoveries_that_are_incomplete_measure_nothing():
    flows = recoveries(*[0.012] * 4)
    assert expected_loss(flows[:3]).reservations
    with pytest.raises(BadInput, match="year 2"):
        expected_loss([flows[0], *flows[2:]])
    with pytest.raises(BadInput, match="curve ends"):
        expected_loss(flows, spot_rates=[0.02] * 3)
    with pytest.raises(NoResult):
        expected_loss(flows, name="Other")
