"""Guessing from a handwritten number and name whose an unnamed sheet is. A person confirms every guess."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from grader.course.students import Student
from grader.files.headings import squash

_LIKE_DIGITS = str.maketrans("oilszb", "011526")
_LEAST_LIKENESS, _LEAST_LEAD = 0.7, 0.03


class Roster:
    def __init__(self, students: Sequence[Student]) -> None:
        self._numbers = {s.id: {_number(key) for key in (s.id, *s.keys.values())} - {""} for s in students}
        self._names = {s.id: _names(s.name) for s in students}
        self._by_number: dict[str, list[str]] = {}
        for student, known in self._numbers.items():
            for number in known:
                self._by_number.setdefault(number, []).append(student)

    def exactly(self, number: str) -> str:
        """The one student whose number this is, if any."""
        found = self._by_number.get(_number(number), [])
        return found[0] if len(found) == 1 else ""

    def guess(self, written: Sequence[tuple[str, str]]) -> str:
        """From the number and name on each page. Empty unless one student stands out."""
        numbers = {_number(number) for number, _ in written} - {""}
        names = {squash(name) for _, name in written} - {""}
        exact = {self.exactly(number) for number in numbers} - {""}
        if len(exact) == 1 and (not names or _likeness(names, self._names[min(exact)]) >= _LEAST_LIKENESS):
            return min(exact)
        scores = []
        for student, known in self._numbers.items():
            by_number, by_name = _likeness(numbers, known), _likeness(names, self._names[student])
            # A whole number outweighs a name, which is read less well.
            weight = by_number + (by_number == 1) / 4 + by_name / 2
            scores.append((weight, max(by_number, by_name), student))
        best, second = [*sorted(scores, reverse=True), (0, 0, ""), (0, 0, "")][:2]
        return best[2] if best[1] >= _LEAST_LIKENESS and best[0] - second[0] >= _LEAST_LEAD else ""


def _number(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold()).translate(_LIKE_DIGITS).lstrip("0")


def _names(name: str) -> set[str]:
    """With the family name first, and last."""
    words = name.split()
    return {squash("".join(words[start:] + words[:start])) for start in range(len(words))}


def _likeness(read: set[str], known: set[str]) -> float:
    return max((SequenceMatcher(None, one, other).ratio() for one in read for other in known), default=0)
