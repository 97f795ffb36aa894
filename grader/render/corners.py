"""Adding corner codes to finished pages, and binding the sheets into one file for the printer."""

from collections.abc import Iterable, Sequence
from functools import cache
from io import BytesIO
from typing import TYPE_CHECKING

from grader.course.issued.paper import BOOKLET_CODE, CODE_SIDE, PageId, code_place

if TYPE_CHECKING:
    from pypdf import PageObject, PdfWriter

POINTS_PER_MM = 72 / 25.4

_BOOKLET_SCALE = 0.91
"""Draws a booklet page in from its corners, to clear the codes."""


def with_codes(pdf: bytes, pages: Sequence[PageId]) -> bytes:
    from pypdf import PdfWriter

    writer = PdfWriter(clone_from=BytesIO(pdf))
    for page, which in zip(writer.pages, pages, strict=True):
        _stamp(page, [which.code(corner) for corner in range(4)])
    return _written(writer)


def bound(sheets: Iterable[tuple[bytes, bytes]]) -> bytes:
    """Without form fields. Each sheet, and the booklet that comes with it if one does, starts on a new leaf."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    # Pages that come from one reader are stored once, however often they are added.
    appendix = cache(lambda booklet: PdfReader(BytesIO(_coded_booklet(booklet))).pages if booklet else ())
    for sheet, booklet in sheets:
        for pages in (PdfReader(BytesIO(sheet)).pages, appendix(booklet)):
            for page in pages:
                writer.add_page(page, excluded_keys=["/Annots", "/StructParents"])
            if len(writer.pages) % 2:
                writer.add_blank_page()
    return _written(writer)


def _coded_booklet(pdf: bytes) -> bytes:
    """So that its pages are known for what they are when they come back in the pile."""
    from pypdf import PdfWriter

    writer = PdfWriter(clone_from=BytesIO(pdf))
    for page in writer.pages:
        _stamp(page, [BOOKLET_CODE] * 4, _BOOKLET_SCALE)
    return _written(writer)


def _stamp(page: "PageObject", codes: Sequence[str], scale: float = 1) -> None:
    import segno
    from pypdf.generic import ContentStream

    width, height = float(page.mediabox.width), float(page.mediabox.height)
    marks = ["Q /Artifact BMC"]
    for corner, text in enumerate(codes):
        rows = segno.make_qr(text, version=1, error="q", boost_error=False).matrix
        left, top, _, _ = code_place(width / POINTS_PER_MM, height / POINTS_PER_MM, corner)
        step = CODE_SIDE * POINTS_PER_MM / len(rows)
        marks.append(
            f"q 0 g {step:.5f} 0 0 {-step:.5f} {left * POINTS_PER_MM:.3f} {height - top * POINTS_PER_MM:.3f} cm"
        )
        marks += [f"{x} {y} 1 1 re" for y, row in enumerate(rows) for x, dark in enumerate(row) if dark]
        marks.append("f Q")
    start = f"q {scale} 0 0 {scale} {width * (1 - scale) / 2:.3f} {height * (1 - scale) / 2:.3f} cm"
    old, new = page.get_contents(), ContentStream(None, None)
    new.set_data(
        b"\n".join([start.encode(), old.get_data() if old is not None else b"", *map(str.encode, marks), b"EMC"])
    )
    page.replace_contents(new)
    page.compress_content_streams()


def _written(writer: "PdfWriter") -> bytes:
    out = BytesIO()
    writer.write(out)
    return out.getvalue()
