"""The press must print what the HTML says, where WeasyPrint would, and nothing of another student's page."""

import os
import re
import sys
from base64 import b64encode
from collections import Counter
from io import BytesIO

import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from PIL import Image, ImageChops, ImageFilter
from pypdf import PdfReader

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.errors import InputError
from grader.render import handouts, weasy
from grader.render.merging import merged
from grader.render.pages import Pages
from grader.render.press import document
from grader.render.press.css import UnsupportedError
from grader.render.typesetting import svg_uri
from tests.render.listening import heard, squeezed, text_of, written
from tests.support import EVERY_KIND, ROOT

# Between them: data tables, figures, patterns, maths as text and as pictures, options, and a problem set twice.
IDS = ["goswami-25.2", "levenspiel-5.24", "levenspiel-6.7", "goswami-46.2", "levenspiel-13.4", "goswami-25.2"]
BANK = Bank()
STYLE = (ROOT / "templates" / "print.css").read_text(encoding="utf-8")


class Watched(Pages):
    """Keeps the HTML of the last page."""

    def fill(self, template, **context):
        self.html = super().fill(template, **context)
        return self.html


def sheet(seed, problems=None):
    problems = problems or [EVERY_KIND, *map(BANK.problem, IDS)]
    drawn = [handouts.SetProblem(draws.draw(problem, [seed, place])) for place, problem in enumerate(problems)]
    return handouts.Heading(
        "Sheet", name=f"Student {seed}", sheet="AAAA-AAAA", instructions="A line.\n" * 4 * seed
    ), drawn


def page(body):
    return f'<html lang="en"><head><title>Page</title></head><body>{body}</body></html>'


def bare(text):
    """Without what the press adds: bullets, and the pauses between a figure's labels."""
    return re.sub("[•;]", "", text)


def shown(data):
    return [squeezed(leaf.get_textpage().get_text_bounded()) for leaf in pypdfium2.PdfDocument(data)]


def boxes(data):
    notes = [
        (n, note.get_object())
        for n, leaf in enumerate(PdfReader(BytesIO(data)).pages)
        for note in leaf.get("/Annots", [])
    ]
    return {note["/T"]: [1000 * number, *map(float, note["/Rect"])] for number, note in notes}


def test_each_student_of_a_class_gets_their_own_text_in_order():
    pages = Watched()
    for seed in range(4):
        for make in (lambda *content: handouts.handout(*content, {}), handouts.solution):
            data = make(pages, "pdf", *sheet(seed))
            assert PdfReader(BytesIO(data)).metadata.producer == "grader"
            assert bare(text_of(heard(data))) == bare(written(pages.html))


@pytest.mark.parametrize("problem", [entry.id for entry in BANK.search((), "", ())][::16])
def test_the_press_sets_the_banks_problems_whole(problem):
    pages = Watched()
    data = handouts.solution(pages, "pdf", *sheet(0, [BANK.problem(problem)]))
    assert PdfReader(BytesIO(data)).metadata.producer == "grader"
    assert bare(text_of(heard(data))) == bare(written(pages.html))


def test_a_handout_looks_as_it_does_from_weasyprint(tmp_path):
    engines = Pages(), Pages(tmp_path)
    for seed in range(2):
        ours, theirs = (handouts.handout(pages, "pdf", *sheet(seed), {}) for pages in engines)
        assert list(map(Counter, shown(ours))) == list(map(Counter, shown(theirs)))
        assert boxes(ours) == {label: pytest.approx(corners, abs=1) for label, corners in boxes(theirs).items()}
    for leaves in zip(*map(pypdfium2.PdfDocument, (ours, theirs)), strict=True):
        one, other = (leaf.render(1).to_pil().convert("L").filter(ImageFilter.GaussianBlur(4)) for leaf in leaves)
        assert ImageChops.difference(one, other).getextrema()[1] < 64


