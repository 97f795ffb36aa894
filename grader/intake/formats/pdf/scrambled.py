"""Printing through PostScript keeps the shapes of a handout's letters and loses which letters they are.

They are known again by their measurements in the font that grader sets its pages in.
"""

import ctypes
import math
from collections import Counter
from functools import cache
from typing import Any

from pypdfium2 import raw

from grader import bundled_files

_CHARACTERS = [*map(chr, range(0x21, 0x7F)), "·"]
_TOLERANCE = 0.004
"""Of the size of the type."""

_Shape = tuple[float, ...]


def unscrambled(page: Any, text: str) -> str:
    """`text` with the true characters for each font that is ours. `page` is PDFium's text page."""
    known: dict[tuple[int, str], str] = {}
    keys: dict[int, tuple[int, str]] = {}
    for index, character in enumerate(text):
        piece = raw.FPDFText_GetTextObject(page, index)
        if piece and not raw.FPDFText_IsGenerated(page, index) and (font := raw.FPDFTextObj_GetFont(piece)):
            keys[index] = key = (ctypes.addressof(font.contents), character)
            if key not in known and len(known) < 1000:
                known[key] = _character(_measured(page, index))
    used = Counter(font for font, _ in keys.values())
    found = Counter(key[0] for key in keys.values() if known.get(key))
    ours = {index: key for index, key in keys.items() if found[key[0]] > 0.7 * used[key[0]]}
    return "".join(known.get(ours[index]) or "\ufffd" if index in ours else one for index, one in enumerate(text))


def _measured(page: Any, index: int) -> _Shape:
    """The left, bottom, right and top of a character's ink, from its origin, for type of size 1."""
    x, y, left, right, bottom, top = (ctypes.c_double() for _ in range(6))
    raw.FPDFText_GetCharOrigin(page, index, x, y)
    raw.FPDFText_GetCharBox(page, index, left, right, bottom, top)
    raw.FPDFText_GetMatrix(page, index, matrix := raw.FS_MATRIX())
    along = complex(matrix.a, matrix.b) * raw.FPDFText_GetFontSize(page, index) or 1
    corners = [complex(a.value - x.value, b.value - y.value) / along for a, b in ((left, bottom), (right, top))]
    xs, ys = sorted(corner.real for corner in corners), sorted(corner.imag for corner in corners)
    return xs[0], ys[0], xs[1], ys[1]


def _character(shape: _Shape) -> str:
    if shape[3] - shape[1] < 0.01:
        return " "
    distance, character = min((math.dist(shape, other), character) for other, character in _shapes())
    return character if distance < 2 * _TOLERANCE else ""


@cache
def _shapes() -> list[tuple[_Shape, str]]:
    from fontTools.pens.boundsPen import ControlBoundsPen
    from fontTools.ttLib import TTFont

    shapes = []
    for weight in ("regular", "bold"):
        with TTFont(bundled_files.TEMPLATES / "fonts" / f"text-{weight}.woff2") as font:
            glyphs, names, size = font.getGlyphSet(), font.getBestCmap(), font["head"].unitsPerEm
            for character in _CHARACTERS:
                glyphs[names[ord(character)]].draw(pen := ControlBoundsPen(glyphs))
                shapes.append((tuple(side / size for side in pen.bounds), character))
    return shapes
