"""Marking one problem of one sheet. The record keeps each outcome, so that marks change only by a regrade."""

import hashlib
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from grader.bank.solving import draws
from grader.bank.solving.solver import StepError
from grader.course.issued.manifest import still_gives
from grader.course.issued.plan import Item, Plan
from grader.marking.marks import Mark
from grader.marking.reading import DecimalMark
from grader.marking.verdicts import mark_problem

_SHOWN_LENGTH = 200
_THOUSANDS, _EITHER = re.compile(r"\d,\d{3}(?!\d)"), re.compile(r"\d[.,]\d{3}(?!\d)")
_MIXED = "It is right only if its decimal mark is not the one used in the other answers."


@dataclass(frozen=True, slots=True)
class Task:
    sheet: str
    number: int
    """The problem's, on that sheet."""
    item: Item
    typed: Mapping[str, str]
    """By letter."""
    accept: Mapping[str, tuple[str, ...]]
    decimal_mark: DecimalMark | None
    other_marks: Mapping[str, DecimalMark | None] = field(default_factory=dict)
    """By letter, for answers that the class site read with another decimal mark."""
    queries: Mapping[str, str] = field(default_factory=dict)
    """By letter, for answers that it asked about."""
    excused: tuple[str, ...] = ()
    """The letters of answers that lose nothing for the way that they are written."""

    @property
    def decimal_marks(self) -> dict[str, DecimalMark | None]:
        return {letter: self.other_marks.get(letter, self.decimal_mark) for letter in self.item.keys}

    def id(self, plan: Plan) -> bytes:
        """The same for as long as the marks must be."""
        what = self.sheet, self.number, sorted(self.typed.items()), sorted(self.accept.items()), self.decimal_mark
        # Left out where empty, so that marks which are already kept are still found.
        more = sorted(self.other_marks.items()), sorted(self.queries.items()), self.excused
        text = ascii(what) + (ascii(more) if any(more) else "")
        return hashlib.blake2b(text.encode(), digest_size=16, key=plan.marking_stamp(self.item)).digest()


@dataclass(frozen=True, slots=True)
class Marked:
    marks: Mapping[str, Mark]
    """By letter."""
    drifted: bool = False
    """The solver no longer gives the stored key. The stored key was used."""


Marker = Callable[[Plan, Sequence[Task]], Sequence[Marked]]


def mark_task(plan: Plan, task: Task) -> Marked:
    """Run the solver again on the stored givens, and mark against the stored key."""
    variant, keys = plan.variant(task.item), task.item.keys
    try:
        drifted = not still_gives(variant, keys)
    except StepError as error:
        raise draws.failure(variant.problem, error) from None

    def marked(decimal_marks: Mapping[str, DecimalMark | None]) -> dict[str, Mark]:
        return mark_problem(
            variant,
            task.typed,
            plan.rules,
            keys,
            accept=task.accept,
            decimal_marks=decimal_marks,
            queries=task.queries,
            excused=task.excused,
        )

    marks = marked(used := task.decimal_marks)
    # A mark that was only inferred from the student's other answers may give credit, but not take it away.
    opposite: dict[str, DecimalMark | None] = {
        letter: "," if mark == "." else "." for letter, mark in used.items() if mark != plan.rules.decimal_mark
    }
    doubts = {letter: _THOUSANDS if used[letter] == "." else _EITHER for letter in opposite}
    unsure = [one for one, doubt in doubts.items() if marks[one].verdict == "wrong" and doubt.search(marks[one].typed)]
    other = marked(used | opposite) if unsure else {}
    for letter in unsure:
        if other[letter].verdict in ("correct", "penalised"):
            marks[letter] = Mark("ambiguous", 0.0, marks[letter].typed, feedback=_MIXED, review=True)
    return Marked(marks, drifted)


def mark_here(plan: Plan, tasks: Sequence[Task]) -> list[Marked]:
    return [mark_task(plan, task) for task in tasks]


def typed_text(answers: Mapping[str, str], native: Collection[str], label: str, decimal_mark: str | None) -> str:
    """An answer, with a number that a spreadsheet stored put into the course's notation."""
    text = answers.get(label, "")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text, count=1) if decimal_mark == "," and label in native else text


def conflict_mark(texts: Sequence[str]) -> Mark:
    typed = " | ".join(text[:_SHOWN_LENGTH] for text in texts[:5])
    return Mark("ambiguous", 0.0, typed, feedback="This part was answered more than once, differently.", review=True)
