"""Grading one submission inside Gradescope. No key is ever written to the results."""

import json
import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from grader.course.directory import Directory
from grader.course.issued.assignment import moment
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Entry, Extension
from grader.course.scoring.results import PartResult
from grader.course.scoring.standing import standing
from grader.errors import InputError
from grader.export import gradescope
from grader.files import atomic, stored
from grader.files.names import file_stem
from grader.intake.collect import collect


def run(root: Path) -> None:
    try:
        report = _grade(root)
    except InputError as error:
        report = {"score": 0, "output": f"Not graded; this is not your mark.\n{error}"}
    plain = {
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "stdout_visibility": "hidden",
    }
    atomic.write(root / "results" / "results.json", json.dumps(report | plain, indent=1))


@dataclass(frozen=True)
class _Sending:
    """What Gradescope says about a submission."""

    emails: tuple[str, ...]
    """Several for a group."""
    sent: datetime | None
    due: tuple[datetime, ...]
    """The assignment's due time there, and that of each sender, which allows for an extension."""


def _sending(path: Path) -> _Sending:
    try:
        metadata = json.loads(path.read_bytes())
        users = metadata["users"]
        dates = [(one.get("assignment") or {}).get("due_date") for one in (metadata, *users)]
        return _Sending(
            tuple(str(user["email"]).casefold() for user in users),
            moment(metadata["created_at"]) if metadata.get("created_at") else None,
            tuple(moment(date) for date in dates if date),
        )
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        raise InputError("Gradescope did not say who sent this. Tell your instructor.") from None


def _grade(root: Path) -> dict[str, Any]:
    packed = stored.load(root / "source" / gradescope.RECORD, gradescope.Packed, gradescope.FORMAT)
    manifest, sending = packed.manifest, _sending(root / "submission_metadata.json")
    directory = Directory(manifest.expected.students)
    senders = sorted({student for email in sending.emails for student in directory.having("email", email)})
    student, attempts, notes = _attempts(root / "submission", packed, senders, sending)
    sheet = manifest.sheets[student]
    # What was decided for one student does not pass to a stranger who answers their sheet.
    entries = [entry for entry in packed.entries if senders or entry.student is None]
    first = max((entry.number for entry in packed.entries), default=0) + 1
    for number, attempt in enumerate(attempts, first):
        own = replace(attempt, student=student, sheet=sheet.code, sent=sending.sent, number=number, run=first)
        entries.append(Entry(number, student, "", "", own))
    for number, due in enumerate(sending.due if manifest.plan.assignment.due else (), first + len(attempts)):
        entries.append(Entry(number, student, "", "", Extension(due, "Gradescope")))
    now = standing(replace(manifest, sheets={student: sheet}), entries)
    if student not in now.results:
        raise InputError("You are no longer on the roster. Tell your instructor.")
    scored = now.results[student]
    notes += [_for_students(notice.text) for notice in now.notices]
    if scored.late_share:
        notes.append(f"{scored.days_late} day(s) late: {scored.late_share:.0%} is taken off.")
    read = [f"{part.label}: {part.mark.read_as or part.mark.sentence}" for part in scored.parts]
    return {
        "score": scored.score,
        "output": "\n".join([*notes, "Your answers were read as:", *read]),
        "tests": [_test(part, packed.visibility) for part in scored.parts],
        "extra_data": {
            "student": sheet.student.id,
            "claimed": attempts[0].student,
            "on_roster": bool(senders),
            "review": [p.label for p in scored.parts if p.review],
        },
    }


def _attempts(
    files: Path, packed: gradescope.Packed, senders: Sequence[str], sending: _Sending
) -> tuple[str, list[Attempt], list[str]]:
    """The student whose sheet it is marked against, its answers, and notes. `senders` are those on the roster."""
    with TemporaryDirectory() as scratch:
        # In a folder named for the sender, a file that names nobody counts as theirs.
        own = Path(scratch, "upload", file_stem(senders[0]) if len(senders) == 1 else "-")
        shutil.copytree(files, own, symlinks=True) if files.is_dir() else own.mkdir(parents=True)
        intake = collect([own.parent], packed.manifest.expected)
    notes = [f"{Path(one.file).name}: {one.fault}" for one in intake.attempts if one.fault]
    usable = [one for one in intake.attempts if not one.fault]
    named = sorted({one.student for one in usable if one.student})
    if len(theirs := [student for student in named if student in senders]) == 1:
        if len(sending.emails) > 1:
            notes.append(f"Group work: marked against the sheet of {theirs[0]}, for every member.")
        return theirs[0], [one for one in usable if one.student == theirs[0]], notes
    if len(senders) > 1:
        raise InputError("\n".join([*notes, "A group must hand in the sheet of one member, and no other."]))
    stranger = f"The sender ({', '.join(sending.emails) or 'not named'}) is not on the roster"
    if len(named) != 1:
        notes += [] if senders else [f"{stranger}, and no one student's sheet is named. Tell your instructor."]
        raise InputError("\n".join(notes) or "No answer file of yours was found. Upload your filled PDF or text file.")
    if senders:
        mismatch = f"MISMATCH: this file is not from the sheet of {senders[0]}. It was marked against your own."
        return senders[0], usable, [*notes, mismatch]
    test = (
        f"{stranger}, so this was taken as a test, and marked against the sheet that it names, that of {named[0]}. "
        "If you are a student, tell your instructor."
    )
    return named[0], usable, [test, *notes]


def _for_students(notice: str) -> str:
    """Without the sentences that tell an instructor what to type."""
    return " ".join(one for one in re.split(r"(?<=\.) (?=[A-Z])", notice) if not re.search(r"`grader | --[a-z]", one))


def _test(part: PartResult, visibility: str) -> dict[str, Any]:
    return {
        "name": f"Part {part.label}",
        "number": part.label,
        "score": round(part.score, 4),
        "max_score": round(part.possible, 4),
        "status": "passed" if part.score >= part.possible else "failed",
        "output": f"{part.verdict_words.capitalize()}. {part.feedback}".strip(),
        "visibility": visibility,
    }
