"""What a PDF holds apart from its pages' drawing: form fields, annotations and metadata."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import pypdf
from pypdf.generic import create_string_object

from grader.errors import InputError
from grader.files import limits
from grader.intake.formats.labels import read_label

HEADERS = ("student", "sheet", "assignment", "practice", "checkcode")

_HIDDEN = 2
_NOT_WRITING = ("/Widget", "/Link", "/Popup", "/Highlight", "/Underline")
_COPY_MARK = re.compile(r"(?: ?\[\d+\]| ?\(\d+\)|[ _+#\-.]\d+)+$")
_DRAWS = re.compile(rb"(/[^\s/]{0,127})?\s*Do\b")
_SHOWS_TEXT = re.compile(rb"(?:[^\s(]\s*\)|[0-9A-Fa-f]>)\s*(?:Tj|\]\s*TJ)")


class TooMuch(BaseException):
    """Not an Exception, because pypdf catches those and carries on."""


@dataclass(frozen=True)
class Note:
    """A form field or an annotation."""

    kind: str
    """field, text (typed onto the page), remark (a sticky note) or mark (strokes, shapes and stamps)."""
    name: str = ""
    """A field's label or header, if it has one, and otherwise its own name."""
    text: str = ""
    corners: tuple[float, ...] = (0, 0, 0, 0)
    place: int = 0
    """Among its page's annotations."""
    source: int = 0
    """Equal for fields that take their value from one place."""
    doubtful: bool = False
    """It shows something that `text` does not say."""


@dataclass(frozen=True)
class FormPage:
    notes: tuple[Note, ...]
    heavy: bool
    """Too much is drawn on it for it to be opened."""
    has_light_fields: Callable[[], bool]
    """Whether its fields are safe to draw. They seldom need to be, and finding out is slow."""


@dataclass(frozen=True)
class Form:
    pages: tuple[FormPage, ...]
    loose: tuple[Note, ...]
    """Fields that are on no page."""
    metadata: Mapping[str, str]


