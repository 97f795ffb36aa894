"""Writing as a row of separate shapes, found by geometry alone, against which the recogniser's text is held."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import cv2
import numpy

from grader.intake.scan.ink import SCALE, Writing

Role = Literal["body", "raised", "dot", "dash"]

DUST = 0.8
"""A mark of less area than this, in squares of the pen's width, may be no writing."""
_MOST_PIECES = 80


@dataclass(frozen=True, eq=False)
class Glyph:
    rows: numpy.ndarray
    columns: numpy.ndarray
    upright: numpy.ndarray
    """The columns with the writer's slant taken out."""
    role: Role = "body"
    pieces: int = 1

    @cached_property
    def left(self) -> float:
        return float(self.upright.min())

    @cached_property
    def right(self) -> float:
        return float(self.upright.max()) + 1

    @cached_property
    def top(self) -> int:
        return int(self.rows.min())

    @cached_property
    def bottom(self) -> int:
        return int(self.rows.max()) + 1

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @cached_property
    def shape(self) -> numpy.ndarray:
        """Its own pixels, with a margin of two."""
        shape = numpy.zeros((self.height + 4, int(numpy.ptp(self.columns)) + 5), numpy.uint8)
        shape[self.rows - self.top + 2, self.columns - self.columns.min() + 2] = 1
        return shape

    @cached_property
    def holes(self) -> int:
        _, _, stats, _ = cv2.connectedComponentsWithStats(1 - self.shape, connectivity=4)
        return int((stats[2:, cv2.CC_STAT_AREA] >= 3).sum())

    @cached_property
    def length(self) -> float:
        """Of its strokes: half its outline."""
        outlines, _ = cv2.findContours(self.shape, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)
        return max(1.0, sum(float(cv2.arcLength(outline, True)) for outline in outlines) / 2)

    @cached_property
    def ends(self) -> int:
        """How many loose ends its strokes have."""
        line = _thinned(self.shape)
        for _ in range(2):
            line &= _neighbours(line) > 1
        return int((line & (_neighbours(line) == 1)).sum())

    def joined(self, other: "Glyph") -> "Glyph":
        both = [(self.rows, other.rows), (self.columns, other.columns), (self.upright, other.upright)]
        rows, columns, upright = map(numpy.concatenate, both)
        return Glyph(rows, columns, upright, self.role, self.pieces + other.pieces)


def _ring(line: numpy.ndarray) -> list[numpy.ndarray]:
    """Each pixel's neighbours, clockwise from the one above."""
    padded, (height, width) = numpy.pad(line, 1), line.shape
    steps = ((0, 1), (0, 2), (1, 2), (2, 2), (2, 1), (2, 0), (1, 0), (0, 0))
    return [padded[down : down + height, across : across + width] for down, across in steps]


def _neighbours(line: numpy.ndarray) -> numpy.ndarray:
    """How many separate strokes leave each pixel."""
    ring = numpy.array(_ring(line))
    return numpy.maximum((~ring & numpy.roll(ring, -1, axis=0)).sum(axis=0), 2 * (ring.sum(axis=0) > 2))


def _thinned(shape: numpy.ndarray) -> numpy.ndarray:
    """Strokes one pixel wide, by the method of Zhang and Suen."""
    line, before = shape > 0, -1
    while before != (before := int(line.sum())):
        for turn in (0, 4):
            ring = numpy.roll(_ring(line), turn, axis=0)
            count, runs = ring.sum(axis=0), (~ring & numpy.roll(ring, -1, axis=0)).sum(axis=0)
            line &= ~((count > 2) & (count < 7) & (runs == 1) & ~(ring[2] & ring[4] & (ring[0] | ring[6])))
    return line


@dataclass(frozen=True)
class Row:
    glyphs: tuple[Glyph, ...]
    """From left to right."""
    height: float
    """Of a digit."""
    pen: float
    """The width of a stroke."""


def row_of(writing: Writing) -> Row | None:
    """None where the ink makes no row of characters."""
    count, labels = cv2.connectedComponents(writing.strokes.astype(numpy.uint8))
    if not 1 < count <= _MOST_PIECES:
        return None
    rows, columns = numpy.nonzero(writing.strokes)
    upright, owners = _upright(rows, columns), labels[rows, columns]
    pieces = [Glyph(rows[owners == n], columns[owners == n], upright[owners == n]) for n in range(1, count)]
    tallest = max(piece.height for piece in pieces)
    if tallest < 1.5 * SCALE:
        return None
    tall = [piece for piece in pieces if piece.height >= 0.6 * tallest]
    highest = float(numpy.median([piece.top for piece in tall]))
    tall = [piece for piece in tall if piece.top <= highest + 0.55 * tallest]
    height = float(numpy.median([piece.height for piece in tall]))
    pen = sum(len(piece.rows) for piece in tall) / sum(piece.length for piece in tall)
    pieces = [piece for piece in pieces if not _is_dust(piece, tall, height, pen)]
    glyphs = _merged([replace(piece, role=_role(piece, tall, height, pen)) for piece in pieces], height)
    return Row(tuple(glyphs), height, pen)


