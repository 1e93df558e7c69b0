"""A method that needs another, or takes its result, is allowed only with it."""

import pytest

from proportia import InputError
from proportia.engine.rulebook.files import RuleFile
from support.small_law import SmallLaw, book, by_method, cap, holds, outcome, rule
from support.submissions import method, waiver

NEED = {"method": "base", "says": "The base is allowed"}
ESCAPABLE = NEED | {"unless": {"fact": "odd", "is": True}}


def law(need, **base):
    base = {"limit": "size"} | base
    return SmallLaw(
        rule("top", needs=[need], limit="size"),
        rule("base", holds("fit"), **base),
        rule("spare", limit="size"),
        cap(100, waiver="Art 9"),
    )


@pytest.mark.parametrize(
    ("fit", "odd", "expected"),
    [
        (True, False, "permitted"),
        (True, None, "permitted"),
        (False, True, "permitted"),
        (None, True, "permitted"),
        (False, False, "refused"),
        (False, None, "undetermined odd"),
        (None, False, "undetermined fit"),
    ],
)
def test_a_need_is_met_by_the_other_method_or_by_its_escape(fit, odd, expected):
    assert outcome(law(ESCAPABLE).decide(book(method("top", 1), method("base", 1), fit=fit, odd=odd))) == expected


def test_a_need_for_a_method_that_is_not_listed_refuses():
    assert outcome(law(NEED).decide(book(method("top", 1)))) == "refused"


@pytest.mark.parametrize(
    ("odd", "base", "verdict"),
    [(False, 40, "permitted"), (False, 40.01, "refused"), (True, 41, "permitted"), (None, 41, "left_out")],
)
def test_what_it_cannot_do_without_counts_with_it(odd, base, verdict):
    found = law(ESCAPABLE).decide(book(method("top", 60, in_use=True), method("base", base), fit=True, odd=odd))
    assert by_method(found)["top"] == verdict


@pytest.mark.parametrize(("fit", "verdict"), [(True, "permitted"), (False, "refused"), (None, "left_out")])
def test_of_two_options_one_will_do(fit, verdict):
    methods = method("top", 60, in_use=True), method("base", 40), method("spare", 41)
    assert by_method(law(NEED | {"method": ["base", "spare"]}).decide(book(*methods, fit=fit)))["top"] == verdict


def waived(need, *others, **facts):
    rules = rule("top", needs=[need]), rule("base", limit="size"), rule("spare", holds("fit")), cap(100, waiver="Art 9")
    segment = book(method("top", 1), method("base", 101), *others, **facts)
    return by_method(SmallLaw(*rules).decide(segment, waivers=[waiver("size")]))["top"]


@pytest.mark.parametrize(("odd", "verdict"), [(True, "permitted"), (False, "claimed"), (None, "claimed")])
def test_what_needs_a_claimed_method_is_only_claimed(odd, verdict):
    assert waived(ESCAPABLE, odd=odd) == verdict


@pytest.mark.parametrize(("fit", "verdict"), [(True, "permitted"), (False, "claimed"), (None, "claimed")])
def test_only_a_permitted_option_frees_it_of_the_waiver(fit, verdict):
    assert waived(NEED | {"method": ["base", "spare"]}, method("spare", 1), fit=fit) == verdict


@pytest.mark.parametrize(("fit", "expected"), [(True, "permitted"), (False, "refused"), (None, "undetermined fit")])
def test_an_escape_does_not_excuse_the_method_whose_result_is_taken(fit, expected):
    rules = rule("top", needs=[ESCAPABLE], calculator="example.budgeted"), rule("base", holds("fit"))
    segment = book(method("top"), method("base", 1), budget={"from": "base"}, odd=True, fit=fit)
    assert outcome(SmallLaw(*rules).decide(segment)) == expected


REASON = {"fact": "odd", "given": True, "says": "A reason is recorded"}


