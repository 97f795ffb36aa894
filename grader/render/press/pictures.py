"""An SVG picture as a PDF form, which is drawn once and placed as often as it is needed."""

import math
import re
import zlib
from binascii import a2b_base64
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from fontTools.misc.transform import Transform
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path.parser import parse_path
from fontTools.svgLib.path.shapes import PathBuilder

from grader.render.press import css, fonts
from grader.render.press.css import UnsupportedError
from grader.render.press.objects import FONTS, Shared, short_name

Point = tuple[float, float]
Paint = dict[str, str]

_PREFIX = "data:image/svg+xml;base64,"
_INITIAL = {
    "fill": "#000",
    "fill-rule": "nonzero",
    "stroke": "none",
    "stroke-width": "1",
    "stroke-dasharray": "none",
    "stroke-linecap": "butt",
    "stroke-linejoin": "miter",
    "text-anchor": "start",
    "font-size": "16",
    "font-style": "normal",
    "font-weight": "normal",
}
_READ = {
    *(*_INITIAL, "d", "x", "y", "dx", "dy", "x1", "y1", "x2", "y2", "cx", "cy", "r", "rx", "ry", "points", "width"),
    *("height", "viewBox", "transform", "clip-path", "href", "{http://www.w3.org/1999/xlink}href", "id", "class"),
    *("font-family", "role", "aria-label", "aria-hidden", "version"),
}
_SHAPES = ("path", "rect", "line", "circle", "ellipse", "polyline", "polygon")
_UNDRAWN = ("defs", "pattern", "clipPath", "title", "desc")
_NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?")


@dataclass(frozen=True, eq=False)
class Picture:
    name: bytes
    form: Shared
    """It fills the unit square."""
    width: float
    height: float
    glyphs: fonts.Glyphs


@lru_cache(maxsize=1024)
def picture(source: str) -> Picture:
    """From an image's `src`."""
    if not source.startswith(_PREFIX):
        raise UnsupportedError("an image that is not SVG")
    try:
        svg = fromstring(data := a2b_base64(source[len(_PREFIX) :]))
        left, top, across, down = _numbers(svg.attrib["viewBox"])
        width = css.length(svg.get("width", f"{across:f}"), 12)
        height = css.length(svg.get("height", f"{width * down / across:f}pt"), 12)
        drawing = _Drawing(svg)
        drawing.draw(svg, _INITIAL, Transform())
        matrix = (1 / across, -1 / down, -left / across, 1 + top / down)
    except (ParseError, ValueError, KeyError, IndexError, ZeroDivisionError) as error:
        raise UnsupportedError(f"a picture: {error!r}") from None
    frame = b"/Type/XObject/Subtype/Form/BBox[%.2f %.2f %.2f %.2f]" % (left, top, left + across, top + down)
    form = drawing.finished(frame + b"/Matrix[%.8f 0 0 %.8f %.8f %.8f]" % matrix)
    return Picture(b"X" + short_name(data), form, width, height, frozenset(drawing.glyphs))


