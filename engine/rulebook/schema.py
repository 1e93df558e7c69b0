"""The entries of a rule file, as docs/rule-files.md describes them."""

from __future__ import annotations

import datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from proportia.engine.model.assessment import Bearing, Severity, Status, Verdict
from proportia.engine.model.documents import with_numbers
from proportia.engine.model.submission import Business

Names = Annotated[tuple[str, ...], BeforeValidator(lambda v: (v,) if isinstance(v, str) else v)]
Data = Annotated[Any, BeforeValidator(with_numbers)]
Kind = Literal["yes_no", "money", "rate", "number", "years", "count", "text", "choice", "date"]
COMPARISONS = ("at_most", "less_than", "at_least", "more_than")


class Entry(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)


class ValueSpec(Entry):
    """The kind and range of one value: a fact, an item of a list or a cell of a table."""

    label: str
    kind: Kind
    help: str | None = None
    at_least: Decimal | None = None
    more_than: Decimal | None = None
    at_most: Decimal | None = None
    less_than: Decimal | None = None
    choices: dict[str, str] = {}

    @model_validator(mode="after")
    def _kind_is_bounded(self) -> Self:
        if (self.kind == "choice") != bool(self.choices):
            raise ValueError("`choices` goes with the kind `choice`, and that kind needs them")
        if self.kind == "rate" and self.at_most is None and self.less_than is None:
            raise ValueError("a rate needs an upper bound, so that 5 is not taken for 5%")
        return self

    @property
    def unit(self) -> str:
        return "text" if self.kind == "choice" else self.kind


class FactSpec(ValueSpec):
    """A fact of the dictionary. For a list, the kind and range are those of each item."""

    kind: Kind = "text"
    scope: Literal["method", "segment", "undertaking", "any"]
    question: str
    list_from: int | None = None
    columns: dict[str, ValueSpec] = {}
    key: Names = ()
    history: bool = False  # A table whose rows stay true, and to which each period adds its own.

    @property
    def is_list(self) -> bool:
        return self.list_from is not None

    @property
    def inherited(self) -> bool:
        """Whether a segment may take it from the undertaking: never its own money or tables."""
        return self.scope == "undertaking" or not (self.kind == "money" or self.columns)


class Part(Entry):
    """A share of a fact, as the other side of a comparison."""

    of: str
    share: Decimal = Decimal(1)


Threshold = Decimal | datetime.date | Part


class Condition(Entry):
    id: str | None = None
    says: str | None = None
    cite: str | None = None
    readings: Names = ()
    use: str | None = None
    all_of: tuple[Condition, ...] = ()
    any_of: tuple[Condition, ...] = ()
    fact: str | None = None
    output: str | None = None
    unread: str | None = None  # What could not be read in the source. The condition is then always unknown.
    take: Literal["size", "first", "lowest", "highest", "sum", "count", "distinct"] | None = None
    across: Literal["segments"] | None = None
    if_given: bool = False
    given: Literal[True] | None = None
    is_: bool | str | Part | None = Field(default=None, alias="is")
    one_of: tuple[str, ...] | None = None
    at_most: Threshold | None = None
    less_than: Threshold | None = None
    at_least: Threshold | None = None
    more_than: Threshold | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = [self.use, self.all_of, self.any_of, self.fact, self.output, self.unread]
        if sum(map(bool, forms)) != 1:
            raise ValueError("a condition has exactly one of use, all_of, any_of, fact, output and unread")
        if len(self._operators()) != bool(self.fact or self.output or self.unread):
            raise ValueError("a test of a fact or an output has exactly one operator, and no other has any")
        return self

    def _operators(self) -> list[str]:
        names = ("unread", "given", "is_", "one_of", *COMPARISONS)
        return [name for name in names if getattr(self, name) is not None]

    @property
    def operator(self) -> str:
        return self._operators()[0]

    @property
    def parts(self) -> tuple[Condition, ...]:
        return self.all_of or self.any_of


class Need(Entry):
    """Other methods, of which one must be allowed too."""

    method: Names
    says: str
    cite: str | None = None
    unless: Condition | None = None


class Advice(Entry):
    """A finding on a method that is allowed or in use. It never changes a verdict."""

    code: str
    severity: Severity = "warning"
    message: str
    fix: str | None = None
    cite: str | None = None
    when: Condition | None = None
    unless: Condition | None = None
    limit: str | None = None  # Among a rulebook's advice for every method: only for those under this limit.
    when_method: Names = ()
    unless_method: Names = ()
    unless_alternative: bool = False


