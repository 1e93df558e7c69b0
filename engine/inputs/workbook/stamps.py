"""What a workbook records of itself, in hidden names: which columns each sheet was given, and what it is a copy of.

The count of columns tells one that its user deleted from one that a later release added.
"""

from __future__ import annotations

import re

from proportia.engine.inputs.readers.grids import damaged, open_zip
from proportia.engine.inputs.workbook.layout import Sheet
from proportia.engine.inputs.xlsx import Book

_COPY_OF = "Proportia_copy_of"
# The first release recorded nothing. These are its tables and lists, by their number of columns. Never change them.
_FIRST_RELEASE = {
    2: "capital_at_risk_by_year current_module_charges default_charge_rates expected_benefits grouped_names "
    "ibnr_counts market_payment_shares net_run_off open_claims projected_policy_counts projected_policy_funds "
    "reported_counts scr_periods small_modules spot_rates surrender_intensities surrender_values",
    3: "affected_submodules bond_holdings bond_ratings bonds_by_step death_benefits default_exposures "
    "default_losses expense_history expense_loadings fire_exposures life_risk_correlations margin_correlations "
    "margin_module_correlations market_durations module_exposures paid_triangle policies scenario_correlations "
    "segment_volumes structured_credit_ratings",
    4: "back_tests grouped_zones immaterial_modules maturity_bands standard_table",
    5: "currencies equities line_durations policy_groups reinsurers scenario_risks",
    6: "life_charge_shares maturity_guarantees net_claim_groups rate_items",
    7: "claim_years obligation_parts",
    8: "net_years",
    10: "proxy_years",
    11: "capital_run_off",
    12: "expense_items",
    13: "financial_years",
    21: "life_run_off",
    25: "treaty_boundaries",
    28: "product_boundaries",
}
FIRST_COLUMNS = {fact: count for count, facts in _FIRST_RELEASE.items() for fact in facts.split()}


def opened(content: bytes, file: str) -> Book:
    open_zip(content, file)
    try:
        return Book(content)
    except Exception:  # A damaged file fails in the zip or the XML reader, each with errors of its own.
        raise damaged(file) from None


def _name(sheet: Sheet) -> str:
    return "Proportia_columns_" + re.sub(r"\W", "_", sheet.name)


def columns_given(book: Book, sheet: Sheet) -> int | None:
    """How many of the sheet's deciding columns it had when it was last written."""
    count = book.names.get(_name(sheet), "")
    return int(count) if re.fullmatch(r"[0-9]{1,5}", count) else None


def stamp_columns(book: Book, sheet: Sheet, count: int) -> None:
    book.define(_name(sheet), str(count), hidden=True)


def copy_of(book: Book) -> str:
    """The SHA-256 of the workbook whose changes gather in this one, if any do."""
    return book.names.get(_COPY_OF, "").strip('"')


def stamp_copy(book: Book, sha256: str) -> None:
    book.define(_COPY_OF, f'"{sha256}"', hidden=True)
