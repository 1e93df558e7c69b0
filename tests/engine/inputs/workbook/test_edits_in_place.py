"""A workbook stays its user's: a command changes the cells concerned, and all else keeps its bytes."""

import datetime
import io
import re
import shutil
import zipfile
from pathlib import Path
from unittest import mock

import openpyxl
import pytest
from lxml import etree
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.utils.datetime import MAC_EPOCH
from openpyxl.worksheet.table import Table

import proportia
from proportia.engine.inputs.storage import as_data, update_submission
from support.cli import run
from support.law import LIBRARY, revalidate
from support.shared import ROOT, shared
from support.workbooks import cell, edited, resaved, small_book

pytestmark = pytest.mark.filterwarnings("ignore:Data Validation extension")
SEGMENTS, MINE = "xl/worksheets/sheet3.xml", "xl/worksheets/sheet10.xml"
# A drop-down whose list stands on another sheet, as Excel saves it.
X14 = (
    '<extLst><ext xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main" '
    'uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}">'
    '<x14:dataValidations xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main" count="1">'
    '<x14:dataValidation type="list" allowBlank="1">'
    "<x14:formula1><xm:f>Choices!$E$1:$E$2</xm:f></x14:formula1><xm:sqref>B5:B11</xm:sqref></x14:dataValidation>"
    "</x14:dataValidations></ext></extLst>"
)


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def patch(path, part, *changes):
    content = parts(path)
    for pattern, text in changes:
        content[part], count = re.subn(pattern.encode(), text.encode(), content[part])
        assert count, pattern
    with zipfile.ZipFile(path, "w") as archive:
        for name, held in content.items():
            archive.writestr(name, held)


def sign(path, role="preparer"):
    result = run("sign", path, "--role", role, "--name", f"The {role}")
    assert result.code == 0, result.stderr
    return result


def change(path, **fields):
    old = proportia.load(path)
    segment = as_data(old)["segments"][0] | fields
    segment["facts"]["net_run_off"] = [3, 2, 1]
    new = revalidate(old, segments=[segment, {"id": "Home", "business": "non_life"}])
    saved = update_submission(path, old, new, LIBRARY)
    assert (saved.path, as_data(proportia.load(path))) == (path, as_data(new))
    return saved


def both(path, sheet, place):
    """The cell's formula and its stored result."""
    return tuple(openpyxl.load_workbook(path, data_only=it)[sheet][place].value for it in (False, True))


@pytest.fixture(scope="module")
def worked_on(tmp_path_factory):
    """With a formula in an input cell, and a sheet with a formula, a comment and a chart; as Excel would save it."""
    with edited(path := small_book(tmp_path_factory.mktemp("own"))) as book:
        mine = book.create_sheet("Mine")
        mine["A1"], mine["A2"], book["Segments"]["C5"] = 2_000_000, "=A1*2", "=Mine!A2"
        mine["A1"].comment = Comment("From the ledger", "Finance", height=200, width=500)
        chart = BarChart()
        chart.add_data(Reference(mine, 1, 1, 1, 2))
        mine.add_chart(chart, "C1")
    result = "</f><v ?/>|</f><v></v>", "</f><v>4000000</v>"
    patch(path, MINE, result)
    patch(path, SEGMENTS, result, ("<dataValidations.*</dataValidations>", ""), ("</worksheet>", X14 + "</worksheet>"))
    return path


@pytest.fixture
def book(worked_on, tmp_path):
    return Path(shutil.copy(worked_on, tmp_path))


def test_a_sign_off_touches_no_other_sheet(book):
    before = parts(book)
    for role in ("approver", "preparer", "reviewer"):
        sign(book, role)
    touched = {name for name, held in before.items() if parts(book)[name] != held}
    assert touched <= {"[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"}
    assert proportia.assess(proportia.load(book)).sign_off.complete
    assert {it.name for it in book.parent.iterdir()} == {"firm.xlsx"}


@pytest.mark.parametrize("command", ["change", "refresh", "roll and confirm"])
def test_what_the_user_added_survives(book, command):
    own = {name: held for name, held in parts(book).items() if name == MINE or re.search("chart|drawing|comment", name)}
    if command == "change":
        change(book, line="Motor liability")
    elif command == "refresh":
        assert run("refresh", book).code == 0
    else:
        run("roll", book, "-o", book := book.with_name("next.xlsx"))
        assert run("confirm", book, "--all", "--by", "Risk function").stdout.startswith(f"Wrote {book}\n")
    assert len(own) > 3 and parts(book).items() >= own.items()
    assert X14.encode() in parts(book)[SEGMENTS]
    assert both(book, "Segments", "C5") == ("=Mine!A2", 4_000_000)


