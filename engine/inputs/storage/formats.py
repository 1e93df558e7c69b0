"""A submission to its file, by the file's extension."""

from __future__ import annotations

import contextlib
import json
import os
import re
from pathlib import Path
from typing import Any

import yaml

from proportia.engine.inputs.readers.enclosures import LARGEST_FILE as LARGEST_ENCLOSURE
from proportia.engine.inputs.readers.files import earlier_periods, parse_submission
from proportia.engine.inputs.readers.text_files import read_bytes
from proportia.engine.inputs.readers.validation import revalidate
from proportia.engine.inputs.storage.disk import refuse_to_overwrite, save
from proportia.engine.inputs.storage.locks import locked
from proportia.engine.model.errors import refusal
from proportia.engine.model.submission import Submission, enclosed
from proportia.engine.rulebook.library import Library


class _Dumper(yaml.SafeDumper):
    """Quotes text that our own reader would take for a number, such as `1e7`."""


_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$"), list("-+.0123456789")
)


def as_data(submission: Submission) -> dict[str, Any]:
    """The submission as a user would write it: without defaults, and without the hashes of its tables."""

    def tidy(data: Any) -> Any:
        if isinstance(data, dict):
            return {key: None if value == {} else tidy(value) for key, value in data.items() if key != "sha256"}
        if isinstance(data, list):
            return [tidy(value) for value in data]
        return int(data) if isinstance(data, float) and data.is_integer() else data

    data: dict[str, Any] = tidy(submission.model_dump(mode="json", exclude_defaults=True))
    return data


def as_yaml(data: Any) -> str:
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "default_flow_style": False}
    return str(yaml.dump(data, Dumper=_Dumper, width=110, **options))


def as_json(data: Any) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


_WRITERS = {".yaml": as_yaml, ".yml": as_yaml, ".json": as_json}


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def encode_data(data: dict[str, Any], path: Path) -> bytes:
    """Plain data in the text form that the path's extension names."""
    write = _WRITERS.get(path.suffix.lower())
    if write is None:
        raise refusal(path, "This kind of file is not written.", f"End the name in: .xlsx, {', '.join(_WRITERS)}.")
    return write(data).encode()


def encode(submission: Submission, path: Path, library: Library) -> bytes:
    """The submission in the form that the path's extension names."""
    if is_workbook(path):
        from proportia.engine.inputs.workbook.writer import new_workbook

        return new_workbook(submission, library)
    return encode_data(as_data(submission), path)


def write_submission(
    submission: Submission, path: Path, library: Library, overwrite: bool = False, content: bytes | None = None
) -> None:
    """Write it, once it is known to read back the same, with the files that it names beside it.

    `content` is its file, where the caller has made that already.
    """
    if not overwrite:
        refuse_to_overwrite(path)
    content, home = content or encode(submission, path, library), enclosed(submission).origin.folder
    earlier_periods(submission, library)
    if as_data(parse_submission(content, (home or path.parent) / path.name, library)) != as_data(
        revalidate(submission, library)
    ):
        raise refusal(path, "This form can't hold the submission exactly, so nothing was written.", "Use .json.")
    beside = {path.parent / name: it for name, it in enclosed(submission).files.items()}
    for other in [other for other in beside if other.exists()]:
        if read_bytes(other, LARGEST_ENCLOSURE) != beside.pop(other):
            raise refusal(other, "The submission needs another file of this name here.", "Choose another folder.")
    with locked(path) if os.path.lexists(path) else contextlib.nullcontext():
        if not overwrite:
            refuse_to_overwrite(path)
        save(beside | {path: content})
