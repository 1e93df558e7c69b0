"""Findings on the submission as a whole, and whether it is ready to go to the supervisor."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from proportia.engine.explain.review import Review, at, finding
from proportia.engine.model.addresses import Address
from proportia.engine.model.assessment import BackTest, Finding, PossibleError, Readiness
from proportia.engine.model.figures import day, listed
from proportia.engine.model.finding_codes import BLOCKING
from proportia.engine.model.submission import says_something

_BREACHES = ("scr_not_covered", "error_over_policy", "error_breaches_scr")
_LARGE_BOUND = 0.1  # As a share of the best estimates or the SCR. No regulation sets it.
_BEARINGS = {"provisions": "Technical provisions", "capital": "SCR"}


def on_the_whole(review: Review, error: PossibleError, back_tests: Sequence[BackTest]) -> Iterator[Finding]:
    yield from _rulebook(review)
    if not any(decision.in_use for decision in review.decisions.values()):
        message = "No method is marked as in use, so nothing that the undertaking does has been held against the rules."
        yield finding("warning", "nothing_in_use", "Methods", message, "Mark each method that is in use.")
    yield from _error(review, error)
    yield from _register(review)
    yield from _figures(review)
    yield from _cover(review)
    yield from _bounds(review)
    for test in back_tests:
        if test.direction:
            side = "low" if test.direction == "too_low" else "high"
            total = sum(year.deviation for year in test.years[-test.run :])
            message = (
                f"The estimate was too {side} in each of the last {test.run} years, by {review.money(abs(total))} in "
                "all. That reopens the assessment of the segment's simplified provisions."
            )
            fix = "Assess the risks and the error afresh, change the method if need be, and attest that."
            address = Address(test.segment, None, "")
            yield finding("warning", "back_test_deviates", test.segment, message, fix, None, address, ["reassessed"])


def _rulebook(review: Review) -> Iterator[Finding]:
    preamble, where = review.rulebook.preamble, review.resolver.undertaking.value("jurisdiction")
    fix, address = "Assess under the rulebook that binds the undertaking.", Address(None, None, "")
    if preamble.jurisdiction is None:
        message = f"The rulebook is the law nowhere. {preamble.notice}"
        yield finding("warning", "rulebook_not_law", "Rulebook", message, f"To submit: {fix[0].lower()}{fix[1:]}")
        return
    names = review.rulebook.facts["jurisdiction"].choices
    if where not in (None, preamble.jurisdiction):
        ruled = names[preamble.jurisdiction]
        message = f"The rulebook's jurisdiction is “{ruled}”, and the undertaking's is “{names[where]}”."
        yield finding("error", "rulebook_not_law", "Rulebook", message, fix, None, address, ["jurisdiction"])
    elif where is None:
        message = (
            "The undertaking doesn't say where it is supervised, so the rulebook may not be the one that binds it."
        )
        yield finding(
            "note", "rulebook_not_law", "Rulebook", message, "Give its jurisdiction.", None, address, ["jurisdiction"]
        )


def _error(review: Review, error: PossibleError) -> Iterator[Finding]:
    for total in error.totals:
        if total.within_policy == "not_met":
            message = (
                f"The possible errors add up to {review.money(total.against_policy)}, and the firm's own bound is "
                f"{review.money(total.bound or 0)}."
            )
            fix = "Value more in full, or show that the errors are smaller."
            yield finding("warning", "error_over_policy", _BEARINGS[total.bears_on], message, fix)
    if (effect := error.solvency) and effect.ratio >= 1 > effect.ratio_after:
        message = (
            f"If every error went against the undertaking, its solvency ratio would fall to {effect.ratio_after:.1%}."
        )
        fix = "Replace the methods with the largest errors by full calculations."
        yield finding("error", "error_breaches_scr", "Solvency ratio", message, fix)


def _figures(review: Review) -> Iterator[Finding]:
    if all(segment.gross_best_estimate is None for segment in review.firm.submission.segments):
        message = "No segment has a best estimate, so there is nothing against which to weigh the methods."
        yield finding("warning", "no_figures", "Segments", message, "Give each segment with its best estimate.")
    for case, decision in review.decisions.items():
        if not (decision.in_use and decision.allowed and review.rulebook.bearing(case.method)):
            continue
        described = says_something(review.facts(case).value("description"))
        values = case.method.values_best_estimate or (case.working and case.working.lacking)
        if review.errors.of(case).found.to_compare:
            message = "Its full calculation can't be held against its own figure, since one of the two is not known."
            yield finding("warning", "no_figures", case.name, message, "Give both.", None, at(case), ["amount"])
        elif values and decision.figure is None and case.entry.amount is None and not described:
            message, fix = (
                "It has no amount, no result and no description.",
                "Give its inputs or the amount booked, or describe it.",
            )
            yield finding("warning", "no_figures", case.name, message, fix, None, at(case), ["amount", "description"])


def _cover(review: Review) -> Iterator[Finding]:
    facts = review.resolver.undertaking
    funds, scr = facts.value("eligible_own_funds"), facts.value("total_scr")
    if funds is None or scr is None or funds >= scr:
        return
    message = f"The own funds of {review.money(funds)} don't cover the SCR of {review.money(scr)}."
    address, name = Address(None, None, ""), "scr_breach_acknowledged"
    answer = facts.find(name)
    if answer and answer.value and answer.fact and says_something(answer.fact.evidence):
        message += f" The undertaking acknowledges that: {answer.fact.evidence}"
        yield finding("warning", "scr_not_covered", "Solvency ratio", message, None, None, address, [name])
    else:
        fix = "Correct the figures, or tell the supervisor and acknowledge the breach here, with evidence."
        yield finding("error", "scr_not_covered", "Solvency ratio", message, fix, None, address, [name])


def _bounds(review: Review) -> Iterator[Finding]:
    scr = review.resolver.whole("capital") or 0
    for name, policy in review.firm.submission.materiality.items():
        bearing = review.rulebook.limits[name].bears_on
        whole = scr if bearing == "capital" else max(review.firm.best_estimates_by_size, scr)
        amount = review.firm.in_units(policy.absolute)
        shares = [
            it for it in (policy.relative, amount / whole if amount is not None and whole else None) if it is not None
        ]
        if shares and min(shares) > _LARGE_BOUND and not review.resolver.undertaking.value("large_bound_confirmed"):
            of = "the SCR" if bearing == "capital" else "the provisions"
            message = f"The firm's own bound lets the errors reach {min(shares):.0%} of {of}."
            fix = "A share is a fraction: for 0.5% write 0.005. If the bound is meant, confirm that."
            yield finding(
                "warning",
                "large_bound",
                _BEARINGS[bearing],
                message,
                fix,
                None,
                Address(None, None, ""),
                ["large_bound_confirmed"],
            )


def _register(review: Review) -> Iterator[Finding]:
    today = review.firm.submission.undertaking.valuation_date
    for case, decision in review.decisions.items():
        if not decision.in_use:
            continue
        facts = review.facts(case)
        if review.rulebook.bearing(case.method) and not (case.method.estimate_optional or review.errors.of(case).basis):
            message = "The size of its error was not assessed, so the totals leave it out."
            fix = "Give an estimate of the error, or the result of a full calculation."
            yield finding("note", "error_not_assessed", case.name, message, fix, None, at(case), ["estimated_error"])
        if lacking := [name for name in ("owner", "next_review") if not facts.find(name)]:
            message, fix = "The register lacks its owner or the date of its next review.", "Give both."
            yield finding("note", "register_incomplete", case.name, message, fix, None, at(case), lacking)
        if (due := facts.find("next_review")) and due.value < today.isoformat():
            message = f"Its review was due on {day(today.fromisoformat(due.value))}, before the valuation date."
            fix = "Review it, and set the next date."
            yield finding("warning", "review_overdue", case.name, message, fix, None, at(case), ["next_review"])


def readiness(review: Review, findings: Sequence[Finding]) -> Readiness:
    counts = Counter(it.severity for it in findings)
    reasons = [f"{counts['error']} {'error' if counts['error'] == 1 else 'errors'} must be corrected"] * bool(
        counts["error"]
    )
    codes = {it.code for it in findings if it.severity == "warning"}
    reasons += [words for code, words in BLOCKING.items() if code in codes]
    if reasons:
        barred = any(it.in_use and it.verdict in ("refused", "left_out") for it in review.decisions.values())
        broken = any(it.with_in_use == "not_met" and it.id not in review.selection.waived for it in review.limits)
        in_breach = barred or broken or any(it.blocks and it.code in _BREACHES for it in findings)
        why = listed(reasons, most=len(reasons))
        return Readiness(
            ready=False, why=f"{why[0].upper()}{why[1:]}.", state="in_breach" if in_breach else "incomplete"
        )
    why = "Every method in use is allowed, and its attestations have current evidence."
    if counts["warning"]:
        why += (
            f" {counts['warning']} {'warning remains' if counts['warning'] == 1 else 'warnings remain'} to be weighed."
        )
    if "rulebook_not_law" in codes:
        why += " The rulebook is a benchmark, not the law."
    return Readiness(ready=True, why=why, state="ready")
