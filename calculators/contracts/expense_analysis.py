"""The analysis of an insurer's expenses: each one's bucket, and their reconciliation to the accounts."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Step,
    calculator,
)
from proportia.calculators.common.decision_table import Rows, duties, first_match, reason

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(outputs=("bucket", "must_project", "duties_done"))
def bucket(
    table: Rows,
    nature: str,
    still_to_pay: bool | None = None,
    future_initiative_only: bool | None = None,
    capitalised: bool | None = None,
    duration_assigned: bool | None = None,
) -> Calculation:
    """An expense's bucket, and whether it must be projected (FSI GN 2.2, 9.5 to 9.9)."""
    answers = dict(locals())
    row = first_match(table, answers)
    steps = [
        Step("Bucket", row["bucket"], "text", "bucket"),
        Step("It must be in the cash-flow projection", row["must_project"], "yes_no", "must_project"),
    ]
    return Calculation(None, [*steps, reason(row), *duties(row, answers)])


@calculator(
    "E = sum(C[i] for i in rows(C))",
    "U = A - E - R",
    symbols={"C": "expense_items.cost", "A": "expenses_in_accounts", "R": "expenses_reconciling_items"},
    gives={"E": "analysed", "U": "unexplained"},
    columns={"expense_items": ("cost",)},
)
def reconciliation(
    expense_items: DataFrame, expenses_in_accounts: Money, expenses_reconciling_items: Money = 0
) -> Calculation:
    """What the accounts show beyond the expenses analysed and the differences explained (FSI GN 2.2, 9.4)."""
    analysed = math.fsum(expense_items["cost"])
    unexplained = math.fsum([expenses_in_accounts, -analysed, -expenses_reconciling_items])
    steps = [
        Step("Expenses analysed", analysed, output="analysed"),
        Step("Difference left unexplained", unexplained, output="unexplained"),
    ]
    return Calculation(None, steps)
