"""`compare`, `roll` and `confirm`."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import Annotated

import typer

from proportia.cli.options import File, Force, Json, date_option, tell_saved
from proportia.engine.inputs.readers.files import read_submission
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import day
from proportia.engine.pipeline import between_periods, between_rulebooks


def compare(
    file: File,
    later: Annotated[Path | None, typer.Argument(help="A later period's submission.", readable=False)] = None,
    rulebooks: Annotated[tuple[str, str] | None, typer.Option(metavar="A B", help="Compare two rulebooks.")] = None,
    as_json: Json = False,
) -> None:
    """Set two periods, or two rulebooks, side by side: what changes, and why."""
    if (later is None) == (rulebooks is None):
        fix = "Write `compare OLD NEW`, or `compare FILE --rulebooks eu-2015 eu-2027`."
        raise refusal("", "A comparison takes either two submissions or two rulebooks.", fix)
    submission = read_submission(file)
    if later:
        comparison = between_periods(submission, read_submission(later))
    else:
        comparison = between_rulebooks(submission, *(rulebooks or ()))
    if as_json:
        print(comparison.model_dump_json(indent=2))
    else:
        from proportia.reports.terminal.comparison import print_comparison

        print_comparison(comparison)


def roll(
    file: File,
    output: Annotated[Path, typer.Option("--output", "-o", help="The next period's submission.", readable=False)],
    date: Annotated[str | None, typer.Option(help="Its valuation date. By default, one year on.")] = None,
    force: Force = False,
) -> None:
    """Start the next period: the same structure and wording, no figures, and every answer to be confirmed."""
    from proportia.engine.inputs.forms.next_period import rolled, waiting
    from proportia.engine.inputs.storage.formats import write_submission

    if output.name == file.name:
        raise refusal(
            output, "The next period needs a name of its own, since it refers to this file.", "Choose another."
        )
    new = rolled(read_submission(file), file, date_option(date))
    write_submission(new, output, overwrite=force)
    print(
        f"Wrote {output}, for {day(new.undertaking.valuation_date)}. It refers to {file.name}: keep the two together."
    )
    print(f"Fill in the new figures. Answers to confirm: {len(waiting(new))}; `proportia confirm {output}` lists them.")


def confirm(
    file: File,
    facts: Annotated[list[str] | None, typer.Argument(help="The keys of the facts to confirm.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Confirm every answer that waits.")] = False,
    segment: Annotated[str | None, typer.Option(help="Only those of this segment.")] = None,
    by: Annotated[str | None, typer.Option(help="Who confirms them.")] = None,
    date: Annotated[str | None, typer.Option(help="When. By default, today.")] = None,
) -> None:
    """Confirm answers that were carried over from the last period. With no facts and no --all, list them."""
    from proportia.engine.inputs.forms.next_period import confirmed, waiting
    from proportia.engine.inputs.storage.editor import update_submission
    from proportia.engine.model.addresses import facts_in, statements

    old = read_submission(file)
    if not (facts or everything):
        shown = statements(old)
        lines = [
            f"{spot.place}: {shown[spot].label}: {shown[spot].shown} [{spot.name}]"
            for spot, it in facts_in(old)
            if it.to_confirm
        ]
        print("\n".join(lines) or "Nothing waits for confirmation.")
        return
    spots = waiting(old, facts or (), segment)
    if not spots or (set(facts or ()) - {spot.name for spot in spots}):
        raise refusal(
            file, "Not all that you named waits for confirmation.", f"`proportia confirm {file}` lists what does."
        )
    if not (by and by.strip()):
        raise refusal("", "A confirmation needs someone who stands behind it.", "Add --by NAME.")
    tell_saved(update_submission(file, old, confirmed(old, set(spots), by, date_option(date) or datetime.date.today())))
    print(f"Confirmed: {len(spots)}.")
