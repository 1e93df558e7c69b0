"""Reads a decision table: rows of `cite`, `when` and `because`, with what each row decides."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from proportia.calculators.calculation import Lacking, NoResult, Step

Row = Mapping[str, Any]
Rows = Sequence[Row]
Answers = Mapping[str, Any]

_NOT_DECIDED = ("cite", "when", "because")


def first_match(table: Rows, answers: Answers) -> Row:
    """The first row that the answers meet. An earlier row that lacks an answer must decide the same."""
    open_rows: list[Row] = []
    for row in table:
        if any(answers[name] not in (None, *_options(wanted)) for name, wanted in row["when"].items()):
            continue
        if any(answers[name] is None for name in row["when"]):
            open_rows.append(row)
            continue
        if any(_decided(earlier) != _decided(row) for earlier in open_rows):
            break
        if row.get("undecided"):
            raise NoResult(_reason(row))
        return row
    missing = dict.fromkeys(name for row in open_rows for name in row["when"] if answers[name] is None)
    if missing:
        raise Lacking(*missing)
    raise NoResult("No row of the table fits these answers.")


def require(answers: Answers, *names: str) -> None:
    """Stops where an answer that is needed is missing."""
    if missing := [name for name in names if answers[name] is None]:
        raise Lacking(*missing)


def reason(row: Row) -> Step:
    return Step("Reason", _reason(row), "text", "reason")


def duties(row: Row, answers: Answers) -> Iterator[Step]:
    """What else the row asks of the insurer: each answer under `asks`, then whether all are yes."""
    asks: Mapping[str, str] = row.get("asks", {})
    require(answers, *asks)
    for name, says in asks.items():
        yield Step(says, answers[name], "yes_no")
    label = "All that the paragraph also asks is done" if asks else "The paragraph asks nothing more"
    yield Step(label, all(answers[name] for name in asks), "yes_no", "duties_done")


def _reason(row: Row) -> str:
    return f"{row['because']} ({row['cite']})."


def _options(wanted: Any) -> Sequence[Any]:
    return wanted if isinstance(wanted, list) else [wanted]


def _decided(row: Row) -> Row:
    return {key: value for key, value in row.items() if key not in _NOT_DECIDED}
