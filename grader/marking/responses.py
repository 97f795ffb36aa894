"""Reading what was typed for a part, of whatever kind. Nothing here knows whether it is right."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from string import ascii_uppercase

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.parts import Part
from grader.bank.specs.spec import Kind
from grader.bank.text import markup
from grader.marking.reading import (
    AnswerError,
    Basis,
    DecimalMark,
    Formula,
    Reading,
    read_formula,
    read_options,
    read_quantity,
)
from grader.marking.reading.formulas.names import noun_of
from grader.marking.reading.formulas.vocabulary import Vocabulary, in_plain_signs
from grader.physics.constants import ATMOSPHERE
from grader.units.basis import without_basis
from grader.units.names import word_readings

_COUNTED = re.compile(
    r"(.*\d|[A-Za-z]+) (?:[a-z]{2,20}(?:ing|[sz]ed) )?"
    r"(?!\w*(?:ths|llions|cents)|halves|thirds|quarters|dozens|pairs)[a-z-]{2,30}s\.?"
)
"""A pure number may name what it counts (`3.4 laps`), but not with a word that changes its size."""
_FOR_EACH = re.compile(r"\b(?=([A-Za-z]{2,})\b[^.?]*?\b(?:per|each|every|a|one) ([A-Za-z]{2,})\b(?: of|[,.?]))")
_FIRST_IN_ORDER = {
    ">": re.compile(
        r"from (?:the )?(?:low|small|short|slow|cold|cool|weak|thinn|cheap|few|lea)e?st|\b(?:in|as)c\w+ing o"
    ),
    "<": re.compile(r"from (?:the )?(?:(?:high|larg|great|bigg|long|fast|hott|strong|thick)est|most)|\bde[sc]\w+ing o"),
}
"""The sign that contradicts each way of ordering."""
_MATHS = re.compile(r"\$([^$]+)\$")
_ASIDE = re.compile(r"\b(?:to|at|in terms of|if|when|where|given|with|per|by)\b")
"""What follows one of these words in a question is not the thing that it asks for."""


@dataclass(frozen=True)
class Prompt:
    """All that reading an answer needs. It is printed on the sheet, so it holds nothing secret."""

    kind: Kind
    unit: str = ""
    options: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    basis: Basis | None = None
    lookalikes: tuple[str, ...] = ()
    """The problem's other symbols that differ from one of these only in case."""
    unknown: str = ""
    """What the question calls the quantity that a formula is to give, such as `p_1 - p_4`."""
    others: tuple[str, ...] = ()
    """The problem's names for other things."""
    counted: str = ""
    """The unit in which the question counts a pure number: moles, of moles for each mole."""
    noun: str = ""
    """What a formula is to give, in words, where another quantity is easily taken for it: a diameter."""
    excluded: tuple[str, ...] = ()
    """The signs that contradict the order asked for: `>`, from low to high."""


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
        own = tuple(part.spec.symbols)
        others = tuple(name for name in variant.problem.spec.symbols if name not in own)
        unknown, mentioned = _names_in(part.spec.ask, own)
        return Prompt(
            part.kind,
            part.unit,
            symbols=own,
            aliases=aliases,
            lookalikes=tuple(name for name in others if name.swapcase() in own),
            unknown=unknown,
            others=tuple(name for name in dict.fromkeys((*others, *mentioned)) if name != unknown),
            noun=noun_of(_ASIDE.split(part.spec.ask)[0].partition(",")[0]),
        )
    lines = (variant.line(markup.line(part.spec.options[name])) for name in variant.options(part))
    basis = part.spec.basis or _basis_of(part.unit)
    counted = _counted_in(part.spec.ask) if part.kind == "number" and part.unit in ("", "dimensionless") else ""
    signs = _FIRST_IN_ORDER.items() if part.kind == "order" else ()
    excluded = tuple(sign for sign, wording in signs if wording.search(part.spec.ask))
    options = tuple(map(markup.plain_line, lines))
    return Prompt(part.kind, part.unit, options, basis=basis, counted=counted, excluded=excluded)


@lru_cache(maxsize=1024)
def _basis_of(unit: str) -> Basis | None:
    return min(without_basis(unit)[1], default=None)


