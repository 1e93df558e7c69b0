"""Every remedy that promises a pass is applied, and passes."""

import random
import re

import pytest

from support import submissions
from support.eu import MARGIN, assessed, entry, first, line
from support.examples import all_cases, decision_on
from support.law import dictionary
from support.submissions import M


def promised(remedy):
    found = re.search(r"passes at EUR ([\d,.]*\d) or less", remedy or "")
    return found and float(found[1].replace(",", ""))


def test_the_room_is_what_the_other_methods_leave():
    def decided(error):
        others = line("B", entry(amount=M, estimated_error=341_000, priority=2))
        return first(assessed(line("A", entry(amount=M, estimated_error=error)), others, policy=400_000))

    assert promised(decided(500_000).remedy) == 59_000
    assert [decided(it).verdict for it in (59_000, 59_000.01)] == ["permitted", "left_out"]
    assert "at most EUR 400,000 (EUR 100,000 over)" in decided(500_000).reason


def test_no_estimate_is_promised_to_cure_an_error_that_is_worked_out():
    remedy = first(
        assessed(line("A", entry("risk_margin_proportional", 0, estimated_error=1), **MARGIN), policy=100)
    ).remedy
    assert "passes" not in remedy and "no estimate can lower it" in remedy


@pytest.mark.parametrize("answer", [False, None])
def test_nothing_is_promised_while_something_else_stands_in_the_way(answer):
    own = entry(amount=M, estimated_error=500, error_evaluated=answer)
    assert "passes" not in first(assessed(line("A", own), policy=100)).remedy


@pytest.mark.parametrize("seed", range(25))
def test_remedies_under_the_limits_of_qis4(seed):
    chance = random.Random(seed)
    amounts = {f"S{n}": chance.randrange(1, 30) * 500_000 for n in range(chance.randrange(2, 6))}
    rest = chance.randrange(0, 90) * M

    def decided(amounts):
        segments = [
            submissions.segment(name, 15 * M, *[submissions.method(amount=it)] * (it is not None))
            for name, it in amounts.items()
        ]
        return {it.segment: it for it in submissions.assessed(*segments, submissions.segment("Rest", rest)).decisions}

    for name, decision in decided(amounts).items():
        if most := promised(decision.remedy):
            assert decided(amounts | {name: most})[name].verdict == "permitted"
        elif without := re.search(r"passes without (.*)\.", decision.remedy or ""):
            assert decided(amounts | dict.fromkeys(re.findall(r"S\d", without[1])))[name].verdict == "permitted"
        else:
            assert "passes at" not in (decision.remedy or "")


def on_one_fact(case):
    """Refused examples that fail on a plain bound on one fact, with a value at or just within that bound."""
    tests = [it for it in case.method.conditions if (it.id,) == case.example.fails and it.fact in dictionary()]
    for test in (it for it in tests if case.example.verdict == "refused" and not dictionary()[it.fact].is_list):
        for operator, step in (("at_most", 0), ("at_least", 0), ("less_than", -1), ("more_than", 1)):
            if hasattr(bound := getattr(test, operator), "as_tuple"):
                yield case, test.fact, float(bound) + step * (1 if dictionary()[test.fact].kind == "count" else 0.001)


@pytest.mark.parametrize(("case", "fact", "value"), [it for case in all_cases() for it in on_one_fact(case)], ids=str)
def test_a_condition_passes_where_its_remedy_says(case, fact, value):
    promises = "passes if" in decision_on(case.assess(), case.method_id).remedy
    assert promises is decision_on(case.assess({fact: value}), case.method_id).allowed
