"""The decisions of a term, through the commands."""

import re
import shlex
import shutil
import time

import openpyxl
import pytest
from pypdf import PdfReader

from grader.course import folder as folder_module
from tests.support import Course, refusal, run, run_json, verdicts

LATE = {"due": "2027-01-15 17:00", "late": {"per_day": "10%"}}


@pytest.fixture
def graded(course):
    """Student 1 is right, student 2 has four times 1b, and student 3 has sent nothing."""
    course.set(["goswami-25.2"], **LATE).generate()
    course.hand_in("00001", course.right("00001"))
    course.hand_in("00002", course.right("00002") | {"1b": course.right("00002", 4)["1b"]})
    course.grade()
    return course


def column(course, name="score"):
    return [row[name] for row in course.gradebook().values()]


@pytest.mark.parametrize(
    ("how", "scores", "possible", "changed"),
    [
        (["--drop"], ["1", "1", ""], "1", {"00001", "00002"}),
        (["--credit"], ["3", "3", ""], "3", {"00002"}),
        (["--accept", "4 * key"], ["3", "3", ""], "3", {"00002"}),
        (["--accept", "2 * key"], ["3", "1", ""], "3", set()),
    ],
)
def test_an_amendment_lists_its_changes_and_can_be_undone(graded, how, scores, possible, changed):
    shown = run_json("amend", graded.out, "1(b)", *how, "--dry-run")
    assert column(graded) == ["3", "1", ""]
    assert run_json("amend", graded.out, "1b", *how)["changes"] == shown["changes"]
    assert {change["student"] for change in shown["changes"] if change["label"] == "total"} == changed
    assert (column(graded), column(graded, "possible")[0]) == (scores, possible)
    run("undo", graded.out, run_json("history", graded.out)[-1]["number"])
    assert (column(graded), column(graded, "possible")[0]) == (["3", "1", ""], "3")


def test_an_amendment_reaches_late_files_and_regrades(graded):
    run("amend", graded.out, "1b", "--accept", "4 * key")
    graded.grade(graded.hand_in("00003", {"1b": graded.right("00003", 4)["1b"]}), "--received", "2027-01-16")
    assert (column(graded), column(graded, "before lateness")) == (["3", "3", "1.6"], ["3", "3", "2"])
    graded.set([{"id": "goswami-25.2", "points": 30, "tolerance": "1%"}], **LATE)
    run("regrade", graded.out, "--assignment", graded.assignment, "--write")
    assert column(graded) == ["30", "30", "16"]


def test_an_override_that_an_amendment_has_overtaken_comes_back_for_review(graded):
    run("override", graded.out, "00002", "1b", "25%", "--reason", "Method")
    run("amend", graded.out, "1b", "--accept", "4 * key")
    assert (column(graded)[1], column(graded, "to review")[1]) == ("1.5", "1b")
    run("amend", graded.out, "1b", "--credit")
    assert column(graded)[1] == "3"
    run("override", graded.out, "00002", "1b", "none", "--reason", "Copied")
    assert column(graded)[1] == "1"


def test_bad_amendments_are_refused(course):
    course.enrol(8).set(["goswami-25.2", {"pick": 1, "topic": "packed-beds"}]).generate()
    assert "one of" in refusal("amend", course.out, "1a")
    assert "There are: 1a, 1b, 2a" in refusal("amend", course.out, "9z", "--drop")
    assert "Add the letter" in refusal("amend", course.out, "1", "--drop")
    assert "--problem" in refusal("amend", course.out, "2a", "--drop")
    assert "nonsense" in refusal("amend", course.out, "1a", "--accept", "nonsense * key")
    assert run_json("history", course.out) == []


@pytest.mark.parametrize("name", ["00002", "2", "S2@example.edu", "s2", "student 2", "2, Student"])
def test_a_student_by_any_name_and_points_in_words(graded, name):
    run("override", graded.out, name, "1b", "full", "--reason", "Fine", "--by", "An Assistant")
    assert column(graded)[1] == "3"
    last = run_json("history", graded.out)[-1]
    assert (last["kind"], last["student"], last["by"]) == ("override", "00002", "An Assistant")


def test_an_unclear_name_or_an_absent_student_is_said(graded):
    assert "could be 00001 (Student 1) or 00002" in refusal("override", graded.out, "Student", "1a", 1, "--reason", "x")
    assert "has handed nothing in" in run("override", graded.out, "00003", "1a", 1, "--reason", "x").stderr


