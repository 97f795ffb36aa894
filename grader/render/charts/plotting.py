"""Drawing a chart with matplotlib: black lines on a grid fine enough to read values from."""

from io import BytesIO
from threading import Lock
from typing import Any

import matplotlib
from matplotlib import ticker
from matplotlib.figure import Figure

from grader.render.charts.model import Axis, Chart, Curve

_STYLE: Any = {"font.family": "STIXGeneral", "mathtext.fontset": "stix", "font.size": 9, "svg.hashsalt": "grader"}
_DRAWING = Lock()
"""matplotlib's settings are global."""


def _svg(figure: Figure) -> bytes:
    out = BytesIO()
    figure.savefig(out, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    return out.getvalue()


def chart_svg(chart: Chart) -> bytes:
    with _DRAWING, matplotlib.rc_context(_STYLE):
        figure = Figure(figsize=(6.8, chart.height), layout="constrained")
        axes = figure.subplots()
        axes.set(xscale="log" if chart.x.log else "linear", yscale="log" if chart.y.log else "linear")
        axes.set(xlim=(chart.x.low, chart.x.high), ylim=(chart.y.low, chart.y.high))
        _rule(axes.xaxis, chart.x)
        _rule(axes.yaxis, chart.y)
        for curve in chart.curves:
            axes.plot(*zip(*curve.points, strict=True), "k--" if curve.dashed else "k-", linewidth=0.8)
            _label(axes, chart, curve)
        return _svg(figure)


def _rule(drawn: Any, axis: Axis) -> None:
    drawn.set_label_text(axis.label)
    if not axis.log:
        drawn.set_major_locator(ticker.MaxNLocator(10, steps=[1, 2, 5, 10]))
        drawn.set_minor_locator(ticker.AutoMinorLocator())
    else:
        few_decades = abs(axis.high / axis.low) <= 200
        drawn.set_major_locator(ticker.LogLocator(subs=(1, 2, 3, 4, 6, 8) if few_decades else (1,), numticks=99))
        fine = [*(n / 10 for n in range(10, 20)), *(n / 10 for n in range(20, 40, 2)), *(n / 2 for n in range(8, 20))]
        drawn.set_minor_locator(ticker.LogLocator(subs=fine if few_decades else range(2, 10), numticks=99))
        drawn.set_minor_formatter(ticker.NullFormatter())
        if few_decades:
            drawn.set_major_formatter(ticker.FormatStrFormatter("%g"))
    drawn.grid(which="major", color="0.55", linewidth=0.45)
    drawn.grid(which="minor", color="0.8", linewidth=0.3)


def _label(axes: Any, chart: Chart, curve: Curve) -> None:
    def within(value: float, axis: Axis) -> bool:
        return min(axis.low, axis.high) <= value <= max(axis.low, axis.high) * (1 + 1e-9)

    visible = [(x, y) for x, y in curve.points if within(x, chart.x) and within(y, chart.y)]
    if curve.label and visible:
        point = visible[round(curve.label_at * (len(visible) - 1))]
        at_edge = point[0] >= chart.x.high * (1 - 1e-6)
        place = {"xytext": (4, 0), "ha": "left"} if at_edge else {"xytext": (0, 0), "ha": "center"}
        backing = {"boxstyle": "square,pad=0.1", "facecolor": "white", "linewidth": 0}
        axes.annotate(
            curve.label,
            point,
            textcoords="offset points",
            va="center",
            size=8,
            bbox=backing,
            annotation_clip=False,
            **place,
        )
