"""The class's results as rows of a table."""

from collections.abc import Iterator, Mapping

from grader.bank.specs.catalogue import natural_order
from grader.course.scoring.results import Result
from grader.files.spreadsheets import Cell


def gradebook_rows(found: Mapping[str, Result], *, has_late_rule: bool) -> Iterator[list[Cell]]:
    labels = sorted({part.label for result in found.values() for part in result.parts}, key=natural_order)
    # These come last, and only where they apply, so that the other columns never move.
    more = {"before lateness": has_late_rule, "extra credit": any(result.extra_credit for result in found.values())}
    yield [
        *("student", "name", "score", "possible", "percent", "status", "days late", "to review"),
        *labels,
        *(heading for heading, applies in more.items() if applies),
    ]
    for result in found.values():
        score, percent = result.score, result.percent
        scores = {} if score is None else {part.label: round(part.score, 4) for part in result.parts}
        further = result.before_lateness, result.extra_credit or None
        yield [
            *(result.student.id, result.student.name, score, result.possible, percent and round(percent, 1)),
            *(result.status, result.days_late or None, " ".join(part.label for part in result.parts if part.review)),
            *map(scores.get, labels),
            *(cell for cell, applies in zip(further, more.values(), strict=True) if applies),
        ]


def review_rows(found: Mapping[str, Result]) -> Iterator[list[Cell]]:
    yield ["student", "name", "label", "typed", "why", "file"]
    for result in found.values():
        for part in result.parts:
            if part.review:
                yield [result.student.id, result.student.name, part.label, part.mark.typed, part.review, result.file]
