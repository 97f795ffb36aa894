"""Unsteady conduction in a slab, a long cylinder or a sphere that starts uniform and is put into a steady fluid.

A shape is 'slab', 'cylinder' or 'sphere'. **Biot and Fourier numbers are based on L = V/A**: half a slab's thickness,
half a cylinder's radius, a third of a sphere's. Leaving out the Biot number holds the surface at the fluid's
temperature. Every result is the share of the change that is *still to come*, so those of a block or a short cylinder
are the products of those of the slabs and the cylinder that bound it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy

from grader.physics.by_hand import Hand, HandLine, Let, Read, Trial, gives
from grader.physics.quantities import Number
from grader.physics.relation import relation
from grader.physics.roots import root

# The radius or half-thickness over V/A, which is also the number of directions in which heat spreads.
SHAPES = {"slab": 1, "cylinder": 2, "sphere": 3}

# Before this value of αt/R² the series is slow, and the Laplace transform is inverted instead.
_SHORT_TIME = 0.01
_NEGLIGIBLE_EXPONENT = 30.0
_TALBOT_POINTS = 20

_POINT = r"\theta = \sum_i C_i \, f_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)"
_MEAN = r"\bar{\theta} = \sum_i D_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)"
_FOURIER = (0, math.inf)
_BIOT = (1e-9, math.inf)
_REACHED = (1e-9, 0.999)


@dataclass(frozen=True)
class Term:
    """One term of a series: each amplitude is to be multiplied by exp(-decay Fo)."""

    eigenvalue: float
    decay: float
    centre: float
    surface: float
    mean: float


_SMALLEST_TERM = 5e-5
"""The share of the first term below which a calculator leaves the rest of a series out."""
_MOST_TERMS = 20
_ROOTS = {"slab": "x * tan(x) == biot", "sphere": "1 - x / tan(x) == 3 * biot"}
_CENTRES = {
    "slab": "4 * sin(x) / (2 * x + sin(2 * x))",
    "cylinder": "2 * j1 / (x * (j0**2 + j1**2))",
    "sphere": "4 * (sin(x) - x * cos(x)) / (2 * x - sin(2 * x))",
}
_CENTRES_WITHOUT_FILM = {"slab": "2 * sin(x) / x", "cylinder": "2 / (x * j1)", "sphere": "-2 * cos(x)"}
_ROOTS_WITHOUT_FILM = {
    "slab": r"odd multiples of $\pi/2$",
    "cylinder": "zeros of $J_0$",
    "sphere": r"multiples of $\pi$",
}
_SURFACES = {
    "slab": "2 * biot / (x**2 + biot**2 + biot)",
    "cylinder": "4 * biot / (x**2 + 4 * biot**2)",
    "sphere": "6 * biot / (x**2 + 9 * biot**2 - 3 * biot)",
}
_MEANS = {
    "slab": "2 * biot**2 / (x**2 * (x**2 + biot**2 + biot))",
    "cylinder": "16 * biot**2 / (x**2 * (x**2 + 4 * biot**2))",
    "sphere": "54 * biot**2 / (x**2 * (x**2 + 9 * biot**2 - 3 * biot))",
}
_EARLY_MEANS = {
    "slab": (0.14, "1 - 2 * sqrt({0} / pi)"),
    "cylinder": (0.04, "1 - 2 * sqrt({0} / pi) + {0} / 4"),
    "sphere": (1.0, "1 - 2 * sqrt({0} / pi) + {0} / 3"),
}
"""With no film: the Fourier number up to which the short-time form holds, and that form."""


def _terms_by_hand(shape: str, fourier: float, biot: float, position: float | None) -> tuple[list[HandLine], bool]:
    """The lines that give each term's `decay` and `amplitude`, and whether one term serves. No position is the mean."""
    order, first = _order(shape), series_term(shape, biot)
    terms = [first]
    while len(terms) < _MOST_TERMS:
        term = series_term(shape, biot, len(terms))
        if math.exp((first.decay - term.decay) * fourier) * abs(term.centre / first.centre) < _SMALLEST_TERM:
            break
        terms.append(term)
    single = len(terms) == 1
    i = "1" if single else "i"

    def read(name: str, symbol: str, values: list[float], means: str, satisfies: str = "") -> Read:
        return Read(name, symbol, values[0] if single else values, means, satisfies=satisfies)

    roots = [term.eigenvalue for term in terms]
    if math.isinf(biot):
        means = f"With no film, the roots for a {shape} are the {_ROOTS_WITHOUT_FILM[shape]}"
        means += ". Only the first matters by now" if single else ""
    else:
        means = "One term serves by now. Trial gives the first root" if single else "Trial gives the first few roots"
        means += r" of $\lambda J_1(\lambda) / J_0(\lambda) = 2 \, Bi$" if shape == "cylinder" else ""
    equation = "" if math.isinf(biot) else _ROOTS.get(shape, "")
    lines: list[HandLine] = [read("x", rf"\lambda_{i}", roots, means, equation)]
    if shape == "cylinder" and not (math.isinf(biot) and position is None):
        values, falls = zip(*(_modes(shape, x) for x in roots), strict=True)
        lines.append(read("j1", "J_1(<x>)", list(falls), "From a table of Bessel functions, or [[eq:bessel]]"))
        if not math.isinf(biot):
            lines.append(read("j0", "J_0(<x>)", list(values), "Likewise"))
            lines.append(Let("check", "", "x * j1 / j0", "Check, against twice the Biot number"))
    lines.append(Let("decay", rf"\beta_{i}", f"x**2 / {order**2}", "Rate of decay"))
    if position is None:
        formula = f"{2 * order} / x**2" if math.isinf(biot) else _MEANS[shape]
        return [*lines, Let("amplitude", f"D_{i}", formula, "Coefficient for the mean")], single
    if position == 1:
        return [*lines, Let("amplitude", f"S_{i}", _SURFACES[shape], "Coefficient for the surface")], single
    formula = (_CENTRES_WITHOUT_FILM if math.isinf(biot) else _CENTRES)[shape]
    lines.append(Let("centre" if position else "amplitude", f"C_{i}", formula, "Coefficient for the centre"))
    if position:
        profile = {"slab": "cos(x * position)", "sphere": "sin(x * position) / (x * position)"}.get(shape, "j")
        if shape == "cylinder":
            lines.append(read("j", "f", [_modes(shape, x * position)[0] for x in roots], "$J_0$ at this radius"))
        lines.append(Let("amplitude", f"A_{i}", f"centre * {profile}", "Coefficient for this point"))
    return lines, single


