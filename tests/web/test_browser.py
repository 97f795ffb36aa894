"""The pages in headless Chromium, served by the real command."""

import os
import re
import shutil
import subprocess

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from tests.support import DATA, GRADER, run_json

CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]

pytestmark = [
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium on PATH"),
    pytest.mark.xdist_group("browser"),
]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def site():
    with subprocess.Popen(
        [*GRADER, "serve", "--port", "0", "--bank", DATA / "bank"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.kill()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def page(browser, site):
    """A phone. No test may see a script error, or a request to another host."""
    context = browser.new_context(viewport={"width": 360, "height": 740}, base_url=site)
    page, faults = context.new_page(), []
    page.set_default_timeout(60_000)
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith((site, "data:")) or faults.append(request.url))
    yield page
    context.close()
    assert faults == []


def fits_the_screen(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def tab_to(page, element_id):
    for _ in range(60):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.id") == element_id:
            return
    pytest.fail(f"Tab never reaches {element_id}")


def test_practice_by_keyboard_alone(page):
    pressure, speed = (
        a["value"] for a in run_json("solve", "every-kind", "--seed", 5, "--bank", DATA / "bank")[0]["answers"][:2]
    )
    page.goto("/problem/every-kind/5")
    assert page.evaluate("[...document.querySelectorAll('input')].every(input => input.labels.length)")
    tab_to(page, "answer-a")
    page.keyboard.type(f"{pressure * 1000:.0f} Pa")
    expect(page.locator("#echo-a")).to_contain_text(f"Read as {int(pressure)}")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status").nth(0)).to_have_text("Right.")
    tab_to(page, "answer-b")
    page.keyboard.type(f"{speed / 2**0.5:.4g}\n")
    expect(page.get_by_role("status").nth(1)).to_contain_text("has a half in it")
    tab_to(page, "answer-c")
    page.keyboard.type("<b>bold</b>\n")
    expect(page.get_by_role("status").nth(2)).to_contain_text("<b>bold</b>")
    tab_to(page, "hint-c")
    page.keyboard.press("Enter")
    expect(page.locator("#hints-c")).to_have_text("Weigh the column.")
    tab_to(page, "reveal")
    page.keyboard.press("Enter")
    expect(page.locator("#solution")).to_be_focused()
    expect(page.locator("#solution img.maths").first).to_be_visible()
    assert fits_the_screen(page)

    page.get_by_role("link", name="New numbers").click()
    expect(page).to_have_url(re.compile(r"/every-kind/\d+$"))
    page.goto("/")
    expect(page.locator("#progress")).to_contain_text("samples: 13%, weak")
    expect(page.locator("#missed")).to_contain_text("every-kind")
    assert fits_the_screen(page)


@pytest.mark.parametrize("width", [360, 1280])
def test_finding_a_slip_and_a_parts_own_hint(page, width):
    variant = draws.draw(Bank().problem("goswami-25.2"), [3])
    speed, friction, drop = (variant.values[name] for name in ("u", "f", "dp"))
    page.set_viewport_size({"width": width, "height": 740})
    page.goto("/problem/goswami-25.2/3")
    page.locator("#answer-b").fill(f"{4 * drop:.4g} Pa")
    page.get_by_role("button", name="Hint for (b)").click()
    expect(page.locator("#hints-b .hint")).not_to_be_empty()
    page.get_by_text("Find my slip in (b)").click()
    boxes = page.locator("details[data-letter=b] input")
    boxes.nth(0).fill("quick")
    page.keyboard.press("Enter")
    expect(boxes.nth(0)).to_have_attribute("aria-invalid", "true")
    boxes.nth(0).fill(f"{speed:.3g} m/s")
    boxes.nth(1).fill(f"{4 * friction:.3g}")
    page.keyboard.press("Enter")
    expect(page.locator("details[data-letter=b] .finding")).to_contain_text("Darcy")
    assert [box.get_attribute("aria-invalid") for box in boxes.all()] == ["false", "true"]
    assert f"{friction:.3g}" not in page.locator("main").inner_text()
    assert fits_the_screen(page)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


def test_stored_progress_of_format_1_opens(page):
    stored = (
        '{"format": 1, "tries": [{"problem": "every-kind", "seed": "1", "topics": ["samples"], "parts": {"a": true}}]}'
    )
    page.goto("/")
    page.evaluate("text => localStorage.setItem('grader-progress', text)", stored)
    page.reload()
    expect(page.locator("#progress")).to_contain_text("samples: 100%, strong")


def test_ticks_are_kept_across_searches_and_download_as_an_assignment(page, course):
    page.goto("/?q=drains&topic=samples")
    page.get_by_text("For instructors").click()
    page.get_by_label("Put Three drains").check()
    page.get_by_label("Topic").select_option("pipe-flow")
    page.get_by_label("Words").fill("pasteuriser")
    page.keyboard.press("Enter")
    page.locator("input[value='goswami-25.2']").check()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    download.value.save_as(course.assignment)
    course.generate()
    assert list(dict.fromkeys(key["problem"] for key in course.keys()["00001"].values())) == [
        "every-kind",
        "goswami-25.2",
    ]


def test_the_booklet_shows_its_charts(page):
    page.goto("/booklet/goswami-25.2")
    assert page.evaluate("[...document.querySelectorAll('img.chart')].map(chart => chart.naturalWidth > 0)") == [
        True,
        True,
    ]
    assert fits_the_screen(page)


@pytest.mark.parametrize("script", [True, False])
def test_choices_are_buttons_and_checking_keeps_the_answers(browser, site, script):
    keys = draws.draw(Bank([DATA / "bank"]).problem("every-kind"), [5]).keys
    with browser.new_context(viewport={"width": 360, "height": 740}, java_script_enabled=script) as context:
        page = context.new_page()
        page.goto(f"{site}/problem/every-kind/5")
        page.locator("#answer-a").fill("7 kPa")
        for letter in keys["f"].value.split(", "):
            page.locator(f"[name=f][value={letter}]").check()
        page.get_by_role("button", name="Check part f").click()
        expect(page.locator("#said-f .verdict")).to_have_text("Right.")
        expect(page.locator("#said-f .verdict")).to_be_in_viewport()
        page.locator("#hint-f").click()
        expect(page.locator("#hints-f")).to_have_text("Weigh the column.")
        expect(page.locator("#answer-a")).to_have_value("7 kPa")
