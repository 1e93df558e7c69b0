"""A method's figure beside all that it was held against, in the rows and words that every output uses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from proportia.engine.model.assessment import Basis, Check, Decision, MethodError
from proportia.engine.model.figures import in_sentence, listed
from proportia.reports.common.wording import amount, share

# The firmest first.
BASES: dict[Basis, str] = {
    "measured": "Measured",
    "bounded": "Bounded",
    "benchmarked": "Benchmarked",
    "stated": "Stated",
}
MEANINGS: dict[Basis, str] = {
    "measured": "The full method was worked out on the undertaking’s own data.",
    "bounded": "The full figure lies between two ends that were worked out. The worse end counts.",
    "benchmarked": "The figure was held against another, which is not shown to be the full one.",
    "stated": "The error or the full figure is the undertaking’s word, and was not checked.",
}
SIGNS = (
    "A difference is the simplified figure less the other. Its effect on the SCR is the SCR with the simplified figure "
    "less the SCR with the other, so a minus sign means that the SCR is too low."
)
_REPORTED = "reported_risk_margin"


@dataclass(frozen=True)
class Beside:
    """One figure beside the method's. A bound has two of each amount."""

    title: str
    kind: str  # A basis, or why the row is no error.
    figures: tuple[float, ...] = ()
    differences: tuple[float, ...] = ()
    in_scr: tuple[float, ...] = ()
    simplified: float | None = None
    cite: str | None = None
    reservations: tuple[str, ...] = ()
    either_way: bool = False  # The difference has no sign.
    of_charge: bool = False  # It carries the row before it into the charge that the figure feeds.

    @property
    def difference(self) -> str:
        return f"±{amount(self.differences[0])}" if self.either_way else ends(self.differences, signed=True)


def ends(amounts: Sequence[float], currency: str = "", signed: bool = False) -> str:
    """`2,700,000 to 3,400,000`, or the one amount."""
    return " to ".join(amount(it, currency, signed) for it in amounts) or "–"


def compared(decision: Decision) -> float | None:
    """The figure that an error is taken from: the amount booked, unless that is for several rows together."""
    return decision.figure if decision.amount is None or decision.item else decision.amount


def deciding(error: MethodError) -> Check | None:
    """The comparison that gives the error that counts. None where the firm's estimate is larger than any."""
    return next((check for check in error.checks if check.size == error.size), None)


def firmest(error: MethodError) -> Check | None:
    return next((check for check in error.checks if check.basis and check.basis == error.basis), None)


def basis_of(error: MethodError | None) -> str:
    """What the error that counts rests on. A larger figure of the firm's own is not passed off as measured."""
    if error is None or error.bears_on is None:
        return "–"
    if error.size is None:
        return "Not assessed"
    check = deciding(error)
    if check and check.basis is None:
        return "Booked less result"
    return BASES[check.basis if check and check.basis else "stated"]


def side_by_side(decision: Decision) -> list[Beside]:
    """The comparisons, the firm's estimate, and then what is shown without counting."""
    error, figure = decision.error or MethodError(bears_on=None), compared(decision)
    rows = [row for check in error.checks for row in _of_check(check)]
    if not error.checks and error.full_calculation is not None and error.difference is not None:
        title = "The full calculation, as the undertaking gives it"  # An assessment of the first release has no checks.
        rows.append(Beside(title, "Stated", (error.full_calculation,), (error.difference,), simplified=figure))
    if error.estimate is not None:
        title = "The undertaking’s estimate of the error"
        rows.append(Beside(title, "Stated", differences=(abs(error.estimate),), either_way=True))
    return [*rows, *(for_comparison(decision) if decision.allowed or decision.in_use else ())]


def summary(decision: Decision) -> Beside:
    """The firmest comparison as one row. Without one, the row has the method's figure alone."""
    check = (firmest(decision.error) or next(iter(decision.error.checks), None)) if decision.error else None
    if check is None:
        return Beside("", "", simplified=compared(decision))
    first, *charge = _of_check(check)
    return replace(charge[0], title=first.title, kind=first.kind) if charge else first


