"""Reading one box. A reading is sure only when the recogniser and the shapes of the ink tell the same story."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import cv2
import numpy

from grader.intake.scan.alterations import is_altered, is_ruled_through
from grader.intake.scan.glyphs import DUST, Glyph, Row, row_of, spread
from grader.intake.scan.ink import SCALE, Writing
from grader.intake.scan.recogniser import LETTERS, NUMBERS, Line, recognise

UNCLEAR = "Handwritten, and not clear enough to be sure of."
ALTERED = "Handwritten, and may be struck out or written over."
POINT = "Handwritten: check the decimal point and the sign."
FAINT = "Handwritten, and faint."
OVER_THE_EDGE = "Handwritten, and runs over the edge of its box."
BESIDE = "Handwritten, with more writing beside the box."
UNCHECKED = "Handwritten, in a form that is never credited unseen."

_APART = "Handwritten, and may be two numbers."
_FAINT_MARKS = "Handwritten, with faint marks that may be part of it."

OPTION_KINDS = ("choice", "choices", "order")

_SURE_LETTERS = 0.8
_SURE_NUMBER, _SURE_TOUCHING = 0.6, 0.9
"""For the two readings of a number together; the second where two of its digits touch."""
_STRONGEST_RIVAL, _HINT_OF_POINT = 0.125, 0.02
_PALEST = 0.2
_WIDEST_GAP = 1.0
"""Between two digits of one number, in their heights."""
_NUMBER = re.compile(r"(-?(?:\d+\.?\d*|\.\d+))(?:x10(-?\d\d?)|(e-?\d\d?))?")


@dataclass(frozen=True)
class Guess:
    text: str
    doubt: str = ""
    """Empty for a sure reading."""


def read_writing(writing: Writing, kind: str = "", unit: str = "") -> Guess:
    """`kind` is the part's, where it is known; `unit` is the one printed beside the box."""
    if not (row := row_of(writing)):
        return Guess("", FAINT if writing.strength < _PALEST else UNCLEAR)
    line = recognise(writing.ink)
    if kind == "expression":
        return Guess(_plain(line.text), UNCHECKED)
    if kind in OPTION_KINDS or (not kind and re.fullmatch(r"[A-H]([ ,.]*[A-H])*", line.text)):
        guess = _letters(writing, row, line)
    else:
        guess = _quantity(writing, row, line, unit)
    if is_ruled_through(writing, row):
        return replace(guess, doubt=ALTERED)
    return replace(guess, doubt=guess.doubt or _doubt_of_ink(writing, row, guess.text))


def _plain(text: str) -> str:
    """With raised digits after a ^, and nothing that a student of this course would not write."""
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text)
    return re.sub(r"[^ -~°·×µα-ωΔ√]", "", unicodedata.normalize("NFKC", text).replace("−", "-")).strip()


def _letters(writing: Writing, row: Row, line: Line) -> Guess:
    text, chance = line.spelled(LETTERS)
    letters, bodies = text.replace(".", ""), [glyph for glyph in row.glyphs if glyph.role != "dot"]
    guess = ", ".join(letters)
    if not letters or len(bodies) != len(letters) or len(row.glyphs) > 2 * len(letters):
        return Guess(guess, UNCLEAR)
    # A C with a line through it is a good E.
    if letters == "E" or is_altered(writing, row, list(zip(bodies, letters, strict=True))):
        return Guess(guess, ALTERED)
    return Guess(guess, "" if chance > _SURE_LETTERS else UNCLEAR)


def _quantity(writing: Writing, row: Row, line: Line, printed: str) -> Guess:
    """A number, perhaps with a unit after it. Any unit but the printed one is for a person to check."""

    def bare(unit: str) -> str:
        return re.sub(r"[ ·.^()*]", "", _plain(unit))

    text, chance = line.spelled(NUMBERS)
    # Some units look like digits: s, g, h, J.
    if chance > _SURE_NUMBER and _NUMBER.fullmatch(text) and not (printed and line.text.endswith(printed)):
        return _number(writing, row, line)
    for number, rest in _splits(writing, row):
        unit = _plain(recognise(rest).text)
        if re.match(r"[a-df-wyzA-DF-WYZ°%µμ]", unit) and (number_row := row_of(number)):
            guess = _number(number, number_row, recognise(number.ink))
            # Only a capital tells megapascals from millipascals, and handwriting is careless of capitals.
            same = bare(unit) == bare(printed) if unit[0] in "mM" else bare(unit).lower() == bare(printed).lower()
            return Guess(f"{guess.text} {printed if same else unit}", guess.doubt if same else UNCHECKED)
    if re.search(r"\d ?[A-Za-z][A-Za-z/]", line.text):
        return Guess(_plain(line.text), UNCHECKED)
    return _number(writing, row, line)


