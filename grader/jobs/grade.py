"""Grading: taking in submissions, marking the new ones, and writing the class's results."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from pathlib import Path

from grader.course import copying
from grader.course.adjustments import in_course_time
from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.course.marked import Ledger, Marked, mark_sheet
from grader.course.plan import Plan, Sheet
from grader.course.records import Intake, Notice, Submission
from grader.course.results import Result, gradebook_rows, results, review_rows
from grader.course.statistics import PartStatistics, part_statistics
from grader.files import atomic
from grader.files.sheets import csv_bytes, xlsx_bytes
from grader.jobs import feedback
from grader.jobs.pool import Pool
from grader.lms.intake import collect
from grader.render.pages import pages
from grader.render.report import report_page

_MARK_BATCH = 125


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
        news, notices = _new_submissions(manifest, ledger, intake, handed)
        intake = replace(intake, notices=(*intake.notices, *notices))
        marked = {**ledger.marked, **mark_all(manifest, news, pool)}
        files = {new.file for new in intake.submissions.values()} | {entry.file for entry in intake.unread}
        ledger = Ledger(
            marked,
            (
                *(u for u in ledger.unread if u.file not in files and u.student not in intake.submissions),
                *intake.unread,
            ),
            (
                *(n for n in ledger.notices if n.file not in files and n.student not in intake.submissions),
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


def _new_submissions(
    manifest: Manifest, ledger: Ledger, intake: Intake, handed: Handed
) -> tuple[list[Submission], list[Notice]]:
    """Those that still need marking, with a notice wherever one meets a different earlier one."""
    clock = partial(in_course_time, assignment=manifest.plan.assignment)
    news, notices = [], []
    for student, submission in intake.submissions.items():
        earlier = ledger.marked.get(student)
        old = earlier.submission if earlier and earlier.sheet == manifest.sheets[student].code else None
        same = old is not None and (old.answers, old.conflicts) == (submission.answers, submission.conflicts)
        # Answers that are already in keep the time at which they came.
        new = replace(submission, sent=submission.sent or (old.sent if old and same else handed.received))
        if old and not same:
            chosen = any(new.file.endswith(name) for name in handed.choose)
            if old.sent and new.sent and clock(new.sent) < clock(old.sent) and not chosen:
                notices.append(Notice(new.file, f"not used: {old.file}, graded before, was sent later.", student))
                continue
            notices.append(
                Notice(new.file, f"takes the place of different answers from {old.file}, graded before.", student)
            )
        if new != old:
            news.append(new)
    return news, notices


def mark_all(manifest: Manifest, submissions: Iterable[Submission], pool: Pool) -> dict[str, Marked]:
    tasks = [(manifest.sheets[submission.student], submission) for submission in submissions]
    done = pool.map(partial(_mark, manifest.plan), tasks, "Marking", _MARK_BATCH)
    return {marked.submission.student: marked for marked in done}


def _mark(plan: Plan, task: tuple[Sheet, Submission]) -> Marked:
    return mark_sheet(plan, *task)


def publish(folder: Folder, manifest: Manifest, ledger: Ledger, templates: Path | None = None) -> Published:
    """Write the gradebook, the review list and the report. Feedback pages that now disagree with them go."""
    found = results(manifest, ledger, folder.adjustments())
    notes = []
    if feedback.discard_stale(folder, manifest, found):
        notes.append(f"Marks have changed, so the old feedback pages are gone. Run `grader feedback {folder.root}`.")
    gradebook, review = list(gradebook_rows(found)), list(review_rows(found))
    unread = [["file", "reason"], *([entry.file, entry.reason] for entry in ledger.unread)]
    parts = part_statistics(manifest, found)
    atomic.write(folder.results / "gradebook.csv", csv_bytes(gradebook))
    atomic.write(folder.results / "review.csv", csv_bytes(review))
    atomic.write(
        folder.results / "gradebook.xlsx", xlsx_bytes({"Gradebook": gradebook, "Review": review, "Not graded": unread})
    )
    atomic.write(folder.results / "report.html", report_page(pages(templates), manifest, ledger, found, parts))
    return Published(found, parts, tuple(notes))