class _Drawing:
    def __init__(self, svg: Element) -> None:
        self.svg, self.ink = svg, [b"4 M"]
        self.named = {f"#{node.get('id')}": node for node in svg.iter() if "id" in node.attrib}
        self.patterns: list[Shared] = []
        self.glyphs: set[tuple[fonts.Face, int, str]] = set()
        self.letters: dict[bytes, Shared] = {}
        self.has_text = False

    def finished(self, entries: bytes) -> Shared:
        patterns = b"".join(b"/P%d %%d 0 R" % number for number in range(len(self.patterns)))
        resources = (b"/Font %d 0 R" % FONTS) * self.has_text + (b"/Pattern<<%s>>" % patterns) * bool(patterns)
        resources += b"/XObject<<%s>>" % b"".join(b"/%s %%d 0 R" % name for name in self.letters) * bool(self.letters)
        packed = zlib.compress(b"\n".join(self.ink), 4)
        return Shared(entries + b"/Resources<<%s>>" % resources, (*self.patterns, *self.letters.values()), packed)

    def draw(self, node: Element, paint: Paint, frame: Transform) -> None:
        if (tag := _tag(node)) in _UNDRAWN:
            return
        paint = _painted(node, paint)
        self.ink.append(b"q")
        own = _transform(node.get("transform", ""))
        if tag == "use":
            own = own.translate(float(node.get("x", 0)), float(node.get("y", 0)))
        if own:
            self.ink.append(b"%.6f %.6f %.6f %.6f %.3f %.3f cm" % tuple(own))
            frame = frame.transform(own)
        if clip := node.get("clip-path"):
            self.ink += [*map(_outline, self.named[clip[4:-1]]), b"W n"]
        if tag in _SHAPES:
            self._shape(node, paint, frame)
        elif tag == "text":
            self._text(node, paint)
        elif tag == "use":
            self._use(self.named[node.get("href") or node.attrib["{http://www.w3.org/1999/xlink}href"]], paint, frame)
        elif tag == "g" or node is self.svg:
            for inner in node:
                self.draw(inner, paint, frame)
        else:
            raise UnsupportedError(f"<{tag}> in a picture")
        self.ink.append(b"Q")

    def _use(self, node: Element, paint: Paint, frame: Transform) -> None:
        if node.keys() == ["id", "d"] and paint["stroke"] == "none" and paint["fill"] in ("black", "#000"):
            # The letters of formulas, which recur all through a file.
            name, form = _letter(node.attrib["d"])
            self.letters[name] = form
            self.ink.append(b"0 g/%s Do" % name)
        else:
            self.draw(node, paint, frame)

    def _shape(self, node: Element, paint: Paint, frame: Transform) -> None:
        if not (outline := _outline(node)):
            return
        is_filled, stroke = paint["fill"] != "none", css.colour(paint["stroke"])
        if paint["fill"].startswith("url("):
            self.ink.append(b"/Pattern cs/P%d scn" % len(self.patterns))
            self.patterns.append(self._pattern(self.named[paint["fill"][4:-1]], frame))
        elif is_filled:
            self.ink.append(css.colour(paint["fill"]) + b" rg")
        if stroke:
            cap = ("butt", "round", "square").index(paint["stroke-linecap"])
            join = ("miter", "round", "bevel").index(paint["stroke-linejoin"])
            dashes = b" ".join(b"%.3f" % dash for dash in _numbers(paint["stroke-dasharray"]))
            self.ink.append(
                b"%s RG %.3f w %d J %d j[%s]0 d" % (stroke, float(paint["stroke-width"]), cap, join, dashes)
            )
        rule = b"*" * (paint["fill-rule"] == "evenodd")
        self.ink += [outline, (b"B" if stroke else b"f") + rule if is_filled else b"S" if stroke else b"n"]

    def _pattern(self, node: Element, frame: Transform) -> Shared:
        if node.keys() != ["id", "width", "height", "patternUnits"]:
            raise UnsupportedError("a pattern that is not plain")
        tile, size = _Drawing(self.svg), (float(node.attrib["width"]), float(node.attrib["height"]))
        for inner in node:
            tile.draw(inner, _INITIAL, Transform())
        return tile.finished(
            b"/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 %.3f %.3f]/XStep %.3f/YStep %.3f" % (size * 2)
            + b"/Matrix[%.6f %.6f %.6f %.6f %.3f %.3f]" % tuple(frame)
        )

    def _text(self, node: Element, paint: Paint) -> None:
        stretches = [(node.text, paint, node)]
        for span in node:
            if len(span) or {"x", "y"} & span.attrib.keys():
                raise UnsupportedError("a <tspan> that is nested or placed")
            stretches += [(span.text, _painted(span, paint), span), (span.tail, paint, Element(""))]
        placed, x, y = [], 0.0, float(node.get("y", 0))
        for text, own, source in stretches:
            if own["stroke"] != "none":
                raise UnsupportedError("outlined text")
            x, y, size = x + float(source.get("dx", 0)), y + float(source.get("dy", 0)), float(own["font-size"])
            face = "italic" if own["font-style"] == "italic" else "bold" if own["font-weight"] == "bold" else "regular"
            if text:
                word = fonts.shaped(re.sub(r"[ \n\t]+", " ", text), face, size)
                placed.append((css.colour(own["fill"]), fonts.face(face).key, size, x, y, word.ink))
                self.glyphs |= word.glyphs
                x += word.width
        start = float(node.get("x", 0)) - x * {"start": 0, "middle": 0.5, "end": 1}[paint["text-anchor"]]
        for colour, key, size, x, y, ink in placed:
            self.ink.append(
                b"BT %s rg/%s %g Tf 1 0 0 -1 %.2f %.2f Tm[%s]TJ ET" % (colour, key, size, start + x, y, ink)
            )
        self.has_text = True


def _tag(node: Element) -> str:
    return node.tag.rpartition("}")[2]


def _numbers(text: str) -> list[float]:
    return list(map(float, _NUMBER.findall(text)))


def _painted(node: Element, paint: Paint) -> Paint:
    if unknown := node.attrib.keys() - _READ:
        raise UnsupportedError(f"{min(unknown)} in a picture")
    return paint | node.attrib


def _transform(text: str) -> Transform:
    whole = Transform()
    for name, inside in re.findall(r"(\w+)\s*\((.*?)\)", text):
        numbers = _numbers(inside)
        if name == "rotate":
            angle, x, y = (*numbers, 0, 0)[:3]
            whole = whole.translate(x, y).rotate(math.radians(angle)).translate(-x, -y)
        elif name == "matrix":
            whole = whole.transform(numbers)
        else:
            whole = {"translate": whole.translate, "scale": whole.scale}[name](*numbers)
    return whole


def _outline(node: Element) -> bytes:
    if _tag(node) == "path":
        return _path(node.get("d", ""))
    builder = PathBuilder()
    if not builder.add_path_from_element(Element(_tag(node), node.attrib | {"transform": "matrix(1 0 0 1 0 0)"})):
        raise UnsupportedError(f"<{_tag(node)}> as an outline")
    return _path(builder.paths[0])


@lru_cache(maxsize=1024)
def _letter(commands: str) -> tuple[bytes, Shared]:
    ink = _path(commands)
    reach = max(map(abs, _numbers(ink.decode())), default=0)
    entries = b"/Type/XObject/Subtype/Form/BBox[%.2f %.2f %.2f %.2f]/Resources<<>>" % (-reach, -reach, reach, reach)
    return b"L" + short_name(ink), Shared(entries, (), zlib.compress(ink + b" f"))


@lru_cache(maxsize=2048)
def _path(commands: str) -> bytes:
    pen = _Pen()
    parse_path(commands, pen)
    return b" ".join(pen.ink)


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.ink: list[bytes] = []

    def _moveTo(self, point: Point) -> None:
        self.ink.append(b"%.2f %.2f m" % point)

    def _lineTo(self, point: Point) -> None:
        self.ink.append(b"%.2f %.2f l" % point)

    def _curveToOne(self, first: Point, second: Point, end: Point) -> None:
        self.ink.append(b"%.2f %.2f %.2f %.2f %.2f %.2f c" % (*first, *second, *end))

    def _closePath(self) -> None:
        self.ink.append(b"h")
