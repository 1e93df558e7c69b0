"""Contract boundaries from decision tables, and the date arithmetic that their rows call for."""

from __future__ import annotations

import calendar
from datetime import date
from typing import Any

from proportia.calculators.calculation import BadInput, Calculation, Step, calculator
from proportia.calculators.common.decision_table import Answers, Row, Rows, duties, first_match, reason, require

_NEVER = date.max
# Each date that a contract may lack, with the answer that says so: an open-ended contract has no end, for example.
_NEVER_WHERE = {
    "contract_end": ("open_ended", True),
    "review_date": ("can_review", False),
    "termination_date": ("can_terminate", False),
    "guarantee_end": ("guarantee_open_ended", True),
    "underlying_boundary": ("underlying_run_off", True),
}


@calculator(outputs=("run_off", "boundary", "duties_done"))
def of_product(
    table: Rows,
    valuation_date: str,
    product_type: str,
    open_ended: bool | None = None,
    contract_end: str | None = None,
    can_review: bool | None = None,
    review_date: str | None = None,
    can_terminate: bool | None = None,
    termination_date: str | None = None,
    guarantee_open_ended: bool | None = None,
    guarantee_end: str | None = None,
    reprices_as_new: bool | None = None,
    can_reunderwrite: bool | None = None,
    rates_guaranteed_longer: bool | None = None,
    rate_guarantee_end: str | None = None,
    one_month_notice: bool | None = None,
    follows_main_policy: bool | None = None,
    underlying_run_off: bool | None = None,
    underlying_boundary: str | None = None,
    valued_at_unit_price: bool | None = None,
    account_balance_paid: bool | None = None,
    persistency_drives_run_off: bool | None = None,
    option_valued: bool | None = None,
    actions_allowed_for: bool | None = None,
    all_cover_included: bool | None = None,
    valued_separately: bool | None = None,
) -> Calculation:
    """The boundary of an insurance product (FSI GN 2.2, 2.B.1)."""
    return _boundary(table, dict(locals()))


@calculator(outputs=("run_off", "boundary", "duties_done"))
def of_treaty(
    table: Rows,
    valuation_date: str,
    treaty_type: str,
    underlying_run_off: bool | None = None,
    underlying_boundary: str | None = None,
    open_ended: bool | None = None,
    contract_end: str | None = None,
    can_review: bool | None = None,
    review_date: str | None = None,
    can_terminate: bool | None = None,
    termination_date: str | None = None,
    can_compel_premiums: bool | None = None,
    compelled_until: str | None = None,
    cedant_chooses_at_review: bool | None = None,
    rate_increase_expected: bool | None = None,
    profitable: bool | None = None,
    reviewed_for_shocks: bool | None = None,
    renewal_date: str | None = None,
    renews_automatically: bool | None = None,
    cancellation_date_passed: bool | None = None,
    new_rate_months: int | None = None,
    recognised_in_time: bool | None = None,
) -> Calculation:
    """The boundary of a reinsurance contract, ceded or accepted (FSI GN 2.2, 2.C)."""
    return _boundary(table, dict(locals()))


def add_months(start: date, months: int) -> date:
    """The same day so many months on. The last day of a month goes to the last day."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    if year > _NEVER.year:
        raise OverflowError
    last = calendar.monthrange(year, month + 1)[1]
    at_end = start.day == calendar.monthrange(start.year, start.month)[1]
    return date(year, month + 1, last if at_end else min(start.day, last))


def _boundary(table: Rows, answers: Answers) -> Calculation:
    row = first_match(table, answers)
    ends = _date(row["boundary"], row, answers)
    steps = [
        Step("The boundary is long: the business is projected until it runs off", ends == _NEVER, "yes_no", "run_off")
    ]
    if ends != _NEVER:
        steps.append(Step("Contract boundary", ends.isoformat(), "date", "boundary"))
    return Calculation(None, [*steps, reason(row), *duties(row, answers)])


def _date(term: Any, row: Row, answers: Answers) -> date:
    """A date's name, `never`, `{earlier_of: […]}`, `{later_of: […]}` or `{months: …, after: …}`."""
    if isinstance(term, str):
        return _NEVER if term == "never" else _named(term, row, answers)
    if "earlier_of" in term:
        return min(_date(part, row, answers) for part in term["earlier_of"])
    if "later_of" in term:
        return max(_date(part, row, answers) for part in term["later_of"])
    months = term["months"]
    if isinstance(months, str):
        require(answers, months)
        months = answers[months]
    return add_months(_date(term["after"], row, answers), int(months))


def _named(name: str, row: Row, answers: Answers) -> date:
    if name in _NEVER_WHERE:
        switch, never = _NEVER_WHERE[name]
        if answers[switch] is never:
            if answers[name] is not None:
                cause = f"`{name}` is given, but `{switch}` says that there is no such date."
                raise BadInput(name, cause, "Clear the date, or correct that answer.")
            return _NEVER
        require(answers, switch)
    require(answers, name)
    if answers[name] < answers["valuation_date"]:
        cause = f"`{name}` is {answers[name]}, before the valuation date."
        raise BadInput(name, cause, "Give the next such date, on or after the valuation date.")
    return date.fromisoformat(answers[name])
