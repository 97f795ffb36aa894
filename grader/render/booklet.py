"""The data booklet as a page."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from grader.bank.specs.booklet import Booklet, Chapter
from grader.bank.specs.citations import Item
from grader.bank.text import markup
from grader.render import charts, typesetting
from grader.render.charts import plotting
from grader.render.charts.model import Table
from grader.render.handouts import Heading
from grader.render.pages import Format, Pages
from grader.render.text import line_html, text_html


@dataclass(frozen=True)
class Exhibit:
    anchor: str
    title: Markup
    body: Markup
    note: Markup


@dataclass(frozen=True)
class SectionView:
    anchor: str
    title: str
    text: Markup
    exhibits: tuple[Exhibit, ...]
    listed: tuple[tuple[str, Markup], ...]
    """The anchor and title of each of its charts and captioned tables, for the contents."""


def booklet_context(booklet: Booklet) -> dict[str, object]:
    relations = [
        (line_html(markup.line(relation.summary)), list(map(typesetting.display, relation.equations)))
        for relation in booklet.relations
    ]
    return {"sections": list(map(_section, booklet.sections)), "relations": relations}


def booklet_page(pages: Pages, form: Format, heading: Heading, booklet: Booklet) -> bytes:
    return pages.make("booklet.html", form, None, heading=heading, **booklet_context(booklet))


def _section(chapter: Chapter) -> SectionView:
    head, *items = chapter.items
    exhibits = tuple(_exhibit(item) for item in items if not item.text)
    listed = [(_anchor(item), _title(item, item.caption)) for item in items if item.kind == "table" and item.caption]
    return SectionView(
        _anchor(head),
        f"{chapter.number}\u00a0 {chapter.title}{' (extract)' * chapter.is_extract}",
        Markup().join(_written(item) for item in items if item.text),
        exhibits,
        (*listed, *((exhibit.anchor, exhibit.title) for exhibit in exhibits)),
    )


def _anchor(item: Item) -> str:
    return f"{item.kind}-{item.number}"


def _title(item: Item, caption: str) -> Markup:
    return Markup("{}\u00a0 {}").format(item.words, line_html(markup.line(caption))) if caption else Markup(item.words)


def _written(item: Item) -> Markup:
    text = markup.parse(item.text)
    if item.kind == "table":
        return Markup('<div class="exhibit" id="{}"><p class="caption">{}</p>{}</div>').format(
            _anchor(item), _title(item, item.caption), _scrolling(item, text)
        )
    if item.kind != "eq":
        return text_html(text)
    pieces = Markup(" ").join(map(typesetting.display, _side_by_side(text[0].line[0].text)))
    caption = Markup('<p class="caption">{}</p>').format(line_html(markup.line(item.caption))) if item.caption else ""
    return Markup('{}<p class="formula equation" id="{}">{} <span class="number">({})</span></p>').format(
        caption, _anchor(item), pieces, item.number
    )


def _side_by_side(tex: str) -> Iterator[str]:
    """The equations that share a line, so that a narrow page can wrap between them."""
    held = ""
    for piece in tex.split(r"\qquad"):
        held += rf"\qquad{piece}" if held else piece
        if len(re.findall(r"\{|\\left\b|\\begin\b", held)) == len(re.findall(r"\}|\\right\b|\\end\b", held)):
            yield from filter(None, [held.strip()])
            held = ""
    yield from filter(None, [held])


def _scrolling(item: Item, table: markup.Text) -> Markup:
    """A table in a box that the keyboard can scroll, where a phone is too narrow for it."""
    return Markup('<div class="wide" role="group" tabindex="0" aria-label="{}">{}</div>').format(
        item.words, text_html(table)
    )


@cache
def _exhibit(item: Item) -> Exhibit:
    found = charts.exhibit(item.names[0])
    if isinstance(found, Table):
        rows = tuple(tuple(map(markup.line, row)) for row in [found.head, *found.rows])
        body = _scrolling(item, (markup.Block("table", rows),))
    else:
        source = typesetting.svg_uri(plotting.chart_svg(found))
        body = Markup('<img class="chart" alt="{}" src="{}">').format(plotting.description(found), source)
    return Exhibit(_anchor(item), _title(item, found.title), body, line_html(markup.line(found.note)))
