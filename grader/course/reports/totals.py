"""A term's totals: each student's weighted mean over several assignments."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.course.directory import Directory
from grader.course.scoring.results import Result
from grader.course.students import Student
from grader.errors import InputError
from grader.files.spreadsheets import Cell
from grader.plurals import counted


@dataclass(frozen=True)
class Column:
    name: str
    weight: float
    results: Mapping[str, Result]


@dataclass(frozen=True)
class Total:
    student: Student
    percent: float | None
    assignments: Mapping[str, float | None]
    """The percentage in each that was issued to the student; None where they have no score, which counts as 0."""
    dropped: tuple[str, ...]
    unsettled: tuple[str, ...]
    """Those with a file that was not read, or with answers to review."""


def totals(columns: Sequence[Column], drop_lowest: int = 0) -> list[Total]:
    if drop_lowest >= len(columns):
        raise InputError(
            f"--drop-lowest {drop_lowest} leaves none of {counted(len(columns), 'assignment')}. Drop fewer."
        )
    weights = {column.name: column.weight for column in columns}
    return [_total(student, own, weights, drop_lowest) for student, own in _by_student(columns)]


def _by_student(columns: Sequence[Column]) -> list[tuple[Student, dict[str, Result]]]:
    """A student whose id changed between assignments is known again by an email address, username or lasting key."""
    found: dict[str, tuple[Student, dict[str, Result]]] = {}
    for column in columns:
        absent = Directory([student for name, (student, _) in found.items() if name not in column.results])
        for name, result in column.results.items():
            student = result.student
            keys = [("id", name), ("email", student.email), ("id", student.email), ("email", name), ("username", name)]
            keys += [(kind, student.keys.get(kind, "")) for kind in ("id", "username", "canvas_id")]
            fitting = {one for kind, value in keys if value and name not in found for one in absent.having(kind, value)}
            known = fitting.pop() if len(fitting) == 1 else name
            if column.name in found.get(known, (student, {}))[1]:
                known = name
            found.setdefault(known, (student, {}))[1][column.name] = result
    return list(found.values())


def _total(student: Student, own: Mapping[str, Result], weights: Mapping[str, float], drop_lowest: int) -> Total:
    percents = {name: result.percent for name, result in own.items() if result.possible}
    # Of equal marks, the one that weighs most goes first.
    lowest_first = sorted(
        (name for name in percents if weights[name]), key=lambda name: (percents[name] or 0, -weights[name])
    )
    dropped = lowest_first[: min(drop_lowest, len(lowest_first) - 1)]
    kept = lowest_first[len(dropped) :]
    mean = (
        sum(weights[name] * (percents[name] or 0) for name in kept) / sum(map(weights.__getitem__, kept))
        if kept
        else None
    )
    unsettled = (name for name, one in own.items() if one.has_unread or any(part.review for part in one.parts))
    return Total(student, mean, percents, tuple(dropped), tuple(unsettled))


def total_rows(columns: Sequence[Column], found: Sequence[Total]) -> Iterator[list[Cell]]:
    yield ["student", "name", "percent", *(column.name for column in columns), "lowest dropped", "to settle"]
    for total in found:
        percents = [total.percent, *(total.assignments.get(column.name) for column in columns)]
        rounded = (percent and round(percent, 2) for percent in percents)
        yield [total.student.id, total.student.name, *rounded, ", ".join(total.dropped), ", ".join(total.unsettled)]
