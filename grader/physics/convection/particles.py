"""Convection at particles, in beds, and at surfaces within beds."""

import math

from grader.physics.by_hand import gives, hand
from grader.physics.quantities import (
    Conductivity,
    Density,
    FilmCoefficient,
    Length,
    Number,
)
from grader.physics.relation import holds, relation


@relation(
    r"Nu = 2 + 0.6 \, Re^{1/2} Pr^{1/3}",
    hand("Nu", "Nusselt number", "2 + 0.6 * reynolds**(1 / 2) * prandtl**(1 / 3)"),
    reynolds=(0, 70_000),
)
def single_particle(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of a sphere that falls through a fluid, or is fluidized by it (Ranz and Marshall).

    Levenspiel, eqs. 9.34 and 9.38. In a fluidized bed the velocity is the superficial one, and the estimate is low.

    >>> single_particle(100, 1.0)
    8.0
    """
    return 2 + 0.6 * math.sqrt(reynolds) * prandtl ** (1 / 3)


@relation(
    r"Nu = 0.4 \, Re^{0.6} Pr^{1/3}",
    hand("Nu", "Nusselt number", "0.4 * reynolds**0.6 * prandtl**(1 / 3)"),
    reynolds=(325, 70_000),
)
def sphere_in_gas(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of a sphere held in a fast stream of gas, with properties at the film temperature.

    Levenspiel, eq. 9.28. Slower streams follow `single_particle`.

    >>> round(sphere_in_gas(1000, 0.7), 1)
    22.4
    """
    return 0.4 * reynolds**0.6 * prandtl ** (1 / 3)


@relation(
    r"Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}",
    hand("Nu", "Nusselt number", "2 + 1.8 * reynolds**(1 / 2) * prandtl**(1 / 3)"),
    reynolds=(10, 1e5),
)
def packed_bed(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of coarse particles in a packed bed, with Re based on the superficial velocity.

    Levenspiel, eq. 9.37. It needs Re above 100 in a gas, and above 10 in a liquid.

    >>> packed_bed(400, 1.0)
    38.0
    """
    holds(reynolds >= 100 or prandtl > 1.5, f"in a gas, Re = {reynolds:.0f} makes this a bed of fine particles")
    return 2 + 1.8 * math.sqrt(reynolds) * prandtl ** (1 / 3)


@relation(
    r"Nu = 0.012 \, Re^{1.6} Pr^{1/3}",
    hand("Nu", "Nusselt number", "0.012 * reynolds**1.6 * prandtl**(1 / 3)"),
    reynolds=(0, 100),
)
def fine_bed_in_gas(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of fine particles in a packed bed through which a gas flows.

    Levenspiel, eq. 9.35.

    >>> round(fine_bed_in_gas(10, 1.0), 3)
    0.478
    """
    return 0.012 * reynolds**1.6 * prandtl ** (1 / 3)


@relation(
    r"Nu = 0.16 \, Re^{1.6} Pr^{1/3}",
    hand("Nu", "Nusselt number", "0.16 * reynolds**1.6 * prandtl**(1 / 3)"),
    reynolds=(0, 10),
)
def fine_bed_in_liquid(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of fine particles in a packed bed through which a liquid flows.

    Levenspiel, eq. 9.36.

    >>> fine_bed_in_liquid(1, 8.0)
    0.32
    """
    return 0.16 * reynolds**1.6 * prandtl ** (1 / 3)


@relation(
    r"h = 25 \, \rho_s^{0.2} \, k_g^{0.6} \, d_p^{-0.36}",
    hand(
        "h",
        "Film coefficient",
        gives("25 * solid_density**0.2 * gas_conductivity**0.6 * particle_diameter**-0.36", "In SI units"),
    ),
    particle_diameter=(2e-5, 2e-3),
)
def immersed_in_fine_bed(
    particle_diameter: Length, solid_density: Density, gas_conductivity: Conductivity
) -> FilmCoefficient:
    """Coefficient of a surface immersed in a fluidized bed of fine particles (Botterill), in SI units.

    Levenspiel, eq. 9.39. It holds while Re at minimum fluidization is under 12.5, which is about 0.7 mm for sand in
    room air. The gas's conductivity is that at the bed's temperature.

    >>> round(immersed_in_fine_bed(2e-4, 2600, 0.026))
    289
    """
    return 25 * solid_density**0.2 * gas_conductivity**0.6 * particle_diameter**-0.36


@relation(
    r"Nu = 0.7 \left( d_p^{0.5} Ar^{0.39} + Ar^{0.15} \right)",
    hand(
        "Nu",
        "Nusselt number",
        gives("0.7 * (particle_diameter**0.5 * archimedes**0.39 + archimedes**0.15)", "In SI units"),
    ),
    archimedes=(2e4, 1e7),
)
def immersed_in_coarse_bed(particle_diameter: Length, archimedes: Number) -> Number:
    """Nusselt number, on the particle diameter in metres, of a surface immersed in a fluidized bed of large particles.

    Levenspiel, eq. 9.40, for Re at minimum fluidization above 12.5.

    >>> round(immersed_in_coarse_bed(1e-3, 1e5), 2)
    5.91
    """
    return 0.7 * (math.sqrt(particle_diameter) * archimedes**0.39 + archimedes**0.15)
