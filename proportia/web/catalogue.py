"""The catalogue of methods."""

from __future__ import annotations

from flask import Blueprint, abort
from flask.typing import ResponseReturnValue

from proportia.engine.rulebook import by_topic, describe, links_of
from proportia.web.pages import page
from proportia.web.store import library

pages = Blueprint("catalogue", __name__, url_prefix="/catalogue")


@pages.get("/")
@pages.get("/<book>")
@pages.get("/<book>/<method>")
def show(book: str | None = None, method: str | None = None) -> ResponseReturnValue:
    book = book or next(iter(library().preambles))
    rulebook = library().rulebook(book) if book in library().preambles else abort(404, "There is no such rulebook.")
    if method is None:
        methods = by_topic(rulebook)
        links = links_of(rulebook, (it.cite for it in methods))
        return page("catalogue.html", preambles=library().preambles, rulebook=rulebook, methods=methods, links=links)
    found = rulebook.methods.get(method) or abort(404, "The rulebook has no such method.")
    return page("method.html", rulebook=rulebook, method=describe(rulebook, found))
