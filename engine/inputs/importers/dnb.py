"""A submission from the figures that De Nederlandsche Bank publishes for each insurer. It attests nothing."""

from __future__ import annotations

import datetime
import difflib
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from proportia.engine.inputs.importers.dnb_layout import PUBLISHER, SCR, SCR_WORKINGS, SIDES, DnbSide
from proportia.engine.inputs.importers.dnb_sheets import Amount, Report, Sheets
from proportia.engine.inputs.readers.validation import validate
from proportia.engine.model.errors import Origin, refusal
from proportia.engine.model.figures import day, from_cents, listed, money
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.library import Library

CURRENCY = "EUR"
# Insurers round their figures, so sheets that agree can be this many cents apart.
ROUNDING = 500


@dataclass(frozen=True)
class Imported:
    submission: Submission
    notes: tuple[str, ...]  # What to know about the figures before relying on them.


class DnbWorkbook:
    """The workbook, read once. Any insurer and year can then be taken from it."""

    def __init__(self, path: Path) -> None:
        self._name = path.name
        self._sheets = Sheets(path)
        self._dates: dict[str, list[datetime.date]] = {}
        for insurer, date in self._sheets.reports:
            self._dates.setdefault(insurer, []).append(date)

    @property
    def insurer_years(self) -> list[tuple[str, int]]:
        """Every insurer, with each year in which one of its financial years ends."""
        return [(insurer, date.year) for insurer, date in self._sheets.reports]

    def take(self, insurer: str, year: int, rulebook: str, library: Library) -> Imported:
        name = self._insurer(insurer)
        date = self._date(name, year)
        report = name, date
        notes: list[str] = []
        segments = [
            {
                "id": amount.item.id,
                "business": side.business,
                "line": amount.item.title,
                "gross_best_estimate": from_cents(amount.cents),
                "source": self._source(amount, date),
            }
            for side in SIDES
            for amount in self._best_estimates(side, report, notes)
        ]
        if not segments:
            notes.append("Every best estimate is blank or zero, so the submission has no segments.")
        undertaking = {
            "name": name,
            "valuation_date": date.isoformat(),
            "currency": CURRENCY,
            "facts": self._facts(report, notes),
        }
        raw = {"format": 1, "rulebook": rulebook, "undertaking": undertaking, "segments": segments}
        return Imported(validate(raw, library, Origin(self._sheets.file)), tuple(notes))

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
        fix = f"Did you mean {names}?" if close else f"Take the name from column A of the sheet {SCR.sheet}."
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

    def _best_estimates(self, side: DnbSide, report: Report, notes: list[str]) -> list[Amount]:
        """The lines of business, or else the finest totals: a side is never left out for lack of a split."""
        lines, totals, balances = (
            self._sheets.amounts(part, report) for part in (side.lines, side.totals, side.balance_sheet)
        )
        taken = lines or max(balances, totals, key=len)
        if taken and not lines:
            notes.append(
                f"The {side.title} best estimate is not split by line, so it is imported as"
                f" {listed([amount.item.id for amount in taken])}. A total can hide lines of opposite sign,"
                " which count against a limit by their size: split it before you attest anything."
            )
        for other in (totals, balances):
            if other and abs(_sum(other) - _sum(taken)) > ROUNDING:
                notes.append(
                    f"The {side.title} segments add up to {_euros(_sum(taken))}, but the total in"
                    f" {listed([amount.cell for amount in other])} is {_euros(_sum(other))}."
                )
        return taken

    def _facts(self, report: Report, notes: list[str]) -> dict[str, Any]:
        found = self._sheets.amounts(SCR, report)
        if not found:
            notes.append(f"The sheet {SCR.sheet} gives no SCR, so total_scr is left unknown.")
            return {}
        (scr,) = found
        fact = {"value": from_cents(scr.cents), "source": self._source(scr, report[1])}
        differing = [
            f"{other.cell} gives {_euros(other.cents)}"
            for part in SCR_WORKINGS
            for other in self._sheets.amounts_of_every_row(part, report)
            if abs(other.cents - scr.cents) > ROUNDING
        ]
        if differing:
            # Kept with the figure as well, so that it reaches whoever reads the submission.
            fact["evidence"] = (
                f"The sheets disagree on the SCR: total_scr is {_euros(scr.cents)} from {scr.cell},"
                f" but {listed(differing)}."
            )
            notes.append(f"{fact['evidence']} Check which is right.")
        return {"total_scr": fact}

    def _source(self, amount: Amount, date: datetime.date) -> dict[str, str]:
        return {"file": self._name, "cell": amount.cell, "date": date.isoformat(), "publisher": PUBLISHER}


def _bare(name: str) -> str:
    """`Univé Zorg, N.V.` as `univezorgnv`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))


def _sum(amounts: list[Amount]) -> int:
    return sum(amount.cents for amount in amounts)


def _euros(cents: int) -> str:
    return money(from_cents(cents), CURRENCY)
