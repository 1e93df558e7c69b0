"""The inputs of the simplified life and health charges, from the model points that measure their error."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from proportia.calculators.calculation import Calculation, Rate, Step, Unit
from proportia.calculators.life.model_points import Book, Stresses, on_model_points
from proportia.calculators.life.projection import Projection, project

_Inputs = Iterator[tuple[str, str, float | None, Unit]]
_OUTPUTS = (
    "capital_at_risk_by_year",
    "lifetime_mortality_rate",
    "death_payment_duration",
    "death_benefits",
    "longevity_best_estimate",
    "mortality_rate",
    "beneficiary_payment_duration",
    "servicing_expenses",
    "medical_payments",
    "liability_duration",
    "discontinuance_strain_up",
    "discontinuance_strain_down",
    "lapse_rate_up",
    "lapse_rate_down",
    "lapse_years_up",
    "lapse_years_down",
    "disability_capital_at_risk",
    "disability_capital_at_risk_next",
    "disability_rate",
    "disability_rate_next",
    "disability_payment_duration",
    "disability_best_estimate",
    "termination_rate",
)


def modified_duration(spot_rates: Sequence[Rate], *flows: tuple[float, Sequence[float]]) -> float | None:
    """Each series of yearly flows comes with its time within the year: 0, 0.5 or 1. None where nothing is paid."""
    value = slope = 0.0
    for within, amounts in flows:
        for year, amount in enumerate(amounts):
            time = year + within
            rate = spot_rates[max(math.ceil(time) - 1, 0)]
            value += amount * (1 + rate) ** -time
            slope += amount * time * (1 + rate) ** -(time + 1)
    return slope / value if value > 0 else None


def _ratio(part: float, whole: float) -> float | None:
    return part / whole if whole > 0 else None


@on_model_points(outputs=_OUTPUTS)
def for_charges(book: Book, stresses: Stresses) -> Calculation:
    """A figure is left out where no point bears its risk."""
    import pandas as pd

    run = project(book, stresses)
    inputs = (*_mortality(book, run), *_longevity(book, run), *_costs(book, run), *_lapse(run), *_disability(book, run))
    on_death = (book.points["count"] + book.points["disabled"]) * book.points["death_benefit"]
    data: dict[str, Any] = {
        "capital_at_risk_by_year": run.by_year("capital_at_risk"),
        "death_benefits": pd.DataFrame({"paid_on_death": on_death, "paid_later": 0.0, "best_estimate": run.values}),
    }
    steps = [Step("Best estimate of the model points", run.best_estimate)]
    steps += [Step(label, value, unit, output) for output, label, value, unit in inputs if value is not None]
    return Calculation(None, steps, flags=book.against_booked(run.best_estimate), data=data)


def _mortality(book: Book, run: Projection) -> _Inputs:
    paid = run.by_year("sums_insured_paid")
    rate = _ratio(sum(paid), sum(run.by_year("sums_insured")))
    duration = modified_duration(book.spot_rates, (0.5, paid))
    yield "lifetime_mortality_rate", "Death rate over all years, by sum insured in force", rate, "rate"
    yield "death_payment_duration", "Modified duration of the payments on death", duration, "years"


def _longevity(book: Book, run: Projection) -> _Inputs:
    rate = _ratio(run.today("exposed_deaths"), run.today("exposed_benefits"))
    if rate is None:
        return
    times = {"exposed_at_start": 0.0, "exposed_in_middle": 0.5, "exposed_at_end": 1.0}
    duration = modified_duration(book.spot_rates, *((time, run.by_year(name)) for name, time in times.items()))
    yield "longevity_best_estimate", "Best estimate exposed to longevity", run.today("exposed_value"), "money"
    yield "mortality_rate", "Next year's death rate of those points, by yearly benefit", rate, "rate"
    yield "beneficiary_payment_duration", "Modified duration of their benefits", duration or None, "years"


def _costs(book: Book, run: Projection) -> _Inputs:
    expenses, medical = run.by_year("expenses"), run.by_year("medical_payments")
    duration = modified_duration(book.spot_rates, (0.0, expenses), (0.0, medical))
    yield "servicing_expenses", "A year's expenses", expenses[0] or None, "money"
    yield "medical_payments", "A year's medical payments", medical[0] or None, "money"
    yield "liability_duration", "Modified duration of the expenses and medical payments", duration, "years"


def _lapse(run: Projection) -> _Inputs:
    for side, sign, kind in (("up", 1, "positive"), ("down", -1, "negative")):
        strain = run.by_year(f"strain_{side}")
        rate = _ratio(run.today(f"lapses_{side}"), run.today(f"policies_{side}")) or 0.0
        years = _ratio(sum(strain), strain[0]) or 0.0
        yield f"discontinuance_strain_{side}", f"Sum of {kind} surrender strains", 0.0 + sign * strain[0], "money"
        yield f"lapse_rate_{side}", f"Lapse rate of the policies with a {kind} strain", rate, "rate"
        yield f"lapse_years_{side}", f"Expected years in force with a {kind} strain", years, "years"


def _disability(book: Book, run: Projection) -> _Inputs:
    duration = modified_duration(book.spot_rates, (1.0, run.by_year("disability_paid")))
    if duration is None:
        return
    at_risk, insured, starting, paid, ending = (
        [*run.by_year(f"disability_{name}"), 0.0] for name in ("at_risk", "insured", "starting", "in_payment", "ending")
    )
    # With no claim in payment today, the rate is that of the first claims to come.
    termination = next((ended / amount for ended, amount in zip(ending, paid, strict=True) if amount > 0), 0.0)
    yield "disability_capital_at_risk", "Capital at risk on death or disability", at_risk[0], "money"
    yield "disability_capital_at_risk_next", "The same after 12 months", at_risk[1], "money"
    yield "disability_rate", "Inception rate in the first year", _ratio(starting[0], insured[0]) or 0.0, "rate"
    yield "disability_rate_next", "Inception rate in the second year", _ratio(starting[1], insured[1]) or 0.0, "rate"
    yield "disability_payment_duration", "Modified duration of the payments on disability", duration, "years"
    yield "termination_rate", "Recovery rate of the claims in payment", termination, "rate"
    yield "disability_best_estimate", "Best estimate exposed to disability", run.today("disability_value"), "money"
