"""One variant of a problem: its givens as printed, and all that follows from them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from string import ascii_uppercase
from typing import Any

import numpy

from grader import units
from grader.bank.solving.expressions import FAILURES, Values
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.solver import StepError
from grader.bank.solving.symbolic_parts import typed_form
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.specs.givens import in_si
from grader.bank.specs.parts import Band, Part
from grader.bank.specs.problem import Problem
from grader.bank.specs.spec import Kind
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span

CONSTANT_VALUES = {name: constant.value for name, constant in CONSTANTS.items()}

_ROUND_OFF = 1e-12
"""The least tolerance, in the part's unit: a key this close to zero is zero."""


@lru_cache(maxsize=16384)
def _in_si(problem: Problem, name: str, printed: str) -> Values:
    """Givens come from grids, so a class meets each one many times."""
    return in_si(problem.givens[name].expand(printed))


@dataclass(frozen=True, slots=True)
class Key:
    """The right answer to one part."""

    kind: Kind
    value: Any
    """A float in `unit`; an int; the letter or letters of options (`C, A, B`); or an expression."""
    unit: str = ""
    tolerance: float = 0.0
    """The absolute half-width, in `unit`."""


@dataclass(frozen=True)
class Variant:
    problem: Problem
    givens: Mapping[str, str]
    """Each given exactly as printed: `10 mm`, or the name of an option."""
    orders: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The order of each part's options, where it is not the spec's."""
    bands: Mapping[str, Band] = field(default_factory=dict)
    """An assignment's own tolerances, by part."""

    @cached_property
    def data(self) -> dict[str, Amount | str]:
        """The givens, with the properties of chosen options."""
        expanded = (given.expand(self.givens[name]) for name, given in self.problem.givens.items())
        return {name: datum for data in expanded for name, datum in data.items()}

    @cached_property
    def values(self) -> Values:
        """Every constant, given and step, in SI."""
        inputs: dict[str, Any] = dict(CONSTANT_VALUES)
        for name in self.problem.givens:
            inputs |= _in_si(self.problem, name, self.givens[name])
        return self.problem.solver.run(inputs)

    @cached_property
    def spread_runs(self) -> dict[str, list[Values]]:
        """The values when each chart reading in turn is at the ends of its spread."""
        rerun = self.problem.solver.rerun
        return {name: [rerun(self.values, {name: end}) for end in ends] for name, ends in self.problem.spreads.items()}

    def mistake_runs(self, part: Part | None = None) -> Iterator[tuple[int, Values]]:
        """The index of each listed mistake that replaces values here, with the values that it gives.

        With a part, only those that can change its answer.
        """
        solver = self.problem.solver
        for index, mistake in enumerate(self.problem.mistakes):
            if (
                mistake.replace
                and (part is None or part.step in solver.affected(mistake.replace))
                and mistake.applies(self.values)
            ):
                if index not in self._mistake_runs:
                    self._mistake_runs[index] = solver.rerun(self.values, mistake.replace)
                yield index, self._mistake_runs[index]

    @cached_property
    def _mistake_runs(self) -> dict[int, Values]:
        return {}

    def wrong_answers(self, part: Part) -> list[tuple[int, str]]:
        """The index of each listed mistake that names a wrong expression or option for a part, with that answer."""
        return [
            (index, mistake.spec.gives)
            for index, mistake in enumerate(self.problem.mistakes)
            if mistake.spec.part == part.letter and mistake.spec.gives and mistake.applies(self.values)
        ]

    @cached_property
    def keys(self) -> dict[str, Key]:
        for name in self.problem.powers:
            if not isinstance(self.values[name], float):
                raise StepError(name, "a unit uses it as a power, so it must be one number")
        keys = {}
        for letter, part in self.problem.parts.items():
            try:
                keys[letter] = self._key(part)
            except FAILURES as error:
                raise StepError(part.spec.answer, f"it cannot be the answer to part {letter}: {error}") from None
        return keys

    def answer(self, part: Part, values: Values) -> Any:
        """A part's answer in a run, in the form of `Key.value`; None where the run gives none."""
        value = values.get(part.spec.answer)
        if value is None:
            return None
        if part.kind in ("number", "integer"):
            return units.sized(part.unit).from_si(float(value)) if isinstance(value, float) else None
        names = [value] if isinstance(value, str) else value
        options = self.options(part)
        if not isinstance(names, list | tuple) or not set(names) <= set(options):
            return None
        letters = [ascii_uppercase[options.index(name)] for name in names]
        return ", ".join(letters if part.kind == "order" else sorted(letters))

    def options(self, part: Part) -> tuple[str, ...]:
        """The names of a part's options, in the order printed."""
        return self.orders.get(part.letter) or tuple(part.spec.options)

    def _key(self, part: Part) -> Key:
        if part.formula:
            return Key("expression", typed_form(part.formula, part, self.values))
        value = self.answer(part, self.values)
        if value is None:
            raise ValueError(f"it gives no {part.kind}")
        if part.band:
            exact = self.values[part.spec.answer]
            width = self.bands.get(part.letter, part.band).width(exact, self.values)
            for runs in self.spread_runs.values():
                width += max(abs(run.get(part.spec.answer, exact) - exact) for run in runs)
            tolerance = max(width / units.sized(part.unit).scale, _ROUND_OFF)
            return Key("number", value, units.with_powers(part.unit, self.values), tolerance)
        if part.kind == "integer":
            if not math.isclose(value, round(value), abs_tol=1e-9):
                raise ValueError(f"{value:g} is not a whole number. Use ceil, floor or nearest")
            return Key("integer", round(value), part.unit)
        if not value:
            raise ValueError("no option is right")
        return Key(part.kind, value)

    def is_clear(self) -> bool:
        """Whether every honest chart reading gives a solution, and the same choices and whole numbers."""
        parts = [part for part in self.problem.parts.values() if part.step]
        return all(
            (found := self.answer(part, run)) is not None and (part.band or found == self.answer(part, self.values))
            for runs in self.spread_runs.values()
            for run in runs
            for part in parts
        )

    def text(self, written: str) -> markup.Text:
        """A piece of the spec's text with this variant's figures in it."""
        parsed = markup.parse(written)
        return markup.fill(parsed, {name: self._shown(name) for name in markup.spans(parsed, "name")}, self._data_row)

    def line(self, written: Line) -> Line:
        return markup.fill_line(written, {span.text: self._shown(span.text) for span in written if span.kind == "name"})

    def plain(self, written: str) -> str:
        return markup.plain(self.text(written))

    def result(self, name: str, figures: int = 4) -> str:
        """A step's value in its own unit, as pages print it."""
        value, unit = self.values[name], self.problem.spec.solver[name].unit
        if isinstance(value, str | tuple | bool):
            return ", ".join(map(str, value if isinstance(value, tuple) else [value])).replace("_", " ")
        numbers = numpy.atleast_1d(units.sized(unit).from_si(value)).tolist()
        return amounts.with_unit(", ".join(amounts.print_number(number, figures) for number in numbers), unit)

    def _shown(self, name: str) -> Line:
        if name in CONSTANTS:
            constant = CONSTANTS[name]
            return (Span("quantity", amounts.with_unit(amounts.print_number(constant.value, 6), constant.unit)),)
        if name not in self.data:
            return (Span("quantity", self.result(name)),)
        datum = self.data[name]
        if isinstance(datum, Amount):
            return (Span("quantity" if len(datum.numbers) == 1 else "text", datum.printed),)
        options = self.problem.givens[name].spec.choose if name in self.problem.givens else None
        return markup.line(options[datum]["text"] if options else datum)

    def _data_row(self, name: str) -> tuple[Line, ...]:
        datum = self.data.get(name)
        if not isinstance(datum, Amount):
            return (self._shown(name),)
        given = self.problem.givens.get(name)
        label = markup.line(given.spec.label if given else "") or (Span("maths", self.problem.symbol(name)),)
        unit = (Span("text", " "), Span("quantity", f"({units.pretty(datum.unit)})")) if datum.unit else ()
        return (label + unit, *((Span("quantity", amounts.print_decimal(number)),) for number in datum.numbers))
