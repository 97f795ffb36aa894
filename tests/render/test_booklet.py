"""The booklet's numbers, what it holds for a problem, and whether its charts can be read truly."""

import math
import re
from itertools import pairwise
from xml.etree.ElementTree import fromstring

import numpy
import pypdf
import pytest
from fluids.friction import Colebrook

from grader.bank.solving import readings
from grader.bank.specs import citations
from grader.bank.specs.booklet import booklet_for
from grader.bank.specs.catalogue import Bank
from grader.lint.figures import citations_hold
from grader.physics.relation import modules, relations
from grader.render import charts
from grader.render.charts import plotting
from grader.render.charts.model import Chart
from tests.support import problem, refusal, run, spec_text

BANK = Bank()
GIVEN, STEPS = {"d": {"value": "2 m", "vary": "1 to 9 by 0.1"}}, {"r": ("d / 2", "m")}


def printed(bank, found):
    return [
        item.words.replace("\u00a0", " ")
        for part in booklet_for(bank, [found]).sections
        for item in part.items
        if item.number
    ]


def test_every_relation_and_every_name_in_the_booklet_can_be_cited():
    known = {name for module in modules() for name in relations(module)}
    assert [name for name in known if not citations.of_relation(name)] == []
    for item in (item for section in citations.bundled_sections().values() for item in section):
        assert "[[" not in citations.resolve(item.text)
        assert not item.text or {name for name in item.names if "." in name} <= known


def test_a_name_stands_beside_its_own_formula():
    (ranz,), (colebrook,) = citations.bundled()["eq:ranz-marshall"], citations.for_relation("pipes.colebrook")
    assert "2 + 0.6" in ranz.text
    assert "3.7" in colebrook.text
    assert citations.resolve("[[eq:colebrook]], [[eq:particles.drag_coefficient]], [[x]]").split() == [
        *("Eq.", "2.3,", "Eqs.", "8.5", "to", "8.8,", "[[x]]")
    ]


def test_what_a_problem_cites_is_printed_and_little_else():
    steps = {"f": {"is": "pipes.colebrook(d / qty('0.01 mm'))", "spread": "3%"}}
    found = printed(BANK, problem(GIVEN, steps, hints=["See [[table:fittings]] and [[eq:mean-film]]."]))
    # The paragraph that leads to Eq. 16.6 cites Eq. 9.6 in its turn.
    assert {"Eq. 2.3", "Chart 2.1", "Table 2.2", "Eq. 16.6", "Eq. 9.6"} <= set(found)
    assert not {"Eq. 2.1", "Table 2.1", "Chart 9.1"} & set(found)


def test_an_authors_section_is_lettered_and_cited(tmp_path):
    (tmp_path / "booklet").mkdir()
    (tmp_path / "booklet" / "boiling.yaml").write_text("title: Boiling\ntext: |\n  $$a$$\n\n  [zuber]\n  $$q = 1$$\n")
    (tmp_path / "booklet" / "pipe-flow.yaml").write_text("title: Pipes\ntext: $$f = 64/Re$$\ncharts: [pipes.friction]")
    hints = ["Use [[eq:zuber]] and [[eq:colebrook]]."]
    (tmp_path / "sample.yaml").write_text(spec_text(GIVEN, STEPS, topics=["pipe-flow"], hints=hints))
    bank = Bank([tmp_path])
    assert "Use Eq.\u00a0A.2 and Eq.\u00a02.3." in citations.resolve(bank.problem("sample").text)
    found = printed(bank, bank.problem("sample"))
    assert {"Eq. A.2", "Eq. B.1", "Eq. 2.3"} <= set(found)
    assert "Eq. 2.1" not in found
    assert found.count("Chart 2.1") == 1


@pytest.mark.parametrize(
    ("field", "reason"),
    [(r"text: $$x \qqad y$$", "cannot typeset"), ("text: A.\ncharts: [pipes.fiction]", "pipes.friction")],
)
def test_a_fault_in_an_authors_section_is_named(tmp_path, field, reason):
    (tmp_path / "booklet").mkdir()
    (tmp_path / "booklet" / "own.yaml").write_text(f"title: Own\n{field}\n")
    assert re.search(rf"own.yaml, line \d.*{reason}", refusal("booklet", "--topic", "own", "--bank", tmp_path))


def test_lint_reports_a_citation_of_nothing():
    cited = problem(GIVEN, STEPS, hints=["See [[eq:colbrook]] or [[roughness]]."])
    faults = " ".join(fault.message for fault in citations_hold(cited, BANK))
    assert "eq:colebrook" in faults
    assert "table:roughness" in faults


def test_the_contents_and_bookmarks_lead_to_the_right_pages(tmp_path):
    run("booklet", "--topic", "regenerators", "--out", tmp_path / "b.pdf")
    reader = pypdf.PdfReader(tmp_path / "b.pdf")

    def marks(outline):
        return [found for entry in outline for found in (marks(entry) if isinstance(entry, list) else [entry])]

    pages = [" ".join(page.extract_text().split()) for page in reader.pages]
    page = reader.get_destination_page_number(next(m for m in marks(reader.outline) if "15.1" in m.title))
    assert page > 0
    assert "by the dispersion model" in pages[page]
    assert re.search(rf"by the dispersion model.*\b{page + 1}\b", pages[0])


def test_each_chart_spans_what_readings_expect():
    drawn = {
        key: charts.exhibit(cited[0].names[0])
        for key, cited in citations.bundled().items()
        if not cited[0].text and cited[0].kind != "section"
    }
    assert all(isinstance(found, Chart) == key.startswith("chart:") for key, found in drawn.items())
    frames = {key[6:]: (c.x.low, c.x.high, c.y.low, c.y.high) for key, c in drawn.items() if isinstance(c, Chart)}
    assert frames == readings.FRAMES


@pytest.mark.parametrize(("reynolds", "roughness"), [(1e4, 0.01), (1e5, 0.001), (1e6, 0.0001), (1e7, 0.00001)])
def test_the_friction_chart_as_drawn_gives_colebrooks_value(reynolds, roughness):
    """Read as a student would: between the printed numbers, along the curve that ends at the roughness's label."""
    root = fromstring(plotting.chart_svg(charts.exhibit("pipes.friction")))
    texts = [("".join(node.itertext()), node) for node in root.findall(".//{*}text")]
    up = {text: float(node.get("y")) - 3 for text, node in texts if node.get("text-anchor") == "end"}
    x = next(float(node.get("x")) for text, node in texts if text == f"10{round(math.log10(reynolds))}")
    level = next(float(node.get("y")) - 2.6 for text, node in texts[::-1] if text == f"{roughness:.5f}".rstrip("0"))
    outline = next(node.get("d") for node in root.findall(".//{*}path") if node.get("stroke-width") == "0.8")
    curves = [[tuple(map(float, at.split())) for at in curve.split("L")] for curve in outline.split("M")[1:]]
    curve = min(curves, key=lambda points: abs(points[-1][1] - level) + abs(points[-1][0] - 490))
    assert all(a[0] < b[0] for a, b in pairwise(curve))
    y = numpy.interp(x, *zip(*curve, strict=True))
    read = 0.002 * 10 ** ((y - up["0.002"]) / (up["0.02"] - up["0.002"]))
    assert read == pytest.approx(Colebrook(reynolds, roughness) / 4, rel=0.003)
