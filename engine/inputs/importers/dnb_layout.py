"""Where De Nederlandsche Bank's yearly workbook keeps each figure, and the headers that prove it."""

from __future__ import annotations

from dataclasses import dataclass

from proportia.engine.inputs.importers.qrt_layout import NON_LIFE
from proportia.engine.model.submission import Business

PUBLISHER = "De Nederlandsche Bank"


@dataclass(frozen=True)
class Item:
    """A figure: the sum of some columns, each given with a piece of the header that it must have."""

    id: str
    title: str
    columns: dict[str, str]


@dataclass(frozen=True)
class DnbPart:
    """Figures on one row of a sheet. `row` is the template's row code, on a sheet with many to an insurer."""

    sheet: str
    items: tuple[Item, ...]
    row: str | None = None


@dataclass(frozen=True)
class DnbSide:
    """One side of business: its lines, and the two coarser places that also give its best estimate."""

    business: Business
    title: str
    lines: DnbPart
    totals: DnbPart
    balance_sheet: DnbPart


def _line(id: str, title: str, column: str) -> Item:
    return Item(id, title, {column: title})


def _with_options(id: str, title: str, columns: str) -> Item:
    """A life line, whose figures stand in the two columns after its own."""
    headers = (title, "without options and guarantees", "with options or guarantees")
    return Item(id, title, dict(zip(columns, headers, strict=True)))


def _unsplit(id: str, title: str, column: str, header: str) -> Item:
    return Item(f"{id} total", f"{title}, not split by line", {column: header})


_NON_LIFE_LINES = tuple(
    _line(it.id, it.name, column) for it, column in zip(NON_LIFE.lines, "EFGHIJKLMNOPQRST", strict=True)
)
_ANNUITIES = "Annuities stemming from non-life insurance contracts"
_LIFE_LINES = (
    _line("With profits", "Insurance with profit participation", "E"),
    _with_options("Unit-linked", "Index-linked and unit-linked insurance", "FGH"),
    _with_options("Other life", "Other life insurance", "IJK"),
    Item("Non-life annuities", f"{_ANNUITIES} (other than health)", {"L": "other than health"}),
    Item("Life reinsurance", "Life reinsurance", {"M": "Accepted reinsurance"}),
    _with_options("Health", "Health insurance", "OPQ"),
    Item("Health annuities", f"{_ANNUITIES} (health)", {"R": "relating to health"}),
    _line("Health reinsurance", "Health reinsurance", "S"),
)
_NON_LIFE_TOTALS = (_unsplit("Non-life", "Non-life", "U", "Total Non-Life"),)
_LIFE_TOTALS = (
    _unsplit("Life", "Life other than health", "N", "Total (Life other than health"),
    _unsplit("Life health", "Health similar to life", "T", "Total (Health similar to life"),
)
_NON_LIFE_BALANCES = (
    _unsplit("Non-life", "Non-life other than health", "AU", "non-life (excluding health)|Best Estimate"),
    _unsplit("Non-life health", "Health similar to non-life", "AY", "(similar to non-life)|Best Estimate"),
)
_LIFE_BALANCES = (
    _unsplit("Life health", "Health similar to life", "BD", "(similar to life)|Best Estimate"),
    _unsplit("Life", "Life other than health and unit-linked", "BH", "unit-linked)|Best Estimate"),
    _unsplit("Unit-linked", "Index-linked and unit-linked", "BL", "and unit-linked|Best Estimate"),
)

SIDES = (
    DnbSide(
        "non_life",
        "non-life",
        lines=DnbPart("data_S1701", _NON_LIFE_LINES, "R0260"),
        totals=DnbPart("data_S1701", _NON_LIFE_TOTALS, "R0260"),
        balance_sheet=DnbPart("data_S0201", _NON_LIFE_BALANCES),
    ),
    DnbSide(
        "life",
        "life",
        lines=DnbPart("data_S1201", _LIFE_LINES, "R0030"),
        totals=DnbPart("data_S1201", _LIFE_TOTALS, "R0030"),
        balance_sheet=DnbPart("data_S0201", _LIFE_BALANCES),
    ),
)
SCR = DnbPart("data_S2301", (Item("scr", "SCR", {"AE": "SCR , Total"}),))
# The same figure in the templates that work it out. They are read only to warn where they disagree.
SCR_WORKINGS = (
    DnbPart("data_S2501", (Item("scr", "SCR", {"AF": "Solvency capital requirement"}),)),
    DnbPart("data_S2502", (Item("scr", "SCR", {"H": "Solvency capital requirement"}),)),
)
PARTS = (
    *(part for side in SIDES for part in (side.lines, side.totals, side.balance_sheet)),
    SCR,
    *SCR_WORKINGS,
)
