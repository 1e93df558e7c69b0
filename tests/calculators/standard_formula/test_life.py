"""The life and health charges by projection, against worked examples and a plain projection of each policy."""

import io
import random
from collections import Counter

import pytest

from proportia.calculators.calculation import BadInput, Lacking
from proportia.calculators.common.progress import listening
from proportia.calculators.life import formula_inputs, projection
from proportia.calculators.standard_formula import life
from proportia.cli.progress import ProgressLine
from support.model_points import ANNUITIES, DISABILITY, MEDICAL, STRESSES, TERM, forwards, table
from support.standard_formula import outputs, run


def charge(name, facts, **changes):
    return run(getattr(life, name), STRESSES, **facts | changes)


def with_point(facts, **changes):
    return facts | {"model_points": [facts["model_points"][0] | changes]}


@pytest.mark.parametrize(
    ("name", "facts", "expected"),
    [
        ("mortality", TERM, 327_623.80),
        ("expense", TERM, 57_501.86),
        ("catastrophe", TERM, 149_300.08),
        ("lapse_up", TERM, 31_051.69),
        ("lapse_down", TERM, 4_856.29),
        ("longevity", TERM, 0),
        ("longevity", ANNUITIES, 1_140_499.00),
        ("mortality", with_point(ANNUITIES, death_benefit=1e-6), 0),
        ("disability", DISABILITY, 1_169_948.47),
        ("medical_expense", MEDICAL, 593_766.32),
    ],
)
def test_worked_examples(name, facts, expected):
    found = charge(name, facts)
    assert found.result == pytest.approx(expected, abs=0.005)
    assert outputs(found)["projected_best_estimate"] == pytest.approx(facts["gross_best_estimate"], abs=0.005)
    assert not found.reservations


def test_mass_lapse_is_the_largest_and_is_higher_for_group_pensions_outside_health():
    assert charge("lapse_by_policy", TERM).result == pytest.approx(287_827.39, abs=0.005)
    assert charge("lapse_by_policy", TERM, lapse_scenario="lapse_up").result == pytest.approx(31_051.69, abs=0.005)
    pensions = with_point(TERM, group_pension=True)
    assert charge("lapse_by_policy", pensions).result == pytest.approx(0.7 * 719_568.48, abs=0.01)
    assert charge("lapse_by_policy", pensions, health_obligations=True).result == pytest.approx(287_827.39, abs=0.005)
    assert "themselves groups" in charge("lapse_by_policy", TERM).reservations[0]


@pytest.mark.parametrize(
    ("health", "recovery", "stressed"), [(False, 0.6, 0.48), (True, 0.6, 0.52), (True, 0.5, 0.4), (True, 0.4, 0.32)]
)
def test_income_protection_raises_a_low_persistency_rate(health, recovery, stressed):
    facts = with_point(DISABILITY, count=0, disabled=1, term=1) | {"health_obligations": health}
    found = charge("disability", facts, mortality_table=table(0, 1, 1, inception=0.01, recovery=recovery))
    assert found.result == pytest.approx((recovery - stressed) * 10_000 / 1.02)


def test_the_simplifications_inputs_come_from_the_same_points():
    term = run(formula_inputs.for_charges, STRESSES, **TERM)
    expected = {"death_payment_duration": 5.0733, "liability_duration": 3.9752, "lapse_years_up": 7.9406}
    assert {name: outputs(term)[name] for name in expected} == pytest.approx(expected, abs=5e-5)
    assert term.data["capital_at_risk_by_year"][0] == pytest.approx(100_719_568.48, abs=0.005)
    assert "longevity_best_estimate" not in outputs(term)
    annuities = outputs(run(formula_inputs.for_charges, STRESSES, **ANNUITIES))
    assert annuities["beneficiary_payment_duration"] == pytest.approx(8.9608, abs=5e-5)
    assert annuities["discontinuance_strain_down"] == 0


