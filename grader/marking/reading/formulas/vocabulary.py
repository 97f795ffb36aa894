"""The symbols that a formula may use, and every reading of a text in them."""

import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from grader.marking.reading.errors import AnswerError
from grader.marking.reading.formulas.grammar import Fork, Parser
from grader.marking.reading.formulas.spellings import Spellings, spellings_of
from grader.marking.reading.formulas.terms import Formula
from grader.marking.reading.formulas.tokens import Token, tokens_of
from grader.marking.reading.latex import without_latex
from grader.marking.reading.numerals import DecimalMark

NAME = r"[^\W\d][\w'\u0300-\u036f]*"

_MOST_READINGS = 48
_BRACED_SUBSCRIPT = re.compile(r"_[{(] ?(\w+) ?[})](?=(\d)?)")


def in_plain_signs(text: str) -> str:
    """Without LaTeX or braced subscripts, and with `^` for a power."""
    text = without_latex(text).replace("**", "^")
    return _BRACED_SUBSCRIPT.sub(lambda match: f"_{match[1]}{' ' if match[2] else ''}", text)


@dataclass(frozen=True)
class Vocabulary:
    symbols: tuple[str, ...]
    aliases: tuple[tuple[str, str], ...] = ()
    decimal_mark: DecimalMark | None = None
    others: tuple[str, ...] = ()
    """The problem's names for other things, which are never taken for one of the symbols by their looks."""

    def including(self, names: tuple[str, ...]) -> "Vocabulary":
        return replace(self, symbols=(*self.symbols, *names))

    def readings(self, text: str) -> list[Formula]:
        """The likeliest first. Raises `AnswerError`."""
        tokens = self._tokens(text, self._spellings(loose=True))
        readings = list(_groupings(tokens))
        with suppress(AnswerError):
            if (as_products := self._tokens(text, self._spellings(loose=False))) != tokens:
                readings += _groupings(as_products)
        return list({reading.text: reading for reading in readings}.values())

    def is_formula(self, text: str, *, any_case: bool = False) -> bool:
        spellings = self._spellings(loose=True)
        try:
            Parser(self._tokens(text, spellings if any_case else replace(spellings, any_case={})), {}).formula()
        except AnswerError:
            return False
        return True

    def is_symbol(self, name: str) -> bool:
        return name in self._spellings(loose=True).exact

    def new_names(self, text: str) -> tuple[str, ...]:
        """The words that are not made of symbols and functions."""
        words = re.findall(rf"(?<![\w.])(?:[\d.]+(?:[eE][-+]?\d+)?)?({NAME})?", text)
        return tuple(dict.fromkeys(word for word in words if word and not self.is_formula(f"{word}(1)")))

    def _spellings(self, *, loose: bool) -> Spellings:
        return spellings_of(self.symbols, self.aliases, self.others, loose=loose)

    def _tokens(self, text: str, spellings: Spellings) -> tuple[Token, ...]:
        return tokens_of(text, spellings, self.symbols, self.decimal_mark)


def _groupings(tokens: tuple[Token, ...]) -> Iterator[Formula]:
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
