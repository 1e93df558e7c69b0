"""Findings on figures that look a thousand times off, and on verdicts that a small move would flip."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal

from proportia.engine.decide.limits import FirmLimit
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.inference import all_of
from proportia.engine.explain.review import Review, at, finding
from proportia.engine.explain.sensitivities import FACTORS, MOVE, Moves
from proportia.engine.explain.statements import statements
from proportia.engine.model.addresses import Address
from proportia.engine.model.assessment import UNDERTAKING, Finding, Outcome
from proportia.engine.model.figures import in_sentence, listed, percent
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.library import Library
from proportia.engine.rulebook.schema import Part

# No regulation sets these signs of a wrong unit.
_ALIKE = 300  # Two figures that should be alike are this many times apart.
_SCR_TO_PROVISIONS = 1_000  # The best estimate is this many times the SCR.
_IMPLAUSIBLY_SMALL = 100_000  # No licensed insurer's figures are all below this, in euros or the like.
_UNIT_FIX = "Check the unit of each, and the unit in which the submission states its amounts."
_Named = tuple[str, float | None]


def _off(
    review: Review, place: str, address: Address, one: _Named, other: _Named, ratio: int = _ALIKE
) -> Iterator[Finding]:
    low, high = sorted(abs(amount or 0) for _, amount in (one, other))
    if 0 < low * ratio <= high:
        figures = " and ".join(f"{name} ({review.money(amount or 0)})" for name, amount in (one, other))
        message = f"{figures[0].upper()}{figures[1:]} are {high / low:,.0f} times apart."
        yield finding("error", "thousand_times_off", place, message, _UNIT_FIX, None, address, [address.name])


def on_units(review: Review, previous: Submission | None, library: Library) -> Iterator[Finding]:
    firm, address = review.firm, Address(None, None, "total_scr")
    scr, whole = (
        ("the SCR", review.resolver.whole("capital")),
        ("the total best estimate", review.resolver.whole("provisions")),
    )
    yield from _off(
        review, UNDERTAKING, address, scr, ("the own funds", review.resolver.undertaking.value("eligible_own_funds"))
    )
    # A best estimate may well be near zero, so only an SCR that is far too small for it is a sign.
    if (scr[1] or 0) < (whole[1] or 0):
        yield from _off(review, UNDERTAKING, address, scr, whole, _SCR_TO_PROVISIONS)
    sizes = [abs(firm.in_units(it.gross_best_estimate) or 0) for it in firm.submission.segments]
    if 0 < (size := max(sum(sizes), scr[1] or 0)) < _IMPLAUSIBLY_SMALL:
        message = f"Neither the best estimates nor the SCR exceed {review.money(size)}. They may be in thousands."
        yield finding("warning", "thousand_times_off", UNDERTAKING, message, _UNIT_FIX, None, address)
    elif 0 < sum(sizes) * _SCR_TO_PROVISIONS <= (scr[1] or 0):
        message = f"The best estimates come to {review.money(sum(sizes))} by size, under a thousandth of the SCR."
        yield finding("warning", "thousand_times_off", UNDERTAKING, message, _UNIT_FIX, None, address)
    for case, decision in review.decisions.items():
        if (decision.allowed or decision.in_use) and (case.row is None or case.row.alone):
            yield from _units_of_method(review, case)
    if previous and previous.undertaking.currency == firm.currency:
        before = statements(previous, library)
        for address, now in statements(firm.submission, library).items():
            pair = [float(it.value[0]) for it in (now, before.get(address)) if it and isinstance(it.value[0], Decimal)]
            # A figure may also come from near zero, so only a move of about a thousand times is a sign.
            if len(pair) == 2 and max(map(abs, pair)) <= 10 * _ALIKE * min(map(abs, pair)):
                yield from _off(
                    review, now.place, address, (in_sentence(now.label), pair[0]), ("last period's", pair[1])
                )


def _units_of_method(review: Review, case: Case) -> Iterator[Finding]:
    decision, found = review.decisions[case], review.facts(case).find("full_calculation")
    figure, full = ("the result", decision.figure), ("the full calculation", found.value if found else None)
    booked = "the amount booked", decision.amount
    yield from _off(review, case.name, at(case, "amount"), ("the result", case.result), booked)
    yield from _off(review, case.name, at(case, "full_calculation"), figure, full)
    declared = review.facts(case).value("gross_best_estimate")
    above = abs(decision.figure or 0) > abs(declared or 0)
    if case.method.values_best_estimate and (above or _values_all(review, case)):
        address = Address(case.segment, None, "gross_best_estimate")
        yield from _off(review, case.name, address, figure, ("the segment's best estimate", declared))


def _values_all(review: Review, case: Case) -> bool:
    """Whether this is the one method for a segment of which nothing is stated to be valued in full."""
    valuing = [it for it in review.caseload.by_holder[case.segment] if it.method.values_best_estimate]
    return valuing == [case] and case.method.fallback and not review.facts(case).find("valued_in_full")


def on_near_flips(review: Review, moves: Mapping[Case, Moves]) -> Iterator[Finding]:
    for case, each in moves.items():
        yield from _conditions(review, case, each)
    for name, firm_limit in review.selection.limits.items():
        yield from _limit(review, name, firm_limit)


def _conditions(review: Review, case: Case, moves: Moves) -> Iterator[Finding]:
    eligibility = review.selection.eligibility[case]
    now = {tested.shown.id: tested.outcome for tested in eligibility.conditions}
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
        known = [name for name in facts if name in review.rulebook.facts]
        yield finding(
            "warning" if allowed else "note", "near_flip", case.name, message, fix, case.method.cite, at(case), known
        )


def _limit(review: Review, name: str, firm_limit: FirmLimit) -> Iterator[Finding]:
    def kept(cases: frozenset[Case], factor: float, against_share: float) -> bool:
        used = review.selection.usage(cases, name)
        for route in (route for route in firm_limit.routes if route.usable):
            shares = any(isinstance(it.rule.at_most or it.rule.less_than, Part) for it in route.bounds)
            scale = against_share if shares else factor
            if not route.excesses({unit: round(amount * scale) for unit, amount in used.items()}):
                return True
        return not used

    selection, limit = review.selection, firm_limit.rule
    moved = f"A move of {percent(MOVE)} in the amounts counted, or in the total that they are held against,"
    if kept(selection.chosen, 1, 1) and not kept(selection.chosen, FACTORS[1], 1 / FACTORS[0]):
        fix = "Check these amounts with particular care, and plan which method would be given up."
        yield finding("warning", "near_flip", limit.title, f"{moved} would break the limit.", fix, limit.cite)
    elif not kept(selection.wanted, 1, 1) and kept(selection.wanted, FACTORS[0], FACTORS[0]):
        names = listed(sorted(case.name for case in selection.wanted - selection.best(frozenset())), most=3)
        message = f"{moved} would make room for {names or 'all that is wanted'}."
        yield finding(
            "note", "near_flip", limit.title, message, "Check these amounts with particular care.", limit.cite
        )
