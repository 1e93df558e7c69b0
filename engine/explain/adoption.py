"""Finds the methods that a user names from the screen, and lists them in the submission."""

from __future__ import annotations

import re
from collections.abc import Sequence

from proportia.engine.model.errors import InputError, Problem, nearest
from proportia.engine.model.figures import listed
from proportia.engine.model.screen import Prospect, Screen
from proportia.engine.model.spellings import folded
from proportia.engine.model.submission import Holding, MethodEntry, Submission

_SCREEN_AGAIN = "`proportia screen` shows each method's number and title."


class _Unclear(Exception):
    """Its arguments are the cause and the fix."""


def picked(screen: Screen, names: Sequence[str], segment: str | None, in_use: bool, file: str) -> list[Prospect]:
    """Each name is a number of the screen, or words of a title. A closed method is taken only as one in use."""
    found, problems = [], []
    for name in names:
        try:
            found.append(prospect := _one(screen, name.strip(), segment))
            if prospect.outlook == "closed" and not in_use:
                cause = f"“{prospect.title}” is closed for {prospect.place}. {prospect.reason}"
                raise _Unclear(cause, "If the firm uses it all the same, record that with --in-use.")
        except _Unclear as fault:
            problems.append(Problem(file, name, *fault.args))
    if problems:
        raise InputError(problems)
    return list(dict.fromkeys(found))


def adopted(submission: Submission, prospects: Sequence[Prospect], in_use: bool = False) -> Submission:
    """With those methods listed. What listed none gets an empty list, so that nothing unchosen is assessed."""

    def changed(holder: Holding, segment: str | None) -> Holding:
        entries = {it.name: it for it in holder.methods or ()}
        for prospect in (it for it in prospects if it.segment == segment):
            entry = entries.get(prospect.id or prospect.method) or MethodEntry(method=prospect.method)
            entries[entry.name] = entry.model_copy(update={"in_use": entry.in_use or in_use})
        return holder.model_copy(update={"methods": tuple(entries.values())})

    segments = tuple(changed(it, it.id) for it in submission.segments)
    return submission.model_copy(update={"undertaking": changed(submission.undertaking, None), "segments": segments})


def _one(screen: Screen, name: str, segment: str | None) -> Prospect:
    if name.isdigit():
        found = [it for it in screen.methods if it.number == name]
        if not found:
            raise _Unclear("No method has this number in the file as it is now.", _SCREEN_AGAIN)
    else:
        found = _titled(screen, name)
    if found[0].number is None:
        raise _Unclear(f"“{found[0].title}” can't be listed. {found[0].reason}", "Add the segment first.")
    here = [it for it in found if segment is None or folded(it.segment or "") == folded(segment)]
    # Words alone mean the undertaking, where the method may stand there.
    here = [it for it in here if it.segment is None] or here
    if len(here) == 1:
        return here[0]
    places = listed([f"{it.place} ({it.number})" for it in here or found], "or", most=12)
    cause = "may stand in several places" if here else f"doesn't stand on '{segment}'"
    raise _Unclear(f"“{found[0].title}” {cause}.", f"Give its number, for {places}.")


def _titled(screen: Screen, name: str) -> list[Prospect]:
    """Every prospect of the one method that has this title or id, or else all these words in its title."""
    titles, wanted = {it.method: it.title for it in screen.methods}, _words(name)
    exact = [method for method, title in titles.items() if wanted in (_words(title), _words(method))]
    fitting = exact or [method for method, title in titles.items() if wanted and set(wanted) <= set(_words(title))]
    if not fitting:
        raise _Unclear("No method has these words in its title.", nearest(name, titles.values(), _SCREEN_AGAIN))
    if len(fitting) > 1:
        choices = listed([f"“{titles[it]}”" for it in fitting], "or", most=8)
        raise _Unclear(f"That could be {choices}.", "Give more of the title, within quotes, or the method's number.")
    return [it for it in screen.methods if it.method == fitting[0]]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())
