"""Numbers as people write them: either decimal mark, grouped thousands, powers of ten, fractions and words."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from grader.marking.reading.errors import AnswerError, quoted

DecimalMark = Literal[".", ","]
MARK_WORDS: dict[str, DecimalMark] = {"point": ".", "comma": ","}

_SIGN = re.compile(r"(?:(-ve\b|-|minus\b|negative\b)|\+(?:ve\b)?|plus\b)? ?", re.I)
_WHOLE_GROUPS = r"[1-9]\d{0,2}(?: \d{3}(?![\d/]))+"
# Decimals in threes, as SI prints them; the guard leaves `0.125 1/s` and `1.234 10^3` alone.
_DECIMAL_GROUPS = r"(?:(?<=[.,]\d{3})(?: \d{3}(?!\d))*(?: \d{1,2})?(?![\d/^]|[.,]\d|\*\*| \^))?"
_DIGITS = re.compile(rf"(?:{_WHOLE_GROUPS}|\d+|(?=[.,]\d))(?:[.,'_](?!10\^)\d+)*{_DECIMAL_GROUPS}")
_POWER = r"(?:[(\[{] ?(?P<inside>[+-]? ?\d+) ?[)\]}]|(?P<bare>[+-]? ?\d+))(?![\d^]|[.,]\d)"
_TEN_TO_THE = re.compile(rf"10 ?(?:\^|\*\*) ?{_POWER}")
_EXPONENTS = (
    re.compile(rf"\.? ?(?:[eE]|EE|ee) ?{_POWER}"),
    re.compile(rf"D(?=[+-]\d){_POWER}"),
    re.compile(rf"\.?(?: ?(?:[xX*·]|times) ?| )10 ?(?:\^|\*\*) ?{_POWER}"),
    re.compile(rf"\.? ?[xX*·] ?\(10(?:\^|\*\*){_POWER}\)"),
    re.compile(rf" ?\([xX*·]? ?10(?:\^|\*\*){_POWER}\)"),
    # Pasting flattens 10⁻³ to 10-3, which can mean nothing else.
    re.compile(rf"\.? ?[xX*·] ?10(?=[+-]\d){_POWER}"),
)
_DOT_TEN = re.compile(rf"\.10\^{_POWER}")
_MIXED = re.compile(r"(\d+)(?: and | ?\+ ?|[ -])(\d+) ?/ ?(\d+)(?!\d|[.,]\d)")
_OVER = re.compile(r" ?/ ?(?=\.?\d)")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ .,'_])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}")
EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")

_ONES = "one|two|three|four|five|six|seven|eight|nine"
_SMALL = f"zero|{_ONES}|ten|eleven|twelve|thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen"
_TENS = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_PARTS = {"half": 2, "third": 3, "quarter": 4, "fourth": 4, "fifth": 5, "eighth": 8, "tenth": 10, "sixteenth": 16}
_WORDS = {
    **{word: value for value, word in enumerate(_SMALL.split("|"))},
    **{word: 10 * value for value, word in enumerate(_TENS.split("|"), 2)},
    "nil": 0,
    "nought": 0,
    "naught": 0,
    "unity": 1,
    "twice": 2,
    "double": 2,
    "thrice": 3,
    "triple": 3,
    "quadruple": 4,
}
_PART_WORDS = re.compile(rf"(?:(a|{_ONES})[ -])?({'|'.join(_PARTS)})s?\b(?: an?\b)?", re.I | re.A)
_WHOLE_WORDS = re.compile(rf"({_TENS})[ -]({_ONES})\b|({'|'.join(_WORDS)})(?:\b|(?=fold\b))", re.I | re.A)


@dataclass(frozen=True)
class Numeral:
    value: float
    figures: int
    """Significant figures; 0 for a fraction."""
    end: int
    """Where it ends in the text."""


def numeral_at(text: str, start: int, decimal_mark: DecimalMark | None) -> Numeral | None:
    """The signed number that begins at `start`, if one does."""
    sign = _SIGN.match(text, start)
    assert sign
    numeral = _unsigned(text, sign.end(), decimal_mark) or _in_words(text, sign.end())
    return Numeral(-numeral.value, numeral.figures, numeral.end) if numeral and sign[1] else numeral


def decimal_digits(typed: str, decimal_mark: DecimalMark | None) -> str:
    """Digits with their marks, as `float` takes them: `1.234,5` becomes `1234.5`."""
    if typed.isdigit():
        return typed
    if EITHER_WAY.fullmatch(typed):
        mark = typed[-4]
        if mark == (decimal_mark or "."):
            return typed.replace(",", ".")
        if decimal_mark == ".":
            return typed.replace(",", "")
        # Under a decimal comma 1.234 stays in doubt, because calculators print a point whatever the country.
        both = f"{typed.replace(mark, '')} or {typed.replace(mark, decimal_mark or '.')}"
        raise AnswerError("ambiguous", f'"{typed}" could be {both}. Write it with no thousands mark.')
    point = max(typed.rfind("."), typed.rfind(","))
    whole, decimals = typed, ""
    if point >= 0 and typed.count(typed[point]) == 1:
        whole, decimals = typed[:point], typed[point + 1 :].replace(" ", "")
    if (not whole or whole.isdigit() or _GROUPED.fullmatch(whole)) and (not decimals or decimals.isdigit()):
        return re.sub(r"\D", "", whole) + (f".{decimals}" if decimals else "")
    if "," in typed:
        raise AnswerError("ambiguous", f"{quoted(typed)} could be several numbers. Give one, with no thousands mark.")
    raise AnswerError("unreadable", f"{quoted(typed)} is not a number. Write it like 1234.5.")


def _unsigned(text: str, start: int, decimal_mark: DecimalMark | None) -> Numeral | None:
    if "/" not in text:
        return _scientific(text, start, decimal_mark)
    if (mixed := _MIXED.match(text, start)) and int(mixed[2]) < int(mixed[3]):
        return Numeral(float(mixed[1]) + int(mixed[2]) / int(mixed[3]), 0, mixed.end())
    top = _scientific(text, start, decimal_mark)
    over = _OVER.match(text, top.end) if top else None
    bottom = _scientific(text, over.end(), decimal_mark) if over else None
    if not (top and over and bottom):
        return top
    typed = quoted(text[start : bottom.end])
    if re.search("[xX*·]", text[over.end() : bottom.end]):
        raise AnswerError("ambiguous", f"{typed} can be read in more than one way. Give one decimal number.")
    if bottom.value == 0:
        raise AnswerError("unreadable", f"{typed} divides by zero. Give a finite number.")
    return Numeral(top.value / bottom.value, 0, bottom.end)


def _scientific(text: str, start: int, decimal_mark: DecimalMark | None) -> Numeral | None:
    if power := _TEN_TO_THE.match(text, start):
        return _scaled("1", power, power.end())
    typed = _DIGITS.match(text, start)
    if not typed or not typed[0]:
        return None
    power = next((found for pattern in _EXPONENTS if (found := pattern.match(text, typed.end()))), None)
    if not power and not typed[0].isdigit():
        power = _DOT_TEN.match(text, typed.end())
    # Nobody groups thousands before a power of ten.
    if power and "," not in typed[0]:
        decimal_mark = "."
    elif power and typed[0][1:2] == ",":
        decimal_mark = decimal_mark or ","
    return _scaled(decimal_digits(typed[0], decimal_mark), power, (power or typed).end())


def _scaled(digits: str, power: re.Match[str] | None, end: int) -> Numeral:
    exponent = (power["inside"] or power["bare"]).replace(" ", "") if power else "0"
    value = float(f"{digits}e{exponent}")
    figures = len(digits.replace(".", "").lstrip("0") if "." in digits else digits.strip("0"))
    if math.isinf(value) or (value == 0 and figures):
        raise AnswerError("unreadable", "The number is too large or too small to use. Check its power of ten.")
    return Numeral(value, max(figures, 1), end)


def _in_words(text: str, start: int) -> Numeral | None:
    if part := _PART_WORDS.match(text, start):
        return Numeral(_WORDS.get((part[1] or "").lower(), 1) / _PARTS[part[2].lower()], 0, part.end())
    if whole := _WHOLE_WORDS.match(text, start):
        value = sum(_WORDS[word.lower()] for word in whole.groups() if word)
        if text[whole.end() :].lower().startswith(" and ") and (part := _PART_WORDS.match(text, whole.end() + 5)):
            return Numeral(value + _WORDS.get((part[1] or "").lower(), 1) / _PARTS[part[2].lower()], 0, part.end())
        return _scaled(str(value), None, whole.end())
    return None
