"""A submission from the figures that De Nederlandsche Bank publishes for each insurer. It attests nothing."""

from __future__ import annotations

import datetime
import difflib
import unicodedata
from pathlib import Path

from proportia.engine.inputs.importers.dnb_sheets import PUBLISHER, Sheets
from proportia.engine.inputs.importers.figures import Figures
from proportia.engine.inputs.importers.merge import Merge, other_date
from proportia.engine.inputs.importers.transfer import fill
from proportia.engine.inputs.readers.validation import validate
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import day, listed
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.library import Library

CURRENCY = "EUR"


class DnbWorkbook:
    """The workbook, read once. Any insurer and year can then be taken from it."""

    def __init__(self, path: Path, library: Library) -> None:
        self._library, self._sheets = library, Sheets(path, library.returns.dnb)
        self._dates: dict[str, list[datetime.date]] = {}
        for insurer, date in self._sheets.reports:
            self._dates.setdefault(insurer, []).append(date)

    @property
    def insurer_years(self) -> list[tuple[str, int]]:
        """Every insurer, with each year in which one of its financial years ends."""
        return [(insurer, date.year) for insurer, date in self._sheets.reports]

    def take(self, insurer: str, year: int, into: Submission | str) -> Merge:
        """`into` is the submission to fill, or the rulebook of a new one. The years before fill the history."""
        name = self._insurer(insurer)
        date = self._date(name, year)
        if isinstance(into, str):
            firm = {"name": name, "valuation_date": date.isoformat(), "currency": CURRENCY}
            into = validate({"format": 1, "rulebook": into, "undertaking": firm, "segments": []}, self._library)
        merge = Merge(into, self._library)
        self._check(merge, name, date)
        dates = [it for it in reversed(self._dates[name]) if it <= date]
        current, *earlier = (Figures(self._sheets.read((name, it)), it, CURRENCY, annual=True) for it in dates)
        fill(merge, current, earlier)
        if not merge.submission.segments:
            merge.notes.append("Every best estimate is blank or zero, so the submission has no segments.")
        if "total_scr" not in merge.submission.undertaking.facts:
            merge.notes.append("The workbook gives no SCR, so total_scr is left unknown.")
        return merge

    def _check(self, merge: Merge, name: str, date: datetime.date) -> None:
        """That the submission is one that these figures may go into."""
        firm = merge.submission.undertaking
        cause = other_date(date, merge.submission)
        if firm.currency != CURRENCY:
            cause = f"The figures are in {CURRENCY}, and the submission is in {firm.currency}."
        if (other := _bare(firm.name)) != _bare(name):
            published = any(it.source and it.source.publisher == PUBLISHER for it in firm.facts.values())
            if published and other in map(_bare, self._dates):
                cause = f"The submission holds the figures of {firm.name}, not of {name}."
            merge.notes.append(f"The figures are those of {name}, and the submission is that of {firm.name}.")
        if cause:
            raise refusal(self._sheets.file, cause, "Give -o another name, or add --force to replace the submission.")

    def _insurer(self, asked: str) -> str:
        """The name as published. Case, accents and punctuation may differ; nothing else is guessed."""
        if asked in self._dates:
            return asked
        key = _bare(asked)
        keys = {name: _bare(name) for name in self._dates}
        same = [name for name in keys if keys[name] == key]
        if len(same) == 1:
            return same[0]
        close = same or [name for name in keys if key and key in keys[name]]
        if not close:
            alike = difflib.get_close_matches(key, keys.values(), n=3, cutoff=0.6)
            close = [name for match in dict.fromkeys(alike) for name in keys if keys[name] == match]
        if not close:  # One misspelt word of a long name.
            close = [n for n in keys if difflib.get_close_matches(key, map(_bare, n.split()), cutoff=0.8)]
        names = listed([f"'{name}'" for name in close], "or")
        fix = f"Did you mean {names}?" if close else "Take the name from column A of a data sheet."
        raise refusal(self._sheets.file, f"No insurer is named '{asked}'.", fix, "--insurer")

    def _date(self, insurer: str, year: int) -> datetime.date:
        dates = [date for date in self._dates[insurer] if date.year == year]
        if len(dates) == 1:
            return dates[0]
        if dates:
            cause = f"{insurer} reports more than once in {year}: on {listed([day(d) for d in dates])}."
            fix = "Delete the rows of the date that you don't want, in a copy."
        else:
            years = list(dict.fromkeys(str(date.year) for date in self._dates[insurer]))
            cause = f"{insurer} has no financial year that ends in {year}."
            fix = f"Choose {listed(years, 'or', most=len(years))}."
        raise refusal(self._sheets.file, cause, fix, "--year")


def _bare(name: str) -> str:
    """`Univé Zorg, N.V.` as `univezorgnv`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))
