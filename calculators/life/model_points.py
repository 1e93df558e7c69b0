"""A segment's model points and their assumptions, checked, and the test of whether they stand for the segment."""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from proportia.calculators.calculation import BadInput, Calculator, Lacking, Money, Rate, calculator
from proportia.calculators.common.arguments import built_by
from proportia.calculators.common.curves import discount_factors
from proportia.calculators.common.reconciliation import parting

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
    from pandas import DataFrame

    Array = NDArray[np.float64]

AMOUNTS = (
    "premium",
    "expense",
    "death_benefit",
    "annuity",
    "maturity_benefit",
    "surrender_value",
    "medical_payment",
    "disability_benefit",
)
_OPTIONAL = (*AMOUNTS, "disabled", "lapse_rate", "mortality_factor", "group_pension")
POINT_COLUMNS = ("count", "age", "term", *(f"{name}?" for name in _OPTIONAL))
TABLE_COLUMNS = ("age", "q", "inception?", "recovery?")
NOT_PLAIN = "The projection is the full method only for plain products"


class Stresses(NamedTuple):
    """The law's stresses, each a rise or a fall. `inflation`, `catastrophe` and the cap are in points, not shares."""

    mortality: Rate
    longevity: Rate
    catastrophe: Rate
    expense: Rate
    medical: Rate
    inflation: Rate
    lapse_up: Rate
    lapse_down: Rate
    lapse_down_cap: Rate
    mass_lapse: Rate
    mass_lapse_pensions: Rate
    first_inception: Rate
    later_inception: Rate
    recovery: Rate
    persistency: Rate
    persistency_up_to: Rate


@dataclass(frozen=True, eq=False)
class Book:
    """`points` holds each column of the model points, and `rates` each column of the table, indexed by age."""

    points: Mapping[str, Array]
    rates: Mapping[str, Array]
    spot_rates: tuple[Rate, ...]
    expense_inflation: Rate
    medical_inflation: Rate
    improvement: Rate
    health: bool
    booked: Money | None = None
    materiality: Money | None = None
    doubts: Sequence[str] = ()

    @property
    def years(self) -> int:
        return len(self.spot_rates)

    @functools.cached_property
    def digest(self) -> bytes:
        """The same for two books that project alike."""
        basis = (self.spot_rates, self.expense_inflation, self.medical_inflation, self.improvement, self.health)
        hashed = hashlib.sha256(repr(basis).encode())
        for name, values in (*self.points.items(), *self.rates.items()):
            hashed.update(f"{name} {len(values)}".encode())
            if values.any():
                hashed.update(values.data)
        return hashed.digest()

    def against_booked(self, *projected: Money) -> list[str]:
        """A sentence if even the nearest of these best estimates parts from the booked one."""
        nearest = min(projected, key=lambda value: abs(value - (self.booked or 0)))
        return parting("the model points", nearest, self.booked, self.materiality)

    def reservations(self, *projected: Money) -> list[str]:
        """Why figures from this book are only a benchmark."""
        return [*self.doubts, *self.against_booked(*projected)]


