"""Which student a course system's user is. Where that is in doubt, nobody guesses: the instructor says."""

import hashlib
import re
from collections.abc import Collection, Sequence

from grader.course.directory import Directory
from grader.course.online.lti import Person
from grader.course.students import Student
from grader.files import limits
from grader.files.headings import name_words


class DoubtError(Exception):
    """Its text is for the instructor, and may name other students."""


def identify(person: Person, students: Sequence[Student], taken: Collection[str], known_as: str = "") -> str:
    """The id of their sheet, or one for a new sheet.

    `taken` are the students who have another account. `known_as` is who they are in the course's other assignments.
    """
    directory = Directory(students)
    if known_as in directory.students and known_as not in taken:
        return known_as
    by_key = _fitting(person, directory)
    # A key that several students share, such as a placeholder address, can only confirm.
    fits = {found[0] for found in by_key if len(found) == 1}
    if len(fits) > 1:
        raise DoubtError(f"could be {directory.either(sorted(fits))}")
    if fits:
        student = directory.students[fits.pop()]
        if student.id in taken:
            raise DoubtError(f"fits {directory.describe(student.id)}, who has another account")
        if sum(student.id in found for found in by_key) < 2 and _is_contradicted(person, student):
            raise DoubtError(f"fits {directory.describe(student.id)} only in part")
        return student.id
    if person.number.casefold() in {one.casefold() for one in taken}:
        raise DoubtError(f"has the number {person.number}, as another account does")
    mailbox = person.email.partition("@")[0]
    hints = directory.having("digits", person.number.lstrip("0")) + directory.account(mailbox)
    hints += directory.having("mailbox", person.username)
    free = [student for student in students if student.id not in taken]
    hinted = [student for student in free if student.id in hints]
    if len(hinted) == 1 and _same_name(person, hinted[0]):
        return hinted[0].id
    if possible := [one.id for one in free if one.id in hints or _could_be(person, one)]:
        raise DoubtError(f"may be new, or may be {directory.either(possible)}")
    return new_id(person, [*directory.students, *taken], known_as)


def new_id(person: Person, used: Collection[str], preferred: str = "") -> str:
    """What a roster would call them, so that a later one finds their sheet."""
    folded = {one.casefold() for one in used}
    made = f"lti-{hashlib.sha256(person.user.encode()).hexdigest()[:10]}"
    fallbacks = (f"{made}-{count}" for count in range(2, len(used) + 3))
    names = (preferred, person.number, person.username, person.email, made, *fallbacks)
    usable = (name for name in names if re.fullmatch(r"\w[\w.@+-]*", name) and len(name) <= limits.ID_CHARACTERS)
    return next(name for name in usable if name.casefold() not in folded)


def as_student(person: Person, student_id: str) -> Student:
    keys = {"username": person.username, "canvas_id": person.canvas_id}
    return Student(student_id, person.name, person.email, {kind: value for kind, value in keys.items() if value})


def _fitting(person: Person, directory: Directory) -> list[list[str]]:
    """The students whom each of the person's keys fits."""
    numbered = [one for one in directory.having("id", person.number) if not _is_systems_own(directory.students[one])]
    return [
        numbered,
        directory.having("canvas_id", person.canvas_id),
        directory.having("email", person.email) or directory.having("id", person.email),
        directory.having("username", person.username)
        or directory.having("id", person.username)
        or directory.having("email", person.username),
    ]


def _is_systems_own(student: Student) -> bool:
    """Such a number stood in for the student number, and may be somebody else's by chance."""
    return student.id in (student.keys.get("canvas_id"), student.keys.get("moodle_participant"))


def _same_name(person: Person, student: Student) -> bool:
    """In any order, and with or without middle names."""
    shorter, longer = sorted((name_words(person.name), name_words(student.name)), key=len)
    return bool(shorter) and (shorter == longer or (len(shorter) > 1 and shorter < longer))


def _names_differ(person: Person, student: Student) -> bool:
    theirs, listed = name_words(person.name), name_words(student.name)
    return bool(theirs and listed and not theirs & listed)


def _numbers_differ(person: Person, student: Student) -> bool:
    """Only numbers of one shape can be compared: the roster may use another scheme."""
    theirs, listed = (re.sub(r"\d", "0", one.casefold()) for one in (person.number, student.id))
    return theirs == listed and not _is_systems_own(student) and person.number.casefold() != student.id.casefold()


def _logins_differ(person: Person, student: Student) -> bool:
    pairs = (person.email, student.email), (person.username, student.keys.get("username", ""))
    return any(theirs and listed and theirs.casefold() != listed.casefold() for theirs, listed in pairs)


def _is_contradicted(person: Person, student: Student) -> bool:
    if _names_differ(person, student) or _numbers_differ(person, student):
        return True
    return _logins_differ(person, student) and not _same_name(person, student)


def _could_be(person: Person, student: Student) -> bool:
    """With no key in common. One person may have two addresses and a nickname, so a word of the name is enough."""
    if _numbers_differ(person, student):
        return False
    return not (_names_differ if name_words(person.name) and name_words(student.name) else _logins_differ)(
        person, student
    )
