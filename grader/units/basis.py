"""What a pressure is measured from, as its unit or the words beside it say."""

import re
from typing import Literal

Basis = Literal["gauge", "absolute"]

_BASIS_WORD = re.compile(r"(?<![a-z])(?:(gauge|gage|guage)|abs(?:olute)?)(?![a-z])\.?", re.I)
_BASIS_LETTER = re.compile(
    r"(psi|psf|bars?|pa|atm|torr|hg|h2o|(?:cm|in|m)(?:\^?2|\^\(2\)))(?:[ _,-]?([ga])| ?[(\[]([ga])[)\]])(?= |$)", re.I
)


def basis_named(text: str) -> set[Basis]:
    return {"gauge" if word[1] else "absolute" for word in _BASIS_WORD.finditer(text)}


def without_basis(text: str) -> tuple[str, set[Basis]]:
    """`psig` becomes `psi` and gauge."""
    bases = basis_named(text)
    if bases:
        text = re.sub(r"[(\[] ?[)\]]", "", _BASIS_WORD.sub("", text)).strip(" ,_-")
    if letter := _BASIS_LETTER.search(text):
        bases.add("gauge" if (letter[2] or letter[3]) in "gG" else "absolute")
        text = text[: letter.end(1)] + text[letter.end() :]
    return text, bases
