"""Releasing verdicts, marks and solutions. No mark changes, so the results stay as they are."""

from collections.abc import Collection
from datetime import datetime, timezone
from typing import Literal

from grader.course.folder import Folder
from grader.course.online import links
from grader.course.online.site import Shown, Timetable
from grader.course.record.decisions import Entry, Extension, Release, Undo, in_force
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
    named = some_of(extended)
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


def reopened(folder: Folder, students: Collection[str]) -> list[str]:
    """A warning, if any of these students can answer on the site now although their solutions were once shown."""
    if not links.secret_file(folder).exists():
        return []
    with folder.record() as record:
        decisions = record.decisions()
    # Only these hide solutions again, so any that were ever shown were shown just before one of them.
    hiding = [(n, one.when) for n, one in enumerate(decisions) if one.when and isinstance(one.fact, Extension | Undo)]
    plan, now = folder.manifest().plan, datetime.now(timezone.utc)
    past = [(Timetable(plan, decisions[:n]), datetime.fromisoformat(when)) for n, when in hiding]
    timetable = Timetable(plan, decisions)
    seen = [
        student
        for student in students
        if not timetable.access(student, now).closed
        and any(then.access(student, when).shown >= Shown.SOLUTIONS for then, when in past)
    ]
    mend = "If they still have the same numbers, give them new ones with `grader generate --reissue`."
    return [f"The site is open again for {some_of(seen)}, who may have seen the solutions. {mend}"] if seen else []


def hide(folder: Folder, by: str) -> bool:
    """Take back every release. Gives whether there was any."""
    with folder.record() as record, record.transaction():
        releases = [entry for entry in in_force(record.decisions()) if isinstance(entry.fact, Release)]
        return bool(record.append([(None, Undo(entry.number)) for entry in releases], by))
