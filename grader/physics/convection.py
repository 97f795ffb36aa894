"""Film coefficients. Most relations give a Nusselt number, h d / k; the dimensional ones give h itself.

A viscosity ratio is the bulk's viscosity over that at the wall. A Rayleigh number is Gr Pr.
"""

import math

from grader.physics.by_hand import Hand, HandLine, Let, Since, gives, hand
from grader.physics.constants import GRAVITY
from grader.physics.quantities import (
    Conductivity,
    Density,
    FilmCoefficient,
    Length,
    Number,
    SpecificEnergy,
    TemperatureDifference,
    Viscosity,
)
from grader.physics.relation import holds, relation

_WALL = r"\left( \frac{\mu}{\mu_w} \right)^{0.14}"
_NOT_NEGATIVE = (0, math.inf)

# The greatest Reynolds number of each band, with its A and n.
CYLINDER_BANDS = (
    (4, 0.960, 0.330),
    (40, 0.885, 0.385),
    (4000, 0.663, 0.466),
    (40_000, 0.19, 0.618),
    (250_000, 0.0257, 0.805),
)

_WALL_BY_HAND = " * viscosity_ratio**0.14"


def _cylinder_by_hand(reynolds: float, **_: float) -> list[HandLine]:
    top, factor, power = next((band for band in CYLINDER_BANDS if reynolds <= band[0]), CYLINDER_BANDS[-1])
    bottom = max([1, *(band[0] for band in CYLINDER_BANDS if band[0] < top)])
    band = Since(f"{bottom} <= reynolds <= {top}", "the table gives these constants")
    return [band, gives(f"{factor} * reynolds**{power} * prandtl**0.3")]


def _natural_by_hand(laminar: float, limit: float, turbulent: float) -> Hand:
    formula = f"{laminar} * rayleigh**(1 / 4) if rayleigh <= {limit} else {turbulent} * rayleigh**(1 / 3)"
    return hand("Nu", "Nusselt number", formula)


@relation(
    r"Nu = 0.023 \, Re^{0.8} Pr^{1/3} \left( 1 + (d/L)^{0.7} \right) \left( 1 + \frac{3.5 \, d}{d_{coil}} \right)"
    + _WALL,
    hand(
        "Nu",
        "Nusselt number",
        "0.023 * reynolds**0.8 * prandtl**(1 / 3) * (1 + bore_over_length**0.7) * (1 + 3.5 * bore_over_coil)"
        + _WALL_BY_HAND,
    ),
    reynolds=(1e4, 1e7),
    prandtl=(0.65, 700),
)
def pipe_turbulent(
    reynolds: Number,
    prandtl: Number,
    bore_over_length: Number = 0.0,
    bore_over_coil: Number = 0.0,
    viscosity_ratio: Number = 1.0,
) -> Number:
    """Nusselt number of turbulent flow in a pipe, with properties at the bulk temperature.

    Levenspiel, eq. 9.11. Its lower Prandtl number of 0.7 is eased to admit hot air.

    >>> round(pipe_turbulent(1e5, 1.0))
    230
    """
    from ht.conv_internal import turbulent_Colburn

    entrance, coil = 1 + bore_over_length**0.7, 1 + 3.5 * bore_over_coil
    return turbulent_Colburn(reynolds, prandtl) * entrance * coil * viscosity_ratio**0.14


@relation(
    r"Nu = 0.116 \left( Re^{2/3} - 125 \right) Pr^{1/3} \left( 1 + (d/L)^{2/3} \right)" + _WALL,
    hand(
        "Nu",
        "Nusselt number",
        "0.116 * (reynolds**(2 / 3) - 125) * prandtl**(1 / 3) * (1 + bore_over_length**(2 / 3))" + _WALL_BY_HAND,
    ),
    reynolds=(2100, 1e4),
)
def pipe_transition(
    reynolds: Number, prandtl: Number, bore_over_length: Number = 0.0, viscosity_ratio: Number = 1.0
) -> Number:
    """Nusselt number of pipe flow between the laminar and the fully turbulent (Hausen).

    Levenspiel, eq. 9.18.

    >>> round(pipe_transition(8000, 1.0), 1)
    31.9
    """
    entrance = 1 + bore_over_length ** (2 / 3)
    return 0.116 * (reynolds ** (2 / 3) - 125) * prandtl ** (1 / 3) * entrance * viscosity_ratio**0.14


