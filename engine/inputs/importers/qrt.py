"""Segments, the SCR and own funds, from the reporting templates."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from proportia.engine.inputs.importers.merge import Merge, other_date
from proportia.engine.inputs.importers.qrt_files import Cell, Returns
from proportia.engine.inputs.importers.qrt_layout import FACTS, SIDES, Code, Side
from proportia.engine.inputs.readers.validation import revalidate, validate
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import listed, money
from proportia.engine.model.submission import SCALES, Segment, Source, Submission
from proportia.engine.rulebook.library import Library

_ROUNDING = 20  # Lines that were each rounded to a unit may miss their total by this many.


@dataclass(frozen=True)
class Given:
    """What the user says of the templates. The files' own date and currency come first."""

    name: str | None = None
    date: str | None = None
    currency: str | None = None
    amounts_in: str | None = None
    rulebook: str | None = None  # For a new submission.


def import_qrt(paths: Sequence[Path], given: Given, library: Library, into: Submission | None = None) -> Merge:
    if given.amounts_in not in (None, *SCALES):
        raise refusal("", f"'{given.amounts_in}' is no unit.", f"Choose one of: {', '.join(SCALES)}.", "--amounts-in")
    returns = Returns(library.facts, amounts_in=given.amounts_in)
    for path in paths:
        returns.read(path)
    about = {key: next(iter(values), None) for key, values in returns.checked().about.items()}
    merge = Merge(into, library) if into else _started(about, given, paths[0], library)
    merge.notes += returns.notes
    firm = merge.submission.undertaking
    if about["date"] and (cause := other_date(datetime.date.fromisoformat(about["date"]), merge.submission)):
        raise refusal(paths[0], cause, "Import the templates of the valuation date.")
    if (currency := about["currency"] or given.currency or firm.currency).upper() != firm.currency:
        cause = f"The templates are in {currency}, and the submission is in {firm.currency}."
        raise refusal(paths[0], cause, "Import templates in the submission's currency.")
    for side in SIDES:
        _segments(merge, returns, side)
    for name, codes in FACTS.items():
        for code in [code for code in codes if code in returns.cells][:1]:
            merge.fact(name, returns.cells[code].amount, _source({code: returns.cells[code]}, firm.valuation_date))
    sides = {side.business for side in SIDES if any(code.template == side.template for code in returns.cells)}
    ours = {path.name for path in paths}
    others = [
        it.id for it in merge.submission.segments if it.business in sides and not (it.source and it.source.file in ours)
    ]
    if others:
        merge.notes.append(
            f"These segments were kept as they were; check that none now counts twice: {listed(others)}."
        )
    merge.submission = revalidate(merge.submission, library)
    return merge


def _started(about: dict[str, str | None], given: Given, path: Path, library: Library) -> Merge:
    if not (given.date or about["date"]):
        raise refusal(path, "The file doesn't give the valuation date.", "Add --date, as in --date 2025-12-31.")
    firm = {
        "name": given.name or about["entity"] or path.stem,
        "valuation_date": given.date or about["date"],
        "currency": given.currency or about["currency"] or "EUR",
    }
    merge = Merge(
        validate({"format": 1, "rulebook": given.rulebook, "undertaking": firm, "segments": []}, library), library
    )
    if not given.name:
        merge.notes.append(f"The undertaking is called {firm['name']} for now. Correct that, or give --name.")
    if not (given.currency or about["currency"]):
        merge.notes.append("The file names no currency, so EUR was entered. If that is wrong, correct it.")
    return merge


def _segments(merge: Merge, returns: Returns, side: Side) -> None:
    def cells(columns: Sequence[str]) -> dict[Code, Cell]:
        codes = (Code(side.template, side.row, column) for column in columns)
        return {code: returns.cells[code] for code in codes if code in returns.cells and returns.cells[code].amount}

    firm, found = merge.submission.undertaking, dict[Code, Cell]()
    for line in side.lines:
        head, *parts = line.columns
        # A line's own column repeats the sum of its parts, where a filer fills in both.
        if used := cells(parts) or cells([head]):
            amount, source = float(sum(cell.amount for cell in used.values())), _source(used, firm.valuation_date)
            found |= used
            merge.segment(
                Segment(id=line.id, business=side.business, line=line.name, gross_best_estimate=amount, source=source)
            )
    lines, total = (sum(cell.amount for cell in it.values()) for it in (found, cells(list(side.totals))))
    if total and abs(lines - total) > _ROUNDING * max((cell.scale for cell in found.values()), default=1):
        merge.notes.append(
            f"In {side.template} the lines add up to {money(lines, firm.currency)}, and the total is "
            f"{money(total, firm.currency)}. The lines were taken."
        )


def _source(cells: dict[Code, Cell], date: datetime.date) -> Source:
    places = [f"{code} ({cell.place})" if cell.place else str(code) for code, cell in cells.items()]
    return Source(file=next(iter(cells.values())).file, cell=" + ".join(places), date=date)
