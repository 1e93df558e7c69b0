"""What a method sees: its own facts, then its segment's, then the undertaking's, in currency units."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar

from proportia.engine.evaluate.cases import Case, Gap, Holder, Move
from proportia.engine.evaluate.tables import Rows
from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.assessment import Bearing, Figure, Level
from proportia.engine.model.errors import KeyPath
from proportia.engine.model.figures import exact, show
from proportia.engine.model.spellings import folded
from proportia.engine.model.submission import SCALES, Fact, Segment, Submission
from proportia.engine.rulebook.contents import Rulebook
from proportia.engine.rulebook.dictionary import BUILT_IN, SEGMENT_FIELDS, declared, dictionary
from proportia.engine.rulebook.schema import FactSpec, Method, ValueSpec

# Given the case that reads, the fact, its references and its place: the value, and where it came from.
Follow = Callable[[Case, str, Sequence[str], KeyPath], tuple[Any, str]]


@dataclass(frozen=True)
class Found:
    """A fact that is known. `value` is one value, a list, or Rows."""

    name: str
    spec: ValueSpec
    value: Any
    path: KeyPath
    level: Level | None = None
    fact: Fact | None = None
    origin: str | None = None

    def moved(self, move: Move) -> Found:
        """Raises Unreadable where that takes a figure out of its range."""
        column = move.name.partition(".")[2]

        def scaled(value: Any) -> Any:
            spec = self.value.specs[column] if column else self.spec
            return None if value is None else read_value(float(exact(value) * exact(move.factor)), spec)

        if column:
            return replace(self, value=self.value.with_column(column, [scaled(it) for it in self.value.column(column)]))
        return replace(
            self, value=[scaled(it) for it in self.value] if isinstance(self.value, list) else scaled(self.value)
        )

    def figure(self, name: str | None = None, columns: Sequence[str] = (), table: bool = True) -> Figure:
        rows = self.value if isinstance(self.value, Rows) else None
        value: Any = tuple(self.value) if isinstance(self.value, list) else self.value
        stated = ("evidence", "by", "date", "source") if self.fact else ()
        return Figure(
            name=name or self.name,
            label=self.spec.label,
            unit=self.spec.unit,
            value=None if rows else self.spec.choices.get(value, value),
            first_index=getattr(self.spec, "list_from", None) or 0,
            table=rows.shown(columns or list(rows.specs)) if rows and table else None,
            origin="method" if self.origin else "given",
            note=self.origin,
            level=self.level,
            **{key: getattr(self.fact, key) for key in stated},
        )


def was(fact: Fact, spec: FactSpec) -> str:
    """What an unconfirmed fact says, in a few words."""
    if isinstance(fact.value, list | dict):
        return "last period's rows" if spec.columns else "given"
    return spec.choices.get(fact.value) or show(fact.value, spec.unit)


class Books:
    """A submission under its rulebook."""

    WHOLES: ClassVar[dict[Bearing, str]] = {"provisions": "segments.gross_best_estimate", "capital": "total_scr"}

    def __init__(self, submission: Submission, rulebook: Rulebook) -> None:
        self.submission, self.rulebook = submission, rulebook
        self.currency = submission.undertaking.currency
        self.scale = SCALES[submission.undertaking.amounts_in]
        self.undertaking = Holder(None, ("undertaking",))
        self.segments = [Holder(s, ("segments", index)) for index, s in enumerate(submission.segments)]

    def in_units(self, amount: float | None) -> float | None:
        return amount if amount is None or self.scale == 1 else float(exact(amount) * self.scale)

    def of_firm(self, name: str) -> Any:
        """A plain fact of the undertaking, or None."""
        fact = self.submission.undertaking.facts.get(name)
        value = fact.value if fact and not (fact.to_confirm or isinstance(fact.value, dict)) else None
        return self.in_units(value) if declared(name).kind == "money" else value

    def of_segment(self, segment: Segment, name: str) -> float | None:
        """An amount that the segment states as a plain figure, or None."""
        if name == "gross_best_estimate":
            return self.best_estimate(segment)
        fact = segment.facts.get(name)
        return self.in_units(fact.value) if fact and not (fact.to_confirm or isinstance(fact.value, dict)) else None

    def best_estimate(self, segment: Segment | None) -> float | None:
        return self.in_units(segment.gross_best_estimate) if segment else None

    def risk_group(self, segment: Segment) -> str:
        """One name for all its spellings, so that a capital letter can't split a group."""
        return self._risk_groups[folded(segment.risk_group or segment.id)]

    @cached_property
    def _risk_groups(self) -> dict[str, str]:
        names = sorted((it.risk_group or it.id for it in self.submission.segments), reverse=True)
        return {folded(name): name for name in names}

    def bearing(self, method: Method) -> Bearing | None:
        return method.bears_on or next((self.rulebook.limits[name].bears_on for name in method.limit), None)

    def whole(self, bearing: Bearing) -> float | None:
        """The total best estimate or the SCR, where it is known."""
        return self.of_firm(self.WHOLES[bearing]) if bearing == "capital" else self._total_best_estimate

    @cached_property
    def _total_best_estimate(self) -> float | None:
        amounts = [self.best_estimate(segment) for segment in self.submission.segments]
        return None if None in amounts or not amounts else float(sum(exact(it or 0) for it in amounts))

    def exchange(self) -> tuple[float | None, Gap]:
        """Units of the firm's currency for one of the rulebook's, and what to ask for where that is None."""
        header = self.rulebook.header
        gap = Gap(header.exchange_rate or "currency")
        if self.currency == header.currency:
            return 1, gap
        return (self.of_firm(header.exchange_rate) if header.exchange_rate else None), gap

    @cached_property
    def sides(self) -> frozenset[str]:
        """The sides of business that the firm writes; both where it lists no segment."""
        return frozenset(s.business for s in self.submission.segments) or frozenset(BUILT_IN["business"].choices)

    def has_policy(self, limit: str) -> bool:
        policy = self.submission.materiality.get(limit)
        stated = policy is not None and (policy.absolute is not None or policy.relative is not None)
        return stated and self.rulebook.limits[limit].policy is not None


