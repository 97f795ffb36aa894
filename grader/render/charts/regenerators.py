"""The efficiency of counterflow regenerators."""

from numpy import linspace

from grader.physics import regenerators
from grader.render.charts.model import Axis, Chart, Curve


def counterflow() -> Chart:
    spreads = linspace(1e-6, 0.55, 12).tolist()
    curves = [
        Curve(f"{margin:g}", [(spread, 100 * regenerators.counterflow(margin, 1 / spread)) for spread in spreads])
        for margin in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.5, 2)
    ]
    across = Axis(r"$1/Q = \sigma_{sw} / t_{sw}$", 0, 0.55)
    note = "The numbers on the lines are $P$. Beyond $1/Q$ = 0.4 the model is rough, and errs on the high side."
    return Chart(
        "Counterflow regenerators, by the dispersion model",
        across,
        Axis(r"Efficiency, $\eta$ (%)", 55, 100),
        curves,
        note,
    )


EXHIBITS = {"counterflow": counterflow}
