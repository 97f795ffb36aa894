"""The data booklet as a page."""

from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from grader.bank.specs.booklet import Booklet
from grader.bank.text import markup
from grader.render import charts, typesetting
from grader.render.charts.model import Table
from grader.render.handouts import Heading
from grader.render.pages import Format, Pages
from grader.render.text import line_html, text_html


@dataclass(frozen=True)
class Exhibit:
    title: Markup
    body: Markup
    note: Markup


@dataclass(frozen=True)
class SectionView:
    title: str
    text: Markup
    exhibits: tuple[Exhibit, ...]


@cache
def _exhibit(name: str) -> Exhibit:
    found = charts.exhibit(name)
    if isinstance(found, Table):
        rows = tuple(tuple(map(markup.line, row)) for row in [found.head, *found.rows])
        body = text_html((markup.Block("table", rows),))
    else:
        from grader.render.charts.plotting import chart_svg

        alt = f"Chart: {markup.plain(markup.parse(found.title))}"
        body = Markup('<img class="chart" alt="{}" src="{}">').format(alt, typesetting.svg_uri(chart_svg(found)))
    return Exhibit(line_html(markup.line(found.title)), body, line_html(markup.line(found.note)))


def booklet_context(booklet: Booklet) -> dict[str, object]:
    sections = []
    drawn: set[str] = set()
    for section in booklet.sections:
        exhibits = tuple(_exhibit(name) for name in section.charts if name not in drawn)
        drawn.update(section.charts)
        sections.append(SectionView(section.title, text_html(markup.parse(section.text)), exhibits))
    relations = [
        (line_html(markup.line(relation.summary)), list(map(typesetting.display, relation.equations)))
        for relation in booklet.relations
    ]
    return {"sections": sections, "relations": relations}


def booklet_page(pages: Pages, form: Format, heading: Heading, booklet: Booklet) -> bytes:
    return pages.make("booklet.html", form, None, heading=heading, **booklet_context(booklet))
