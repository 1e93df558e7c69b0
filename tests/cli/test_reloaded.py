"""An assessment that was stored as JSON, and a process after a solve."""

import subprocess
import sys

import pytest

import proportia
from support.cli import run, small

TABLE = "name,recoverables,duration,pd\nExample Re,980000,3,0.02\n"


@pytest.fixture
def reloaded(tmp_path, monkeypatch):
    home = tmp_path / "home"
    home.mkdir()
    (home / "re.csv").write_text(TABLE)
    path = small(home, ("[{name: Example Re, recoverables: 980000, duration: 3, pd: 0.02}]", "{file: re.csv}"))
    monkeypatch.chdir(tmp_path)
    return proportia.Assessment.model_validate_json(proportia.assess(proportia.load(path)).model_dump_json())


def test_its_pack_carries_its_tables(reloaded, tmp_path):
    proportia.write_pack(reloaded, "pack", inputs="home")
    assert (tmp_path / "pack/inputs/re.csv").read_text() == TABLE
    proportia.write_pack(reloaded, "pack")
    assert run("verify", "pack").code == 0


@pytest.mark.parametrize("inputs", [None, "home"])
def test_without_its_tables_as_they_were_no_pack_is_written(reloaded, tmp_path, inputs):
    (tmp_path / "home/re.csv").write_text(TABLE.replace("980000", "1"))
    with pytest.raises(proportia.InputError, match=r"must carry re\.csv"):
        proportia.write_pack(reloaded, "pack", inputs)
    assert not (tmp_path / "pack").exists()


INTERRUPTED = """
import signal
from proportia.engine.decide.choice import solver
from proportia.engine.decide.choice.model import Candidate, Cap, ChoiceModel, Exposure, Load

signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell ignores it in what it starts in the background.
loads = [{"limit": Load(Exposure(str(n), frozenset(), None, None), 3 + n)} for n in range(6)]
solver.solve(ChoiceModel([Candidate(loads=it) for it in loads], {"limit": [(Cap(12),)]}), list(range(6)))
try:
    signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt:
    print("cleaned up")
"""


def test_ctrl_c_still_lets_the_process_clean_up_after_a_solve():
    assert subprocess.run([sys.executable, "-c", INTERRUPTED], capture_output=True, text=True).stdout == "cleaned up\n"