def test_a_formula_that_is_rolled_over_is_unknown_until_it_gives_something_new(book):
    def estimate():
        return proportia.load(rolled).segments[0].gross_best_estimate

    rolled = book.with_name("next.xlsx")
    assert "Segments!C5 stay" in run("roll", book, "-o", rolled).stdout
    assert estimate() is None
    patch(rolled, SEGMENTS, ("<v>4000000</v>", "<v>0</v>"))
    assert estimate() is None
    patch(rolled, SEGMENTS, ("</f><v>0</v>", "</f><v>4500000</v>"))
    assert estimate() == 4_500_000


def test_the_formulas_of_a_rolled_list_still_know_their_segment_and_year(tmp_path):
    with edited(path := small_book(tmp_path, ("0.12", "0.12\n      net_run_off: [9, 8, 7, 6]"))) as book:
        for row in range(5, 9):
            book["Net run off"].cell(row, 4, f"=14-{row}")
        part = f"xl/worksheets/sheet{book.sheetnames.index('Net run off') + 1}.xml"
    patch(path, part, *((f"14-{row}</f>(<v ?/>|<v></v>)", f"14-{row}</f><v>{14 - row}</v>") for row in range(5, 9)))
    run("roll", path, "-o", rolled := tmp_path / "next.xlsx")
    assert "net_run_off" not in proportia.load(rolled).segments[0].facts
    patch(rolled, part, (r"</f><v>(\d)</v>", r"</f><v>\g<1>0</v>"))
    assert proportia.load(rolled).segments[0].facts["net_run_off"].value == [90, 80, 70, 60]


def test_a_row_that_belongs_before_the_others_goes_after_them(book):
    old = proportia.load(book)
    (motor,) = as_data(old)["segments"]
    motor["methods"].reverse()
    new = revalidate(old, segments=[{"id": "Home", "business": "non_life"}, motor])
    assert update_submission(book, old, new, LIBRARY).path == book
    assert [it.id for it in proportia.load(book).segments] == ["Motor", "Home"]


def test_an_import_adds_its_sheets_in_place(book):
    mine = parts(book)[MINE]
    result = run("import", "qrt", ROOT / "fixtures/returns/example-annual-return.csv", "-o", book)
    assert result.stdout.startswith(f"Wrote {book}\n"), result.stderr
    assert proportia.load(book).undertaking.facts["scr_charges"].value
    assert (parts(book)[MINE], both(book, "Segments", "C5")) == (mine, ("=Mine!A2", 4_000_000))


def test_a_rolled_formula_whose_figure_is_given_again_stays(book):
    run("roll", book, "-o", rolled := book.with_name("next.xlsx"))
    change(rolled, gross_best_estimate=4_000_000)
    assert both(rolled, "Segments", "C5") == ("=Mine!A2", 4_000_000)


def test_a_formula_that_must_give_way_leaves_its_text_and_the_formulas_filled_from_it(book):
    patch(
        book,
        SEGMENTS,
        ("<f>Mine!A2</f>", '<f t="shared" si="0" ref="C5:M5">Mine!A2</f>'),
        ('</row><row r="6"', '<c r="M5"><f t="shared" si="0"/><v>0</v></c></row><row r="6"'),
    )
    assert "Segments!C5 had to give way" in change(book, gross_best_estimate=5).note
    page = openpyxl.load_workbook(book)["Segments"]
    assert cell(page, "Formula that was replaced").value == "Gross best estimate: =Mine!A2"
    assert page["M5"].value == "=Mine!K2"
    assert b'fullCalcOnLoad="1"' in parts(book)["xl/workbook.xml"]


def test_one_cell_of_an_array_formula_is_not_changed(book):
    patch(book, SEGMENTS, ("<f>", '<f t="array" ref="C5:C6">'))
    with pytest.raises(proportia.InputError, match=r"Segments!C5: .* one formula for all of C5:C6"):
        change(book, gross_best_estimate=5)


def test_new_rows_and_sheets_have_their_looks_and_drop_downs(book):
    patch(book, SEGMENTS, ("B5:B11", "B5:B6"))
    change(book)
    after = openpyxl.load_workbook(book)
    answer = cell(page := after["Attestations"], "Answer", Segment="Home")
    (check,) = (it for it in page.data_validations.dataValidation if answer.coordinate in it.sqref)
    ((title, cells),) = after.defined_names[check.formula1].destinations
    assert [it.value for (it,) in after[title][cells]] == ["Yes", "No"]
    assert (answer.fill.fgColor.rgb, page.auto_filter.ref.endswith(str(page.max_row))) == ("FFFFFBE6", True)
    assert (after["Net run off"]["A4"].font.b, after["Net run off"].freeze_panes) == (True, "A5")
    # Excel allows a cell one check, and B6 has the user's.
    assert not any("B6" in it.sqref for it in after["Segments"].data_validations.dataValidation)


