"""Slips in radiation."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

ENTRIES = (
    Entry(
        "black surface",
        "radiation.coefficient",
        "with factor = 1",
        "That treats the surface as black. Put its emissivity into the radiation.",
        "factor: not 1.0",
        is_method=True,
    ),
    Entry(
        "no radiation back",
        "radiation.coefficient",
        "factor * sigma_sb * first**4 / (first - second)",
        "That leaves out what the surroundings radiate back.",
    ),
    Entry(
        "no radiation back",
        "a**4 - b**4",
        "a**4",
        "That leaves out what is radiated back, in finding {step}. Use the net exchange.",
        "a: temperature, b: temperature",
        is_method=True,
    ),
    Entry(
        "black surfaces",
        "radiation.grey_factor | radiation.reradiating",
        "view",
        "That uses the view factor alone, as for two black surfaces with nothing round them.",
        is_method=True,
    ),
    Entry("no shields", "radiation.shielded", "with shields = 0", "That leaves out the shields.", is_method=True),
    Entry(
        "linear at the mean",
        "a**4 - b**4",
        "(a + b)**3 * (a - b) / 2",
        "That uses the linear form 4σT³, at the mean temperature, in finding {step}. It holds only for a small "
        "difference in temperature.",
        "a: temperature, b: temperature",
        weight=COMMON,
    ),
    Entry(
        "linear at the surface",
        "a**4 - b**4",
        "4 * a**3 * (a - b)",
        "That uses the linear form 4σT³, at one of the two temperatures, in finding {step}. It holds only for a "
        "small difference in temperature.",
        "a: temperature, b: temperature",
        weight=COMMON,
    ),
    Entry(
        "linear at the mean",
        "radiation.coefficient",
        "factor * sigma_sb * (first + second)**3 / 2",
        "That uses the linear form 4σT³, at the mean temperature, in finding {step}. It holds only for a small "
        "difference in temperature.",
        weight=COMMON,
    ),
)
