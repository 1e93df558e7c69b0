"""A date from a cell that must hold one."""

from __future__ import annotations

import datetime
import re
from typing import Any

from proportia.engine.inputs.importers.returns import Mention
from proportia.engine.inputs.importers.titles import dates_in
from proportia.engine.inputs.readers.validation import field_spec
from proportia.engine.inputs.readers.values import is_blank, read_value
from proportia.engine.model.errors import refusal
from proportia.engine.model.spellings import Conventions, Unreadable

# A cell that has lost its format shows the days since this one. Five digits from 3 to 5 are the years 1982 to 2064.
_DAY_ZERO = datetime.date(1899, 12, 30)
_SERIAL = re.compile(r"([3-5]\d{4})(?:[.,]0+)?")


def read_date(given: Any, conventions: Conventions, at: Mention) -> datetime.date:
    """In any language, or as a spreadsheet counts it."""
    if is_blank(given):
        raise refusal(at.file, "The date is blank.", "Fill it in, or delete the row.", at.place)
    if serial := _SERIAL.fullmatch(str(given).strip()):
        return _DAY_ZERO + datetime.timedelta(days=int(serial[1]))
    try:
        return datetime.date.fromisoformat(read_value(given, field_spec("date"), 1, conventions))
    except Unreadable as fault:
        for _, date in dates_in(str(given)):
            return date
        raise refusal(at.file, fault.cause, fault.fix, at.place) from None
