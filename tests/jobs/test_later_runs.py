"""What a run does with the submissions, marks and decisions of earlier ones."""

import shutil

import pytest

from tests.support import refusal, run, run_json

LATE = {"due": "2027-01-15 17:00", "late": {"per_day": "10%"}}
ONE = "00001"


@pytest.fixture
def issued(course):
    course.set(["goswami-25.2"], **LATE).generate()
    return course


def score(course, student=ONE):
    return course.gradebook()[student]["score"]


def blackboard(course, day, answers=None):
    name = f"Homework 1_{ONE}_attempt_2027-01-{day}-10-00-00_answers.txt"
    return course.hand_in(ONE, answers or course.right(ONE), name)


@pytest.mark.parametrize("days", [(15, 18), (18, 15)])
def test_the_same_answers_count_at_their_earliest_time(issued, days):
    for day in days:
        issued.grade(blackboard(issued, day))
    assert score(issued) == "3"


def test_a_time_changes_only_when_it_is_sooner_or_the_file_is_named(issued):
    path = issued.hand_in(ONE, issued.right(ONE))
    assert "Taken as on time" in issued.grade(path)["warnings"][0]
    assert "--received changes nothing" in issued.grade(path, "--received", "2027-01-17")["notices"][0]["text"]
    assert score(issued) == "3"
    issued.grade(path, "--received", "2027-11-17", "--use", path.name)
    assert score(issued) == "0"
    issued.grade(path, "--received", "2027-01-16 17:00:30")
    assert score(issued) == "2.7"


def test_received_touches_only_the_canvas_files_marked_late(issued):
    issued.hand_in(ONE, issued.right(ONE), "student1_4101_99001_a.txt")
    issued.hand_in("00002", issued.right("00002"), "student2_LATE_4102_99002_a.txt")
    issued.grade(issued.inbox, "--received", "2027-01-17 09:00")
    assert (score(issued), score(issued, "00002")) == ("3", "2.4")


def test_times_from_a_moodle_worksheet(issued):
    worksheet = issued.root / "worksheet.csv"
    worksheet.write_text(
        "Identifier,Full name,ID number,Grade,Maximum grade,Last modified (submission)\n"
        'Participant 7,Student 1,00001,,3,"Friday, 15 January 2027, 4:05 PM"\n'
        'Participant 8,Student 2,00002,,3,"Saturday, 16 January 2027, 12:14 AM"\n'
        "Participant 9,Student 3,00003,,3,-\n"
    )
    for student in (ONE, "00002"):
        issued.hand_in(student, issued.right(student))
    issued.grade()
    issued.grade("--times", worksheet)
    assert [row["score"] for row in issued.gradebook().values()] == ["3", "2.7", ""]
    assert issued.grade(issued.inbox, "--times", worksheet, "--fresh")["warnings"] == []
    assert [row["score"] for row in issued.gradebook().values()] == ["3", "2.7", ""]
    worksheet.write_text(worksheet.read_text().replace("Friday, 15 January", "Freitag, 15. Januar"))
    assert "row 2: cannot read the time" in refusal("grade", issued.out, "--times", worksheet)


def test_a_correction_keeps_the_other_answers_and_is_not_undone(issued):
    right = issued.right(ONE)
    first = issued.hand_in(ONE, {"1a": right["1a"], "1b": "999 kPa"})
    issued.grade(first)
    correction = issued.hand_in(ONE, {"1b": right["1b"]}, "correction.txt")
    assert "leaves out 1a" in issued.grade(correction)["notices"][0]["text"]
    again = shutil.copytree(issued.inbox, issued.root / "again", ignore=lambda *_: ["correction.txt"])
    for path in (first, again, correction):
        issued.grade(path)
        assert score(issued) == "3"
    issued.grade(first, "--use", first.name)
    assert score(issued) == "1"


