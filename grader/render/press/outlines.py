"""SVG's shapes as PDF paths, and its transforms as matrices."""

import math
import re
import zlib
from functools import lru_cache
from xml.etree.ElementTree import Element

from fontTools.misc.transform import Transform
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path.parser import parse_path
from fontTools.svgLib.path.shapes import PathBuilder

from grader.render.press.css import UnsupportedError
from grader.render.press.objects import Shared, short_name

Point = tuple[float, float]

_NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?")
_STRAIGHT = re.compile(r"(?:M-?[\d.]+ -?[\d.]+(?:L-?[\d.]+ -?[\d.]+)+)+")
_BULGE = 4 / 3 * math.tan(math.pi / 8)
_ROUND = (
    *((-1, 0), (-1, -_BULGE), (-_BULGE, -1), (0, -1), (_BULGE, -1), (1, -_BULGE), (1, 0)),
    *((1, _BULGE), (_BULGE, 1), (0, 1), (-_BULGE, 1), (-1, _BULGE), (-1, 0)),
)
"""A circle of radius 1, as four curves."""
_CIRCLE = b"%.2f %.2f m" + b" %.2f %.2f %.2f %.2f %.2f %.2f c" * 4


def tag_of(node: Element) -> str:
    return node.tag.rpartition("}")[2]


def numbers(text: str) -> list[float]:
    return list(map(float, _NUMBER.findall(text)))


def transform_of(text: str) -> Transform:
    whole = Transform()
    for name, inside in re.findall(r"(\w+)\s*\((.*?)\)", text):
        values = numbers(inside)
        if name == "rotate":
            angle, x, y = (*values, 0, 0)[:3]
            whole = whole.translate(x, y).rotate(math.radians(angle)).translate(-x, -y)
        elif name == "matrix":
            whole = whole.transform(values)
        else:
            whole = {"translate": whole.translate, "scale": whole.scale}[name](*values)
    return whole


def outline_of(node: Element) -> bytes:
    if tag_of(node) == "path":
        return _path(node.get("d", ""))
    if tag_of(node) == "circle":
        x, y, radius = (float(node.get(name, 0)) for name in ("cx", "cy", "r"))
        return _CIRCLE % tuple(at for across, down in _ROUND for at in (x + radius * across, y + radius * down))
    builder = PathBuilder()
    if not builder.add_path_from_element(Element(tag_of(node), node.attrib | {"transform": "matrix(1 0 0 1 0 0)"})):
        raise UnsupportedError(f"<{tag_of(node)}> as an outline")
    return _path(builder.paths[0])


@lru_cache(maxsize=1024)
def letter(commands: str) -> tuple[bytes, Shared]:
    ink = _path(commands)
    reach = max(map(abs, numbers(ink.decode())), default=0)
    entries = b"/Type/XObject/Subtype/Form/BBox[%.2f %.2f %.2f %.2f]/Resources<<>>" % (-reach, -reach, reach, reach)
    return b"L" + short_name(ink), Shared(entries, (), zlib.compress(ink + b" f"))


@lru_cache(maxsize=2048)
def _path(commands: str) -> bytes:
    if _STRAIGHT.fullmatch(commands):
        # Most lines of a plot are no more than this, and are new for each student.
        points = re.findall(r"([ML])(\S+) ([^ML]+)", commands)
        return b" ".join([b"%.2f %.2f %s" % (float(x), float(y), to.lower().encode()) for to, x, y in points])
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
