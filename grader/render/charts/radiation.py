"""View factors of rectangles."""

from functools import partial

from numpy import geomspace

from grader.physics import radiation
from grader.render.charts.model import Axis, Chart, Curve, trace

_ACROSS = geomspace(0.1, 10, 81).tolist()


def facing_rectangles() -> Chart:
    curves = [
        Curve(f"{width:g}", trace(partial(radiation.facing_rectangles, width=width), _ACROSS))
        for width in (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 4, 10)
    ]
    across = Axis("$B$, one side over the gap", 0.1, 10, log=True)
    note = "The numbers on the curves are $C$, the other side over the gap."
    view = Axis("View factor, $F$", 0.01, 1, log=True)
    return Chart("Equal rectangles that face each other", across, view, curves, note, height=4.6)


def perpendicular_rectangles() -> Chart:
    curves = [
        Curve(f"{width:g}", trace(partial(radiation.perpendicular_rectangles, width), _ACROSS))
        for width in (0.1, 0.2, 0.4, 0.6, 1, 1.5, 2, 4, 10)
    ]
    across = Axis("$C$, the width of surface 2 over the common edge", 0.1, 10, log=True)
    note = "The numbers on the curves are $B$, the width of surface 1 over the common edge."
    view = Axis("View factor, $F_{12}$", 0, 0.5)
    return Chart("Rectangles at right angles, with a common edge", across, view, curves, note, height=3.4)


EXHIBITS = {"facing_rectangles": facing_rectangles, "perpendicular_rectangles": perpendicular_rectangles}
