"""The parts of a non-life claims provision, each valued apart: reported claims, IBNR and settlement expenses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.checks import consecutive

if TYPE_CHECKING:
    from pandas import DataFrame

_REPORTED = "Provision for reported claims"
_UNREPORTED = "Provision for unreported claims (IBNR)"


@calculator(
    "BE = sum(N[i] * A[i] - P[i] for i in rows(N))",
    symbols={"N": "claim_years.reported_count", "A": "claim_years.average_cost", "P": "claim_years.paid"},
    columns={"claim_years": ("year", "reported_count", "average_cost", "paid")},
)
def by_average_cost(claim_years: DataFrame) -> Calculation:
    """Reported claims at the average cost of those closed, less what is paid (FSI GN 2.2, 7.A.2)."""
    consecutive(claim_years, "year", "claim_years")
    rows: list[tuple[str, int, Money, Money, Money, Money]] = []
    columns = (claim_years[name].tolist() for name in ("year", "reported_count", "average_cost", "paid"))
    for row, (year, count, average, paid) in enumerate(zip(*columns, strict=True)):
        if count and not average:
            cause = f"Claims are reported for {year:.0f}, but their average cost is 0."
            fix = "Give the average cost of the closed claims. If none is closed yet, use another method."
            raise BadInput("claim_years", cause, fix, row)
        if paid and not count:
            cause = f"Claims were paid for {year:.0f}, but the number reported is 0."
            raise BadInput("claim_years", cause, "Count all reported claims, whether open or closed.", row)
        rows.append((f"{year:.0f}", int(count), average, count * average, paid, count * average - paid))
    rows.sort()
    cost, paid = math.fsum(cost for *_, cost, _, _ in rows), math.fsum(paid for *_, paid, _ in rows)
    overpaid = ", ".join(year for year, *_, provision in rows if round(provision, 2) < 0)
    flag = f"Payments exceed the expected cost for {overpaid}. The negative amount is kept, and lowers the provision."
    return Calculation(
        cost - paid,
        [
            Step("Reported claims at their average cost", cost),
            Step("Paid to date", paid),
            Step(_REPORTED, cost - paid, output="reported_claims_provision"),
        ],
        Schedule(
            [
                ("Year", "text"),
                ("Claims reported", "count"),
                ("Average cost", "money"),
                ("Expected cost", "money"),
                ("Paid", "money"),
                ("Provision", "money"),
            ],
            rows,
        ),
        [flag] if overpaid else [],
    )


@calculator(
    "BE = sum(E[i] for i in rows(E))",
    symbols={"E": "open_claims.estimate"},
    columns={"open_claims": ("id", "estimate")},
)
def case_by_case(open_claims: DataFrame) -> Calculation:
    """The sum of the estimates for each open claim (FSI GN 2.2, 7.A.5)."""
    estimates = open_claims["estimate"].tolist()
    total, nil = math.fsum(estimates), estimates.count(0)
    flag = f"The estimate is 0 for {nil} of the open claims. Check that 0 does not stand for an estimate not yet made."
    return Calculation(
        total,
        [
            Step("Open claims", len(estimates), "count"),
            Step("Largest estimate", max(estimates, default=0.0)),
            Step(_REPORTED, total, output="reported_claims_provision"),
        ],
        flags=[flag] if nil else [],
    )


@calculator(
    "N = R[0] * (L[1] / p_1 + L[2] / p_2 + L[3]) / (R[1] + R[2] + R[3])",
    "IBNR = C * N",
    symbols={
        "R": "reported_counts",
        "L": "ibnr_counts",
        "p_1": "reported_within_one_year",
        "p_2": "reported_within_two_years",
        "C": "ibnr_average_cost",
    },
    gives={"IBNR": "result", "N": "ibnr_count"},
)
def ibnr_by_count(
    ibnr_average_cost: Money,
    reported_counts: Sequence[int],
    ibnr_counts: Sequence[int],
    reported_within_one_year: Rate,
    reported_within_two_years: Rate,
) -> Calculation:
    """The expected number of unreported claims, at their average cost (FSI GN 2.2, 7.B.3)."""
    _exactly(4, len(reported_counts), "reported_counts", "the year just ended, then each of the three before it")
    _exactly(3, len(ibnr_counts), "ibnr_counts", "the year-ends one, two and three years ago, in that order")
    if reported_within_two_years < reported_within_one_year:
        cause = "The share reported within two years is less than the share reported within one."
        raise BadInput("reported_within_two_years", cause, "Include the first year's claims in it.")
    latest, earlier = reported_counts[0], sum(reported_counts[1:])
    if not earlier:
        raise NoResult("No claims were reported in the three earlier years, so there is no ratio to apply.")
    emerged = (reported_within_one_year, reported_within_two_years, 1.0)
    developed = [count / share for count, share in zip(ibnr_counts, emerged, strict=True)]
    ratio = math.fsum(developed) / earlier
    result = ibnr_average_cost * latest * ratio
    return Calculation(
        result,
        [
            Step("Unreported claims at the three earlier year-ends", math.fsum(developed), "number"),
            Step("Claims reported in those three years", int(earlier), "count"),
            Step("Unreported claims as a share of those reported", ratio, "rate"),
            Step("Expected number of unreported claims", latest * ratio, "number", output="ibnr_count"),
            Step(_UNREPORTED, result, output="ibnr"),
        ],
        Schedule(
            [
                ("Years ago", "count"),
                ("Reported in the year", "count"),
                ("Reported late, so far", "count"),
                ("Share emerged", "rate"),
                ("Unreported at the year-end", "number"),
            ],
            list(zip((1, 2, 3), reported_counts[1:], ibnr_counts, emerged, developed, strict=True)),
        ),
        [] if latest else ["No claims were reported in the year just ended, so the method expects none to come."],
    )


@calculator("IBNR = f * PCO", symbols={"f": "ibnr_factor", "PCO": "reported_claims_provision"})
def ibnr_by_percentage(ibnr_factor: Rate, reported_claims_provision: Money) -> Calculation:
    """Unreported claims as a percentage of the provision for reported ones (FSI GN 2.2, 7.B.6)."""
    result = ibnr_factor * reported_claims_provision
    return Calculation(
        result,
        [Step("IBNR factor", ibnr_factor, "rate", output="factor"), Step(_UNREPORTED, result, output="ibnr")],
        flags=["The IBNR factor is 100% or more. A factor of 2% is written 0.02."] if ibnr_factor >= 1 else [],
    )


@calculator(
    "R = sum(E[i] / (G[i] + S[i]) for i in rows(E)) / N",
    "BE = R * (IBNR + a * PCO)",
    symbols={
        "E": "expense_history.expenses",
        "G": "expense_history.gross_claims",
        "S": "expense_history.subrogations",
        "IBNR": "ibnr_provision",
        "N": "exercises",
        "a": "reported_share",
        "PCO": "reported_claims_provision",
    },
    gives={"BE": "result", "R": "expense_ratio"},
    columns={"expense_history": ("expenses", "gross_claims", "subrogations")},
)
def settlement_expenses(
    expense_history: DataFrame,
    ibnr_provision: Money,
    reported_claims_provision: Money,
    *,
    exercises: int,
    reported_share: Rate,
) -> Calculation:
    """The past expense ratio, on all unreported claims and a share of the reported ones (FSI GN 2.2, 7.C.1)."""
    _exactly(exercises, len(expense_history), "expense_history", f"the last {exercises} reserving exercises")
    expenses = expense_history["expenses"].tolist()
    claims = (expense_history["gross_claims"] + expense_history["subrogations"]).tolist()
    if 0 in claims:
        cause = "Gross claims and subrogations are both 0, so this exercise has no expense ratio."
        fix = "Give the claims of that exercise. If there were none, use another method."
        raise BadInput("expense_history", cause, fix, claims.index(0))
    ratios = [spent / base for spent, base in zip(expenses, claims, strict=True)]
    ratio, base = math.fsum(ratios) / exercises, ibnr_provision + reported_share * reported_claims_provision
    return Calculation(
        ratio * base,
        [
            Step("Simple average of the expense ratios", ratio, "rate", output="expense_ratio"),
            Step("IBNR plus the share of the provision for reported claims", base),
        ],
        Schedule(
            [("Exercise", "count"), ("Expenses", "money"), ("Claims and subrogations", "money"), ("Ratio", "rate")],
            list(zip(range(1, exercises + 1), expenses, claims, ratios, strict=True)),
        ),
        ["Expenses exceed claims at a reserving exercise. Check the columns."] if max(ratios) > 1 else [],
    )


def _exactly(wanted: int, given: int, argument: str, which: str) -> None:
    if given != wanted:
        cause = f"The method needs {wanted} entries, and this has {given}."
        raise BadInput(argument, cause, f"Give {which}.", wanted if given > wanted else None)
