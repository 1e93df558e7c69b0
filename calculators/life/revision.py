"""The simplified charge for revision risk."""

from __future__ import annotations

from proportia.calculators.calculation import (
    Calculation,
    Money,
    Rate,
    Step,
    calculator,
)


@calculator("SCR = s * TP", symbols={"s": "stress", "TP": "revision_provisions"})
def on_annuities(revision_provisions: Money, *, stress: Rate) -> Calculation:
    """Charge for a rise in annuities that can be revised (QIS4 TS.XI.H.5)."""
    return Calculation(stress * revision_provisions, [Step("Rise in the annuities", stress, "rate")])