def test_extra_credit_is_added_after_lateness(course):
    course.set(["goswami-25.2", {"id": "goswami-25.2", "points": 1, "extra_credit": True}], **LATE).generate()
    course.grade(course.hand_in("00001", course.right("00001")), "--received", "2027-01-16 09:00")
    run("extra", course.out, "00001", "50%")
    assert [course.gradebook()["00001"][name] for name in ("score", "possible", "extra credit")] == ["5.1", "3", "1.5"]


def test_extensions_by_section_and_from_a_table(course):
    course.roster.write_text("id,name,section\n00001,Student One,A\n00002,Student Two,B\n00003,Student Three,B\n")
    course.set(["goswami-25.2"], **LATE).generate()
    for student in course.students:
        course.hand_in(student, course.right(student))
    course.grade(course.inbox, "--received", "2027-01-19 09:00")
    table = course.root / "extensions.csv"
    table.write_text("Name,New due date,Reason\nStudent Three,2027-01-19,illness\nNobody,2027-01-19,\n")
    assert "row 3" in refusal("extend", course.out, "--from", table)
    assert column(course, "days late") == ["4", "4", "4"]
    table.write_text(table.read_text().replace("Nobody,2027-01-19,\n", ""))
    run("extend", course.out, "--from", table)
    run("extend", course.out, "--section", "b", "2027-01-17 17:00")
    assert column(course, "days late") == ["4", "2", ""]
    course.roster.write_text(course.roster.read_text() + "00004,Student Four,B\n")
    assert "00004 gets an extension: due 2027-01-17 17:00" in course.generate().stderr
    assert "It has A, B" in refusal("extend", course.out, "--section", "C", "2027-01-18")


def test_a_dropped_student_is_left_out_and_can_come_back(graded):
    run("drop", graded.out, "00002")
    assert list(graded.gradebook()) == ["00001", "00003"]
    assert "dropped" in graded.grade()["unread"][0]["reason"]
    run("drop", graded.out, "00002", "--remove")
    assert column(graded) == ["3", "1", ""]


def test_a_stray_file_is_undone_by_the_command_that_the_message_gives(graded):
    stray = graded.hand_in("00001", graded.right("00001", 3), "draft.txt")
    graded.grade()
    stray.unlink()
    (said,) = graded.grade()["notices"]
    assert column(graded)[0] == "0"
    run(*shlex.split(re.search(r"`grader (undo .*)`", said["text"])[1]))
    assert column(graded)[0] == "3"
    graded.hand_in("00001", graded.right("00001", 3), "draft.txt")
    assert "taken back" in graded.grade()["notices"][0]["text"]
    assert column(graded)[0] == "3"


def test_a_file_with_no_owner_stays_listed_until_it_has_one(graded):
    nameless = graded.root / "answers.txt"
    nameless.write_text("".join(f"{label}: {text}\n" for label, text in graded.right("00003").items()))
    number = graded.grade(nameless)["unread"][0]["number"]
    nameless.write_text("student: 00001\n1a: 1\n")
    graded.grade(nameless)
    assert "whose it is" in (graded.out / "results/report.html").read_text(encoding="utf-8")
    run("assign", graded.out, number, "Student 3")
    assert column(graded)[2] == "3"
    assert "whose it is" not in (graded.out / "results/report.html").read_text(encoding="utf-8")


def test_what_grader_wrote_is_never_a_submission(graded):
    run("feedback", graded.out, "--solutions", "--format", "html")
    shutil.copy(graded.out / "private/key.csv", graded.root / "answers.csv")
    for _ in range(2):
        found = graded.grade(graded.root)
        assert column(graded) == ["3", "1", ""]
        assert column(graded, "status")[2] == "no submission"
        assert all(set(verdicts(student).values()) != {"ambiguous"} for student in found["students"])


