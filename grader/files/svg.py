"""Reading a stranger's SVG. Only drawing is kept: nothing that runs, moves or loads."""

import binascii
import math
import re
from base64 import b64decode
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser, tostring
from xml.parsers import expat

MAX_DEPTH = 60
MAX_SHAPES = 50_000
"""With every reuse of a shape counted."""

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_DRAWN = re.compile(
    "svg|g|defs|symbol|use|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|style|marker|"
    "pattern|clipPath|mask|linearGradient|radialGradient|stop"
)
_LOADS = re.compile(r"""url\((?!\s*["']?#)|@import|image-set|src\(|\\""", re.IGNORECASE)
_REFERENCE = re.compile(r"""(?:^|url\(\s*["']?)#([^\s"')]+)""")
_RASTER = re.compile(r"data:image/(?:png|jpe?g);base64,([A-Za-z0-9+/=\s]+)")
_LENGTH = re.compile(r"\s*(\d+(?:\.\d*)?)\s*(px|pt|mm|cm|in|)\s*")
_PIXELS = {"": 1.0, "px": 1.0, "pt": 4 / 3, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96.0}
_PLAIN = "Save it as a plain SVG, or as a PNG."


def made_safe(data: bytes, raster: Callable[[bytes], str]) -> tuple[bytes, float, float]:
    """The drawing alone, with its width and height in pixels. `raster` checks a picture inside it and gives its URI.

    Raises ValueError where leaving something out would change what the author meant to show.
    """
    root = _parsed(data)
    if _name(root) != "svg":
        raise ValueError("this is not a PNG, JPEG or SVG. Save the picture as one of those.")
    kept = _cleaned(root, raster, 0)
    assert kept is not None
    _count(kept, {node.attrib["id"]: node for node in kept.iter() if "id" in node.attrib}, {}, 0)
    width, height = _size(kept)
    kept.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    kept.attrib.update({"width": f"{width:.2f}", "height": f"{height:.2f}", "xmlns": _SVG, "xmlns:xlink": _XLINK})
    return tostring(kept, encoding="unicode").encode(), width, height


def _parsed(data: bytes) -> Element:
    def refuse(*_: object) -> None:
        raise ValueError(f"it declares XML entities. {_PLAIN}")

    scout = expat.ParserCreate()
    scout.EntityDeclHandler = refuse
    try:
        scout.Parse(data, True)
        parser = XMLParser(target=TreeBuilder())
        parser.feed(data)
        root: Element = parser.close()
    except (expat.ExpatError, ParseError, LookupError) as error:
        raise ValueError(f"the SVG is damaged ({error}). {_PLAIN}") from None
    return root


def _name(node: Element) -> str:
    return node.tag.removeprefix(f"{{{_SVG}}}")


def _cleaned(node: Element, raster: Callable[[bytes], str], depth: int) -> Element | None:
    name, children = _name(node), list(node)
    if depth > MAX_DEPTH:
        raise ValueError(f"its groups are nested more than {MAX_DEPTH} deep. Ungroup them, or save it as a PNG.")
    if name == "script" or any(key.lower().startswith("on") for key in node.attrib):
        raise ValueError(f"it holds a script. {_PLAIN}")
    if name in ("foreignObject", "flowRoot"):
        raise ValueError(f"it holds text that cannot be printed. Turn the text into paths. {_PLAIN}")
    if name == "switch":
        # Diagram editors offer HTML text first, and then the same as SVG.
        children = [child for child in children if _name(child) != "foreignObject"][:1]
    elif name != "a" and not _DRAWN.fullmatch(name):
        return None
    kept = Element("g" if name in ("a", "switch") else name)
    kept.text, kept.tail = node.text, node.tail if depth else None
    for key, value in node.attrib.items():
        if key in ("href", f"{{{_XLINK}}}href"):
            if name != "a":
                kept.set("xlink:href", _target(name, value.strip(), raster))
        elif key == "{http://www.w3.org/XML/1998/namespace}space":
            kept.set(key, value)
        elif not key.startswith(("{", "data-", "aria-")) and key not in ("content", "filter"):
            kept.set(key, _self_contained(value))
    if name == "style":
        kept.text, children = _self_contained("".join(node.itertext())), []
    kept.extend([found for child in children if (found := _cleaned(child, raster, depth + 1)) is not None])
    return kept


def _self_contained(style: str) -> str:
    if _LOADS.search(style):
        raise ValueError(f"its styles load a font or another file. Turn the text into paths. {_PLAIN}")
    return style


def _target(name: str, address: str, raster: Callable[[bytes], str]) -> str:
    if name != "image" and address.startswith("#"):
        return address
    if name == "image" and (match := _RASTER.fullmatch(address)):
        try:
            return raster(b64decode(match[1]))
        except binascii.Error:
            raise ValueError(f"a picture inside it is damaged. {_PLAIN}") from None
    raise ValueError("it links to another file. Embed that in it as a PNG or JPEG, or save the whole as a PNG.")


def _count(node: Element, by_id: dict[str, Element], known: dict[Element, int], depth: int) -> int:
    """The shapes that drawing a node takes. A loop of references shows as endless depth."""
    if node not in known:
        names = (name for value in node.attrib.values() for name in _REFERENCE.findall(value) if "(" in value)
        targets = [by_id[name] for name in (*names, node.get("xlink:href", "")[1:]) if name in by_id]
        if depth <= 2 * MAX_DEPTH:
            known[node] = 1 + sum(_count(part, by_id, known, depth + 1) for part in (*node, *targets))
        if known.get(node, math.inf) > MAX_SHAPES:
            raise ValueError(f"it draws more than {MAX_SHAPES:,} shapes. Simplify it, or save it as a PNG.")
    return known[node]


def _size(root: Element) -> tuple[float, float]:
    lengths = [_LENGTH.fullmatch(root.get(side, "")) for side in ("width", "height")]
    try:
        box = [float(number) for number in root.get("viewBox", "").replace(",", " ").split()][2:]
    except ValueError:
        box = []
    for size in ([float(length[1]) * _PIXELS[length[2]] for length in lengths if length], box):
        if len(size) == 2 and all(0.01 <= side < 1e7 for side in size):
            return size[0], size[1]
    raise ValueError("it does not say how large it is. Give its <svg> a viewBox, or a width and a height.")
