"""The unit that a question asks for, which settles how a typed unit is read."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from grader import units
from grader.marking.reading.characters import folded

Rotation = Literal["turn", "cycle", "angle"] | None
"""pint counts angles as pure numbers, so what a unit says about going round has to be kept beside it."""

_ROTATIONS: dict[str, Rotation] = {
    **dict.fromkeys(
        ("rpm", "rps", "rev", "revolution", "turn", "revolutions_per_minute", "revolutions_per_second"), "turn"
    ),
    **dict.fromkeys(("Hz", "kHz", "hertz"), "cycle"),
    **dict.fromkeys(("rad", "mrad", "radian", "deg", "degree"), "angle"),
}
_SIGNS = {
    "%": "percent",
    "°C": "degC",
    "°F": "degF",
    "°R": "degR",
    "°": "degree",
    "μ": "u",
    "Ω": "ohm",
    "·": "*",
    "$": "USD",
}


@dataclass(frozen=True, eq=False)
class Asked:
    """Compared by identity, which makes it a quick cache key: get one from `asked_unit`."""

    unit: units.Unit
    printed: str
    spellings: frozenset[str]
    """Typed text that is this very unit, whether or not students' names for units include it."""
    words: frozenset[str]
    rotation: Rotation
    is_consistency: bool
    """Whether it is the Pa·sⁿ of a power-law fluid."""
    flow_index: float | None
    """The n of that unit, where it is given as a number."""

    @property
    def is_money(self) -> bool:
        return any(word.endswith("USD") for word in self.words)

    def measures(self, unit: str) -> bool:
        return units.same_dimension(self.unit.dimension, units.unit(unit).dimension)


@lru_cache(maxsize=1024)
def asked_unit(text: str) -> Asked:
    """Read an author's unit. One that cannot be read raises `units.UnitError`: the student is not at fault."""
    spelled = re.sub(r" ?([*/^]) ?", r"\1", folded(text)).replace("**", "^")
    spelled = re.sub(r"\^\((-?[\w.]+)\)", r"^\1", spelled).replace("( ", "(").replace(" )", ")")
    for sign, name in _SIGNS.items():
        spelled = spelled.replace(sign, name)
    unit = units.sized(spelled)
    mass, length, time, *others = unit.dimension
    is_named = bool(units.named_powers(spelled))
    has_index = is_named or abs(time - round(time)) > 1e-9 or spelled.endswith("Pa*s^1")
    is_consistency = has_index and (mass, length) == (1, -1) and not any(others)
    words = re.findall(r"[A-Za-z_]+", spelled)
    printed = units.pretty(spelled)
    return Asked(
        unit=unit,
        printed=printed,
        spellings=frozenset((folded(text), spelled, folded(printed))),
        words=frozenset(words),
        rotation=next(filter(None, map(rotation_of, words)), None),
        is_consistency=is_consistency,
        flow_index=time + 2 if is_consistency and not is_named else None,
    )


def rotation_of(name: str) -> Rotation:
    return _ROTATIONS.get(name)
