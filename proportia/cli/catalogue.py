"""`methods` and `calc`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated, Any

import typer

from proportia.cli.options import Json
from proportia.engine.evaluate.single_calculation import calculate_alone
from proportia.engine.inputs.storage.formats import as_json as json_text
from proportia.engine.model.errors import nearest, refusal
from proportia.engine.rulebook.catalogue import by_topic, describe, method_summary, rulebook_summary
from proportia.engine.rulebook.contents import Rulebook
from proportia.engine.rulebook.loader import find_rulebook, load_rulebook, rulebook_ids
from proportia.engine.rulebook.schema import Method


def _method(rulebook: Rulebook, name: str) -> Method:
    if name not in rulebook.methods:
        fix = nearest(name, rulebook.methods, f"`proportia methods {rulebook.id}` lists them.")
        raise refusal("", f"The rulebook {rulebook.id} has no method '{name}'.", fix)
    return rulebook.methods[name]


def _listing(rulebook: Rulebook) -> dict[str, Any]:
    return rulebook_summary(rulebook).model_dump() | {
        "audience": rulebook.header.audience,
        "methods": [describe(rulebook, method) for method in by_topic(rulebook)],
    }


def methods(
    rulebook: Annotated[str | None, typer.Argument(help="Without it, the rulebooks are listed.")] = None,
    method: Annotated[str | None, typer.Argument(help="Without it, the methods are listed.")] = None,
    as_json: Json = False,
) -> None:
    """Show the catalogue: each method's criteria, inputs, formula and citation."""
    from proportia.reports.terminal import catalogue as show

    found: Any
    write: Callable[[Any], None]
    if rulebook is None:
        found, write = [_listing(load_rulebook(name)) for name in rulebook_ids()], show.print_rulebooks
    elif method is None:
        found, write = _listing(find_rulebook(rulebook)), show.print_methods
    else:
        book = find_rulebook(rulebook)
        found = describe(book, _method(book, method)) | {"rulebook": rulebook_summary(book).model_dump()}
        write = show.print_method
    print(json_text(found), end="") if as_json else write(found)


def calc(
    rulebook: str,
    method: str,
    inputs: Annotated[
        list[str] | None,
        typer.Argument(help="name=value. A list is 1,2,3. A table is the name of a CSV file in this folder."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Run one calculator and show its steps. It gives no verdict."""
    from proportia.reports.terminal.catalogue import print_calculation

    book = find_rulebook(rulebook)
    chosen = _method(book, method)
    workings = calculate_alone(book, chosen, inputs or [])
    summary = method_summary(book, chosen)
    if not as_json:
        print_calculation(rulebook_summary(book), summary, workings, book.header.currency)
        return
    rows = [
        {"item": item} | working.model_dump(mode="json", exclude={"lacking", "no_result"}) for item, working in workings
    ]
    total = round(sum(working.result or 0 for _, working in workings), 2)
    about = {
        "rulebook": rulebook_summary(book).model_dump(),
        "method": method,
        "cite": summary.cite,
        "unconfirmed": summary.unconfirmed,
    }
    print(
        json_text(about | (rows[0] if len(rows) == 1 else {"result": total, "outputs": {}, "rows": rows})),
        end="",
    )
