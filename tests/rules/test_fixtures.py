"""The example submissions stay sound, and between them they use every method."""

import functools
import html

import pytest
import yaml

import proportia
from proportia.reports.pack.document import render_html
from support.shared import ROOT

FIXTURES = sorted((ROOT / "fixtures").glob("*.yaml"))
USABLE = {"permitted", "claimed", "left_out"}


def entries(folder):
    """Read a rulebook's files without the engine, so that a method which it drops is missed."""
    for path in sorted(folder.glob("*.yaml")):
        content = yaml.safe_load(path.read_text(encoding="utf-8"))
        yield from content if isinstance(content, list) else [content]


def stands_alone(header):
    return "extends" not in yaml.safe_load(header.read_text(encoding="utf-8"))


RULEBOOKS = [header.parent for header in sorted(ROOT.glob("rules/*/rulebook.yaml")) if stands_alone(header)]


@functools.cache
def assessed(path):
    return proportia.assess(proportia.load(path))


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)
def test_it_is_not_in_breach(path):
    assessment = assessed(path)
    assert assessment.decisions
    assert not assessment.in_breach


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)
def test_its_pack_shows_every_decision(path):
    assessment = assessed(path)
    page = html.unescape(render_html(assessment))
    assert assessment.submission.undertaking.name in page
    assert [decision.title for decision in assessment.decisions if decision.title not in page] == []


@pytest.mark.parametrize("folder", RULEBOOKS, ids=lambda folder: folder.name)
def test_every_method_is_usable_in_some_fixture(folder):
    methods = {entry["method"] for entry in entries(folder) if "method" in entry}
    assessments = [each for each in map(assessed, FIXTURES) if each.rulebook.id == folder.name]
    used = {decision.method for each in assessments for decision in each.decisions if decision.verdict in USABLE}
    assert methods
    assert sorted(methods - used) == []


def test_the_captive_relies_on_its_waiver():
    decisions = assessed(ROOT / "fixtures/captive.yaml").decisions
    assert {d.method for d in decisions if d.verdict == "claimed"} == {"captive_premium_reserve", "own_scr_method"}
