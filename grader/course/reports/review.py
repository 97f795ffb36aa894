"""What waits for a person, as items for the review desk. Answers that are alike make one item."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from grader.course.issued.plan import Item
from grader.course.record.attempts import Attempt
from grader.course.scoring.results import PartResult, Result
from grader.marking.slips import fits

_NUMBER = re.compile(r"[-+−]?(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class Answer:
    result: Result
    part: PartResult

    @property
    def item(self) -> Item:
        return self.result.sheet.items[int(self.part.label[:-1]) - 1]

    @property
    def attempt(self) -> Attempt | None:
        """The file that it is in, or should have been in."""
        found = self.result.submission
        return found.sources.get(self.part.label, found.counted)[0] if found else None

    @property
    def id(self) -> str:
        """Changes with all that a decision about it rests on."""
        part = self.part
        seen = self.result.student.id, self.result.sheet.code, part.label, part.mark.typed, part.reading, part.review
        return hashlib.sha256(ascii(seen).encode()).hexdigest()[:16]


def like_answers(results: Iterable[Result]) -> list[list[Answer]]:
    """Part by part, so that one question is in mind at a time."""
    groups: dict[object, list[Answer]] = {}
    for result in results:
        for answer in (Answer(result, part) for part in result.parts if part.review):
            groups.setdefault(_likeness(answer), []).append(answer)
    return sorted(groups.values(), key=lambda group: (group[0].item.entry, group[0].item.problem, group[0].part.letter))


def best_fitting(results: Mapping[str, Result], attempt: Attempt) -> str:
    """The one student with nothing in for whom these numbers are right, as a suggestion of whose they are."""
    numbers = {label: _NUMBER.search(text.replace(",", ".")) for label, text in attempt.answers.items()}
    values = {label: float(found[0].replace("−", "-")) for label, found in numbers.items() if found}

    def right(result: Result) -> int:
        keys = ((label, item.keys[letter]) for label, item, letter in result.sheet.parts() if label in values)
        return sum(key.kind == "number" and fits(values[label], key) for label, key in keys)

    ranked = sorted(((right(one), student) for student, one in results.items() if not one.submission), reverse=True)
    (best, student), (second, _) = [*ranked, (0, ""), (0, "")][:2]
    return student if best >= max(2, second + 1) else ""


def _likeness(answer: Answer) -> object:
    """Students have their own numbers, so answers are alike if they have the same words and stand alike to the key."""
    part, item = answer.part, answer.item
    key, text = item.keys[part.letter], " ".join(part.mark.typed.split())
    # A picture, a missing page or an earlier decision must be looked at one by one.
    if part.reading or part.override or not text:
        return answer.id
    head = item.entry, item.problem, part.letter, part.mark.verdict
    if key.kind not in ("number", "integer"):
        return *head, text, key.value, item.orders.get(part.letter)

    def against_key(number: re.Match[str]) -> str:
        written = number[0].replace("−", "-")
        readings = [float(written.replace(",", ""))]
        readings += [float(written.replace(",", "."))] if written.count(",") == 1 and "." not in written else []
        if any(right := [fits(value, key) for value in readings]):
            return f"<right {right.index(True)}>"
        return f"<{readings[0] / key.value:.2g}>" if key.value else written

    # Only a number that stands alone is the student's own; the 2 of m2 or of 10^2 is part of the words.
    return *head, re.sub(rf"(?<![\w^.]){_NUMBER.pattern}", against_key, text)
