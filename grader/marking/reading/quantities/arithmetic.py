"""A number left as a sum to work out, such as `350-273` or `sqrt(2*9.81*3)`."""

import math
import re
from collections.abc import Iterator

from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.formulas.terms import Formula
from grader.marking.reading.formulas.vocabulary import Vocabulary
from grader.marking.reading.numerals import DecimalMark

_FUNCTION = r"sqrt|cbrt|exp|ln|log10|log|sinh?|cosh?|tanh?"
_PIECE = re.compile(
    rf" ?(?:\d[\d.,]*(?:e[-+]?\d+)?|\.\d+|(?:{_FUNCTION}|pi)(?![a-z])|e(?=\^)|x(?= ?[\d(.])|[-+*/^·()\[\]{{}}√∛π]"
    r"|(?:°|deg)(?=\)))",
    re.I | re.A,
)
_ENDS_A_SUM = re.compile(r"[\d)\]}π]$|pi$", re.I)
_HAS_WORK = re.compile(rf"[\d)\]}}] ?[-+*/^·x(\[]|[√∛π]|pi|e\^|{_FUNCTION}", re.I)
_MOST_ENDS = 4
_NUMBER = r"\d*[.,]?\d+(?:e[-+]?\d+)?"
_TWO_ENDS = re.compile(rf"\(?(-?{_NUMBER}) ?- ?({_NUMBER})(?: ?[*x·] ?10\^\S+)?\)?", re.I)
# What looks like a sum but is as likely to be something else, and what that is.
_DOUBTS = {
    r"^\d[.,]\d+[-+]\d\d?$": "a power of ten without its e",
    r"[*x·] ?10[1-9]\d?$|^-?\d[.,]\d+ ?[*x·] ?10$|[*x·] ?10[-+]\d": "a power of ten without its ^",
    r"(?<![\d.])10e|\d ?e\^[({]?[-+]?\d+(?![\d.,])|\d ?exp ?\(?[-+]?\d+\)?$|(?<![\d.])\d\.10\^": "a power of ten",
    rf"/ ?{_NUMBER} ?[*x·] ?10\^": "divided or multiplied by its power of ten",
    r"^\d\d?([/-])\d\d?\1(?:\d\d|(?:19|20)\d\d)$|^(?:19|20)\d\d([/-])\d\d?\2\d\d?$": "a date",
    r"(?<![\d.,^])\d+·\d+(?![\d.,^])": "a product or a decimal",
    rf"[\d)] [-+][\d.]|[\d)] [(\[]-?{_NUMBER}[)\]]$|^-?{_NUMBER}\(\d+\)$|[-+] ?[-+]|^\d+\) ": "two numbers",
    r"^0x": "a code",
    r"(?:sin|cos|tan)(?!h)(?![^)]*(?:°|deg|pi|π))": "in degrees or in radians",
}
_DOUBTFUL = tuple((re.compile(pattern, re.I), doubt) for pattern, doubt in _DOUBTS.items())


def sums_at_start(text: str) -> Iterator[tuple[str, str]]:
    """The ways to cut text into a sum and what follows it, the longest sum first."""
    ends = [0]
    while piece := _PIECE.match(text, ends[-1]):
        ends.append(piece.end())
    for end in ends[::-1][:_MOST_ENDS]:
        is_in_unit = text[:end].endswith(" 1") and text[end:].startswith("/") and text[end - 3].isdigit()
        if not is_in_unit and _ENDS_A_SUM.search(text[:end]) and _HAS_WORK.search(text[:end]):
            yield text[:end], text[end:].strip()


def worked_out(typed: str, decimal_mark: DecimalMark | None) -> float:
    """Raises `AnswerError` unless every reading comes to the same finite number."""
    text = typed.replace("**", "^")
    doubt = next((doubt for pattern, doubt in _DOUBTFUL if pattern.search(text)), "")
    if not doubt:
        main, *others = _readings(text, decimal_mark)
        value = main.evaluate({})
        if math.isnan(value):
            raise AnswerError("unreadable", f"{quoted(typed)} has no value that can be used. Give a finite number.")
        if (ends := _TWO_ENDS.fullmatch(text)) and (value <= 0 or _size(ends[1]) <= _size(ends[2])):
            doubt = "a range"
        elif rival := next((other for other in others if not math.isclose(other.evaluate({}), value)), None):
            doubt = f"{main.text} or {rival.text}"
        else:
            return value
    raise AnswerError("ambiguous", f"{quoted(typed)} could be {doubt}. Give one number, like 1200 or 1.2e3.")


def _readings(text: str, decimal_mark: DecimalMark | None) -> list[Formula]:
    text = re.sub(rf"({_NUMBER}) ?(?:°|deg)", r"(\1*pi/180)", re.sub(r"(?<![eE])[xX]", "*", text), flags=re.I)
    return Vocabulary((), decimal_mark=decimal_mark).readings(text)


def _size(number: str) -> float:
    return float(number.replace(",", "."))
