"""The measures of a small and non-complex undertaking, and of its small modules (Directive Articles 29a and 109)."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from proportia.calculators.calculation import Calculation, Money, NoResult, Schedule, Step, Unit, calculator

if TYPE_CHECKING:
    from pandas import DataFrame

_Year = dict[Any, Any]
_MARKET = ("market", "interest_rate", "equity", "property", "spread", "currency", "concentration")
_SIZES = ("life_provisions", "non_life_provisions", "life_premiums", "non_life_premiums")
_PROVISIONS, _PREMIUMS = _SIZES[:2], _SIZES[2:]


class _Measure(NamedTuple):
    output: str
    label: str
    column: str
    side: str | None = None  # Where only the tests of that side use it.
    share_of: Sequence[str] = ()
    unit: Unit = "rate"

    def step(self, value: float | None, note: str, lacks: Sequence[str] = (), applies: bool = True) -> Step:
        return Step(self.label, value, self.unit, self.output, note, lacks, applies)


_MEASURES = (
    _Measure("interest_rate_share", "Interest rate risk to provisions", "interest_rate_charge", "life", _PROVISIONS),
    _Measure("life_provisions", "Life technical provisions", "life_provisions", "life", unit="money"),
    _Measure("combined_ratio", "Average combined ratio", "average_combined_ratio", "non_life"),
    _Measure("non_life_premiums", "Non-life written premiums", "non_life_premiums", "non_life", unit="money"),
    _Measure("special_class_share", "Share of the special classes", "special_class_premiums", "non_life", _SIZES[3:]),
    _Measure("investment_risk_share", "Investment risks to investments", "investment_charges", None, ("investments",)),
    _Measure("reinsurance_share", "Share of reinsurance accepted", "accepted_reinsurance", None, _PREMIUMS),
)
_ABROAD = (
    _Measure("abroad", "Premiums from other Member States", "cross_border_premiums", unit="money"),
    _Measure("abroad_share", "Share of premiums from other Member States", "cross_border_premiums", None, _PREMIUMS),
)
_OPTIONAL = (*(m.column for m in (*_MEASURES, _ABROAD[0]) if m.column not in _SIZES), "investments", "scr_met")


@calculator(
    columns={
        "financial_years": ("year", *_SIZES, *(f"{column}?" for column in _OPTIONAL)),
        "segments": ("business", "gross_best_estimate?"),
    }
)
def small_and_non_complex(
    authorisation_age: str,
    valuation_date: str,
    financial_years: DataFrame | None = None,
    segments: DataFrame | None = None,
) -> Calculation:
    """Each criterion's measure in the worse of the years that count (Art 29a(1) and (2))."""
    measures = (*_MEASURES, *(m._replace(output=f"{m.output}_{when}") for when in ("last", "before") for m in _ABROAD))
    if financial_years is None:
        every = (*measures, _Measure("scr_met", "The SCR was met", "scr_met", unit="yes_no"))
        note = "the figures by financial year are needed"
        return Calculation(None, [m.step(None, note, ["financial_years"]) for m in every])
    years = _years_that_count(financial_years, authorisation_age, int(valuation_date[:4]))
    this_year = years[-1]["year"] == int(valuation_date[:4])
    if this_year and segments is not None and authorisation_age != "new":
        _check_against_segments(years[-1], segments)
    steps = [_worst(measure, years) for measure in _MEASURES]
    for when, year in (("last", years[-1:]), ("before", years[:-1])):
        steps += [_worst(m._replace(output=f"{m.output}_{when}"), year) for m in _ABROAD]
    met = [year.get("scr_met") for year in years]
    if False in met or None not in met:
        steps.append(Step("The SCR was met in each year", False not in met, "yes_no", "scr_met"))
    else:
        steps.append(Step("The SCR was met", None, "yes_no", "scr_met", "a year is blank", ["financial_years.scr_met"]))
    names: dict[tuple[str, ...], str] = {("life",): "Life", ("non_life",): "Non-life"}
    rows = [(str(int(year["year"])), names.get(_sides(year), "Life and non-life")) for year in years]
    unprovided = (
        "In a year the life provisions are under 20% of all and the non-life premiums under 40% of all. The Directive "
        "sets no criteria for that, so all were applied."
    )
    flags = [unprovided] if any(_tests_due(year) == () for year in years) else []
    if this_year and not valuation_date.endswith("12-31") and authorisation_age != "new":
        flags.append(f"The row for {valuation_date[:4]} counts as a year that has ended. If it hasn't, remove it.")
    return Calculation(None, steps, Schedule([("Year", "text"), ("Criteria that apply", "text")], rows), flags)


def _years_that_count(table: DataFrame, age: str, this_year: int) -> list[_Year]:
    rows = table.astype(object).where(table.notna(), None).sort_values("year").to_dict("records")
    if age == "new":
        years = [row for row in rows if row["year"] >= this_year - 1][:1]
    else:
        years = [row for row in rows if row["year"] <= this_year][-2 if age == "established" else -1 :]
    if not years or years[-1]["year"] < this_year - 1:
        raise NoResult(f"The figures are out of date: they must reach {this_year - 1} or {this_year}.")
    if age == "established" and years[0]["year"] != years[-1]["year"] - 1:
        raise NoResult(f"The test needs two consecutive years, and {int(years[-1]['year']) - 1} is missing.")
    return years


