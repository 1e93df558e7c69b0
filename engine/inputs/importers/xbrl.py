"""A return from an XBRL instance, or the particulars of one from an xBRL-CSV package."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator
from typing import Any

from proportia.engine.inputs.importers.returns import Cell, Mention, Page, Return
from proportia.engine.inputs.readers.values import quoted
from proportia.engine.model.errors import InputError, refusal
from proportia.engine.model.spellings import Conventions
from proportia.engine.rulebook.schema.returns import Code, ReturnMap

EXACT = Conventions(decimal=".")
_AGAIN = "Export it again."
_ENTRY_POINT = re.compile(r"/mod/(\w+)\.(?:xsd|json)")
_TEMPLATE = re.compile(r"SE?(\.\d\d\.\d\d)")

Dimensions = dict[str, str]


def local(name: str) -> str:
    """`s2c_LB:x69` as `x69`."""
    return name.strip().rpartition("}")[2].rpartition(":")[2]


def of_a_group(file: str, shown_by: str, place: str = "") -> InputError:
    cause = f"This is a group's return ({shown_by}), and Proportia assesses one undertaking."
    return refusal(file, cause, "Import the solo return of the undertaking.", place)


def note_entry_point(address: str, into: Return, layout: ReturnMap) -> None:
    if found := _ENTRY_POINT.search(address):
        if found[1] in layout.groups.entry_points:
            raise of_a_group(into.file, f"its entry point is {found[1]}")
        into.annual = found[1] in layout.annual_entry_points


def note_filed(indicator: str, into: Return) -> None:
    if found := _TEMPLATE.match(indicator.strip()):
        into.named.add(f"S{found[1]}")
        into.whole.add(f"S{found[1]}")


class Names:
    """From a fact's metric and dimensions to the cells that it fills. One fact may stand in several templates."""

    def __init__(self, layout: ReturnMap, wanted: set[Code]) -> None:
        self._lines = {line.member: line.id for side in layout.sides for line in side.lines if line.member}
        self._tables: dict[tuple[str | None, tuple[str, ...]], dict[frozenset[str], list[Code]]] = {}
        self.metrics = set(layout.assets.xbrl.metrics)
        for table in layout.xbrl:
            cells = self._tables.setdefault((table.by_line, table.any_of), {})
            for code, name in table.names():
                if code in wanted:
                    cells.setdefault(name, []).append(code)
                    self.metrics.update(part for part in name if "=" not in part)

    def cells(self, metric: str, dimensions: Dimensions) -> Iterator[Code]:
        for (by_line, any_of), cells in self._tables.items():
            parts = (f"{name}={it}" for name, it in dimensions.items() if name != by_line and name not in any_of)
            line = self._lines.get(dimensions.get(by_line or "", ""), "")
            yield from (code._replace(line=line) for code in cells.get(frozenset([metric, *parts]), ()))


def read_instance(content: bytes, file: str, layout: ReturnMap, names: Names) -> Return:
    root, found, page = _parsed(content, file), Return(file), Page(file, conventions=EXACT)
    for reference in root.iterfind("{*}schemaRef"):
        note_entry_point(" ".join(reference.attrib.values()), found, layout)
    indicators = root.findall("{*}fIndicators/{*}filingIndicator")
    for indicator in indicators:
        if not any(local(key) == "filed" and value in ("false", "0") for key, value in indicator.attrib.items()):
            note_filed(indicator.text or "", found)
    contexts = {it.get("id"): it for it in root.iterfind("{*}context")}
    units = {it.get("id"): it.findtext("{*}measure") or "" for it in root.iterfind("{*}unit")}
    used: dict[str, Dimensions] = {}
    assets: dict[str, dict[str, Cell]] = {}
    listing, (dimension, member) = layout.assets, layout.assets.xbrl.member.split("=")
    for fact in root.iterfind("*[@contextRef]"):
        metric, context = local(fact.tag), fact.get("contextRef")
        if metric not in names.metrics:
            continue
        if context not in contexts:
            raise refusal(file, f"The fact {metric} names the context {quoted(context)}, which is absent.", _AGAIN)
        if context not in used:
            used[context] = _dimensions(contexts[context])
        dimensions, cell = used[context], Cell(fact.text, page)
        if metric in listing.xbrl.metrics and dimensions.get(dimension) == member and listing.xbrl.code in dimensions:
            row = assets.setdefault(str(sorted(dimensions.items())), {})
            row[listing.columns["code"]] = Cell(dimensions[listing.xbrl.code], page)
            row[listing.xbrl.metrics[metric]] = cell
        else:
            codes = list(names.cells(metric, dimensions))
            # Without filing indicators, nothing shows that any template but the first of a name was filed.
            if not (codes := [it for it in codes if it.template in found.named] if indicators else codes[:1]):
                continue
            for code in codes:
                found.add(code, cell)
        if re.fullmatch("[A-Z]{3}", currency := local(units.get(fact.get("unitRef"), ""))):
            found.currencies.setdefault((currency,), Mention(file, f"unit {fact.get('unitRef')}"))
    found.assets = list(assets.values())
    _particulars([contexts[it] for it in used], found)
    return found


def _parsed(content: bytes, file: str) -> Any:
    from lxml import etree

    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except (SyntaxError, ValueError, LookupError) as error:
        raise refusal(file, f"This is not a plain XBRL instance: {error}.", _AGAIN) from None
    if root.getroottree().docinfo.internalDTD is not None:
        raise refusal(file, "This is not a plain XBRL instance: it declares a document type.", _AGAIN)
    if local(root.tag) != "xbrl":
        raise refusal(
            file, "This is not a plain XBRL instance.", "Give the .xbrl file, or save a spreadsheet as .xlsx."
        )
    return root


def _dimensions(context: Any) -> Dimensions:
    members = context.iter("{*}explicitMember", "{*}typedMember")
    return {local(it.get("dimension", "")): (it[0].text or "") if len(it) else local(it.text or "") for it in members}


def _particulars(contexts: list[Any], into: Return) -> None:
    into.entities = {text.strip() for it in contexts if (text := it.findtext("{*}entity/{*}identifier"))}
    for text, context in {it.findtext("{*}period/{*}instant"): it.get("id") for it in contexts}.items():
        place = f"context {context}"
        try:
            if text is not None:
                into.dates.setdefault(datetime.date.fromisoformat(text.strip()[:10]), Mention(into.file, place))
        except ValueError:
            raise refusal(into.file, f"{quoted(text)} is not a date.", _AGAIN, place) from None
