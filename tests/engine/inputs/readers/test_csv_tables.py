"""A table in a CSV file beside the submission."""

import hashlib

import pytest

from proportia import InputError, assess, load
from proportia.engine.inputs.readers.csv_tables import read_table
from proportia.engine.model import enclosed
from support.cli import small
from support.law import dictionary
from support.shared import shared

ROWS = "[{name: Example Re, recoverables: 980000, duration: 3, pd: 0.02}]"
HEADER = "name,recoverables,duration,pd\n"


def loaded(folder, text=None, name="re.csv"):
    if text is not None:
        (folder / name).write_bytes(text.encode())
    return load(small(folder, (ROWS, f"{{file: '{name}'}}")))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_file_gives_its_rows_and_is_held_by_its_hash(tmp_path, end):
    text = ("\ufeff" + HEADER + "NA,980000,3,2%\n\n").replace("\n", end)
    assessment = assess(loaded(tmp_path, text))
    assert (assessment.decisions[1].item, assessment.decisions[1].result) == ("NA", -30000)
    assert hashlib.sha256(text.encode()).hexdigest() in assessment.model_dump_json()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + "A,1,3,0.02\nB,1,3,1\n", "line 3, pd"),
        (HEADER + "A,nan,3,0.02\n", "line 2, recoverables"),
        (HEADER + "A,inf,3,0.02\n", "line 2, recoverables"),
        (HEADER + "A,1,3,0.02\nA,2,3,0.02\n", "line 3: Its name is repeated"),
        (HEADER + ",1,3,0.02\n", "line 2: The row lacks its name"),
        (HEADER + "1,980,000,3,0.02\n2,970,000,3,0.02\n", "line 2: The row has 5 cells"),
        (HEADER + "A,1,3,0.02\nB,1,0.02\n", "line 3: The row has 3 cells"),
        (HEADER, "no rows"),
        ("", "line 1"),
        ("name,recoverable\nA,1\n", "Did you mean 'recoverables'"),
        (HEADER + 'A,"1,234",3,2%\n', "could be 1234 or a little over 1"),
        ("name;recoverables\nA;1.234\n", "could be 1234"),
        (HEADER + "A,$5,3,0.02\n", "not in the submission's currency"),
        (HEADER + "A,1,3,0.02\nTotal,1,3,0.02\n", "line 3: This is a total row"),
        ("name,pd,pd\nA,0,0\n", "repeated"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "Reinsurers 2025\n\nNAME;Notes;PD;Duration;Recoverables\n Société Re ;x, y;2,0 %;3;980.000\n;;;;\n",
        "name\trecoverables\tduration\tpd\nSociété Re\t980\xa0000\t3\t2%\n",
        'Reinsurer,Recoverables,duration,Probability of default\n\nSociété Re,"€980,000.00",3,0.02\n',
        "sep=;\nname;recoverables;duration;pd\nSociété Re;EUR 980 000,00;3,0;0,02\n",
    ],
)
def test_a_table_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "re.csv").write_bytes(text.encode(encoding))
    decision = assess(loaded(tmp_path)).decisions[1]
    assert (decision.item, decision.result) == ("Société Re", -30000)


@pytest.mark.parametrize("way", ["parent", "absolute", "link"])
def test_a_path_may_not_leave_the_folder(tmp_path, way):
    outside, folder = tmp_path / "re.csv", tmp_path / "firm"
    outside.write_text(HEADER + "A,1,3,0.02\n")
    folder.mkdir()
    (folder / "link.csv").symlink_to(outside)
    with pytest.raises(InputError, match="leaves the submission's folder"):
        loaded(folder, name={"parent": "../re.csv", "absolute": outside, "link": "link.csv"}[way])


@pytest.mark.parametrize("name", ["absent.csv", "loop.csv", "x" * 300])
def test_a_file_that_is_not_there(tmp_path, name):
    (tmp_path / "loop.csv").symlink_to("loop.csv")
    with pytest.raises(InputError, match=r"facts\.reinsurers: There is no file"):
        loaded(tmp_path, name=name)


def long_table(folder, last):
    """Enough rows that the later ones are read a column at a time."""
    rows = "".join(f"Re {n};{n},25;3;0,02\n" for n in range(2_100))
    submission = loaded(folder, HEADER.replace(",", ";") + rows + last)
    return list(enclosed(submission).tables["reinsurers", "re.csv"]["recoverables"])


