"""Changing a submission in its own file."""

import codecs
import copy
import difflib
import hashlib
import json
import random
import shutil

import pytest

from proportia.engine.inputs.readers.files import read_submission
from proportia.engine.inputs.storage import editor
from proportia.engine.inputs.storage.editor import FileChanged, Saved, update_submission
from proportia.engine.inputs.storage.formats import as_data, as_json, as_yaml
from proportia.engine.model.errors import InputError, Origin
from support.law import LIBRARY, validate
from support.shared import ROOT

TYPED = """\
# Agreed with the board.
format: 1
rulebook: qis4

undertaking:
    name: 'Example Mutual'   # As registered
    valuation_date: 2025-12-31
    currency: eur
    facts:
        uses_standard_formula: YES
        total_scr: 1.40e7    # From the return
        small_undertaking:   # Ask the actuary
        spot_rates:
        - 2%   # One year
        - 0.025

segments:
  - id: 2.10
    business: Non-life
    gross_best_estimate: +4000000
    facts: &simple
      contracts_not_complex: TRUE
      risk_simple: { value: &sure yes,  by: Actuarial function }
    methods: [own_method]
  # The larger book.
  - id: Fire
    business: non_life
    facts: *simple
    methods:
      - {method: own_method, in_use: *sure}
# The end.
"""


def altered(path, change):
    old = read_submission(path, LIBRARY)
    data = as_data(old)
    change(data)
    return old, validate(data, Origin(folder=path.parent))


def edit(path, change, **options):
    old, new = altered(path, change)
    saved = update_submission(path, old, new, LIBRARY, **options)
    assert as_data(read_submission(saved.path, LIBRARY)) == as_data(new)
    return saved


def firm(**facts):
    return lambda data: data["undertaking"]["facts"].update(facts)


def first(**facts):
    return lambda data: data["segments"][0]["facts"].update(facts)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "firm.yaml").write_text(TYPED)
    return tmp_path / "firm.yaml"


