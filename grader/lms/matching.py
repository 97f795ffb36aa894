"""Which student on the roster each row of a course system's export is."""

import re
from collections.abc import Sequence

from grader.course.directory import Directory
from grader.course.records import Student
from grader.errors import InputError, quote
from grader.files.headings import squash
from grader.lms.exports import Export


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
            words = [{squash(word) for word in re.split(r"[\s,-]+", name)} - {""} for name in names]
            if all(words) and not words[0] & words[1]:
                notes.append(f"Row {row.number}: {found[0]} is {names[0]} here but {names[1]} on the roster. Check it.")
    if not owners:
        raise InputError(
            f"{source.table.name}: none of its students is on the roster. Export this course's list with student "
            "numbers, usernames or email addresses."
        )
    return owners
