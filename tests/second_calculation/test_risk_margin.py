"""One risk margin for the whole firm, by a full projection of the SCR."""

import pytest

from second_calculation import draws, life, premium_reserve, risk_margin
from second_calculation.arithmetic import value_at
from second_calculation.comparison import agree, assessed, cases, curve, measured, money, some, used

METHOD, YEARS = "risk_margin_proportional", 16


def non_life_segments(draw, rates):
    segments = []
    for name in some(draw, premium_reserve.DEVIATIONS, 4):
        years, cover = draw.randint(3, 9), draw.choice([0, 1, 1, 3]) if segments else draw.choice([1, 3])
        book = {
            "standard_segment": name,
            "health_obligations": name in premium_reserve.HEALTH,
            "net_payments": [money(draw) for _ in range(years)],
            "bound_premiums": [money(draw) for _ in range(cover)] or [0],
            "gross_earned_premiums": [money(draw, 40_000_000) for _ in range(cover + 1)],
        }
        if draw.random() < 0.6:
            book["ceded_payments"] = [money(draw) for _ in range(draw.randint(1, years))]
            names = some(draw, ["First Re", "Second Re", "Third Re"], 2)
            each = value_at(0, book["ceded_payments"], rates) / len(names)
            pds = {"First Re": 0.0005, "Second Re": 0.012, "Third Re": 0.042}
            book["reinsurers"] = [{"name": n, "recoverables": each, "duration": 2, "pd": pds[n]} for n in names]
            book["reinsurance_relief"] = draw.choice([0, money(draw)])
        gross = value_at(0, book["net_payments"], rates) + value_at(0, book.get("ceded_payments", []), rates)
        segments.append({"id": name, "business": "non_life", "gross_best_estimate": gross, "facts": book})
    return segments


def life_segments(draw, rates):
    segments = []
    for number in range(draw.randint(1, 2)):
        health = draw.random() < 0.4
        book = draws.life_book(draw, health) | {"spot_rates": rates, "health_obligations": health}
        book["model_points"][1]["count"] = 5_000  # Enough annuities for a positive best estimate.
        best_estimate = life.charges(book, health=health)[0]
        segments.append(
            {"id": f"Life {number}", "business": "life", "gross_best_estimate": best_estimate, "facts": book}
        )
    return segments


@pytest.mark.parametrize("business", ["non_life", "life", "both"])
@cases(2)
def test_risk_margin(draw, business):
    """Art 38(1)(b) has life and non-life business taken over separately, so their margins add up."""
    rates = curve(draw, YEARS)
    non_life = non_life_segments(draw, rates) if business != "life" else []
    lives = life_segments(draw, rates) if business != "non_life" else []
    books, life_books = ([segment["facts"] for segment in each] for each in (non_life, lives))
    with_cover = {}
    if any(book["standard_segment"] in premium_reserve.NON_LIFE and book["bound_premiums"][0] for book in books):
        with_cover = {risk: money(draw, 2_000_000) for risk in some(draw, ["windstorm", "fire", "non_life_lapse"], 3)}
    scr = [
        risk_margin.non_life_scr(books, t, rates, with_cover) + risk_margin.life_scr(life_books, t)
        for t in range(YEARS)
    ]

    facts = {"spot_rates": rates, "reference_scr": scr[0], "life_and_non_life_apart": True}
    filed = {"windstorm": 0, "health_catastrophe": 0} | with_cover
    facts["scr_charges"] = [{"risk": risk, "charge": charge} for risk, charge in filed.items()]
    segments = [segment | {"methods": []} for segment in non_life + lives]
    assessment = assessed(facts, [used(METHOD, 1_000_000)], segments)

    agree(f"risk margin, {business}", measured(assessment, METHOD).full_calculation, risk_margin.margin(scr, rates))


def test_premium_after_the_coming_year_counts_at_its_present_value():
    """Art 116(3)(c), worked by hand. Other motor has a deviation of 8%, and the reserve of 1 adds almost nothing."""
    book = {"standard_segment": "other_motor", "net_payments": [1], "gross_earned_premiums": [0]}
    book["bound_premiums"] = [1_000_000, 2_000_000]
    segment = {"id": "Motor", "business": "non_life", "gross_best_estimate": 1 / 1.05, "facts": book, "methods": []}
    facts = {"spot_rates": [0.05, 0.05], "reference_scr": 1, "scr_charges": [{"risk": "windstorm", "charge": 0}]}

    error = measured(assessed(facts, [used(METHOD)], [segment]), METHOD)

    today, next_year = 3 * 0.08 * (1_000_000 + 2_000_000 / 1.05**2), 3 * 0.08 * 2_000_000
    assert error.full_calculation == pytest.approx(0.06 * (today / 1.05 + next_year / 1.05**2), abs=0.05)
