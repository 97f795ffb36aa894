"""A typed answer as one value in the asked unit, whatever labels and restatements come with it."""

import math
import re
from contextlib import suppress
from dataclasses import replace

from grader.errors import InputError
from grader.marking.reading.characters import plain
from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.latex import without_latex
from grader.marking.reading.numerals import MARK_WORDS, DecimalMark
from grader.marking.reading.quantities import asides
from grader.marking.reading.quantities.asked import Asked, asked_unit
from grader.marking.reading.quantities.conversion import Conversion, conversion
from grader.marking.reading.quantities.value import Reading, read_plain, read_sum, read_value
from grader.marking.reading.remarks import is_label, without_lead_in
from grader.units import UnitError
from grader.units.basis import basis_named

__all__ = ["Reading", "read_answer", "read_quantity"]

_MARKS: dict[str | None, DecimalMark | None] = {None: None, ".": ".", ",": ","}
_MARKS.update(MARK_WORDS.items())
# A colon counts unless it is that of 1:30. No sign may fit two branches, or a run of them takes exponential time.
_EQUALS = re.compile(r"(?:=>|[=≈⇒]|(?!(?<=\d)(?<![A-Za-z_]\d):\d):|(?<=[^\W\d]) ?~(?= ?-?\d))+(?![^()]*\))")
_WRAPPED = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]|\{(.*)\}|\"(.*)\"|'(.*)'|\*\*(.*)\*\*")
_LABEL_UNIT = re.compile(r"(?: \((.+)\)|\((..+|%)\)|\[(.+)\]| in (.+)|, ?(.+))$")
_PART_LABEL = re.compile(r"\d{1,2}[. ]?\(?[a-z]\)?|1 ?/ ?[^\W\d]\w*")
_ARITHMETIC = re.compile(r"(?:[\d.+\-*/^() x·√]|(?<=\d)e|pi|π|sqrt|ln|exp)+")
_LOOSE_NUMBER = re.compile(r"(?<![\w^({.])\d")
_RESTATED = re.compile(r"(.+?)(?: ?\((?:or |i\.e\.,? )?(.+)\)|(?:,? or|,? i\.e\.,?|[,;]| /) (.+))", re.I)
_TO_A_ROUND_NUMBER = (
    r"->|=>|[→⇒≈~∴]|so|say|use|choose|take|hence|therefore|thus|i\.e\.,?|"
    r"(?:which )?round(?:ed|s|ing)?(?: up| down| off)?"
)
_ROUNDINGS = (
    re.compile(
        rf"(?P<exact>.*?\d.*?)[,;]? ?\(?(?:(?<![a-z])(?:{_TO_A_ROUND_NUMBER})(?![a-z])[ ,]*"
        r"(?:(?:to|we|need) )*){1,3}"
        r"(?P<rounded>(?:\w+ ?= ?)?\d[^()]*(?:\([^()]*\))?)\)?",
        re.I,
    ),
    re.compile(
        r"(?P<rounded>.*\d.*?) \((?=.*(?:round|exact|calc))(?:(?:rounded|up|down|from|exactly|calculated) )*"
        r"(?P<exact>\d[^()]*?),?(?: (?:rounded|up|down|exactly|calculated|before|rounding))*\)",
        re.I,
    ),
)
_SHORT = 60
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


def read_quantity(text: str, unit: str, *, decimal_mark: DecimalMark | None = None, arithmetic: bool = True) -> Reading:
    """The typed answer in `unit` (pint's spelling), with how it was typed. Raises `AnswerError`."""
    asked = asked_unit(unit)
    if decimal_mark != "," and len(text) < _SHORT and (reading := read_plain(text, asked)):
        return reading
    reading = _annotated(_unwrapped(without_latex(plain(text))), asked, decimal_mark)
    if reading.is_worked_out and not arithmetic:
        raise AnswerError("unreadable", f"{quoted(text)} is not worked out. This assignment needs one decimal number.")
    if not (math.isfinite(reading.value) and math.isfinite(reading.number)):
        raise AnswerError("unreadable", "The number is too large to use. Check its power of ten.")
    return reading


def _unwrapped(text: str) -> str:
    text = text.rstrip(" .,;!") or text
    wrapped = _WRAPPED.fullmatch(text)
    return "".join(wrapped.groups("")).strip() if wrapped else text


def _annotated(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading:
    """Read a value, which may be followed by its rounding or by an aside."""
    try:
        return _labelled(text, asked, decimal_mark)
    except AnswerError:
        if rounded := _rounded(text, asked, decimal_mark):
            return rounded
        for before, aside in asides.cuts(text):
            try:
                reading = _rounded(before, asked, decimal_mark) or _labelled(before, asked, decimal_mark)
            except AnswerError:
                continue
            is_limit = not _EQUALS.search(before) and asides.is_after_its_limit(aside, reading.number, reading.figures)
            if not is_limit and asides.is_harmless(aside, before, asked, has_unit=reading.has_unit):
                bases = basis_named(text) | {reading.basis} - {None}
                if len(bases) < 2:
                    return replace(reading, basis=bases.pop() if bases else None)
            # A shorter value would only hide what is wrong with this aside, or cut the unit in two.
            if aside[0] in "([":
                break
        raise


def _rounded(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading | None:
    """`11.3 -> 12 tubes` and `12 (11.3 rounded up)` are 12."""
    for pattern in _ROUNDINGS:
        if pair := pattern.fullmatch(text):
            try:
                exact, rounded = (_labelled(pair[name], asked, decimal_mark) for name in ("exact", "rounded"))
            except AnswerError:
                continue
            if exact.has_unit != rounded.has_unit:
                # One unit serves both numbers.
                given = exact if exact.has_unit else rounded
                if not math.isclose(given.value, given.number):
                    size = given.value / given.number if given.number and not asked.unit.is_temperature else math.nan
                    exact, rounded = (replace(one, value=one.number * size) for one in (exact, rounded))
            if _rounds_to(exact, rounded):
                return replace(rounded, has_unit=exact.has_unit or rounded.has_unit, unrounded=exact.value)
            if _agree(exact, rounded, asked) and exact.number != rounded.number:
                return rounded
    return None


def _rounds_to(exact: Reading, rounded: Reading) -> bool:
    """Up or down to a whole number, or by less than a tenth to fewer figures."""
    if not math.isclose(exact.value * rounded.number, rounded.value * exact.number) or not rounded.number:
        return False
    gap = abs(exact.number - rounded.number)
    if rounded.number.is_integer() and gap < 1 and exact.number >= 1:
        return True
    last_place = 10.0 ** (math.floor(math.log10(abs(rounded.number))) - rounded.figures + 1)
    return 0 < rounded.figures < exact.figures and gap < min(last_place, 0.1 * abs(exact.number))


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
            with suppress(AnswerError):
                if (working := read_sum(part, asked, decimal_mark)) and _agree(working, reading, asked):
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
    if not isinstance(found, Conversion):
        return reading
    return replace(reading, value=found.apply(reading.value), has_unit=True, flow_index=found.flow_index)


def _restated(text: str, asked: Asked, decimal_mark: DecimalMark | None) -> Reading:
    """Read a value, which may be said again in another unit: `0.72 or 72%`."""
    try:
        return read_value(text, asked, decimal_mark)
    except AnswerError as error:
        pair = _RESTATED.fullmatch(text)
        try:
            if not pair or ")(" in text:
                raise
            first = read_value(pair[1], asked, decimal_mark)
            second = read_value(without_lead_in(pair[2] or pair[3]), asked, decimal_mark)
        except AnswerError:
            if worked_out := read_sum(text, asked, decimal_mark):
                return worked_out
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
