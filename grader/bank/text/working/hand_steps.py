"""The hand steps of a call: those declared with a library relation, or those of a general function such as a fit."""

import ast
import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy

from grader import units
from grader.bank.solving.expressions import FAILURES, Values, arguments, called, dotted, expression
from grader.bank.solving.variant import CONSTANT_VALUES
from grader.bank.text.working.scope import Scope
from grader.bank.text.working.working_units import si_unit
from grader.physics.by_hand import RESULT, Hand, HandLine, Let, Read, Since, Trial, gives

AGREEMENT = 3e-4
"""How closely hand steps must give what the function gives. A series is cut short, so they cannot be exact."""


def sides(equation: str) -> list[str]:
    return [side.strip() for side in equation.split("==")]


def names_in(line: HandLine) -> frozenset[str]:
    match line:
        case Let():
            formulas = [line.formula]
        case Read():
            formulas = [line.satisfies] if line.satisfies else []
        case Since():
            formulas = [line.condition]
        case Trial():
            formulas = [line.equation, *(inner.formula for inner in line.body)]
    return frozenset().union(*(expression(formula).names for formula in formulas))


def follow(lines: Sequence[HandLine], arguments: Values, result: Any) -> dict[str, Any]:
    """The value of every line. Raises ValueError unless they lead to this result."""
    values = CONSTANT_VALUES | dict(arguments)
    for line in lines:
        match line:
            case Let():
                values[line.name] = expression(line.formula).evaluate(values)
            case Read():
                values[line.name] = numpy.array(line.value) if numpy.ndim(line.value) else line.value
            case Since() if not expression(line.condition).evaluate(values):
                raise ValueError(f"it is not so that {line.so}")
            case Trial():
                values = try_out(line, values, result if line.root is None else line.root)
                _must_agree(*(expression(side).evaluate(values) for side in sides(line.equation)))
    _must_agree(values[RESULT], result)
    return values


def try_out(trial: Trial, values: Values, guess: float) -> dict[str, Any]:
    tried = {**values, trial.name: guess}
    for line in trial.body:
        tried[line.name] = expression(line.formula).evaluate(tried)
    if trial.possible and not expression(trial.possible).evaluate(tried):
        raise ValueError("this guess leads to an impossible state")
    return tried


def _must_agree(first: Any, second: Any) -> None:
    if not numpy.all(abs(first - second) <= AGREEMENT * abs(second) + 1e-12):
        raise ValueError(f"the hand steps give {first}, not {second}")


def _log_mean(x: Any, y: Any, **_: Any) -> list[HandLine]:
    if numpy.allclose(x, y, 1e-5, 0):
        return [gives("(x + y) / 2", "The two ends are equal, and so is their mean")]
    return [gives("(x - y) / ln(x / y)")]


def _interpolate(x: float, y: Any, **_: Any) -> list[HandLine]:
    order = y.argsort()
    above = min(max(int(numpy.searchsorted(y[order], x)), 1), len(y) - 1)
    low, high = order[above - 1], order[above]
    return [gives(f"z[{low}] + (x - y[{low}]) / (y[{high}] - y[{low}]) * (z[{high}] - z[{low}])")]


def _least_squares(across: str, up: str, points: int) -> tuple[list[HandLine], str]:
    """The lines that give the sums, and the formula of the slope."""
    lines: list[HandLine] = [
        Let("xx", "", f"{across}**2"),
        Let("xy", "", f"{across} * {up}"),
        *(
            Let(f"sum_{key}", "", f"sum({name})")
            for key, name in (("x", across), ("y", up), ("xx", "xx"), ("xy", "xy"))
        ),
    ]
    return lines, f"({points} * sum_xy - sum_x * sum_y) / ({points} * sum_xx - sum_x**2)"


def _slope(x: Any, **_: Any) -> list[HandLine]:
    lines, slope = _least_squares("x", "y", len(x))
    return [*lines, gives(slope, f"Slope of the best line through the {len(x)} points")]


def _intercept(x: Any, **_: Any) -> list[HandLine]:
    lines, slope = _least_squares("x", "y", len(x))
    best = Let("b", "b", slope, "Slope of the best line", None)
    return [*lines, best, gives(f"(sum_y - b * sum_x) / {len(x)}", "The line passes through the centre of the points")]


