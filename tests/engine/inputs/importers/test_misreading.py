"""A return in another unit, date or currency, or of another kind, is never taken for what it is not."""

import zipfile

import pytest

import proportia
from proportia.engine.model.errors import InputError
from support.cli import run, small
from support.returns import figures, imported, instance, own_funds, provisions, said, template, values, written

SCR = "mi1958 VG=x80"


def test_a_unit_belongs_to_one_template(tmp_path):
    merge = imported(written(tmp_path / "r.xlsx", provisions(title="in EUR thousands"), own_funds(18_250_000)))
    assert figures(merge) == {"Motor liability": 700_000, "Fire and property": 300_000, "total_scr": 18_250_000}
    assert "unit_confirmed" not in merge.submission.undertaking.facts


@pytest.mark.parametrize("name", ["r.xlsx", "r.csv"])
def test_a_template_without_a_unit_takes_its_neighbours_to_be_confirmed(tmp_path, name):
    merge = imported(written(tmp_path / name, provisions(title="€'000"), own_funds(title="Own funds")))
    assert figures(merge)["total_scr"] == 400_000
    assert "S.23.01" in merge.submission.undertaking.facts["unit_confirmed"].evidence


def test_neighbours_that_differ_settle_nothing(tmp_path):
    sheets = provisions(title="TEUR"), template("S.22.01.01", "C0010", ("R0010", 1), title="MEUR"), own_funds(title="")
    with pytest.raises(InputError, match=r"unit of S\.23\.01 is not clear.*--amounts-in"):
        imported(written(tmp_path / "r.xlsx", *sheets))


def test_an_mcr_below_the_floor_asks_for_the_unit(tmp_path):
    file = written(tmp_path / "r.csv", own_funds(305_034, 137_265, title=""))
    with pytest.raises(InputError, match="--amounts-in"):
        imported(file)
    assert figures(imported(file, amounts_in="thousands"))["total_scr"] == 305_034_000


@pytest.mark.parametrize("name", ["firm.yaml", "firm.xlsx"])
def test_an_unnamed_unit_blocks_ready_until_it_is_given(tmp_path, name):
    file, out = written(tmp_path / "r.csv", own_funds(9_000_000, title="")), tmp_path / name

    def blocked(*flags):
        assert run("import", "qrt", file, "-o", out, "--date", "2025-12-31", *flags).code == 0
        findings = proportia.assess(proportia.load(out)).findings
        return [it.severity for it in findings if it.code == "unit_unconfirmed"]

    assert blocked() == ["error"]
    assert blocked("--amounts-in", "units") == []


@pytest.mark.parametrize(("answer", "blocks"), [("true", False), ("false", True)])
def test_the_answer_on_the_unit(tmp_path, answer, blocks):
    path = small(tmp_path, ("  facts:\n", f"  facts:\n    unit_confirmed: {answer}\n"))
    codes = [it.code for it in proportia.assess(proportia.load(path)).findings]
    assert ("unit_unconfirmed" in codes) == blocks


def test_a_list_of_assets_gives_no_unit_date_or_currency(tmp_path):
    assets = [["S.06.02.01"], ["C0040", "C0190", "C0170"], ["XS0", "USD 5% in MLN 31 December 2031", 250]]
    assert figures(imported(written(tmp_path / "r.csv", assets, provisions())))["Motor liability"] == 700


def test_an_option_settles_the_decimal_mark(tmp_path):
    file = written(tmp_path / "r.csv", own_funds("400.250", title="In migliaia di euro"))
    with pytest.raises(InputError, match="--decimal-mark"):
        imported(file)
    assert [figures(imported(file, decimal_mark=it))["total_scr"] for it in ("comma", "point")] == [
        400_250_000,
        400_250,
    ]


def test_the_floor_of_the_mcr_settles_the_decimal_mark(tmp_path):
    file = written(tmp_path / "r.csv", own_funds("371.654", "167.244", title="In migliaia di euro"))
    assert figures(imported(file))["total_scr"] == 371_654_000


@pytest.mark.parametrize(
    ("name", "sheets", "cause"),
    [
        ("r.xlsx", [provisions(title="31 dicembre 2024")], "It is of 31 December 2024"),
        ("r.xlsx", [[["Report at 31.12.2024"]], provisions()], "It is of 31 December 2024"),
        ("qrt_2024-12-31.xlsx", [provisions()], "It is of 31 December 2024"),
        ("r.xlsx", [template("S.01.02.01", "C0010", ("R0090", 45657)), provisions()], "It is of 31 December 2024"),
        ("r.xlsx", [provisions(title="31/12/2025"), own_funds(title="31/12/2024")], "more than one date"),
        ("r.xlsx", [template("S.01.02.01", "C0010", ("R0110", "SEK"), title=""), provisions(title="")], "are in SEK"),
        ("r.xlsx", [provisions(), own_funds(title="tkr")], "are in DKK, SEK, NOK or ISK"),
        ("r.xlsx", [provisions(), own_funds("GBP 400")], "not in the submission's currency"),
        ("r.xlsx", [template("S.23.01.22", "C0010", ("R0680", 400)), provisions()], "a group's return"),
    ],
)
def test_another_date_currency_or_a_group_is_refused(tmp_path, name, sheets, cause):
    path = small(tmp_path)
    before = path.read_bytes()
    result = run("import", "qrt", written(tmp_path / name, *sheets), "-o", path)
    assert (result.code, cause in result.stderr, path.read_bytes()) == (2, True, before), result.stderr