@relation(
    r"Nu = \left( 3.66 + \frac{0.0668 \, Gz}{1 + 0.04 \, Gz^{2/3}} \right)"
    + _WALL
    + r"\quad (Gz < 100) ;; Nu = 1.86 \, Gz^{1/3}"
    + _WALL
    + r"\quad (Gz > 100)",
    hand(
        "Nu",
        "Nusselt number",
        Let("gz", "Gz", "reynolds * prandtl * bore_over_length", "Graetz number"),
        "(3.66 + 0.0668 * gz / (1 + 0.04 * gz**(2 / 3)) if gz < 100 else 1.86 * gz**(1 / 3))" + _WALL_BY_HAND,
    ),
    reynolds=(0, 2100),
)
def pipe_laminar(reynolds: Number, prandtl: Number, bore_over_length: Number, viscosity_ratio: Number = 1.0) -> Number:
    """Mean Nusselt number of laminar flow in a pipe whose wall is at one temperature, with Gz = Re Pr d/L.

    Levenspiel, eqs. 9.19 to 9.21, with Hausen's own constants: those printed belong to another definition of Gz.

    >>> pipe_laminar(100, 1.0, 0.0)
    3.66
    """
    from ht.conv_internal import laminar_entry_Seider_Tate, laminar_entry_thermal_Hausen

    law = laminar_entry_thermal_Hausen if reynolds * prandtl * bore_over_length < 100 else laminar_entry_Seider_Tate
    return law(reynolds, prandtl, 1.0, bore_over_length) * viscosity_ratio**0.14


@relation(
    r"Nu = 0.02 \, Re^{0.8} Pr^{1/3} (d_o / d_i)^{0.53}",
    hand("Nu", "Nusselt number", "0.02 * reynolds**0.8 * prandtl**(1 / 3) * diameter_ratio**0.53"),
    reynolds=(1e4, 1e7),
    diameter_ratio=(1, 17),
)
def annulus(reynolds: Number, prandtl: Number, diameter_ratio: Number) -> Number:
    """Nusselt number at the inner wall of an annulus in turbulent flow, based on the difference of the diameters.

    Levenspiel, eq. 9.16.

    >>> round(annulus(1e5, 1.0, 2.0))
    289
    """
    return 0.02 * reynolds**0.8 * prandtl ** (1 / 3) * diameter_ratio**0.53


