"""What a title says of the unit, the currency and the date."""

import datetime

import pytest

from proportia.engine.inputs.importers.template_tables import template_in
from proportia.engine.inputs.importers.titles import currencies_in, dates_in, says_units, units_in

THOUSANDS = (
    "eur/000|EUR 1,000|in € 1.000|€ 1 000|1 000 €|(000)|DKK 1.000|R'000|tkr|t.kr.|TEuro|TEUR|T€|KSEK|k€|€k|£000|£'000s|"
    "EUR (000)|Bedragen x € 1.000|in duizenden euro's|in Tausend Euro|in Tsd. €|en milliers d'euros|"
    "In migliaia di euro|€/mgl|en miles de euros|em milhares de euros|w tys. zł|w tysiącach złotych|v tis. Kč|"
    "v tisícoch EUR|v tisoč EUR|u tisućama eura|ezer Ft|eFt|mii lei|в хил. лв.|σε χιλιάδες ευρώ|tuhatta euroa|"
    "tuhandetes eurodes|tūkst. EUR|tūkstošos eiro|Belopp i tusental kronor|i tusinde kroner|f'eluf ta' euro|"
    "As at 31 December 2025 EUR 000|Amounts in 1.000|Unit: EUR 1,000"
)
MILLIONS = (
    "in millions|EUR m|€mn|MEUR|MSEK|mkr|in Mio. EUR|mln zł|in miljoenen|in milioni di euro|x 1.000.000|v mil. Kč"
)
NONE = "Up by EUR 3 million|Deductible EUR 1,000|Example Bank floating MLN|Max 1000|1'000|EUR motor|Tier 1|2.000 €"


@pytest.mark.parametrize(
    ("title", "units"),
    [
        *((it, {"thousands"}) for it in THOUSANDS.split("|")),
        *((it, {"millions"}) for it in MILLIONS.split("|")),
        *((it, set()) for it in NONE.split("|")),
    ],
)
def test_the_unit(title, units):
    assert units_in(title) == units


def test_a_currency_alone_names_units_only_where_nothing_follows_it():
    titles = ["in EUR", "Amounts in €", "en euros", "(EUR)", "in EUR bn", "Currency: EUR"]
    assert list(map(says_units, titles)) == [True, True, True, True, False, False]


@pytest.mark.parametrize(
    "title",
    [
        "31 December 2024",
        "December 31, 2024",
        "31st Dec 2024",
        "31-Dec-24",
        "2024-12-31",
        "20241231",
        "31/12/2024",
        "12/31/2024",
        "dati al 31.12.2024",
        "31. 12. 2024",
        "31 dicembre 2024",
        "31. Dezember 2024",
        "au 31 décembre 2024",
        "a 31 de diciembre de 2024",
        "31 grudnia 2024 r.",
        "k 31. prosinci 2024",
        "2024. december 31.",
        "31 decembrie 2024",
        "2024 m. gruodžio 31 d.",
        "2024. gada 31. decembris",
        "31. joulukuuta 2024",
        "31. detsember 2024",
        "31 Δεκεμβρίου 2024",
        "31 декември 2024 г.",
        "31 ta' Diċembru 2024",
        "Q4 2024",
        "FY2024",
        "December 2024",
        "Printed 31 March 2025, as at 31/12/2024",
        "31.12.2024, exported on 31.03.2025",
    ],
)
def test_the_date(title):
    assert [date for _, date in dates_in(title)] == [datetime.date(2024, 12, 31)]


@pytest.mark.parametrize(
    "title", ["Example A/S 2024", "Marine 2024", "15 March 2026", "Directive 2009/138/EC", "S.17.01.02", "S.02.01.30"]
)
def test_what_is_no_reference_date(title):
    assert list(dates_in(title)) == []


@pytest.mark.parametrize(
    ("title", "currency"),
    [("TSEK", "SEK"), ("eur/000", "EUR"), ("migliaia di euro", "EUR"), ("w tys. zł", "PLN"), ("R'000", "ZAR")],
)
def test_the_currency(title, currency):
    assert set(currencies_in(title)) == {(currency,)}


@pytest.mark.parametrize("title", ["Euro Insurances DAC", "LEI code", "Lei: 0000", "European Union", "Kredit"])
def test_what_is_no_currency(title):
    assert list(currencies_in(title)) == []


@pytest.mark.parametrize(
    ("text", "name"),
    [("SE.17.01.17", "S.17.01"), ("s1701", "S.17.01"), ("S_23_01_01", "S.23.01"), ("SR.17.01.01", "SR.17.01")]
    + [(it, None) for it in ("Example A/S 2025", "Example SE 2015", "S2025")],
)
def test_the_name_of_a_template(text, name):
    assert (template_in(text) or [None])[0] == name
