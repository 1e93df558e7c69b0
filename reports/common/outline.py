"""The order and numbering of the pack, and the cross-references between its parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from proportia.engine.model.assessment import UNDERTAKING, Assessment, Decision, Figure, Finding, Question
from proportia.engine.model.submission import Segment
from proportia.reports.common import derivations

# In the order in which they are read. Each has a template of its name in templates/sections/.
_SECTIONS = {
    "board": "For the board",
    "register": "Register of simplifications",
    "justifications": "Justification of each method",
    "limits": "Limits",
    "error": "Errors and the solvency ratio",
    "rejected": "Rejected alternatives",
    "waivers": "Waivers",
    "selfcheck": "Self-assessment",
    "changes": "Changes and back-testing",
    "data": "Segments and sources of data",
    "derived": "Figures that were worked out",
    "readings": "Readings relied on",
    "annexes": "Annexes",
    "signoff": "Sign-off and proof",
}


@dataclass(frozen=True)
class Entry:
    """A decision under its number. Anchors are made of numbers, never of the user's names."""

    number: str
    decision: Decision

    @property
    def title(self) -> str:
        detail = ", ".join(part for part in (self.decision.id, self.decision.item) if part)
        return self.decision.title + (f" ({detail})" if detail else "")

    @property
    def owner(self) -> str:
        return self.decision.segment or UNDERTAKING


@dataclass(frozen=True)
class Chapter:
    """The allowed decisions of one segment, or of the undertaking as a whole."""

    number: str
    name: str
    segment: Segment | None
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class Point:
    """A finding, with every place that raised it."""

    finding: Finding
    places: list[str]


class Outline:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        absent = {
            "waivers": not any(limit.waiver for limit in assessment.limits),
            "changes": not (assessment.comparisons or assessment.back_tests),
            "derived": not assessment.derivations,
            "annexes": not assessment.annexes,
        }
        self.sections = {name: title for name, title in _SECTIONS.items() if not absent.get(name)}
        self.numbers = {name: number for number, name in enumerate(self.sections, 1)}
        self.chapters = list(self._chapters())
        self.allowed = [entry for chapter in self.chapters for entry in chapter.entries]
        others = (decision for decision in assessment.decisions if not decision.allowed)
        self.rejected = [Entry(f"{self.numbers['rejected']}.{place}", it) for place, it in enumerate(others, 1)]
        self.entries = [*self.allowed, *self.rejected]
        self.register = [entry for entry in self.entries if entry.decision.allowed or entry.decision.in_use]
        # What is true of a method, whoever uses it, is printed with its first use.
        self.first_use = {entry.decision.method: entry.number for entry in reversed(self.allowed)}
        alike = enumerate(derivations.alike(assessment), 1)
        self.derived = {f"{self.numbers['derived']}.{position}": runs for position, runs in alike}
        self.derivations = {it.id: number for number, runs in self.derived.items() for it in runs}
        self.readings = {reading.id: number for number, reading in enumerate(assessment.readings, 1)}

    def _chapters(self) -> Iterator[Chapter]:
        segments = {segment.id: segment for segment in self.assessment.submission.segments}
        decisions: dict[str | None, list[Decision]] = {}
        for decision in (decision for decision in self.assessment.decisions if decision.allowed):
            decisions.setdefault(decision.segment, []).append(decision)
        for position, (name, own) in enumerate(decisions.items(), 1):
            number = f"{self.numbers['justifications']}.{position}"
            entries = tuple(Entry(f"{number}.{place}", decision) for place, decision in enumerate(own, 1))
            yield Chapter(number, name or UNDERTAKING, segments[name] if name else None, entries)

    @cached_property
    def uses(self) -> dict[str, list[str]]:
        """By the number of a derivation, those of the sections that use what it gives."""
        found: dict[str, list[str]] = {number: [] for number in self.derived}
        for number, figures in self._readers():
            for derivation in self.behind(figures):
                found[derivation].append(number)
        return found

    def used_of(self, number: str) -> list[Figure]:
        """What a derivation gives and something reads. All of it, where it is read as part of another table."""
        gives, read = self.derived[number][0].gives, self._read[number]
        named = [figure for figure in gives if figure.label in read]
        return named if named and read <= {figure.label for figure in gives} else list(gives)

    @cached_property
    def _read(self) -> dict[str, set[str]]:
        """By the number of a derivation, the labels of the figures that rest on it."""
        found: dict[str, set[str]] = {number: set() for number in self.derived}
        for figure in (figure for _, figures in self._readers() for figure in figures if figure.derived_by):
            for number in self.behind([figure]):
                found[number].add(figure.label)
        return found

    def _readers(self) -> Iterator[tuple[str, Iterable[Figure]]]:
        yield from ((it.number, derivations.figures_of(it.decision)) for it in self.entries if self.derived)
        yield from ((number, runs[0].working.inputs) for number, runs in self.derived.items())

    def behind(self, figures: Iterable[Figure]) -> list[str]:
        """The numbers of the derivations that give these figures."""
        names = (name for figure in figures for name in figure.derived_by if name in self.derivations)
        return list(dict.fromkeys(self.derivations[name] for name in names))

    def reliance(self, reading: str) -> list[str]:
        """The numbers of the sections that rely on a reading."""
        limits = enumerate(self.assessment.limits, 1)
        numbers = [f"{self.numbers['limits']}.{position}" for position, limit in limits if reading in limit.readings]
        return numbers + [entry.number for entry in self.entries if reading in entry.decision.readings]

    def questions(self) -> list[tuple[Question, list[str]]]:
        """Each question once, with all that it is asked of."""
        asked: dict[tuple[str, str], tuple[Question, list[str]]] = {}
        for question in self.assessment.questions:
            whom = question.segment or UNDERTAKING
            if question.method:
                method = self.assessment.methods.get(question.method)
                whom += f" ({method.title if method else question.method})"
            asked.setdefault((question.fact, question.question), (question, []))[1].append(whom)
        return list(asked.values())


def grouped(findings: Iterable[Finding]) -> list[Point]:
    """Findings that differ only in their place are one."""
    points: dict[tuple[str, bool, str, str | None, str | None], Point] = {}
    for it in findings:
        point = points.setdefault((it.severity, it.blocks, it.message, it.fix, it.cite), Point(it, []))
        if it.place not in point.places[-1:]:
            point.places.append(it.place)
    return list(points.values())
