"""The pack as an editable Word document. It is made from the pack's own page, so the two can't say different things."""

from __future__ import annotations

import base64
import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor
from lxml import html

from proportia.reports.common.notation import to_mathml
from proportia.reports.word.equations import word_equation

_NAVY, _GREY = RGBColor(0x17, 0x32, 0x4D), RGBColor(0x56, 0x61, 0x6E)
_WIDTH = 9640  # Of the text, in twentieths of a point.
_HEADINGS = {"h1": "Heading1", "h2": "Heading2", "h3": "Heading3", "h4": "Heading4", "h5": "Heading5"}
_BY_CLASS = {"title": "Title", "firm": "Subtitle", "kicker": "Small", "stamp": "Heading4"}
_SMALL = {"evidence", "footnote", "legend", "colophon", "cite", "inputs"}
# A column's width by its class, in millimetres.
_COLUMNS = {"where": 14, "sign": 16, "cite": 22, "outcome": 20, "basis": 62, "fix": 55, "move": 24, "value": 36}
_COLUMNS |= {"result": 42, "segment": 34, "kind": 24, "amount": 23, "known": 25}
_RUNS = {"b": "<w:b/>", "i": "<w:i/>", "sub": '<w:vertAlign w:val="subscript"/>'}
_WEB = ("https://", "http://")
_GREY_RUN = '<w:color w:val="56616E"/><w:sz w:val="16"/>'
_RULES = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="CFD6DD"/>' for side in ("bottom", "insideH"))


def word_document(page: str, date: datetime.datetime) -> bytes:
    root: Any = html.document_fromstring(page)
    cover, document = root.get_element_by_id("cover"), docx.Document()
    _style(document, cover)
    document.core_properties.title, document.core_properties.author = root.findtext(".//title")[:250], "Proportia"
    document.core_properties.created = document.core_properties.modified = date
    document.core_properties.comments = ""
    for picture in cover.iter("img"):
        document.add_picture(io.BytesIO(base64.b64decode(picture.get("src").partition(",")[2])), height=Mm(16))
    body = parse_xml(f"<w:body {nsdecls('w', 'm')}>{''.join(_blocks(root.body))}</w:body>")
    for block in list(body):
        document.element.body[-1].addprevious(block)
    written = io.BytesIO()
    document.save(written)
    return _undated(written, date)


def _style(document: Any, cover: Any) -> None:
    section, styles = document.sections[0], document.styles
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(20)
    styles["Normal"].font.name, styles["Normal"].font.size = "Calibri", Pt(10)
    styles["Normal"].paragraph_format.space_after = styles["Normal"].paragraph_format.space_before = Pt(4)
    for name, size in (("Table Text", 9), ("Small", 8)):
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size = styles["Normal"], Pt(size)
        style.paragraph_format.space_after = style.paragraph_format.space_before = Pt(1.5)
        style.paragraph_format.line_spacing = 1
    styles["Small"].font.color.rgb = _GREY
    for name in ("Title", "Subtitle", *(f"Heading {level}" for level in range(1, 6))):
        styles[name].font.color.rgb = _NAVY
    head = " · ".join(filter(None, (cover.get("data-state"), cover.get("data-firm"))))
    for margin, text in ((section.header, head), (section.footer, f"{cover.get('data-footer')} · Page ")):
        margin.paragraphs[0].text, margin.paragraphs[0].style = text, styles["Small"]
    number = f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    section.footer.paragraphs[0]._p.append(parse_xml(number))


def _undated(written: io.BytesIO, date: datetime.datetime) -> bytes:
    """The archive's parts carry the time of day, which would make the same pack differ."""
    parts, fixed = zipfile.ZipFile(written), io.BytesIO()
    with zipfile.ZipFile(fixed, "w") as archive:
        for name in parts.namelist():
            archive.writestr(zipfile.ZipInfo(name, date.timetuple()[:6]), parts.read(name), zipfile.ZIP_DEFLATED)
    return fixed.getvalue()


def _classes(element: Any) -> set[str]:
    return set(element.get("class", "").split())


