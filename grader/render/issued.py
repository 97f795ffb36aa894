"""The pages of an issued assignment: each student's own, their feedback, and the instructor's key."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from markupsafe import Markup

from grader import units
from grader.bank.specs import amounts
from grader.bank.text.working import key_line
from grader.course.issued.assignment import Assignment, Late, moment
from grader.course.issued.checkcode import check_code
from grader.course.issued.manifest import still_gives
from grader.course.issued.plan import Item, Plan, Sheet
from grader.course.scoring.results import PartResult, Result, as_sentence
from grader.errors import InputError
from grader.plurals import counted
from grader.render import views
from grader.render.handouts import Heading, SetProblem
from grader.render.pages import Format, Pages
from grader.render.text import line_html, unit_html

Reveal = Literal["nothing", "key", "solution"]


def heading(assignment: Assignment, sheet: Sheet | None = None, zone: str = "") -> Heading:
    """`zone` is that of the due time, where the assignment names none."""
    owner = (sheet.student.name, sheet.student.id, sheet.code) if sheet else ("", "", "")
    return Heading(
        assignment.title,
        assignment.course,
        _due(assignment, assignment.timezone or zone),
        assignment.instructions.strip(),
        assignment.paper,
        *owner,
        _rules(assignment),
        bool(sheet and sheet.large_print),
    )


def identity(plan: Plan, sheet: Sheet) -> dict[str, str]:
    """What an answer file says of itself."""
    owner = {"student": sheet.student.id, "assignment": plan.assignment.title, "sheet": sheet.code}
    return owner | {"checkcode": check_code(plan, sheet)}


def set_problems(plan: Plan, sheet: Sheet) -> list[SetProblem]:
    entries = plan.assignment.problems
    return [SetProblem(plan.variant(item), plan.points(item), entries[item.entry].extra_credit) for item in sheet.items]


def solved_problems(plan: Plan, sheet: Sheet) -> list[SetProblem]:
    """The same, for a page that shows answers: these must be the ones that marks are given by."""
    problems = set_problems(plan, sheet)
    for item, problem in zip(sheet.items, problems, strict=True):
        if not still_gives(problem.variant, item.keys):
            raise InputError(
                f"The solver of {item.problem} no longer gives the issued key. Run `grader regrade` first."
            )
    return problems


def _due(assignment: Assignment, zone: str) -> str:
    if not assignment.due:
        return ""
    due = moment(assignment.due)
    zone = "UTC" if zone in ("Etc/UTC", "Etc/UCT", "Etc/Universal", "Etc/Zulu", "Etc/GMT") else zone
    clock = f", {due:%H:%M} {due.tzname() or zone}" if ":" in assignment.due else ""
    return f"{due:%A} {due.day} {due:%B %Y}{clock}".strip()


def _rules(assignment: Assignment) -> str:
    rules, late = assignment.marking.rules, assignment.late
    sentences = [
        f"Write the unit with each number, or lose {rules.missing_unit:.0%} of its points."
        if rules.missing_unit
        else "",
        f"More than {rules.most_figures} significant figures lose {rules.excess_figures:.0%}."
        if rules.excess_figures
        else "",
        {
            ".": "The decimal mark is a point.",
            ",": "Write decimals with a comma.",
            None: "Write no comma between thousands.",
        }[rules.decimal_mark],
        _late_rule(late) if late else "",
    ]
    return " ".join(filter(None, sentences))


def _late_rule(late: Late) -> str:
    cap = f", and {late.at_most} at most" if amounts.share(late.at_most) < 1 else ""
    grace = f" It counts as late from {counted(late.grace_minutes, 'minute')} after the due time."
    return f"Late work loses {late.per_day} a day{cap}.{grace if late.grace_minutes else ''}"


def key_text(plan: Plan, item: Item, letter: str) -> str:
    """The stored key, with its tolerance."""
    key, part = item.keys[letter], plan.problem(item.problem).parts[letter]
    if key.kind != "number":
        return f"{key.value} {units.pretty(key.unit)}".strip()
    number = (
        f"{amounts.print_number(key.value, part.spec.figures + 1)}\u00a0±\u00a0{amounts.print_number(key.tolerance, 2)}"
    )
    return amounts.with_unit(f"({number})" if part.unit == "percent" else number, part.unit)


def key_page(pages: Pages, form: Format, plan: Plan, sheets: Sequence[Sheet]) -> bytes:
    def answers(number: int, item: Item) -> list[tuple[str, Markup]]:
        return [
            (
                f"{number}{letter}",
                unit_html(key_text(plan, item, letter))
                if key.kind == "number"
                else Markup("{}").format(key_text(plan, item, letter)),
            )
            for letter, key in item.keys.items()
        ]

    students = [
        (
            sheet.student.id,
            sheet.student.name,
            sheet.code,
            [(item.problem, answers(n, item)) for n, item in enumerate(sheet.items, 1)],
        )
        for sheet in sheets
    ]
    return pages.make("key.html", form, heading=heading(plan.assignment), students=students)


@dataclass(frozen=True)
class MarkView:
    label: str
    typed: str
    read_as: str
    verdict: str
    score: str
    feedback: str
    key: Markup
    source: str = ""
    """What a machine read the answer from, if it was not typed where we could take it."""
    taken_as: str = ""
    """The instructor's retyping of what the student typed."""


def _read_from(result: Result, part: PartResult) -> str:
    if not (part.reading and result.submission):
        return ""
    is_scanned = any(attempt.channel == "scan" for attempt in result.submission.sources.get(part.label, ()))
    return "your handwriting" if is_scanned else "the page"


def feedback_page(pages: Pages, form: Format, plan: Plan, sheet: Sheet, result: Result, reveal: Reveal) -> bytes:
    parts = {part.label: part for part in result.parts}
    problems = []
    for number, item in enumerate(
        set_problems(plan, sheet) if reveal == "nothing" else solved_problems(plan, sheet), 1
    ):
        marks = []
        for letter in item.variant.problem.parts:
            part = parts[f"{number}{letter}"]
            said = as_sentence(part.feedback)
            key = Markup() if reveal == "nothing" else line_html(key_line(item.variant, letter))
            read_as = (
                "" if "".join(part.mark.read_as.split()) == "".join(part.mark.typed.split()) else part.mark.read_as
            )
            score = f"{round(part.score, 2):g} of {round(part.possible, 2):g}"
            source = _read_from(result, part)
            mark = MarkView(part.label, part.mark.typed, read_as, part.verdict_words, score, said, key, source)
            if part.retyped and part.given and not part.reading:
                mark = replace(mark, typed=part.given, taken_as=part.mark.typed or "no answer")
            marks.append(mark)
        steps = views.solution_view(item.variant, str(number)) if reveal == "solution" else ()
        problems.append((item.view(number), marks, steps))
    late = f"{counted(result.days_late, 'day')} late: {result.late_share:.0%} taken off." if result.late_share else ""
    score = f"{round(result.score or 0, 2):g} of {views.points_text(result.possible)}"
    extras = [
        as_sentence(f"Extra credit, {views.points_text(one.points)}{': ' * bool(one.reason)}{one.reason}")
        for one in result.extras
    ]
    if earned := sum(part.score for part in result.parts if part.is_extra):
        extras.append(f"Extra credit, {views.points_text(round(earned, 2))}: from the problems marked so.")
    top = heading(plan.assignment, sheet)
    return pages.make("feedback.html", form, heading=top, problems=problems, score=score, late=late, extras=extras)
