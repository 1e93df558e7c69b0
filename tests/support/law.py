"""The installed rules, and the engine's readers with them filled in."""

import shutil

from proportia.engine.inputs import readers
from proportia.engine.rulebook import Library

LIBRARY = Library.installed()
load_rulebook = LIBRARY.rulebook


def rulebook_ids():
    return list(LIBRARY.preambles)


def dictionary():
    return LIBRARY.facts


def validate(data, origin=None):
    return readers.validate(data, LIBRARY, origin)


def revalidate(submission, **changes):
    return readers.revalidate(submission, LIBRARY, **changes)


def library_with(folder, files):
    """A copy of the rules with these files written or, given (old, new), changed."""
    rules = shutil.copytree(LIBRARY.folder, folder / "rules")
    for name, content in files.items():
        path = rules / name
        if isinstance(content, tuple):
            assert content[0] in path.read_text("utf-8")
            content = path.read_text("utf-8").replace(*content, 1)
        path.parent.mkdir(exist_ok=True)
        path.write_text(content, encoding="utf-8")
    return Library(rules)
