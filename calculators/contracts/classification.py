"""Categories from decision tables: the valuation technique, valuation as a whole, and the buckets of expenses."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, Step, calculator
from proportia.calculators.common.decision_table import Rows, duties, first_match, reason

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator()
def technique(table: Rows, liability_nature: str, gives_rise_to_annuities: bool | None = None) -> Calculation:
    """Life or non-life techniques, by the substance of the liability (FSI GN 2.2, 1.A and 1.B.1)."""
    row = first_match(table, dict(locals()))
    steps = [
        Step("Technique that the substance calls for", row["technique"], "text", "technique"),
        Step("Business by substance", row["side"], "text", "side"),
    ]
    return Calculation(None, [*steps, reason(row)])


@calculator()
def annuity_approach(
    table: Rows,
    triangle_holds_annuity_payments: bool,
    triangle_holds_lump_sums: bool | None = None,
    triangle_holds_earlier_payments: bool | None = None,
    triangle_of_incurred_claims: bool | None = None,
    unagreed_annuities_added: bool | None = None,
    lump_sums_at_best_estimate: bool | None = None,
    lump_sums_reduce_case_reserves: bool | None = None,
) -> Calculation:
    """Which approach to annuities a run-off triangle follows, if either (FSI GN 2.2, 1.B.3)."""
    answers = dict(locals())
    row = first_match(table, answers)
    approach = Step("Approach that the triangle follows", row["approach"], "text", "approach")
    return Calculation(None, [approach, reason(row), *duties(row, answers)])


@calculator()
def as_a_whole(
    table: Rows,
    replication: str | None = None,
    servicing_expense: bool | None = None,
    depends_on_behaviour: bool | None = None,
    depends_on_biometrics: bool | None = None,
    market_values_observable: bool | None = None,
) -> Calculation:
    """As a whole, or as best estimate plus risk margin (FSI GN 2.2, chapter 4)."""
    row = first_match(table, dict(locals()))
    return Calculation(None, [Step("How it is to be calculated", row["basis"], "text", "basis"), reason(row)])


@calculator()
def expense_bucket(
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
def expense_reconciliation(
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
