"""What the text around a template says of its unit, currency and date, in the languages of Europe."""

from __future__ import annotations

import calendar
import contextlib
import datetime
import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum

from proportia.engine.model.spellings import squeezed

_CODES = "EUR|GBP|USD|CHF|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|BGN|HRK|JPY|ZAR|CAD|AUD"
_SIGNS = {
    r"€|(?:\b(?:in|en|em|di|de|d'|of|i|w|v|σε|[ktm]|tsd\.?|tausend|thousands?) ?)(?:euro\w{0,3}|ευρω|евро)\b": ("EUR",),
    "£": ("GBP",),
    r"\$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "BMD"),
    r"\b(?:[ktm]\.?)?kr(?:\.|oner|onor)?(?!\w)": ("DKK", "SEK", "NOK", "ISK"),
    r"\bzł(?:otych)?\b": ("PLN",),
    r"\bkc\b": ("CZK",),
    r"\b[em]?ft\b|\bforint": ("HUF",),
    r"\blei\b(?! ?(?:code|:|/|-|$))|\bmii lei\b": ("RON",),
    r"\b(?:лв|лева)\b": ("BGN",),
    r"\br ?'?000\b": ("ZAR",),
}
_CURRENCY = re.compile(rf"(?<![A-Za-z])[kKTtMm]?({_CODES})(?![A-Za-z])")

# The patterns below are of text in lower case and without accents.
_MONEY = rf"(?:[€£$]|euro\w{{0,3}}|ευρω|евро|{_CODES.lower()}|kr\.?|zł|kc|ft|lei|лв\.?)"
_THREE = r"[., ']?000"
_PLAINLY = {
    "millions": r"mil[lj]?i?j?on\w*|miljoen\w*|miljoon\w*|millones|milhoes|millio\w*|milliun|εκατομμ\w*|милион\w*"
    rf"|(?:m|mn|mio|mln|mill?|milj|εκατ|млн)\.? ?(?:de |di )?{_MONEY}|{_MONEY} ?[/']?(?:m|mn|mio|mln|mill)"
    rf"|x ?(?:{_MONEY} ?)?1{_THREE}{_THREE}|{_MONEY} ?/ ?(?:1{_THREE}|000){_THREE}",
    "thousands": r"thousands?|duizend\w*|tausend\w*|milliers?|migliaia|miles de|millares|milhares|tusen\w*|tusind\w*"
    r"|tuhat\w*|tuhan[dst]\w*|tukst\w*|tysi[ae]c\w*|tisic\w*|tis[ou]c\w*|ezer|χιλιαδ\w*|хиляди|eluf|milte|þus\w*"
    rf"|(?:k|t|tsd|tys|tis|ths|thsd|thd|mgl|mii|mila|χιλ|хил)\.? ?(?:de |di )?{_MONEY}|e ?ft|r ?'?000"
    rf"|{_MONEY} ?(?:/ ?1{_THREE}|[/'(]? ?(?:k|000'?s?|tsd|ths|mgl))|'000s?|000'?s|\(000\)|000 ?{_MONEY}"
    rf"|x ?(?:{_MONEY} ?)?1{_THREE}",
}
# These may be a figure or part of a name, so they count only where they open the text or follow a word such as “in”.
_INTRODUCED = {
    "millions": rf"mio|mln|млн|{_MONEY} ?1{_THREE}{_THREE}|1{_THREE}{_THREE} ?{_MONEY}",
    "thousands": rf"tsd|tys|{_MONEY} ?1{_THREE}|1{_THREE} ?{_MONEY}|(?<=in )1{_THREE}|(?<=\()1{_THREE}(?=\))",
}
_IN = r"in|en|em|i|w|v|u|σε|в"
_INTRODUCTION = re.compile(rf"(?:^|[-–,:;(\[/|.]|\d{{4}}|\b(?:{_IN}|amounts?|figures|values?|units?|bedragen)) ?$")
_AFTER_A_FIGURE = re.compile(r"(?<![\d])(?!(?:19|20)\d\d ?$)\d[\d.,]* $")
_UNITS = [
    (unit, re.compile(rf"(?<![\w])(?<!\d[.,'])(?:{pattern})(?!\w|[., ']\d{{3}})"), patterns is _INTRODUCED)
    for patterns in (_PLAINLY, _INTRODUCED)
    for unit, pattern in patterns.items()
]
_IN_UNITS = re.compile(rf"(?:\b(?:{_IN}) (?:whole |hele |unita di )?|\()(?:{_MONEY}|units|euro's)(?:[).,;]|$)")

