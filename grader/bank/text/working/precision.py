"""How many figures each number is printed to: four, or more where a line below would otherwise not come out."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy

from grader.bank.solving.expressions import FAILURES
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount

FIGURES = 4
_EXACT_FIGURES = 5
_STATED_FIGURES = 6
"""A datum in another unit, or an absolute temperature, is left whole: 101 325 Pa, 1033.15 K."""
_MOST_FIGURES = 10
_LAST_PLACES = 1.99
"""How far a line is let miss a result of four figures, in units of the last."""


def items(value: Any) -> list[float]:
    return value.tolist() if isinstance(value, numpy.ndarray) else [value]


def _last_place(value: float, figures: int) -> float:
    return 10.0 ** (math.floor(math.log10(abs(value))) - figures + 1)


def leeway(value: float, figures: int = FIGURES, put_in: Iterable[float] = ()) -> float:
    """How far a calculator may land from a printed number: one in its last place, or 0.05% at four figures.

    A zero has no last place, so it is judged by the least of the numbers that were put in.
    """
    if not value:
        return max(1e-9, 1e-3 * min((abs(number) for number in put_in if number), default=0.0))
    return max(_last_place(value, figures), 5 * 10.0**-figures * abs(value)) * 1.0001


@lru_cache(maxsize=1024)
def _rounded(value: float, figures: int) -> float:
    return float(amounts.to_figures(value, figures))


@lru_cache(maxsize=1024)
def to_print(value: float, figures: int) -> str:
    """A rounded number keeps its last zeros, to show how far it was worked; an exact one drops them."""
    rounded = amounts.to_figures(value, figures)
    return amounts.print_decimal(rounded.normalize() if float(rounded) == float(f"{value:.11g}") else rounded)


@lru_cache(maxsize=1024)
def printed_unit(unit: str) -> str:
    """A unit as it follows a number."""
    return re.sub(r"^1/([A-Za-z]+)$", r"\1^-1", unit).replace("radian", "rad")


class Number:
    """A value, or a list of them, in one unit."""

    def __init__(self, value: Any, unit: str, stated: Amount | None = None, *, is_datum: bool = False) -> None:
        self.value, self.unit, self._stated = value, unit, stated
        exact = max(len(f"{abs(item):.11e}"[:13].rstrip("0")) - 1 for item in items(value))
        most = _STATED_FIGURES if is_datum or unit == "K" else _EXACT_FIGURES
        self.figures = exact if FIGURES < exact <= most else FIGURES

    @property
    def can_grow(self) -> bool:
        return self._stated is None and self.figures < _MOST_FIGURES

    @property
    def rounded(self) -> Any:
        if self._stated:
            return self.value
        rounded = [_rounded(item, self.figures) for item in items(self.value)]
        return numpy.array(rounded) if isinstance(self.value, numpy.ndarray) else rounded[0]

    @property
    def bare(self) -> tuple[str, ...]:
        if self._stated:
            return tuple(map(amounts.print_decimal, self._stated.numbers))
        return tuple(to_print(item, self.figures) for item in items(self.value))

    @property
    def printed(self) -> tuple[str, ...]:
        return tuple(amounts.with_unit(number, printed_unit(self.unit)) for number in self.bare)


@dataclass(frozen=True)
class Claim:
    """What one line says: that these numbers give that one, or, with no result, that they are in a certain order."""

    evaluate: Callable[[Mapping[str, Any]], Any]
    inputs: Mapping[str, Number]
    result: Number | None
    is_shift: bool = False
    """Whether it only moves a decimal point, which cannot bring a figure that was not there."""

    @property
    def _gives_zero(self) -> bool:
        return self.result is not None and 0 in items(self.result.value)

    @cached_property
    def _is_cut_short(self) -> bool:
        """Whether even exact inputs miss the result a little, as the first terms of a series do."""
        return self.result is not None and not math.isclose(self._outcome(()), self.result.value, rel_tol=1e-6)

    def _outcome(self, rounded: Sequence[str]) -> Any:
        values = {key: number.rounded if key in rounded else number.value for key, number in self.inputs.items()}
        try:
            return self.evaluate(values | {"pi": math.pi})
        except FAILURES:
            return math.inf

    def holds(self, rounded: Sequence[str]) -> bool:
        """Whether the line comes out when these inputs are taken as printed."""
        if self.is_shift and self.result and (before := self.inputs["x"]).can_grow:
            return not rounded or before.figures >= self.result.figures
        outcome = self._outcome(rounded)
        if self.result is None:
            return outcome is not math.inf and bool(outcome)
        # A spare figure may be a few out, and a list is held to four; else each line would ask more of all above it.
        figures = FIGURES if isinstance(self.result.value, numpy.ndarray) else self.result.figures
        if figures > FIGURES and self._is_cut_short:
            figures = FIGURES
        slack = 1 if figures == FIGURES else 2
        put_in = [item for number in self.inputs.values() for item in items(number.value)] if self._gives_zero else []
        pairs = zip(items(outcome), items(self.result.rounded), strict=False)
        if figures == FIGURES and not isinstance(self.result.value, numpy.ndarray) and not self._gives_zero:
            # 0.05% of 7278 is nearly four in the last place, which a reader takes for a slip.
            printed = self.result.rounded
            if abs(outcome - printed) > _LAST_PLACES * _last_place(printed, FIGURES) and not self._is_cut_short:
                return False
        return all(abs(found - printed) <= slack * leeway(printed, figures, put_in) for found, printed in pairs)

    def blamed(self) -> list[Number]:
        """The inputs to give another figure: the one whose rounding does most harm, or both sides of a comparison."""
        loose = [key for key, number in self.inputs.items() if number.can_grow]
        if self.result is None or not loose:
            return [self.inputs[key] for key in loose]
        exact = self._outcome(())
        size = numpy.abs(exact) + 1e-300
        return [
            self.inputs[max(loose, key=lambda key: float(numpy.max(numpy.abs(self._outcome([key]) - exact) / size)))]
        ]


def settle(claims: Sequence[Claim]) -> None:
    """Add figures, from the last line up, until every line comes out as printed."""
    grown: set[int] | None = None
    while grown is None or grown:
        before, grown = grown, set()
        for claim in reversed(claims):
            if before is not None and not any(id(n) in before | grown for n in (*claim.inputs.values(), claim.result)):
                continue
            while not claim.holds(list(claim.inputs)) and claim.holds(()) and (blamed := claim.blamed()):
                for number in blamed:
                    number.figures += 1
                    grown.add(id(number))
