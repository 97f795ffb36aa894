"""Decisions about single students: override, extra, extend, drop."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.deciding import confirm, folder_at, reason_option, record_and_tell, remove_option
from grader.cli.output import say, warn
from grader.errors import InputError

if TYPE_CHECKING:
    from grader.course.scoring.results import Result

SECTION = "Decide"


def _warn_of_no_work(result: "Result") -> None:
    if result.score is None:
        state = "has sent nothing that could be read" if result.status == "not read" else "has handed nothing in"
        warn(
            f"{result.student.id} {state}, and has no score. This will give them one, out of {result.possible:g}, "
            "in which every part that you have not overridden counts as 0."
        )
        confirm("Go on?")


@click.command("override")
@options.issued
@click.argument("student")
@click.argument("label")
@click.argument("points", required=False)
@click.option("--reason", default="", help="Shown to the student. Needed with POINTS.")
@remove_option
@options.by
def override_command(
    folder: Path, student: str, label: str, points: str | None, reason: str, remove: bool, by: str | None
) -> None:
    """Set one student's points for one part.

    STUDENT is an id, username, email address or name. POINTS is a number, a percentage or `full`.

    \b
    Example:
      grader override hw1 00123 2a 75% --reason "Right method; a slip in copying"
    """
    from grader.course.record.decisions import Override
    from grader.jobs import deciding

    if (points is None) != remove or not (remove or reason.strip()):
        raise InputError("Give the points and a --reason, or --remove alone.")
    issued = folder_at(folder)
    result = deciding.result_of(issued, student)
    part = deciding.part_of(result, label)
    if points is None:
        new = deciding.taking_back(
            issued, result.student.id, lambda one: isinstance(one, Override) and one.label == part.label
        )
    else:
        new = [deciding.override(result, part, points, reason)]
        _warn_of_no_work(result)
    record_and_tell(issued, new, by)


@click.command("extra")
@options.issued
@click.argument("student")
@click.argument("points", required=False)
@click.option("--reason", default="", help="Shown in the student's feedback.")
@remove_option
@options.by
def extra_command(folder: Path, student: str, points: str | None, reason: str, remove: bool, by: str | None) -> None:
    """Give one student extra credit.

    It is added after any late penalty. A percentage is of the whole assignment.

    \b
    Example:
      grader extra hw1 00123 2 --reason "Found the misprint"
    """
    from grader.course.record.decisions import ExtraCredit
    from grader.jobs import deciding

    if (points is None) != remove:
        raise InputError("Give the points, or --remove alone.")
    issued = folder_at(folder)
    result = deciding.result_of(issued, student)
    if points is None:
        record_and_tell(
            issued, deciding.taking_back(issued, result.student.id, lambda one: isinstance(one, ExtraCredit)), by
        )
        return
    if not 0 < (given := deciding.points_from(points, result.possible)) <= 1000:
        raise InputError("Extra credit is more than 0 and at most 1000 points. To lower a mark, use `grader override`.")
    _warn_of_no_work(result)
    record_and_tell(issued, [(result.student.id, ExtraCredit(given, reason=reason))], by)


@click.command("extend")
@options.issued
@click.argument("words", nargs=-1, metavar="[STUDENT] [UNTIL]")
@click.option("--section", help="Everyone in this section or group of the roster, in place of STUDENT.")
@click.option("--from", "table", type=options.FILE, help="A table with the columns student, until and perhaps reason.")
@reason_option
@remove_option
@options.by
def extend_command(
    folder: Path,
    words: Sequence[str],
    section: str | None,
    table: Path | None,
    reason: str,
    remove: bool,
    by: str | None,
) -> None:
    """Give students a later due time.

    \b
    Example:
      grader extend hw1 00123 "2027-01-20 17:00" --reason illness
      grader extend hw1 --section B 2027-01-18
      grader extend hw1 --from extensions.csv
    """
    from grader.course.issued.manifest import in_section
    from grader.course.record.decisions import Extension
    from grader.jobs import deciding
    from grader.jobs.hosting.releasing import reopened

    if (table and (words or section or remove)) or (not table and len(words) != (not section) + (not remove)):
        raise InputError("Give a student or --section, and then the new due time or --remove. Or give --from alone.")
    issued = folder_at(folder)
    if table:
        from grader.lms.extension_tables import read_extensions

        notes: list[str] = []
        rows = [(who, until, why or reason) for who, until, why in read_extensions(table, issued.students(), notes)]
        for note in notes:
            warn(note)
        new = deciding.extensions(issued, rows)
    else:
        students = in_section(issued.students(), section) if section else [deciding.student_named(issued, words[0])]
        if remove:
            new = [one for s in students for one in deciding.taking_back(issued, s, lambda f: isinstance(f, Extension))]
        else:
            until = options.moment("UNTIL", words[-1])
            new = deciding.extensions(issued, [(s, until, reason) for s in students], section=section or "")
    record_and_tell(issued, new, by)
    for note in reopened(issued, [student for student, _ in new if student and not remove]):
        warn(note)


@click.command("drop")
@options.issued
@click.argument("student")
@reason_option
@click.option("--remove", is_flag=True, help="Bring the student back.")
@options.by
def drop_command(folder: Path, student: str, reason: str, remove: bool, by: str | None) -> None:
    """Leave a student out of results, uploads and printing.

    Their sheet and their work are kept.

    \b
    Example:
      grader drop hw1 00123 --reason "Left the course"
    """
    from grader.course.record.decisions import Drop
    from grader.jobs import deciding

    issued = folder_at(folder)
    student = deciding.student_named(issued, student)
    drops = deciding.taking_back(issued, student, lambda one: isinstance(one, Drop))
    if drops and not remove:
        say(f"{student} is already dropped.")
        return
    record_and_tell(issued, drops if remove else [(student, Drop(reason=reason))], by)
