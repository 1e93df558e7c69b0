"""The board, one verdict's reasons, and what if."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from proportia.engine.explain.comparisons import compare
from proportia.engine.inputs.readers.links import LINKABLE
from proportia.engine.inputs.readers.validation import FIELDS
from proportia.engine.model.addresses import Spot, facts_in
from proportia.engine.model.assessment import Assessment, Decision
from proportia.engine.model.errors import InputError
from proportia.engine.pipeline import decide, under
from proportia.engine.rulebook.dictionary import declared
from proportia.engine.rulebook.schema import ValueSpec
from proportia.web.edits import Draft
from proportia.web.forms import Form, typed_form
from proportia.web.pages import opened, page
from proportia.web.starting import rulebook_choices
from proportia.web.store import Opened

pages = Blueprint("viewing", __name__, url_prefix="/submissions/<name>")


class Lever(NamedTuple):
    """Something that a what-if may change."""

    spot: Spot
    label: str
    spec: ValueSpec
    value: Any

    @property
    def key(self) -> str:
        return repr(tuple(self.spot))


def _by_segment(assessment: Assessment) -> dict[str | None, list[tuple[int, Decision]]]:
    groups: dict[str | None, list[tuple[int, Decision]]] = {None: []}
    groups |= {segment.id: [] for segment in assessment.submission.segments}
    for number, decision in enumerate(assessment.decisions):
        groups[decision.segment].append((number, decision))
    return {name: decisions for name, decisions in groups.items() if name or decisions}


@pages.get("/")
def board(name: str) -> ResponseReturnValue:
    file = opened(name)
    return page("board.html", file, assessment=file.verdicts, groups=_by_segment(file.verdicts))


@pages.get("/verdicts/<int:number>")
def verdict(name: str, number: int) -> ResponseReturnValue:
    file = opened(name)
    if number >= len(file.verdicts.decisions):
        abort(404, "The submission no longer has that verdict.")
    decision = file.verdicts.decisions[number]
    return page("verdict.html", file, decision=decision, method=file.verdicts.methods[decision.method])


def _levers(file: Opened) -> Iterator[Lever]:
    for segment in file.submission.segments:
        spec = declared("gross_best_estimate")
        yield Lever(Spot(segment.id, None, "gross_best_estimate"), spec.label, spec, segment.gross_best_estimate)
    titles: dict[tuple[str | None, str | None], str] = {}
    for it in {(it.segment, it.id or it.method): it for it in file.verdicts.decisions}.values():
        owner = it.segment, it.id or it.method
        titles[owner] = it.title + f" ({it.id})" * bool(it.id)
        yield Lever(Spot(*owner, "priority"), f"Priority of: {titles[owner]}", FIELDS["priority"], it.priority)
    for segment_id, entry, amount in (
        (holder.id if holder else None, entry, entry.amount)
        for holder in (None, *file.submission.segments)
        for entry in (holder or file.submission.undertaking).methods or ()
    ):
        if amount is not None:
            label = f"Amount booked with: {titles.get((segment_id, entry.name))}"
            yield Lever(Spot(segment_id, entry.name, "amount"), label, declared("amount"), amount)
    for spot, fact in facts_in(file.submission):
        spec = declared(spot.name)
        if spec.kind in LINKABLE and isinstance(fact.value, int | float) and not fact.to_confirm:
            yield Lever(spot, spec.label + (f": {titles.get(spot[:2])}" if spot.entry else ""), spec, fact.value)


@pages.route("/what-if", methods=["GET", "POST"])
def what_if(name: str) -> ResponseReturnValue:
    file = opened(name)
    form, levers = Form(file.submission.undertaking.currency), list(_levers(file))
    after = file.verdicts
    if request.method == "POST":
        draft = Draft(file)
        for lever in levers:
            if form.shown(lever.key, lever.value, lever.spec) != typed_form(lever.value, lever.spec):
                value = form.value(lever.key, lever.spec)
                if lever.spot.name == "priority":
                    draft.part(*lever.spot[:2])["priority"] = value
                else:
                    draft.state(lever.spot, value)
        try:
            if not form.failed:
                after = decide(under(draft.checked(), request.form.get("rulebook", file.submission.rulebook)))
        except InputError as error:
            form.refuse(error)
    groups: dict[str | None, list[Lever]] = {None: []}
    for lever in levers:
        groups.setdefault(lever.spot.segment, []).append(lever)
    template = "what_if_result.html" if request.args.get("part") else "what_if.html"
    comparison = compare(file.verdicts, after, "periods")
    return page(
        template, file, form, assessment=after, comparison=comparison, groups=groups, rulebooks=rulebook_choices()
    )