def _upright(rows: numpy.ndarray, columns: numpy.ndarray) -> numpy.ndarray:
    """The slant is the one that gathers the ink into the sharpest columns."""
    sheared = [columns + slant * (rows - rows.mean()) for slant in numpy.arange(-0.2, 0.71, 0.1)]
    return max(sheared, key=lambda x: int((numpy.bincount(((x - x.min()) / 2).astype(int)) ** 2).sum()))


def _is_dust(piece: Glyph, tall: list[Glyph], height: float, pen: float) -> bool:
    """A speck counts wherever it could be a point or a sign."""
    start, end = min(glyph.left for glyph in tall), max(glyph.right for glyph in tall)
    top, bottom = min(glyph.top for glyph in tall), max(glyph.bottom for glyph in tall)
    among = start - height / 2 < piece.middle < end and top < piece.top < bottom + height / 4
    return len(piece.rows) < (0.1 if among else DUST) * pen**2


def _role(piece: Glyph, tall: list[Glyph], height: float, pen: float) -> Role:
    others = [glyph for glyph in tall if glyph.rows is not piece.rows] or tall
    beside = min(others, key=lambda glyph: abs(glyph.middle - piece.middle))
    start, end = ((edge - beside.top) / beside.height for edge in (piece.top, piece.bottom))
    if piece.width > 1.6 * piece.height and piece.width > 1.8 * pen and piece.height < 0.45 * height:
        return "dash"
    if piece.height > max(0.3 * height, 2.5 * pen) and end < 0.62 and start < 0.1 and piece.middle > beside.right:
        return "raised"
    is_comma = start > 0.55 and end > 1.05 and piece.width < 0.6 * height
    return "dot" if piece.height < 0.42 * height or is_comma else "body"


def _merged(pieces: list[Glyph], height: float) -> list[Glyph]:
    """With the strokes of one character put together, such as a 4's two, or a 5 and its bar."""
    glyphs: list[Glyph] = []
    for piece in sorted(pieces, key=lambda piece: (piece.role != "body", -piece.height)):
        host = next((glyph for glyph in glyphs if glyph.role == "body" and _belongs(piece, glyph, height)), None)
        glyphs = [glyph for glyph in glyphs if glyph is not host] + [host.joined(piece) if host else piece]
    return sorted(glyphs, key=lambda glyph: glyph.middle)


def _belongs(piece: Glyph, body: Glyph, height: float) -> bool:
    overlap = min(piece.right, body.right) - max(piece.left, body.left)
    if piece.role == "body":
        return overlap > 0.6 * min(piece.width, body.width)
    high = (piece.top + piece.bottom) / 2 < body.top + 0.3 * body.height
    return high and piece.middle > body.left and overlap > (0 if piece.role == "dash" else 0.5 * piece.width)


def alone(writing: Writing, glyph: Glyph) -> numpy.ndarray:
    """Its ink, cut out."""
    ink = numpy.pad(writing.ink, 2)[glyph.top :, glyph.columns.min() :][: len(glyph.shape), : glyph.shape.shape[1]]
    return ink * cv2.dilate(glyph.shape, numpy.ones((3, 3), numpy.uint8))


def spread(writing: Writing, row: Row) -> numpy.ndarray:
    """The same writing set out afresh: evenly spaced, on one line, with plain points and signs."""
    size, pen = round(row.height), max(2, round(row.pen))
    cells = []
    for glyph in row.glyphs:
        if glyph.role in ("body", "raised"):
            ink = alone(writing, glyph)
            tall = size if glyph.role == "raised" else min(len(ink), round(1.2 * size))
            ink = cv2.resize(ink, (max(2, round(ink.shape[1] * tall / len(ink))), tall))
            cell = numpy.pad(ink, ((round(1.2 * size) - tall, 0), (0, 0)))
        else:
            cell = numpy.zeros((round(1.2 * size), size // 2 if glyph.role == "dash" else 2 * pen + 1), numpy.float32)
            if glyph.role == "dash":
                cell[round(0.7 * size) :][:pen] = 1
            else:
                cv2.circle(cell, (pen, len(cell) - pen - 1), max(2, round(0.8 * pen)), (1.0,), -1)
        cells.append(numpy.pad(cell, ((0, 0), (0, size // 8))))
    return numpy.hstack(cells)
