"""The table of bonds, from a return's list of assets. Where it may be incomplete, it is left to be confirmed."""

from __future__ import annotations

from collections import Counter
from decimal import Decimal
from typing import Any

from proportia.engine.inputs.importers.figures import MONEY, Figures, Found, is_spelt, stored
from proportia.engine.inputs.importers.merge import Merge
from proportia.engine.inputs.importers.returns import Cell
from proportia.engine.inputs.importers.xbrl import local
from proportia.engine.inputs.readers.values import is_blank, read_value
from proportia.engine.model.figures import money
from proportia.engine.model.spellings import Unreadable
from proportia.engine.rulebook.schema.returns import Category, Code

_BONDS = "bonds"
_ROUNDING = Decimal("0.005")  # The share by which a whole list may miss the balance sheet.

Asset = dict[str, Cell]  # By what the column holds.


class BondList:
    def __init__(self, merge: Merge, figures: Figures) -> None:
        self._merge, self._figures = merge, figures
        self._layout, self._spec = merge.library.returns.assets, merge.library.facts[_BONDS]
        self._doubts: Counter[str] = Counter()  # Each with the value that it concerns, in whole units.
        self._on_balance_sheet = Decimal(0)

    def fill(self) -> None:
        if not self._figures.found.assets:
            return
        with self._figures.optional(self._spec.label):
            held = self._holdings()
            if rows := [row for code, (value, asset) in held.items() if (row := self._bond(code, value, asset))]:
                first, columns = next(iter(held.values()))[1]["value"], self._layout.columns
                source = self._figures.source({Code(self._layout.template, "", columns["value"]): first})
                place = f"{self._layout.template} {', '.join(columns.values())}"
                self._merge.fact(_BONDS, rows, source.model_copy(update={"cell": place}), doubt=self._doubt())
        self._merge.withdraw(_BONDS)

    def _holdings(self) -> dict[str, tuple[Decimal, Asset]]:
        """By code: the value of the positions that are not unit-linked, and all that is said of the asset."""
        values, assets = dict[str, Decimal](), dict[str, Asset]()
        for row in self._figures.found.assets:
            cells: Asset = {
                key: row[it] for key, it in self._layout.columns.items() if it in row and not is_blank(row[it].given)
            }
            if "code" not in cells:
                continue
            code = str(cells["code"].given).strip()
            assets[code] = assets.get(code, {}) | cells
            if "value" in cells and not is_spelt(_given(cells, "unit_linked"), self._layout.unit_linked):
                value = self._figures.read(cells["value"], MONEY, f"{self._layout.template}, {code}")
                values[code] = values.get(code, Decimal(0)) + value
        return {code: (value, assets[code]) for code, value in values.items() if value}

    def _bond(self, code: str, value: Decimal, asset: Asset) -> dict[str, Any] | None:
        cic, categories = _given(asset, "cic").upper()[2:], self._layout.categories
        if len(cic) != 2:
            self._doubts["assets without a valid CIC are left out"] += int(abs(value))
            return None
        if cic[0] in self._layout.balance_sheet.categories:
            self._on_balance_sheet += value
        category = categories.get(cic) or categories.get(cic[0]) or Category()
        home = self._layout.home_currencies.get(_given(asset, "currency").upper(), ())
        if category.at_home and _given(asset, "country").upper() in home:
            category = Category(kind=category.at_home)
        if category.doubt:
            self._doubts[category.doubt] += int(abs(value))
        if not category.kind:
            return None
        steps = (step for step, spelt in self._layout.steps.items() if is_spelt(_given(asset, "step"), spelt))
        step, duration = next(steps, None), self._duration(code, asset)
        if step is None or duration is None or value < 0:
            self._doubts["holdings that are short, or lack a valid step or duration, need completing"] += int(
                abs(value)
            )
        title = str(asset["title"].given).strip() if "title" in asset else ""
        name = " ".join(f"{title} ({code})".split()) if title else code
        row = {"name": name, "value": stored(value, MONEY), "step": step, "duration": duration, "kind": category.kind}
        return {column: it for column, it in row.items() if it is not None} if value > 0 else None

    def _duration(self, code: str, asset: Asset) -> float | None:
        spec = self._spec.columns["duration"]
        years = self._figures.read(asset["duration"], spec, code) if "duration" in asset else None
        try:
            return None if years is None else float(read_value(years, spec))
        except Unreadable:
            return None

    def _doubt(self) -> str | None:
        currency = self._figures.currency
        doubts = [f"{doubt} ({money(value, currency)})" for doubt, value in self._doubts.items()]
        total = self._figures.first(self._layout.balance_sheet.cells)
        if total is None:
            doubts.append("no balance sheet was imported with it, to show that it is whole")
        elif abs(total.amount - self._on_balance_sheet) > _ROUNDING * abs(total.amount) and total.differs_from(
            Found(self._on_balance_sheet, {})
        ):
            doubts.append(
                f"its bonds come to {money(self._on_balance_sheet, currency)}, against {money(total.amount, currency)} "
                f"in {self._figures.where(total.cells)}"
            )
        return f"The list may be incomplete: {'; '.join(doubts)}." if doubts else None


def _given(asset: Asset, column: str) -> str:
    text = str(asset[column].given).strip() if column in asset else ""
    return local(text) if text.startswith("s2c_") else text
