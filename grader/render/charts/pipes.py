"""Friction charts for Newtonian fluids in pipes."""

import math
from functools import partial

from numpy import geomspace

from grader.physics import pipes
from grader.render.charts.model import Axis, Chart, Curve, trace

_ROUGHNESSES = (0, 1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 4e-4, 0.001, 0.002, 0.004, 0.006, 0.01, 0.015, 0.02, 0.03, 0.05)
_FRICTION = Axis("Fanning friction factor, $f$", 0.0015, 0.03, log=True)
_NOTE = r"The numbers on the curves are the relative roughness, $\epsilon/d$. Darcy's factor is $4f$."


def _curves() -> list[Curve]:
    laminar = Curve("laminar", trace(pipes.fanning, geomspace(500, pipes.LAMINAR_LIMIT, 20)), label_at=0.5)
    reynolds = geomspace(pipes.TURBULENT_LIMIT, 1e8, 120).clip(max=1e8)
    turbulent = [
        Curve(
            f"{roughness:.5f}".rstrip("0") if roughness else "smooth",
            trace(partial(pipes.colebrook, relative_roughness=roughness), reynolds),
            1.0 if roughness else 0.85,
        )
        for roughness in _ROUGHNESSES
    ]
    return [laminar, *turbulent]


def friction() -> Chart:
    across = Axis(r"$Re = d u \rho / \mu$", 500, 1e8, log=True)
    return Chart(
        "Friction factor when the flow is known (Moody chart)", across, _FRICTION, _curves(), _NOTE, height=5.6
    )


def friction_from_loss() -> Chart:
    across = Axis(r"$Re \, f^{1/2} = (\rho / \mu) \, (d^3 \, \Sigma F / 2 L)^{1/2}$", 80, 3e6, log=True)
    curves = []
    for curve in _curves():
        points = [(reynolds * math.sqrt(f), f) for reynolds, f in curve.points]
        if points[-1][0] > across.high:
            # Close the curve on the frame, where its label goes.
            points = [point for point in points if point[0] < across.high]
            points.append((across.high, points[-1][1]))
        curves.append(Curve(curve.label, points, curve.label_at))
    return Chart("Friction factor when the frictional loss is known", across, _FRICTION, curves, _NOTE, height=5.6)


EXHIBITS = {"friction": friction, "friction_from_loss": friction_from_loss}
