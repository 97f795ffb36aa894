"""Grading: taking in submissions, marking the new ones, and writing the class's results."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path

from grader.course import copying
from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.course.marked import Ledger, Marked, mark_task
from grader.course.records import Intake, Submission
from grader.course.results import Result, gradebook_rows, results, review_rows
from grader.course.statistics import PartStatistics, part_statistics
from grader.files import atomic
from grader.files.spreadsheets import csv_bytes, xlsx_bytes
from grader.intake.collect import collect
from grader.jobs import feedback
from grader.jobs.arrivals import Arrivals
from grader.jobs.pool import Pool
from grader.lms.worksheets import submission_times
from grader.render.pages import pages
from grader.render.report import report_page

_MARK_BATCH = 125
_UPLOADS = ("upload.csv", "upload.xls", "canvas-feedback.zip", "moodle-feedback.zip")
"""What `gradefile` and `pack` write. Any other file in the results is the instructor's own."""


@dataclass(frozen=True)
class Handed:
    """What was handed in, and how to take it."""

    paths: Sequence[Path]
    columns: Mapping[str, str] = field(default_factory=dict)
    choose: Collection[str] = ()
    received: datetime | None = None
    """The time of files that carry none."""
    fresh: bool = False
    """Forget the submissions of earlier runs."""
    times: Path | None = None
    """A list of when each student handed in."""


@dataclass(frozen=True)
class Published:
    results: Mapping[str, Result]
    """The whole class, by student id."""
    parts: list[PartStatistics]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Graded:
    manifest: Manifest
    intake: Intake
    """What this run was given."""
    ledger: Ledger
    published: Published


def grade(folder: Folder, handed: Handed, pool: Pool, templates: Path | None = None) -> Graded:
    with folder.writing():
        manifest = folder.manifest()
        ledger = Ledger() if handed.fresh else folder.ledger()
        intake = collect(handed.paths, manifest.expected, columns=handed.columns, choose=handed.choose)
        times = submission_times(handed.times, manifest.expected.students, handed.columns) if handed.times else {}
        arrivals = Arrivals(manifest, ledger, handed.choose, handed.received, times)
        intake, news = arrivals.take(intake), arrivals.news
        marked = {**ledger.marked, **mark_all(manifest, news, pool)}
        files = {new.file for new in intake.submissions.values()} | {entry.file for entry in intake.unread}
        renewed = {new.student for new in news}
        ledger = Ledger(
            marked,
            (
                *(u for u in ledger.unread if u.file not in files and u.student not in renewed),
                *intake.unread,
            ),
            (
                *(n for n in ledger.notices if n.file not in files and n.student not in renewed),
                *intake.notices,
            ),
            tuple(copying.flags(manifest, marked)) if news else ledger.flags,
            (
                *ledger.replaced,
                *(ledger.marked[new.student].submission for new in news if new.student in ledger.marked),
            ),
        )
        folder.save(ledger)
        return Graded(manifest, intake, ledger, publish(folder, manifest, ledger, templates))


def mark_all(manifest: Manifest, submissions: Iterable[Submission], pool: Pool) -> dict[str, Marked]:
    tasks = [(manifest.sheets[submission.student], submission) for submission in submissions]
    done = pool.map(partial(mark_task, manifest.plan), tasks, "Marking", _MARK_BATCH)
    return {marked.submission.student: marked for marked in done}


def publish(folder: Folder, manifest: Manifest, ledger: Ledger, templates: Path | None = None) -> Published:
    """Write the gradebook, the review list and the report. Feedback and uploads that disagree with them go."""
    found = results(manifest, ledger, folder.adjustments())
    notes = []
    if pages_were_stale := feedback.discard_stale(folder, manifest, found):
        notes.append(f"Marks have changed, so the old feedback pages are gone. Run `grader feedback {folder.root}`.")
    gradebook, review = list(gradebook_rows(found)), list(review_rows(found))
    unread = [["file", "reason"], *([entry.file, entry.reason] for entry in ledger.unread)]
    parts = part_statistics(manifest, found)
    path, scores = folder.results / "gradebook.csv", csv_bytes(gradebook)
    if pages_were_stale or not path.is_file() or path.read_bytes() != scores:
        notes += _discard_uploads(folder)
    atomic.write(path, scores)
    atomic.write(folder.results / "review.csv", csv_bytes(review))
    atomic.write(
        folder.results / "gradebook.xlsx", xlsx_bytes({"Gradebook": gradebook, "Review": review, "Not graded": unread})
    )
    atomic.write(folder.results / "report.html", report_page(pages(templates), manifest, ledger, found, parts))
    return Published(found, parts, tuple(notes))


def _discard_uploads(folder: Folder) -> list[str]:
    uploads = [path for name in _UPLOADS if (path := folder.results / name).exists()]
    for upload in uploads:
        upload.unlink()
    names = ", ".join(upload.name for upload in uploads)
    return [f"Removed, as the marks have changed: {names}. Make anew."] if uploads else []
