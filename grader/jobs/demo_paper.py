"""The demo's pile of scans: the sample class's sheets, in made-up handwriting, with the mishaps of a real pile."""

from collections.abc import Iterator
from io import BytesIO
from random import Random

import numpy
from PIL import Image, ImageDraw, ImageFilter

from grader.course.folder import Folder
from grader.course.issued.plan import Sheet
from grader.render.penmanship import filled_pages, handwritten

_DPI = 150
_PIXELS_PER_MM = _DPI / 25.4


def scanned_pile(folder: Folder, sheets: list[Sheet]) -> bytes:
    """As a scanner's PDF: shuffled, and some of it upside down."""
    chance = Random(1)
    right, mistaken, struck, incomplete, doubled, _absent = sheets
    twice = list(_pages(folder, doubled, chance))
    pages = [
        *_pages(folder, right, chance),
        *_pages(folder, mistaken, chance, wrong="1b"),
        *_pages(folder, struck, chance, struck="1a"),
        *list(_pages(folder, incomplete, chance))[:-1],
        *twice,
        twice[0],
    ]
    stray = Image.new("L", pages[0].size, 255)
    stray.paste(handwritten("4.52 × 10^3", chance, 2 * _PIXELS_PER_MM), (200, 300))
    pages.append(stray)
    chance.shuffle(pages)
    first, *rest = (_scanned(page, chance) for page in pages)
    out = BytesIO()
    first.save(out, "PDF", resolution=_DPI, save_all=True, append_images=rest)
    return out.getvalue()


def _pages(folder: Folder, sheet: Sheet, chance: Random, wrong: str = "", struck: str = "") -> Iterator[Image.Image]:
    writing = {}
    for label, item, letter in sheet.parts():
        key = item.keys[letter]
        text = str(key.value)
        if key.kind == "number":
            text = numpy.format_float_positional(
                key.value * (4 if label == wrong else 1), 3, fractional=False, trim="-"
            )
        ink = writing[label] = handwritten(text, chance, _PIXELS_PER_MM)
        if label == struck:
            ImageDraw.Draw(ink).line((0, 0.6 * ink.height, ink.width, 0.4 * ink.height), 40, 3)
    return filled_pages(folder.handout(sheet.student.id, "pdf").read_bytes(), writing, _PIXELS_PER_MM)


def _scanned(page: Image.Image, chance: Random) -> Image.Image:
    angle = chance.choice([0, 0, 180]) + chance.uniform(-1, 1)
    return page.rotate(angle, Image.Resampling.BICUBIC, fillcolor=255).filter(ImageFilter.GaussianBlur(0.4))
