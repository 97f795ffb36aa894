"""The steps that a solution shows, in order: that of the spec, unless it answers the parts out of turn."""

import ast
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from grader.bank.solving.expressions import FAILURES, Values, dotted
from grader.bank.solving.readings import listed, value_of
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem


def needed(problem: Problem, names: Iterable[str]) -> set[str]:
    """The steps among these names, and all that they depend on."""
    solver = problem.solver
    return {step for name in names for step in solver.feeding(name) if step in solver.steps}


def idle(problem: Problem, values: Values) -> set[str]:
    """The steps that serve only branches which these values do not take."""
    steps, (fresh, branching) = problem.solver.steps, _wanted(problem)
    if not branching:
        return set()
    live: set[str] = set()
    while fresh:
        live |= fresh
        used = {name for step in fresh - branching for name in steps[step].names}
        used |= {name for step in fresh & branching for name in _taken(steps[step].expressions[0].tree, values)}
        fresh = frozenset((used & steps.keys()) - live)
    return steps.keys() - live


@lru_cache(maxsize=512)
def _wanted(problem: Problem) -> tuple[frozenset[str], frozenset[str]]:
    """The steps that are shown for their own sake, and those whose formula has branches."""
    steps = problem.solver.steps
    wanted = steps.keys() - {name for step in steps.values() for name in step.names if name != step.name}
    for part in problem.parts.values():
        wanted |= part.formula.names if part.formula else {part.spec.answer}
    for name, step in steps.items():
        if drawn := step.spec.diagram:
            streams = (each for stream in ("hot", "cold") for each in listed(drawn.get(stream, "")))
            # A faulty diagram must cost a picture, not the solution.
            with suppress(*FAILURES):
                wanted |= {name}.union(*(each.names for each in streams))
    branching = (name for name, step in steps.items() if step.spec.formula and " if " in step.expressions[0].text)
    return frozenset(wanted & steps.keys()), frozenset(branching)


def _taken(node: ast.AST, values: Values) -> Iterator[str]:
    if name := dotted(node):
        yield name
    elif isinstance(node, ast.IfExp):
        yield from _taken(node.test, values)
        yield from _taken(node.body if value_of(node.test, values) else node.orelse, values)
    else:
        for child in ast.iter_child_nodes(node):
            yield from _taken(child, values)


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
