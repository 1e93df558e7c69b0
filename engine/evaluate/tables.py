"""A table of the submission as a calculator takes it, and as the assessment shows it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from proportia.engine.model.assessment import Column, Table
from proportia.engine.model.figures import from_cents, to_cents
from proportia.engine.rulebook.schema import ValueSpec

if TYPE_CHECKING:
    import pandas as pd

MOST_ROWS_SHOWN = 160


class Rows:
    """Rows in currency units, typed into the submission or read from a CSV. A blank cell is None."""

    def __init__(
        self,
        specs: Mapping[str, ValueSpec],
        key: Sequence[str],
        rows: list[dict[str, Any]] | pd.DataFrame,
        pointer: Mapping[str, str] | None = None,
    ) -> None:
        self.specs, self.key, self.rows, self.pointer = specs, key, rows, pointer or {}
        # Columns with a link to a method that has no result.
        self.unresolved: list[str] = []

    def __len__(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> list[Any]:
        if isinstance(self.rows, list):
            return [row.get(name) for row in self.rows]
        if name not in self.rows:
            return [None] * len(self)
        cells = self.rows[name]
        values: list[Any] = cells.astype(object).where(cells.notna(), None).tolist()
        whole = self.specs[name].kind == "count"
        return [None if value is None else int(value) for value in values] if whole else values

    def with_column(self, name: str, values: list[Any]) -> Rows:
        if isinstance(self.rows, list):
            return Rows(self.specs, self.key, [row | {name: it} for row, it in zip(self.rows, values, strict=True)])
        return Rows(self.specs, self.key, self.rows.assign(**{name: values}), self.pointer)

    def has_blank(self, name: str) -> bool:
        if isinstance(self.rows, list):
            return None in self.column(name)
        return name not in self.rows or bool(self.rows[name].isna().any())

    def records(self, names: Sequence[str]) -> list[tuple[Any, ...]]:
        return list(zip(*map(self.column, names), strict=True))

    def name_of(self, index: int) -> str:
        """`year 2024`, `line 7` or `row 3`."""
        if not isinstance(self.rows, list):
            return f"line {self.rows.index[index]}"
        named = [f"{self.specs[key].label.lower()} {self.rows[index].get(key)}" for key in self.key]
        return ", ".join(named) or f"row {index + 1}"

    def frame(self, names: Sequence[str]) -> pd.DataFrame:
        import pandas as pd

        frame = pd.DataFrame(self.rows).reindex(columns=list(names)).reset_index(drop=True)
        for name in names:
            kind = self.specs[name].kind
            if kind in ("money", "rate", "number", "years", "count"):
                whole = kind == "count" and not self.has_blank(name)
                frame[name] = frame[name].astype("int64" if whole else "float64")
        return frame

    def total(self, name: str) -> float:
        if isinstance(self.rows, list):
            return from_cents(sum(to_cents(value) for value in self.column(name) if value is not None))
        return from_cents(to_cents(float(self.rows[name].sum()))) if name in self.rows else 0.0

    def shown(self, names: Sequence[str]) -> Table:
        """The named columns, after those that name the row."""
        names = [*(key for key in self.key if key not in names), *names]
        labels = [self.specs[name].choices for name in names]
        return Table(
            columns=tuple(Column(name=n, label=self.specs[n].label, unit=self.specs[n].unit) for n in names),
            rows=tuple(
                tuple(label.get(cell, cell) for label, cell in zip(labels, row, strict=True))
                for row in (self.records(names) if len(self) <= MOST_ROWS_SHOWN else ())
            ),
            row_count=len(self),
            totals={name: self.total(name) for name in names if self.specs[name].kind == "money"},
            file=self.pointer.get("file"),
            sha256=self.pointer.get("sha256"),
        )
