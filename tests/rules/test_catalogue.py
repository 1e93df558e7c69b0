"""The catalogue in the docs is current, and its index leaves out no paragraph of a source."""

import re

import catalogue

from support.law import load_rulebook
from support.shared import shared


def unindexed(rulebook, paragraphs):
    index = catalogue.paragraph_index(load_rulebook(rulebook))
    return [name for name in paragraphs if not any(f"{cite}.".startswith(f"{name}.") for cite in index)]


def test_the_docs_are_what_the_rule_files_give():
    pages = catalogue.pages()
    assert sorted(catalogue.CATALOGUE.iterdir()) == sorted(pages)
    stale = [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run `make catalogue`"


def test_every_paragraph_of_the_qis4_annex_is_indexed():
    text = shared("sources/qis4-proportionality-annex.txt").read_text(encoding="utf-8")
    paragraphs = re.findall(r"^(?:#+ )?(TS\.[IVX]+\.[A-Z]\.\d+)", text, re.MULTILINE)
    assert len(paragraphs) > 50
    assert unindexed("qis4", paragraphs) == []


def test_every_paragraph_of_the_fsi_note_is_indexed():
    text = shared("sources/fsi-guidance-note-2.2.txt").read_text(encoding="utf-8")
    paragraphs, place, expected = [], [], 1
    for line in text.splitlines():
        if found := re.match(r"Chapter (\d): [^\t]+$", line):
            place, expected = [found[1]], 1
        elif place and (found := re.match(r"([A-F])\. ", line)):
            place, expected = [place[0], found[1]], 1
        elif place and (found := re.match(r"\s*(?:- )?(\d+)\. ", line)) and int(found[1]) >= expected:
            paragraphs.append(".".join([*place, found[1]]))
            expected = int(found[1]) + 1
    # The copy has lost the numbers of some paragraphs; these are the ones that kept theirs.
    assert len(paragraphs) > 100
    assert unindexed("fsi", paragraphs) == []
