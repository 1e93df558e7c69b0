"""Tests conditions on a case. Numbers are compared here, exactly; `inference` joins the outcomes."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.inference import Shape, infer
from proportia.engine.evaluate.resolver import Found, View
from proportia.engine.evaluate.tables import Rows
from proportia.engine.inputs.readers.values import COMPARE
from proportia.engine.model.assessment import ConditionOutcome, Figure, Outcome
from proportia.engine.model.figures import day, exact, in_sentence, listed, money, percent, show, to_cents
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.dictionary import dictionary
from proportia.engine.rulebook.schema import Condition, Part

# A longer list of choices is left to the condition's own wording.
_LONGEST_REQUIREMENT = 70


class Tested(NamedTuple):
    """An outcome and, where it is unknown, the facts that would settle it and the text that could not be read."""

    shown: ConditionOutcome
    gaps: tuple[Gap, ...] = ()
    unread: tuple[str, ...] = ()

    @property
    def outcome(self) -> Outcome:
        return self.shown.outcome


@dataclass
class _Subject:
    """What a test looks at: one value or many, each perhaps with the name of its row."""

    unit: str
    values: list[Any] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    labels: dict[str, str] = field(default_factory=dict)
    gaps: list[Gap] = field(default_factory=list)
    blank: list[str] = field(default_factory=list)
    complete: bool = True
    # What is missing could only add to the value, so a test that an addition can't mend has failed already.
    grows: bool = False
    note: str | None = None
    applies: bool = True


class Tester:
    def __init__(self, docket: Docket) -> None:
        self.docket = docket
        self._answers: dict[tuple[Any, ...], Tested] = {}
        self._totals: dict[tuple[str, str], _Subject] = {}

    def test(self, case: Case, condition: Condition) -> Tested:
        view = self.docket.view(case)
        if not condition.parts:
            return self._attested(view, condition) or self._test(view, condition)
        tests = [self._test(view, node) for node in walk([condition]) if not node.parts]
        outcomes = infer(_shape(condition), tuple(test.outcome for test in tests))
        return _assemble(condition, iter(outcomes), iter(tests))

    def _attested(self, view: View, condition: Condition) -> Tested | None:
        """A segment's plain yes or no. Many segments give the same, which is then worded once."""
        plain = view.holder.segment and isinstance(condition.is_, bool) and not view.case.row
        stated = view.stated(condition.fact) if plain and condition.fact and condition.fact in dictionary() else None
        if stated is None or stated[0].to_confirm or not isinstance(stated[0].value, bool):
            return None
        key = condition.fact, condition.is_, condition.id, condition.says, condition.cite, *stated[:2]
        if key not in self._answers:
            self._answers[key] = self._test(view, condition)
        return self._answers[key]

    def holds(self, case: Case, condition: Condition | None) -> bool:
        return condition is not None and self.test(case, condition).outcome == "met"

    def _test(self, view: View, condition: Condition) -> Tested:
        if condition.unread:
            return Tested(_untested(condition, "unknown", condition.unread), unread=(condition.unread,))
        subject = self._output(view, condition) if condition.output else _fact(view, str(condition.fact))
        if not subject.applies:
            return Tested(_untested(condition, "met", subject.note))
        if condition.take and not condition.across:
            _reduce(subject, condition.take)
        currency = view.books.currency
        other, required = _other_side(view, condition, subject)
        passes = [_passes(condition, value, other, subject.unit) for value in subject.values]
        failed = [index for index, passed in enumerate(passes) if passed is False]
        if subject.grows and not subject.complete and condition.operator not in ("at_most", "less_than"):
            failed = []
        waiting = [gap.was for gap in subject.gaps if gap.was]
        absent = condition.if_given and not (subject.values or waiting or view.is_linked(str(condition.fact)))
        settled = subject.complete and None not in passes
        outcome: Outcome = "not_met" if failed else "met" if settled or absent else "unknown"
        gaps = tuple(dict.fromkeys(subject.gaps)) if outcome == "unknown" else ()
        observed = _observed(subject, failed, currency)
        if subject.note:
            observed = f"{observed} ({subject.note})" if observed else subject.note
        if waiting and observed is None and not condition.output:
            observed = f"to confirm (was {listed(list(dict.fromkeys(waiting)))})"
        if condition.output and isinstance(condition.is_, Part):
            # The output is what the rule requires, and the fact is what the firm did.
            stated = subject.labels.get(other) or show(other, subject.unit, currency)
            observed, required = None if other is None else stated, observed
        shown = ConditionOutcome(
            id=str(condition.id),
            outcome=outcome,
            cite=str(condition.cite),
            says=str(condition.says),
            observed=observed,
            required=required,
            headroom=_headroom(condition, subject, other, currency) if outcome != "unknown" else None,
            figures=tuple(subject.figures),
            missing=tuple(dict.fromkeys(gap.fact for gap in gaps)),
        )
        return Tested(shown, gaps)

    def _output(self, view: View, condition: Condition) -> _Subject:
        name = str(condition.output)
        if not condition.across:
            return self._one_output(view.case, name)
        key = view.case.method.method, name
        if key not in self._totals:
            parts = [self._one_output(case, name) for case in self.docket.by_method[key[0]]]
            total = sum(abs(exact(value)) for part in parts for value in part.values)
            gaps, complete = [g for part in parts for g in part.gaps], all(part.complete for part in parts)
            self._totals[key] = _Subject(parts[0].unit, [total], gaps=gaps, complete=complete, grows=True)
        found = self._totals[key]
        return _Subject(found.unit, list(found.values), gaps=list(found.gaps), complete=found.complete, grows=True)

    def _one_output(self, case: Case, name: str) -> _Subject:
        if name == "error_share":
            books, estimate = self.docket.books, self.docket.view(case).find("estimated_error")
            whole = books.whole(bearing) if (bearing := books.bearing(case.method)) else None
            size = max(abs(estimate.value if estimate else 0), abs(self.docket.against_full(case) or 0))
            return _Subject("rate", [size / abs(whole)] if whole else [], complete=bool(whole))
        if name == "prudence":
            gap = self.docket.against_full(case)
            if lacking := self.docket.to_compare(case):
                return _Subject("money", gaps=lacking, complete=False)
            if gap is None:
                return _Subject("money", note="no full calculation to compare with", applies=False)
            return _Subject("money", [-gap if case.method.relieves else gap])
        step = next((s for s in (case.working.steps if case.working else ()) if s.output == name), None)
        outputs = case.working.outputs if case.working else {}
        value = self.docket.figure_of(case) if name == "result" else outputs.get(name)
        if value is None and step and step.note:
            gaps = [self.docket.view(case).gap(fact) for fact in step.missing]
            return _Subject(step.unit, gaps=gaps, complete=False, note=step.note, applies=step.applies)
        if value is None:
            gaps = list(case.lacking) or ([] if case.working else [self.docket.view(case).gap("amount")])
            return _Subject("money" if name == "result" else "number", gaps=gaps, complete=False)
        answers = {str(answer): f"{show(answer, '')} to “{step.label}”" for answer in (True, False)} if step else {}
        labels = answers if isinstance(value, bool) else {}
        return _Subject(step.unit if step else "money", [value], labels=labels, note=step.note if step else None)


