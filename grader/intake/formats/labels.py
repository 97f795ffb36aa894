"""The ways in which people write `1a`."""

import re

_NUMBER = r"(?:(?:problem|question|exercise|answer|prob|part|task|ans|no|q|p)[ ._#]{0,3})?\(?0{0,2}(?P<number>\d{1,3})"
_GAP = r"(?P<gap>[ ._\-/,)]{0,3}(?:part ?)?)"
_LETTER = r"(?:[(\[] ?(?P<enclosed>[a-z]) ?[)\]]|(?P<letter>[a-z]))"
LABEL = rf"{_NUMBER}(?:{_GAP}{_LETTER})?"
TIGHT_LABEL = r"(?:(?:problem|question|part|q) ?)?[1-9]\d?(?:\.?[a-f]| ?\([a-h]\))"
"""Only the spellings that cannot be a value with its unit, as `5 m` or `2h` could."""
FLAGS = re.IGNORECASE | re.ASCII

_WHOLE = re.compile(rf"{LABEL} ?[.:)=]?", FLAGS)
_HEADING = re.compile(rf"{LABEL}(?P<rest>$|[\s:)=_(\[].*|[.,\-–—](?!\d).*)", FLAGS | re.DOTALL)
_PART = re.compile(r"(?:part ?)?\(?([a-z])\)?\.?", FLAGS)
_WIDE = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys((0xA0, 0x202F, 0x3000), 0x20)


def narrow(text: str) -> str:
    """With ASCII for the full-width forms that East Asian keyboards type. Every character keeps its position."""
    return text if text.isascii() else text.translate(_WIDE)


def label_in(match: re.Match[str]) -> str:
    return f"{int(match['number'])}{(match['enclosed'] or match['letter'] or '').lower()}"


def read_label(text: str) -> str | None:
    """`1a` for `Q1.a`, `3` for `Problem 3`, and None for anything else."""
    match = _WHOLE.fullmatch(narrow(text).strip())
    return label_in(match) if match else None


def following(label: str) -> tuple[str, str]:
    """`1c` and `2a` for `1b`."""
    return label[:-1] + chr(ord(label[-1]) + 1), f"{int(label[:-1]) + 1}a"


def read_part(text: str) -> str | None:
    """`a` for `(A)`."""
    match = _PART.fullmatch(narrow(text).strip())
    return match[1].lower() if match else None


def read_heading(text: str) -> tuple[str, str] | None:
    """The label that a column's heading starts with, and the rest of the heading."""
    match = _HEADING.fullmatch(narrow(text).strip())
    if not match:
        return None
    if match["letter"] and " " in match["gap"] and re.match(r" [a-z]{2}", match["rest"]):
        # "3. A pump lifts..." starts a sentence, not part a.
        return str(int(match["number"])), match["letter"] + match["rest"]
    return label_in(match), match["rest"].strip()
