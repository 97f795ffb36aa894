"""Signs that writing was struck out or written over. The recogniser reads through both without a doubt."""

from collections.abc import Sequence

import numpy

from grader.intake.scan.glyphs import Glyph, Row, alone
from grader.intake.scan.ink import Writing

# For each character: the most stroke that it takes, in lengths of itself; and its most loose ends with no loop, with
# one, and with two. A second character on top, or a stroke through it, adds to one of these.
_FORMS: dict[str, tuple[float, tuple[int, ...]]] = {
    "0": (3.1, (2, 1)),
    "1": (2.25, (3,)),
    "2": (2.9, (4, 2)),
    "3": (3.2, (3,)),
    "4": (2.55, (5, 3)),
    "5": (3.05, (3,)),
    "6": (2.8, (2, 2)),
    "7": (2.4, (5,)),
    "8": (3.5, (3, 2, 1)),
    "9": (3.3, (3, 2)),
    "A": (3.0, (4, 3)),
    "B": (4.0, (3, 2, 2)),
    "C": (2.4, (2,)),
    "D": (3.3, (3, 2)),
    "E": (3.2, (4, 1)),
    "F": (2.5, (4,)),
    "G": (3.2, (4,)),
    "H": (3.0, (4,)),
    "I": (2.4, (4,)),
    "J": (2.4, (3,)),
}
_HEAVIER = 1.22
"""Strokes that lie side by side pass for one broad one."""
_WHOLE_LINE = 0.97


def is_altered(writing: Writing, row: Row, pairs: Sequence[tuple[Glyph, str]]) -> bool:
    """`pairs` has each shape with the character read for it, or the two that touch."""
    known = [(glyph, text) for glyph, text in pairs if text[0] in _FORMS and glyph.role != "dot"]
    weights = [(alone(writing, glyph).sum() / glyph.length, text) for glyph, text in known if glyph.role == "body"]
    # A bare downstroke is lighter than any other character by the same hand.
    if weights and max(weights)[0] > _HEAVIER * min(weight * (1.12 if text == "1" else 1) for weight, text in weights):
        return True
    return any(_is_odd(glyph, text) for glyph, text in known)


def _is_odd(glyph: Glyph, text: str) -> bool:
    forms = [_FORMS[character] for character in text]
    size = max(glyph.height, glyph.width / len(text))
    if glyph.length > size * sum(length for length, _ in forms) or glyph.pieces > _most_pieces(text):
        return True
    if glyph.holes > sum(len(ends) - 1 for _, ends in forms):
        return True
    return glyph.ends - (glyph.pieces - 1) > (
        forms[0][1][glyph.holes] if len(text) == 1 else sum(ends[0] - 1 for _, ends in forms)
    )


def _most_pieces(text: str) -> int:
    """Some characters are made with the pen lifted. A loose piece on any other could be a sign or a power."""
    return 1 + sum(character in "457ABDEFH" for character in text)


def is_ruled_through(writing: Writing, row: Row) -> bool:
    """Whether one straight line, however light, runs from the first character to the last."""
    bodies = [glyph for glyph in row.glyphs if glyph.role == "body"] or row.glyphs
    start, end = min(glyph.columns.min() for glyph in bodies), max(glyph.columns.max() for glyph in bodies)
    if end - start < 1.1 * row.height:
        return False
    marked = (writing.ink > 0.18) | writing.traces
    columns = numpy.arange(start + (end - start) // 10, end - (end - start) // 10)
    levels = numpy.arange(min(glyph.top for glyph in bodies), max(glyph.bottom for glyph in bodies))
    along = numpy.linspace(0, 1, len(columns))
    lines = levels[:, None, None] * (1 - along) + levels[None, :, None] * along
    return bool(marked[lines.round().astype(int), columns].mean(axis=2).max() >= _WHOLE_LINE)
