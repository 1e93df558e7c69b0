"""Phrases that the warnings of several calculators share."""

from __future__ import annotations

from collections.abc import Iterable


def listed_years(years: Iterable[float]) -> str:
    """The years in order, as in "2023, 2025"."""
    return ", ".join(str(int(year)) for year in sorted(years))