def _splits(writing: Writing, row: Row) -> Iterator[tuple[Writing, numpy.ndarray]]:
    """At each of the two widest spaces, the earlier first: what stands before it, and the ink after it."""
    gaps = [(after.left - before.right, place) for place, (before, after) in enumerate(pairwise(row.glyphs), 1)]
    for place in sorted(place for gap, place in sorted(gaps)[-2:] if gap > 0.25 * row.height):
        after = numpy.zeros(writing.ink.shape, numpy.uint8)
        for glyph in row.glyphs[place:]:
            after[glyph.rows, glyph.columns] = 1
        rest = cv2.dilate(after, numpy.ones((5, 5), numpy.uint8)) > 0
        if all(glyph.role in ("body", "raised") for glyph in row.glyphs[place - 1 : place + 1]):
            yield replace(writing, ink=writing.ink * ~rest, strokes=writing.strokes & ~rest), writing.ink * rest


def _number(writing: Writing, row: Row, line: Line) -> Guess:
    """It is read twice: as it stands, and with its shapes set out afresh."""
    text, chance = line.spelled(NUMBERS)
    row = _settled(row, text)
    second = recognise(spread(writing, row))
    again, chance_again = second.spelled(NUMBERS)
    if not _NUMBER.fullmatch(again):
        return Guess(_typed(text, row) if _NUMBER.fullmatch(text) else _plain(line.text), UNCLEAR)
    if _digits(again) != _digits(text):
        return Guess(_typed(text if chance > chance_again and _NUMBER.fullmatch(text) else again, row), UNCLEAR)
    # The recogniser passes over many a point or sign that is plainly there, so their shapes decide. One that only the
    # recogniser sees may be touching a digit.
    small = (glyph for glyph in row.glyphs if glyph.role in ("dot", "dash") and len(glyph.rows) < 0.5 * row.pen**2)
    if text != again and (len(text) >= len(again) or any(small)):
        return Guess(_typed(text if len(text) >= len(again) and _NUMBER.fullmatch(text) else again, row), POINT)
    # Nothing sets a point before the first digit apart from dust, or from a short minus sign, but its looks.
    if again[0] == "." and (text != again or len(row.glyphs[0].rows) < DUST * row.pen**2):
        return Guess(_typed(again, row), POINT)
    if "." not in again and line.point > _HINT_OF_POINT:
        return Guess(_typed(again, row), POINT)
    needed = _SURE_NUMBER if len(row.glyphs) == len(again) else _SURE_TOUCHING
    clear = line.chance_of_digits(again) * chance_again > needed
    clear = clear and (line.rival_digit + second.rival_digit) / 2 < _STRONGEST_RIVAL
    return Guess(_typed(again, row), _doubt_of_shapes(writing, row, again) or ("" if clear else UNCLEAR))


def _digits(number: str) -> str:
    return re.sub("[-.]", "", number)


def _settled(row: Row, text: str) -> Row:
    """By size alone, a small × or e passes for a point, and a hasty point for a dash."""

    def settled(glyph: Glyph, symbol: str) -> Glyph:
        if symbol in "xe" and glyph.role == "dot" and glyph.height > 2 * row.pen:
            return replace(glyph, role="body")
        hasty = symbol == "." and glyph.role == "dash" and glyph is not row.glyphs[0] and glyph.width < row.height / 2
        return replace(glyph, role="dot") if hasty else glyph

    return replace(row, glyphs=tuple(map(settled, row.glyphs, text.ljust(len(row.glyphs)))))