def read_form(data: bytes, name: str) -> Form:
    with _bounded():
        reader = pypdf.PdfReader(io.BytesIO(data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError(f"{name}: is locked with a password. Ask for it without one.")
        root = _get(reader.trailer, "/Root")
        nodes = [node for node in _tree([_get(root, "/Pages")]) if "/Kids" not in node]
        if not nodes:
            raise ValueError("no pages")
        pages = []
        placed: set[int] = set()
        count, allowance = len(nodes), limits.PDF_DRAWING_BYTES
        for node in nodes:
            annotations = [one.get_object() for one in _get(node, "/Annots") or ()]
            if (count := count + len(annotations)) > limits.PDF_OBJECTS:
                raise TooMuch
            placed.update(map(id, annotations))
            placed.update(id(_holder(one, "/V")) for one in annotations)
            notes = filter(None, (_note(one, place) for place, one in enumerate(annotations)))
            widgets = [one for one in annotations if _get(one, "/Subtype") == "/Widget"]
            others = [one for one in annotations if _get(one, "/Subtype") != "/Widget"]
            weight = _weight(node, others) if allowance > 0 else 1
            allowance -= weight
            heavy = allowance < 0 or weight > limits.PDF_PAGE_BYTES
            pages.append(FormPage(tuple(notes), heavy, cache(partial(_is_light, node, widgets))))
        # Viewers keep a value in the form's fields, in the widgets on the page, or in both.
        fields = _tree(list(_get(_get(root, "/AcroForm"), "/Fields") or ()))
        loose = filter(None, (_field(node, 0) for node in fields if id(node) not in placed))
        info = _get(reader.trailer, "/Info")
        return Form(tuple(pages), tuple(loose), {header: _text(_get(info, f"/grader{header}")) for header in HEADERS})


def _bounded() -> AbstractContextManager[object]:
    if not hasattr(pypdf, "apply_configuration"):
        return nullcontext()
    size = limits.PDF_STREAM_BYTES
    return pypdf.apply_configuration(
        zlib_maximum_output_length=size, lzw_maximum_output_length=size, run_length_maximum_output_length=size
    )


def _note(node: Any, place: int) -> Note | None:
    subtype = _get(node, "/Subtype")
    if subtype == "/Widget":
        return _field(node, place)
    if not subtype or subtype in _NOT_WRITING or int(_get(node, "/F") or 0) & _HIDDEN:
        return None
    text = _text(_get(node, "/Contents"))
    if not text or subtype not in ("/FreeText", "/Text"):
        return Note("mark", corners=_corners(node), place=place)
    styled = bool(re.search(r"line-through|vertical-align: ?(super|\+)|<sup", _text(_get(node, "/RC"))))
    return Note("text" if subtype == "/FreeText" else "remark", "", text, _corners(node), place, doubtful=styled)


def _field(node: Any, place: int) -> Note | None:
    title, holder = _text(_inherited(node, "/T")), _holder(node, "/V")
    value = _text(_get(holder, "/V"))
    # Merging tools put a prefix before a field's name, or a number after it.
    spellings = [title, title.rpartition(".")[2], _COPY_MARK.sub("", title[-200:]).rpartition(".")[2]]
    spellings.append(_text(_inherited(node, "/TU")).removeprefix("Answer to "))
    known = (one if one in HEADERS else read_label(one) for one in spellings)
    name = next((one for one in known if one and not one.isdigit()), None) or read_label(title)
    if not name and not (value and _inherited(node, "/FT") == "/Tx"):
        return None
    look = None if value else _get(_get(node, "/AP"), "/N")
    shown = hasattr(look, "get_data") and bool(_SHOWS_TEXT.search(look.get_data()))  # type: ignore[union-attr]
    return Note("field", name or title, value, _corners(node), place, id(holder), shown)


def _corners(node: Any) -> tuple[float, ...]:
    corners = tuple(float(number.get_object()) for number in _get(node, "/Rect") or ())
    return corners if len(corners) == 4 else (0, 0, 0, 0)


def _is_light(page: Any, annotations: list[Any]) -> bool:
    with _bounded():
        return _weight(page, annotations) <= limits.PDF_PAGE_BYTES


def _weight(page: Any, annotations: list[Any]) -> int:
    """The bytes of drawing that showing a page takes, with each drawing counted as often as it is used."""
    known: dict[int, int] = {}

    def weigh(stream: Any, resources: Any) -> int:
        if not hasattr(stream, "get_data"):
            return 0
        if _get(stream, "/Subtype") == "/Image":
            pixels = int(_get(stream, "/Width") or 0) * int(_get(stream, "/Height") or 0)
            return 100 if pixels <= limits.PDF_IMAGE_PIXELS else limits.PDF_PAGE_BYTES + 1
        if id(stream) not in known:
            known[id(stream)] = 0
            data, resources = stream.get_data(), _get(stream, "/Resources") or resources
            drawings = _get(resources, "/XObject") or {}
            weight = 100 + len(data)
            for key, times in Counter(_DRAWS.findall(data) if drawings and b"Do" in data else ()).items():
                named = key.decode("latin-1")
                meant = [named] if named in drawings else drawings
                weight += times * max(weigh(_get(drawings, one), resources) for one in meant)
            known[id(stream)] = weight
        return known[id(stream)]

    contents = _get(page, "/Contents")
    streams = [one.get_object() for one in contents] if isinstance(contents, list) else [contents]
    streams += [_get(_get(one, "/AP"), "/N") for one in annotations]
    weight = 0
    try:
        for stream in streams:
            if (weight := weight + weigh(stream, _inherited(page, "/Resources"))) > limits.PDF_PAGE_BYTES:
                break
    except Exception:  # A stream is damaged, or passes the limit.
        return limits.PDF_PAGE_BYTES + 1
    return min(weight, limits.PDF_PAGE_BYTES + 1)


def _get(node: Any, key: str) -> Any:
    value = node.get(key) if isinstance(node, dict) else None
    value = None if value is None else value.get_object()
    return None if type(value).__name__ == "NullObject" else value


def _holder(node: Any, key: str) -> Any:
    """The node itself or the nearest parent that has `key`."""
    for _ in range(32):
        if node is None or _get(node, key) is not None:
            return node
        node = _get(node, "/Parent")
    return None


def _inherited(node: Any, key: str) -> Any:
    return _get(_holder(node, key), key)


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
                raise TooMuch
            waiting += reversed(kids)
            yield node


def _text(value: Any) -> str:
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
