"""Issuing sheets for paper."""

from itertools import combinations, pairwise

import pytest
from pypdf import PdfReader, PdfWriter

from grader.course.folder import Folder
from grader.course.issued import paper
from grader.course.issued.paper import PageId, parse_code


@pytest.fixture
def quiz(course):
    return course.set(["goswami-25.2"], medium="paper")


def names(course):
    return sorted(path.stem for path in (course.out / "handouts").iterdir())


def apart(first, second):
    return all(
        abs(key["value"] - second[label]["value"]) > key["tolerance"] + second[label]["tolerance"]
        for label, key in first.items()
    )


def test_a_code_names_its_page_at_the_limits():
    page = PageId("2345-WXYZ", paper.MOST_COPIES, paper.MOST_PAGES - 1, "0Z9")
    assert len(page.code(3)) == 16
    assert parse_code(page.code(3)) == (page, 3)
    assert parse_code("https://example.edu") is None


def test_a_named_sheet_has_fields_for_a_pen(quiz):
    quiz.generate(form="pdf")
    sheet = PdfReader(quiz.out / "handouts" / "00002.pdf")
    boxes = {field["/T"]: field["/Rect"] for field in sheet.pages[0]["/Annots"]}
    assert all((boxes[label][3] - boxes[label][1]) * 25.4 / 72 >= 10 for label in ("1a", "1b"))
    text = sheet.pages[0].extract_text()
    assert "Student 2" in text
    assert "Type" not in text
    assert len(PdfReader(quiz.out / "print.pdf").pages) == 6


def test_versions_differ_in_every_answer_and_take_turns(quiz):
    quiz.generate("--versions", 4, form="pdf")
    assert names(quiz) == ["001-A", "002-B", "003-C", "004-D", "005-A"]
    assert all(apart(*pair) for pair in combinations(quiz.keys().values(), 2))
    sheet = PdfReader(quiz.out / "handouts" / "005-A.pdf")
    assert {"name", "student", "1a", "1b"} <= set(sheet.get_fields())
    assert "version-D" in (quiz.out / "private" / "key.csv").read_text(encoding="utf-8-sig")


def test_the_right_option_has_another_letter_in_each_version(course):
    course.set(["every-kind"], medium="paper").generate("--versions", 2, "--copies", 2, form="pdf")
    first, second = course.keys().values()
    options = [label for label, key in first.items() if key["kind"] in ("choice", "choices", "order")]
    assert options
    assert all(first[label]["value"] != second[label]["value"] for label in options)


def test_more_seats_leave_the_printed_ones_alone(quiz):
    quiz.generate("--versions", "seats", form="pdf")
    keys, first = quiz.keys(), (quiz.out / "handouts" / "001.pdf").read_bytes()
    quiz.enrol(6).generate(form="pdf")
    assert len(names(quiz)) == len(quiz.keys()) == 8
    assert quiz.keys().items() >= keys.items()
    assert (quiz.out / "handouts" / "001.pdf").read_bytes() == first
    assert all(apart(*pair) for pair in pairwise(quiz.keys().values()))
    assert "seat-008" in (quiz.out / "private" / "key.csv").read_text(encoding="utf-8-sig")


def test_the_booklet_is_bound_after_each_sheet_and_known_again(quiz):
    booklet = PdfWriter()
    for _ in range(3):
        booklet.add_blank_page(595, 842)
    quiz.out.mkdir()
    booklet.write(quiz.out / "booklet.pdf")
    quiz.generate(form="pdf")
    quiz.generate("--bind-booklet", form="pdf")
    assert len(PdfReader(quiz.out / "print.pdf").pages) == 3 * (2 + 4)
    pytest.importorskip("onnxruntime")
    from grader.intake.scan.page import read_page
    from grader.intake.scan.pictures import Page

    printed = paper.load(Folder(quiz.out))
    seen = [read_page(printed, Page(quiz.out / "print.pdf", number))[0].kind for number in (6, 7, 8)]
    assert seen == ["sheet", "blank", "booklet"]


def test_refusals(course):
    assert "medium: paper" in course.generate("--versions", 4, status=2).stderr
    course.set(["goswami-25.2"], medium="paper").enrol(1)
    assert "PDF" in course.generate(status=2).stderr
    assert "1 to 26" in course.generate("--versions", 27, form="pdf", status=2).stderr
    assert "--versions" in course.generate("--copies", 9, form="pdf", status=2).stderr
    course.generate(form="pdf")
    assert "named sheets" in course.generate("--versions", 2, form="pdf", status=2).stderr
