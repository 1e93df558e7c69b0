"""The console and the tables that every output to a terminal uses."""

from __future__ import annotations

import shutil

from rich import box
from rich.console import Console
from rich.table import Table

MOST_IN_A_TABLE = 300  # Beyond this a table takes seconds to lay out, and plain lines serve better.


def console() -> Console:
    return Console(markup=False, emoji=False, highlight=False, width=shutil.get_terminal_size((120, 24)).columns)


def table(*headings: str, right: tuple[str, ...] = (), whole: tuple[str, ...] = ()) -> Table:
    """Columns in `right` hold figures; they and those in `whole` never wrap."""
    made = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, show_header=any(headings))
    for heading in headings:
        fixed = heading in (*right, *whole)
        made.add_column(heading, justify="right" if heading in right else "left", no_wrap=fixed, overflow="fold")
    return made
