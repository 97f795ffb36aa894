"""Telling a student's ink from the paper, its shadows and the printed frame."""

from dataclasses import dataclass

import cv2
import numpy

SCALE = 8
"""Pixels to a millimetre, in every picture of a box."""

Pixels = tuple[int, int, int, int]
"""Left, top, right and bottom."""

_FAINTEST = 0.05
_STROKE_LEVEL, _POINT_LEVEL, _TRACE_LEVEL, _GHOST_LEVEL = 0.45, 0.28, 0.2, 0.08
"""As shares of the darkness of the writing."""
_LEAST_WRITING = 0.5 * SCALE**2
"""Less ink than this, in one piece or in all, is dust."""


@dataclass(frozen=True)
class Writing:
    """What stands in one box."""

    ink: numpy.ndarray
    """From 0 to 1, where 1 is as dark as this pen writes."""
    strokes: numpy.ndarray
    traces: numpy.ndarray
    """Marks too faint to be strokes."""
    ghosts: numpy.ndarray
    """Marks fainter still, which only just stand out from the grain."""
    strength: float
    """The share of the paper's light that the pen takes away."""
    touches: frozenset[str] = frozenset()
    """The sides of the frame that it meets."""
    shows_grain: bool = False
    """A picture that keeps the paper's grain keeps faint marks too. One with pure white paper may have lost them."""


def darkness(grey: numpy.ndarray) -> numpy.ndarray:
    """The share of the paper's own light that each pixel lacks, so that a shadow counts for nothing."""
    smooth = cv2.GaussianBlur(grey, (0, 0), 1.5)
    paper = cv2.morphologyEx(smooth, cv2.MORPH_CLOSE, numpy.ones((4 * SCALE + 1,) * 2, numpy.uint8))
    # A wide blot would otherwise pass for a shadow.
    paper = numpy.maximum(paper.astype(numpy.float32), 0.3 * float(numpy.percentile(paper[::4, ::4], 80)) + 1)
    dark = 1 - cv2.GaussianBlur(grey.astype(numpy.float32), (0, 0), 0.6) / paper
    return numpy.clip(dark - numpy.median(dark[::3, ::3]), -1, 1)


def faintest(dark: numpy.ndarray) -> float:
    """The least darkness that stands out from the grain."""
    return max(_FAINTEST, 4 * 1.48 * float(numpy.median(numpy.abs(dark[::3, ::3]))))


def frame_of(dark: numpy.ndarray, frame: Pixels) -> tuple[dict[str, numpy.ndarray], float]:
    """The pixels of each side of the frame; and the share that is there of the least complete side."""
    left, top, right, bottom = frame
    marked = (dark > 1.5 * faintest(dark)).astype(numpy.float32)
    sides, shares = {}, []
    for name, at, start, end in (
        ("top", top - 1, left, right),
        ("bottom", bottom, left, right),
        ("left", left - 1, top, bottom),
        ("right", right, top, bottom),
    ):
        side = numpy.zeros(dark.shape, numpy.uint8)
        source, target = (marked, side) if name in ("top", "bottom") else (marked.T, side.T)
        rows, columns = slice(max(0, at - SCALE), at + SCALE + 1), slice(max(0, start - 6), end + 6)
        band = numpy.ascontiguousarray(source[rows, columns])
        line = (cv2.blur(band, (8 * SCALE + 1, 1)) > 0.6).astype(numpy.uint8)
        target[rows, columns] = cv2.dilate(line, numpy.ones((3, 2 * SCALE + 1), numpy.uint8))
        target[max(0, at - 2) : at + 3, columns] = 1
        sides[name] = side > 0
        shares.append(float(source[rows, start:end].max(axis=0).mean()))
    return sides, min(shares)


