"""The two limits of qis4: each threshold to the cent, and each reading of what counts."""

from decimal import Decimal

import pytest

from support.submissions import (
    SCR,
    TP,
    M,
    assessed,
    charge,
    decision,
    limit,
    method,
    routes,
    segment,
    verdicts,
)

both_limits = pytest.mark.parametrize("name", [TP, SCR])
at_the_bound = pytest.mark.parametrize("cents", [-1, 0, 1])
# Currency, units for one euro, and the unit of the figures with its size.
in_each_unit = pytest.mark.parametrize(
    "unit",
    [
        ("EUR", "1", "units", 1),
        ("EUR", "1", "thousands", 1000),
        ("EUR", "1", "millions", M),
        ("DKK", "7.4603", "units", 1),
        ("GBP", "0.87", "thousands", 1000),
    ],
    ids=lambda unit: f"{unit[0]}-{unit[2]}",
)
RISKS = ["property", "currency", "equity", "spread"]
MARGIN = {"uses_standard_formula": True, "cannot_project_scr": True}


def book(name, euros, total, cents=0, business="non_life", unit=("EUR", "1", "units", 1)):
    """A segment for each amount. The last has the lowest priority and is moved by `cents`."""
    currency, rate, amounts_in, scale = unit

    def written(amount, cents=0):
        return float((amount * Decimal(rate) + Decimal(cents) / 100) / scale)

    segments = []
    for index, amount in enumerate(euros):
        last = index == len(euros) - 1
        figure, priority = written(amount, cents if last else 0), 1 if last else 2
        entry = method(amount=figure) if name == TP else charge(figure, RISKS[index])
        segments.append(segment(f"s{index}", 0, entry | {"priority": priority}, business=business))
    rest = segment("rest", written(total), business=business)
    eur_rate = None if currency == "EUR" else float(rate)
    return assessed(
        *segments, rest, total_scr=written(total), currency=currency, amounts_in=amounts_in, eur_rate=eur_rate
    )


@both_limits
@at_the_bound
@in_each_unit
@pytest.mark.parametrize(
    ("business", "amounts", "total", "route", "beyond"),
    [
        ("non_life", [10 * M], 20 * M, "absolute", "refused"),
        ("life", [50 * M], 60 * M, "absolute", "refused"),
        ("non_life", [20 * M], 200 * M, "relative", "refused"),
        ("non_life", [15 * M] * 4, 200 * M, "relative", "left_out"),
    ],
    ids=["10m", "50m", "10%", "30%"],
)
def test_each_threshold(name, cents, unit, business, amounts, total, route, beyond):
    found = book(name, amounts, total, cents, business, unit)
    *others, last = (verdicts(found)[f"s{index}"] for index in range(len(amounts)))
    assert others == ["permitted"] * len(others)
    assert last == (beyond if cents > 0 else "permitted")
    if cents <= 0:
        assert limit(found, name).route == route
        assert routes(found, name)[route].headroom == -cents / 100


@both_limits
@at_the_bound
@pytest.mark.parametrize(("business", "most"), [("non_life", 10 * M), ("life", 50 * M)])
def test_fixed_amounts_bound_the_sum_and_a_negative_amount_never_offsets(name, cents, business, most):
    found = book(name, [-3 * M, most - 3 * M], 20 * M, cents, business)
    assert verdicts(found) == {"s0": "permitted", "s1": "left_out" if cents > 0 else "permitted"}


@pytest.mark.parametrize(("amount", "verdict"), [(20_000_000.00, "permitted"), (20_000_000.01, "refused")])
def test_a_share_is_not_rounded_up_to_the_next_cent(amount, verdict):
    assert verdicts(assessed(segment("a", 200_000_000.09, method(amount=amount)))) == {"a": verdict}


@pytest.mark.parametrize(("amount", "verdict"), [(10_000_000.004, "permitted"), (10_000_000.006, "refused")])
def test_an_amount_is_rounded_to_the_cent(amount, verdict):
    assert verdicts(assessed(segment("a", amount, method()))) == {"a": verdict}


