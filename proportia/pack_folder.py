"""A pack's folder: which of its files are a pack's, and how one pack takes the place of another."""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from proportia.engine.inputs.readers import read_beside
from proportia.engine.inputs.storage import as_json, locked, save_folder
from proportia.engine.model import InputError, Problem, Unreadable

MANIFEST = "manifest.json"
# What file managers, office programs and our own lock leave in a folder that is merely being looked at.
_PASSING = re.compile(r"\.DS_Store|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#|\.proportia-\w+\.lock")


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def sealed(manifest: Mapping[str, Any]) -> bytes:
    """The manifest's one spelling, with the hash of all else in it."""
    rest = {key: value for key, value in manifest.items() if key != "seal"}
    return as_json(rest | {"seal": sha256(json.dumps(rest, sort_keys=True).encode())}).encode()


def content_of(folder: Path, name: str) -> bytes | None:
    """None where the folder has no such file that can be read."""
    try:
        return read_beside(folder, name)
    except (Unreadable, InputError, ValueError):
        return None


def other_files(folder: Path, names: Collection[str], under: str = "") -> Iterator[str]:
    """Whatever the folder holds beside these files. A whole folder of others is named once."""
    known = {PurePosixPath(it) for it in names}
    folders = {parent for it in known for parent in it.parents}
    with contextlib.suppress(OSError):
        for path in sorted((folder / under).iterdir()):
            name = PurePosixPath(under, path.name)
            if name in folders:
                yield from other_files(folder, names, str(name))
            elif name not in known and not _PASSING.fullmatch(path.name):
                yield str(name)


def _recorded(folder: Path) -> dict[str, str]:
    """The hash of each file of the pack that is there, by its intact manifest, which comes last."""
    content = content_of(folder, MANIFEST) or b""
    with contextlib.suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
        if sealed(manifest := json.loads(content)) == content:
            return dict(manifest["files"]) | {MANIFEST: sha256(content)}
    return {}


def replace_pack(folder: Path, files: Mapping[str, bytes], spared: Collection[Path] = ()) -> None:
    """Write a pack, and remove all of the one that was there. Nothing goes but what a pack wrote, as it wrote it.

    `spared` are the submission and its files, resolved, which stay even if they are an earlier pack's.
    """
    with locked(folder / MANIFEST) if os.path.isdir(folder) else contextlib.nullcontext():  # noqa: PTH112 (long names)
        recorded = _recorded(folder)
        present = [name for name in {**recorded, **files} if os.path.lexists(folder / name)]
        present = [name for name in present if name in files or (folder / name).resolve() not in spared]
        problems = [it for name in present if (it := _obstacle(folder, name, recorded, files, spared))]
        if problems:
            raise InputError(problems)
        # The old manifest goes last and the new one comes first, so whatever a killed run leaves is still recorded.
        retired = sorted(present, key=lambda name: name == MANIFEST)
        save_folder(folder, {MANIFEST: files[MANIFEST], **files}, retired)
        for parent in (parent for name in retired for parent in PurePosixPath(name).parents[:-1]):
            with contextlib.suppress(OSError):  # Only an empty one goes.
                (folder / parent).rmdir()


def _obstacle(
    folder: Path, name: str, recorded: Mapping[str, str], files: Mapping[str, bytes], spared: Collection[Path]
) -> Problem | None:
    path, content = folder / name, content_of(folder, name)
    if content is not None and path.resolve() in spared:
        cause = "The pack would replace the submission, or a file that it names."
        return Problem(str(path), "", cause, "Choose another folder.")
    if content is not None and (sha256(content) == recorded.get(name) or content == files.get(name)):
        return None
    cause = "This file was changed after the pack was written" if name in recorded else "No pack here records this file"
    fix = "Move it out of the folder or delete it, or write the pack to another folder."
    return Problem(str(path), "", f"{cause}, and the new pack would replace it, so nothing was written.", fix)
