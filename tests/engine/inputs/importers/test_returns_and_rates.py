"""`import qrt`, `import curve` and `import fx`. The expected figures were read in the publishers' files."""

import openpyxl
import pytest

import proportia
from proportia.engine.inputs.storage.formats import as_data
from support.cli import run, small
from support.returns import figures, written
from support.shared import shared
from support.workbooks import small_book

GRID = [
    ["S.17.01.02 Non-life technical provisions"],
    [None, None, "Other motor", "Assistance", "Total"],
    [None, None, "C0060", "C0120", "C0180"],
    ["Gross", "R0060", 1, 2, 3],
    ["Total best estimate - gross", "R0260", "4 100 000,50", "(200)", 4_099_800],
    ["S.23.01.01 Own funds"],
    [None, None, "C0010"],
    ["Eligible", "R0540", 9_000_000],
    ["SCR", "R0580", 5_000_000],
]
LONG = [
    ["template", "row", "column", "value"],
    ["S.17.01", "R0260", "C0060", 4100000.5],
    ["S.17.01", "R0260", "C0120", -200],
]
LONG += [["S.23.01", "R0540", "C0010", 9000000], ["S.23.01", "R0580", "C0010", 5000000]]


@pytest.mark.parametrize("name", ["returns.xlsx", "returns.csv"])
@pytest.mark.parametrize("rows", [GRID, LONG, [[*row[::-1], 7] for row in LONG]], ids=["grid", "long", "moved"])
def test_templates_by_their_codes(tmp_path, name, rows):
    out = tmp_path / "firm.xlsx"
    assert "--date" in run("import", "qrt", written(tmp_path / name, rows), "-o", out).stderr
    assert run("import", "qrt", tmp_path / name, "-o", out, "--date", "2025-12-31").code == 0
    assert figures(out) == {"Other motor": 4100000.5, "Assistance": -200, "total_scr": 5e6, "eligible_own_funds": 9e6}
    source = proportia.load(out).segments[0].source
    assert (source.file, str(source.date)) == (name, "2025-12-31")
    assert source.cell.startswith("S.17.01 R0260 C0060 (")


@pytest.mark.parametrize(
    ("title", "flags", "scale"),
    [
        *((it, (), 1000) for it in ("Amounts in EUR thousands", "€'000", "EUR 000s", "(x € 1.000)", "in TEUR", "k€")),
        *((it, (), 10**6) for it in ("in millions", "EUR m", "x 1.000.000", "in Mio. EUR")),
        *((it, (), 1) for it in ("Up by EUR 3 million", "1'000", "EUR motor", "Max 1000")),
        ("in thousands", ("--amounts-in", "units"), 1),
        ("Returns", ("--amounts-in", "thousands"), 1000),
    ],
)
def test_a_title_gives_the_unit(tmp_path, title, flags, scale):
    file, out = written(tmp_path / "returns.xlsx", [[title], *GRID]), tmp_path / "firm.json"
    result = run("import", "qrt", file, "-o", out, "--date", "2025-12-31", *flags)
    assert figures(out)["Assistance"] == -200 * scale
    assert ("Sheet!A1" in result.stdout) == ((scale > 1) != bool(flags))


@pytest.mark.parametrize(
    ("title", "refusal"),
    [
        (["£'000"], "are in GBP"),
        (["TSEK"], "are in SEK"),
        (["As at 31 December 2024, in EUR"], "It is of 31 December 2024"),
        (["Reporting date:", "2024-12-31"], "It is of 31 December 2024"),
        (["As at 31/12/2025 (printed 2 March 2026), in €"], ""),
    ],
)
def test_a_title_of_another_date_or_currency_is_refused(tmp_path, title, refusal):
    result = run("import", "qrt", written(tmp_path / "returns.xlsx", [title, *GRID]), "-o", small(tmp_path))
    assert (result.code, refusal in result.stderr) == (2 if refusal else 0, True)


def test_two_units_are_not_guessed_between(tmp_path):
    file = written(tmp_path / "returns.xlsx", [["in thousands"], *GRID, ["in millions"]])
    assert "--amounts-in" in run("import", "qrt", file, "-o", tmp_path / "firm.json", "--date", "2025-12-31").stderr


@pytest.mark.parametrize("make", [small, small_book])
def test_an_import_loses_nothing(tmp_path, make):
    path = make(
        tmp_path, ("id: Motor\n", "id: Motor\n    line: other motor\n"), ("EUR\n", "EUR\n  amounts_in: thousands\n")
    )
    before = as_data(proportia.load(path))["segments"][0]
    assert run("import", "qrt", written(tmp_path / "returns.xlsx", GRID), "-o", path).code == 0
    after = as_data(proportia.load(path))["segments"][0]
    assert after.pop("source")["replaced"] == "4,000,000.25"
    assert after["facts"].pop("gross_premium_provision")["value"] == 0.001
    assert after["facts"].pop("standard_segment")["value"] == "other_motor"
    assert after == before | {"gross_best_estimate": 4100.0005}
    assert figures(path)["uses_standard_formula"] is True


def test_a_bad_cell_is_named_and_nothing_is_written(tmp_path):
    rows = [*GRID[:4], ["", "R0260", "#REF!", "n/a"]]
    result = run("import", "qrt", written(tmp_path / "r.xlsx", rows), "-o", tmp_path / "a.yaml", "--date", "2025-12-31")
    assert [line.split(": ")[1][-8:] for line in result.errors] == ["Sheet!C5", "Sheet!D5"]
    assert not (tmp_path / "a.yaml").exists()


