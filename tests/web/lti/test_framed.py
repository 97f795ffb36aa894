"""The whole round in Chromium, with the real command, in a frame on another site and with no third-party cookies."""

import socket
import time

import pytest
from playwright.sync_api import expect

from tests.browsing import IN_A_BROWSER, axe_faults, chromium, serving
from tests.support import run
from tests.web.lti.course_system import CLIENT, NEWCOMER, TEACHER

pytestmark = IN_A_BROWSER
KEEPS_COOKIES = "() => { document.cookie = 'a=1; SameSite=None; Secure'; return document.cookie !== '' }"


@pytest.fixture
def tool(course, platform):
    course.generate()
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    base = f"http://127.0.0.1:{port}"
    run("connect", "moodle", platform.url, "--base", base, "--client-id", CLIENT, "--deployment", 1)
    with serving("host", course.out, "--lti", "--port", port) as (url, _):
        platform.tool_url, platform.users = url, {"t": TEACHER, "u9": NEWCOMER}
        yield url


def test_from_choosing_to_the_gradebook(course, platform, tool):
    with chromium("--test-third-party-cookie-phaseout") as browser:
        page = browser.new_page()
        frame = page.frame_locator("iframe")
        platform.tool_keys = page.request.get(f"{tool}lti/keys").json()
        page.goto(f"{platform.url}/frame/t/choose")
        frame.get_by_role("button", name="Homework 1").click()
        expect(frame.get_by_role("heading")).to_have_text("Added")
        page.goto(f"{platform.url}/frame/u9/0")
        frame.locator('input[name="1a"]').wait_for()
        assert not frame.locator("body").evaluate(KEEPS_COOKIES)
        frame.locator('input[name="1a"]').fill(course.right("00009")["1a"])
        frame.locator('input[name="1a"]').press("Enter")
        expect(frame.locator("main")).to_contain_text("eceipt")
        for link in ("choose", "0"):
            page.goto(f"{platform.url}/frame/t/{link}")
            page.goto(page.locator("iframe").get_attribute("src"))
            page.locator("main").wait_for()
            assert axe_faults(page) == []
    assert platform.marks() == {}
    run("release", course.out, "marks")
    deadline = time.monotonic() + 60
    while not platform.marks() and time.monotonic() < deadline:
        time.sleep(0.1)
    assert platform.marks() == {"u9": (1, 3)}
