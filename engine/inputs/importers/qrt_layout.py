"""The cells of the reporting templates that are imported, by row and column code and as XBRL names them.

The XBRL names come from matching EIOPA's sample instance (taxonomy 2.4.0), value by value, with its cells.
"""

from __future__ import annotations

from typing import NamedTuple

from proportia.engine.model.submission import Business


class Code(NamedTuple):
    template: str
    row: str
    column: str

    def __str__(self) -> str:
        return " ".join(self)


class Line(NamedTuple):
    id: str
    name: str
    # Each column that adds to its gross best estimate, with that column's dimensions in XBRL.
    columns: dict[str, str]


class Side(NamedTuple):
    business: Business
    template: str
    row: str
    lines: tuple[Line, ...]
    totals: dict[str, str]


def _non_life(number: int, short: str, name: str, member: int) -> Line:
    return Line(short, name, {f"C{number * 10:04}": f"BL=x{member}"})


def _with_options(short: str, name: str, first: int, member: int) -> Line:
    plain, optional = (f"BL=x{member} RZ=x{kind} TB=x28" for kind in (26, 25))
    return Line(short, name, {f"C{first:04}": "", f"C{first + 10:04}": plain, f"C{first + 20:04}": optional})


_ANNUITIES = "Annuities stemming from non-life insurance contracts"
NON_LIFE = Side(
    "non_life",
    "S.17.01",
    "R0260",
    (
        _non_life(2, "Medical expense", "Medical expense insurance", 69),
        _non_life(3, "Income protection", "Income protection insurance", 52),
        _non_life(4, "Workers' compensation", "Workers' compensation insurance", 132),
        _non_life(5, "Motor liability", "Motor vehicle liability insurance", 73),
        _non_life(6, "Other motor", "Other motor insurance", 101),
        _non_life(7, "Marine and transport", "Marine, aviation and transport insurance", 66),
        _non_life(8, "Fire and property", "Fire and other damage to property insurance", 31),
        _non_life(9, "General liability", "General liability insurance", 34),
        _non_life(10, "Credit and suretyship", "Credit and suretyship insurance", 27),
        _non_life(11, "Legal expenses", "Legal expenses insurance", 59),
        _non_life(12, "Assistance", "Assistance", 12),
        _non_life(13, "Financial loss", "Miscellaneous financial loss", 70),
        _non_life(14, "Non-proportional health", "Non-proportional health reinsurance", 42),
        _non_life(15, "Non-proportional casualty", "Non-proportional casualty reinsurance", 14),
        _non_life(16, "Non-proportional marine", "Non-proportional marine, aviation and transport reinsurance", 67),
        _non_life(17, "Non-proportional property", "Non-proportional property reinsurance", 106),
    ),
    {"C0180": "BL=x79"},
)
LIFE = Side(
    "life",
    "S.12.01",
    "R0030",
    (
        Line("With profits", "Insurance with profit participation", {"C0020": "BL=x53 TB=x28"}),
        _with_options("Unit-linked", "Index-linked and unit-linked insurance", 30, 119),
        _with_options("Other life", "Other life insurance", 60, 93),
        Line("Non-life annuities", f"{_ANNUITIES} (other than health)", {"C0090": "BL=x11 TB=x28"}),
        Line("Life reinsurance", "Life reinsurance", {"C0100": "BL=x172 TB=x109"}),
        _with_options("Health", "Health insurance", 160, 45),
        Line("Health annuities", f"{_ANNUITIES} (health)", {"C0190": "BL=x10 TB=x28"}),
        Line("Health reinsurance", "Health reinsurance", {"C0200": "BL=x46 TB=x109"}),
    ),
    {"C0150": "BL=x172", "C0210": "BL=x46"},
)
SIDES = (NON_LIFE, LIFE)
# Each fact's cells, the preferred first.
FACTS = {
    "total_scr": (Code("S.23.01", "R0580", "C0010"), Code("S.25.01", "R0220", "C0100")),
    "eligible_own_funds": (Code("S.23.01", "R0540", "C0010"),),
}
# By metric and dimensions.
XBRL = {
    ("mi1824", frozenset(f"{dimensions} VG=x80 VL=x5".split())): Code(side.template, side.row, column)
    for side in SIDES
    for columns in (*(line.columns for line in side.lines), side.totals)
    for column, dimensions in columns.items()
    if dimensions
} | {
    ("mi1958", frozenset(["VG=x80"])): FACTS["total_scr"][0],
    ("mi2004", frozenset(["VG=x80"])): FACTS["eligible_own_funds"][0],
}
WANTED = {
    *(Code(side.template, side.row, column) for side in SIDES for line in side.lines for column in line.columns),
    *XBRL.values(),
    *(code for codes in FACTS.values() for code in codes),
}
