import io
import zipfile
from dataclasses import replace
from datetime import datetime

import pytest

from grader.course.students import Expected, Student
from tests.intake.taking import taken

ONE = Student("00123", "Student One", "one@example.edu", {"canvas_id": "4101", "username": "s_one"})
TWO = Student("00124", "Zoë O'Neil", "two@example.edu", {"canvas_id": "4102", "username": "two"})
EXPECTED = Expected(
    "Homework 1",
    (ONE, TWO),
    frozenset({"1a", "1b", "2a"}),
    {"AAAA-1111": "00123", "BBBB-2222": "00124"},
    {"CCCC-3333": "00123"},
)
PLAIN = replace(EXPECTED, students=(Student(ONE.id, ONE.name), Student(TWO.id, TWO.name)))


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


@pytest.fixture
def take(tmp_path):
    def run(files, expected=EXPECTED, **options):
        results = []
        for order in (files, dict(reversed(files.items()))):
            (tmp_path / "all.zip").write_bytes(zipped(order))
            results.append(taken([tmp_path / "all.zip"], expected, **options))
        intake = results[0]
        assert intake == results[1]
        mentions = [*intake.submissions.values(), *intake.unread]
        said = " ".join([*(item.file for item in mentions), *(notice.text for notice in intake.notices)])
        assert all(name in said for name in files)
        return intake

    return run


def answers(intake):
    return {student: dict(submission.answers) for student, submission in intake.submissions.items()}


@pytest.mark.parametrize(
    ("name", "head", "noted"),
    [
        ("a.txt", "student: 00123", False),
        ("a.txt", "sheet: aaaa 1111", False),
        ("00123.txt", "", False),
        ("00123/a.txt", "", False),
        ("hw1_00123.txt", "", True),
        ("a.txt", "student: 123", True),
        ("a.txt", "student: ONE@example.edu", True),
        ("a.txt", "student: s_one", True),
        ("00124.txt", "student: 00123", True),
        ("a.txt", "sheet: AAAA-1111\nassignment: An old title", False),
        ("hw_1_2_final.txt", "student: 00123", False),
    ],
)
def test_whose_file(take, name, head, noted):
    intake = take({name: f"{head}\n1a: 5\n2: 6"})
    assert answers(intake) == {"00123": {"1a": "5", "2a": "6"}}
    assert bool(intake.notices) == noted


@pytest.mark.parametrize(
    ("head", "reason"),
    [
        ("student: 00132", "Did you mean 0012"),
        ("student: 00124\nsheet: AAAA-1111", "sheet code of 00123"),
        ("sheet: CCCC-3333", "withdrawn"),
        ("student: 00123\nsheet: ZZZZ-9999", "not issued"),
        ("student: 00123\npractice: abc", "practice"),
        ("student: 00123\nassignment: Homework 2", "another assignment"),
        ("", "whose"),
    ],
)
def test_files_that_are_not_graded(take, head, reason):
    intake = take({"a.txt": f"{head}\n1a: 5"})
    assert not intake.submissions
    assert reason in intake.unread[0].reason


def test_bad_files_do_not_stop_the_batch(take):
    intake = take({"a.txt": "student: 00123\n1a: 5", "00124.txt": "", "c.json": "{", "d.zip": "x", "e.xlsx": "PK\3\4"})
    assert list(intake.submissions) == ["00123"]
    assert [item.student for item in intake.unread] == ["00124", None, None, None]


@pytest.mark.parametrize(
    "name",
    [
        "oneilzoë_4102_990012_answers.txt",
        "oneilzoë_4102_text.html",
        "Zoë ONeil_7301_assignsubmission_file/answers.txt",
        "Zoë ONeil_7301_assignsubmission_file_/onestudent_4101_990011_answers.txt",
        "Zoë ONeil_7301_assignsubmission_file_Student One_7305_assignsubmission_file_a.txt",
        "Homework 1_two_attempt_2026-03-10-00-14-02_x_4101_990011_answers.txt",
        "oneilzoë_4102_990012_x_s_one_attempt_2027-01-01-00-00-00_a.txt",
        "51202-330077 - Zoë O'Neil - Mar 10, 2026 1214 AM/answers.txt",
        "51202-330077 - Zoë O'Neil - Mar 10, 2026 1214 AM - answers.txt",
    ],
)
def test_the_course_system_outranks_the_file(take, name):
    intake = take({name: "student: 00123\nsheet: AAAA-1111\n1a: 9", "own.txt": "student: 00123\n1a: 5"})
    assert answers(intake) == {"00123": {"1a": "5"}, "00124": {"1a": "9"}}
    assert "but the file names 00123" in intake.notices[0].text


