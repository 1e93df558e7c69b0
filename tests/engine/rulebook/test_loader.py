"""Rule files are checked when they load."""

import shutil

import pytest

from proportia import InputError
from proportia.engine.rulebook.files import RULES
from proportia.engine.rulebook.loader import load_folder


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(RULES / "qis4", tmp_path / "qis4")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("per_row:", "per_rwo:", "Did you mean 'per_row'"),
        ("take: size", "tkae: size", "tkae"),
        ("fact: underestimation_indicated", "fact: underestimation_indicted", "no fact.*Did you mean"),
        ("reinsurance.expected_loss", "reinsurance.expected_los", "no calculator"),
        ("reinsurance.expected_loss", "reinsurence.expected_loss", "no calculator"),
        ("readings: expected_loss_own_test", "readings: expected_loss_own", "no reading.*Did you mean"),
        ("- reading:", "- raeding:", "starts with 'raeding'"),
    ],
)
def test_a_misspelling_is_an_error_that_names_the_file(folder, old, new, message):
    file = folder / "30-reinsurance.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InputError, match=rf"qis4/30-reinsurance\.yaml.*{message}"):
        load_folder(folder)


def test_extends_changes_the_named_keys_and_withdraws(folder):
    child = folder.with_name("child")
    child.mkdir()
    header = (folder / "rulebook.yaml").read_text(encoding="utf-8")
    header = header.replace("rulebook: qis4", "rulebook: child\nextends: qis4")
    (child / "rulebook.yaml").write_text(header, encoding="utf-8")
    (child / "changes.yaml").write_text(
        "- {method: life_longevity, title: Changed}\n- {method: life_revision, withdrawn: true}\n"
    )
    parent, extended = load_folder(folder), load_folder(child)
    assert extended.id == "child"
    assert set(parent.methods) - set(extended.methods) == {"life_revision"}
    changed = parent.methods["life_longevity"].model_copy(update={"title": "Changed"})
    assert extended.methods["life_longevity"] == changed
    assert extended.limits == parent.limits


@pytest.mark.parametrize("parent", ["absent", "qis4"])
def test_a_parent_must_be_another_rulebook(folder, parent):
    header = folder / "rulebook.yaml"
    header.write_text(f"{header.read_text(encoding='utf-8')}extends: {parent}\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"can't extend '{parent}'"):
        load_folder(folder)