def writing_in(dark: numpy.ndarray, frame: Pixels, sides: dict[str, numpy.ndarray]) -> Writing | None:
    """Strokes that begin in the box are followed out of it. None for a box that is surely empty."""
    left, top, right, bottom = frame
    inside = numpy.zeros(dark.shape, bool)
    inside[top:bottom, left:right] = True
    lines = numpy.logical_or.reduce(list(sides.values()))
    dark, floor = numpy.where(lines, 0, dark), faintest(dark)
    seen = _pieces((dark > floor) & inside, least=4)
    if seen.sum() < _LEAST_WRITING:
        return _pale_writing(dark * inside, floor)
    strength = float(numpy.percentile(dark[seen], 90))
    marked = dark > max(floor, _STROKE_LEVEL * strength)
    strokes = _joined_to(_bridged(marked, sides), inside & marked)
    # Blur takes more from a point than from a line, so a small pale mark that stands apart is a stroke too.
    pale = (dark > max(floor, _TRACE_LEVEL * strength)) & inside
    points = _pieces(pale & ~_grown(strokes, 2), least=3)
    strokes |= _joined_to(points & ~_pieces(points, least=SCALE**2 // 2), points & (dark > _POINT_LEVEL * strength))
    near = _grown(strokes, 3)
    traces = _pieces(pale & ~near, least=3)
    ghosts = _pieces((dark > max(floor, _GHOST_LEVEL * strength)) & inside & ~_grown(strokes, 5), least=6)
    ink = numpy.clip(numpy.where(lines & strokes, 1, dark / strength), 0, 1) * near
    solid = _grown(_pieces(strokes, least=SCALE**2 // 2), 1)
    touches = frozenset(name for name, side in sides.items() if (solid & side).any())
    shows_grain = bool(numpy.median(numpy.abs(dark[inside])) > 0.001)
    return Writing(ink.astype(numpy.float32), strokes, traces, ghosts, strength, touches, shows_grain)


def _pale_writing(dark: numpy.ndarray, floor: float) -> Writing | None:
    """Pencil that is lost in the grain shows once the grain is smoothed away."""
    smooth = cv2.GaussianBlur(dark, (0, 0), 1.6)
    traces = _pieces(smooth > max(0.022, floor / 2.6), least=round(_LEAST_WRITING))
    if traces.sum() < 3 * _LEAST_WRITING:
        return None
    return Writing(numpy.zeros_like(dark), numpy.zeros_like(traces), traces, traces, 0)


def marks(dark: numpy.ndarray, strength: float = 0) -> numpy.ndarray:
    """Whatever could be writing, by a pen of this strength if one is known."""
    level = max(1.5 * faintest(dark), _POINT_LEVEL * strength)
    # In a shadow the grain is coarser, and the paper seems darker than it is.
    local = cv2.medianBlur(numpy.clip(dark * 255, 0, 255).astype(numpy.uint8), 4 * SCALE + 1) / 255
    return _pieces(dark > level + 2 * numpy.minimum(local, 0.1), least=round(_LEAST_WRITING))


def _bridged(marked: numpy.ndarray, sides: dict[str, numpy.ndarray]) -> numpy.ndarray:
    """With the gaps closed that taking the frame out left in strokes that cross it."""
    whole = marked.copy()
    for name, side in sides.items():
        across = numpy.ones((2 * SCALE - 1, 1) if name in ("top", "bottom") else (1, 2 * SCALE - 1), numpy.uint8)
        wide = cv2.dilate(marked.astype(numpy.uint8), numpy.ones((3, 3), numpy.uint8))
        whole |= (cv2.morphologyEx(wide, cv2.MORPH_CLOSE, across) > 0) & side & _crossed(marked, across)
    return whole


def _crossed(marked: numpy.ndarray, across: numpy.ndarray) -> numpy.ndarray:
    """Where there is ink on both hands."""
    source, length = marked.astype(numpy.uint8), across.size - 1
    last = (0, length) if across.shape[1] == 1 else (length, 0)
    return (cv2.dilate(source, across, anchor=(0, 0)) & cv2.dilate(source, across, anchor=last)) > 0


def _grown(marked: numpy.ndarray, by: int) -> numpy.ndarray:
    return cv2.dilate(marked.astype(numpy.uint8), numpy.ones((2 * by + 1,) * 2, numpy.uint8)) > 0


def _pieces(marked: numpy.ndarray, least: int) -> numpy.ndarray:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(marked.astype(numpy.uint8))
    return (stats[:, cv2.CC_STAT_AREA] >= least)[labels] & marked


def _joined_to(marked: numpy.ndarray, seeds: numpy.ndarray) -> numpy.ndarray:
    _, labels = cv2.connectedComponents(marked.astype(numpy.uint8))
    return numpy.isin(labels, numpy.unique(labels[seeds])) & marked
