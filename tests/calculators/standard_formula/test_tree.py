"""The SCR tree on a worked case, on charges that are given in part, and on the filings of Dutch insurers."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput, Lacking, NoResult
from proportia.calculators.standard_formula import tree
from proportia.calculators.standard_formula.aggregation import build_tree
from proportia.calculators.standard_formula.minimum import linear_mcr, mcr
from proportia.calculators.standard_formula.operational import Volumes, operational_charge
from support.law import dictionary
from support.shared import shared
from support.standard_formula import CHARGES, FACTS, MARKET, TREE, VOLUMES, law, near, outputs, rows, run

PARAMETERS = TREE | {"scenarios": "interest_rate_correlations"}
PARAMETERS |= {name: name for name in ("intangibles_factor", "operational_factors", "mcr_factors", "mcr_corridor")}

MCR = rows(
    "line amount premium",
    ("property", 1500, 2500),
    ("general_liability", 1200, 300),
    *[("guaranteed_benefits", 5000), ("discretionary_benefits", 800), ("unit_linked", 4000), ("other_life", 2000)],
    ("capital_at_risk", 100_000),
)


def scr(charges, **facts):
    return run(tree.scr, PARAMETERS, scr_charges=rows("risk charge", *charges.items()), **facts)


def test_every_module_of_the_worked_case():
    found = scr(CHARGES, **FACTS)
    expected = {"market": 991.2114, "counterparty_default": 282.8427, "life": 784.2831, "health_slt": 119.2686}
    expected |= {"health": 226.4265, "non_life": 1074.0577, "basic_scr": 2162.7521, "operational": 151}
    assert {name: found.data["charges"][name] for name in expected} == near(expected)
    assert found.result == near(1913.7521)


@pytest.mark.parametrize(("down", "market"), [(301, 1133.1928), (299, 991.2114)])
def test_the_scenario_that_counts_sets_the_correlations(down, market):
    assert scr(CHARGES | {"interest_rate_down": down}).data["charges"]["market"] == near(market)


def test_a_tie_takes_the_fall_and_2027_lowers_its_correlation_with_spread():
    charges = {"interest_rate_up": 300, "interest_rate_down": 300, "spread": 400}
    assert scr(charges).result == near(math.sqrt(300**2 + 400**2 + 300 * 400))
    assert scr(charges, rulebook="eu-2027").result == near(math.sqrt(300**2 + 400**2 + 0.5 * 300 * 400))


def test_natural_and_non_proportional_catastrophes_add_before_they_diversify():
    charges = {"windstorm": 30, "flood": 40, "non_proportional_catastrophe": 10, "fire": 48, "marine_catastrophe": 64}
    assert scr(charges).result == near(100)


def test_the_mcr_of_the_worked_case():
    assert outputs(scr(CHARGES, **FACTS, mcr_volumes=MCR, mcr_absolute_floor=0))["mcr"] == near(774.8)
    assert outputs(scr(CHARGES, **FACTS, mcr_volumes=MCR, mcr_absolute_floor=2500))["mcr"] == 2500
    assert "mcr" not in outputs(scr(CHARGES, **FACTS, mcr_volumes=MCR))


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"spread": 60}, -38.0930),
        ({"mortality": -40}, -0.2759),
        ({"lapse_up": -100}, 0),
        ({"spread": 60, "mortality": -40, "lapse_up": -100}, -38.3670),
    ],
)
def test_errors_through_the_tree(changes, error):
    full = scr(CHARGES, **FACTS, changes=changes)
    assert scr(CHARGES, **FACTS).result - full.result == near(error)
    assert outputs(full)["placed"] is True


def test_a_change_in_the_provisions_moves_operational_risk_and_the_mcr():
    facts = {"operational_volumes": rows(VOLUMES, ("non_life", 0, 0, 2000)), "mcr_absolute_floor": 0}
    facts["mcr_volumes"] = rows("line amount premium", ("property", 3000, 0))
    found = outputs(scr({"non_life": 1000, "operational": 60}, **facts, provisions_change=100))
    assert (found["operational"], found["mcr"]) == near((63, 0.094 * 3100))


def test_operational_risk_stays_as_filed_without_its_volumes_and_follows_its_cap_with_them():
    charges, capped = {"non_life": 1000, "operational": 300}, rows(VOLUMES, ("non_life", 50_000, 50_000, 0))
    assert scr(charges, changes={"non_life": 100}).result == near(1400)
    assert scr(charges, changes={"non_life": 100}, operational_volumes=capped).result == near(1430)


@pytest.mark.parametrize("parts", [{}, {"spread": 400}])
def test_an_error_inside_a_module_total_is_added_by_size(parts):
    found = scr({"market": 1000} | parts, changes={"spread": -60, "concentration": 10})
    assert (found.result, outputs(found)["placed"], len(found.flags)) == (1070, False, len(parts))


def test_absent_parts_are_zero_where_the_modules_own_row_bears_that_out():
    found = scr({"market": 500, "spread": 400, "concentration": 300}, changes={"spread": -400})
    assert (found.result, outputs(found)["placed"]) == (near(300), True)


@pytest.mark.parametrize("told_by", [{"market": 991.21}, {}])
def test_one_figure_for_interest_takes_the_scenario_with_which_the_totals_add_up(told_by):
    found = scr(MARKET | {"interest_rate": 300} | told_by, total_scr=991.21, changes={"spread": -400})
    # 300, 500, 100, 150 and 50, with nothing between interest and equity or property
    assert found.result == pytest.approx(math.sqrt(375_000 + 75_000 + 22_500), abs=0.01)


def test_a_smaller_scenario_counts_where_the_firm_names_it():
    charges = {"lapse": 120, "lapse_up": 120, "lapse_mass": 250}
    assert scr(charges, changes={"lapse_up": 10, "lapse_mass": 99}).result == near(130)


@pytest.mark.parametrize(
    ("charges", "words"),
    [
        (CHARGES | {"market": 900}, "the row market is 900"),
        (CHARGES | {"non_life": 1200}, "the row non_life is 1,200"),
        ({"operational": 5}, "no module"),
        ({"market": 5, "adjustment_dt": -9}, "as large as"),
    ],
)
def test_charges_that_do_not_add_up_give_no_figure(charges, words):
    with pytest.raises(NoResult, match=words):
        scr(charges)


@pytest.mark.parametrize("wrong", [{"adjustment_dt": 1}, {"spread": -1}])
def test_a_wrong_sign_names_its_row(wrong):
    with pytest.raises(BadInput) as fault:
        scr({"life": 10} | wrong)
    assert fault.value.row == 1


def test_what_is_left_blank_is_not_taken_for_zero():
    with pytest.raises(Lacking, match="unit_linked_expenses"):
        scr(CHARGES, operational_volumes=FACTS["operational_volumes"])
    with pytest.raises(BadInput, match="no written premium"):
        scr(CHARGES, mcr_volumes=[{"line": "property", "amount": 1}], mcr_absolute_floor=0)


def test_every_risk_that_can_be_filed_has_its_place():
    places = set(build_tree(*map(law, TREE.values())).below("basic_scr"))
    choices = dictionary()["scr_charges"].columns["risk"].choices.keys()
    assert choices - places == {"operational", "adjustment_tp", "adjustment_dt", "capital_add_on"}
    assert places - choices == {"basic_scr", "modules", "property_catastrophe"}
    assert dictionary()["mcr_volumes"].columns["line"].choices.keys() == law("mcr_factors").keys()


@pytest.fixture(scope="module")
def filings():
    return pd.read_csv(shared("data/dnb/modules.csv"))


def hits(pairs):
    """How many there are, how many agree within 2 euros, and how many within 1%."""
    gaps = [(abs(found - filed), abs(filed)) for found, filed in pairs]
    return len(gaps), sum(gap <= 2 for gap, _ in gaps), sum(gap <= max(0.01 * filed, 2) for gap, filed in gaps)


def at_least(found, expected):
    return found[0] == expected[0] and found[1] >= expected[1] and found[2] >= expected[2]


def test_dutch_modules_give_the_filed_scr(filings):
    names = {"default": "counterparty_default", "adj_tp": "adjustment_tp", "adj_dt": "adjustment_dt"}
    names |= {name: name for name in ("market", "life", "health", "non_life", "intangibles", "operational")}
    basic, whole = [], []
    for row in filings[filings["calc_bscr"].notna()].to_dict("records"):
        try:
            found = scr({risk: row[column] for column, risk in names.items()})
        except BadInput:  # A filing with a wrong sign is refused, and counts as a miss.
            basic.append((math.inf, row["bscr"]))
            whole.append((math.inf, row["scr"]))
            continue
        basic.append((outputs(found)["basic_scr"], row["bscr"]))
        whole.append((found.result + row["adj_ring_fenced"] + row["pension_fund_requirement"], row["scr"]))
    assert at_least(hits(basic), (386, 384, 385)), hits(basic)
    assert at_least(hits(whole), (386, 384, 385)), hits(whole)


def test_dutch_volumes_give_the_filed_mcr(filings):
    factors = law("mcr_factors")
    lines = dict(zip(factors, [*range(1, 13), *range(25, 29)], strict=False))
    life = ["be_guaranteed", "be_discretionary", "be_unit_linked", "be_other_life", "capital_at_risk"]
    linears, wholes = [], []
    for row in filings[filings["calc_mcr"].notna()].to_dict("records"):
        amounts = {line: row[f"net_be_{number}"] for line, number in lines.items()}
        amounts |= {line: row[column] for line, column in zip(list(factors)[-5:], life, strict=True)}
        linear = linear_mcr(amounts, {line: row[f"net_written_{number}"] for line, number in lines.items()}, factors)
        linears.append((linear, row["mcr_linear"]))
        wholes.append((mcr(linear, row["mcr_scr"], row["mcr_absolute_floor"], law("mcr_corridor")), row["mcr"]))
    assert at_least(hits(linears), (419, 408, 412)), hits(linears)
    assert at_least(hits(wholes), (419, 415, 416)), hits(wholes)


def test_dutch_premiums_and_provisions_give_the_filed_operational_risk(filings):
    pairs = []
    for row in filings[filings["calc_operational"].notna()].to_dict("records"):
        life = row["earn_life"] - row["earn_ul"], row["prev_life"] - row["prev_ul"], row["be_life"] - row["be_ul"]
        volumes = {"life": Volumes(*life), "non_life": Volumes(row["earn_nl"], row["prev_nl"], row["be_nl"])}
        found = operational_charge(row["bscr"], volumes, law("operational_factors"), row["expenses_ul"])
        pairs.append((found, row["operational"]))
    assert at_least(hits(pairs), (248, 127, 169)), hits(pairs)
