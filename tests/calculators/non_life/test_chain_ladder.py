"""The chain ladder against published reserves and real triangles, and the triangles that it refuses."""

import json
from collections import Counter

import numpy as np
import pandas as pd
import pytest

import proportia
from proportia.calculators.calculation import BadInput, NoResult
from proportia.calculators.non_life.chain_ladder import reserve
from support.examples import cases_of
from support.shared import shared

COLUMNS = ["origin", "development", "paid"]
CELLS = [(2023, 0, 240), (2023, 1, 500), (2023, 2, 550), (2024, 0, 310), (2024, 1, 600), (2025, 0, 400)]


def table(cells):
    return pd.DataFrame(cells, columns=COLUMNS)


def triangle(*origins):
    return table([(2023 + i, lag, paid) for i, amounts in enumerate(origins) for lag, paid in enumerate(amounts)])


def schedule_p():
    names = {"AccidentYear": "origin", "DevelopmentYear": "development", "CumPaidLoss": "paid"}
    return pd.read_csv(shared("data/triangles/clrd.csv")).rename(columns=names).groupby(["GRCODE", "LOB"])


def by_filling_the_square(cells):
    """The reserve by another road: fill in the future cells, column by column."""
    square = np.full((10, 10), np.nan)
    square[cells["origin"] - 1988, cells["DevelopmentLag"] - 1] = cells["paid"]
    latest = np.fliplr(square).trace()
    for column in range(1, 10):
        known = 10 - column
        before, after = square[:known, column - 1].sum(), square[:known, column].sum()
        square[known:, column] = square[known:, column - 1] * (after / before if before else 1)
    return square[:, -1].sum() - latest


def assess_csv(folder, cells):
    cells[COLUMNS].to_csv(folder / "triangle.csv", index=False)
    submission = cases_of("qis4", "proxy_chain_ladder")[0].submission({"paid_triangle": {"file": "triangle.csv"}})
    submission["undertaking"]["valuation_date"] = f"{cells['origin'].max()}-12-31"
    (folder / "submission.json").write_text(json.dumps(submission))
    (decision,) = proportia.assess(proportia.load(folder / "submission.json")).decisions
    return decision


@pytest.mark.parametrize(("name", "published"), [("genins", 18_680_856), ("raa", 52_135)])
@pytest.mark.parametrize("first_lag", [None, 0, 1])
def test_published_reserves_however_development_is_counted(name, published, first_lag):
    cells = pd.read_csv(shared(f"data/triangles/{name}.csv")).rename(columns={"values": "paid"})
    if first_lag is not None:
        cells["development"] += first_lag - cells["origin"]
    assert round(reserve(cells).result) == published


def test_every_schedule_p_triangle_gets_a_reserve_or_a_reason():
    reasons = ("drops to zero", "are negative", "holds no payments", "no earlier year", "no factor")
    outcomes = Counter()
    for key, cells in schedule_p():
        try:
            result = reserve(cells).result
        except (BadInput, NoResult) as fault:
            (reason,) = (reason for reason in reasons if reason in str(fault))
            outcomes[reason] += 1
        else:
            assert result == pytest.approx(by_filling_the_square(cells), abs=1e-6), key
            outcomes["reserve"] += 1
    assert outcomes.total() == 779
    assert outcomes["holds no payments"] == 51
    assert outcomes["reserve"] > outcomes.total() / 2


def test_a_schedule_p_triangle_in_a_csv_beside_the_submission(tmp_path):
    cells = schedule_p().get_group((86, "wkcomp"))
    decision = assess_csv(tmp_path, cells)
    assert decision.verdict == "permitted"
    assert decision.result == pytest.approx(by_filling_the_square(cells), abs=0.005)
    assert list(decision.outputs) == [f"provision_{year}" for year in range(1988, 1998)]


def test_a_gap_in_a_csv_names_the_file_and_the_cell(tmp_path):
    with pytest.raises(proportia.InputError, match=r"triangle\.csv.*Origin 2023 has no row for development 1"):
        assess_csv(tmp_path, table(CELLS[:1] + CELLS[2:]))


def test_the_order_of_rows_is_free():
    assert reserve(table(CELLS[::-1])).result == pytest.approx(540)


@pytest.mark.parametrize(
    ("cells", "cause", "row"),
    [
        (CELLS[:3] + CELLS[5:], "origin 2024 is missing", 3),
        (CELLS[:3] + CELLS[4:], "2024 has no row for development 0", 3),
        (CELLS[:2] + CELLS[3:], "2023 has no row for development 2", 1),
        ([*CELLS, (2025, 1, 700)], "origin 2025 runs to 2026", 2),
        ([*CELLS, (2025, 1, 0)], "drops to zero", 6),
        ([*CELLS[:5], (2025, 2025, 400)], "mixes calendar years and lags", 5),
        ([*CELLS[:5], (2025, 1, 400)], "2025 has no row for development 0", 5),
        ([(origin, 12 * (lag + 1), paid) for origin, lag, paid in CELLS], "starts at 12", 0),
        ([(2024, 2024, 1), (2024, 2025, 2), (2025, 2024, 1)], "before the origin 2025", 2),
    ],
)
def test_a_bad_triangle_names_its_row(cells, cause, row):
    with pytest.raises(BadInput, match=cause) as caught:
        reserve(table(cells))
    assert caught.value.row == row


@pytest.mark.parametrize(
    ("origins", "reason"),
    [
        (([0, 0], [0]), "no payments"),
        (([0, 0], [5]), "Only 2024"),
        (([0, 5], [5]), "no factor from development year 1"),
        (([-1, 5], [5]), "negative for 2023"),
    ],
)
def test_true_figures_without_an_answer(origins, reason):
    with pytest.raises(NoResult, match=reason):
        reserve(triangle(*origins))


def test_years_without_payments_are_flagged():
    calculation = reserve(triangle([0, 0, 0, 0], [10, 20, 30], [10, 20], [0]))
    assert calculation.result == pytest.approx(10)
    assert "Nothing is paid for 2023, 2026" in calculation.flags[0]


def test_falling_payments_are_kept_and_flagged():
    calculation = reserve(triangle([100, 90], [50]))
    assert calculation.result == pytest.approx(-5)
    assert ["fall for 2023" in calculation.flags[0], "negative for 2024" in calculation.flags[1]] == [True, True]
