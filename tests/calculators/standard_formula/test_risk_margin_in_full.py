"""The full projection of the risk margin, the reference undertaking's SCR, the run-offs and the allocation."""

import math

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput, Lacking, NoResult
from proportia.calculators.risk_margin import allocation, reference, run_off
from proportia.calculators.standard_formula import risk_margin
from support.law import load_rulebook
from support.model_points import ANNUITIES, TERM, forwards
from support.standard_formula import rows, run

BOOK = load_rulebook("eu-2015")
LAW = BOOK.counterparts["risk_margin_in_full"].parameters
FILING = BOOK.derivations["reference_scr_from_charges"].parameters


def value(*flows):
    return sum(flow / 1.02**year for year, flow in enumerate(flows, 1))


FIRE = {
    "id": "Fire",
    "business": "non_life",
    "standard_segment": "property",
    "gross_best_estimate": value(400, 180, 40),
    "net_payments": [300, 100],
    "ceded_payments": [100, 80, 40],
    "reinsurers": [{"name": "Example Re", "recoverables": value(100, 80, 40), "pd": 0.0005}],
    "bound_premiums": [500],
    "gross_earned_premiums": [1500, 600],
}
LIABILITY = {
    "id": "Liability",
    "business": "non_life",
    "standard_segment": "general_liability",
    "gross_best_estimate": value(300, 250, 200, 150),
    "net_payments": [300, 250, 200, 150],
    "bound_premiums": [0],
    "gross_earned_premiums": [0],
}
CATASTROPHE = rows("risk charge", ("non_life_catastrophe", 200))
PENSIONS = ANNUITIES | {"id": "Pensions", "business": "life", "health_obligations": False}


def margin(*segments, function=risk_margin.in_full, rulebook="eu-2015", **facts):
    tables = ("model_points", "mortality_table", "reinsurers")
    cells = [{name: pd.DataFrame(it) if name in tables else it for name, it in each.items()} for each in segments]
    return run(function, LAW, rulebook, segments=cells, spot_rates=[0.02] * 30, **facts)


def test_the_worked_non_life_firm():
    found = margin(FIRE, LIABILITY, scr_charges=CATASTROPHE)
    assert found.data["scrs"] == pytest.approx([516.3962, 226.1476, 124.3311, 52.9412], abs=5e-5)
    assert found.result == pytest.approx(53.3824, abs=5e-5)
    assert not found.reservations


def test_the_worked_annuities():
    found = margin(PENSIONS)
    assert (found.data["scrs"][0], found.result) == pytest.approx((1_195_768.06, 785_215.60), abs=0.005)


def test_later_years_count_for_less_from_2027():
    scrs = [516.3962, 226.1476, 124.3311, 52.9412]
    covered = rows("segment premium_volume reserve_volume non_proportional_cover", ("property", 0, 0, True))
    expected = 0.0475 * value(*(scr * 0.96**year for year, scr in enumerate(scrs)))
    assert margin(
        FIRE, LIABILITY, scr_charges=CATASTROPHE, rulebook="eu-2027", segment_volumes=covered
    ).result == pytest.approx(expected, abs=1e-4)


def test_each_stress_starts_at_its_own_date():
    point = {"annuity": 0, "maturity_benefit": 0, "surrender_value": 0} | TERM["model_points"][0]
    q, date = [row["q"] for row in TERM["mortality_table"]], 6
    basis = {
        "q": q,
        "w": [0.05] * 10,
        "spot": [0.02] * 10,
        "expenses": [50 * 1.02**k for k in range(10)],
        "start": date,
    }
    lives = 1000 * math.prod((1 - it) * 0.95 for it in q[:date])

    def loss(**change):
        return lives * (forwards(point, **basis | change) - forwards(point, **basis))

    mortality = loss(q=[1.15 * it for it in q])
    expense = loss(expenses=[55 * 1.02**date * 1.03 ** (k - date) for k in range(10)])
    catastrophe = loss(q=[it + 0.0015 * (k == date) for k, it in enumerate(q)])
    lapse = max(loss(w=[0.025] * 10), -0.4 * lives * forwards(point, **basis))
    cross = mortality * expense + 2 * expense * lapse + catastrophe * (mortality + expense + lapse)
    basic = math.sqrt(mortality**2 + expense**2 + catastrophe**2 + lapse**2 + 0.5 * cross)
    found = margin(TERM | {"id": "Term", "business": "life", "health_obligations": False})
    assert found.data["scrs"][date] == pytest.approx(basic + 0.04 * 450 * lives)


