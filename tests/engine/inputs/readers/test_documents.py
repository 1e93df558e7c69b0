"""YAML and JSON are read strictly."""

import pytest

from proportia import InputError, load
from proportia.engine.model.documents import parse_json, parse_yaml
from support.cli import small


@pytest.mark.parametrize("name", ["NO", "2.10", "007", "on", "1e7", "12:30", "2025-01-01"])
def test_text_stays_as_typed(tmp_path, name):
    assert load(small(tmp_path, ("Motor", name))).segments[0].id == name


@pytest.mark.parametrize(("typed", "number"), [("1e7", 10_000_000), ("010", 10), ("-.5", -0.5)])
def test_a_number_is_decimal(tmp_path, typed, number):
    assert load(small(tmp_path, ("4000000.25", typed))).segments[0].gross_best_estimate == number


@pytest.mark.parametrize("typed", ["0x10", "1:30", "1,500", "true", "5%", "NaN", ".inf"])
def test_what_is_no_amount_is_refused(tmp_path, typed):
    with pytest.raises(InputError, match=r"not a number|nothing settles"):
        load(small(tmp_path, ("4000000.25", typed)))


@pytest.mark.parametrize("figures", ["[2,700,000, 840,000]", "[2,700, 840]", "[0,5, 0,25]", "[1,000]"])
def test_a_list_is_not_split_inside_its_figures(tmp_path, figures):
    with pytest.raises(InputError, match=r"line 16.*split at a comma"):
        load(small(tmp_path, ("acquisition_ratio: 0.12", f"net_run_off: {figures}")))


@pytest.mark.parametrize("figures", ["[300,200,0]", "[300, 200, 0]"])
def test_a_list_reads_with_or_without_spaces(tmp_path, figures):
    file = small(tmp_path, ("acquisition_ratio: 0.12", f"net_run_off: {figures}"))
    assert load(file).segments[0].facts["net_run_off"].value == [300, 200, 0]


def test_a_repeated_key_names_its_place():
    [problem] = parse_yaml("a: 1\nb: 2\na: 3\n", "f").problems
    assert (problem.place, problem.cause) == ("line 3", "The key 'a' is repeated from line 1.")
    [problem] = parse_json('{"segments": [{}, {"id": 1, "id": 2}]}', "f").problems
    assert problem.place == "segments[1].id"


def test_an_alias_reads_but_may_not_multiply():
    assert parse_yaml("a: &a [x]\nb: *a", "f").data["b"] == ["x"]
    lines = ["a0: &a0 [x]", *(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]" for n in range(12))]
    with pytest.raises(InputError, match="Aliases repeat"):
        parse_yaml("\n".join(lines), "f")


@pytest.mark.parametrize(("parse", "depth"), [(parse_yaml, 40), (parse_yaml, 100_000), (parse_json, 100_000)])
def test_deep_nesting_is_refused(parse, depth):
    with pytest.raises(InputError, match="nest"):
        parse("[" * depth + "]" * depth, "f")


def test_a_tab_is_named_as_the_cause():
    with pytest.raises(InputError, match=r"line 2.*a tab"):
        parse_yaml("a:\n\tb: 1\n", "f")


@pytest.mark.parametrize("text", ["a: &a [*a]", "a: !!binary eA==", "a: 1\n---\na: 2", "? [a]\n: 1"])
def test_yaml_beyond_plain_data_is_refused(text):
    with pytest.raises(InputError, match="f, line"):
        parse_yaml(text, "f")
