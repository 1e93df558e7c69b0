"""Each segment's cash flows and triangles of paid claims."""

from __future__ import annotations

import itertools
from decimal import Decimal
from typing import Any

from proportia.engine.inputs.importers.figures import MONEY, Cells, Figures, Found, stored, together
from proportia.engine.inputs.importers.lines import owners
from proportia.engine.inputs.importers.merge import Merge, Owner
from proportia.engine.inputs.readers.values import read_value
from proportia.engine.model.figures import listed
from proportia.engine.model.spellings import Unreadable
from proportia.engine.model.submission import Source
from proportia.engine.rulebook.schema.returns import CashFlows, Code, FlowGroup, Side, Triangle

_PAYMENTS, _RECOVERIES, _PATTERN = "net_payments", "ceded_payments", "payment_pattern"
_NOTHING = Found(Decimal(0), {})


def fill_run_off(merge: Merge, figures: Figures, side: Side) -> None:
    layout, by_line = merge.library.returns, owners(merge, side)
    segments = [it for it in merge.submission.segments if it.business == side.business]
    # Figures of all the lines together are a segment's own only where it is the only one.
    alone = len(segments) == 1
    for line in (it.id for it in side.lines if it.member and it.id in by_line):
        for name, triangle in layout.triangles.items():
            with figures.optional(f"{line}, {merge.library.facts[name].label}"):
                rows, cells = _triangle(figures, triangle, line)
                if alone and not rows:
                    rows, cells = _triangle(figures, triangle, "")
                if rows:
                    merge.fact(name, rows, _triangle_source(figures, triangle, cells), by_line[line])
            if triangle.template in figures.found.whole or any(code.line == line for code in figures.found.cells):
                merge.withdraw(name, by_line[line])
    triangles = {it.template for it in layout.triangles.values()}
    unplaced = {code.template for code in figures.found.cells if code.template in triangles and not code.line}
    if unplaced and len(segments) > 1 and any(line.member for line in side.lines):
        figures.notes.append(
            f"A triangle in {listed(sorted(unplaced))} was not taken: it is of all lines together, or its title "
            "doesn't name its line in English."
        )
    for flows in (it for it in layout.cash_flows if it.business == side.business):
        if not figures.covers([{Code(flows.template, row): 1 for row in flows.years}]):
            continue
        for group in flows.groups:
            own = [owner for line, owner in by_line.items() if line in (group.lines or by_line)]
            with figures.optional(f"The cash flows of {flows.template}"):
                _cash_flows(merge, figures, flows, group, own, alone or (bool(group.lines) and len(own) == 1))
            for owner, name in itertools.product(own, (_PAYMENTS, _RECOVERIES, _PATTERN)):
                merge.withdraw(name, owner)


def _triangle(figures: Figures, triangle: Triangle, line: str) -> tuple[list[dict[str, Any]], Cells]:
    """Cumulative, from the first year that has any payment."""
    rows: list[dict[str, Any]] = []
    cells: Cells = {}
    for age, row in reversed(list(enumerate(reversed(triangle.origins)))):
        codes = [Code(triangle.template, row, column, line) for column in list(triangle.lags)[: age + 1]]
        paid = [figures.sum({code: 1}) or _NOTHING for code in codes]
        if rows or any(it.amount for it in paid):
            cells |= together(paid).cells
            rows += [
                {"origin": figures.date.year - age, "development": lag, "paid": stored(total, MONEY)}
                for lag, total in enumerate(itertools.accumulate(it.amount for it in paid))
            ]
    return rows, cells


def _triangle_source(figures: Figures, triangle: Triangle, cells: Cells) -> Source:
    rows, columns = sorted(code.row for code in cells), sorted(code.column for code in cells)
    place = f"{triangle.template} {rows[0]} to {rows[-1]} {columns[0]} to {columns[-1]}, cumulated"
    return figures.source(cells).model_copy(update={"cell": place})


def _by_year(figures: Figures, flows: CashFlows, columns: dict[str, int]) -> tuple[list[Decimal], Cells]:
    amounts, cells = list[Decimal](), Cells()
    for row, years in (dict.fromkeys(flows.years, 1) | flows.bands).items():
        found = figures.sum({Code(flows.template, row, it): sign for it, sign in columns.items()}) or _NOTHING
        amounts += [found.amount / years] * years
        cells |= found.cells if found.amount else {}
    return amounts, cells


def _trimmed(amounts: list[Decimal]) -> list[Decimal]:
    return amounts[: max((year for year, it in enumerate(amounts, 1) if it), default=0)]


def _cash_flows(
    merge: Merge, figures: Figures, flows: CashFlows, group: FlowGroup, own: list[Owner], alone: bool
) -> None:
    (gross, cells), (ceded, ceded_cells) = (_by_year(figures, flows, it) for it in (group.gross, group.recoveries))
    net = _trimmed([one - other for one, other in zip(gross, ceded, strict=True)])
    if not (own and cells and sum(net)):
        return
    source, doubts = figures.source(cells | ceded_cells, summed=False), []
    if len(net) > len(flows.years):
        doubts.append(
            f"{flows.template} gives the years after {len(flows.years)} in bands. Each was spread evenly, and the "
            "last, which has no end, was put in its first year."
        )
    if not ceded_cells and any(_is_reinsured(merge, owner) for owner in own):
        doubts.append(f"{flows.template} gives no recoveries for this business, so the cash flows are gross.")
    if alone:
        doubt = " ".join(doubts) or None
        merge.fact(_PAYMENTS, [stored(it, MONEY) for it in net], source, own[0], doubt=doubt)
        if ceded_cells:
            recoveries = [stored(it, MONEY) for it in _trimmed(ceded)]
            merge.fact(_RECOVERIES, recoveries, figures.source(ceded_cells, summed=False), own[0], doubt=doubt)
        return
    try:
        pattern = [read_value(round(it / sum(net), 9), merge.library.facts[_PATTERN]) for it in net]
    except Unreadable:
        return  # Premiums all but offset the payments, so their shares mean nothing.
    doubt = " ".join([f"It is that of several lines together, since {flows.template} doesn't split them.", *doubts])
    for owner in own:
        if not any((owner, name) in merge.written for name in merge.library.returns.triangles):
            merge.fact(_PATTERN, pattern, source, owner, doubt=doubt)


def _is_reinsured(merge: Merge, owner: Owner) -> bool:
    """Unless the net best estimate is known to be the gross one."""
    segment = merge.holder(owner)
    net = segment.facts.get("net_best_estimate")
    return net is None or bool(net.value != segment.gross_best_estimate)
