"""Flow of air at 20 °C through vacuum lines and leaks.

A throughput is a pressure times a volumetric flow; a conductance is a throughput over a difference in pressure.
The coefficients take a molar mass of 28.9 g/mol and a viscosity of 18 µPa s.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from grader.physics.by_hand import Hand, HandLine, Let, Read, gives, hand
from grader.physics.quantities import Length, Pressure, Volume, VolumeFlow
from grader.physics.relation import holds, relation

Throughput = Annotated[float, "Pa*m^3/s"]

CRITICAL_RATIO = 1.893
"""The least ratio of pressures at which air chokes."""

_POSITIVE = (0, math.inf)


def _intervals_by_hand(pressures: Sequence[float], speeds: Sequence[float], **_: float) -> list[HandLine]:
    mean: HandLine = Let("speed", r"\bar{S}", "(at_low - at_high) / ln(at_low / at_high)", "Their log mean", "L/s")
    if any(math.isclose(*ends) for ends in pairwise(speeds)):
        means = [_log_mean(*ends) for ends in pairwise(speeds)]
        mean = Read("speed", r"\bar{S}", means, "Their log mean, or the speed itself where the two are equal", "L/s")
    return [
        Read("low", "p_a", pressures[:-1], "The lower pressure of an interval", "Pa"),
        Read("high", "p_b", pressures[1:], "Its higher pressure", "Pa"),
        Read("at_low", "S_a", speeds[:-1], "The speed at the lower pressure", "L/s"),
        Read("at_high", "S_b", speeds[1:], "The speed at the higher", "L/s"),
        mean,
        gives("volume / speed * ln(high / low)"),
    ]


@relation(
    r"C_{mol} = 121.3 \, \frac{d^3}{L}",
    hand("C_{mol}", "Molecular conductance", gives("121.3 * diameter**3 / length", "In SI units")),
    diameter=_POSITIVE,
    length=_POSITIVE,
)
def molecular_pipe(diameter: Length, length: Length) -> VolumeFlow:
    """Conductance of a round pipe to molecular flow of air at 20 °C, in SI units and without its entrance.

    Levenspiel, eq. 4.6. The walls reflect diffusely.

    >>> round(molecular_pipe(0.1, 10), 5)
    0.01213
    """
    return 121.3 * diameter**3 / length


@relation(
    r"C_{lam} = 1364 \, \frac{d^4 \bar{p}}{L}",
    hand("C_{lam}", "Laminar conductance", gives("1364 * diameter**4 * mean_pressure / length", "In SI units")),
    diameter=_POSITIVE,
    length=_POSITIVE,
    mean_pressure=_POSITIVE,
)
def laminar_pipe(diameter: Length, length: Length, mean_pressure: Pressure) -> VolumeFlow:
    """Conductance of a round pipe to laminar flow of air at 20 °C, in SI units, at the mean of its end pressures.

    Levenspiel, eq. 4.5.

    >>> round(laminar_pipe(0.1, 10, 10), 4)
    0.1364
    """
    return 1364 * diameter**4 * mean_pressure / length


@relation(
    r"C_{or} = 91 \, d^2",
    hand("C_{or}", "Conductance of the opening", gives("91 * diameter**2", "In SI units")),
    diameter=_POSITIVE,
)
def molecular_orifice(diameter: Length) -> VolumeFlow:
    """Conductance of a round opening in a large vessel to molecular flow of air at 20 °C, in SI units.

    Levenspiel, eqs. 4.8 and 4.18. It is also the speed of a perfect pump with a throat of that bore.

    >>> round(molecular_orifice(0.1), 2)
    0.91
    """
    return 91 * diameter**2


@relation(
    r"Q = 156.2 \, d^2 p_{up}",
    hand("Q", "Throughput of the leak", gives("156.2 * diameter**2 * upstream", "In SI units")),
    diameter=_POSITIVE,
)
def critical_leak(diameter: Length, upstream: Pressure, downstream: Pressure) -> Throughput:
    """Throughput of air at 20 °C through a choked orifice, in SI units.

    Levenspiel, eq. 4.16, with k = 1.4.

    >>> round(critical_leak(1e-3, 1e5, 0), 2)
    15.62
    """
    holds(upstream >= CRITICAL_RATIO * downstream, "the ratio of the pressures is too small to choke the orifice")
    return 156.2 * diameter**2 * upstream


@relation(
    r"t = \frac{V}{S_{lm}} \ln \frac{p_b}{p_a} ;; S_{lm} = \frac{S_a - S_b}{\ln (S_a / S_b)}",
    Hand(r"\Delta t", "Time for each interval", _intervals_by_hand),
    volume=_POSITIVE,
)
def interval_times(
    volume: Volume, pressures: Annotated[Sequence[float], "Pa"], speeds: Annotated[Sequence[float], "m^3/s"]
) -> Annotated[Sequence[float], "s"]:
    """Time to pump a leak-free vessel through each interval of a table of speeds against rising pressure.

    The integral of V dp/dt = -S p, exact where the speed is linear in ln p within each interval.

    >>> [round(time, 1) for time in interval_times(10, [1, 10, 100], [0.2, 0.2, 0.1])]
    [115.1, 159.6]
    """
    holds(all(0 < low < high for low, high in pairwise(pressures)), "the pressures must be positive, and rise")
    holds(all(speed > 0 for speed in speeds), "the speeds must be positive")
    return [
        volume * math.log(high / low) / _log_mean(*ends)
        for (low, high), ends in zip(pairwise(pressures), pairwise(speeds), strict=True)
    ]


def _log_mean(first: float, second: float) -> float:
    return first if math.isclose(first, second) else (first - second) / math.log(first / second)