def test_a_date_that_is_not_found_is_said(tmp_path):
    assert "No date was found" in said(imported(written(tmp_path / "r.csv", provisions())))


def test_an_earlier_template_does_not_stand_in_for_a_missing_one(tmp_path):
    old = written(tmp_path / "a.csv", provisions(title="31/12/2024"))
    with pytest.raises(InputError, match=r"lacks S\.17\.01"):
        imported(old, written(tmp_path / "b.csv", own_funds(title="31/12/2025")))


def test_two_undertakings_are_refused(tmp_path):
    files = (instance(tmp_path / f"{it}.xbrl", (SCR, 1), entity=it) for it in "AB")
    with pytest.raises(InputError, match="more than one entity"):
        imported(*files)


def test_a_groups_instance_and_a_pdf_are_refused_by_name(tmp_path):
    with pytest.raises(InputError, match="a group's return"):
        imported(instance(tmp_path / "a.xbrl", (SCR, 1), module="qrg"))
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7")
    with pytest.raises(InputError, match=r"A PDF .* XBRL file"):
        imported(tmp_path / "a.pdf")


def test_the_contents_template_and_a_ring_fenced_fund_give_no_figures(tmp_path):
    contents = [["S.01.01.01"], [None, None, "C0010"], ["S.23.01.01 Own funds", "R0580", 1]]
    fund = template("SR.17.01.01", "C0050", ("R0260", 5))
    merge = imported(written(tmp_path / "r.csv", contents, fund, provisions()))
    assert figures(merge) == {"Motor liability": 700, "Fire and property": 300}


def test_a_template_that_gave_nothing_is_named(tmp_path):
    shifted = template("S.17.01.02", "C0050", ("R0260", None, 700))
    assert "S.17.01 is named and gave nothing" in said(imported(written(tmp_path / "r.xlsx", shifted, own_funds())))


def test_the_return_is_held_against_itself(tmp_path):
    lines = template("S.17.01.01", "C0050 C0180", ("R0260", 700, 900), ("R0280", 50, 50))
    balance = template("S.02.01.01", "C0010", ("R0540", 800), ("R0550", 90))
    told = said(imported(written(tmp_path / "r.csv", lines, balance)))
    assert "add up to EUR 700, but the total in S.17.01 R0260 C0180 (D4) is EUR 900" in told
    assert "S.02.01 R0540 C0010 (C10) is EUR 800" in told
    assert "disagrees with itself on the non-life risk margin: EUR 50" in told


def test_a_fault_in_a_lesser_figure_leaves_only_that_out(tmp_path):
    merge = imported(written(tmp_path / "r.csv", template("S.17.01.01", "C0050", ("R0260", 700), ("R0280", "n/a"))))
    assert values(merge.submission.segments[0]) == {"standard_segment": "motor_liability"}
    assert "Reported risk margin was left out. C5: 'n/a' is not a number" in said(merge)


@pytest.mark.parametrize("answered", [False, True])
def test_a_corrected_file_leaves_no_old_figure_behind(tmp_path, answered):
    def lines(*rows):
        return written(tmp_path / "r.csv", template("S.17.01.01", "C0050 C0080", *rows))

    first = imported(lines(("R0260", 700, 300), ("R0270", 600, 200), ("R0280", 7, 3))).submission
    if answered:
        first = first.model_copy(update={"segments": [it.model_copy(update={"methods": ()}) for it in first.segments]})
    corrected = imported(lines(("R0260", 1000, None), ("R0270", 900, None), ("R0280", None, None)), into=first)
    assert figures(corrected) == {"Motor liability": 1000} | ({"Fire and property": 0} if answered else {})
    motor, *fire = corrected.submission.segments
    assert values(motor) == {"net_best_estimate": 900, "standard_segment": "motor_liability"}
    assert motor.facts["reported_risk_margin"].source.replaced.startswith("7; r.csv")
    assert all("net_best_estimate" not in values(it) for it in fire)


def test_lines_replace_the_total_that_stood_in_for_them(tmp_path):
    total = imported(written(tmp_path / "a.csv", template("S.02.01.01", "C0010", ("R0540", 1000))))
    assert figures(total) == {"Non-life total": 1000}
    lines = imported(written(tmp_path / "b.csv", provisions()), into=total.submission)
    assert figures(lines) == {"Motor liability": 700, "Fire and property": 300}
    assert figures(imported(tmp_path / "a.csv", into=lines.submission)) == figures(lines)


def test_a_package_of_xbrl_csv_gives_its_own_particulars(tmp_path):
    def package(module):
        with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
            archive.writestr("r/reports/report.json", f'{{"extends": ["http://example.org/mod/{module}.json"]}}')
            archive.writestr("r/reports/parameters.csv", "name,value\nrefPeriod,2026-12-31\nbaseCurrency,iso4217:SEK")
            archive.writestr("r/reports/s.17.01.01.01.csv", "C0050_R0260,C0080_R0260\n700.250,300")
            archive.writestr("r/reports/s.01.02.01.01.csv", "C0010_R0010,C0010_R0270\nExample AB,s2c_LB:x239")
        return tmp_path / "r.zip"

    merge = imported(package("ars"), date=None)
    firm = merge.submission.undertaking
    assert (firm.name, str(firm.valuation_date), firm.currency) == ("Example AB", "2026-12-31", "SEK")
    assert figures(merge) == {"Motor liability": 700.25, "Fire and property": 300, "is_captive": True}
    assert "unit_confirmed" not in firm.facts
    with pytest.raises(InputError, match="a group's return"):
        imported(package("arg"))
