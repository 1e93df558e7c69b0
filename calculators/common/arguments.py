"""Lets several calculators share a long list of facts or parameters, and receive it as one object."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar

_Result = TypeVar("_Result")


def built_by(**builders: Callable[..., Any]) -> Callable[[Callable[..., _Result]], Callable[..., _Result]]:
    """Each named argument is built by a function, and the calculator takes that function's arguments in its place.

    So `@built_by(book=read_book)` turns `charge(book, floor)` into `charge(model_points, mortality_table, …, floor)`.
    An argument that both have goes to both, and is required if the calculator requires it.
    """

    def declare(function: Callable[..., _Result]) -> Callable[..., _Result]:
        own = inspect.signature(function).parameters
        needs = {name: inspect.signature(builder).parameters for name, builder in builders.items() if name in own}
        plain = {name: each for name, each in own.items() if name not in needs}

        @functools.wraps(function)
        def spread(**given: Any) -> _Result:
            built = {name: builders[name](**{it: given[it] for it in needs[name] if it in given}) for name in needs}
            return function(**built, **{name: given[name] for name in plain if name in given})

        arguments = {name: each for needed in (*needs.values(), plain) for name, each in needed.items()}
        named = [each.replace(kind=each.KEYWORD_ONLY) for each in arguments.values()]
        spread.__signature__ = inspect.Signature(named)  # type: ignore[attr-defined]
        return spread

    return declare