class Example(Entry):
    """A case that runs as a test. Each example after the first changes the first."""

    about: str | None = None
    given: dict[str, Data] = {}
    submission: dict[str, Data] = {}
    verdict: Verdict | None = None
    fails: Names = ()
    result: float | None = None
    outputs: dict[str, Data] = {}
    findings: Names = ()


class Method(Entry):
    method: str
    title: str
    cite: str
    topic: str
    summary: str
    business: Business | None = None
    level: Literal["segment", "undertaking", "either"] = "segment"
    job: str | None = None
    rank: int = Field(default=1, ge=1)
    limit: Names = ()
    counts: Literal["amount", "segment", "amount_or_segment"] = "amount"
    restates: Names = ()
    risk: str | None = None
    risk_from: str | None = None
    values_best_estimate: bool = False
    relieves: bool = False
    bears_on: Bearing | None = None
    fallback: bool = False
    conditions: tuple[Condition, ...] = ()
    needs: tuple[Need, ...] = ()
    calculator: str | None = None
    inputs: dict[str, str] = {}
    parameters: dict[str, str] = {}
    takes: dict[str, str] = {}
    per_row: str | None = None
    records: Names = ()
    advice: tuple[Advice, ...] = ()
    readings: Names = ()
    notes: Names = ()
    bias: str | None = None
    unconfirmed: Names = ()
    covers: Names = ()
    examples: tuple[Example, ...] = ()


class Bound(Entry):
    """One bound of a route: on the sum, on one side of business, or on each group."""

    id: str
    says: str
    business: Business | None = None
    each: Literal["risk_group", "risk"] | None = None
    at_most: Decimal | Part | None = None
    less_than: Decimal | Part | None = None

    @model_validator(mode="after")
    def _one_threshold(self) -> Self:
        if (self.at_most is None) == (self.less_than is None):
            raise ValueError("a bound has exactly one of at_most and less_than")
        return self


class Route(Entry):
    route: str
    title: str
    bounds: tuple[Bound, ...] = Field(min_length=1)


class Policy(Entry):
    """Marks a limit whose bounds are the firm's own `materiality`."""

    relative_to: str


class Limit(Entry):
    limit: str
    title: str
    cite: str
    summary: str
    bears_on: Bearing
    measure: str | None = None
    routes: tuple[Route, ...] = ()
    policy: Policy | None = None
    exempt_when: Condition | None = None
    waiver: str | None = None
    readings: Names = ()
    covers: Names = ()

    @model_validator(mode="after")
    def _one_source_of_bounds(self) -> Self:
        if bool(self.routes) == bool(self.policy):
            raise ValueError("a limit has either routes or a policy")
        return self


class ReadingEntry(Entry):
    reading: str
    title: str
    cite: str
    text: str


class Parameter(Entry):
    parameter: str
    label: str
    cite: str
    unit: str = "number"
    value: Data
    unconfirmed: str | None = None


class Paragraph(Entry):
    """A paragraph of the source that needs no rule, and why."""

    paragraph: Names
    says: str


class Listing(Entry):
    """A table for the pack: these facts, for each use of these methods."""

    listing: str
    title: str
    cite: str
    text: str
    methods: Names
    facts: Names


class Duty(Entry):
    """A duty to document, which arises with any method of these limits, and the attestations that show it is met."""

    duty: str
    says: str
    cite: str
    limit: Names
    shown_by: Names
    in_pack: str | None = None


class Doubt(Entry):
    """Answers that are contradicted where a condition on the figures is met."""

    doubt: str
    attested: dict[str, bool]
    when: Condition
    because: str


class Flag(Entry):
    cell: str
    says: str
    methods: Names


class Flags(Entry):
    """The cells of the supervisor's returns that ask whether these methods are used."""

    flags: str
    title: str
    cite: str
    text: str
    rows: tuple[Flag, ...]


class EveryMethod(Entry):
    """What the rulebook adds to each method that has a limit."""

    records: Names = ()
    advice: tuple[Advice, ...] = ()


class Header(Entry):
    rulebook: str
    title: str
    status: Status
    source: str
    notice: str
    audience: str
    currency: str
    exchange_rate: str | None = None
    jurisdiction: str | None = None
    cites: dict[str, str] = {}
    extends: str | None = None
    family: str | None = None
    applies_from: datetime.date | None = None
    applies_to: datetime.date | None = None
    cruder_needs: Condition | None = None
    every_method: EveryMethod = EveryMethod()
    example: str | None = None
    example_facts: dict[str, Data] = {}