@pytest.mark.parametrize(("total", "amounts"), [(50, [9, 4, 4, 4]), (200, [18, 17, 16, 15])])
def test_one_route_serves_the_whole_undertaking(total, amounts):
    segments = [segment(name, size * M, method()) for name, size in zip("abcd", amounts, strict=True)]
    found = assessed(*segments, segment("rest", (total - sum(amounts)) * M))
    assert verdicts(found) == {"a": "left_out"} | dict.fromkeys("bcd", "permitted")
    assert limit(found).route == "relative"


def test_each_side_and_each_limit_has_its_own_room():
    found = assessed(
        segment("a", 10 * M, method(), charge(10 * M)),
        segment("b", 50 * M, method(), charge(50 * M), business="life"),
        total_scr=M,
    )
    assert list(verdicts(found).values()) == ["permitted"] * 4


@pytest.mark.parametrize(("other", "verdict"), [(-10 * M, "permitted"), (-10 * M - 0.01, "refused")])
def test_the_total_keeps_its_signs(other, verdict):
    found = assessed(segment("a", 20 * M, method()), segment("b", 190 * M), segment("c", other))
    assert verdicts(found) == {"a": verdict}


@pytest.mark.parametrize("total", [0, -0.01, -500 * M])
@pytest.mark.parametrize(("amount", "verdict"), [(10 * M, "permitted"), (11 * M, "refused")])
def test_a_total_of_zero_or_less_closes_the_relative_route(total, amount, verdict):
    found = assessed(segment("a", amount, method()), segment("b", total - amount))
    assert verdicts(found) == {"a": verdict}
    assert routes(found)["relative"].outcome == "not_met"


@at_the_bound
@pytest.mark.parametrize("group", ["a", "other"])
def test_a_risk_group_counts_as_one(cents, group):
    found = assessed(
        segment("a", 200 * M, method(amount=12 * M, priority=2)),
        segment("b", 0, method(amount=8 * M + cents / 100), risk_group=group),
    )
    assert verdicts(found)["b"] == ("left_out" if cents > 0 and group == "a" else "permitted")


@at_the_bound
def test_a_risk_is_summed_over_segments(cents):
    found = assessed(
        segment("a", M, charge(12 * M, priority=2)),
        segment("b", M, charge(8 * M + cents / 100)),
        total_scr=200 * M,
    )
    assert verdicts(found) == {"a": "permitted", "b": "left_out" if cents > 0 else "permitted"}


@pytest.mark.parametrize(("name", "entry"), [(TP, method), (SCR, charge)])
def test_without_a_total_only_the_fixed_amounts_permit(name, entry):
    sizes = {"a": 4 * M, "b": 7 * M, "c": 11 * M}
    found = assessed(*(segment(key, M, entry(amount=size)) for key, size in sizes.items()), segment("d", None))
    assert verdicts(found) == {"a": "permitted", "b": "undetermined", "c": "undetermined"}
    assert routes(found, name)["relative"].outcome == "unknown"
    for key in "bc":
        assert ("total_scr" if name == SCR else "gross_best_estimate") in str(decision(found, key).missing)


def test_without_an_exchange_rate_only_the_shares_permit():
    found = assessed(segment("a", 10, method()), segment("b", 90, method()), currency="SEK")
    assert verdicts(found) == {"a": "permitted", "b": "undetermined"}
    assert decision(found, "b").missing == ("eur_rate",)
    assert (limit(found).route, routes(found)["absolute"].outcome) == ("relative", "unknown")


@pytest.mark.parametrize("entry", [method(), method("claims_residual")])
def test_an_unknown_amount_is_never_zero(entry):
    assert verdicts(assessed(segment("a", None, entry))) == {"a": "undetermined"}


@pytest.mark.parametrize(
    ("result", "amount", "verdict"),
    [
        (10 * M, M, "permitted"),
        (M, -10 * M, "permitted"),
        (10 * M + 0.01, M, "refused"),
        (M, -10 * M - 0.01, "refused"),
    ],
)
def test_the_larger_of_result_and_amount_counts(result, amount, verdict):
    years = [{"year": 2025, "paid": 0, "case_reserves": 0, "ultimate": result}]
    found = assessed(segment("a", 10 * M, method("claims_residual", amount), facts={"claim_years": years}))
    assert (decision(found, "a").verdict, decision(found, "a").result) == (verdict, result)


