"""Reading what was typed for a part, of whatever kind. Nothing here knows whether it is right."""

from dataclasses import dataclass
from string import ascii_uppercase

from grader import units
from grader.bank import amounts, markup
from grader.bank.parts import Part
from grader.bank.variant import Variant
from grader.marking.marks import Rules
from grader.marking.reading import AnswerError, Formula, Reading, read_expression, read_options, read_quantity


@dataclass(frozen=True)
class Response:
    echo: str
    """How it was read, for the student."""
    reading: Reading | None = None
    formula: Formula | None = None
    letters: str = ""
    """The options named, in the form of a key: `A, C`."""


def respond(variant: Variant, part: Part, typed: str, rules: Rules) -> Response:
    """Raises AnswerError."""
    if part.formula:
        symbols = variant.problem.spec.symbols
        aliases = {other: name for name in part.spec.symbols for other in symbols[name].also}
        formula = read_expression(typed, part.spec.symbols, aliases=aliases, decimal_mark=rules.decimal_mark)
        return Response(formula.text, formula=formula)
    if part.spec.options:
        return _options(variant, part, typed)
    reading = read_quantity(typed, units.with_powers(part.unit, variant.values), decimal_mark=rules.decimal_mark)
    return Response(amounts.with_unit(amounts.print_number(reading.value, 6), part.unit), reading=reading)


def _options(variant: Variant, part: Part, typed: str) -> Response:
    texts = [markup.plain_line(variant.line(markup.line(part.spec.options[name]))) for name in variant.options(part)]
    chosen = list(dict.fromkeys(read_options(typed, texts)))
    if part.kind == "choice" and len(chosen) > 1:
        raise AnswerError("ambiguous", "This names more than one option. Give one letter.")
    if part.kind == "order" and len(chosen) != len(texts):
        raise AnswerError("unreadable", f"Give all {len(texts)} letters in order, each once.")
    if part.kind == "choices":
        chosen.sort()
    echo = "; ".join(f"{ascii_uppercase[index]}: {texts[index]}" for index in chosen)
    return Response(echo, letters=", ".join(ascii_uppercase[index] for index in chosen))
