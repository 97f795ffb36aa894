"""Fuzz targets: scanned files, and the ink in a box."""

import contextlib
from io import BytesIO

from PIL import Image


def _picture(form):
    out = BytesIO()
    Image.radial_gradient("L").resize((120, 160)).save(out, form)
    return out.getvalue()


def scan_file(data, _scratch):
    from grader.course.issued.paper import Printed
    from grader.errors import InputError
    from grader.intake.scan.page import read_page
    from grader.intake.scan.pictures import Page, count_pages

    with contextlib.suppress(InputError):
        for number in range(min(2, count_pages(data))):
            assert read_page(Printed(), Page(data, number).packed())


def box_ink(data, _scratch):
    """Every six bytes are a stroke: its two ends, its width and its grey."""
    import numpy
    from PIL import ImageDraw

    from grader.intake.scan import handwriting, ink

    box, frame = Image.new("L", (496, 160), 255), (32, 32, 464, 128)
    draw = ImageDraw.Draw(box)
    draw.rectangle((30, 30, 465, 129), outline=0, width=2)
    for x, y, across, down, width, grey in zip(*[iter(data[1:600])] * 6, strict=False):
        draw.line((2 * x, y * 0.6, 2 * x + across / 2 - 64, y * 0.6 + down / 2 - 64), grey, 1 + width % 12)
    dark = ink.darkness(numpy.asarray(box))
    if writing := ink.writing_in(dark, frame, ink.frame_of(dark, frame)[0]):
        kind = ("number", "choices", "expression", "")[sum(data[:1]) % 4]
        guess = handwriting.read_writing(writing, kind, "m")
        assert guess.text or guess.doubt


TARGETS = {
    "scan_file": (scan_file, [_picture(form) for form in ("PNG", "JPEG", "TIFF", "PDF")]),
    "box_ink": (box_ink, [bytes([0, 50, 90, 128, 220, 3, 0, 70, 90, 140, 220, 3, 0])]),
}
