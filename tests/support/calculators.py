"""A method's calculator with its rulebook's parameters filled in, for tests that call it with facts alone."""

import importlib
from functools import partial

from support.law import load_rulebook


def calculator_of(rulebook, method_id):
    return bound_calculator(load_rulebook(rulebook), method_id)


def bound_calculator(book, method_id):
    method = book.methods[method_id]
    module, _, name = method.calculator.rpartition(".")
    function = getattr(importlib.import_module(f"proportia.calculators.{module}"), name)
    return partial(function, **{argument: book.parameters[it].value for argument, it in method.parameters.items()})
