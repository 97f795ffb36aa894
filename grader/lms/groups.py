"""Telling a group's submission from a student's. Canvas and Moodle name both alike, and number them separately."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from grader.course.students import Student
from grader.files.headings import name_words, squash
from grader.lms.worksheets import Listed

_GROUP_WORD = re.compile(
    r"(?:^|[\s_-])(?:team|group|groupe|gruppe|grupo|gruppo|groep|grupa|grupp|equipo|equipe|équipe)(?:[\s_\d-]|$)"
    r"|(?:team|group)\d+$|^(?:team|group)[a-z]$|[组組班]$",
    re.IGNORECASE,
)
_ANONYMOUS = re.compile(
    "particip|partecip|teilnehm|deelnemer|deltag|uczestnik|участник|参与者|参加者|참여자", re.IGNORECASE
)


class Groups:
    """Who works with whom: by this assignment's list where that says, or else by the roster."""

    def __init__(self, students: Iterable[Student], listed: Mapping[str, Listed]) -> None:
        names = {student: one.group for student, one in listed.items() if one.group}
        names = names or {student.id: student.keys["group"] for student in students if "group" in student.keys}
        self._members: defaultdict[str, list[str]] = defaultdict(list)
        self._of = {student: squash(name) for student, name in names.items() if "," not in name}
        for student, name in names.items():
            # Moodle's list of participants puts commas between a student's groups.
            for group in {squash(name), *map(squash, name.split(","))} - {""}:
                self._members[group].append(student)

    def named(self, name: str) -> tuple[str, ...]:
        return tuple(self._members.get(squash(name), ()))

    def around(self, student: str) -> tuple[str, ...]:
        """The members of the student's one group."""
        return self.named(self._of.get(student, ""))


def names_a_group(name: str) -> bool:
    return bool(_GROUP_WORD.search(name))


def could_name(name: str, student: Student, *, run_together: bool = False, any_script: bool = True) -> bool:
    """Whether the name on a download can be this student's, as against a group's or a classmate's."""
    whole, own, words = squash(name), squash(student.name), name_words(student.name)
    if own and sorted(whole) == sorted(own):
        return True
    if names_a_group(name):
        return False
    # The roster may lack names, or spell them in another script; and blind marking hides them.
    if not own or not whole or _ANONYMOUS.match(name) or (any_script and _is_latin(whole) != _is_latin(own)):
        return True
    ends = tuple(word for word in words if len(word) > 1)
    return whole.startswith(ends) or whole.endswith(ends) if run_together else bool(words & name_words(name))


def _is_latin(name: str) -> bool:
    return bool(re.search("[a-z]", name))
