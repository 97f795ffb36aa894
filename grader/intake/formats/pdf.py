"""Answers typed into the boxes of a handout."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import Any

from grader.errors import InputError, quote
from grader.files import limits
from grader.intake.answerset import AnswerSet, Draft
from grader.intake.formats.labels import read_label

_HEADERS = ("student", "sheet", "assignment", "practice", "checkcode")
_SHEET_CODE = re.compile(r"Sheet\s*([A-Z0-9]{4})\s?[-‐‑–]\s?([A-Z0-9]{4})")
_WRITING = ("/FreeText", "/Ink", "/Text", "/Stamp")
_MEND = (
    "Ask for the handout with the answers typed in its boxes and saved (not printed), or type them into a text file."
)


class _TooMuch(BaseException):
    """Not an Exception, because pypdf catches those and carries on."""


def read_pdf(data: bytes, name: str) -> AnswerSet:
    import pypdf

    # pypdf logs every flaw that it repairs.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with _bounded(pypdf):
            reader = pypdf.PdfReader(io.BytesIO(data))
            if reader.is_encrypted and not reader.decrypt(""):
                raise InputError(f"{name}: is locked with a password. Ask for it without one.")
            return _read(reader, name)
    except InputError:
        raise
    except _TooMuch:
        raise InputError(f"{name}: has over {limits.PDF_OBJECTS:,} pages and fields. Is it the right file?") from None
    except pypdf.errors.DependencyError:
        raise InputError(f'{name}: is encrypted with AES. Run "pip install cryptography" to read it.') from None
    except Exception:  # Damage shows as many kinds of error.
        raise InputError(f"{name}: is a damaged PDF, or unpacks to far too much. Ask for it again.") from None


def _bounded(pypdf: Any) -> AbstractContextManager[object]:
    if not hasattr(pypdf, "apply_configuration"):
        return nullcontext()
    size = limits.PDF_STREAM_BYTES
    return pypdf.apply_configuration(
        zlib_maximum_output_length=size, lzw_maximum_output_length=size, run_length_maximum_output_length=size
    )


def _read(reader: Any, name: str) -> AnswerSet:
    draft = Draft(name)
    root = _get(reader.trailer, "/Root")
    pages = [node for node in _tree([_get(root, "/Pages")]) if "/Kids" not in node]
    if not pages:
        raise ValueError("no pages")
    annotations: list[Any] = []
    for page in pages:
        annotations += _get(page, "/Annots") or ()
        if len(annotations) > limits.PDF_OBJECTS:
            raise _TooMuch
    boxes = written_on = False
    # Viewers keep a value in the form's fields, in the widgets on the page, or in both.
    for node in _tree([*(_get(_get(root, "/AcroForm"), "/Fields") or ()), *annotations]):
        written_on |= _get(node, "/Subtype") in _WRITING
        title, value = _text(_inherited(node, "/T")), _text(_inherited(node, "/V"))
        # Merging tools put a prefix before a field's name.
        if label := read_label(title) or read_label(title.rpartition(".")[2]):
            boxes = True
            draft.answer(label, value)
        elif title in _HEADERS:
            draft.header(title, value)
        elif value and _inherited(node, "/FT") == "/Tx":
            draft.note(f"The box {quote(title)} has no label, so {quote(value)} in it was not graded.")
    for header in _HEADERS:
        if header not in draft.fields:
            draft.header(header, _text(_get(_get(reader.trailer, "/Info"), f"/grader{header}")))
    if "sheet" not in draft.fields:
        draft.header("sheet", _printed_code(reader, pages))
    if not boxes:
        draft.fault = f"has no answer boxes: it was flattened, scanned or saved again without its fields. {_MEND}"
    elif not draft.values and not draft.fault:
        how = ", but it was written on with annotations, which cannot be read" if written_on else ""
        draft.fault = f"has all its answer boxes empty{how}. {_MEND}"
    elif written_on:
        draft.note("It is also written on outside the boxes. Only the boxes were graded.")
    return draft.finish()


def _get(node: Any, key: str) -> Any:
    value = node.get(key) if isinstance(node, dict) else None
    value = None if value is None else value.get_object()
    return None if type(value).__name__ == "NullObject" else value


def _inherited(node: Any, key: str) -> Any:
    for _ in range(32):
        if node is None or (value := _get(node, key)) is not None:
            return None if node is None else value
        node = _get(node, "/Parent")
    return None


def _tree(roots: list[Any]) -> Iterator[Any]:
    """Each dictionary under `roots` once, however the tree loops or shares its branches."""
    waiting = [root for root in reversed(roots) if root is not None]
    seen: dict[int, Any] = {}
    count = len(waiting)
    while waiting:
        node = waiting.pop().get_object()
        if isinstance(node, dict) and id(node) not in seen:
            seen[id(node)] = node
            kids = _get(node, "/Kids") or ()
            count += len(kids)
            if count > 2 * limits.PDF_OBJECTS:
                raise _TooMuch
            waiting += reversed(kids)
            yield node


def _text(value: Any) -> str:
    from pypdf.generic import create_string_object

    if hasattr(value, "get_data"):
        value = create_string_object(value.get_data())
    raw = bytes(value) if isinstance(value, bytes) else b""
    if isinstance(value, str) and getattr(value, "autodetect_pdfdocencoding", False):
        raw = value.original_bytes  # type: ignore[attr-defined]
    if raw:
        # PDF 2.0 allows UTF-8, and some viewers write it unmarked.
        with suppress(UnicodeDecodeError):
            if raw.isascii() and isinstance(value, str):
                return str(value).replace("\r", "\n").strip()
            return raw.decode("utf-8-sig").replace("\r", "\n").strip()
    if isinstance(value, list):
        return ", ".join(str(item.get_object()) for item in value)
    text = value.decode("latin-1") if isinstance(value, bytes) else "" if value is None else str(value)
    return re.sub("[\ud800-\udfff]", "\ufffd", text).replace("\r", "\n").strip("\0 \n\t")


def _printed_code(reader: Any, pages: list[Any]) -> str:
    """The sheet code in the text of the first pages, which is all that a flattened handout keeps."""
    from pypdf import PageObject
    from pypdf.generic import NameObject

    steps = 0

    def count(*_: object) -> None:
        nonlocal steps
        steps += 1
        if steps > limits.PDF_PAGE_STEPS:
            raise _TooMuch

    for node in pages[:3]:
        with suppress(Exception, _TooMuch):
            page = PageObject(reader)
            page.update(node)
            page[NameObject("/Resources")] = _inherited(node, "/Resources")
            if _is_light(page) and (match := _SHEET_CODE.search(page.extract_text(visitor_operand_before=count))):
                return f"{match[1]}-{match[2]}"
    return ""


def _is_light(page: Any) -> bool:
    contents = _get(page, "/Contents")
    waiting = [page, *(contents if isinstance(contents, list) else [contents])]
    size = 0
    seen = set()
    while waiting and size <= limits.PDF_PAGE_BYTES:
        node = waiting.pop().get_object()
        if _get(node, "/Subtype") != "/Image":
            size += 100 + (len(node.get_data()) if hasattr(node, "get_data") else 0)
            if id(node) not in seen:
                seen.add(id(node))
                waiting += (_get(_get(node, "/Resources"), "/XObject") or {}).values()
    return size <= limits.PDF_PAGE_BYTES
