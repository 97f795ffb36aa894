"""A second right answer that an instructor allows for a part, worked out for each student's own variant."""

import ast
import math
from typing import Any

from grader import units
from grader.bank.solving import draws, symbolic_parts
from grader.bank.solving.dimensions import Prover
from grader.bank.solving.expressions import FAILURES, Expression, expression
from grader.bank.solving.solver import exploring, quantity_or_expression
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem
from grader.errors import InputError, did_you_mean, quote


def check(problem: Problem, letter: str, written: str) -> None:
    """Raises InputError unless `written` can stand as a second answer to that part."""
    if letter not in problem.parts:
        raise InputError(f'{problem.id} has no part "{letter}". It has {", ".join(problem.parts)}.')
    part, variant = problem.parts[letter], draws.nominal(problem)
    try:
        if part.spec.options:
            _options(variant, part, written)
        else:
            _prove(variant, part, written)
    except FAILURES as error:
        raise InputError(f"{problem.id} ({letter}) cannot accept {quote(written)}: {error}") from None


def answer(variant: Variant, part: Part, key: Key, written: str) -> Any:
    """The second answer in the form of `Key.value`; None where this variant has none."""
    try:
        if part.spec.options:
            return variant.answer(part, {part.spec.answer: _options(variant, part, written)})
        size = units.sized(part.unit)
        with exploring():
            found = _number(written).evaluate({**variant.values, "key": size.to_si(float(key.value))})
        value = size.from_si(float(found))
    except FAILURES:
        return None
    if not math.isfinite(value):
        return None
    return math.floor(value + 0.5) if part.kind == "integer" else value


def formula(part: Part, written: str) -> Expression:
    """The second answer to an expression part, with the key's formula in the place of `key`."""

    class Filled(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.AST:
            return part.formula.tree if part.formula and node.id == "key" else node

    text = expression(written.replace("^", "**")).text
    return expression(ast.unparse(Filled().visit(ast.parse(" ".join(text.split()), mode="eval"))))


def _number(written: str) -> Expression:
    return quantity_or_expression(written.replace("^", "**"))


def _prove(variant: Variant, part: Part, written: str) -> None:
    problem = variant.problem
    unit, values = dict(problem.unit_of), dict(variant.values)
    if part.formula:
        found = formula(part, written)
        unit |= {name: problem.spec.symbols[name].unit for name in part.spec.symbols}
        values |= symbolic_parts.points(problem, part.letter)[0]
    else:
        found = _number(written)
        unit["key"], values["key"] = part.unit, values[part.spec.answer]
    for name in sorted(found.names - unit.keys()):
        known = ["key", *part.spec.symbols, *problem.given_names, *problem.solver.steps]
        advice = did_you_mean(name, known) or f" It may use: {', '.join(dict.fromkeys(known))}."
        raise ValueError(f'"{name}" is not known here.{advice}')
    try:
        Prover(unit, values).expect(found.tree, part.unit)
    except ValueError as error:
        advice = 'Write it from `key`, as in 2 * key, and a quantity as qty("2 m").'
        raise ValueError(str(error).replace("Mend the formula or the `unit`.", advice)) from None
    with exploring():
        value = found.evaluate(values)
    if not isinstance(value, float) or not math.isfinite(value):
        raise ValueError("it does not come to one number.")


def _options(variant: Variant, part: Part, written: str) -> tuple[str, ...]:
    """The names of the options meant. A letter is refused where each sheet has its own order."""
    options = part.spec.options
    spelled = {} if part.spec.shuffle else {chr(ord("a") + index): name for index, name in enumerate(options)}
    for name, text in options.items():
        spelled |= {_folded(text): name, _folded(variant.plain(text)): name}
    spelled |= {_folded(name): name for name in options}
    pieces = [written] if _folded(written) in spelled else written.split(";" if ";" in written else ",")
    for piece in pieces:
        if _folded(piece) not in spelled:
            listed = "; ".join(f"{name} ({variant.plain(text)})" for name, text in options.items())
            letters = " Letters differ from sheet to sheet." if len(piece.strip()) == 1 and part.spec.shuffle else ""
            raise ValueError(f"no option {quote(piece.strip())}.{letters} Give the name or text of one of: {listed}.")
    names = tuple(dict.fromkeys(spelled[_folded(piece)] for piece in pieces))
    if part.kind == "choice" and len(names) > 1:
        raise ValueError("name one option. To accept another, amend again.")
    if part.kind == "order" and len(names) != len(options):
        raise ValueError(f"name all {len(options)} options in order, with commas between them.")
    return names


def _folded(text: str) -> str:
    return " ".join(text.casefold().split()).rstrip(".")
