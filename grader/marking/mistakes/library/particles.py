"""Slips with falling particles."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_STOKES = "That uses Stokes' law, which holds only where the particle's Reynolds number is below 1."
_NEWTON = "That takes the drag coefficient as that of a fast sphere, 0.44. Find it for this Reynolds number and shape."

ENTRIES = (
    Entry(
        "taken as a sphere",
        "particles.dimensionless_velocity | particles.drag_coefficient | particles.terminal_velocity",
        "with sphericity = 1",
        "That treats the particle as a sphere. Its shape gives it more drag.",
        "sphericity: not 1.0 or 1",
        is_method=True,
    ),
    Entry("Stokes' law", "particles.dimensionless_velocity", "size**2 / 18", _STOKES, is_method=True),
    Entry("Stokes' law", "particles.drag_coefficient", "24 / reynolds", _STOKES, is_method=True),
    Entry(
        "Stokes' law",
        "particles.terminal_velocity",
        "g * diameter**2 * abs(solid_density - density) / (18 * viscosity)",
        _STOKES,
        is_method=True,
    ),
    Entry("Newton's drag", "particles.dimensionless_velocity", "sqrt(4 * size / (3 * 0.44))", _NEWTON),
    Entry("Newton's drag", "particles.drag_coefficient", "0.44", _NEWTON),
    Entry(
        "Newton's drag",
        "particles.terminal_velocity",
        "sqrt(4 * g * diameter * abs(solid_density - density) / (3 * 0.44 * density))",
        _NEWTON,
    ),
    Entry(
        "sphericity in the size",
        "particles.dimensionless_velocity",
        "with size = size / sphericity",
        "That brings the sphericity into the size, but the chart already allows for it. Use the diameter of the "
        "sphere of equal volume.",
        "sphericity: not 1.0 or 1",
        COMMON,
    ),
    Entry(
        "sphericity twice",
        "particles.dimensionless_velocity",
        "with size = size * sphericity",
        "That multiplies the size by the sphericity, which the chart already allows for. Use the diameter of the "
        "sphere of equal volume.",
        "sphericity: not 1.0 or 1",
        COMMON,
    ),
    Entry("no drag", "droplets.fall_distance", "g * time**2 / 2", "That is a fall with no drag.", is_method=True),
    Entry(
        "terminal from the start",
        "droplets.fall_distance",
        "time * terminal_velocity",
        "That has the drop at its terminal velocity all the way, but it starts from rest.",
        is_method=True,
    ),
    Entry(
        "side of a cube",
        "(6 * m / (pi * rho))**(1 / 3) | (6 * V / pi)**(1 / 3)",
        "it * (pi / 6)**(1 / 3)",
        "That is the side of a cube of this volume. A sphere's volume is πd³/6.",
        weight=COMMON,
    ),
)
