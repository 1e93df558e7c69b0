"""results.xlsx: the decisions, limits and findings, and each calculation for a reviewer to re-perform."""

from __future__ import annotations

import datetime
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from proportia.engine.model.assessment import UNDERTAKING, Assessment, Decision, Formula, Table, Working
from proportia.engine.model.figures import day
from proportia.reports.common.wording import OUTCOMES, SEVERITIES, STATUSES, VERDICTS, provenance
from proportia.reports.excel.cell_formulas import Cells, NotClosed, Translator
from proportia.reports.excel.sheets import Book, Heading

LIVE, RECORDED = "Result, by the formula", "Result in the assessment"
_VALUE = 2  # The column of a calculation's values.


def results_workbook(assessment: Assessment, date: datetime.datetime) -> bytes:
    firm, rulebook = assessment.submission.undertaking, assessment.rulebook
    book = Book(f"{firm.name}: results", date)
    draft = "" if assessment.sign_off and assessment.sign_off.complete else "DRAFT. "
    about = f"{draft}{firm.name} at {day(firm.valuation_date)}, in {firm.currency}. "
    about += f"{rulebook.title}: {STATUSES[rulebook.status].lower()}."
    heads: list[Heading] = [
        ("Segment", "text", 20),
        ("Method", "text", 40),
        ("Reference", "text", 16),
        ("In use", "text", 8),
    ]
    heads += [
        ("Verdict", "text", 14),
        ("Result", "money", 18),
        ("Booked", "money", 18),
        ("Possible error", "money", 16),
    ]
    heads += [("Why", "text", 70), ("Not confirmed in the source", "text", 40)]
    rows = [_decision(assessment, decision) for decision in assessment.decisions]
    book.table("Decisions", "Decisions", f"{about} {assessment.proviso or ''}".strip(), heads, rows)
    heads = [("Limit", "text", 28), ("Route", "text", 24), ("Bound", "text", 56), ("Counted", "money", 18)]
    heads += [("Most", "money", 18), ("Headroom", "money", 18), ("Outcome", "text", 11)]
    bounds = [
        (limit.title, route.title, it.says, it.use, it.bound, it.headroom, OUTCOMES[it.outcome])
        for limit in assessment.limits
        for route in limit.routes
        for it in route.bounds
    ]
    book.table("Limits", "Limits on the chosen set", about, heads, bounds)
    heads = [
        ("Severity", "text", 10),
        ("Place", "text", 34),
        ("Finding", "text", 70),
        ("What to do", "text", 46),
        ("Reference", "text", 18),
    ]
    findings = [(SEVERITIES[it.severity], it.place, it.message, it.fix, it.cite) for it in assessment.findings]
    book.table("Findings", "Findings", about, heads, findings)
    calculations = _Calculations(book, f"{about} Change a yellow cell, and a live formula follows.")
    for decision in assessment.decisions:
        if decision.working and decision.working.done:
            calculations.add(decision, decision.working, assessment.methods[decision.method].formula)
    return book.content()


def _decision(assessment: Assessment, it: Decision) -> tuple[Any, ...]:
    method, detail = assessment.methods[it.method], ", ".join(filter(None, (it.id, it.item)))
    named = it.segment or UNDERTAKING, it.title + f" ({detail})" * bool(detail), method.cite, it.in_use
    why = " ".join(filter(None, (it.reason, it.remedy)))
    return (
        *named,
        VERDICTS[it.verdict],
        it.result,
        it.amount,
        it.error and it.error.size,
        why,
        " ".join(method.unconfirmed) or None,
    )