def test_libreoffice_opens_what_was_changed_and_its_file_is_changed_in_place(book, tmp_path):
    change(book)
    sign(book)
    (again,) = resaved([book], tmp_path / "again")
    assert as_data(proportia.load(again)) == as_data(proportia.load(book))
    assert any("chart" in name for name in parts(again))
    assert sign(again, "reviewer").stdout.startswith(f"Wrote {again}\n")


def test_dates_follow_the_workbooks_calendar_and_tables_take_in_new_rows(tmp_path):
    with edited(path := small_book(tmp_path)) as book:
        book.epoch = MAC_EPOCH
        book["Segments"].add_table(Table(displayName="Lines", ref="A4:C5"))
    change(path)
    run("sign", path, "--role", "preparer", "--name", "Risk function", "--date", "2026-01-31")
    after = openpyxl.load_workbook(path)
    assert cell(after["Sign-offs"], "Date").value == datetime.datetime(2026, 1, 31)
    assert after["Segments"].tables["Lines"].ref == "A4:C6"


def test_a_formatted_cell_in_the_last_row_makes_no_rows(tmp_path):
    last = '<row r="1048576"><c r="A1048576" s="1"/></row></sheetData>'
    patch(path := small_book(tmp_path), SEGMENTS, ("</sheetData>", last))
    with mock.patch("openpyxl.worksheet._read_only.ReadOnlyWorksheet._cells_by_row", side_effect=AssertionError):
        change(path)
    rows = [int(it.get("r")) for it in etree.parse(io.BytesIO(parts(path)[SEGMENTS])).iter("{*}row")]
    assert rows == [*range(1, 12), 1_048_576]


def test_refreshing_again_changes_nothing(tmp_path):
    run("init", path := tmp_path / "new.xlsx", "--rulebook", "eu", "--method", "risk_margin_proportional")
    with edited(path) as book:
        book["Undertaking"]["B5"], book["Undertaking"]["B6"] = "Example Mutual", "2025-12-31"
    before = parts(path)
    assert run("refresh", path).code == 0
    assert parts(path) == before


def test_a_workbook_of_the_first_release_gains_a_column_for_reasons(tmp_path):
    stored = shutil.copytree(ROOT / "tests/stored/format-1", tmp_path / "stored")
    with edited(path := stored / "submission.xlsx") as book:
        book["Attestations"]["S4"], book["Attestations"]["S5"] = "Reason", "A note of my own"
        book.create_sheet("Bonds").append(["Bond or loan", "Value"])
        book["Bonds"].append(["Mine", 1])
    before = as_data(proportia.load(path))
    assert run("refresh", path).code == 0
    assert as_data(proportia.load(path)) == before and proportia.assess(proportia.load(path)).sign_off.complete
    with edited(path) as book:
        cell(book["Inputs"], "Reason why both stand", Key="total_scr").value = "Agreed with the board"
        assert cell(book["Attestations"], "Reason why both stand").value is None
    old = proportia.load(path)
    assert old.undertaking.facts["total_scr"].reason == "Agreed with the board"
    firm = as_data(old)["undertaking"]
    firm["facts"]["bonds"] = [{"name": "Example bond", "value": 7}]
    assert update_submission(path, old, revalidate(old, undertaking=firm), LIBRARY).path == path
    after = openpyxl.load_workbook(path)
    assert (after["Bonds"]["A2"].value, cell(after["Bonds (Proportia)"], "Value").value) == ("Mine", 7)


@pytest.mark.parametrize("lock", ["~$firm.xlsx", ".~lock.firm.xlsx#"])
def test_while_it_is_open_elsewhere_changes_gather_in_one_copy(book, lock):
    book.with_name(lock).touch()
    before, copy = book.read_bytes(), book.with_name("firm-updated.xlsx")
    assert [sign(book, role).stdout.splitlines()[0] for role in ("preparer", "reviewer")] == [f"Wrote {copy}"] * 2
    assert (book.read_bytes(), len(proportia.load(copy).sign_offs)) == (before, 2)
    patch(book, MINE, ("2000000", "2000001"))
    told = sign(book, "approver").stdout
    assert "are in firm-updated-2.xlsx" in told and "earlier changes that went to firm-updated.xlsx" in told
    book.with_name(lock).unlink()
    assert "earlier changes that went to firm-updated-2.xlsx" in sign(book).stdout


@pytest.mark.parametrize("name", ["own-sheet", "formula-input", "formatted-last-row"])
def test_the_shared_workbooks_take_three_sign_offs_in_place(tmp_path, name):
    path = Path(shutil.copy(shared(f"cases/files/{name}.xlsx"), tmp_path))
    own = {part: held for part, held in parts(path).items() if re.search("worksheets|drawings|comments", part)}
    for role in ("preparer", "reviewer", "approver"):
        sign(path, role)
    assert (list(tmp_path.iterdir()), len(proportia.load(path).sign_offs)) == ([path], 3)
    assert parts(path).items() >= own.items()