SIGN_OFF = {"role": "preparer", "name": "Head of compliance", "date": "2026-01-31", "content": "007"}
CHANGES = {
    "a figure": (firm(total_scr=15_000_000.5), [("1.40e7", "15000000.5")]),
    "a blank": (firm(small_undertaking=True), [("small_undertaking:", "small_undertaking: true")]),
    "evidence": (
        firm(uses_standard_formula={"value": True, "evidence": "no"}),
        [("YES", '{value: YES, evidence: "no"}')],
    ),
    "a new fact": (firm(eur_rate=1.5), [("- 0.025\n", "- 0.025\n        eur_rate: 1.5\n")]),
    "one of a list": (firm(spot_rates=[0.02, 0.03]), [("0.025", "0.03")]),
    "a removal": (
        lambda data: data["undertaking"]["facts"].pop("total_scr"),
        [("        total_scr: 1.40e7    # From the return\n", "")],
    ),
    "a sign-off": (
        lambda data: data.update(sign_offs=[SIGN_OFF]),
        [("# The end", 'sign_offs:\n  - {role: preparer, name: Head of compliance, date: 2026-01-31, content: "007"}\n'
          "# The end")],
    ),
    "a short method": (
        lambda data: data["segments"][0]["methods"][0].update(in_use=True),
        [("[own_method]", "[{method: own_method, in_use: true}]")],
    ),
    "an alias": (lambda data: data["segments"][1]["methods"][0].update(in_use=False), [("*sure", "false")]),
    "an anchor": (
        first(risk_simple={"value": False, "by": "Actuarial function"}),
        [
            ("&sure yes", "false"),
            ("*sure", '"yes"'),
            ("*simple", '{contracts_not_complex: true, risk_simple: {value: "yes", by: Actuarial function}}'),
        ],
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", CHANGES)
def test_yaml_changes_only_where_the_submission_does(path, name):
    change, replacements = CHANGES[name]
    expected = TYPED
    for before, after in replacements:
        expected = expected.replace(before, after)
    assert edit(path, change) == Saved(path, True)
    assert path.read_text() == expected


def test_a_list_that_gains_evidence_keeps_its_comments(path):
    assert edit(path, firm(spot_rates={"value": [0.02, 0.025], "by": "Treasury"})).kept_all
    assert "- 2%   # One year" in path.read_text()


@pytest.mark.parametrize("change", [list.reverse, lambda segments: segments.pop(0), list.pop])
def test_segments_move_or_go_without_their_aliases_or_comments(path, change):
    assert edit(path, lambda data: change(data["segments"])).kept_all
    assert "# The larger book." in path.read_text()


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be")]
)
def test_encoding_and_line_ends_stay(path, mark, encoding):
    typed = TYPED.replace("board", "société").replace("\n", "\r\n")
    path.write_bytes(mark + typed.encode(encoding))
    edit(path, firm(total_scr=5))
    assert path.read_bytes() == mark + typed.replace("1.40e7", "5").encode(encoding)


def test_json_keeps_its_order_its_indent_and_its_figures(tmp_path):
    path = tmp_path / "firm.json"
    undertaking = {"facts": {"total_scr": 7}, "currency": "EUR", "valuation_date": "2025-12-31", "name": "Example"}
    data = {"segments": [{"business": "life", "id": "X"}], "undertaking": undertaking, "rulebook": "qis4", "format": 1}
    typed = json.dumps(data, indent="\t").replace('"X"', "2.10") + "\n"
    path.write_text(typed)
    edit(path, firm(total_scr=8))
    assert path.read_text() == typed.replace("7", "8")


@pytest.mark.parametrize(("by_hash", "typed"), [(True, TYPED + "# More.\n"), (False, TYPED.replace("1.40", "1.41"))])
def test_a_file_that_changed_meanwhile_is_left_alone(path, by_hash, typed):
    seen = hashlib.sha256(path.read_bytes()).hexdigest()
    old, new = altered(path, firm(total_scr=5))
    path.write_text(typed)
    with pytest.raises(FileChanged, match="has changed since it was read"):
        update_submission(path, old, new, LIBRARY, seen if by_hash else None)
    assert path.read_text() == typed


def test_an_unsound_submission_is_not_saved(path):
    old = read_submission(path, LIBRARY)
    with pytest.raises(InputError, match="no rulebook"):
        update_submission(path, old, old.model_copy(update={"rulebook": "none"}), LIBRARY)
    assert path.read_text() == TYPED


@pytest.mark.parametrize(("name", "kept_all"), [("next.yml", True), ("next.json", False)])
def test_to_leaves_the_original(path, name, kept_all):
    saved = edit(path, firm(total_scr=5), to=path.with_name(name), seen=hashlib.sha256(path.read_bytes()).hexdigest())
    assert (saved.path.name, saved.kept_all, "# The end" in saved.path.read_text()) == (name, kept_all, kept_all)
    assert path.read_text() == TYPED


def test_bytes_that_fail_the_proof_never_replace_the_original(path, monkeypatch):
    monkeypatch.setattr(editor, "edited_yaml", lambda text, *_: text.replace("1.40e7", "6"))
    path.with_name("firm-updated.yaml").write_text("Taken")
    saved = edit(path, firm(total_scr=5))
    assert (saved.path.name, saved.kept_all, path.read_text()) == ("firm-updated-2.yaml", False, TYPED)
    assert "firm.yaml holds" in saved.note and "firm-updated-2.yaml" in saved.note


def test_a_link_stays_a_link(path):
    link = path.with_name("link.yaml")
    link.symlink_to(path)
    edit(link, firm(total_scr=5))
    assert link.is_symlink() and "total_scr: 5 " in path.read_text()


TEXTS = ["no", "1e7", "a: b # c", "Two\nlines", "- [x, {y}]", "'Ünï\" \u2028😀", "=1+1", "long " * 40, "2.10", "~"]


def random_change(data, dice):
    holder = dice.choice([data["undertaking"], *data["segments"]])
    holder = dice.choice([holder, *holder.get("methods", [])])
    facts = holder.setdefault("facts", {})
    name = dice.choice([*facts, None])
    fact = facts.get(name)
    fact = fact if isinstance(fact, dict) and not fact.keys() & {"from", "file"} else {"value": fact}
    value, roll = fact.get("value"), dice.randrange(8)
    if roll == 0:
        dice.shuffle(data["segments"])
    elif roll == 1:
        twin = copy.deepcopy(dice.choice(data["segments"])) | {"id": f"{dice.choice(TEXTS)} {dice.random()}"}
        data["segments"].insert(dice.randrange(len(data["segments"]) + 1), twin)
    elif roll == 2 and (items := dice.choice([holder.get("methods"), value if isinstance(value, list) else None])):
        items.pop(dice.randrange(len(items)))
    elif name is None:
        facts["spot_rates"] = [dice.randrange(50) / 1000 for _ in range(dice.choice([1, 3, 40]))]
    elif roll == 3:
        del facts[name]
    elif roll == 4:
        facts[name] = dice.choice([None, value])
    elif roll == 5 and isinstance(value, bool):
        facts[name] = fact | {"value": not value}
    else:
        facts[name] = fact | dice.choice([{"evidence": dice.choice(TEXTS)}, {"source": {"file": dice.choice(TEXTS)}}])


def check_random_changes(folder, name, form, seed, rounds):
    shutil.copytree(ROOT / "fixtures", folder, dirs_exist_ok=True)
    (folder / "typed.yaml").write_text(TYPED)
    path, dice = folder / f"{name}.yaml", random.Random(seed)
    if form:
        text = form(as_data(read_submission(path, LIBRARY)))
        path = path.with_suffix(".json") if form is as_json else path
        path.write_text(text)
    for _ in range(rounds):
        assert edit(path, lambda data: [random_change(data, dice) for _ in range(4)]) == Saved(path, True)


@pytest.mark.parametrize("form", [None, as_yaml, as_json])
@pytest.mark.parametrize("name", ["typed", "demo", "non-life-mutual"])
def test_any_changes_are_made_in_place(tmp_path, name, form):
    check_random_changes(tmp_path, name, form, seed=1, rounds=6)


@pytest.mark.parametrize("example", sorted((ROOT / "fixtures").glob("*.yaml")), ids=lambda path: path.stem)
def test_one_change_to_an_example_touches_one_line(tmp_path, example):
    shutil.copytree(example.parent, tmp_path, dirs_exist_ok=True)
    edit(tmp_path / example.name, lambda data: data["undertaking"].update(name="Renamed Example"))
    lines = (path.read_text().splitlines() for path in (example, tmp_path / example.name))
    assert [line[0] for line in difflib.ndiff(*lines) if line[0] in "+-"] in (["-", "+"], ["+", "-"])
