"""The measures of a small and non-complex undertaking (Directive Art 29a)."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from proportia.calculators.calculation import Calculation, NoResult, Rate, Schedule, Step, Unit, calculator

if TYPE_CHECKING:
    from pandas import DataFrame

_Year = dict[Any, Any]
_PROVISIONS = ("life_provisions", "non_life_provisions")
_PREMIUMS = ("life_premiums", "non_life_premiums")
_SIZES = (*_PROVISIONS, *_PREMIUMS)


class _Measure(NamedTuple):
    output: str
    label: str
    column: str
    side: str | None = None  # "life" or "non_life", where the criterion applies to that business alone.
    share_of: Sequence[str] = ()
    unit: Unit = "rate"

    def step(self, value: float | None, note: str, lacks: Sequence[str] = (), applies: bool = True) -> Step:
        return Step(self.label, value, self.unit, self.output, note, lacks, applies)


_MEASURES = (
    _Measure("interest_rate_share", "Interest rate risk to provisions", "interest_rate_charge", "life", _PROVISIONS),
    _Measure("life_provisions", "Life technical provisions", "life_provisions", "life", unit="money"),
    _Measure("combined_ratio", "Average combined ratio", "average_combined_ratio", "non_life"),
    _Measure("non_life_premiums", "Non-life written premiums", "non_life_premiums", "non_life", unit="money"),
    _Measure(
        "special_class_share",
        "Share of the special classes",
        "special_class_premiums",
        "non_life",
        ("non_life_premiums",),
    ),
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
    },
    outputs=(
        "interest_rate_share",
        "life_provisions",
        "combined_ratio",
        "non_life_premiums",
        "special_class_share",
        "investment_risk_share",
        "scr_met",
        "reinsurance_share",
        "abroad_last",
        "abroad_share_last",
        "abroad_before",
        "abroad_share_before",
    ),
)
def small_and_non_complex(
    authorisation_age: str,
    valuation_date: str,
    financial_years: DataFrame | None = None,
    segments: DataFrame | None = None,
    *,
    years_tested: int,
    life_threshold: Rate,
    non_life_threshold: Rate,
    provisions_tolerance: Rate,
) -> Calculation:
    """Each criterion's measure in the worse of the years that count (Art 29a(1) and (2))."""
    measures = (*_MEASURES, *(m._replace(output=f"{m.output}_{when}") for when in ("last", "before") for m in _ABROAD))
    if financial_years is None:
        every = (*measures, _Measure("scr_met", "The SCR was met", "scr_met", unit="yes_no"))
        note = "the figures by financial year are needed"
        return Calculation(None, [m.step(None, note, ["financial_years"]) for m in every])
    years = _years_that_count(financial_years, authorisation_age, int(valuation_date[:4]), years_tested)
    for year in years:
        year["sides"] = _sides_tested(year, life_threshold, non_life_threshold)
    this_year = years[-1]["year"] == int(valuation_date[:4])
    if this_year and segments is not None and authorisation_age != "new":
        _check_against_segments(years[-1], segments, provisions_tolerance)
    steps = [_worst(measure, years) for measure in _MEASURES]
    for when, some in (("last", years[-1:]), ("before", years[:-1])):
        steps += [_worst(m._replace(output=f"{m.output}_{when}"), some) for m in _ABROAD]
    met = [year.get("scr_met") for year in years]
    if False in met or None not in met:
        steps.append(Step("The SCR was met in each year", False not in met, "yes_no", "scr_met"))
    else:
        steps.append(Step("The SCR was met", None, "yes_no", "scr_met", "a year is blank", ["financial_years.scr_met"]))
    names: dict[tuple[str, ...], str] = {("life",): "Life", ("non_life",): "Non-life"}
    rows = [(str(int(year["year"])), names.get(_sides(year), "Life and non-life")) for year in years]
    unprovided = (
        "In a year neither the life provisions nor the non-life premiums reach their threshold. The Directive "
        "sets no criteria for that, so all were applied."
    )
    flags = [unprovided] if any(not year["sides"] for year in years) else []
    if this_year and not valuation_date.endswith("12-31") and authorisation_age != "new":
        flags.append(f"The row for {valuation_date[:4]} counts as a year that has ended. If it hasn't, remove it.")
    return Calculation(None, steps, Schedule([("Year", "text"), ("Criteria that apply", "text")], rows), flags)


def _years_that_count(table: DataFrame, age: str, this_year: int, years_tested: int) -> list[_Year]:
    rows = table.astype(object).where(table.notna(), None).sort_values("year").to_dict("records")
    if age == "new":
        years = [row for row in rows if row["year"] >= this_year - 1][:1]
    else:
        years = [row for row in rows if row["year"] <= this_year][-years_tested if age == "established" else -1 :]
    if not years or years[-1]["year"] < this_year - 1:
        raise NoResult(f"The figures are out of date: they must reach {this_year - 1} or {this_year}.")
    needed = {int(years[-1]["year"]) - back for back in range(years_tested)} if age == "established" else set()
    if missing := needed - {row["year"] for row in years}:
        raise NoResult(f"The test needs {years_tested} consecutive years, and {max(missing)} is missing.")
    return years


def _check_against_segments(year: _Year, segments: DataFrame, tolerance: Rate) -> None:
    """Stops where the segments' best estimate, which is part of the provisions, is far above the year's provisions."""
    stated = float(_sum(year, _PROVISIONS))
    for side in ("life", "non_life"):
        best_estimate = segments.loc[segments["business"] == side, "gross_best_estimate"].astype(float).sum()
        if best_estimate - year[f"{side}_provisions"] > tolerance * abs(stated):
            name = side.replace("_", "-")
            raise NoResult(
                f"The {name} segments' best estimate is far above the {name} provisions of {int(year['year'])}."
            )


def _sum(year: _Year, columns: Sequence[str]) -> Decimal:
    return sum((Decimal(str(year[column])) for column in columns), Decimal(0))


def _sides_tested(year: _Year, life_threshold: Rate, non_life_threshold: Rate) -> tuple[str, ...]:
    """The sides whose criteria the Directive sets for this year. A composite may meet neither's threshold."""
    written = tuple(side for side in ("life", "non_life") if year[f"{side}_provisions"] or year[f"{side}_premiums"])
    if len(written) < 2:
        return written
    provisions, premiums = _sum(year, _PROVISIONS), _sum(year, _PREMIUMS)
    if provisions <= 0 or premiums <= 0:
        return ()
    life = _sum(year, ["life_provisions"]) >= provisions * Decimal(str(life_threshold))
    non_life = _sum(year, ["non_life_premiums"]) >= premiums * Decimal(str(non_life_threshold))
    return ("life",) * life + ("non_life",) * non_life


def _sides(year: _Year) -> tuple[str, ...]:
    return tuple(year["sides"]) or ("life", "non_life")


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
