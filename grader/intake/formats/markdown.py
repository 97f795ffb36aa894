"""Notebooks and Markdown as plain text."""

import json
import re
from collections.abc import Iterator
from typing import Any

from grader.errors import InputError
from grader.files.styled import PICTURE

_TEX = (
    (r"\\(?:text|mathrm|textrm|mathbf|textbf|boxed|operatorname|rm)\s*\{([^{}]*)\}", r"\1"),
    (r"\^\s*\{?\\circ\}?|\\degree\b", "°"),
    (r"\^\{([-+]?\d+)\}", r"^\1"),
    (r"\^\{([^{}]*)\}", r"^(\1)"),
    (r"_\{([^{}]*)\}", r"_\1"),
    (r"\\sqrt\s*\{([^{}]*)\}", r" sqrt(\1)"),
    (r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}", r"((\1)/(\2))"),
)
_TEX_SIGNS = {"times": "×", "cdot": "·", "mu": "μ", "approx": "≈", "%": "%", "left": "", "right": "", "quad": " "}
_MARKUP = (
    (r"~~[^~\n]{1,500}~~|<(s|del|strike)>[^<\n]{0,500}</\1>", ""),
    (r"!\[[^\]\n]{0,200}\]\([^()\n]*\)|<img\b[^<>]*>", PICTURE),
    (r"<sup>([-+−]?\d+)</sup>", r"^\1"),
    (r"<sup>([^<\n]{1,50})</sup>", r"^(\1)"),
    (r"<sub>([^<\n]{1,50})</sub>", r"_\1"),
    (r"<br ?/?>|\\$", "\n"),
    # Not the stars of 2**3 or k*rho*C.
    (r"(?<![\w)*])(\*\*|__)(?=\S)([^\n]{1,300}?)(?<=\S)\1(?![\w(])", r"\2"),
    (r"^```\w*|`|</?(?:b|i|u|strong|em|p)>|^#{1,6} +|^[-*+] +(?=[^\d\s]|\d+[a-z(])", ""),
    (r"\\([-*_().+\[\]<>^~#])", r"\1"),
)


def is_notebook(text: str) -> bool:
    return '"nbformat"' in text and '"cells"' in text and text.lstrip().startswith("{")


def notebook_text(text: str, name: str) -> str:
    """What was written and what was printed. Code is working, whatever it looks like."""
    try:
        pieces = [piece for cell in json.loads(text)["cells"] for piece in _cell(cell)]
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(f"{name}: is a damaged notebook. Ask for it again.") from None
    return re.sub("[\ud800-\udfff]", "\ufffd", "\n".join(pieces))


def _cell(cell: Any) -> Iterator[str]:
    if cell["cell_type"] != "code":
        source = "".join(cell.get("source", ""))
        yield markdown_text(source) if cell["cell_type"] == "markdown" else source
    for output in cell.get("outputs", ()):
        data = {kind: "".join(text) for kind, text in output.get("data", {}).items() if kind.startswith("text/")}
        if output.get("name") == "stdout":
            yield "".join(output["text"])
        elif marked := data.get("text/markdown") or data.get("text/latex"):
            yield markdown_text(marked)
        elif any(kind.startswith("image/") for kind in output.get("data", ())):
            yield PICTURE
        elif shown := data.get("text/plain"):
            yield re.sub(r"^np\.float\d+\((.*)\)$|^'(.*)'$", lambda match: match[1] or match[2] or "", shown)


def markdown_text(text: str) -> str:
    # An issued answer file may have been pasted in, whose comments would pass for headings.
    if re.search(r"(?m)^(?:checkcode|practice): v\d|^# Write each answer", text):
        return text
    text = re.sub(r"\$\$?([^$]{1,500})\$\$?", lambda match: _tex(match[1]), text)
    for pattern, plain in _MARKUP:
        text = re.sub(pattern, plain, text, flags=re.MULTILINE)
    lines = (line for line in text.split("\n") if not re.fullmatch(r"[-|: ]*\|[-|: ]*", line[:500]))
    return "\n".join(re.sub(r"^\s*\||\|\s*$", "", line).replace("|", "\t") for line in lines)


def _tex(text: str) -> str:
    for _ in range(4 if "{" in text or "\\" in text else 0):
        for pattern, plain in _TEX:
            text = re.sub(pattern, plain, text)
    text = re.sub(r"\\[,;:! ]|~|\\displaystyle", " ", text)
    text = re.sub(r"\\mu ?\{?\}?(?=[A-Za-z])", "μ", text)
    text = re.sub(r"\\([A-Za-z]+|%)", lambda match: _TEX_SIGNS.get(match[1], f" {match[1]}"), text)
    return " ".join(text.split()).replace("° ", "°")
