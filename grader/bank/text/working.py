"""The worked solution of a variant: for each step the reason, the formula, the numbers put in and the result."""

import ast
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy

from grader import units
from grader.bank.solving.expressions import arguments, called, dotted, expression
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.solver import Step
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.specs.parts import Part
from grader.bank.text import markup, tex_conversion
from grader.bank.text.markup import Line, Span, Text
from grader.bank.text.notation import Numeric, Symbolic, taken, value_of

_SI_UNITS = (
    "m m^2 m^3 s kg K mol m/s Pa N J W kg/s m^3/s kg/m^3 Pa*s J/kg m^2/s kg/mol mol/s W/K J/K J/(kg*K) J/(mol*K) J/mol "
    "W/(m*K) W/(m^2*K) W/m^2 W/m kg/(m^2*s) Pa/m 1/s K/W K/s USD USD/J USD/kg USD/s kg/m^2 mol/m^3 s/m^3"
)


@dataclass(frozen=True)
class Worked:
    """One step of a solution."""

    why: Text
    formulas: tuple[str, ...]
    """TeX."""
    numbers: tuple[Line, ...]
    result: Line
    answers: tuple[str, ...]
    """The letters of the parts that this step answers."""


def working(variant: Variant) -> list[Worked]:
    problem = variant.problem
    derivations = [_derivation(variant, part) for part in problem.parts.values() if part.formula]
    writer = _Writer(variant)
    steps = [writer.step(step) for step in problem.solver.steps.values()]
    return derivations + steps if next(iter(problem.parts.values())).formula else steps + derivations


def key_line(variant: Variant, letter: str) -> Line:
    """The right answer to a part, for a reader."""
    part, key = variant.problem.parts[letter], variant.keys[letter]
    if part.formula:
        return (Span("formula", _symbolic_key(variant, part)),)
    if not part.spec.options:
        figures = 12 if part.kind == "integer" else part.spec.figures + 1
        return (Span("quantity", amounts.with_unit(amounts.print_number(key.value, figures), part.unit)),)
    line: Line = ()
    for chosen in key.value.split(", "):
        option = part.spec.options[variant.options(part)[ord(chosen) - ord("A")]]
        line += (Span("text", f"; {chosen}: " if line else f"{chosen}: "), *variant.line(markup.line(option)))
    return line


def symbol_tex(variant: Variant, name: str) -> str:
    written = variant.problem.spec.symbols.get(name)
    return (written and written.symbol) or tex_conversion.symbol_for(name)


def _symbolic_key(variant: Variant, part: Part) -> str:
    tree = expression(variant.keys[part.letter].value.replace("^", "**")).tree
    return Symbolic(lambda name: symbol_tex(variant, name), {}).write(tree)


def _derivation(variant: Variant, part: Part) -> Worked:
    return Worked(variant.text(part.spec.why), (), (), key_line(variant, part.letter), (part.letter,))


@lru_cache(maxsize=1024)
def _si_unit(unit: str) -> str:
    size = units.sized(unit)
    if size.scale == 1 and size.offset == 0:
        return unit
    if unit in ("rpm", "rps"):
        return "rad/s"
    # Word by word where that works, so that a torque stays in N·m and a throughput in Pa·m³/s.
    with suppress(units.UnitError):
        words = re.sub(r"(?<!\^)\b[A-Za-z_]+", lambda word: _by_dimension(word[0]), unit)
        if units.sized(words).dimension == size.dimension:
            return words
    return _by_dimension(unit)


def _by_dimension(unit: str) -> str:
    size = units.sized(unit)
    named = (name for name in ["", *_SI_UNITS.split()] if units.unit(name).dimension == size.dimension)
    return next(named, units.dimension_text(size.dimension))


def _in_si(value: Any, unit: str) -> str:
    if isinstance(value, str | tuple | bool):
        return str(value).replace("_", " ")
    # Temperatures are subtracted from each other, so they keep more figures.
    figures = 5 if units.sized(unit).is_temperature else 4
    numbers = ", ".join(
        amounts.print_number(number, 6 if float(f"{number:.6g}") == float(f"{number:.12g}") else figures)
        for number in numpy.atleast_1d(value).tolist()
    )
    return amounts.with_unit(f"[{numbers}]" if isinstance(value, numpy.ndarray) else numbers, _si_unit(unit))


