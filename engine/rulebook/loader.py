"""Loads a rulebook's folder: its parent's entries, its own changes, and its shared conditions written out."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from proportia.engine.model.errors import InputError, Problem, nearest, refusal
from proportia.engine.rulebook import schema
from proportia.engine.rulebook.bindings import signature_of
from proportia.engine.rulebook.checks import faults
from proportia.engine.rulebook.contents import Rulebook, in_force
from proportia.engine.rulebook.dictionary import value_spec
from proportia.engine.rulebook.files import RULE_FIX, RULES, build, file_name, read_rule_file
from proportia.engine.rulebook.schema import Condition, Header, Limit, Method

COMMON = "common"  # The folder of the entries that every rulebook has.
_HEADER = "rulebook.yaml"
_TYPES: dict[str, type[schema.Entry]] = {
    "method": Method,
    "limit": Limit,
    "condition": Condition,
    "reading": schema.ReadingEntry,
    "parameter": schema.Parameter,
    "listing": schema.Listing,
    "duty": schema.Duty,
    "doubt": schema.Doubt,
    "flags": schema.Flags,
    "paragraph": schema.Paragraph,
}
# What the pack records of every method, in every rulebook.
_OF_ERROR = ("estimated_error", "full_calculation", "model_error_assessment")
_OF_REGISTER = ("owner", "next_review", "commentary")
_Entry = TypeVar("_Entry", bound=schema.Entry)
# By (type, id): the file that last wrote the entry, and its keys.
_Entries = dict[tuple[str, str], tuple[str, dict[str, Any]]]


def rulebook_ids() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob(f"*/{_HEADER}"))


@cache
def headers() -> dict[str, Header]:
    return {name: _header(RULES / name) for name in rulebook_ids()}


def rulebook_names() -> list[str]:
    """What a submission may name: each rulebook, and each family of them."""
    return sorted({*headers(), *(header.family for header in headers().values() if header.family)})


def find_rulebook(name: str, date: datetime.date | None = None) -> Rulebook:
    """The rulebook of that name. For a family, the one in force on `date`, or else the nearest in time."""
    if name in headers():
        return load_rulebook(name)
    family = [header for header in headers().values() if header.family == name]
    if not family:
        known = rulebook_names()
        fix = nearest(name, known, f"Choose one of: {', '.join(known)}.")
        raise refusal("", f"There is no rulebook '{name}'.", fix)
    family.sort(key=lambda header: header.applies_from or datetime.date.min)
    if date is None:
        fix = f"Name one of: {', '.join(header.rulebook for header in family)}."
        raise refusal("", f"'{name}' depends on a valuation date.", fix)
    begun = [header for header in family if in_force(header, date) or (header.applies_to or date) < date]
    return load_rulebook((begun or family[:1])[-1].rulebook)


@cache
def load_rulebook(name: str) -> Rulebook:
    return load_folder(RULES / name)


def load_folder(folder: Path) -> Rulebook:
    problems: list[Problem] = []
    entries = _entries(folder, problems)
    built: dict[str, dict[str, Any]] = {kind: {} for kind in _TYPES}
    for (kind, name), (file, data) in entries.items():
        if kind == "condition":
            data = {"id": name} | {key: value for key, value in data.items() if key != kind}
        if entry := build(_TYPES[kind], data, file, name, problems):
            built[kind][name] = entry
    if problems:
        raise InputError(problems)

    def report(kind: str, name: str, cause: str, fix: str) -> None:
        file = entries[kind, name][0] if (kind, name) in entries else file_name(folder / _HEADER)
        problems.append(Problem(file, name, cause, fix))

    header = _header(folder)
    for name, method in built["method"].items():
        if method.limit:
            added = {key: getattr(method, key) + extra for key, extra in header.every_method}
            added["advice"] = tuple(it for it in added["advice"] if it.limit in (None, *method.limit))
            method = method.model_copy(update=added)
        records = (*method.records, *(_OF_ERROR if method.limit or method.bears_on else ()), *_OF_REGISTER)
        built["method"][name] = method.model_copy(update={"records": tuple(dict.fromkeys(records))})
    for kind in ("method", "limit"):
        for name, entry in built[kind].items():
            try:
                built[kind][name] = _Expander(built["condition"]).entry(entry)
            except _Unexpandable as fault:
                report(kind, name, *fault.args)
    cruder = _Expander(built["condition"]).optional(header.cruder_needs, header.source)
    rulebook = Rulebook(
        header=header.model_copy(update={"cruder_needs": cruder}),
        methods=built["method"],
        signatures={
            name: signature
            for name, method in built["method"].items()
            if method.calculator and (signature := signature_of(method))
        },
        limits=built["limit"],
        readings=built["reading"],
        parameters=built["parameter"],
        listings=built["listing"],
        duties=built["duty"],
        doubts={
            name: it.model_copy(update={"when": _Expander({}).optional(it.when, "")})
            for name, it in built["doubt"].items()
        },
        flags=built["flags"],
        paragraphs=tuple(built["paragraph"].values()),
    )
    for found in () if problems else faults(rulebook):
        report(*found)
    if problems:
        raise InputError(problems)
    return rulebook


def _header(folder: Path) -> Header:
    problems: list[Problem] = []
    header = build(Header, _header_keys(folder), file_name(folder / _HEADER), folder.name, problems)
    if header is None:
        raise InputError(problems)
    return header


def _header_keys(folder: Path, heirs: tuple[str, ...] = ()) -> dict[str, Any]:
    """An heir keeps its parent's keys, but never its dates."""
    own: dict[str, Any] = read_rule_file(folder / _HEADER, dict)
    parent, line = own.get("extends"), (*heirs, folder.name)
    if not parent:
        return own
    if parent in line or not (folder.parent / str(parent) / _HEADER).exists():
        raise refusal(file_name(folder / _HEADER), f"It can't extend '{parent}'.", "Name another rulebook.", "extends")
    inherited = _header_keys(folder.parent / str(parent), line)
    return {key: value for key, value in inherited.items() if not key.startswith("applies_")} | own


