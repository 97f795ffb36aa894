"""Steady conduction: the resistance of a wall, which is its fall in temperature over the heat that crosses it."""

import math
from typing import Annotated

from grader.physics.by_hand import hand
from grader.physics.quantities import Area, Conductivity, Length
from grader.physics.relation import holds, relation

Resistance = Annotated[float, "K/W"]


@relation(r"R = \frac{\Delta x}{k A}", hand("R", "Resistance of the wall", "thickness / (conductivity * area)"))
def flat_wall(thickness: Length, conductivity: Conductivity, area: Area) -> Resistance:
    """Resistance of a flat wall to steady conduction.

    Levenspiel, section 9.1.1.

    >>> flat_wall(0.2, 0.1, 4.0)
    0.5
    """
    return thickness / (conductivity * area)


@relation(
    r"R = \frac{\ln (r_2 / r_1)}{2 \pi k L}",
    hand("R", "Resistance of the wall", "ln(outer_radius / inner_radius) / (2 * pi * conductivity * length)"),
)
def tube_wall(inner_radius: Length, outer_radius: Length, conductivity: Conductivity, length: Length) -> Resistance:
    """Resistance of a hollow cylinder to steady radial conduction.

    Levenspiel, section 9.1.3.

    >>> round(tube_wall(0.05, 0.1, 0.04, 1.0), 3)
    2.758
    """
    from ht.conduction import R_cylinder

    holds(0 < inner_radius < outer_radius, "a wall's outer radius must exceed its inner radius")
    return R_cylinder(2 * inner_radius, 2 * outer_radius, conductivity, length)


@relation(
    r"R = \frac{r_2 - r_1}{4 \pi k r_1 r_2}",
    hand(
        "R",
        "Resistance of the wall",
        "(outer_radius - inner_radius) / (4 * pi * conductivity * inner_radius * outer_radius)",
    ),
)
def spherical_shell(inner_radius: Length, outer_radius: Length, conductivity: Conductivity) -> Resistance:
    """Resistance of a hollow sphere to steady radial conduction.

    Levenspiel, section 9.1.4.

    >>> round(spherical_shell(0.5, 1.0, 0.04), 3)
    1.989
    """
    holds(0 < inner_radius < outer_radius, "a wall's outer radius must exceed its inner radius")
    return (outer_radius - inner_radius) / (4 * math.pi * conductivity * inner_radius * outer_radius)
