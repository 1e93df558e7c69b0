"""Importing a return in the web app."""

import io

import proportia
from support.cli import small

BONDS = "S.06.02.01,in EUR\nC0040,C0290,C0340,C0360,C0170\n" + "".join(f"A{n},NL21,2,4,100\n" for n in range(50))


def upload(text):
    return {"files": (io.BytesIO(text.encode()), "return.csv")}


def test_the_decimal_mark_is_asked_for_beside_its_field(client, folder):
    text, date = "S.23.01.01;in EUR\n;C0010\nR0580;400.250\n", {"template_date": "2025-12-31"}
    assert "Give it here" in client.post("/upload", upload(text) | date).text
    client.post("/upload", upload(text) | date | {"template_mark": "comma"})
    (path,) = folder.glob("*.xlsx")
    assert proportia.load(path).undertaking.facts["total_scr"].value == 400_250


def test_a_long_list_is_kept_beside_a_new_and_an_existing_submission(client, folder):
    client.post("/upload", upload(BONDS) | {"template_date": "2025-12-31"})
    old = small(folder)
    client.post("/submissions/firm.yaml/setup", upload(BONDS) | {"part": "import", "kind": "qrt"})
    (new,), (table,) = folder.glob("*.xlsx"), folder.glob("*.csv")
    assert [proportia.load(it).undertaking.facts["bonds"].value["file"] for it in (new, old)] == [table.name] * 2
