"""Findings on the attestations that the permissions rest on."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterator

from proportia.engine.evaluate.cases import Case
from proportia.engine.explain.review import Review, finding
from proportia.engine.model.addresses import Address, facts_in
from proportia.engine.model.assessment import UNDERTAKING, ConditionOutcome, Figure, Finding, relied_on
from proportia.engine.model.figures import day, in_sentence, listed
from proportia.engine.model.finding_codes import FindingCode

_Place = tuple[str, str | None, str | None]  # Its name, the segment and the entry.


def on_evidence(review: Review) -> Iterator[Finding]:
    today = review.firm.submission.undertaking.valuation_date
    bare: dict[_Place, dict[str, tuple[Figure, str]]] = defaultdict(dict)
    old: dict[_Place, dict[str, tuple[Figure, str]]] = defaultdict(dict)
    ahead: dict[_Place, dict[str, tuple[Figure, str]]] = defaultdict(dict)
    for case, decision in review.decisions.items():
        for test, figure in _attestations(decision.conditions) if decision.allowed else ():
            place = _place(case, figure)
            if not figure.evidence:
                bare[place][figure.name] = figure, test.cite
            if figure.date and _over_a_year(figure.date, today):
                old[place][figure.name] = figure, test.cite
            if figure.date and _over_a_year(today, figure.date):
                ahead[place][figure.name] = figure, test.cite
            yield from _doubts(review, case, test, figure)
    for place, figures in bare.items():
        fix = "Add what shows it, who attests it, and when."
        yield _about("no_evidence", place, figures, "Attested without evidence", fix)
    for place, figures in old.items():
        since = min(figure.date for figure, _ in figures.values() if figure.date)
        opening = f"Attested over a year before the valuation date, as long ago as {day(since)}"
        yield _about("stale_attestation", place, figures, opening, "Check that it still holds, and date it afresh.")
    for place, figures in ahead.items():
        opening = "Dated over a year after the valuation date"
        yield _about("late_attestation", place, figures, opening, "Check the date, and that it speaks of this period.")
    yield from _unconfirmed(review)


def _attestations(conditions: tuple[ConditionOutcome, ...]) -> Iterator[tuple[ConditionOutcome, Figure]]:
    for test in relied_on(conditions):
        yield from ((test, it) for it in test.figures if isinstance(it.value, bool) and it.level)


def _over_a_year(date: datetime.date, today: datetime.date) -> bool:
    return (date.year + 1, date.month, date.day) < (today.year, today.month, today.day)


def _place(case: Case, figure: Figure) -> _Place:
    if figure.level == "method":
        return case.name, case.segment, case.entry.name
    segment = (figure.segment or case.segment) if figure.level == "segment" else None
    return segment or UNDERTAKING, segment, None


def _about(code: FindingCode, place: _Place, figures: dict[str, tuple[Figure, str]], opening: str, fix: str) -> Finding:
    message = f"{opening}: {listed([f'“{in_sentence(figure.label)}”' for figure, _ in figures.values()], most=4)}."
    cites = listed(list(dict.fromkeys(cite for _, cite in figures.values())), most=4)
    return finding("warning", code, place[0], message, fix, cites, Address(*place[1:], ""), list(figures))


def _doubts(review: Review, case: Case, test: ConditionOutcome, figure: Figure) -> Iterator[Finding]:
    for doubt in review.rulebook.doubts.values():
        if doubt.attested.get(figure.name) is figure.value and review.tester.holds(case, doubt.when):
            name, *where = _place(case, figure)
            answer = "yes" if figure.value else "no"
            message = f"The answer to “{in_sentence(figure.label)}” is {answer}, but {doubt.because}."
            fix = "Correct the answer or the figures."
            address = Address(where[0], where[1], "")
            yield finding("error", "attestation_contradicted", name, message, fix, test.cite, address, [figure.name])


def _unconfirmed(review: Review) -> Iterator[Finding]:
    if waiting := [address for address, fact in facts_in(review.firm.submission) if fact.to_confirm]:
        message = f"Answers that were carried over or imported, and still count as unknown: {len(waiting)}."
        fix = "Confirm those that still hold, and change the rest."
        yield finding("warning", "to_confirm", "Attestations", message, fix, at=waiting[0], facts=[waiting[0].name])
