"""Typesetting TeX: as styled text where that is enough, which is quick to lay out, and as an SVG image otherwise."""

from base64 import b64encode
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from grader.bank.text import tex_conversion

_SIZE = 12.0
_THIN = "\u202f"
_COMBINING = {"˙": "\u0307", "¯": "\u0304", "^": "\u0302"}
_SHIFTS = {"msub": [-1], "msup": [1], "msubsup": [-1, 1]}


@dataclass(frozen=True)
class Run:
    """A stretch of text in one style."""

    text: str
    italic: bool = False
    shift: int = 0
    """1 for a superscript, -1 for a subscript."""


class _NeedsDrawingError(Exception):
    pass


@lru_cache(maxsize=8192)
def runs(tex: str) -> tuple[Run, ...] | None:
    """A formula as styled text; None if it has fractions, roots or the like."""
    try:
        pieces = _runs(tex_conversion.mathml(tex), 0)
    except _NeedsDrawingError:
        return None
    joined: list[Run] = []
    for run in pieces:
        if joined and (joined[-1].italic, joined[-1].shift) == (run.italic, run.shift):
            run = Run(joined.pop().text + run.text, run.italic, run.shift)
        joined.append(run)
    return tuple(joined)


def _runs(node: Element, shift: int) -> list[Run]:
    text = node.text or ""
    match node.tag:
        case "math" | "mrow" | "mstyle":
            found: list[Run] = []
            for child in node:
                if (
                    child.text in tex_conversion.SPACED_OPERATORS
                    and found
                    and not shift
                    and found[-1].text[-1:] not in "(\u00a0"
                ):
                    found.append(Run(f"\u00a0{child.text}\u00a0"))
                else:
                    found += _runs(child, shift)
            return found
        case "mi" | "mo" if len(text) > 1 and text.isalpha():
            return [Run(text if shift else f"{_THIN}{text}{_THIN}", False, shift)]
        case "mi":
            is_capital_greek = "Α" <= text <= "Ω"
            return [Run(text, text.isalpha() and not is_capital_greek and node.get("mathvariant") != "normal", shift)]
        case "mn" | "mo" | "mtext":
            return [Run(", " if text == "," and not shift else text, False, shift)]
        case "mspace":
            return [Run("\u00a0" * 3 if node.get("width") in ("1em", "2em") else _THIN, False, shift)]
        case "msub" | "msup" | "msubsup" if not shift:
            base, *scripts = node
            found = _runs(base, 0)
            for script, way in zip(scripts, _SHIFTS[node.tag], strict=True):
                found += _runs(script, 0 if script.text in ("′", "″") else way)
            return found
        case "mover" if node[1].text in _COMBINING and len(base_runs := _runs(node[0], shift)) == 1:
            return [Run(base_runs[0].text + _COMBINING[node[1].text or ""], base_runs[0].italic, shift)]
    raise _NeedsDrawingError


@lru_cache(maxsize=8192)
def inline(tex: str) -> Markup:
    found = runs(tex)
    if found is None:
        return _image(tex, "inline")
    html = Markup()
    for run in found:
        text = Markup("<i>{}</i>").format(run.text) if run.italic else run.text
        html += Markup({0: "{}", 1: "<sup>{}</sup>", -1: "<sub>{}</sub>"}[run.shift]).format(text)
    return html


@lru_cache(maxsize=8192)
def display(tex: str) -> Markup:
    return _image(tex, "block")


def as_mathml(tex: str) -> Markup:
    """For systems that typeset MathML themselves."""
    text = tostring(tex_conversion.mathml(tex), encoding="unicode")
    return Markup(text.replace("<math", '<math xmlns="http://www.w3.org/1998/Math/MathML"', 1))


def svg_uri(svg: bytes) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg).decode()}"


def draw(tex: str, mode: str = "block") -> Element:
    """A formula as SVG. Raises ValueError where it cannot be drawn."""
    from grader.render.equations import drawn

    tex_conversion.mathml(tex)
    return drawn(tex, _SIZE, is_inline=mode == "inline")


def _image(tex: str, mode: str) -> Markup:
    alt = tex_conversion.plain(tex)
    try:
        svg = draw(tex, mode)
    except ValueError:
        return Markup("<i>{}</i>").format(alt)
    _, top, width, height = (float(number) / _SIZE for number in svg.attrib["viewBox"].split())
    return Markup('<img class="maths" alt="{}" style="width:{:.2f}em;vertical-align:{:.2f}em" src="{}">').format(
        alt, width, -(height + top), svg_uri(tostring(svg))
    )
