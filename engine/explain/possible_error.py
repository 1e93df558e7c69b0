"""How wrong each method could be, and all of them together. Errors add by size: none offsets another."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import get_args

from proportia.engine.evaluate.cases import Case
from proportia.engine.explain.review import Review
from proportia.engine.explain.sensitivities import FACTORS, MOVE, Moves
from proportia.engine.model.assessment import (
    Bearing,
    Decision,
    ErrorTotal,
    MethodError,
    PossibleError,
    Sensitivity,
    SolvencyEffect,
)
from proportia.engine.model.figures import from_cents, to_cents


def with_sensitivities(error: MethodError, case: Case, moves: Moves) -> MethodError:
    tried = (_sensitivity(case, moves, name) for name in moves.inputs if case.result is not None)
    # Some inputs can move neither way alone, such as shares that must add up to the whole.
    found = tuple(it for it in tried if (it.down, it.up) != (None, None))
    return error.model_copy(update={"sensitivities": found, "too_long_to_move": moves.too_long})


def _sensitivity(case: Case, moves: Moves, name: str) -> Sensitivity:
    results = [getattr(moves.moved(name, factor), "result", None) for factor in FACTORS]
    down, up = (None if it is None else from_cents(to_cents(it) - to_cents(case.result or 0)) for it in results)
    return Sensitivity(
        input=moves.inputs[name], label=moves.label(name), down=down, up=up, in_time=moves.is_run_off(name)
    )


def possible_error(review: Review, decisions: Mapping[Case, Decision]) -> PossibleError:
    """Of the methods that are allowed or in use."""
    totals = {}
    for bearing in get_args(Bearing):
        if some := [
            it for it in decisions.values() if (it.allowed or it.in_use) and it.error and it.error.bears_on == bearing
        ]:
            totals[bearing] = _total(review, bearing, some)
    funds, scr = (review.resolver.undertaking.value(name) for name in ("eligible_own_funds", "total_scr"))
    solvency = None
    if funds is not None and scr and any(total.assessed for total in totals.values()):
        provisions, capital = (totals[it].size if it in totals else 0 for it in get_args(Bearing))
        solvency = SolvencyEffect(
            own_funds=funds,
            scr=scr,
            ratio=funds / scr,
            ratio_after=(funds - provisions) / (scr + capital),
            complete=not any(total.not_assessed for total in totals.values()),
        )
    return PossibleError(move=MOVE, totals=tuple(totals.values()), solvency=solvency)


def _sum(amounts: Iterable[float | None]) -> float:
    return from_cents(sum(abs(to_cents(amount or 0)) for amount in amounts))


def _total(review: Review, bearing: Bearing, decisions: list[Decision]) -> ErrorTotal:
    errors = [it.error for it in decisions if it.error]
    unknown = tuple(it.name for it in decisions if it.error and it.error.size is None)
    held = _sum(error.size for error in errors if not error.outside_policy)
    bound = review.resolver.own_bound(bearing)
    open_ = any(error.size is None and not error.outside_policy for error in errors)
    return ErrorTotal(
        bears_on=bearing,
        whole=review.resolver.whole(bearing),
        size=_sum(error.size for error in errors),
        assessed=len(errors) - len(unknown),
        not_assessed=unknown,
        against_policy=held,
        bound=bound,
        within_policy=None if bound is None else "not_met" if held > bound else "unknown" if open_ else "met",
    )
