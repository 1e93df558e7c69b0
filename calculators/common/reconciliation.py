"""Whether finer data add up to the booked best estimate, so that what is worked from them counts as measured."""

from __future__ import annotations

from proportia.calculators.calculation import Money

# No regulation sets this. A firm's materiality can only narrow it, or a small segment would reconcile with anything.
WIDEST_GAP = 0.05


def parting(data: str, projected: Money, booked: Money | None, materiality: Money | None) -> list[str]:
    """The reservation, if there is one."""
    if booked is None:
        return [f"No best estimate is booked, so nothing shows that {data} stand for the whole segment."]
    allowed = WIDEST_GAP * abs(booked)
    allowed = allowed if materiality is None else min(allowed, materiality)
    if round(abs(projected - booked), 2) <= round(allowed, 2):
        return []
    return [
        f"The best estimate of {data} is {projected:,.0f} and the booked one is {booked:,.0f}. "
        f"They may differ by at most {allowed:,.0f}."
    ]
