"""Film coefficients. Most relations give a Nusselt number, h d / k; the dimensional ones give h itself.

A viscosity ratio is the bulk's viscosity over that at the wall. A Rayleigh number is Gr Pr.
"""

from grader.physics.convection.forced import (
    CYLINDER_BANDS,
    annulus,
    cylinder_in_gas,
    cylinder_in_liquid,
    pipe_laminar,
    pipe_transition,
    pipe_turbulent,
)
from grader.physics.convection.natural import (
    air_cold_face_up,
    air_pipe_laminar,
    air_pipe_turbulent,
    air_tall_wall,
    condensing_film,
    natural_cold_face_up,
    natural_hot_face_up,
    natural_round,
    natural_vertical,
)
from grader.physics.convection.particles import (
    fine_bed_in_gas,
    fine_bed_in_liquid,
    immersed_in_coarse_bed,
    immersed_in_fine_bed,
    packed_bed,
    single_particle,
    sphere_in_gas,
)

__all__ = [
    "CYLINDER_BANDS",
    "air_cold_face_up",
    "air_pipe_laminar",
    "air_pipe_turbulent",
    "air_tall_wall",
    "annulus",
    "condensing_film",
    "cylinder_in_gas",
    "cylinder_in_liquid",
    "fine_bed_in_gas",
    "fine_bed_in_liquid",
    "immersed_in_coarse_bed",
    "immersed_in_fine_bed",
    "natural_cold_face_up",
    "natural_hot_face_up",
    "natural_round",
    "natural_vertical",
    "packed_bed",
    "pipe_laminar",
    "pipe_transition",
    "pipe_turbulent",
    "single_particle",
    "sphere_in_gas",
]
