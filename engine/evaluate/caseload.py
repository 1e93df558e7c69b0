"""The cases to decide: which methods are considered, their results, and how one feeds another."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from proportia.engine.evaluate.calculations import calculate, has_inputs
from proportia.engine.evaluate.cases import Case, Gap, Holder, Row
from proportia.engine.evaluate.resolver import Books, View
from proportia.engine.evaluate.tables import Rows
from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.assessment import Alternative
from proportia.engine.model.errors import InputError, KeyPath, Problem, nearest
from proportia.engine.model.figures import exact, from_cents, in_sentence, listed, to_cents
from proportia.engine.model.spellings import Unreadable
from proportia.engine.model.submission import MethodEntry
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.schema import Method

_LONGEST_CHAIN = 40


class Docket:
    """Every case of a submission, calculated. Faults in the input gather in `problems`."""

    def __init__(self, books: Books) -> None:
        self.books = books
        self.problems: list[Problem] = []
        self.by_holder: dict[str | None, list[Case]] = {}
        self.by_method: dict[str, list[Case]] = defaultdict(list)
        self._running: list[Case] = []
        self._done: set[Case] = set()
        self._defaults = {name: MethodEntry(method=name) for name in books.rulebook.methods}
        for holder in (books.undertaking, *books.segments):
            self.by_holder[holder.id] = [row for case in self._considered(holder) for row in self._by_row(case)]
        self.cases = [case for cases in self.by_holder.values() for case in cases]
        for case in self.cases:
            self.by_method[case.method.method].append(case)
        for case in self.cases:
            self._calculate(case)

    def view(self, case: Case) -> View:
        return View(self.books, case, self._follow)

    def beside(self, case: Case, methods: Sequence[str]) -> list[Case]:
        """The cases of these methods in the case's segment and in the undertaking."""
        holders = dict.fromkeys((case.segment, None))
        return [c for h in holders for c in self.by_holder[h] if c.method.method in methods and c is not case]

    def figure_of(self, case: Case) -> float | None:
        """The larger in size of the result and the booked amount."""
        booked = self.view(case).find("amount")
        figures = (case.result, booked.value if booked else None)
        return max((float(figure) for figure in figures if figure is not None), key=abs, default=None)

    def against_full(self, case: Case) -> float | None:
        """The entry's figure less the user's full calculation, where both are known. Its rows count together."""
        view = self.view(case)
        full, booked = view.find("full_calculation"), self.books.in_units(case.entry.amount)
        if full is None:
            return None
        rows = [row.result for row in self.by_holder[case.segment] if row.entry is case.entry] if case.row else []
        result = None if None in (rows or [case.result]) else sum(filter(None, rows or [case.result]))
        gaps = [from_cents(to_cents(it) - to_cents(full.value)) for it in (result, booked) if it is not None]
        # Where the result and the booked amount differ: a gap on the imprudent side, or else the wider one.
        sign = -1 if case.method.relieves else 1
        return max(gaps, key=lambda gap: (sign * gap <= 0, abs(gap)), default=None)

    def to_compare(self, case: Case) -> list[Gap]:
        """What is lacking to hold the case against a full calculation that is given."""
        view = self.view(case)
        if view.find("full_calculation") is None or self.against_full(case) is not None:
            return []
        return list(case.lacking or [view.gap("amount")])

    def alternatives(self, case: Case) -> Iterator[Alternative]:
        """What each other method for the job gives on this case's facts, where it has its inputs."""
        if case.method.job is None or case.row:
            return
        for method in self.books.rulebook.methods.values():
            if method.job != case.method.job or method is case.method or not self._fits(method, case.holder):
                continue
            other = next((c for c in self.by_holder[case.segment] if c.method is method), None)
            working = other.working if other else None
            signature = self.books.rulebook.signatures.get(method.method)
            if other is None and signature:
                view = self.view(Case(case.holder, method, case.entry, case.path))
                with contextlib.suppress(InputError):
                    working = calculate(view, signature)[0] if has_inputs(view, signature, True) else None
            if working and working.result is not None:
                yield Alternative(method=method.method, title=method.title, result=working.result)

    def report(self, path: KeyPath, cause: str, fix: str) -> None:
        self.problems.append(self.books.submission._context.origin.problem(path, cause, fix))

    @staticmethod
    def _fits(method: Method, holder: Holder) -> bool:
        if holder.segment is None:
            return method.level != "segment"
        return method.level != "undertaking" and method.business in (None, holder.segment.business)

    def _considered(self, holder: Holder) -> list[Case]:
        rulebook = self.books.rulebook
        entries = (holder.segment or self.books.submission.undertaking).methods
        if entries is not None:
            return [
                Case(holder, rulebook.methods[entry.method], entry, (*holder.path, "methods", index))
                for index, entry in enumerate(entries)
            ]
        fitting = [
            Case(holder, method, self._defaults[name], holder.path)
            for name, method in rulebook.methods.items()
            if self._fits(method, holder)
        ]
        found: set[str] = set()
        # A method that takes another's result has its inputs once that other is found.
        for case in sorted(fitting, key=lambda case: bool(case.method.takes)):
            signature = rulebook.signatures.get(case.method.method)
            taken = all(source.partition(".")[0] in found for source in case.method.takes.values())
            if signature and has_inputs(self.view(case), signature, taken):
                found.add(case.method.method)
        valued = holder.segment is None or any(rulebook.methods[name].values_best_estimate for name in found)
        return [c for c in fitting if c.method.method in found or (c.method.fallback and not valued)]

    def _by_row(self, case: Case) -> list[Case]:
        table = case.method.per_row
        stated = self.view(case).stated(table) if table else None
        if table is None or stated is None:
            return [case]
        spec, rows = dictionary()[table], stated[0].value
        if isinstance(rows, dict):
            read = Rows(spec.columns, spec.key, self.books.submission._context.tables[table, rows["file"]])
            rows = [dict(zip(spec.columns, row, strict=True)) for row in read.records(list(spec.columns))]
        return [
            Case(case.holder, case.method, case.entry, case.path, Row(name, index, cells, len(rows) == 1))
            for index, cells in enumerate(rows)
            for name in [", ".join(str(cells.get(key)) for key in spec.key)]
        ]

    def _calculate(self, case: Case) -> None:
        signature = self.books.rulebook.signatures.get(case.method.method)
        if case in self._done or signature is None:
            return
        if case in self._running or len(self._running) > _LONGEST_CHAIN:
            chain = listed([link.entry.name for link in self._running])
            cause = f"The methods {chain} feed each other in a circle, or through more than {_LONGEST_CHAIN} links."
            self.report(case.path, cause, "Replace one `from` with a figure.")
            return
        self._running.append(case)
        try:
            case.working, case.lacking = calculate(self.view(case), signature)
        except InputError as error:
            self.problems += error.problems
        self._running.pop()
        self._done.add(case)

    def _follow(self, case: Case, fact: str, references: Sequence[str], path: KeyPath) -> tuple[Any, str]:
        """The sum of the results that a fact names. Without a path the rulebook named them, so none need exist."""
        values, origins = [], []
        spec = self.view(case).spec(fact)
        for reference in references:
            sources, output = self._resolve(case, reference, path)
            known = case.sources.setdefault(fact, [])
            known += [source for source in sources if source not in known]
            values += [self._output(source, output, spec.unit, path) for source in sources] or [None]
            origins += [_origin(source, output) for source in sources]
        if None in values:
            return None, ""
        total = values[0] if len(values) == 1 else float(sum(map(exact, values)))
        try:
            return read_value(total, spec), " + ".join(origins)
        except Unreadable as fault:
            fix = "Check that method's inputs, or give the figure itself."
            self.report(path or case.path, f"`{fact}` from {listed(list(references))}: {fault.cause}", fix)
            return None, ""

    def _resolve(self, case: Case, reference: str, path: KeyPath) -> tuple[list[Case], str | None]:
        """`method`, `method.output`, or either after `segment/`."""
        segment, slash, rest = reference.rpartition("/")
        holders = dict.fromkeys([segment or None] if slash else [case.segment, None])
        near = [other for holder in holders for other in self.by_holder.get(holder, ())]
        name, _, output = rest.rpartition(".")
        for entry, part in ((rest, None), (name, output)):
            for holder in holders:
                named = [
                    other
                    for other in near
                    if other.segment == holder and entry == (other.entry.name if path else other.method.method)
                ]
                if named:
                    return named, part
        if path:
            fix = nearest(name or rest, {other.entry.name for other in near}, "Add it to the segment's methods.")
            self.report(path, f"`from` names '{reference}', and no such method is considered.", fix)
        return [], None

    def _output(self, source: Case, output: str | None, unit: str, path: KeyPath) -> Any:
        self._calculate(source)
        working = source.working
        if working is None or not working.done:
            return None if output or unit != "money" else self.figure_of(source)
        offered: dict[str | None, tuple[Any, str]] = {s.output: (s.value, s.unit) for s in working.steps if s.output}
        if working.result is not None:
            offered[None] = working.result, "money"
        fitting = {name: value for name, (value, has) in offered.items() if (has == "money") == (unit == "money")}
        if output not in fitting or not isinstance(fitting[output], int | float | None):
            names = [source.entry.name + (f".{name}" if name else "") for name in fitting]
            cause = f"{source.entry.name} gives no {f'output `{output}`' if output else 'result'} of this kind."
            self.report(path or source.path, cause, f"Choose one of: {', '.join(names) or 'another method'}.")
            return None
        return fitting[output]


def _origin(source: Case, output: str | None) -> str:
    steps = source.working.steps if output and source.working else ()
    label = next((in_sentence(step.label) for step in steps if step.output == output), output)
    return f"{source.name} ({label})" if label else source.name
