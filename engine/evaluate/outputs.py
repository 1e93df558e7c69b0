"""What a test of an `output` looks at: a step of the calculator, or a figure that the engine works out."""

from __future__ import annotations

from dataclasses import replace

from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.method_errors import MethodErrors
from proportia.engine.evaluate.subjects import Subject
from proportia.engine.model.figures import exact, show


class Outputs:
    def __init__(self, caseload: Caseload, errors: MethodErrors) -> None:
        self._caseload, self._errors = caseload, errors
        self._totals: dict[tuple[str, str], Subject] = {}

    def across_segments(self, case: Case, name: str) -> Subject:
        """The output's size, added over every entry of the method."""
        key = case.method.method, name
        if key not in self._totals:
            parts = [self.of(each, name) for each in self._caseload.by_method[key[0]]]
            total = sum(abs(exact(value)) for part in parts for value in part.values)
            gaps, complete = [gap for part in parts for gap in part.gaps], all(part.complete for part in parts)
            self._totals[key] = Subject(parts[0].unit, [total], gaps=gaps, complete=complete, grows=True)
        found = self._totals[key]
        return replace(found, values=list(found.values), gaps=list(found.gaps), figures=[])

    def of(self, case: Case, name: str) -> Subject:
        if name == "error_share":
            return self._error_share(case)
        if name == "prudence":
            return self._prudence(case)
        facts = self._caseload.facts(case)
        step = next((it for it in (case.working.steps if case.working else ()) if it.output == name), None)
        outputs = case.working.outputs if case.working else {}
        value = self._caseload.figure_of(case) if name == "result" else outputs.get(name)
        if value is None and step and step.note:
            gaps = [gap for fact in step.missing for gap in facts.gaps(fact)]
            return Subject(step.unit, gaps=gaps, complete=False, note=step.note, applies=step.applies)
        if value is None:
            gaps = list(case.lacking) or ([] if case.working else [facts.gap("amount")])
            return Subject("money" if name == "result" else "number", gaps=gaps, complete=False)
        answers = {str(answer): f"{show(answer, '')} to “{step.label}”" for answer in (True, False)} if step else {}
        labels = answers if isinstance(value, bool) else {}
        return Subject(step.unit if step else "money", [value], labels=labels, note=step.note if step else None)

    def _error_share(self, case: Case) -> Subject:
        bearing = self._caseload.rulebook.bearing(case.method)
        whole = self._caseload.resolver.whole(bearing) if bearing else None
        estimate = self._caseload.facts(case).value("estimated_error")
        size = max(abs(estimate or 0), abs(self._errors.against_full(case) or 0))
        return Subject("rate", [size / abs(whole)] if whole else [], complete=bool(whole))

    def _prudence(self, case: Case) -> Subject:
        gap = self._errors.against_full(case)
        if lacking := self._errors.to_compare(case):
            return Subject("money", gaps=lacking, complete=False)
        if gap is None:
            return Subject("money", note="no full calculation to compare with", applies=False)
        return Subject("money", [-gap if case.method.relieves else gap])
