"""The files in a zip archive or a folder, so that a download can be imported as it came."""

from __future__ import annotations

from pathlib import Path, PurePath

from proportia.engine.inputs.readers.files import LARGEST_FILE
from proportia.engine.inputs.readers.grids import is_packed, open_zip
from proportia.engine.inputs.readers.text_files import read_bytes
from proportia.engine.model.errors import refusal
from proportia.engine.model.figures import listed

_OF_A_WORKBOOK = {"[Content_Types].xml", "mimetype"}  # A workbook is a zip archive too.


def files_within(path: Path, endings: tuple[str, ...]) -> dict[str, bytes]:
    """The contents of those with one of these endings, by name. Any other file stands for itself."""
    if path.is_dir():
        inside = [it for it in sorted(path.rglob("*")) if _is_wanted(it.relative_to(path), endings) and it.is_file()]
        files = {str(it): read_bytes(it, LARGEST_FILE) for it in inside}
    else:
        content = read_bytes(path, LARGEST_FILE)
        archive = open_zip(content, str(path)) if is_packed(content) else None
        if archive is None or _OF_A_WORKBOOK & set(archive.namelist()):
            return {str(path): content}
        names = [name for name in sorted(archive.namelist()) if _is_wanted(PurePath(name), endings)]
        try:
            files = {f"{path}/{name}": archive.read(name) for name in names}
        except Exception:  # Each way of packing fails with errors of its own.
            cause = "The archive is damaged, or locked with a password."
            raise refusal(path, cause, "Unpack it, and import what it holds.") from None
    if not files:
        raise refusal(path, f"It holds no {listed(endings, 'or')} file.", "Check that it is the right one.")
    return files


def _is_wanted(name: PurePath, endings: tuple[str, ...]) -> bool:
    """Not what a system or a spreadsheet program leaves beside the user's files."""
    hidden = any(part.startswith((".", "~$", "__MACOSX", "META-INF")) for part in name.parts)
    return name.suffix.lower() in endings and not hidden
