"""Sheets for a pen and a scanner."""

import re
from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO
from typing import Any

import numpy
from markupsafe import Markup
from numpy.typing import ArrayLike

from grader.course.issued.paper import MOST_PAGES, NAME_BOX, NUMBER_BOX, Box, Layout, PageId, Rectangle
from grader.course.issued.plan import Plan, Sheet
from grader.course.issued.versions import Copy, letter_of
from grader.errors import InputError
from grader.render import handouts, issued, views
from grader.render.corners import POINTS_PER_MM, with_codes
from grader.render.pages import Pages

_PIXELS_PER_MM = 2
_HOW_TO_TYPE = re.compile(r"; type (?:it|them) as .*", re.DOTALL)


def paper_sheet(pages: Pages, plan: Plan, copy: Copy) -> tuple[bytes, Layout]:
    sheet = copy.sheet
    heading, fields = issued.heading(plan.assignment, sheet), issued.identity(plan, sheet)
    if copy.number:
        heading = replace(heading, name="", student="")
        del fields["student"]
    problems = handouts.problem_views(issued.set_problems(plan, sheet))
    plain = pages.make(
        "paper.html",
        "pdf",
        fields,
        heading=heading,
        problems=[replace(problem, parts=tuple(map(_for_a_pen, problem.parts))) for problem in problems],
        total=views.points_text(plan.possible(sheet)),
        copy=copy.name if copy.number else "",
        version=letter_of(sheet) if copy.number else "",
    )
    layout = _measure(plain, _asked(plan, sheet, unnamed=bool(copy.number)))
    ids = [PageId(sheet.code, copy.number, page, layout.key[:3]) for page in range(len(layout.pages))]
    return with_codes(plain, ids), layout


def _for_a_pen(part: views.PartView) -> views.PartView:
    return replace(part, directions=Markup(_HOW_TO_TYPE.sub(".", part.directions)))


def _asked(plan: Plan, sheet: Sheet, *, unnamed: bool) -> dict[str, tuple[str, str]]:
    """The kind and the printed unit of each box."""
    parts = ((label, plan.problem(item.problem).parts[letter]) for label, item, letter in sheet.parts())
    asked: dict[str, tuple[str, str]] = {label: (part.kind, views.printed_unit(part)) for label, part in parts}
    return asked | ({box: (box, "") for box in (NAME_BOX, NUMBER_BOX)} if unnamed else {})


def _measure(pdf: bytes, asked: Mapping[str, tuple[str, str]]) -> Layout:
    """Taken from the finished page, so that it holds for any template."""
    import pypdfium2
    from pypdf import PdfReader

    pages = []
    drawn, reader = pypdfium2.PdfDocument(pdf), PdfReader(BytesIO(pdf))
    try:
        width, height = (round(side / POINTS_PER_MM, 1) for side in drawn[0].get_size())
        for number, page in enumerate(reader.pages):
            picture = drawn[number].render(_PIXELS_PER_MM / POINTS_PER_MM, grayscale=True, draw_annots=False)
            ink = picture.to_numpy().reshape(picture.height, picture.width) < 240
            widgets = (annotation.get_object() for annotation in page.get("/Annots", ()))
            boxes = [
                Box(str(widget["/T"]), _frame(widget["/Rect"], height), *asked[widget["/T"]])
                for widget in widgets
                if widget.get("/T") in asked
            ]
            pages.append(tuple(replace(box, printed=_print_around(box, ink, width)) for box in boxes))
    finally:
        drawn.close()
    if lacking := asked.keys() - {box.label for page in pages for box in page}:
        raise InputError(f'template paper.html: no box has id="answer-{min(lacking)}". Add one.')
    if len(pages) > MOST_PAGES:
        raise InputError(f"A paper sheet may have {MOST_PAGES} pages, and this has {len(pages)}. Set fewer problems.")
    return Layout(width, height, tuple(pages))


def _frame(rectangle: Any, page_height: float) -> Rectangle:
    left, bottom, right, top = (float(side) / POINTS_PER_MM for side in rectangle)
    return round(left, 1), round(page_height - top, 1), round(right, 1), round(page_height - bottom, 1)


def _print_around(box: Box, ink: numpy.ndarray, page_width: float) -> tuple[Rectangle, ...]:
    if box.label in (NAME_BOX, NUMBER_BOX):
        return ()
    around = numpy.zeros_like(ink)
    left, top, right, bottom = (max(0, round(side * _PIXELS_PER_MM)) for side in box.surroundings(page_width))
    around[max(0, top - 4) : bottom + 4, left:right] = ink[max(0, top - 4) : bottom + 4, left:right]
    left, top, right, bottom = (round(side * _PIXELS_PER_MM) for side in box.frame)
    around[max(0, top - 2) : bottom + 3, max(0, left - 2) : right + 3] = False
    found = []
    for first, last in _runs(around.any(axis=1), gap=1):
        for start, end in _runs(around[first:last].any(axis=0), gap=8):
            found.append((start / _PIXELS_PER_MM, first / _PIXELS_PER_MM, end / _PIXELS_PER_MM, last / _PIXELS_PER_MM))
    return tuple(found)


def _runs(marked: ArrayLike, gap: int) -> list[tuple[int, int]]:
    places = numpy.flatnonzero(marked)
    groups = numpy.split(places, numpy.flatnonzero(numpy.diff(places) > gap) + 1)
    return [(int(group[0]), int(group[-1]) + 1) for group in groups if len(group)]
