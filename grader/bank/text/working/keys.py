"""The right answers, and the symbols and units of a problem's names, for a reader."""

import re

from grader.bank.solving.expressions import expression
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.text import markup, tex_conversion
from grader.bank.text.markup import Line, Span
from grader.bank.text.notation import Symbol, in_symbols

_SOUGHT = re.compile(r"(?:(?! (?:in|to|at|if|when|with|from|on|and|per|over) |for any)[^$])*\$([^$=]+)[$=]")
"""The first symbol in a question, unless a clause has begun before it: "Find the speed $u$ at radius $r$"."""


def key_line(variant: Variant, letter: str) -> Line:
    """The right answer to a part."""
    part, key = variant.problem.parts[letter], variant.keys[letter]
    if part.formula:
        tree = expression(key.value.replace("^", "**")).tree
        return (Span("formula", in_symbols(tree, lambda name: Symbol(symbol_tex(variant, name)), stacked=True).tex),)
    if not part.spec.options:
        figures = 12 if part.kind == "integer" else part.spec.figures + 1
        return (Span("quantity", amounts.with_unit(amounts.print_number(key.value, figures), part.unit)),)
    line: Line = ()
    for chosen in key.value.split(", "):
        option = part.spec.options[variant.options(part)[ord(chosen) - ord("A")]]
        line += (Span("text", f"; {chosen}: " if line else f"{chosen}: "), *variant.line(markup.line(option)))
    return line


def derived_line(variant: Variant, letter: str) -> Line:
    """The answer to a derivation, as an equation if the question names what is sought."""
    part, (key,) = variant.problem.parts[letter], key_line(variant, letter)
    found = _SOUGHT.match(" ".join(part.spec.ask.split()))
    if not found or found[1] in [symbol_tex(variant, name) for name in part.spec.symbols]:
        return (key,)
    return (Span(key.kind, f"{found[1].strip()} = {key.text}"),)


def symbol_tex(variant: Variant, name: str) -> str:
    """The TeX for a symbol of an expression part."""
    written = variant.problem.spec.symbols.get(name)
    return (written and written.symbol) or tex_conversion.symbol_for(name)


def unit_of(variant: Variant, name: str) -> str:
    """The unit of a constant, given or step."""
    if name in CONSTANTS:
        return CONSTANTS[name].unit
    if name in variant.data:
        datum = variant.data[name]
        return datum.unit if isinstance(datum, Amount) else ""
    return variant.problem.spec.solver[name].unit