def _untested(condition: Condition, outcome: Outcome, why: str | None) -> ConditionOutcome:
    return ConditionOutcome(
        id=str(condition.id), outcome=outcome, cite=str(condition.cite), says=str(condition.says), observed=why
    )


def _shape(condition: Condition) -> Shape:
    if not condition.parts:
        return None
    return "all_of" if condition.all_of else "any_of", tuple(map(_shape, condition.parts))


def _assemble(condition: Condition, outcomes: Iterator[Outcome], tests: Iterator[Tested]) -> Tested:
    outcome = next(outcomes)
    if not condition.parts:
        return next(tests)
    parts = [_assemble(part, outcomes, tests) for part in condition.parts]
    gaps = tuple(dict.fromkeys(gap for part in parts for gap in part.gaps)) if outcome == "unknown" else ()
    shown = ConditionOutcome(
        id=str(condition.id),
        outcome=outcome,
        cite=str(condition.cite),
        says=str(condition.says),
        missing=tuple(dict.fromkeys(gap.fact for gap in gaps)),
        join="all_of" if condition.all_of else "any_of",
        parts=tuple(part.shown for part in parts),
    )
    return Tested(shown, gaps, tuple(text for part in parts for text in part.unread if outcome == "unknown"))


def _fact(view: View, name: str) -> _Subject:
    table, _, column = name.partition(".")
    spec = view.spec(name)
    subject = _Subject(spec.unit, labels=spec.choices)
    of_segments = view.holder.segment is None and getattr(spec, "scope", None) == "segment" and not column
    if table == "segments" and column:
        _across_segments(subject, view.per_segment(), column, view.gap("segments"))
    elif of_segments and view.books.segments and spec.kind in ("yes_no", "choice"):
        _across_segments(subject, view.per_segment(), name, view.gap(name))
    elif found := view.find(table):
        _fill(subject, found, column)
        subject.gaps += [] if subject.complete else [view.gap(name)]
    else:
        subject.gaps, subject.complete = [view.gap(table)], False
    return subject


def _across_segments(subject: _Subject, views: Sequence[View], name: str, otherwise: Gap) -> None:
    """It holds for the undertaking only if it holds for each segment: the method's own word overrides none."""
    for view in sorted(views, key=lambda view: str(view.holder.id)):
        found = [found for found in (view.find(name), view.find(name, own=False)) if found]
        for one in {one.path: one for one in found}.values():
            subject.values.append(one.value)
            subject.names.append(str(view.holder.id))
            if one.fact and not any(f.level == one.level != "segment" for f in subject.figures):
                note = str(view.holder.id) if one.level == "segment" else None
                subject.figures.append(one.figure().model_copy(update={"segment": note}))
        waiting = [gap for own in (True, False) if (gap := view.unconfirmed(name, own))]
        subject.gaps += waiting or ([] if found else [view.gap(name)])
    subject.gaps += [] if views else [otherwise]
    subject.complete = not subject.gaps


