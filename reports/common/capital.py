"""The SCR and its cover as filed and in full, and the steps between the two ratios, as every output shows them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from proportia.engine.model.assessment import Capital
from proportia.engine.model.figures import listed
from proportia.reports.common.wording import amount, in_words, share, true_minus, upper_first

NOT_MODELLED = "The limits on the tiers of own funds, and tax on the errors, are not modelled."
PLOT = 100  # The width of the chart's scale.
_MOST_STEPS, _MARGIN, _THINNEST = 12, 2, 0.5


@dataclass(frozen=True)
class Pair:
    label: str
    unit: Literal["money", "rate"]
    filed: float
    full: float

    @property
    def shown(self) -> tuple[str, str]:
        write = amount if self.unit == "money" else share
        return write(self.filed), write(self.full)


@dataclass(frozen=True)
class Move:
    """A row of the chart. The first and the last are levels, and the others are moves from the ratio before."""

    name: str
    kind: Literal["level", "measured", "stated"]
    ratio: float
    change: float
    left: float
    width: float

    @property
    def points(self) -> str:
        """In percentage points."""
        if self.kind == "level":
            return ""
        return true_minus(f"{100 * self.change:+.2f}") if abs(self.change) >= 0.00005 else "0.00"


def has_full(capital: Capital) -> bool:
    """Without one full figure, the figures in full would only repeat those filed."""
    return bool(capital.measured or capital.stated)


def start_of(capital: Capital) -> str:
    """Charges that don't reconcile give another SCR than the one that was filed."""
    return "As filed" if capital.reconciles else "On the charges"


def pairs(capital: Capital) -> list[Pair]:
    funds = capital.own_funds
    rows: list[tuple[str, Literal["money", "rate"], float | None, float | None]] = [
        ("Eligible own funds", "money", funds, None if funds is None else funds + capital.provisions_error),
        ("SCR" if capital.exact else "SCR (in full, a bound)", "money", capital.scr, capital.scr_full),
        ("Solvency ratio", "rate", capital.ratio, capital.ratio_full),
        ("MCR", "money", capital.mcr, capital.mcr_full),
        ("Cover of the MCR", "rate", capital.mcr_cover, capital.mcr_cover_full),
    ]
    return [Pair(label, unit, a, b) for label, unit, a, b in rows if a is not None and b is not None]


def tree(capital: Capital) -> list[tuple[str, float, bool]]:
    """From the modules to the SCR: each label, its amount, and whether it is a total."""
    steps = (step for step in capital.working.steps if not (step.output or "").endswith("mcr"))
    rows = [(it.label, it.value, it.output == "basic_scr") for it in steps if it.unit == "money"]
    known = [(label, float(value), total) for label, value, total in rows if isinstance(value, int | float)]
    return [*known, ("SCR, from the charges", capital.scr, True)]


def reconciliation(capital: Capital, currency: str) -> str:
    given = next((it.value for it in capital.working.inputs if it.name == "total_scr"), None)
    stated = amount(given, currency) if isinstance(given, int | float) else None
    start = f"The charges as filed add up to an SCR of {amount(capital.scr, currency)}"
    if capital.reconciles:
        return f"{start}, which reconciles with the {stated or 'SCR'} that the undertaking states."
    against = f"which does not reconcile with the {stated} stated" if stated else "and no total is stated to check it"
    return f"{start}, {against}. So each error in a charge counts at its full size."


def headline(capital: Capital, currency: str) -> str:
    """The ratio in full, with what was measured kept apart from what is only stated."""
    if not has_full(capital):
        return "No method in use has a full figure, so the solvency ratio in full is not known."
    stated = f"the unchecked full {'figures' if capital.stated[1:] else 'figure'} stated for "
    stated += in_words(len(capital.stated), "method")
    measured = f"the {in_words(len(capital.measured), 'measured method')} in full".replace("the one ", "the ")
    if capital.ratio is None:
        basis = listed([measured] * bool(capital.measured) + [stated] * bool(capital.stated))
        full, filed = amount(capital.scr_full, currency), amount(capital.scr, currency)
        return f"With {basis}, the undertaking’s SCR is {full}, against {filed} as filed."
    source = "as filed" if capital.reconciles else "on its charges, which do not reconcile with its SCR"
    filed = f"against {share(capital.ratio)} {source}"
    if not capital.measured:
        return f"With {stated}, the undertaking’s solvency ratio would be {share(capital.ratio_full)}, {filed}."
    text = f"With {measured}, the undertaking’s solvency ratio is {share(capital.ratio_measured)}, {filed}."
    return text + (f" Adding {stated}, it would be {share(capital.ratio_full)}." if capital.stated else "")


def effects(capital: Capital, currency: str) -> str:
    """What the errors do to the SCR together, which is not the sum of what each does alone."""

    def said(effect: float) -> str:
        side = "too high" if effect > 0 else "too low"
        return f"{amount(abs(effect), currency)} {side}" if effect else "as it is"

    text = f"Together the errors leave the SCR {said(capital.joint_effect)}"
    text += f"; those that understate, alone, leave it {said(capital.understating_effect)}."
    if capital.provisions_error:
        text += f" The provisions, net of recoverables, are {said(capital.provisions_error)}, which moves own funds."
    if not capital.exact:
        text += " An error could only be added to its module by size, so the SCR in full is a bound."
    return text


def left_as_filed(capital: Capital, most: int = 0) -> str:
    """The methods that are not taken in full, with up to `most` of their names."""
    count = len(capital.not_in_full)
    if not count:
        return ""
    verbs = "has no full figure, and stays" if count == 1 else "have no full figure, and stay"
    names = "; ".join(capital.not_in_full[:most]) + (f"; and {count - most:,} more" if count > most else "")
    return f"{upper_first(in_words(count, 'method'))} in use {verbs} as filed{f' ({names})' if most else ''}."


def waterfall(capital: Capital) -> list[Move]:
    """From the filed ratio to that in full. Empty where there is no such way."""
    if capital.ratio is None or not capital.steps:
        return []
    steps = list(_steps(capital))
    ratios = [capital.ratio, *(ratio for *_, ratio in steps)]
    low, scale = min(ratios), (PLOT - 2 * _MARGIN) / ((max(ratios) - min(ratios)) or 1)

    def move(name: str, kind: Literal["level", "measured", "stated"], before: float, after: float) -> Move:
        left, width = _MARGIN + (min(before, after) - low) * scale, max(abs(after - before) * scale, _THINNEST)
        return Move(name, kind, after, after - before, round(left, 2), round(width, 2))

    return [
        move(start_of(capital), "level", ratios[0], ratios[0]),
        *(
            move(name, "stated" if stated else "measured", before, after)
            for before, (name, stated, after) in zip(ratios, steps, strict=False)
        ),
        move("In full", "level", ratios[-1], ratios[-1]),
    ]


def _steps(capital: Capital) -> Iterator[tuple[str, bool, float]]:
    """The largest moves, and then the rest as one."""
    most = _MOST_STEPS if len(capital.steps) == _MOST_STEPS else _MOST_STEPS - 1
    for step in capital.steps[:most]:
        yield step.name, step.name in capital.stated, step.ratio
    if rest := capital.steps[most:]:
        yield f"{len(rest):,} smaller ones", any(step.name in capital.stated for step in rest), rest[-1].ratio
