"""Settles the unit and the decimal mark of each template in a spreadsheet."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from decimal import Decimal
from pathlib import PurePath

from proportia.engine.inputs.importers.returns import Cell, Page, Return
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import exact, listed, money
from proportia.engine.model.spellings import Conventions, Unreadable
from proportia.engine.model.submission import SCALES
from proportia.engine.rulebook.schema.returns import Floor

_ASK = "Say which unit it is in: --amounts-in units, thousands or millions."
# The floor is set in euros. No currency of the EEA or its neighbours has been worth as much as two of them.
_LEAST_RATE = Decimal("0.5")


class Units:
    """Gives each page its scale. `doubts` are what the user must confirm."""

    def __init__(self, found: Return, amounts_in: str | None, decimal_mark: str | None) -> None:
        self.doubts: list[str] = []
        self._found, self._given = found, amounts_in
        self._guessed: set[Page] = set()
        said: dict[tuple[str, bool], list[tuple[Page, str]]] = {}
        for page in found.pages:
            page.conventions = replace(page.conventions, decimal=decimal_mark or page.conventions.decimal)
            if page.has_amounts:
                unit, why, sure = self._unit(page)
                page.scale = SCALES[unit]
                said.setdefault((unit, sure), []).append((page, why))
        for (unit, sure), pages in said.items():
            templates = listed(list(dict.fromkeys(page.template for page, _ in pages)))
            why = next((why for _, why in pages if why), "")
            if not sure:
                self._guessed.update(page for page, _ in pages)
                self.doubts.append(f"No unit is named for {templates}, whose amounts were read as {unit}{why}.")
            elif why:
                found.notes.append(f"The amounts of {templates} were read as {unit}{why}.")

    def _unit(self, page: Page) -> tuple[str, str, bool]:
        """The unit, the reason for it, and whether it is sure."""
        if self._given:
            others = {unit: place for unit, place in page.units.items() if unit != self._given}
            return self._given, f", although {_speaks(page, others)}" if others else "", True
        in_file = [it for it in self._found.pages if it.file == page.file]
        circles = ([page], [it for it in in_file if it.template == page.template], in_file, self._found.pages)
        for distance, circle in enumerate(circles):
            named = {unit: it for it in reversed(circle) for unit in it.units}
            if len(named) > 1:
                says = listed([_speaks(it, {unit: it.units[unit]}) for unit, it in named.items()])
                raise refusal(page.file, f"The unit of {page.template} is not clear: {says}.", _ASK)
            for unit, it in named.items():
                return unit, f" ({_speaks(it, it.units)})", distance < 2
        return "units", "", False

    def hold_against(self, floor: Floor, currency: str) -> None:
        """An MCR below the lowest floor proves that its unit or its decimal mark was misread."""
        least = floor.amount * (1 if currency == "EUR" else _LEAST_RATE)
        cells = [(code, it) for code in floor.cells for it in self._found.cells.get(code, ())]
        for code, cell in ((code, it) for code, it in cells if it.page in self._found.pages):
            page, amounts = cell.page, _readings(cell)
            if len(amounts) == 2 and min(amounts.values()) * page.scale < least <= max(amounts.values()) * page.scale:
                self._settle_mark(page.file, max(amounts, key=lambda mark: amounts[mark]), cell)
            elif amounts and 0 < (amount := max(amounts.values()) * page.scale) < least:
                cause = f"the MCR ({code}) would be {money(amount, currency)}, which is below the law's lowest floor."
                if page in self._guessed:
                    cause = f"The template names no unit, and as it stands {cause}"
                    raise refusal(page.file, cause, _ASK, cell.place)
                (self._found.notes if self._given else self.doubts).append(f"In the unit that is named, {cause}")
                return

    def _settle_mark(self, file: str, mark: str, cell: Cell) -> None:
        for page in self._found.pages:
            if page.file == file:
                page.conventions = replace(page.conventions, decimal=mark)
        self._found.notes.append(
            f"'{cell.given}' in {cell.place} was read as a whole number, and so were its like: with decimals the MCR "
            "would be below the law's lowest floor."
        )


def _speaks(page: Page, units: dict[str, str]) -> str:
    return f"{PurePath(page.file).name} says {listed([f'{unit} in {place}' for unit, place in units.items()])}"


def _readings(cell: Cell) -> dict[str, Decimal]:
    """The cell's figure by each decimal mark that gives another, while its file leaves that open."""
    if isinstance(cell.given, int | float):
        return {"": exact(cell.given)}
    found: dict[Decimal, str] = {}
    for mark in cell.page.conventions.decimal or ".,":
        with contextlib.suppress(Unreadable):
            if number := Conventions(decimal=mark).number(str(cell.given)):
                found[number.value] = mark
    return {mark: value for value, mark in found.items()}