def _typed(text: str, row: Row) -> str:
    """As the student would have typed it."""
    found = _NUMBER.fullmatch(text)
    assert found
    number = found[1]
    # Before three digits a comma may part thousands, which is for the marker to settle.
    long_marks = (glyph.role == "dot" and glyph.height > max(2.2 * row.pen, 1.4 * glyph.width) for glyph in row.glyphs)
    if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number) and any(long_marks):
        number = number.replace(".", ",")
    return number + (f" × 10^{found[2]}" if found[2] else found[3] or "")


def _doubt_of_shapes(writing: Writing, row: Row, text: str) -> str:
    """Every shape must be a symbol of the text, and every symbol a shape."""
    if not (pairs := _paired(row, text)):
        return ALTERED if max(glyph.width for glyph in row.glyphs) > 1.5 * row.height else UNCLEAR
    power = text.find("x10") + 3 if "x10" in text else len(text)
    place = 0
    for glyph, symbols in pairs:
        if symbols == ".":
            if glyph.role != "dot" or not 0.12 * row.pen**2 < len(glyph.rows) < 0.25 * row.height**2:
                return POINT
        elif symbols == "-":
            if glyph.role != "dash":
                return POINT
        elif glyph.role != ("raised" if place >= power else "body"):
            return POINT if glyph.role in ("dot", "dash") else UNCLEAR
        place += len(symbols)
    if is_altered(writing, row, pairs):
        return ALTERED
    if any(a.role == b.role == "body" and b.left - a.right > _WIDEST_GAP * row.height for a, b in pairwise(row.glyphs)):
        return _APART
    return POINT if "." not in text and (re.match(r"-?0\d", text) or _has_room_for_point(writing, row)) else ""


def _paired(row: Row, text: str) -> list[tuple[Glyph, str]] | None:
    """Two digits may touch, unless what joins them could be a point."""
    if len(row.glyphs) == len(text):
        return list(zip(row.glyphs, text, strict=True))
    places = [place for place in range(len(text) - 1) if text[place : place + 2].isdigit()]
    if len(row.glyphs) != len(text) - 1 or not places:
        return None
    wide = max(places, key=lambda place: row.glyphs[place].width)
    symbols = [*text[:wide], text[wide : wide + 2], *text[wide + 2 :]]
    return list(zip(row.glyphs, symbols, strict=True)) if "." in text or _is_joined_high(row.glyphs[wide]) else None


def _is_joined_high(pair: Glyph) -> bool:
    """Whether the foot of two touching digits is clear of ink somewhere between them."""
    across = (pair.upright[pair.rows > pair.top + 0.65 * pair.height] - pair.left) / pair.width
    feet = numpy.sort(numpy.clip([0, *across, 1], 0.3, 0.7))
    return bool(numpy.diff(feet).max() * pair.width > 2.5)


def _has_room_for_point(writing: Writing, row: Row) -> bool:
    """A light point can vanish in a scan, and leave only its gap."""
    bodies = [glyph for glyph in row.glyphs if glyph.role == "body"]
    gaps = sorted((after.left - before.right) / row.height for before, after in pairwise(bodies))
    if writing.shows_grain:
        return bool(gaps) and gaps[-1] > 0.55
    return bool(gaps) and gaps[-1] > (min(0.6, max(0.38, gaps[-2] + 0.2)) if gaps[1:] else 0.42)


def _doubt_of_ink(writing: Writing, row: Row, text: str) -> str:
    if writing.strength < _PALEST:
        return FAINT
    # The frame hides whatever lies on it: a point on the bottom line, or a 7's bar on the top one.
    if writing.touches - ({"bottom"} if "." in text else set()):
        return OVER_THE_EDGE
    start, end = min(g.columns.min() for g in row.glyphs), max(g.columns.max() for g in row.glyphs)
    top, bottom = min(g.top for g in row.glyphs), max(g.bottom for g in row.glyphs)
    among = writing.traces[top : bottom + SCALE, max(0, start - round(row.height)) : end]
    if writing.traces.sum() > SCALE**2 or among.sum() > (row.pen**2 if "." in text else 0):
        return _FAINT_MARKS
    before = writing.ghosts[top:bottom, max(0, start - round(1.5 * row.height)) : start if "." in text else end].sum()
    # Print that shows through from the back is all over the box. A faded sign or point is in one place.
    if before and writing.ghosts.sum() - before < SCALE**2:
        return _FAINT_MARKS
    return ""
