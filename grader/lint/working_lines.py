"""Proving a worked solution as a student would: by keying each line into a calculator, just as it is printed.

Nothing here sees an unrounded value or a formula. It reads the text alone.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations, groupby, pairwise

from grader import units
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span
from grader.bank.text.working import Worked
from grader.bank.text.working.precision import leeway

_NUMBER = r"\d[\d\u202f]*(?:\.\d+)?(?:\s?×\s?10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_TOKEN = re.compile(rf"{_NUMBER}|rounded(?: up| down)?|[a-z]+₁₀|[a-z]+|\S")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SPELLINGS = {
    "°C": "degC",
    "°F": "degF",
    "°R": "degR",
    "°": "degree",
    "%": "percent",
    "µ": "u",
    "·": "*",
    "rev/s": "rps",
}
_KEYS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "erf", "erfc")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    "ln": math.log,
    "log₁₀": math.log10,
    "min": lambda *of: min(of),
    "max": lambda *of: max(of),
}
_ROUNDINGS: dict[str, Callable[[float], float]] = {
    "rounded up": lambda number: math.ceil(round(number, 9)),
    "rounded down": lambda number: math.floor(round(number, 9)),
    "rounded": lambda number: math.floor(number + 0.5),
}


@dataclass(frozen=True, eq=False)
class _Reading:
    number: float
    unit: units.Unit

    @property
    def is_fahrenheit(self) -> bool:
        return self.unit == units.unit("degF")

    def read_as(self, differences: Sequence["_Reading"]) -> units.Unit:
        return units.unit("delta_degF") if self in differences else self.unit

    def in_si(self, differences: Sequence["_Reading"]) -> "_Reading":
        return _Reading(self.read_as(differences).to_si(self.number), units.unit(""))


Token = str | _Reading


def slips(solution: Sequence[Worked]) -> Iterator[tuple[str, str]]:
    """The step and the fault of each line that does not come out, or that uses a number not printed above it."""
    above = {"0"}
    for step in solution:
        for block in step.work:
            if block.kind != "paragraph":
                above.update(span.text for row in block.rows for cell in row for span in cell)
                continue
            above.update(_within_formulas(block.line))
            for chain in _chains(block.line):
                if fault := _fault(chain, above):
                    yield step.step, f'"{markup.plain_line(block.line)}" {fault}'
                above.update(span.text for span in chain)


def numbers_in(text: str) -> list[float]:
    """Without their signs."""
    return [_number(found) for found in re.findall(_NUMBER, text)]


def _within_formulas(line: Line) -> Iterator[str]:
    """The quantities that stand in a formula as themselves."""
    for span in line:
        if span.kind in ("maths", "formula"):
            yield from re.findall(r"\\text\{([^}]*)\}", span.text)


def _chains(line: Line) -> Iterator[list[Span]]:
    """The stretches of a line that are numbers and signs, without the symbols that name them."""
    named = [span.kind == "maths" and after.text.strip() == "=" for span, after in pairwise(line)]
    spans = [span for span, *skip in zip(line, [*named, False], [False, *named], strict=True) if not any(skip)]
    for is_sum, run in groupby(spans, lambda span: span.kind in ("arithmetic", "quantity", "raised")):
        if is_sum:
            yield list(run)


def _fault(chain: Sequence[Span], above: set[str]) -> str:
    sides: list[list[Span]] = [[]]
    signs = []
    for span in chain:
        if span.kind == "arithmetic" and span.text.strip() in ("=", "<", ">"):
            if sides[-1]:
                signs.append(span.text.strip())
                sides.append([])
        else:
            sides[-1].append(span)
    for side in sides:
        for span in side if len(side) > 1 else ():
            bare = re.match(f"−?{_NUMBER}", span.text)
            spellings = {span.text, span.text.replace("\u202f", ""), bare[0] if bare else span.text}
            if span.kind == "quantity" and not spellings & above:
                return f"uses {span.text}, which no line above gives."
    try:
        for sign, (left, right) in zip(signs, pairwise(map(_tokens, sides)), strict=True):
            if fault := _compared(left, sign, right):
                return fault
    except (ValueError, ArithmeticError, LookupError, TypeError) as error:
        return f"cannot be keyed into a calculator: {error}."
    return ""


def _compared(left: list[Token], sign: str, right: list[Token]) -> str:
    found, printed = _Calculator(left).value(), _Calculator(right).value()
    if sign != "=":
        return "" if (found < printed if sign == "<" else found > printed) else "is not true as printed."
    is_conversion = len(left) == 1 and isinstance(left[0], _Reading)
    allowed = leeway(printed, put_in=[token.number * 1.01 for token in left if isinstance(token, _Reading)])
    if not is_conversion and abs(found - printed) > allowed:
        return f"gives {found:.6g} on a calculator."
    if not isinstance(result := right[0], _Reading) or not (printed or is_conversion):
        return ""
    # Each °F may be a temperature or a difference, so any reading of them will do.
    fahrenheit = [token for token in (*left, result) if isinstance(token, _Reading) and token.is_fahrenheit][:8]
    readings = []
    for count in range(len(fahrenheit) + 1):
        for differences in combinations(fahrenheit, count):
            in_si = _Calculator([token.in_si(differences) if isinstance(token, _Reading) else token for token in left])
            with suppress(ValueError, ArithmeticError):
                readings.append(result.read_as(differences).from_si(in_si.value()))
                if abs(readings[-1] - printed) <= allowed:
                    return ""
    return f"gives {readings[0]:.6g} when its units are counted."


def _tokens(side: Sequence[Span]) -> list[Token]:
    tokens: list[Token] = []
    for span in side:
        if span.kind == "quantity":
            tokens.append(_reading(span.text))
        else:
            found = _TOKEN.findall(span.text)
            tokens += ["^", "(", *found, ")"] if span.kind == "raised" else found
    return tokens


def _number(text: str) -> float:
    return float(re.sub(r"\s?×\s?10", "e", text).translate(_LOWERED).replace("\u202f", "").replace("−", "-"))


def _reading(text: str) -> _Reading:
    found = re.fullmatch(rf"(−?{_NUMBER})\s?(.*)", text)
    if not found:
        raise ValueError(f"{text} is not a number")
    unit = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_LOWERED), found[2].replace("ⁿ", ""))
    for printed, spelled in _SPELLINGS.items():
        unit = unit.replace(printed, spelled)
    unit = re.sub(r"\b(day|week|month|year)s\b", r"\1", re.sub(r"\brad\b", "radian", unit))
    return _Reading(_number(found[1]), units.sized(unit))


class _Calculator:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self._left = list(reversed(tokens))

    def value(self) -> float:
        total = self._sum()
        if self._left:
            raise ValueError(f"{self._left[-1]} is left over")
        return total

    def _takes(self, *keys: str) -> str:
        return str(self._left.pop()) if self._left and self._left[-1] in keys else ""

    def _sum(self) -> float:
        total = -self._product() if self._takes("−") else self._product()
        while sign := self._takes("+", "−"):
            total += self._product() * (1 if sign == "+" else -1)
        return _ROUNDINGS[rounding](total) if (rounding := self._takes(*_ROUNDINGS)) else total

    def _product(self) -> float:
        total = self._power()
        while sign := self._takes("×", "/"):
            total = total * self._power() if sign == "×" else total / self._power()
        return total

    def _power(self) -> float:
        base = self._item()
        return math.pow(base, self._item()) if self._takes("^") else base

    def _item(self) -> float:
        token = self._left.pop()
        if isinstance(token, _Reading):
            return token.number
        if token == "√":
            return math.sqrt(self._item())
        if token in _KEYS and self._takes("("):
            angle = self._left[-1]
            if token in ("sin", "cos", "tan") and isinstance(angle, _Reading) and angle.unit == units.sized("degree"):
                return _KEYS[token](*map(math.radians, self._up_to(")")))
            return _KEYS[token](*self._up_to(")"))
        if token in ("(", "|"):
            (inside,) = self._up_to(")" if token == "(" else "|")
            return inside if token == "(" else abs(inside)
        return math.pi if token == "π" else _number(token)

    def _up_to(self, closing: str) -> list[float]:
        found = [self._sum()]
        while self._takes(","):
            found.append(self._sum())
        if not self._takes(closing):
            raise ValueError(f"a {closing} is missing")
        return found
