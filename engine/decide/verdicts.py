"""Each case's verdict, which describes the chosen set."""

from __future__ import annotations

from dataclasses import dataclass

from proportia.engine.decide.eligibility import Eligibility, Support
from proportia.engine.decide.selection import Selection
from proportia.engine.evaluate.cases import Case, Gap
from proportia.engine.evaluate.inference import all_of, any_of
from proportia.engine.model.assessment import ALLOWED, Outcome, Verdict

_AS_OUTCOME: dict[Verdict, Outcome] = {"refused": "not_met", "undetermined": "unknown"}


@dataclass(frozen=True)
class CaseVerdict:
    verdict: Verdict
    gaps: tuple[Gap, ...] = ()


class Verdicts:
    def __init__(self, selection: Selection) -> None:
        self._selection = selection
        self.of: dict[Case, CaseVerdict] = {}
        for case, eligibility in selection.eligibility.items():
            self.of[case] = self._verdict_of(eligibility)

    def support_outcome(self, support: Support) -> Outcome:
        """Met where an option passes, even one that is left out."""
        if support.excused == "met":
            return "met"
        return any_of([support.excused, *(_AS_OUTCOME.get(self.of[o].verdict, "met") for o in support.options)])

    def _verdict_of(self, eligibility: Eligibility) -> CaseVerdict:
        case = eligibility.case
        if case in self._selection.chosen:
            return CaseVerdict("claimed" if self._rests_on_waiver(eligibility) else "permitted")
        supports = [(support, self.support_outcome(support)) for support in eligibility.supports]
        outcome = all_of([eligibility.outcome, *(outcome for _, outcome in supports)])
        if outcome == "not_met" or self._selection.breaks_alone(eligibility):
            return CaseVerdict("refused")
        gaps = eligibility.gaps
        for support in (support for support, each in supports if each == "unknown"):
            gaps += support.escape.gaps if support.escape else ()
            gaps += (gap for option in support.options for gap in self.of[option].gaps)
        for name, (used, alone) in eligibility.alone.items():
            # A route that lacks a fact might have carried it, unless its job is better done already.
            shut_out = outcome == "met" and not self._selection.displaced_by(case)
            if name not in self._selection.waived and (alone == "unknown" or shut_out):
                gaps += self._selection.limits[name].gaps(used)
        if gaps or outcome == "unknown":
            return CaseVerdict("undetermined", tuple(dict.fromkeys(gaps)))
        return CaseVerdict("left_out")

    def _rests_on_waiver(self, eligibility: Eligibility) -> bool:
        return not self._selection.waived.isdisjoint(eligibility.counts) or any(
            all(self.of[o].verdict == "claimed" for o in support.options if self.of[o].verdict in ALLOWED)
            for support in eligibility.supports
            if support.excused != "met"
        )
