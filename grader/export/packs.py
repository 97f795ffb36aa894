"""Zips that Canvas and Moodle unpack into each student's feedback."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from grader.course.records import Student
from grader.errors import InputError
from grader.files.text import read_bytes
from grader.files.zips import zipped
from grader.lms.senders import CANVAS, MOODLE

_NEEDS_WORKSHEET = (
    "Moodle files each page by its participant number, and the roster has none. "
    "Download this assignment's grading worksheet and use it as the roster."
)


@dataclass(frozen=True)
class Pack:
    data: bytes
    notes: tuple[str, ...]


def feedback_zip(
    system: Literal["canvas", "moodle"],
    students: Sequence[Student],
    submitted: Mapping[str, str],
    pages: Mapping[str, Path],
) -> Pack:
    """`submitted` is each student's `Submission.file`, whose name holds the numbers that the system matches by."""
    files: dict[str, Path] = {}
    unplaced = []
    renamed = False
    for student in students:
        if student.id not in pages:
            continue
        page, file = pages[student.id], submitted.get(student.id, "")
        prefix = _canvas_prefix(file) if system == "canvas" else _moodle_folder(student, file)
        name = f"{prefix}feedback{page.suffix}"
        # One group's file may stand for several students, but the system gives it to only one.
        if prefix is None or name in files:
            unplaced.append(student.id)
        else:
            files[name] = page
            renamed |= system == "canvas" and not file.lower().endswith(page.suffix.lower())
    if not files and system == "canvas":
        raise InputError(
            "Canvas files feedback by the numbers in a submission's name, and no graded file has them. "
            "Grade the zip from Download Submissions with its names unchanged."
        )
    if not files:
        raise InputError(f"{_NEEDS_WORKSHEET} Or grade Moodle's own zip with its names unchanged.")
    why = "no file uploaded through Canvas" if system == "canvas" else "no participant number"
    notes = _left_out(why, unplaced) + _left_out("no feedback page", [s.id for s in students if s.id not in pages])
    if renamed:
        notes += ("Canvas may name each page after the student's own file, ending included. Tell students its type.",)
    return Pack(_zipped(files), notes)


def handout_zip(students: Sequence[Student], sheets: Mapping[str, Sequence[Path]]) -> Pack:
    """Each student's sheets, for Moodle's "Upload multiple feedback files in a zip"."""
    folders = {student.id: _moodle_folder(student, "") for student in students}
    if not any(folders.values()):
        raise InputError(_NEEDS_WORKSHEET)
    files = {
        # Moodle skips names that start with "." or "~".
        f"{folder}{path.name.lstrip('.~')}": path
        for student, folder in folders.items()
        for path in sheets.get(student, ())
        if folder
    }
    notes = _left_out("no participant number", [student for student, folder in folders.items() if not folder])
    notes += _left_out("no sheet", [student for student in folders if not sheets.get(student)])
    return Pack(_zipped(files), notes)


def _canvas_prefix(file: str) -> str | None:
    """The outermost name that fits, because those inside a zip that a student sent are the student's own."""
    parts = file.split("/")
    match = next(filter(None, map(CANVAS.match, [*parts[1:], parts[0]])), None)
    return match[0] if match and match["attachment"] else None


def _moodle_folder(student: Student, file: str) -> str | None:
    # The download's number is surely this assignment's; the roster's may be another's.
    match = next(filter(None, map(MOODLE.match, file.split("/"))), None)
    number = match["user"] if match else student.keys.get("moodle_participant", "")
    name = " ".join(re.sub(r"[&<>\"`|':\\/*?\x00-\x1f]", "", student.name.replace("_", " ")).split()).lstrip(".~")
    return f"{name[:60] or 'Participant'}_{number}_assignsubmission_file/" if number.isdigit() else None


def _left_out(why: str, ids: Sequence[str]) -> tuple[str, ...]:
    return (f"Left out, with {why}: {', '.join(ids)}.",) if ids else ()


def _zipped(files: Mapping[str, Path]) -> bytes:
    return zipped({name: read_bytes(path) for name, path in files.items()})
