import io
import re
import zipfile
from base64 import b64decode
from xml.etree.ElementTree import fromstring

import pytest

from tests.support import refusal, run, spec_text

BOX = re.compile(r"\{(\d+):(NUMERICAL|MULTICHOICE|MULTIRESPONSE_H):(.*?)(?<!\\)\}")
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}


def export(course, system, *sources):
    out = course.root / "quiz"
    result = run("export", system, *sources, "--variants", 4, "--bank", course.bank, "--out", out)
    return out.read_bytes(), result.stderr


def pressure(html):
    """The key to part a, worked from the exported statement alone."""
    density, depth = re.search(r"(\d+)\skg/m³.*?is ([\d.]+)\sm deep", html).groups()
    return float(density) * 9.81 * float(depth) / 1000


def test_moodle_xml(course):
    course.edit("every-kind", "say: The dynamic pressure has a half in it.", "say: 'Half } of ~ it #1 < all'")
    data, notes = export(course, "moodle", course.set(["every-kind"], title="A/B & C").assignment)
    category, *questions = fromstring(data)
    assert category.findtext("category/text") == "$course$/A//B & C/01 Three drains"
    assert len({question.findtext("questiontext/text") for question in questions}) == 4
    assert re.findall(r"part (\w) is left out", notes) == ["g", "h"]
    for question in questions:
        html = question.findtext("questiontext/text")
        weights, kinds, answers = zip(*BOX.findall(html), strict=True)
        assert weights == ("1", "2", "1", "1", "1", "1")
        assert kinds == ("NUMERICAL",) * 4 + ("MULTICHOICE", "MULTIRESPONSE_H")
        assert list(map(float, answers[0].split("~")[0][1:].split(":"))) == pytest.approx(
            [pressure(html), 0.02 * pressure(html)], 1e-5
        )
        right, mistake, *_ = answers[1].split("~")
        assert mistake.startswith("%0%")
        assert mistake.endswith(r"#Half \} of ∼ it \#1 &amp;lt; all")
        assert float(right[1:].split(":")[0]) / float(mistake[3:].split(":")[0]) == pytest.approx(2**0.5)
        assert f"{re.search('=([AB])', answers[4])[1]}. {'Deeper' if int(answers[3][1]) > 4 else 'Shallower'}" in html
        assert answers[5].count("=") == 2
        assert "@@PLUGINFILE@@/figure.svg" in html
        assert fromstring(b64decode(question.findtext("questiontext/file"))).tag.endswith("svg")
        assert "The weight of the column." in question.findtext("generalfeedback/text")


def test_moodle_weights_are_made_whole(course):
    data, notes = export(course, "moodle", course.set([{"id": "goswami-25.2", "points": 4}]).assignment)
    assert [box[0] for box in BOX.findall(fromstring(data)[1].findtext("questiontext/text"))] == ["4", "8"]
    assert "Set 4 in the quiz" in notes


