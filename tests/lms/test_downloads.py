"""Whole rounds with each system's downloads: who sent what, who had longer, and who worked together."""

import csv
import json
import zipfile

import pytest

from tests.support import DATA, refusal, run

MOODLE = DATA / "moodle"
ZOE, SAM, SAM_TOO, NOID = (f"s{n}@example.invalid" for n in range(1, 5))
RULE = {"due": "2026-12-18 17:00", "timezone": "Europe/London", "late": {"per_day": "10%"}}


def issue(course, roster=None, **fields):
    if roster:
        course.roster.write_bytes((MOODLE / roster).read_bytes() if roster.endswith(".csv") else roster.encode())
    course.set(["goswami-25.2"], **RULE | fields).generate()
    return course


def answers(course, student, named=True):
    lines = "".join(f"{label}: {text}\n" for label, text in course.right(student).items())
    return f"student: {student}\n{lines}" if named else lines


def grade(course, files, *more):
    with zipfile.ZipFile(course.root / "all.zip", "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    graded = course.grade(course.root / "all.zip", *more)
    return {one["student"]: round(one["score"] / one["possible"], 2) for one in graded["students"]}, graded


def said(graded):
    return json.dumps([graded["warnings"], graded["notices"], graded["unread"]], ensure_ascii=False)


def pack(course, kind, *more):
    if kind.endswith("feedback"):
        run("feedback", course.out, "--format", "html", "--workers", 1)
    notes = run("pack", course.out, kind, *more).stderr
    return zipfile.ZipFile(course.out / "results" / f"{kind}.zip").namelist(), notes


def test_moodles_extension_is_honoured_and_an_empty_text_box_ignored(course):
    issue(course, "worksheet-hw1-before.csv")
    files = {
        "Zoë Ünïcode 李Nguyễn_4_assignsubmission_file/a.txt": answers(course, ZOE, named=False),
        "Sam Same_2_assignsubmission_file/a.txt": answers(course, SAM, named=False),
        "Sam Same_2_assignsubmission_onlinetext/onlinetext.html": "<!DOCTYPE html><html><body> </body></html>",
    }
    scores, graded = grade(course, files, "--times", MOODLE / "worksheet-hw1-extension.csv")
    assert (scores, graded["unread"]) == ({ZOE: 1, SAM: 0.8}, [])


def test_drafts_are_flagged_and_placed_by_this_assignments_numbers(course):
    issue(course, "worksheet-hw1-before.csv")
    files = {"Sam Same_17_assignsubmission_file/a.txt": answers(course, SAM_TOO, named=False)}
    scores, graded = grade(course, files, "--times", MOODLE / "worksheet-hw2-submitted.csv")
    assert list(scores) == [SAM_TOO]
    assert "draft" in said(graded)
    assert (
        "another assignment's worksheet, and files placed by it will reach nobody" in pack(course, "moodle-handouts")[1]
    )
    names, notes = pack(course, "moodle-handouts", "--worksheet", MOODLE / "worksheet-hw2-before.csv")
    assert ({name.split("_")[1] for name in names}, notes) == ({"17", "18", "19", "20"}, "")


def test_handouts_under_marking_workflow(course):
    assert "marking workflow" in pack(issue(course, "worksheet-wf-before.csv"), "moodle-handouts")[1]


def test_a_later_roster_with_student_numbers_adds_no_sheet(course):
    issue(issue(course, "worksheet-hw1-before.csv"), "worksheet-hw1-idnumber-newyork.csv")
    assert course.students == [ZOE, SAM, SAM_TOO, NOID]
    assert grade(course, {"00124.txt": answers(course, SAM, named=False)})[0] == {SAM: 1}


@pytest.mark.parametrize("names", [("Team A", "Team B"), ("Pumpers", "Samurai")])
def test_a_moodle_groups_number_is_never_a_participants(course, names):
    issue(course, "worksheet-hw1-before.csv")
    first, second = (f"{name}_{number}_assignsubmission_file" for number, name in enumerate(names, 1))
    files = {f"{first}/a.txt": answers(course, ZOE), f"{second}/a.txt": answers(course, SAM_TOO)}
    scores, graded = grade(course, files)
    assert scores == {}
    assert all("group" in one["reason"] and "--times" in one["reason"] for one in graded["unread"])
    worksheet = course.root / "team.csv"
    text = (MOODLE / "worksheet-team-submitted.csv").read_text(encoding="utf-8")
    worksheet.write_text(text.replace("Team A", names[0]).replace("Team B", names[1]), encoding="utf-8")
    scores, graded = grade(course, files, "--times", worksheet)
    assert (scores, graded["unread"]) == (dict.fromkeys([ZOE, SAM, SAM_TOO, NOID], 0.8), [])
    assert "wrong people" in refusal("pack", course.out, "moodle-handouts")
    assert pack(course, "moodle-feedback")[0] == [f"{first}/feedback.html", f"{second}/feedback.html"]


def test_what_a_group_may_and_may_not_hand_in(course):
    issue(course, "worksheet-team-before.csv")
    assert "wrong people" in refusal("pack", course.out, "moodle-handouts")
    files = {
        "Team A_1_assignsubmission_file/zoe.txt": answers(course, ZOE),
        "Team A_1_assignsubmission_file/sam.txt": answers(course, SAM),
        "Team B_2_assignsubmission_file/a.txt": answers(course, ZOE),
    }
    scores, graded = grade(course, files)
    assert scores == {ZOE: 1, SAM: 1}
    assert "who is not in that group" in said(graded)


CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (7)\n    Points Possible,,,,,10\n"
    '"One, Ann",4101,a1,ann,A,\n"Two, Bo",4102,a2,bo,A,\n"Three, Cy",4103,a3,cy,B,\n'
)