@pytest.mark.parametrize(
    ("best_estimate", "claims", "counted"), [(9 * M, 6 * M, 9 * M), (-9 * M, 6 * M, 9 * M), (6 * M, 10 * M, 10 * M)]
)
def test_a_risk_margin_counts_the_segment_once(best_estimate, claims, counted):
    entries = method("claims_residual", claims), method("risk_margin_proportional", 2 * M)
    found = assessed(segment("a", best_estimate, *entries), **MARGIN)
    assert list(verdicts(found).values()) == ["permitted"] * 2
    assert routes(found)["absolute"].use == counted


@at_the_bound
def test_a_small_risk_margin_counts_the_whole_best_estimate(cents):
    found = assessed(segment("a", 10 * M + cents / 100, method("risk_margin_proportional", 1)), **MARGIN)
    assert verdicts(found) == {"a": "refused" if cents > 0 else "permitted"}


@at_the_bound
@pytest.mark.parametrize(("side", "room"), [("non_life", 6 * M), ("life", 46 * M)])
def test_a_charge_of_the_undertaking_counts_against_both_sides(cents, side, room):
    segments = [
        segment(each, M, *([charge(room + cents / 100)] if each == side else []), business=each)
        for each in ("life", "non_life")
    ]
    found = assessed(*segments, methods=[charge(4 * M, "equity", priority=2)], total_scr=M)
    assert verdicts(found) == {None: "permitted", side: "left_out" if cents > 0 else "permitted"}


def test_a_charge_of_the_undertaking_spares_a_side_that_it_does_not_write():
    found = assessed(segment("a", M, business="life"), methods=[charge(50 * M)], total_scr=M)
    assert verdicts(found) == {None: "permitted"}


@pytest.mark.parametrize("fact", ["contracts_not_complex", "risk_simple"])
@pytest.mark.parametrize(("value", "verdict"), [(True, "permitted"), (False, "refused"), (None, "undetermined")])
def test_a_method_of_the_undertaking_needs_every_segment_attested(fact, value, verdict):
    found = assessed(segment("a", M), segment("b", M, facts={fact: value}), methods=[charge(1)], total_scr=M)
    assert verdicts(found) == {None: verdict}


@at_the_bound
def test_lapse_charges_are_summed_over_segments_against_a_strict_five_percent(cents):
    judged = {"approximation_proportionate": True}
    segments = [
        segment(name, M, method("life_lapse", amount, judged), business="life")
        for name, amount in {"a": 3 * M, "b": 2 * M + cents / 100}.items()
    ]
    found = assessed(*segments, small_undertaking=False, scr_before_adjustment=100 * M, total_scr=90 * M)
    assert verdicts(found) == dict.fromkeys("ab", "permitted" if cents < 0 else "refused")


@at_the_bound
@pytest.mark.parametrize(("simple", "verdict"), [(False, "refused"), (None, "undetermined")])
def test_all_that_is_in_use_is_tested_with_the_chosen_set(cents, simple, verdict):
    found = assessed(
        segment("Motor", 6 * M, method()),
        segment("Marine", 4 * M + cents / 100, method(in_use=True), facts={"risk_simple": simple}),
    )
    assert verdicts(found) == {"Motor": "permitted", "Marine": verdict}
    assert found.in_breach
    assert limit(found).with_in_use == ("not_met" if cents > 0 else "met")
    if cents > 0:
        assert "Marine" in found.proviso
        assert ("error", "limit_broken_in_use") in {(each.severity, each.code) for each in found.findings}
    else:
        assert found.proviso is None


def test_what_is_in_use_comes_before_any_priority():
    found = assessed(segment("a", 6 * M, method(priority=1000)), segment("b", 7 * M, method(in_use=True)))
    assert verdicts(found) == {"a": "left_out", "b": "permitted"}
    assert found.proviso is None


def test_the_remedy_says_how_much_is_over_and_what_would_pass():
    found = assessed(
        segment("Motor", 5_400_000, method(in_use=True)),
        segment("Property", 3_100_000, method(in_use=True)),
        segment("Liability", 2_860_000, method()),
    )
    assert "EUR 1,360,000 over; passes without Liability" in limit(found).remedy
    assert "EUR 1,360,000 over; passes without Property" in decision(found, "Liability").remedy