def test_a_plain_roster_is_matched_by_name(take):
    intake = take({"oneilzoë_LATE_4102_990012_a.txt": "1a: 9"}, PLAIN)
    assert intake.submissions["00124"].marked_late


@pytest.mark.parametrize("expected", [EXPECTED, PLAIN])
def test_a_stranger_cannot_touch_a_grade(take, expected):
    files = {"onestudent_4101_990011_a.txt": "1a: 5", "stranger_4999_990012_a.txt": "student: 00123\n1a: 9"}
    assert answers(take(files, expected)) == {"00123": {"1a": "5"}}


def test_a_student_cannot_upload_rows_for_the_class(take):
    intake = take({"oneilzoë_4102_990012_a.csv": "student,1a\n00123,9\n00124,7"})
    assert answers(intake) == {"00124": {"1a": "7"}}


def test_the_latest_attempt_wins_and_receipts_are_routine(take):
    first, second = (f"Homework 1_s_one_attempt_2026-03-0{day}-09-05-11" for day in (8, 9))
    receipt = "Name: Student One (s_one)\nAssignment: HW\n\nSubmission Field:\n{}\n\nComments:\n{}\n\nFiles:\n"
    empty = receipt.format("There is no student submission text data.", "There are no student comments.")
    files = {
        f"{first}.txt": empty,
        f"{first}_a.txt": "1a: 1\n1b: 1",
        f"{second}.txt": receipt.format("<p>1a: 2</p>", "Hi"),
    }
    intake = take(files)
    assert answers(intake) == {"00123": {"1a": "2"}}
    assert intake.submissions["00123"].sent == datetime(2026, 3, 9, 9, 5, 11)
    assert [item.routine for item in intake.unread] == [True, True]
    assert "comment" in intake.notices[0].text


def test_an_unreadable_later_attempt_is_pointed_out(take):
    folder = "1-2 - Student One - Mar {}, 2026 905 PM/a.txt".format
    intake = take({folder(8): "1a: 1", folder(9): ""})
    assert intake.submissions["00123"].sent == datetime(2026, 3, 8, 21, 5)
    assert "later attempt" in intake.notices[0].text


def test_two_files_in_no_order(take):
    files = {"a.txt": "student: 00123\n1a: 1\n1b: 2", "b.txt": "student: 00123\n1a: 3\n1b: 2\n2a: 4"}
    intake = take(files)
    assert answers(intake) == {"00123": {"1b": "2", "2a": "4"}}
    assert intake.submissions["00123"].conflicts == {"1a": ("1", "3")}
    assert all(word in intake.notices[0].text for word in ("a.txt", "b.txt", "--use"))
    chosen = take(files, choose=["b.txt"])
    assert answers(chosen) == {"00123": {"1a": "3", "1b": "2", "2a": "4"}}
    assert "superseded" in chosen.unread[0].reason
    assert "no file" in take(files, choose=["c.txt"]).notices[-1].text


def test_identical_answers_count_once(take):
    intake = take({"a.txt": "student: 00123\n1a: 1 m", "b.json": '{"student": "00123", "1a": "1  m"}'})
    assert not intake.notices
    assert "same answers" in intake.unread[0].reason


def test_a_form_goes_by_the_collected_address_and_the_time(take):
    rows = [
        "Timestamp,Email Address,Student ID,1a (m/s): Find it.",
        "2/17/2026 7:00:00,one@example.edu,123,2",
        "2/16/2026 7:00:00,one@example.edu,123,1",
        "2/18/2026 7:00:00,two@example.edu,123,9",
    ]
    intake = take({"form.csv": "\n".join(rows)})
    assert answers(intake) == {"00123": {"1a": "2"}, "00124": {"1a": "9"}}
    assert intake.unread[0].file == "all.zip/form.csv, row 3"