_MONTHS = (
    "jan|gen|ene|ian|jaan|sau|stycz|led|sijec|tammi|ιαν|яну|ean",
    "feb|fev|fra|veeb|vasar|lut|unor|velj|helmi|φεβ|фев|fea",
    "mar|maa|mrt|maer|mrz|kov|brez|ozuj|μαρ|мар",
    "apr|avr|abr|balan|kwie|dub|trav|huhti|απρ|апр|aib",
    "may|mai|mei|mag|maj|mej|gegu|kvet|svib|touko|μαι|маи|beal",
    "jun|juin|giu|iun|juun|gun|birz|czerw|cervn|cerven$|lipn|lipanj|kesa|ιουν|юни|meith",
    "jul|juil|lug|iul|juul|lul|liep|lipc|lipiec|cervenc|cervenec|srpnj|srpanj|heina|ιουλ|юли|iuil",
    "aug|aou|ago|avg|aww|rugp|sierp|srpn|srpen|kolov|elok|αυγ|авг|lun",
    "sep|set|szep|rugs|wrze|zari|ruj|syys|σεπ|сеп",
    "oct|okt|ott|out|spal|pazd|rij|listop|loka|οκτ|окт",
    "nov|noi|lapkr|listop|stude|marras|νοε|ное|samh",
    "dec|dez|dic|des|dets|gruod|grud|prosin|joulu|δεκ|дек|noll",
)
_FILLERS = {"de", "del", "of", "m", "d", "gada", "st", "nd", "rd", "th", "er", "ta"}
_NUMERIC = re.compile(r"(?<![\d.])(\d{1,4}) ?([-/._]) ?(\d\d?) ?\2 ?(\d{1,4})(?!\d)|(?<!\d)(20\d\d)(\d\d)(\d\d)(?!\d)")
_QUARTER = re.compile(r"\bq([1-4])[-/ ]?(20\d\d)\b|\b(20\d\d)[-/ ]?q([1-4])\b|\b(?:fy|ye) ?(20\d\d)\b")
_OF_THE_FIGURES = re.compile(
    r"\b(?:as (?:at|of)|per|ended|ending|(?:reporting|reference|valuation) date|stichtag|peildatum|dati al)\b"
)
_OF_THE_PAPER = re.compile(
    r"print|export|generat|creat|\brun\b|submi|filed|filing|approv|publish|updated|signed|stamp|erstellt|gedruckt"
    r"|afgedrukt|imprim|version"
)


class Sureness(IntEnum):
    """How surely a date is that of the figures. The surest that a file has count."""

    HINTED = 0  # A quarter or a month, or a date in the file's name or on a cover sheet.
    BARE = 1
    INTRODUCED = 2  # By words such as “as at”.


def _bare(text: str) -> str:
    letters = unicodedata.normalize("NFD", squeezed(text).lower().replace("’", "'").replace("`", "'"))
    return "".join(it for it in letters if not unicodedata.combining(it))


def units_in(text: str) -> set[str]:
    """Thousands or millions. After a figure, as in “3 million”, the word is no unit."""
    text = _bare(text)
    return {
        unit
        for unit, pattern, needs_introduction in _UNITS
        for found in pattern.finditer(text)
        if not _AFTER_A_FIGURE.search(before := text[: found.start()])
        and (not needs_introduction or _INTRODUCTION.search(before))
    }


