"""What a later part comes to when it is worked from the student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from grader import units
from grader.bank.solving.solver import Replacement, exploring
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs import amounts
from grader.bank.specs.parts import Part
from grader.marking.responses import Response

_ABSURD = 1e7
"""An answer this many times too large or small is not worked from."""


def usable(variant: Variant, part: Part, response: Response, key: Key) -> Any:
    """An answer as the value of its step; None where it is zero, unphysical or of no use to later steps."""
    if response.reading and not is_physical(part, response.reading.value, key):
        return None
    return as_step(variant, part, response)


def as_step(variant: Variant, part: Part, response: Response) -> Any:
    """A number in SI, or the name of the option chosen; None for other kinds of answer."""
    if part.kind == "choice":
        return variant.options(part)[ord(response.letters) - ord("A")]
    return units.sized(part.unit).to_si(response.reading.value) if response.reading else None


def is_physical(part: Part, value: float, key: Key) -> bool:
    """Whether a number in the part's unit could be its answer at all. A zero never counts, not even 0 °C."""
    unit = units.sized(part.unit)
    mine, right = unit.to_si(value), unit.to_si(key.value)
    if 0 in (value, mine) or (right and not 1 / _ABSURD < abs(mine / right) < _ABSURD):
        return False
    if part.spec.physical:
        low, high = amounts.interval(part.spec.physical)
        return low <= value <= high
    return mine * right > 0


def consequences(variant: Variant, part: Part, earlier: Mapping[str, Any], besides: Mapping[str, Any]) -> Iterator[Any]:
    """A part's answer with earlier values put in: all of them together with those `besides`, then each alone."""
    solver, step = variant.problem.solver, part.spec.answer
    feeding = solver.feeding(step)
    used = {name: value for name, value in earlier.items() if name in feeding}
    together = {name: value for name, value in besides.items() if name in feeding} | used
    trials = [together] if used else []
    if len(together) > 1:
        trials += [{name: value} for name, value in used.items()]
    for trial in trials:
        replace = {name: Replacement.by(value) for name, value in trial.items()}
        with exploring():
            run = dict(solver.follow(variant.values, replace, frozenset(trial), frozenset([step])))
        if (answer := variant.answer(part, run)) is not None and answer not in (math.inf, -math.inf):
            yield answer
