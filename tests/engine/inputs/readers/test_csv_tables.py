"""A table in a CSV file beside the submission."""

import hashlib

import pytest

from proportia import InputError, assess, load
from proportia.engine.model import enclosed
from support.cli import small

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
