"""Releasing verdicts, marks and solutions. No mark changes, so the results stay as they are."""

from datetime import datetime, timezone
from typing import Literal

from grader.course.folder import Folder
from grader.course.online.site import Timetable
from grader.course.record.decisions import Entry, Release, Undo, in_force
from grader.errors import InputError
from grader.jobs.deliveries import awaiting_review
from grader.plurals import some_of


def release(
    folder: Folder, level: Literal["verdicts", "marks", "solutions"], by: str, *, early: bool = False
) -> tuple[Entry, list[str]]:
    """Gives the new entry, and notes. Without `early`, it refuses to cut anyone's time short or to help them."""
    manifest, now = folder.manifest(), datetime.now(timezone.utc)
    with folder.record() as record:
        timetable = Timetable(manifest.plan, record.decisions())
    extended = timetable.still_extended(now)
    named = some_of(extended) + (" and others" if len(extended) > 10 else "")
    if not early and level != "verdicts" and timetable.is_before_due(now):
        due = manifest.plan.assignment.due
        raise InputError(f"It is not due until {due}, and releasing {level} closes the site. To do so, add --now.")
    if not early and level == "solutions" and extended:
        raise InputError(f"A classmate's solution could help those with an extension: {named}. Wait, or add --now.")
    notes = awaiting_review(folder, folder.standing(manifest).results)
    if extended:
        notes.append(f"These students have an extension, and see none of it until that ends: {named}.")
    if level == "verdicts" and not timetable.access("", now).closed:
        notes.append("The site still takes answers, so students can change those that are wrong.")
    with folder.record() as record:
        return record.append([(None, Release(level))], by)[0], notes


def hide(folder: Folder, by: str) -> bool:
    """Take back every release. Gives whether there was any."""
    with folder.record() as record, record.transaction():
        releases = [entry for entry in in_force(record.decisions()) if isinstance(entry.fact, Release)]
        return bool(record.append([(None, Undo(entry.number)) for entry in releases], by))
