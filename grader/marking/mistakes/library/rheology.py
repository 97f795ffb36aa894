"""Slips with fluids that are not Newtonian."""

from grader.marking.mistakes.library.entry import WRONG_REGIME, Entry
from grader.marking.mistakes.slip import COMMON

_POWER_LAW, _PLASTIC = "rheology.dodge_metzner", "rheology.bingham | rheology.buckingham"

ENTRIES = (
    Entry("laminar power law", _POWER_LAW, "16 / reynolds", WRONG_REGIME, is_method=True),
    Entry(
        "Newtonian friction",
        _POWER_LAW,
        "pipes.colebrook(reynolds)",
        "That reads the friction factor of a Newtonian fluid. In turbulent flow it depends on the flow index too.",
        is_method=True,
    ),
    Entry(
        "no yield stress",
        _PLASTIC,
        "16 / reynolds",
        "That leaves out the yield stress, which adds to the friction.",
        is_method=True,
    ),
    Entry(
        "Newtonian plastic",
        _PLASTIC,
        "pipes.colebrook(reynolds)",
        "That reads the friction factor of a Newtonian fluid in turbulent flow. Use the chart for a Bingham "
        "plastic, with its Hedström number.",
    ),
    Entry("laminar plastic", "rheology.bingham", "rheology.buckingham(reynolds, hedstrom)", WRONG_REGIME),
    Entry(
        "short Buckingham",
        _PLASTIC,
        "16 / reynolds * (1 + hedstrom / (6 * reynolds))",
        "That drops the last term of Buckingham's equation, which matters where the plug is wide.",
        weight=COMMON,
    ),
    Entry(
        "no plug",
        "rheology.laminar_velocity",
        "with yield_stress = 0",
        "That leaves out the yield stress, which adds to the friction.",
        is_method=True,
    ),
    Entry(
        "Newtonian shear rate",
        "x * (1 + 3 * n) / (4 * n)",
        "x",
        "That takes the shear rate at the wall as for a Newtonian fluid. It needs the correction for the flow index.",
        is_method=True,
    ),
    Entry(
        "stresses simply added",
        "1 - 4 / 3 * m + last",
        "1 - m",
        "That adds the yield stress to the Newtonian wall stress. Use Buckingham's equation, which allows for the "
        "plug.",
    ),
    Entry(
        "guess of 0.004",
        "rheology.dodge_metzner",
        "0.004",
        "That keeps a guess of the friction factor. Find it from the generalised Reynolds number and the flow index.",
        weight=COMMON,
    ),
    Entry(
        "guess of 0.005",
        "rheology.dodge_metzner",
        "0.005",
        "That keeps a guess of the friction factor. Find it from the generalised Reynolds number and the flow index.",
        weight=COMMON,
    ),
)
