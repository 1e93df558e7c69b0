"""A comparison in the terminal."""

from __future__ import annotations

from rich.text import Text

from proportia.engine.model.assessment import Comparison, Verdict
from proportia.engine.model.figures import day, money
from proportia.reports.terminal.assessment import verdict_text
from proportia.reports.terminal.layout import console, table

_MOST_INPUTS = 60


def print_comparison(comparison: Comparison) -> None:
    out, currency = console(), comparison.currency
    out.print(Text(f"From {comparison.before} to {comparison.after}", style="bold"))
    for note in comparison.notes:
        out.print(Text(note, style="dim"))
    for change in comparison.decisions:
        line = Text.assemble("\n", (change.name, "bold"), "\n  ", _verdict(change.verdict_before))
        if change.verdict_before != change.verdict_after:
            line.append(" → ").append(_verdict(change.verdict_after))
        if change.result_before != change.result_after:
            ends = [
                "no figure" if it is None else money(it, currency) for it in (change.result_before, change.result_after)
            ]
            line.append(f"; {ends[0]} → {ends[1]}")
        if change.difference:
            line.append(f" ({'+' * (change.difference > 0)}{money(change.difference)})")
        out.print(line)
        for cause in change.causes:
            out.print(Text(f"  - {cause}"))
    out.print(f"\nChanged: {len(comparison.decisions)}. Unchanged: {comparison.unchanged}.")
    if comparison.inputs:
        inputs = table("Place", "Input", comparison.before, comparison.after)
        for each in comparison.inputs[:_MOST_INPUTS]:
            inputs.add_row(*map(Text, (each.place, each.label, each.before, each.after)))
        out.print("", inputs)
        if (more := len(comparison.inputs) - _MOST_INPUTS) > 0:
            out.print(f"{more:,} more inputs changed; --json lists all.")
    if comparison.headroom:
        headroom = table("Limit", "Date", "Headroom for all that is eligible")
        for point in sorted(comparison.headroom, key=lambda point: point.title):
            cells = point.title, day(point.date), money(point.headroom, currency)
            headroom.add_row(*map(Text, cells))
        out.print("", headroom)


def _verdict(verdict: Verdict | None) -> Text:
    return verdict_text(verdict) if verdict else Text("not considered", style="dim")
