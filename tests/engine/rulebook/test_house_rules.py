"""A firm's own rules: they only tighten, they are signed, and the pack carries them."""

import shutil

import pytest
import yaml

import proportia
from proportia.reports.pack.document import render_html
from support.cli import run, small
from support.examples import cases_of, decision_on
from support.workbooks import cell, edited

RULES = """\
- house_rule: board_approval
  says: The board has approved the method
  cite: Valuation policy, section 4
  methods: own_method
  conditions:
    - {fact: house_board_approved, is: true}
    - {fact: gross_best_estimate, at_most: 5000000}
- fact: house_board_approved
  label: The board has approved the method
  question: Has the board approved this method?
  kind: yes_no
  scope: segment
"""
APPROVED = ("risk_simple: true", "risk_simple: true\n      house_board_approved: true")


def firm(folder, *changes, rules=RULES):
    (folder / "house").mkdir(exist_ok=True)
    (folder / "house/rules.yaml").write_text(rules, encoding="utf-8")
    return small(folder, ("rulebook: qis4", "rulebook: qis4\nhouse_rules: house"), *changes)


def own_method(path):
    return next(it for it in proportia.assess(proportia.load(path)).decisions if it.method == "own_method")


def test_a_house_rule_adds_its_conditions(tmp_path):
    waiting = own_method(firm(tmp_path))
    assert (waiting.verdict, waiting.missing) == ("undetermined", ("house_board_approved",))
    assert own_method(firm(tmp_path, APPROVED)).verdict == "permitted"
    barred = own_method(firm(tmp_path, APPROVED, ("4000000.25", "5000000.01")))
    assert barred.verdict == "refused" and barred.reason.startswith("Not met under the house rules")
    assert "the rule on “gross best estimate” is kept: found EUR 5,000,000.01" in barred.reason
    assert [it.id for it in barred.conditions if it.house_rule] == ["board_approval"]


def test_it_cannot_permit_what_the_law_refuses(tmp_path):
    assert (
        own_method(firm(tmp_path, APPROVED, ("contracts_not_complex: true", "contracts_not_complex: false"))).verdict
        == "refused"
    )


def test_without_methods_it_applies_to_all(tmp_path):
    decisions = proportia.assess(
        proportia.load(firm(tmp_path, rules=RULES.replace("  methods: own_method\n", "")))
    ).decisions
    assert len(decisions) == 2 and all("house_board_approved" in it.missing for it in decisions)


def test_every_output_tells_it_from_the_law(tmp_path):
    path = firm(tmp_path, APPROVED, ("4000000.25", "6000000"))
    page = render_html(proportia.assess(proportia.load(path)))
    assert "House rule: Valuation policy" in page and "They are not the law" in page
    assert "under the house rules" in run("check", path).stdout
    assert "House rule: Has the board approved" in run("check", firm(tmp_path)).stdout


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("fact: house_board_approved\n", "fact: risk_simple\n", "The law has a fact of this name"),
        ("fact: house_board_approved\n", "fact: amount\n", "The law has a fact of this name"),
        ("methods: own_method", "methods: own_metod", "no method 'own_metod'. Did you mean 'own_method'"),
        ("methods: own_method", "methods: life_mortality_by_duration", "no method"),
        ("methods: own_method", "methods: []", "at least 1 item"),
        ("{fact: house_board_approved,", "{fact: house_board_aproved,", "no fact 'house_board_aproved'"),
        ("fact: gross_best_estimate", "output: gross", "no output 'gross'"),
        ("at_most: 5000000", "is: lots", "doesn't fit"),
        ("  conditions:", "  condtions:", "Did you mean 'conditions'"),
        ("- house_rule: board_approval", "- method: own_method", "starts with 'method'"),
        ("- house_rule: board_approval", "- parameter: longevity_stress", "starts with 'parameter'"),
        ("- house_rule: board_approval", "- derivation: mine", "starts with 'derivation'"),
        (RULES, "", "must hold a list"),
        (RULES, "[]", "hold no house rule"),
    ],
)
def test_a_faulty_rule_is_an_error_that_names_its_file(tmp_path, old, new, message):
    result = run("check", firm(tmp_path, rules=RULES.replace(old, new)))
    assert result.code == 2 and "house/rules.yaml" in result.stderr and message in result.stderr


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (shutil.rmtree, "There is no folder 'house'"),
        (lambda house: (house / "rules.yaml").unlink(), "holds no rule file"),
        (lambda house: (house / "more.yaml.txt").write_text(RULES), "is not a YAML file"),
        (lambda house: (house / "more.py").write_text(""), "is not a YAML file"),
    ],
)
def test_a_missing_or_unread_rule_is_an_error(tmp_path, spoil, message):
    path = firm(tmp_path)
    spoil(tmp_path / "house")
    result = run("check", path)
    assert result.code == 2 and message in result.stderr and "house_rules" in result.stderr


