"""Zips that Canvas and Moodle unpack into each student's feedback."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files.text import read_bytes
from grader.files.zips import zipped
from grader.lms.groups import could_name
from grader.lms.rosters import WORKFLOW
from grader.lms.senders import CANVAS, CANVAS_ANONYMOUS, MOODLE

_NEEDS_WORKSHEET = (
    "Moodle files each page by its participant number, and the roster has none. "
    "Download this assignment's grading worksheet and name it with --worksheet."
)
_WHOSE_NUMBERS = (
    "Participant numbers differ from one assignment to the next. If the roster was another assignment's worksheet, "
    "nobody will get their file: add --worksheet with this assignment's own."
)


@dataclass(frozen=True)
class Pack:
    data: bytes
    notes: tuple[str, ...]


def feedback_zip(
    system: Literal["canvas", "moodle"],
    students: Sequence[Student],
    sent: Mapping[str, Sequence[str]],
    pages: Mapping[str, Path],
) -> Pack:
    """`sent` has the names of all that each student sent, the best first. They hold the numbers to match by."""
    in_groups = system == "moodle" and bool(_a_group(students, sent))
    files: dict[str, Path] = {}
    unplaced, sharing = [], []
    renamed = by_roster = False
    for student in students:
        if student.id not in pages:
            continue
        page, own = pages[student.id], sent.get(student.id, ())
        if system == "canvas":
            prefix, file = next(((found, file) for file in own if (found := _canvas_prefix(file))), (None, ""))
            renamed |= bool(prefix) and not file.lower().endswith(page.suffix.lower())
        elif match := next(filter(None, map(_moodle_name, own)), None):
            prefix = _moodle_folder(match["name"] if in_groups else student.name, match["user"])
        else:
            # In a group assignment Moodle would take a participant's number for that of some group.
            prefix = None if in_groups else _moodle_folder(student.name, student.keys.get("moodle_participant", ""))
            by_roster |= bool(prefix)
        if prefix is None:
            unplaced.append(student.id)
        elif files.setdefault(f"{prefix}feedback{page.suffix}", page) != page or (in_groups and own):
            sharing.append(student.id)
    if not files and system == "canvas":
        raise InputError(
            "Canvas files feedback by the numbers in a submission's name, and no graded file has them. "
            "Grade the zip from Download Submissions with its names unchanged."
        )
    if not files:
        raise InputError(f"{_NEEDS_WORKSHEET} Or grade Moodle's own zip with its names unchanged.")
    why = "no file uploaded through Canvas" if system == "canvas" else "no participant number"
    notes = _left_out("no group's file" if in_groups else why, unplaced)
    notes += _left_out("no feedback page", [student.id for student in students if student.id not in pages])
    remarks = {
        f"Each group gets the page of its first member, and {system.title()} shows it to them all.": bool(sharing),
        "Canvas may name each page after the student's own file, ending included. Tell students its type.": renamed,
        WORKFLOW: system == "moodle" and _under_workflow(students),
        _WHOSE_NUMBERS: by_roster and not any(_moodle_name(file) for own in sent.values() for file in own),
        _renumbered(students, sent): by_roster,
    }
    return Pack(_zipped(files), (*notes, *(remark for remark, holds in remarks.items() if holds and remark)))


def handout_zip(
    students: Sequence[Student],
    sheets: Mapping[str, Sequence[Path]],
    sent: Mapping[str, Sequence[str]] = {},
    *,
    own_worksheet: bool = False,
) -> Pack:
    """Each student's sheets, for Moodle's "Upload multiple feedback files in a zip".

    `own_worksheet` says that the participant numbers are known to be this assignment's.
    """
    if group := _a_group(students, {} if own_worksheet else sent):
        raise InputError(
            f"This Moodle assignment is for groups, such as {quote(group)}. Moodle would take each student's number "
            "for a group's, and give the handouts to the wrong people. Use `grader send`, or name the worksheet of "
            "an assignment that is not for groups with --worksheet, and upload the zip there."
        )
    folders = {one.id: _moodle_folder(one.name, one.keys.get("moodle_participant", "")) for one in students}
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
    if _under_workflow(students):
        notes += (WORKFLOW,)
    if not own_worksheet:
        notes += (_renumbered(students, sent) or _WHOSE_NUMBERS,)
    return Pack(_zipped(files), notes)


def _canvas_prefix(file: str) -> str | None:
    """The outermost name that fits, because those inside a zip that a student sent are the student's own."""
    first, *rest = file.split("/")
    match = next(filter(None, (CANVAS_ANONYMOUS.match(part) or CANVAS.match(part) for part in [*rest, first])), None)
    return match[0] if match and match["attachment"] else None


def _moodle_name(file: str) -> re.Match[str] | None:
    return next(filter(None, map(MOODLE.match, file.split("/"))), None)


def _moodle_folder(name: str, number: str) -> str | None:
    name = " ".join(re.sub(r"[&<>\"`|':\\/*?\x00-\x1f]", "", name.replace("_", " ")).split()).lstrip(".~")
    return f"{name[:60] or 'Participant'}_{number}_assignsubmission_file/" if number.isdigit() else None


def _downloads(students: Sequence[Student], sent: Mapping[str, Sequence[str]]) -> list[tuple[Student, re.Match[str]]]:
    return [(one, match) for one in students for file in sent.get(one.id, ()) if (match := _moodle_name(file))]


def _a_group(students: Sequence[Student], sent: Mapping[str, Sequence[str]]) -> str:
    """The name of one group, if the Moodle assignment is for groups. Its download says so better than the roster."""
    if not (downloads := _downloads(students, sent)):
        return next((one.keys["moodle_team"] for one in students if "moodle_team" in one.keys), "")
    senders: dict[str, str] = {}
    groups = [
        match["name"]
        for student, match in downloads
        if senders.setdefault(match["user"], student.id) != student.id or not could_name(match["name"], student)
    ]
    return groups[0] if 2 * len(groups) >= len(downloads) else ""


def _renumbered(students: Sequence[Student], sent: Mapping[str, Sequence[str]]) -> str:
    """A warning, if Moodle's download shows that the roster's numbers are another assignment's."""
    for student, match in _downloads(students, sent):
        if (number := student.keys.get("moodle_participant", match["user"])) != match["user"]:
            return (
                f"{student.id} is participant {number} on the roster but {match['user']} in Moodle's download, so the "
                "roster was another assignment's worksheet, and files placed by it will reach nobody. Add --worksheet "
                "with this assignment's own."
            )
    return ""


def _under_workflow(students: Sequence[Student]) -> bool:
    return any(student.keys.get("moodle_workflow", "Released") != "Released" for student in students)


def _left_out(why: str, ids: Sequence[str]) -> tuple[str, ...]:
    return (f"Left out, with {why}: {', '.join(ids)}.",) if ids else ()


def _zipped(files: Mapping[str, Path]) -> bytes:
    return zipped({name: read_bytes(path) for name, path in files.items()})
