"""The booklet and the list of problems in a real browser, at the width of a desk and of a phone."""

import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.web.test_browser import browser, page, pytestmark, site  # noqa: F401


@pytest.mark.parametrize("width", [360, 1200])
@pytest.mark.parametrize("address", ["/booklet/levenspiel-11.1", "/?q=Biot"])
def test_the_page_passes_axe_and_nothing_is_cut_off(page, address, width):  # noqa: F811
    page.set_viewport_size({"width": width, "height": 740})
    page.goto(address)
    assert [found["id"] for found in Axe().run(page).response["violations"]] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate("[...document.images].every(image => image.getBoundingClientRect().right <= innerWidth)")
