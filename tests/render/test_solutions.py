"""A worked solution on a page, in a course system, and in an instructor's own templates."""

from html import unescape

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.text import markup
from grader.render import solutions, typesetting, views
from grader.render.pages import Pages
from tests.support import problem

PIPE = draws.draw(Bank().problem("levenspiel-2.16"), [3])

# The macro of release 1, which instructors have copies of.
OWN_MACRO = """{% for step in steps %}<div class="step">{{ step.why }}
{% for line in step.formulas + step.numbers %}<p class="work">{{ line }}</p>{% endfor %}
<p class="work">{% if step.answers %}<b>{{ step.answers | join(", ") }}</b> {% endif %}{{ step.result }}</p></div>
{% endfor %}"""


def test_a_short_step_takes_one_line_and_boxes_its_answer_in_place():
    variant = draws.nominal(problem({"x": "3 m"}, {"y": ("2 * x", "m")}))
    html = views.solution_view(variant, "4")[-1].html
    assert html.count("<p") == 1
    assert unescape(html).replace("\u00a0", " ").endswith('2 × 3 m = <span class="answer"><b>4a</b>  6 m</span></p>')


def test_a_chart_reading_cites_its_chart_and_shows_it():
    (step,) = (view for view in views.solution_view(PIPE) if "Colebrook’s equation, by trial" in view.html)
    assert "(Chart" in step.html
    assert "<thead>" in step.html
    assert "<img" in step.pictures


def test_a_template_that_lays_steps_out_itself_shows_every_line(tmp_path):
    (tmp_path / "own.html").write_text(OWN_MACRO)
    html = Pages(tmp_path).fill("own.html", steps=views.solution_view(PIPE, "1"))
    assert all(
        text in html for text in ("<b>1a</b>", "<b>1b</b>", "<th>Trial</th>", "Right side", "The Reynolds number")
    )
    assert '<p class="work"></p>' not in html


def test_a_course_system_gets_tables_and_no_styles_and_may_ask_for_some_steps_only():
    whole = solutions.plain_html(PIPE, typesetting.as_mathml, typesetting.as_mathml)
    assert [letters for letters, _ in whole if letters] == [("a",), ("b",), ("c",)]
    assert "<table border" in (html := "".join(piece for _, piece in whole))
    assert "class=" not in html
    first = solutions.plain_html(PIPE, typesetting.as_mathml, typesetting.as_mathml, only={"W", "F"})
    assert first == whole[:3]


def cited(formula):
    variant = draws.nominal(problem({"x": "0.5"}, {"y": (formula, "")}))
    return markup.plain(solutions.laid_out(variant)[-1].why).replace("\u00a0", " ")


def test_a_step_cites_only_the_equations_of_the_case_in_hand():
    assert "(Eq. 13.13)" in cited("exchangers.crossflow(x, x, 'own')")
    assert "(Eq. 13.17)" in cited("exchangers.crossflow(x, x, 'neither')")
    assert "(Eq. 2.2)" in cited("pipes.fanning(1000 * x)")
    assert "(Eq. 2.3)" in cited("pipes.fanning(100000 * x)")
    assert "Eq" not in cited("pipes.fanning(100000 * x) if x > 1 else 2 * x")
