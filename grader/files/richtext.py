"""The text of an RTF file. striprtf decodes it, but drops formatting, so that is first marked in the text."""

import re
from collections.abc import Iterator
from dataclasses import replace

from striprtf.striprtf import rtf_to_text

from grader.errors import InputError
from grader.files import limits
from grader.files.styled import PICTURE, Style, plain

_STYLES = [Style(level, struck) for level in (0, 1, -1) for struck in (False, True)]
_MARKS = {style: chr(0xE000 + number) for number, style in enumerate(_STYLES)}
_TOKEN = re.compile(r"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\.|[{}]|[^\\{}]+", re.DOTALL)
_SYMBOL_FONT = re.compile(r"\\f(\d+)(?:\\\w+ ?|\{[^{}]*\}){0,12}Symbol(?:\{[^{}]*\})?;")
_LEVELS = {"super": 1, "sub": -1, "nosupersub": 0, "up": 1, "dn": -1}
_STRUCK = ("strike", "striked", "deleted", "v")
_UNSEEN = ("pict", "object", "fldinst", "mmath")
_OPENED = ("listtext", "pntext", "header", "headerr", "headerf")
"""Groups that striprtf leaves out, and whose text is wanted."""


def rtf_text(data: bytes, name: str) -> str:
    """A line a paragraph or a row of a table, with tabs between cells."""
    try:
        source = "".join(_marked(data.decode("latin-1")))
        if len(source) > limits.DOCUMENT_BYTES // 10:
            raise InputError(f"{name}: is far longer than answers could be. Is it the right file?")
        text = rtf_to_text(source, errors="replace").encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    except InputError:
        raise
    except Exception:  # Damage shows as many kinds of error.
        raise InputError(f"{name}: is a damaged RTF file. Ask for it again.") from None
    first, *pieces = re.split("([\ue000-\ue005])", text)
    runs = ((run, _STYLES[ord(mark) - 0xE000]) for mark, run in zip(pieces[::2], pieces[1::2], strict=True))
    return plain([(first, Style()), *runs]).replace("\t\n", "\n")


def _marked(source: str) -> Iterator[str]:
    symbol_fonts = set(_SYMBOL_FONT.findall(source[:100_000]))
    style, in_table, skipped = Style(), False, 0
    outer: list[Style] = []
    for match in _TOKEN.finditer(source):
        token, (word, number, code) = match[0], match.groups()
        if skipped:
            skipped += (token == "{") - (token == "}")
            if skipped:
                continue
        if token == "{":
            outer.append(style)
        elif token == "}":
            style = outer.pop() if outer else Style()
        elif word in _UNSEEN:
            skipped = 1
            yield "" if word == "fldinst" else f"}}{PICTURE}{{"
        elif word in ("pard", "intbl"):
            in_table = word == "intbl"
        elif word == "f":
            style = replace(style, symbol=number in symbol_fonts)
        elif word == "plain":
            style = Style()
        elif word in _LEVELS:
            style = replace(style, level=0 if number == "0" else _LEVELS[word])
        elif word in _STRUCK:
            style = replace(style, struck=number != "0")
        if word in ("cell", "nestcell", "row", "par", "line") or token == "\\\n":
            # The end of a line or a cell counts even where the text before it is struck out.
            end = "\\tab " if "cell" in token else " " if in_table and word != "row" else "\\line "
            yield _MARKS[Style()] + end
        elif not skipped and word not in _OPENED:
            if code or (not word and token[0] not in "\\{}"):
                token = _shown(chr(int(code, 16)) if code else token) if style.symbol else token
            yield "-" if token == "\\_" else token
        if token == "}" or word in ("plain", "cell", "nestcell", "row", "par", "line", *_LEVELS, *_STRUCK):
            yield _MARKS[replace(style, symbol=False)]


def _shown(text: str) -> str:
    """As Word stores the Symbol font, except the `?` and `;` that RTF itself needs."""
    return "".join(one if one in "?;\r\n" else chr(0xF000 + ord(one)) for one in text)
