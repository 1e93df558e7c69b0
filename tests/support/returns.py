"""Small returns for the import's tests, and what an import makes of them."""

import csv

import openpyxl

import proportia
from proportia.engine.inputs.importers import Given, import_qrt
from support.law import LIBRARY


def template(name, columns, *rows, title="in EUR"):
    """Each row is its code and its values."""
    return [[name], [title], [None, None, *columns.split()], *(["Label", *row] for row in rows), []]


def provisions(motor=700, fire=300, **options):
    return template("S.17.01.01", "C0050 C0080 C0180", ("R0260", motor, fire, motor + fire), **options)


def own_funds(scr=400, mcr=None, **options):
    return template("S.23.01.01", "C0010", ("R0580", scr), ("R0600", mcr), **options)


def written(path, *sheets):
    """A CSV file has them one below the other."""
    if path.suffix == ".csv":
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=";").writerows([*row, None] for rows in sheets for row in rows)
        return path
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def instance(path, *facts, date="2025-12-31", module="ars", filed=(), entity="EXAMPLE0000000000000"):
    """Each fact is its name, as `mi1958 VG=x80`, and its value. `UI:code` is a typed dimension."""
    parts = [f'<link:schemaRef xlink:href="http://example.org/mod/{module}.xsd"/>']
    parts += ['<unit id="u"><measure>iso4217:EUR</measure></unit><find:fIndicators>']
    parts += [*(f"<find:filingIndicator>{it}</find:filingIndicator>" for it in filed), "</find:fIndicators>"]
    for number, (name, value) in enumerate(facts):
        metric, *dimensions = name.split()
        members = "".join(
            '<di:explicitMember dimension="d:{}">s2c_X:{}</di:explicitMember>'.format(*it.split("="))
            if "=" in it
            else '<di:typedMember dimension="d:{}"><d:ID>{}</d:ID></di:typedMember>'.format(*it.split(":"))
            for it in dimensions
        )
        parts += [
            f'<context id="c{number}"><entity><identifier>{entity}</identifier></entity>',
            f"<period><instant>{date}</instant></period><scenario>{members}</scenario></context>",
            f'<d:{metric} contextRef="c{number}" unitRef="u">{value}</d:{metric}>',
        ]
    spaces = " ".join(f'xmlns:{it}="urn:{it}"' for it in ("link", "xlink", "find", "di", "d"))
    path.write_text(f'<xbrl xmlns="http://www.xbrl.org/2003/instance" {spaces}>{"".join(parts)}</xbrl>')
    return path


def imported(*paths, into=None, **given):
    given = {"date": "2025-12-31", "rulebook": "eu"} | given
    return import_qrt(paths, Given(**given), LIBRARY, into)


def values(holder):
    """The facts that count as known."""
    return {name: it.value for name, it in holder.facts.items() if it.value is not None and not it.to_confirm}


def figures(source):
    """Each segment's best estimate and the undertaking's facts, from an import or a stored submission."""
    submission = getattr(source, "submission", None) or proportia.load(source)
    return {it.id: it.gross_best_estimate for it in submission.segments} | values(submission.undertaking)


def said(merge):
    return "\n".join([*merge.summary, *merge.notes])
