"""One value, held against its kind and range."""

from __future__ import annotations

import datetime
import math
import operator
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from proportia.engine.model.documents import Numeral
from proportia.engine.model.errors import nearest
from proportia.engine.model.figures import exact, percent, plain
from proportia.engine.model.spellings import PLAIN, Conventions, Number, Unreadable, folded, squeezed
from proportia.engine.rulebook.schema import ValueSpec

# Above this a binary number no longer holds every cent.
LARGEST = 10**13
LONGEST_TEXT = 20_000
YEARS_AS_DAYS = range(1907)  # A spreadsheet counts its days from 1900.

COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "at_least": operator.ge,
    "more_than": operator.gt,
    "at_most": operator.le,
    "less_than": operator.lt,
}
_YES_NO = dict.fromkeys(("yes", "y", "true", "ja", "j", "waar", "wahr", "oui", "vrai", "si", "sí", "sì"), True)
_YES_NO |= dict.fromkeys(("no", "n", "false", "nee", "onwaar", "nein", "falsch", "non", "faux"), False)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def is_blank(given: Any) -> bool:
    return given is None or (isinstance(given, str) and not given.strip(" \u200b\ufeff").strip())


def quoted(given: Any) -> str:
    """The user's value for a message: short, and without control characters."""
    if isinstance(given, list | tuple | dict):
        return "A mapping" if isinstance(given, dict) else "A list"
    text = " ".join(_UNPRINTABLE.sub("?", str(given).lower() if given in (True, False) else str(given)).split())
    return f"'{text[:40]}…'" if len(text) > 40 else f"'{text}'"


def read_value(given: Any, spec: ValueSpec, scale: int = 1, conventions: Conventions = PLAIN) -> Any:
    """The value in its stored form, or None where it is blank. `scale` is the size of the unit of money."""
    if is_blank(given):
        return None
    if isinstance(given, Unreadable):
        raise Unreadable(given.cause, given.fix)
    if isinstance(given, list | tuple | dict):
        raise Unreadable(f"{quoted(given)} stands where one value belongs.", "Give a single value.")
    if spec.kind == "yes_no":
        return _yes_no(given)
    if spec.kind == "date":
        return _date(given, conventions)
    if spec.kind == "text":
        return _text(given)
    if spec.kind == "choice":
        return _choice(given, spec)
    return _in_range(_number(given, spec, conventions), spec, scale)


def ranges(spec: ValueSpec) -> Iterator[tuple[str, Decimal]]:
    for name in COMPARE:
        if (bound := getattr(spec, name)) is not None:
            yield name, bound


def _yes_no(given: Any) -> bool:
    answer = _YES_NO.get(squeezed(str(given)).lower())
    if answer is None:
        raise Unreadable(f"{quoted(given)} is not a yes or a no.", "Write yes or no, or leave it blank.")
    return answer


def _date(given: Any, conventions: Conventions) -> str:
    date = given if isinstance(given, datetime.date) else conventions.date(str(given))
    if date is None:
        raise Unreadable(f"{quoted(given)} is not a date.", "Write year, month and day, as in 2025-12-31.")
    if isinstance(given, datetime.datetime) and given.year in YEARS_AS_DAYS:
        cause = f"The cell holds {date.isoformat()[:10]}, which is how a spreadsheet takes a year that is typed alone."
        raise Unreadable(cause, "Write year, month and day, as in 2025-12-31.")
    return date.isoformat()[:10]


def _text(given: Any) -> str:
    if isinstance(given, bool):
        raise Unreadable(f"{quoted(given)} is a yes or no, and text belongs here.", "Write it in words.")
    text = str(given).strip().replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")
    text = text.removesuffix(" 00:00:00") if isinstance(given, datetime.datetime) else text
    if _UNPRINTABLE.search(text):
        raise Unreadable(f"{quoted(text)} holds a control character.", "Type the text again.")
    if len(text) > LONGEST_TEXT:
        raise Unreadable(f"The text has more than {LONGEST_TEXT:,} characters.", "Shorten it.")
    return text


def are_plain_texts(cells: list[str]) -> bool:
    """Whether reading would leave each as it is. One look at them all is far quicker than one at each."""
    text = "|".join(cells)
    padded = " |" in text or "| " in text or text != text.strip()
    return text.isprintable() and not padded and max(map(len, cells), default=0) <= LONGEST_TEXT


def _choice(given: Any, spec: ValueSpec) -> str:
    if isinstance(given, str) and given in spec.choices:
        return str(given)
    for name, label in spec.choices.items():
        if folded(str(given)) in (folded(name), folded(label)):
            return name
    fix = f"{nearest(str(given), spec.choices, '')} Choose one of: {', '.join(spec.choices)}."
    raise Unreadable(f"{quoted(given)} is not one of the choices.", fix.strip())


def _number(given: Any, spec: ValueSpec, conventions: Conventions) -> int | float:
    number: int | float
    if isinstance(given, Numeral):
        number = given.number
    elif isinstance(given, int | float | Decimal) and not isinstance(given, bool):
        number = given if isinstance(given, int) else float(given)
    elif (typed := conventions.number(str(given))) and _fits(typed, spec):
        if typed.currency and not conventions.is_own_currency(typed.currency):
            cause = f"{quoted(given)} is not in the submission's currency, {conventions.currency}."
            raise Unreadable(cause, "Convert it, and give the figure alone.")
        value = typed.value / 100 if typed.percent else typed.value
        number = int(value) if abs(value) <= LARGEST and value == int(value) else float(value)
    else:
        example = "0.05 or 5%" if spec.kind == "rate" else "1234567.89"
        fix = f"Write digits, as in {example}, or leave it blank if it is not known."
        raise Unreadable(f"{quoted(given)} is not a number.", fix)
    if isinstance(number, float) and not math.isfinite(number):
        fix = "Give the figure, or leave it blank if it is not known."
        raise Unreadable(f"{quoted(given)} is not a finite number.", fix)
    if spec.kind == "count" and number != int(number):
        raise Unreadable(f"{quoted(given)} is not a whole number.", "Give a whole number.")
    return int(number) if spec.kind == "count" else number


def _fits(typed: Number, spec: ValueSpec) -> bool:
    return (spec.kind == "rate" or not typed.percent) and (spec.kind == "money" or not typed.currency)


def _in_range(number: int | float, spec: ValueSpec, scale: int) -> int | float:
    if abs(number) * (scale if spec.kind == "money" else 1) > LARGEST:
        raise Unreadable(f"The figure is above {LARGEST:,} in size.", "Check it, and check `amounts_in`.")
    limits = list(ranges(spec))
    if all(COMPARE[name](exact(number), bound) for name, bound in limits):
        return number
    write = percent if spec.kind == "rate" else plain
    allowed = " and ".join(f"{name.replace('_', ' ')} {write(bound)}" for name, bound in limits)
    fix = "Correct the figure."
    hundredth = exact(number) / 100
    if spec.kind == "rate" and all(COMPARE[name](hundredth, bound) for name, bound in limits):
        fix = f"A rate is a fraction: for {plain(number)}% write {plain(hundredth)} or {plain(number)}%."
    meaning = f", which is {percent(number)}," if spec.kind == "rate" else ""
    raise Unreadable(f"{plain(number)}{meaning} is out of range: it must be {allowed}.", fix)
