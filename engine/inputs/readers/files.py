"""A submission from its file, by the file's extension."""

from __future__ import annotations

from pathlib import Path, PurePosixPath

from proportia.engine.inputs.readers.text_files import MEGABYTE, decode, read_bytes
from proportia.engine.inputs.readers.validation import validate
from proportia.engine.model.documents import parse_json, parse_yaml
from proportia.engine.model.errors import InputError, Origin, nearest, refusal
from proportia.engine.model.submission import Submission
from proportia.engine.rulebook.loader import rulebook_names

LARGEST_FILE = 50 * MEGABYTE
MOST_PERIODS = 10
_PARSERS = {".yaml": parse_yaml, ".yml": parse_yaml, ".json": parse_json}
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")  # The last is read only so far as to say what it is.
FORMS = (".xlsx", *_PARSERS)


def read_submission(path: Path, rulebook: str | None = None) -> Submission:
    """`rulebook` stands in for the one that the file names."""
    if rulebook is not None and rulebook not in (known := rulebook_names()):
        fix = nearest(rulebook, known, f"Choose one of: {', '.join(known)}.")
        raise refusal("", f"There is no rulebook '{rulebook}'.", fix, "--rulebook")
    return parse_submission(read_bytes(path, LARGEST_FILE), path, rulebook)


def parse_submission(content: bytes, path: Path, rulebook: str | None = None) -> Submission:
    """The submission that `path` would give if it held these bytes."""
    file, folder, form = str(path), path.resolve().parent, path.suffix.lower()
    if form in _WORKBOOKS:
        from proportia.engine.inputs.workbook.reader import WorkbookReader

        book = WorkbookReader(content, file)
        data, origin, problems = book.data, Origin(file, folder, book.locate, book.conventions), tuple(book.problems)
    elif form in _PARSERS:
        text = decode(content, file)
        document = _PARSERS[form](text, file) if text.strip() else None
        if document is None or document.data is None:
            raise refusal(path, "The file is empty.", "Start from the one that `proportia init` writes.")
        data, origin, problems = document.data, Origin(file, folder, document.locate), document.problems
    else:
        raise refusal(path, "This kind of file is not read.", f"Give one of: {', '.join(FORMS)}.")
    if rulebook is not None and isinstance(data, dict):
        data["rulebook"] = rulebook
    return validate(data, origin, problems)


def submissions_in(folder: Path) -> list[Path]:
    """The files directly in the folder that may be submissions. Hidden files and Excel's lock files are none."""
    try:
        named = [
            path for path in folder.iterdir() if path.suffix.lower() in FORMS and not path.name.startswith((".", "~$"))
        ]
    except OSError as error:
        raise refusal(folder, f"The folder can't be read: {error.strerror}.", "Check its name.") from None
    return sorted(path for path in named if path.is_file())


def earlier_periods(submission: Submission) -> list[Submission]:
    """The chain of `previous` submissions, the latest first. Their files join this submission's own."""
    context, named = submission._context, submission.previous
    if named is None or context.origin.folder is None or named.file not in context.files:
        return []
    if named.file not in context.periods:
        chain: list[Submission] = []
        later, folder = submission, PurePosixPath()
        while later.previous and len(chain) < MOST_PERIODS:
            name = folder / later.previous.file
            period = parse_submission(later._context.files[later.previous.file], context.origin.folder / name)
            if period.undertaking.valuation_date >= later.undertaking.valuation_date:
                cause = f"The valuation date of {name.name} is not earlier than this one."
                raise InputError([later._context.origin.problem(("previous",), cause, "Name the period before.")])
            later, folder = period, name.parent
            context.files.update({str(folder / file): content for file, content in period._context.files.items()})
            chain.append(period)
        context.periods[named.file] = chain
    return context.periods[named.file]
