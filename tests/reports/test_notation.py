"""The printed formula must mean what the equation means: read back as a line, brackets and all."""

from xml.etree import ElementTree

import pytest

from proportia.reports.common.formulas import equation_svg, symbol_html
from proportia.reports.common.notation import to_mathml

SHAPES = {
    "mfrac": "{{{}}}÷{{{}}}",
    "msub": "{}_{{{}}}",
    "munder": "{}_{{{}}}",
    "msup": "{}^{{{}}}",
    "msubsup": "{}_{{{}}}^{{{}}}",
    "munderover": "{}_{{{}}}^{{{}}}",
    "msqrt": "√{{{}}}",
    "mtr": "[{} {}]",
}
CASES = [
    ("a - (b - c)", "a−(b−c)"),
    ("(a - b) - c", "a−b−c"),
    ("a * (b + c)", "a⋅(b+c)"),
    ("a * -b", "a⋅(−b)"),
    ("a - -b * c", "a−(−b⋅c)"),
    ("-(a + b)", "−(a+b)"),
    ("-a ** 2", "−a^{2}"),
    ("(-a) ** 2", "(−a)^{2}"),
    ("(a ** 2) ** 3", "(a^{2})^{3}"),
    ("(a / b) ** 2", "({a}÷{b})^{2}"),
    ("(a + b) / (c * d)", "{a+b}÷{c⋅d}"),
    ("1.1 ** ((n - 1) / 2)", "1.1^{(n−1)/2}"),
    ("a ** (b / (c * d))", "a^{b/(c⋅d)}"),
    ("a ** (b / c * d)", "a^{(b/c)⋅d}"),
    ("(1 + r[t]) ** -t", "(1+r_{t})^{−t}"),
    ("sigma_r[i] ** 2", "σ_{r,i}^{2}"),
    ("SCR_net * lambda_ * 1e-05 * 50000000", "SCR_{net}⋅λ⋅0.00001⋅50,000,000"),
    ("sum(S[i] - P[i] for i in rows(S))", "∑_{i}(S_{i}−P_{i})"),
    ("sum(1 for t in years(BE))", "∑_{t∈years(BE)}1"),
    ("a * sum(S[i] for i in rows(S)) * b", "(a⋅∑_{i}S_{i})⋅b"),
    ("sum(S[i] for i in rows(S)) ** 2", "(∑_{i}S_{i})^{2}"),
    ("prod(1 + f(t) for t in span(1, T))", "∏_{t=1}^{T}(1+f(t))"),
    ("sum(V[i] for i in rows(V) if k[i] == 'a<b' if V[i] >= 0)", "∑_{i:k_{i}=“a<b”andV_{i}≥0}V_{i}"),
    ("sum(V[i] for i in rows(V) if k[i] in ('a', 'b'))", "∑_{i:k_{i}∈{“a”,“b”}}V_{i}"),
    ("sum(c[i] * c[j] for i in rows(c) for j in rows(c))", "∑_{i}∑_{j}c_{i}⋅c_{j}"),
    ("max(c[i] for i in rows(c))", "max_{i}c_{i}"),
    ("a if 0 < x <= 1 else b if x != 2 else 0", "{[a if0<x≤1][b ifx≠2][0 otherwise]"),
    ("2 * (a if (p or q) and not r else b)", "2⋅({[a if(porq)andnotr][b otherwise])"),
    ("max(a, 0) + min(a, b) + abs(a) + ceil(a) + floor(a)", "max(a,0)+min(a,b)+|a|+⌈a⌉+⌊a⌋"),
    ("sqrt(a + b) * exp(a) * Phi(log(a))", "√{a+b}⋅exp(a)⋅Φ(ln(a))"),
]


def line(element):
    parts = [line(child) for child in element]
    if element.tag in SHAPES:
        return SHAPES[element.tag].format(*parts)
    return (element.text or "") + "".join(parts)


@pytest.mark.parametrize(("expression", "printed"), CASES)
def test_notation_reads_back_and_draws(expression, printed):
    assert line(ElementTree.fromstring(to_mathml(f"y = {expression}"))) == f"y={printed}"
    assert "<path" in equation_svg(f"y = {expression}")


@pytest.mark.parametrize("expression", ["a.b", "a % b", "[x for x in y]", "f(x)[1]"])
def test_what_is_not_notation_is_refused(expression):
    with pytest.raises(ValueError, match=r"notation|symbol"):
        to_mathml(f"y = {expression}")


def test_single_letters_slope_and_abbreviations_do_not():
    assert '<mi mathvariant="italic">q</mi>' in to_mathml("SCR = q")
    assert "<mtext>SCR</mtext>" in to_mathml("SCR = q")
    assert symbol_html("sigma_net") == '<span class="symbol"><i>σ</i><sub>net</sub></span>'


def test_a_wide_equation_is_shrunk_to_the_page_in_proportion():
    svg = ElementTree.fromstring(equation_svg("y = " + " + ".join(["SCR_net"] * 20)))
    _, _, width, height = map(float, svg.get("viewBox").split())
    text_width = 170 / 25.4 * 96
    assert float(svg.get("width")) < text_width < width
    assert float(svg.get("height")) / float(svg.get("width")) == pytest.approx(height / width, rel=0.01)
