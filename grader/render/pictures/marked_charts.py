"""A small copy of each chart that a solution reads, with the points marked on it."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from grader.bank.solving.readings import Reading, reading
from grader.bank.solving.variant import Variant
from grader.bank.specs import citations
from grader.bank.text import markup
from grader.bank.text.markup import Line
from grader.bank.text.working.order import idle
from grader.render import charts
from grader.render.charts import plotting
from grader.render.charts.model import Axis, Chart
from grader.render.charts.plotting import Plot
from grader.render.pictures.picture import WIDTH, Picture, dot, equals, words

_HEIGHT = 170


def readings_marked(variant: Variant) -> Iterator[tuple[str, Picture]]:
    """One picture a chart, after the last step that reads it."""
    by_chart: dict[str, dict[str, Reading]] = {}
    skipped = idle(variant.problem, variant.values)
    for name in variant.problem.solver.steps:
        if name not in skipped and (found := reading(variant, name)):
            by_chart.setdefault(found.chart, {})[name] = found
    for chart, found_at in by_chart.items():
        distinct = {f"{point.x:.3g} {point.y:.3g}": point for point in found_at.values()}
        yield list(found_at)[-1], _marked(chart, list(distinct.values()))


@cache
def _small_copy(name: str) -> tuple[Plot, str, str]:
    chart = charts.exhibit(name)
    assert isinstance(chart, Chart)
    return plotting.plotted(chart, WIDTH, _HEIGHT, fine=False)


def _marked(name: str, points: Sequence[Reading]) -> Picture:
    plot, drawn, labels = _small_copy(name)
    caption: Line = (words(f"{citations.of_chart(name)}, read at "),)
    for place, point in enumerate(points):
        x, y = plot.at(point.x, point.y)
        # Where the place across does not matter, a guide down to the axis would point at a false value.
        guides = f"M{plot.left:.2f} {y:.2f}H{x:.2f}" + ("" if point.place else f"V{plot.bottom:.2f}")
        drawn += plotting.stroke(guides, 1, dashed=True)
        labels += dot(x, y, ringed=True)
        curve = (*equals(*point.curve), words(", ")) if point.curve else ()
        across = (words(point.place),) if point.place else equals(_symbol(plot.x), point.x)
        up = (words(", "), *equals(_symbol(plot.y), point.y)) if point.is_worked else ()
        percent = (words("%"),) * plot.y.label.endswith("(%)")
        caption += (*(words("; and at "),) * bool(place), *curve, *across, *up, *percent)
    detail = "The point is ringed on a small copy of the chart." if len(points) == 1 else "Each point is ringed."
    cautions = dict.fromkeys(point.caution for point in points if point.caution)
    ending = (span for caution in cautions for span in (words(" "), *markup.line(caution)))
    return Picture(plot.svg(drawn, labels), (*caption, words("."), *ending), detail)


def _symbol(axis: Axis) -> str:
    """The first symbol in an axis's label."""
    return re.split(r"\$| =", axis.label)[1]
