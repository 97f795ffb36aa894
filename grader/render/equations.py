"""Drawing a formula as SVG, with ziamath. Importing this loads its font, which takes a moment."""

from threading import Lock
from typing import Any
from xml.etree.ElementTree import Element, SubElement, fromstring

import ziamath
from ziamath.nodes.mrow import Mrow
from ziamath.tex import tex2mml

_DRAWING = Lock()
"""ziamath reads its font through one shared cursor."""
_RIGID = set("=+−-×·⋅,.<>≤≥≈±′″∝≪≫")


class _Row(Mrow, tag="mrow"):  # type: ignore[misc, call-arg]
    """ziamath lays out each row twice, first to learn how tall its brackets must be, so a formula nested n deep is laid
    out 2ⁿ times. This takes the place of its row, and measures only where a bracket needs it."""

    def _get_height_nostretch(self, line: list[Element], **settings: Any) -> tuple[float, float]:
        if not any(map(_may_stretch, line)):
            return 0.0, 0.0
        return super()._get_height_nostretch(line, **settings)


def _may_stretch(node: Element) -> bool:
    """Whether it takes its height from the row that it is in."""
    if node.tag == "mo":
        text = (node.text or "").strip()
        return node.get("stretchy") != "false" and text not in _RIGID and not text.isalpha()
    return node.tag != "mrow" and any(map(_may_stretch, node))


def drawn(tex: str, size: float, *, is_inline: bool) -> Element:
    """Raises ValueError where ziamath cannot draw it."""
    ziamath.config.svg2 = True
    ziamath.config.precision = 2
    try:
        with _DRAWING:
            svg = ziamath.Math(_unwrapped(fromstring(tex2mml(tex, inline=is_inline))), size=size).svgxml()
    except Exception as error:  # ziamath fails in many ways on TeX that it half knows
        raise ValueError(f'cannot draw "{tex[:80]}". Write it more simply.') from error
    return _without_symbols(svg)


def _unwrapped(node: Element) -> Element:
    """Without rows of one item, which only cost time."""
    node[:] = map(_unwrapped, node)
    return node[0] if node.tag.endswith("mrow") and len(node) == 1 and not node[0].tag.endswith("}mo") else node


def _without_symbols(svg: Element) -> Element:
    """With each glyph a plain path that is placed by a transform, which more programs can show."""
    symbols = {f"#{symbol.get('id')}": symbol for symbol in svg.findall("symbol")}
    plain = Element(svg.tag, svg.attrib)
    paths, names = SubElement(plain, "defs"), dict[str, str]()
    for node in svg:
        if node.tag == "use":
            symbol = symbols[node.attrib["href"]]
            left, top, _, height = map(float, symbol.attrib["viewBox"].split())
            scale = float(node.attrib["height"]) / height
            x, y = float(node.attrib["x"]) - left * scale, float(node.attrib["y"]) - top * scale
            place = f"matrix({scale:.4g} 0 0 {scale:.4g} {x:.2f} {y:.2f})"
            for outline in (path.attrib["d"] for path in symbol.iter("path")):
                if outline not in names:
                    names[outline] = SubElement(paths, "path", id=f"g{len(names)}", d=outline).attrib["id"]
                SubElement(plain, "use", href=f"#{names[outline]}", transform=place, fill=node.get("fill", "black"))
        elif node.tag != "symbol":
            plain.append(node)
    return plain
