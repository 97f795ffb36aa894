"""A real Chromium, and the real commands that serve it."""

import os
import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.support import GRADER

CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
IN_A_BROWSER = [
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium on PATH"),
    pytest.mark.xdist_group("browser"),
]
expect.set_options(timeout=60_000)


@contextmanager
def chromium(*flags):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=[*QUIET, *flags])


@contextmanager
def serving(*args):
    """Gives the address that the command prints, and its process."""
    with subprocess.Popen([*GRADER, *map(str, args)], stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\S+", server.stdout.readline())[0], server
        finally:
            server.kill()


def axe_faults(page):
    """At desktop and at phone width, where the page must not scroll sideways either."""
    faults = []
    for width in (360, 1280):
        page.set_viewport_size({"width": width, "height": 800})
        faults += [(width, fault["id"], fault["nodes"][0]["html"]) for fault in Axe().run(page).response["violations"]]
        faults += [(width, "wider than the screen")] * (page.evaluate("document.documentElement.scrollWidth") > width)
    return faults