def read_book(
    model_points: DataFrame,
    mortality_table: DataFrame,
    spot_rates: Sequence[Rate],
    lapse_rate: Rate | None = None,
    expense_inflation: Rate | None = None,
    medical_inflation: Rate | None = None,
    mortality_improvement: Rate | None = None,
    health_obligations: bool | None = None,
    gross_best_estimate: Money | None = None,
    unadjusted_net_best_estimate: Money | None = None,
    provisions_materiality: Money | None = None,
    plain_products: bool | None = None,
    discretionary_participation: bool | None = None,
    has_premium_adjustment: bool | None = None,
) -> Book:
    """An assumption is asked for only where some point has the cash flow that it moves."""
    import numpy as np

    points = _points(model_points)
    # An annuity in payment that can't be surrendered has no lapse rate to ask for.
    in_payment = (points["annuity"] > 0) & (points["premium"] == 0) & (points["surrender_value"] == 0)
    blank = np.isnan(points["lapse_rate"])
    needs = {
        "lapse_rate": lapse_rate is None and (blank & ~in_payment).any(),
        "expense_inflation": expense_inflation is None and points["expense"].any(),
        "medical_inflation": medical_inflation is None and points["medical_payment"].any(),
    }
    rates = _rates(mortality_table, points)
    longest = int(points["term"].argmax())
    years = int(points["term"][longest])
    try:
        discount_factors(spot_rates, years)
    except BadInput as fault:
        cause = f"This point runs for {years} years, but the curve of spot rates ends at year {len(spot_rates)}."
        raise BadInput("model_points", cause, fault.fix, longest) from None
    if any(needs.values()):
        raise Lacking(*(name for name, needed in needs.items() if needed))
    points["lapse_rate"] = np.where(blank, lapse_rate or 0.0, points["lapse_rate"])
    features = {
        "these are declared not to be": plain_products is False,
        "these share in profits": discretionary_participation,
        "these have adjustable premiums": has_premium_adjustment,
    }
    return Book(
        points,
        rates,
        tuple(spot_rates[:years]),
        expense_inflation or 0.0,
        medical_inflation or 0.0,
        mortality_improvement or 0.0,
        bool(health_obligations),
        gross_best_estimate if unadjusted_net_best_estimate is None else unadjusted_net_best_estimate,
        provisions_materiality,
        [f"{NOT_PLAIN}, and {feature}." for feature, present in features.items() if present],
    )


def on_model_points(*more_columns: str, outputs: Sequence[str] = ()) -> Callable[[Calculator], Calculator]:
    """Declares a calculator with the argument `book`, and perhaps `stresses`."""
    columns = {"model_points": (*POINT_COLUMNS, *more_columns), "mortality_table": TABLE_COLUMNS}
    declare = calculator(columns=columns, outputs=outputs)
    return lambda function: declare(built_by(book=read_book, stresses=Stresses)(function))


def _column(table: DataFrame, name: str, blank: float) -> Array:
    import numpy as np

    if name not in table:
        return np.full(len(table), blank)
    values = table[name].to_numpy(dtype=float, na_value=np.nan)
    gaps = np.isnan(values)
    if gaps.all() and blank == 0:
        return np.zeros(len(table))  # Takes no memory until it is written to.
    return np.where(gaps, blank, values)


def _points(table: DataFrame) -> dict[str, Array]:
    if not len(table):
        raise BadInput("model_points", "The table has no rows.", "Add the model points, or remove the table.")
    blanks = {"lapse_rate": float("nan"), "mortality_factor": 1.0}
    points = {name: _column(table, name, blanks.get(name, 0.0)) for name in ("count", "age", "term", *_OPTIONAL)}
    faults = [(points[name] < 0, f"The {name} is negative.", "Give 0 or more.") for name in points]
    faults += [
        (points["term"] < 1, "The term is under one year.", "Give the years left, rounded up."),
        (
            (points["disabled"] > 0) & (points["disability_benefit"] == 0),
            "Lives are disabled, but the point has no disability benefit.",
            "Give the yearly disability_benefit, or count those lives as active.",
        ),
    ]
    for rows, cause, fix in faults:
        if rows.any():
            raise BadInput("model_points", cause, fix, int(rows.argmax()))
    return points


def _rates(table: DataFrame, points: Mapping[str, Array]) -> dict[str, Array]:
    """Each rate by age. Every age that a point reaches must have the rates that the point uses."""
    import numpy as np

    first = points["age"].astype(int)
    end = first + points["term"].astype(int)
    ages = table["age"].to_numpy(dtype=int)
    rates = {}
    for name in ("q", "inception", "recovery"):
        by_age = np.full(max(end.max(), ages.max(initial=0)) + 1, np.nan)
        by_age[ages] = _column(table, name, float("nan"))
        gaps_below = np.concatenate([[0], np.isnan(by_age).cumsum()])
        short = (gaps_below[end] > gaps_below[first]) & (True if name == "q" else points["disability_benefit"] > 0)
        if short.any():
            row = int(short.argmax())
            age = first[row] + int(np.isnan(by_age[first[row] :]).argmax())
            cause = (
                f"This point runs from age {first[row]} to age {end[row] - 1}, "
                f"but mortality_table has no {name} for age {age}."
            )
            raise BadInput("model_points", cause, "Add that age to the table, or correct the age or the term.", row)
        rates[name] = np.nan_to_num(by_age)
    return rates
