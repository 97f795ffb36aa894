"""Answers in a PDF: typed in a handout's boxes, printed or written over them, or set out as lines."""

import io
import logging
import threading
from collections.abc import Mapping
from contextlib import closing

import pypdfium2

from grader.errors import InputError
from grader.files import limits
from grader.intake.answerset import Reading
from grader.intake.formats.pdf.fields import Form, TooMuch, read_form
from grader.intake.formats.pdf.sheets import read_sheets

# PDFium must not be entered from two threads at once.
_ENGINE = threading.Lock()


def read_pdf(data: bytes, name: str, columns: Mapping[str, str]) -> Reading:
    # pypdf logs every flaw that it repairs.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with _ENGINE:
            data, form = _opened(data, name)
            with closing(pypdfium2.PdfDocument(data)) as document:
                return read_sheets(document, form, name, columns)
    except InputError:
        raise
    except TooMuch:
        raise InputError(f"{name}: has over {limits.PDF_OBJECTS:,} pages and fields. Is it the right file?") from None
    except Exception:  # Damage shows as many kinds of error.
        raise InputError(f"{name}: is a damaged PDF, or unpacks to far too much. Ask for it again.") from None


def _opened(data: bytes, name: str) -> tuple[bytes, Form]:
    """pypdf reads first, since it can limit what a stream unpacks to. PDFium mends what it cannot open."""
    try:
        return data, read_form(data, name)
    except InputError:
        raise
    except Exception:
        with closing(pypdfium2.PdfDocument(data)) as document:
            document.save(mended := io.BytesIO())
        return mended.getvalue(), read_form(mended.getvalue(), name)
