"""Setting a paragraph once for a whole class: with zeros for its digits, which each student's own then replace.

The bundled faces make all ten digits equally wide, to a thousandth of an em, so the lines break alike.
"""

import re
from functools import lru_cache
from operator import add
from string import digits as _TEN
from typing import NamedTuple

from grader.render.press import fonts, lines
from grader.render.press.lines import Line, Paragraph, Piece
from grader.render.press.styles import Style

_UNTOUCHED = re.compile(r"(<[^>0-9]*[0-9][^>]*>|&#\w+;|X[0-9]|[0-9][\u0300-\u036f])")
"""Digits that are markup, and those that the faces do not all treat alike."""
_DIGIT = re.compile("[0-9]")
_FACE_OR_GLYPHS = re.compile(rb"/(\w+) [\d.]+ Tf|<(\w+)>")


class _Form(NamedTuple):
    paragraph: Paragraph
    """With `%04x` in its ink for each zero."""
    zeros: list[list[list[int]]]
    """For each piece of each line, the glyphs of its zeros. The other digits follow on from a face's zero."""
    digits: int


@lru_cache(maxsize=1024)
def paragraph(style: Style, html: str, room: float) -> Paragraph:
    """The same as `lines.paragraph`."""
    zeroed, digits = _zeroed(html)
    if not digits:
        return lines.paragraph(style, html, room)
    blank, zeros, count = _form(style, zeroed, room)
    if count != len(digits) or blank.floating:
        return lines.paragraph(style, html, room)
    values, filled = map(int, digits), []
    for (above, below, width, pieces), in_line in zip(blank.lines, zeros, strict=True):
        own = [
            Piece(piece.ink % tuple(map(add, glyphs, values)), piece.role, piece.alt) if glyphs else piece
            for piece, glyphs in zip(pieces, in_line, strict=True)
        ]
        filled.append(Line(above, below, width, tuple(own)))
    return Paragraph(tuple(filled), blank.glyphs, blank.pictures)


@lru_cache(maxsize=4096)
def widths(style: Style, html: str, room: float) -> tuple[float, float]:
    return lines.widths(style, _zeroed(html)[0], room)


def _zeroed(html: str) -> tuple[str, str]:
    """With zeros for the digits of its text; and those digits."""
    parts = _UNTOUCHED.split(html)
    digits = "".join(_DIGIT.findall("".join(parts[::2])))
    parts[::2] = [_DIGIT.sub("0", text) for text in parts[::2]]
    return "".join(parts), digits


@lru_cache(maxsize=4096)
def _form(style: Style, html: str, room: float) -> _Form:
    whole = lines.paragraph(style, html, room)
    blanked = [[_blanked(piece) for piece in line.pieces] for line in whole.lines]
    rows = zip(whole.lines, blanked, strict=True)
    blank = [line._replace(pieces=tuple(piece for piece, _ in row)) for line, row in rows]
    glyphs = whole.glyphs.union(
        (face, zero + n, digit) for face, zero, text in whole.glyphs if text == "0" for n, digit in enumerate(_TEN)
    )
    zeros = [[found for _, found in row] for row in blanked]
    count = sum(len(found) for row in zeros for found in row)
    return _Form(whole._replace(lines=tuple(blank), glyphs=glyphs), zeros, count)


def _blanked(piece: Piece) -> tuple[Piece, list[int]]:
    zeros: list[int] = []
    zero = b""

    def blank(found: re.Match[bytes]) -> bytes:
        nonlocal zero
        if found[1]:
            zero = fonts.zeros().get(found[1], b"")
        elif zero and zero in found[2]:
            glyphs = re.findall(b"....", found[2])
            zeros.extend([int(zero, 16)] * glyphs.count(zero))
            return b"<%s>" % b"".join([b"%04x" if glyph == zero else glyph for glyph in glyphs])
        return found[0]

    return piece._replace(ink=_FACE_OR_GLYPHS.sub(blank, piece.ink)), zeros
