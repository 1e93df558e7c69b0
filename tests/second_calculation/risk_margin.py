"""The risk margin, Art 37 to 39, read in the text of 2015.

The law doesn't say how to project the SCR. The choice here: at each date, value what remains at forward rates, and work
each sub-module again. Catastrophe and lapse charges run off with the cover.
"""

from second_calculation import default, life, premium_reserve, tree
from second_calculation.arithmetic import discount, value_at

COST_OF_CAPITAL = 0.06  # Art 39.


def margin(scr_by_year, spot_rates):
    """Art 37(1)."""
    return COST_OF_CAPITAL * sum(scr * discount(spot_rates, t + 1) for t, scr in enumerate(scr_by_year))


def _item(values, index):
    return values[index] if index < len(values) else 0


def _volumes(book, t, spot_rates):
    """Art 116(3) and (6), with no new business: the coming year's premium, and the present value of the later ones."""
    bound = book["bound_premiums"]
    later = value_at(t, [0 if year <= t else premium for year, premium in enumerate(bound)], spot_rates)
    return {
        "segment": book["standard_segment"],
        "premium_volume": _item(bound, t) + later,
        "reserve_volume": value_at(t, book["net_payments"], spot_rates),
    }


def non_life_scr(books, t, spot_rates, with_cover):
    """Art 38(1)(i). `with_cover` holds the filed non-life charges that run off with the cover."""
    volumes = [_volumes(book, t, spot_rates) for book in books]
    non_life = [row for row in volumes if row["segment"] in premium_reserve.NON_LIFE]
    health = [row for row in volumes if row["segment"] in premium_reserve.HEALTH]
    charges = {
        "premium_reserve": premium_reserve.charge(non_life),
        "health_premium_reserve": premium_reserve.charge(health, premium_reserve.HEALTH),
    }
    exposed = [book for book in books if book["standard_segment"] in premium_reserve.NON_LIFE]
    cover = [sum(_item(book["bound_premiums"], year) for book in exposed) for year in (0, t)]
    for risk, charge in with_cover.items():
        charges[risk] = charge * cover[1] / cover[0] if cover[0] else 0

    exposures, provisions = [], 0
    for book in books:
        ceded = book.get("ceded_payments", [])
        provisions += value_at(t, book["net_payments"], spot_rates) + value_at(t, ceded, spot_rates)
        for reinsurer in book.get("reinsurers", []):
            share = reinsurer["recoverables"] / sum(each["recoverables"] for each in book["reinsurers"])
            left = share * value_at(t, ceded, spot_rates)
            effect = book.get("reinsurance_relief", 0) * left / value_at(0, ceded, spot_rates)
            exposure = {"kind": "reinsurance", "value": left, "mitigating_effect": effect, "assets_pledged": False}
            exposures.append(exposure | {"name": reinsurer["name"], "pd": reinsurer["pd"]})
    charges["default_type_1"] = default.type_1(exposures)

    earned = sum(_item(book["gross_earned_premiums"], t) for book in books)
    return _with_operational(charges, "non_life", earned, provisions)


def life_scr(books, t):
    """Each stress starts at t, on the survivors. Operational risk takes the coming year's premium."""
    charges, earned, provisions = {}, 0, 0
    for book in books:
        best_estimate, premium, found = life.charges(book, t, book["health_obligations"])
        earned += premium
        provisions += best_estimate
        for risk, charge in found.items():
            charges[risk] = charges.get(risk, 0) + charge
    return _with_operational(charges, "life", earned, provisions)


def _with_operational(charges, business, earned, provisions):
    """A choice: premiums don't grow, so Art 204(3) adds nothing for growth."""
    basic = tree.basic_scr(charges)
    volumes = {"business": business, "earned_premium": earned, "previous_premium": earned, "provisions": provisions}
    return basic + tree.operational(basic, [volumes])
