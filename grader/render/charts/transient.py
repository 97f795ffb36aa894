"""Charts and a table of unsteady conduction. Their Biot and Fourier numbers are based on volume over area."""

import math
from collections.abc import Callable
from functools import partial

from numpy import geomspace

from grader.physics import transient
from grader.render.charts.model import Axis, Chart, Curve, Table, trace

_LENGTHS = {"slab": "half the thickness", "cylinder": "half the radius", "sphere": "a third of the radius"}
_CURVES = (0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 1, 1.5, 2, 4, 10, math.inf)
_ROWS = (
    *(0.02, 0.04, 0.06, 0.08, 0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9),
    *(1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 10, 20, 50, math.inf),
)


def _label(biot: float) -> str:
    return "∞" if math.isinf(biot) else f"{biot:g}"


def _chart(title: str, shape: str, share: Callable[..., float], symbol: str, earliest: float) -> Chart:
    across = Axis(rf"$Fo = \alpha t / L^2$, where $L = V/A$ is {_LENGTHS[shape]}", earliest, 100, log=True)
    curves = []
    for index, biot in enumerate(_CURVES):
        points = trace(partial(share, shape, biot=biot), geomspace(earliest, 100, 100).clip(earliest, 100))
        # Neighbouring labels sit at different heights, so that they do not cover each other.
        height = 0.55 - 0.1 * (index % 4)
        place = min(range(len(points)), key=lambda i: abs(points[i][1] - height))
        points = [(fourier, min(max(value, 0.0), 1.0)) for fourier, value in points]
        curves.append(Curve(_label(biot), points, place / (len(points) - 1)))
    note = "The numbers on the curves are $Bi = h L / k$, with the same $L$."
    return Chart(title, across, Axis(f"Share still to come, {symbol}", 0, 1), curves, note, height=3.9)


def centre(shape: str) -> Chart:
    earliest = 0.01 if shape == "slab" else 0.1
    return _chart(f"Temperature at the centre of a {shape}", shape, transient.temperature, r"$\theta$", earliest)


def mean(shape: str) -> Chart:
    return _chart(f"Mean temperature of a {shape}", shape, transient.mean_temperature, r"$\bar{\theta}$", 0.01)


def first_terms() -> Table:
    head = ["$Bi$"]
    for shape in transient.SHAPES:
        head += [rf"{shape.capitalize()} $\beta$", "$C$", "$S$", "$D$"]
    rows = []
    for biot in _ROWS:
        row = [_label(biot)]
        for shape in transient.SHAPES:
            term = transient.series_term(shape, biot)
            row += [f"{term.decay:#.3g}", *(f"{abs(value):.3f}" for value in (term.centre, term.surface, term.mean))]
        rows.append(row)
    note = "Both $Bi$ and $Fo$ are based on $V/A$, not on the radius. Interpolate between the rows."
    return Table("The first term of each series", head, rows, note)


EXHIBITS = {
    "first_terms": first_terms,
    **{f"{shape}_{draw.__name__}": partial(draw, shape) for shape in transient.SHAPES for draw in (centre, mean)},
}
