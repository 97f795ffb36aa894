"""Forced convection in pipes and across cylinders."""

from grader.physics.by_hand import Hand, HandLine, Let, Since, gives, hand
from grader.physics.quantities import (
    Number,
)
from grader.physics.relation import relation

_WALL = r"\left( \frac{\mu}{\mu_w} \right)^{0.14}"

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
