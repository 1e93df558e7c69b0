"""Rule files are checked when they load."""

import datetime

import pytest

from proportia import InputError
from proportia.engine.rulebook.house_rules import OWN_PREFIX
from support.law import LIBRARY, library_with

REINSURANCE, DOUBTS, DERIVATIONS = "qis4/30-reinsurance.yaml", "common/doubts.yaml", "common/derivations.yaml"


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (REINSURANCE, "per_row:", "per_rwo:", "Did you mean 'per_row'"),
        (REINSURANCE, "take: size", "tkae: size", "tkae"),
        (REINSURANCE, "fact: underestimation_indicated", "fact: underestimation_indicted", "no fact.*Did you mean"),
        (REINSURANCE, "calculator: reinsurance.", "calculator: reinsurence.", "no calculator"),
        (REINSURANCE, "readings: expected_loss_own_test", "readings: expected_loss_own", "no reading.*Did you mean"),
        (REINSURANCE, "- reading:", "- raeding:", "starts with 'raeding'.*Did you mean 'reading'"),
        ("qis4/56-equivalent-scenario.yaml", "output: own_weights", "output: own_weight", "no output.*'own_weights'"),
        ("qis4/85-gross-to-net.yaml", "output: gross", "output: gros", "no output 'gros'"),
        (DOUBTS, "{one_open_claim_year: true}", "{one_open_claims_year: true}", "no fact.*'one_open_claim_year'"),
        (DOUBTS, "{one_open_claim_year: true}", "{net_duration: true}", "not a yes or no"),
        (DOUBTS, "fact: net_years", "fact: net_year", "no fact.*'net_years'"),
        (DOUBTS, "output: error_share", "output: error_shar", "no output.*'error_share'"),
        (DOUBTS, "one_of: [insurer,", "one_of: [insurre,", "no choice.*'insurer'"),
        (DOUBTS, "  because:", "  becuase:", "because"),
        (DERIVATIONS, "{net_duration: duration}", "{net_duration: duraton}", "no output.*'duration'"),
        (DERIVATIONS, "{net_duration: duration}", "{risk_simple: duration}", "is a judgement"),
        (DERIVATIONS, "from: back_tests", "from: back_test", "no input.*'back_tests'"),
        ("common/gates.yaml", "fact: reassessed", "fact: reasessed", "no fact.*'reassessed'"),
        ("qis4/rulebook.yaml", "cites: {default:", "cites: {defualt:", "no finding or gate.*'default'"),
        ("qis4/rulebook.yaml", "risk_simple: true", "risk_simpel: true", "no fact.*'risk_simple'"),
        ("facts/governance.yaml", "key: year", "key: yaer", "none of the table's columns"),
    ],
)
def test_a_misspelling_is_an_error_that_names_the_file(tmp_path, file, old, new, message):
    with pytest.raises(InputError, match=rf"(?s)\.yaml.*{message}") as raised:
        library_with(tmp_path, {file: (old, new)}).rulebook("qis4")
    assert file in str(raised.value) or file == DERIVATIONS


def test_facts_that_are_derived_from_each_other_are_refused(tmp_path):
    back = """
- derivation: backwards
  title: Backwards
  cite: None
  from: life_part_duration
  calculator: risk_margin.duration.of_run_off
  inputs: {net_run_off: net_duration, spot_rates: life_part_duration}
  gives: {net_run_off: duration}
"""
    with pytest.raises(InputError, match=r"in a circle: (net_\w+ → ){2}net_"):
        library_with(tmp_path, {"fsi/99-circle.yaml": back}).rulebook("fsi")


def test_extends_changes_the_named_keys_and_withdraws(tmp_path):
    files = {
        "child/rulebook.yaml": "rulebook: child\nextends: qis4\n",
        "child/ours.yaml": "- {method: life_longevity, title: Changed}\n- {method: life_revision, withdrawn: true}\n",
    }
    parent, extended = map(library_with(tmp_path, files).rulebook, ("qis4", "child"))
    assert extended.id == "child"
    assert set(parent.methods) - set(extended.methods) == {"life_revision"}
    changed = parent.methods["life_longevity"].model_copy(update={"title": "Changed"})
    assert extended.methods["life_longevity"] == changed
    assert extended.limits == parent.limits


@pytest.mark.parametrize("parent", ["absent", "child"])
def test_a_parent_must_be_another_rulebook(tmp_path, parent):
    with pytest.raises(InputError, match=f"can't extend '{parent}'"):
        library_with(tmp_path, {"child/rulebook.yaml": f"rulebook: child\nextends: {parent}\n"}).rulebook("child")


@pytest.mark.parametrize("name", ["a-local", "z-local"])
def test_an_extending_rulebook_does_not_capture_the_family(tmp_path, name):
    library = library_with(tmp_path, {f"{name}/rulebook.yaml": f"rulebook: {name}\nextends: eu-2015\n"})
    dates = (2015, 12, 31), (2027, 1, 29), (2027, 1, 30)
    assert [library.rulebook("eu", datetime.date(*it)).id for it in dates] == ["eu-2015", "eu-2015", "eu-2027"]


def test_two_of_a_family_may_not_apply_on_one_date(tmp_path):
    library = library_with(tmp_path, {"local/rulebook.yaml": "rulebook: local\nextends: eu-2015\nfamily: eu\n"})
    with pytest.raises(InputError, match="apply on the same dates"):
        library.rulebook("eu", datetime.date(2025, 12, 31))


def test_the_law_leaves_a_prefix_to_house_rules():
    assert [name for name in LIBRARY.facts if name.startswith(OWN_PREFIX)] == []


@pytest.mark.parametrize(
    ("book", "cite", "ending"),
    [
        ("eu-2015", "Art 88(2)", "CELEX:02015R0035-20241114#art_88"),
        ("eu-2015", "Directive Art 109", "CELEX:02009L0138-20250117#art_109"),
        ("eu-2027", "Art 105a", "CELEX:02015R0035-20270130#art_105a"),
    ],
)
def test_a_citation_leads_to_its_article(book, cite, ending):
    assert LIBRARY.rulebook(book).link(cite).endswith(ending)
    assert LIBRARY.rulebook(book).link("TS.II.A.38") is None
