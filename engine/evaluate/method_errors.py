"""The error that counts: the largest that any yardstick shows, or that the firm admits."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from proportia.engine.evaluate.capital import CapitalTree, Changes, together
from proportia.engine.evaluate.caseload import Caseload
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.yardsticks import ESTIMATE, End, Gathered, Yardstick, Yardsticks
from proportia.engine.model.assessment import Basis
from proportia.engine.model.figures import ROUNDING, agree, to_the_cent

_BASES: tuple[Basis, ...] = ("measured", "bounded", "benchmarked", "stated")
_LARGEST_ROUNDING = 1_000  # An amount may be booked in whole thousands. No regulation sets this.


@dataclass(frozen=True)
class CaseError:
    """All that is known of how wrong one case is."""

    found: Gathered
    estimate: float | None = None  # As the firm states it.
    estimated: End | None = None  # The same, taken in whichever direction costs more.
    start: Changes | None = None  # What puts the method's figure into the filed tree.
    rounding: float = 0.0  # A gap up to this size shows nothing.

    @property
    def yardsticks(self) -> list[Yardstick]:
        return self.found.yardsticks

    @property
    def basis(self) -> Basis | None:
        bases = {it.basis for it in self.yardsticks} | {"stated" if self.estimated else None}
        return next((basis for basis in _BASES if basis in bases), None)

    @property
    def worked_out(self) -> bool:
        """A measurement or a bound is the evaluation of the error that the law asks for."""
        return self.basis in ("measured", "bounded")

    @property
    def worst(self) -> End | None:
        """The comparison that counts."""
        ends = [end for it in self.yardsticks for end in it.ends] + ([self.estimated] if self.estimated else [])
        return max(ends, key=lambda end: end.size, default=None)

    @property
    def shown_by(self) -> str:
        """What gives the error that counts."""
        return next((it.title for it in self.yardsticks if self.worst in it.ends), "The undertaking's estimate")

    @property
    def size(self) -> float:
        return to_the_cent(self.worst.size) if self.worst else 0.0

    @property
    def known_size(self) -> float:
        """The error that no estimate can lower."""
        return to_the_cent(max((it.size for it in self.yardsticks), default=0))

    @property
    def shown_size(self) -> float:
        """The least that the error is known or admitted to be. A bound shows only what holds at both of its ends."""
        sizes = [
            min(end.size for end in it.ends) for it in self.yardsticks if len({end.margin > 0 for end in it.ends}) == 1
        ]
        return max([*sizes, self.estimated.size if self.estimated else 0])

    @property
    def full(self) -> Yardstick | None:
        """The measured full calculation, or else the typed one."""
        return next((it for it in self.yardsticks if it.is_full), None)

    @property
    def prudence(self) -> float | None:
        """By how much the figure is on the safe side, by the yardstick that is least kind to it."""
        margins = [(it, max(end.prudence for end in it.ends)) for it in self.yardsticks]
        # A full calculation or a bound can show that a figure is higher. The others can only show that it is lower.
        telling = (margin for it, margin in margins if it.is_full or it.basis == "bounded" or margin < -self.rounding)
        return min(map(to_the_cent, telling), default=None)

    @property
    def understatement(self) -> float:
        """By how much it is known to leave the provisions or the capital too low."""
        short = -(self.prudence or 0)
        return short if short > self.rounding else 0.0

    @property
    def gaps(self) -> list[Gap]:
        """What a measurement lacks for which data were given. Until it is there, the error is unknown."""
        return [gap for _, attempt in self.found.unfinished[:1] for gap in attempt.gaps]

    @property
    def is_unknown(self) -> bool:
        return bool(self.found.unfinished)


class MethodErrors:
    def __init__(self, caseload: Caseload) -> None:
        self._caseload, self._yardsticks = caseload, Yardsticks(caseload)
        self.tree = CapitalTree(caseload)
        self._found: dict[Case, CaseError] = {}

    def of(self, case: Case) -> CaseError:
        case = case.unmoved or case
        if case not in self._found:
            self._found[case] = self._work_out(case)
        return self._found[case]

    def shows_higher_scr(self, case: Case) -> bool:
        """Whether a measurement or a bound shows that the whole SCR is higher with the method than without."""
        ends = (end for it in self.of(case).yardsticks if it.basis in ("measured", "bounded") for end in it.ends)
        shown = [
            to_the_cent(it.prudence) > 0 and (case.method.raises_scr or (it.in_scr is not None and it.signed))
            for it in ends
        ]
        return bool(shown) and all(shown)

    def joint_effect(self, cases: Iterable[Case]) -> float:
        """The larger in size of the effect on the SCR of all their errors, and of the understating ones alone."""
        carried = [(it, it.worst) for it in map(self.of, cases) if it.worst and it.worst.in_scr is not None]
        if len(carried) < 2:
            return 0.0
        start = together(error.start or {} for error, _ in carried)
        understating = [end for _, end in carried if min(end.margin, end.prudence) < 0]
        effects = (
            self.tree.effect(start, together(end.changes for end in ends))
            for ends in ([it[1] for it in carried], understating)
        )
        return to_the_cent(max((abs(effect[0]) for effect in effects if effect), default=0))

    def _work_out(self, case: Case) -> CaseError:
        found = self._yardsticks.of(case)
        estimate = self._caseload.facts(case).value(ESTIMATE) if ESTIMATE in case.entry.facts else None
        if estimate is None and not found.yardsticks:
            return CaseError(found)
        start = self._start(case, found)
        found.yardsticks = [
            replace(it, ends=tuple(self._carried(start, end) for end in it.ends)) for it in found.yardsticks
        ]
        both_ways = [] if estimate is None else [self._yardsticks.end(case, sign * abs(estimate)) for sign in (-1, 1)]
        estimated = max((self._carried(start, end) for end in both_ways), key=lambda end: end.size, default=None)
        figure = abs(self._caseload.booked_or_result(case) or 0)
        rounding = min(ROUNDING * figure, max(_LARGEST_ROUNDING, self._caseload.firm.scale / 2))
        return CaseError(found, estimate, estimated, start, rounding)

    def _carried(self, start: Changes | None, end: End) -> End:
        effect = self.tree.effect(start, end.changes) if end.changes and start is not None else None
        return replace(end, in_scr=effect[0], signed=effect[1]) if effect else end

    def _start(self, case: Case, found: Gathered) -> Changes | None:
        """The filed tree holds the methods in use. For another, it holds a rival's figure, or else the full one."""
        if self._caseload.rulebook.bearing(case.method) != "capital" or not self.tree.reconciles:
            return None
        risk, figure = self._caseload.risk_of(case), self._caseload.booked_or_result(case)
        if case.entry.in_use or risk is None:
            return {}
        rivals = [it for it in self.tree.in_use.get(risk, ()) if case.job and it.job == case.job]
        if figure is not None and not case.method.part_of_charge:
            if rivals:
                return {risk: figure - (self._caseload.booked_or_result(rivals[0]) or 0)}
            if agree(figure, self.tree.charges.get(risk, 0.0)):
                return {}
        if full := next((it for it in found.yardsticks if it.is_full), None):
            return {name: -change for name, change in full.ends[0].changes.items()}
        return {risk: max((figure or 0) - self.tree.charges.get(risk, 0.0), 0.0)}
