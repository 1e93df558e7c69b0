"""The interview, the form for one fact, and the list of all facts."""

from __future__ import annotations

import datetime
from typing import Any

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from proportia.engine.inputs.forms.next_period import confirmed, waiting
from proportia.engine.inputs.forms.questionnaire import asked
from proportia.engine.inputs.readers.facts import TEXT
from proportia.engine.inputs.readers.validation import FIELDS, misplaced
from proportia.engine.model.addresses import Spot, statements
from proportia.engine.model.assessment import Question
from proportia.engine.model.submission import Submission, holders
from proportia.engine.rulebook.dictionary import BUILT_IN, dictionary, fact_spec
from proportia.engine.rulebook.loader import find_rulebook
from proportia.web.edits import Draft
from proportia.web.forms import Form
from proportia.web.pages import opened, page, saving
from proportia.web.store import Opened

pages = Blueprint("answering", __name__, url_prefix="/submissions/<name>")
_BACK = {
    "interview": "answering.interview",
    "todo": "finishing.todo",
    "board": "viewing.board",
    "facts": "answering.facts",
}
_EDITABLE = ("gross_best_estimate", "amount")


def spot_of(file: Opened, name: str, segment: str | None, entry: str | None) -> Spot | None:
    """Where the fact stands that this method or segment sees, or else where it belongs. None if no form can set it."""
    name = name.partition(".")[0]
    spec, holder = fact_spec(name), holders(file.submission).get(segment)
    if spec is None or holder is None or (name in BUILT_IN and name not in _EDITABLE):
        return None
    own = next((it for it in holder.methods or () if it.name == entry), None)
    if spec.scope == "undertaking":
        return Spot(None, None, name)
    if spec.scope == "method" or (own and name in own.facts) or (segment is None and misplaced(spec, "undertaking")):
        return Spot(segment, entry, name) if entry and name != "gross_best_estimate" else None
    of_firm = spec.inherited and name not in holder.facts and name in file.submission.undertaking.facts
    return Spot(None if of_firm else segment, None, name)


def fact_url(file: Opened, fact: str, segment: str | None, entry: str | None, back: str) -> str | None:
    spot = spot_of(file, fact, segment, entry)
    return spot and url_for(
        "answering.fact", name=file.name, fact=spot.name, segment=spot.segment, entry=spot.entry, back=back
    )


def _questions(file: Opened) -> list[tuple[Spot, Question]]:
    """The most decisive first. Among equals, the rule's own order puts the usual route first."""
    waits = {(it.segment, fact): it.id or it.method for it in reversed(file.verdicts.decisions) for fact in it.missing}
    found: dict[Spot, Question] = {}
    for question in sorted(file.verdicts.questions, key=lambda question: -question.decides):
        entry = question.method or waits.get((question.segment, question.fact))
        if spot := spot_of(file, question.fact, question.segment, entry):
            found.setdefault(spot, question)
    return list(found.items())


def _answered(file: Opened, form: Form, spot: Spot) -> Submission | None:
    draft, spec = Draft(file), fact_spec(spot.name)
    assert spec is not None
    kept = draft.stated(spot).get("value")
    value = kept if isinstance(kept, dict) and "file" in kept else form.fact("value", spec)
    beside = {key: form.value(key, FIELDS.get(key, TEXT)) for key in ("evidence", "by", "date")}
    if form.failed:
        return None
    draft.state(spot, value, **beside)
    return draft.checked()


def _about(file: Opened, spot: Spot) -> dict[str, Any]:
    decisions = file.decided.decisions if file.decided else ()
    titles = {(it.segment, it.id or it.method): it.title + f" ({it.id})" * bool(it.id) for it in decisions}
    return {
        "spot": spot,
        "spec": fact_spec(spot.name),
        "stated": Draft(file).stated(spot),
        "method": spot.entry and titles.get((spot.segment, spot.entry), spot.entry),
    }


@pages.route("/interview", methods=["GET", "POST"])
def interview(name: str) -> ResponseReturnValue:
    file = opened(name)
    form, questions = Form(file.submission.undertaking.currency), _questions(file)
    skip = max(request.args.get("skip", 0, type=int), 0)
    spot, question = questions[skip] if skip < len(questions) else (None, None)
    if request.method == "POST":
        # The answer is to the question that was shown, whatever the file would ask now.
        spot = _asked_spot(file)
        question = dict(questions).get(spot)

        def answer() -> Submission | None:
            assert spot is not None
            if not request.form.get("value", "").strip():
                form.fault("value", "Give an answer, or skip the question.")
            return _answered(file, form, spot)

        if done := saving(
            file, form, answer, lambda name: url_for(".interview", name=name, skip=skip or None), "value"
        ):
            return done
    about = _about(file, spot) if spot else {"spot": None}
    return page("interview.html", file, form, question=question, left=len(questions), skip=skip, **about)


def _asked_spot(file: Opened) -> Spot:
    given = request.args.get("fact", ""), request.args.get("segment") or None, request.args.get("entry") or None
    if given[0] not in dictionary() and given[0] not in _EDITABLE:
        abort(404, "No rulebook knows that fact.")
    return Spot(given[1], given[2], given[0])


@pages.route("/fact", methods=["GET", "POST"])
def fact(name: str) -> ResponseReturnValue:
    file = opened(name, decided=False)
    form, spot = Form(file.submission.undertaking.currency), _asked_spot(file)
    back = _BACK.get(request.args.get("back", ""), _BACK["facts"])
    done = saving(file, form, lambda: _answered(file, form, spot), lambda name: url_for(back, name=name), "value")
    return done or page("fact.html", file, form, back=url_for(back, name=name), **_about(file, spot))


@pages.route("/facts", methods=["GET", "POST"])
def facts(name: str) -> ResponseReturnValue:
    file, form = opened(name, decided=False), Form()
    submission = file.submission

    def confirm() -> Submission:
        return confirmed(submission, set(waiting(submission)), form.value("by", required=True), datetime.date.today())

    if done := saving(file, form, confirm, lambda name: url_for(".facts", name=name)):
        return done
    rulebook = find_rulebook(submission.rulebook, submission.undertaking.valuation_date)
    titles = {
        (segment, entry.name): rulebook.methods[entry.method].title + f" ({entry.id})" * bool(entry.id)
        for segment, holder in holders(submission).items()
        for entry in holder.methods or ()
    }
    groups: dict[str | None, dict[str | None, list[tuple[Spot, str, bool]]]] = {}
    for spot, ask in asked(submission, rulebook).items():
        row = spot, dictionary()[spot.name].label, ask.optional
        groups.setdefault(spot.segment, {}).setdefault(spot.entry and titles[spot.segment, spot.entry], []).append(row)
    return page(
        "facts.html", file, form, groups=groups, stated=statements(submission), waiting=len(waiting(submission))
    )
