"""All that has been decided, as the findings look at it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import get_args

from proportia.engine.decide.verdicts import Rulings
from proportia.engine.evaluate.caseload import Docket
from proportia.engine.evaluate.cases import Case
from proportia.engine.evaluate.conditions import Tester
from proportia.engine.evaluate.resolver import Books
from proportia.engine.model.addresses import Spot
from proportia.engine.model.assessment import ConditionOutcome, Decision, Finding, LimitOutcome, Severity
from proportia.engine.model.figures import in_sentence, listed, money
from proportia.engine.rulebook.dictionary import value_spec


@dataclass(frozen=True)
class Review:
    books: Books
    docket: Docket
    tester: Tester
    rulings: Rulings
    decisions: Mapping[Case, Decision]
    limits: Sequence[LimitOutcome]

    def money(self, amount: float) -> str:
        return money(amount, self.books.currency)

    def in_order(self, findings: Iterable[Finding]) -> tuple[Finding, ...]:
        """Each once and with a citation, the gravest first."""
        cites = self.books.rulebook.header.cites
        cited = (
            it if it.cite else it.model_copy(update={"cite": cites.get(it.code, cites.get("default"))})
            for it in findings
        )
        return tuple(sorted(dict.fromkeys(cited), key=lambda each: get_args(Severity).index(each.severity)))


def finding(
    severity: Severity,
    code: str,
    place: str,
    message: str,
    fix: str | None,
    cite: str | None = None,
    at: Spot | None = None,
    facts: Iterable[str] = (),
) -> Finding:
    where = {"segment": at.segment, "entry": at.entry, "facts": tuple(dict.fromkeys(filter(None, facts)))} if at else {}
    said = {"severity": severity, "code": code, "place": place, "message": message, "fix": fix, "cite": cite}
    return Finding.model_validate(said | where)


def at(case: Case, name: str = "") -> Spot:
    return Spot(case.segment, case.entry.name, name)


def relied_on(conditions: Iterable[ConditionOutcome]) -> Iterator[ConditionOutcome]:
    """The single tests on which the met conditions rest."""
    for condition in conditions:
        if condition.outcome == "met":
            yield from relied_on(condition.parts) if condition.parts else [condition]


def fact_names(names: Iterable[str]) -> str:
    return listed([in_sentence(spec.label) if (spec := value_spec(name)) else name.replace("_", " ") for name in names])


def single_tests(conditions: Iterable[ConditionOutcome]) -> Iterator[ConditionOutcome]:
    for condition in conditions:
        yield from single_tests(condition.parts) if condition.parts else [condition]