@pytest.mark.parametrize(
    ("crude", "fit", "expected"),
    [
        ({"in_use": True}, True, "undetermined odd"),
        ({"priority": 2}, True, "undetermined odd"),
        ({}, True, "left_out"),
        ({"in_use": True}, False, "permitted"),
        ({"in_use": True}, None, "permitted"),
    ],
)
def test_preferring_a_cruder_method_to_one_that_passes_takes_a_reason(crude, fit, expected):
    rules = rule("crude", job="margin", rank=2), rule("fine", holds("fit"), job="margin")
    segment = book(method("crude", 1, **crude), method("fine", 1), fit=fit)
    assert outcome(SmallLaw(*rules, cruder_needs=REASON).decide(segment)) == expected


def test_preferring_a_method_of_the_same_rank_takes_no_reason():
    law = SmallLaw(rule("one", job="margin"), rule("other", job="margin"), cruder_needs=REASON)
    assert outcome(law.decide(book(method("one", 1, in_use=True), method("other", 1)))) == "permitted"


@pytest.mark.parametrize(("odd", "expected"), [(False, "refused"), (None, "undetermined odd")])
def test_a_need_that_is_met_makes_up_for_no_condition(odd, expected):
    law = SmallLaw(rule("top", holds("odd"), needs=[NEED]), rule("base"))
    assert outcome(law.decide(book(method("top", 1), method("base", 1), odd=odd))) == expected


def test_a_need_that_is_escaped_makes_no_circle():
    law = SmallLaw(rule("top", needs=[ESCAPABLE]), rule("base", needs=[NEED | {"method": "top"}]))
    methods = method("top", 1), method("base", 1)
    assert outcome(law.decide(book(*methods, odd=True))) == "permitted"
    with pytest.raises(InputError, match="rest on each other in a circle"):
        law.decide(book(*methods, odd=False))


@pytest.mark.parametrize(("base", "fit"), [(101, True), (1, False)])
def test_an_option_that_is_refused_leaves_the_other_to_count_with_it(base, fit):
    """The base is refused for its size, or for what it needs itself."""
    need = NEED | {"method": ["base", "spare"]}
    rules = rule("top", needs=[need], limit="size"), rule("base", needs=[NEED | {"method": "root"}], limit="size")
    law = SmallLaw(*rules, rule("root", holds("fit")), rule("spare", limit="size"), cap(100))
    methods = method("top", 60), method("base", base), method("root", 1), method("spare", 41)
    assert outcome(law.decide(book(*methods, fit=fit))) == "refused"


def test_what_breaks_a_limit_alone_is_refused_where_the_waiver_goes_unused():
    rules = rule("base", limit="size", job="margin"), rule("fine", limit="size", job="margin")
    law = SmallLaw(*rules, cap(100, waiver="Art 9"))
    found = law.decide(book(method("base", 101), method("fine", 1, in_use=True)), waivers=[waiver("size")])
    assert by_method(found) == {"base": "refused", "fine": "permitted"}


HOUSE_RULE = "{house_rule: approved, says: It is fit, cite: Policy, methods: fine, conditions: [{fact: fit, is: true}]}"


@pytest.mark.parametrize("approved", [False, None])
def test_barring_the_refined_method_by_a_house_rule_takes_a_reason(approved):
    law = SmallLaw(rule("crude", job="margin", rank=2), rule("fine", job="margin"), cruder_needs=REASON)
    barring = RuleFile("house/rules.yaml", HOUSE_RULE)
    rulebook = law.with_house_rules([barring]).rulebook("qis4")
    law.rulebook("qis4").house_conditions.update(rulebook.house_conditions)
    found = law.decide(book(method("crude", 1), method("fine", 1), fit=approved))
    assert outcome(found) == "undetermined odd"
    fine = found.decisions[1]
    assert (fine.verdict, fine.missing) == (("undetermined", ("fit",)) if approved is None else ("refused", ()))
