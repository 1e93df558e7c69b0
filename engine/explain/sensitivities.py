"""A case as it would stand with one of its figures moved."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator

from proportia.engine.evaluate.calculations import calculate
from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case, Move
from proportia.engine.evaluate.tables import Rows
from proportia.engine.inputs.readers.links import LINKABLE
from proportia.engine.model.errors import InputError
from proportia.engine.model.spellings import Unreadable
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.schema import Part

MOVE = 0.1
FACTORS = (1 - MOVE, 1 + MOVE)
MOST_ROWS_MOVED = 100_000


class Moves:
    """Each figure that a case's calculator or conditions read, moved down and up. A list or a column moves whole."""

    def __init__(self, caseload: Caseload, case: Case) -> None:
        self.caseload, self.case, self.facts = caseload, case, caseload.facts(case)
        self.binding = caseload.calculator_of(case)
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
        return self.facts.spec(name).label + " (its length)" * self.is_run_off(name)

    def is_run_off(self, name: str) -> bool:
        return getattr(self.facts.spec(name), "run_off", False)

    def moved(self, name: str, factor: float) -> Case | None:
        """None where the moved figure is out of its range, or the calculator rejects it."""
        move = Move(name, factor)
        if move not in self._moved:
            self._moved[move] = None
            shadow = self.case.copy(move=move, unmoved=self.case)
            facts = self.caseload.facts(shadow)
            with contextlib.suppress(InputError, Unreadable):
                facts.find(name.partition(".")[0])
                if self.binding and name in self.inputs:
                    shadow.working, shadow.lacking, _ = calculate(facts, self.binding)
                self._moved[move] = shadow
        return self._moved[move]

    def _inputs(self) -> Iterator[tuple[str, str]]:
        done = self.binding and self.case.working and self.case.working.done
        for argument in self.binding.arguments if self.binding and done else ():
            for suffix in [f".{column}" for column in argument.columns] or [""]:
                if argument.fact and self._movable(argument.fact + suffix):
                    yield argument.fact + suffix, argument.name + suffix

    def _movable(self, name: str) -> bool:
        table, _, column = name.partition(".")
        if self.facts.spec(name).kind not in LINKABLE or (column and table not in self.facts.dictionary):
            return False
        found = self.facts.find(table)
        if found and isinstance(found.value, Rows):
            self.too_long |= len(found.value) > MOST_ROWS_MOVED
            return len(found.value) <= MOST_ROWS_MOVED and any(found.value.column(column))
        return found is not None