class _Writer:
    def __init__(self, variant: Variant) -> None:
        self._variant, self._problem, self._values = variant, variant.problem, variant.values
        self._symbolic = Symbolic(self._problem.symbol, self._values)
        self._numeric = Numeric(self._shown, self._values)

    def step(self, step: Step) -> Worked:
        answers = tuple(letter for letter, part in self._problem.parts.items() if part.step == step.name)
        worked = Worked(self._variant.text(step.spec.why), (), (), self._result(step, answers), answers)
        if step.outcomes:
            return replace(worked, numbers=self._comparisons(step))
        if step.evaluate is None:
            sides = [part.tree for part in step.expressions[:2]]
            equation = " = ".join(map(self._symbolic.write, sides))
            trial = (Span("text", "By trial and error, the two sides agree when"),)
            return replace(worked, formulas=(equation, *self._laws(*sides)), numbers=(trial,))
        tree = taken(step.expressions[0].tree, self._values)
        if isinstance(tree, ast.Call) and (relation := called(tree)):
            line: Line = ()
            for name, node in arguments(tree, relation).items():
                value = _in_si(value_of(node, self._values), relation.parameters[name].unit or "")
                is_literal = isinstance(node, ast.Constant)
                head = Span("text", name.replace("_", " ")) if is_literal else Span("maths", self._symbolic.write(node))
                line += (Span("text", ", " if line else "with "), head, Span("text", " = "), Span("quantity", value))
            return replace(worked, formulas=self._laws(tree), numbers=(line,) if line else ())
        formula = f"{self._problem.symbol(step.name)} = {self._symbolic.write(tree)}"
        numbers = () if dotted(tree) or not step.names else ((Span("text", "= "), *self._numeric.write(tree)),)
        return replace(worked, formulas=(*self._laws(tree), formula), numbers=numbers)

    def _laws(self, *nodes: ast.AST) -> tuple[str, ...]:
        """The equations of the library relations called in the branches taken."""
        found: list[str] = []
        for node in nodes:
            node = taken(node, self._values) if isinstance(node, ast.expr) else node
            found += self._laws(*ast.iter_child_nodes(node))
            if isinstance(node, ast.Call) and (relation := called(node)):
                found += relation.equations
        return tuple(dict.fromkeys(found))

    def _comparisons(self, step: Step) -> tuple[Line, ...]:
        asked = (part.spec.options for part in self._problem.parts.values() if part.step == step.name)
        options = next(asked, {})
        lines = []
        for name, test in zip(step.outcomes, step.expressions, strict=True):
            outcome = test.evaluate(self._values)
            if any(not isinstance(self._values[used], str) for used in test.names):
                option = self._variant.line(markup.line(options.get(name, name.replace("_", " "))))
                lead = Span("text", "”: " if step.spec.rank else "” if ")
                verdict = "." if step.spec.rank else ", which holds." if outcome else ", which does not hold."
                formula, numbers = Span("maths", self._symbolic.write(test.tree)), self._numeric.write(test.tree)
                lines.append(
                    (
                        Span("text", "“"),
                        *option,
                        lead,
                        formula,
                        Span("text", ". Here "),
                        *numbers,
                        Span("text", verdict),
                    )
                )
            if step.spec.cases and outcome:
                break
        return tuple(lines)

    def _result(self, step: Step, answers: tuple[str, ...]) -> Line:
        if step.outcomes:
            return key_line(self._variant, answers[0]) if answers else (Span("text", self._variant.result(step.name)),)
        figures = max([4, *(self._problem.parts[letter].spec.figures + 1 for letter in answers)])
        shown = self._variant.result(step.name, figures)
        kind = "text" if isinstance(self._values[step.name], numpy.ndarray) else "quantity"
        return (Span("maths", self._problem.symbol(step.name)), Span("text", " = "), Span(kind, shown))

    def _shown(self, name: str, item: int | None) -> str:
        if name == "pi":
            return "π"
        if name not in self._values:
            quantity = amounts.amount(name)
            return _in_si(quantity.si, quantity.unit)
        return _in_si(self._values[name] if item is None else self._values[name][item], unit_of(self._variant, name))


def unit_of(variant: Variant, name: str) -> str:
    """The unit of a constant, given or step."""
    if name in CONSTANTS:
        return CONSTANTS[name].unit
    if name in variant.data:
        datum = variant.data[name]
        return datum.unit if isinstance(datum, Amount) else ""
    return variant.problem.spec.solver[name].unit
