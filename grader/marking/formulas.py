"""Marking a formula: against the key, and against what follows from the student's own earlier formulas."""

import ast
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache

from grader.bank.solving import symbolic_parts
from grader.bank.solving.expressions import FAILURES, Expression, compiled, expression
from grader.bank.solving.symbolic_parts import Point
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem
from grader.marking.mistakes import trees
from grader.marking.reading import Equation, Formula

Function = Callable[[Point], float]


def equals(variant: Variant, part: Part, typed: Formula, target: Expression) -> bool:
    """Whether a typed formula is `target`, with g as a symbol or as its figure."""
    points = symbolic_parts.points(variant.problem, part.letter)
    return any(
        symbolic_parts.agrees(symbolic_parts.sampled(target, at, variant.values), typed.evaluate, at)
        for at in (points, symbolic_parts.with_constants(variant.problem, points))
        if at
    )


def is_unsolved(variant: Variant, part: Part, typed: Formula) -> bool:
    """Whether it is an equation that leaves what is asked open."""
    points = symbolic_parts.points(variant.problem, part.letter)
    return isinstance(typed, Equation) and any(math.isnan(typed.evaluate(point)) for point in points)


def follows(variant: Variant, part: Part, typed: Formula, earlier: Mapping[str, Formula]) -> bool:
    """Whether a wrong formula is the one that these wrong formulas, by letter, lead to."""
    points = _all_points(variant.problem)
    for consequence in _consequences(variant, part, earlier):
        expected = [_value(consequence, point) for point in points]
        if (
            all(map(math.isfinite, expected))
            and any(expected)
            and symbolic_parts.agrees(expected, typed.evaluate, points)
        ):
            return True
    return False


def general_slip(variant: Variant, part: Part, typed: Formula) -> str:
    """`sign` or `constant factor` where a wrong formula has the key's form; else nothing."""
    assert part.formula is not None
    points = symbolic_parts.points(variant.problem, part.letter)
    expected = symbolic_parts.sampled(part.formula, points, variant.values)
    factor = typed.evaluate(points[0]) / expected[0] if expected[0] else math.nan
    if not (factor and symbolic_parts.agrees(expected, typed.evaluate, points, factor)):
        return ""
    return "sign" if abs(factor + 1) < symbolic_parts.AGREEMENT else "constant factor"


def as_step(variant: Variant, part: Part, typed: Formula) -> tuple[str, float] | None:
    """The step that works a part's formula out with this variant's numbers, and what the typed one makes of them."""
    values = variant.values
    if not all(isinstance(values.get(name), float) for name in part.spec.symbols):
        return None
    point = {name: values[name] for name in part.spec.symbols}
    right, mine = _value(_key(variant, part), point), _value(typed.evaluate, point)
    for name in variant.problem.solver.steps:
        if isinstance(values[name], float) and math.isclose(values[name], right, rel_tol=1e-9) and mine * right > 0:
            return name, mine
    return None


def _consequences(variant: Variant, part: Part, earlier: Mapping[str, Formula]) -> Iterator[Function]:
    key, parts = _key(variant, part), variant.problem.parts
    errors = []
    for letter, typed in earlier.items():
        source = parts[letter]
        if part.spec.follows is None:
            yield from _substituted(variant, part, source, typed)
        if power := _power(variant, part, source) if part.spec.follows is None else part.spec.follows.get(letter):
            errors.append(_error(_key(variant, source), typed, power))
    for chosen in [*([error] for error in errors), *([errors] if len(errors) > 1 else [])]:
        yield lambda point, chosen=chosen: key(point) * math.prod(error(point) for error in chosen)  # type: ignore[misc]


def _error(right: Function, typed: Formula, power: float) -> Function:
    return lambda point: math.pow(typed.evaluate(point) / right(point), power)


def _substituted(variant: Variant, part: Part, source: Part, typed: Formula) -> Iterator[Function]:
    """A formula that holds the earlier one, or is the earlier one where a symbol is zero."""
    assert part.formula is not None and source.formula is not None
    forms = {ast.dump(source.formula.tree): "_earlier"}
    if trees.matched(expression("1 / x").tree, source.formula.tree, below := dict[str, ast.expr]()):
        forms[ast.dump(below["x"])] = "1 / _earlier"
    pieces = (piece for piece, _ in trees.pieces(part.formula.tree))
    if places := {piece: expression(form).tree for piece in pieces if (form := forms.get(ast.dump(piece)))}:
        outer = compiled(trees.changed(part.formula.tree, places))
        yield lambda point: float(outer({**variant.values, **point, "_earlier": typed.evaluate(point)}))
    points, key, right = _all_points(variant.problem), _key(variant, part), _key(variant, source)
    for name in set(source.spec.symbols) - part.formula.names:
        if all(math.isclose(_value(right, {**point, name: 0.0}), _value(key, point)) for point in points[:3]):
            yield lambda point, name=name: typed.evaluate({**point, name: 0.0})  # type: ignore[misc]


def _power(variant: Variant, part: Part, source: Part) -> float | None:
    """The power of an earlier formula that a later one goes with, where two symbols or more agree on it."""
    point, powers = _all_points(variant.problem)[0], Counter[float]()
    for name in set(part.spec.symbols) & set(source.spec.symbols):
        mine, theirs = (_exponent(_key(variant, each), point, name) for each in (part, source))
        if mine and theirs:
            powers[round(mine / theirs, 6)] += 1
    power, count = (powers.most_common(1) or [(0.0, 0)])[0]
    is_alone = list(powers.values()).count(count) == 1
    return power if count >= 2 and is_alone and abs(power) in (0.5, 1, 2) else None


def _exponent(function: Function, point: Point, name: str) -> float | None:
    """The power of a symbol in a formula, where the formula is in proportion to a power of it."""
    first, second, third = (_value(function, {**point, name: point[name] * 1.1**times}) for times in range(3))
    if not (first * second > 0 and math.isclose(second / first, third / second)):
        return None
    return round(math.log(second / first, 1.1), 9)


def _key(variant: Variant, part: Part) -> Function:
    formula = part.formula
    assert formula is not None
    return lambda point: float(formula.evaluate({**variant.values, **{s: point[s] for s in part.spec.symbols}}))


def _value(function: Function, point: Point) -> float:
    try:
        return function(point)
    except FAILURES:
        return math.nan


@lru_cache(maxsize=256)
def _all_points(problem: Problem) -> tuple[Point, ...]:
    """The points of every expression part together. A symbol has the same values in each."""
    of_parts = [symbolic_parts.points(problem, letter) for letter, part in problem.parts.items() if part.formula]
    return tuple(
        {name: value for point in together for name, value in point.items()} for together in zip(*of_parts, strict=True)
    )
