"""The student's own page, as a picture or as text. What they sent is never served as it came."""

import io
import re
from contextlib import suppress

from grader.errors import InputError
from grader.files.text import decode

_WIDTH = 1100
_LONGEST_TEXT = 6000
_PAGES_SEARCHED = 600
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF")


def is_picture(data: bytes) -> bool:
    return b"%PDF-" in data[:1024] or bool(_PICTURE.match(data))


def as_text(data: bytes, name: str) -> str:
    """Empty unless it is plain text. Of a table, only the header and the row that `name` ends with."""
    with suppress(InputError):
        text = decode(data[:1_000_000], name)
        if row := re.search(r", row (\d+)$", name):
            lines = text.splitlines()
            text = "\n".join([*lines[:1], *lines[int(row[1]) - 1 : int(row[1])]])
        return text[:_LONGEST_TEXT]
    return ""


def as_jpeg(data: bytes, sheet: str = "", label: str = "") -> bytes:
    """A picture file, or the page of a PDF that has this part of this sheet. Empty if it cannot be drawn."""
    import pypdfium2
    from PIL import Image, ImageOps

    try:
        if _PICTURE.match(data):
            image: Image.Image = Image.open(io.BytesIO(data))
            image.draft("RGB", (_WIDTH, _WIDTH))
            image = ImageOps.exif_transpose(image)
        else:
            pdf = pypdfium2.PdfDocument(data)
            pdf.init_forms()
            texts = [pdf[number].get_textpage().get_text_range() for number in range(min(len(pdf), _PAGES_SEARCHED))]
            fit = [2 * (sheet in text) + bool(re.search(rf"(?<!\w){re.escape(label)}\b", text)) for text in texts]
            page = pdf[fit.index(max(fit))]
            image = page.render(scale=_WIDTH * 1.4 / max(page.get_size())).to_pil().copy()
            pdf.close()
        image.thumbnail((_WIDTH * 1.4, _WIDTH * 1.4))
        image.convert("RGB").save(out := io.BytesIO(), "JPEG", quality=85)
    except (pypdfium2.PdfiumError, OSError, ValueError, Image.DecompressionBombError):
        return b""
    return out.getvalue()
