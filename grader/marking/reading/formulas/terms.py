"""A formula that has been read: steps for a stack machine, so that nothing typed is ever run as code."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "cbrt": lambda x: math.copysign(abs(x) ** (1 / 3), x),
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "abs": abs,
}
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_SUM, _NEGATION, _PRODUCT, _POWER, _ATOM = range(5)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


@dataclass(frozen=True)
class Step:
    kind: Literal["number", "symbol", "function", "operator", "negate"]
    name: str = ""
    value: float = 0.0


@dataclass(frozen=True)
class Formula:
    text: str
    """How the answer was read, with every product and grouping written out."""
    steps: tuple[Step, ...]
    alternatives: tuple["Formula", ...] = ()
    """Other readings that the student could have meant."""

    @property
    def symbols(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(step.name for step in self.steps if step.kind == "symbol"))

    def with_symbol(self, name: str, meaning: "Formula") -> "Formula":
        """With a symbol replaced by what it stands for."""
        steps = (new for step in self.steps for new in (meaning.steps if step == Step("symbol", name) else (step,)))
        return replace(self, text=f"{self.text}, where {name} = {meaning.text}", steps=tuple(steps))

    def evaluate(self, values: Mapping[str, float]) -> float:
        """The value, or nan where it is undefined, complex or overflows."""
        stack: list[float] = []
        try:
            for step in self.steps:
                stack.append(_perform(step, stack, values))
                if not math.isfinite(stack[-1]):
                    return math.nan
        except (ArithmeticError, ValueError, KeyError):
            return math.nan
        return stack[0]


def _perform(step: Step, stack: list[float], values: Mapping[str, float]) -> float:
    if step.kind == "number":
        return step.value
    if step.kind == "symbol":
        return float(values[step.name])
    last = stack.pop()
    if step.kind == "operator":
        return _OPERATORS[step.name](stack.pop(), last)
    return -last if step.kind == "negate" else FUNCTIONS[step.name](last)


@dataclass(frozen=True)
class Term:
    """A part of a formula while it is being built."""

    text: str
    steps: tuple[Step, ...]
    binding: int = _ATOM

    @classmethod
    def of(cls, step: Step) -> "Term":
        return cls(step.name, (step,))

    @property
    def number(self) -> float | None:
        """Its value, if it is one number in digits, with or without a minus sign."""
        first, *rest = self.steps
        is_number = first.kind == "number" and not first.name.isalpha() and rest in ([], [Step("negate")])
        return first.value if is_number else None

    @property
    def is_sum(self) -> bool:
        return self.binding == _SUM

    @property
    def is_power(self) -> bool:
        return self.binding == _POWER

    def joined(self, sign: str, right: "Term") -> "Term":
        binding = _BINDING[sign]
        # A quotient is bracketed before a further factor, which is the very doubt that the echo has to remove.
        is_quotient = binding == _PRODUCT and self.steps[-1] == Step("operator", "/")
        least = _ATOM if sign == "^" or is_quotient else min(binding, _NEGATION)
        left_text = self._within(least)
        right_text = right._within(_PRODUCT if binding == _SUM else binding + 1)
        text = f"{left_text} {sign} {right_text}" if binding == _SUM else f"{left_text}{sign}{right_text}"
        return Term(text, (*self.steps, *right.steps, Step("operator", sign)), binding)

    def negated(self) -> "Term":
        return Term(f"-{self._within(_POWER)}", (*self.steps, Step("negate")), _NEGATION)

    def inside(self, function: str) -> "Term":
        return Term(f"{function}({self.text})", (*self.steps, Step("function", function)))

    def _within(self, least: int) -> str:
        return self.text if self.binding >= least else f"({self.text})"