def test_a_long_table_a_long_word_and_a_long_paragraph_lose_nothing():
    rows = "".join(f'<tr><td class="typed">{"9" * 149}μ{n}</td><td>row {n}</td></tr>' for n in range(40))
    rows = f"<thead><tr><th>Typed</th><th>Row</th></tr></thead><tbody>{rows}</tbody>"
    words = " ".join(f"word{n}" for n in range(1500)) + "\u2002spaced" * 30 + " " + "long/" * 60
    html = page(
        f'<h1>Long</h1><table class="ledger marks">{rows}</table><section class="warning"><p>{words}</p></section>'
    )
    data = document.pdf(html, STYLE, None)
    assert text_of(heard(data)) == written(html)
    assert [text.startswith("TypedRow9") for text in shown(data)[1:] if "row" in text] == [True] * 3
    for leaf in pypdfium2.PdfDocument(data):
        text = leaf.get_textpage()
        edges = [text.get_rect(n) for n in range(text.count_rects())]
        assert all(left > 50 and right < 546 and bottom > 15 for left, bottom, right, _ in edges)


@pytest.mark.parametrize(
    "body",
    [
        '<p style="float: left">words</p>',
        '<p style="color: rebeccapurple">words</p>',
        "<style>p:first-child { color: #444 }</style><p>words</p>",
        "<style>p::before { content: 'more' }</style><p>words</p>",
        "<dl><dt>words</dt></dl>",
        "<p>words",
        "<p><b>words</p>",
        '<table><tr><td rowspan="2">words</td></tr></table>',
        '<div style="height: 2000pt"></div><p>words</p>',
        '<p>words<img alt="a" src="data:image/png;base64,AAAA"></p>',
        "<p>words שלום</p>",
    ],
)
def test_what_the_press_does_not_know_goes_to_weasyprint(body, printer):
    with pytest.raises(UnsupportedError):
        document.pdf(page(body), STYLE, None)
    assert "words" in "".join(shown(printer.pdf(page(body))))


@pytest.fixture(scope="module")
def printer():
    return Pages().printer


def test_a_name_in_another_script_is_set_from_the_systems_fonts(printer):
    assert "ЖанШевченко" in "".join(shown(printer.pdf(page("<p><b>Жан Шевченко</b></p>"))))
    assert not printer.missing


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_an_authors_image_stands_upright_in_the_middle_of_its_frame(kind):
    image = Image.new("RGB", (40, 40), "blue")
    image.paste("red", (0, 0, 20, 20))
    image.save(file := BytesIO(), kind)
    source = f"data:image/{kind.lower()};base64,{b64encode(file.getvalue()).decode()}"
    svg = f'<svg width="200pt" viewBox="0 0 200 100"><image width="200" height="100" href="{source}"/></svg>'
    data = document.pdf(
        page(f'<style>@page {{ margin: 0 }}</style><img alt="A flag" src="{svg_uri(svg.encode())}">'), STYLE, None
    )
    seen = pypdfium2.PdfDocument(merged([data, data], duplex=False))[1].render(1).to_pil().convert("RGB")
    colours = [[level > 127 for level in seen.getpixel(point)] for point in ((25, 25), (75, 25), (75, 75), (125, 25))]
    assert colours == [[1, 1, 1], [1, 0, 0], [0, 0, 1], [0, 0, 1]]


def test_homebrews_pango_is_looked_for_on_a_mac(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/own/lib")
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.raises(InputError, match=r"brew install pango.*DYLD_FALLBACK_LIBRARY_PATH"):
        weasy.engine.__wrapped__()
    assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"].startswith("/own/lib:/opt/homebrew/lib")


@pytest.mark.parametrize("name", ["text-regular", "text-italic", "text-bold", "symbols"])
def test_pdfs_and_web_pages_have_the_same_fonts(name):
    one, other = (TTFont(ROOT / "templates" / "fonts" / f"{name}.{kind}") for kind in ("ttf", "woff2"))
    assert (one.getBestCmap(), one["hmtx"].metrics) == (other.getBestCmap(), other["hmtx"].metrics), (
        "Run scripts/fonts."
    )