@pytest.mark.parametrize(
    ("cell", "read"),
    [("1.234.567,5", 1234567.5), ("1.234", 1234), ("1,234", 1.234), ("€ 1 234,5", 1234.5), ("1.5", 1.5)],
)
def test_a_long_table_with_decimal_commas(tmp_path, cell, read):
    assert long_table(tmp_path, f"Last;{cell};3;0,02\n") == [n + 0.25 for n in range(2_100)] + [read]


@pytest.mark.parametrize(
    ("last", "message"),
    [
        ("A;1.23.4;3;0,02\n", "line 2102, recoverables"),
        ("A;1;3;1,5\n", "line 2102, pd"),
        ('A;"1\n2";3;0,02\n', "recoverables"),
        ("A;1,234;2.5;0,02\n", "could be 1234"),
    ],
)
def test_a_late_fault_in_a_long_table(tmp_path, last, message):
    with pytest.raises(InputError, match=message):
        long_table(tmp_path, last)


def table(text, fact="policies", scale=1):
    return read_table(text.encode(), "table.csv", dictionary()[fact], scale, "EUR")


POLICIES = "policy,sum_assured,provision\n"


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        ("P1,1000,1\nP2,2000,2\nTotal policies,3000,3\n", 4),
        ("Portfolio,3000,3\nP1,1000,1\nP2,2000,2\n", 2),
        ("P1,1000,1\nP2,2000,2\n,3000,\n", 4),
        ("P1,1000,1\nP2,2000,2\nTerm,3000,3\nP3,50,5\nP4,70,7\nWhole life,120,12\n", 4),
        ("Term,3000,3\nP1,1000,1\nP2,2000,2\nWhole life,120,12\nP3,50,5\nP4,70,7\n", 5),
        ("North,10231,1\nSouth,2007,2\nCountry,12238,3\n", 4),
        ("P1,1000,1\nAll policies,1000,1\n", 3),
        ("P1,1000,1\nYHTEENSÄ:,7,7\n" + "P2,1,1\n" * 9, 3),
        ("P1,1000,1\nSubtotal,7,7\n" + "P2,1,1\n" * 9, 3),
        ("".join(f"P{n},1000,1\n" for n in range(9)) + "P9,9000,9\n", 11),
    ],
)
def test_a_total_is_no_row_wherever_it_stands_and_whatever_it_is_called(rows, line):
    with pytest.raises(InputError, match=f"line {line}: This is a total row"):
        table(POLICIES + rows)


@pytest.mark.parametrize(
    "rows",
    [
        "P1,1000,1\nP2,2000,2\nP3,3000,3\n",
        "North,1000,1\nSouth,1000,1\n",
        "P1,1000,1\nP2,2000,2\nTotal disability,3000,9\n",
        "P1,0,0\nP2,0,0\nOther,0,0\n",
    ],
)
def test_rows_that_happen_to_add_up_are_rows(rows):
    assert len(table(POLICIES + rows)) == rows.count("\n")


@pytest.mark.parametrize(
    ("title", "foot", "scale", "said"),
    [
        ("Amounts in EUR thousands\n", "", 1, "line 1: .* in thousands, and the submission's are in units"),
        ("Policies\nEUR m,,\n", "", 1000, "line 2: .* in millions, and the submission's are in thousands"),
        ("Amounts in whole euros\n", "", 1000, "line 1: .* in units"),
        ("", "Figures in € '000,,\n", 1, "line 3: .* in thousands"),
    ],
)
def test_a_title_with_another_unit_is_refused(title, foot, scale, said):
    with pytest.raises(InputError, match=said):
        table(title + POLICIES + "P1,1000,1\n" + foot, scale=scale)


def test_a_title_with_the_submissions_unit_is_read():
    assert list(table("Amounts in EUR thousands\n" + POLICIES + "P1,250,1\n", scale=1000)["sum_assured"]) == [250]


def test_dates_saved_as_serial_numbers_are_read():
    rows = table("product,contract_end\nTerm,46022\nWhole life,36526.00\n", "product_boundaries")
    assert list(rows["contract_end"]) == ["2025-12-31", "2000-01-01"]
    with pytest.raises(InputError, match="'2025' is not a date"):
        table("product,contract_end\nTerm,2025\n", "product_boundaries")


@pytest.mark.parametrize(
    ("name", "said"), [("total-row", "line 4: This is a total row"), ("title-thousands", "line 1: This says that")]
)
def test_the_shared_tables(name, said):
    with pytest.raises(InputError, match=said):
        load(shared(f"cases/files/{name}.yaml"))
