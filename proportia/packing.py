"""The files of a pack, and the manifest that covers them."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from proportia import calculators, engine, reports
from proportia.engine.inputs.readers.files import earlier_periods
from proportia.engine.inputs.storage.disk import save_folder
from proportia.engine.inputs.storage.formats import as_data, as_json
from proportia.engine.model.assessment import Assessment
from proportia.engine.model.errors import refusal
from proportia.engine.rulebook.loader import find_rulebook, rule_files

PDF, ASSESSMENT, RESULTS, WORD, MANIFEST = (
    "pack.pdf",
    "assessment.json",
    "results.xlsx",
    "justification.docx",
    "manifest.json",
)
INPUTS = "inputs"  # The folder of the files that the submission names.
_LIBRARIES = ("weasyprint", "xlsxwriter", "python-docx", "ziamath")


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def assessment_json(assessment: Assessment) -> bytes:
    return (assessment.model_dump_json(indent=2) + "\n").encode()


def rule_hashes(assessment: Assessment) -> dict[str, str]:
    submission = assessment.submission
    named = [(it.rulebook, it) for it in (submission, *earlier_periods(submission))] + [
        (submission.compare_with, submission)
    ]
    books = [find_rulebook(name, it.undertaking.valuation_date).id for name, it in named if name]
    # A checkout may end its lines either way.
    return {name: sha256(path.read_bytes().replace(b"\r\n", b"\n")) for name, path in rule_files(books).items()}


@cache
def program_hash() -> str:
    """Of the code and templates that make a pack. Two builds may share a version's number and differ in wording."""
    folders = [Path(package.__path__[0]) for package in (calculators, engine, reports)]
    digest = hashlib.sha256()
    for folder in folders:
        paths = (path for path in folder.rglob("*") if path.suffix in (".py", ".html", ".css"))
        for path in sorted(paths, key=lambda path: path.parts):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def libraries() -> dict[str, str]:
    from importlib.metadata import version

    return {name: version(name) for name in _LIBRARIES}


def sealed(manifest: Mapping[str, Any]) -> bytes:
    """The manifest's one spelling, with the hash of all else in it."""
    rest = {key: value for key, value in manifest.items() if key != "seal"}
    return as_json(rest | {"seal": sha256(json.dumps(rest, sort_keys=True).encode())}).encode()


def pack_files(assessment: Assessment) -> dict[str, bytes]:
    """By their names in the pack's folder."""
    from proportia.reports.excel.results import results_workbook
    from proportia.reports.pack.document import pack_date, render_html, render_pdf
    from proportia.reports.word.document import word_document

    submission, date, page = assessment.submission, pack_date(assessment), render_html(assessment)
    rules = rule_hashes(assessment)
    inputs = {str(PurePosixPath(INPUTS, name)): content for name, content in sorted(submission._context.files.items())}
    files = {ASSESSMENT: assessment_json(assessment), **inputs}
    manifest = {
        "format": 1,
        "version": assessment.version,
        "program": program_hash(),
        "rulebook": assessment.rulebook.id,
        "content": assessment.sign_off and assessment.sign_off.content,
        "rules": rules,
        "libraries": libraries(),
        "files": {name: sha256(content) for name, content in files.items()},
    }
    attached = {"submission.json": as_json(as_data(submission)).encode(), **files, MANIFEST: sealed(manifest)}
    files |= {
        RESULTS: results_workbook(assessment, date),
        WORD: word_document(page, date),
        PDF: render_pdf(page, date, attached),
    }
    return files | {MANIFEST: sealed(manifest | {"files": {name: sha256(content) for name, content in files.items()}})}


def write(assessment: Assessment, folder: Path) -> Path:
    files, context = pack_files(assessment), assessment.submission._context
    if home := context.origin.folder:
        own = {(home / name).resolve() for name in (Path(context.origin.file).name, *context.files)}
        for name in (name for name in files if (folder / name).resolve() in own):
            raise refusal(
                folder / name,
                "The pack would replace the submission, or a file that it names.",
                "Choose another folder.",
            )
    save_folder(folder, files)
    return folder / PDF
