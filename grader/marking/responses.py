"""Reading what was typed for a part, of whatever kind. Nothing here knows whether it is right."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_uppercase

from grader.bank import amounts, markup
from grader.bank.parts import Part
from grader.bank.spec import Kind
from grader.bank.variant import Variant
from grader.marking.reading import (
    AnswerError,
    DecimalMark,
    Formula,
    Reading,
    read_expression,
    read_options,
    read_quantity,
)

_COUNTED = re.compile(r"([\d.,]{1,20}) (?!\w*(?:ths|llions|cents)|halves|thirds|quarters|dozens|pairs)[a-z-]{3,30}s\.?")
"""A pure number may name what it counts (`3.4 laps`), but not with a word that changes its size."""


@dataclass(frozen=True)
class Prompt:
    """All that reading an answer needs. It is printed on the sheet, so it holds nothing secret."""

    kind: Kind
    unit: str = ""
    options: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Response:
    echo: str
    """How it was read, for the student."""
    reading: Reading | None = None
    formula: Formula | None = None
    letters: str = ""
    """The options named, in the form of a key: `A, C`."""


def prompt_for(variant: Variant, part: Part) -> Prompt:
    if part.formula:
        aliases = {other: name for name in part.spec.symbols for other in variant.problem.spec.symbols[name].also}
        return Prompt(part.kind, symbols=tuple(part.spec.symbols), aliases=aliases)
    lines = (variant.line(markup.line(part.spec.options[name])) for name in variant.options(part))
    return Prompt(part.kind, part.unit, tuple(map(markup.plain_line, lines)))


def respond(prompt: Prompt, typed: str, decimal_mark: DecimalMark | None) -> Response:
    """Raises AnswerError."""
    if prompt.kind == "expression":
        formula = read_expression(typed, prompt.symbols, aliases=prompt.aliases, decimal_mark=decimal_mark)
        return Response(formula.text, formula=formula)
    if prompt.options:
        return _options(prompt, typed)
    try:
        reading = read_quantity(typed, prompt.unit, decimal_mark=decimal_mark)
    except AnswerError as error:
        counted = _COUNTED.fullmatch(typed.strip())
        if not counted or prompt.unit or error.reason != "unreadable":
            raise
        reading = read_quantity(counted[1], "", decimal_mark=decimal_mark)
    return Response(amounts.with_unit(amounts.print_number(reading.value, 6), prompt.unit), reading=reading)


def _options(prompt: Prompt, typed: str) -> Response:
    chosen = list(dict.fromkeys(read_options(typed, prompt.options)))
    if prompt.kind == "choice" and len(chosen) > 1:
        raise AnswerError("ambiguous", "This names more than one option. Give one letter.")
    if prompt.kind == "order" and len(chosen) != len(prompt.options):
        raise AnswerError("unreadable", f"Give all {len(prompt.options)} letters in order, each once.")
    if prompt.kind == "choices":
        chosen.sort()
    echo = "; ".join(f"{ascii_uppercase[index]}: {prompt.options[index]}" for index in chosen)
    return Response(echo, letters=", ".join(ascii_uppercase[index] for index in chosen))
