"""A typed formula, read in the symbols that the question allows."""

import re
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from types import MappingProxyType

from grader.marking.reading.characters import plain
from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.formula import Formula
from grader.marking.reading.grammar import Fork, Parser
from grader.marking.reading.latex import without_latex
from grader.marking.reading.numerals import DecimalMark
from grader.marking.reading.spellings import spellings_of
from grader.marking.reading.tokens import Token, tokens_of

_MOST_READINGS = 48
_NO_ALIASES: Mapping[str, str] = MappingProxyType({})
_NAME = r"[(<⟨]*[^\W\d][^=+*/^()-]*(?:\([\w ,]*\))?[)>⟩]*"
_LABEL = re.compile(rf"(?:\(?-?{_NAME}(?:/ ?{_NAME})?)?")
_PLACE = re.compile(r"(?<=\S),? \(?(?:at|when) [^\W\d]\w* ?= ?\w+\)?$")
"""The `at r = 0` that may follow a formula."""
_BRACED_SUBSCRIPT = re.compile(r"_[{(] ?(\w+) ?[})](?=(\d)?)")


def read_expression(
    text: str,
    symbols: Sequence[str],
    *,
    aliases: Mapping[str, str] = _NO_ALIASES,
    decimal_mark: DecimalMark | None = None,
) -> Formula:
    """Read a formula in `symbols`; `aliases` maps further spellings to them. Raises `AnswerError`."""
    text = _right_hand_side(without_latex(plain(text)))
    text = _BRACED_SUBSCRIPT.sub(lambda match: f"_{match[1]}{' ' if match[2] else ''}", text).replace("**", "^")
    names, others = tuple(symbols), tuple(aliases.items())
    tokens = tokens_of(text, spellings_of(names, others, loose=True), names, decimal_mark)
    readings = list(_readings(tokens))
    with suppress(AnswerError):
        as_products = tokens_of(text, spellings_of(names, others, loose=False), names, decimal_mark)
        if as_products != tokens:
            readings += _readings(as_products)
    main, *alternatives = {reading.text: reading for reading in readings}.values()
    return Formula(main.text, main.steps, tuple(alternatives))


def _right_hand_side(text: str) -> str:
    text = text.rstrip(" .,;")
    if (place := _PLACE.search(text)) and re.search(r"[-+*/^]", text[: place.start()]):
        text = text[: place.start()]
    *earlier, last = (side.strip() for side in re.split(r"[=≈:]+", text))
    if re.search(r"\bor\b|[;±]|\+/-", text) or any(
        re.search(r", |\b(?:and|where|with|when|at|for|if)\b", side) for side in earlier[1:]
    ):
        raise AnswerError("ambiguous", f"{quoted(text)} holds more than one formula. Give one.")
    if earlier and not _LABEL.fullmatch(earlier[0]):
        raise AnswerError("unreadable", "Solve for the quantity that is asked, and type the right-hand side alone.")
    return last


def _readings(tokens: tuple[Token, ...]) -> Iterator[Formula]:
    """The likeliest reading, then those that differ from it at one fork, then at two."""
    waiting: deque[dict[Fork, int]] = deque([{}])
    for _ in range(_MOST_READINGS):
        if not waiting:
            return
        taken = waiting.popleft()
        parser = Parser(tokens, taken)
        try:
            term = parser.formula()
        except AnswerError:
            if not taken:
                raise
            continue
        yield Formula(term.text, term.steps)
        if len(waiting) < _MOST_READINGS:
            later = [(fork, count) for fork, count in parser.forks.items() if not taken or fork > max(taken)]
            waiting += ({**taken, fork: branch} for fork, count in later for branch in range(1, count))
