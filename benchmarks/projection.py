"""The projection of model points, against one bare pass of the best estimate over the same arrays.

Each size runs in a process of its own, so that its memory is its own: `python projection.py POINTS ROUNDS`.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from timing import Cost, Row, at_most, call, medians, process

YEARS, RATE, LAPSE, INFLATION = 50, 0.02, 0.05, 0.02
HIGHEST = {
    "premium": 3_000,
    "expense": 100,
    "death_benefit": 200_000,
    "annuity": 2_000,
    "maturity_benefit": 50_000,
    "surrender_value": 20_000,
}


def model_points(folder: Path, rounds: int) -> Iterator[Row]:
    def measured(points: int, rounds: int) -> tuple[Cost, Cost]:
        whole = process(folder, sys.executable, __file__, str(points), str(rounds))
        ours, bare = json.loads((folder / "printed").read_text())
        return Cost(ours, whole.megabytes), Cost(bare)

    (small, bare), (large, _) = measured(100_000, rounds), measured(1_000_000, min(rounds, 3))
    work = "All life stresses and the risk margin, 100,000 model points"
    yield at_most(work, small, "one bare NumPy pass", bare, 25)
    yield at_most("The same on a million model points", large, "100,000", small, 12)
    yield Row("Its memory", f"{large.megabytes:.0f} MB", "", "", "< 1 GB", large.megabytes < 1000)


def bare_pass(point: dict[str, Any], table: Any) -> float:
    import numpy as np

    value = point["maturity_benefit"]
    for year in range(YEARS, 0, -1):
        q = table[point["age"] + (year - 1)]
        lapse = LAPSE * (year < point["term"])
        alive = point["annuity"] + value + lapse * (point["surrender_value"] - value)
        paid = q * point["death_benefit"] * (1 + RATE) ** -0.5 + (1 - q) * alive / (1 + RATE)
        outgo = point["expense"] * (1 + INFLATION) ** (year - 1) - point["premium"]
        value = np.where(year <= point["term"], outgo + paid, value)
    return float(value @ point["count"])


def main(size: int, rounds: int) -> None:
    import numpy as np
    import pandas as pd

    from proportia.calculators.life import projection
    from proportia.calculators.standard_formula.risk_margin import in_full
    from proportia.engine.rulebook import Library

    chance = np.random.default_rng(1)
    point: dict[str, Any] = {name: chance.uniform(0, most, size) for name, most in HIGHEST.items()}
    point |= {"count": np.ones(size), "age": chance.integers(20, 70, size), "term": chance.integers(1, YEARS + 1, size)}
    table = np.minimum(0.0001 * 1.08 ** np.arange(121), 1)
    segment = {
        "id": "Life",
        "business": "life",
        "health_obligations": False,
        "gross_best_estimate": bare_pass(point, table),
        "model_points": pd.DataFrame(point),
        "mortality_table": pd.DataFrame({"age": range(len(table)), "q": table}),
        "lapse_rate": LAPSE,
        "expense_inflation": INFLATION,
    }
    segments = pd.DataFrame([segment])
    rulebook = Library.installed().rulebook("eu-2015")
    law = {
        name: rulebook.parameters[it].value
        for name, it in rulebook.counterparts["risk_margin_in_full"].parameters.items()
    }

    def ours() -> None:
        projection.forget()
        margin = in_full(segments=segments, spot_rates=[RATE] * YEARS, provisions_materiality=1.0, **law)
        if margin.reservations:
            sys.exit(f"The two passes disagree: {margin.reservations}")

    costs = medians([partial(call, ours), partial(call, partial(bare_pass, point, table))], rounds, size < 1_000_000)
    print(json.dumps([cost.seconds for cost in costs]))


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
