"""What the class site's templates are given. What comes from a key is added only where `Access` allows it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from grader.bank.specs import amounts
from grader.bank.text.working import key_line
from grader.course.online.site import Shown
from grader.course.record.attempts import Attempt
from grader.course.scoring import tries
from grader.course.scoring.given import as_given
from grader.course.scoring.results import PartResult
from grader.jobs.hosting.hosted import Work
from grader.jobs.hosting.saving import in_form
from grader.marking.reading import AnswerError
from grader.plurals import counted
from grader.render import figures, issued, views
from grader.render.handouts import SetProblem
from grader.render.text import line_html
from grader.web.answering import Box

_UNDECIDED = "If you leave it, your instructor decides."
_TWO_WAYS = "If that is not what you meant, type it again with no thousands mark, and with brackets where they help."


@dataclass(frozen=True)
class Posed:
    view: views.ProblemView
    described: str
    """The figure, in words."""


def posed(problem: SetProblem, number: int) -> Posed:
    return Posed(problem.view(number, on_screen=True), figures.description(problem.variant))


def time_text(when: datetime, *, seconds: bool = False) -> str:
    return f"{when:%A} {when.day} {when:%B %Y}, {when:%H:%M{':%S' * seconds}} {when.tzname() or ''}".strip()


def page_context(work: Work) -> dict[str, Any]:
    return {"heading": issued.heading(work.plan.assignment, work.sheet, work.plan.zone)}


def may_see_problems(work: Work) -> bool:
    """A sheet for paper may be an exam that has not been sat."""
    return work.plan.assignment.medium != "paper" or work.access.shown >= Shown.MARKS


def sheet_context(work: Work) -> dict[str, Any]:
    access, plan, sheet = work.access, work.plan, work.sheet
    is_solved = access.shown >= Shown.SOLUTIONS
    problems = (issued.solved_problems if is_solved else issued.set_problems)(plan, sheet) * may_see_problems(work)
    boxes = _boxes(work) if sheet.code == work.read.sheet.code else {}
    for number, problem in enumerate(problems if is_solved else (), 1):
        for letter in problem.variant.problem.parts:
            label = f"{number}{letter}"
            boxes[label] = replace(boxes[label], key=line_html(key_line(problem.variant, letter)))
    return page_context(work) | {
        "problems": [posed(problem, number) for number, problem in enumerate(problems, 1)],
        "boxes": {label: boxes.get(label, Box(locked=True)) for label, _, _ in sheet.parts()},
        "answered": sum(bool(box.read_as) for box in boxes.values()),
        "unread": [label for label, box in boxes.items() if box.trouble],
        "wrong": [label for label, box in boxes.items() if box.tone == "wrong" and not box.trouble],
        "total": views.points_text(plan.possible(sheet)),
        "due": time_text(access.due) if access.due else "",
        "closed": access.closed,
        "late": _late(work),
        "rules": _rules(work),
        "score": _score(work),
        "is_solved": is_solved,
        "seen": work.seen,
        "receipts": [(one.number, receipt_time(one)) for one in reversed(work.receipts)],
    }


def receipt_time(attempt: Attempt) -> str:
    return time_text(attempt.sent, seconds=True) if attempt.sent else ""


def _boxes(work: Work) -> dict[str, Box]:
    texts, given, boxes = in_form(work), as_given(work.plan, work.read.submission), {}
    marked = {part.label: part for part in work.marked.parts} if work.marked else {}
    for part, (_, item, letter) in zip(work.read.parts, work.read.sheet.parts(), strict=True):
        read_as, trouble = part.mark.read_as, "" if part.mark.read_as else part.mark.feedback
        if part.reading and not part.retyped and not given.answer(part.label).query:
            trouble = "This was read from the look of your page, so your instructor may have to confirm it."
            with suppress(AnswerError):
                read_as = tries.read(work.plan, item, letter, part.given, given.answer(part.label).decimal_mark).echo
        is_locked = bool(work.access.closed) or work.tries_left(part.label) == 0
        caution = part.mark.feedback if part.mark.read_as and not is_locked else ""
        box = Box(texts[part.label], read_as, trouble, _tries(work, part), is_locked, caution=caution)
        boxes[part.label] = _marking(work, box, marked[part.label]) if marked else box
    return boxes


def _marking(work: Work, box: Box, part: PartResult) -> Box:
    """While answers are taken, a verdict is given only for what cost a try, and feedback could give the key away."""
    access = work.access
    if not (work.marked and work.marked.score is not None):
        return box
    if not access.closed and not (part.amended or part.override or box.read_as):
        return box
    if not access.closed and part.verdict == "ambiguous" and not part.reading:
        # Only the key shows this doubt, so the answer has cost its try.
        trouble = "" if box.locked else f"{_TWO_WAYS} {_UNDECIDED}"
        verdict = "Could be read two ways." + " Your instructor will decide." * box.locked
        return replace(box, verdict=verdict, tone="follow-through", trouble=trouble)
    is_waiting = part.review and (access.closed or part.reading)
    words = ["Not marked yet." if is_waiting else f"{part.verdict_words.capitalize()}."]
    if access.shown >= Shown.MARKS and not is_waiting:
        words.append(f"{round(part.score, 2):g} of {round(part.possible, 2):g}.")
        words += [part.feedback] if access.closed and part.feedback != box.trouble else []
    tone = "correct" if part.mark.share == 1 else "follow-through" if part.mark.share else "wrong"
    is_decided = is_waiting or part.amended or part.override
    trouble = "" if part.amended or part.override or (part.reading and not part.review) else box.trouble
    return replace(box, verdict=" ".join(words).strip(), tone="follow-through" if is_decided else tone, trouble=trouble)


def _tries(work: Work, part: PartResult) -> str:
    if work.access.closed:
        return ""
    left, lost = work.tries_left(part.label), tries.cost(work.plan.assignment, part.tries + 1)
    said = "" if left is None else f"{left or 'No'} {'try' if left == 1 else 'tries'} left."
    if not part.tries and left != 1 and (retry := tries.cost(work.plan.assignment, 2)):
        return f"{said} Each try after the first costs {100 * retry:g}%.".strip()
    return f"{said} A new answer earns at most {1 - lost:.0%}.".strip() if lost and left != 0 else said


def _score(work: Work) -> str:
    if not (result := work.marked) or work.access.shown < Shown.MARKS:
        return ""
    if result.score is None:
        return "You have no mark, as no answers were received." if work.access.closed else ""
    said = [f"Your mark: {round(result.score, 2):g} of {views.points_text(result.possible)}."]
    if result.late_share:
        said.append(f"{counted(result.days_late, 'day')} late: {result.late_share:.0%} is taken off.")
    if work.access.closed and any(part.review for part in result.parts):
        said.append("It may rise, as some answers are not marked yet.")
    return " ".join(said)


def _late(work: Work) -> str:
    access, late = work.access, work.plan.assignment.late
    if access.closed or not (access.is_late and late):
        return ""
    until = f" Answers are taken until {time_text(access.closes)}." if access.closes else ""
    cost = f" If you change any answer now, your whole mark loses {late.per_day} for each day late."
    return f"The due time has passed.{cost if amounts.share(late.per_day) else ''}{until}"


def _rules(work: Work) -> str:
    said = ["You may save as often as you like; your last answers count."]
    if tries.are_counted(work.plan.assignment):
        said = ["Each new answer to a part is a try, and the last counts. A blank or unreadable one is no try."]
    if retry := tries.cost(work.plan.assignment, 2):
        said.append(f"Each try after the first takes {100 * retry:g}% off what that part earns.")
    if work.access.due and work.plan.assignment.due and not work.plan.assignment.late:
        said.append("No answers are taken after the due time.")
    return " ".join(said)