def test_a_choice_between_two_files_stands(issued):
    issued.hand_in(ONE, issued.right(ONE), "good.txt")
    issued.hand_in(ONE, issued.right(ONE, 3), "bad.txt")
    issued.grade(issued.inbox, "--use", "good.txt")
    issued.grade()
    assert score(issued) == "3"


@pytest.mark.parametrize("together", [True, False])
def test_a_loose_file_does_not_overwrite_what_a_course_system_vouches_for(issued, together):
    sent, loose = blackboard(issued, 15), issued.hand_in(ONE, {"1a": "99", "1b": "999"}, "loose.txt")
    issued.grade(sent)
    graded = issued.grade(*([sent] if together else []), loose)
    assert (score(issued), "add --use" in graded["unread"][0]["reason"]) == ("3", True)
    issued.grade(loose, "--use", "loose.txt")
    assert score(issued) == "0"


def test_a_later_attempt_that_leaves_answers_out_is_noted(issued):
    blackboard(issued, 14)
    blackboard(issued, 15, {"1b": issued.right(ONE)["1b"]})
    assert "leaves out 1a" in issued.grade()["notices"][0]["text"]


def test_an_extension_never_makes_a_student_later(issued):
    assert "before the due time" in refusal("extend", issued.out, ONE, "2026-01-20")
    run("extend", issued.out, ONE, "2027-01-17")
    issued.grade(blackboard(issued, 20))
    issued.set(["goswami-25.2"], **LATE | {"due": "2027-01-22"})
    run("regrade", issued.out, "--assignment", issued.assignment, "--write")
    assert score(issued) == "3"


def test_an_override_keeps_its_share_when_the_points_change(issued):
    issued.grade(issued.hand_in(ONE, {"1b": "999"}))
    run("override", issued.out, ONE, "1b", 1, "--reason", "Half right")
    issued.set([{"id": "goswami-25.2", "points": 30}], **LATE)
    run("regrade", issued.out, "--assignment", issued.assignment, "--write")
    assert score(issued) == "10"


def test_a_correction_to_a_key_outlives_its_folder(issued):
    issued.edit("goswami-25.2", "2 * f * rho", "8 * f * rho")
    elsewhere = shutil.move(issued.bank / "goswami-25.2.yaml", issued.inbox)
    run("regrade", issued.out, "--bank", issued.inbox, "--write")
    assert run_json("regrade", issued.out)["rekeyed"] == []
    (issued.inbox / str(elsewhere)).unlink()
    assert run_json("regrade", issued.out)["rekeyed"] == []


def test_a_reissue_leaves_nothing_of_the_old_sheet(issued):
    old = issued.hand_in(ONE, issued.right(ONE))
    issued.grade(old)
    run("override", issued.out, ONE, "1a", 1, "--reason", "Fine")
    assert "lapse" in issued.generate("--reissue", ONE).stderr
    assert score(issued) == ""
    assert "withdrawn" in issued.grade(old)["unread"][0]["reason"]
    assert score(issued) == ""


def test_replacing_the_wording_keeps_a_reissued_sheet(issued):
    issued.generate("--reissue", ONE)
    keys = issued.keys()
    issued.set(["goswami-25.2"], instructions="Work alone.", **LATE)
    assert "replaced-1" in issued.generate("--replace").stderr
    assert issued.keys() == keys


def test_a_file_for_upload_goes_when_the_marks_change(issued):
    issued.grade(issued.hand_in(ONE, issued.right(ONE)))
    export, upload = issued.root / "export.csv", issued.out / "results" / "upload.csv"
    export.write_text('Student,ID,SIS User ID,Homework 1 (7)\nPoints Possible,,,3\n"Other, An",4101,00001,\n')
    assert "An Other here but Student 1 on the roster" in run("gradefile", issued.out, export).stderr
    issued.grade()
    assert upload.exists()
    (own := upload.with_suffix(".xlsx")).touch()
    assert "upload.csv" in run("override", issued.out, ONE, "1a", 0, "--reason", "No working").stderr
    assert not upload.exists()
    assert own.exists()


