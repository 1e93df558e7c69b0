"""The shared cases, EIOPA's samples and insurers' published annexes. The right answers come with them."""

import shutil
import zipfile

import pytest

from proportia.engine.model.errors import InputError
from support.cli import run, small
from support.returns import figures, imported, said
from support.shared import shared

LINES = {"Motor liability": 700, "Fire and property": 300}


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("unit-slash.csv", {"total_scr": 400_000}),
        ("unit-eur-1000.xlsx", {"Motor liability": 31_500_000}),
        ("unit-differs-by-sheet.xlsx", {"total_scr": 18_250_000, "Motor liability": 45_210_000}),
        *((it, LINES) for it in ("unit-word-in-asset-list.xlsx", "ecb-variant.xlsx", "firm-name-with-year.xlsx")),
        ("xbrl-csv", LINES),
        *((it, {"total_scr": 400_000}) for it in ("scr-in-s2501.xbrl", "zipped-instance.zip")),
        ("s2505.csv", {"total_scr": 400, "uses_standard_formula": False}),
    ],
)
def test_a_case_that_imports(name, right):
    assert right.items() <= figures(imported(shared(f"cases/files/{name}"))).items()


@pytest.fixture
def start(tmp_path):
    return shutil.copyfile(shared("cases/files/start.yaml"), tmp_path / "start.yaml")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("dots.csv", "--decimal-mark"),
        ("group.xbrl", "a group's return"),
        *(
            (it, "31 December 2024")
            for it in ("other-year-and-currency.xlsx", "last-year.xlsx", "dated-in-italian.csv")
        ),
    ],
)
def test_a_case_that_is_refused(start, name, cause):
    result = run("import", "qrt", shared(f"cases/files/{name}"), "-o", start)
    assert (result.code, cause in result.stderr) == (2, True)


def test_figures_beside_their_codes_are_missed_aloud():
    assert "S.17.01 is named and gave nothing" in said(imported(shared("cases/files/figures-beside-codes.xlsx")))


def test_a_correction_and_a_zipped_curve(start):
    for kind, name in (("qrt", "first"), ("qrt", "corrected"), ("curve", "curve-as-downloaded.zip")):
        assert run("import", kind, shared(f"cases/files/{name}"), "-o", start).code == 0
    assert figures(start) == {"Motor liability": 1000, "spot_rates": [0.02, 0.021, 0.022]}


def test_eiopas_download_of_four_workbooks(tmp_path):
    path = small(tmp_path, ("2025-12-31", "2025-11-30"))
    assert run("import", "curve", shared("data/curves/EIOPA_RFR_20251130.zip"), "-o", path).code == 0
    assert len(figures(path)["spot_rates"]) == 150


@pytest.mark.parametrize(
    ("name", "scr", "must_ask"),
    [
        ("athora-italia-2025", 200_750_000, False),
        ("axa-mps-vita-2024", 800_985_752, False),
        ("bpm-vita-2025", 305_034_000, True),
        ("groupama-2024", 444_007_000, True),
        ("helvetia-vita-2025", 136_129_000, False),
        ("zurich-investments-life-2025", 371_654_000, False),
    ],
)
def test_an_annex_gives_its_scr_or_asks_for_the_unit(name, scr, must_ask):
    file, date = shared(f"data/sfcr/{name}.csv"), f"{name[-4:]}-12-31"
    if must_ask:
        with pytest.raises(InputError, match="--amounts-in"):
            imported(file, date=date)
    merge = imported(file, date=date, amounts_in="thousands" if must_ask else None)
    assert figures(merge)["total_scr"] == scr
    assert "add up to" not in said(merge)


def sample(tmp_path, module):
    with zipfile.ZipFile(shared("data/qrt/eiopa_240.zip")) as archive:
        (name,) = (it for it in archive.namelist() if f"{module}_240" in it)
        return archive.extract(name, tmp_path)


@pytest.mark.parametrize(("module", "segments"), [("ars", 24), ("aes", 24), ("aps", 24), ("qes", 24), ("qfs", 0)])
def test_a_solo_sample_imports_and_is_assessed(tmp_path, module, segments):
    out = tmp_path / "firm.json"
    result = run("import", "qrt", sample(tmp_path, module), "-o", out)
    assert f"{segments or 'no'} segments" in result.stdout
    assert "total_scr" in figures(out)
    assert not any(it["verdict"] == "permitted" for it in run("check", out, "--json").json["decisions"])


@pytest.mark.parametrize("module", ["arg", "qrg", "apg", "qfg"])
def test_a_groups_sample_is_refused(tmp_path, module):
    assert "a group's return" in run("import", "qrt", sample(tmp_path, module), "-o", tmp_path / "a.yaml").stderr