def test_life_and_non_life_are_taken_over_separately():
    small = PENSIONS | {"model_points": [PENSIONS["model_points"][0] | {"annuity": 10}]}
    alone = margin(small).result + margin(LIABILITY).result
    assert margin(small, LIABILITY).result == pytest.approx(alone)
    assert margin(small, LIABILITY, life_and_non_life_apart=False).result < alone - 1


def test_shares_are_marginal_contributions():
    twins = [LIABILITY, LIABILITY | {"id": "Twice", "net_payments": [600, 500, 400, 300]}]
    shares = margin(*twins, function=risk_margin.shares).data["risk_margin_shares"]
    assert [row["share"] for row in shares] == pytest.approx([1 / 3, 2 / 3], abs=1e-6)
    parts = margin(FIRE, LIABILITY, function=risk_margin.shares, scr_charges=CATASTROPHE).steps
    assert 0.06 * sum(step.value for step in parts) == pytest.approx(53.3824, abs=1e-3)


def test_allocated_amounts_add_up_to_the_cent():
    steps = allocation.allocated(100, pd.DataFrame({"segment": list("abc"), "share": [1 / 3] * 3}))
    assert [round(step.value, 2) for step in steps] == [33.33, 33.34, 33.33]


@pytest.mark.parametrize(
    ("changes", "charges", "doubt"),
    [
        ({"gross_best_estimate": 900}, CATASTROPHE, "Fire: The best estimate of the cash flows is 603"),
        ({}, rows("risk charge", ("non_life", 500)), "no row non_life_catastrophe"),
        ({}, [*CATASTROPHE, {"risk": "adjustment_tp", "charge": -1}], "absorb losses"),
    ],
)
def test_what_makes_it_a_benchmark(changes, charges, doubt):
    (reservation,) = margin(FIRE | changes, LIABILITY, scr_charges=charges).reservations
    assert doubt in reservation


def test_missing_and_bad_data_give_no_figure():
    with pytest.raises(Lacking, match="scr_charges"):
        margin(FIRE)
    with pytest.raises(Lacking, match="bound_premiums"):
        margin(PENSIONS, LIABILITY | {"bound_premiums": None})
    with pytest.raises(BadInput, match="cash flows run to year 31") as fault:
        margin(PENSIONS, LIABILITY | {"net_payments": [1] * 31})
    assert fault.value.row == 1


FILED = rows("risk charge", ("market", 900), ("non_life", 300), ("counterparty_default", 500), ("intangibles", 20))
FILED += rows("risk charge", ("operational", 50), ("adjustment_dt", -200))


def test_the_reference_undertaking_has_no_market_risk_and_no_deferred_taxes():
    assert run(reference.from_filed_tree, FILING, scr_charges=FILED).result == pytest.approx(700 + 50)
    with pytest.raises(Lacking, match="total_scr"):
        run(reference.from_filed_tree, FILING, scr_charges=FILED[:3])
    with pytest.raises(NoResult, match="some are missing"):
        run(reference.from_filed_tree, FILING, scr_charges=FILED, total_scr=2000)


def test_a_composite_has_two_reference_undertakings():
    charges = rows("risk charge", ("life", 300), ("non_life", 400), ("operational", 50))
    assert run(reference.from_filed_tree, FILING, scr_charges=charges).result == pytest.approx(750)
    together = run(reference.from_filed_tree, FILING, scr_charges=charges, life_and_non_life_apart=False)
    assert together.result == pytest.approx(550)


def test_loss_absorption_counts_in_proportion():
    charges = rows("risk charge", ("life", 200), ("market", 300), ("operational", 0), ("adjustment_tp", -100))
    assert run(reference.from_filed_tree, FILING, scr_charges=charges).result == pytest.approx(200 - 100 * 200 / 400)


def test_run_offs_are_valued_at_forward_rates():
    found = run_off.from_payments([100, 200], [0.01, 0.03]).data["net_run_off"]
    assert found == pytest.approx([100 / 1.01 + 200 / 1.03**2, 200 * 1.01 / 1.03**2])
    payments = run_off.payments_by_pattern([0.75, 0.25], value(300, 100), [0.02, 0.02]).data["net_payments"]
    assert payments == pytest.approx([300, 100])
    with pytest.raises(BadInput, match="not to 100%"):
        run_off.payments_by_pattern([0.75, 1], 100, [0.02, 0.02])
