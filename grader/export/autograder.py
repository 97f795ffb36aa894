"""Grading one submission inside Gradescope. No key is ever written to the results."""

import json
import shutil
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from grader.course.assignment import moment
from grader.course.attempts import Attempt
from grader.course.decisions import Entry
from grader.course.results import PartResult
from grader.course.standing import standing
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


def _grade(root: Path) -> dict[str, Any]:
    packed = stored.load(root / "source" / gradescope.RECORD, gradescope.Packed, gradescope.FORMAT)
    manifest = packed.manifest
    try:
        metadata = json.loads((root / "submission_metadata.json").read_bytes())
        emails = [str(user["email"]).casefold() for user in metadata["users"]]
        sent = moment(metadata["created_at"]) if metadata.get("created_at") else None
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        raise InputError("Gradescope did not say who sent this. Tell your instructor.") from None
    sheets = [
        sheet for sheet in manifest.sheets.values() if sheet.student.email and sheet.student.email.casefold() in emails
    ]
    if len(sheets) != 1:
        raise InputError(
            f"The address {', '.join(emails)} does not fit exactly one student on the roster. Tell your instructor."
        )
    sheet = sheets[0]
    student, entries = sheet.student.id, packed.entries
    attempts, notes = _attempts(root / "submission", packed, student)
    first = max((entry.number for entry in entries), default=0) + 1
    for number, attempt in enumerate(attempts, first):
        own = replace(attempt, student=student, sheet=sheet.code, sent=sent, number=number, run=first)
        entries.append(Entry(number, student, "", "", own))
    now = standing(replace(manifest, sheets={student: sheet}), entries)
    if student not in now.results:
        raise InputError("You are no longer on the roster. Tell your instructor.")
    scored = now.results[student]
    notes += [notice.text.partition(" To grade one alone")[0] for notice in now.notices]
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
            "review": [p.label for p in scored.parts if p.review],
        },
    }


def _attempts(files: Path, packed: gradescope.Packed, sender: str) -> tuple[list[Attempt], list[str]]:
    """The sender's answers, whoever the file says it is from."""
    with TemporaryDirectory() as scratch:
        # In a folder named for the sender, a file that names nobody counts as theirs.
        own = Path(scratch, "upload", file_stem(sender))
        shutil.copytree(files, own, symlinks=True) if files.is_dir() else own.mkdir(parents=True)
        intake = collect([own.parent], packed.manifest.expected)
    notes = [f"{Path(one.file).name}: {one.fault}" for one in intake.attempts if one.fault]
    usable = [one for one in intake.attempts if not one.fault]
    if theirs := [one for one in usable if one.student == sender]:
        return theirs, notes
    if len({one.student for one in usable}) != 1:
        raise InputError("\n".join(notes) or "No answer file of yours was found. Upload your filled PDF or text file.")
    return usable, [*notes, f"MISMATCH: this file is not from the sheet of {sender}. It was marked against your own."]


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
