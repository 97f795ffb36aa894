"""The errors that users see."""

from collections.abc import Iterable
from difflib import SequenceMatcher, get_close_matches


class InputError(Exception):
    """Bad input. The message names the file, the place and the mend, and is shown with no traceback."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the closest known word, with a space before it; empty where none is close."""
    word, known = word[:100], list(known)
    recased = [other for other in known if other.casefold() == word.casefold()]
    close = recased or [other for other in get_close_matches(word, known, n=5) if _is_near(word, other)]
    return f" Did you mean {close[0]}?" if close else ""


def _is_near(word: str, other: str) -> bool:
    """Whether one word is the other but for a slip of the finger or two, or is the other cut short."""
    shorter, longer = sorted((word, other), key=len)
    shared = sum(block.size for block in SequenceMatcher(None, word, other).get_matching_blocks())
    return len(longer) - shared <= 1 + len(longer) // 6 or (len(shorter) >= 4 and shorter in longer)


def quote(text: str) -> str:
    """Enough of a user's text to find it by, safe to print."""
    shown = "".join(char if char.isprintable() else " " for char in text[:60])
    return f'"{shown}{"…" if len(text) > 60 else ""}"'
