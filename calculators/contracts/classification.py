"""How obligations are to be valued, from decision tables: by which technique, and whether as a whole."""

from __future__ import annotations

from proportia.calculators.calculation import Calculation, Step, calculator
from proportia.calculators.common.decision_table import Rows, duties, first_match, reason


@calculator(outputs=("technique", "side"))
def technique(table: Rows, liability_nature: str, gives_rise_to_annuities: bool | None = None) -> Calculation:
    """Life or non-life techniques, by the substance of the liability (FSI GN 2.2, 1.A and 1.B.1)."""
    row = first_match(table, dict(locals()))
    steps = [
        Step("Technique that the substance calls for", row["technique"], "text", "technique"),
        Step("Business by substance", row["side"], "text", "side"),
    ]
    return Calculation(None, [*steps, reason(row)])


@calculator(outputs=("approach", "duties_done"))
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


@calculator(outputs=("basis",))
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
