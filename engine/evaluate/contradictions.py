"""Figures outrank answers: an answer that the rest of the file contradicts meets no condition."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from proportia.engine.evaluate.cases import Gap, Holder, Viewpoint
from proportia.engine.evaluate.resolver import Facts
from proportia.engine.evaluate.single_tests import Tested, tested
from proportia.engine.evaluate.subjects import fact_subject
from proportia.engine.model.assessment import relied_on
from proportia.engine.model.figures import in_sentence, listed, show
from proportia.engine.model.submission import says_something
from proportia.engine.rulebook.schema import Condition, Doubt

# Tests a doubt's condition on a segment's facts, and gives None where it raises no doubt.
Warns = Callable[[Viewpoint, Condition, Holder], Tested | None]


class _Contradiction(NamedTuple):
    sentence: str
    disproves: bool
    gaps: tuple[Gap, ...]  # What would settle it. None, where the firm has said why both stand.


def unless_contradicted(facts: Facts, condition: Condition, met: Tested, warns: Warns) -> Tested:
    """A test that a stated fact meets, as it stands against the rest of the file."""
    name = str(condition.fact)
    found = [*_overrides(facts, condition, name), *_doubts(facts, name, warns)]
    if disproved := next((it for it in found if it.disproves), None):
        return met.with_shown(outcome="not_met", contradiction=disproved.sentence, headroom=None)
    if unsettled := [it for it in found if it.gaps]:
        gaps = tuple(dict.fromkeys(gap for it in unsettled for gap in it.gaps))
        return met.with_shown(gaps, outcome="unknown", contradiction=unsettled[0].sentence, headroom=None)
    return met


def _value(facts: Facts, name: str) -> str:
    spec, value = facts.spec(name), facts.value(name)
    if not isinstance(value, str | int | float):
        return "other figures"
    return spec.choices.get(str(value)) or show(value, spec.unit, facts.firm.currency)


def _answer(facts: Facts, name: str) -> str:
    """In the sense in which it was given: `no to “the contracts are not complex”`."""
    spec = facts.spec(name)
    return f"{_value(facts, name)} {'to' if spec.kind == 'yes_no' else 'for'} “{in_sentence(spec.label)}”"


def _overrides(facts: Facts, condition: Condition, name: str) -> Iterator[_Contradiction]:
    """A method's own answer, where that of its segment or of the firm would fail the test."""
    own = facts.stated(name) if name in facts.viewpoint.entry.facts else None
    general = facts.stated(name, own=False) if own else None
    if own and general and own.level == "method":
        without = facts.resolver.at(facts.holder)
        if tested(without, condition, fact_subject(without, name)).outcome == "not_met":
            whose = "its segment" if general.level == "segment" else "the undertaking"
            sentence = f"The method answers {_answer(facts, name)}, but {whose} answers {_value(without, name)}."
            yield _unless_explained(facts, name, sentence)


def _doubts(facts: Facts, name: str, warns: Warns) -> Iterator[_Contradiction]:
    doubts = facts.firm.rulebook.doubts_of.get(name, ())
    of_segments = facts.holder.segment is None and getattr(facts.spec(name), "scope", None) == "segment"
    for doubt in doubts:
        places = (facts.per_segment() if doubt.each_segment or of_segments else ()) or [facts]
        for seen in (it for it in places if _is_attested(it, name, doubt)):
            if (found := warns(seen.viewpoint, doubt.when, seen.holder)) is None:
                continue
            answer = f"The answer is {_answer(seen, name)}"
            if found.is_incomplete:
                yield _Contradiction(f"{answer}, and it can't yet be told whether {doubt.because}.", False, found.gaps)
                continue
            figures = [it.observed for it in relied_on([found.shown]) if it.observed not in (None, "yes", "no")]
            where = [str(seen.holder.id)] if seen.holder.id != facts.holder.id else []
            detail = listed([*where, *dict.fromkeys(map(str, figures))], most=3)
            sentence = f"{answer}, but {doubt.because}{f': {detail}' if detail else ''}."
            yield (
                _unless_explained(seen, name, sentence)
                if doubt.unless_explained
                else _Contradiction(sentence, True, ())
            )


def _is_attested(facts: Facts, name: str, doubt: Doubt) -> bool:
    stated, doubted = facts.stated(name), doubt.attested[name]
    if stated is None:
        return False
    return (
        stated.fact.value is doubted if isinstance(doubted, bool) else bool({"any", stated.fact.value} & set(doubted))
    )


def _unless_explained(facts: Facts, name: str, sentence: str) -> _Contradiction:
    stated = facts.stated(name)
    assert stated is not None
    explained = says_something(stated.fact.reason)
    return _Contradiction(sentence, False, () if explained else (facts.gap_at(name, stated)._replace(why=sentence),))
