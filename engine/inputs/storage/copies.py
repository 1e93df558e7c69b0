"""The copy in which changes gather while a workbook is open in a program that would overwrite them."""

from __future__ import annotations

import contextlib
import hashlib
import itertools
import os
from collections.abc import Iterator
from pathlib import Path

from proportia.engine.inputs.readers.files import file_content
from proportia.engine.inputs.storage.formats import is_workbook
from proportia.engine.inputs.storage.locks import locked
from proportia.engine.model.errors import InputError


@contextlib.contextmanager
def editing(path: Path) -> Iterator[Path]:
    """The file to read and to change, with other writers kept waiting: `path`, or the copy of an open workbook."""
    file_content(path)  # A wrong name is refused as such, before a lock is made for it.
    with locked(path), contextlib.ExitStack() as more:
        while is_open_elsewhere(path) and (copy := gathering_copy(path)):
            more.enter_context(locked(path := copy))
        yield path


def is_open_elsewhere(path: Path) -> bool:
    """Whether Excel or LibreOffice has left its lock file."""
    path = Path(os.path.realpath(path))
    locks = (f"~${path.name}", f".~lock.{path.name}#")
    return is_workbook(path) and any(os.path.lexists(path.with_name(lock)) for lock in locks)


def _names(path: Path) -> Iterator[Path]:
    endings = itertools.chain(["updated"], (f"updated-{number}" for number in itertools.count(2)))
    return (path.with_stem(f"{path.stem}-{ending}") for ending in endings)


def free_name(path: Path) -> Path:
    return next(name for name in _names(path) if not os.path.lexists(name))


def copies_of(path: Path) -> dict[Path, str]:
    """Those that were made while the workbook was open, each with the SHA-256 that the workbook then had."""
    if not is_workbook(path):
        return {}
    from proportia.engine.inputs.workbook import stamps

    found = {}
    for copy in sorted(it for it in path.parent.iterdir() if it.name.startswith(f"{path.stem}-updated")):
        if copy in itertools.islice(_names(path), 99):
            with contextlib.suppress(InputError):
                found[copy] = stamps.copy_of(stamps.opened(file_content(copy), str(copy)))
    return {copy: original for copy, original in found.items() if original}


def gathering_copy(path: Path) -> Path | None:
    """Once the workbook itself has been saved again, an earlier copy lacks what was saved, and gathers no more."""
    current = hashlib.sha256(file_content(path)).hexdigest()
    return next((copy for copy, original in copies_of(path).items() if original == current), None)


def as_copy(changed: bytes, original: bytes, file: str) -> bytes:
    from proportia.engine.inputs.workbook import stamps

    book = stamps.opened(changed, file)
    stamps.stamp_copy(book, hashlib.sha256(original).hexdigest())
    return book.saved()
