"""What must hold of a worked solution, and what only its spec can do to make it read well."""

import ast
import re
from collections.abc import Iterator

from grader.bank.solving.expressions import FAILURES
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.variant import Variant
from grader.bank.specs.problem import Problem
from grader.bank.text import markup, tex_conversion
from grader.bank.text.working import working
from grader.bank.text.working.calculator import READ_OFF
from grader.bank.text.working.order import in_order
from grader.bank.text.working.symbols import look, own_symbols, stated_symbols
from grader.files.yamltext import Place
from grader.lint.cited_numbers import not_in_tables, only_in_pictures
from grader.lint.proofs import Fault
from grader.lint.working_lines import slips

_LONGEST_FORMULA = 20
"""Names and numbers."""
_SYMBOL = re.compile(r"(?:\\[A-Za-z]+|[A-Za-z])(?:_\w|_\{[^{}]*\})?")
_WORD = re.compile(r"\\mathrm\{(?![A-Z]{2,4}\})")


def _place(problem: Problem, name: str) -> Place:
    if name in problem.solver.steps:
        return "solver", name
    return ("given", name.partition(".")[0]) if name in problem.given_names else ("solver",)


def comes_out(variant: Variant) -> Iterator[Fault]:
    """The solution can be written and typeset, and each of its lines can be reproduced as printed."""
    try:
        solution = working(variant)
    except FAILURES as error:
        yield Fault(("solver",), "working", f"the worked solution cannot be written: {error}")
        return
    for step in solution:
        formulas = [span.text for span in step.result if span.kind in ("maths", "formula")]
        for tex in (*formulas, *markup.spans(step.work, "maths"), *markup.spans(step.work, "formula")):
            try:
                tex_conversion.mathml(tex)
            except ValueError as error:
                yield Fault(_place(variant.problem, step.step), "maths", str(error))
                return
    for name, slip in slips(solution):
        yield Fault(_place(variant.problem, name), "arithmetic", f"{slip} Split the step, or write it another way.")
    for name, slip in not_in_tables(solution):
        yield Fault(_place(variant.problem, name), "table", slip)


def reads_well(variant: Variant) -> Iterator[Fault]:
    """Warnings: the solution is right, but a teacher would not write it so."""
    problem = variant.problem
    yield from _symbols(problem)
    for name, step in problem.solver.steps.items():
        leaves = (node for node in ast.walk(step.expressions[0].tree) if isinstance(node, ast.Name | ast.Constant))
        if not step.outcomes and sum(1 for _ in leaves) > _LONGEST_FORMULA:
            yield Fault(("solver", name), "long", "this formula is too long to follow. Split it into steps.")
    if [name for name in in_order(problem) if isinstance(name, str)] != list(problem.solver.steps):
        message = "the steps answer the parts out of turn, so the solution reorders them. Put them in the parts' order."
        yield Fault(("solver",), "order", message)
    try:
        solution = working(variant)
        unworked = list(only_in_pictures(variant, solution))
    except FAILURES:
        return
    for name, message in unworked:
        yield Fault(_place(problem, name), "picture", message)
    for name in (step.step for step in solution if READ_OFF in markup.plain(step.work)):
        message = "the relation's hand steps do not reach its value here, so none are shown. Keep to its usual range."
        yield Fault(_place(problem, name), "unshown steps", message)


def _symbols(problem: Problem) -> Iterator[Fault]:
    symbols, stated = own_symbols(problem), stated_symbols(problem)
    owners = {look(problem.symbol(name)): name for name in sorted(CONSTANTS.keys() & problem.used)}
    for name, symbol in symbols.items():
        place = _place(problem, name)
        if (other := owners.setdefault(look(symbol), name)) != name:
            yield Fault(place, f"clash {name}", f"{name} and {other} are both written {symbol}. Give one a `symbol`.")
        written = problem.spec.solver.get(name) or problem.spec.given.get(name)
        if _WORD.match(symbol) and not (written and written.symbol):
            mend = "Give it a `symbol`." if written else "Name the property as its symbol, such as d_1."
            yield Fault(place, f"word {name}", f"the solution would print {name} as a word, like code. {mend}")
    reasons = (markup.parse(step.why) for step in problem.spec.solver.values())
    spoken = {word for why in reasons for tex in markup.spans(why, "maths") for word in _SYMBOL.findall(tex)}
    for name, symbol in symbols.items():
        usual = look(tex_conversion.symbol_for(name))
        other = stated.get(name) or (usual if usual in map(look, spoken) and usual not in owners else symbol)
        if look(other) not in look(symbol):
            message = f"the text calls {name} {other}, but the working {symbol}. Use one symbol."
            yield Fault(_place(problem, name), f"renamed {name}", message)
