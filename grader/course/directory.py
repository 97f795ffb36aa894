"""Finding students by whatever a file or a course system calls them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from grader.course.students import Student
from grader.errors import did_you_mean
from grader.files.headings import squash
from grader.files.names import file_stem

_SUGGESTIONS = 100


class Directory:
    def __init__(self, students: Sequence[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._index: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
        self._suggestions_left = _SUGGESTIONS
        for student in students:
            words = re.split(r"[\s,]+", student.name)[:8]
            # Systems differ on whether the family name comes first.
            names = {squash("".join(words[turn:] + words[:turn])) for turn in range(len(words))}
            for kind, value in (
                ("id", student.id),
                ("stem", file_stem(student.id)),
                ("digits", _digits(student.id)),
                ("email", student.email),
                ("mailbox", student.email.partition("@")[0]),
                *student.keys.items(),
                *(("name", name) for name in names),
            ):
                if value:
                    self._index[kind, _folded(value)].add(student.id)

    def having(self, kind: str, value: str) -> list[str]:
        """The students whose `id`, `email`, `name` or key of this kind is `value`, in any case."""
        return sorted(self._index.get((kind, squash(value) if kind == "name" else _folded(value)), ()))

    def account(self, login: str) -> list[str]:
        """The students whom a course system's username or a form's email address can mean."""
        tries = [("username", login), ("email", login), ("id", login), ("mailbox", login)]
        return next(filter(None, (self.having(kind, value) for kind, value in tries)), [])

    def matching(self, text: str) -> list[str]:
        """The students whom a typed id can mean."""
        if text in self.students:
            return [text]
        text = unicodedata.normalize("NFKC", text).strip().lstrip("#'")
        return self.having("id", text) or sorted(
            {*self.having("digits", _digits(text)), *self.account(text), *self.having("name", text)}
        )

    def describe(self, student_id: str) -> str:
        name = self.students[student_id].name
        return f"{student_id} ({name})" if name else student_id

    def either(self, ids: Iterable[str]) -> str:
        return " or ".join(map(self.describe, list(ids)[:5]))

    def suggest(self, text: str) -> str:
        # Each suggestion reads the whole roster, which a batch from the wrong class would do for every file.
        self._suggestions_left -= 1
        if self._suggestions_left < 0 and len(self.students) > _SUGGESTIONS:
            return ""
        return did_you_mean(text, self.students)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold()


def _digits(text: str) -> str:
    """A number as a spreadsheet would leave it; nothing for an id that is no number."""
    match = re.fullmatch(r"(\d+)(?:\.0+)?", text)
    return (match[1].lstrip("0") or "0") if match else ""
