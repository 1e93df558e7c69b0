"""Cost-of-capital risk margins in closed form, from today's SCR of one segment."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from proportia.calculators.calculation import (
    BadInput,
    Calculation,
    Money,
    NoResult,
    Rate,
    Schedule,
    Step,
    Years,
    calculator,
)
from proportia.calculators.common.curves import discount_factors, time_factors
from proportia.calculators.risk_margin.future_capital import from_yearly_scrs

if TYPE_CHECKING:
    from pandas import DataFrame

_CAPITAL = {"CoC": "cost_of_capital", "SCR": "segment_scr"}


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "RM = CoC * sum(SCR * BE[t] / BE[0] * v(t + 1) for t in years(BE))",
    symbols=_CAPITAL | {"BE": "net_run_off", "r": "spot_rates"},
)
def proportional(
    cost_of_capital: Rate, segment_scr: Money, net_run_off: Sequence[Money], spot_rates: Sequence[Rate]
) -> Calculation:
    """The SCR runs off in proportion to the net best estimate (QIS4 TS.II.C.28)."""
    year_ends = discount_factors(spot_rates, len(net_run_off))[1:]
    if not net_run_off or net_run_off[0] <= 0:
        raise NoResult("The net best estimate at year 0 is not above zero, so the SCR has no ratio to it.")
    for year, best_estimate in enumerate(net_run_off):
        if best_estimate < 0:
            raise NoResult(f"The net best estimate at year {year} is negative, and an SCR can't be.")
    return _run_off(cost_of_capital, segment_scr, "Net best estimate", net_run_off, year_ends)


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "RM = CoC * sum(max(q**t, f) * SCR * BE[t] / BE[0] * v(t + 1) for t in years(BE))",
    symbols=_CAPITAL | {"BE": "net_run_off", "r": "spot_rates", "q": "yearly_factor", "f": "factor_floor"},
)
def tapered(
    cost_of_capital: Rate,
    segment_scr: Money,
    net_run_off: Sequence[Money],
    spot_rates: Sequence[Rate],
    *,
    yearly_factor: float,
    factor_floor: float,
) -> Calculation:
    """As `proportional`, with later years counting for less (Directive Art 77(5), from 2027)."""
    plain = proportional(cost_of_capital, segment_scr, net_run_off, spot_rates)
    assert plain.schedule is not None
    weights = time_factors(yearly_factor, factor_floor, len(net_run_off))
    years = zip(plain.schedule.rows, weights, strict=True)
    rows = [(*row[:-1], weight, weight * float(row[-1] or 0)) for row, weight in years]
    capital, (*columns, last) = math.fsum(float(row[-1] or 0) for row in rows), plain.schedule.columns
    steps = [Step("Margin without the time factor", plain.result), Step("Discounted capital over all years", capital)]
    return Calculation(cost_of_capital * capital, steps, Schedule([*columns, ("Time factor", "number"), last], rows))


@from_yearly_scrs({"scr_periods": ("year", "scr")})
def by_period(
    cost_of_capital: Rate,
    segment_scr: Money,
    scr_periods: DataFrame,
    net_run_off: Sequence[Money],
    spot_rates: Sequence[Rate],
) -> Calculation:
    """The ratio of the SCR to the net best estimate is set anew as each period starts (FSI GN 2.2, 3.C.6)."""
    starts = {0: segment_scr}
    for row, (year, scr) in enumerate(zip(scr_periods["year"], scr_periods["scr"], strict=True)):
        if not 0 < year < len(net_run_off):
            cause = f"A later period can't start in year {year}: the run-off has years 0 to {len(net_run_off) - 1}."
            raise BadInput("scr_periods", cause, "Give a year of the run-off after year 0.", row)
        starts[int(year)] = float(scr)
    year_ends = discount_factors(spot_rates, len(net_run_off))[1:]
    ratio, steps, rows = 0.0, [], []
    for year, (best_estimate, factor) in enumerate(zip(net_run_off, year_ends, strict=True)):
        if best_estimate < 0:
            raise NoResult(f"The net best estimate at year {year} is negative, and an SCR can't be.")
        if year in starts:
            if not best_estimate:
                raise NoResult(f"The net best estimate at year {year} is zero, so the SCR has no ratio to it.")
            ratio = starts[year] / best_estimate
            steps.append(Step(f"Ratio of the SCR to the net best estimate from year {year}", ratio, "rate"))
        rows.append((year, best_estimate, ratio * best_estimate, factor, ratio * best_estimate * factor))
    return _cost(cost_of_capital, "Net best estimate", rows, steps)


@calculator(
    "RM = CoC * (SCR + (D - 1) * (k * sigma_r * N + c * G + Def)) + A",
    symbols=_CAPITAL
    | {
        "D": "net_duration",
        "sigma_r": "reserve_sigma",
        "N": "net_claims_provision",
        "G": "gross_claims_provision",
        "Def": "reinsurer_default_charge",
        "A": "multi_year_amendment",
        "k": "deviations",
        "c": "operational_factor",
    },
)
def non_life(
    cost_of_capital: Rate,
    segment_scr: Money,
    net_duration: Years,
    reserve_sigma: Rate,
    net_claims_provision: Money,
    gross_claims_provision: Money,
    reinsurer_default_charge: Money,
    multi_year_amendment: Money | None = None,
    *,
    deviations: float,
    operational_factor: Rate,
) -> Calculation:
    """Today's SCR for one year, then reserve, operational and default risk (QIS4 TS.II.C.25)."""
    reserve = deviations * reserve_sigma * net_claims_provision
    operational = operational_factor * gross_claims_provision
    yearly = reserve + operational + reinsurer_default_charge
    capital = segment_scr + (net_duration - 1) * yearly
    flags = []
    if net_duration < 1:
        flags.append("The duration is under one year, so the term for later years lowers the margin.")
    if net_claims_provision > gross_claims_provision:
        flags.append("The net claims provision is larger than the gross one.")
    steps = [
        Step("Reserve risk in a later year", reserve),
        Step("Operational risk in a later year", operational),
        Step("SCR in a later year, with reinsurer default", yearly),
        Step("Capital held over all years", capital),
    ]
    return _amended(cost_of_capital * capital, multi_year_amendment, steps, flags=flags)


