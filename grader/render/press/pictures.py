"""An SVG picture as a PDF form, which is drawn once and placed as often as it is needed."""

import re
import zlib
from binascii import a2b_base64
from dataclasses import dataclass
from functools import lru_cache
from io import BytesIO
from xml.etree.ElementTree import Element, ParseError, fromstring

from fontTools.misc.transform import Transform

from grader.render.press import css, fonts
from grader.render.press.css import UnsupportedError
from grader.render.press.objects import FONTS, Shared, short_name
from grader.render.press.outlines import letter, numbers, outline_of, tag_of, transform_of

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
        left, top, across, down = numbers(svg.attrib["viewBox"])
        width = css.length(svg.get("width", f"{across:f}"), 12)
        height = css.length(svg.get("height", f"{width * down / across:f}pt"), 12)
        if abs(height * across / (width * down) - 1) > 0.01 or any(tag_of(node) == "style" for node in svg.iter()):
            raise UnsupportedError("a picture with a frame of another shape, or with a stylesheet")
        drawing = _Drawing(svg)
        drawing.draw(svg, _INITIAL, Transform())
        matrix = (1 / across, -1 / down, -left / across, 1 + top / down)
    except (ParseError, ValueError, TypeError, LookupError, ZeroDivisionError, RecursionError) as error:
        raise UnsupportedError(f"a picture: {error!r}") from None
    frame = b"/Type/XObject/Subtype/Form/BBox[%.2f %.2f %.2f %.2f]" % (left, top, left + across, top + down)
    form = drawing.finished(frame + b"/Matrix[%.8f 0 0 %.8f %.8f %.8f]" % matrix)
    return Picture(b"X" + short_name(data), form, width, height, frozenset(drawing.glyphs))


@lru_cache(maxsize=32)
def _photograph(source: str) -> Picture:
    """A PNG or JPEG, on white."""
    from PIL import Image, ImageOps

    try:
        with Image.open(BytesIO(data := a2b_base64(source.partition(";base64,")[2])), formats=("PNG", "JPEG")) as file:
            if file.mode.startswith("I"):
                raise UnsupportedError("an image of 16 bits")
            upright = (ImageOps.exif_transpose(file) or file).convert("RGBA")
    except (OSError, Image.DecompressionBombError) as error:
        raise UnsupportedError(f"an image: {error}") from None
    flat = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright).convert("RGB")
    entries = b"/Type/XObject/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8" % flat.size
    if data.startswith(b"\x89PNG"):
        pixels = zlib.compress(flat.tobytes())
    else:
        flat.save(out := BytesIO(), "JPEG", quality=90)
        entries, pixels = entries + b"/Filter/DCTDecode", out.getvalue()
    return Picture(b"X" + short_name(data), Shared(entries, (), pixels), *flat.size, frozenset())


class _Drawing:
    def __init__(self, svg: Element) -> None:
        self.svg, self.ink = svg, [b"4 M"]
        self.named = {f"#{node.get('id')}": node for node in svg.iter() if "id" in node.attrib}
        self.patterns: list[Shared] = []
        self.glyphs: set[tuple[fonts.Face, int, str]] = set()
        self.forms: dict[bytes, Shared] = {}
        self.has_text = False

    def finished(self, entries: bytes) -> Shared:
        patterns = b"".join(b"/P%d %%d 0 R" % number for number in range(len(self.patterns)))
        resources = (b"/Font %d 0 R" % FONTS) * self.has_text + (b"/Pattern<<%s>>" % patterns) * bool(patterns)
        resources += b"/XObject<<%s>>" % b"".join(b"/%s %%d 0 R" % name for name in self.forms) * bool(self.forms)
        packed = zlib.compress(b"\n".join(self.ink), 4)
        return Shared(entries + b"/Resources<<%s>>" % resources, (*self.patterns, *self.forms.values()), packed)

    def draw(self, node: Element, paint: Paint, frame: Transform) -> None:
        if (tag := tag_of(node)) in _UNDRAWN:
            return
        paint = _painted(node, paint)
        self.ink.append(b"q")
        own = transform_of(node.get("transform", ""))
        if tag == "use":
            own = own.translate(float(node.get("x", 0)), float(node.get("y", 0)))
        if own:
            self.ink.append(b"%.6f %.6f %.6f %.6f %.3f %.3f cm" % tuple(own))
            frame = frame.transform(own)
        if clip := node.get("clip-path"):
            if any({"transform", "clipPathUnits"} & inner.attrib.keys() for inner in self.named[clip[4:-1]].iter()):
                raise UnsupportedError("a clip that is not plain")
            self.ink += [*map(outline_of, self.named[clip[4:-1]]), b"W n"]
        if tag in _SHAPES:
            self._shape(node, paint, frame)
        elif tag == "text":
            self._text(node, paint)
        elif tag == "image":
            self._image(node)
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
            name, form = letter(node.attrib["d"])
            self.forms[name] = form
            self.ink.append(b"0 g/%s Do" % name)
        else:
            self.draw(node, paint, frame)

    def _image(self, node: Element) -> None:
        """As large as fits its frame, in the middle of it."""
        source = node.get("href", "")
        inner = picture(source) if source.startswith(_PREFIX) else _photograph(source)
        x, y, across, down = (float(node.get(name, 0)) for name in ("x", "y", "width", "height"))
        scale = min(across / inner.width, down / inner.height)
        width, height = inner.width * scale, inner.height * scale
        place = width, -height, x + (across - width) / 2, y + (down + height) / 2
        self.ink.append(b"%.3f 0 0 %.3f %.3f %.3f cm/%s Do" % (*place, inner.name))
        self.forms[inner.name] = inner.form
        self.glyphs |= inner.glyphs

    def _shape(self, node: Element, paint: Paint, frame: Transform) -> None:
        if not (outline := outline_of(node)):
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
            dashes = b" ".join(b"%.3f" % dash for dash in numbers(paint["stroke-dasharray"]))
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


def _painted(node: Element, paint: Paint) -> Paint:
    if unknown := node.attrib.keys() - _READ:
        raise UnsupportedError(f"{min(unknown)} in a picture")
    return paint | node.attrib
