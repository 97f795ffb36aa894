"""Bytes as text, however an editor or a spreadsheet saved them."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.files import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In order of preference, which settles ties.
_CODE_PAGES = {
    "cp1252": "Western (Windows)",
    "mac_roman": "Western (Mac)",
    "cp850": "Western (DOS)",
    "cp1250": "Central European (Windows)",
    "cp1251": "Cyrillic (Windows)",
    "gb2312": "Simplified Chinese",
    "cp932": "Japanese",
}
_USUAL_SIGNS = frozenset("°µ²³·×–—‘’“”…½¼¾±€£−℃\xa0\u3000")
_RARE_LETTERS = frozenset("ƒˆªºŸÿÐðÞþŽžŠšœŒæÅﬁﬂı")
_LINE_END = re.compile("[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_FOREIGN_WORD = re.compile("[A-Za-z]?[^\x00-\x7f]{1,20}[A-Za-z]?")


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
        text, encoding = _legacy(data)
        example = re.search(r"[^\s,;]{0,20}[^\x00-\x7f][^\s,;]{0,20}", text[:100_000])
        shown = f' ("{example[0]}")' if example else ""
        doubt = f"is not UTF-8, and was read as {_CODE_PAGES[encoding]}{shown}. If that is wrong, save it as UTF-8."
    text = text.rstrip("\x00\x1a").replace("\ufeff", "").replace("\u200b", "")
    if _CONTROL.search(text):
        raise InputError(f"{name}: is not a text file. Save it as UTF-8 plain text.")
    # Doubled carriage returns come from a text-mode write on Windows.
    text = _LINE_END.sub("\n", text.replace("\r\r\n", "\n").replace("\r\n", "\n"))
    if text.startswith("```"):
        # Text copied from a chat or a Markdown page keeps its fence.
        text = re.sub(r"(?m)^```\w*$", "", text)
    return Decoded(text, encoding or "utf-8", doubt)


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
    """A spec, assignment or template. Its words are printed for a class, so its encoding is never guessed."""
    decoded = examine(read_bytes(path), str(path))
    if decoded.doubt:
        raise InputError(f"{path}: is in a legacy encoding. Save it as UTF-8.")
    return decoded.text


def too_large() -> str:
    return f"is larger than {limits.FILE_BYTES // limits.MEGABYTE} MB. Is it the right file? Unpack it if it is a zip."


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:4096].rstrip(b"\0")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 8 < len(head) or min(even, odd) * 4 >= max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _legacy(data: bytes) -> tuple[str, str]:
    # A UTF-8 file to which an older editor added a line keeps its good characters.
    mixed = re.sub(
        "[\udc80-\udcff]+",
        lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"),
        data.decode("utf-8", "surrogateescape"),
    )
    best = (_oddness(mixed), mixed, "cp1252")
    for encoding in _CODE_PAGES:
        if not best[0] or data.startswith(codecs.BOM_UTF8):
            break
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if (oddness := _oddness(text)) < best[0]:
            best = (oddness, text, encoding)
    return best[1], best[2]


def _oddness(text: str) -> int:
    """How unlike names and units the non-ASCII characters look."""
    score = 0
    for word in _FOREIGN_WORD.findall(text[:50_000]):
        latin_run = 0
        for before, char, after in zip(" " + word, word, word[1:] + " ", strict=False):
            if char.isascii() or char in _USUAL_SIGNS:
                # Of the signs, only these stand between two letters.
                score += 2 * (not char.isascii() and before.isalpha() and after.islower() and char not in "’·µ×\xa0")
                continue
            script = unicodedata.name(char, "").partition(" ")[0]
            latin_run = latin_run + 1 if script == "LATIN" else 0
            touches_ascii = any(side.isascii() and side.isalpha() for side in (before, after))
            score += char in _RARE_LETTERS
            score += 2 * (
                not char.isalpha()
                or script == "HALFWIDTH"
                or latin_run > 2
                or (script != "LATIN" and touches_ascii)
                or (before.islower() and char.isupper())
                or (char.islower() and after.isupper())
            )
    return score
