"""One line on a terminal that says how far a long calculation has come, and is wiped when it ends."""

from __future__ import annotations

import sys
import time
from contextlib import AbstractContextManager
from typing import TextIO

from proportia.calculators.common.progress import listening

# Work that is over within this many seconds shows nothing.
PAUSE = 0.25


class ProgressLine:
    def __init__(self, stream: TextIO, pause: float = PAUSE) -> None:
        self.stream, self.pause = stream, pause
        self.width, self.due = 0, 0.0

    def __call__(self, work: str, done: int, total: int) -> None:
        now = time.monotonic()
        if done == 0:
            self.due = now + self.pause
        elif done >= total:
            self._show("")
        elif now >= self.due:
            self.due = now + self.pause
            self._show(f"{work}: {done:,} of {total:,} ({done / total:.0%})")

    def _show(self, text: str) -> None:
        if text or self.width:
            self.stream.write(f"\r{text:{self.width}}\r")
            self.stream.flush()
        self.width = len(text)


def on_terminal() -> AbstractContextManager[None]:
    """A pipe or a log file gets no progress."""
    return listening(ProgressLine(sys.stderr) if sys.stderr and sys.stderr.isatty() else None)
