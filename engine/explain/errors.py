"""A method's error as the assessment records it."""

from __future__ import annotations

from collections.abc import Iterator

from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.evaluation import Evaluation
from proportia.engine.evaluate.method_errors import CaseError
from proportia.engine.evaluate.yardsticks import Yardstick
from proportia.engine.model.assessment import Check, MethodError
from proportia.engine.model.figures import from_cents, to_cents, to_the_cent
from proportia.engine.rulebook.catalogue import formula_of


def method_error(evaluation: Evaluation, case: Case) -> MethodError:
    error, rulebook = evaluation.errors.of(case), evaluation.rulebook
    # What concerns all the rows of an entry is shown with the first, so that no total counts it twice.
    later_row = bool(case.row and case.row.number)
    shown = [it for it in error.yardsticks if not (later_row and it.of_all_rows)]
    sizes = [it.size for it in (*shown, error.estimated) if it]
    full = next((it for it in shown if it.is_full), None)
    typed = evaluation.caseload.facts(case).value("full_calculation")
    policies = (rulebook.limits[name] for name in case.method.limit if rulebook.limits[name].policy)
    return MethodError(
        bears_on=None if case.method.estimate_optional and not error.worst else rulebook.bearing(case.method),
        estimate=error.estimate,
        basis=error.basis,
        full_calculation=full.figures[0] if full and full.figures else typed,
        difference=_difference(evaluation, case, full) if full else None,
        size=to_the_cent(max(sizes, default=0)) if error.worst else None,
        in_scr=to_the_cent(end.in_scr) if full and (end := full.ends[0]).in_scr is not None and end.signed else None,
        carried=bool(error.worst and error.worst.in_scr is not None),
        part_of_charge=case.method.part_of_charge,
        understatement=error.understatement if shown else 0,
        checks=tuple(_check(evaluation, case, it) for it in shown),
        to_measure=tuple(dict.fromkeys(rulebook.facts.declared(name).label for name in facts_to_measure(error))),
        outside_policy=any(evaluation.tester.holds(case, limit.exempt_when) for limit in policies),
    )


def facts_to_measure(error: CaseError) -> Iterator[str]:
    """What the best counterpart lacks, unless the error is worked out already."""
    waiting = (
        it for it in (*error.found.unfinished, *error.found.untried) if it[0].basis != "benchmarked" and it[1].gaps
    )
    if not error.worked_out and (first := next(waiting, None)):
        yield from dict.fromkeys(gap.fact.partition(".")[0] for gap in first[1].gaps)


def _difference(evaluation: Evaluation, case: Case, full: Yardstick) -> float:
    figure = evaluation.caseload.booked_or_result(case)
    if case.method.part_of_charge and full.counterpart and full.figures and figure is not None:
        return from_cents(to_cents(figure) - to_cents(full.figures[0]))
    return full.ends[0].difference


def _check(evaluation: Evaluation, case: Case, yardstick: Yardstick) -> Check:
    rulebook, rule = evaluation.rulebook, yardstick.counterpart
    outputs = yardstick.working.outputs if yardstick.working else {}
    charges = (outputs.get(f"charge_{name}") for name in ("simplified", "full", "low", "high"))
    of_entry = yardstick.of_all_rows and yardstick.figures
    return Check(
        title=yardstick.title,
        cite=rule.cite if rule else None,
        basis=yardstick.basis,
        figures=yardstick.figures,
        differences=tuple(end.difference for end in yardstick.ends),
        in_scr=tuple(to_the_cent(end.in_scr) for end in yardstick.ends if end.in_scr is not None and end.signed),
        size=to_the_cent(yardstick.size),
        simplified=to_the_cent(yardstick.figures[0] + yardstick.ends[0].difference)
        if of_entry
        else evaluation.caseload.booked_or_result(case),
        charges=tuple(to_the_cent(it) for it in charges if isinstance(it, int | float)),
        reservations=yardstick.reservations,
        formula=formula_of(rulebook, rulebook.bindings["counterpart", rule.counterpart], case.method.per_row)
        if rule
        else None,
        working=yardstick.working,
    )