def _fill(subject: _Subject, found: Found, column: str) -> None:
    if isinstance(found.value, Rows):
        cells = found.value.column(column) if column else [True] * len(found.value)
        subject.values = [cell for cell in cells if cell is not None]
        subject.names = [found.value.name_of(i) for i, cell in enumerate(cells) if cell is not None]
        blank = [found.value.name_of(i) for i, cell in enumerate(cells) if cell is None]
        subject.complete, subject.blank = not blank, blank
        subject.figures = [found.figure(table=False)]
    else:
        many = isinstance(found.value, list)
        subject.values = list(found.value) if many else [found.value]
        subject.figures = [found.figure()]


def _reduce(subject: _Subject, take: str) -> None:
    values = subject.values
    if take == "size":
        subject.values = [abs(value) for value in values]
        return
    subject.names = []
    if not subject.complete:
        subject.values = []
    elif take == "count":
        subject.values, subject.unit = [len(values)], "count"
    elif take == "distinct":
        subject.values, subject.unit = [len(set(values))], "count"
    elif take == "sum":
        subject.values = [sum(map(exact, values))]
    else:
        subject.values = [{"first": values[0], "lowest": min(values), "highest": max(values)}[take]]


def _comparable(value: Any, unit: str) -> Any:
    if isinstance(value, bool | str):
        return value
    return Decimal(to_cents(value)).scaleb(-2) if unit == "money" else exact(value)


def _other_side(view: View, condition: Condition, subject: _Subject) -> tuple[Any, str | None]:
    """What the subject is held against (None where that is unknown), and the requirement in words."""
    other, currency = getattr(condition, condition.operator), view.books.currency
    words = "" if condition.operator == "is_" else condition.operator.replace("_", " ") + " "
    if isinstance(other, Part):
        base = _fact(view, other.of)
        if "." in other.of:
            _reduce(base, "sum")
        subject.figures += base.figures
        subject.gaps += base.gaps
        label = view.spec(other.of).label
        about = label if other.share == 1 else f"{percent(other.share)} of {in_sentence(label)}"
        if not base.values or len(set(base.values)) > 1:
            return None, f"{words}{about}"
        value = _comparable(base.values[0], base.unit)
        value = value * other.share if isinstance(value, Decimal) else value
        subject.labels = subject.labels or base.labels
        return value, f"{words}{about}, which is {base.labels.get(str(value)) or show(value, base.unit, currency)}"
    if isinstance(other, Decimal):
        rate, gap = view.books.exchange() if subject.unit == "money" and other else (1, None)
        if rate is None and gap:
            subject.gaps.append(gap)
            return None, f"{words}{money(other, view.books.rulebook.header.currency)}"
        other *= exact(rate or 1)
        return (
            other,
            f"{words}{show(other, subject.unit, currency)}" if subject.values or subject.unit != "number" else None,
        )
    if isinstance(other, datetime.date):
        return other.isoformat(), f"{words}{day(other)}"
    if isinstance(other, bool):
        return other, "an answer" if condition.given and subject.unit == "yes_no" else None
    options = [other] if isinstance(other, str) else other
    labels = listed([subject.labels.get(option, option) for option in options], "or", most=len(options))
    return other, labels if len(labels) <= _LONGEST_REQUIREMENT else None


def _passes(condition: Condition, value: Any, other: Any, unit: str) -> bool | None:
    if condition.given or other is None:
        return condition.given
    if condition.one_of:
        return value in other
    value = _comparable(value, unit)
    return bool(value == other if condition.operator == "is_" else COMPARE[condition.operator](value, other))


def _observed(subject: _Subject, failed: list[int], currency: str) -> str | None:
    def written(value: Any) -> str:
        return subject.labels.get(str(value)) or show(value, subject.unit, currency)

    if failed and subject.names:
        return listed(list(dict.fromkeys(f"{written(subject.values[i])} ({subject.names[i]})" for i in failed)))
    if subject.blank:
        return f"blank for {listed(subject.blank)}"
    distinct = sorted(set(subject.values))
    if len(distinct) < 2:
        return written(distinct[0]) + ("" if subject.complete else " so far") if distinct else None
    if isinstance(distinct[0], str | bool):
        return listed([written(value) for value in distinct])
    return f"{written(distinct[0])} to {written(distinct[-1])}"


def _headroom(condition: Condition, subject: _Subject, other: Any, currency: str) -> str | None:
    if condition.operator not in COMPARE or other is None or not subject.values or subject.unit == "date":
        return None
    ceiling = condition.operator in ("at_most", "less_than")
    worst = _comparable((max if ceiling else min)(subject.values), subject.unit)
    room = other - worst if ceiling else worst - other
    if room == 0:
        return "exactly at the bound"
    size = show(abs(room), subject.unit, currency).replace("%", " percentage points")
    return f"{size} {'to spare' if room > 0 else 'over' if ceiling else 'short'}"
