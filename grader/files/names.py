"""Student ids as file names."""

import hashlib
import re
import unicodedata

_DEVICE = re.compile(r"(con|prn|aux|nul|com\w|lpt\w) *(\.|$)", re.IGNORECASE)
_LONGEST = 120


def file_stem(student_id: str) -> str:
    """The id itself where every system takes it as a file name; otherwise with `%XX` for the bytes in the way.

    Different ids give different stems. Ids that differ only in case do too, but no roster may hold both.
    """
    composed = unicodedata.is_normalized("NFC", student_id)
    pieces = [
        char if char in "._-@+ " or (char.isalnum() and (composed or char.isascii())) else _escape(char)
        for char in student_id
    ]
    if pieces and (student_id[0] in ".- " or _DEVICE.match(student_id)):
        pieces[0] = _escape(student_id[0])
    if pieces and student_id[-1] in ". ":
        pieces[-1] = _escape(student_id[-1])
    stem = "".join(pieces)
    if stem and len(stem.encode()) <= _LONGEST:
        return stem
    return f"{stem[:20]}%~{hashlib.sha256(stem.encode()).hexdigest()[:32]}"


def _escape(char: str) -> str:
    return "".join(f"%{byte:02X}" for byte in char.encode("utf-8", "surrogatepass"))
