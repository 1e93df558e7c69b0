"""Arguments that several commands share."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.errors import refusal
from proportia.engine.model.spellings import Unreadable
from proportia.engine.rulebook.dictionary import declared

if TYPE_CHECKING:
    from proportia.engine.inputs.storage.editor import Saved

File = Annotated[Path, typer.Argument(help="The submission.", show_default=False, readable=False)]
OtherRulebook = Annotated[str | None, typer.Option(help="Assess under this rulebook, not the file's own.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


def tell_saved(saved: Saved) -> None:
    print(f"Wrote {saved.path}")
    if saved.note:
        print(f"Note: {saved.note}")


def date_option(given: str | None) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(read_value(given, declared("valuation_date"))) if given else None
    except Unreadable as fault:
        raise refusal("", fault.cause, fault.fix, "--date") from None
