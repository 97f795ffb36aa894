"""Grading: recording what was handed in, marking what is new, and writing the class's results."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from pathlib import Path

from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.record import format1
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Restart, facts, in_force
from grader.course.record.store import own_name
from grader.course.scoring.lateness import due_time
from grader.course.scoring.marked import Marker, mark_task
from grader.course.scoring.standing import Standing
from grader.course.students import Notice, Unread
from grader.intake.collect import collect
from grader.jobs import replaced, scanning
from grader.jobs.pool import Pool
from grader.jobs.publishing import CONTACT_SHEET, Published, publish
from grader.jobs.recording import Told, record_run
from grader.lms.worksheets import read_listing

_MARK_BATCH = 1500
"""Problems. Fewer than this are marked sooner than a worker could start."""


@dataclass(frozen=True)
class GradeRequest:
    """What was handed in, and how to take it."""

    paths: Sequence[Path]
    columns: Mapping[str, str] = field(default_factory=dict)
    use: Collection[str] = ()
    received: datetime | None = None
    """The time of files that carry none."""
    fresh: bool = False
    """Set aside the files of earlier runs."""
    times: Path | None = None
    """A list of when each student handed in, and of their extensions and groups."""
    by: str = ""
    encoding: str | None = None


@dataclass(frozen=True)
class Graded:
    folder: Folder
    manifest: Manifest
    given: tuple[Attempt, ...]
    """What this run was given. The unread and the notices are of that too."""
    unread: tuple[Unread, ...]
    notices: tuple[Notice, ...]
    published: Published
    notes: tuple[str, ...]


def grade(folder: Folder, request: GradeRequest, pool: Pool, templates: Path | None = None) -> Graded:
    with folder.writing(), folder.record(fresh=request.fresh) as record:
        manifest, by, notes = folder.manifest(), request.by or own_name(), list[str]()
        expected, listed = manifest.expected, {}
        if request.times:
            due = due_time(manifest.plan)
            listed = read_listing(
                request.times, expected.students, request.columns, due=due, notes=notes, encoding=request.encoding
            )
        with folder.originals() as originals, scanning.pile(folder, manifest, pool, originals.keep) as pile:
            intake = collect(
                request.paths,
                expected,
                columns=request.columns,
                listed=listed,
                keep=originals.keep,
                encoding=request.encoding,
                pile=pile,
                read_strokes=partial(scanning.with_strokes_read, manifest),
            )
            attempts = [originals.without_pictures(attempt) for attempt in intake.attempts]
        told = Told(by, request.use, request.received, listed, request.times.name if request.times else "")
        with record.transaction():
            if request.fresh:
                record.append([(None, Restart())], by)
                record.keep_marks({}, only=True)
            attempts = [
                scanning.against_earlier(one, facts(in_force(record.entries([one.student])), Attempt))
                if pile and one.channel == "scan" and one.student
                else one
                for one in attempts
            ]
            recorded = record_run(record, manifest, attempts, told, folder.typed)
        now = folder.standing(manifest, shared_among(pool))
        notes += format1.changed_since(folder.private, record)
        published = publish(folder, manifest, now, templates)
    given, names = recorded.given, {known.number: new.file for new, known in zip(attempts, recorded.given, strict=True)}
    students, files = {one.student for one in given} - {None}, {one.file for one in given}
    dropped = [one for one in given if one.student and one.student not in now.results]
    unread = [
        *(replace(entry, file=names[entry.number]) for entry in now.unread if entry.number in names),
        *(
            Unread(one.file, f"is from {one.student}, who was dropped.", one.student, number=one.number)
            for one in dropped
        ),
        *intake.passed_over,
    ]
    notices = [
        *intake.notices,
        *recorded.notices,
        *(one for one in now.notices if one.student in students or one.file in files),
    ]
    notices += [*_outdated(given, now), *replaced.fitting_old_sheets(folder, given, now)]
    if any(reading.sure for one in given if one.channel == "scan" for reading in one.readings.values()):
        notes.append(f"Look over the handwriting that was credited unseen: {folder.results / CONTACT_SHEET}")
    return Graded(folder, manifest, given, tuple(unread), tuple(notices), published, tuple(notes))


def _outdated(given: Sequence[Attempt], now: Standing) -> Iterator[Notice]:
    """Files that were handed over without those that have replaced them. Whoever did so may expect them to count."""
    numbers = {one.number for one in given}
    for one in given:
        result = now.results.get(one.student or "")
        found = result and result.submission
        counted = found.counted if found and not one.fault else ()
        if counted and not any(other.number in numbers or other.content == one.content for other in counted):
            text = (
                f"It does not count: {counted[0].file} (entry {counted[0].number}) does. To go back to it, add --use."
            )
            yield Notice(one.file, text, one.student)


def shared_among(pool: Pool) -> Marker:
    return lambda plan, tasks: list(pool.map(partial(mark_task, plan), tasks, "Marking", _MARK_BATCH))
