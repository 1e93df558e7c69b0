"""`screen` and `adopt`."""

from __future__ import annotations

import shlex
from typing import Annotated

import typer

from proportia.cli.options import File, Json, OtherRulebook, tell_saved
from proportia.engine import pipeline
from proportia.engine.inputs.readers import read_submission
from proportia.engine.rulebook import Library


def screen(
    file: File,
    rulebook: OtherRulebook = None,
    everything: Annotated[bool, typer.Option("--all", help="Every method for every segment, open or closed.")] = False,
    as_json: Json = False,
) -> None:
    """Show which methods are open to the firm, what they would give, and what each still needs."""
    library = Library.installed()
    found = pipeline.screen(read_submission(file, library, rulebook), library)
    if as_json:
        print(found.model_dump_json(indent=2))
    else:
        from proportia.reports.terminal.screen import print_screen

        then = f"proportia adopt {shlex.quote(str(file))} NUMBER… [--in-use]"
        first = f"make {rulebook} the file's own rulebook if it isn't, then " if rulebook else ""
        print_screen(found, f"Next: {first}{then}", everything)


def adopt(
    file: File,
    methods: Annotated[
        list[str], typer.Argument(help="Each a number from `screen`, or words of a title within quotes.")
    ],
    segment: Annotated[str | None, typer.Option(help="The segment, for methods that are named by words.")] = None,
    in_use: Annotated[bool, typer.Option("--in-use", help="The firm uses them at the valuation date.")] = False,
) -> None:
    """List methods from the screen in the submission. A workbook gains their questions."""
    from proportia.engine.inputs.storage import editing, is_workbook, update_submission

    library = Library.installed()
    with editing(file) as path:
        old = read_submission(path, library)
        chosen = pipeline.picked(pipeline.screen(old, library), methods, segment, in_use, str(file))
        saved = update_submission(path, old, pipeline.adopted(old, chosen, in_use), library)
    for it in chosen:
        done = "Already listed" if it.listed and (it.in_use or not in_use) else "Adopted"
        print(f"{done}: {it.title}, for {it.segment or 'the undertaking'}{', in use' * (in_use or it.in_use)}.")
        if it.outlook == "closed":
            print(f"Note: It is closed. {it.reason}")
        for companion in it.rests_on:
            if not any(other.title in companion for other in chosen):
                print(f"Note: It also needs: {companion}.")
    tell_saved(saved)
    first = "answer its questions (see the column “Needed”), then " if is_workbook(saved.path) else ""
    print(f"Only the listed methods are assessed. Next: {first}proportia check {shlex.quote(str(saved.path))}")
