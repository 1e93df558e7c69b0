"""A case as it would stand with one of its figures moved."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import replace

from proportia.engine.evaluate.calculations import calculate
from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case, Move
from proportia.engine.evaluate.tables import Rows
from proportia.engine.inputs.readers.links import LINKABLE
from proportia.engine.model.errors import InputError
from proportia.engine.model.spellings import Unreadable
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.dictionary import BUILT_IN
from proportia.engine.rulebook.schema import Part

MOVE = 0.1
FACTORS = (1 - MOVE, 1 + MOVE)
MOST_ROWS_MOVED = 100_000


class Moves:
    """Each figure that a case's calculator or conditions read, moved down and up. A list or a column moves whole."""

    def __init__(self, docket: Docket, case: Case) -> None:
        self.docket, self.case, self.view = docket, case, docket.view(case)
        self.signature = docket.books.rulebook.signatures.get(case.method.method)
        self.too_long = False
        # By `fact` or `table.column`: the calculator's name for it.
        self.inputs = dict(self._inputs())
        tests = [test for test in walk(case.method.conditions) if not test.parts]
        others = (getattr(test, test.operator) for test in tests)
        tested = [*(test.fact for test in tests), *(it.of for it in others if isinstance(it, Part))]
        tested += ["amount"] * any(test.output == "result" for test in tests)
        self.tested = [name for name in dict.fromkeys(tested) if name and self._movable(name)]
        self._moved: dict[Move, Case | None] = {}

    def label(self, name: str) -> str:
        return self.view.spec(name).label

    def moved(self, name: str, factor: float) -> Case | None:
        """None where the moved figure is out of its range, or the calculator rejects it."""
        move = Move(name, factor)
        if move not in self._moved:
            self._moved[move] = None
            shadow = replace(self.case, move=move, sources={key: list(it) for key, it in self.case.sources.items()})
            view = self.docket.view(shadow)
            with contextlib.suppress(InputError, Unreadable):
                view.find(name.partition(".")[0])
                if self.signature and name in self.inputs:
                    shadow.working, shadow.lacking = calculate(view, self.signature)
                self._moved[move] = shadow
        return self._moved[move]

    def _inputs(self) -> Iterator[tuple[str, str]]:
        done = self.signature and self.case.working and self.case.working.done
        for argument in self.signature.arguments if self.signature and done else ():
            for suffix in [f".{column}" for column in argument.columns] or [""]:
                if argument.fact and self._movable(argument.fact + suffix):
                    yield argument.fact + suffix, argument.name + suffix

    def _movable(self, name: str) -> bool:
        table, _, column = name.partition(".")
        if self.view.spec(name).kind not in LINKABLE or (column and table in BUILT_IN):
            return False
        found = self.view.find(table)
        if found and isinstance(found.value, Rows):
            self.too_long |= len(found.value) > MOST_ROWS_MOVED
            return len(found.value) <= MOST_ROWS_MOVED and any(found.value.column(column))
        return found is not None
