"""A file's bytes and its text, with a clear refusal where it has neither."""

from __future__ import annotations

import codecs
from pathlib import Path

from proportia.engine.model.errors import refusal

MEGABYTE = 1_000_000


def read_bytes(path: Path, most: int) -> bytes:
    try:
        if not path.is_file():
            cause = "This is not a file." if path.exists() else "There is no such file."
            raise refusal(path, cause, "Check the name and the folder.")
        with path.open("rb") as file:
            content = file.read(min(path.stat().st_size, most) + 1)
    except (OSError, ValueError) as error:
        cause = f"The file can't be read: {getattr(error, 'strerror', None) or error}."
        raise refusal(path, cause, "Close it in other programs, and check that you may read it.") from None
    if len(content) > most:
        fix = "Move long tables to CSV files of their own, or sum their rows."
        raise refusal(path, f"The file is larger than {most // MEGABYTE} MB.", fix)
    return content


def decode(content: bytes, file: str) -> str:
    """UTF-16 by its byte-order mark, else UTF-8, else Windows-1252."""
    marked = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked else ("utf-8-sig", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise refusal(file, "The file is not text.", "Save it as text in UTF-8.")
