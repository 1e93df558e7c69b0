"""Whole submissions, held against a brute-force reading of the rulebook that shares no code with the engine."""

import copy
import itertools
import os
import random
import re
from collections import Counter
from typing import NamedTuple

import pytest

from support.submissions import SCR, SIMPLE, TP, M, assess, charge, limit, method, segment, submission

SEEDS = range(int(os.environ.get("PROPORTIA_CASES", "120")))
# The limit, job and rank of each method.
METHODS = {
    "own_method": (TP, None, 1),
    "claims_residual": (TP, "claims", 1),
    "claims_percentage": (TP, "claims", 2),
    "risk_margin_proportional": (TP, "margin", 2),
    "risk_margin_non_life": (TP, "margin", 3),
    "risk_margin_life": (TP, "margin", 4),
    "own_scr_method": (SCR, None, 1),
    "life_expense": (SCR, None, 1),
}
OFFERED = {
    "non_life": ["claims_residual", "claims_percentage", "risk_margin_non_life"],
    "life": ["risk_margin_life", "life_expense"],
}
FOR_ALL = ["own_method", "own_scr_method", "risk_margin_proportional"]
FIXED = {"non_life": 10 * M * 100, "life": 50 * M * 100}


def draw(seed):
    """Round amounts, so that sums tie and land on the bounds, and some of them a cent off."""
    rng = random.Random(seed)

    def amount(business):
        size = rng.choice([0, 2, 4, 5, 5, 5, 6, 10]) * M * (rng.choice([1, 5]) if business == "life" else 1)
        return (size * 100 + rng.choice([0, 0, 0, 0, 1, -1])) * rng.choice([1, 1, 1, -1]) / 100

    def entry(name, business, best_estimate=0):
        keys = {"in_use": rng.random() < 0.25, "priority": rng.choice([1, 1, 1, 2, 3])}
        if name == "own_scr_method":
            return charge(amount(business), rng.choice(["expense", "equity", "spread", "property"]), **keys)
        if name.startswith("risk_margin"):
            return method(name, abs(best_estimate) // 20, **keys)
        return method(name, None if name == "own_method" and rng.random() < 0.4 else amount(business), **keys)

    segments, count = [], rng.randint(2, 5)
    for name in rng.sample("abcdefg", count):
        business = rng.choice(["non_life", "non_life", "life"])
        names = rng.sample(OFFERED[business] + FOR_ALL, rng.randint(1, 10 // count))
        facts = {fact: rng.choice([True] * 18 + [False, None]) for fact in SIMPLE}
        facts |= {"loss_absorbency_constant": True} if business == "life" else {"multi_year_contracts": False}
        best_estimate = amount(business)
        entries = [entry(each, business, best_estimate) for each in names]
        keys = {"business": business, "facts": facts, "risk_group": rng.choice([None, None, "shared"])}
        segments.append(segment(name, best_estimate, *entries, **keys))
    total = rng.choice([None, -M, 0, 20 * M, 40 * M, 50 * M, 50 * M, 60 * M, 100 * M])
    rest = None if total is None else round(total - sum(each["gross_best_estimate"] for each in segments), 2)
    return submission(
        *segments,
        segment("rest", rest),
        methods=[entry("own_scr_method", "non_life")] if rng.random() < 0.3 else [],
        total_scr=rng.choice([None, 20 * M, 40 * M, 50 * M, 100 * M]),
        uses_standard_formula=True,
        cannot_project_scr=True,
    )


class Entry(NamedTuple):
    segment: str  # Empty for the undertaking.
    method: str
    limit: str
    job: str | None
    rank: int
    in_use: bool
    priority: int
    size: int
    floor: int
    sides: frozenset
    group: str
    attested: frozenset


def cents(amount):
    return round(amount * 100)


def entries(raw):
    for owner in [raw["undertaking"], *raw["segments"]]:
        covered = [owner] if "id" in owner else raw["segments"]
        for given in owner["methods"]:
            name, job, rank = METHODS[given["method"]]
            whole = job == "margin" or "amount" not in given
            risk = given.get("facts", {}).get("risk", "expense")
            yield Entry(
                owner.get("id", ""),
                given["method"],
                name,
                job,
                rank,
                given["in_use"],
                given["priority"],
                size=0 if whole else abs(cents(given["amount"])),
                floor=abs(cents(owner["gross_best_estimate"])) if whole else 0,
                sides=frozenset(each["business"] for each in covered),
                group=owner.get("risk_group", owner["id"]) if name == TP else risk,
                attested=frozenset(each["facts"].get(fact) for each in covered for fact in SIMPLE),
            )


def total(raw, name):
    stated = [each.get("gross_best_estimate") for each in raw["segments"]]
    figures = stated if name == TP else [raw["undertaking"]["facts"].get("total_scr")]
    return None if None in figures else sum(map(cents, figures))


def amounts(chosen, name):
    sums, floors = Counter(), Counter()
    for each in chosen:
        if each.limit == name:
            key = each.segment, each.sides, each.group
            sums[key] += each.size
            floors[key] = max(floors[key], each.floor)
    return {key: max(size, floors[key]) for key, size in sums.items()}


def route(raw, chosen, name):
    sides, groups, whole = Counter(), Counter(), total(raw, name)
    for (_, written, group), size in amounts(chosen, name).items():
        groups[group] += size
        sides.update(dict.fromkeys(written, size))
    if all(sides[side] <= most for side, most in FIXED.items()):
        return "absolute"
    if whole and whole > 0 and 10 * max(groups.values()) <= whole and 10 * groups.total() <= 3 * whole:
        return "relative"
    return None


def lawful(raw, chosen):
    jobs = [(each.segment, each.job) for each in chosen if each.job]
    return len(jobs) == len(set(jobs)) and all(route(raw, chosen, name) for name in (TP, SCR))


def order(chosen):
    return (
        -sum(each.priority for each in chosen if each.in_use),
        -sum(each.priority for each in chosen if not each.in_use),
        sum(each.rank - 1 for each in chosen),  # Steps below the most refined, so that taking more costs nothing.
        sum(size for name in (TP, SCR) for size in amounts(chosen, name).values()),
        sorted((each.segment, each.method) for each in chosen),
    )


def subsets(raw):
    able = [each for each in entries(raw) if each.attested == {True}]
    return (chosen for size in range(len(able) + 1) for chosen in itertools.combinations(able, size))


def decided(raw, assessment):
    found = {(each.segment or "", each.method): each for each in assessment.decisions}
    return {each: found[each.segment, each.method] for each in entries(raw)}


def permitted(raw, assessment):
    return {each for each, found in decided(raw, assessment).items() if found.verdict == "permitted"}


@pytest.fixture(scope="module")
def cases():
    return [(seed, raw, assess(raw)) for seed in SEEDS for raw in [draw(seed)]]


def test_the_choice_equals_brute_force(cases):
    for seed, raw, found in cases:
        best = min((chosen for chosen in subsets(raw) if lawful(raw, chosen)), key=order)
        assert order(permitted(raw, found)) == order(best), seed


def test_a_permitted_set_keeps_every_limit_by_the_route_that_is_named(cases):
    for seed, raw, found in cases:
        chosen = permitted(raw, found)
        assert lawful(raw, chosen), seed
        assert all(each.attested == {True} for each in chosen), seed
        for name in {each.limit for each in chosen}:
            assert limit(found, name).route == route(raw, chosen, name), seed


def test_what_is_not_chosen_has_the_verdict_that_says_why(cases):
    for seed, raw, found in cases:
        for each, said in decided(raw, found).items():
            known = total(raw, each.limit) is not None
            if False in each.attested or (known and not lawful(raw, [each])):
                assert said.verdict == "refused", seed
            elif None in each.attested or not lawful(raw, [each]):
                assert said.verdict == "undetermined", seed
            else:
                assert said.verdict in ("permitted", "left_out", *([] if known else ["undetermined"])), seed


def shuffled(value, rng):
    if isinstance(value, dict):
        return {key: shuffled(value[key], rng) for key in rng.sample(list(value), len(value))}
    return [shuffled(each, rng) for each in rng.sample(value, len(value))] if isinstance(value, list) else value


def test_the_order_of_the_input_does_not_matter(cases):
    def said(raw, found):
        rulings = {key: (each.verdict, each.remedy) for key, each in decided(raw, found).items()}
        return rulings, [(each.route, each.remedy, each.with_in_use) for each in found.limits]

    for seed, raw, found in cases:
        assert said(raw, assess(shuffled(raw, random.Random(seed)))) == said(raw, found), seed


def test_removing_an_attestation_never_turns_a_refusal_into_a_permission(cases):
    for seed, raw, found in cases:
        rng, less = random.Random(seed), copy.deepcopy(raw)
        stated = [(each, fact) for each in less["segments"] for fact in SIMPLE if fact in each["facts"]]
        owner, fact = rng.choice([pair for pair in stated if not pair[0]["facts"][pair[1]]] or stated)
        del owner["facts"][fact]
        barred = {key[:2] for key, each in decided(raw, found).items() if each.verdict == "refused"}
        for each in permitted(less, assess(less)):
            assert each[:2] not in barred, seed
            assert each.segment not in (owner["id"], ""), seed


def without(remedy, chosen, rulings, name):
    """The set less what the remedy names: one method, a segment, or one risk in a segment."""
    names = re.split(r", | and ", remedy.split("passes without ")[1].rstrip("."))

    def spellings(each):
        owner = each.segment or "The undertaking"
        return rulings[each].name, owner if name == TP else f"{owner} ({each.group} risk)"

    return {each for each in chosen if each.limit == name and set(names).isdisjoint(spellings(each))}


def test_a_method_passes_without_what_its_remedy_names(cases):
    tried = 0
    for seed, raw, found in cases:
        rulings = decided(raw, found)
        for each, said in rulings.items():
            if "passes without" in (said.remedy or ""):
                rest = without(said.remedy, permitted(raw, found), rulings, each.limit)
                rest = {o for o in rest if not each.job or (o.segment, o.job) != (each.segment, each.job)}
                assert lawful(raw, {each, *rest}), (seed, said.remedy)
                tried += 1
    assert tried > len(cases) / 10


def test_all_that_is_wanted_passes_without_what_the_limit_names(cases):
    def one_for_each_job(chosen):
        return max(Counter((e.segment, e.job) for e in chosen if e.job).values(), default=0) <= 1

    tried = 0
    for seed, raw, found in cases:
        for outcome in found.limits:
            if "passes without" in (outcome.remedy or ""):
                alone = {each for each in entries(raw) if lawful(raw, [each])}
                able = (c for c in subsets(raw) if alone.issuperset(c) and one_for_each_job(c))
                rest = without(outcome.remedy, min(able, key=order), decided(raw, found), outcome.id)
                assert lawful(raw, rest), (seed, outcome.remedy)
                tried += 1
    assert tried > len(cases) / 10
