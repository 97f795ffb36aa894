"""Tags, tooltips, typing and large print."""

import ctypes
from io import BytesIO

import pypdfium2
import pypdfium2.raw as pdfium
import pytest
from pypdf import PdfReader

from tests.render.listening import heard, text_of
from tests.support import run


@pytest.fixture
def issued(course):
    course.set(["every-kind", "levenspiel-5.14"]).enrol(2)
    return course


def test_every_page_that_a_student_gets_is_tagged(issued):
    run(*issued.generating("pdf"), "--solutions")
    issued.hand_in("00001", issued.right("00001", 2))
    issued.grade()
    run("feedback", issued.out)
    files = list(issued.out.rglob("*.pdf"))
    assert {path.parent.name for path in files} == {"hw", "handouts", "private", "solutions", "feedback"}
    said = {path.relative_to(issued.out).as_posix(): heard(path.read_bytes()) for path in files}
    assert any(
        role == "Figure" and "pump lifts" in text and "mm bore" in text for role, text in said["handouts/00001.pdf"]
    )
    assert any(role == "Formula" and "=" in text for role, text in said["booklet.pdf"])
    assert text_of(said["print.pdf"]) == text_of(said["handouts/00001.pdf"] + said["handouts/00002.pdf"])
    assert not PdfReader(issued.out / "print.pdf").get_fields()


@pytest.mark.parametrize("own_templates", [False, True])
def test_each_box_is_met_after_its_question_and_says_what_it_wants(issued, own_templates):
    (issued.root / "pages").mkdir()
    issued.generate(*["--templates", issued.root / "pages"] * own_templates, form="pdf")
    # WeasyPrint marks running heads as content, and leaves them out of the tree.
    said = heard((issued.out / "handouts" / "00001.pdf").read_bytes(), whole=not own_templates)
    tooltips = [text for role, text in said if role == "Form"]
    assert [text.split()[2].rstrip(".") for text in tooltips] == list(issued.keys()["00001"])
    assert tooltips[-1] == "Answer to 2c. Find the power that the new motor draws. Unit: kW."
    last_two = [place for place, (role, _) in enumerate(said) if role == "Form"][-2:]
    assert "2cFindthepower" in text_of(said[slice(*last_two)])


def test_signs_typed_in_a_box_are_shown(issued):
    """PDFium is the viewer in Chrome and Edge."""
    issued.generate(form="pdf")
    typed = "8.68×10⁻² √ρμµΔ−"
    viewer = pypdfium2.PdfDocument(issued.out / "handouts" / "00001.pdf")
    viewer.init_forms()
    left, bottom, _, _ = map(float, PdfReader(issued.out / "handouts" / "00001.pdf").pages[0]["/Annots"][0]["/Rect"])
    leaf = viewer[0]
    for press in (pdfium.FORM_OnLButtonDown, pdfium.FORM_OnLButtonUp):
        press(viewer.formenv, leaf, 0, ctypes.c_double(left + 5), ctypes.c_double(bottom + 5))
    for sign in typed:
        pdfium.FORM_OnChar(viewer.formenv, leaf, ord(sign), 0)
    pdfium.FORM_ForceToKillFocus(viewer.formenv)
    pdfium.FPDFPage_Flatten(leaf, pdfium.FLAT_NORMALDISPLAY)
    viewer.save(saved := BytesIO())
    assert typed in pypdfium2.PdfDocument(saved.getvalue())[0].get_textpage().get_text_bounded()


def name_height(path):
    """In points, of the first letter of the student's name."""
    text = pypdfium2.PdfDocument(path)[0].get_textpage()
    _, bottom, _, top = text.get_charbox(text.search("Student").get_next()[0])
    return top - bottom


def test_large_print_is_kept_for_one_student_and_changes_no_number(issued):
    run(*issued.generating("pdf"))
    keys = issued.keys()
    run(*issued.generating("pdf"), "--large-print", "00001")
    (issued.out / "handouts" / "00001.pdf").unlink()
    run(*issued.generating("pdf"))
    for student in keys:
        issued.hand_in(student, issued.right(student))
    issued.grade()
    run("feedback", issued.out)
    assert issued.keys() == keys
    for folder in ("handouts", "results/feedback"):
        large, usual = (issued.out / folder / f"{student}.pdf" for student in keys)
        assert name_height(large) / name_height(usual) >= 18 / 10.5 - 0.05
        assert text_of(heard(large.read_bytes()))
    large, usual = (text_of(heard((issued.out / f"booklet{end}.pdf").read_bytes())) for end in ("-large-print", ""))
    assert large[large.index("Hintsand") :] == usual[usual.index("Hintsand") :]


def test_the_handout_states_the_late_cap_and_shares_that_add_up(course):
    late = {"per_day": "10%", "at_most": "50%", "grace_minutes": 15}
    problems = [{"id": "goswami-25.2", "points": 4}, {"id": "levenspiel-5.14", "points": 2, "extra_credit": True}]
    course.set(problems, late=late, due="2027-01-15 17:00").enrol(1).generate(form="pdf")
    text = " ".join(PdfReader(course.out / "handouts" / "00001.pdf").pages[0].extract_text().split())
    assert "loses 10% a day, and 50% at most. It counts as late from 15 minutes after" in text
    assert all(
        words in text for words in ("[1 1/3 points]", "[2 2/3 points]", "4 points Due", "2 points of extra credit")
    )


def test_a_practice_set_in_html_sends_the_answers_to_the_text_file(tmp_path):
    said = run("practice", "goswami-25.2", "--out", tmp_path / "set.html").stdout
    assert "either" not in said
    assert said.split()[-1].endswith("set.txt")