def test_a_private_problem_with_wrong_dimensions_is_not_issued(course):
    course.edit("goswami-25.2", "u**2 * L / d", "u**2 * L")
    assert "Nothing was issued" in course.generate(status=2).stderr
    assert not (course.out / "handouts").exists()


def test_a_tolerance_with_neither_unit_nor_percent_sign_is_refused(course):
    course.set([{"id": "goswami-25.2", "tolerance": {"b": 3}}])
    assert "Write 3% or 3 kPa" in course.generate(status=2).stderr


def test_an_empty_folder_is_named(issued):
    assert "empty folder" in issued.grade()["unread"][0]["reason"]


def test_a_unit_in_a_heading_holds_for_a_labelled_number(issued):
    speed = 100 * issued.keys()[ONE]["1a"]["value"]
    (issued.inbox / "class.csv").write_text(f"student,1a (cm/s)\n{ONE},u = {speed:.1f}\n")
    issued.grade()
    assert score(issued) == "1"


def test_a_student_is_told_what_the_way_of_writing_would_cost(course):
    course.set(["goswami-25.2"], marking={"missing_unit": "10%", "excess_figures": "10%"}).generate()
    path = course.hand_in(ONE, {"1a": "0.9118123", "1b": "5 kPa"})
    first, second = run_json("check", path, "--handout", course.out / "answer-files" / f"{ONE}.txt")["parts"]
    assert first["text"].endswith("(loses marks for no unit and more than 5 significant figures)")
    assert second["text"] == "5\u00a0kPa"


def times(course, day, status=""):
    path = course.root / "times.csv"
    path.write_text(f"id,Submitted,Status\n{ONE},2027-01-{day} 10:00,{status}\n")
    return "--times", path


@pytest.mark.parametrize("with_files", [True, False])
def test_a_list_with_a_later_time_for_the_same_answers_is_pointed_out(issued, with_files):
    path = issued.hand_in(ONE, issued.right(ONE))
    issued.grade(path, *times(issued, 15))
    assert "the earlier time counts" in issued.grade(*[path] * with_files, *times(issued, 17))["notices"][0]["text"]
    assert score(issued) == "3"
    issued.grade(path, *times(issued, 17), "--use", path.name)
    assert score(issued) == "2.4"


def test_a_draft_takes_its_time_from_a_list_that_comes_later(issued):
    issued.grade(path := issued.hand_in(ONE, issued.right(ONE)))
    assert "draft" in issued.grade(path, *times(issued, 17, "Draft"))["notices"][0]["text"]
    assert score(issued) == "2.4"


def test_work_that_was_marked_by_hand_is_as_late_as_its_file(issued):
    (photo := issued.inbox / f"{ONE}.png").write_bytes(b"\x89PNG")
    issued.grade(photo, "--received", "2027-01-17 10:00")
    assert photo.name in issued.grade("--by", "tests")["warnings"][0]
    run("override", issued.out, ONE, "1b", "full", "--reason", "From the photo")
    assert score(issued) == "1.6"


def test_going_back_to_earlier_answers_is_explained_and_needs_only_use(issued):
    for factor in (1, 3, 1):
        graded = issued.grade(issued.hand_in(ONE, issued.right(ONE, factor), "a.txt" if factor == 1 else "b.txt"))
    assert "To go back to it, add --use" in graded["notices"][-1]["text"]
    issued.grade("--use", "a.txt")
    assert score(issued) == "3"


def test_answers_to_a_sheet_that_was_replaced_are_known(issued):
    old = issued.hand_in(ONE, issued.right(ONE))
    issued.set(["goswami-25.2"], title="Homework 1, again").generate("--replace")
    assert "sheet that was replaced" in issued.grade(old)["notices"][0]["text"]


def test_a_file_that_is_in_can_be_given_a_time_by_name_alone(issued):
    issued.grade(issued.hand_in(ONE, issued.right(ONE)))
    issued.grade("--received", "2027-01-17 10:00", "--use", f"{ONE}.txt")
    assert score(issued) == "2.4"
