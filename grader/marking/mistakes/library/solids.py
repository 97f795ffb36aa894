"""Slips in heat exchange between gas and solids."""

from grader.marking.mistakes.library.entry import HOW_THEY_MEET, Entry, confused
from grader.marking.mistakes.slip import COMMON, RARE

_STAGES = {
    "staging.counterflow": ("beds in counterflow", "staging.counterflow(phi, stages)"),
    "staging.crossflow": ("a row of beds that share the gas", "staging.crossflow(phi, stages)"),
}
_LAYERS = {
    "staging.thin_layer": ("a layer that is mixed through its depth", "staging.thin_layer(phi)"),
    "staging.sharp_front": ("unmixed solids in plug flow", "staging.sharp_front(phi)"),
}
_ONE_BED = {"one well-mixed bed": "phi / (1 + phi)"}
_UPSIDE_DOWN = (
    "That has the ratio of the two heat flows upside down in finding {step}. It is the gas's over the solids'."
)

ENTRIES = (
    *confused(
        _STAGES,
        HOW_THEY_MEET,
        _ONE_BED
        | {"a layer that is mixed through its depth": "1 - exp(-phi)", "unmixed solids in plug flow": "min(phi, 1)"},
    ),
    *confused(_LAYERS, HOW_THEY_MEET, _ONE_BED),
    Entry(
        "whole gas to each bed",
        "staging.crossflow",
        "with phi = phi * stages",
        "That gives every bed the whole flow of gas. They share it.",
        is_method=True,
    ),
    Entry(
        "gas shared",
        "staging.counterflow",
        "with phi = phi / stages",
        "That shares the gas among the beds, but in counterflow all of it passes through each.",
    ),
    Entry(
        "fresh gas to each bed",
        "staging.counterflow",
        "1 - (1 + phi)**(-stages)",
        "That feeds fresh gas to every bed. In counterflow the same gas passes through them all.",
        weight=COMMON,
    ),
    Entry(
        "whole gap crossed",
        "staging.sharp_front",
        "1",
        "That takes all the solids to the gas's inlet temperature, which needs a gas whose heat flow is at least "
        "theirs. Check the ratio of the two, and which way up it is.",
    ),
    Entry("ratio upside down", " | ".join([*_STAGES, *_LAYERS]), "with phi = 1 / phi", _UPSIDE_DOWN),
    Entry("ratio upside down", "staging.counterflow_stages", "with phi = 1 / phi", _UPSIDE_DOWN, weight=COMMON),
    Entry(
        "one bed fewer",
        " | ".join(_STAGES),
        "with stages = stages - 1",
        "That counts one bed too few in finding {step}.",
        weight=RARE,
    ),
    Entry(
        "row for counterflow",
        "staging.counterflow_stages",
        "-ln(1 - efficiency) / ln(1 + phi)",
        "That feeds fresh gas to every bed. In counterflow the same gas passes through them all.",
        weight=COMMON,
    ),
    Entry(
        "one blow",
        "regenerators.cocurrent",
        "regenerators.single_pass(spread)",
        "That is the efficiency of a single blow. In periodic working, heat is lost at both ends of each one.",
    ),
    Entry(
        "periodic for one blow",
        "regenerators.single_pass",
        "regenerators.cocurrent(spread)",
        "That is the efficiency of periodic working, where that of a single blow belongs.",
    ),
    Entry(
        "sharp front",
        "regenerators.cocurrent | regenerators.counterflow | regenerators.single_pass",
        "1",
        "That takes the temperature front as sharp, but it spreads as it travels.",
    ),
    Entry(
        "counterflow for cocurrent",
        "regenerators.flat_front_cocurrent | regenerators.well_mixed",
        "regenerators.flat_front_counterflow(switching_ratio)",
        "That finds {step} as for packed beds in counterflow. " + HOW_THEY_MEET,
    ),
    Entry(
        "cocurrent for counterflow",
        "regenerators.flat_front_counterflow",
        "regenerators.flat_front_cocurrent(switching_ratio)",
        "That finds {step} as for cocurrent blows. " + HOW_THEY_MEET,
    ),
    Entry(
        "one pass of a mixed bed",
        "regenerators.well_mixed",
        "(1 - exp(-switching_ratio)) / switching_ratio",
        "That is for one blow through a bed that starts fully cold. In periodic working it never gets so far.",
    ),
)
