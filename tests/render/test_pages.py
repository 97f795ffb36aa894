import http.server
import os
import re
import subprocess
import threading

import pytest
from pypdf import PdfReader

from grader.bank.solving import draws
from grader.bank.specs import amounts
from grader.bank.text import markup, tex_conversion
from grader.render import figures, typesetting
from grader.render.pdf import font_advice
from grader.render.text import text_html
from tests.support import EVERY_KIND, GRADER, run


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("2.50 m", "2.50 m"),
        ("12500 Pa", "12 500 Pa"),
        ("-4 degC", "−4 °C"),
        ("1.8e-5 Pa*s", "1.8 × 10⁻⁵ Pa·s"),
        ("85 W/(m^2*K)", "85 W/(m²·K)"),
        ("30 degree", "30°"),
        ("72 %", "72%"),
    ],
)
def test_a_quantity_is_printed_whole_with_no_place_to_break(written, printed):
    shown = amounts.amount(written).printed
    assert " " not in shown
    assert " ".join(shown.split()) == printed


def test_maths_is_text_where_it_can_be_and_a_described_image_otherwise():
    assert typesetting.inline(r"\rho_s u^2") == "<i>ρ</i><sub><i>s</i></sub><i>u</i><sup>2</sup>"
    assert re.match(
        r'<img class="maths" alt="a/\(b \+ c\)" .*src="data:image/svg', typesetting.inline(r"\frac{a}{b + c}")
    )
    assert tex_conversion.symbol_for("mdot_2") == r"\dot{m}_{2}"


def test_markup_makes_lists_and_tables_and_escapes_html():
    html = text_html(markup.parse("<b> costs \\$5:\n- *one*\n\n| h |\n|---|\n| c |"))
    assert (
        html == "<p>&lt;b&gt; costs $5:</p><ul><li><i>one</i></li></ul>"
        '<table class="values"><tr><th>h</th></tr><tr><td>c</td></tr></table>'
    )


def test_a_figure_carries_the_variants_numbers():
    variant = draws.nominal(EVERY_KIND, {"h": "7.35"})
    assert all("7.35" in draw(variant) for draw in (figures.for_print, figures.as_svg, figures.description))


def test_a_missing_font_is_named(course):
    assert "Noto Sans CJK and Noto Sans Devanagari" in font_advice("李श")
    course.roster.write_text("id,name\n1,A \U0010fffd\n", encoding="utf-8")
    assert "The handout of 1 cannot show A \U0010fffd" in course.generate(form="pdf").stderr


def test_the_booklet_has_the_sections_and_charts_of_its_problems(course):
    run("booklet", course.assignment, "--out", course.root / "booklet.html")
    page = (course.root / "booklet.html").read_text(encoding="utf-8")
    assert "Newtonian flow in pipes" in page
    assert page.count('class="chart"') == 2
    assert "regenerator" not in page.lower()


@pytest.fixture
def overridden(course):
    def generate(template, status=0):
        (course.root / "pages").mkdir()
        (course.root / "pages" / "handout.html").write_text(template)
        return course.generate("--templates", course.root / "pages", form="pdf", status=status)

    return generate


@pytest.mark.parametrize(
    "template",
    [
        "{{ heading.__class__.__mro__ }}",
        "{{ cycler.__init__.__globals__.os }}",
        '{% include "../hw.yaml" %}',
        '{% include "/etc/passwd" %}',
        "{{ 9**(9**9) }}",
        "{{ 'a' * 10000000000 }}",
        "{% for n in range(10000000000) %}{% endfor %}",
        "{% if %}",
    ],
)
def test_a_template_cannot_run_code_or_read_files(overridden, template):
    assert "template handout.html" in overridden(template, status=2).stderr


def test_a_template_cannot_load_files_or_reach_a_server(course, overridden):
    requests = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url, private = f"http://127.0.0.1:{server.server_port}/x", course.roster.as_uri()
        overridden(
            f'<link rel="stylesheet" href="{url}"><link rel="attachment" href="{private}"><img src="{url}">'
            f'<svg><image href="{url}" width="9" height="9"/><use href="{url}#a"/></svg>'
            f'<a rel="attachment" href="{private}">x</a>'
            f'<style>@import "{url}";</style>Own page for {{{{ heading.name }}}}'
        )
        server.shutdown()
    handout = course.out / "handouts" / "00001.pdf"
    assert "Own page for Student 1" in PdfReader(handout).pages[0].extract_text()
    assert requests == []
    assert not PdfReader(handout).attachments
    assert b"EmbeddedFile" not in handout.read_bytes()


def test_only_a_page_that_the_press_cannot_set_needs_pango(course, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library libpango')")
    without = {"env": os.environ | {"PYTHONPATH": str(tmp_path)}, "cwd": tmp_path, "capture_output": True, "text": True}
    command = [*GRADER, "generate", course.assignment, "--roster", course.roster, "--solutions", "--out"]
    course.roster.write_text("id,name\n00001,Student 1\n00002,שלום\n", encoding="utf-8")
    assert (
        "00002 cannot show שלום. That needs Pango" in subprocess.run([*command, "plain"], check=True, **without).stderr
    )
    assert "Student 1" in PdfReader(tmp_path / "plain" / "handouts" / "00001.pdf").pages[0].extract_text()
    (tmp_path / "pages").mkdir()
    refused = subprocess.run([*command, "own", "--templates", "pages"], check=False, **without)
    assert (refused.returncode, refused.stdout, "Install it with" in refused.stderr) == (2, "", True)
    assert not (tmp_path / "own").exists()
