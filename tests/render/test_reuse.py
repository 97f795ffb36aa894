"""A reused layout must print just what a fresh one does."""

from io import BytesIO

import pytest
from pypdf import PdfReader

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.render import handouts, reuse
from grader.render.pages import Pages
from tests.support import EVERY_KIND

# Between them: data tables, figures, maths as text and as images, options, and a problem set twice.
IDS = ["goswami-25.2", "levenspiel-5.24", "levenspiel-ex2.2", "goswami-46.2", "levenspiel-13.4", "goswami-25.2"]


def printed(pages, seed):
    """Each page's text, and the place of each answer box."""
    bank = Bank()
    problems = [EVERY_KIND, *map(bank.problem, IDS)]
    variants = [handouts.SetProblem(draws.draw(problem, [seed, place])) for place, problem in enumerate(problems)]
    # A longer heading moves everything after it, and some of it onto other pages.
    heading = handouts.Heading("Sheet", instructions="A line.\n" * 4 * seed)
    reader = PdfReader(BytesIO(handouts.handout(pages, "pdf", heading, variants, {})))
    boxes = [box.get_object() for page in reader.pages for box in page.get("/Annots", [])]
    return (
        [page.extract_text() for page in reader.pages],
        [box["/T"] for box in boxes],
        [n for box in boxes for n in box["/Rect"]],
    )


def test_reused_layouts_print_the_same_pages(tmp_path, monkeypatch):
    reusing, fresh = Pages(), Pages(tmp_path)
    put, reused = reuse._put, []
    monkeypatch.setattr(reuse, "_put", lambda *args: reused.append(put(*args)))
    for seed in range(6):
        (text, labels, corners), expected = printed(reusing, seed), printed(fresh, seed)
        assert ["".join(page.split()) for page in text] == ["".join(page.split()) for page in expected[0]]
        assert labels == expected[1]
        assert corners == pytest.approx(expected[2], abs=0.01)
    assert len(reused) > 12
