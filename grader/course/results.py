"""Scores: marks turned into points, with overrides and lateness applied."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from grader.bank.specs.catalogue import natural_order
from grader.course.adjustments import Adjustments, Override, days_late, late_share
from grader.course.manifest import Manifest
from grader.course.marked import Ledger, Marked
from grader.course.plan import Sheet
from grader.course.records import Student
from grader.files.spreadsheets import Cell
from grader.marking.marks import Mark

_NO_ANSWER = Mark("blank", 0.0, "")


@dataclass(frozen=True)
class PartResult:
    label: str
    problem: str
    letter: str
    mark: Mark
    possible: float
    override: Override | None

    @property
    def verdict(self) -> str:
        return "overridden" if self.override else self.mark.verdict

    @property
    def score(self) -> float:
        if self.override is None:
            return self.mark.share * self.possible
        return min(self.override.points * self.possible / (self.override.out_of or self.possible), self.possible)

    @property
    def review(self) -> str:
        """Why the instructor should look at it; empty if there is no need."""
        if self.override:
            return "" if self.override.typed == self.mark.typed else "The answer has changed since it was overridden."
        return self.mark.feedback if self.mark.review else ""


@dataclass(frozen=True)
class Result:
    student: Student
    status: str
    """graded, not read, or no submission."""
    parts: tuple[PartResult, ...]
    file: str = ""
    days_late: int = 0
    late_share: float = 0.0

    @property
    def possible(self) -> float:
        return round(sum(part.possible for part in self.parts), 4)

    @property
    def score(self) -> float | None:
        """None where there is nothing to grade, which is not the same as zero."""
        return (
            round(sum(part.score for part in self.parts) * (1 - self.late_share), 4)
            if self.status == "graded"
            else None
        )

    def as_json(self) -> dict[str, Any]:
        parts = [
            {
                "label": part.label,
                "verdict": part.verdict,
                "score": round(part.score, 4),
                "possible": round(part.possible, 4),
                "typed": part.mark.typed,
                "feedback": part.override.reason if part.override else part.mark.feedback,
                "review": bool(part.review),
            }
            for part in self.parts
        ]
        head = {"student": self.student.id, "score": self.score, "possible": self.possible}
        return head | {"file": self.file, "days_late": self.days_late, "parts": parts}


def results(manifest: Manifest, ledger: Ledger, adjustments: Adjustments) -> dict[str, Result]:
    unread = {entry.student for entry in ledger.unread if not entry.routine}
    return {
        student: result(manifest, sheet, ledger.marks_for(sheet), adjustments, unread=student in unread)
        for student, sheet in manifest.sheets.items()
    }


def result(
    manifest: Manifest, sheet: Sheet, marked: Marked | None, adjustments: Adjustments, *, unread: bool = False
) -> Result:
    student, assignment = sheet.student, manifest.plan.assignment
    marks, given = marked.marks if marked else {}, adjustments.overrides.get(student.id, {})
    overrides = {label: override for label, override in given.items() if override.sheet in ("", sheet.code)}
    parts = tuple(
        PartResult(
            label := f"{number}{letter}",
            item.problem,
            letter,
            marks.get(label, _NO_ANSWER),
            points,
            overrides.get(label),
        )
        for number, item in enumerate(sheet.items, 1)
        for letter, points in manifest.plan.points(item).items()
    )
    if marked is None:
        return Result(student, "graded" if overrides else "not read" if unread else "no submission", parts)
    days = days_late(assignment, marked.submission, adjustments.extensions.get(student.id))
    return Result(student, "graded", parts, marked.submission.file, days, late_share(assignment, days))


def gradebook_rows(found: Mapping[str, Result]) -> Iterator[list[Cell]]:
    labels = sorted({part.label for result in found.values() for part in result.parts}, key=natural_order)
    yield ["student", "name", "score", "possible", "percent", "status", "days late", "to review", *labels]
    for result in found.values():
        score = result.score
        scores = {} if score is None else {part.label: round(part.score, 4) for part in result.parts}
        percent = None if score is None else round(100 * score / result.possible, 1)
        review = " ".join(part.label for part in result.parts if part.review)
        head: list[Cell] = [result.student.id, result.student.name, score, result.possible, percent, result.status]
        yield [*head, result.days_late or None, review, *map(scores.get, labels)]


def review_rows(found: Mapping[str, Result]) -> Iterator[list[Cell]]:
    yield ["student", "name", "label", "typed", "why", "file"]
    for result in found.values():
        for part in result.parts:
            if part.review:
                yield [result.student.id, result.student.name, part.label, part.mark.typed, part.review, result.file]
