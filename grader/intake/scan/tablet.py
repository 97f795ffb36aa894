"""Reading strokes that have been parted from the handout under them, so that they may cross its frames and print."""

from collections.abc import Sequence
from dataclasses import replace
from io import BytesIO
from statistics import median
from typing import NamedTuple

import cv2
import numpy
from PIL import Image

from grader.intake.answerset import Box
from grader.intake.scan.handwriting import BESIDE, OVER_THE_EDGE, Guess, read_writing
from grader.intake.scan.ink import SCALE, darkness, writing_in

_DIGIT = 5.5 * SCALE
"""The height at which digits are read. A tablet's page is zoomed, so they come in any size."""
_MOST_ZOOM = 1.3
"""Small writing has a broad pen for its size, which enlarging makes worse."""
_PALEST_MARK = 235
_MOST_PIECES = 300


class _Piece(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    label: int = 0

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def level(self) -> float:
        return (self.top + self.bottom) / 2

    def is_in(self, area: "_Piece") -> bool:
        return area.top <= self.level <= area.bottom and self.right > area.left and self.left < area.right

    def meets(self, area: "_Piece") -> bool:
        return self.bottom > area.top and self.top < area.bottom and self.right > area.left and self.left < area.right

    def grown(self, across: float, down: float) -> "_Piece":
        return _Piece(self.left - across, self.top - down, self.right + across, self.bottom + down)


def read_ink(box: Box, kind: str, unit: str) -> Guess | None:
    """None where no writing belongs to the box."""
    grey = numpy.asarray(Image.open(BytesIO(box.ink)).convert("L"))
    count, labels, stats, _ = cv2.connectedComponentsWithStats((grey < _PALEST_MARK).astype(numpy.uint8))
    if count > _MOST_PIECES:
        return None
    pieces = [_Piece(x, y, x + width, y + high, n) for n, (x, y, width, high, _) in enumerate(stats.tolist()) if n]
    frame, *neighbours = (_Piece(*sides) for sides in box.frames)
    if not (inside := [piece for piece in pieces if piece.is_in(frame)]):
        return None
    tallest = max(piece.height for piece in inside)
    digits = [piece for piece in inside if piece.height > 0.6 * tallest]
    height = median(piece.height for piece in digits)
    own = _line_through(inside, digits, pieces, height)
    extent = _around(own)
    zoom = min(_DIGIT / height, _MOST_ZOOM)
    alone = numpy.where(numpy.isin(labels, [piece.label for piece in own]), grey, numpy.uint8(255))
    alone = alone[int(extent.top) : int(extent.bottom), int(extent.left) : int(extent.right)]
    margin = round(3 * SCALE / zoom)
    dark = darkness(cv2.resize(numpy.pad(alone, margin, constant_values=255), None, fx=zoom, fy=zoom))
    if not (writing := writing_in(dark, (0, 0, dark.shape[1], len(dark)), {"": numpy.zeros(dark.shape, bool)})):
        return None
    guess = read_writing(writing, kind, unit)
    if min(extent.left, extent.top, grey.shape[1] - extent.right, len(grey) - extent.bottom) < 1:
        return replace(guess, doubt=OVER_THE_EDGE)
    others = (piece for piece in pieces if piece not in own)
    stray = any(piece.meets(extent) or not _is_anothers(piece, neighbours) for piece in others)
    return replace(guess, doubt=BESIDE) if stray else guess


def _around(pieces: Sequence[_Piece]) -> _Piece:
    lefts, tops, rights, bottoms, _ = zip(*pieces, strict=True)
    return _Piece(min(lefts), min(tops), max(rights), max(bottoms))


def _line_through(inside: list[_Piece], digits: list[_Piece], pieces: list[_Piece], height: float) -> list[_Piece]:
    """What is in the box, and whatever carries on from it: a point on its frame, a sign before it, more digits."""
    own, band = list(inside), _around(digits).grown(0, 0.2 * height)
    while True:
        reach = _around(own).grown(0.7 * height, 0)._replace(top=band.top, bottom=band.bottom)
        if not (more := [piece for piece in pieces if piece.is_in(reach) and piece not in own]):
            return own
        own += more


def _is_anothers(piece: _Piece, neighbours: Sequence[_Piece]) -> bool:
    return any(piece.is_in(frame.grown(2 * frame.height, 0.25 * frame.height)) for frame in neighbours)
