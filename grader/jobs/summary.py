"""What a run of grading reports, in words and as JSON."""

from typing import Any

from grader.course import corrections
from grader.errors import InputError
from grader.jobs.grade import Graded
from grader.plurals import counted


def warnings(graded: Graded) -> list[str]:
    """Reasons to doubt a key or a score."""
    changed = {problem for marked in graded.ledger.marked.values() for problem in marked.drifted}
    try:
        changed.update(corrections.changed_specs(graded.manifest, corrections.bank_of(graded.manifest)))
        found = []
    except InputError as error:
        found = [f"The bank could not be searched for corrections: {error}"]
    found += [
        f"{problem} has changed since it was issued, and was marked as issued. `grader regrade` shows who is affected."
        for problem in sorted(changed)
    ]
    found += [
        f"{shared.count} of {part.count} students gave {shared.ratio:.3g} times the key in {part.problem}, part "
        f"{part.letter}. The key or the statement may be at fault."
        for part in graded.published.parts
        if (shared := part.shared_ratio)
    ]
    given = (graded.ledger.marked[student].submission for student in graded.intake.submissions)
    untimed = sum(not (one.sent or one.marked_late or one.marked_on_time) for one in given)
    if untimed and graded.manifest.plan.assignment.late:
        found.append(
            f"Taken as on time, for want of a time stamp: {counted(untimed, 'submission')}. For the late rule, "
            "add --received, or --times with Moodle's worksheet."
        )
    return [*found, *graded.published.notes]


def graded_json(graded: Graded) -> dict[str, Any]:
    """`students` are those whose files this run was given; with no files, all who have a score."""
    results, intake = graded.published.results, graded.intake
    given = intake.submissions if intake.submissions or intake.unread else results
    return {
        "students": [r.as_json() for student, r in results.items() if student in given and r.score is not None],
        "unread": [vars(entry) for entry in intake.unread],
        "notices": [vars(notice) for notice in intake.notices],
        "missing": [student for student, result in results.items() if result.score is None],
        "flags": [vars(flag) | {"labels": list(flag.labels)} for flag in graded.ledger.flags],
        "warnings": warnings(graded),
    }
