"""The life and SLT health charges in full: the rise in the model points' best estimate under each stress."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Calculator, Lacking, Money, Step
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
        if cash_flow and not book.points[cash_flow].any():
            raise Lacking(f"model_points.{cash_flow}")
        run = project(book, stresses)
        loss = max(run.today(risk), 0.0)
        steps = [*_steps(book, run), Step("Best estimate under the stress", run.best_estimate + loss)]
        return Calculation(loss, steps, reservations=book.reservations(run.best_estimate))

    return charge


mortality = _charge("mortality", "death_benefit")
longevity = _charge("longevity")
catastrophe = _charge("catastrophe", "death_benefit")
expense = _charge("expense", "expense")
medical_expense = _charge("medical", "medical_payment")
disability = _charge("disability", "disability_benefit")
lapse_up = _charge("lapse_up")
lapse_down = _charge("lapse_down")


@on_model_points()
def lapse_by_policy(
    book: Book, stresses: Stresses, simplified: Money | None = None, lapse_scenario: str | None = None
) -> Calculation:
    """The lapse charge with no grouping: that of the scenario named, or else the largest of the three."""
    run = project(book, stresses)
    charges = {risk: max(run.today(risk), 0.0) for risk in _LAPSES}
    reservations = book.reservations(run.best_estimate)
    if (book.points["count"] > 1).any():
        reservations.append("Some model points stand for several policies, so they are themselves groups.")
    steps = [*_steps(book, run), *(Step(f"Charge for {name}", charges[risk]) for risk, name in _LAPSES.items())]
    scenario = lapse_scenario or max(charges, key=charges.__getitem__)
    leaf = f"health_{scenario}" if book.health else scenario
    data = {} if simplified is None else {"changes": {leaf: charges[scenario] - simplified}}
    return Calculation(charges[scenario], steps, data=data, reservations=reservations)
