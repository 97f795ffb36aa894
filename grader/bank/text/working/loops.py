"""The steps that each trial of a `solve` works through, and the order in which a reader meets them."""

import ast
import re
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.solving.expressions import dotted
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem
from grader.bank.text.working.order import in_order, needed
from grader.bank.text.working.symbols import look

_GUESSING = re.compile(r"(?:[Gg]uess|[Ss]tart(?:ing)? (?:from|with)) \$([^$]+)\$(?:\s=\s(\d+\.?\d*))?")
"""How a reason says that a step within the loop is the one guessed: "Guess $f$", or "Start from $f$ = 0.005"."""


@dataclass(frozen=True)
class Loop:
    unknown: str
    body: tuple[str, ...]
    guessed: str = ""
    """The step of the body that is guessed in place of the unknown."""
    start: float | None = None
    is_direct: bool = False
    """Whether the equation gives the unknown outright once that step is guessed."""
    rounded: str = ""
    """The step that rounds the unknown, where nothing else needs it."""

    @property
    def in_turn(self) -> tuple[str, ...]:
        """From the guess, through the unknown, to the corrected guess."""
        after = self.body.index(self.guessed) + 1
        return (*self.body[after:], self.unknown, *self.body[:after])


@lru_cache(maxsize=2048)
def loop(problem: Problem, name: str) -> Loop:
    steps = problem.solver.steps
    within = needed(problem, [name]) & problem.solver.affected([name])
    order = in_order(problem)
    body = tuple(step for step in order if isinstance(step, str) and step in within and step != name)
    for symbol, start in _GUESSING.findall(" ".join(steps[name].spec.why.split())):
        for at, inner in enumerate(body):
            own = problem.symbol(inner)
            if steps[inner].evaluate and look(symbol) in (look(own), look(own.partition("_")[0])):
                left, right = steps[name].expressions[:2]
                used = right.names.union(*(steps[later].names for later in body[at + 1 :]))
                is_plain = order[order.index(name) + 1 :][: len(body)] == body and all(steps[s].evaluate for s in body)
                is_direct = is_plain and dotted(left.tree) == name and not used & {name, *body[:at]}
                return Loop(name, body, inner, float(start) if start else None, is_direct)
    return Loop(name, body, rounded="" if body else _only_rounded(problem, name))


def _only_rounded(problem: Problem, name: str) -> str:
    users = [step for step in problem.solver.steps.values() if name in step.names and step.name != name]
    if len(users) != 1 or any(part.step == name for part in problem.parts.values()):
        return ""
    is_rounding = ast.unparse(users[0].expressions[0].tree) in (f"ceil({name})", f"floor({name})")
    return users[0].name if is_rounding and not problem.spec.solver[name].unit else ""


@lru_cache(maxsize=512)
def as_worked(problem: Problem) -> tuple[str | Part | Loop, ...]:
    """The solution's order, with each direct loop turned to start from its guess. A `Loop` stands for its equation."""
    order: list[str | Part | Loop] = list(in_order(problem))
    for name, step in problem.solver.steps.items():
        if step.evaluate is None and (found := loop(problem, name)).is_direct:
            first = order.index(name) + 1
            order[first : first + len(found.body)] = [found if each == name else each for each in found.in_turn]
    return tuple(order)
