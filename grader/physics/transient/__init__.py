"""Unsteady conduction in a slab, a long cylinder or a sphere that starts uniform and is put into a steady fluid.

A shape is 'slab', 'cylinder' or 'sphere'. **Biot and Fourier numbers are based on L = V/A**: half a slab's thickness,
half a cylinder's radius, a third of a sphere's. Leaving out the Biot number holds the surface at the fluid's
temperature. Every result is the share of the change that is *still to come*, so those of a block or a short cylinder
are the products of those of the slabs and the cylinder that bound it.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy

from grader.physics.by_hand import Hand, HandLine, gives
from grader.physics.quantities import Number
from grader.physics.relation import relation
from grader.physics.roots import root
from grader.physics.transient.hand_steps import NEGLIGIBLE, share_lines, time_lines
from grader.physics.transient.terms import SHAPES as SHAPES
from grader.physics.transient.terms import Term, modes, order_of
from grader.physics.transient.terms import series_term as series_term

# Before this value of αt/R² the series is slow, and the Laplace transform is inverted instead.
_SHORT_TIME = 0.01
_NEGLIGIBLE_EXPONENT = 30.0
_TALBOT_POINTS = 20

_POINT = r"\theta = \sum_i C_i \, f_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)"
_MEAN = r"\bar{\theta} = \sum_i D_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)"
_FOURIER = (0, math.inf)
_BIOT = (1e-9, math.inf)
_REACHED = (1e-9, 0.999)


def _share_by_hand(shape: str, fourier: float, biot: float, position: float | None = None) -> list[HandLine]:
    if position == 0 and temperature(shape, fourier, biot) > 1 - NEGLIGIBLE:
        return [gives("1", "So early, the change has not reached the centre")]
    return share_lines(shape, fourier, biot, position)


def _time_by_hand(shape: str, remaining: float, biot: float, position: float | None) -> list[HandLine]:
    fourier = (fourier_for_mean if position is None else fourier_for_centre)(shape, remaining, biot)
    return time_lines(shape, remaining, biot, position, fourier)


@relation(
    _POINT,
    Hand(r"\theta", "Share of the change still to come", _share_by_hand),
    fourier=_FOURIER,
    biot=_BIOT,
    position=(0, 1),
)
def temperature(shape: str, fourier: Number, biot: Number = math.inf, position: Number = 0.0) -> Number:
    """Share of the temperature change still to come at a point, which is 0 at the centre and 1 at the surface.

    Levenspiel, eq. 11.9 and figs. 11.6 to 11.12.

    >>> round(temperature("slab", 1.0, 1.0), 4)
    0.5339
    """
    if fourier < _SHORT_TIME * order_of(shape) ** 2:
        return _early(shape, fourier, biot, position)
    return _series(shape, fourier, biot, lambda term: term.centre * modes(shape, term.eigenvalue * position)[0])


@relation(
    _MEAN,
    Hand(r"\bar{\theta}", "Share of the change still to come in the mean", _share_by_hand),
    fourier=_FOURIER,
    biot=_BIOT,
)
def mean_temperature(shape: str, fourier: Number, biot: Number = math.inf) -> Number:
    """Share of the change in mean temperature still to come, which is also the share of the heat still to pass.

    Levenspiel, eq. 11.10 and figs. 11.5 and 11.13.

    >>> round(mean_temperature("slab", 1.0, 1.0), 4)
    0.4704
    """
    if fourier < _SHORT_TIME * order_of(shape) ** 2:
        return _early(shape, fourier, biot, None)
    return _series(shape, fourier, biot, lambda term: term.mean)


@relation(_POINT, Hand("Fo", "Fourier number", partial(_time_by_hand, position=0)), remaining=_REACHED, biot=_BIOT)
def fourier_for_centre(shape: str, remaining: Number, biot: Number = math.inf) -> Number:
    """Fourier number at which a given share of the temperature change is still to come at the centre.

    >>> round(fourier_for_centre("slab", 0.5339, 1.0), 3)
    1.0
    """
    return _when(lambda fourier: temperature(shape, fourier, biot), remaining, series_term(shape, biot))


@relation(_MEAN, Hand("Fo", "Fourier number", partial(_time_by_hand, position=None)), remaining=_REACHED, biot=_BIOT)
def fourier_for_mean(shape: str, remaining: Number, biot: Number = math.inf) -> Number:
    """Fourier number at which a given share of the change in mean temperature is still to come.

    >>> round(fourier_for_mean("sphere", 0.1), 2)
    1.65
    """
    return _when(lambda fourier: mean_temperature(shape, fourier, biot), remaining, series_term(shape, biot))


def _series(shape: str, fourier: float, biot: float, amplitude: Callable[[Term], float]) -> float:
    count = 1 + int(order_of(shape) * math.sqrt(_NEGLIGIBLE_EXPONENT / fourier) / math.pi)
    terms = (series_term(shape, biot, index) for index in range(count))
    return sum(amplitude(term) * math.exp(-term.decay * fourier) for term in terms)


def _early(shape: str, fourier: float, biot: float, position: float | None) -> float:
    """The share to come at a position, or in the mean, by the fixed Talbot method (Abate and Valkó, 2004)."""
    from scipy.special import ive

    if fourier <= 0:
        return 1.0
    order = order_of(shape)
    angle = numpy.arange(1, _TALBOT_POINTS) * math.pi / _TALBOT_POINTS
    cotangent = 1 / numpy.tan(angle)
    path = 0.4 * _TALBOT_POINTS * numpy.append(1, angle * (cotangent + 1j))
    weights = numpy.append(0.5, 1 + 1j * (angle + (angle * cotangent - 1) * cotangent))

    q = order * numpy.sqrt(path / max(fourier, 1e-14))
    bessel = order / 2 - 1
    inside: Any
    if position is None:
        inside = order * ive(bessel + 1, q) / q
    else:
        place = max(position, 1e-9)
        inside = place**-bessel * ive(bessel, q * place) * numpy.exp(q.real * (place - 1))
    change = inside / (ive(bessel, q) + q * ive(bessel + 1, q) / (order * biot))
    return 1 - 0.4 * float((weights * numpy.exp(path) * change / path).real.sum())


def _when(share: Callable[[float], float], remaining: float, first: Term) -> float:
    if not 0 < remaining < 1:
        raise ValueError(f"a share of {remaining:.3g} is never reached")
    # No amplitude exceeds 2, so the first term alone bounds the time.
    latest = math.log(2.5 / remaining) / first.decay
    earliest = latest / 8 if share(latest / 8) > remaining else 0.0
    return root(lambda fourier: share(fourier) - remaining, earliest, latest)
