"""Slips with friction in pipes."""

from grader.marking.mistakes.library.entry import WRONG_REGIME, Entry
from grader.marking.mistakes.slip import COMMON

_TURBULENT = "pipes.colebrook | pipes.fanning"
_GUESS = (
    "That keeps a first guess of the friction factor. Correct it from the Reynolds number, and repeat until it settles."
)
_TYPICAL = (
    "That assumes a typical value for the friction factor. Find it from the Reynolds number and the wall's roughness."
)

ENTRIES = (
    Entry(
        "Darcy for Fanning",
        "it",
        "4 * it",
        "That is Darcy's friction factor, four times Fanning's, in an equation that takes Fanning's.",
        "step: friction factor",
        is_method=True,
    ),
    Entry(
        "Fanning for Darcy",
        "it",
        "it / 4",
        "That puts Fanning's friction factor into a form of the equation that takes Darcy's, which is four times as "
        "large.",
        "step: friction factor",
    ),
    Entry("laminar friction", _TURBULENT, "16 / reynolds", WRONG_REGIME, is_method=True),
    Entry("laminar Darcy friction", _TURBULENT, "64 / reynolds", WRONG_REGIME, weight=COMMON),
    Entry("turbulent friction", "16 / Re", "pipes.colebrook(Re)", WRONG_REGIME, "Re: Reynolds number", COMMON),
    Entry(
        "turbulent for laminar",
        "pipes.fanning",
        "pipes.colebrook(reynolds, relative_roughness)",
        WRONG_REGIME,
        weight=COMMON,
    ),
    Entry(
        "smooth wall",
        _TURBULENT,
        "with relative_roughness = 0",
        "That reads the friction factor for a smooth wall. Use the relative roughness of this pipe.",
        "relative_roughness: not 0.0",
        is_method=True,
    ),
    Entry(
        "Blasius",
        _TURBULENT,
        "0.0791 / reynolds**0.25",
        "That uses Blasius' formula, which holds only for a smooth wall and a moderate Reynolds number.",
        weight=COMMON,
    ),
    Entry(
        "fully rough",
        _TURBULENT,
        "pipes.fully_rough(relative_roughness)",
        "That reads the friction factor for complete turbulence, but here it still depends on the Reynolds number.",
        "relative_roughness: not 0.0",
    ),
    Entry("first guess", f"{_TURBULENT} | pipes.fully_rough", "0.005", _GUESS, "searched", is_method=True),
    *(
        Entry(f"first guess of {guess}", f"{_TURBULENT} | pipes.fully_rough", guess, _GUESS, "searched", COMMON)
        for guess in ("0.003", "0.004", "0.006", "0.01")
    ),
    *(
        Entry(f"first guess of {guess}", f"{_TURBULENT} | pipes.fully_rough", guess, _TYPICAL, "searched: no", COMMON)
        for guess in ("0.004", "0.005")
    ),
    Entry("Blasius for laminar", "16 / Re", "0.0791 / Re**0.25", WRONG_REGIME, "Re: Reynolds number", COMMON),
    Entry(
        "round pipe for slit",
        "24 / Re",
        "16 / Re",
        "That is the friction factor of a round pipe. A slit has its own.",
        "Re: Reynolds number",
    ),
    Entry(
        "laminar kinetic energy",
        "u**2 / 2",
        "u**2",
        "That counts twice the kinetic energy in finding {step}. With a flat profile each kilogram carries half the "
        "square of the velocity.",
        "u: velocity",
        COMMON,
    ),
)
