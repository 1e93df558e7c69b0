"""Packs that meet other files, writers that meet each other, and a disk that is full."""

import errno
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import proportia
from proportia import pack_folder
from proportia.engine.inputs.storage import locked, locks
from support.cli import run, small
from support.shared import ROOT
from support.workbooks import edited, small_book

COMMAND = [sys.executable, "-m", "proportia"]
OLD = {"pack.pdf": b"old", "results.xlsx": b"old", "inputs/2024/claims.csv": b"old"}
NEW = {"pack.pdf": b"new", "results.xlsx": b"new", "inputs/bonds.csv": b"new"}


def with_manifest(files):
    hashes = {name: pack_folder.sha256(content) for name, content in files.items()}
    return files | {"manifest.json": pack_folder.sealed({"files": hashes})}


def held(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def pack(tmp_path):
    pack_folder.replace_pack(tmp_path / "pack", with_manifest(OLD))
    return tmp_path / "pack"


def test_a_pack_takes_the_place_of_all_the_old_one_and_of_nothing_else(pack):
    (pack / "notes.txt").write_bytes(b"mine")
    pack_folder.replace_pack(pack, with_manifest(NEW))
    assert held(pack) == with_manifest(NEW) | {"notes.txt": b"mine"}
    assert not (pack / "inputs/2024").exists()


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("results.xlsx", "was changed after the pack was written"),
        ("inputs/2024/claims.csv", "was changed after the pack was written"),
        ("inputs/bonds.csv", "No pack here records this file"),
        ("manifest.json", "No pack here records this file"),
    ],
)
def test_a_file_that_is_not_as_a_pack_wrote_it_stops_the_next(pack, name, said):
    (pack / name).write_bytes(b"mine")
    before = held(pack)
    with pytest.raises(proportia.InputError, match=f"{name}: .*{said}"):
        pack_folder.replace_pack(pack, with_manifest(NEW))
    assert held(pack) == before


@pytest.mark.parametrize("step", range(8))
def test_wherever_it_stops_there_is_no_mix(pack, tmp_path, monkeypatch, step):
    """A failure puts the old pack back. What a killed run would leave is part of one pack, and stops no later run."""
    move, moves = Path.replace, []

    def failing(source, target):
        moves.append(target)
        if len(moves) == step + 1:
            shutil.copytree(pack, tmp_path / "killed", ignore=shutil.ignore_patterns(".proportia-*"))
            raise OSError(errno.ENOSPC, "No space left on device")
        return move(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises(proportia.InputError, match="Make room on the disk"):
        pack_folder.replace_pack(pack, with_manifest(NEW))
    assert held(pack) == with_manifest(OLD)
    assert any(held(tmp_path / "killed").items() <= with_manifest(it).items() for it in (OLD, NEW))
    pack_folder.replace_pack(tmp_path / "killed", with_manifest({"pack.pdf": b"third"}))
    assert held(tmp_path / "killed") == with_manifest({"pack.pdf": b"third"})


def test_a_pack_of_the_first_release_is_replaced_and_verify_names_extra_files(tmp_path):
    pack = shutil.copytree(ROOT / "tests/stored/format-1/pack", tmp_path / "pack")
    assert run("pack", small(tmp_path), "-o", pack).code == 0
    (pack / "annex").mkdir()
    for name in ("annex/a.pdf", "pack (final).pdf", "Thumbs.db", "~$stification.docx"):
        (pack / name).write_text("More")
    found = run("verify", pack, "--json")
    extra = [(it["kind"], it["file"]) for it in found.json["differences"]]
    assert (found.code, extra) == (1, [("altered", "annex"), ("altered", "pack (final).pdf")])


def test_a_folder_run_leaves_edited_files_alone(tmp_path):
    (firms := tmp_path / "firms").mkdir()
    small(firms)
    pack_folder.replace_pack(tmp_path / "out/firm", with_manifest(OLD))
    (tmp_path / "out/firm/results.xlsx").write_bytes(b"mine")
    assert "results.xlsx: This file was changed" in run("pack", firms, "-o", tmp_path / "out").stderr
    assert run("check", firms, "-o", tmp_path / "out").code == 0
    with edited(tmp_path / "out/overview.xlsx") as book:
        book.active["Z1"] = "Mine"
    before = held(tmp_path / "out")
    assert "overview would replace one that was changed" in run("pack", firms, "-o", tmp_path / "out").stderr
    assert held(tmp_path / "out") == before


@pytest.mark.parametrize("make", [small, small_book])
def test_of_three_sign_offs_at_once_none_is_lost(tmp_path, make):
    path, roles = make(tmp_path), ("preparer", "reviewer", "approver")
    before = set(tmp_path.iterdir())
    runs = [subprocess.Popen([*COMMAND, "sign", path, "--role", it, "--name", f"The {it}"]) for it in roles]
    assert [it.wait() for it in runs] == [0, 0, 0]
    assert proportia.assess(proportia.load(path)).sign_off.complete
    assert set(tmp_path.iterdir()) == before


def test_the_lock_lets_one_in_at_a_time(tmp_path):
    (path := tmp_path / "count").write_text("0")

    def count(_):
        with locked(path), locked(path):
            path.write_text(str(int(path.read_text()) + 1))

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count, range(100)))
    assert (path.read_text(), list(tmp_path.iterdir())) == ("100", [path])


def test_a_writer_that_never_ends_is_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(locks, "PATIENCE", 0)
    with locked(path := small(tmp_path)), ThreadPoolExecutor(1) as pool:
        result = pool.submit(run, "sign", path, "--role", "preparer", "--name", "Risk function").result()
    assert result.code == 2 and "still changing this file" in result.stderr


@pytest.mark.parametrize(
    "other", ["Ame\u0301lie d'Exemple", "AMÉLIE D’EXEMPLE", "Amé\u00adlie d'Exemple\u200d", "Ａmélie\u00a0d'Exemple"]
)
def test_two_spellings_of_one_name_are_one_person(tmp_path, other):
    assert run("sign", path := small(tmp_path), "--role", "preparer", "--name", "Amélie d'Exemple").code == 0
    assert "someone else" in run("sign", path, "--role", "reviewer", "--name", other).stderr


def test_a_full_disk_leaves_the_file_as_it_was(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = small(tmp_path)
    before = held(tmp_path)
    monkeypatch.setattr(os, "fsync", full)
    result = run("sign", path, "--role", "preparer", "--name", "Risk function")
    assert (result.code, held(tmp_path)) == (2, before) and "Make room on the disk" in result.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="The system has no device that is always full")
@pytest.mark.parametrize("command", [["check"], ["check", "--json"], ["confirm"]], ids=" ".join)
def test_output_to_a_full_disk_is_exit_2(tmp_path, command):
    with Path("/dev/full").open("w") as full:
        result = subprocess.run([*COMMAND, *command, small(tmp_path)], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1) and "no space left" in result.stderr
