"""Slips in vacuum systems."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

ENTRIES = (
    Entry(
        "laminar at twice the mean",
        "vacuum.laminar_pipe",
        "2 * it",
        "That takes the laminar conductance at the upstream pressure. It goes with the mean pressure in the pipe.",
        weight=COMMON,
    ),
    Entry(
        "molecular leak",
        "vacuum.critical_leak",
        "vacuum.molecular_orifice(diameter) * upstream",
        "That uses the conductance for molecular flow, but at this pressure the opening is choked.",
    ),
    Entry(
        "molecular leak by difference",
        "vacuum.critical_leak",
        "vacuum.molecular_orifice(diameter) * (upstream - downstream)",
        "That uses the conductance for molecular flow, but at this pressure the opening is choked.",
        weight=COMMON,
    ),
    Entry(
        "leak by difference",
        "vacuum.critical_leak",
        "it * (1 - downstream / upstream)",
        "That drives the leak by the difference in pressure. A choked flow goes with the upstream pressure alone.",
    ),
)
