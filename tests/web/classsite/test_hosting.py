"""The real command: killed, raced, and in a browser with no JavaScript."""

import shutil
import urllib.error
import urllib.parse
import urllib.request
from concurrent.futures import ThreadPoolExecutor

from playwright.sync_api import expect

from grader.course.folder import Folder
from grader.course.record.decisions import Drop, Undo
from tests.browsing import IN_A_BROWSER, axe_faults, chromium, serving
from tests.support import refusal, run
from tests.web.classsite.visiting import links


def post(url, answers):
    try:
        with urllib.request.urlopen(url, urllib.parse.urlencode(answers).encode()) as reply:
            return reply.status
    except urllib.error.HTTPError as error:
        return error.code


def test_two_sites_at_once_keep_to_the_tries_and_a_kill_loses_nothing(course):
    course.set(["every-kind"], site={"tries": 3}).generate()
    command = "host", course.out, "--port", 0
    with serving(*command) as (first, one), serving(*command) as (second, other), ThreadPoolExecutor(20) as threads:
        urls = [links(course, base=base) for base in (first, second)]
        statuses = list(threads.map(lambda n: post(urls[n % 2]["00001"], {"1a": f"{n + 1} kPa"}), range(20)))
        assert post(urls[0]["00002"], course.right("00002")) == 200
        one.kill()
        other.kill()
    assert sorted(statuses) == [200] * 3 + [409] * 17
    results = Folder(course.out).results_of(["00001", "00002"])
    assert (results["00001"].parts[0].tries, len(results["00001"].files), results["00002"].score) == (3, 3, 9)


def test_a_copy_of_a_folder_is_not_hosted_beside_it(course):
    course.generate()
    links(course)
    shutil.copytree(course.out, course.root / "copy")
    assert "same links" in refusal("host", course.out, course.root / "copy", "--port", 0)


@IN_A_BROWSER[0]
@IN_A_BROWSER[1]
def test_by_keyboard_with_no_script_and_every_page_accessible(course):
    course.set(["every-kind", "levenspiel-ex2.2"], site={"tries": 2}).generate()
    right = course.right("00001")
    with serving("host", course.out, "--port", 0) as (base, _), chromium() as browser:
        url = links(course, base=base)["00001"]
        page = browser.new_context(java_script_enabled=False).new_page()
        page.goto(url)
        page.get_by_label("Find the gauge pressure").focus()
        for text in (right["1a"], "fast", "", ""):
            page.keyboard.type(text)
            page.keyboard.press("Tab")
        for key in ("Space", "Tab", "Space", "Tab", "Tab", "Space", "Tab"):
            page.keyboard.press(key)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        expect(page.get_by_role("status")).to_contain_text("receipt is number 1")
        assert [box.get_attribute("value") for box in page.locator("input:checked").all()] == ["A", "A", "C"]
        page.set_input_files("#file", {"name": "a.txt", "mimeType": "text/plain", "buffer": b"1c: 30"})
        page.get_by_role("button", name="Send the file").click()
        expect(page.locator("#said-1c")).to_contain_text("Read as 30 °C")

        page = browser.new_page()

        def faults(*paths):
            return [(path, fault) for path in paths for fault in (page.goto(url + path), axe_faults(page))[1]]

        assert faults("?receipt=2", "receipt-1", "solution-1") == []
        run("release", course.out, "solutions")
        assert faults("", "solution-2", "practice-1-1") == []


def test_a_backup_holds_what_was_committed_and_the_same_links(host, course):
    site = host()
    site.student().upload(f"1a: {course.right('00001')['1a']}")
    with site.hosted.folder.record() as record, record.transaction():
        record.append([("00001", Drop())], "test")
        run("backup", course.out, "--to", course.root / "backups")
        record.append([("00001", Undo(2))], "test")
    before, (course.out,) = links(course), (course.root / "backups").iterdir()
    assert links(course) == before
    run("grade", course.out, "--workers", 1)
    assert course.gradebook()["00001"]["score"] == "1"
    assert (course.out / "private" / "originals.sqlite").exists()
