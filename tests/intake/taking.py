"""Files taken as `grader grade` takes them, for a class that has sheet codes and labels but no problems."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.issued.assignment import Assignment
from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Plan, Sheet
from grader.course.record import store
from grader.course.scoring.standing import standing
from grader.intake.collect import collect
from grader.jobs.recording import Told, record_run


@dataclass
class Counted:
    file: str
    answers: dict
    conflicts: dict
    sent: datetime | None
    marked_late: bool


@dataclass
class Taken:
    submissions: dict
    unread: tuple
    notices: tuple


def taken(paths, expected, choose=(), **options):
    plan = Plan(Assignment(title=expected.title, problems=["none"]), "", (), {}, "UTC")
    codes = {student: code for code, student in expected.sheets.items()}
    manifest = Manifest(plan, {one.id: Sheet(one, codes[one.id], ()) for one in expected.students})
    intake = collect(paths, expected, **options)
    with TemporaryDirectory() as scratch, store.opened(Path(scratch, "record.sqlite"), lambda _: None) as kept:
        told = Told("tests", choose, None, options.get("listed", {}), "")
        recorded = record_run(kept, manifest, intake.attempts, told, "DIR")
        now = standing(manifest, kept.entries())
    found = {student: counted(result) for student, result in now.results.items() if result.submission}
    return Taken(found, (*now.unread, *intake.passed_over), (*now.notices, *recorded.notices))


def counted(result):
    found = result.submission
    texts = {label: found.texts(label) for label in found.sources}
    return Counted(
        result.file,
        {label: some[0] for label, some in texts.items() if len(some) == 1},
        {label: some for label, some in texts.items() if len(some) > 1},
        found.sent and found.sent.replace(tzinfo=None),
        found.marked_late,
    )
