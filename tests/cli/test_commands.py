"""The commands, as a user runs them."""

import errno
import json
import re
from pathlib import Path

import pytest

from support.cli import run, small

BREACH = ("risk_simple: true", "risk_simple: false")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_check_gives_the_contracts_json(tmp_path):
    result = run("check", small(tmp_path), "--json")
    assert (result.code, result.stderr) == (0, "")
    found = result.json
    assert (found["format"], found["rulebook"]["id"], found["rulebook"]["status"]) == (1, "qis4", "study")
    own, loss = found["decisions"]
    assert (own["segment"], own["item"], own["verdict"]) == ("Motor", None, "permitted")
    assert (loss["item"], loss["verdict"], loss["result"]) == ("Example Re", "undetermined", -30000)
    assert set(loss["missing"]) == {"approximation_proportionate", "underestimation_indicated"}
    assert found["limits"][0]["route"] == "absolute"


def test_check_asks_for_what_is_missing_and_prints_names_as_typed(tmp_path):
    text = run("check", small(tmp_path, ("id: Motor", "id: '[red]Motor[/] :smile:'"))).stdout
    assert "[red]Motor[/] :smile:" in text
    assert "? (underestimation_indicated)" in text


def test_a_column_of_the_limit_table_has_one_number_of_decimals(tmp_path):
    life = ("loss}\n", "loss}\n  - {id: Term, business: life, gross_best_estimate: 1000000, methods: []}\n")
    text = run("check", small(tmp_path, life)).stdout
    assert re.search(r" 0\.00 +50,000,000\.00 +50,000,000\.00", text)
    assert re.search(r" 4,000,000\.25 +10,000,000\.00 +5,999,999\.75", text)


@pytest.mark.parametrize("change", [BREACH, ("risk_simple: true", "risk_simple:")])
def test_a_breach_exits_1_and_the_pack_is_still_written(tmp_path, quick_pdf, change):
    file = small(tmp_path, change)
    checked = run("check", file, "--json")
    assert checked.code == run("check", file).code == run("pack", file, "-o", tmp_path / "out").code == 1
    assert json.loads((tmp_path / "out/assessment.json").read_text()) == checked.json
    assert set(contents(tmp_path / "out")) == {
        "pack.pdf",
        "assessment.json",
        "results.xlsx",
        "justification.docx",
        "manifest.json",
    }


def test_a_refusal_of_what_is_not_in_use_exits_0(tmp_path):
    assert run("check", small(tmp_path, BREACH, ("in_use: true", "in_use: false"))).code == 0


@pytest.mark.parametrize("folder", ["taken", "taken/below"])
def test_a_folder_that_cannot_be_written(tmp_path, quick_pdf, folder):
    (tmp_path / "taken").write_text("mine")
    result = run("pack", small(tmp_path), "-o", tmp_path / folder)
    assert result.code == 2
    assert "a file stands where its folder belongs" in result.stderr
    assert (tmp_path / "taken").read_text() == "mine"


@pytest.mark.parametrize("failure", ["input", "full disk", "second file locked"])
def test_a_failed_run_leaves_the_earlier_pack_whole(tmp_path, quick_pdf, monkeypatch, failure):
    out, replace = tmp_path / "out", Path.replace
    assert run("pack", small(tmp_path), "-o", out).code == 0
    before = contents(out)

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    def locked(source, target):
        if "assessment.json" in (source.name, target.name):
            raise PermissionError(errno.EACCES, "Permission denied")
        return replace(source, target)

    if failure == "full disk":
        monkeypatch.setattr("os.fsync", full)
    elif failure == "second file locked":
        monkeypatch.setattr(Path, "replace", locked)
    assert run("pack", small(tmp_path, ("0.12", "5") if failure == "input" else BREACH), "-o", out).code == 2
    assert contents(out) == before


def test_the_example_reads_the_same_in_yaml_and_json(tmp_path):
    results = []
    for file in (tmp_path / "a.yaml", tmp_path / "a.json"):
        assert run("init", file, "--rulebook", "qis4", "--example").code == 0
        results.append(run("check", file, "--json"))
    assert results[0].code == results[1].code == 0
    assert results[0].json == results[1].json


@pytest.mark.parametrize("name", ["a.yaml", "a.json"])
def test_a_blank_form_lacks_only_what_the_user_must_fill_in(tmp_path, name):
    run("init", tmp_path / name, "--rulebook", "qis4")
    missing = [re.search("`(.*)` is missing", error)[1] for error in run("check", tmp_path / name).errors]
    assert missing == ["name", "valuation_date", "id", "business"]


def test_init_replaces_a_file_only_by_force(tmp_path):
    file = small(tmp_path)
    assert run("init", file, "--rulebook", "qis4").code == 2
    assert "Motor\n" in file.read_text()
    assert run("init", file, "--rulebook", "qis4", "--force").code == 0
    assert "Example Mutual" not in file.read_text()


def test_the_catalogue_shows_every_method():
    assert "qis4" in run("methods").stdout
    listing = run("methods", "qis4").stdout
    for method in run("methods", "qis4", "--json").json["methods"]:
        assert method["id"] in listing
        assert method["cite"] in run("methods", "qis4", method["id"]).stdout


def test_calc():
    # 0.25 × 0.02 × 1.1 × 3 × 1,000,000
    argv = ["calc", "qis4", "life_longevity", "longevity_provisions=1e6", "liability_duration=3"]
    assert run(*argv, "mortality_rate=2%", "--json").json["result"] == 16500
    assert "EUR 16,500" in run(*argv, "mortality_rate=0.02").stdout
    assert "Add mortality_rate=" in run(*argv).stderr


def test_calc_takes_a_row_as_plain_inputs():
    # -0.5 × 980,000 × 3 × 0.02 / 0.98
    inputs = ["recoverables=980000", "duration=3", "pd=0.02"]
    assert run("calc", "qis4", "reinsurer_expected_loss", *inputs, "--json").json["result"] == -30000


def test_calc_does_not_split_a_figure_at_its_thousands():
    result = run("calc", "qis4", "risk_margin_proportional", "net_run_off=2,700,000,840,000")
    assert result.code == 2
    assert "split at a comma" in result.stderr


def test_calc_reports_all_its_errors_under_the_names_typed():
    result = run("calc", "qis4", "reinsurer_expected_loss", "duraton=3", "recoverables=x", "pd=1")
    assert [error.split(": ")[1] for error in result.errors] == ["duraton", "recoverables", "pd"]
