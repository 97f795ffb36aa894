"""The class list, from a plain table or a course system's export."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.records import Student
from grader.errors import InputError, quote
from grader.files import limits
from grader.files.headings import ROLES, squash
from grader.files.tables import Row
from grader.lms.exports import Export, read_export

__all__ = ["ROLES", "Roster", "read_roster"]

_STAND_INS = {
    "username": "username",
    "email": "email address",
    "canvas_id": "Canvas number",
    "participant": "participant number",
}
_MANGLED = re.compile(r"\d[.,]\d+E[-+]?\d+|\dE[-+]\d+|\d+[.,]0{1,2}|\d{1,3}(,\d{3})+|#[A-Z/0]+[!?]|#N/A|#+|=.*", re.I)


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    system: str | None
    """`canvas`, `moodle`, `blackboard` or `brightspace`; None for a plain table."""
    notes: tuple[str, ...]


def read_roster(path: Path, columns: Mapping[str, str] = {}) -> Roster:
    """`columns` gives the heading for any of `ROLES` that is not recognised, as in `{"id": "Matrikelnummer"}`."""
    export = read_export(path, columns)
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
        students.append(Student(student_id, export.name(row), export.value(row, "email"), export.keys(row)))
    if not students:
        raise InputError(f"{export.table.name}: lists no students. Add a row for each under the headings.")
    notes = [
        f"The {_STAND_INS[role]} is the id of {len(ids)} of {len(students)} students, who have no student number: "
        f"{', '.join(ids[:5])}{', …' if len(ids) > 5 else ''}."
        for role, ids in stand_ins.items()
    ]
    return Roster(tuple(students), export.system, (*export.notes, *notes))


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
    """A course system lists people with no student number; in a plain table an empty id is a slip."""
    present = [role for role in ("id", *_STAND_INS) if role in export.roles]
    for role in present if export.system else present[:1]:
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
