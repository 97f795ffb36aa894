"""What the press keeps from one page to the next never shows on another."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from xml.etree.ElementTree import Element

import pypdfium2
import pytest

from grader.render.press import document, fonts, outlines, pictures
from grader.render.typesetting import svg_uri
from tests.render.listening import squeezed

STYLE = """.box { display: inline-block; border: 1pt solid } .aside { position: absolute; top: 90pt }
.hidden { display: none }"""


def pressed(body):
    return document.pdf(f'<html lang="en"><head><title>Page</title></head><body>{body}</body></html>', STYLE, None)


def picture(outline):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="{outline}"/></svg>'
    return f'<img alt="Line 12" src="{svg_uri(svg.encode())}">'


@pytest.mark.parametrize(
    ("written", "seen"),
    [
        ("{0} <b>{1}</b> <i>{2}</i> m<sup>{3}</sup>", "{0}{1}{2}m{3}"),
        ('{0} <span class="box"><b>{1}</b> {2}</span> {3}', "{0}{1}{2}{3}"),
        ("{0} " + picture("M0 0L9 9") + " {1}", "{0}{1}"),
        ("{0}&#39;s &#34;{1}&#34; &#48;{2} 50% %d", '{0}\'s"{1}"0{2}50%%d'),
        ("X{0} {1} X{2}", "X{0}{1}X{2}"),
        ('{0} <span class="hidden">{1}</span> {2}', "{0}{2}"),
        ('{0} <span class="aside">{1}</span> {2}', "{0}{2}{1}"),
        ("{0} ∑{1} Ж{2}", "{0}∑{1}Ж{2}"),
        ("{0} is {1} and {2}, not {3}. " * 12, "{0}is{1}and{2},not{3}." * 12),
    ],
    ids=["faces", "box", "picture", "entities", "kerned", "hidden", "placed", "other fonts", "many lines"],
)
def test_paragraphs_that_differ_only_in_digits_each_show_their_own(written, seen):
    chance = random.Random(1)
    for _ in range(12):
        numbers = [f"{chance.randrange(1000):03}" for _ in range(4)]
        data = pressed(f"<p>{written.format(*numbers)}</p>")
        assert squeezed(pypdfium2.PdfDocument(data)[0].get_textpage().get_text_range()) == seen.format(*numbers)


@pytest.mark.parametrize("name", ["regular", "italic", "bold"])
def test_a_faces_digits_are_in_order_and_equally_wide(name):
    font = fonts.face(name).font
    glyphs = [font.get_nominal_glyph(ord(digit)) for digit in "0123456789"]
    assert glyphs == list(range(glyphs[0], glyphs[0] + 10))
    widths = list(map(font.get_glyph_h_advance, glyphs))
    assert max(widths) - min(widths) <= 1


def test_circles_and_straight_lines_are_as_the_general_parser_draws_them():
    def outline(tag, **attributes):
        return outlines.outline_of(Element(tag, attributes))

    assert outline("circle", cx="5", cy="7", r="2") == outline("path", d="M3 7A2 2 0 1 1 7 7A2 2 0 1 1 3 7")
    assert outline("path", d="M1 -2.5L3 4L.5 6M7 8L9 0") == outline("path", d="M1,-2.5 3,4 .5,6 M7,8 9,0")


def test_two_threads_make_the_file_that_one_would(monkeypatch):
    """As on a Dask worker. If both drew the new picture at once, each would keep its own copy."""
    both, draw = threading.Barrier(2), pictures.fromstring

    def slowly(data):
        with suppress(threading.BrokenBarrierError):
            both.wait(timeout=0.5)
        return draw(data)

    monkeypatch.setattr(pictures, "fromstring", slowly)
    new = picture("M1 2L17 3L5 19")
    bodies = [f"<p>One {new}</p>", f"<p>Other {new}</p>"]
    with ThreadPoolExecutor(2) as threads:
        list(threads.map(pressed, bodies))
    together = pressed("".join(bodies))
    assert together.count(b"/Subtype/Form") == 1