@pytest.mark.parametrize("folder", ["..", ".", "/tmp"])
def test_the_folder_lies_beside_the_submission(tmp_path, folder):
    assert run("check", firm(tmp_path, ("house_rules: house", f"house_rules: '{folder}'"))).code == 2


def test_a_change_voids_the_sign_off_and_a_line_ending_does_not(tmp_path):
    path = firm(tmp_path, APPROVED)
    assert run("sign", path, "--role", "preparer", "--name", "Actuarial function").code == 0

    def valid(text):
        (tmp_path / "house/rules.yaml").write_bytes(text.encode())
        return proportia.assess(proportia.load(path)).sign_off.signatures[0].valid

    assert valid(RULES.replace("\n", "\r\n"))
    assert not valid(RULES.replace("5000000", "6000000"))


def test_the_pack_carries_them_and_verifies_anywhere(tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    assert run("pack", firm(home, APPROVED), "-o", tmp_path / "pack").code == 0
    shutil.rmtree(home)
    assert run("verify", tmp_path / "pack").code == 0
    (tmp_path / "pack/inputs/house/rules.yaml").write_text(RULES.replace("5000000", "6000000"))
    assert "Altered: inputs/house/rules.yaml" in run("verify", tmp_path / "pack").stdout


def test_the_workbook_asks_for_the_firms_own_facts_and_the_next_period_keeps_the_rules(tmp_path):
    book = tmp_path / "elsewhere/firm.xlsx"
    assert run("convert", firm(tmp_path), book).code == 0
    assert own_method(book).verdict == "undetermined"
    with edited(book) as sheets:
        cell(sheets["Attestations"], "Answer", Key="house_board_approved").value = "Yes"
    assert own_method(book).verdict == "permitted"
    assert run("sign", book, "--role", "preparer", "--name", "Actuarial function").code == 0
    assert run("roll", book, "-o", tmp_path / "next/next.xlsx").code == 0
    assert "house_board_approved" in own_method(tmp_path / "next/next.xlsx").missing


def under_house(folder, raw, rule):
    (folder / "house").mkdir(exist_ok=True)
    (folder / "house/rules.yaml").write_text(f"- {{house_rule: ours, says: Ours, cite: Policy, {rule}}}")
    (folder / "firm.yaml").write_text(yaml.safe_dump(raw | {"house_rules": "house"}))
    return proportia.assess(proportia.load(folder / "firm.yaml"))


def test_barring_the_refined_method_does_not_excuse_the_cruder(tmp_path):
    refined, crude = (cases_of("fsi", name)[0] for name in ("risk_margin_proportional", "risk_margin_duration"))
    raw = crude.submission(refined.given | crude.given)
    raw["segments"][0]["methods"].append(raw["segments"][0]["methods"][0] | {"method": refined.method_id})
    rule = "methods: risk_margin_proportional, conditions: [{fact: gross_best_estimate, at_most: 0}]"
    assessment = under_house(tmp_path, raw, rule)
    assert decision_on(assessment, refined.method_id).verdict == "refused"
    assert decision_on(assessment, crude.method_id).missing == ("cruder_method_reason",)


def test_testing_an_input_does_not_let_a_booked_amount_excuse_the_others(tmp_path):
    case = cases_of("qis4", "life_longevity")[0]
    raw = case.submission({"amount": 100, "mortality_rate": None, "liability_duration": None})
    assessment = under_house(tmp_path, raw, "conditions: [{fact: longevity_provisions, at_least: 0}]")
    assert decision_on(assessment, case.method_id).verdict == "undetermined"
