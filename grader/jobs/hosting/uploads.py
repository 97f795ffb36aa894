"""The answers in a file that a student uploads. It is held against their own sheet, and no other is looked at."""

import re
from dataclasses import replace

from grader.course.directory import Directory
from grader.files.headings import squash
from grader.intake.formats import AnswerSet, Reading, fit_labels
from grader.intake.identity import Identifier
from grader.jobs.hosting.hosted import Work
from grader.jobs.hosting.saving import RefusedError

_MEND = "Send your own filled PDF or text file, or type your answers."
_FOR_THE_INSTRUCTOR = re.compile(r"^Ask\b|`|\s--[a-z]")
_MOST_NOTES = 10


def plain_name(sent_as: str) -> str:
    return re.sub(r"[^\w.-]+", "_", re.split(r"[/\\]", sent_as)[-1])[-80:] or "file"


def own_answers(work: Work, reading: Reading, name: str) -> AnswerSet:
    """With the sheet's code, and notes for the student. Raises RefusedError."""
    code, expected = work.sheet.code, replace(work.manifest, unnamed={}).expected
    directory = Directory(expected.students)
    # A mistyped id is no matter where the file bears the right code.
    own = [
        one
        for one in reading.sheets
        if squash(one.sheet) == squash(code) or not one.student or directory.matching(one.student)
    ]
    if not own:
        raise RefusedError(f"{name} names another student. {_MEND}", 422)
    if len(own := [one for one in own if not one.fault] or own[:1]) > 1:
        raise RefusedError(f"{name} holds more than one set of answers. {_MEND}", 422)
    if Identifier(expected, directory).misplaced(own[0]):
        raise RefusedError(f"{name} is not from your sheet, which has the code {code}. {_MEND}", 422)
    found = fit_labels(own[0], expected.labels)
    if found.fault and reading.pictures:
        raise RefusedError(f"{name} is a picture or a scan, and those are not read here. {_MEND}", 422)
    if found.fault or not (found.answers or found.conflicts or found.readings):
        raise RefusedError(f"{name}: {_for_students(found.fault) or 'no answers were found in it.'} {_MEND}", 422)
    notes = [f"{name}: {said}" for note in (*reading.notes, *found.notes) if (said := _for_students(note))]
    return replace(found, sheet=code, notes=tuple(notes[:_MOST_NOTES]))


def _for_students(text: str) -> str:
    return " ".join(one for one in re.split(r"(?<=\.) (?=[A-Z])", text) if not _FOR_THE_INSTRUCTOR.search(one))
