"""However answers are fitted to the page, each reaches its own part, or else a person."""

import openpyxl
import pytest

from grader.intake.formats import fit_labels, read_answers
from tests.intake.test_documents import only, saved, word

ANSWERS = {"1a": "2.1 m/s", "1b": "6 kPa", "2a": "0.4 m", "2b": "B"}


def workbook(rows):
    book = openpyxl.Workbook()
    for row in [["Student ID", "7"], *rows]:
        book.active.append(row)
    return only(saved(book))


def cells(table):
    return [row.split("|") for row in table.split(";")]


@pytest.mark.parametrize("read", [workbook, lambda rows: word("Student ID: 7", rows)], ids=["xlsx", "docx"])
@pytest.mark.parametrize(
    "table",
    [
        "1a|2.1 m/s|1b|6 kPa;2a|0.4 m|2b|B",
        "1(a)|2.1|m/s|1(b)|6|kPa;2(a)|0.4|m|2(b)|B|",
        "1a|2.1 m/s|1b|6 kPa|2a|0.4 m|2b|B",
        "Part|Answer|Part|Answer;1a|2.1 m/s|2a|0.4 m;1b|6 kPa|2b|B",
        "Part|Answer|Unit||Part|Answer|Unit;1a|2.1|m/s||2a|0.4|m;1b|6|kPa||2b|B|",
        "Part|1a|1b|2a|2b;Answer|2.1|6|0.4|B;Unit|m/s|kPa|m|",
        "1a|1b;2.1 m/s|6 kPa;2a|2b;0.4 m|B",
        "Problem|a|b;1|2.1 m/s|6 kPa;2|0.4 m|B",
        "Problem|Part|Answer;1|a|2.1 m/s;|b|6 kPa;2|a|0.4 m;|b|B",
        "|Problem 1|Problem 2;a|2.1 m/s|0.4 m;b|6 kPa|B",
        "1|a|2.1 m/s;1|b|6 kPa;2|a|0.4 m;|b|B",
        "Problem 1|;(a)|2.1 m/s;(b)|6 kPa;Problem 2|;(a)|0.4 m;(b)|B",
        "1a: 2.1 m/s|1b: 6 kPa;2a: 0.4 m|2b: B",
    ],
)
def test_tables(read, table):
    sheet = read(cells(table))
    assert (sheet.student, sheet.answers, sheet.conflicts) == ("7", ANSWERS, {})


def test_a_formula_that_looks_like_a_label_stays_an_answer():
    assert workbook(cells("1a|2a;1b|2b;2a|5")).answers == {"1a": "2a", "1b": "2b", "2a": "5"}


def test_a_class_is_not_taken_for_one_student():
    sheets = read_answers(b"student,1a,1b\n7,2a,2b\n8,5,6\n", "a.csv").sheets
    assert [sheet.answers for sheet in sheets] == [{"1a": "2a", "1b": "2b"}, {"1a": "5", "1b": "6"}]


@pytest.mark.parametrize("read", [only, lambda text: word(*text.split("\n"))], ids=["txt", "docx"])
@pytest.mark.parametrize(
    "text",
    [
        "1a = 2.1 m/s, 1b = 6 kPa, 2a = 0.4 m and 2b = B",
        "1a) 2.1 m/s  1b) 6 kPa\n2a) 0.4 m  2b) B",
        "Q1: a) 2.1 m/s b) 6 kPa\nQ2: a) 0.4 m b) B",
        "1a 2.1 m/s; 1b 6 kPa\n2a. 0.4 m 2b. B",
        "1a: 2.1 m/s | 1b: 6 kPa | 2a: 0.4 m, b: B",
        "1. (a) 2.1 m/s (b) 6 kPa\n2. (a) 0.4 m (b) B",
        "Problem 1\na) 2.1 m/s, b) 6 kPa\nProblem 2\na) 0.4 m; b) B",
    ],
)
def test_several_answers_on_a_line(read, text):
    assert read(text).answers == ANSWERS


@pytest.mark.parametrize("answer", ["3 (k 2a) 5", "2 + 2a = 5", "(a), (b)", "5 (b)", "3 * (b) - 2", "5 m, 7b = 2"])
def test_a_formula_is_not_cut_at_what_looks_like_a_label(answer):
    assert only(f"1a: {answer}").answers == {"1a": answer}


@pytest.mark.parametrize(
    "lines",
    [
        ["1a) 2.1 m/s", "b) 6 kPa", "2a: 0.4 m", "b: B"],
        ["1a - 2.1 m/s", "1b – 6 kPa", "2a → 0.4 m", "2b - B"],
    ],
)
def test_other_labels_in_a_document(lines):
    assert word(*lines).answers == ANSWERS


def test_a_lone_dash_may_be_a_sign():
    assert not word("1a - 2.1 m/s", "1b: 6").readings["1a"].sure


def test_the_last_result_of_the_working_is_tried():
    sheet = word("1a. From the chart we get", "f = 0.02", "dp = 6 kPa", "1b: 5 m", "Re = 300")
    assert (sheet.answers, set(sheet.readings)) == ({"1a": "dp = 6 kPa", "1b": "5 m"}, {"1a", "1b"})


def test_a_label_within_another_answer_is_not_blank():
    for sheet in (
        only("1a: 5 m and for 2 (b) 6 m"),
        workbook(cells("1 a|5 m|2 b|6 m")),
        workbook(cells("Part|Answer|Part|Value;1a|5 m|2b|6 m")),
    ):
        assert set(fit_labels(sheet, list(ANSWERS)).readings) == {"2b"}
    assert set(fit_labels(workbook(cells("Problem|Answer;1|a) 5 m b) 6 m")), list(ANSWERS)).readings) == {"1a", "1b"}
    assert not fit_labels(only("1a: 3*(2b + 1)\n1b: 2 A"), list(ANSWERS)).readings


def test_a_label_that_was_passed_over_is_not_blank():
    assert fit_labels(word("1a: 5 m, and then 2b = 6 m"), list(ANSWERS)).boxes == {"1a"}
    assert word("1a: 5 m", "1b:", "2a:").boxes is None
