"""Numbers that a solution shows outside its arithmetic: those taken from a table, and those in its pictures."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache

from grader import units
from grader.bank.solving.readings import reading
from grader.bank.solving.variant import Variant
from grader.bank.specs import citations
from grader.bank.text import markup
from grader.bank.text.working import Worked
from grader.bank.text.working.order import idle
from grader.lint.working_lines import numbers_in
from grader.render.pictures.picture import printed
from grader.render.pictures.profiles import Profile, profiles, source_of, stated_temperatures


@cache
def _tables() -> dict[str, set[float]]:
    """The numbers in each of the booklet's written tables."""
    items = (item for section in citations.bundled_sections().values() for item in section)
    return {item.number: set(numbers_in(item.text)) for item in items if item.kind == "table" and item.text}


def not_in_tables(solution: Sequence[Worked]) -> Iterator[tuple[str, str]]:
    """The step and the fault of each value said to be from a table that does not hold it."""
    for step in solution:
        for line in (block.line for block in step.work if block.kind == "paragraph"):
            text = markup.plain_line(line)
            if (cited := re.match(r"From Table\s([\d.]*\d)", text)) and cited[1] in _tables():
                taken = [number for span in line if span.kind == "quantity" for number in numbers_in(span.text)]
                if not _tables()[cited[1]].issuperset(taken):
                    yield step.step, f'"{text}" gives a value that the table does not hold.'


def only_in_pictures(variant: Variant, solution: Sequence[Worked]) -> Iterator[tuple[str, str]]:
    """The step and the fault of each number in a picture that neither the statement nor the working gives."""
    shown = list(_in_pictures(variant))
    texts = (variant.text(variant.problem.spec.statement), *(step.why + step.work for step in solution))
    spans = (span for text in texts for block in text for row in block.rows for cell in row for span in cell)
    given = {number for span in spans for number in numbers_in(span.text)} if shown else set()
    for name, value, figures in shown:
        if not any(math.isclose(abs(value), number, rel_tol=5 * 10.0**-figures) for number in given):
            yield name, f"the picture shows {printed(value, '', figures)}, which no line gives. Make it a step."


def _in_pictures(variant: Variant) -> Iterator[tuple[str, float, int]]:
    """Each number with its step and its figures: the temperatures on a diagram, and the point on a chart."""
    for name, profile in profiles(variant):
        if isinstance(profile, Profile):
            stated = stated_temperatures(variant)
            labelled = {value for station in profile.stations for value in station if source_of(value, stated)}
            yield from ((name, units.sized(profile.unit).from_si(value), 4) for value in sorted(labelled))
    skipped = idle(variant.problem, variant.values)
    for name in variant.problem.solver.steps:
        if name not in skipped and (point := reading(variant, name)):
            named = [*[point.x] * (not point.place), *[point.y] * point.is_worked, *(point.curve or ())[1:]]
            yield from ((name, value, 3) for value in named if value not in (0, 1, math.inf))
