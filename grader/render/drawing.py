"""The strokes of each figure shape as SVG, and where its label goes. All in greys, for black and white printers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.bank.specs.shapes import Point, Shape

PAINTS = {"none": "none", "white": "#fff", "light": "#e4e4e4", "mid": "#b4b4b4", "dark": "#555"}
PATTERNS = {
    "dots": '<path d="M1 1.5h1.2M4 4.5h1.2" stroke="#444" stroke-width="1.2"/>',
    "hatch": '<path d="M0 6L6 0M-1 1L1-1M5 7L7 5" stroke="#444" stroke-width=".6"/>',
}

_GAP = 4.0
_RADII = {
    "point": 6.0,
    "circle": 10.0,
    "dot": 2.0,
    "pump": 11.0,
    "valve": 7.0,
    "gauge": 8.0,
    "surface": 6.0,
    "text": 0.0,
}
_HOLLOW = ("rect", "tank", "ellipse", "poly", "circle", "point", "text")


@dataclass(frozen=True)
class Anchor:
    """A label lies to one `side` of this point: left, right, above, below, or centre."""

    x: float
    y: float
    side: str


def strokes(shape: Shape) -> str:
    points, (x, y), radius = shape.points, shape.points[0], _radius(shape)
    pen = (' stroke-dasharray="4 3"' if "dashed" in shape.flags else "") + (
        ' stroke-width="2.2"' if "thick" in shape.flags else ""
    )
    left, top, right, bottom = _bounds(shape)

    def filled(outline: str, default: str = "none") -> str:
        return _path(outline, f' fill="{_paint(shape.fill or default)}"{pen}')

    match shape.kind:
        case "line":
            return _path(_through(points), pen)
        case "curve":
            return filled(_smooth(points))
        case "arrow":
            return _path(_through([*points[:-1], _towards(points[-1], points[-2], 4)]), pen) + _head(
                points[-2], points[-1]
            )
        case "leader":
            return _path(_through(points), ' stroke-width=".5"')
        case "dim":
            return (
                _path(_through(points), ' stroke-width=".5"')
                + _head(points[0], points[1], 5)
                + _head(points[1], points[0], 5)
            )
        case "pipe":
            # The bore is a stroke, and a stroke in a pattern prints as black.
            width, bore = shape.sizes.get("width", 8), PAINTS.get(shape.fill or "light", PAINTS["mid"])
            # The bore runs on a little, to open the wall of whatever the pipe joins.
            inside = [_towards(points[0], points[1], -1), *points[1:-1], _towards(points[-1], points[-2], -1)]
            wall = _path(_through(points), f' stroke-width="{width + 2:g}"')
            return wall + _path(_through(inside), f' stroke="{bore}" stroke-width="{width:g}"')
        case "poly":
            return filled(_through(points) + "Z")
        case "rect":
            return filled(f"M{left:g} {top:g}H{right:g}V{bottom:g}H{left:g}Z")
        case "tank":
            level = shape.sizes.get("level")
            walls = f"M{left:g} {top:g}V{bottom:g}H{right:g}V{top:g}" + "Z" * ("closed" in shape.flags)
            if level is None:
                return filled(walls)
            paint = f' fill="{_paint(shape.fill or "light")}" stroke="none"'
            contents = _path(f"M{left:g} {level:g}V{bottom:g}H{right:g}V{level:g}Z", paint)
            return contents + _path(f"M{left:g} {level:g}H{right:g}", ' stroke-width=".5"') + _path(walls, pen)
        case "ellipse" | "circle" | "point" | "dot":
            default = {"point": "white", "dot": "dark"}.get(shape.kind, "none")
            return filled(_oval(left, top, right, bottom), default)
        case "pump":
            vane = _through([(x - radius / 2, y - radius * 0.86), (x + radius, y), (x - radius / 2, y + radius * 0.86)])
            return filled(_oval(left, top, right, bottom), "white") + _path(vane, pen)
        case "gauge":
            return filled(_oval(left, top, right, bottom), "white") + _head((x - 3, y + 3), (x + 4.5, y - 4.5), 8)
        case "valve":
            corners = [(-1, -0.7), (1, 0.7), (1, -0.7), (-1, 0.7)]
            turned = [(b, a) if "vertical" in shape.flags else (a, b) for a, b in corners]
            return filled(_through([(x + a * radius, y + b * radius) for a, b in turned]) + "Z", "white")
        case "surface":
            return filled(_through([(x, y), (x - 3.5, y - 6), (x + 3.5, y - 6)]) + "Z", "white")
        case "ground":
            ticks = (_through([_along(points, at, 0), _along(points, at - 4, 5)]) for at in _stations(points, 6)[1:])
            return _path(_through(points), pen) + _path("".join(ticks), ' stroke-width=".5"')
        case "coil":
            height = shape.sizes.get("width", 10) / 2
            turns = [_along(points, at, height * (-1) ** i) for i, at in enumerate(_stations(points, 5)[1:-1])]
            return _path(_through([points[0], *turns, points[1]]), pen)
    return ""


def anchor(shape: Shape) -> Anchor:
    side = next((side for side in ("left", "right", "above", "below") if side in shape.flags), None)
    if shape.kind == "leader":
        (x0, y0), (x, y) = shape.points
        sideways = abs(x - x0) >= abs(y - y0)
        side = side or (("right" if x > x0 else "left") if sideways else ("below" if y > y0 else "above"))
        return _beside((x, y, x, y), side, 2)
    if shape.kind in _RADII or shape.kind in _HOLLOW:
        return _beside(
            _bounds(shape), side or ("centre" if shape.kind in _HOLLOW else "above"), _GAP * (shape.kind != "text")
        )
    (x0, y0), (x1, y1) = max(pairwise(shape.points), key=lambda segment: math.dist(*segment))
    x, y = (x0 + x1) / 2, (y0 + y1) / 2
    half = {"pipe": shape.sizes.get("width", 8) / 2, "coil": shape.sizes.get("width", 10) / 2, "ground": 4}
    side = side or ("above" if abs(x1 - x0) >= abs(y1 - y0) else "right")
    return _beside((x, y, x, y), side, _GAP - (side == "above") * 2 + half.get(shape.kind, 0))


def _beside(bounds: tuple[float, float, float, float], side: str, gap: float) -> Anchor:
    left, top, right, bottom = bounds
    x = {"left": left - gap, "right": right + gap}.get(side, (left + right) / 2)
    return Anchor(x, {"above": top - gap, "below": bottom + gap}.get(side, (top + bottom) / 2), side)


def _radius(shape: Shape) -> float:
    return shape.sizes.get("r", _RADII.get(shape.kind, 0.0))


def _bounds(shape: Shape) -> tuple[float, float, float, float]:
    (xs, ys), radius = zip(*shape.points, strict=True), _radius(shape)
    return min(xs) - radius, min(ys) - radius, max(xs) + radius, max(ys) + radius


def _paint(fill: str) -> str:
    return PAINTS.get(fill) or f"url(#{fill})"


def _path(outline: str, attributes: str) -> str:
    return f'<path d="{outline}"{attributes}/>'


def _through(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.4g} {y:.4g}" for x, y in points)


def _oval(left: float, top: float, right: float, bottom: float) -> str:
    y, radii = (top + bottom) / 2, f"A{(right - left) / 2:g} {(bottom - top) / 2:g} 0 0 0"
    return f"M{left:g} {y:g}{radii} {right:g} {y:g}{radii} {left:g} {y:g}Z"


def _smooth(points: Sequence[Point]) -> str:
    """A Catmull-Rom spline."""
    padded = [points[0], *points, points[-1]]
    outline = _through(points[:1])
    for a, b, c, d in zip(padded, padded[1:], padded[2:], padded[3:], strict=False):
        controls = [b[i] + (c[i] - a[i]) / 6 for i in (0, 1)] + [c[i] - (d[i] - b[i]) / 6 for i in (0, 1)]
        outline += "C" + " ".join(f"{number:.4g}" for number in [*controls, *c])
    return outline


def _along(segment: Sequence[Point], distance: float, aside: float) -> Point:
    """The point `distance` from a segment's start, moved `aside` to its right."""
    (x0, y0), (x1, y1) = segment
    length = math.dist(*segment) or 1.0
    cos, sin = (x1 - x0) / length, (y1 - y0) / length
    return x0 + distance * cos - aside * sin, y0 + distance * sin + aside * cos


def _towards(start: Point, end: Point, distance: float) -> Point:
    return _along([start, end], distance, 0)


def _stations(segment: Sequence[Point], spacing: float) -> list[float]:
    length = math.dist(*segment)
    count = max(2, round(length / spacing))
    return [length * i / count for i in range(count + 1)]


def _head(start: Point, tip: Point, length: float = 7) -> str:
    barbs = [_along([tip, start], length, side * length * 0.33) for side in (1, -1)]
    return _path(_through([tip, *barbs]) + "Z", ' fill="#000" stroke="none"')
