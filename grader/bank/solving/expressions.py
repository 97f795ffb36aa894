"""A spec's expressions: Python syntax, read through a whitelist and turned into closures. Nothing is `eval`ed."""

import ast
import math
import operator
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy

from grader.bank.solving.functions import BUILTINS, each
from grader.bank.specs.amounts import Amount, amount
from grader.errors import did_you_mean
from grader.physics.relation import Relation, modules, relations

Values = Mapping[str, Any]
"""SI floats, arrays of them, or words, by name."""
Evaluate = Callable[[Values], Any]

FAILURES = (ValueError, ArithmeticError, TypeError, LookupError, AttributeError)
"""What evaluating an expression may raise on values that it was not meant for."""

MAX_LENGTH = 1000
_MAX_DEPTH = 60
_ROUND_OFF = 1e-13


@dataclass(frozen=True)
class Expression:
    text: str
    tree: ast.expr
    evaluate: Evaluate
    names: frozenset[str]
    relations: tuple[Relation, ...]


@lru_cache(maxsize=16384)
def expression(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise ValueError(f"an expression may be {MAX_LENGTH} characters long. Split it into steps.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(
            f'cannot read "{text[:80]}". Write products with *, powers with **, and a quantity as qty("2 m").'
        ) from None
    compiler = _Compiler()
    evaluate = compiler.compile(tree, 0)
    return Expression(text, tree, evaluate, frozenset(compiler.names), tuple(compiler.relations.values()))


def compiled(tree: ast.expr) -> Evaluate:
    """A formula that was put together from pieces of others."""
    return _Compiler().compile(tree, 0)


def dotted(node: ast.AST) -> str | None:
    """The name that a node spells: `d`, `water.rho` or `pipes.fanning`."""
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return f"{node.value.id}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


def literal(node: ast.AST) -> Amount | None:
    """The quantity in `qty("2 m")`."""
    if not (isinstance(node, ast.Call) and dotted(node.func) == "qty"):
        return None
    if len(node.args) != 1 or not isinstance(node.args[0], ast.Constant):
        raise ValueError('write a quantity as qty("2 m").')
    return amount(str(node.args[0].value))


def called(node: ast.Call) -> Relation | None:
    """The library relation that a call names; None for a general function."""
    name = dotted(node.func) or ast.unparse(node.func)
    if name in BUILTINS or name == "qty":
        return None
    module = name.partition(".")[0]
    known = relations(module)
    if name not in known:
        advice = did_you_mean(name, known or BUILTINS) or did_you_mean(module, modules())
        raise ValueError(f"no function {name[:60]}.{advice} `grader library` lists them.")
    return known[name]


def arguments(node: ast.Call, relation: Relation) -> dict[str, ast.expr]:
    """A call's arguments by the name of their parameter."""
    try:
        named = {str(keyword.arg): keyword.value for keyword in node.keywords}
        return dict(relation.signature.bind(*node.args, **named).arguments)
    except TypeError as error:
        raise ValueError(f"{relation.name} takes ({', '.join(relation.parameters)}): {error}.") from None


def _add(left: Any, right: Any) -> Any:
    """A sum in which terms that cancel leave zero, not round-off."""
    total = left + 0.0 + right
    return 0.0 if type(total) is float and abs(total) < _ROUND_OFF * abs(left) else total


def _power(base: Any, exponent: Any) -> Any:
    if type(base) is numpy.ndarray or type(exponent) is numpy.ndarray:
        return each(math.pow)(base, exponent)
    return math.pow(base, exponent)


def _binary(operation: ast.operator, left: Evaluate, right: Evaluate) -> Evaluate:
    match operation:
        case ast.Mult():
            return lambda values: 1.0 * left(values) * right(values)
        case ast.Div():
            return lambda values: left(values) / right(values)
        case ast.Add():
            return lambda values: _add(left(values), right(values))
        case ast.Sub():
            return lambda values: _add(left(values), -right(values))
    return lambda values: _power(left(values), right(values))


def _with_leaf(node: ast.BinOp, left: Evaluate, right: Evaluate) -> Evaluate | None:
    """The commonest operations, those on a name or a number, with a call saved."""
    name, first = dotted(node.right), dotted(node.left)
    is_number = isinstance(node.right, ast.Constant) and type(node.right.value) in (int, float)
    number = right({}) if is_number else 0.0
    match node.op:
        case ast.Mult() if name and first:
            return lambda values: 1.0 * values[first] * values[name]
        case ast.Mult() if name:
            return lambda values: 1.0 * left(values) * values[name]
        case ast.Div() if name:
            return lambda values: left(values) / values[name]
        case ast.Div() if is_number:
            return lambda values: left(values) / number
        case ast.Pow() if is_number:
            return lambda values: (
                math.pow(base, number) if type(base := left(values)) is float else _power(base, number)
            )
    return None


_BINARY = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_UNARY: dict[type, Callable[[Any], Any]] = {ast.USub: operator.neg, ast.UAdd: operator.pos, ast.Not: operator.not_}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}


