"""Findings on figures that look a thousand times off, and on verdicts that a small move would flip."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal

from proportia.engine.decide.limits import Terms
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.inference import all_of
from proportia.engine.explain.review import Review, at, finding
from proportia.engine.explain.sensitivities import FACTORS, MOVE, Moves
from proportia.engine.model.addresses import Spot, statements
from proportia.engine.model.assessment import UNDERTAKING, Finding, Outcome
from proportia.engine.model.figures import in_sentence, listed, percent
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.schema import Part

# No regulation sets these. Figures that should be alike look a thousand times off from this ratio; an SCR does where it
# is under a thousandth of the best estimate; and no licensed insurer is as small as the last, in euros or the like.
_ALIKE, _SCR_TO_PROVISIONS, _IMPLAUSIBLY_SMALL = 300, 1_000, 100_000
_UNIT_FIX = "Check the unit of each, and the unit in which the submission states its amounts."
_Named = tuple[str, float | None]


def _off(review: Review, place: str, spot: Spot, one: _Named, other: _Named, ratio: int = _ALIKE) -> Iterator[Finding]:
    low, high = sorted(abs(amount or 0) for _, amount in (one, other))
    if 0 < low * ratio <= high:
        figures = " and ".join(f"{name} ({review.money(amount or 0)})" for name, amount in (one, other))
        message = f"{figures[0].upper()}{figures[1:]} are {high / low:,.0f} times apart."
        yield finding("error", "thousand_times_off", place, message, _UNIT_FIX, None, spot, [spot.name])


def on_units(review: Review, previous: Submission | None) -> Iterator[Finding]:
    books, spot = review.books, Spot(None, None, "total_scr")
    scr, whole = ("the SCR", books.whole("capital")), ("the total best estimate", books.whole("provisions"))
    yield from _off(review, UNDERTAKING, spot, scr, ("the own funds", books.of_firm("eligible_own_funds")))
    # A best estimate may well be near zero, so only an SCR that is far too small for it is a sign.
    if (scr[1] or 0) < (whole[1] or 0):
        yield from _off(review, UNDERTAKING, spot, scr, whole, _SCR_TO_PROVISIONS)
    sizes = [abs(books.best_estimate(it) or 0) for it in books.submission.segments]
    if 0 < (size := max(sum(sizes), scr[1] or 0)) < _IMPLAUSIBLY_SMALL:
        message = f"Neither the best estimates nor the SCR exceed {review.money(size)}. They may be in thousands."
        yield finding("warning", "thousand_times_off", UNDERTAKING, message, _UNIT_FIX, None, spot)
    elif 0 < sum(sizes) * _SCR_TO_PROVISIONS <= (scr[1] or 0):
        message = f"The best estimates come to {review.money(sum(sizes))} by size, under a thousandth of the SCR."
        yield finding("warning", "thousand_times_off", UNDERTAKING, message, _UNIT_FIX, None, spot)
    for case, decision in review.decisions.items():
        if (decision.allowed or decision.in_use) and (case.row is None or case.row.alone):
            yield from _units_of_method(review, case)
    if previous and previous.undertaking.currency == books.currency:
        before = statements(previous)
        for spot, now in statements(books.submission).items():
            pair = [float(it.value[0]) for it in (now, before.get(spot)) if it and isinstance(it.value[0], Decimal)]
            # A figure may also come from near zero, so only a move of about a thousand times is a sign.
            if len(pair) == 2 and max(map(abs, pair)) <= 10 * _ALIKE * min(map(abs, pair)):
                yield from _off(review, now.place, spot, (in_sentence(now.label), pair[0]), ("last period's", pair[1]))


def _units_of_method(review: Review, case: Case) -> Iterator[Finding]:
    decision, found = review.decisions[case], review.docket.view(case).find("full_calculation")
    figure, full = ("the result", decision.figure), ("the full calculation", found.value if found else None)
    booked = "the amount booked", decision.amount
    yield from _off(review, case.name, at(case, "amount"), ("the result", case.result), booked)
    yield from _off(review, case.name, at(case, "full_calculation"), figure, full)
    declared = review.books.best_estimate(case.holder.segment)
    above = abs(decision.figure or 0) > abs(declared or 0)
    if case.method.values_best_estimate and (above or _values_all(review, case)):
        spot = Spot(case.segment, None, "gross_best_estimate")
        yield from _off(review, case.name, spot, figure, ("the segment's best estimate", declared))


def _values_all(review: Review, case: Case) -> bool:
    """Whether this is the one method for a segment of which nothing is stated to be valued in full."""
    valuing = [it for it in review.docket.by_holder[case.segment] if it.method.values_best_estimate]
    return valuing == [case] and case.method.fallback and not review.docket.view(case).find("valued_in_full")


def on_near_flips(review: Review, moves: Mapping[Case, Moves]) -> Iterator[Finding]:
    for case, each in moves.items():
        yield from _conditions(review, case, each)
    for name, terms in review.rulings.terms.items():
        yield from _limit(review, name, terms)


def _conditions(review: Review, case: Case, moves: Moves) -> Iterator[Finding]:
    standing = review.rulings.standings[case]
    now = {tested.shown.id: tested.outcome for tested in standing.conditions}
    numeric = [
        condition
        for condition in case.method.conditions
        if any(test.output or (test.fact in moves.tested) for test in walk([condition]))
    ]
    fixed: list[Outcome] = [outcome for name, outcome in now.items() if name not in {it.id for it in numeric}]
    allowed, before = review.decisions[case].allowed, all_of(now.values())
    if not numeric or not (allowed or before == "not_met"):
        return
    flips, facts = [], []
    for name in dict.fromkeys([*moves.tested, *moves.inputs]):
        for factor in FACTORS:
            if shadow := moves.moved(name, factor):
                after = all_of([*fixed, *(review.tester.test(shadow, condition).outcome for condition in numeric)])
                if (after == "met") != (before == "met"):
                    flips.append(f"{in_sentence(moves.label(name))} {'lower' if factor < 1 else 'higher'}")
                    facts.append(name.partition(".")[0])
    if flips:
        turn = "fail a condition" if allowed else "meet every condition"
        message = f"It would {turn} with one figure moved by {percent(MOVE)}: {'; '.join(flips)}."
        fix = "Check these figures with particular care, and watch them during the year."
        known = [name for name in facts if name in dictionary()]
        yield finding(
            "warning" if allowed else "note", "near_flip", case.name, message, fix, case.method.cite, at(case), known
        )


def _limit(review: Review, name: str, terms: Terms) -> Iterator[Finding]:
    def kept(cases: frozenset[Case], factor: float, against_share: float) -> bool:
        used = review.rulings.usage(cases, name)
        for route in (route for route in terms.routes if route.usable):
            shares = any(isinstance(it.bound.at_most or it.bound.less_than, Part) for it in route.bounds)
            scale = against_share if shares else factor
            if not route.excesses({unit: round(amount * scale) for unit, amount in used.items()}):
                return True
        return not used

    rulings, limit = review.rulings, terms.limit
    moved = f"A move of {percent(MOVE)} in the amounts counted, or in the total that they are held against,"
    if kept(rulings.chosen, 1, 1) and not kept(rulings.chosen, FACTORS[1], 1 / FACTORS[0]):
        fix = "Check these amounts with particular care, and plan which method would be given up."
        yield finding("warning", "near_flip", limit.title, f"{moved} would break the limit.", fix, limit.cite)
    elif not kept(rulings.wanted, 1, 1) and kept(rulings.wanted, FACTORS[0], FACTORS[0]):
        names = listed(sorted(case.name for case in rulings.wanted - rulings.best(frozenset())), most=3)
        message = f"{moved} would make room for {names or 'all that is wanted'}."
        yield finding(
            "note", "near_flip", limit.title, message, "Check these amounts with particular care.", limit.cite
        )
