"""Scanners' PDFs and picture files as grey pages, one at a time."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy
from PIL import Image, ImageFile, ImageOps

from grader.errors import InputError

MOST_PIXELS = 80_000_000
"""Of one page: A4 at 900 dpi."""
MOST_PAGES = 10_000
"""In one file."""

PICTURE = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF....WEBP|BM....\0\0\0\0|....ftyp(hei|mif|avi)", re.DOTALL
)
_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP", "GIF")
_DRAWN_SIDE, _LONGEST_SIDE = 2400, 4200
_TOO_LARGE = f"has more than {MOST_PIXELS // 10**6} million pixels. Scan it at 200 or 300 dpi."


@dataclass(frozen=True)
class Page:
    source: Path | bytes
    number: int = 0

    def packed(self) -> "Page":
        """Free of its file, for a worker on another machine. One that cannot be opened fails there in the same way."""
        try:
            with _opened(self.source) as file:
                out = BytesIO()
                if not isinstance(file, Image.Image):
                    single = type(file).new()
                    single.import_pages(file, [self.number])
                    single.save(out)
                    single.close()
                elif file.format == "TIFF":
                    Image.fromarray(_photographed(file, self.number)).save(out, "PNG", compress_level=1)
                else:
                    return Page(self.source.read_bytes()) if isinstance(self.source, Path) else self
                return Page(out.getvalue())
        except InputError:
            return Page(b"")


def is_pdf(head: bytes) -> bool:
    return b"%PDF-" in head[:1024] and not PICTURE.match(head)


def head_of(source: Path | bytes) -> bytes:
    if isinstance(source, bytes):
        return source[:1024]
    with source.open("rb") as file:
        return file.read(1024)


@contextmanager
def _opened(source: Path | bytes) -> Iterator[Any]:
    import pypdfium2

    try:
        head = head_of(source)
        if head[4:8] == b"ftyp":
            raise InputError("is a HEIC or AVIF photo, which cannot be read. Export it as JPEG.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            stream = BytesIO(source) if isinstance(source, bytes) else source
            # WeasyPrint turns this on for the whole process, and half a picture would then pass for a page.
            ImageFile.LOAD_TRUNCATED_IMAGES = False
            file = pypdfium2.PdfDocument(source) if is_pdf(head) else Image.open(stream, formats=_FORMATS)
            try:
                yield file
            finally:
                file.close()
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise InputError(_TOO_LARGE) from None
    except Exception:  # Damage shows as many kinds of error.
        raise InputError("is damaged or locked, and cannot be opened as a scan. Scan it again.") from None


def count_pages(source: Path | bytes) -> int:
    with _opened(source) as file:
        if isinstance(file, Image.Image):
            # A phone's JPEG may hold further frames, which are previews and depth maps.
            count = int(getattr(file, "n_frames", 1)) if file.format == "TIFF" else 1
        else:
            count = len(file)
    if count > MOST_PAGES:
        raise InputError(f"has more than {MOST_PAGES:,} pages. Scan the pile in parts.")
    return count


def grey_page(page: Page) -> numpy.ndarray:
    with _opened(page.source) as file:
        return _photographed(file, page.number) if isinstance(file, Image.Image) else _drawn(file[page.number])


def _photographed(file: Image.Image, number: int) -> numpy.ndarray:
    file.seek(number)
    if file.width * file.height > MOST_PIXELS:
        raise InputError(_TOO_LARGE)
    shrink = max(1, max(file.size) // (_LONGEST_SIDE * 3 // 4))
    file.draft("L", (file.width // shrink, file.height // shrink))
    picture = ImageOps.exif_transpose(file)
    if picture.mode.startswith("I"):
        picture = Image.fromarray((numpy.asarray(picture) >> 8).astype(numpy.uint8))
    elif picture.has_transparency_data:
        picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    picture = picture.convert("L")
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.BOX)
    return numpy.asarray(picture)


def _drawn(page: Any) -> numpy.ndarray:
    """At the resolution of the scan that it holds, with any strokes that a tablet added."""
    sizes = [image.get_px_size() for image in _images(page)]
    if sum(width * height for width, height in sizes) > MOST_PIXELS:
        raise InputError(_TOO_LARGE)
    # Scanners that store text apart from the background, and pages that were drawn, have no one resolution.
    side = min(max(sizes[0]), _LONGEST_SIDE) if len(sizes) == 1 and _is_scanned(page) else _DRAWN_SIDE
    bitmap = page.render((side - 0.01) / max(page.get_size()), grayscale=True)
    return numpy.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)


def _images(page: Any) -> Iterator[Any]:
    from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE

    return page.get_objects([FPDF_PAGEOBJ_IMAGE])


def _is_scanned(page: Any) -> bool:
    bounds = (image.get_bounds() for image in _images(page))
    width, height = page.get_size()
    return bool(sum((right - left) * (top - bottom) for left, bottom, right, top in bounds) > 0.5 * width * height)


def holds_paper(source: Path | bytes) -> bool:
    """Whether a PDF is for reading by eye: a scan, or a paper sheet that was written on with a tablet's pen."""
    with _opened(source) as file:
        pages = [file[number] for number in range(min(len(file), 7))]
        texts = [" ".join(page.get_textpage().get_text_range().split()) for page in pages]
        pictures = sum(not text or _is_scanned(page) for page, text in zip(pages, texts, strict=True))
        return 2 * pictures > len(pages) or any("corner codes" in text for text in texts)


def png(grey: numpy.ndarray, zoom: float = 1) -> bytes:
    """In sixteen greys with the paper white, which keeps a box to two or three kilobytes."""
    picture = Image.fromarray(grey)
    if zoom != 1:
        picture = picture.resize((round(picture.width * zoom), round(picture.height * zoom)), Image.Resampling.BOX)
    paper = max(1.0, float(numpy.median(grey)))
    levels = numpy.clip(numpy.asarray(picture) * (15.9 / paper), 0, 15).astype(numpy.uint8)
    picture, out = Image.fromarray(levels).convert("P"), BytesIO()
    picture.putpalette([17 * level for level in range(16) for _ in "rgb"])
    picture.save(out, "PNG", bits=4)
    return out.getvalue()
