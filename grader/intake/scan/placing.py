"""Finding which page a picture shows, and where on the picture each point of that page lies."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy
import zxingcpp

from grader.course.issued.paper import BOOKLET_CODE, Layout, PageId, Rectangle, code_place, parse_code
from grader.intake.scan.ink import SCALE

Corners = dict[int, numpy.ndarray]
"""For each corner whose code was found, that code's four corners in the picture."""

_SEARCH_MM = 22
_WORKING_SIDE = 2400


@dataclass(frozen=True)
class Codes:
    pages: dict[PageId, Corners]
    booklet: bool


def find_codes(grey: numpy.ndarray) -> Codes:
    pages: dict[PageId, Corners] = {}
    for picture, zoom in _treatments(grey):
        found = list(_decoded(picture))
        for text, points in found:
            if code := parse_code(text):
                pages.setdefault(code[0], {}).setdefault(code[1], points / zoom)
        if (booklet := any(text == BOOKLET_CODE for text, _ in found)) or pages:
            return Codes(pages, booklet)
    return Codes({}, False)


def _treatments(grey: numpy.ndarray) -> Iterator[tuple[numpy.ndarray, float]]:
    """The picture, then cleaned in ways that cost more."""
    yield grey, 1
    zoom = min(2.0, 1.4 * _WORKING_SIDE / max(grey.shape))
    resized = cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC)
    yield _sharpened(resized, 2.5), zoom
    yield cv2.medianBlur(resized, 5), zoom


def _sharpened(grey: numpy.ndarray, radius: float) -> numpy.ndarray:
    return cv2.addWeighted(cv2.GaussianBlur(grey, (0, 0), 0.8), 2.5, cv2.GaussianBlur(grey, (0, 0), radius), -1.5, 0)


def _decoded(grey: numpy.ndarray) -> Iterator[tuple[str, numpy.ndarray]]:
    for code in zxingcpp.read_barcodes(grey, formats=zxingcpp.BarcodeFormat.QRCode, try_rotate=False):
        place = code.position
        points = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
        yield code.text, numpy.array([(point.x, point.y) for point in points], numpy.float32)


def with_other_corners(grey: numpy.ndarray, page: PageId, corners: Corners, layout: Layout) -> Corners:
    """Look closely where the codes that were found say that the rest should be."""
    corners = dict(corners)
    for corner in 2 * sorted(set(range(4)), key=lambda corner: (corner - min(corners)) % 2 == 0):
        if corner in corners:
            continue
        left, top, right, bottom = code_place(layout.width, layout.height, corner)
        reach = _SEARCH_MM * (2 if len(corners) == 1 else 1)
        area = (left - reach, top - reach, right + reach, bottom + reach)
        to_picture = mappings(corners, layout)[0]
        patch = flattened(grey, to_picture, area)
        found = (code for view in (patch, _sharpened(patch, 3)) for code in _decoded(view))
        if (points := next((points for text, points in found if text == page.code(corner)), None)) is not None:
            corners[corner] = cv2.perspectiveTransform(points[None], to_picture @ _from_patch(area))[0]
    return corners


def mappings(corners: Corners, layout: Layout) -> list[numpy.ndarray]:
    """Matrices from millimetres on the page to pixels, the likelier first."""
    printed = numpy.concatenate([_outline(code_place(layout.width, layout.height, corner)) for corner in corners])
    seen = numpy.concatenate(list(corners.values()))
    solved = numpy.linalg.lstsq(numpy.column_stack([printed, numpy.ones(len(printed))]), seen, rcond=None)[0]
    flat = numpy.vstack([solved.T, [0, 0, 1]])
    # A few small codes say little about perspective, and a scanner has none.
    tilted = cv2.findHomography(printed, seen)[0] if len(corners) > 1 else None
    if tilted is None:
        return [flat]
    return [tilted] if len(corners) == 4 else [tilted, flat] if len(corners) == 3 else [flat, tilted]


def _outline(area: Rectangle) -> numpy.ndarray:
    left, top, right, bottom = area
    return numpy.array([(left, top), (right, top), (right, bottom), (left, bottom)], numpy.float32)


def outline_in_picture(to_picture: numpy.ndarray, area: Rectangle) -> numpy.ndarray:
    return cv2.perspectiveTransform(_outline(area)[None], to_picture)[0]


def _from_patch(area: Rectangle) -> numpy.ndarray:
    return numpy.array([[1 / SCALE, 0, area[0]], [0, 1 / SCALE, area[1]], [0, 0, 1]])


def flattened(grey: numpy.ndarray, to_picture: numpy.ndarray, area: Rectangle) -> numpy.ndarray:
    """That part of the page, upright and at SCALE."""
    size = round((area[2] - area[0]) * SCALE), round((area[3] - area[1]) * SCALE)
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(grey, to_picture @ _from_patch(area), size, flags=flags, borderMode=cv2.BORDER_REPLICATE)
