"""The review desk in headless Chromium, by keyboard alone."""

import io
import signal
import urllib.error
import urllib.request

import pytest
from PIL import Image, ImageDraw
from playwright.sync_api import expect

from grader.course.folder import Folder
from grader.course.record.attempts import Attempt, MachineReading
from grader.jobs.demo import filled_pdf
from tests.browsing import IN_A_BROWSER, axe_faults, chromium, serving
from tests.support import run_json

pytestmark = IN_A_BROWSER


@pytest.fixture(scope="module")
def browser():
    with chromium() as found:
        yield found


@pytest.fixture
def page(browser):
    context, faults = browser.new_context(), []
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    yield page
    context.close()
    assert faults == []


def press(page, *keys):
    for key in keys[:-1]:
        page.keyboard.press(key) if len(key) == 1 else page.keyboard.type(key)
    with page.expect_navigation():
        page.keyboard.press(keys[-1])


def scores(course):
    return [row["score"] for row in course.gradebook().values()]


def test_answers_are_settled_by_keystroke_and_like_ones_together(course, page):
    course.enrol(6).generate(form="pdf")
    keys = course.keys()

    def speed(student, factor=1):
        return f"{factor * keys[student]['1a']['value']:.4g}"

    for student in ("00001", "00002"):
        course.hand_in(student, {"1a": f"{speed(student)} blorps"})
    course.hand_in("00003", {"1a": f"{speed('00003', 3)} blorps"})
    course.hand_in("00004", {"1a": "<b>see over</b>"})
    (course.inbox / "five.pdf").write_bytes(filled_pdf(course.out / "handouts/00005.pdf", {"1a": "1 or 2"}))
    course.grade()
    with serving("review", course.out, "--by", "An Assistant") as (url, _):
        page.goto(url)
        expect(page.locator("#left")).to_have_text("4")
        expect(page.get_by_text("2 like answers")).to_be_visible()
        assert axe_faults(page) == []
        press(page, "f")
        assert (course.out / "results/OUT-OF-DATE.txt").exists()
        press(page, "f")
        press(page, "u")
        expect(page.locator("td.given")).to_have_text(f"{speed('00003', 3)} blorps")
        press(page, "n")
        expect(page.locator("td.given")).to_have_text("<b>see over</b>")
        press(page, "p", "200%", "Enter")
        expect(page.get_by_role("alert")).to_contain_text("worth 1")
        press(page, "h")
        page.wait_for_function("() => document.querySelector('img.page').naturalWidth > 500")
        press(page, speed("00005"), "Enter")
        expect(page.get_by_text("Nothing is left")).to_be_visible()
        expect(page.get_by_role("status")).to_contain_text("right, 1 of 1")
    assert scores(course) == ["1", "1", "0", "0.5", "1", ""]
    assert not (course.out / "results/OUT-OF-DATE.txt").exists()
    assert {entry["by"] for entry in run_json("history", course.out) if entry["kind"] != "attempt"} == {"An Assistant"}


def test_files_get_owners_and_enter_confirms_a_reading(course, page):
    course.generate()
    right = course.right("00001")
    (course.inbox / "a.txt").write_text(f"1a: {right['1a']}\n1b: {right['1b']}\n")
    (course.inbox / "b.bin").write_bytes(b"\0\1\2")
    (course.inbox / "c.bin").write_bytes(b"\0\1\3")
    course.grade()
    folder, crop, guess = Folder(course.out), Image.new("L", (400, 80), 255), course.right("00003")["1a"]
    ImageDraw.Draw(crop).text((20, 20), guess, font_size=36)
    crop.save(png := io.BytesIO(), "PNG")
    readings = {"1a": MachineReading(False, "Handwritten.", png.getvalue())}
    paper = Attempt("pile.pdf", "00003", folder.manifest().sheets["00003"].code, {"1a": guess}, readings=readings)
    with folder.record() as record, folder.originals() as originals:
        record.append([("00003", originals.without_pictures(paper))], "tests")
    with serving("review", course.out) as (url, server):
        page.goto(url)
        expect(page.locator("pre")).to_contain_text(right["1b"])
        assert axe_faults(page) == []
        expect(page.get_by_label("Student: id")).to_have_value("00001 (Student 1)")
        press(page, "e", "student 1", "Enter")
        page.get_by_label("Student: id").fill("s2@example.edu")
        page.get_by_label("Type in").fill(f"1a:\n1b: {course.right('00002')['1b']}")
        assert axe_faults(page) == []
        with page.expect_navigation():
            page.get_by_role("button", name="Mark these").click()
        press(page, "s")
        page.wait_for_function("() => document.querySelector('img.crop').naturalWidth === 400")
        press(page, "Enter")
        expect(page.get_by_text("inbox/c.bin").first).to_be_visible()
        server.send_signal(signal.SIGINT)
        assert server.wait(60) == 0
    assert scores(course) == ["3", "2", "1"]


def test_only_its_own_address_opens_it(course):
    course.generate()
    with serving("review", course.out) as (url, _):
        assert b"Nothing is left" in urllib.request.urlopen(url).read()
        root = url.rsplit("/", 2)[0]
        for wrong in (f"{root}/", f"{root}/guess/", urllib.request.Request(url, headers={"Host": "example.invalid"})):
            with pytest.raises(urllib.error.HTTPError) as refusal:
                urllib.request.urlopen(wrong)
            assert b"Homework" not in refusal.value.read()
