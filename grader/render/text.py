"""A spec's marked-up text as HTML."""

import re
from collections.abc import Callable

from markupsafe import Markup, escape

from grader.bank.text.markup import Block, Line, Span, Text
from grader.render import typesetting

Typeset = Callable[[str], Markup]

_TAGS = {"strong": "<b>{}</b>", "emphasis": "<i>{}</i>", "raised": "<sup>{}</sup>"}


def line_html(line: Line, inline: Typeset = typesetting.inline, display: Typeset = typesetting.display) -> Markup:
    typeset = {"maths": inline, "formula": display}
    return Markup().join(typeset[span.kind](span.text) if span.kind in typeset else _span(span) for span in line)


def unit_html(text: str) -> Markup:
    """A printed quantity or unit, with any fractional power raised."""
    return Markup(re.sub(r"\^(-?[\w.]+)", r"<sup>\1</sup>", escape(text)))


def _span(span: Span) -> Markup:
    if span.kind != "quantity":
        return Markup(_TAGS.get(span.kind, "{}")).format(re.sub(r"(?<=[a-z])'", "’", span.text))
    # No-break spaces hold most quantities together; a line could still break after a slash or a minus sign.
    breakable = re.search(r"[/−·(^ ]", span.text)
    return Markup('<span class="q">{}</span>').format(unit_html(span.text)) if breakable else escape(span.text)


def text_html(text: Text, inline: Typeset = typesetting.inline, display: Typeset = typesetting.display) -> Markup:
    return Markup().join(_block(block, inline, display) for block in text)


def _block(block: Block, inline: Typeset, display: Typeset) -> Markup:
    def tagged(tag: str, line: Line) -> Markup:
        return Markup("<{0}>{1}</{0}>").format(tag, line_html(line, inline))

    if block.kind == "formula":
        return Markup('<p class="formula">{}</p>').format(display(block.line[0].text))
    if block.kind in ("paragraph", "heading"):
        return tagged("p" if block.kind == "paragraph" else "h3", block.line)
    if block.kind == "list":
        return Markup("<ul>{}</ul>").format(Markup().join(tagged("li", row[0]) for row in block.rows))
    rows = [
        Markup("<tr>{}</tr>").format(
            Markup().join(
                tagged("th" if (j if block.kind == "data" else i) == 0 else "td", cell) for j, cell in enumerate(row)
            )
        )
        for i, row in enumerate(block.rows)
    ]
    body = Markup().join(rows)
    if block.kind == "table" and len(rows) > 2:
        # A table that runs over a page repeats its head.
        body = Markup("<thead>{}</thead><tbody>{}</tbody>").format(rows[0], Markup().join(rows[1:]))
    return Markup('<table class="{}">{}</table>').format("data" if block.kind == "data" else "values", body)
