"""Drawing a chart as SVG: black lines on a grid fine enough to read values from, in few paths and few points."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from grader.bank.text import markup
from grader.render import lettering
from grader.render.charts import scales
from grader.render.charts.model import Axis, Chart, Curve, Point
from grader.render.typesetting import Run

Box = tuple[float, float, float, float]

PAGE_WIDTH = 490.0
TOLERANCE = 0.05
"""How far, in points, a drawn curve may stray from the points computed for it."""


@lru_cache(maxsize=2048)
def lettered(text: str) -> tuple[Run, ...]:
    return tuple(lettering.runs_of(markup.line(text)))


class Plot:
    """A pair of axes on a sheet. Its methods take the axes' values unless they say points, and return SVG."""

    def __init__(self, x: Axis, y: Axis, width: float, height: float, *, fine: bool, margin: float = 8) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self.size = 9.0 if fine else 7.5
        self._x_ticks, self._y_ticks = scales.ticks(x, fine=fine), scales.ticks(y, fine=fine)
        widths = (lettering.rough_width(scales.numeral(y, value), self.size) for value in self._y_ticks[0])
        self.left, self.right = 1.5 * self.size + 6 + max(widths, default=0), width - margin
        self.top, self.bottom = 6.0, height - 2.9 * self.size

    def at(self, x: float, y: float) -> Point:
        """The place of a pair of values, in points."""
        return (
            self.left + (self.right - self.left) * scales.share(self.x, x),
            self.bottom - (self.bottom - self.top) * scales.share(self.y, y),
        )

    def svg(self, *pieces: str) -> bytes:
        width, height = f"{self.width:g}", f"{self.height:g}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}"><g {lettering.FONT} font-size="{self.size:g}" stroke-linejoin="round">'
            f"{''.join(pieces)}</g></svg>"
        ).encode()

    def axes(self, *, numbered_across: bool = True) -> str:
        left, right, top, bottom, size = self.left, self.right, self.top, self.bottom, self.size
        drawn = [f'<rect width="{self.width:g}" height="{self.height:g}" fill="#fff"/>']
        for rank, grey, weight in ((1, "#ccc", 0.3), (0, "#999", 0.4)):
            xs = (self.at(value, self.y.low)[0] for value in self._x_ticks[rank] if numbered_across)
            ys = (self.at(self.x.low, value)[1] for value in self._y_ticks[rank])
            lines = [f"M{x:.2f} {top:g}V{bottom:.2f}" for x in xs] + [f"M{left:.2f} {y:.2f}H{right:.2f}" for y in ys]
            drawn.append(stroke("".join(lines), weight, grey))
        drawn.append(stroke(f"M{left:.2f} {top:g}H{right:.2f}V{bottom:.2f}H{left:.2f}Z", 0.7))
        for value in self._x_ticks[0] if numbered_across else ():
            drawn.append(self.text(scales.numeral(self.x, value), self.at(value, self.y.low)[0], bottom + size))
        for value in self._y_ticks[0]:
            drawn.append(self.text(scales.numeral(self.y, value), left - 3, self.at(self.x.low, value)[1], 1))
        drawn.append(self.text(lettered(self.x.label), (left + right) / 2, bottom + 2.2 * size))
        turned = self.text(lettered(self.y.label), -(top + bottom) / 2, 0.7 * size)
        return f'{"".join(drawn)}<g transform="rotate(-90)">{turned}</g>'

    def text(self, runs: Sequence[Run], x: float, middle: float, align: float = 0.5) -> str:
        """Text at a place in points."""
        return lettering.text(runs, x, middle + 0.33 * self.size, align, self.size)

    def outline(self, points: Iterable[Point]) -> str:
        """The path of a curve, as far as it lies within the frame."""
        placed = [self.at(x, y) for x, y in points if (x > 0 or not self.x.log) and (y > 0 or not self.y.log)]
        stretches = _clipped(placed, (self.left, self.top, self.right, self.bottom))
        return "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in _thinned(stretch)) for stretch in stretches)

    def curves(self, curves: Sequence[Curve], weight: float) -> str:
        solid, dashed = ("".join(self.outline(c.points) for c in curves if c.dashed == d) for d in (False, True))
        return stroke(solid, weight) + stroke(dashed, weight, dashed=True)

    def labels(self, curves: Sequence[Curve], size: float, *, may_drop: bool) -> str:
        """The curves' labels. On a small copy, one that would cover another is dropped."""
        boxes: list[Box] = []
        backing, texts = "", ""
        for curve in curves:
            if point := label_point(curve, self.x, self.y):
                (x, y), runs = self.at(*point), lettered(curve.label)
                width, outside = lettering.rough_width(runs, size) + 1.5, x > self.right - 0.01
                left = x + 2 if outside else min(max(x - width / 2, self.left + 1), self.right - width - 1)
                box = (left, y - 0.45 * size, left + width, y + 0.45 * size)
                if not (may_drop and any(overlap(box, other) for other in boxes)):
                    boxes.append(box)
                    backing += "" if outside else f"M{left:.1f} {box[1]:.1f}h{width:.1f}v{0.9 * size:.1f}h{-width:.1f}Z"
                    texts += lettering.text(runs, left + width / 2, y + 0.33 * size, 0.5, size)
        return f'<path d="{backing}" fill="#fff"/>' * bool(backing) + f'<g font-size="{size:g}">{texts}</g>'


