"""One student's pages, by the press and by WeasyPrint."""

import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from benchmarks.measuring import Figure, issue
from grader.course.issued.plan import Sheet
from grader.render import handouts, issued
from grader.render.pages import Pages

CLASS = 200
SAMPLE = 5


def against_baseline(scratch: Path) -> Iterator[Figure]:
    manifest = issue(scratch / "class", CLASS, "html")[0].manifest()
    plan, everyone = manifest.plan, list(manifest.sheets.values())

    def handout(pages: Pages, sheet: Sheet) -> bytes:
        content = issued.heading(plan.assignment, sheet), issued.set_problems(plan, sheet)
        return handouts.handout(pages, "pdf", *content, issued.identity(plan, sheet))

    def solution(pages: Pages, sheet: Sheet) -> bytes:
        return handouts.solution(pages, "pdf", issued.heading(plan.assignment, sheet), issued.set_problems(plan, sheet))

    # A folder of templates, even one with none in it, sends every page to WeasyPrint.
    for make in (handout, solution):
        yield Figure(f"One {make.__name__}, in a class of {CLASS}", _cpu_each(make, Pages(), everyone), "CPU s")
        yield Figure("  by WeasyPrint", _cpu_each(make, Pages(scratch), everyone[:SAMPLE]), "CPU s")
        yield Figure("  its size", len(make(Pages(), everyone[0])) / 1000, "KB")


def _cpu_each(make: Callable[[Pages, Sheet], bytes], pages: Pages, everyone: Sequence[Sheet]) -> float:
    """The first sheet loads what all use, and is not counted."""
    make(pages, everyone[0])
    start = time.process_time()
    for sheet in everyone[1:]:
        make(pages, sheet)
    return (time.process_time() - start) / (len(everyone) - 1)
