"""Tries on the class site: how many a student has spent on each part, and what they cost. No key is looked at."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from grader.bank.specs import amounts
from grader.course.assignment import Assignment
from grader.course.marked import Marked, Task
from grader.course.plan import Item, Plan, Sheet
from grader.marking.marks import Mark
from grader.marking.reading import AnswerError, DecimalMark
from grader.marking.responses import Response, prompt_for, respond

Given = tuple[Mapping[str, tuple[str, ...]], DecimalMark | None]
"""A student's answers at one time, by label, and the decimal mark with which they are read."""


def are_counted(assignment: Assignment) -> bool:
    site = assignment.site
    return bool(site.tries or amounts.share(site.retry_cost) or any(entry.tries for entry in assignment.problems))


def cost(assignment: Assignment, spent: int) -> float:
    """The share of what a part earns that is lost."""
    return min(1.0, max(0, spent - 1) * amounts.share(assignment.site.retry_cost))


def spent(plan: Plan, sheet: Sheet, steps: Iterable[Given]) -> Counter[str]:
    """By label. A try is an answer that can be read, and that says something else than the part's last try."""
    parts = {label: (item, letter) for label, item, letter in sheet.parts()}
    meaning = cache(lambda label, text, mark: _meaning(plan, *parts[label], text, mark))
    last: dict[str, object] = {}
    counts: Counter[str] = Counter()
    for given, mark in steps:
        for label in parts.keys() & given.keys():
            said = meaning(label, given[label][0], mark) if len(given[label]) == 1 else None
            if said is not None and said != last.get(label):
                last[label] = said
                counts[label] += 1
    return counts


def read(plan: Plan, item: Item, letter: str, text: str, mark: DecimalMark | None) -> Response:
    """As marking reads it. Raises AnswerError."""
    variant = plan.variant(item)
    return respond(prompt_for(variant, variant.problem.parts[letter]), text, mark, arithmetic=plan.rules.arithmetic)


def read_only(plan: Plan, tasks: Sequence[Task]) -> list[Marked]:
    """A marker that only reads. Each mark has `read_as`, or feedback on why not; its verdict says nothing more."""

    def mark(task: Task, letter: str) -> Mark:
        if not (text := task.typed.get(letter, "")):
            return Mark("blank", 0.0, "")
        try:
            return Mark("wrong", 0.0, text, read(plan, task.item, letter, text, task.decimal_mark).echo)
        except AnswerError as error:
            return Mark(error.reason, 0.0, text, feedback=str(error))

    return [Marked({letter: mark(task, letter) for letter in task.item.keys}) for task in tasks]


def _meaning(plan: Plan, item: Item, letter: str, text: str, mark: DecimalMark | None) -> object:
    """The same for two ways of writing one answer, unless the rules mark them differently. None if it is unread."""
    try:
        response = read(plan, item, letter, text, mark)
    except AnswerError:
        return None
    if not (reading := response.reading):
        return response.echo
    part = plan.problem(item.problem).parts[letter]
    most = plan.rules.figure_limit(part)
    return f"{reading.value:.10g}", plan.rules.needs_unit(part) and reading.has_unit, most and reading.figures > most
