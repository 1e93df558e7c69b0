"""The one error that users see, and where in their file it points."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from proportia.engine.model.spellings import PLAIN, Conventions

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with the input."""

    file: str
    place: str
    cause: str
    fix: str

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where}: {self.cause} {self.fix}" if where else f"{self.cause} {self.fix}"


class InputError(Exception):
    """The input can't be used. The text lists every problem, each with its place, cause and fix."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(file: object, cause: str, fix: str, place: str = "") -> InputError:
    """An error with a single problem."""
    return InputError([Problem(str(file), place, cause, fix)])


def dotted(path: KeyPath) -> str:
    """`segments[0].facts.risk_simple`."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).lstrip(".")


def nearest(name: str, known: Iterable[str], otherwise: str) -> str:
    """A fix that suggests the closest known name, or `otherwise` where none is close."""
    close = difflib.get_close_matches(name.lower(), list(known), n=1, cutoff=0.6)
    return f"Did you mean '{close[0]}'?" if close else otherwise


@dataclass(frozen=True)
class Origin:
    """Where data came from: the file's name, the folder of its tables, and how to name a place in it."""

    file: str = ""
    folder: Path | None = None
    locate: Callable[[KeyPath], str] = dotted
    conventions: Conventions = PLAIN

    def problem(self, path: KeyPath, cause: str, fix: str) -> Problem:
        return Problem(self.file, self.locate(path), cause, fix)