def test_the_xbrl_sample_gives_what_its_cells_give(tmp_path):
    folder = shared("data/qrt")
    assert run("import", "qrt", folder / "qrs_240_instance.xbrl", "-o", tmp_path / "a.yaml").code == 0
    assert run("import", "qrt", *folder.glob("qrs_240_S*.csv"), "-o", tmp_path / "b.yaml").code == 0
    found = figures(tmp_path / "a.yaml")
    assert figures(tmp_path / "b.yaml").items() <= found.items()
    one, other = (proportia.load(tmp_path / name).segments for name in ("a.yaml", "b.yaml"))
    for name in ("net_best_estimate", "reported_risk_margin"):
        assert [it.facts[name].value for it in one] == [it.facts[name].value for it in other]
    assert (len(one), found["Assistance"], found["total_scr"]) == (24, 681618.99, 372321754.7)
    assert found["Unit-linked"] == pytest.approx(111366043.53 + 156679649.97, abs=0.001)
    assert (
        "valuation date is 31 December 2025"
        in run("import", "qrt", folder / "qrs_240_instance.xbrl", "-o", small(tmp_path)).stderr
    )


def test_an_instance_may_define_no_entities(tmp_path):
    (tmp_path / "a.xbrl").write_text('<!DOCTYPE x [<!ENTITY a "b">]><x>&a;</x>')
    assert "not a plain XBRL instance" in run("import", "qrt", tmp_path / "a.xbrl", "-o", tmp_path / "a.yaml").stderr


@pytest.mark.parametrize(
    ("year", "rates", "dollar_column"),
    [
        (2018, [-0.00333, 0.00726, 0.01275], "BC"),
        (2020, [-0.00623, -0.00367, -0.00093], "BC"),
        (2024, [0.02236, 0.02267, 0.02259], "BB"),
        (2025, [0.02076, 0.02863, 0.03209], "AQ"),
    ],
)
def test_each_published_curve(tmp_path, year, rates, dollar_column):
    source, path = (
        shared(f"data/curves/EIOPA_RFR_{year}1231_Term_Structures.xlsx"),
        small(tmp_path, ("2025-", f"{year}-")),
    )
    assert run("import", "curve", source, "-o", path).code == 0
    curve = figures(path)["spot_rates"]
    assert (len(curve), [curve[0], curve[9], curve[19]]) == (150, rates)
    assert run("import", "curve", source, "-o", path, "--currency", "usd").code == 0
    assert (
        proportia.load(path).undertaking.facts["spot_rates"].source.cell
        == f"RFR_spot_no_VA!{dollar_column}11:{dollar_column}160"
    )


def test_a_curve_of_another_date_or_currency_is_refused(tmp_path):
    source = shared("data/curves/EIOPA_RFR_20241231_Term_Structures.xlsx")
    assert "It is of 31 December 2024" in run("import", "curve", source, "-o", small(tmp_path)).stderr
    assert "no curve for RUB" in run("import", "curve", source, "-o", small(tmp_path), "--currency", "RUB").stderr


@pytest.mark.parametrize(
    ("currency", "date", "rate", "set_on"),
    [("USD", "2024-12-31", 1.0389, "2024-12-31"), ("GBP", "2017-12-31", 0.88723, "2017-12-29")],
)
def test_the_rate_of_the_day_or_the_last_before(tmp_path, currency, date, rate, set_on):
    path = small(tmp_path, ("EUR", currency), ("2025-12-31", date))
    assert run("import", "fx", shared("data/fx/eurofxref-hist.zip"), "-o", path).code == 0
    fact = proportia.load(path).undertaking.facts["eur_rate"]
    assert (fact.value, str(fact.source.date)) == (rate, set_on)


@pytest.mark.parametrize(
    ("currency", "date", "message"),
    [
        ("RUB", "2025-12-31", "set no rate"),
        ("USD", "2026-01-05", "ends before"),
        ("CHF", "2025-12-31", "no column CHF"),
    ],
)
def test_a_rate_that_is_not_there(tmp_path, currency, date, message):
    (tmp_path / "fx.csv").write_text("Date,USD,RUB,\n2026-01-02,1.1,N/A,\n2025-12-31,1.2,N/A,\n2022-03-01,1.1,117.2,\n")
    path = small(tmp_path, ("EUR", currency), ("2025-12-31", date))
    assert message in run("import", "fx", tmp_path / "fx.csv", "-o", path).stderr


@pytest.mark.parametrize(
    ("years", "message"), [(["1", "2", "3"], ""), ([1, "two", 3], "maturity of 2 years is missing")]
)
def test_a_curve_is_never_cut_short_unsaid(tmp_path, years, message):
    book = openpyxl.Workbook()
    book.active.title = "RFR_spot_no_VA"
    for row in [[None, "Euro"], [None, "EUR_31_12_2025_SWP"], ["Coupons", 1], *([it, 0.02] for it in years)]:
        book.active.append([None, None, *row])
    book.save(tmp_path / "curve.xlsx")
    result = run("import", "curve", tmp_path / "curve.xlsx", "-o", small(tmp_path))
    assert (result.code, message in result.stderr) == (2 if message else 0, True)
