"""The class list, from a plain table or a course system's export."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files import limits
from grader.files.headings import ROLES, squash
from grader.files.tables import Row
from grader.lms.exports import Export, read_export
from grader.lms.matching import owners_of

__all__ = ["ROLES", "WORKFLOW", "Roster", "read_roster"]

_STAND_INS = {
    "username": "username",
    "email": "email address",
    "canvas_id": "Canvas number",
    "participant": "participant number",
}
WORKFLOW = (
    "This Moodle assignment uses marking workflow, which hides feedback files, and so handouts, until they are "
    "released. Turn it off in the assignment's settings, or set every student's state to Released."
)
_STAFF = re.compile(r"teach|instructor|\bta\b|tutor|grader|reader|manager|observer|designer", re.IGNORECASE)
_MANGLED = re.compile(r"\d[.,]\d+E[-+]?\d+|\dE[-+]\d+|\d+[.,]0{1,2}|\d{1,3}(,\d{3})+|#[A-Z/0]+[!?]|#N/A|#+|=.*", re.I)


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    system: str | None
    """`canvas`, `moodle`, `blackboard` or `brightspace`; None for a plain table."""
    notes: tuple[str, ...]


def read_roster(
    path: Path, columns: Mapping[str, str] = {}, encoding: str | None = None, leave_out: Collection[str] = ()
) -> Roster:
    """`columns` gives the heading for any of `ROLES` that is not recognised, as in `{"id": "Matrikelnummer"}`.

    `leave_out` names people who get no sheet, each by id, username, email address or name.
    """
    export, left_out = _without_staff(read_export(path, columns, encoding), leave_out)
    _check_headings(export)
    students = []
    first_rows: dict[str, int] = {}
    stand_ins: dict[str, list[str]] = {}
    for row in export.students:
        where = f"{export.table.name}, row {row.number}"
        row = _fitted(row, export, where)
        role = _id_role(row, export, where)
        student_id = unicodedata.normalize("NFC", export.value(row, role))
        _check_id(student_id, where)
        if (first := first_rows.setdefault(student_id.casefold(), row.number)) != row.number:
            raise InputError(
                f"{where}: the id {quote(student_id)} is also in row {first} (capitals make no difference). "
                "Remove one row, or correct its id."
            )
        if role != "id":
            stand_ins.setdefault(role, []).append(student_id)
        students.append(Student(student_id, export.name(row), export.value(row, "email"), _keys(export, row)))
    if not students:
        raise InputError(f"{export.table.name}: lists no students. Add a row for each under the headings.")
    notes = [
        f"The {_STAND_INS[role]} is the id of {len(ids)} of {len(students)} students, who have no student number: "
        f"{', '.join(ids[:5])}{', …' if len(ids) > 5 else ''}."
        for role, ids in stand_ins.items()
    ]
    if any("moodle_workflow" in student.keys for student in students):
        notes.append(WORKFLOW)
    return Roster(tuple(students), export.system, (*export.notes, *left_out, *notes))


def with_participants(students: Sequence[Student], worksheet: Path, columns: Mapping[str, str]) -> list[Student]:
    """The students with what this Moodle worksheet says of them, in place of what any other said."""
    export = read_export(worksheet, columns)
    if "participant" not in export.roles:
        raise InputError(f"{worksheet}: has no participant numbers. In the assignment, use Download grading worksheet.")
    owners = owners_of(export, students, [])
    found = {owners[row.number]: _keys(export, row) for row in export.students if row.number in owners}
    return [replace(student, keys=found.get(student.id, {})) for student in students]


def _keys(export: Export, row: Row) -> dict[str, str]:
    more = {
        "section": export.under(row, "section", "sections", "sectionname"),
        "group": export.group(row),
        "moodle_team": export.under(row, "group") if "participant" in export.roles else "",
        "moodle_workflow": export.under(row, "markingworkflowstate"),
    }
    return export.keys(row) | {key: value for key, value in more.items() if value}


def _without_staff(export: Export, leave_out: Collection[str]) -> tuple[Export, list[str]]:
    """The export without those whom the user names or whose role is a teacher's, and notes."""
    out = {row.number for row in export.students if _is_staff(export.under(row, "role", "roles"))}
    for who in leave_out:
        found = [row.number for row in export.students if who.casefold() in _names(export, row)]
        if len(found) != 1:
            fits = f"rows {' and '.join(map(str, found[:5]))}" if found else "nobody"
            raise InputError(f"--leave-out: {quote(who)} fits {fits} in {export.table.name}. Give the id or email.")
        out.add(found[0])
    names = [export.name(row) or f"row {row.number}" for row in export.students if row.number in out]
    notes = [f"Left out, as not students: {', '.join(names)}."] if out else []
    if not out and export.system == "moodle" and squash(export.header.cells[-1]) == "groups":
        notes.append("Moodle's list of participants includes teachers. To give one no sheet, add --leave-out EMAIL.")
    return replace(export, students=tuple(row for row in export.students if row.number not in out)), notes


def _is_staff(role: str) -> bool:
    return bool(_STAFF.search(role)) and not re.search(r"student|learner", role, re.IGNORECASE)


def _names(export: Export, row: Row) -> set[str]:
    names = [export.name(row), *(export.value(row, role) for role in ("id", *_STAND_INS))]
    return {name.casefold() for name in names if name}


def _check_headings(export: Export) -> None:
    heading = export.header.at(export.roles.get("id"))
    twins = [place for place, other in enumerate(export.header.cells) if heading and squash(other) == squash(heading)]
    if any(len({row.at(place) for place in twins[:5]}) > 1 for row in export.students):
        raise InputError(
            f"{export.table.name}, row {export.header.number}: two columns are headed {quote(heading)}. Rename one."
        )


def _fitted(row: Row, export: Export, where: str) -> Row:
    width = len(export.header.cells)
    name = row.at(export.roles.get("name"))
    if export.table.separator and export.table.separator in name.partition("\n")[2]:
        raise InputError(f'{where}: a quote (") in the name runs on into the rows below. Close or remove it.')
    if not export.table.separator or not any(row.cells[width:]):
        return row
    if export.roles.get("name") == width - 1 and export.table.separator == ",":
        # "00123,One, Student": the name's own comma.
        return replace(row, cells=(*row.cells[: width - 1], ", ".join(filter(None, row.cells[width - 1 :]))))
    raise InputError(f"{where}: has more cells than there are headings. Put quotes round a name that holds a comma.")


def _id_role(row: Row, export: Export, where: str) -> str:
    for role in ("id", *_STAND_INS):
        if export.value(row, role):
            return role
    raise InputError(f"{where}: {quote(' '.join(row.filled))} has no id. Fill it in, or remove the row.")


def _check_id(student_id: str, where: str) -> None:
    shown = f"{where}: the id {quote(student_id)}"
    if _MANGLED.fullmatch(student_id):
        raise InputError(
            f"{shown} was changed by a spreadsheet. Export the list again, or format the column as text and retype it."
        )
    if "/" in student_id or "\\" in student_id or not student_id.strip("."):
        raise InputError(f'{shown} could be taken for a path. Write it without "/", "\\" or "..", as with "-".')
    if not student_id.isprintable():
        raise InputError(f"{shown} holds a line break or a hidden character. Retype it.")
    if len(student_id) > limits.ID_CHARACTERS:
        raise InputError(f"{shown} is longer than {limits.ID_CHARACTERS} characters. Is this the column of ids?")