@lru_cache(maxsize=1024)
def _counted_in(ask: str) -> str:
    """The unit of a question for so many of it for each one of it."""
    for pair in _FOR_EACH.finditer(ask):
        top, bottom = ({name.names for name in word_readings(word) if not name.cost} for word in pair.groups())
        if top & bottom:
            return pair[2]
    return ""


@lru_cache(maxsize=1024)
def _names_in(ask: str, symbols: tuple[str, ...]) -> tuple[str, tuple[str, ...]]:
    """The question's name for what it asks, and the further names that it brings in."""
    aside = _ASIDE.search(ask)
    named = [(found.start(), in_plain_signs(found[1].partition("=")[0]).strip()) for found in _MATHS.finditer(ask)]
    new = [(place, name) for place, name in named if Vocabulary(symbols).new_names(name)]
    unknown = new[0][1] if new and (not aside or new[0][0] < aside.start()) else ""
    return unknown, tuple(name for _, name in new if name != unknown and name.isidentifier())


def respond(prompt: Prompt, typed: str, decimal_mark: DecimalMark | None, *, arithmetic: bool = True) -> Response:
    """Raises AnswerError."""
    if prompt.kind == "expression":
        return _formula(prompt, typed, decimal_mark)
    if prompt.options:
        return _options(prompt, typed)
    reading = _number(prompt, typed, decimal_mark, arithmetic)
    basis = ""
    if prompt.basis and reading.basis not in (None, prompt.basis):
        shift = ATMOSPHERE / units.sized(prompt.unit).scale * (1 if prompt.basis == "absolute" else -1)
        reading, basis = replace(reading, value=reading.value + shift), f" {prompt.basis}"
    return Response(amounts.with_unit(amounts.print_number(reading.value, 6), prompt.unit) + basis, reading=reading)


def _number(prompt: Prompt, typed: str, decimal_mark: DecimalMark | None, arithmetic: bool) -> Reading:
    try:
        return read_quantity(typed, prompt.unit, decimal_mark=decimal_mark, arithmetic=arithmetic)
    except AnswerError as error:
        if prompt.counted:
            with suppress(AnswerError):
                reading = read_quantity(typed, prompt.counted, decimal_mark=decimal_mark, arithmetic=arithmetic)
                # `18 kmol` may be for each kmol.
                if reading.value == reading.number:
                    return reading
        counted = _COUNTED.fullmatch(typed.strip())
        if not counted or prompt.unit or error.reason == "wrong-dimension":
            raise
        return read_quantity(counted[1], "", decimal_mark=decimal_mark, arithmetic=arithmetic)


def _formula(prompt: Prompt, typed: str, decimal_mark: DecimalMark | None) -> Response:
    read = partial(
        read_formula,
        typed,
        aliases=prompt.aliases,
        decimal_mark=decimal_mark,
        unit=prompt.unit,
        unknown=prompt.unknown,
        others=prompt.others,
        noun=prompt.noun,
    )
    formula = read(prompt.symbols)
    if prompt.lookalikes:
        for name in read(prompt.symbols + prompt.lookalikes).symbols:
            if name in prompt.lookalikes:
                advice = f"Use only {', '.join(prompt.symbols)}."
                raise AnswerError("ambiguous", f"In this problem {name} is not {name.swapcase()}. {advice}")
    return Response(formula.text, formula=formula)


def _options(prompt: Prompt, typed: str) -> Response:
    chosen = list(dict.fromkeys(read_options(typed, prompt.options, several=prompt.kind != "choice")))
    for sign in prompt.excluded:
        if re.search(f"(?<![-=]){sign}", typed):
            advice = "Put commas between the letters, in the order asked for."
            raise AnswerError("ambiguous", f'"{sign}" could be an arrow, or could reverse the order. {advice}')
    if prompt.kind == "choice" and len(chosen) > 1:
        raise AnswerError("ambiguous", "This names more than one option. Give one letter.")
    if prompt.kind == "order" and len(chosen) != len(prompt.options):
        raise AnswerError("unreadable", f"Give all {len(prompt.options)} letters in order, each once.")
    if prompt.kind == "choices":
        chosen.sort()
    echo = "; ".join(f"{ascii_uppercase[index]}: {prompt.options[index]}" for index in chosen)
    return Response(echo, letters=", ".join(ascii_uppercase[index] for index in chosen))
