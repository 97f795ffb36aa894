"""One handout, against plain WeasyPrint on the same page."""

import re
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measuring import Figure, issue
from grader.course.plan import Sheet
from grader.render import handouts, issued
from grader.render.pages import Format, pages
from grader.render.pdf import engine

CLASS = 200
SAMPLE = 20


def against_baseline(scratch: Path) -> Iterator[Figure]:
    _, one = issue(scratch / "one", 1, "pdf")
    folder, whole = issue(scratch / "class", CLASS, "pdf")
    manifest = folder.manifest()
    plan, everyone = manifest.plan, list(manifest.sheets.values())

    def content(sheet: Sheet) -> tuple[handouts.Heading, list[handouts.SetProblem]]:
        return issued.heading(plan.assignment, sheet), issued.set_problems(plan, sheet)

    def handout(sheet: Sheet, form: Format = "pdf") -> bytes:
        return handouts.handout(pages(), form, *content(sheet), issued.identity(plan, sheet))

    def in_system_fonts(sheet: Sheet) -> str:
        html = re.sub(r"@font-face \{.*?\}", "", handout(sheet, "html").decode())
        return html.replace('"Grader Text", "Grader Symbols"', '"DejaVu Sans"')

    plain_pages = {sheet.code: in_system_fonts(sheet) for sheet in everyone[:SAMPLE]}
    baseline = _cpu_each(
        lambda s: engine().HTML(string=plain_pages[s.code]).write_pdf(pdf_forms=True), everyone[:SAMPLE]
    )
    ours = _cpu_each(handout, everyone)
    yield Figure("Plain WeasyPrint, one handout", baseline, "CPU s")
    yield Figure("One handout", ours, "CPU s")
    yield Figure("  as a share of plain WeasyPrint", ours / baseline, at_most=0.45)
    yield Figure("  its size", max(folder.handout(s, "pdf").stat().st_size for s in manifest.sheets) / 1000, "KB", 100)
    yield Figure(
        "generate, each further student (draw, handout, key, merged file)", (whole.cpu - one.cpu) / (CLASS - 1), "CPU s"
    )
    yield Figure(f"generate, {CLASS} students", whole.seconds, "s")
    yield Figure("  cores kept busy", whole.cpu / whole.seconds)
    yield Figure(
        "One worked solution",
        _cpu_each(lambda s: handouts.solution(pages(), "pdf", *content(s)), everyone[:SAMPLE]),
        "CPU s",
    )


def _cpu_each(work: Callable[[Sheet], object], everyone: list[Sheet]) -> float:
    """The first sheet loads what all use, and is not counted."""
    work(everyone[0])
    start = time.process_time()
    for sheet in everyone[1:]:
        work(sheet)
    return (time.process_time() - start) / (len(everyone) - 1)