def _share_by_hand(shape: str, fourier: float, biot: float, position: float | None = None) -> list[HandLine]:
    if math.isinf(biot) and position == 1:
        return [gives("0", "With no film, the surface is at the fluid's temperature")]
    if math.isinf(biot) and position is None and fourier < _EARLY_MEANS[shape][0]:
        return [gives(_EARLY_MEANS[shape][1].format("fourier"), "So early, the short-time form serves")]
    if position == 0 and temperature(shape, fourier, biot) > 1 - _SMALLEST_TERM:
        return [gives("1", "So early, the change has not reached the centre")]
    lines, single = _terms_by_hand(shape, fourier, biot, position)
    return [*lines, gives("amplitude * exp(-decay * fourier)" if single else "sum(amplitude * exp(-decay * fourier))")]


def _time_by_hand(shape: str, remaining: float, biot: float, position: float | None) -> list[HandLine]:
    fourier = (fourier_for_mean if position is None else fourier_for_centre)(shape, remaining, biot)
    means = "Find by trial when this share is left"
    if math.isinf(biot) and position is None and fourier < _EARLY_MEANS[shape][0]:
        if shape == "slab":
            return [gives("pi * (1 - remaining)**2 / 4", "So early, the short-time form serves")]
        return [
            Trial(
                "result",
                "",
                "remaining == " + _EARLY_MEANS[shape][1].format("result"),
                f"{means}, by the short-time form",
            )
        ]
    lines, single = _terms_by_hand(shape, fourier, biot, position)
    if single:
        return [*lines, gives("ln(amplitude / remaining) / decay")]
    return [*lines, Trial("result", "", "remaining == sum(amplitude * exp(-decay * result))", means)]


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
    if fourier < _SHORT_TIME * _order(shape) ** 2:
        return _early(shape, fourier, biot, position)
    return _series(shape, fourier, biot, lambda term: term.centre * _modes(shape, term.eigenvalue * position)[0])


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
    if fourier < _SHORT_TIME * _order(shape) ** 2:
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


@lru_cache(maxsize=4096)
def series_term(shape: str, biot: float, index: int = 0) -> Term:
    """A term of the series, counting from 0.

    >>> round(series_term("slab", 1.0).eigenvalue, 4)
    0.8603
    """
    order = _order(shape)

    def surface_balance(x: float) -> float:
        value, fall = _modes(shape, x)
        return x * fall / (order * biot) - value

    # Whatever the Biot number, one root lies in each stretch of π, once the stretches are moved clear of its limits.
    shift = -0.25 if shape == "slab" else 0.5
    x = root(surface_balance, index * math.pi + shift if index else 0.0, (index + 1) * math.pi + shift)
    value, fall = _modes(shape, x)
    centre = 2 * fall / (x * (value**2 + fall**2) - (order - 2) * value * fall)
    return Term(x, (x / order) ** 2, centre, centre * value, centre * order * fall / x)


def _order(shape: str) -> int:
    if shape not in SHAPES:
        raise ValueError(f"the shape is 'slab', 'cylinder' or 'sphere', not {shape!r}")
    return SHAPES[shape]


def _modes(shape: str, x: float) -> tuple[float, float]:
    """The profile of one term, and minus its slope."""
    if shape == "slab":
        return math.cos(x), math.sin(x)
    if shape == "cylinder":
        from scipy.special import j0, j1

        return float(j0(x)), float(j1(x))
    if x < 1e-2:
        return 1 - x**2 / 6 + x**4 / 120, x / 3 - x**3 / 30 + x**5 / 840
    return math.sin(x) / x, (math.sin(x) / x - math.cos(x)) / x


def _series(shape: str, fourier: float, biot: float, amplitude: Callable[[Term], float]) -> float:
    count = 1 + int(_order(shape) * math.sqrt(_NEGLIGIBLE_EXPONENT / fourier) / math.pi)
    terms = (series_term(shape, biot, index) for index in range(count))
    return sum(amplitude(term) * math.exp(-term.decay * fourier) for term in terms)


def _early(shape: str, fourier: float, biot: float, position: float | None) -> float:
    """The share to come at a position, or in the mean, by the fixed Talbot method (Abate and Valkó, 2004)."""
    from scipy.special import ive

    if fourier <= 0:
        return 1.0
    order = _order(shape)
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