def canvas_groups(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    listed = [node.get("href") for node in fromstring(archive.read("imsmanifest.xml")).findall(".//{*}file")]
    assert {name for name in archive.namelist() if not name.endswith("/")} == {"imsmanifest.xml", *listed}
    return fromstring(archive.read(listed[0])).findall("assessment/section/section", QTI), listed


def bounds(item):
    texts = [item.findtext(f".//{tag}", namespaces=QTI) for tag in ("vargte", "varlte")]
    assert all(re.fullmatch(r"-?\d+\.\d{4}", text) for text in texts)
    return list(map(float, texts))


def test_canvas_qti(course):
    data, notes = export(course, "canvas", "every-kind")
    groups, files = canvas_groups(data)
    assert [group.findtext(".//points_per_item", namespaces=QTI) for group in groups] == list("121111")
    assert re.findall(r"part (\w) is left out", notes) == ["g", "h"]
    assert [len(group.findall("item", QTI)) for group in groups] == [4] * 6
    for item in groups[0].findall("item", QTI):
        html = item.findtext("presentation/material/mattext", namespaces=QTI)
        low, high = bounds(item)
        assert 0.98 * pressure(html) - 2e-4 < low <= 0.98 * pressure(html) + 1e-9 < 1.02 * pressure(html) <= high + 1e-9
        assert re.search(r'FILEBASE%24/([^"]+)', html)[1] in files
    several = groups[5].find("item", QTI)
    texts = {
        node.get("ident"): node.findtext(".//mattext", namespaces=QTI)
        for node in several.findall(".//response_label", QTI)
    }
    assert {texts[node.text] for node in several.findall(".//and/varequal", QTI)} == {"First drain", "Third drain"}


def test_a_tiny_answer_is_rescaled_for_canvas(course):
    (course.bank / "sample.yaml").write_text(spec_text({"x": "4e-5 m^2/s"}, {"y": ("x", "m^2/s")}))
    item = canvas_groups(export(course, "canvas", "sample")[0])[0][0].find("item", QTI)
    assert "in units of 10⁻⁶ m²/s" in item.findtext("presentation/material/mattext", namespaces=QTI)
    assert bounds(item) == pytest.approx([39.2, 40.8], abs=2e-4)


def test_nothing_to_carry_is_an_error():
    assert "cannot mark an expression" in refusal("export", "moodle", "goswami-11.1", "--variants", 1)


def questions(course, system, problem_id):
    data, _ = export(course, system, problem_id)
    if system == "moodle":
        return [question.findtext("questiontext/text") for question in fromstring(data)[1:2]]
    return [group.findtext("item/presentation/material/mattext", namespaces=QTI) for group in canvas_groups(data)[0]]


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_a_question_keeps_all_that_is_needed_to_answer_it(course, system):
    parts = {
        "a": {"ask": "Rank them.", "kind": "order", "answer": "r", "options": {"p": "The pump", "q": "The pipe"}},
        "b": {"ask": "Find it for the first.", "answer": "y", "figures": 4},
        "c": {"ask": "The spare is {{ z }} long. Find that.", "answer": "w"},
    }
    steps = {"r": {"rank": {"p": "x", "q": "z"}}, "y": ("x + z", "m"), "w": ("z", "m")}
    text = spec_text({"x": "4 m", "z": "77 m"}, steps, parts=parts, statement="It is {{ x }} long.")
    (course.bank / "sample.yaml").write_text(text)
    first = questions(course, system, "sample")[0]
    assert all(words in first for words in ("Rank them.", "The pump", "Give 4 significant figures.", "77"))


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_the_cells_of_a_statements_table_stay_apart(course, system):
    tables = re.findall("<table[^>]*>", questions(course, system, "levenspiel-4.10")[0])
    assert tables and all("cellpadding" in table for table in tables)


def test_what_moodle_would_spoil(course):
    statement = "The film (h) of $f(y)$ is **thin** *here* :) at {{ x }}. ]]>"
    steps = {"y": ("x", "m"), "z": ("x / 3e7", "m")}
    (course.bank / "sample.yaml").write_text(spec_text({"x": "4 m"}, steps, statement=statement))
    data, _ = export(course, "moodle", "sample")
    assert data.count(b'format="html"><text><![CDATA[') == 8
    html = fromstring(data)[1].findtext("questiontext/text")
    assert not re.search(r"\([hy]\)|:\)", html)
    assert r"The film (h) of \(f(y{})\) is <b>thin</b> <i>here</i> :)" in html.replace("\u2060", "")
    values = [re.findall(r"(?:=|%0%)([^:]+):", box[2]) for box in BOX.findall(html)]
    assert len({max(len(repr(float(value))) for value in box) for box in values}) == 1


def test_what_canvas_would_spoil(course):
    steps = {
        f"y{n}": {"is": f"y{n - 1} * 2" if n else "x * 2", "unit": "m", "why": f"Step {n}. " + "Because. " * 60}
        for n in range(12)
    }
    parts = {"a": {"ask": "First?", "answer": "y0"}, "b": {"ask": "Last?", "answer": "y11"}}
    text = spec_text({"x": "4 m"}, steps, parts=parts, statement=r"{{ x }} and $a = b, \qquad c = d$")
    (course.bank / "sample.yaml").write_text(text)
    groups, _ = canvas_groups(export(course, "canvas", "sample")[0])
    assert "<mtext>\u2003\u2003</mtext>" in groups[0].findtext(".//mattext", namespaces=QTI)
    first, last = (group.findtext("item/itemfeedback//mattext", namespaces=QTI) for group in groups)
    assert "Step 0." in first
    assert "Step 11." not in first
    assert len(last.encode()) < 5120
    assert "Step 11." in last
    assert "would not fit" in last
