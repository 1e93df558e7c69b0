"""How far a method's figure is from the full calculation."""

from __future__ import annotations

from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.model.figures import from_cents, to_cents


class MethodErrors:
    def __init__(self, caseload: Caseload) -> None:
        self._caseload = caseload

    def against_full(self, case: Case) -> float | None:
        """The entry's figure less the user's full calculation, where both are known. Its rows count together."""
        full, booked = (
            self._caseload.facts(case).value("full_calculation"),
            self._caseload.firm.in_units(case.entry.amount),
        )
        if full is None:
            return None
        results = [row.result for row in self._caseload.rows_of(case)]
        result = None if None in results else sum(filter(None, results))
        gaps = [from_cents(to_cents(it) - to_cents(full)) for it in (result, booked) if it is not None]
        # Where the result and the booked amount differ: a gap on the imprudent side, or else the wider one.
        sign = -1 if case.method.relieves else 1
        return max(gaps, key=lambda gap: (sign * gap <= 0, abs(gap)), default=None)

    def to_compare(self, case: Case) -> list[Gap]:
        """What is lacking to hold the case against a full calculation that is given."""
        facts = self._caseload.facts(case)
        if facts.find("full_calculation") is None or self.against_full(case) is not None:
            return []
        return list(case.lacking or [facts.gap("amount")])
