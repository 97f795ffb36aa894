"""A typed answer as one value in the asked unit, whatever labels and restatements come with it."""

import math
import re
from dataclasses import replace

from grader.errors import InputError
from grader.marking.reading.characters import plain
from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.latex import without_latex
from grader.marking.reading.numerals import MARK_WORDS, DecimalMark
from grader.marking.reading.quantities.asked import Asked, asked_unit
from grader.marking.reading.quantities.conversion import Conversion, conversion
from grader.marking.reading.quantities.value import Reading, read_value
from grader.marking.reading.remarks import basis_named, is_label, without_lead_in
from grader.units import UnitError

__all__ = ["Reading", "read_answer", "read_quantity"]

_MARKS: dict[str | None, DecimalMark | None] = {None: None, ".": ".", ",": ","}
_MARKS.update(MARK_WORDS.items())
_PLAIN = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?(?: [A-Za-z/^*()°%·]+\d?)?", re.A)
# A colon counts unless it is that of 1:30. No sign may fit two branches, or a run of them takes exponential time.
_EQUALS = re.compile(r"(?:=>|[=≈⇒]|(?!(?<=\d)(?<![A-Za-z_]\d):\d):|(?<=[^\W\d]) ?~(?= ?-?\d))+(?![^()]*\))")
_WRAPPED = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|\{(.*)\}|\"(.*)\"|'(.*)'|\*\*(.*)\*\*")
_LABEL_UNIT = re.compile(r"(?: \((.+)\)|\((..+|%)\)|\[(.+)\]| in (.+)|, ?(.+))$")
_PART_LABEL = re.compile(r"\d{1,2}[. ]?\(?[a-z]\)?|1 ?/ ?[^\W\d]\w*")
_ARITHMETIC = re.compile(r"(?:[\d.+\-*/^() x·√]|(?<=\d)e|pi|π|sqrt|ln|exp)+")
_LOOSE_NUMBER = re.compile(r"(?<![\w^({.])\d")
_RESTATED = re.compile(r"(.+?)(?: ?\((?:or |i\.e\.,? )?(.+)\)|(?:,? or|,? i\.e\.,?|[,;]| /) (.+))", re.I)
_SAME_WITHIN = 0.006
"""Two statements of one value, each rounded to three figures, differ by about this share at most."""


def read_answer(text: str, unit: str, *, decimal_mark: str | None = None) -> float:
    """The typed answer as a number in `unit`, or `AnswerError`. A bare number is taken to be in `unit` already."""
    if decimal_mark not in _MARKS:
        raise InputError(f'decimal_mark is "point" or "comma", not {decimal_mark!r}.')
    try:
        return read_quantity(str(text), unit, decimal_mark=_MARKS[decimal_mark]).value
    except UnitError as error:
        raise InputError(f"unit: {error}") from None


def read_quantity(text: str, unit: str, *, decimal_mark: DecimalMark | None = None) -> Reading:
    """The typed answer in `unit` (pint's spelling), with how it was typed. Raises `AnswerError`."""
    text = plain(text)
    asked = asked_unit(unit)
    if _PLAIN.fullmatch(text):
        reading = read_value(text, asked, decimal_mark)
    else:
        reading = _labelled(_unwrapped(without_latex(text)), asked, decimal_mark)
    if not (math.isfinite(reading.value) and math.isfinite(reading.number)):
        raise AnswerError("unreadable", "The number is too large to use. Check its power of ten.")
    return reading


def _unwrapped(text: str) -> str:
    text = text.rstrip(" .,;!") or text
    wrapped = _WRAPPED.fullmatch(text)
    return "".join(wrapped.groups("")).strip() if wrapped else text


def _labelled(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading:
    """Read `label = working = value`, where all but the value may be missing."""
    *earlier, last = (part.strip() for part in _EQUALS.split(text))
    reading = _restated(without_lead_in(_unwrapped(last)), asked, decimal_mark)
    for place, part in enumerate(filter(None, earlier)):
        if not is_label(part):
            raise AnswerError("ambiguous", f"{quoted(text)} does not state one value. Give the value alone.")
        if place == 0 and _PART_LABEL.fullmatch(part) and not text.startswith(f"{part} ="):
            continue
        try:
            stated = read_value(without_lead_in(part), asked, decimal_mark)
        except AnswerError:
            is_name = place == 0 and not without_lead_in(part).lstrip("+-.$")[:1].isdigit()
            if is_name or not _LOOSE_NUMBER.search(part) or _PART_LABEL.fullmatch(part):
                reading = _under_label(reading, part, asked)
                continue
            if _ARITHMETIC.fullmatch(part):
                continue
        else:
            if _agree(stated, reading, asked) or _is_fraction_of(stated, reading, asked):
                continue
        raise AnswerError("ambiguous", f"{quoted(text)} holds more than one value. Give one answer.")
    if reading.basis is None and len(bases := basis_named(text)) == 1:
        return replace(reading, basis=bases.pop())
    return reading


def _under_label(reading: Reading, label: str, asked: Asked) -> Reading:
    """In `Q (kW) = 12` the unit is in the label."""
    stated = _LABEL_UNIT.search(label)
    if reading.has_unit or not stated:
        return reading
    found = conversion("".join(stated.groups("")), asked)
    return (
        replace(reading, value=found.apply(reading.value), has_unit=True) if isinstance(found, Conversion) else reading
    )


def _restated(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading:
    """Read a value, which may be said again in another unit: `0.72 or 72%`."""
    try:
        return read_value(text, asked, decimal_mark)
    except AnswerError as error:
        pair = _RESTATED.fullmatch(text)
        if not pair:
            raise
        try:
            first = read_value(pair[1], asked, decimal_mark)
            second = read_value(without_lead_in(pair[2] or pair[3]), asked, decimal_mark)
        except AnswerError:
            raise error from None
    for bare, percentage in ((first, second), (second, first)):
        if _is_fraction_of(bare, percentage, asked):
            return percentage
    # Two near numbers in one unit are a hedge, not a restatement.
    is_hedge = first.figures and second.figures and 0 < abs(first.number - second.number) <= 0.1 * abs(first.number)
    if is_hedge or not _agree(first, second, asked):
        raise AnswerError("ambiguous", f"{quoted(text)} holds more than one value. Give one answer.")
    return first


def _is_fraction_of(bare: Reading, percentage: Reading, asked: Asked) -> bool:
    """Whether this is `0.72` beside `72%`, where a percentage is asked for."""
    is_pair = asked.words == {"percent"} and percentage.has_unit and not bare.has_unit
    return is_pair and math.isclose(100 * bare.value, percentage.value, rel_tol=_SAME_WITHIN)


def _agree(first: Reading, second: Reading, asked: Asked) -> bool:
    if first.basis and second.basis and first.basis != second.basis:
        return False
    if asked.unit.is_temperature:
        return abs(first.value - second.value) * asked.unit.scale <= 0.3
    return math.isclose(first.value, second.value, rel_tol=_SAME_WITHIN if first.figures else 2 * _SAME_WITHIN)
