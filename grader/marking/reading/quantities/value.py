"""One number and its unit, or a sum of them such as `6 h 6 min`."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache

from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.numerals import DecimalMark, Numeral, numeral_at
from grader.marking.reading.quantities.arithmetic import sums_at_start, worked_out
from grader.marking.reading.quantities.asked import Asked
from grader.marking.reading.quantities.conversion import Conversion, Refusal, conversion
from grader.marking.reading.remarks import last_bracket, without_last_remark
from grader.units.basis import Basis, without_basis

_MONEY = re.compile(r"(-?) ?(?:US ?\$|\$|USD) ?", re.I)
_PERCENT_FIRST = re.compile(r"^% ?([\d.,]+)$")
_TIMES = re.compile(r"[xX*] ?(?=\d)")
_BRACKETED_NUMBER = re.compile(r"\(\(\((\d+)\)/\((\d+)\)\)\)|\(\((\d+)\)/\((\d+)\)\)|\(([^()]+)\)")
_UNCERTAINTY = re.compile(r" ?(?:±|\+/?-) ?\d+(?:[.,]\d+)?(?: ?%(?=.))?")
_MULTIPLES = {"hundred": 1e2, "thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}
_MULTIPLE = re.compile(rf" ?({'|'.join(_MULTIPLES)})s?\b", re.I | re.A)
_ASKED_AS_MULTIPLES = {
    prefix + unit: re.compile(f" ?(?:{prefix}|(?i:{word}s?))")
    for prefix, word in (("k", "thousand"), ("M", "million"), ("G", "billion"))
    for unit in ("USD", "yr", "year")
}
"""A question asks for MUSD as "millions of dollars", so a bare `118 million` is 118 of them."""
_MONEY_MULTIPLES = {"k": 1e3, "K": 1e3, "M": 1e6, "m": 1e6, "mn": 1e6, "bn": 1e9}
_MONEY_MULTIPLE = re.compile(rf" ?({'|'.join(_MONEY_MULTIPLES)})(?:\b|(?=USD))")
_CLOCK = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(.*)")
# A whole answer in short, the kind of quantity that it is short for (None for any), and the answer in full.
_SHORT_FORMS = (
    (re.compile(r"(\d+)'(\d\d?)(?:\"|'')"), "m", r"\1 ft \2 in"),
    (re.compile(r"(\d+) ?h ?([0-5]\d)"), "s", r"\1 h \2 min"),
    (re.compile(r"(\d+) ?min ?([0-5]\d)"), "s", r"\1 min \2 s"),
    (re.compile(r"\$ ?([\d.]+) ?/ ?(100|1,?000) ?([A-Za-z].*)"), None, r"\1 USD/\2 \3"),
    (re.compile(r"([^()]+) \((?:(?:answer|measured|given|value|all) )?in ([^()]+)\)"), None, r"\1 (\2)"),
    (re.compile(r"(\d/\d+)(?:rd|th)s?\b(.*)"), None, r"\1\2"),
    (re.compile(r"none(?: at all| needed| is needed)?|nothing", re.I), None, "0"),
)
_PLAIN = re.compile(r"(-?((?:0|[1-9]\d*)(?:\.\d+)?)(?:[eE][-+]?\d\d?)?)(?: ([A-Za-z/(°%][A-Za-z\d/^*()°%·]*))?", re.A)
_TERM = re.compile(r" ?([A-Za-z]+\.?|''|['\"°])(,? (?:and|&) |, | ?\+ ?|(?<=')-| ?)")
_ARC = {"'": 1 / 60, '"': 1 / 3600, "''": 1 / 3600}
_ANOTHER_NUMBER = re.compile(
    r"(?:^[-·:~]|[ ,;&~]|[^\d ]/|\.\.|\bto|\bor|(?<=[a-z])- |(?<=[a-z])-(?=\d\d|\d\.\d))[ (]*[-+$]?\.?\d|^\(\d", re.I
)
_REMARK_OR_UNIT = re.compile(r"(.+?) (?:in|min|\((?!per\b|/)[^()]+\))")
_IN_A_UNIT = re.compile(r"in (?!lb|oz|pound|water|h2o)(.+)", re.I)
_UNIT_OF_A_TERM = re.compile(r"(?<=\d) ?([A-Za-z][A-Za-z/]*\d?)(?= [-+] \d)")
_FRACTION_OR_PERCENTAGE = "could be a fraction or a percentage. Write it like 12.5%."
_ARITHMETIC = re.compile(r"[*xX^+/]|[eE]\b|- ")


@dataclass(frozen=True)
class Reading:
    value: float
    """In the asked unit."""
    number: float
    """As typed, before conversion. For a sum it is `value`."""
    has_unit: bool
    figures: int
    """Significant figures typed, not counting the trailing zeros of a whole number; 0 for fractions and sums."""
    basis: Basis | None
    """What a pressure was said to be measured from. The value is not shifted."""
    unrounded: float | None = None
    """The 11.3 of `11.3 -> 12 tubes`, in the asked unit."""
    is_worked_out: bool = field(default=False, compare=False)
    """Whether it was left as a sum or a fraction."""
    flow_index: float | None = field(default=None, compare=False)
    """The n of a Pa·sⁿ, where it is typed as a number."""


@dataclass(frozen=True)
class _Tail:
    """What follows the number."""

    conversion: Conversion | None
    basis: Basis | None

    def reading(self, number: float, figures: int, *, is_worked_out: bool = False) -> Reading:
        unit = self.conversion
        value, index = (unit.apply(number), unit.flow_index) if unit else (number, None)
        return Reading(value, number, unit is not None, figures, self.basis, None, is_worked_out, index)


def read_plain(text: str, asked: Asked) -> Reading | None:
    """The quick way with most answers, such as `12.3 kPa`, where the decimal mark is not a comma."""
    typed = _PLAIN.fullmatch(text)
    tail = _tail(typed[3] or "", asked) if typed else None
    if not typed or not isinstance(tail, _Tail):
        return None
    number, digits = float(typed[1]), typed[2]
    figures = len(digits.replace(".", "").lstrip("0") if "." in digits else digits.strip("0"))
    return tail.reading(number, figures or 1)


def read_sum(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading | None:
    """Read text that begins with arithmetic; None if it does not."""
    term = _UNIT_OF_A_TERM.search(text)
    if term and not asked.unit.is_temperature:
        # `101.3 kPa + 20 kPa`, where every term has the same unit.
        terms = re.split(r" (?=[-+] )", text)
        if all(re.fullmatch(rf"(?:[-+] ?)?[\d.,]+(?:e[-+]?\d+)? ?{re.escape(term[1])}", one) for one in terms):
            text = f"{text.replace(f' {term[1]}', '').replace(term[1], '')} {term[1]}"
    cuts = [(typed, rest, _tail(rest, asked)) for typed, rest in sums_at_start(text)]
    for typed, rest, tail in cuts:
        if isinstance(tail, _Tail):
            number = worked_out(typed, decimal_mark)
            is_share = asked.words == {"percent"} and not tail.conversion and abs(number) < 1
            if is_share or (rest.startswith("%") and re.search(r"\d ?[-+] ?[\d.]+$", typed)):
                raise AnswerError("ambiguous", f"{quoted(text)} {_FRACTION_OR_PERCENTAGE}")
            return tail.reading(number, 0, is_worked_out=True)
    if cuts and isinstance(tail := cuts[0][2], Refusal) and tail.reason == "wrong-dimension":
        worked_out(cuts[0][0], decimal_mark)
        raise tail.error()
    return None


def read_value(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading:
    """Read text that begins with the number."""
    if ":" in text and (clock := _clock(text, asked)):
        return clock
    for pattern, kind, in_full in _SHORT_FORMS:
        if (short := pattern.fullmatch(text)) and (kind is None or asked.measures(kind)):
            text = short.expand(in_full)
    numeral, rest = _number(text, asked, decimal_mark)
    tail = _tail(rest, asked)
    if isinstance(tail, _Tail):
        if asked.words == {"percent"} and not (tail.conversion or numeral.figures) and abs(numeral.value) < 1:
            raise AnswerError("ambiguous", f"{quoted(text)} {_FRACTION_OR_PERCENTAGE}")
        is_quotient = not numeral.figures and "/" in text[: numeral.end]
        return tail.reading(numeral.value, numeral.figures, is_worked_out=is_quotient)
    if total := _sum(text, asked, decimal_mark):
        return total
    after = text[numeral.end :]
    if tail.reason == "unreadable" and _ARITHMETIC.match(rest) and not re.match(r"/ ?[^\W\d]", rest):
        raise AnswerError("unreadable", f"{quoted(text)} is not a finished number. Write it like 1200 or 1.2e3.")
    if _ANOTHER_NUMBER.search(after) and (tail.reason != "wrong-dimension" or re.search(r" [23]\b| -\d\b", after)):
        raise AnswerError("ambiguous", f"{quoted(text)} holds more than one value. Give one answer.")
    raise tail.error()


def _number(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> tuple[Numeral, str]:
    """The number, and the text that stands for its unit."""
    typed, start = text, 0
    text = _PERCENT_FIRST.sub(r"\1%", text)
    money = _MONEY.match(text)
    if money:
        # Dollars are not counted in thousandths, so the comma of $1,200 groups thousands.
        start, decimal_mark = money.end(), decimal_mark or "."
    elif times := _TIMES.match(text):
        start = times.end() if asked.measures("") else 0
    elif bracketed := _BRACKETED_NUMBER.match(text):
        inside = "/".join(filter(None, bracketed.groups())).strip()
        alone = numeral_at(inside, 0, decimal_mark)
        if alone and not _UNCERTAINTY.sub("", inside[alone.end :]):
            text = f"{inside[: alone.end]} {text[bracketed.end() :].strip()}"
    numeral = numeral_at(text, start, decimal_mark)
    if numeral is None or (money and money[1] and text[start] in "+-"):
        if text.startswith(("±", "+/-", "+-", "<", ">", "≤", "≥")) or text.lower().startswith(("between", "either")):
            raise AnswerError("ambiguous", f"{quoted(typed)} does not state one value. Give one answer.")
        example = f"12.5 {asked.printed}".strip()
        raise AnswerError("unreadable", f"{quoted(typed)} does not begin with a number. Write it like {example}.")
    value, end = -numeral.value if money and money[1] else numeral.value, numeral.end
    if uncertainty := _UNCERTAINTY.match(text, end):
        end = uncertainty.end()
    if not money and any(
        _ASKED_AS_MULTIPLES[word].fullmatch(text, end) for word in asked.words & {*_ASKED_AS_MULTIPLES}
    ):
        end = len(text)
    elif multiple := _MULTIPLE.match(text, end):
        value, end = value * _MULTIPLES[multiple[1].lower()], multiple.end()
    elif asked.is_money and (multiple := _MONEY_MULTIPLE.match(text, end)):
        if money or re.match(r" ?(?:\$|USD|dollar)", text[multiple.end() :]):
            value, end = value * _MONEY_MULTIPLES[multiple[1]], multiple.end()
    elif text[end:] == "k" and not asked.printed:
        value, end = value * 1e3, end + 1
    rest = text[end:].strip()
    if money and not re.match(r"USD|dollars?", rest, re.I):
        rest = f"USD {rest}".strip()
    if asked.printed.startswith("USD/") and re.fullmatch(r"\$|USD|dollars?", rest, re.I):
        rest = ""  # `$5400` for a cost a year
    return Numeral(value, numeral.figures, numeral.end), rest


@lru_cache(maxsize=16384)
def _tail(text: str, asked: Asked) -> _Tail | Refusal:
    if text in asked.spellings:
        return _Tail(Conversion() if text else None, None)
    text, bases = without_basis(text.removeprefix(". "))
    if len(bases) > 1:
        return Refusal("ambiguous", "A pressure is either gauge or absolute. Say which.")
    basis = bases.pop() if bases else None
    if asked.measures("m") and re.match(r"in (?:the|this|that|each|both|an?) ", text):
        return Refusal("ambiguous", f'The "in" of {quoted(text)} could be inches. Give the number and its unit alone.')
    refusal = None
    while text:
        found = conversion(text, asked)
        if isinstance(found, Conversion):
            return _Tail(found, basis)
        # `12.3 in kPa`, but an inch-pound is a unit of its own.
        if (named := _IN_A_UNIT.fullmatch(text)) and isinstance(meant := conversion(named[1], asked), Conversion):
            return _Tail(meant, basis)
        if refusal is None or refusal.reason == "unreadable":
            refusal = found
        if found.reason == "wrong-dimension" and _may_end_in_a_remark(text, asked):
            return Refusal("ambiguous", f"The end of {quoted(text)} could be a unit or a remark. Give the unit alone.")
        shorter = without_last_remark(text)
        if shorter is None or found.reason == "ambiguous" or _is_unit(last_bracket(text), asked):
            return refusal
        text = shorter
    return _Tail(None, basis)


def _may_end_in_a_remark(text: str, asked: Asked) -> bool:
    """`12 kW in` and `12 kW (second pump)` spell a wrong unit, but were hardly meant to."""
    parts = _REMARK_OR_UNIT.fullmatch(text)
    return parts is not None and isinstance(conversion(parts[1], asked), Conversion)


def _is_unit(text: str, asked: Asked) -> bool:
    if not text or text.lower() in ("dimensionless", "unitless"):
        return False
    found = conversion(text, asked)
    return isinstance(found, Conversion) or found.reason != "unreadable"


def _clock(text: str, asked: Asked) -> Reading | None:
    """`1:30:00`, `1:30 h`, and the ratio `3:1`."""
    if asked.measures("") and (ratio := re.fullmatch(r"(\d+(?:\.\d+)?) ?: ?1", text)):
        value = float(ratio[1]) / asked.unit.scale
        return None if asked.rotation else Reading(value, float(ratio[1]), False, 0, None)
    clock = _CLOCK.fullmatch(text)
    if not clock or not re.fullmatch(r"h|hrs?|hours?|mins?|minutes?", clock[4] or ("h" if clock[3] else "")):
        return None
    found = conversion(clock[4] or "h", asked)
    if isinstance(found, Refusal) or (clock[3] and clock[4].startswith("m")):
        return None
    value = found.apply(float(clock[1]) + int(clock[2]) / 60 + float(clock[3] or 0) / 3600)
    return Reading(value, value, True, 0, None)


def _sum(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading | None:
    """Whole numbers of ever smaller units, each term less than one of the unit before. Anything else is a list."""
    is_time = asked.measures("s")
    if not (is_time or asked.measures("m") or asked.measures("kg") or asked.rotation == "angle"):
        return None
    total, ceiling, at, terms = 0.0, math.inf, 0, 0
    while numeral := numeral_at(text, at, decimal_mark):
        term = _TERM.match(text, numeral.end)
        size = _term_size(term[1].rstrip("."), asked) if term else None
        if not term or not size or size >= ceiling or (terms and not text[at].isalnum()):
            return None
        part = abs(numeral.value) * size
        if part >= ceiling * (1 - 1e-9) or (terms and numeral.value < 0):
            return None
        total, ceiling, at, terms = total + part, size, term.end(), terms + 1
        if at < len(text) and text[at].isdigit():
            is_listed = not is_time and size != _term_size("ft", asked) and term[2].strip() not in ("", "+")
            if is_listed or not numeral.value.is_integer():
                return None
    if terms < 2 or _tail(text[at:], asked) != _Tail(None, None):
        return None
    total = -total if re.match(r"-|minus|negative", text, re.I) else total
    return Reading(total, total, True, 0, None)


def _term_size(word: str, asked: Asked) -> float | None:
    is_arc = asked.rotation == "angle" and word in _ARC
    found = conversion("degree" if is_arc else "min" if word.lower() == "m" and asked.measures("s") else word, asked)
    return found.factor * (_ARC[word] if is_arc else 1) if isinstance(found, Conversion) else None
