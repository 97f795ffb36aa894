"""The errors that users see."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """Bad input. The message names the file, the place and the mend, and is shown with no traceback."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that names the closest known word, with a space before it; empty where none is close."""
    close = get_close_matches(word[:100], list(known), n=1)
    return f" Did you mean {close[0]}?" if close else ""


def quote(text: str) -> str:
    """Enough of a user's text to find it by, safe to print."""
    shown = "".join(char if char.isprintable() else " " for char in text[:60])
    return f'"{shown}{"…" if len(text) > 60 else ""}"'
