"""Files as a release wrote them. They must open whole in every later one, so they are never written again."""

import json
from pathlib import Path

import pytest

import proportia
from proportia.engine.inputs.storage.formats import as_data
from support.cli import run

FORMAT_1 = Path(__file__).parent / "format-1"


@pytest.mark.parametrize("name", ["submission.xlsx", "submission.json"])
def test_a_signed_submission_opens_whole_and_stays_signed(name):
    submission = proportia.load(FORMAT_1 / name)
    assert as_data(submission) == json.loads((FORMAT_1 / "submission.json").read_bytes())
    assert proportia.assess(submission).sign_off.complete


def holds(whole, part):
    """A later version may add keys, and must keep every one that was stored."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    return len(whole) == len(part) and all(map(holds, whole, part)) if isinstance(part, list) else whole == part


def test_an_assessment_opens_whole():
    stored = (FORMAT_1 / "pack/assessment.json").read_bytes()
    assert holds(proportia.Assessment.model_validate_json(stored).model_dump(mode="json"), json.loads(stored))


def test_a_pack_is_not_taken_for_altered():
    found = run("verify", FORMAT_1 / "pack", "--json").json
    assert {it["kind"] for it in found["differences"]} <= {"rules_changed"}
    assert [it for it in found["differences"] if not it["file"].startswith("rules/")] == []
    assert found["signed_off"]
