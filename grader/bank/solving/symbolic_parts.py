"""Expression parts: the key as a student would type it, and the points at which answers are compared with it."""

import ast
import math
from collections.abc import Callable, Mapping
from copy import deepcopy
from functools import lru_cache
from statistics import median

from grader import units
from grader.bank.solving.expressions import FAILURES, Expression, Values, dotted
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.hashing import pick
from grader.bank.specs import amounts
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem

POINTS = 10
AGREEMENT = 0.006
"""Admits coefficients rounded by hand, such as 0.67 for 2/3."""

Point = Mapping[str, float]


def typed_form(formula: Expression, part: Part, values: Values) -> str:
    """A formula in the part's symbols, with this variant's numbers written in."""

    class Filled(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> ast.AST:
            name = dotted(node) or ""
            if name in values and name != "pi" and name not in part.spec.symbols:
                if not isinstance(values[name], float):
                    raise ValueError(f"{name} is not one number, so it cannot stand in an expression")
                return ast.parse(f"{values[name]:.6g}", mode="eval").body
            return self.generic_visit(node)

    return ast.unparse(Filled().visit(deepcopy(formula.tree))).replace(" ** ", "^")


@lru_cache(maxsize=1024)
def points(problem: Problem, letter: str) -> tuple[Point, ...]:
    def value(name: str, index: int) -> float:
        symbol = problem.spec.symbols[name]
        low, high = amounts.interval(symbol.range)
        return units.sized(symbol.unit).to_si(low + (high - low) * pick([name, index], 10**9) / 10**9)

    return tuple({name: value(name, i) for name in problem.parts[letter].spec.symbols} for i in range(POINTS))


def with_constants(problem: Problem, at: tuple[Point, ...]) -> tuple[Point, ...]:
    """The points with g at its true value, which a student may write in; empty where no constant is a symbol."""
    unit = {name: units.sized(problem.spec.symbols[name].unit) for name in at[0] if name in CONSTANTS}
    fixed = {
        name: CONSTANTS[name].value
        for name in unit
        if units.same_dimension(unit[name].dimension, units.unit(CONSTANTS[name].unit).dimension)
    }
    return tuple({**point, **fixed} for point in at) if fixed else ()


def sampled(formula: Expression, at: tuple[Point, ...], values: Values) -> list[float]:
    def value(point: Point) -> float:
        try:
            return float(formula.evaluate({**values, **point}))
        except FAILURES:
            return math.nan

    return list(map(value, at))


def agrees(expected: list[float], function: Callable[[Point], float], at: tuple[Point, ...], factor: float = 1) -> bool:
    """Whether a function is `factor` times the expected value at every point."""
    floor = 0.05 * median(map(abs, expected))
    return all(
        abs(function(point) / factor - value) <= AGREEMENT * max(abs(value), floor)
        for point, value in zip(at, expected, strict=True)
    )
