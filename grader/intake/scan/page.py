"""Reading one page of a pile. This is what a worker does."""

from dataclasses import replace

import cv2
import numpy

from grader.course.issued.paper import Layout, PageId, Printed
from grader.errors import InputError
from grader.intake.scan.boxes import find_frame, read_box
from grader.intake.scan.pictures import Page, grey_page
from grader.intake.scan.placing import Corners, find_codes, flattened, mappings, with_other_corners
from grader.intake.scan.seen import SeenPage

_NO_CODE = "has no corner code that can be read. If it is a page of this assignment, scan it again, whole and sharp."
_TOO_LITTLE = "shows too little of its sheet. Scan it again, with all four corner codes."
_BLANK_SIDE, _SHOWN_SIDE = 800, 1188
_SPECKLED = 0.0005


def read_page(printed: Printed, page: Page) -> list[SeenPage]:
    """At least one: a picture may show two pages side by side."""
    cv2.setNumThreads(1)
    try:
        seen = _read_picture(printed, grey := grey_page(page))
        return [replace(one, picture=_shrunk(grey)) if one.kind == "foreign" else one for one in seen]
    except InputError as error:
        fault = str(error)
    except (cv2.error, ArithmeticError, LookupError, ValueError) as error:  # One page must never stop the pile.
        fault = f"could not be read ({type(error).__name__}). Scan it again."
    return [SeenPage("foreign", fault=fault)]


def _read_picture(printed: Printed, grey: numpy.ndarray) -> list[SeenPage]:
    if min(grey.shape) < 100:
        return [SeenPage("foreign", fault="is too small to be a page. Scan it at 200 or 300 dpi.")]
    if _is_blank(grey):
        return [SeenPage("blank")]
    sample = grey[::7, ::7]
    if is_stark := bool(((sample == 0) | (sample == 255)).mean() > 0.995):
        grey = _despeckled(grey)
    codes = find_codes(grey)
    if not codes.pages:
        return [SeenPage("booklet") if codes.booklet else SeenPage("foreign", fault=_NO_CODE)]
    # The corner of a neighbouring sheet often shows in a photo.
    shown = {which: corners for which, corners in codes.pages.items() if len(corners) > 2}
    seen = [
        _read_sheet(grey, which, corners, printed.layout(which)) for which, corners in (shown or codes.pages).items()
    ]
    return [replace(one, black_and_white=is_stark) for one in seen if one.kind == "sheet"] or seen[:1]


def _read_sheet(grey: numpy.ndarray, page: PageId, corners: Corners, layout: Layout | None) -> SeenPage:
    if not layout:
        fault = f"is from sheet {page.sheet}, which belongs to another assignment or printing. Grade it there."
        return SeenPage("foreign", page, fault=fault)
    corners = with_other_corners(grey, page, corners, layout)
    boxes, candidates = {}, mappings(corners, layout)
    for box in layout.pages[page.page] if len(corners) > 1 else ():
        frames = [framed for to_picture in candidates if (framed := find_frame(grey, to_picture, box))]
        best = max(frames, key=lambda framed: framed.found, default=None)
        if best and (best.found or len(corners) > 2):
            boxes[box.label] = read_box(grey, best, box, layout.width)
    if layout.pages[page.page] and not boxes:
        return SeenPage("foreign", page, fault=_TOO_LITTLE)
    picture = _straightened(grey, candidates[0], layout) if any(box.reading for box in boxes.values()) else b""
    return SeenPage("sheet", page, boxes, picture=picture)


def _straightened(grey: numpy.ndarray, to_picture: numpy.ndarray, layout: Layout) -> bytes:
    return _shrunk(flattened(grey, to_picture, (0, 0, layout.width, layout.height)))


def _shrunk(grey: numpy.ndarray) -> bytes:
    zoom = min(1, _SHOWN_SIDE / max(grey.shape))
    size = [max(1, round(side * zoom)) for side in grey.shape[::-1]]
    small = cv2.resize(grey, size, interpolation=cv2.INTER_AREA)
    return bytes(cv2.imencode(".jpg", small, [cv2.IMWRITE_JPEG_QUALITY, 45])[1])


def _despeckled(grey: numpy.ndarray) -> numpy.ndarray:
    """Some scanners turn grey paper into lone black dots. A page with few of them keeps all: one could be a point."""
    black = (grey < 128).astype(numpy.uint8)
    lone = (cv2.boxFilter(black, -1, (3, 3), normalize=False) <= 2) & (black > 0)
    if lone.mean() < _SPECKLED:
        return grey
    return cv2.GaussianBlur(numpy.where(lone, numpy.uint8(255), grey), (0, 0), 0.3 * max(grey.shape) / 1000)


def _is_blank(grey: numpy.ndarray) -> bool:
    """Dust, the scanner's edges and print that shows through from the front do not count."""
    zoom = _BLANK_SIDE / max(grey.shape)
    small = cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    edge = min(small.shape) // 25 + 1
    small = small[edge:-edge, edge:-edge]
    if not small.size:
        return False
    paper = cv2.morphologyEx(small, cv2.MORPH_CLOSE, numpy.ones((15, 15), numpy.uint8))
    _, _, stats, _ = cv2.connectedComponentsWithStats((small < 0.82 * paper).astype(numpy.uint8))
    areas = stats[1:, cv2.CC_STAT_AREA]
    return bool(areas[areas >= 6].sum() < 30 and numpy.median(small) > 150)
