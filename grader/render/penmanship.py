"""Made-up handwriting, with which the demo fills in its paper sheets."""

from collections.abc import Callable, Iterator, Mapping
from io import BytesIO
from random import Random

import numpy
from PIL import Image, ImageChops, ImageDraw

Strokes = list[numpy.ndarray]
"""Each a run of points, in heights of a digit, with y downwards from the digits' top."""

# Points that the pen passes through, as x and y from 0 to 9. A bar parts two strokes.
_SHAPES = {
    "0": "30 12 05 18 39 57 54 41 20",
    "1": "10 15 09",
    "2": "02 20 40 52 35 09|09 39 69",
    "3": "01 30 52 24|24 56 48 29 08",
    "4": "20 13 06|06 36 66|42 45 49",
    "5": "10 12 04|04 33 56 48 29 08|10 30 60",
    "6": "40 12 06 19 49 57 35 06",
    "7": "00 30 60|60 44 29",
    "8": "51 30 02 34 57 39 07 34 51",
    "9": "51 30 02 14 34 51|51 55 49",
    "-": "05 25 55",
    "×": "03 25 58|53 35 08",
    "e": "06 36 45 23 05 18 39 48",
    "A": "09 14 30|30 54 69|16 36 56",
    "B": "00 05 09|00 30 52 34 04|04 45 57 39 09",
    "C": "61 40 12 05 18 39 68",
    "D": "00 05 09|00 41 65 48 09",
    "E": "00 05 09|00 20 50|04 24 44|09 29 59",
    "F": "00 05 09|00 20 50|04 24 44",
    ",": "18 19 0b",
}


def strokes_of(text: str, chance: Random) -> Strokes:
    """Digits, signs and the letters A to F. What follows a ^ is raised."""
    strokes, x, size, slant = [], 0.0, 1.0, chance.uniform(-0.05, 0.25)
    for character in text:
        if character == "^":
            size = 0.6
        elif character == " ":
            x += 0.25
        elif character == ".":
            strokes.append(numpy.array([(x + 0.03, 0.94), (x + 0.07, 0.98)]))
            x += chance.uniform(0.3, 0.4)
        else:
            scale = size * chance.uniform(0.92, 1.05) / 9
            drawn = [_curve(path, chance) * scale + (x, size - 1 if size < 1 else 0) for path in _paths(character)]
            strokes += drawn
            x = max(stroke[:, 0].max() for stroke in drawn) + size * chance.uniform(0.2, 0.32)
    return [numpy.column_stack([stroke[:, 0] + slant * (1 - stroke[:, 1]), stroke[:, 1]]) for stroke in strokes]


def _paths(character: str) -> list[list[tuple[int, int]]]:
    return [[(int(x, 16), int(y, 16)) for x, y in map(tuple, path.split())] for path in _SHAPES[character].split("|")]


def _curve(path: list[tuple[int, int]], chance: Random) -> numpy.ndarray:
    """Through the points, each missed by a little, with the corners cut."""
    points = numpy.array([(x + chance.gauss(0, 0.15), y + chance.gauss(0, 0.15)) for x, y in path])
    for _ in range(2):
        cut = numpy.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], axis=1)
        points = numpy.vstack([points[:1], cut.reshape(-1, 2), points[-1:]])
    return points


def inked(strokes: Strokes, height: float, pen: float, grey: int = 40) -> Image.Image:
    """On white, with `height` and `pen` in pixels."""
    fine = 3
    corner = numpy.vstack(strokes).min(axis=0)
    lines = [((stroke - corner) * height + pen) * fine for stroke in strokes]
    width, depth = numpy.vstack(lines).max(axis=0) + pen * fine
    picture = Image.new("L", (int(width) + 1, int(depth) + 1), 255)
    draw, radius = ImageDraw.Draw(picture), pen * fine / 2
    for line in lines:
        draw.line([tuple(point) for point in line], grey, round(2 * radius))
        for x, y in line:
            draw.ellipse((x - radius, y - radius, x + radius, y + radius), grey)
    return picture.reduce(fine)


def handwritten(text: str, chance: Random, pixels_per_mm: float) -> Image.Image:
    height, pen = chance.uniform(4.5, 6), chance.uniform(0.35, 0.55)
    return inked(strokes_of(text, chance), height * pixels_per_mm, pen * pixels_per_mm, chance.randint(20, 80))


def filled_pages(
    sheet: bytes, writing: Mapping[str, Image.Image], pixels_per_mm: float, shift: Callable[[], float] = lambda: 0.3
) -> Iterator[Image.Image]:
    """Each page of a sheet as a picture, with `writing` in the boxes of those names.

    `shift` says how far into the room that is left each stands, from 0 to 1.
    """
    import pypdfium2
    from pypdf import PdfReader

    scale = pixels_per_mm * 25.4 / 72
    with pypdfium2.PdfDocument(sheet) as drawn:
        for number, page in enumerate(PdfReader(BytesIO(sheet)).pages):
            picture = drawn[number].render(scale, grayscale=True).to_pil().copy()
            for field in (annotation.get_object() for annotation in page.get("/Annots", ())):
                if (ink := writing.get(field.get("/T"))) and not field.get("/V"):
                    left, bottom, right, top = (float(side) * scale for side in field["/Rect"])
                    ink = ink.copy()
                    ink.thumbnail((right - left - 3 * pixels_per_mm, top - bottom))
                    x = left + 1.5 * pixels_per_mm + shift() * (right - left - 3 * pixels_per_mm - ink.width)
                    y = picture.height - top + (0.25 + shift() / 2) * (top - bottom - ink.height)
                    area = (round(x), round(y), round(x) + ink.width, round(y) + ink.height)
                    picture.paste(ImageChops.darker(picture.crop(area), ink), area)
            yield picture
