"""Simple LaTeX, rewritten as the plain text that the readers take."""

import re

from grader.marking.reading.characters import MAX_NESTING

_BRACED = r"\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
_WRAPPED = re.compile(r"\$\$?([^$]+)\$\$?|\\[(\[](.+)\\[)\]]")
_SPACING = re.compile(r"\\(?:[,;: ]|q?quad\b)|(?<=\S)~(?=\\)")
_SIZING = re.compile(r"\\(?:left|right|[bB]igg?[lr]?|displaystyle|rm)(?![A-Za-z])|\\!")
_FONT = re.compile(r"\\(?:text(?:rm|it)?|math(?:rm|it|bf)|operatorname|boxed|bar|overline|dot)" + _BRACED)
_FRACTION = re.compile(r"\\[dt]?frac(?![A-Za-z])")
_SIGNS = {"times": "*", "cdot": "·", "div": "/", "approx": "≈", "sim": "~", "pm": "±", "circ": "°", "degree": "°"}


def without_latex(text: str) -> str:
    r"""`\frac{\mu}{2}` becomes `((mu)/(2))`. What is not understood stays, for the reader to refuse."""
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[1] or wrapped[2]
    if "\\" not in text:
        return text.strip()
    text = _SIZING.sub("", _SPACING.sub(" ", text)).replace("{,}", ",").replace("\\%", "%").replace("\\$", "$")
    for _ in range(MAX_NESTING):
        text = _FONT.sub(r"\1", text)
    text = _fractions(re.sub(r"\^\s*(?:\\circ|\{\\circ\})", "°", text))
    text = re.sub(r"\\(?:var(?=epsilon|phi|rho|theta))?([A-Za-z]+)", lambda name: _SIGNS.get(name[1], name[1]), text)
    return " ".join(text.split())


def _fractions(text: str) -> str:
    for command in reversed(list(_FRACTION.finditer(text))):
        top = _argument(text, command.end())
        bottom = top and _argument(text, top[1])
        if top and bottom:
            text = f"{text[: command.start()]}(({top[0]})/({bottom[0]})){text[bottom[1] :]}"
    return text


def _argument(text: str, start: int) -> tuple[str, int] | None:
    """The braced group or single character at `start`, and where it ends."""
    start += text.startswith(" ", start)
    if not text.startswith("{", start):
        return (text[start], start + 1) if text[start : start + 1].isalnum() else None
    depth = 0
    for end in range(start, len(text)):
        depth += (text[end] == "{") - (text[end] == "}")
        if depth == 0:
            return text[start + 1 : end], end + 1
    return None