def says_units(text: str) -> bool:
    """As “in EUR” does, where nothing beside it speaks of thousands."""
    return bool(_IN_UNITS.search(_bare(text)))


def currencies_in(text: str) -> Iterator[tuple[str, ...]]:
    """For each mention, the currencies that it may mean."""
    yield from ((found[1],) for found in _CURRENCY.finditer(text))
    bare = _bare(text)
    yield from ((found[1].upper(),) for found in re.finditer(rf"\b[ktm]?({_CODES.lower()}) ?[/']?000", bare))
    # In capitals, LEI is an identifier.
    yield from (codes for sign, codes in _SIGNS.items() if re.search(sign, _bare(text.replace("LEI", ""))))


def dates_in(text: str) -> Iterator[tuple[Sureness, datetime.date]]:
    """A title may also carry the day of its printing, so a date that nothing introduces must be a month's end."""
    text, last = _bare(text), 0
    for start, end, readings, hinted in sorted(_spelt_dates(text)):
        before, last = text[last:start], end
        introduced = _OF_THE_FIGURES.search(before)
        if _OF_THE_PAPER.search(before[introduced.end() if introduced else 0 :]):
            continue
        dates = [it for it in map(_date, readings) if it]
        ends = [it for it in dates if it.day == calendar.monthrange(it.year, it.month)[1]]
        sureness = Sureness.HINTED if hinted else Sureness.INTRODUCED if introduced else Sureness.BARE
        yield from ((sureness, it) for it in (ends or (dates if introduced else []))[:1])


def _date(parts: tuple[int, int, int]) -> datetime.date | None:
    year = parts[0] + 2000 * (parts[0] < 100)
    with contextlib.suppress(ValueError):
        return datetime.date(year, *parts[1:]) if 2000 <= year < 2100 else None
    return None


def _spelt_dates(text: str) -> Iterator[tuple[int, int, list[tuple[int, int, int]], bool]]:
    """Each with its start and end, its readings as year, month and day, and whether the day is only implied."""
    for found in _NUMERIC.finditer(text):
        one, two, three = (int(it) for it in found.groups() if it and it.isdigit())
        readings = [(one, two, three)] if one > 31 else [(three, two, one), (three, one, two)]
        yield found.start(), found.end(), readings, False
    for found in _QUARTER.finditer(text):
        year, month = int(found[2] or found[3] or found[5]), 3 * int(found[1] or found[4] or 4)
        yield found.start(), found.end(), [(year, month, calendar.monthrange(year, month)[1])], True
    words = [it for it in re.finditer(r"\d+|[^\W\d_]+", text) if it[0] not in _FILLERS]
    for at, word in enumerate(words):
        near = {step: words[at + step][0] for step in (-2, -1, 1, 2) if 0 <= at + step < len(words)}
        numbers = {step: int(it) for step, it in near.items() if it.isascii() and it.isdigit() and len(it) <= 4}
        months = [number for number, stems in enumerate(_MONTHS, 1) if numbers and re.match(stems, word[0])]
        for day, year in ((-1, 1), (1, 2), (1, -1), (-1, -2)) if months else ():
            if numbers.get(day, 99) <= 31 and year in numbers and (numbers[year] > 1999 or (day, year) == (-1, 1)):
                first, last = words[at + min(day, year, 0)], words[at + max(day, year, 0)]
                yield first.start(), last.end(), [(numbers[year], month, numbers[day]) for month in months], False
                break
        else:
            if months and months[0] % 3 == 0 and numbers.get(1, 0) > 1999 and _is_month_alone(word[0]):
                end = (numbers[1], months[0], calendar.monthrange(numbers[1], months[0])[1])
                yield word.start(), words[at + 1].end(), [end], True


def _is_month_alone(word: str) -> bool:
    """Without a day beside it, a stem is too little: “Marine 2025” names no month."""
    return bool(
        re.fullmatch(r"mar(ch|s|z|zo|ts)?|maart|jun[eio]?|juin|giugno|se[pt]t?(emb\w+)?|d[ei][czs](i?emb\w+)?", word)
    )