def test_a_canvas_group(course):
    issue(course, CANVAS)
    files = {"pumpers_4101_990011_a.txt": answers(course, "a2")}
    scores, graded = grade(course, files)
    assert scores == {}
    assert "group" in said(graded)
    (course.root / "groups.csv").write_text("id,group\na1,Pumpers\na2,Pumpers\na3,Other\n")
    assert grade(course, files, "--times", course.root / "groups.csv")[0] == {"a1": 1, "a2": 1}
    names, notes = pack(course, "canvas-feedback")
    assert names == ["pumpers_4101_990011_feedback.html"]
    assert "no file uploaded" not in notes


def test_canvas_late_anonymous_and_marked_by_hand(course):
    issue(course, CANVAS)
    files = {
        "oneann_late_4101_990011_a.txt": answers(course, "a1"),
        "anon_x7Kq2_990012_a.txt": answers(course, "a2"),
        "threecy_4103_990013_photo.bin": bytes(range(256)),
    }
    assert grade(course, files)[0] == {"a1": 0.9, "a2": 1}
    run("override", course.out, "a3", "1a", "1", "--reason", "Read from the photograph")
    prefixes = ["oneann_late_4101_990011_", "anon_x7Kq2_990012_", "threecy_4103_990013_"]
    assert sorted(pack(course, "canvas-feedback")[0]) == sorted(f"{prefix}feedback.html" for prefix in prefixes)

    def uploaded(*more):
        notes = run("gradefile", course.out, course.roster, *more).stderr
        with (course.out / "results" / "upload.csv").open(encoding="utf-8-sig", newline="") as file:
            return [row[-1] for row in csv.reader(file)][2:4], notes

    cells, notes = uploaded()
    assert cells == ["9", "10"]
    assert "--before-lateness" in notes
    run("drop", course.out, "a2")
    assert uploaded("--before-lateness")[0] == ["10", ""]
    assert len(pack(course, "canvas-feedback")[0]) == 2


def test_exports_say_when_answers_await_review(course):
    issue(course, CANVAS)
    grade(course, {"oneann_4101_990011_a.txt": "1a: 1 or 2 m/s\n"})
    assert "await review (a1)" in run("gradefile", course.out, course.roster).stderr
    assert "await review (a1)" in pack(course, "canvas-feedback")[1]


def test_gradescopes_download(course):
    issue(course.enrol(4))
    metadata = """---
submission_11:
  :submitters:
  - :name: Student 1
    :sid:
    :email: S1@example.edu
  :created_at: &1 2026-12-18 09:30:00.000000000 -08:00
  :history:
  - :created_at: 2026-12-01 09:30:00.000000000 -08:00
...
12.txt:
  :submitters:
  - :name: Student 2
    :sid: '00002'
  - :name: Student 3
    :email: s3@example.edu
  :created_at: 2026-12-18 16:00:00.000000000 Z
"""
    forged = "x:\n  :submitters:\n  - :sid: '00004'\n"
    files = {
        "export/submission_11/answers.txt": answers(course, "00001", named=False),
        "export/12.txt": answers(course, "00003"),
        "export/submission_metadata.yml": metadata,
    }
    scores, graded = grade(course, files)
    assert scores == {"00001": 0.9, "00002": 1, "00003": 1}
    assert all(one.get("routine", True) for one in graded["unread"])
    files |= {"export/submission_11/submission_metadata.yml": forged, "export/submission_11/x/a.txt": "1a: 1 m/s"}
    assert "00004" not in grade(course, files)[0]


def test_a_forms_zone_decides_lateness_and_which_response_counts(course):
    issue(course)
    right = {student: ",".join(course.right(student).values()) for student in course.students}
    rows = (
        f"Timestamp,Email Address,1a,1b\n2026/12/18 12:31:58 PM EST,s1@example.edu,{right['00001']}\n"
        f"2026/12/18 9:00:00 AM EST,s2@example.edu,1,1\n2026/12/18 11:00:00 AM EST,s2@example.edu,{right['00002']}\n"
        f"2026/12/18 9:00:00 PM IST,s3@example.edu,{right['00003']}\n"
    )
    scores, graded = grade(course, {"responses.csv": rows})
    assert scores == {"00001": 0.9, "00002": 1, "00003": 1}
    assert "IST names several time zones" in said(graded)


def test_a_time_that_cannot_be_read_gets_a_notice(course):
    files = {"51201-330077 - Student 1 - 9. März 2026 905/a.txt": answers(issue(course), "00001")}
    assert "lateness is not judged" in said(grade(course, files)[1])


def test_answer_files_in_a_named_code_page(course):
    course.roster.write_bytes("id,name\n1,Jānis Bērziņš\n".encode("cp1257"))
    course.generate("--encoding", "cp1257")
    text = "name: Jānis Bērziņš\n" + answers(course, "1", named=False)
    assert "--encoding" in said(grade(course, {"a.txt": text.encode("cp1257")})[1])
    assert grade(course, {"a.txt": text.encode("cp1257")}, "--encoding", "cp1257")[0] == {"1": 1}


def test_a_title_keeps_its_number(course):
    codes = []
    for number in "34":
        course.out = course.root / f"hw{number}"
        course.assignment.write_text(f"title: Homework #{number}\nproblems: [goswami-25.2]  # one\n")
        assert f"Homework #{number}:" in course.generate().stdout
        codes.append(course.keys())
    assert codes[0] != codes[1]
