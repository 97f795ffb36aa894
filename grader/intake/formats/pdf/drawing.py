"""What is drawn on a page besides its text, and in which order."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any, NamedTuple

from pypdfium2 import PdfMatrix, raw

from grader.files import limits
from grader.intake.formats.pdf.pages import Glyph, Page, Rect, address, around, turned

_MOST_CORNERS = 60
_SLANT = 0.2


class Line(NamedTuple):
    """Level or upright."""

    start: float
    end: float
    at: float
    order: int


@dataclass
class Drawing:
    orders: dict[int, int] = field(default_factory=dict)
    shapes: list[Any] = field(default_factory=list)
    """PDFium's handle of everything, in order."""
    level: list[Line] = field(default_factory=list)
    upright: list[Line] = field(default_factory=list)
    rules: list[Rect] = field(default_factory=list)
    """Thin level lines, such as strike text out."""
    frames: list[tuple[Rect, Any]] = field(default_factory=list)
    """Plain rectangles, with PDFium's handles."""
    strokes: list[tuple[Rect, int]] = field(default_factory=list)
    """Pictures, and paths that are not made of level and upright lines, with their order."""
    pictured: float = 0
    """The area that pictures cover."""

    def order(self, glyph: Glyph) -> int:
        return self.orders.get(address(glyph.shape), 0)


def survey(page: Page) -> Drawing:
    drawing = Drawing()
    handle = page.handle.raw
    shapes = (raw.FPDFPage_GetObject(handle, index) for index in range(raw.FPDFPage_CountObjects(handle)))
    walk = _flattened(shapes, PdfMatrix().rotate(90 * page.turns), 0)
    for order, (shape, kind, outer) in enumerate(islice(walk, limits.PDF_PAGE_SHAPES)):
        drawing.shapes.append(shape)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            drawing.orders[address(shape)] = order
            continue
        sides = [ctypes.c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(shape, *sides)
        bounds = turned(outer.on_rect(*(side.value for side in sides)), 0)
        if kind == raw.FPDF_PAGEOBJ_IMAGE:
            drawing.pictured += bounds.overlap(page.bounds)
        if kind != raw.FPDF_PAGEOBJ_PATH or not _add_lines(drawing, shape, outer, order):
            drawing.strokes.append((bounds, order))
    return drawing


def _flattened(shapes: Iterator[Any], outer: Any, depth: int) -> Iterator[tuple[Any, int, Any]]:
    for shape in shapes:
        kind = raw.FPDFPageObj_GetType(shape)
        if kind != raw.FPDF_PAGEOBJ_FORM:
            yield shape, kind, outer
        elif depth < 20:
            inner = (raw.FPDFFormObj_GetObject(shape, index) for index in range(raw.FPDFFormObj_CountObjects(shape)))
            yield from _flattened(inner, _matrix(shape).multiply(outer), depth + 1)


def _matrix(shape: Any) -> Any:
    raw.FPDFPageObj_GetMatrix(shape, matrix := raw.FS_MATRIX())
    return PdfMatrix.from_raw(matrix)


def _add_lines(drawing: Drawing, shape: Any, outer: Any, order: int) -> bool:
    """Take in a path, if it is made of level and upright lines alone."""
    count = raw.FPDFPath_CountSegments(shape)
    if not 1 < count <= _MOST_CORNERS:
        return False
    matrix = _matrix(shape).multiply(outer)
    x, y = ctypes.c_float(), ctypes.c_float()
    outlines: list[list[tuple[float, float]]] = []
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(shape, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            return False
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if kind == raw.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        outlines[-1].append(matrix.on_point(x.value, y.value))
    square = True
    for points in outlines:
        for (x0, y0), (x1, y1) in pairwise(points + points[:1] if len(points) == 4 else points):
            if abs(y1 - y0) < _SLANT:
                drawing.level.append(Line(min(x0, x1), max(x0, x1), y0, order))
            elif abs(x1 - x0) < _SLANT:
                drawing.upright.append(Line(min(y0, y1), max(y0, y1), x0, order))
            else:
                square = False
        bounds = around(points)
        if bounds.height < 1.5 and bounds.width > 2:
            drawing.rules.append(bounds)
        elif square and len(points) in (4, 5):
            drawing.frames.append((bounds, shape))
    return square
