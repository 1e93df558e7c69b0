"""The shares of the single equivalent scenario, and trees of risks that are wrong."""

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.undertaking.equivalent_scenario import adjustment

# Market risk is 5 and the basic SCR is 13.
RISKS = {
    "Market": {},
    "Rates": {"part_of": "Market", "charge": 3},
    "Equity": {"part_of": "Market", "charge": 4, "shock": -0.32},
    "Life": {"charge": 12},
}
PAIRS = [("Market", "Life", 0), ("Rates", "Equity", 0)]


def run(changes=None, pairs=PAIRS, **losses):
    rows = [{"name": name} | cells for name, cells in (RISKS | (changes or {})).items()]
    risks = pd.DataFrame(rows).reindex(columns=["name", "part_of", "charge", "shock", "own_weight"])
    return adjustment(risks, pd.DataFrame(pairs, columns=["first", "second", "correlation"]), 1, **losses)


def column(calculation, index):
    return [row[index] for row in calculation.schedule.rows]


def test_shares_multiply_down_the_tree():
    calculation = run()
    assert calculation.result is None
    assert column(calculation, 2) == pytest.approx([5 / 13, 3 / 13, 4 / 13, 12 / 13])
    assert column(calculation, 3) == [None, None, pytest.approx(-0.32 * 4 / 13), None]


def test_the_scenario_loses_the_basic_scr():
    calculation = run(pairs=[("Market", "Life", 0.25), ("Rates", "Equity", 0.5)])
    basic = (37 + 144 + 2 * 0.25 * 37**0.5 * 12) ** 0.5
    assert sum(charge * share for _, charge, share, _ in calculation.schedule.rows[1:]) == pytest.approx(basic)


def test_own_weights_move_the_scenario_and_not_the_basic_scr():
    own = {name: RISKS[name] | {"own_weight": weight} for name, weight in (("Rates", 0), ("Equity", 4), ("Life", 3))}
    calculation = run(own, scenario_net_loss=10)
    assert column(calculation, 4) == pytest.approx([0.8, 0, 0.8, 0.6])
    assert calculation.result == pytest.approx(4)


@pytest.mark.parametrize(
    ("arguments", "flag"),
    [
        ({"scenario_net_loss": 15}, "it is negative"),
        ({"scenario_net_loss": -1, "lower_boundary_net_loss": 0}, "larger at the lower boundary"),
        ({"pairs": [("Market", "Life", 0), ("Rates", "Equity", -0.9)]}, "reverse the shock to Rates."),
    ],
)
def test_what_looks_odd_is_flagged(arguments, flag):
    (found,) = run(**arguments).flags
    assert flag in found


def test_no_charges_give_no_scenario():
    with pytest.raises(NoResult):
        run({name: RISKS[name] | {"charge": 0} for name in ("Rates", "Equity", "Life")})


@pytest.mark.parametrize(
    ("changes", "pairs", "cause", "row"),
    [
        ({"Life": {"part_of": "Lives", "charge": 1}}, PAIRS, "Lives, which has no row", 3),
        ({"Market": {"part_of": "Rates"}}, PAIRS, "in a circle", 0),
        ({"Market": {"charge": 5}}, PAIRS, "calculated from theirs", 0),
        ({"Life": {}}, PAIRS, "no charge", 3),
        ({"Life": {"charge": 12, "own_weight": 1}}, PAIRS, "no own weight", 1),
        ({}, [*PAIRS, ("Life", "Equity", 0)], "not parts of the same risk", 2),
        ({}, [*PAIRS, ("Life", "Health", 0)], "Health is not among", 2),
        ({}, [*PAIRS, ("Equity", "Rates", 0.5)], "already given", 2),
        ({}, PAIRS[:1], "Rates and Equity is missing", None),
    ],
)
def test_a_wrong_row_is_named(changes, pairs, cause, row):
    with pytest.raises(BadInput, match=cause) as fault:
        run(changes, pairs)
    assert fault.value.row == row


def test_a_loss_under_own_weights_needs_the_weights():
    with pytest.raises(BadInput, match="no risk has an own weight"):
        run(own_scenario_net_loss=10)