class _Compiler:
    def __init__(self) -> None:
        self.names: set[str] = set()
        self.relations: dict[str, Relation] = {}

    def compile(self, node: ast.expr, depth: int) -> Evaluate:
        if depth > _MAX_DEPTH:
            raise ValueError("this expression is nested too deeply. Split it into steps.")

        def inner(child: ast.expr) -> Evaluate:
            return self.compile(child, depth + 1)

        if name := dotted(node):
            self.names.add(name)
            return operator.itemgetter(name)
        match node:
            case ast.Constant(value=str() | bool() as word):
                return lambda _: word
            case ast.Constant(value=int() | float() as written) if abs(written) < 1e300:
                number = float(written)
                return lambda _: number
            case ast.BinOp(op=ast.BitXor()):
                raise ValueError("write a power with **, not ^.")
            case ast.BinOp() if type(node.op) in _BINARY:
                left, right = inner(node.left), inner(node.right)
                return _with_leaf(node, left, right) or _binary(node.op, left, right)
            case ast.UnaryOp() if type(node.op) in _UNARY:
                unary, operand = _UNARY[type(node.op)], inner(node.operand)
                return lambda values: unary(operand(values))
            case ast.BoolOp():
                combine, terms = all if isinstance(node.op, ast.And) else any, list(map(inner, node.values))
                return lambda values: combine(term(values) for term in terms)
            case ast.Compare() if all(type(op) in _COMPARISONS for op in node.ops):
                sides = list(map(inner, [node.left, *node.comparators]))
                tests = list(zip((_COMPARISONS[type(op)] for op in node.ops), sides, sides[1:], strict=False))
                return lambda values: all(bool(numpy.all(test(a(values), b(values)))) for test, a, b in tests)
            case ast.IfExp():
                condition, then, otherwise = inner(node.test), inner(node.body), inner(node.orelse)
                return lambda values: then(values) if condition(values) else otherwise(values)
            case ast.List() if node.elts:
                items = list(map(inner, node.elts))
                return lambda values: numpy.array([float(item(values)) for item in items])
            case ast.Subscript():
                whole, index = inner(node.value), inner(node.slice)
                return lambda values: float(whole(values)[int(index(values))])
            case ast.Call():
                return self._call(node, inner)
        raise ValueError(f'"{ast.unparse(node)[:60]}" is not allowed in an expression. docs/spec.md lists what is.')

    def _call(self, node: ast.Call, inner: Callable[[ast.expr], Evaluate]) -> Evaluate:
        if quantity := literal(node):
            size = quantity.si
            return lambda _: size
        if relation := called(node):
            self.relations[relation.name] = relation
            named = [(name, inner(argument)) for name, argument in arguments(node, relation).items()]
            takes_lists = any(parameter.is_list for parameter in relation.parameters.values())
            function = relation.function if takes_lists else each(relation.function)

            def call(values: Values) -> Any:
                given = {name: argument(values) for name, argument in named}
                is_listed = numpy.ndarray in map(type, given.values())
                result = (function if is_listed else relation.function)(**given)
                return result if type(result) is float else _plain(result)

            return call
        name = str(dotted(node.func))
        builtin = BUILTINS[name]
        if node.keywords or len(node.args) not in builtin.arguments:
            raise ValueError(f"{name} takes {builtin.arguments.start} argument(s), without names.")
        given = list(map(inner, node.args))
        return lambda values: builtin.function(*[argument(values) for argument in given])


def _plain(result: Any) -> Any:
    if isinstance(result, list | tuple):
        return numpy.array(result, dtype=float)
    return result if isinstance(result, str | bool | numpy.ndarray) else float(result)
