"""Simulated scanners, phone cameras and second thoughts, for the paper benchmark and the tests."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path
from random import Random

import cv2
import numpy
from PIL import Image, ImageChops, ImageDraw

PIXELS_PER_MM = 300 / 25.4
"""Of the pages that go in."""

DEVICES = ("grey", "colour", "1-bit", "photo")


def captured(page: Image.Image, device: str, chance: Random) -> Image.Image:
    return photographed(page, chance) if device == "photo" else scanned(page, device, chance)


def scanned(page: Image.Image, mode: str, chance: Random, dpi: int | None = None) -> Image.Image:
    """Askew, perhaps upside down or sideways, a little blurred, grainy and dusty."""
    dpi = dpi or chance.choice([150, 200, 300])
    grey = cv2.resize(numpy.asarray(page), None, fx=dpi / 300, fy=dpi / 300, interpolation=cv2.INTER_AREA)
    height, width = grey.shape
    moved = cv2.getRotationMatrix2D((width / 2, height / 2), chance.uniform(-1.5, 1.5), chance.uniform(0.95, 1))
    moved[:, 2] += [chance.uniform(-2, 2) * dpi / 25.4 for _ in "xy"]
    grey = cv2.warpAffine(grey, moved, (width, height), borderValue=255)
    for _ in range(chance.randint(0, 40)):
        cv2.circle(grey, (chance.randrange(width), chance.randrange(height)), chance.randint(0, 1), 60, -1)
    light = cv2.GaussianBlur(grey, (0, 0), chance.uniform(0.4, 0.8)) * numpy.float32(chance.uniform(0.9, 1))
    picture = Image.fromarray(
        numpy.rot90(_grainy(light, chance.uniform(1, 4), chance), chance.choice([0, 0, 1, 2, 2, 3]))
    )
    if mode == "1-bit":
        threshold = chance.randint(140, 180)
        return picture.point(lambda level: 255 * (level > threshold), "1")
    if mode == "colour":
        return Image.merge("RGB", [picture, picture, picture.point(lambda level: 30 + level * 0.82)])
    return picture


def photographed(page: Image.Image, chance: Random) -> Image.Image:
    """On a desk, in perspective, curled, and under a shadow: 3 to 12 million pixels."""
    height = chance.choice([2048, 2560, 3264, 4032])
    width = height * 3 // 4
    grey = numpy.asarray(page)
    zoom = min(1.0, 0.85 * height / len(grey))
    grey = cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA)
    rows, columns = numpy.indices(grey.shape, dtype=numpy.float32)
    curl = chance.uniform(-1.5, 1.5) * PIXELS_PER_MM * zoom * numpy.sin(columns[:1] * (numpy.pi / grey.shape[1]))
    grey = cv2.remap(grey, columns, rows + curl.astype(numpy.float32), cv2.INTER_LINEAR, borderValue=255)
    square = numpy.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    seen = [[abs(side - chance.uniform(0.02, 0.14)) for side in corner] for corner in square]
    view = cv2.getPerspectiveTransform(
        numpy.float32(square * grey.shape[::-1]), numpy.float32(seen) * numpy.float32([width, height])
    )
    grey = cv2.warpPerspective(grey, view, (width, height), borderValue=chance.randint(40, 140))
    y, x = numpy.mgrid[-1:1:64j, -1:1:48j]
    edge = chance.uniform(-1, 1) * x + chance.uniform(-1, 1) * y - chance.uniform(-0.5, 0.5)
    shade = (0.92 - 0.08 * (x**2 + y**2)) * (1 - chance.uniform(0.1, 0.45) / (1 + numpy.exp(-25 * edge)))
    light = cv2.GaussianBlur(grey, (0, 0), chance.uniform(0.6, 1.2) * height / 2560) * cv2.resize(
        numpy.float32(shade), (width, height)
    )
    return Image.fromarray(numpy.rot90(_grainy(light, chance.uniform(2, 5), chance), chance.randrange(4)))


def _grainy(light: numpy.ndarray, amount: float, chance: Random) -> numpy.ndarray:
    grain = numpy.empty(light.shape, numpy.float32)
    cv2.setRNGSeed(chance.getrandbits(30))
    cv2.randn(grain, 0, amount)
    return numpy.clip(light + grain, 0, 255).astype(numpy.uint8)


def jpeg(picture: Image.Image, orientation: int = 1) -> bytes:
    exif, out = Image.Exif(), BytesIO()
    exif[0x0112] = orientation
    picture.save(out, "JPEG", quality=75, exif=exif)
    return out.getvalue()


def write_pdf(path: Path, pictures: Iterable[Image.Image]) -> None:
    """As a scanner does: JPEG, or fax coding for black and white."""
    import pypdfium2

    with pypdfium2.PdfDocument.new() as whole:
        for picture in pictures:
            single = BytesIO()
            picture.save(single, "PDF", resolution=max(picture.size) / 11.69)
            with pypdfium2.PdfDocument(single.getvalue()) as page:
                whole.import_pages(page)
        whole.save(path)


def struck_out(ink: Image.Image, chance: Random) -> Image.Image:
    """With one line, two, a slash, a cross or a scribble."""
    picture, (width, height) = ink.copy(), ink.size

    def point(x: float, y: float) -> tuple[float, float]:
        return (x + chance.uniform(-0.04, 0.04)) * width, (y + chance.uniform(-0.1, 0.1)) * height

    lines = chance.choice(
        [
            [[(0, 0.5), (1, 0.5)]],
            [[(0, 0.35), (1, 0.35)], [(0, 0.65), (1, 0.65)]],
            [[(0, 0.9), (1, 0.1)]],
            [[(0, 0.9), (1, 0.1)], [(0, 0.1), (1, 0.9)]],
            [[(step / 8, 0.2 + 0.6 * (step % 2)) for step in range(9)]],
        ]
    )
    pen = round(chance.uniform(0.25, 0.5) * PIXELS_PER_MM)
    for line in lines:
        ImageDraw.Draw(picture).line([point(*place) for place in line], int(numpy.percentile(ink, 2)), pen)
    return picture


def characters(ink: Image.Image) -> list[tuple[int, int, int, int]]:
    """The bounds of each full-sized piece of ink, from left to right."""
    grey = numpy.asarray(ink)
    _, _, stats, _ = cv2.connectedComponentsWithStats((grey < (255 + int(grey.min())) // 2).astype(numpy.uint8))
    tallest = stats[1:, 3].max()
    return sorted((x, y, x + w, y + h) for x, y, w, h, _ in stats[1:].tolist() if h > 0.6 * tallest)


def overwritten(ink: Image.Image, digit: Image.Image, chance: Random) -> Image.Image:
    """With `digit` on top of one of its own."""
    left, top, right, bottom = chance.choice(characters(ink))
    digit = digit.resize((max(1, round(digit.width * (bottom - top) / digit.height)), bottom - top))
    layer = Image.new("L", ink.size, 255)
    layer.paste(digit, ((left + right - digit.width) // 2 + round(chance.uniform(-0.3, 0.3) * PIXELS_PER_MM), top))
    return ImageChops.darker(ink, layer)


def followed_by(ink: Image.Image, more: Image.Image, gap: int) -> Image.Image:
    picture = Image.new("L", (ink.width + gap + more.width, max(ink.height, more.height)), 255)
    picture.paste(ink, (0, picture.height - ink.height))
    picture.paste(more, (ink.width + gap, picture.height - more.height))
    return picture
