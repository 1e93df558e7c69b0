"""Which conditions the pack tabulates. The assessment has the whole tree, with every route that was not needed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from proportia.engine.model.assessment import ConditionOutcome, relied_on
from proportia.reports.common.outline import Entry
from proportia.reports.common.wording import answer, provenance

# Fewer rows than this are quicker to read again than to look up.
_SHORTEST_REFERENCE = 3


@dataclass(frozen=True)
class Row:
    condition: ConditionOutcome
    depth: int = 0
    evidence: tuple[str, ...] = ()
    as_above: bool = False  # Its evidence is that of the row before.


def is_attested(test: ConditionOutcome) -> bool:
    return any(isinstance(figure.value, bool) and figure.level for figure in test.figures)


def for_allowed(entry: Entry, entries: Sequence[Entry]) -> tuple[list[Row], dict[str, list[ConditionOutcome]]]:
    """The rows to print, and by an earlier section of this segment the tests that it has printed already."""
    tests, earlier = list(relied_on(entry.decision.conditions)), dict[str, list[ConditionOutcome]]()
    for other in entries[: entries.index(entry)][:8]:
        theirs = list(relied_on(other.decision.conditions)) if other.decision.item == entry.decision.item else []
        if len(shared := [test for test in tests if test in theirs and is_attested(test)]) >= _SHORTEST_REFERENCE:
            earlier[other.number], tests = shared, [test for test in tests if test not in shared]
    # Two routes of one method may rest on the same test.
    once = {(test.says, test.cite, test.observed, test.required): test for test in tests}
    return _rows([(test, 0) for test in once.values()]), earlier


def for_rejected(conditions: Sequence[ConditionOutcome]) -> list[Row]:
    """What is not met or not known, with the groups that it stands in."""
    return _rows(list(_open(conditions, 0)))


def _open(conditions: Sequence[ConditionOutcome], depth: int) -> Iterator[tuple[ConditionOutcome, int]]:
    for condition in (condition for condition in conditions if condition.outcome != "met"):
        repeats = [part.says for part in condition.parts] == [condition.says]
        if not repeats:
            yield condition, depth
        yield from _open(condition.parts, depth + (not repeats))


def _rows(tests: Sequence[tuple[ConditionOutcome, int]]) -> list[Row]:
    rows: list[Row] = []
    for test, depth in tests:
        evidence = () if test.parts else tuple(dict.fromkeys(_evidence(test)))
        as_above = bool(rows and evidence == rows[-1].evidence and any(it.evidence for it in test.figures))
        rows.append(Row(test, depth, evidence, as_above))
    return rows


def _evidence(test: ConditionOutcome) -> Iterator[str]:
    several = len({figure.name for figure in test.figures}) > 1
    for figure in test.figures:
        lines = provenance(figure)
        if isinstance(figure.value, bool) and figure.level and not figure.evidence:
            lines.append("No evidence cited")
        if lines:
            label = answer(figure) if isinstance(figure.value, bool) else figure.label
            yield "".join(f"{it}: " for it in (figure.segment, several and label) if it) + " · ".join(lines)


def answered(test: ConditionOutcome) -> str:
    """What a test of a yes or no found. Empty for a yes that meets the condition, which then says it all."""
    answers = [figure for figure in test.figures if isinstance(figure.value, bool)]
    own = {answer(it): it for it in answers if ("yes" if it.value else "no") == test.observed}
    if not own or (test.observed == "yes" and test.outcome == "met" and not test.required):
        return ""
    return "; ".join(f"Answered {test.observed}" if it.label == test.says else words for words, it in own.items())
