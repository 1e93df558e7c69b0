"""The home page: start from a file, an example or nothing; and put right a file that can't be read."""

from __future__ import annotations

import datetime
import re
from pathlib import Path

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from proportia.engine.inputs.forms import blanks as starting
from proportia.engine.inputs.importers.qrt import Given, import_qrt
from proportia.engine.inputs.readers.facts import TEXT
from proportia.engine.inputs.readers.grids import is_packed, read_sheets
from proportia.engine.inputs.readers.validation import FIELDS, validate
from proportia.engine.inputs.storage.editor import FileChanged
from proportia.engine.inputs.storage.formats import encode, is_workbook
from proportia.engine.inputs.workbook import layout
from proportia.engine.inputs.workbook.damage import TOTAL_ROW
from proportia.engine.model.errors import InputError
from proportia.engine.model.spellings import Unreadable, folded
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.loader import find_rulebook, headers, rulebook_names
from proportia.web.forms import Form
from proportia.web.pages import CHANGED, page
from proportia.web.store import Opened, store

pages = Blueprint("starting", __name__)
IMPORTS = "imports"  # The folder that keeps what figures were imported from.
_PLACE = re.compile(r"(?P<sheet>[^!]+)(![A-Z]{1,3}|, row )(?P<row>\d+)")
_FLAGS = {"--date": "template_date", "--amounts-in": "template_unit"}  # The fields that stand for them here.


def rulebook_choices() -> dict[str, str]:
    """Each family first, since it picks the rulebook that is in force; the studies last."""
    families = {
        name: f"{name.upper()}: the rulebook then in force" for name in rulebook_names() if name not in headers()
    }
    books = sorted(headers().values(), key=lambda header: header.status == "study")
    return families | {header.rulebook: f"{header.title} ({header.status})" for header in books}


def _home(form: Form | None = None) -> ResponseReturnValue:
    files = [(path.name, datetime.datetime.fromtimestamp(path.stat().st_mtime)) for path in store().files()]
    examples = {name: header.title for name, header in headers().items() if header.example}
    return page(
        "home.html", None, form, files=files, folder=store().folder, rulebooks=rulebook_choices(), examples=examples
    )


@pages.get("/")
def home() -> ResponseReturnValue:
    return _home()


def _go(path: Path, where: str = "viewing.board") -> ResponseReturnValue:
    return redirect(url_for(where, name=path.name), 303)


def _added(submission: Submission) -> Path:
    firm = submission.undertaking
    return store().add(
        f"{firm.name.replace('/', '-')[:38]} {firm.valuation_date}.xlsx", encode(submission, Path("new.xlsx"))
    )


@pages.post("/example")
def example() -> ResponseReturnValue:
    rulebook = find_rulebook(request.form.get("example", ""))
    return _go(store().add(f"Example {rulebook.id}.xlsx", starting.example(rulebook, Path("example.xlsx"))))


@pages.post("/new")
def new() -> ResponseReturnValue:
    form = Form()
    firm = {
        key: form.value(key, FIELDS.get(key, TEXT), required=key != "currency")
        for key in ("name", "valuation_date", "currency")
    }
    try:
        if not form.failed:
            rulebook = find_rulebook(
                request.form.get("rulebook", ""), datetime.date.fromisoformat(firm["valuation_date"])
            )
            firm["currency"] = firm["currency"] or rulebook.header.currency
            data = {"format": 1, "rulebook": request.form.get("rulebook"), "undertaking": firm, "segments": ()}
            return _go(_added(validate(data)), "setting_up.setup")
    except InputError as error:
        form.refuse(error, "currency")
    return _home(form)


@pages.post("/upload")
def upload() -> ResponseReturnValue:
    form = Form()
    uploads = [(it.filename, it.read()) for it in request.files.getlist("files") if it.filename]
    date = form.value("template_date", FIELDS["valuation_date"])
    try:
        if not uploads:
            form.fault("files", "Choose a file.")
        elif own := next((it for it in uploads if _is_submission(*it)), None):
            for other in (it for it in uploads if it is not own):
                store().enclose(*other)
            return _go(store().add(*own))
        elif not form.failed:
            given = Given(date=date, amounts_in=request.form.get("template_unit") or None, rulebook="eu")
            merge = import_qrt([store().add(*it, under=IMPORTS) for it in uploads], given)
            path = _added(merge.submission)
            store().notices[path.name] += [note.replace(", or give --name", "") for note in merge.notes]
            return _go(path, "setting_up.setup")
    except InputError as error:
        for it in error.problems[:8]:
            field = next((field for flag, field in _FLAGS.items() if flag in it.fix), None)
            form.fault(
                field or "files",
                f"{it.place} {it.cause} {'Give it here, and choose the file again.' if field else it.fix}",
            )
    return _home(form)


def _is_submission(name: str, content: bytes) -> bool:
    if name.lower().endswith((".yaml", ".yml", ".json")):
        return True
    own = folded(layout.UNDERTAKING.name)
    return (
        name.lower().endswith(".xlsx")
        and is_packed(content)
        and bool(read_sheets(content, name, lambda it: folded(it) == own))
    )


@pages.route("/submissions/<name>/problems", methods=["GET", "POST"])
def problems(name: str) -> ResponseReturnValue:
    file, form = store().open(name), Form()
    if not file.problems:
        return _go(file.path)
    cells, totals = _at_fault(file)
    if request.method == "POST":
        typed = {
            place: form.value(place) or "" for place, held in cells.items() if request.form.get(place, held) != held
        }
        typed |= {cell: "" for place in request.form.getlist("clear") for cell in totals.get(place, ())}
        try:
            if typed and not form.failed:
                return redirect(
                    url_for("viewing.board", name=store().correct(file, typed, request.form.get("seen", ""))), 303
                )
        except FileChanged:
            form.general.append(CHANGED)
    return page("problems.html", file, form, cells=cells, totals=totals)


def _at_fault(file: Opened) -> tuple[dict[str, str], dict[str, list[str]]]:
    """What can be corrected here: each cell with what it holds, and each total row with its cells."""
    own = [it for it in file.problems if it.file == str(file.path) and is_workbook(file.path)]
    places = {it.place: found for it in own if (found := _PLACE.fullmatch(it.place))}
    sheets = {found["sheet"] for found in places.values()}
    grids = read_sheets(file.path.read_bytes(), file.name, sheets.__contains__) if places else []
    held = {grid.place(row, column): cell for grid in grids for row, column, cell in grid.cells()}
    totals = {
        it.place: [cell for cell in held if re.fullmatch(rf"{re.escape(at['sheet'])}![A-Z]+{at['row']}", cell)]
        for it in own
        if it.cause == TOTAL_ROW and (at := places.get(it.place))
    }
    cells = (place for place in places if "!" in place and place not in totals)
    return {it: "#ERROR" if isinstance(cell := held.get(it, ""), Unreadable) else str(cell) for it in cells}, totals
