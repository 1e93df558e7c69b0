"""The sheets of results.xlsx that hold simplified against full: for each method, and for the firm."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from proportia.engine.model.assessment import Assessment, Decision
from proportia.reports.common import capital as ratios
from proportia.reports.common import errors
from proportia.reports.common.wording import VERDICTS
from proportia.reports.excel.sheets import Book, Heading

_HEADS: list[Heading] = [
    ("Method", "text", 40),
    ("Verdict", "text", 13),
    ("Held against", "text", 40),
    ("Basis", "text", 14),
    ("Simplified", "money", 17),
    ("Other figure", "money", 17),
    ("Difference", "money", 17),
    ("Effect on the SCR", "money", 20),
    ("Error that counts", "money", 20),
    ("Note", "text", 70),
]


def add_errors(book: Book, assessment: Assessment, about: str) -> None:
    currency = assessment.submission.undertaking.currency
    if rows := [row for decision in assessment.decisions for row in _rows(decision, currency)]:
        book.table("Errors", "Simplified against full", f"{about} {errors.SIGNS}", _HEADS, rows)


def _rows(decision: Decision, currency: str) -> Iterator[tuple[Any, ...]]:
    """A row for each comparison or each end of a bound, and then one for the error that counts."""
    named, error = (decision.name, VERDICTS[decision.verdict]), decision.error
    for row in errors.side_by_side(decision):
        count = max(len(row.figures), len(row.differences), 1)
        title = row.title + f" ({row.cite})" * bool(row.cite)
        note = " ".join(("Only a benchmark.", *row.reservations)) if row.reservations else None
        for end in range(count):
            which = (": lower end", ": upper end")[end] if count == 2 else ""
            amounts = (_at(some, end) for some in (row.figures, row.differences, row.in_scr))
            yield (
                *named,
                title + which,
                row.kind or None,
                row.simplified,
                *amounts,
                None,
                "Either way." if row.either_way else note,
            )
    if error and error.bears_on:
        words = errors.in_words(decision, currency)
        yield *named, errors.counting(error), errors.basis_of(error), None, None, None, None, error.size, words


def _at(amounts: Sequence[float], place: int) -> float | None:
    return amounts[place] if place < len(amounts) else None


def add_capital(book: Book, assessment: Assessment, about: str) -> None:
    capital, currency = assessment.capital, assessment.submission.undertaking.currency
    if capital is None:
        return
    page, row = book.page("Capital", "The SCR as filed, and in full", about, [80, 19, 19]), 2

    def line(label: str, *values: Any, look: str = "plain", unit: str = "money") -> None:
        nonlocal row
        row += 1 + (look == "section" and row > 2)
        for column, value in enumerate((label, *values)):
            book.put(page, row, column, value, look, unit if column else "text")

    def note(text: str) -> None:
        line(text, look="row")
        page.set_row(row, min(3 + 15 * (len(text) // 80 + 1), 400))

    line(f"As filed ({capital.cite})", currency, None, look="section")
    for label, figure, is_total in ratios.tree(capital):
        line(label, figure, look="total" if is_total else "plain")
    note(ratios.reconciliation(capital, currency))
    note(ratios.headline(capital, currency))
    if not ratios.has_full(capital):
        return
    line("With the methods in use taken in full", ratios.start_of(capital), "In full", look="section")
    for pair in ratios.pairs(capital):
        line(pair.label, pair.filed, pair.full, unit=pair.unit)
    if capital.stated and capital.ratio is not None:
        line("Solvency ratio, with only what was measured", capital.ratio, capital.ratio_measured, unit="rate")
    line("Simplified less full", currency, None, look="section")
    line("SCR: joint effect of the errors", capital.joint_effect)
    line("SCR: effect of the understating errors alone", capital.understating_effect)
    line("Provisions, net of recoverables", capital.provisions_error)
    note(f"{ratios.effects(capital, currency)} {ratios.NOT_MODELLED}")
    if capital.steps:
        line("Taking one more method in full", "Solvency ratio", "Basis", look="section")
    for step in capital.steps:
        line(step.name, step.ratio, errors.BASES["stated" if step.name in capital.stated else "measured"], unit="rate")
    if capital.not_in_full:
        line("In use without a full figure, and left as filed", None, None, look="section")
    for name in capital.not_in_full:
        line(name)
