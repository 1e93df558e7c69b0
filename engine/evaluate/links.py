"""Follows `{from: METHOD}`, by which a fact takes the result of another method."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from proportia.engine.evaluate.cases import Case, Viewpoint
from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.errors import KeyPath, nearest
from proportia.engine.model.figures import exact, in_sentence, listed
from proportia.engine.model.spellings import Unreadable
from proportia.engine.rulebook.schema import ValueSpec

if TYPE_CHECKING:
    from proportia.engine.evaluate.caseload import Caseload


class Links:
    """A link that the user wrote has a `path`. One without is the rulebook's, and its method need not be there."""

    def __init__(self, caseload: Caseload) -> None:
        self._caseload, self._firm = caseload, caseload.firm

    def follow(
        self, reader: Viewpoint, fact: str, spec: ValueSpec, references: Sequence[str], path: KeyPath
    ) -> tuple[Any, str]:
        """The sum of the results that a fact names, and whose they are."""
        values, names = [], []
        for reference in references:
            sources, output = self._named(reader, reference, path)
            reader.took(fact, sources)
            values += [self._output(source, output, spec.unit, path) for source in sources] or [None]
            names += [_name(source, output) for source in sources]
        if None in values:
            return None, ""
        total = values[0] if len(values) == 1 else float(sum(map(exact, values)))
        try:
            return read_value(total, spec), " + ".join(names)
        except Unreadable as fault:
            fix = "Check that method's inputs, or give the figure itself."
            if path or not self._caseload.lenient:
                self._firm.report(path or reader.path, f"`{fact}` from {listed(list(references))}: {fault.cause}", fix)
            return None, ""

    def _named(self, reader: Viewpoint, reference: str, path: KeyPath) -> tuple[list[Case], str | None]:
        """The cases and the output that `method`, `method.output`, or either after `segment/` stands for."""
        segment, slash, rest = reference.rpartition("/")
        # A segment's link means that segment's methods, also where a method of the undertaking reads it.
        home = self._firm.segments[int(path[1])].id if path[:1] == ("segments",) else reader.segment
        holders = dict.fromkeys([segment or None] if slash else [home, None])
        near = [other for holder in holders for other in self._caseload.by_holder.get(holder, ())]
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
            self._firm.report(path, f"`from` names '{reference}', and no such method is considered.", fix)
        return [], None

    def _output(self, source: Case, output: str | None, unit: str, path: KeyPath) -> Any:
        self._caseload.calculate(source)
        working = source.working
        if working is None or not working.done:
            return None if output or unit != "money" else self._caseload.figure_of(source)
        offered: dict[str | None, tuple[Any, str]] = {s.output: (s.value, s.unit) for s in working.steps if s.output}
        if working.result is not None:
            offered[None] = working.result, "money"
        fitting = {name: value for name, (value, has) in offered.items() if (has == "money") == (unit == "money")}
        if output not in fitting or not isinstance(fitting[output], int | float | None):
            names = [source.entry.name + (f".{name}" if name else "") for name in fitting]
            cause = f"{source.entry.name} gives no {f'output `{output}`' if output else 'result'} of this kind."
            self._firm.report(path or source.path, cause, f"Choose one of: {', '.join(names) or 'another method'}.")
            return None
        return fitting[output]


def _name(source: Case, output: str | None) -> str:
    steps = source.working.steps if output and source.working else ()
    label = next((in_sentence(step.label) for step in steps if step.output == output), output)
    return f"{source.name} ({label})" if label else source.name
