"""Non-life and NSLT health lapse risk, policy by policy (Regulation 2015/35, Articles 118 and 150)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from proportia.calculators.calculation import Calculation, Money, NoResult, Rate, Step, calculator
from proportia.calculators.standard_formula.filing import agrees

if TYPE_CHECKING:
    from pandas import DataFrame


@calculator(columns={"lapse_strains": ("name", "group", "strain", "policies?")})
def by_policy(lapse_strains: DataFrame, simplified: Money | None = None, *, share: Rate) -> Calculation:
    """A share of the strain of each policy whose discontinuance raises the provisions."""
    full = share * float(lapse_strains["strain"].clip(lower=0).sum())
    grouped = share * float(lapse_strains.groupby("group")["strain"].sum().clip(lower=0).sum())
    reservations = []
    if simplified is not None and not agrees(grouped, simplified):
        reservations.append(f"By their groups the strains give {grouped:,.0f}, but {simplified:,.0f} is booked.")
    if (lapse_strains["policies"] > 1).any():
        reservations.append("Some rows hold several policies, whose gains and losses still offset each other.")
    steps = [Step("Charge by groups", grouped, output="charge_simplified")] if simplified is None else []
    steps += [Step("Charge by policy", full, output="charge_full")] if simplified is None else []
    return Calculation(full, steps, reservations=reservations)


@calculator()
def by_premiums(simplified: Money, lapse_refunds: Money, future_premiums: Money, *, share: Rate) -> Calculation:
    """Grouping can only lower the charge, and a lapse costs at most the refund and the premiums that are lost."""
    high = share * (lapse_refunds + future_premiums)
    if round(simplified - high, 2) > 0:
        raise NoResult(f"The booked charge is above {high:,.0f}, the most that these refunds and premiums can give.")
    return Calculation(None, [Step("At least", simplified, output="low"), Step("At most", high, output="high")])