@calculator("RM = CoC * D * SCR + A", symbols=_CAPITAL | {"D": "net_duration", "A": "loss_absorbency_amendment"})
def life(
    cost_of_capital: Rate,
    segment_scr: Money,
    net_duration: Years,
    loss_absorbency_amendment: Money | None = None,
) -> Calculation:
    """Today's SCR, held for the duration of the net best estimate (QIS4 TS.II.C.26)."""
    capital = net_duration * segment_scr
    steps = [Step("Capital held over all years", capital)]
    return _amended(cost_of_capital * capital, loss_absorbency_amendment, steps)


@calculator(
    "v(t) = (1 + r[t]) ** -t",
    "RM = CoC * sum(SCR * L[t] / L[0] * v(t) for t in years(L)) + A",
    symbols=_CAPITAL | {"L": "expected_benefits", "r": "spot_rates", "A": "loss_absorbency_amendment"},
)
def health(
    cost_of_capital: Rate,
    segment_scr: Money,
    expected_benefits: Sequence[Money],
    spot_rates: Sequence[Rate],
    loss_absorbency_amendment: Money | None = None,
) -> Calculation:
    """The SCR runs off in proportion to the expected benefits (QIS4 TS.II.C.27)."""
    if not expected_benefits or expected_benefits[0] <= 0:
        raise NoResult("No benefits are expected in year 0, so the SCR has no ratio to them.")
    year_starts = discount_factors(spot_rates, len(expected_benefits) - 1)
    plain = _run_off(cost_of_capital, segment_scr, "Expected benefits", expected_benefits, year_starts)
    return _amended(plain.result or 0.0, loss_absorbency_amendment, plain.steps, plain.schedule)


def _run_off(
    cost_of_capital: Rate, scr: Money, heading: str, exposures: Sequence[Money], factors: Sequence[float]
) -> Calculation:
    """The cost of an SCR that keeps its ratio to an exposure, with each year's discount factor given."""
    ratio = scr / exposures[0]
    rows = [
        (year, exposure, ratio * exposure, factor, ratio * exposure * factor)
        for year, (exposure, factor) in enumerate(zip(exposures, factors, strict=True))
    ]
    return _cost(cost_of_capital, heading, rows, [Step(f"Ratio of the SCR to the {heading.lower()}", ratio, "rate")])


def _cost(cost_of_capital: Rate, heading: str, rows: Sequence[Sequence[float]], steps: Sequence[Step]) -> Calculation:
    capital = math.fsum(row[-1] for row in rows)
    return Calculation(
        cost_of_capital * capital,
        [*steps, Step("Discounted capital over all years", capital)],
        Schedule(
            [
                ("Year", "count"),
                (heading, "money"),
                ("SCR", "money"),
                ("Discount factor", "number"),
                ("Discounted SCR", "money"),
            ],
            rows,
        ),
    )


def _amended(
    margin: Money,
    amendment: Money | None,
    steps: Sequence[Step],
    schedule: Schedule | None = None,
    flags: Sequence[str] = (),
) -> Calculation:
    if amendment is not None:
        steps = [*steps, Step("Margin before the amendment", margin), Step("Amendment", amendment)]
        margin += amendment
    if margin < 0:
        flags = [*flags, "The risk margin is negative, which a cost of capital can't be."]
    return Calculation(margin, steps, schedule, flags)
