"""Finds a method's calculator and says what feeds each of its arguments."""

from __future__ import annotations

import importlib
import inspect
from dataclasses import dataclass
from typing import Any

from proportia.calculators.calculation import DECLARATIONS, Calculator, Declaration
from proportia.engine.rulebook.schema import Method


@dataclass(frozen=True)
class Argument:
    name: str
    fact: str | None
    parameter: str | None
    optional: bool
    default: Any
    # For a table: each column that the calculator reads, and whether it must be filled.
    columns: dict[str, bool]


@dataclass(frozen=True)
class Signature:
    function: Calculator
    declaration: Declaration
    arguments: tuple[Argument, ...]


def signature_of(method: Method) -> Signature | None:
    """None where the method names no declared calculator."""
    module, _, name = (method.calculator or "").rpartition(".")
    try:
        function = getattr(importlib.import_module(f"proportia.calculators.{module}"), name)
        declaration = DECLARATIONS[function]
    except (ModuleNotFoundError, AttributeError, KeyError):
        return None
    arguments = tuple(
        Argument(
            name=name,
            fact=None if name in method.parameters else method.inputs.get(name, name),
            parameter=method.parameters.get(name),
            optional=given.default is not given.empty,
            default=None if given.default is given.empty else given.default,
            columns={c.rstrip("?"): not c.endswith("?") for c in declaration.columns.get(name, ())},
        )
        for name, given in inspect.signature(function).parameters.items()
    )
    return Signature(function, declaration, arguments)
