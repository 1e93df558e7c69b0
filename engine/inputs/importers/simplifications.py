"""The simplifications that a return declares. They start as methods in use, with nothing attested."""

from __future__ import annotations

import re
from typing import Any

from proportia.engine.inputs.importers.figures import MONEY, Cells, Figures, Found, is_spelt, stored
from proportia.engine.inputs.importers.lines import owners
from proportia.engine.inputs.importers.merge import FIRM, Merge, Owner
from proportia.engine.inputs.readers.values import quoted
from proportia.engine.model.figures import listed
from proportia.engine.model.spellings import folded
from proportia.engine.model.submission import MethodEntry
from proportia.engine.rulebook.schema.returns import Declaration, DeclaredMethod

_DECLARED = "declared_simplifications"
_USED, _NOT_USED = "1", "9"  # The numbers in a closed list. One that has no other options also says no with 2.
# `1, 2`, or each number with its label. An article's number is none of them.
_OPTION = re.compile(r"(?:^|[,;/&+|\n]|\band\b|(?<=\d) )\s*(\d)(?![\da-z])")


class Declarations:
    def __init__(self, merge: Merge, figures: Figures) -> None:
        self._merge, self._figures, self._layout = merge, figures, merge.library.returns.simplifications
        self._rulebook = merge.library.rulebook_of(merge.submission)
        before = merge.holder(FIRM).facts.get(_DECLARED)
        self._before: list[dict[str, Any]] = before.value if before and isinstance(before.value, list) else []

    def fill(self) -> None:
        flags = [it for it in self._layout.flags if self._figures.covers([{it.cell: 1}])]
        rows, cells, started = list[dict[str, Any]](), Cells(), list[str]()
        for flag, cell in ((it, cell) for it in flags if (cell := self._figures.cell(it.cell))):
            cells[flag.cell], used = cell, self._is_used(flag, cell.given)
            if used is None:
                note = f"{flag.cell} says {quoted(cell.given)}, which is none of its options. Check it."
                self._figures.notes += [note] * (note not in self._figures.notes)
            for name, method in (flag.methods or {"": DeclaredMethod()}).items():
                row: dict[str, Any] = {"simplification": flag.title, "cell": str(flag.cell), "used": used}
                row["method"] = name or None
                if charge := self._charge(flag, method) if used else None:
                    row |= {"charge": stored(charge.amount, MONEY), "charge_cell": self._figures.where(charge.cells)}
                rows.append({column: it for column, it in row.items() if it is not None})
                if used and flag.starts and self._start(flag, name, method, charge):
                    started.append(name)
        if cells:
            # Rows of the templates that this import doesn't have stay. Their charges are already in the file's unit.
            spec, covered = self._merge.library.facts[_DECLARED], {str(it.cell) for it in flags}
            kept = [self._merge.unscaled(row, spec) for row in self._before if row.get("cell") not in covered]
            self._merge.fact(_DECLARED, kept + rows, self._figures.source(cells, summed=False), inline=True)
        elif flags:
            self._merge.withdraw(_DECLARED)
        if used_titles := list(dict.fromkeys(row["simplification"] for row in rows if row.get("used"))):
            self._merge.summary.append(f"The return declares these simplifications: {'; '.join(used_titles)}.")
        if started:
            names = listed(list(dict.fromkeys(started)), most=len(started))
            self._merge.summary.append(f"These methods start as in use, with nothing attested: {names}.")

    def _is_used(self, flag: Declaration, given: Any) -> bool | None:
        text = str(given).strip().removesuffix(".0")
        if is_spelt(text, self._layout.not_used) or "not used" in folded(text):
            return False
        # A spreadsheet in a language with a decimal comma makes 1.2 of `1,2`.
        numbers = set(_OPTION.findall(re.sub(r"^(\d)\.(\d)$", r"\1,\2", text)))
        if flag.options:
            known = {it for other in self._layout.flags if other.cell == flag.cell for it in other.options}
            return bool(numbers & set(flag.options)) if numbers and numbers <= known | {_NOT_USED} else None
        if numbers == {_USED} or is_spelt(text, self._layout.used):
            return True
        return False if numbers in ({"2"}, {_NOT_USED}) else None

    def _charge(self, flag: Declaration, method: DeclaredMethod) -> Found | None:
        with self._figures.optional(f"The charge for “{flag.title}”"):
            return self._figures.figure(method.charge, MONEY) if method.charge else None
        return None

    def _start(self, flag: Declaration, name: str, method: DeclaredMethod, charge: Found | None) -> bool:
        merge = self._merge
        if self._rulebook.preamble.family != self._layout.family or name not in self._rulebook.methods:
            return False
        holder = self._holder(flag, name)
        if holder is None:
            merge.notes.append(f"The return declares “{flag.title}”, and has no segment on which to start {name}.")
            return False
        entries, owner = merge.holder(holder).methods or (), Owner(holder.segment, name)
        same = [it for it in entries if it.method == name]
        if len(same) > 1:
            return False
        if not same:
            merge.change(holder, methods=(*entries, MethodEntry(method=name, in_use=True)))
        # An amount that the user has typed stays.
        imported = [None, *(row.get("charge") for row in self._before if row.get("method") == name)]
        if method.charge and merge.holder(owner).amount in imported:
            merge.change(owner, amount=charge and merge.scaled(stored(charge.amount, MONEY), MONEY))
        for fact, figure in method.inputs.items():
            spec = merge.library.facts[fact]
            with self._figures.optional(f"{name}, {spec.label}"):
                if found := self._figures.figure(figure, spec):
                    merge.fact(fact, stored(found.amount, spec), self._figures.source(found.cells), owner)
            if self._figures.covers(figure.cells):
                merge.withdraw(fact, owner)
        return not same

    def _holder(self, flag: Declaration, name: str) -> Owner | None:
        """The segment that already lists the method, or else the largest."""
        if flag.lines is None:
            return FIRM
        merge = self._merge
        by_line = {line: it for side in merge.library.returns.sides for line, it in owners(merge, side).items()}
        fitting = [by_line[line] for line in self._layout.lines[flag.lines] if line in by_line]
        listing = [it for it in merge.submission.segments if any(entry.method == name for entry in it.methods or ())]
        if listing:
            return Owner(listing[0].id) if len(listing) == 1 else None
        largest = max(fitting, key=lambda it: abs(merge.holder(it).gross_best_estimate or 0), default=None)
        if largest and len(fitting) > 1:
            merge.notes.append(
                f"The return gives “{flag.title}” for several lines together. {name} stands on {largest.segment}, the "
                "largest, with the figures of them all."
            )
        return largest
