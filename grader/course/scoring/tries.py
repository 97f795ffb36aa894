"""Tries on the class site: how many a student has spent on each part, and what they cost. No key is looked at."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache

from grader.bank.specs import amounts
from grader.course.issued.assignment import Assignment
from grader.course.issued.plan import Item, Plan, Sheet
from grader.course.scoring.given import Answer, Given
from grader.course.scoring.marked import Marked, Task
from grader.marking.marks import Mark
from grader.marking.reading import AnswerError, DecimalMark
from grader.marking.responses import Response, prompt_for, respond


def are_counted(assignment: Assignment) -> bool:
    site = assignment.site
    return bool(site.tries or amounts.share(site.retry_cost) or any(entry.tries for entry in assignment.problems))


def cost(assignment: Assignment, spent: int) -> float:
    """The share of what a part earns that is lost."""
    return min(1.0, max(0, spent - 1) * amounts.share(assignment.site.retry_cost))


def spent(plan: Plan, sheet: Sheet, steps: Iterable[Given]) -> Counter[str]:
    """By label. A try is an answer that can be read, and that says something else than the part's last try."""
    parts = {label: (item, letter) for label, item, letter in sheet.parts()}
    meaning = cache(lambda label, answer: _meaning(plan, *parts[label], answer))
    last: dict[str, object] = {}
    counts: Counter[str] = Counter()
    before = Given({}, None)
    for given in steps:
        for label in parts.keys() & given.answers.keys():
            answer, earlier = given.answers[label], before.answer(label)
            is_untouched = answer.texts == earlier.texts and meaning(label, earlier) is not None
            if not is_untouched and (said := meaning(label, answer)) not in (None, last.get(label)):
                last[label] = said
                counts[label] += 1
        before = given
    return counts


def read(plan: Plan, item: Item, letter: str, text: str, mark: DecimalMark | None) -> Response:
    """As marking reads it. Raises AnswerError."""
    variant = plan.variant(item)
    return respond(prompt_for(variant, variant.problem.parts[letter]), text, mark, arithmetic=plan.rules.arithmetic)


def read_only(plan: Plan, tasks: Sequence[Task]) -> list[Marked]:
    """A marker that only reads. A mark has `read_as` if it was read, and feedback on how the answer is written."""

    def mark(task: Task, letter: str) -> Mark:
        if not (text := task.typed.get(letter, "")):
            return Mark("blank", 0.0, "")
        if query := task.queries.get(letter):
            return Mark("ambiguous", 0.0, text, feedback=query)
        try:
            response = read(plan, task.item, letter, text, task.decimal_marks[letter])
        except AnswerError as error:
            return Mark(error.reason, 0.0, text, feedback=str(error))
        return Mark("wrong", 0.0, text, response.echo, _penalties(plan, task.item, letter, response))

    return [Marked({letter: mark(task, letter) for letter in task.item.keys}) for task in tasks]


def _meaning(plan: Plan, item: Item, letter: str, answer: Answer) -> object:
    """The same for two ways of writing one answer, unless the rules mark them differently. None if it is unread."""
    if answer.query or not answer.text:
        return None
    try:
        response = read(plan, item, letter, answer.text, answer.decimal_mark)
    except AnswerError:
        return None
    if not response.reading:
        return response.echo
    return f"{response.reading.value:.10g}", response.reading.flow_index, _penalties(plan, item, letter, response)


def _penalties(plan: Plan, item: Item, letter: str, response: Response) -> str:
    """What an answer would lose for the way that it is written, if it were right."""
    rules, part, reading, said = plan.rules, plan.problem(item.problem).parts[letter], response.reading, []
    if reading and rules.needs_unit(part) and not reading.has_unit:
        said.append(f"With no unit, it loses {rules.missing_unit:.0%}.")
    if reading and (most := rules.figure_limit(part)) and reading.figures > most:
        said.append(f"With more than {most} significant figures, it loses {rules.excess_figures:.0%}.")
    return " ".join(said)
