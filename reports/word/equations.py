"""The MathML that `notation` writes, as an equation that Word can edit."""

from __future__ import annotations

from collections.abc import Iterable
from xml.etree import ElementTree
from xml.sax.saxutils import escape

# Word's element for each, and the names of its parts in MathML's order.
_SHAPES = {
    "mfrac": ("f", "num", "den"),
    "msub": ("sSub", "e", "sub"),
    "msup": ("sSup", "e", "sup"),
    "msubsup": ("sSubSup", "e", "sub", "sup"),
    "munder": ("limLow", "e", "lim"),
}


def word_equation(mathml: str) -> str:
    return f"<m:oMath>{_all(ElementTree.fromstring(mathml))}</m:oMath>"


def _all(elements: Iterable[ElementTree.Element]) -> str:
    return "".join(map(_one, elements))


def _in(name: str, content: str) -> str:
    return f"<m:{name}>{content}</m:{name}>"


def _one(element: ElementTree.Element) -> str:
    tag = element.tag.rpartition("}")[2]
    if tag in _SHAPES:
        shape, *parts = _SHAPES[tag]
        return _in(shape, "".join(_in(name, _one(part)) for name, part in zip(parts, element, strict=True)))
    if tag == "munderover":
        sign, below, above = map(_one, element)
        return _in("limUpp", _in("e", _in("limLow", _in("e", sign) + _in("lim", below))) + _in("lim", above))
    if tag == "msqrt":
        return _in("rad", _in("radPr", '<m:degHide m:val="1"/>') + "<m:deg/>" + _in("e", _all(element)))
    if tag == "mtable":
        return _in("m", "".join(_in("mr", "".join(_in("e", _all(cell)) for cell in row)) for row in element))
    if tag == "mrow":
        return _all(element)
    # As normal text, a bracket or a sign stands alone, and no program looks for its partner or its operand.
    upright = _in("rPr", "<m:nor/>") * (tag != "mi")
    return _in("r", f'{upright}<m:t xml:space="preserve">{escape(element.text or " ")}</m:t>')
