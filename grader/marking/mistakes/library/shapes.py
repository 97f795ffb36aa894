"""Slips in the geometry of tubes, layers and solids."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON, RARE

ENTRIES = (
    Entry(
        "cross-section for wall",
        "pi * d * L",
        "pi * d**2 / 4",
        "That takes the cross-section in finding {step}, where the area of the wall belongs.",
        "d: diameter, L: length or height",
        COMMON,
    ),
    Entry(
        "ends counted",
        "pi * d * L",
        "it + pi * d**2 / 2",
        "That counts the two ends in finding {step}, as well as the wall.",
        "d: diameter, L: length or height",
        RARE,
    ),
    Entry(
        "radius for V/A",
        "d / 6 | d / 4",
        "d / 2",
        "That takes the radius in finding {step}, where the volume over the surface belongs: a third of the radius "
        "for a sphere, and half of it for a long cylinder.",
        "d: diameter",
    ),
    Entry(
        "diameter for V/A",
        "d / 6 | d / 4",
        "d",
        "That takes the diameter in finding {step}, where the volume over the surface belongs: a third of the "
        "radius for a sphere, and half of it for a long cylinder.",
        "d: diameter",
    ),
    Entry(
        "cylinder for sphere",
        "d / 6",
        "d / 4",
        "That takes the volume over the surface of a cylinder in finding {step}, but this is a sphere.",
        "d: diameter",
        COMMON,
    ),
    Entry(
        "sphere for cylinder",
        "d / 4",
        "d / 6",
        "That takes the volume over the surface of a sphere in finding {step}, but this is a cylinder.",
        "d: diameter",
        COMMON,
    ),
    Entry(
        "one wall",
        "D - 2 * t",
        "D - t",
        "That takes off one wall in finding {step}. A diameter crosses two.",
        "D: diameter",
    ),
    Entry(
        "one layer",
        "d + 2 * t",
        "d + t",
        "That adds the thickness once in finding {step}. A diameter crosses it twice.",
        "d: diameter",
    ),
)
