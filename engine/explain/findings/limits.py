"""Findings on the rulebook, the limits and the waivers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from proportia.engine.evaluate.cases import Case
from proportia.engine.explain.limit_outcomes import unallowed_in_use
from proportia.engine.explain.remedies import nearest_miss, over
from proportia.engine.explain.review import Review, at, finding
from proportia.engine.model.assessment import Finding, LimitOutcome
from proportia.engine.model.figures import day, from_cents, listed, to_cents


def on_limits(review: Review) -> Iterator[Finding]:
    yield from _rulebook(review)
    for limit in review.limits:
        yield from _joint_use(review, limit)
        yield from _waiver(review, limit)
        yield from _split_lines(review, limit)


def proviso(review: Review) -> str | None:
    """While nothing is allowed and no limit is known to be broken, there is nothing to qualify."""
    limits = [limit for limit in review.limits if review.selection.chosen or limit.with_in_use == "not_met"]
    names = dict.fromkeys(case.name for limit in limits for case in _to_give_up(review, limit))
    return f"The permissions hold only once these methods in use are given up: {'; '.join(names)}." if names else None


def _to_give_up(review: Review, limit: LimitOutcome) -> list[Case]:
    kept = limit.with_in_use == "met" or limit.id in review.selection.waived
    return [] if kept else unallowed_in_use(review.selection, limit.id)


def _rulebook(review: Review) -> Iterator[Finding]:
    rulebook, submission = review.rulebook, review.firm.submission
    preamble, date = rulebook.preamble, submission.undertaking.valuation_date
    if not preamble.in_force(date):
        ends = (("from", preamble.applies_from), ("to", preamble.applies_to))
        span = " ".join(f"{word} {day(end)}" for word, end in ends if end)
        message = f"The rulebook {preamble.rulebook} applies {span}, and the valuation date is {day(date)}."
        fix = f"Name the rulebook ‘{preamble.family}’ to take the one in force." if preamble.family else None
        yield finding("warning", "rulebook_not_in_force", "Rulebook", message, fix)
    if not review.selection.proved_best:
        message = "The chosen set keeps every limit, but the search stopped before it was proved the best."
        yield finding(
            "warning", "not_proved_best", "Limits", message, "Give the methods that matter most a higher priority."
        )
    for limit in (rulebook.limits[waiver.limit] for waiver in submission.waivers):
        if limit.waiver is None:
            message = "The rulebook allows no waiver of this limit, so the one given has no effect."
            yield finding("warning", "waiver_unavailable", limit.title, message, "Remove the waiver.", limit.cite)


def _joint_use(review: Review, limit: LimitOutcome) -> Iterator[Finding]:
    selection = review.selection
    if extra := _to_give_up(review, limit):
        excess = nearest_miss(selection.limits[limit.id], selection.usage([*selection.chosen, *extra], limit.id))
        state = "can't be shown to be kept" if limit.with_in_use == "unknown" else "is broken"
        size = f" ({over(excess, review.firm.currency)})" if excess and limit.with_in_use == "not_met" else ""
        message = f"Together with all that is in use, the limit {state}{size}."
        fix = f"The permissions hold only once these are given up: {listed([case.name for case in extra])}."
        yield finding("error", "limit_broken_in_use", limit.title, message, fix, limit.cite)


def _waiver(review: Review, limit: LimitOutcome) -> Iterator[Finding]:
    waiver = limit.waiver
    if waiver is None:
        return
    if not waiver.complete:
        lacking = listed([key for key in ("reasons", "criteria") if not getattr(waiver, key)])
        message = f"The waiver lacks its {lacking}, so it has no effect."
        yield finding("warning", "waiver_incomplete", limit.title, message, "Give both.", waiver.cite)
    elif waiver.used:
        message = "The limit is not kept. Its methods are claimed, and it is for the supervisor to accept them."
        yield finding(
            "warning",
            "waiver_used",
            limit.title,
            message,
            "Obtain that acceptance before you rely on them.",
            waiver.cite,
        )
        for case in filter(review.selection.chosen.__contains__, review.decisions):
            if limit.id in case.method.limit and not (
                review.errors.of(case).full or review.facts(case).find("full_calculation")
            ):
                message = "It is claimed under a waiver, and no full calculation stands beside it."
                fix = "Carry out the full calculation too, and give its result."
                yield finding(
                    "warning",
                    "waiver_without_full_calculation",
                    case.name,
                    message,
                    fix,
                    waiver.cite,
                    at(case),
                    ["full_calculation"],
                )
    else:
        message = "The waiver goes unused: no method is shown to need it."
        yield finding("note", "waiver_unused", limit.title, message, "Remove it.", waiver.cite)


def _split_lines(review: Review, limit: LimitOutcome) -> Iterator[Finding]:
    """Segments of one line that keep a bound on each group only because they are apart."""
    routes = (route for route in review.selection.limits[limit.id].routes if route.id == limit.route)
    most = next((b.cap.most for route in routes for b in route.bounds if b.rule.each == "risk_group"), None)
    if most is None:
        return
    line_of = {segment.id: segment.line for segment in review.firm.submission.segments}
    lines = defaultdict(list)
    for share in limit.shares:
        if line := line_of.get(share.segment or ""):
            lines[line.casefold()].append(share)
    for shares in lines.values():
        if (cents := sum(to_cents(share.amount) for share in shares)) > most:
            names = [str(share.segment) for share in shares]
            message = (
                f"{listed(names)} are one line, and pass only apart: together they count "
                f"{review.money(from_cents(cents))}, against {review.money(from_cents(most))} for one group."
            )
            fix = "Show that their risks differ, or put them in one risk group."
            yield finding("warning", "line_split", str(line_of[names[0]]), message, fix, limit.cite)
