import shutil

from tests.support import run, run_json
from tests.web.lti.course_system import FIRST, SECOND, TEACHER

AT_ONCE = {"marks": "at-once", "tries": 5}
"""The problem's two parts are worth 1 and 2."""


def answered(site, who=FIRST):
    student = site.enter(who)
    student.save(site.course.right(f"0000{who['sub'][1]}"))
    return student


def test_marks_wait_for_a_release_and_follow_every_decision(course, connect, platform):
    site = connect(site={"verdicts": "at-once", "tries": 2})
    answered(site)
    site.enter(SECOND)
    assert (site.posted(), platform.posts) == ({}, [])
    run("release", course.out, "marks")
    assert site.posted() == site.posted() == {"u1": (3, 3)}
    assert len(platform.posts) == 1
    run("override", course.out, "00001", "1b", 0.5, "--reason", "No working.")
    assert site.posted() == {"u1": (1.5, 3)}
    run("undo", course.out, run_json("history", course.out)[-1]["number"])
    assert site.posted() == {"u1": (3, 3)}
    course.set([{"id": "goswami-25.2", "points": 6}], timezone="UTC", site={"verdicts": "at-once", "tries": 2})
    run("regrade", course.out, "--assignment", course.assignment, "--write", "--workers", 1)
    assert site.posted() == {"u1": (6, 6)}
    run("amend", course.out, "1a", "--drop")
    course.hand_in("00002", course.right("00002", 5))
    course.grade()
    assert site.posted() == {"u1": (4, 4), "u2": (0, 4)}
    run("release", course.out, "--remove")
    assert site.posted() == {}
    assert len(platform.tokens) == 1


def test_marks_after_the_due_time_come_by_the_clock(course, connect):
    site = connect(due="2027-01-15 17:00", site={"marks": "after-due"})
    answered(site)
    assert site.at("2027-01-15 17:00").posted() == {}
    assert site.at("2027-01-15 17:01").posted() == {"u1": (3, 3)}


def test_a_release_does_not_reach_a_student_who_has_longer(course, connect):
    site = connect(due="2027-01-15 17:00")
    answered(site), answered(site, SECOND)
    run("extend", course.out, "00002", "2027-01-20 17:00")
    run("release", course.out, "marks", "--now")
    assert site.at("2027-01-16 12:00").posted() == {"u1": (3, 3)}
    assert site.at("2027-01-21 12:00").posted() == {"u1": (3, 3), "u2": (3, 3)}


def test_retries_outlast_an_outage_and_a_restart(course, connect, platform):
    site = connect(site=AT_ONCE)
    student = answered(site)
    answered(site, SECOND)
    platform.stop()
    assert {one.fault for one in site.poster.post()} == {"the course system cannot be reached"}
    student.save({"1b": course.right("00001", 5)["1b"]})
    platform.start()
    site.restart_poster()
    assert site.posted() == {}
    site.wait(11)
    assert site.posted() == {"u1": (1, 3), "u2": (3, 3)}
    platform.tokens.clear()
    student.save(course.right("00001"))
    site.posted(), site.wait(11)
    assert site.posted()["u1"] == (3, 3)


def test_a_mark_that_arrived_unacknowledged_is_corrected(course, connect, platform):
    site = connect()
    answered(site)
    run("release", course.out, "marks")
    platform.loses_replies = True
    assert site.posted() == {"u1": (3, 3)}
    platform.loses_replies = False
    run("release", course.out, "--remove")
    site.wait(11)
    assert site.posted() == {}


def test_the_command_reports_a_refusal_and_posts_the_rest(course, connect, platform):
    site = connect(site=AT_ONCE)
    answered(site), answered(site, SECOND)
    platform.refused.add("u1")
    said = run("post", course.out, status=1).output
    assert "refused the mark (HTTP 400)" in said and "(1): 00003" in said
    assert platform.marks() == {"u2": (3, 3)}
    run("post", course.out, "--give-up")
    platform.scores.clear()
    assert run_json("post", course.out, "--again") == [
        {"student": "00002", "score": 3, "possible": 3, "sent": True, "fault": ""}
    ]


def test_a_mark_follows_its_sheet_to_the_right_account(course, connect):
    site = connect(site=AT_ONCE)
    answered(site), site.enter(SECOND)
    assert site.posted() == {"u1": (3, 3)}
    run("accounts", course.out, "--tie", "3=00001")
    assert site.posted() == {"u2": (3, 3)}


def test_a_link_that_is_turned_to_another_assignment_takes_its_column_along(course, connect, platform):
    course.set(["goswami-25.2"], site=AT_ONCE).generate()
    site = connect(shutil.copytree(course.out, course.root / "hw2")).choose(1)
    student = answered(site)
    platform.links[0] = platform.links[1]
    site.told(TEACHER, 200)
    student.save({"1b": course.right("00001", 5)["1b"]})
    assert site.posted() == {}
