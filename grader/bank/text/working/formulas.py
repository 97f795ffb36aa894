"""One line of working: a formula in the board's quantities, the numbers put in, and the result."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy

from grader import units
from grader.bank.solving.expressions import FAILURES, Expression, dotted, expression
from grader.bank.text import markup
from grader.bank.text.markup import Span
from grader.bank.text.notation import ROUNDINGS, Symbol, in_numbers, in_symbols
from grader.bank.text.working.board import BREAK, EQUALS, Board, Piece, Quantity, differ_by_tens, equation, words
from grader.bank.text.working.precision import Claim, Number
from grader.bank.text.working.symbols import look
from grader.bank.text.working.working_units import Plan, plans

_OF_ANGLES = {"sin", "cos", "tan", "asin", "acos", "atan"}


def lead(means: str) -> list[Piece]:
    return [*markup.line(means), words(" " if means.endswith(".") else ": ")] if means else []


def printed(number: Number, kind: str = "quantity") -> Piece:
    return lambda: (Span(kind, number.printed[0]),)


def _operands(board: Board, formula: Expression) -> list[Quantity]:
    return [board.quantities[key] for key in sorted(formula.names - {"pi"})]


def symbolic(board: Board, formula: str, *, stacked: bool | None = None) -> Symbol:
    symbols = tuple((quantity.key, quantity.symbol) for quantity in _operands(board, expression(formula)))
    return _symbolic(formula, symbols, stacked)


@lru_cache(maxsize=8192)
def _symbolic(formula: str, symbols: tuple[tuple[str, Symbol], ...], stacked: bool | None) -> Symbol:
    return in_symbols(expression(formula).tree, dict(symbols).__getitem__, stacked=stacked)


@lru_cache(maxsize=8192)
def _has_angles(formula: str) -> bool:
    calls = (node for node in ast.walk(expression(formula).tree) if isinstance(node, ast.Call))
    return any(dotted(call.func) in _OF_ANGLES for call in calls)


def _in_degrees(formula: str, operands: list[Quantity]) -> list[Quantity]:
    """The angles in degrees that stand only as in sin 30°, which a calculator takes as it is."""
    angles = [each for each in operands if each.unit in ("degree", "deg")]
    rest = re.sub(r"\b(sin|cos|tan)\(q\d+\)", "", formula) if angles else ""
    return [each for each in angles if not re.search(rf"\b{each.key}\b", rest)]


def _is_plain_from_numbers(board: Board, tree: ast.expr, symbol: Symbol) -> bool:
    """Whether symbols would only say it twice: a quantity that is rounded, stands as itself, or has this symbol."""
    if isinstance(tree, ast.Call) and dotted(tree.func) in ROUNDINGS:
        return isinstance(tree.args[0], ast.Name)
    known = board.quantities.get(dotted(tree) or "")
    return bool(known and (known.is_literal or (known.symbol and look(known.symbol.tex) == look(symbol.tex))))


def write(board: Board, formula: str, result: Quantity, means: str = "", *, in_own_unit: bool = True) -> None:
    """Work out a quantity. Unless it is wanted in its own unit, it keeps the one in which it comes out."""
    compiled = expression(formula)
    operands = _operands(board, compiled)
    is_number = isinstance(compiled.tree, ast.Constant) or re.fullmatch(r"\[[\d., ]+\]", formula) is not None
    is_name = isinstance(compiled.tree, ast.Name | ast.Subscript) and formula != "pi"
    if is_unnamed := result.symbol is None:
        result.symbol = symbolic(board, formula, stacked=False)
        head = equation(symbolic(board, formula).tex)
    elif compiled.names - {"pi"} and not _is_plain_from_numbers(board, compiled.tree, result.symbol):
        # A symbol such as (p₂ − p₁) needs its brackets only within a formula.
        alone = re.sub(r"^\(([^()]*)\)$", r"\1", result.symbol.tex)
        head = equation(f"{alone} = {symbolic(board, formula).tex}")
    else:
        head = result.maths
    worked = numbers(board, formula, result, in_own_unit=in_own_unit)
    has_unit = any(form.unit == "radian" for each in [*operands, result] for form in each.forms)
    has_unit = has_unit or bool(_in_degrees(formula, operands))
    note = [words(" (angles in radians)")] if _has_angles(formula) and not has_unit else []
    if result.is_list:
        opening = (
            [words("The first "), head, words(" is ")]
            if is_unnamed
            else [head, words("."), BREAK, words(" The first is ")]
        )
        first = [*([] if is_name or is_number else [worked, EQUALS]), board.value(result), *note]
        board.write_list(result, *lead(means and means + "." * is_unnamed), *opening, *first)
    else:
        steps = [] if is_name or is_number else [BREAK, EQUALS, worked]
        board.write(*lead(means), head, *steps, EQUALS, board.value(result), *note)


def numbers(board: Board, formula: str, result: Quantity, *, in_own_unit: bool = True) -> Piece:
    """A formula with its numbers put in, in the best units. The board will see that they give the result."""
    compiled = expression(formula)
    operands = _operands(board, compiled)
    own = tuple((quantity.key, quantity.unit) for quantity in operands)
    ways = plans(formula, own, result.unit, must_reach=in_own_unit)
    best_first = sorted(ways, key=lambda way: _cost(way, operands))
    plan = next((way for way in best_first if _works(way, compiled, operands)), ways[-1])
    kept = {angle.key: angle.unit for angle in _in_degrees(formula, operands)}
    inputs = {each.key: board.form(each, kept.get(each.key, plan.units[each.key])) for each in operands}

    def with_degrees(values: Mapping[str, Any]) -> Any:
        return compiled.evaluate({**values, **{key: values[key] * numpy.pi / 180 for key in kept}})

    board.claims.append(Claim(with_degrees if kept else compiled.evaluate, inputs, board.form(result, plan.result)))
    if not in_own_unit:
        result.unit = plan.result
    elif not (result.is_passing and differ_by_tens(plan.result, result.unit)):
        board.form(result, result.unit)
    return lambda: in_numbers(compiled.tree, {key: number.printed for key, number in inputs.items()})


def _cost(plan: Plan, operands: list[Quantity]) -> float:
    """A conversion that has been shown already costs little."""
    converted = (each for each in operands if plan.costs[each.key])
    return plan.last_cost + sum(
        0.3 if any(form.unit == plan.units[each.key] for form in each.forms) else plan.costs[each.key]
        for each in converted
    )


def _works(plan: Plan, formula: Expression, operands: list[Quantity]) -> bool:
    """Whether a plan gives the right result, which is in doubt where it has a scale that starts above absolute zero."""
    if not any(units.sized(unit).offset for unit in (*plan.units.values(), plan.result)):
        return True

    def outcome(values: Mapping[str, Any]) -> Any:
        return formula.evaluate({**values, "pi": numpy.pi})

    try:
        found = outcome({each.key: units.sized(plan.units[each.key]).from_si(each.value) for each in operands})
        right = units.sized(plan.result).from_si(outcome({each.key: each.value for each in operands}))
    except FAILURES:
        return False
    return bool(numpy.all(abs(found - right) <= 1e-7 * abs(right) + 1e-10))
