"""Joining PDFs into one, for printing."""

from collections.abc import Iterable
from io import BytesIO


def merged(documents: Iterable[bytes], *, duplex: bool) -> bytes:
    """Without form fields. With `duplex`, each document starts on a new leaf."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for data in documents:
        for page in PdfReader(BytesIO(data)).pages:
            writer.add_page(page, excluded_keys=["/Annots"])
        if duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    out = BytesIO()
    writer.write(out)
    return out.getvalue()
