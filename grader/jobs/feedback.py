"""Each student's feedback page, kept in step with the record. A page is made again only when it would differ."""

import hashlib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from grader.course.folder import Folder
from grader.course.issued.plan import Plan
from grader.course.scoring.results import Result
from grader.jobs.pool import Pool
from grader.jobs.results_folder import ResultsFolder
from grader.plurals import counted, some_of

if TYPE_CHECKING:
    from grader.jobs.printing import Style
    from grader.render.issued import Reveal

_AT_ONCE = 50


@dataclass(frozen=True)
class Written:
    pages: Mapping[str, Path]
    """The page of each graded student, by id."""
    made: int
    """How many were not there already."""
    notes: tuple[str, ...]


def write_feedback(folder: Folder, style: "Style", reveal: "Reveal", pool: Pool, only: Collection[str] = ()) -> Written:
    from grader.jobs.printing import PAGE_BATCH

    style.check()
    with folder.writing(), folder.record() as record:
        manifest, results = folder.manifest(), ResultsFolder(folder, record)
        plan, found = manifest.plan, folder.scores(manifest)
        chosen = [manifest.student(name).id for name in only] if only else list(found)
        discard_stale(folder, results, plan, found, manifest.sheets)
        graded = [found[student] for student in chosen if student in found and found[student].score is not None]
        paths = {result.student.id: folder.feedback(result.student.id, style.form) for result in graded}
        stamps = {result.student.id: f"{_stamp(plan, result)} {reveal} {bool(style.templates)}" for result in graded}
        todo = [
            result
            for result in graded
            if style.templates
            or not (path := paths[result.student.id]).exists()
            or results.stamp(path) != stamps[result.student.id]
        ]
        pages = pool.map(partial(_page, plan, style, reveal), todo, "Feedback", PAGE_BATCH)
        made = ((paths[one.student.id], page, stamps[one.student.id]) for page, one in zip(pages, todo, strict=True))
        while some := list(islice(made, _AT_ONCE)):
            results.write(some)
        waiting = sum(bool(part.review) for result in graded for part in result.parts)
        notes = (
            [f"{counted(waiting, 'answer')} still to review. See `grader review {folder.typed}`."] if waiting else []
        )
        return Written(paths, len(todo), (*notes, *results.notes))


def pages_of(folder: Folder, student: str) -> list[Path]:
    return [path for form in ("pdf", "html") if (path := folder.feedback(student, form)).exists()]


def discard_stale(
    folder: Folder, results: ResultsFolder, plan: Plan, found: Mapping[str, Result], students: Iterable[str]
) -> list[str]:
    """Remove these students' pages where they were made from other marks or keys than those found. Gives notes."""
    home = folder.results / "feedback"
    if not home.is_dir():
        return []
    stale = [
        path
        for student in students
        for path in pages_of(folder, student)
        if student not in found or not (results.stamp(path) or "").startswith(_stamp(plan, found[student]))
    ]
    if not results.remove(stale):
        return []
    names = ", ".join(path.name for path in stale[:5]) + (" and others" if len(stale) > 5 else "")
    notes = [f"Feedback that no longer fits the marks is gone: {names}. Run `grader feedback {folder.typed}`."]
    others = (path for path in islice(home.iterdir(), 2000) if results.stamp(path) is None and path.name[0] != ".")
    if own := sorted(path.name for path in others if "-edited" not in path.name):
        notes.append(f"These files in {home} are yours, and were left as they are: {some_of(own)}.")
    return notes


def _stamp(plan: Plan, result: Result) -> str:
    specs = [plan.marking_stamp(item) for item in result.sheet.items]
    parts = [(part.mark, part.verdict, part.feedback, part.score, part.possible) for part in result.parts]
    shown = plan.assignment.due, specs, result.sheet, parts, result.score, result.days_late
    return hashlib.sha256(repr(shown).encode()).hexdigest()


def _page(plan: Plan, style: "Style", reveal: "Reveal", result: Result) -> bytes:
    from grader.render.issued import feedback_page

    return feedback_page(style.pages, style.form, plan, result.sheet, result, reveal)
