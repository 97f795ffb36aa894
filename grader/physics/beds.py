"""Flow through packed and fluidised beds. Velocities are superficial: the volume flow over the whole cross-section."""

import math

from fluids.packed_bed import Ergun

from grader.physics.by_hand import Let, gives, hand
from grader.physics.constants import GRAVITY
from grader.physics.quantities import Density, Length, Number, Pressure, Speed, Viscosity
from grader.physics.relation import relation

_VOIDAGES = (0.2, 0.8)


@relation(
    r"\Delta p_{fr} = \frac{150 (1 - \epsilon)^2 \mu u_0 L}{\epsilon^3 d_p^2}"
    r" + \frac{1.75 (1 - \epsilon) \rho u_0^2 L}{\epsilon^3 d_p}",
    hand(
        r"\Delta p_{fr}",
        "Ergun's pressure drop",
        Let(
            "viscous",
            r"\Delta p_{\mathrm{visc}}",
            "150 * (1 - voidage)**2 * viscosity * velocity * length / (voidage**3 * size**2)",
            "Viscous loss",
            "Pa",
        ),
        Let(
            "inertial",
            r"\Delta p_{\mathrm{inert}}",
            "1.75 * (1 - voidage) * density * velocity**2 * length / (voidage**3 * size)",
            "Inertial loss",
            "Pa",
        ),
        "viscous + inertial",
    ),
    voidage=_VOIDAGES,
)
def ergun_pressure_drop(
    velocity: Speed, size: Length, voidage: Number, length: Length, density: Density, viscosity: Viscosity
) -> Pressure:
    """Frictional pressure drop of a fluid of constant density through a packed bed (Ergun's equation).

    Levenspiel, eq. 7.1. The size is the sphericity times the diameter of the sphere of equal volume.

    >>> round(ergun_pressure_drop(0.01, 1e-3, 0.5, 1.0, 1000.0, 1e-3))
    3700
    """
    return Ergun(dp=size, voidage=voidage, vs=velocity, rho=density, mu=viscosity, L=length)


@relation(
    r"f_f = \frac{150 (1 - \epsilon)}{Re_p} + 1.75",
    hand("f_f", "Friction factor of the bed", "150 * (1 - voidage) / reynolds + 1.75"),
    voidage=_VOIDAGES,
)
def ergun_friction(reynolds: Number, voidage: Number) -> Number:
    """Friction factor of a packed bed (Ergun's equation).

    Levenspiel, eq. 6.11.

    >>> ergun_friction(75, 0.5)
    2.75
    """
    return 150 * (1 - voidage) / reynolds + 1.75


@relation(
    r"\frac{1.75}{\epsilon_{mf}^3} Re_{mf}^2 + \frac{150 (1 - \epsilon_{mf})}{\epsilon_{mf}^3} Re_{mf} = Ar",
    hand(
        "Re_{mf}",
        "Reynolds number at minimum fluidisation",
        Let(
            "a",
            "a",
            "1.75 / voidage**3",
            r"The quadratic is $a \, Re_{mf}^2 + b \, Re_{mf} = Ar$. Its inertial coefficient",
        ),
        Let("b", "b", "150 * (1 - voidage) / voidage**3", "Its viscous coefficient"),
        gives("2 * archimedes / (b + sqrt(b**2 + 4 * a * archimedes))", "Its positive root"),
    ),
    voidage=_VOIDAGES,
)
def minimum_fluidising_reynolds(archimedes: Number, voidage: Number) -> Number:
    """Particle Reynolds number at which Ergun's pressure drop just carries the weight of a bed.

    Levenspiel, eq. 7.4.

    >>> round(minimum_fluidising_reynolds(7400, 0.5), 6)
    10.0
    """
    inertial, viscous = 1.75 / voidage**3, 150 * (1 - voidage) / voidage**3
    # This form of the quadratic's root does not cancel for fine powders.
    return 2 * archimedes / (viscous + math.sqrt(viscous**2 + 4 * inertial * archimedes))


@relation(
    r"\frac{150 (1 - \epsilon_{mf}) \mu u_{mf}}{\epsilon_{mf}^3 d_p^2}"
    r" + \frac{1.75 \rho u_{mf}^2}{\epsilon_{mf}^3 d_p} = |\rho_s - \rho| \, g",
    hand(
        "u_{mf}",
        "Minimum fluidising velocity",
        Let(
            "archimedes",
            "Ar",
            "size**3 * density * abs(solid_density - density) * g / viscosity**2",
            "Archimedes number",
        ),
        Let("reynolds", "Re_{mf}", "beds.minimum_fluidising_reynolds(archimedes, voidage)"),
        "reynolds * viscosity / (size * density)",
    ),
)
def minimum_fluidising_velocity(
    size: Length, voidage: Number, solid_density: Density, density: Density, viscosity: Viscosity
) -> Speed:
    """Superficial velocity that just fluidises a bed, upwards if the solid sinks and downwards if it floats.

    Levenspiel, eq. 7.4.

    >>> round(minimum_fluidising_velocity(440e-6, 0.44, 2500.0, 0.327, 4.5e-5), 3)
    0.106
    """
    archimedes = size**3 * density * abs(solid_density - density) * GRAVITY / viscosity**2
    return minimum_fluidising_reynolds(archimedes, voidage) * viscosity / (size * density)


@relation(
    r"Re_{mf} = \sqrt{28.7^2 + 0.0494 \, Ar} - 28.7",
    hand("Re_{mf}", "Reynolds number at minimum fluidisation", "sqrt(28.7**2 + 0.0494 * archimedes) - 28.7"),
)
def chitester_reynolds(archimedes: Number) -> Number:
    """Reynolds number at minimum fluidisation where voidage and sphericity are unknown (Chitester's estimate).

    Levenspiel, eq. 7.7. Both numbers are formed with the screen size, not multiplied by the sphericity.

    >>> round(chitester_reynolds(1e5), 1)
    47.2
    """
    return math.sqrt(28.7**2 + 0.0494 * archimedes) - 28.7