class View:
    """The facts as one case sees them. With `holder`, as it would see them from that segment."""

    def __init__(self, books: Books, case: Case, follow: Follow, holder: Holder | None = None) -> None:
        self.books, self.case, self.follow = books, case, follow
        self.holder = holder or case.holder

    def spec(self, name: str) -> ValueSpec:
        return declared(name, self.case.method.per_row)

    def gap(self, name: str) -> Gap:
        if unconfirmed := self.unconfirmed(name):
            return unconfirmed
        if self._in_row(name):
            table = str(self.case.method.per_row)
            return self.gap(f"{table}.{name}" if self.case.row else table)
        spec = declared(name.partition(".")[0])
        scope = getattr(spec, "scope", "any")
        if scope == "undertaking":
            return Gap(name)
        return Gap(name, self.holder.id, self.case.entry.name if scope == "method" else None)

    def unconfirmed(self, name: str, own: bool = True) -> Gap | None:
        """Where the nearest statement of the fact, or of its table, waits for confirmation. It hides any other."""
        name = str(self.case.method.per_row) if self._in_row(name) else name.partition(".")[0]
        stated = None if name in BUILT_IN else self.stated(name, own)
        if stated is None or not stated[0].to_confirm:
            return None
        fact, level, _ = stated
        segment = None if level == "undertaking" else self.holder.id
        return Gap(name, segment, self.case.entry.name if level == "method" else None, was(fact, dictionary()[name]))

    def stated(self, name: str, own: bool = True) -> tuple[Fact, Level, KeyPath] | None:
        """The nearest statement of the fact that is not blank. Without `own`, the method's is passed over."""
        segment, firm = self.holder.segment, self.books.submission.undertaking
        places: list[tuple[dict[str, Fact], Level, KeyPath]] = []
        if own:
            places.append((self.case.entry.facts, "method", self.case.path))
        if segment:
            places.append((segment.facts, "segment", self.holder.path))
        if not segment or dictionary()[name].inherited:
            places.append((firm.facts, "undertaking", ("undertaking",)))
        for facts, level, path in places:
            if (fact := facts.get(name)) and fact.value is not None:
                return fact, level, (*path, "facts", name)
        return None

    def is_stated(self, name: str, columns: Mapping[str, bool]) -> bool:
        """Whether the fact is given, and as a table fills the columns that must be filled."""
        if name in BUILT_IN:
            found = self.segments(list(columns)) if name == "segments" else self.find(name)
            return found is not None and not any(found.value.has_blank(c) for c in columns if columns[c])
        stated = self.stated(name)
        if stated is None or not columns or stated[0].to_confirm:
            return stated is not None
        rows = stated[0].value
        if isinstance(rows, dict):
            rows = self.books.submission._context.tables[name, rows["file"]]
        return not any(Rows({}, (), rows).has_blank(column) for column in columns if columns[column])

    def is_linked(self, name: str) -> bool:
        if self._in_row(name):
            return isinstance(self.case.row and self.case.row.cells.get(name), dict)
        stated = self.stated(name) if name in dictionary() else None
        return isinstance(stated[0].value, dict) if stated else bool(self.case.sources.get(name))

    def find(self, name: str, own: bool = True) -> Found | None:
        found, move = self._find(name, own), self.case.move
        return found.moved(move) if found and move and move.name.partition(".")[0] == name else found

    def _find(self, name: str, own: bool) -> Found | None:
        if self._in_row(name):
            return self._cell(name)
        if name in BUILT_IN:
            return self._built_in(name)
        spec, stated = dictionary()[name], self.stated(name, own)
        if stated is None:
            source = self.case.method.takes.get(name)
            value, origin = self.follow(self.case, name, [source], ()) if source else (None, None)
            return None if value is None else Found(name, spec, value, self.case.path, origin=origin)
        fact, level, path = stated
        if fact.to_confirm:
            return None
        origins: list[str] = []
        if spec.columns:
            value = self._rows(name, fact.value, spec, path, origins)
        elif spec.is_list:
            value = [self._value(name, item, spec, path, origins) for item in fact.value]
        else:
            value = self._value(name, fact.value, spec, path, origins)
        origin = "; ".join(dict.fromkeys(origins)) or None
        return None if value is None else Found(name, spec, value, path, level, fact, origin)

    def per_segment(self) -> list[View]:
        return [View(self.books, self.case, self.follow, holder) for holder in self.books.segments]

    def segments(self, names: Sequence[str]) -> Found | None:
        """The segments as a table with these columns."""
        views = sorted(self.per_segment(), key=lambda view: str(view.holder.id))
        rows = [
            {"id": view.holder.id} | {n: getattr(view.find(n, own=False), "value", None) for n in names if n != "id"}
            for view in views
        ]
        specs = {name: declared(f"segments.{name}") for name in ("id", *names)}
        table = Rows(specs, ("id",), rows)
        table.unresolved = [n for n in names if n != "id" and any(view.unconfirmed(n, own=False) for view in views)]
        return Found("segments", BUILT_IN["segments"], table, ("segments",)) if rows else None

    def _in_row(self, name: str) -> bool:
        table = self.case.method.per_row
        return table is not None and name in dictionary()[table].columns

    def _cell(self, name: str) -> Found | None:
        row, stated = self.case.row, self.stated(str(self.case.method.per_row))
        if row is None or stated is None or stated[0].to_confirm:
            return None
        fact, level, path = stated
        spec, here, origins = self.spec(name), (*path, row.number, name), list[str]()
        value = self._value(name, row.cells.get(name), spec, here, origins)
        return None if value is None else Found(name, spec, value, here, level, fact, "".join(origins) or None)

    def _built_in(self, name: str) -> Found | None:
        if name == "segments":
            return self.segments(SEGMENT_FIELDS)
        books, case, segment = self.books, self.case, self.holder.segment
        value: Any = getattr(segment, name, None)
        if name == "amount":
            value = books.in_units(case.entry.amount) if case.row is None or case.row.alone else None
        elif name == "gross_best_estimate":
            value = books.best_estimate(segment)
        elif name == "valuation_date":
            value = books.submission.undertaking.valuation_date.isoformat()
        elif name == "materiality_policy":
            value = any(map(books.has_policy, case.method.limit))
        imported = segment and segment.source and name == "gross_best_estimate"
        fact = Fact(source=segment.source) if segment and imported else None
        return None if value is None else Found(name, BUILT_IN[name], value, (*self.holder.path, name), fact=fact)

    def _value(self, name: str, given: Any, spec: ValueSpec, path: KeyPath, origins: list[str]) -> Any:
        if not isinstance(given, dict):
            return self.books.in_units(given) if spec.kind == "money" else given
        references = [given["from"]] if isinstance(given["from"], str) else given["from"]
        value, origin = self.follow(self.case, name, references, path)
        origins.append(origin)
        return value

    def _rows(self, name: str, given: Any, spec: FactSpec, path: KeyPath, origins: list[str]) -> Rows:
        if isinstance(given, dict):
            frame = self.books.submission._context.tables[name, given["file"]]
            money = [c for c in frame if spec.columns[c].kind == "money" and self.books.scale != 1]
            scaled = frame.assign(**{column: frame[column] * float(self.books.scale) for column in money})
            return Rows(spec.columns, spec.key, scaled, given)
        rows = [
            {
                column: self._value(f"{name}.{column}", cell, spec.columns[column], (*path, index, column), origins)
                for column, cell in row.items()
            }
            for index, row in enumerate(given)
        ]
        table = Rows(spec.columns, spec.key, rows)
        table.unresolved = [column for row in rows for column, cell in row.items() if cell is None]
        return table
