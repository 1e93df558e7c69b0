"""The formula that the pack prints gives what the calculator gives."""

import random

import pytest

import proportia
from proportia.reports.common.formulas import equation_svg
from support.examples import all_methods, cases_of, decision_on
from support.formulas import evaluate
from support.law import dictionary, load_rulebook, rulebook_ids

MOVES = 12
CALCULATED = [pair for pair in all_methods() if load_rulebook(pair[0]).methods[pair[1]].calculator]


def agrees(assessment, method_id):
    """Holds the formula against the working. False where the calculator gave nothing to compare."""
    formula = assessment.methods[method_id].formula
    if formula is None:
        pytest.skip("a procedure that no formula describes")
    working = decision_on(assessment, method_id).working
    if not working.done:
        return False
    money = {"result"} | {step.output for step in working.steps if step.unit == "money"}
    # A schedule's amounts are themselves rounded to the cent.
    cents = 0.01 if any(it.worked for it in formula.symbols) else 0.00501
    for name, expected in evaluate(formula, working).items():
        found = working.result if name == "result" else working.outputs[name]
        assert found == pytest.approx(expected, rel=1e-12, abs=cents if name in money else 1e-9), name
    return True


def moved(value, spec, chance):
    """The value with each number moved at random, within its range. Zeros move too, to wake their terms."""
    if isinstance(value, dict) and "from" in value:
        return value
    if isinstance(value, list) and spec.kind == "rate" and abs(sum(value) - 1) < 1e-9:
        return chance.sample(value, len(value))
    if isinstance(value, list):
        return [moved(item, spec, chance) for item in value]
    if isinstance(value, dict):
        return {
            k: moved(v, spec.columns[k], chance) if k in spec.columns and k != "share" else v for k, v in value.items()
        }
    if spec.kind not in ("money", "rate", "number", "years") or not isinstance(value, int | float):
        return value
    size = value or (10_000 if spec.kind == "money" else 0.01)
    new = round(size * chance.uniform(0.4, 1.5), 2 if spec.kind == "money" else 6)
    in_range = (
        (spec.at_least is None or new >= spec.at_least)
        and (spec.more_than is None or new > spec.more_than)
        and (spec.at_most is None or new <= spec.at_most)
        and (spec.less_than is None or new < spec.less_than)
    )
    return new if in_range else value


@pytest.mark.parametrize(("rulebook", "method_id"), CALCULATED)
def test_formula_on_each_example(rulebook, method_id):
    compared = [agrees(case.decide(), method_id) for case in cases_of(rulebook, method_id)]
    assert compared[0]


@pytest.mark.parametrize(("rulebook", "method_id"), CALCULATED)
def test_formula_on_moved_inputs(rulebook, method_id):
    chance, facts = random.Random(f"{rulebook} {method_id}"), dictionary()
    worked = [c for c in cases_of(rulebook, method_id) if c.example.result is not None or c.example.outputs]
    compared = 0
    for turn in range(MOVES):
        case = worked[turn % len(worked)]
        changes = {name: moved(v, facts[name], chance) for name, v in case.given.items() if name in facts}
        try:
            assessment = case.decide(changes)
        except proportia.InputError:  # A move may carry a maturity past the end of the curve.
            continue
        compared += agrees(assessment, method_id)
    assert compared >= MOVES / 2


def test_every_formula_can_be_typeset():
    books = map(load_rulebook, rulebook_ids())
    equations = {line for book in books for each in book.bindings.values() for line in each.declaration.formula}
    assert [line for line in equations if "<path" not in equation_svg(line)] == []
