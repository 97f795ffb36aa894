"""Friction charts for Bingham plastics and power-law fluids in pipes."""

from functools import partial

from numpy import geomspace

from grader.physics import pipes, rheology
from grader.physics.roots import root
from grader.render.charts.model import Axis, Chart, Curve, trace

_FRICTION = "Fanning friction factor, $f$"
_HEDSTROMS = ((1, 3), (1, 4), (2, 4), (5, 4), (1, 5), (2, 5), (5, 5), (1, 6), (2, 6), (5, 6), (1, 7))
_INDICES = (0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.8, 1)


def _laminar_plastic(digit: int, power: int, label_at: float) -> Curve:
    """One Hedström number's curve, as far as the flow stays laminar."""
    friction = partial(rheology.buckingham, hedstrom=digit * 10**power)
    end = pipes.LAMINAR_LIMIT
    if friction(pipes.TURBULENT_LIMIT) > pipes.colebrook(pipes.TURBULENT_LIMIT):
        end = root(lambda reynolds: friction(reynolds) - pipes.colebrook(reynolds), pipes.TURBULENT_LIMIT, 1e6)
    label = f"$10^{power}$" if digit == 1 else rf"${digit} \times 10^{power}$"
    return Curve(label, trace(friction, geomspace(100, end, 150)), label_at)


def bingham_friction() -> Chart:
    curves = [
        Curve("0", trace(pipes.fanning, geomspace(100, pipes.LAMINAR_LIMIT, 40)), 0.12),
        *(_laminar_plastic(digit, power, {1: 0.06, 2: 0.16, 5: 0.26}[digit]) for digit, power in _HEDSTROMS),
        Curve("turbulent", trace(pipes.colebrook, geomspace(pipes.TURBULENT_LIMIT, 2e5, 60)), 0.9),
    ]
    across = Axis(r"$Re = d u \rho / \eta$", 100, 2e5, log=True)
    note = r"The numbers on the laminar curves are the Hedström number, $He = \tau_0 d^2 \rho / \eta^2$."
    return Chart("Friction of Bingham plastics", across, Axis(_FRICTION, 0.003, 0.6, log=True), curves, note, 5.6)


def _turbulent_power_law(n: float) -> Curve:
    """One index's curve, where it lies above the laminar line."""
    points = trace(partial(rheology.dodge_metzner, n=n), geomspace(pipes.TURBULENT_LIMIT, 1e5, 150))
    return Curve(f"{n:g}", [(reynolds, f) for reynolds, f in points if f >= 16 / reynolds], 1.0 if n > 0.15 else 0.7)


def power_law_friction() -> Chart:
    curves = [
        Curve("laminar", trace(pipes.fanning, geomspace(80, pipes.LAMINAR_LIMIT, 40)), 0.5),
        Curve("", trace(lambda reynolds: 16 / reynolds, (pipes.LAMINAR_LIMIT, 1e4)), dashed=True),
        *map(_turbulent_power_law, _INDICES),
    ]
    across = Axis(r"Generalised Reynolds number, $Re_{\mathrm{gen}}$", 80, 1e5, log=True)
    note = "The numbers on the turbulent curves are the index $n$. Curves below $n$ = 0.36 are extrapolated."
    return Chart("Friction of power-law fluids", across, Axis(_FRICTION, 0.001, 0.2, log=True), curves, note, 5.6)


EXHIBITS = {"bingham_friction": bingham_friction, "power_law_friction": power_law_friction}
