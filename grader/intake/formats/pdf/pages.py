"""A page as PDFium shows it, turned so that its text is upright."""

import ctypes
import io
import math
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from pypdfium2 import raw

from grader.files import limits
from grader.intake.formats.pdf.scrambled import unscrambled

if TYPE_CHECKING:
    from PIL.Image import Image

PIXELS_PER_POINT = 200 / 72
_LONGEST_SIDE = 2400
_UNMAPPED = {0: "\ufffd", 2: "-", 0xFFFE: "-", 0xFFFF: "\ufffd", 0xA0: " ", 0xAD: "-"}


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.bottom <= y <= self.top

    def overlap(self, other: "Rect") -> float:
        across = min(self.right, other.right) - max(self.left, other.left)
        up = min(self.top, other.top) - max(self.bottom, other.bottom)
        return across * up if across > 0 and up > 0 else 0


def around(points: Iterable[tuple[float, float]]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def turned(corners: Collection[float], turns: int) -> Rect:
    """A rectangle after so many quarter turns clockwise about the origin."""
    left, bottom, right, top = corners
    for _ in range(turns % 4):
        left, bottom, right, top = bottom, -left, top, -right
    return around([(left, bottom), (right, top)])


@dataclass(frozen=True, eq=False)
class Glyph:
    character: str
    left: float
    right: float
    baseline: float
    size: float
    shape: Any
    """PDFium's handle for the piece of text that it is part of."""


def address(shape: Any) -> int:
    return ctypes.addressof(shape.contents)


class Page:
    def __init__(self, document: Any, number: int, shows_notes: Callable[[], bool] = lambda: False) -> None:
        self.number = number
        self._shows_notes = shows_notes
        self.handle = document[number]
        self.handle.set_rotation(0)
        self._text = self.handle.get_textpage()
        self.turns = self._direction()
        if self.turns:
            # PDFium puts text in reading order by the way that the page is shown.
            self._text.close()
            self.handle.set_rotation(90 * self.turns)
            self._text = self.handle.get_textpage()
        self.bounds = turned(self.handle.get_bbox(), self.turns)
        count = min(self._text.count_chars(), limits.PDF_PAGE_CHARACTERS)
        text = self._text.get_text_range(0, count) if count > 0 else ""
        scrambled = count > 0 and "point" not in text and self._lacks_characters(count)
        if scrambled or len(text) != count:
            codes = (raw.FPDFText_GetUnicode(self._text.raw, index) for index in range(count))
            text = "".join(chr(code) if code < 0xD800 or 0xDFFF < code < 0x110000 else "\ufffd" for code in codes)
        text = unscrambled(self._text.raw, text) if scrambled else text
        self.text: str = text.translate(_UNMAPPED)
        """In the order of drawing, more or less. A character's place in it is its index for `glyph`."""

    def close(self) -> None:
        self.handle.close()

    def _lacks_characters(self, count: int) -> bool:
        return any(raw.FPDFText_HasUnicodeMapError(self._text.raw, index) for index in range(0, count, count // 50 + 1))

    def _direction(self) -> int:
        count, matrix = self._text.count_chars(), raw.FS_MATRIX()
        votes: Counter[int] = Counter()
        for index in range(0, count, count // 15 + 1):
            if not raw.FPDFText_IsGenerated(self._text.raw, index):
                raw.FPDFText_GetMatrix(self._text.raw, index, matrix)
                votes[round(math.atan2(matrix.b, matrix.a) / (math.pi / 2)) % 4] += 1
        return max(votes, key=votes.__getitem__, default=0)

    def glyph(self, index: int) -> Glyph | None:
        """None for a space that PDFium supposed, and for invisible text such as a scanner lays over its picture."""
        text = self._text.raw
        shape = raw.FPDFText_GetTextObject(text, index)
        if not shape or self.text[index] in "\r\n" or raw.FPDFText_IsGenerated(text, index):
            return None
        if raw.FPDFTextObj_GetTextRenderMode(shape) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            return None
        x, y, matrix, room = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX(), raw.FS_RECTF()
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetMatrix(text, index, matrix)
        raw.FPDFText_GetLooseCharBox(text, index, room)
        origin = turned((x.value, y.value, x.value, y.value), self.turns)
        right = turned((room.left, room.bottom, room.right, room.top), self.turns).right
        size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
        return Glyph(self.text[index], origin.left, max(right, origin.left), origin.bottom, size, shape)

    @cached_property
    def glyphs(self) -> list[Glyph]:
        return list(filter(None, map(self.glyph, range(len(self.text)))))

    def find(self, pattern: re.Pattern[str]) -> Iterator[tuple[re.Match[str], Glyph]]:
        """Each match that can be seen, with its first character."""
        for match in pattern.finditer(self.text):
            if glyph := self.glyph(match.start()):
                yield match, glyph

    def has_text_in(self, area: Rect) -> bool:
        left, bottom, right, top = turned(area, -self.turns)
        return bool(raw.FPDFText_GetBoundedText(self._text.raw, left, top, right, bottom, None, 0))

    def ends_with(self, glyph: Glyph) -> bool:
        """Whether nothing is drawn after the piece of text that holds `glyph`."""
        last = raw.FPDFPage_GetObject(self.handle.raw, raw.FPDFPage_CountObjects(self.handle.raw) - 1)
        return bool(last) and address(last) == address(glyph.shape)

    def render(
        self,
        area: Rect,
        *,
        without: Iterable[Glyph] = (),
        notes: Iterable[int] = (),
        frames: Iterable[Any] = (),
        shapes: Iterable[Any] = (),
    ) -> "Image":
        """A grey picture of `area`, leaving out some text, annotations, outlines of frames and whole shapes."""
        with ExitStack() as undo:
            for shape in {address(glyph.shape): glyph.shape for glyph in without}.values():
                undo.callback(raw.FPDFTextObj_SetTextRenderMode, shape, raw.FPDFTextObj_GetTextRenderMode(shape))
                raw.FPDFTextObj_SetTextRenderMode(shape, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
            for place in notes:
                if note := raw.FPDFPage_GetAnnot(self.handle.raw, place):
                    undo.callback(raw.FPDFPage_CloseAnnot, note)
                    undo.callback(raw.FPDFAnnot_SetFlags, note, raw.FPDFAnnot_GetFlags(note))
                    raw.FPDFAnnot_SetFlags(note, raw.FPDF_ANNOT_FLAG_HIDDEN)
            for shape in frames:
                fill, stroke = ctypes.c_int(), ctypes.c_int()
                raw.FPDFPath_GetDrawMode(shape, fill, stroke)
                undo.callback(raw.FPDFPath_SetDrawMode, shape, fill.value, stroke.value)
                raw.FPDFPath_SetDrawMode(shape, fill.value, False)
            for shape in shapes:
                undo.callback(raw.FPDFPageObj_SetIsActive, shape, True)
                raw.FPDFPageObj_SetIsActive(shape, False)
            return self._bitmap(area)

    def _bitmap(self, area: Rect) -> "Image":
        import pypdfium2

        scale = min(PIXELS_PER_POINT, _LONGEST_SIDE / max(area.width, area.height, 1))
        width, height = (max(1, round(side * scale)) for side in (area.width, area.height))
        bitmap = pypdfium2.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGRx)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
        whole = self.bounds
        place = (whole.left - area.left, area.top - whole.top, whole.width, whole.height)
        pixels = (round(length * scale) for length in place)
        raw.FPDF_RenderPageBitmap(bitmap.raw, self.handle.raw, *pixels, 0, raw.FPDF_ANNOT * self._shows_notes())
        return bitmap.to_pil().convert("L")

    def picture(self, area: Rect) -> bytes:
        return png(self.render(area))


def png(picture: "Image") -> bytes:
    picture.save(out := io.BytesIO(), "PNG", compress_level=3)
    return out.getvalue()
