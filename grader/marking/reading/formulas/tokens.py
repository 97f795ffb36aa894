"""A typed formula as tokens. Runs of letters are cut into the symbols that the question allows."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.formulas.spellings import BUILT_IN, Spellings
from grader.marking.reading.numerals import DecimalMark, decimal_digits

Kind = Literal["number", "constant", "symbol", "function", "sign", "end"]

_NUMBER = re.compile(r"(\d+(?:[.,]\d+)*|\.\d+)(?:\.(?![\w(]))?([eE][+-]?\d+)?", re.A)
_SIGNS = {**{sign: sign for sign in "+-*/^()[]{}|"}, "·": "*", ".": "*"}
_ROOTS = {"√": "sqrt", "∛": "cbrt"}
_CONSTANTS = {"pi": math.pi, "e": math.e}
_WRONG_CASE = 1000


@dataclass(frozen=True)
class Token:
    kind: Kind
    text: str
    spaced: bool = False
    """Whether a space comes before it, which hints at how the student grouped the factors."""
    value: float = 0.0


@dataclass(frozen=True)
class _Path:
    """The best way to read the text up to some point."""

    cost: int
    tokens: tuple[Token, ...]
    doubt: str = ""
    """Text along it that has another reading, no less likely."""


def tokens_of(text: str, spellings: Spellings, symbols: tuple[str, ...], mark: DecimalMark | None) -> tuple[Token, ...]:
    """The reading with the fewest letters in the wrong case, and then with the fewest tokens."""
    paths = {0: _Path(0, ())}
    for at in range(len(text)):
        if not (path := paths.get(at)):
            continue
        if text[at] == " ":
            moves = [(at + 1, _Path(path.cost, path.tokens, path.doubt))]
        else:
            moves = [
                (end, _Path(path.cost + cost, (*path.tokens, token), path.doubt))
                for end, cost, token in _moves(text, at, spellings, mark)
            ]
        for end, further in moves:
            rival = paths.get(end)
            if rival is None or further.cost < rival.cost:
                paths[end] = further
            elif further.cost == rival.cost and further.tokens != rival.tokens:
                paths[end] = _Path(rival.cost, rival.tokens, _word_at(text, at))
    allowed = f"Use only {', '.join(symbols)}." if symbols else "Use only numbers."
    if len(text) not in paths:
        raise AnswerError("unreadable", f"{quoted(_word_at(text, max(paths)))} is not a symbol here. {allowed}")
    best = paths[len(text)]
    if best.doubt:
        raise AnswerError("ambiguous", f"{quoted(best.doubt)} can be read in more than one way. {allowed}")
    return (*best.tokens, Token("end", ""))


def _moves(text: str, at: int, spellings: Spellings, mark: DecimalMark | None) -> list[tuple[int, int, Token]]:
    """Each token that can begin at `at`, with its end and its cost."""
    spaced = text[at - 1 : at] == " "
    moves = []
    for end in range(at + 1, min(at + spellings.longest, len(text)) + 1):
        typed = text[at:end]
        if text[end : end + 1] == "_":
            continue
        if typed in spellings.exact:
            moves += [(end, 2, Token("symbol", symbol, spaced)) for symbol in sorted(spellings.exact[typed])]
        elif name := BUILT_IN.get(typed.lower()) or (typed == "e" and _is_euler(text, at, spellings) and "e"):
            kind: Kind = "constant" if name in _CONSTANTS else "function"
            cost = 2 if typed.islower() or len(typed) > 2 else _WRONG_CASE + 3
            moves.append((end, cost, Token(kind, name, spaced, _CONSTANTS.get(name, 0.0))))
        if typed not in spellings.exact:
            meant = sorted(spellings.any_case.get(typed.lower(), ()))
            moves += [(end, _WRONG_CASE + 2, Token("symbol", symbol, spaced)) for symbol in meant]
    is_glued_dot = text[at] == "." and at > 0 and (text[at - 1].isalnum() or text[at - 1] in ")]}")
    if not is_glued_dot and (number := _NUMBER.match(text, at)):
        if number[2] and number[2][0] in spellings.exact:
            raise AnswerError("ambiguous", f"{quoted(number[0])} could be a power of ten. Use * or 10^ to say.")
        digits = decimal_digits(number[1], mark) + (number[2] or "")
        moves.append((number.end(), 2, Token("number", digits, spaced, float(digits))))
    elif text[at] in _SIGNS and not (text[at] == "." and text[at + 1 : at + 2].isdigit()):
        moves.append((at + 1, 2, Token("sign", _SIGNS[text[at]], spaced)))
    elif text[at] in _ROOTS:
        moves.append((at + 1, 2, Token("function", _ROOTS[text[at]], spaced)))
    elif not moves and spaced and text[at : at + 2] in ("x ", "X "):
        moves.append((at + 1, 2, Token("sign", "*", spaced)))
    return moves


def _is_euler(text: str, at: int, spellings: Spellings) -> bool:
    """Only where it is raised to a power or stands apart: an unknown `Re` must not pass for R times e."""
    if text[at + 1 :].lstrip().startswith("^"):
        return True
    return "e" not in spellings.any_case and not (text[at - 1 : at].isalpha() or text[at + 1 : at + 2].isalpha())


def _word_at(text: str, at: int) -> str:
    return next((word[0] for word in re.finditer(r"[^\W\d]\w*", text) if word.start() <= at < word.end()), text[at])