def test_a_persons_changes_to_the_results_are_kept_and_named(graded):
    run("feedback", graded.out, "--format", "html")
    results = graded.out / "results"
    book = openpyxl.load_workbook(results / "gradebook.xlsx")
    book.active["Z1"] = "my notes"
    book.save(results / "gradebook.xlsx")
    (results / "feedback/mine.txt").write_text("mine")
    (results / "feedback/00002.html").write_text("with my remarks")
    said = " ".join(graded.grade(graded.hand_in("00002", graded.right("00002"), "late.txt"))["warnings"])
    assert all(name in said for name in ("gradebook-edited.xlsx", "mine.txt", "00002-edited.html"))
    assert openpyxl.load_workbook(results / "gradebook-edited.xlsx").active["Z1"].value == "my notes"
    assert {path.name for path in (results / "feedback").iterdir()} == {"00001.html", "00002-edited.html", "mine.txt"}


def test_after_one_decision_only_that_students_feedback_is_made_again(graded):
    assert "Wrote 2 files" in run("feedback", graded.out, "--format", "html").output
    run("override", graded.out, "00002", "1b", 1, "--reason", "Half right")
    assert "Wrote 1 file " in run("feedback", graded.out, "--format", "html").output
    assert "Half right" in (graded.out / "results/feedback/00002.html").read_text(encoding="utf-8")
    assert "Wrote 2 files" in run("feedback", graded.out, "--format", "html", "--key").output


def test_in_a_large_class_a_decision_announces_the_stale_gradebook(graded, monkeypatch):
    monkeypatch.setattr(folder_module, "LARGE_CLASS", 2)
    done = run("override", graded.out, "Student 2", "1b", 1, "--reason", "Half right")
    assert ("00002: 2 of 3" in done.stdout, "out of date" in done.stderr) == (True, True)
    assert (graded.out / "results/OUT-OF-DATE.txt").exists()
    run("grade", graded.out)
    assert (column(graded)[1], (graded.out / "results/OUT-OF-DATE.txt").exists()) == ("2", False)


def test_the_zone_is_that_of_the_machine_that_issued_it(course, monkeypatch):
    try:
        monkeypatch.setenv("TZ", "America/New_York")
        time.tzset()
        course.set(["goswami-25.2"], **LATE).generate()
    finally:
        monkeypatch.setenv("TZ", "UTC")
        time.tzset()
    graded = course.grade(course.hand_in("00001", course.right("00001")), "--received", "2027-01-15 21:00Z")
    assert graded["students"][0]["days_late"] == 0
    assert "no summer time" in course.set(["goswami-25.2"], timezone="EST", **LATE).generate("--replace").stderr


def test_totals(graded, tmp_path):
    (tmp_path / "second").mkdir()
    quiz = Course(tmp_path / "second")
    quiz.out = quiz.root / "quiz"
    quiz.generate()
    quiz.hand_in("00002", quiz.right("00002"))
    quiz.hand_in("00003", {"1b": quiz.right("00003")["1b"]})
    quiz.grade()

    def percents(*more):
        return [round(row["percent"], 1) for row in run_json("totals", graded.out, quiz.out, *more)]

    assert percents() == [50, 66.7, 33.3]
    assert percents("--weight", "quiz=3") == [25, 83.3, 50]
    assert percents("--drop-lowest", 1) == [100, 100, 66.7]
    run("totals", graded.out, quiz.out, "--out", tmp_path / "totals.xlsx", "--out", tmp_path / "totals.csv")
    assert [cell.value for cell in openpyxl.load_workbook(tmp_path / "totals.xlsx").active[2]][:5] == [
        "00001",
        "Student 1",
        50,
        100,
        None,
    ]
    assert "leaves none" in refusal("totals", graded.out, "--drop-lowest", 1)
    assert "not one of" in refusal("totals", graded.out, "--weight", "exam=2")


def test_a_dropped_student_is_not_printed(course):
    course.generate(form="pdf")

    def printed():
        text = " ".join(page.extract_text() for page in PdfReader(course.out / "print.pdf").pages)
        return [student in text for student in course.students]

    run("drop", course.out, "00002")
    assert printed() == [True, False, True]
    run("undo", course.out, 1)
    assert printed() == [True, True, True]


def test_an_edited_key_is_kept(course):
    course.generate()
    assert "changed copy" not in course.enrol(4).generate().stderr
    with (course.out / "private/key.csv").open("a", encoding="utf-8") as key:
        key.write("my note")
    assert "edited-key.csv" in course.enrol(5).generate().stderr
    assert (course.out / "private/edited-key.csv").read_text(encoding="utf-8").endswith("my note")
