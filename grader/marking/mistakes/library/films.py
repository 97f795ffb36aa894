"""Slips with film coefficients and conduction."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_PARTICLE = "convection.single_particle | convection.packed_bed"

ENTRIES = (
    Entry(
        "still fluid",
        _PARTICLE,
        "2",
        "That takes the Nusselt number of a particle in still fluid. The flow past it raises the coefficient.",
        is_method=True,
    ),
    Entry(
        "no conduction term",
        _PARTICLE,
        "it - 2",
        "That leaves out the 2 in the Nusselt number, which stands for conduction.",
        weight=COMMON,
    ),
    Entry(
        "no Prandtl number",
        _PARTICLE,
        "with prandtl = 1",
        "That leaves the Prandtl number out of the correlation.",
        weight=COMMON,
    ),
    Entry(
        "packed bed for lone particle",
        "convection.single_particle",
        "convection.packed_bed(reynolds, prandtl)",
        "That uses the correlation for a packed bed, where that for a lone particle belongs.",
        is_method=True,
    ),
    Entry(
        "lone particle for packed bed",
        "convection.packed_bed",
        "convection.single_particle(reynolds, prandtl)",
        "That uses the correlation for a lone particle, where that for a packed bed belongs.",
        is_method=True,
    ),
    Entry(
        "laminar film",
        "convection.pipe_turbulent",
        "convection.pipe_laminar(reynolds, prandtl, bore_over_length)",
        "That uses the correlation of the wrong regime. Let the Reynolds number decide between laminar and "
        "turbulent flow.",
    ),
    Entry(
        "turbulent film",
        "convection.pipe_laminar | convection.pipe_transition",
        "convection.pipe_turbulent(reynolds, prandtl)",
        "That uses the correlation of the wrong regime. Let the Reynolds number decide between laminar and "
        "turbulent flow.",
    ),
    Entry(
        "turbulent air",
        "convection.air_pipe_laminar",
        "convection.air_pipe_turbulent(difference)",
        "That uses the formula for turbulent natural convection. Check the regime.",
    ),
    Entry(
        "flat for curved",
        "conduction.tube_wall",
        "(outer_radius - inner_radius) / (2 * pi * inner_radius * conductivity * length)",
        "That treats the curved wall as flat, with its inner area. The area grows outwards, which brings in a "
        "logarithm.",
    ),
    Entry(
        "flat at the outer area",
        "conduction.tube_wall",
        "(outer_radius - inner_radius) / (2 * pi * outer_radius * conductivity * length)",
        "That treats the curved wall as flat, with its outer area. The area grows outwards, which brings in a "
        "logarithm.",
        weight=COMMON,
    ),
    Entry(
        "thickness on the diameter",
        "conduction.tube_wall",
        "with outer_radius = (inner_radius + outer_radius) / 2",
        "That adds the thickness to the diameter once. A diameter crosses it twice.",
    ),
    Entry(
        "no shell",
        "droplets.freezing_time",
        "with conductivity = 1e9 * conductivity",
        "That leaves out the frozen shell, which the latent heat must also cross.",
        is_method=True,
    ),
    Entry(
        "no film",
        "droplets.freezing_time",
        "with film = 1e9 * film",
        "That leaves out the film outside the drop, which the latent heat must also cross.",
        is_method=True,
    ),
)