@relation(r"Nu = A \, Re^n Pr^{0.3}", Hand("Nu", "Nusselt number", _cylinder_by_hand), reynolds=(1, 250_000))
def cylinder_in_gas(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of a cylinder in a cross-flow of gas, with properties at the film temperature.

    Levenspiel, eq. 9.24 and table 9.2, whose last two values of A (0.174 and 0.257) are corrected.

    >>> round(cylinder_in_gas(1000, 0.7), 1)
    14.9
    """
    _, factor, power = next((band for band in CYLINDER_BANDS if reynolds <= band[0]), CYLINDER_BANDS[-1])
    return factor * reynolds**power * prandtl**0.3


@relation(
    r"Nu = \left( 0.35 + 0.56 \, Re^{0.52} \right) Pr^{0.3}",
    hand("Nu", "Nusselt number", "(0.35 + 0.56 * reynolds**0.52) * prandtl**0.3"),
    reynolds=(0.1, 300),
)
def cylinder_in_liquid(reynolds: Number, prandtl: Number) -> Number:
    """Nusselt number of a cylinder in a cross-flow of liquid, with properties at the film temperature.

    Levenspiel, eq. 9.26.

    >>> round(cylinder_in_liquid(100, 7.0), 1)
    11.6
    """
    from ht.conv_external import Nu_cylinder_McAdams

    return Nu_cylinder_McAdams(reynolds, prandtl)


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


@relation(
    r"h = 0.943 \left( \frac{k^3 \rho^2 g \lambda}{\mu L \, \Delta T} \right)^{1/4}",
    hand(
        "h",
        "Film coefficient",
        "0.943 * (conductivity**3 * density**2 * g * latent_heat / (viscosity * height * difference))**(1 / 4)",
    ),
)
def condensing_film(
    height: Length,
    difference: TemperatureDifference,
    conductivity: Conductivity,
    density: Density,
    viscosity: Viscosity,
    latent_heat: SpecificEnergy,
) -> FilmCoefficient:
    """Mean coefficient of a vapour that condenses on a vertical surface, with the liquid's properties (Nusselt).

    Levenspiel, eq. 9.30, which misprints the power of the height.

    >>> round(condensing_film(1.0, 10.0, 0.68, 958.0, 2.82e-4, 2.257e6), -2)
    6500.0
    """
    film = 0.943 * (conductivity**3 * density**2 * GRAVITY * latent_heat / (viscosity * height * difference)) ** 0.25
    holds(4 * film * difference * height / (latent_heat * viscosity) <= 1800, "the film of condensate is turbulent")
    return film


@relation(
    r"Nu = 0.55 \, Ra^{1/4}, \quad (Ra < 10^9) ;; Nu = 0.13 \, Ra^{1/3}, \quad (Ra > 10^9)",
    _natural_by_hand(0.55, 1e9, 0.13),
    rayleigh=(1e4, 1e13),
)
def natural_vertical(rayleigh: Number) -> Number:
    """Nusselt number of natural convection at a vertical plate or cylinder, based on its height.

    Levenspiel, eqs. 9.43 and 9.44.

    >>> round(natural_vertical(1e8))
    55
    """
    return 0.55 * rayleigh**0.25 if rayleigh <= 1e9 else 0.13 * rayleigh ** (1 / 3)


@relation(
    r"Nu = 0.53 \, Ra^{1/4}, \quad (Ra < 10^9) ;; Nu = 0.13 \, Ra^{1/3}, \quad (Ra > 10^9)",
    _natural_by_hand(0.53, 1e9, 0.13),
    rayleigh=(1e3, 1e12),
)
def natural_round(rayleigh: Number) -> Number:
    """Nusselt number of natural convection at a level cylinder or a sphere, based on its diameter.

    Levenspiel, eqs. 9.48 and 9.49.

    >>> round(natural_round(1e8))
    53
    """
    return 0.53 * rayleigh**0.25 if rayleigh <= 1e9 else 0.13 * rayleigh ** (1 / 3)


@relation(
    r"Nu = 0.54 \, Ra^{1/4}, \quad (Ra < 2 \times 10^7) ;; Nu = 0.14 \, Ra^{1/3}, \quad (Ra > 2 \times 10^7)",
    _natural_by_hand(0.54, 2e7, 0.14),
    rayleigh=(1e5, 3e10),
)
def natural_hot_face_up(rayleigh: Number) -> Number:
    """Nusselt number of natural convection at a level plate that is hot and faces up, or is cold and faces down.

    Levenspiel, eqs. 9.53 and 9.54.

    >>> round(natural_hot_face_up(1e9))
    140
    """
    return 0.54 * rayleigh**0.25 if rayleigh <= 2e7 else 0.14 * rayleigh ** (1 / 3)


@relation(r"Nu = 0.27 \, Ra^{1/4}", hand("Nu", "Nusselt number", "0.27 * rayleigh**(1 / 4)"), rayleigh=(3e5, 3e10))
def natural_cold_face_up(rayleigh: Number) -> Number:
    """Nusselt number of natural convection at a level plate that is cold and faces up, or is hot and faces down.

    Levenspiel, eq. 9.55.

    >>> round(natural_cold_face_up(1e8))
    27
    """
    return 0.27 * rayleigh**0.25


@relation(
    r"h = 1.3 \, \Delta T^{1/3}",
    hand("h", "Film coefficient", gives("1.3 * difference**(1 / 3)", "In SI units")),
    difference=_NOT_NEGATIVE,
)
def air_tall_wall(difference: TemperatureDifference) -> FilmCoefficient:
    """Coefficient of turbulent natural convection between a tall wall and room air, in SI units.

    Levenspiel, eq. 9.46.

    >>> round(air_tall_wall(27.0), 2)
    3.9
    """
    return 1.3 * abs(difference) ** (1 / 3)


@relation(
    r"h = 1.3 \, (\Delta T / d)^{1/4}",
    hand("h", "Film coefficient", gives("1.3 * (difference / diameter)**(1 / 4)", "In SI units")),
    difference=_NOT_NEGATIVE,
)
def air_pipe_laminar(difference: TemperatureDifference, diameter: Length) -> FilmCoefficient:
    """Coefficient of laminar natural convection between a level pipe and room air, in SI units.

    Levenspiel, eq. 9.50.

    >>> round(air_pipe_laminar(25.6, 0.1), 2)
    5.2
    """
    return 1.3 * abs(difference / diameter) ** 0.25


@relation(
    r"h = 1.2 \, \Delta T^{1/3}",
    hand("h", "Film coefficient", gives("1.2 * difference**(1 / 3)", "In SI units")),
    difference=_NOT_NEGATIVE,
)
def air_pipe_turbulent(difference: TemperatureDifference) -> FilmCoefficient:
    """Coefficient of turbulent natural convection between a level pipe and room air, in SI units.

    Levenspiel, eq. 9.51.

    >>> round(air_pipe_turbulent(27.0), 2)
    3.6
    """
    return 1.2 * abs(difference) ** (1 / 3)


@relation(
    r"h = 0.64 \, (\Delta T / L)^{1/4}",
    hand("h", "Film coefficient", gives("0.64 * (difference / side)**(1 / 4)", "In SI units")),
    difference=_NOT_NEGATIVE,
)
def air_cold_face_up(difference: TemperatureDifference, side: Length) -> FilmCoefficient:
    """Coefficient of natural convection between room air and a cold level plate that faces up, in SI units.

    Levenspiel, eq. 9.58.

    >>> air_cold_face_up(16.0, 1.0)
    1.28
    """
    return 0.64 * abs(difference / side) ** 0.25
