"""The lines of business that a South African insurer writes (FSI GN 2.2, 3.E.3)."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Step, calculator

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(outputs=("line",))
def main_line(fsi_line: str) -> Calculation:
    """A code such as 5bii begins with the number of its line."""
    return Calculation(None, [Step("Line of business", _number(fsi_line), "text", "line")])


@calculator(columns={"segments": ("id", "gross_best_estimate", "fsi_line?")}, outputs=("share",))
def outside_largest(segments: DataFrame) -> Calculation:
    """By the size of the best estimates. A segment that names no line counts as a line of its own."""
    lines = [
        _number(line) if isinstance(line, str) else f"({name})"
        for name, line in zip(segments["id"], segments["fsi_line"], strict=True)
    ]
    sizes = segments["gross_best_estimate"].abs().groupby(lines).sum()
    share = float(1 - sizes.max() / sizes.sum()) if sizes.sum() else 0.0
    return Calculation(None, [Step("Share outside the largest line", share, "rate", "share")])


def _number(code: str) -> str:
    return re.sub(r"\D.*", "", code)
