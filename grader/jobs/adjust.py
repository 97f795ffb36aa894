"""Recording an override or an extension, and writing the results again."""

import math
from dataclasses import replace

from grader.course.adjustments import Adjustments, Extension, Override, in_course_time
from grader.course.assignment import moment
from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.errors import InputError
from grader.jobs.grade import Published, publish


def override(folder: Folder, student: str, label: str, points: float | None, reason: str) -> Published:
    """With no points, an earlier override is taken away."""
    with folder.writing():
        manifest, adjustments = folder.manifest(), folder.adjustments()
        sheet = manifest.sheet(student)
        worth = {name: manifest.plan.points(item)[letter] for name, item, letter in sheet.parts()}
        if label not in worth:
            raise InputError(f'The sheet of {student} has no part "{label}". It has {", ".join(worth)}.')
        own = {name: entry for name, entry in adjustments.overrides.get(student, {}).items() if name != label}
        if points is not None:
            if not (math.isfinite(points) and 0 <= points <= worth[label] + 0.005):
                raise InputError(f"Part {label} is worth {worth[label]:.4g}. Give from 0 to that many points.")
            marked = folder.ledger().marks_for(sheet)
            own[label] = Override(points, reason, marked.marks[label].typed if marked else "", sheet.code, worth[label])
        return _record(folder, manifest, replace(adjustments, overrides={**adjustments.overrides, student: own}))


def extend(folder: Folder, student: str, extension: Extension | None) -> Published:
    with folder.writing():
        manifest, adjustments = folder.manifest(), folder.adjustments()
        manifest.sheet(student)
        assignment = manifest.plan.assignment
        if extension and assignment.due:
            until, due = (in_course_time(when, assignment) for when in (extension.until, moment(assignment.due)))
            if until < due:
                raise InputError(f"{until:%Y-%m-%d %H:%M} is before the due time, {assignment.due}. Give a later one.")
        others = {name: entry for name, entry in adjustments.extensions.items() if name != student}
        return _record(
            folder, manifest, replace(adjustments, extensions=others | ({student: extension} if extension else {}))
        )


def _record(folder: Folder, manifest: Manifest, adjustments: Adjustments) -> Published:
    folder.save(adjustments)
    return publish(folder, manifest, folder.ledger())