def _logarithms(x: Any, units: Sequence[str]) -> tuple[list[HandLine], str]:
    across, up = (
        f"ln({name} / qty('1 {unit}'))" if unit else f"ln({name})" for name, unit in zip("xy", units, strict=True)
    )
    lines, slope = _least_squares("across", "up", len(x))
    return [Let("across", "X", across, "Take logarithms"), Let("up", "Y", up), *lines], slope


def _exponent(x: Any, units: Sequence[str], **_: Any) -> list[HandLine]:
    lines, slope = _logarithms(x, units)
    return [*lines, gives(slope, f"Slope of the best line through the {len(x)} points")]


def _coefficient(x: Any, si_units: Sequence[str], **_: Any) -> list[HandLine]:
    lines, slope = _logarithms(x, si_units)
    best = Let("b", "b", slope, "Slope of the best line")
    return [*lines, best, gives(f"exp((sum_y - b * sum_x) / {len(x)})", "In SI units")]


GENERAL = {
    "log_mean": Hand(r"_{\mathrm{lm}}", "Log mean", _log_mean),
    "interpolate": Hand("y", "By interpolation", _interpolate),
    "slope": Hand("b", "", _slope),
    "intercept": Hand("a", "", _intercept),
    "fit_exponent": Hand("n", "", _exponent),
    "fit_coefficient": Hand("c", "", _coefficient),
}
"""Their arguments are `x`, `y` and `z`, whose `units` and `si_units` they are also told."""


@dataclass(frozen=True)
class Call:
    """One call, with its hand steps."""

    symbol: str
    means: str
    value: Any
    unit: str
    nodes: Mapping[str, ast.expr]
    """The arguments that are written in the call. The rest have their defaults."""
    units: Mapping[str, str]
    """Of each argument."""
    lines: Sequence[HandLine]
    """None where they would not give the value."""
    values: Values
    """Of each argument and line."""
    identity: Hashable
    symbols: Mapping[str, str]
    """For arguments that read better under a name than as their formulas."""

    @property
    def used(self) -> list[str]:
        """The arguments whose numbers the lines use."""
        names = frozenset().union(*map(names_in, self.lines))
        return [name for name in self.units if name in names and not isinstance(self.values[name], str)]

    def uses(self, name: str) -> int | None:
        """How often an argument is used, if there is only one formula."""
        line = self.lines[0] if len(self.lines) == 1 else None
        return len(re.findall(rf"\b{name}\b", line.formula)) if isinstance(line, Let) else None

    @property
    def in_one_line(self) -> Let | None:
        """Its one formula, if that can stand in an equation as it is."""
        line = self.lines[0] if len(self.lines) == 1 else None
        is_plain = all(dotted(node) or (self.uses(name) or 0) <= 1 for name, node in self.nodes.items())
        return line if isinstance(line, Let) and is_plain and " if " not in line.formula else None


def call_at(node: ast.expr, scope: Scope) -> Call | None:
    """The call that a node is, unless it is one that any calculator has a key for."""
    if not (isinstance(node, ast.Call) and (isinstance(node.func, ast.Attribute) or dotted(node.func) in GENERAL)):
        return None
    name, told = str(dotted(node.func)), {}
    if relation := called(node):
        hand, nodes, unit = relation.hand, arguments(node, relation), relation.result.unit or ""
        given = {key: parameter.default for key, parameter in relation.signature.parameters.items()}
        own = {key: parameter.unit or "" for key, parameter in relation.parameters.items()}
    else:
        hand, nodes, unit = GENERAL[name], dict(zip("xyz", node.args, strict=False)), scope.unit(node)
        given, own = {}, {key: scope.unit(argument) for key, argument in nodes.items()}
        told = {"units": list(own.values()), "si_units": list(map(si_unit, own.values()))}
    given |= {key: scope.value(argument) for key, argument in nodes.items()}
    value, symbol = scope.value(node), hand.symbol
    symbols = hand.symbols
    if name == "log_mean":
        head = r"\Delta T" if units.sized(unit).dimension == units.TEMPERATURE else "x"
        symbol, symbols = head + symbol, dict.fromkeys("xy", f"{head}_#")
    try:
        lines = hand.lines(**given, **told)
        values = follow(lines, given, value)
    except FAILURES:
        lines, values = (), given
    identity = name, *(each.tobytes() if isinstance(each, numpy.ndarray) else each for each in given.values())
    return Call(symbol, hand.means, value, unit, nodes, own, lines, values, identity, symbols)
