"""Finding a handout's answer boxes on the page itself, however it was scaled, turned or printed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from grader.intake.formats.pdf.drawing import Drawing, Line
from grader.intake.formats.pdf.pages import Glyph, Page, Rect

LABEL = re.compile(r"(?<!\S)[1-9]\d{0,2}[a-z](?![a-z\d])")
LABEL_SIZE = 10.5
SHEET_CODE = re.compile(r"Sheet\s*([A-Z0-9]{4})\s?[-‐‑–]\s?([A-Z0-9]{4})")

_MOST = 400
"""Labels or long lines on a page. A handout has a few dozen."""


@dataclass(frozen=True)
class Frame:
    label: str
    area: Rect
    margin: float
    """Where the label starts."""
    scale: float = 1
    """Of the print, beside the handout as issued."""
    order: float = float("inf")
    """When its border is drawn. The question is drawn before it, and whatever a student adds after."""


def find_boxes(page: Page, drawing: Drawing) -> list[Frame]:
    """Each rectangle that has a label level with it at the margin to its left."""
    labels = anywhere = list(page.find(LABEL))[: _MOST // 4]
    # A figure may have a length marked 2a, but not at the margin, at or near which the sheet code starts.
    codes = [glyph.left for _, glyph in page.find(SHEET_CODE)]
    margins = [glyph.left for _, glyph in labels if any(-1 < (x - glyph.left) / (glyph.size or 1) < 3 for x in codes)]
    margins += sorted(glyph.left for _, glyph in labels)[:1]
    labels = [(match, glyph) for match, glyph in labels if any(abs(glyph.left - x) < glyph.size for x in margins)]
    if not labels:
        return []
    size = min(glyph.size for _, glyph in labels)
    frames: dict[int, Frame] = {}
    # What a viewer adds round a box is drawn later than the box.
    for area, order in sorted(_rectangles(drawing, size), key=lambda found: (found[1], -found[0].width))[:_MOST]:
        # Where two pages are printed side by side, a box belongs to the nearer margin.
        margin = max((x for x in margins if x < area.left), default=area.left)
        for place, (match, glyph) in enumerate(labels):
            if place in frames or abs(glyph.left - margin) >= glyph.size:
                continue
            if _is_beside(glyph, area) or any(other[0] == match[0] and _adjoins(at, area) for other, at in anywhere):
                frames[place] = Frame(match[0], area, glyph.left, glyph.size / LABEL_SIZE, order)
    return list(frames.values())


def _is_beside(label: Glyph, area: Rect) -> bool:
    size = label.size
    if not (size < area.height < 8 * size and area.width > 2.5 * size and label.left < area.left - 8 * size):
        return False
    return max(area.bottom, area.top - 3 * size) < label.baseline < area.top - size / 2


def _adjoins(label: Glyph, area: Rect) -> bool:
    """A sheet for a pen has its boxes below the questions, and gives each label again just before its box."""
    return area.left - 4 * label.size < label.left < area.left and area.bottom < label.baseline < area.top


def _rectangles(drawing: Drawing, size: float) -> Iterator[tuple[Rect, int]]:
    """Engines draw a border as one path or as four, so it is put together from its sides."""
    level = [line for line in drawing.level if line.end - line.start > 2.5 * size][: 2 * _MOST]
    upright = [line for line in drawing.upright if line.end - line.start > size][: 2 * _MOST]
    slack = size / 6
    for one, other in combinations(level, 2):
        if abs(one.start - other.start) < slack and abs(one.end - other.end) < slack:
            bottom, top = sorted((one.at, other.at))
            sides = (_has_side(upright, x, bottom, top, slack) for x in (one.start, one.end))
            if size < top - bottom < 10 * size and all(sides):
                yield Rect(one.start, bottom, one.end, top), max(one.order, other.order)


def _has_side(lines: Sequence[Line], x: float, bottom: float, top: float, slack: float) -> bool:
    return any(max(abs(line.at - x), abs(line.start - bottom), abs(line.end - top)) < slack for line in lines)
