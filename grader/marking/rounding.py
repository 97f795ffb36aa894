"""What rounding on the way can do to an answer."""

from collections.abc import Iterator
from functools import partial

from grader import units
from grader.bank.solving.expressions import Values
from grader.bank.solving.solver import Replacement, exploring
from grader.bank.solving.variant import Variant
from grader.marking.evidence import CAREFUL, Written, last_digit

_FURTHEST = 6
"""No miss of more than so many base bands is put down to rounding."""


def worked_to(variant: Variant, figures: int, only: str | None = None) -> dict[str, Replacement]:
    """The steps of a student who writes each one down to so many figures, and goes on from what is written."""
    names = [only] if only else _written_down(variant)
    return {name: Replacement(partial(_rounded, name, variant.problem.unit_of[name], figures), True) for name in names}


def _written_down(variant: Variant) -> Iterator[str]:
    solver = variant.problem.solver
    searched = solver.searched
    return (name for name in solver.steps if name not in searched and isinstance(variant.values[name], float))


def _rounded(name: str, unit: str, figures: int, values: Values) -> float:
    size = units.sized(unit)
    return float(size.to_si(float(f"{size.from_si(values[name]):.{figures}g}")))


def could_give(variant: Variant, answer: Written) -> bool:
    """Whether rounding alone could have led to a wrong number: three figures at their worst, or two as they fall."""
    problem, gap = variant.problem, abs(answer.value - answer.right)
    if gap > _FURTHEST * answer.band:
        return False
    feeding = problem.solver.feeding(answer.step)
    steps = [name for name in _written_down(variant) if name in feeding]

    def outcome(replace: dict[str, Replacement]) -> float:
        with exploring():
            found = dict(problem.solver.follow(variant.values, replace, frozenset(replace), frozenset([answer.step])))
        value = found.get(answer.step)
        return value if isinstance(value, float) else answer.right

    reach = answer.last_digit
    for name in steps:
        size, value = units.sized(problem.unit_of[name]), variant.values[name]
        nudged = value + last_digit(size.from_si(value), 3) * size.scale * (value != round(value))
        reach += abs(outcome({name: Replacement.by(nudged)}) - answer.right)
    if gap <= reach:
        return True
    trials = [worked_to(variant, 2), *(worked_to(variant, 2, name) for name in steps)]
    return any(abs(outcome(trial) - answer.value) <= answer.window(CAREFUL / 2) for trial in trials if trial)
