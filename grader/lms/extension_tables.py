"""An instructor's own table of extensions: a row for each student, with the new due time and perhaps a reason."""

from collections.abc import Sequence
from datetime import datetime, time
from pathlib import Path

from grader.course.issued.manifest import find_student
from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files.headings import role_of, squash
from grader.files.tables import read_tables
from grader.files.text import read_bytes
from grader.files.times import read_times

_DUE_WORDS = ("until", "due", "extension", "deadline", "extended")
_REASONS = ("reason", "why", "note", "notes", "comment")


def read_extensions(path: Path, students: Sequence[Student], notes: list[str]) -> list[tuple[str, datetime, str]]:
    """Each student's id, due time and reason. One bad row refuses the whole table. Doubts go in `notes`."""
    table = read_tables(read_bytes(path), str(path))[0]
    rows = list(table.rows)
    notes += [f"{path} {table.doubt}"] if table.doubt else []
    for place, header in enumerate(rows[:10]):
        headings = [squash(cell) for cell in header.cells]
        roles = [role_of(cell) for cell in header.cells]
        who = [roles.index(role) for role in ("id", "email", "username", "name") if role in roles]
        due = next((n for word in _DUE_WORDS for n, heading in enumerate(headings) if word in heading), None)
        if who and due is not None:
            why = next((n for n, heading in enumerate(headings) if heading in _REASONS), None)
            rows = [row for row in rows[place + 1 :] if row.at(due) not in ("", "-")]
            break
    else:
        raise InputError(
            f"{path}: has no columns for the student and the new due time. Head them: student,until,reason"
        )
    found: dict[str, tuple[str, datetime, str]] = {}
    for row, times in zip(rows, read_times([row.at(due) for row in rows]), strict=True):
        where, written = f"{path}, row {row.number}", row.at(due)
        if times is None or times[0] != times[1]:
            raise InputError(f"{where}: cannot be sure of the time {quote(written)}. Write it like 2027-01-20 17:00.")
        try:
            student = find_student(students, next(filter(None, map(row.at, who)), "")).id
        except InputError as error:
            raise InputError(f"{where}: {error}") from None
        # A date alone means the end of that day. A spreadsheet stores one as midnight, which nobody means by it.
        until = (
            datetime.combine(times[0].date(), time(23, 59, 59), times[0].tzinfo)
            if times[0].time() == time()
            else times[0]
        )
        if found.setdefault(student, (student, until, str(row.at(why))))[1] != until:
            raise InputError(f"{where}: {student} has another time in an earlier row. Keep one.")
    if not found:
        raise InputError(f"{path}: no row has a due time. Fill in that column.")
    return list(found.values())
