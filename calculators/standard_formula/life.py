"""The life and SLT health charges in full: the rise in the model points' best estimate under each stress."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Calculator, Step
from proportia.calculators.life.model_points import Book, Stresses, on_model_points
from proportia.calculators.life.projection import Projection, project

_LAPSES = {
    "lapse_up": "a lasting rise in lapses",
    "lapse_down": "a lasting fall in lapses",
    "lapse_mass": "a mass lapse",
}


def _steps(book: Book, run: Projection) -> list[Step]:
    return [
        Step("Model points", len(run.values), "count"),
        Step("Best estimate of the model points", run.best_estimate, output="projected_best_estimate"),
        *([] if book.booked is None else [Step("Booked best estimate", book.booked)]),
    ]


def _charge(risk: str, cash_flow: str | None = None) -> Calculator:
    """`cash_flow` is the column without which the points say nothing of the risk."""

    @on_model_points()
    def charge(book: Book, stresses: Stresses) -> Calculation:
        """The loss on the model points under one stress."""
        run = project(book, stresses)
        reservations = book.reservations(run.best_estimate)
        if cash_flow and not book.points[cash_flow].any():
            reservations.append(f"No model point has a figure for {cash_flow}, so the stress finds nothing to raise.")
        loss = max(run.today(risk), 0.0)
        steps = [*_steps(book, run), Step("Best estimate under the stress", run.best_estimate + loss)]
        return Calculation(loss, steps, reservations=reservations)

    return charge


mortality = _charge("mortality")
longevity = _charge("longevity")
catastrophe = _charge("catastrophe")
expense = _charge("expense", "expense")
medical_expense = _charge("medical", "medical_payment")
disability = _charge("disability", "disability_benefit")
lapse_up = _charge("lapse_up")
lapse_down = _charge("lapse_down")


@on_model_points()
def lapse_by_policy(book: Book, stresses: Stresses, lapse_scenario: str | None = None) -> Calculation:
    """The lapse charge with no grouping: that of the scenario named, or else the largest of the three."""
    run = project(book, stresses)
    charges = {risk: max(run.today(risk), 0.0) for risk in _LAPSES}
    reservations = book.reservations(run.best_estimate)
    if (book.points["count"] > 1).any():
        reservations.append("Some model points stand for several policies, so they are themselves groups.")
    steps = [*_steps(book, run), *(Step(f"Charge for {name}", charges[risk]) for risk, name in _LAPSES.items())]
    result = charges[lapse_scenario] if lapse_scenario else max(charges.values())
    return Calculation(result, steps, reservations=reservations)