class _Calculations:
    """One sheet, with each calculation below the last."""

    def __init__(self, book: Book, about: str) -> None:
        self.book, self.row = book, 2
        self.page = book.page("Calculations", "Calculations", about, [58, 13, *[19] * 6])

    def add(self, decision: Decision, working: Working, formula: Formula | None) -> None:
        self.row += 1
        for column in range(8):
            self.book.put(self.page, self.row, column, None if column else decision.name, "section")
        self.row += 1
        symbols = {it.argument: it.symbol for it in (formula.symbols if formula else ())}
        worked = {it.label: it.symbol for it in (formula.symbols if formula else ()) if it.worked}
        cells = self._inputs(working, symbols, "plain" if worked else "input")
        if worked:
            self._line("A procedure gives these figures, and the formula is live over them.", None, None, look="quiet")
            cells |= self._worked(working, worked)
        live = formula is not None and self._live(formula, cells, working)
        if not (live or worked):
            self._line("This method has no closed formula. The steps are as calculated.", None, None, look="quiet")
            self._worked(working, {})
        if working.result is not None:
            self._line(RECORDED, None, working.result, "money", "plain" if live else "total")

    def _line(self, label: str, symbol: str | None, value: Any, unit: str = "text", look: str = "plain") -> str:
        self.book.put(self.page, self.row, 0, label, "plain" if look == "input" else look)
        self.book.put(self.page, self.row, 1, symbol, "total" if look == "total" else "quiet")
        self.book.put(self.page, self.row, _VALUE, value, look, "number" if unit == "text" else unit)
        self.row += 1
        return str(xl_rowcol_to_cell(self.row - 1, _VALUE))

    def _worked(self, working: Working, symbols: dict[str, str]) -> dict[str, str | Cells]:
        """The schedule and the steps as they were calculated, and their cells by label."""
        cells: dict[str, str | Cells] = {}
        if working.schedule:
            labels = {it.name: it.label for it in working.schedule.columns}
            own = {name: symbols.get(label, "") for name, label in labels.items()}
            cells |= {labels[name]: it for name, it in self._table("Schedule", working.schedule, own, "plain").items()}
        for step in working.steps:
            look = "input" if step.label in symbols else "plain"
            cells.setdefault(step.label, self._line(step.label, symbols.get(step.label), step.value, step.unit, look))
        return cells

    def _inputs(self, working: Working, symbols: dict[str, str], look: str) -> dict[str, str | Cells]:
        """`look` is that of an input without a symbol."""
        cells: dict[str, str | Cells] = {}
        for figure in working.inputs:
            symbol = symbols.get(figure.name)
            if figure.table:
                own = {it.name: symbols.get(f"{figure.name}.{it.name}", "") for it in figure.table.columns}
                cells |= {
                    f"{figure.name}.{name}": it
                    for name, it in self._table(figure.label, figure.table, own, look).items()
                }
            elif isinstance(figure.value, tuple):
                items = enumerate(figure.value, figure.first_index)
                lines = [
                    self._line(f"{figure.label}, {n}", symbol and f"{symbol}[{n}]", it, figure.unit, look)
                    for n, it in items
                ]
                cells[figure.name] = Cells(lines, figure.first_index)
            elif figure.value is not None or symbol:
                self.book.put(self.page, self.row, _VALUE + 1, " · ".join(provenance(figure)) or None, "quiet")
                cell = self._line(figure.label, symbol, figure.value, figure.unit, "input" if symbol else look)
                cells[figure.name] = f'IF({cell}="Yes",1,0)' if isinstance(figure.value, bool) else cell
        return cells

    def _table(self, title: str, table: Table, symbols: dict[str, str], look: str) -> dict[str, Cells]:
        """Nothing is returned for a table that is too long to be shown."""
        if len(table.rows) < table.row_count:
            self._line(f"{title}: {table.row_count:,} rows, too many to show", None, None, look="quiet")
            for column in (column for column in table.columns if column.name in table.totals):
                self._line(f"Total of {column.label.lower()}", None, table.totals[column.name], "money")
            return {}
        self.book.put(self.page, self.row, 0, title)
        self.page.set_row(self.row, 32)
        for place, column in enumerate(table.columns, _VALUE):
            heading = column.label + (f" ({symbols[column.name]})" if symbols.get(column.name) else "")
            self.book.put(self.page, self.row, place, heading, "head", column.unit)
            own = "input" if symbols.get(column.name) else look
            for number, cells in enumerate(table.rows, self.row + 1):
                self.book.put(self.page, number, place, cells[place - _VALUE], own, column.unit)
        numbers = range(self.row + 1, self.row + 1 + len(table.rows))
        self.row = numbers.stop
        return {
            it.name: Cells([xl_rowcol_to_cell(n, place) for n in numbers])
            for place, it in enumerate(table.columns, _VALUE)
        }

    def _live(self, formula: Formula, cells: dict[str, str | Cells], working: Working) -> bool:
        read = [working.schedule] if any(it.worked for it in formula.symbols) else [it.table for it in working.inputs]
        if any(table and len(table.rows) < table.row_count for table in read):
            return False
        translator = Translator(
            {it.symbol: cells.get(it.argument, Cells([]) if "." in it.argument else "0") for it in formula.symbols}
        )
        try:
            lines = [
                (text, translator.equation(text, xl_rowcol_to_cell(row, _VALUE)))
                for row, text in enumerate(formula.equations, self.row)
            ]
        except NotClosed:
            return False
        steps = {step.output: step for step in working.steps}
        for text, live in lines:
            symbol = text.partition("=")[0].strip()
            output = formula.gives.get(symbol)
            step, is_result = steps.get(output) if output else None, output == "result"
            look, unit = "total" if is_result else "plain", "money" if is_result else step.unit if step else "number"
            self._line(LIVE if is_result else step.label if step else "Step of the formula", symbol, None, unit, look)
            self.book.put(self.page, self.row - 1, _VALUE + 1, text, "quiet")
            if live:
                # A viewer that doesn't calculate shows this stored value. A blank one makes the others calculate.
                stored = working.result if is_result else step.value if step else ""
                self.page.write_formula(self.row - 1, _VALUE, live, self.book.format(look, unit), stored)
        return True
