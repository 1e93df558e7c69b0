"""A table of pairs becomes a correlation matrix, or says which row is wrong."""

import pandas as pd
import pytest

from proportia.calculators.calculation import BadInput
from proportia.calculators.common.correlation import aggregate, aggregate_alike, matrix

PAIRS = [("a", "b", 0.5), ("c", "a", 0.25), ("b", "c", 0)]


def built(pairs):
    return matrix(pd.DataFrame(pairs, columns=["first", "second", "correlation"]), ["a", "b", "c"], "pairs")


@pytest.mark.parametrize("redundant", [[], [("b", "a", 0.5), ("c", "c", 1)]])
def test_pairs_fill_both_halves(redundant):
    assert built(PAIRS + redundant).tolist() == [[1, 0.5, 0.25], [0.5, 1, 0], [0.25, 0, 1]]


def test_charges_diversify():
    assert aggregate([1, 2, 4], built(PAIRS)) == pytest.approx(5)  # The root of 1 + 4 + 16 + 2 + 2.


def test_risks_that_move_as_one_add_up():
    assert aggregate([1, 2, 4], built([(first, second, 1) for first, second, _ in PAIRS])) == pytest.approx(7)


@pytest.mark.parametrize(
    ("pairs", "cause", "row"),
    [
        (PAIRS[:2], "b and c is missing", None),
        ([*PAIRS, ("a", "d", 0)], "d is not among", 3),
        ([*PAIRS, ("b", "a", 0.4)], "already given as 0.5", 3),
        ([*PAIRS, ("b", "b", 0.9)], "always 1", 3),
        ([("a", "b", 25)], "not between", 0),
        ([("a", "b", 0.9), ("a", "c", 0.9), ("b", "c", -0.9)], "not positive semi-definite", 2),
    ],
)
def test_what_is_no_correlation_matrix(pairs, cause, row):
    with pytest.raises(BadInput, match=cause) as fault:
        built(pairs)
    assert (fault.value.argument, fault.value.row) == ("pairs", row)


@pytest.mark.parametrize(
    ("charges", "correlation", "total"),
    [([300, 200], 0.25, 400), ([3, 4], 0, 5), ([1, 2, 4], 1, 7), ([5, 5], -1, 0), ([7], 0.35, 7), ([], 0.5, 0)],
)
def test_one_correlation_for_every_pair(charges, correlation, total):
    assert aggregate_alike(charges, correlation) == pytest.approx(total)
