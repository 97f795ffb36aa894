"""A drop that falls through a still gas, gathers speed and freezes.

In a fall from rest the drag coefficient keeps its terminal value and buoyancy is ignored, so u = u_t tanh(g t / u_t).
"""

import math

from grader.physics.by_hand import Hand, HandLine, Let, gives, hand
from grader.physics.constants import GRAVITY
from grader.physics.quantities import (
    Conductivity,
    Density,
    FilmCoefficient,
    Length,
    Number,
    SpecificEnergy,
    Speed,
    TemperatureDifference,
    Time,
)
from grader.physics.relation import relation


def _mean_root_by_hand(scaled_time: float) -> list[HandLine]:
    if scaled_time > 4.5:
        means = r"By now $w$ is so near 1 that the logarithm is $2 \tau + \ln 2$ and the angle is $\pi/4$"
        return [gives("(scaled_time + ln(2) / 2 - pi / 4) / scaled_time", means)]
    return [
        Let("w", "w", "sqrt(tanh(scaled_time))", "Root of the share of the terminal velocity reached"),
        gives("(ln((1 + w) / (1 - w)) / 2 - atan(w)) / scaled_time"),
    ]


@relation(
    r"z = \frac{u_t^2}{g} \ln \cosh \tau",
    hand("z", "Distance fallen", "terminal_velocity**2 / g * ln(cosh(g * time / terminal_velocity))"),
    time=(0, math.inf),
)
def fall_distance(time: Time, terminal_velocity: Speed) -> Length:
    """Distance that a body falls from rest against a constant drag coefficient, with τ = g t / u_t.

    >>> round(fall_distance(1.0, 1000.0), 2)
    4.9
    """
    return terminal_velocity**2 / GRAVITY * _log_cosh(GRAVITY * time / terminal_velocity)


@relation(
    r"s = \frac{1}{\tau} \left( \frac{1}{2} \ln \frac{1 + w}{1 - w} - \arctan w \right) ;; w = \sqrt{\tanh \tau}",
    Hand("s", "Mean root of the share of the terminal velocity", _mean_root_by_hand),
    scaled_time=(1e-6, math.inf),
)
def mean_root_speed(scaled_time: Number) -> Number:
    """Mean over time of the square root of u / u_t, in a fall from rest that lasts until τ = g t / u_t.

    It scales the forced-convection term of Ranz and Marshall's Nusselt number.

    >>> round(mean_root_speed(1.0), 3)
    0.627
    """
    w = math.sqrt(math.tanh(scaled_time))
    # This is artanh(w), in a form that survives w rounding to 1.
    artanh = math.log1p(w) + (scaled_time + _log_cosh(scaled_time)) / 2
    return (artanh - math.atan(w)) / scaled_time


@relation(
    r"t = \frac{\rho \lambda}{\Delta T} \left( \frac{d}{6 h} + \frac{d^2}{24 k} \right)",
    hand(
        "t_f",
        "Time to freeze",
        "density * latent_heat / difference * (diameter / (6 * film) + diameter**2 / (24 * conductivity))",
    ),
)
def freezing_time(
    diameter: Length,
    density: Density,
    latent_heat: SpecificEnergy,
    difference: TemperatureDifference,
    film: FilmCoefficient,
    conductivity: Conductivity,
) -> Time:
    """Time for a sphere of liquid at its melting point to freeze, if its shell stores no heat (Plank's equation).

    R. Plank, Zeitschrift für die gesamte Kälte-Industrie 20 (1913) 109.

    >>> round(freezing_time(0.012, 1000.0, 3e5, 30.0, 100.0, 2.0))
    230
    """
    return density * latent_heat / difference * (diameter / (6 * film) + diameter**2 / (24 * conductivity))


def _log_cosh(x: float) -> float:
    return abs(x) + math.log1p(math.expm1(-2 * abs(x)) / 2)
