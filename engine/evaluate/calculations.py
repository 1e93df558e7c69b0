"""Runs a method's calculator on the facts that its case sees, and records the working."""

from __future__ import annotations

import math
import warnings
from collections.abc import Collection
from typing import Any

from proportia.calculators.calculation import BadInput, Calculation, Lacking, NoResult, Schedule
from proportia.engine.evaluate.cases import Gap
from proportia.engine.evaluate.resolver import Found, View
from proportia.engine.evaluate.tables import MOST_ROWS_SHOWN, Rows
from proportia.engine.inputs.readers.values import LARGEST
from proportia.engine.model.assessment import Column, Figure, Scalar, StepShown, Table, Working
from proportia.engine.model.errors import InputError, KeyPath
from proportia.engine.rulebook.bindings import Argument, Signature
from proportia.engine.rulebook.contents import walk
from proportia.engine.rulebook.schema import Part


def calculate(view: View, signature: Signature) -> tuple[Working, tuple[Gap, ...]]:
    """The working, and the inputs that it lacks. Raises InputError where the calculator rejects an input."""
    found = {a.name: given for a in signature.arguments if a.fact and (given := _find(view, a))}
    gaps = tuple(gap for a in signature.arguments for gap in _gaps(view, a, found.get(a.name)))
    symbols = signature.declaration.symbols.values()
    inputs = tuple(figure for a in signature.arguments if (figure := _figure(view, a, found.get(a.name), symbols)))
    if gaps:
        return _unfinished(inputs, gaps)
    arguments = {name: given.value for name, given in found.items()}
    for argument in signature.arguments:
        if argument.parameter:
            arguments[argument.name] = view.books.rulebook.parameters[argument.parameter].value
        elif isinstance(rows := arguments.get(argument.name), Rows):
            arguments[argument.name] = rows.frame(list(argument.columns))
    try:
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
            return _working(signature.function(**arguments), inputs, view), ()
    except BadInput as fault:
        raise _rejection(view, fault, found.get(fault.argument)) from None
    except Lacking as fault:
        asked = (a.fact for a in signature.arguments if a.fact and a.name in fault.arguments)
        return _unfinished(inputs, tuple(map(view.gap, asked)))
    except NoResult as fault:
        return Working(inputs=inputs, no_result=str(fault)), ()
    except ArithmeticError:
        return Working(inputs=inputs, no_result="These inputs give no figure of a usable size."), ()


def _unfinished(inputs: tuple[Figure, ...], gaps: tuple[Gap, ...]) -> tuple[Working, tuple[Gap, ...]]:
    return Working(inputs=inputs, lacking=tuple(dict.fromkeys(gap.fact for gap in gaps))), gaps


def has_inputs(view: View, signature: Signature, taken: bool) -> bool:
    """Whether all inputs are stated, without following links. `taken`: its `takes` have their methods."""
    method, stated = view.case.method, False
    facts = [(a, a.fact) for a in signature.arguments if a.fact]
    for argument, fact in facts:
        in_row = method.per_row and view.gap(fact).fact.partition(".")[0] == method.per_row
        present = view.is_stated(str(method.per_row) if in_row else fact, argument.columns)
        if not (present or argument.optional or (taken and fact in method.takes)):
            return False
        stated = stated or present or fact in method.takes
    return stated


def _find(view: View, argument: Argument) -> Found | None:
    return view.segments(list(argument.columns)) if argument.fact == "segments" else view.find(str(argument.fact))


def _gaps(view: View, argument: Argument, found: Found | None) -> list[Gap]:
    if argument.fact is None:
        return []
    if found is None:
        # An optional input that is unconfirmed, or a link without a result, is unknown: its default may not stand in.
        stated = view.is_linked(argument.fact) or view.unconfirmed(argument.fact)
        return [] if argument.optional and not stated else [view.gap(argument.fact)]
    blank = [name for name, needed in argument.columns.items() if needed and found.value.has_blank(name)]
    blank += [name for name in getattr(found.value, "unresolved", ()) if name in argument.columns]
    if argument.fact != "segments":
        return [view.gap(f"{argument.fact}.{name}") for name in blank]
    lacking = ((each, name) for name in blank for each in view.per_segment() if not each.find(name, own=False))
    return [each.unconfirmed(name, own=False) or each.gap(name) for each, name in lacking]


