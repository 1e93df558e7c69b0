"""Puts the long tables of an import in CSV files beside the submission, which stays short enough to read."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from proportia.engine.inputs.importers.merge import Merge
from proportia.engine.inputs.importers.table_files import table_file
from proportia.engine.inputs.readers.enclosures import LARGEST_FILE
from proportia.engine.inputs.readers.text_files import read_bytes
from proportia.engine.inputs.readers.validation import reread
from proportia.engine.inputs.storage.disk import save
from proportia.engine.model.submission import Submission


@contextlib.contextmanager
def tables_beside(merge: Merge, folder: Path) -> Iterator[Submission]:
    """The submission to store in that folder. If storing it fails, the new files are removed again."""
    files: dict[Path, bytes] = {}
    for owner, name in sorted(merge.beside, key=str):
        fact = merge.holder(owner).facts[name]
        file, content = table_file(name, owner.segment, fact.value, merge.library.facts[name])
        while os.path.lexists(folder / file) and read_bytes(folder / file, LARGEST_FILE) != content:
            file = file.replace(".csv", "-new.csv")  # An earlier import's, which its user has since changed.
        files[folder / file] = content
        merge.put(name, fact.model_copy(update={"value": {"file": file}}), owner)
    merge.beside.clear()
    fresh = [path for path in files if not os.path.lexists(path)]
    save({path: files[path] for path in fresh})
    try:
        yield reread(merge.submission, folder, merge.library) if files else merge.submission
    except BaseException:
        for path in fresh:
            path.unlink(missing_ok=True)
        raise
    if files:
        merge.summary.append(f"Keep these beside the submission: {', '.join(path.name for path in files)}.")