@pytest.mark.parametrize("seed", range(3))
def test_random_books_agree_with_a_plain_projection_of_each_policy(seed, monkeypatch):
    monkeypatch.setattr(projection, "BLOCK", 7)
    chance = random.Random(seed)
    highest = {"premium": 900, "expense": 80, "death_benefit": 9e4, "annuity": 900}
    highest |= {"maturity_benefit": 9e3, "surrender_value": 5e3}
    points = [
        {name: chance.choice([0, chance.uniform(0, most)]) for name, most in highest.items()}
        | {"count": chance.randint(1, 9), "age": chance.randint(40, 85), "term": chance.randint(1, 20)}
        | {"lapse_rate": chance.choice([0, 0.05, 0.5, 0.8])}
        for _ in range(30)
    ]
    rates = [row | {"q": min(row["q"], 1)} for row in table(0.004, 1.1, 70)]
    spot = [chance.uniform(-0.01, 0.05) for _ in range(20)]
    expected = Counter()
    for point in points:
        years = range(point["term"])
        basis = {
            "q": [rates[point["age"] - 40 + year]["q"] for year in years],
            "w": [point["lapse_rate"] for _ in years],
            "expenses": [point["expense"] * 1.03**year for year in years],
            "spot": spot,
        }
        q, w = basis["q"], point["lapse_rate"]
        strains = [point["surrender_value"] - forwards(point, **basis, start=year + 1) for year in years]
        for name, change in {
            "mortality": {"q": [min(1.15 * it, 1) for it in q]},
            "longevity": {"q": [0.8 * it for it in q]},
            "catastrophe": {"q": [min(q[0] + 0.0015, 1), *q[1:]]},
            "expense": {"expenses": [1.1 * point["expense"] * 1.04**year for year in years]},
            "lapse_up": {"w": [min(1.5 * w, 1) if it > 0 else w for it in strains]},
            "lapse_down": {"w": [max(0.5 * w, w - 0.2) if it < 0 else w for it in strains]},
        }.items():
            expected[name] += point["count"] * max(forwards(point, **basis | change) - forwards(point, **basis), 0)
    facts = {"model_points": points, "mortality_table": rates, "spot_rates": spot, "expense_inflation": 0.03}
    assert {name: charge(name, facts).result for name in expected} == pytest.approx(dict(expected), rel=1e-9)


def test_points_with_and_without_disability_add_up():
    rates = table(0.002, 1.1, 10, inception=0.01, recovery=0.25)
    apart = [DISABILITY["model_points"], TERM["model_points"]]
    for name in ("longevity", "lapse_up", "lapse_down"):
        *each, both = (
            charge(name, TERM, mortality_table=rates, model_points=it).result for it in (*apart, [*apart[0], *apart[1]])
        )
        assert both == pytest.approx(sum(each))


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"gross_best_estimate": 13_000_000}, "12,282,014 and the booked one is 13,000,000"),
        ({"gross_best_estimate": 13_000_000, "provisions_materiality": 9e6}, "at most 650,000"),
        ({"gross_best_estimate": 12_300_000, "provisions_materiality": 10_000}, "at most 10,000"),
        ({"gross_best_estimate": None}, "No best estimate is booked"),
        ({"plain_products": False}, "only for plain products"),
        ({"discretionary_participation": True}, "share in profits"),
        ({"has_premium_adjustment": True}, "adjustable premiums"),
        ({"gross_best_estimate": 12_300_000}, None),
        ({"gross_best_estimate": 20_000_000, "unadjusted_net_best_estimate": 12_300_000}, None),
    ],
)
def test_what_makes_it_a_benchmark(changes, doubt):
    reservations = charge("longevity", ANNUITIES, **changes).reservations
    assert [doubt in each for each in reservations] == ([True] if doubt else [])


@pytest.mark.parametrize(
    ("second", "changes", "cause"),
    [
        ({"age": 41}, {}, "no q for age 50"),
        ({"age": 39}, {}, "no q for age 39"),
        ({"age": 130, "term": 131}, {}, "no q for age 130"),
        ({}, {"mortality_table": [row for row in table(0.01, 1, 10) if row["age"] != 47]}, "no q for age 47"),
        ({}, {"spot_rates": [0.02] * 9}, "runs for 10 years, but the curve of spot rates ends at year 9"),
        ({"disability_benefit": 1}, {}, "no inception for age 40"),
        ({"disabled": 1}, {}, "no disability benefit"),
        ({"premium": -1}, {}, "premium is negative"),
        ({"term": 0}, {}, "under one year"),
    ],
)
def test_bad_data_names_the_row(second, changes, cause):
    point = TERM["model_points"][0]
    with pytest.raises(BadInput, match=cause) as fault:
        charge("mortality", TERM, model_points=[point | {"term": 5}, point | second], **changes)
    assert (fault.value.argument, fault.value.row) == ("model_points", 1)


def test_an_assumption_that_matters_is_asked_for():
    with pytest.raises(Lacking) as fault:
        charge("mortality", TERM, lapse_rate=None, expense_inflation=None)
    assert fault.value.arguments == ("lapse_rate", "expense_inflation")


def test_a_book_is_projected_once_and_again_when_it_changes():
    projection.forget()
    reports = []
    with listening(lambda _, done, total: reports.append((done, total))):
        first = charge("mortality", TERM).result
        charge("expense", TERM)
        run(formula_inputs.for_charges, STRESSES, **TERM)
        assert reports == [(0, 1), (1, 1)]
        assert charge("mortality", with_point(TERM, count=2000)).result == pytest.approx(2 * first)
    assert len(reports) == 4


def test_progress_shows_only_for_a_long_run_and_is_wiped():
    shown = {}
    for pause in (0, 3600):
        line = ProgressLine(stream := io.StringIO(), pause)
        for done in (0, 500, 2000):
            line("Projecting", done, 2000)
        shown[pause] = stream.getvalue()
    text = "Projecting: 500 of 2,000 (25%)"
    assert shown == {0: f"\r{text}\r\r{' ' * len(text)}\r", 3600: ""}
