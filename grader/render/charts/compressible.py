"""Discharge of a gas from a tank through a rounded entrance and an insulated pipe."""

from functools import partial

from numpy import geomspace, linspace

from grader.physics import compressible
from grader.render.charts.model import Axis, Chart, Curve, trace

_RESISTANCES = (0, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500)
_PRESSURE_RATIOS = (0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.88, 0.9, 0.92, 0.94, 0.96, 0.98)
_FLUX_RATIO = r"$\phi = G / G^*$"


def by_pressure(k: float) -> Chart:
    # The curves fall steeply as the pressure ratio nears 1, so the points crowd there.
    ratios = 1 - linspace(1, 0.04, 150) ** 2
    curves = [
        Curve(
            f"{resistance:g}",
            [*trace(partial(compressible.discharge, resistance=resistance, k=k), ratios), (1.0, 0.0)],
            label_at=0.02,
        )
        for resistance in _RESISTANCES
    ]
    choking = Curve("", [(0.0, 0.0), (compressible.critical_pressure_ratio(k), 1.0)], dashed=True)
    return Chart(
        f"Discharge from a tank against pressure ratio, for k = {k:g}",
        Axis("$r = p_3 / p_0$", 0, 1),
        Axis(_FLUX_RATIO, 0, 1.02),
        [*curves, choking],
        "The numbers on the curves are $N = 4fL/d$; a bare nozzle has $N = 0$. Left of the dashed line the flow is "
        r"choked. For the pressure part-way along a pipe, keep $\phi$ and move to the curve for the length so far.",
        height=7.2,
    )


def by_resistance(k: float) -> Chart:
    resistances = geomspace(1, 200, 100)
    curves = [Curve("choked", trace(partial(compressible.choked_discharge, k=k), resistances), dashed=True)]
    curves += [
        Curve(f"{ratio:g}", trace(partial(compressible.discharge, ratio, k=k), resistances), 1 if ratio < 0.95 else 0.7)
        for ratio in _PRESSURE_RATIOS
    ]
    return Chart(
        f"Discharge from a tank against pipe resistance, for k = {k:g}",
        Axis("$N = 4fL/d$", 1, 200, log=True),
        Axis(_FLUX_RATIO, 0.03, 0.8, log=True),
        curves,
        "The numbers on the curves are $r = p_3/p_0$. The dashed curve is for choked flow; it is also within 2% for "
        "any $r$ below 0.2.",
        height=7.2,
    )


EXHIBITS = {
    "discharge": partial(by_pressure, 1.4),
    "discharge_by_resistance": partial(by_resistance, 1.4),
    "discharge_at_low_k": partial(by_pressure, 1.2),
}
