"""Formatted text as plain text that means the same: 10 with a raised −3 is not 10−3."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

PICTURE = "[picture]"
"""Stands where a document holds something that is not text."""

_GREEK = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ"
_LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
_SYMBOL_FONT = str.maketrans(_LATIN + "\xa3\xb3\xb4\xb8\xbb\xd6\xd7\xae\xb5", _GREEK + "≤≥×÷≈√·→∝")
_SYMBOL_AREA = {0xF000 + code: _SYMBOL_FONT.get(code, code) for code in range(0x20, 0x100)}
"""Word stores a sign from the Symbol font in Unicode's private area."""
_SPACES = {0xA0: " ", 0xAD: None, 0x200B: None, 0xFEFF: None, 0x2011: "-", 0x2028: "\n"}


@dataclass(frozen=True)
class Style:
    level: int = 0
    """1 for a superscript, -1 for a subscript."""
    struck: bool = False
    """Struck out, deleted or hidden."""
    symbol: bool = False
    """In the Symbol font, where m is μ."""


def plain(runs: Iterable[tuple[str, Style]]) -> str:
    kept = ((text, style) for text, style in runs if text and not style.struck)
    pieces = []
    for level, group in groupby(kept, key=lambda run: run[1].level):
        text = "".join(text.translate(_SYMBOL_FONT) if style.symbol else text for text, style in group)
        text = text if text.isascii() else text.translate(_SYMBOL_AREA | _SPACES)
        pieces.append(re.sub(r"\S(?:[^\n\t]*\S)?", _raised if level > 0 else r"_\g<0>", text) if level else text)
    return re.sub(r"\^\(?[0oO]\)?(?= ?[CFR]\b)", "°", "".join(pieces))


def _raised(match: re.Match[str]) -> str:
    text = match[0].replace("–", "-")
    if re.fullmatch(r"[°º˚⁺⁻⁰¹²³⁴-⁹]+", text):
        return text
    return f"^{text.replace(' ', '')}" if re.fullmatch(r"[-+−]? ?\d+", text) else f"^({text})"


def list_mark(count: int, *, lettered: bool) -> str:
    """The number or letter of an item in a list that a word processor numbers."""
    return chr(ord("a") + (count - 1) % 26) if lettered else str(count)
