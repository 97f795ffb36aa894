"""Which student on the roster each row of a course system's export, or of a later roster, is."""

from collections import Counter
from collections.abc import Sequence

from grader.course.directory import Directory
from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files.headings import name_words, squash
from grader.lms.exports import Export
from grader.plurals import some_of


def owners_of(source: Export, students: Sequence[Student], notes: list[str]) -> dict[int, str]:
    """The student in each row. Never by name, and never by taking a system's own number for the institution's."""
    directory = Directory(students)
    owners: dict[int, str] = {}
    rows: dict[str, int] = {}
    for row in source.students:
        number, email, keys = source.value(row, "id"), source.value(row, "email"), source.keys(row)
        tries = [
            directory.having("id", number),
            *(directory.having(key, value) for key, value in keys.items()),
            directory.having("email", email),
            directory.having("id", email),
            directory.having("id", keys.get("username", "")),
        ]
        found = next((found for found in tries if len(found) == 1), None)
        if not found and number.isdigit() and len(loose := directory.having("digits", number.lstrip("0"))) == 1:
            found = loose
            notes.append(f"Row {row.number}: {number} was taken to be {loose[0]}. Leading zeros differ.")
        if found:
            if rows.setdefault(found[0], row.number) != row.number:
                raise InputError(
                    f"{source.table.name}, rows {rows[found[0]]} and {row.number}: both are student "
                    f"{quote(found[0])}. Remove one."
                )
            owners[row.number] = found[0]
            names = source.name(row), directory.students[found[0]].name
            if _differ(*names):
                notes.append(f"Row {row.number}: {found[0]} is {names[0]} here but {names[1]} on the roster. Check it.")
    if not owners:
        raise InputError(
            f"{source.table.name}: none of its students is on the roster. Export this course's list with student "
            "numbers, usernames or email addresses."
        )
    return owners


def _differ(first: str, second: str) -> bool:
    """Whether two names are both given, and have no word in common."""
    words = name_words(first), name_words(second)
    return all(words) and not words[0] & words[1]


def as_issued(issued: Sequence[Student], listed: Sequence[Student]) -> tuple[list[Student], list[str]]:
    """A later roster, with each student who has a sheet under the id of that sheet and with all their keys; and notes.

    A site may start to show student numbers in mid-term, so that an email address is no longer what stands in.
    """
    known = {student.id: student for student in issued}
    unclaimed = Directory([known[one] for one in known.keys() - {student.id for student in listed}])
    uses = Counter(key for student in listed for key in _lasting_keys(student))
    students, taken, renamed = [], dict[str, str](), []
    for student in listed:
        if student.id in known:
            students.append(_merged(known[student.id], student))
            continue
        # A key that two rows share, such as a placeholder address, says nothing.
        keys = [key for key in _lasting_keys(student) if uses[key] == 1]
        found = {one for key in keys if len(fits := _having(unclaimed, student, *key)) == 1 for one in fits}
        if not found:
            students.append(student)
            continue
        first, *others = sorted(found)
        if others or taken.setdefault(first, student.id) != student.id:
            who = (
                f"{quote(student.id)} fits the sheets of both {first} and {others[0]}"
                if others
                else f"{quote(taken[first])} and {quote(student.id)} both fit the sheet of {first}"
            )
            raise InputError(f"on the roster, {who}. Correct the ids, usernames or email addresses.")
        students.append(_merged(known[first], student))
        renamed.append(f"{student.id} is {first}")
    note = (
        f"These students have a sheet under another id, and keep it; either id finds them ({len(renamed)}): "
        f"{some_of(renamed)}."
    )
    return students, [note] if renamed else []


def _lasting_keys(student: Student) -> set[tuple[str, str]]:
    keys = {kind: student.keys.get(kind, "") for kind in ("username", "canvas_id", "moodle_participant")}
    keys |= {"email": student.email, "id": student.id, "digits": student.id.lstrip("0") * student.id.isdigit()}
    return {(kind, value.casefold()) for kind, value in keys.items() if value}


def _having(directory: Directory, student: Student, kind: str, value: str) -> list[str]:
    found = directory.having(kind, value)
    if kind in ("email", "username") or (kind == "id" and not value.isdigit()):
        # In a plain table, the address or username may itself have been the id.
        found = found or directory.having("id", value) or directory.having("email", value)
        found = found or directory.having("username", value)
    if kind in ("digits", "moodle_participant"):
        # These can agree by chance, so the rest must not disagree; and digits alone are not enough.
        found = [one for one in found if _agree(directory.students[one], student, surely=kind == "digits")]
    return found


def _agree(first: Student, second: Student, *, surely: bool) -> bool:
    if first.email and second.email:
        return first.email.casefold() == second.email.casefold()
    return (
        bool(first.name) and squash(first.name) == squash(second.name)
        if surely
        else not _differ(first.name, second.name)
    )


def _merged(known: Student, listed: Student) -> Student:
    keys = dict(known.keys)
    if "moodle_participant" in listed.keys:
        # These belong to one assignment's worksheet, and the later one replaces them all.
        keys = {kind: value for kind, value in keys.items() if kind not in ("moodle_workflow", "moodle_team", "group")}
    if listed.id not in (known.id, listed.email, *listed.keys.values()):
        keys["id"] = listed.id
    if known.email and listed.email and known.email != listed.email:
        keys["email"] = known.email
    return Student(known.id, listed.name or known.name, listed.email or known.email, keys | dict(listed.keys))
