"""Films that gravity drives: condensation and natural convection."""

import math

from grader.physics.by_hand import Hand, gives, hand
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

_NOT_NEGATIVE = (0, math.inf)


def _natural_by_hand(laminar: float, limit: float, turbulent: float) -> Hand:
    formula = f"{laminar} * rayleigh**(1 / 4) if rayleigh <= {limit} else {turbulent} * rayleigh**(1 / 3)"
    return hand("Nu", "Nusselt number", formula)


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
