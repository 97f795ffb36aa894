"""Submissions with their marks, as kept from one run of grading to the next."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from grader.bank.solving import draws
from grader.bank.solving.solver import StepError
from grader.course.manifest import still_gives
from grader.course.plan import Plan, Sheet
from grader.course.records import Notice, Submission, Unread
from grader.marking.marks import Mark
from grader.marking.verdicts import mark_problem

FORMAT = 1

_SHOWN_LENGTH = 200


@dataclass(frozen=True)
class Marked:
    submission: Submission
    sheet: str
    """The code of the sheet that it was marked against."""
    marks: Mapping[str, Mark]
    """By label."""
    drifted: tuple[str, ...] = ()
    """Problems whose solver no longer gives the stored key. The stored key was used."""


@dataclass(frozen=True)
class Flag:
    """Wrong answers that are right for a classmate's numbers. It never changes a mark."""

    student: str
    classmate: str
    labels: tuple[str, ...]
    chance: float
    """How likely an honest student is to fit some classmate this well."""


@dataclass(frozen=True)
class Ledger:
    marked: Mapping[str, Marked] = field(default_factory=dict)
    """By student id."""
    unread: tuple[Unread, ...] = ()
    notices: tuple[Notice, ...] = ()
    flags: tuple[Flag, ...] = ()
    replaced: tuple[Submission, ...] = ()
    """Submissions that later ones took the place of."""

    def marks_for(self, sheet: Sheet) -> Marked | None:
        """None where nothing is in, or only answers to a sheet since reissued."""
        marked = self.marked.get(sheet.student.id)
        return marked if marked and marked.sheet == sheet.code else None


def mark_sheet(plan: Plan, sheet: Sheet, submission: Submission) -> Marked:
    """Run each solver again on the stored givens, and mark against the stored key."""
    rules = plan.assignment.marking.rules
    marks, drifted = {}, []
    for number, item in enumerate(sheet.items, 1):
        variant = plan.variant(item)
        try:
            drifted += [] if still_gives(variant, item.keys) else [item.problem]
        except StepError as error:
            raise draws.failure(variant.problem, error) from None
        typed = {
            letter: typed_text(submission.answers, submission.native, f"{number}{letter}", rules.decimal_mark)
            for letter in item.keys
        }
        for letter, mark in mark_problem(variant, typed, rules, item.keys).items():
            label = f"{number}{letter}"
            marks[label] = conflict_mark(submission.conflicts[label]) if label in submission.conflicts else mark
    return Marked(submission, sheet.code, marks, tuple(drifted))


def mark_task(plan: Plan, task: tuple[Sheet, Submission]) -> Marked:
    """For a pool of workers, which then import no more than marking needs."""
    return mark_sheet(plan, *task)


def typed_text(answers: Mapping[str, str], native: Collection[str], label: str, decimal_mark: str | None) -> str:
    """An answer, with a number that a spreadsheet stored put into the course's notation."""
    text = answers.get(label, "")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text, count=1) if decimal_mark == "," and label in native else text


def conflict_mark(texts: tuple[str, ...]) -> Mark:
    typed = " | ".join(text[:_SHOWN_LENGTH] for text in texts[:5])
    return Mark("ambiguous", 0.0, typed, feedback="This part was answered more than once, differently.", review=True)
