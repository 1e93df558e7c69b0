"""Claims and premium provisions net of reinsurance, from the gross ones. Each gives the output `recoverables`."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from proportia.calculators.calculation import BadInput, Calculation, Money, NoResult, Rate, Schedule, Step, calculator
from proportia.calculators.common.checks import consecutive

if TYPE_CHECKING:
    from pandas import DataFrame

_GIVES = {"Net": "result", "RR": "recoverables"}
_LESS_NET = ("Gross = sum(G[i] for i in rows(G))", "RR = Gross - Net")
_STATUSES, _SIZES, _UNSPLIT = ("reported", "unreported"), ("large", "small"), "all"


class _Part(NamedTuple):
    """The claims of one year, or a group of them. `basis` holds the amounts that gave the factor."""

    year: int
    group: str
    gross: Money
    factor: Rate | None
    basis: Sequence[Money] = ()

    @property
    def name(self) -> str:
        return f"{self.year} {self.group}".strip()

    @property
    def net(self) -> Money:
        return 0.0 if self.factor is None else self.gross * self.factor


@calculator(
    "Net = sum(G[i] * P_net[i] / P_gross[i] for i in rows(G) if P_gross[i] > 0)",
    *_LESS_NET,
    symbols={"G": "net_years.gross_provision", "P_net": "net_years.net_paid", "P_gross": "net_years.gross_paid"},
    gives=_GIVES,
    columns={"net_years": ("year", "gross_paid", "net_paid", "gross_provision")},
    outputs=("gross",),
)
def by_paid_claims(net_years: DataFrame) -> Calculation:
    """Each year's factor is its cumulative paid claims, net over gross (EIOPA Technical Annex V(2))."""
    parts = _ratios(net_years, "gross_paid", "net_paid", "Nothing has been paid gross")
    return _claims(parts, ("Paid, gross", "Paid, net"))


@calculator(
    "Net = sum(G[i] * B_net[i] / B_gross[i] for i in rows(G) if B_gross[i] > 0)",
    *_LESS_NET,
    symbols={
        "G": "net_years.gross_provision",
        "B_net": "net_years.benchmark_net",
        "B_gross": "net_years.benchmark_gross",
    },
    gives=_GIVES,
    columns={"net_years": ("year", "benchmark_gross", "benchmark_net", "gross_provision")},
    outputs=("gross",),
)
def by_yearly_benchmark(net_years: DataFrame) -> Calculation:
    """Each year's factor is another portfolio's provision for that year, net over gross."""
    parts = _ratios(net_years, "benchmark_gross", "benchmark_net", "The benchmark has no gross provision")
    return _claims(parts, ("Benchmark, gross", "Benchmark, net"))


@calculator(
    "Net = G * B_net / B_gross",
    "RR = G - Net",
    symbols={"G": "gross_claims_provision", "B_net": "benchmark_net", "B_gross": "benchmark_gross"},
    gives=_GIVES,
)
def by_benchmark(gross_claims_provision: Money, benchmark_net: Money, benchmark_gross: Money) -> Calculation:
    """One factor, from another portfolio's provisions (EIOPA Technical Annex V(1))."""
    if benchmark_gross == 0:
        raise NoResult("The benchmark has no gross provision, so there is no ratio of net to gross.")
    return _by_one_factor(gross_claims_provision, benchmark_net / benchmark_gross)


@calculator(
    "Net = sum(GN[i] * G[i] for i in rows(G))",
    *_LESS_NET,
    symbols={"G": "net_years.gross_provision", "GN": "net_years.factor"},
    gives=_GIVES,
    columns={"net_years": ("year", "gross_provision", "factor")},
    outputs=("gross",),
)
def by_year_factors(net_years: DataFrame) -> Calculation:
    """The insurer's own factor for each open year (EIOPA Guideline 80, FSI GN 2.2 8.B.14)."""
    consecutive(net_years, "year", "net_years")
    rows = zip(net_years["year"], net_years["gross_provision"], net_years["factor"], strict=True)
    return _claims([_Part(int(year), "", gross, factor) for year, gross, factor in rows])


@calculator(
    "Net = sum(GN[i] * G[i] for i in rows(G))",
    *_LESS_NET,
    symbols={"G": "net_claim_groups.gross_provision", "GN": "net_claim_groups.factor"},
    gives=_GIVES,
    columns={"net_claim_groups": ("year", "status", "size", "gross_provision", "factor")},
    outputs=("gross",),
)
def by_split_factors(net_claim_groups: DataFrame) -> Calculation:
    """Factors for each year's reported and unreported, or large and small, claims (FSI GN 2.2 8.B.16, 8.B.17)."""
    consecutive(net_claim_groups, "year", "net_claim_groups")
    _each_claim_once(net_claim_groups)
    columns = (net_claim_groups[name] for name in ("year", "status", "size", "gross_provision", "factor"))
    return _claims(
        [
            _Part(int(year), " ".join(word for word in (status, size) if word != _UNSPLIT), gross, factor)
            for year, status, size, gross, factor in zip(*columns, strict=True)
        ]
    )


