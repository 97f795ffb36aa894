"""The order of a solution: that of the spec, unless it answers the parts out of turn."""

from collections.abc import Iterable
from functools import lru_cache

from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem


def needed(problem: Problem, names: Iterable[str]) -> set[str]:
    """The steps among these names, and all that they depend on."""
    steps = problem.solver.steps
    found: set[str] = set()
    fresh = set(names) & steps.keys()
    while fresh:
        found |= fresh
        fresh = {name for step in fresh for name in steps[step].names if name in steps} - found
    return found


@lru_cache(maxsize=512)
def in_order(problem: Problem) -> tuple[str | Part, ...]:
    """The names of the steps, with the parts that are derivations among them."""
    steps, parts = problem.solver.steps, list(problem.parts.values())
    turn: dict[str, int] = {}
    for index, part in enumerate(parts):
        asked = part.formula.names - set(part.spec.symbols) if part.formula else [part.spec.answer]
        turn = dict.fromkeys(needed(problem, asked), index) | turn
    before = 0
    for name, step in steps.items():
        # A remark that no part needs stays behind the step that it follows.
        before = turn.setdefault(name, max([before, *(turn.get(used, 0) for used in step.names)]))
    answered = [turn[name] for name in steps if any(part.step == name for part in parts)]
    order: list[str | Part] = list(steps if answered == sorted(answered) else sorted(steps, key=turn.__getitem__))
    for index, part in enumerate(parts):
        if part.formula:
            earlier = [at for at, each in enumerate(order) if isinstance(each, Part) or turn[each] <= index]
            order.insert(max(earlier, default=-1) + 1, part)
    return tuple(order)
