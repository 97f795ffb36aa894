"""A spec's marked-up text as HTML."""

import re
from collections.abc import Callable
from functools import lru_cache

from markupsafe import Markup, escape

from grader.bank.text.markup import Block, Line, Text
from grader.render import typesetting

Typeset = Callable[[str], Markup]

_TAGS = {"strong": "b", "emphasis": "i", "raised": "sup"}
_BREAKABLE = re.compile(r"[/−·(^ ]")


@lru_cache(maxsize=2048)
def line_html(line: Line, inline: Typeset = typesetting.inline, display: Typeset = typesetting.display) -> Markup:
    typeset = {"maths": inline, "formula": display}
    pieces = [escape(typeset[s.kind](s.text)) if s.kind in typeset else _span(s.kind, s.text) for s in line]
    return Markup("".join(pieces))


def unit_html(text: str) -> Markup:
    """A printed quantity or unit, with any fractional power raised."""
    return Markup(re.sub(r"\^(-?[\w.]+)", r"<sup>\1</sup>", escape(text)))


@lru_cache(maxsize=16384)
def _span(kind: str, text: str) -> str:
    if kind == "quantity":
        # No-break spaces hold most quantities together; a line could still break after a slash or a minus sign.
        return f'<span class="q">{unit_html(text)}</span>' if _BREAKABLE.search(text) else str(escape(text))
    if kind == "arithmetic":
        return str(escape(text.replace("= ", "=\u00a0")))
    html = str(escape(re.sub(r"(?<=[a-z])'", "’", text)))
    return _tagged(_TAGS[kind], html) if kind in _TAGS else html


def _tagged(tag: str, html: str) -> str:
    return f"<{tag}>{html}</{tag}>"


def text_html(text: Text, inline: Typeset = typesetting.inline, display: Typeset = typesetting.display) -> Markup:
    return Markup("".join(_block(block, inline, display) for block in text))


def _block(block: Block, inline: Typeset, display: Typeset) -> str:
    def tagged(tag: str, line: Line) -> str:
        return _tagged(tag, line_html(line, inline))

    if block.kind == "formula":
        return f'<p class="formula">{escape(display(block.line[0].text))}</p>'
    if block.kind in ("paragraph", "heading"):
        return tagged("p" if block.kind == "paragraph" else "h3", block.line)
    if block.kind == "list":
        return _tagged("ul", "".join(tagged("li", row[0]) for row in block.rows))
    is_data = block.kind == "data"
    rows = [
        _tagged("tr", "".join(tagged("td" if (j if is_data else i) else "th", cell) for j, cell in enumerate(row)))
        for i, row in enumerate(block.rows)
    ]
    if not is_data and len(rows) > 2:
        # A table that runs over a page repeats its head.
        rows = [_tagged("thead", rows[0]), _tagged("tbody", "".join(rows[1:]))]
    return f'<table class="{"data" if is_data else "values"}">{"".join(rows)}</table>'
