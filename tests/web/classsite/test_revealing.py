"""Due times, and what is shown when."""

import re

from grader.course.folder import Folder
from grader.course.record.attempts import Attempt
from tests.support import refusal, run, spec_text
from tests.web.classsite.visiting import Site, said_under, words

DUE = "2027-01-15 17:00"


def test_by_default_a_right_answer_and_a_wrong_one_look_alike(host, course):
    student, key = host().student(), course.keys()["00001"]["1a"]["value"]

    def page(number, unit):
        shown = student.save({"1a": f"{number} {unit}"})
        return re.sub(r'name="seen".*|.*[Rr]eceipt.*', "", shown.replace(number, "N"))

    # Marking sends the right number with a wrong unit to review, and not a wrong one.
    for unit in ("kPa", "kg"):
        assert page(f"{key + 0.00011:.4f}"[:6].rstrip("0"), unit) == page(f"{4 * key + 0.1111:.6g}", unit)
    for path in ("solution-1", "practice-1-1"):
        student.get(path, 403)
    student.post({"solve": "1"}, 403, "practice-1-1")
    student.save({"1a": ""})
    everything = "".join(student.get(path) for path in ("", "answers.txt", "booklet"))
    assert not any(text in everything for text in (f"{key:.4g}", "Weigh the column", "weight of the column"))


def test_verdicts_at_once_give_no_diagnosis_and_nothing_for_free(host, course):
    student, key = host(site={"verdicts": "at-once", "tries": 3}).student(), course.keys()["00001"]["1a"]["value"]
    assert said_under(student.save({"1a": f"{1000 * key:.4g}"}), "1a").endswith("2 tries left. Not right.")
    near, far = (said_under(student.save({"1a": f"{value:.4g} kg"}), "1a") for value in (key, 3 * key))
    assert re.sub(r"[\d.]+ kg", "", near) == re.sub(r"[\d.]+ kg", "", far)
    page = student.save({"1a": f"{key:.4g}"})
    assert said_under(page, "1a").endswith("1 try left. Right.")
    assert "Your mark" not in page


def test_with_no_late_rule_the_site_closes_at_each_students_due_time(host, course):
    site = host(due=DUE)
    student, extended = site.student(), site.student("00002")
    site.at("2027-01-15 17:00:59")
    student.save({"1a": "1"})
    site.at("2027-01-15 17:01")
    assert "time for answers is over" in student.post({"1a": "2"}, 403)
    student.upload("1a: 2", status=403)
    run("extend", course.out, "00002", "2027-01-16 09:00")
    extended.save({"1a": "2"})
    site.at("2027-01-16 09:01")
    extended.post({"1a": "3"}, 403)


def test_the_late_rule_is_applied_by_the_sites_clock(host, course):
    site = host(due=DUE, late={"per_day": "25%"})
    student, right = site.student(), course.right("00001")
    site.at("2027-01-17 12:00")
    assert "Answers are taken until Monday 18 January 2027, 17:00 UTC" in student.get()
    student.save(right)
    run("grade", course.out, "--workers", 1)
    assert [course.gradebook()["00001"][column] for column in ("score", "days late")] == ["4.5", "2"]
    site.at("2027-01-18 17:01")
    student.post({"1a": "1"}, 403)


def test_after_due_waits_for_late_work_and_for_the_last_extension(host, course):
    site = host(due=DUE, late={"per_day": "10%"}, site={"solutions": "after-due", "late_days": 1})
    student = site.student()
    student.save(course.right("00001"))
    run("extend", course.out, "00002", "2027-01-20 17:00")
    for time in ("2027-01-15 17:01", "2027-01-16 17:01", "2027-01-21 17:00"):
        site.at(time)
        student.get("solution-1", 403)
        assert "Right" not in student.get()
    site.at("2027-01-21 17:01")
    assert "Your mark: 9 of 9" in student.get()
    assert "weight of the column" in student.get("solution-1")
    site.student("00002").post({"1a": "1"}, 403)


def test_releasing_is_a_decision_that_spares_an_extension(host, course):
    site = host(due="2020-01-15", late={"per_day": "0%"})
    student, extended = site.student(), site.student("00002")
    student.save({"1a": course.right("00001", 1000)["1a"]})
    run("extend", course.out, "00002", "2099-01-01")
    assert "00002" in run("release", course.out).stderr
    assert re.search(r"Not right\. 0 of 1\. \w+", said_under(student.get(), "1a"))
    assert "Answer:" not in student.get()
    assert "marks are out" in student.post({"1a": "1"}, 403)
    assert "00002" in refusal("release", course.out, "solutions")
    run("release", course.out, "solutions", "--now")
    assert "Answer:" in said_under(student.get(), "1a")
    assert said_under(extended.save({"1a": "1"}), "1a") == "Read as 1 kPa"
    extended.get("solution-1", 403)
    run("release", course.out, "--remove")
    student.get("solution-1", 403)
    student.save({"1a": "1"})


def test_marks_are_not_released_early_by_accident(host, course):
    host(due="2099-01-01")
    assert "not due until" in refusal("release", course.out, "marks")


def test_practice_never_has_the_numbers_of_any_sheet(host, course):
    for name, given in (("sample", {"value": "1 m", "vary": "1 to 4 by 1"}), ("fixed", "2 m")):
        (course.bank / f"{name}.yaml").write_text(spec_text({"x": given}, {"y": ("3 * x", "m")}, id=name))
    student = host(["sample", "fixed"]).student()
    run("release", course.out, "solutions")
    issued = {sheet.items[0].givens["x"] for sheet in Folder(course.out).manifest().sheets.values()}
    drawn = [re.search(r"Given (\d m)", words(student.get(f"practice-1-{turn}")))[1] for turn in range(1, 13)]
    assert not issued & set(drawn)
    page = student.post({"1a": f"{3 * int(drawn[0][0])} m", "solve": "1"}, path="practice-1-1")
    assert said_under(page, "1a").endswith("Right.")
    assert "Because." in page
    assert "no numbers besides" in student.get("practice-2-1")
    student.get("practice-3-1", 404)


def test_a_group_members_sheet_is_shown_only_with_its_marks(host, course):
    site = host(site={"verdicts": "at-once"})
    student, code = site.student(), site.student("00002").form()["sheet"][0]
    with site.hosted.folder.record() as record:
        record.append([("00001", Attempt("team.txt", "00001", code, course.right("00002"), verified=True))], "test")
    assert code not in student.get()
    assert "Your group" in student.post({"1a": "1"}, 403)
    run("release", course.out)
    assert all(text in student.get() for text in (code, "Your mark: 9 of 9"))


def test_a_paper_sheet_is_neither_shown_nor_answered_until_its_marks_are_out(course):
    course.set(["every-kind"], medium="paper").generate(form="pdf")
    student = Site(course).student()
    assert "tank" not in student.get()
    student.get("sheet.pdf", 404)
    student.post({"1a": "1"}, 403)
    run("release", course.out)
    assert "tank" in student.get()
