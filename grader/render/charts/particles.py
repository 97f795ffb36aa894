"""Drag and terminal-velocity charts for single particles."""

from functools import partial

from numpy import geomspace

from grader.physics import particles
from grader.render.charts.model import Axis, Chart, Curve, trace


def drag() -> Chart:
    across = Axis(r"$Re = d_{sph} u \rho / \mu$", 0.1, 2e6, log=True)
    curves = []
    for sphericity in (0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1):
        last = particles.DRAG_CRISIS if sphericity > particles.ROUNDED else across.high
        coefficient = partial(particles.drag_coefficient, sphericity=sphericity)
        curves.append(Curve(f"{sphericity:g}", trace(coefficient, geomspace(across.low, last, 150).clip(max=last))))
    note = r"The numbers on the curves are the sphericity, $\phi$. The sphere's curve stops at its drag crisis."
    return Chart("Drag coefficient", across, Axis("$C_D$", 0.3, 300, log=True), curves, note, height=5.2)


def terminal_velocity() -> Chart:
    across = Axis("Dimensionless size, $d^*$", 1, 3000, log=True)
    sizes = geomspace(across.low, across.high, 120)
    curves = [
        Curve(f"{sphericity:g}", trace(partial(particles.dimensionless_velocity, sphericity=sphericity), sizes))
        for sphericity in (0.5, 0.7, 0.85, 1)
    ]
    up = Axis("Dimensionless velocity, $u^*$", 0.04, 100, log=True)
    note = r"The numbers on the curves are the sphericity, $\phi$. Beyond the chart, use the explicit equation."
    return Chart("Terminal velocity, from the explicit equation", across, up, curves, note, height=6.4)


EXHIBITS = {"drag": drag, "terminal_velocity": terminal_velocity}
