"""Bytes as text, however an editor or a spreadsheet saved them."""

import codecs
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, quote
from grader.files import codepages, limits
from grader.files.comments import with_hashes_kept

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_STRAY_CONTROLS = 5
"""More than this, and it is no text that somebody could mend."""


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    doubt: str = ""
    """What to tell the user where the file does not say its encoding and one had to be chosen."""


def decode(data: bytes, name: str) -> str:
    """The text, with no byte-order mark and with `\\n` for every line end."""
    return examine(data, name).text


def examine(data: bytes, name: str) -> Decoded:
    """`decode`, with the encoding that was found."""
    encoding = next((known for mark, known in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    doubt = ""
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"{name}: is cut short, or is not text. Save it again as UTF-8 plain text.") from None
        text, encoding = codepages.best_reading(data)
        example = re.search(r"[^\s,;]{0,20}[^\x00-\x7f][^\s,;]{0,20}", text[:100_000])
        shown = f' ("{example[0]}")' if example else ""
        read_as = codepages.NAMES[encoding]
        doubt = f"is not UTF-8, and was read as {read_as}{shown}. If that is wrong, save it as UTF-8."
    text = text.rstrip("\x00\x1a").replace("\ufeff", "").replace("\u200b", "")
    # Doubled carriage returns come from a text-mode write on Windows.
    text = _LINE_END.sub("\n", text.replace("\r\r\n", "\n").replace("\r\n", "\n"))
    if control := _CONTROL.search(text):
        raise _not_text(text, control.start(), name)
    if text.startswith("```"):
        # Text copied from a chat or a Markdown page keeps its fence.
        text = re.sub(r"(?m)^```\w*$", "", text)
    return Decoded(text, encoding or "utf-8", doubt)


def recoded(data: bytes, encoding: str | None, name: str) -> bytes:
    """As UTF-8, where the user has named the code page. Unicode text, workbooks and PDFs are left as they are."""
    if not encoding:
        return data
    try:
        b"id".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise InputError(
            f"--encoding: no encoding is called {quote(encoding)}. Name one such as cp1252, cp1251, cp949 or gbk."
        ) from None
    if b"\0" in data[:4096] or b"%PDF-" in data[:1024] or data.startswith(tuple(mark for mark, _ in _MARKS)):
        return data
    with suppress(UnicodeError):
        return data.decode().encode()
    try:
        return data.decode(encoding).encode()
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"{name}, line {line}: is not in {encoding}. Try another --encoding, or none.") from None


def offering_encoding(doubt: str) -> str:
    """A doubt about a code page, for a command that has the option."""
    return doubt.replace("save it as UTF-8.", "save it as UTF-8 or name its code page, as in --encoding cp949.")


def _not_text(text: str, at: int, name: str) -> InputError:
    if at == 0 or len(_CONTROL.findall(text[:100_000])) > _STRAY_CONTROLS:
        return InputError(f"{name}: is not a text file. Save it as UTF-8 plain text.")
    above = text[:at].split("\n")
    place = "row" if name.lower().endswith((".csv", ".tsv", ".xls")) else "line"
    return InputError(
        f"{name}, {place} {len(above)}: a hidden character (U+{ord(text[at]):04X}) follows {quote(above[-1][-40:])}. "
        f"Retype that {place}."
    )


def read_bytes(path: Path) -> bytes:
    """A whole file, within the limit on size."""
    try:
        if path.exists() and path.stat().st_size > limits.FILE_BYTES:
            raise InputError(f"{path}: {too_large()}")
        with path.open("rb") as stream:
            # A pipe has no size, so the limit is held while reading too.
            data = stream.read() if path.is_file() else stream.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file. Check the name.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Name a file that you may open.") from None
    if len(data) > limits.FILE_BYTES:
        raise InputError(f"{path}: {too_large()}")
    return data


def read_text(path: Path) -> str:
    """A spec, assignment or template. Its words are printed for a class, so none is guessed at or cut short."""
    decoded = examine(read_bytes(path), str(path))
    if decoded.doubt:
        raise InputError(f"{path}: is in a legacy encoding. Save it as UTF-8.")
    if path.suffix.lower() in (".yaml", ".yml") and "#" in decoded.text:
        return with_hashes_kept(decoded.text)
    return decoded.text


def too_large() -> str:
    return f"is larger than {limits.FILE_BYTES // limits.MEGABYTE} MB. Is it the right file? Unpack it if it is a zip."


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:4096].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 8 < len(head) or min(even, odd) * 4 >= max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