def stroke(outline: str, weight: float, colour: str = "#000", *, dashed: bool = False) -> str:
    dashes = ' stroke-dasharray="3 2"' * dashed
    return f'<path d="{outline}" fill="none" stroke="{colour}" stroke-width="{weight:g}"{dashes}/>' if outline else ""


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def label_point(curve: Curve, x: Axis, y: Axis) -> Point | None:
    visible = [(a, b) for a, b in curve.points if x.low <= a <= x.high * (1 + 1e-9) and y.low <= b <= y.high]
    return visible[round(curve.label_at * (len(visible) - 1))] if curve.label and visible else None


def plotted(chart: Chart, width: float, height: float, *, fine: bool) -> tuple[Plot, str, str]:
    """A chart's axes, its lines and its labels."""
    size = 8.0 if fine else 6.0
    beside = (
        lettering.rough_width(lettered(curve.label), size)
        for curve in chart.curves
        if (point := label_point(curve, chart.x, chart.y)) and scales.share(chart.x, point[0]) > 1 - 1e-6
    )
    plot = Plot(chart.x, chart.y, width, height, fine=fine, margin=max([5, *beside]) + 5)
    curves = plot.curves(chart.curves, 0.8 if fine else 0.5)
    return plot, plot.axes() + curves, plot.labels(chart.curves, size, may_drop=not fine)


def chart_svg(chart: Chart) -> bytes:
    plot, lines, labels = plotted(chart, PAGE_WIDTH, round(72 * chart.height), fine=True)
    return plot.svg(lines, labels)


def description(chart: Chart) -> str:
    """The chart in words, for those who cannot see it."""

    def plain(text: str) -> str:
        return markup.plain_line(markup.line(text))

    def axis(axis: Axis) -> str:
        return f"{plain(axis.label)}, from {axis.low:.10g} to {axis.high:.10g}{' on a log scale' * axis.log}"

    labels = ", ".join(plain(curve.label) for curve in chart.curves if curve.label)
    return f"Chart: {plain(chart.title)}. Across: {axis(chart.x)}. Up: {axis(chart.y)}. Curves: {labels}."


def _clipped(points: Sequence[Point], frame: Box) -> Iterator[list[Point]]:
    """The stretches of a line that lie within a frame (Liang and Barsky's method)."""
    stretch: list[Point] = []
    for start, end in pairwise(points):
        enters, leaves = 0.0, 1.0
        for a, b, low, high in zip(start, end, frame[:2], frame[2:], strict=True):
            if a != b:
                first, last = sorted(((low - 1e-6 - a) / (b - a), (high + 1e-6 - a) / (b - a)))
                enters, leaves = max(enters, first), min(leaves, last)
            elif not low - 1e-6 <= a <= high + 1e-6:
                leaves = -1
        if enters <= leaves:
            ends = [(start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])) for t in (enters, leaves)]
            stretch += ends[bool(stretch) :]
        if stretch and (leaves < 1 or enters > leaves):
            yield stretch
            stretch = []
    if stretch:
        yield stretch


def _thinned(points: list[Point]) -> list[Point]:
    """The fewest points that keep a line within the tolerance (Douglas and Peucker's method)."""
    (x0, y0), (x1, y1) = points[0], points[-1]
    length = math.hypot(x1 - x0, y1 - y0)
    gaps = [abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) for x, y in points[1:-1]]
    if (widest := max(gaps, default=0)) <= TOLERANCE * length:
        return [points[0], points[-1]]
    split = gaps.index(widest) + 1
    return _thinned(points[: split + 1])[:-1] + _thinned(points[split:])
