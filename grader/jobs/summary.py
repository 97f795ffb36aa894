"""What a run of grading reports, in words and as JSON."""

from typing import Any

from grader.course.issued import corrections
from grader.course.scoring.results import Result
from grader.errors import InputError
from grader.jobs.grade import Graded
from grader.plurals import some_of


def graded_now(graded: Graded) -> list[Result]:
    """The students whose files this run was given; with no files, all who have a score."""
    refused = {entry.number for entry in graded.unread if not entry.routine}
    given = {one.student for one in graded.given if not one.fault and one.number not in refused}
    results = graded.published.standing.results.values()
    everyone = not (graded.given or graded.unread)
    return [result for result in results if result.score is not None and (everyone or result.student.id in given)]


def warnings(graded: Graded) -> list[str]:
    """Reasons to doubt a key or a score."""
    changed, plan = set(graded.published.standing.drifted), graded.manifest.plan
    try:
        changed.update(corrections.changed_specs(graded.manifest, corrections.bank_of(graded.manifest)))
        found = []
    except InputError as error:
        found = [f"The bank could not be searched for corrections: {error}"]
    if changed:
        have, it_was = (
            ("has", "it was issued, and was") if len(changed) == 1 else ("have", "they were issued, and were")
        )
        found.append(
            f"{some_of(sorted(changed))} {have} changed since {it_was} marked as issued. "
            "`grader regrade` shows who is affected."
        )
    found += [
        f"{shared.count} of {part.count} students gave {shared.ratio:.3g} times the key in {part.problem}, part "
        f"{part.letter}. {_known(shared.mistake)}The key or the statement may be at fault. "
        f"If so: `{part.remedy(graded.folder.typed)}`."
        for part in graded.published.parts
        if (shared := part.shared_ratio)
    ]
    submissions = {one.student.id: one.submission for one in graded_now(graded) if one.submission and graded.given}
    if plan.assignment.late and (untimed := [student for student, one in submissions.items() if not one.is_timed]):
        found.append(
            f"Taken as on time, for want of a time stamp: {some_of(untimed)}. For the late rule, "
            "grade again with --times and Moodle's worksheet, or with --received TIME and --use FILE."
        )
    if plan.assignment.late and not plan.tzinfo and any(one.sent for one in submissions.values()):
        found.append(
            "The assignment names no time zone, so its due time was taken to be on this machine's clock. To fix the "
            f"zone, add `timezone:` and run `grader regrade {graded.folder.typed} --assignment FILE`."
        )
    listed, now = {entry.number for entry in graded.unread}, graded.published.standing
    waiting = [entry.file for entry in now.unread if not entry.routine and entry.number not in listed]
    if waiting:
        found.append(
            f"Still not graded from earlier runs ({len(waiting)}): {some_of(waiting, 5)}. "
            f"See `grader review {graded.folder.typed}`."
        )
    return [*found, *graded.notes, *graded.published.notes]


def _known(mistake: str) -> str:
    return f"That fits a known mistake: “{mistake}” But check the question too. " if mistake else ""


def graded_json(graded: Graded) -> dict[str, Any]:
    results = graded.published.standing.results
    return {
        "students": [result.as_json() for result in graded_now(graded)],
        "unread": [vars(entry) for entry in graded.unread],
        "notices": [vars(notice) for notice in graded.notices],
        "missing": [student for student, result in results.items() if result.score is None],
        "flags": [vars(flag) | {"labels": list(flag.labels)} for flag in graded.published.flags],
        "warnings": warnings(graded),
    }
