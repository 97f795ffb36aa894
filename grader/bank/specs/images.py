"""An author's own PNG, JPEG or SVG. It is written into the spec's text at load, and so goes wherever that does."""

import binascii
import io
import re
import warnings
from base64 import b64decode, b64encode
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from grader.errors import InputError
from grader.files import svg, yamltext

MAX_FILE_BYTES = 10_000_000
MAX_SVG_BYTES = 500_000
MAX_KEPT_BYTES = 250_000
"""Of a PNG or JPEG. Every handout, and every variant of an exported quiz, carries a copy."""
MAX_PIXELS = 50_000_000

_SVG = "image/svg+xml"
_LONGEST_SIDE = 1600
_PRINTED = (340, 220)
"""The most room, in points, that an image takes unless its figure has a `size`."""
_EMBEDDED = re.compile(r"data:image/(?:png|jpeg|svg\+xml);base64,([A-Za-z0-9+/=]+)")


@dataclass(frozen=True)
class Image:
    media_type: str
    data: bytes
    width: float
    height: float

    @property
    def uri(self) -> str:
        return f"data:{self.media_type};base64,{b64encode(self.data).decode()}"


def read_image(data: bytes) -> Image:
    """An image made safe and small. Raises ValueError, saying what to mend, where that cannot be done."""
    if data.startswith((b"\x89PNG", b"\xff\xd8")):
        return _raster(data)
    if b"<svg" not in data.replace(b"\0", b""):
        raise ValueError("this is not a PNG, JPEG or SVG. Save the picture as one of those.")
    cleaned, width, height = svg.made_safe(data, lambda inner: _raster(inner).uri)
    if len(cleaned) > MAX_SVG_BYTES:
        raise ValueError(f"an SVG may hold {MAX_SVG_BYTES // 1000} kB. Simplify it, or save it as a PNG.")
    return Image(_SVG, cleaned, width, height)


@lru_cache(maxsize=64)
def embedded(uri: str) -> Image:
    """The image that a loaded spec holds. It is checked again, since anyone can write one into a spec."""
    if not (match := _EMBEDDED.fullmatch(uri)):
        raise ValueError("`image` names a PNG, JPEG or SVG file, which is read only from a bank's folder.")
    try:
        return read_image(b64decode(match[1]))
    except binascii.Error:
        raise ValueError("the image is damaged. Name its file instead.") from None


def printed_size(image: Image) -> tuple[int, int]:
    scale = min(_PRINTED[0] / image.width, _PRINTED[1] / image.height, 0.75)
    return max(20, round(image.width * scale)), max(20, round(image.height * scale))


def inlined(text: str, path: Path, bank: Path) -> str:
    """A spec's text, with its figure's image in place of the file's name. Every line keeps its number."""
    document = yamltext.parse(text, str(path))
    figure = document.data.get("figure") if isinstance(document.data, dict) else None
    name = figure.get("image") if isinstance(figure, dict) else None
    if not name or not isinstance(name, str) or name.startswith("data:"):
        return text
    lines, row = text.split("\n"), document.lines["figure", "image"] - 1
    written = re.compile(rf"""(\bimage["']?\s*:\s+)(["']?){re.escape(name)}\2""")
    try:
        uri = read_image(_contents(name, path, bank)).uri
        if row >= len(lines) or not written.search(lines[row]):
            raise ValueError("write the file's name plainly, on the same line as `image:`.")
    except ValueError as error:
        raise InputError(f"{document.where(['figure', 'image'])}: {name[:80]}: {error}") from None
    lines[row] = written.sub(lambda match: f'{match[1]}"{uri}"', lines[row], count=1)
    return "\n".join(lines)


def blanked(text: str) -> str:
    """A loaded spec's text with an empty image of the same size, for a file that needs the spec only to mark by."""

    def blank(match: re.Match[str]) -> str:
        try:
            image = embedded(match[0])
        except ValueError:
            return match[0]
        return read_image(f'<svg width="{image.width:.2f}" height="{image.height:.2f}"/>'.encode()).uri

    return _EMBEDDED.sub(blank, text)


def _contents(name: str, spec: Path, bank: Path) -> bytes:
    if "://" in name:
        raise ValueError("an image is never fetched. Save it beside the problem, and name the file.")
    try:
        file = (spec.parent / name.replace("\\", "/")).resolve()
        if not file.is_relative_to(bank.resolve()):
            raise ValueError("this lies outside the bank. Copy it in, and name it from the problem's own folder.")
        if not file.is_file():
            raise ValueError(f"no such file in {spec.parent}. Name it from the problem's own folder.")
        if file.stat().st_size > MAX_FILE_BYTES:
            raise ValueError(f"larger than {MAX_FILE_BYTES // 10**6} MB. Save it with fewer pixels.")
        return file.read_bytes()
    except (OSError, RuntimeError):
        raise ValueError("this cannot be opened. Check its name, and that you may read it.") from None


def _raster(data: bytes) -> Image:
    from PIL import Image as Pillow
    from PIL import ImageFile

    # WeasyPrint turns this on when it is imported, and half a figure must not pass for a whole one.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    too_large = ValueError(f"more than {MAX_PIXELS // 10**6} million pixels. Save it with fewer.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            picture = Pillow.open(io.BytesIO(data), formats=["PNG", "JPEG"])
            if picture.width * picture.height <= MAX_PIXELS:
                picture.load()
                return _kept(picture, data)
    except Pillow.DecompressionBombError:
        raise too_large from None
    except Exception:  # Pillow fails in many ways on a damaged file
        raise ValueError("the picture is damaged. Open it, and save it again as a PNG or JPEG.") from None
    raise too_large


def _kept(picture: Any, data: bytes) -> Image:
    """The picture as it is if it is small and plain; otherwise upright, on white, and without its camera's notes."""
    from PIL import Image as Pillow
    from PIL import ImageOps

    kind = "PNG" if picture.format == "PNG" else "JPEG"
    is_plain = picture.mode in ("RGB", "L") and not picture.getexif() and not getattr(picture, "is_animated", False)
    if is_plain and len(data) <= MAX_KEPT_BYTES and max(picture.size) <= _LONGEST_SIDE:
        return Image(f"image/{kind.lower()}", data, *picture.size)
    picture = ImageOps.exif_transpose(picture)
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda level: level / 257).convert("L")
    coloured, side = picture.convert("RGBA"), _LONGEST_SIDE
    while True:
        coloured.thumbnail((side, side))
        flat, out = Pillow.new("RGB", coloured.size, "white"), io.BytesIO()
        flat.paste(coloured, mask=coloured)
        flat.save(out, kind, quality=85)
        if out.tell() <= MAX_KEPT_BYTES:
            return Image(f"image/{kind.lower()}", out.getvalue(), *flat.size)
        kind, side = "JPEG", side * 4 // 5 if kind == "JPEG" else side
