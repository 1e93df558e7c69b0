"""The missing facts that stand between the methods and their verdicts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.explain.findings.consistency import open_scope
from proportia.engine.explain.review import Review
from proportia.engine.model.assessment import UNDERTAKING, Question, single_tests


def questions(review: Review) -> Iterator[Question]:
    waiting: dict[Gap, list[Case]] = defaultdict(list)
    for case in review.caseload.cases:
        for gap in review.verdicts.of[case].gaps:
            waiting[gap].append(case)
    scope = open_scope(review)
    for gap, cases in (waiting | {gap: cases for gap, (_, cases) in scope.items() if gap not in waiting}).items():
        tests = single_tests(review.decisions[cases[0]].conditions)
        table, _, column = gap.fact.partition(".")
        spec = review.rulebook.facts.declared(gap.fact)
        question = getattr(spec, "question", "")
        if column:
            question = (
                f"In the table “{review.rulebook.facts.declared(table).label}”, what is “{spec.label}” in each row?"
            )
        if gap.why:
            question = f"{gap.why} Correct it, or record the reason why it stands."
        elif gap.was:
            behind = getattr(spec, "history", False)
            question += " It has last period's rows only." if behind else f" Still to confirm (was {gap.was})."
        yield Question(
            fact=gap.fact,
            question=question,
            help=spec.help,
            segment=gap.segment,
            method=gap.entry,
            cite=next(
                (test.cite for test in tests if gap.fact in test.missing),
                scope[gap][0].cite if gap in scope else cases[0].method.cite,
            ),
            decides=len(waiting.get(gap, ())),
            place=", ".join(filter(None, (gap.segment or UNDERTAKING, gap.entry))),
        )
