"""From a course system's export to the files that go back to it, through the commands."""

import csv
import zipfile

from tests.support import run

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (88001)
    Points Possible,,,,,3.00
"One, Student",4101,00001,s1,A,
"Two, Student",4102,00002,s2,A,
"""
MOODLE = """Identifier,Full name,ID number,Email address,Status,Grade,Maximum grade,Grade can be changed,\
Last modified (submission),Last modified (grade),Feedback comments
Participant 7301,Student One,00001,s1@example.edu,,,3.00,Yes,-,-,
Participant 7302,Student Two,00002,s2@example.edu,,,3.00,Yes,-,-,
"""


def download(course, names):
    """Both files say that they are from 00001, and hold that student's answers."""
    text = course.hand_in("00001", course.right("00001")).read_text(encoding="utf-8")
    with zipfile.ZipFile(course.root / "all.zip", "w") as archive:
        for name in names:
            archive.writestr(name, text)
    return course.grade(course.root / "all.zip")


def uploaded(course, heading):
    run("gradefile", course.out, course.roster)
    with (course.out / "results" / "upload.csv").open(encoding="utf-8-sig", newline="") as file:
        return [float(row[heading]) for row in csv.DictReader(file)]


def packed(course, kind):
    run("pack", course.out, kind)
    return zipfile.ZipFile(course.out / "results" / f"{kind}.zip").namelist()


def test_canvas(course):
    course.roster.write_text(CANVAS)
    course.set(["goswami-25.2"], due="2027-01-15", late={"per_day": "50%"}).generate()
    graded = download(course, ["onestudent_LATE_4101_91_answers.txt", "twostudent_4102_92_answers.txt"])
    assert [notice["student"] for notice in graded["notices"]] == ["00001", "00002"]
    assert uploaded(course, "Homework 1 (88001)") == [3, 1.5, 0]
    run("feedback", course.out, "--format", "html")
    assert packed(course, "canvas-feedback") == [
        "onestudent_LATE_4101_91_feedback.html",
        "twostudent_4102_92_feedback.html",
    ]


def test_moodle(course):
    course.roster.write_text(MOODLE)
    course.generate()
    one, two = "Student One_7301_assignsubmission_file/", "Student Two_7302_assignsubmission_file/"
    assert packed(course, "moodle-handouts")[:3] == [one + name for name in ("00001.html", "00001.txt", "booklet.html")]
    download(course, [one + "a.txt", two + "a.txt"])
    assert uploaded(course, "Grade") == [3, 0]
    run("feedback", course.out, "--format", "html")
    assert packed(course, "moodle-feedback") == [one + "feedback.html", two + "feedback.html"]