def _check_against_segments(year: _Year, segments: DataFrame) -> None:
    """Provisions include the best estimate. The margin allows for a financial year that ends on another date."""
    stated = float(_sum(year, _PROVISIONS))
    for side in ("life", "non_life"):
        best_estimate = segments.loc[segments["business"] == side, "gross_best_estimate"].astype(float).sum()
        if best_estimate - year[f"{side}_provisions"] > 0.5 * abs(stated):
            name = side.replace("_", "-")
            raise NoResult(
                f"The {name} segments' best estimate is far above the {name} provisions of {int(year['year'])}."
            )


def _sum(year: _Year, columns: Sequence[str]) -> Decimal:
    return sum((Decimal(str(year[column])) for column in columns), Decimal(0))


def _tests_due(year: _Year) -> tuple[str, ...]:
    """The sides whose criteria the Directive sets for this year. A composite may meet neither's threshold."""
    written = tuple(side for side in ("life", "non_life") if year[f"{side}_provisions"] or year[f"{side}_premiums"])
    if len(written) < 2:
        return written
    provisions, premiums = _sum(year, _PROVISIONS), _sum(year, _PREMIUMS)
    if provisions <= 0 or premiums <= 0:
        return ()
    life = _sum(year, ["life_provisions"]) >= provisions * Decimal("0.2")
    non_life = _sum(year, ["non_life_premiums"]) >= premiums * Decimal("0.4")
    return ("life",) * life + ("non_life",) * non_life


def _sides(year: _Year) -> tuple[str, ...]:
    return _tests_due(year) or ("life", "non_life")


def _worst(measure: _Measure, years: Sequence[_Year]) -> Step:
    due = [year for year in years if measure.side in (None, *_sides(year))]
    if not due:
        return measure.step(None, "does not apply to this undertaking", applies=False)
    if blank := [c for c in (measure.column, *measure.share_of) if any(year.get(c) is None for year in due)]:
        return measure.step(None, "a figure is blank", lacks=[f"financial_years.{column}" for column in blank])
    values = []
    for year in due:
        part, whole = _sum(year, [measure.column]), _sum(year, measure.share_of) if measure.share_of else Decimal(1)
        if whole < 0 or (part and not whole):
            return measure.step(None, f"its base is not above zero in {int(year['year'])}")
        values.append((float(part / whole) if part else 0.0, int(year["year"])))
    value, when = max(values)
    return measure.step(value, f"in {when}")


def _years_between(start: str, end: str) -> float:
    """Whole on an anniversary, so that a limit in years falls on the day."""
    first, last = datetime.date.fromisoformat(start), datetime.date.fromisoformat(end)
    return last.year - first.year + ((last.month - first.month) * 31 + last.day - first.day) / 372


@calculator(columns={"small_modules": ("module", "charge")})
def small_modules(small_modules: DataFrame, basic_scr: Money, demonstrated_on: str, valuation_date: str) -> Calculation:
    """The modules' shares of today's Basic SCR (Art 109(1), second subparagraph)."""
    whole = Decimal(str(basic_scr))
    shares = [Decimal(str(charge)) / whole for charge in small_modules["charge"]]
    total = sum(Decimal(str(charge)) for charge in small_modules["charge"]) / whole
    age = max(_years_between(demonstrated_on, valuation_date), 0)
    return _shares(shares, total, Step("Years since it was shown to the supervisor", age, "years", "age"))


@calculator(columns={"immaterial_modules": ("module", "calculated_on", "charge", "basic_scr")})
def immaterial_modules(immaterial_modules: DataFrame, valuation_date: str) -> Calculation:
    """Each module's share of the Basic SCR when it was last calculated in full (Art 109(2) and (3))."""
    rows = immaterial_modules.to_dict("records")
    ages = [_years_between(str(row["calculated_on"])[:10], valuation_date) for row in rows]
    if min(ages) < 0:
        raise NoResult("A full calculation is dated after the valuation date.")
    shares = [Decimal(str(row["charge"])) / Decimal(str(row["basic_scr"])) for row in rows]
    total = Decimal(str(round(math.fsum(shares), 15)))
    market = Step("A module is market risk", any(row["module"] in _MARKET for row in rows), "yes_no", "market_risk")
    return _shares(shares, total, Step("Years since the oldest full calculation", max(ages), "years", "age"), market)


def _shares(shares: Sequence[Decimal], total: Decimal, *more: Step) -> Calculation:
    steps = [
        Step("Largest share of the Basic SCR", float(max(shares)), "rate", "largest_share"),
        Step("Sum of the shares", float(total), "rate", "total_share"),
        *more,
    ]
    rows = [(number, float(share)) for number, share in enumerate(shares, 1)]
    return Calculation(None, steps, Schedule([("Row", "count"), ("Share of the Basic SCR", "rate")], rows))