def _figure(view: View, argument: Argument, found: Found | None, symbols: Collection[str]) -> Figure | None:
    if found:
        return found.figure(argument.name, list(argument.columns))
    if argument.parameter:
        parameter = view.books.rulebook.parameters[argument.parameter]
        value = parameter.value
        if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
            value = tuple(value)
        if isinstance(value, list | dict):
            return None
        about = {"label": parameter.label, "unit": parameter.unit, "note": parameter.cite}
        return Figure.model_validate({"name": argument.name, "value": value, "origin": "parameter"} | about)
    spec = view.spec(str(argument.fact))
    if not argument.optional or (argument.default is None and argument.name not in symbols):
        return None
    value = spec.choices.get(argument.default, argument.default)
    return Figure(name=argument.name, label=spec.label, unit=spec.unit, value=value, origin="default")


def _rejection(view: View, fault: BadInput, found: Found | None) -> InputError:
    path: KeyPath = found.path if found else view.case.path
    cause = f"For {view.case.method.method}: {fault.cause}"
    if found and fault.row is not None:
        rows = found.value
        if isinstance(rows, Rows) and (rows.pointer or found.name == "segments"):
            cause = f"{' '.join(filter(None, (rows.pointer.get('file'), rows.name_of(fault.row))))}. {cause}"
        else:
            path = (*path, fault.row)
    return InputError([view.books.submission._context.origin.problem(path, cause, fault.fix)])


def _plain(value: Any, unit: str) -> Scalar:
    """A Python value, with money to the cent."""
    value = value.item() if hasattr(value, "item") else value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None if value is None else value if isinstance(value, bool) else str(value)
    if not math.isfinite(value) or abs(value) > 100 * LARGEST:
        raise OverflowError
    return round(float(value), 2) + 0.0 if unit == "money" else value


def _categories(view: View) -> dict[str | None, dict[str, str]]:
    """An output that a condition holds against a choice is shown with that choice's labels."""
    tests = walk(view.case.method.conditions)
    return {test.output: view.spec(test.is_.of).choices for test in tests if test.output and isinstance(test.is_, Part)}


def _working(calculation: Calculation, inputs: tuple[Figure, ...], view: View) -> Working:
    labels, facts = _categories(view), view.case.method.inputs
    values = [(step, _plain(step.value, step.unit)) for step in calculation.steps]
    steps = tuple(
        StepShown(
            label=step.label,
            value=labels.get(step.output, {}).get(str(value), step.note if value is None else value),
            unit=step.unit,
            output=step.output,
            note=step.note,
            missing=tuple(facts.get(a, a) + dot + c for name in step.lacks for a, dot, c in [name.partition(".")]),
            applies=step.applies,
        )
        for step, value in values
    )
    result = _plain(calculation.result, "money")
    return Working(
        result=None if result is None else float(result),
        outputs={step.output: value for step, value in values if step.output},
        inputs=inputs,
        steps=steps,
        schedule=calculation.schedule and _table(calculation.schedule),
        flags=tuple(calculation.flags),
    )


def _table(schedule: Schedule) -> Table:
    units = [unit for _, unit in schedule.columns]
    rows = schedule.rows if len(schedule.rows) <= MOST_ROWS_SHOWN else ()
    return Table(
        columns=tuple(
            Column(name=f"column_{index}", label=label, unit=unit)
            for index, (label, unit) in enumerate(schedule.columns, 1)
        ),
        rows=tuple(tuple(_plain(cell, unit) for cell, unit in zip(row, units, strict=True)) for row in rows),
        row_count=len(schedule.rows),
    )
