"""A rulebook of a few lines, written in the test, to try one rule of the language at a time."""

import math
import sys

import yaml

from proportia.calculators.calculation import Calculation, Money, NoResult, Step, calculator
from proportia.engine import pipeline
from proportia.engine.inputs import readers
from proportia.engine.rulebook import Library
from proportia.engine.rulebook.dictionary import Dictionary, read_dictionary
from proportia.engine.rulebook.files import RuleFile
from proportia.engine.rulebook.loader import load
from support.law import LIBRARY
from support.submissions import segment, submission

FACTS = """
fit: {label: It is fit, question: "Is it fit?", kind: yes_no, scope: segment}
odd: {label: It is odd, question: "Is it odd?", kind: yes_no, scope: segment}
cost: {label: Cost, question: "What does it cost?", kind: money, scope: segment}
extra: {label: Extra cost, question: "What comes on top?", kind: money, scope: segment}
budget: {label: Budget, question: "What is the budget?", kind: money, scope: any}
ceiling: {label: Ceiling, question: "What is the ceiling?", kind: money, scope: any}
parts: {label: Parts, question: "Into how many parts?", kind: number, scope: segment}
items:
  label: Items
  question: Which items are there?
  kind: text
  scope: segment
  key: name
  columns: {name: {label: Name, kind: text}, price: {label: Price, kind: money}, tax: {label: Tax, kind: money}}
"""
DICTIONARY = Dictionary({**LIBRARY.facts, **read_dictionary([RuleFile("facts/example.yaml", FACTS)])})
_TITLED = {"title": "Example", "cite": "Art 1"}
_FILLED_IN = {
    "method": _TITLED | {"topic": "Examples", "summary": "An example."},
    "limit": _TITLED | {"summary": "An example.", "bears_on": "provisions"},
    "derivation": _TITLED,
    "counterpart": _TITLED,
    "aggregation": _TITLED,
    "doubt": {"because": "the figures say otherwise"},
}

# A rule names these calculators as `example.total` and so on.
sys.modules["proportia.calculators.example"] = sys.modules[__name__]


@calculator()
def total(cost: Money, extra: Money) -> Calculation:
    """The cost with what comes on top."""
    return Calculation(cost + extra, [])


@calculator()
def share(cost: Money, parts: float) -> Calculation:
    """One of equal parts of the cost."""
    if parts == 0:
        raise NoResult("There are no parts.")
    return Calculation(cost / parts, [])


@calculator(columns={"items": ("price", "tax?")})
def bill(items, extra: Money) -> Calculation:
    """The prices with what comes on top."""
    return Calculation(float(items["price"].sum()) + extra, [])


@calculator()
def budgeted(budget: Money) -> Calculation:
    """The budget as it is."""
    return Calculation(budget, [])


@calculator(columns={"segments": ("cost", "extra?")})
def of_all(segments) -> Calculation:
    """The costs of all segments, with what comes on top in any."""
    return Calculation(float(segments["cost"].sum() + segments["extra"].sum()), [])


@calculator(outputs=("items",))
def itemised(cost: Money, extra: Money) -> Calculation:
    """The cost and what comes on top, as two items."""
    return Calculation(None, data={"items": [{"name": "Cost", "price": cost}, {"name": "Extra", "price": extra}]})


@calculator(outputs=("charge_simplified", "charge_full"))
def in_a_charge(budget: Money) -> Calculation:
    """A full figure that takes its charge from 300 to 350."""
    steps = [Step("Simplified", 300, output="charge_simplified"), Step("Full", 350, output="charge_full")]
    return Calculation(budget, steps)


@calculator(outputs=("low", "high"))
def between(budget: Money, ceiling: Money) -> Calculation:
    """A bound from the budget to the ceiling."""
    return Calculation(None, [Step("Low", budget, output="low"), Step("High", ceiling, output="high")])


@calculator(outputs=("basic_scr", "placed"))
def tree(total_scr: Money, changes=None, provisions_change: Money = 0.0) -> Calculation:
    """Two uncorrelated charges, of three and four fifths of the SCR. A change to any other is added by size."""
    filed, changes = {"spread": 0.6 * total_scr, "equity": 0.8 * total_scr}, changes or {}
    unplaced = sum(abs(change) for risk, change in changes.items() if risk not in filed)
    scr = math.hypot(*(charge + changes.get(risk, 0) for risk, charge in filed.items())) + unplaced
    steps = [Step("Basic SCR", scr, output="basic_scr"), Step("Placed", not unplaced, "yes_no", output="placed")]
    return Calculation(scr, steps, data={"charges": filed})


class SmallLaw(Library):
    """These entries alone, under the name of QIS4. Titles and citations are filled in."""

    def __init__(self, *entries, **preamble):
        super().__init__(LIBRARY.folder)
        own = LIBRARY.preambles["qis4"]
        self.facts, self.preambles = DICTIONARY, {"qis4": own.model_validate(dict(own) | preamble)}
        filled = [it | _FILLED_IN.get(next(iter(it)), {}) | it for it in entries]
        self._file = RuleFile("qis4/example.yaml", yaml.safe_dump(filled, sort_keys=False))

    def _load(self, name):
        return load(self.preambles[name], self.facts, [[self._file]])

    def decide(self, *segments, policy=None, **keys):
        """`policy` is the firm's own under the limit `error`, or just its absolute bound."""
        policy = {"absolute": policy} if isinstance(policy, int | float) else policy
        raw = submission(*segments, **keys) | {"materiality": {"error": policy} if policy else {}}
        return pipeline.decide(readers.validate(raw, self), self)


def rule(name, *conditions, **keys):
    """A method of the rulebook."""
    return {"method": name, "conditions": list(conditions)} | keys


def holds(fact=None, **keys):
    """A test, by default that the fact is a yes."""
    return {"says": "It holds"} | ({"fact": fact} if fact else {}) | (keys or {"is": True})


def cap(*bounds, name="size", **keys):
    """A limit with a route for each bound. A plain amount or share means `at_most`."""
    bounds = [it if isinstance(it, dict) and "of" not in it else {"at_most": it} for it in bounds]
    routes = [
        {"route": route, "title": "Example", "bounds": [{"id": "sum", "says": "It is small"} | bound]}
        for route, bound in zip(("absolute", "relative"), bounds, strict=False)
    ]
    return {"limit": name, "routes": routes} | keys


POLICY = {"limit": "error", "policy": {"relative_to": "segments.gross_best_estimate"}}


def book(*methods, name="A", best_estimate=1000, **facts):
    """A segment."""
    return segment(name, best_estimate, *methods, facts=facts)


def waiting(value):
    return {"value": value, "to_confirm": True}


def outcome(assessment):
    """The first method's verdict, followed by the facts that it asks for."""
    return " ".join((assessment.decisions[0].verdict, *assessment.decisions[0].missing))


def by_method(assessment):
    return {it.method: it.verdict for it in assessment.decisions}
