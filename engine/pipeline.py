"""The one way through: calculate, test the conditions, choose, and freeze the assessment."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterator

from proportia.engine.decide.eligibility import standings
from proportia.engine.decide.limits import terms_of
from proportia.engine.decide.verdicts import Rulings
from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.conditions import Tester
from proportia.engine.evaluate.resolver import Books
from proportia.engine.explain.annexes import annexes
from proportia.engine.explain.comparisons import compare
from proportia.engine.explain.duties import duty_states, on_duties
from proportia.engine.explain.findings.limits import on_limits, proviso
from proportia.engine.explain.findings.methods import on_methods
from proportia.engine.explain.limit_outcomes import limit_outcome
from proportia.engine.explain.reasons import Explainer
from proportia.engine.explain.review import Review, single_tests
from proportia.engine.explain.self_assessment import scrutinised
from proportia.engine.explain.sign_off import sign_off_state
from proportia.engine.inputs.readers.files import earlier_periods
from proportia.engine.model.addresses import with_facts
from proportia.engine.model.assessment import UNDERTAKING, Assessment, Comparison, Question, Reading
from proportia.engine.model.errors import InputError
from proportia.engine.model.submission import Fact, Holding, Submission
from proportia.engine.model.version import VERSION
from proportia.engine.rulebook.catalogue import method_summary, rulebook_summary
from proportia.engine.rulebook.dictionary import declared
from proportia.engine.rulebook.loader import find_rulebook, headers


def assess(submission: Submission) -> Assessment:
    """Assess a submission that `reading.validation` has checked: the verdicts, and all that the pack adds to them."""
    periods, comparisons = earlier_periods(submission), []
    assessment = scrutinised(*_decided(submission), next(iter(periods), None))
    if earlier := [decide(period) for period in reversed(periods)]:
        comparisons.append(compare(earlier[-1], assessment, "periods", earlier[:-1]))
    if (
        submission.compare_with
        and (other := decide(under(submission, submission.compare_with))).rulebook != assessment.rulebook
    ):
        pair = [assessment, other]
        if len({headers()[it.rulebook.id].family for it in pair}) == 1:
            pair.sort(key=lambda it: headers()[it.rulebook.id].applies_from or datetime.date.min)
        comparisons.append(compare(pair[0], pair[1], "rulebooks"))
    return assessment.model_copy(update={"comparisons": tuple(comparisons), "sign_off": sign_off_state(assessment)})


def between_rulebooks(submission: Submission, first: str, second: str) -> Comparison:
    return compare(decide(under(submission, first)), decide(under(submission, second)), "rulebooks")


def between_periods(old: Submission, new: Submission) -> Comparison:
    return compare(decide(old), decide(new), "periods", [decide(it) for it in reversed(earlier_periods(old))])


def under(submission: Submission, name: str) -> Submission:
    """The same facts under another rulebook, without the methods and limits that it doesn't have.

    A full calculation was made under the submission's own rulebook, and says nothing of the error under another.
    """
    rulebook = find_rulebook(name, submission.undertaking.valuation_date)
    if rulebook is not find_rulebook(submission.rulebook, submission.undertaking.valuation_date):
        submission = with_facts(submission, lambda spot, fact: Fact() if spot.name == "full_calculation" else fact)

    def kept(holder: Holding, level: str) -> Holding:
        if holder.methods is None:
            return holder
        known = [it for it in holder.methods if it.method in rulebook.methods]
        fitting = tuple(it for it in known if rulebook.methods[it.method].level in (level, "either"))
        return holder.model_copy(update={"methods": fitting})

    changes = {
        "rulebook": rulebook.id,
        "undertaking": kept(submission.undertaking, "undertaking"),
        "segments": tuple(kept(segment, "segment") for segment in submission.segments),
        "waivers": tuple(waiver for waiver in submission.waivers if waiver.limit in rulebook.limits),
        "materiality": {limit: it for limit, it in submission.materiality.items() if limit in rulebook.limits},
    }
    return submission.model_copy(update=changes)


def decide(submission: Submission) -> Assessment:
    """The verdicts, the limits and the findings on them, without the slower scrutiny."""
    return _decided(submission)[0]


def _decided(submission: Submission) -> tuple[Assessment, Review]:
    rulebook = find_rulebook(submission.rulebook, submission.undertaking.valuation_date)
    books = Books(submission, rulebook)
    docket, terms = Docket(books), terms_of(books)
    tester = Tester(docket)
    rulings = Rulings(standings(tester, terms), terms)
    explainer = Explainer(docket, rulings)
    decisions = {case: explainer.decision(case) for case in docket.cases}
    limits = tuple(limit_outcome(rulings, name, books.currency) for name in terms)
    review = Review(books, docket, tester, rulings, decisions, limits)
    duties = list(duty_states(review))
    findings = review.in_order([*on_limits(review), *on_methods(review), *on_duties(duties)])
    if docket.problems:
        raise InputError(docket.problems)
    applied = [limit for limit in limits if any(limit.id in case.method.limit for case in decisions)]
    relied_on = {name for decision in decisions.values() for name in decision.readings}
    relied_on.update(name for limit in applied for name in limit.readings)
    assessment = Assessment(
        rulebook=rulebook_summary(rulebook),
        decisions=tuple(decisions.values()),
        limits=limits,
        findings=findings,
        questions=tuple(_questions(review)),
        proviso=proviso(review),
        methods={
            name: method_summary(rulebook, method)
            for name, method in rulebook.methods.items()
            if docket.by_method.get(name)
        },
        readings=tuple(
            Reading(id=name, title=reading.title, cite=reading.cite, text=reading.text)
            for name, reading in rulebook.readings.items()
            if name in relied_on
        ),
        annexes=tuple(annexes(review, duties)),
        version=VERSION,
        submission=submission,
    )
    return assessment, review


def _questions(review: Review) -> Iterator[Question]:
    waiting: dict[Gap, list[Case]] = defaultdict(list)
    for case in review.docket.cases:
        for gap in review.rulings.of[case].gaps:
            waiting[gap].append(case)
    for gap, cases in waiting.items():
        tests = single_tests(review.decisions[cases[0]].conditions)
        table, _, column = gap.fact.partition(".")
        spec = declared(gap.fact)
        question = getattr(spec, "question", "")
        if column:
            question = f"In the table “{declared(table).label}”, what is “{spec.label}” in each row?"
        if gap.was:
            behind = getattr(spec, "history", False)
            question += " It has last period's rows only." if behind else f" Still to confirm (was {gap.was})."
        yield Question(
            fact=gap.fact,
            question=question,
            help=spec.help,
            segment=gap.segment,
            method=gap.entry,
            cite=next((test.cite for test in tests if gap.fact in test.missing), cases[0].method.cite),
            decides=len(cases),
            place=", ".join(filter(None, (gap.segment or UNDERTAKING, gap.entry))),
        )
