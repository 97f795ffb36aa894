"""Slips in packed and fluidised beds."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_VISCOUS = "That keeps only the viscous term of Ergun's equation, which is enough only for fine particles in slow flow."
_INERTIAL = (
    "That keeps only the inertial term of Ergun's equation, which is enough only for coarse particles in fast flow."
)

ENTRIES = (
    Entry("viscous term alone", "beds.ergun_friction", "it - 1.75", _VISCOUS, is_method=True),
    Entry("inertial term alone", "beds.ergun_friction", "1.75", _INERTIAL, is_method=True),
    Entry("viscous term alone", "beds.ergun_pressure_drop", "with density = 1e-9 * density", _VISCOUS, is_method=True),
    Entry(
        "inertial term alone",
        "beds.ergun_pressure_drop | beds.minimum_fluidising_velocity",
        "with viscosity = 1e-9 * viscosity",
        _INERTIAL,
        is_method=True,
    ),
    Entry(
        "viscous term alone",
        "beds.minimum_fluidising_reynolds",
        "archimedes * voidage**3 / (150 * (1 - voidage))",
        _VISCOUS,
        is_method=True,
    ),
    Entry(
        "inertial term alone",
        "beds.minimum_fluidising_reynolds",
        "sqrt(archimedes * voidage**3 / 1.75)",
        _INERTIAL,
        is_method=True,
    ),
    Entry(
        "viscous term alone",
        "beds.minimum_fluidising_velocity",
        "size**2 * abs(solid_density - density) * g * voidage**3 / (150 * viscosity * (1 - voidage))",
        _VISCOUS,
        is_method=True,
    ),
    Entry(
        "viscous term alone",
        "(sqrt(b**2 + 4 * a * c) - b) / (2 * a)",
        "c / b",
        "That keeps only the term that is linear in the flow in finding {step}. The square term matters too.",
    ),
    Entry(
        "inertial term alone",
        "(sqrt(b**2 + 4 * a * c) - b) / (2 * a)",
        "sqrt(c / a)",
        "That keeps only the term in the square of the flow in finding {step}. The linear term matters too.",
    ),
    Entry(
        "voidage not used",
        "beds.minimum_fluidising_reynolds",
        "beds.chitester_reynolds(archimedes)",
        "That uses the short formula for a bed whose voidage is unknown. Here it is known, so use Ergun's equation.",
        weight=COMMON,
    ),
    Entry(
        "velocity in the gaps",
        "beds.ergun_pressure_drop",
        "with velocity = velocity / voidage",
        "That uses the velocity between the particles. Ergun's equation takes the superficial velocity.",
    ),
    Entry(
        "solid share for voidage",
        "beds.ergun_pressure_drop | beds.ergun_friction | beds.minimum_fluidising_reynolds | "
        "beds.minimum_fluidising_velocity",
        "with voidage = 1 - voidage",
        "That takes the solid's share of the bed for the voidage.",
        weight=COMMON,
    ),
    Entry(
        "solid share not squared",
        "beds.ergun_friction",
        "1.75 + (it - 1.75) / (1 - voidage)",
        "That has one power of the solid's share too few in the viscous term of Ergun's equation.",
        weight=COMMON,
    ),
    Entry(
        "solid share not squared",
        "beds.minimum_fluidising_reynolds",
        "(sqrt(150**2 + 7 * archimedes * voidage**3) - 150) / 3.5",
        "That has one power of the solid's share too few in the viscous term of Ergun's equation.",
        weight=COMMON,
    ),
    Entry(
        "bed taken as solid",
        "beds.minimum_fluidising_reynolds",
        "with archimedes = archimedes / (1 - voidage)",
        "That takes the whole bed as solid in finding the weight that friction must carry.",
        weight=COMMON,
    ),
)
