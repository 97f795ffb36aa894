"""Drag on single particles, and their terminal velocity. A diameter is that of the sphere of equal volume."""

import math

from grader.physics.by_hand import Hand, HandLine, Let, gives, hand
from grader.physics.constants import GRAVITY
from grader.physics.quantities import Density, Length, Number, Speed, Viscosity
from grader.physics.relation import holds, relation

DRAG_CRISIS = 3e5
"""The Reynolds number near which the drag of a rounded body suddenly falls. No fit here follows it."""
ROUNDED = 0.9
"""The sphericity above which a body is taken to have a drag crisis."""

_EXPLICIT = r"u^* = \left[ \frac{18}{(d^*)^2} + \frac{2.335 - 1.745 \phi}{\sqrt{d^*}} \right]^{-1}"


def _velocity_by_hand(sphericity: float, **_: float) -> list[HandLine]:
    if sphericity == 1:
        return [gives("(18 / size**2 + 0.59 / sqrt(size))**-1", "For a sphere (sphericity 1)")]
    return [gives("(18 / size**2 + (2.335 - 1.745 * sphericity) / sqrt(size))**-1")]


def _before_crisis(reynolds: float, sphericity: float) -> None:
    holds(
        sphericity <= ROUNDED or reynolds <= DRAG_CRISIS,
        f"Re = {reynolds:.3g} is past the drag crisis of a rounded body",
    )


@relation(
    r"C_D = \frac{24}{Re} \left( 1 + A \, Re^B \right) + \frac{C}{1 + D / Re}",
    hand(
        "C_D",
        "Drag coefficient",
        Let("a", "A", "exp(2.3288 - 6.4581 * sphericity + 2.4486 * sphericity**2)", "The curve's four constants"),
        Let("b", "B", "0.0964 + 0.5565 * sphericity"),
        Let("c", "C", "exp(4.905 - 13.8944 * sphericity + 18.4222 * sphericity**2 - 10.2599 * sphericity**3)"),
        Let("d", "D", "exp(1.4681 + 12.2584 * sphericity - 20.7322 * sphericity**2 + 15.8855 * sphericity**3)"),
        "24 / reynolds * (1 + a * reynolds**b) + c / (1 + d / reynolds)",
    ),
    sphericity=(0.026, 1),
)
def drag_coefficient(reynolds: Number, sphericity: Number = 1.0) -> Number:
    """Drag coefficient of a falling particle; A, B, C and D depend on its sphericity (Haider and Levenspiel).

    Powder Technology 58 (1989) 63. The curves level off at high Reynolds numbers, and for angular bodies are taken
    to stay level beyond the measurements.

    >>> round(drag_coefficient(100), 2)
    1.15
    """
    _before_crisis(reynolds, sphericity)
    phi = sphericity
    a = math.exp(2.3288 - 6.4581 * phi + 2.4486 * phi**2)
    b = 0.0964 + 0.5565 * phi
    c = math.exp(4.905 - 13.8944 * phi + 18.4222 * phi**2 - 10.2599 * phi**3)
    d = math.exp(1.4681 + 12.2584 * phi - 20.7322 * phi**2 + 15.8855 * phi**3)
    return 24 / reynolds * (1 + a * math.pow(reynolds, b)) + c / (1 + d / reynolds)


@relation(
    _EXPLICIT,
    Hand("u^*", "Dimensionless velocity", _velocity_by_hand),
    sphericity=(0.5, 1),
)
def dimensionless_velocity(size: Number, sphericity: Number = 1.0) -> Number:
    """Dimensionless terminal velocity from dimensionless size (Haider and Levenspiel's explicit equation).

    Levenspiel, eqs. 8.7 and 8.8. It can differ from the drag curves by 15%, so a problem should say which to use.

    >>> round(dimensionless_velocity(100), 1)
    16.4
    """
    velocity = 1 / (18 / size**2 + (2.335 - 1.745 * sphericity) / math.sqrt(size))
    _before_crisis(velocity * size, sphericity)
    return velocity


@relation(
    r"d^* = d_{sph} \left( \frac{g \rho |\rho_s - \rho|}{\mu^2} \right)^{1/3} ;;"
    + _EXPLICIT
    + r";; u_t = u^* \left( \frac{g \mu |\rho_s - \rho|}{\rho^2} \right)^{1/3}",
    hand(
        "u_t",
        "Terminal velocity",
        Let("excess", r"\Delta \rho", "abs(solid_density - density)", "Difference in density", "kg/m^3"),
        Let("size", "d^*", "diameter * (g * density * excess / viscosity**2)**(1 / 3)", "Dimensionless size"),
        Let("speed", "u^*", "particles.dimensionless_velocity(size, sphericity)", "Dimensionless velocity"),
        "speed * (g * viscosity * excess / density**2)**(1 / 3)",
    ),
)
def terminal_velocity(
    diameter: Length, solid_density: Density, density: Density, viscosity: Viscosity, sphericity: Number = 1.0
) -> Speed:
    """Steady speed at which a lone particle sinks or rises (Haider and Levenspiel's explicit equation).

    Levenspiel, eqs. 8.7 to 8.10.

    >>> round(terminal_velocity(34e-6, 2650.0, 0.5722, 1.5e-5, 0.6), 2)
    0.1
    """
    net_weight = GRAVITY * abs(solid_density - density)
    size = diameter * math.pow(net_weight * density / viscosity**2, 1 / 3)
    return dimensionless_velocity(size, sphericity) * math.pow(net_weight * viscosity / density**2, 1 / 3)