def _entries(folder: Path, problems: list[Problem]) -> _Entries:
    parent = _header(folder).extends
    entries = _entries(folder.parent / parent, problems) if parent else {}
    seen = set()
    for path in [*([] if parent else sorted((RULES / COMMON).glob("*.yaml"))), *sorted(folder.glob("*.yaml"))]:
        for data in read_rule_file(path, list) if path.name != _HEADER else ():
            kind = next(iter(data), None) if isinstance(data, dict) else None
            if kind not in _TYPES:
                cause = f"An entry starts with '{kind}', not with one of: {', '.join(_TYPES)}."
                problems.append(Problem(file_name(path), "", cause, RULE_FIX))
                continue
            key = kind, str(data[kind])
            if key in seen:
                problems.append(Problem(file_name(path), key[1], "It is written twice.", "Keep one."))
            seen.add(key)
            if data.get("withdrawn") is True and key in entries:
                del entries[key]
            else:
                entries[key] = file_name(path), (entries[key][1] if key in entries else {}) | data
    return entries


class _Unexpandable(Exception):
    """Its arguments are the cause and the fix."""


class _Expander:
    """Writes shared conditions out in place, and fills in each id, citation and wording."""

    def __init__(self, shared: dict[str, Condition]) -> None:
        self.shared = shared
        self.row_of: str | None = None

    def entry(self, entry: Method | Limit) -> Method | Limit:
        if isinstance(entry, Limit):
            return self.within(entry, entry.cite, "exempt_when")
        self.row_of = entry.per_row
        return entry.model_copy(
            update={
                "conditions": tuple(c for given in entry.conditions for c in self.top(given, entry.cite)),
                "needs": tuple(self.within(n, n.cite or entry.cite, "unless") for n in entry.needs),
                "advice": tuple(self.within(a, a.cite or entry.cite, "when", "unless") for a in entry.advice),
            }
        )

    def within(self, entry: _Entry, cite: str, *keys: str) -> _Entry:
        update = {key: self.optional(getattr(entry, key), cite) for key in keys}
        return entry.model_copy(update=update | {"cite": cite})

    def optional(self, condition: Condition | None, cite: str) -> Condition | None:
        """A condition that is tested and not listed, so it needs no wording."""
        return condition and self.expand(condition, cite, listed=False)

    def top(self, condition: Condition, cite: str, using: tuple[str, ...] = ()) -> list[Condition]:
        target = self.target(condition, using) if condition.use else None
        if target is None or not target.all_of:
            return [self.expand(condition, cite, listed=True)]
        inner = (*using, str(condition.use))
        return [
            part.model_copy(update={"readings": (*target.readings, *part.readings)})
            for given in target.all_of
            for part in self.top(given, target.cite or cite, inner)
        ]

    def target(self, condition: Condition, using: tuple[str, ...]) -> Condition:
        name = str(condition.use)
        if name not in self.shared:
            raise _Unexpandable(f"There is no condition '{name}'.", nearest(name, self.shared, RULE_FIX))
        if name in using:
            raise _Unexpandable(f"The condition '{name}' uses itself.", RULE_FIX)
        found = self.shared[name]
        own = {key: getattr(condition, key) for key in ("id", "says", "cite") if getattr(condition, key)}
        return found.model_copy(update=own | {"readings": (*found.readings, *condition.readings)})

    def expand(self, condition: Condition, cite: str, listed: bool, using: tuple[str, ...] = ()) -> Condition:
        if condition.use:
            return self.expand(self.target(condition, using), cite, listed, (*using, condition.use))
        cite = condition.cite or cite
        name = condition.id or condition.fact or condition.output
        spec = value_spec(condition.fact, self.row_of) if condition.fact and condition.is_ is True else None
        says = condition.says or (spec.label if spec else None)
        if listed and not (name and says):
            cause = f"The condition '{name or says or 'group'}' lacks `{'says' if name else 'id'}`"
            raise _Unexpandable(f"{cause}, or its fact is not declared.", RULE_FIX)
        update: dict[str, Any] = {"id": name or "group", "says": says or "", "cite": cite}
        for key in ("all_of", "any_of"):
            update[key] = tuple(self.expand(part, cite, listed, using) for part in getattr(condition, key))
        return condition.model_copy(update=update)


def rule_files(names: Iterable[str]) -> dict[str, Path]:
    """Every file that these rulebooks rest on, by its name under rules/."""
    folders = {"facts", COMMON}
    for name in names:
        while name in headers() and name not in folders:
            folders.add(name)
            name = headers()[name].extends or ""
    return {file_name(path): path for folder in sorted(folders) for path in sorted((RULES / folder).glob("*.yaml"))}
