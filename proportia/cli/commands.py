"""All the commands, and how their errors reach the user."""

from __future__ import annotations

import io
import sys

import typer

from proportia.cli import assessing, catalogue, importing, periods, progress, proof, serving, starting
from proportia.engine.model import InputError

app = typer.Typer(
    help="Which simplified methods an insurer may use, and the pack that shows its supervisor why.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(serving.serve)
app.command()(starting.init)
app.command()(starting.refresh)
app.command()(starting.convert)
app.command()(assessing.check)
app.command()(assessing.selfcheck)
app.command()(assessing.pack)
app.command()(proof.sign)
app.command()(proof.verify)
app.command()(periods.roll)
app.command()(periods.confirm)
app.command()(periods.compare)
app.command()(catalogue.methods)
app.command()(catalogue.calc)
app.add_typer(importing.app, name="import")


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe or a file gets UTF-8 on every system, and an old terminal never stops the run.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        with progress.on_terminal():
            app(prog_name="proportia")
    except InputError as error:
        count = len(error.problems)
        heading = f"{count} problems in the input:\n" if count > 1 else ""
        print(heading + "\n".join(f"error: {problem}" for problem in error.problems), file=sys.stderr)
        raise SystemExit(2) from None
