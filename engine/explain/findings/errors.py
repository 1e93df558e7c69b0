"""Findings on the errors of the methods that are allowed or in use."""

from __future__ import annotations

from collections.abc import Iterator

from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.method_errors import CaseError
from proportia.engine.explain.errors import facts_to_measure
from proportia.engine.explain.review import Review, at, finding
from proportia.engine.model.assessment import Finding
from proportia.engine.model.figures import in_sentence

_ACCEPTED = "understatement_accepted"


def on_errors(review: Review) -> Iterator[Finding]:
    for case, decision in review.decisions.items():
        if decision.in_use or decision.allowed:
            yield from _measurement(review, case, review.errors.of(case))
        if decision.in_use and decision.error and decision.error.understatement:
            yield from _understatement(review, case, review.errors.of(case))


def _measurement(review: Review, case: Case, error: CaseError) -> Iterator[Finding]:
    for rule, attempt in (*error.found.unfinished, *error.found.untried):
        if attempt.working.no_result:
            message = f"Its error can't be worked out by “{rule.title}”. {attempt.working.no_result}"
            yield finding("warning", "measurement_failed", case.name, message, "Correct the data.", rule.cite, at(case))
    for each in error.yardsticks:
        cite = each.counterpart.cite if each.counterpart else None
        if each.reservations:
            message = f"“{each.title}” is a benchmark here, and no measurement. {' '.join(each.reservations)}"
            yield finding(
                "note",
                "only_a_benchmark",
                case.name,
                message,
                "Complete or correct the data, if that is the cause.",
                cite,
                at(case),
            )
        for flag in each.working.flags if each.working else ():
            yield finding("warning", "unusual_figures", case.name, flag, "Check the data.", cite, at(case))
    if case.entry.in_use and not error.is_unknown and (facts := list(facts_to_measure(error))):
        message = f"Its error is {error.basis or 'not assessed'}, and could be worked out."
        yield finding(
            "note", "error_not_measured", case.name, message, f"Give {review.fact_names(facts)}.", None, at(case), facts
        )


def _understatement(review: Review, case: Case, error: CaseError) -> Iterator[Finding]:
    """Without a bound of the firm's own, nothing says that a known shortfall is small enough."""
    bearing = review.rulebook.bearing(case.method)
    if bearing is None or review.resolver.own_bound(bearing) is not None:
        return
    accepted = review.facts(case).find(_ACCEPTED)
    worst = min(error.yardsticks, key=lambda it: max(end.prudence for end in it.ends))
    what = "provisions" if bearing == "provisions" else "SCR" if worst.ends[0].in_scr is not None else "charge"
    message = f"It leaves the {what} {review.money(error.understatement)} too low, by {in_sentence(worst.title)}."
    name = accepted and accepted.fact and accepted.fact.by
    if accepted and name and accepted.value >= error.understatement - error.rounding:
        message += f" {name} accepts {review.money(accepted.value)}."
        yield finding("note", "understatement_accepted", case.name, message, None, None, at(case), [_ACCEPTED])
    else:
        fix = "Set the firm's own bound on error, or accept this amount in a person's name, or book the higher figure."
        yield finding("warning", "understatement", case.name, message, fix, None, at(case), [_ACCEPTED])
