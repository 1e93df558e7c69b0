"""The cells of a CSV file whose layout is not known beforehand."""

from proportia.engine.inputs.readers.grids import read_grids


def test_titles_have_no_say_in_the_separator():
    (grid,) = read_grids(b"S.17.01.01\nin EUR\n;;C0050\nLabel;R0260;700,5\n", "return.csv")
    assert grid.rows[-1] == ["Label", "R0260", "700,5"]