def _blocks(parent: Any) -> Iterator[str]:
    """The contents and the charts are left out: Word makes the first, and the tables hold the figures of the rest."""
    for element in parent:
        classes = _classes(element)
        if element.tag in _HEADINGS:
            on_new_page = element.getparent().get("id") in ("board", "register") and element.tag == "h1"
            yield _paragraph(_runs(element), _HEADINGS[element.tag], "<w:pageBreakBefore/>" * on_new_page)
        elif element.tag == "p":
            style = next(
                (_BY_CLASS[it] for it in classes if it in _BY_CLASS), "Small" if classes & _SMALL else "Normal"
            )
            yield _paragraph(_runs(element), style, "<w:keepNext/>" * ("about" in classes))
        elif element.tag == "table":
            yield _table(element) + _paragraph("", "Small")
        elif "equation" in classes:
            yield _paragraph(word_equation(to_mathml(element.get("aria-label"))), "Normal")
        elif element.tag in ("header", "section", "article", "div"):
            yield from _blocks(element)


def _paragraph(runs: str, style: str, more: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{more}</w:pPr>{runs}</w:p>'


def _pieces(element: Any, look: frozenset[str], verbatim: bool = False) -> Iterator[tuple[str, frozenset[str]]]:
    """Each stretch of text with how it looks and where it links to. A new line stands for a break."""
    classes = _classes(element)
    verbatim |= "verbatim" in classes
    look |= {element.tag} & _RUNS.keys()
    look |= {address} if (address := element.get("href", "")).startswith(_WEB) else set()
    look |= {"b"} if "mark" in classes or element.tag == "th" else {"grey"} if classes & _SMALL else set()
    if element.tag == "div":
        yield "\n", look
    spaces = r"[ \t]+" if verbatim else r"[ \t\r\n]+"
    yield re.sub(spaces, " ", element.text or ""), look
    for child in element:
        yield from _pieces(child, look, verbatim)
        yield re.sub(spaces, " ", child.tail or ""), look


def _runs(element: Any, bold: bool = False) -> str:
    runs, last = [], "\n"
    for text, look in _pieces(element, frozenset({"b"} if bold else ())):
        text = "" if text == last == "\n" else text.lstrip(" ") if last in " \n" else text
        if text:
            last = text[-1]
            marks = (
                [_RUNS[it] for it in ("b", "i") if it in look]
                + [_GREY_RUN] * ("grey" in look)
                + [_RUNS["sub"]] * ("sub" in look)
            )
            lines = "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in text.split("\n"))
            runs.append(_run(lines, marks, next((it for it in look if it.startswith(_WEB)), None)))
    return "".join(runs)


def _run(lines: str, marks: list[str], address: str | None) -> str:
    """A link is a field, which needs no part of its own in the archive."""
    if address is None:
        return f"<w:r><w:rPr>{''.join(marks)}</w:rPr>{lines}</w:r>"
    page, _, anchor = address.partition("#")
    field = f'HYPERLINK "{page}"' + (f' \\l "{anchor}"' if anchor else "")
    run = _run(lines, [*marks, '<w:u w:val="single"/>'], None)
    return f"<w:fldSimple w:instr={quoteattr(field)}>{run}</w:fldSimple>"


def _table(table: Any) -> str:
    for drawn in table.find_class("plot"):
        drawn.drop_tree()
    rows = list(table.iter("tr"))
    count = max((sum(int(cell.get("colspan", 1)) for cell in row) for row in rows), default=1)
    named = [column.get("class") for column in table.iter("col")] or [None] * count
    fixed = [_COLUMNS.get(name, 28) * 57 if name else 0 for name in named]
    widths = [width or (_WIDTH - sum(fixed)) // fixed.count(0) for width in fixed]
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    looks = f'<w:tblW w:w="{_WIDTH}" w:type="dxa"/><w:tblBorders>{_RULES}</w:tblBorders><w:tblLayout w:type="fixed"/>'
    body = "".join(_row(row, widths) for row in rows)
    return f"<w:tbl><w:tblPr>{looks}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"


def _row(row: Any, widths: list[int]) -> str:
    head, cells, start = row.getparent().tag == "thead", [], 0
    for cell in row:
        span = int(cell.get("colspan", 1))
        looks = f'<w:tcW w:w="{sum(widths[start : start + span])}" w:type="dxa"/><w:gridSpan w:val="{span}"/>'
        looks += '<w:shd w:val="clear" w:fill="E6EBF1"/>' * head
        align = "<w:keepNext/>" * head + '<w:jc w:val="right"/>' * ("figure" in _classes(cell))
        text = _paragraph(_runs(cell, "total" in _classes(row)), "TableText", align)
        cells.append(f"<w:tc><w:tcPr>{looks}</w:tcPr>{text}</w:tc>")
        start += span
    whole = "<w:cantSplit/>" * ("long" not in _classes(row))
    return f"<w:tr><w:trPr>{whole}{'<w:tblHeader/>' * head}</w:trPr>{''.join(cells)}</w:tr>"
