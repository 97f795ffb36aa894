"""What the desk's page is given about an item."""

import re
from typing import Any

from grader.course.record.attempts import Attempt, MachineReading
from grader.course.reports.review import Answer, best_fitting
from grader.render import views
from grader.render.issued import key_text
from grader.web.desk import pictures
from grader.web.desk.queue import Queue


def answers_context(queue: Queue, answers: list[Answer]) -> dict[str, Any]:
    first, plan = answers[0], queue.manifest.plan
    variant, part = plan.variant(first.item), first.part
    problem = views.problem_view(variant, part.label[:-1], plan.points(first.item), on_screen=True)
    rows = [
        {
            "id": one.id,
            "student": _who(one.result.student.id, one.result.student.name),
            "typed": one.part.mark.typed,
            "key": key_text(plan, one.item, one.part.letter),
        }
        for one in answers
    ]
    return {
        "problem": problem,
        "described": variant.plain(variant.problem.spec.figure.alt)
        if problem.figure and variant.problem.spec.figure
        else "",
        "part": next(one for one in problem.parts if one.letter == part.letter),
        "rows": rows,
        "why": part.review,
        "overridden": f"{round(part.score, 2):g}" if part.override else "",
        "crop": part.reading.picture_id if part.reading else "",
        "can_confirm": bool(part.reading and not part.retyped),
        "own_page": _own_page(queue, first.attempt, part.reading, part.label),
    }


def file_context(queue: Queue, attempt: Attempt) -> dict[str, Any]:
    suggested = queue.results.get(attempt.student or attempt.suggested or best_fitting(queue.results, attempt))
    sheet = suggested.sheet if suggested else next(iter(queue.manifest.by_code.values()))
    return {
        "file": attempt.file,
        # Any advice that follows the fault is for a terminal.
        "why": f"It {attempt.fault.partition('. ')[0].rstrip('.')}.",
        "claimable": attempt.claimable,
        "answers": sorted(attempt.answers.items()),
        "student": _who(suggested.student.id, suggested.student.name) if suggested else "",
        "has_work": suggested.file if suggested else "",
        "lines": "".join(f"{label}: \n" for label, _, _ in sheet.parts()),
        "roster": [_who(one.student.id, one.student.name) for one in queue.results.values()],
        "crop": attempt.owner.picture_id if attempt.owner else "",
        "own_page": _own_page(queue, attempt, attempt.owner or next(iter(attempt.readings.values()), None), "1a"),
    }


def student_in(queue: Queue, typed: str) -> str:
    """The id in an entry of the roster's list, or else whatever was typed."""
    listed = re.fullmatch(r"(.+?) \(.*\)", typed.strip())
    return listed[1] if listed and listed[1] in queue.results else typed.strip()


def _who(student: str, name: str) -> str:
    return f"{student} ({name})" if name else student


def _own_page(queue: Queue, attempt: Attempt | None, reading: MachineReading | None, label: str) -> dict[str, str]:
    if attempt is None:
        return {}
    page = {"name": attempt.file}
    if reading and reading.page_id:
        return page | {"picture": f"page/{reading.page_id}"}
    with queue.folder.originals() as originals:
        data = originals.get(attempt.digest)
    if pictures.is_picture(data):
        page["picture"] = f"page/{attempt.digest}?sheet={attempt.sheet}&label={label}"
    elif data:
        page["text"] = pictures.as_text(data, attempt.file)
    return page | ({"download": f"file/{attempt.number}"} if data else {})
