"""The overview of a run over many submissions."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from proportia.engine.model.assessment import UNDERTAKING, Assessment
from proportia.reports.common import readiness
from proportia.reports.common.wording import SEVERITIES, VERDICTS

TITLE = "Proportia: overview of submissions"
_Row = tuple[Any, ...]


@dataclass(frozen=True)
class Digest:
    """What the overview shows of one file: far less than its assessment, since a run holds them all."""

    file: str
    state: str
    code: int  # The exit code that the file alone would give.
    firm: _Row = (None,) * (len(VERDICTS) + 5)
    decisions: Sequence[_Row] = ()
    findings: Sequence[_Row] = ()


def digest(file: str, assessment: Assessment) -> Digest:
    firm, counts = assessment.submission.undertaking, Counter(it.verdict for it in assessment.decisions)
    ready = assessment.readiness
    rules = assessment.rulebook.id + " with house rules" * bool(assessment.house_rules)
    about = firm.name, firm.valuation_date.isoformat(), rules, firm.currency
    return Digest(
        file,
        readiness.state(ready) if ready else "Not ready",
        int(assessment.in_breach),
        (*about, *(counts[verdict] for verdict in VERDICTS), ready and readiness.why(ready)),
        [
            (it.segment or UNDERTAKING, it.title, it.in_use, VERDICTS[it.verdict], it.figure, it.reason)
            for it in assessment.decisions
        ],
        [(SEVERITIES[it.severity], it.place, it.message, it.fix, it.blocks, it.at_stake) for it in assessment.findings],
    )


def failure(file: str, problems: Sequence[tuple[str, str, str]]) -> Digest:
    """Each problem is a place, a cause and a fix."""
    return Digest(file, "Bad input", 2, findings=[("Bad input", *problem, True, None) for problem in problems])


def overview_workbook(digests: Sequence[Digest], date: datetime.datetime) -> bytes:
    from proportia.reports.excel.sheets import Book

    book, file = Book(TITLE, date), ("File", "text", 30)
    heads = [
        file,
        ("State", "text", 13),
        ("Undertaking", "text", 34),
        ("Valuation date", "text", 12),
        ("Rulebook", "text", 13),
    ]
    heads += [("Currency", "text", 11), *((word, "count", 16) for word in VERDICTS.values()), ("Why", "text", 60)]
    book.table("Firms", "Submissions", "One row to a file.", heads, [(it.file, it.state, *it.firm) for it in digests])
    heads = [file, ("Segment", "text", 22), ("Method", "text", 40), ("In use", "text", 9), ("Verdict", "text", 14)]
    heads += [("Figure", "money", 18), ("Why", "text", 80)]
    rows = [(it.file, *row) for it in digests for row in it.decisions]
    book.table("Decisions", "Decisions", "Each figure is in its own submission's currency.", heads, rows)
    heads = [file, ("Severity", "text", 11), ("Place", "text", 34), ("Finding", "text", 70), ("What to do", "text", 50)]
    heads += [(readiness.BLOCKS, "text", 15), ("Money concerned", "money", 20)]
    rows = [(it.file, *row) for it in digests for row in it.findings]
    book.table("Findings", "Findings and bad input", "The gravest first within each file.", heads, rows)
    return book.content()
