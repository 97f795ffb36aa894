"""An equation as the formula that it amounts to: it is solved for the unknown, and then marked like any other."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from grader.marking.reading.formulas.terms import Formula, Step

_INVERSES: dict[str, Callable[[float], float]] = {
    "sqrt": lambda y: y**2,
    "cbrt": lambda y: y**3,
    "exp": math.log,
    "ln": math.exp,
    "log10": lambda y: math.pow(10, y),
    "sin": math.asin,
    "cos": math.acos,
    "tan": math.atan,
    "asin": math.sin,
    "acos": math.cos,
    "atan": math.tan,
    "sinh": math.asinh,
    "cosh": math.acosh,
    "tanh": math.atanh,
}
# From the result y and the known operand k: the left operand, and the right one.
_OPERANDS: dict[str, tuple[Callable[[float, float], float], Callable[[float, float], float]]] = {
    "+": (lambda y, k: y - k, lambda y, k: y - k),
    "-": (lambda y, k: y + k, lambda y, k: k - y),
    "*": (lambda y, k: y / k, lambda y, k: y / k),
    "/": (lambda y, k: y * k, lambda y, k: k / y),
    "^": (lambda y, k: math.copysign(math.pow(abs(y), 1 / k), y), lambda y, k: math.log(y) / math.log(k)),
}
_TRIALS = [10 ** (step / 6 + 0.01) for step in range(-72, 73)]
_ROUND_OFF = 1e-9
_BALANCED = 1e-6


@dataclass(frozen=True)
class Equation(Formula):
    """`steps` give the left side less the right. `evaluate` gives the asked quantity, or nan if that is not fixed."""

    unknowns: tuple[str, ...] = ()
    """It is solved for the first. The asked quantity must not depend on the values of the others."""
    asked: Formula = field(default_factory=lambda: Formula("", ()))
    """The asked quantity in terms of the unknowns: `p2`, or `p1 - p4`."""
    root_sign: float = 1.0
    """Which root is taken where there is one of each sign."""

    def evaluate(self, values: Mapping[str, float]) -> float:
        solutions = self.solutions(values)
        return solutions[0] if len(solutions) == 1 else math.nan

    def solutions(self, values: Mapping[str, float]) -> list[float]:
        """The values of the asked quantity that were found to satisfy it."""
        first, *free = self.unknowns
        found: list[float] = []
        for trial in (1.37, 2.91) if free else (1.0,):
            known = {**values, **{name: trial ** (place + 1) for place, name in enumerate(free)}}
            for root in self._roots(known):
                value = self.asked.evaluate({**known, first: root})
                if math.isfinite(value) and not any(math.isclose(value, old, rel_tol=_BALANCED) for old in found):
                    found.append(value)
        return found

    def _roots(self, known: Mapping[str, float]) -> list[float]:
        name = self.unknowns[0]
        left, right = (Formula("", side) for side in _operands(self.steps))

        def gap(trial: float) -> float:
            at = {**known, name: trial}
            first, second = left.evaluate(at), right.evaluate(at)
            return 0.0 if math.isclose(first, second, rel_tol=_ROUND_OFF) else first - second

        if self.steps.count(Step("symbol", name)) > 1:
            return list(_crossings(gap, self.root_sign)) or list(_crossings(gap, -self.root_sign))
        try:
            root = _undone(self.steps, Step("symbol", name), known, self.root_sign)
        except (ArithmeticError, ValueError):
            return []
        # Undoing `sqrt(x) = -2` gives 4, which is no root.
        return [root] if abs(gap(root)) <= _BALANCED * abs(gap(1.5 * root or 1.0)) else []


def _operands(steps: tuple[Step, ...]) -> tuple[tuple[Step, ...], tuple[Step, ...]]:
    """The steps of the two operands of the last step."""
    at, needed = len(steps) - 1, 1
    while needed:
        at -= 1
        needed += {"operator": 1, "number": -1, "symbol": -1}.get(steps[at].kind, 0)
    return steps[:at], steps[at:-1]


def _undone(steps: tuple[Step, ...], unknown: Step, known: Mapping[str, float], root_sign: float) -> float:
    """The value of an unknown that stands once in steps which come to zero."""
    value = 0.0
    while len(steps) > 1:
        last = steps[-1]
        if last.kind == "operator":
            left, right = _operands(steps)
            is_right = unknown in right
            steps, other = (right, left) if is_right else (left, right)
            operand = Formula("", other).evaluate(known)
            value = _OPERANDS[last.name][is_right](value, operand)
            if last.name == "^" and not is_right and operand % 2 == 0:
                value *= root_sign
        elif last.kind == "negate":
            steps, value = steps[:-1], -value
        else:
            steps, value = steps[:-1], value * root_sign if last.name == "abs" else _INVERSES[last.name](value)
    return value


def _crossings(gap: Callable[[float], float], sign: float) -> Iterator[float]:
    """The roots of one sign, by halving each interval in which the gap changes sign."""
    for (low, at_low), (high, at_high) in pairwise((sign * trial, gap(sign * trial)) for trial in _TRIALS):
        if at_low == 0:
            yield low
        elif at_low * at_high < 0:
            for _ in range(45):
                middle = (low + high) / 2
                low, high = (middle, high) if gap(middle) * at_low > 0 else (low, middle)
            # The sign changes at a pole too.
            if abs(gap(high)) <= _BALANCED * abs(at_high - at_low):
                yield high