def for_comparison(decision: Decision) -> Iterator[Beside]:
    """The other methods for the job that were not held against it, and the risk margin that is reported."""
    checks, figure = decision.error.checks if decision.error else (), compared(decision)
    if decision.result is not None and decision.result != figure and all(check.basis for check in checks):
        yield Beside("The method’s own result", "Not booked", (decision.result,))
    for other in decision.alternatives:
        if all(check.title != other.title for check in checks):
            yield Beside(other.title, "Alternative", (other.result,))
    for given in decision.working.inputs if decision.working else ():
        if given.name == _REPORTED and isinstance(given.value, int | float):
            yield Beside(given.label, "Reported", (given.value,))


def _of_check(check: Check) -> Iterator[Beside]:
    kind = BASES[check.basis] if check.basis else "Worked out"
    row = Beside(check.title, kind, check.figures, (), (), check.simplified, check.cite, check.reservations)
    if not check.charges:
        yield replace(row, differences=check.differences, in_scr=check.in_scr)
        return
    own, *others = check.charges
    amounts = tuple(others), check.differences, check.in_scr, own
    if check.figures:
        yield row
        yield Beside("The charge that it feeds", "", *amounts, of_charge=True)
    else:
        yield Beside(check.title, kind, *amounts, check.cite, check.reservations)


def counting(error: MethodError) -> str:
    """The caption of the error that counts."""
    return "Error that counts" + (", as its effect on the SCR" if error.carried else "")


def in_words(decision: Decision, currency: str) -> str | None:
    """What is known of the error and how. None for a method that values nothing."""
    error = decision.error
    if error is None or error.bears_on is None:
        return None
    sentences = [_finding(error, currency)]
    if error.understatement:
        what = "the provisions" if error.bears_on == "provisions" else "the SCR" if error.carried else "the charge"
        by_word = error.basis in ("stated", "benchmarked")
        subject = "By that comparison, the method" if by_word else "The method"
        sentences.append(f"{subject} leaves {what} {amount(error.understatement, currency)} too low.")
    if error.basis not in (None, "stated") and basis_of(error) == BASES["stated"]:
        sentences.append("The undertaking’s own figures show a larger error, and so that counts.")
    if error.outside_policy:
        sentences.append("It errs on the side of prudence, and so stands outside the undertaking’s own bound.")
    return " ".join(filter(None, [*sentences, to_measure(error)]))


def to_measure(error: MethodError) -> str:
    wanted = [in_sentence(label) for label in error.to_measure]
    return f"These data would let it be worked out: {'; '.join(wanted)}." if wanted else ""


def _finding(error: MethodError, currency: str) -> str:
    check = firmest(error)
    if error.size is None:
        return "Its size was not assessed: it was not worked out, and the undertaking states none."
    if check is None or error.basis == "stated":
        if error.checks and error.basis is None:
            return "Only the gap between the amount booked and the method’s own result is known."
        return "It was not worked out: it rests on the undertaking’s word."
    if error.basis == "bounded":
        return "It is bounded: the full figure lies between two ends, and the worse end counts."
    if error.basis == "benchmarked":
        titles = [f"“{it.title}”" for it in error.checks if it.basis == "benchmarked"]
        return f"It was not measured, but held against {listed(titles, most=3)} as a benchmark."
    gap, full = check.differences[0], (check.charges[1:] or check.figures or (0,))[0]
    subject = "the charge that the figure feeds" if check.charges and check.figures else "the figure"
    if not gap:
        return f"It is measured: {subject} equals the full one."
    part = f" ({share(abs(gap), abs(full))})" if full else ""
    side = "above" if gap > 0 else "below"
    return f"It is measured: {subject} is {amount(abs(gap), currency)}{part} {side} the full one."
