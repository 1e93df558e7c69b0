"""`proportia import KIND`: figures from a file that the user already has."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from proportia.cli.options import tell_saved
from proportia.engine.inputs.readers import read_submission
from proportia.engine.model import Submission
from proportia.engine.rulebook import Library

if TYPE_CHECKING:
    from proportia.engine.inputs.importers import Merge

Into = Annotated[Path, typer.Option("--output", "-o", "--into", help="The submission to add it to.", readable=False)]
app = typer.Typer(help="Take figures from a file that you already have.", no_args_is_help=True)


@app.command()
def dnb(
    file: Annotated[Path, typer.Argument(help="The workbook 'Data individual insurers (year).xlsx'.")],
    insurer: Annotated[str, typer.Option(metavar="NAME", help="The insurer's name in the workbook.")],
    year: Annotated[int, typer.Option("--year", metavar="YEAR", help="When its financial year ends.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The submission to write.")],
    rulebook: Annotated[str, typer.Option(metavar="R", help="The rulebook to assess it under.")] = "qis4",
    force: Annotated[bool, typer.Option("--force", help="Replace OUT if it exists.")] = False,
) -> None:
    """One insurer's year from the Dutch central bank's published workbook. It attests nothing."""
    from proportia.engine.inputs.importers import DnbWorkbook
    from proportia.engine.inputs.storage import write_submission
    from proportia.engine.model import day, refusal

    library = Library.installed()
    imported = DnbWorkbook(file).take(insurer, year, rulebook, library)
    if output.exists() and output.samefile(file):
        raise refusal(output, "This is the workbook that is being imported.", "Give -o another name.")
    write_submission(imported.submission, output, library, overwrite=force)

    undertaking, count = imported.submission.undertaking, len(imported.submission.segments)
    segments = "1 segment" if count == 1 else f"{count or 'no'} segments"
    typer.echo(f"Wrote {output}: {undertaking.name} at {day(undertaking.valuation_date)}, {segments}.")
    for note in imported.notes:
        typer.echo(f"Note: {note}")
    if count:
        typer.echo("Nothing is attested yet. `proportia check` on that file lists the questions to answer.")


@app.command()
def qrt(
    files: Annotated[list[Path], typer.Argument(help="The templates, as .xlsx, .csv or .xbrl.", readable=False)],
    output: Annotated[Path, typer.Option("--output", "-o", "--into", help="The submission to start, or to add to.")],
    name: Annotated[str | None, typer.Option(help="The undertaking's name, for a new submission.")] = None,
    date: Annotated[str | None, typer.Option(help="The valuation date, where the files don't give it.")] = None,
    currency: Annotated[str | None, typer.Option(help="The currency, where the files don't give it.")] = None,
    amounts_in: Annotated[str | None, typer.Option(help="A spreadsheet's unit: units, thousands or millions.")] = None,
    rulebook: Annotated[str, typer.Option(help="The rulebook, for a new submission.")] = "eu",
) -> None:
    """Segments and best estimates from S.12.01 and S.17.01, and the SCR and own funds from S.23.01."""
    from proportia.engine.inputs.importers import Given, import_qrt
    from proportia.engine.inputs.storage import write_submission

    given = Given(name, date, currency, amounts_in, rulebook)
    library = Library.installed()
    if output.exists():
        _add_to(output, lambda old: import_qrt(files, given, library, old))
        return
    merge = import_qrt(files, given, library)
    write_submission(merge.submission, output, library)
    print(f"Wrote {output}", *(f"Note: {note}" for note in merge.notes), sep="\n")


@app.command()
def curve(
    file: Annotated[Path, typer.Argument(help="EIOPA's monthly workbook of term structures.", readable=False)],
    output: Into,
    currency: Annotated[str | None, typer.Option(help="The curve's currency, if not the submission's.")] = None,
) -> None:
    """The risk-free spot rates, without the volatility adjustment."""
    from proportia.engine.inputs.importers import import_curve

    _add_to(output, lambda old: import_curve(file, old, Library.installed(), currency))


@app.command()
def fx(
    file: Annotated[Path, typer.Argument(help="The ECB's eurofxref-hist.zip.", readable=False)], output: Into
) -> None:
    """The euro's reference rate on the valuation date, or the last before it."""
    from proportia.engine.inputs.importers import import_fx

    _add_to(output, lambda old: import_fx(file, old, Library.installed()))


def _add_to(path: Path, change: Callable[[Submission], Merge]) -> None:
    from proportia.engine.inputs.storage import update_submission

    library = Library.installed()
    old = read_submission(path, library)
    merge = change(old)
    if merge.submission is not old:
        tell_saved(update_submission(path, old, merge.submission, library))
    for note in merge.notes:
        print(f"Note: {note}")
