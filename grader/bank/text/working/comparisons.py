"""What is true of the values that a condition compares, whichever way the condition falls."""

import ast
import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy

from grader import units
from grader.bank.solving.expressions import dotted, expression
from grader.bank.specs import amounts
from grader.bank.text.markup import Span
from grader.bank.text.working.board import EQUALS, Board, Piece, Quantity, words
from grader.bank.text.working.formulas import printed
from grader.bank.text.working.precision import Claim, Number
from grader.bank.text.working.scope import Scope
from grader.bank.text.working.working_units import si_unit

Side = Quantity | float
Measure = Callable[[ast.expr, Scope], Quantity]

_SIGNS: dict[str, Callable[[float, float], bool]] = {"<": operator.lt, ">": operator.gt, "=": math.isclose}


@dataclass(frozen=True)
class Fact:
    left: Side
    right: Side

    @property
    def sign(self) -> str:
        left, right = _value(self.left), _value(self.right)
        return "=" if math.isclose(left, right) else "<" if left < right else ">"


def _value(side: Side) -> float:
    return float(side.value if isinstance(side, Quantity) else side)


def facts(test: ast.expr, scope: Scope, measure: Measure) -> Iterator[Fact]:
    """The comparisons that decide a condition. Those of words are plain from the statement."""
    match test:
        case ast.UnaryOp(op=ast.Not()):
            yield from facts(test.operand, scope, measure)
        case ast.IfExp():
            yield from facts(test.test, scope, measure)
            yield from facts(test.body if scope.value(test.test) else test.orelse, scope, measure)
        case ast.BoolOp():
            deciding = [term for term in test.values if bool(scope.value(term)) == isinstance(test.op, ast.Or)]
            for term in deciding[:1] or test.values:
                yield from facts(term, scope, measure)
        case ast.Call() if dotted(test.func) == "apart":
            first, second, share = (f"({ast.unparse(argument)})" for argument in test.args)
            spelled = f"abs({first} - {second}) > {share} * max(abs({first}), abs({second}))"
            yield from facts(expression(spelled).tree, scope, measure)
        case ast.Compare():
            for op, pair in zip(test.ops, pairwise([test.left, *test.comparators]), strict=True):
                values = [scope.value(node) for node in pair]
                if any(isinstance(value, str | tuple | bool | numpy.ndarray) for value in values):
                    continue
                if isinstance(op, ast.Eq | ast.NotEq) and values[0] != values[1]:
                    continue
                left, right = (side_of(node, scope, measure) for node in pair)
                if isinstance(left, Quantity):
                    yield Fact(left, right)
                elif isinstance(right, Quantity):
                    yield Fact(right, left)


def side_of(node: ast.expr, scope: Scope, measure: Measure) -> Side:
    return measure(node, scope) if scope.has_quantities(node) else float(scope.value(node))


def stated(board: Board, found: Sequence[Fact]) -> list[Piece]:
    """Facts as part of a sentence. Of several limits on one quantity, only the nearest on each side is kept."""
    pieces: list[Piece] = []
    for subject in dict.fromkeys(fact.left for fact in found):
        others = list(dict.fromkeys(fact.right for fact in found if fact.left is subject))
        below = [other for other in others if Fact(subject, other).sign == ">"]
        above = [other for other in others if other not in below]
        if below and above:
            chains = [[max(below, key=_value), subject, min(above, key=_value)]]
        elif all(isinstance(other, float) or other.is_literal for other in others):
            chains = [[subject, max(below, key=_value) if below else min(above, key=_value)]]
        else:
            chains = [[subject, other] for other in others]
        for sides in chains:
            pieces += [words(" and "), *chain(board, sides, subject)]
    return pieces[1:]


def extreme(board: Board, sides: Sequence[Side], *, greatest: bool) -> tuple[Side, list[Piece]]:
    """The greatest or least of some values, and a sentence that shows it to be so."""
    ranked = sorted(sides, key=_value, reverse=greatest)
    subject = next(side for side in ranked if isinstance(side, Quantity))
    word = (("smaller", "larger"), ("smallest", "largest"))[len(sides) > 2][greatest]
    return ranked[0], [words(f"Take the {word}: "), *chain(board, ranked, subject), words(".")]


def chain(board: Board, sides: Sequence[Side], subject: Side) -> list[Piece]:
    """Values side by side in one unit, with the true sign between each two."""
    assert isinstance(subject, Quantity)
    unit = subject.unit
    if any(isinstance(side, float) and (side or units.sized(unit).offset) for side in sides):
        unit = si_unit(unit)
    numbers = [board.form(side, unit) if isinstance(side, Quantity) else _plain(side) for side in sides]
    pieces: list[Piece] = []
    signs = [Fact(*pair).sign for pair in pairwise(sides)]
    board.claims += (_ordered(left, sign, right) for sign, (left, right) in zip(signs, pairwise(numbers), strict=True))
    for side, number, sign in zip(sides, numbers, [*signs, ""], strict=True):
        if isinstance(side, Quantity) and not side.is_literal:
            pieces += [side.maths, EQUALS]
        # Equals share one number.
        if sign != "=":
            pieces.append(printed(number, "quantity" if isinstance(side, Quantity) else "arithmetic"))
            pieces += [Span("arithmetic", f" {sign} ")] * bool(sign)
    return pieces


def _plain(value: float) -> Number:
    return Number(value, "", amounts.Amount((amounts.to_figures(value, 8).normalize(),), ""))


def _ordered(left: Number, sign: str, right: Number) -> Claim:
    return Claim(lambda had: _SIGNS[sign](had["left"], had["right"]), {"left": left, "right": right}, None)
