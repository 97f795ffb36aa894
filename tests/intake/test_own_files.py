"""Nothing that grader wrote as a key or result is a submission, whatever it is called."""

import csv
import io

import openpyxl
import pytest

from grader.intake.formats import read_answers
from tests.support import DATA, run

KEY = "student,name,label,problem,kind,value,unit,tolerance\n7,One,1a,levenspiel-2.5,number,0.094,m/s,0.002\n"


def is_routine(data, name):
    reading = read_answers(data, name)
    return reading.routine and not any(sheet.answers or sheet.student for sheet in reading.sheets)


def test_all_that_a_round_writes(course):
    run(*course.generating("pdf"), "--solutions")
    (course.inbox / "a.txt").write_text("student: 00001\n1a: 1,234 m/s")
    said = [run("grade", course.out, course.inbox, *more).stdout for more in ((), ("--json",))]
    for form in ("pdf", "html"):
        run("feedback", course.out, "--solutions", "--format", form, "--workers", 1)
    for command in (("key", course.out), ("solve", "goswami-25.2")):
        said += [run(*command, *more).stdout for more in ((), ("--json",))]
    for text in said:
        assert is_routine(text.encode(), "00001.txt"), text
    files = [path for path in course.out.rglob("*") if path.is_file() and path.stat().st_size]
    written = [path for path in files if not {path.parent.name, path.name} & {"handouts", "answer-files", "print.pdf"}]
    assert len(written) > 8
    for path in written:
        assert is_routine(path.read_bytes(), path.name), path
        assert is_routine(path.read_bytes(), "00001.txt"), path
    assert not any(is_routine(path.read_bytes(), path.name) for path in files if path not in written)


@pytest.mark.parametrize("name", ["manifest.json", "marks.json", "adjustments.json"])
def test_the_records_of_release_1(name):
    assert is_routine((DATA / "format-1" / "hw" / "private" / name).read_bytes(), "00001.json")


def test_a_key_saved_again_by_a_spreadsheet():
    rows = list(csv.reader(io.StringIO(KEY)))
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row[::-1])
    book.save(out := io.BytesIO())
    assert is_routine(out.getvalue(), "a.xlsx")
    assert is_routine(KEY.replace(",", ";").encode("cp1252"), "a.csv")
    assert is_routine(KEY.replace(",", "\t").encode("utf-16"), "a.txt")
    assert is_routine(KEY.partition("\n")[2].encode(), "a.csv")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("key.csv", "student,label,value,unit\n7,1a,5,m"),
        ("a.csv", "Timestamp,Score,Student ID,1a\n2026-03-09 14:05,0 / 3,7,5 m"),
        ("a.md", "# Homework 1: worked solution\nstudent: 7\nSolution\n1a: 5 m"),
        ("a.txt", "student: 7\n# thanks for the feedback\n1a: 5 m"),
    ],
)
def test_a_students_file_that_looks_a_little_like_one(name, text):
    assert read_answers(text.encode(), name).sheets[0].answers == {"1a": "5 m"}
