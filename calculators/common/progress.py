"""How far a long calculation has come. Calculators report it here, and a door that wants to show it listens."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Given what is being done, how many rows are done, and how many there are.
Listener = Callable[[str, int, int], None]

_LISTENER: ContextVar[Listener | None] = ContextVar("progress", default=None)


def report(work: str, done: int, total: int) -> None:
    if listener := _LISTENER.get():
        listener(work, done, total)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)
