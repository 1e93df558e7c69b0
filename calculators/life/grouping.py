"""What is lost by projecting groups of policies in place of single ones."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Rate, Step, calculator
from proportia.calculators.life.effects import compared
from proportia.calculators.life.model_points import Book, on_model_points
from proportia.calculators.life.projection import project

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from pandas import DataFrame


def _averaged(book: Book, group: NDArray[np.intp]) -> Book:
    """One point to a group, with its policies' mean figures. Age and term go to the nearest year."""
    import numpy as np

    lives = book.points["count"] + book.points["disabled"]
    weights = np.where(np.bincount(group, lives)[group] > 0, lives, 1.0)
    total = np.bincount(group, weights)
    points = {name: np.bincount(group, weights * values) / total for name, values in book.points.items()}
    points |= {name: np.bincount(group, book.points[name]).astype(float) for name in ("count", "disabled")}
    last_age = np.floor(points["age"] + points["term"] + 0.5)
    points["age"] = np.floor(points["age"] + 0.5)
    points["term"] = np.clip(np.floor(points["term"] + 0.5), 1, np.maximum(last_age - points["age"], 1))
    return replace(book, points=points)


@on_model_points("group")
def by_policy(book: Book, model_points: DataFrame, policies_in_force: float | None = None) -> Calculation:
    """The points projected singly and as their groups. With more policies in force than points, they are a sample."""
    import numpy as np

    group = model_points["group"].factorize()[0]
    grouped_book = _averaged(book, group)
    single, grouped = project(book), project(grouped_book)
    lives = book.points["count"] + book.points["disabled"]
    policies = float(lives.sum())
    scale = policies_in_force / policies if policies_in_force and policies_in_force > policies > 0 else 1.0
    how = (f"in {len(grouped.values):,} groups", "one by one")
    found = compared(book, scale * grouped.best_estimate, scale * single.best_estimate, how)
    steps, reservations = list(found.steps), list(found.reservations)
    if (book.points["count"] > 1).any():
        reservations.append("Some model points stand for several policies, so they are themselves groups.")
    if scale > 1:
        # Each group's gap is one observation, since its policies share one averaged point.
        gaps = grouped.values - np.bincount(group, single.values)
        residuals = gaps - gaps.sum() * np.bincount(group, lives) / policies
        variance = (residuals**2).sum() * len(gaps) / (len(gaps) - 1) if len(gaps) > 1 else None
        steps.append(Step("Policies in force for each one sampled", scale, "number"))
        steps += [] if variance is None else [Step("Standard error of the effect", scale * math.sqrt(variance))]
        reservations.append(f"The model points are a sample of {policies:,.0f} policies, and the effect is scaled up.")
    return replace(found, steps=steps, reservations=reservations)


@calculator()
def mass_lapse_range(
    simplified: Money,
    lapse_scenario: str,
    total_surrender_values: Money,
    future_premiums: Money,
    mass_lapse: Rate,
    mass_lapse_pensions: Rate,
    group_pension_business: bool | None = None,
) -> Calculation:
    """Grouping only offsets strains. A policy's strain is at most its surrender value and its future premiums."""
    if lapse_scenario != "lapse_mass":
        return Calculation(None)
    share = mass_lapse if group_pension_business is False else max(mass_lapse, mass_lapse_pensions)
    high = share * (total_surrender_values + future_premiums)
    steps = [
        Step("Share of the policies that leaves", share, "rate"),
        Step("Lowest charge by policy: that by groups", min(simplified, high), output="low"),
        Step("Highest charge by policy", high, output="high"),
    ]
    doubt = "The charge by groups is above the highest possible, so one of the figures is wrong."
    return Calculation(None, steps, reservations=[doubt] if simplified > high else [])
