"""What feedback says of the instructor's decisions, and how it and the report fit a phone."""

import pytest

from grader.course.folder import Folder
from grader.course.issued.assignment import Assignment
from grader.jobs import deciding
from grader.render.issued import heading
from tests.browsing import IN_A_BROWSER, axe_faults, chromium
from tests.support import run
from tests.web.classsite.visiting import words


@pytest.fixture
def decided(course):
    problems = ["every-kind", {"id": "levenspiel-5.22", "extra_credit": True}]
    course.set(problems, marking={"missing_unit": "10%"}).generate()
    pressure, speed = (course.keys()["00001"][label]["value"] for label in ("1a", "1b"))
    answers = {"1a": "4 or 5 kPa", "1b": f"{4 * speed:.4g} m/s", "1c": "warm", "1d": "several", "1h": "x" * 80}
    course.hand_in("00001", answers)
    course.grade()
    result = (folder := Folder(course.out)).results_of(["00001"])["00001"]
    deciding.decide(folder, [deciding.retyping(result, result.parts[0], f"{pressure:.4g}")], "test")
    run("amend", course.out, "1b", "--accept", "4 * key", "--reason", "the figure misled")
    run("override", course.out, "00001", "1c", "0.5", "--reason", "good method")
    run("extra", course.out, "00001", "2", "--reason", "found a misprint")
    run("grade", course.out, "--workers", 1)
    run("feedback", course.out, "--solutions", "--format", "html", "--workers", 1)
    return folder


def test_feedback_explains_each_decision(decided, course):
    said = words(decided.feedback("00001", "html").read_text(encoding="utf-8").partition("<body>")[2])
    assert decided.results_of(["00001"])["00001"].parts[0].score == 1
    assert "4 or 5 kPataken by the instructor as" in said
    assert "This answer was accepted too. the figure misled. Key:" in said
    assert "good method. Key:" in said
    assert "Extra credit, 2 points: found a misprint." in said
    assert "4 points of extra credit" in said
    assert "Problem 2 (4 points of extra credit)" in run("show", course.assignment, "--bank", course.bank).stdout


@IN_A_BROWSER[0]
@IN_A_BROWSER[1]
def test_feedback_and_the_report_fit_a_phone(decided):
    with chromium() as browser:
        page = browser.new_page()
        for path in (decided.results / "report.html", decided.feedback("00001", "html")):
            page.goto(path.as_uri())
            assert axe_faults(page) == []
            page.set_viewport_size({"width": 360, "height": 800})
            assert page.evaluate("[...document.querySelectorAll('.ledger')].every(t => t.scrollWidth <= t.clientWidth)")
        assert page.locator(".marks td:last-child").first.bounding_box()["width"] > 300


def test_the_zone_of_a_server_is_called_utc():
    assignment = Assignment(format=1, title="T", due="2027-01-15 17:00", problems=[{"id": "every-kind"}])
    assert heading(assignment, zone="Etc/UTC").due.endswith("17:00 UTC")