@calculator(
    "Net = GN_claims * C - GN_premiums * P",
    "RR = C - P - Net",
    symbols={
        "C": "gross_future_claims",
        "P": "gross_future_premiums",
        "GN_claims": "claims_factor",
        "GN_premiums": "premiums_factor",
    },
    gives=_GIVES,
)
def premium_by_components(
    gross_future_claims: Money, gross_future_premiums: Money, claims_factor: Rate, premiums_factor: Rate
) -> Calculation:
    """One factor for future claims and another for future premiums (EIOPA Guideline 79)."""
    claims, premiums = claims_factor * gross_future_claims, premiums_factor * gross_future_premiums
    return Calculation(
        claims - premiums,
        [
            Step("Future claims, net", claims),
            Step("Future premiums, net", premiums),
            *_totals(gross_future_claims - gross_future_premiums, claims - premiums),
        ],
        flags=_outside({"future claims": claims_factor, "future premiums": premiums_factor}),
    )


@calculator(
    "Net = GN * G",
    "RR = G - Net",
    symbols={"G": "gross_premium_provision", "GN": "premium_provision_factor"},
    gives=_GIVES,
)
def premium_by_factor(gross_premium_provision: Money, premium_provision_factor: Rate) -> Calculation:
    """One factor on the whole premium provision (FSI GN 2.2 8.B.12)."""
    return _by_one_factor(gross_premium_provision, premium_provision_factor)


@calculator(
    "Net = (1 - q) * G", "RR = G - Net", symbols={"G": "gross_premium_provision", "q": "ceded_share"}, gives=_GIVES
)
def premium_by_quota(gross_premium_provision: Money, ceded_share: Rate) -> Calculation:
    """The share that proportional cover leaves with the insurer (EIOPA Technical Annex V)."""
    return _by_one_factor(gross_premium_provision, 1 - ceded_share)


def _by_one_factor(gross: Money, factor: Rate) -> Calculation:
    steps = [Step("Gross-to-net factor", factor, "rate", "factor"), *_totals(gross, gross * factor)]
    return Calculation(gross * factor, steps, flags=_outside({"this provision": factor}))


def _ratios(net_years: DataFrame, gross: str, net: str, lack: str) -> list[_Part]:
    """A year without a provision is closed, and needs no ratio."""
    consecutive(net_years, "year", "net_years")
    rows = zip(net_years["year"], net_years["gross_provision"], net_years[gross], net_years[net], strict=True)
    parts = [
        _Part(int(year), "", provision, kept / whole if whole else None, (whole, kept))
        for year, provision, whole, kept in rows
    ]
    if without := sorted(part.name for part in parts if part.factor is None and part.gross):
        raise NoResult(f"{lack} for {', '.join(without)}, so there is no ratio of net to gross.")
    return parts


def _each_claim_once(groups: DataFrame) -> None:
    """However a year is split, each kind of claim must fall in exactly one of its rows."""
    covered: set[tuple[int, str, str]] = set()
    last_row: dict[int, int] = {}
    for row, (year, status, size) in enumerate(zip(groups["year"], groups["status"], groups["size"], strict=True)):
        statuses, sizes = _STATUSES if status == _UNSPLIT else [status], _SIZES if size == _UNSPLIT else [size]
        kinds = set(product([int(year)], statuses, sizes))
        if twice := kinds & covered:
            cause = f"The {_kind(*min(twice))} are in an earlier row too."
            raise BadInput("net_claim_groups", cause, "Give either a total or its parts, and not both.", row)
        covered |= kinds
        last_row[int(year)] = row
    if absent := set(product(last_row, _STATUSES, _SIZES)) - covered:
        cause, fix = f"No row holds the {_kind(*min(absent))}.", "Add their row, with zeros if there are none."
        raise BadInput("net_claim_groups", cause, fix, last_row[min(absent)[0]])


def _kind(year: int, status: str, size: str) -> str:
    return f"{status} {size} claims of {year}"


def _claims(parts: Sequence[_Part], basis: Sequence[str] = ()) -> Calculation:
    parts = sorted(parts, key=lambda part: (part.year, part.group))
    net = math.fsum(part.net for part in parts)
    return Calculation(
        net,
        _totals(math.fsum(part.gross for part in parts), net),
        Schedule(
            [
                ("Year", "text"),
                *((heading, "money") for heading in basis),
                ("Factor", "rate"),
                ("Gross provision", "money"),
                ("Net provision", "money"),
                ("Recoverables", "money"),
            ],
            [(p.name, *p.basis, p.factor, p.gross, p.net, p.gross - p.net) for p in parts],
        ),
        _outside({part.name: part.factor for part in parts if part.factor is not None}),
    )


def _totals(gross: Money, net: Money) -> list[Step]:
    return [
        Step("Provision gross of reinsurance", gross, output="gross"),
        Step("Recoverables, before the adjustment for default", gross - net, output="recoverables"),
    ]


def _outside(factors: Mapping[str, Rate]) -> list[str]:
    odd = ", ".join(name for name, factor in factors.items() if not 0 <= factor <= 1)
    return [f"The gross-to-net factor is outside 0% to 100% for {odd}. It is kept."] if odd else []
