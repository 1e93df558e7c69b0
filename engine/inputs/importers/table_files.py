"""An imported table as a CSV file."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from typing import Any

from proportia.engine.model.figures import exact
from proportia.engine.rulebook.schema import FactSpec

_FORMULA = ("=", "+", "-", "@")  # A spreadsheet program runs text that starts so.


def table_file(fact: str, segment: str | None, rows: list[dict[str, Any]], spec: FactSpec) -> tuple[str, bytes]:
    """Its name ends in a hash of its content, so no import overwrites what another submission may name."""
    columns, text = [it for it in spec.columns if any(it in row for row in rows)], io.StringIO()
    csv.writer(text).writerows([columns, *([_cell(row.get(it)) for it in columns] for row in rows)])
    content, words = (
        text.getvalue().encode("utf-8-sig"),
        re.findall("[a-z0-9]+", f"{fact} {segment or ''}".lower()[:60]),
    )
    return "-".join([*words, hashlib.sha256(content).hexdigest()[:8]]) + ".csv", content


def _cell(value: Any) -> str:
    if isinstance(value, float):
        # With exactly three decimals, a reader could take the point for a separator of thousands.
        text = f"{exact(value):f}".removesuffix(".0")
        return text + "0" * (len(text.partition(".")[2]) == 3)
    text = "" if value is None else str(value)
    return "'" + text if isinstance(value, str) and text.startswith(_FORMULA) else text
