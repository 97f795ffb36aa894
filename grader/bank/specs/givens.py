"""Givens: how each kind is drawn, and what its printed form stands for."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy

from grader import units
from grader.bank.solving.expressions import Expression, Values, expression
from grader.bank.specs import amounts, spec
from grader.bank.specs.amounts import Amount
from grader.errors import did_you_mean


@dataclass(frozen=True)
class Given:
    name: str
    spec: spec.Given
    grid: amounts.Grid | tuple[Decimal, ...] | None
    formula: Expression | None

    @property
    def count(self) -> int:
        """How many values can be drawn."""
        return len(self.spec.choose or self.grid or (None,))

    @property
    def unit(self) -> str:
        value = self.spec.value
        return amounts.amount(value).unit if value and amounts.is_amount(value) else self.spec.unit

    @property
    def names(self) -> list[str]:
        """Its own name, and those of an option's properties."""
        first = next(iter((self.spec.choose or {"": {}}).values()))
        return [self.name, *(f"{self.name}.{key}" for key in first if key != "text")]

    def draw(self, pick: Callable[[int], int]) -> str:
        if self.spec.choose:
            return list(self.spec.choose)[pick(self.count)]
        if self.grid:
            return str(Amount((self.grid[pick(self.count)],), self.unit))
        return str(self.spec.value)

    def derive(self, values: Values) -> str:
        assert self.formula is not None
        result = self.formula.evaluate(values)
        if isinstance(result, str):
            return result
        numbers = numpy.atleast_1d(units.sized(self.unit).from_si(result)).tolist()
        if not all(map(math.isfinite, numbers)):
            raise ValueError("the result is not finite")
        if self.spec.round:
            step = amounts.decimal(self.spec.round)
            return str(Amount(tuple(amounts.to_multiple(number, step) for number in numbers), self.unit))
        return str(Amount(tuple(amounts.to_figures(number, self.spec.figures) for number in numbers), self.unit))

    def accept(self, typed: str) -> str:
        """A value set by hand, checked against this given. A bare number takes the given's unit."""
        if self.spec.choose:
            return self._option(typed)
        written = amounts.amount(typed)
        if not written.unit:
            return str(Amount(written.numbers, self.unit))
        if not units.same_dimension(units.sized(written.unit).dimension, units.sized(self.unit).dimension):
            raise ValueError(f"{self.name} is measured in {self.unit or 'no unit'}, not {written.unit}.")
        if self.unit.startswith("delta_") and written.unit in ("degC", "degF"):
            return str(Amount(written.numbers, f"delta_{written.unit}"))
        return str(written)

    def expand(self, printed: str) -> dict[str, Amount | str]:
        """What each of `names` stands for, given the printed form."""
        if not self.spec.choose:
            return {self.name: _read(printed)}
        option = self.spec.choose[self._option(printed)]
        return {self.name: printed} | {f"{self.name}.{k}": _read(text) for k, text in option.items() if k != "text"}

    def _option(self, name: str) -> str:
        options = self.spec.choose or {}
        if name not in options:
            raise ValueError(f'no option "{name}".{did_you_mean(name, options)} Use one of: {", ".join(options)}.')
        return name


def _read(text: str) -> Amount | str:
    return amounts.amount(text) if amounts.is_amount(text) else text


def in_si(data: Mapping[str, Amount | str]) -> dict[str, Any]:
    return {name: datum.si if isinstance(datum, Amount) else datum for name, datum in data.items()}


def compile_given(name: str, written: spec.Given) -> Given:
    if sum(form is not None for form in (written.vary, written.choose, written.formula)) > 1:
        raise ValueError("a given may have only one of: vary, choose, is.")
    if written.value is None and written.formula is None:
        raise ValueError("a given needs a `value`: the figure used when there is no seed.")
    given = Given(
        name,
        written,
        None if written.vary is None else amounts.grid(written.vary),
        None if written.formula is None else expression(written.formula),
    )
    units.sized(given.unit)
    if written.unit and written.unit != given.unit:
        raise ValueError("write the unit once, in `value`.")
    if written.round and amounts.decimal(written.round) <= 0:
        raise ValueError("`round` must be above zero.")
    if written.choose is not None:
        shapes = {_shape(given.expand(option)) for option in [str(written.value), *written.choose]}
        if len(shapes) > 1 or any("text" not in option for option in written.choose.values()):
            raise ValueError("every option needs a `text`, and the same properties with the same dimensions.")
    elif written.formula is None:
        count = len(amounts.amount(str(written.value)).numbers)
        if given.grid and count > 1:
            raise ValueError("a list cannot have `vary`. Derive it with `is` from givens that vary.")
    return given


def _shape(data: Mapping[str, Amount | str]) -> frozenset[tuple[str, units.Dimension | None]]:
    return frozenset((k, units.sized(v.unit).dimension if isinstance(v, Amount) else None) for k, v in data.items())
