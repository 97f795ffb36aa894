"""An instructor's decisions: override, extra, extend, amend, drop, assign, history, undo."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError
from grader.plurals import counted

if TYPE_CHECKING:
    from grader.course.folder import Folder
    from grader.course.results import Result
    from grader.jobs.deciding import New

SECTION = "Decide"

_reason = click.option("--reason", default="", help="Kept in the history.")
_remove = click.option("--remove", is_flag=True, help="Take it away again.")


def _folder(path: Path) -> "Folder":
    from grader.course.folder import Folder

    return Folder(path)


def _record(folder: "Folder", new: Sequence["New"], by: str | None, *, quietly: bool = False) -> None:
    from grader.course.record import own_name
    from grader.jobs.deciding import decide

    if not new:
        say("There is nothing to take away.")
        return
    decided = decide(folder, new, by or own_name())
    numbers = [entry.number for entry in decided.entries]
    lines = [
        f"Recorded as entry {numbers[0]}."
        if len(numbers) == 1
        else f"Recorded as entries {numbers[0]} to {numbers[-1]}."
    ]
    lines += [
        f"{student}: " + (result.status if result.score is None else f"{result.score:g} of {result.possible:g}")
        for student, result in decided.results.items()
    ]
    if not quietly:
        say((" " if len(lines) == 2 else "\n").join(lines))
    for note in decided.notes:
        warn(note)


def _confirm(question: str) -> None:
    if sys.stdin.isatty() and not click.confirm(question):
        say("Nothing was recorded.")
        sys.exit(0)


def _warn_of_no_work(result: "Result") -> None:
    if result.score is None:
        state = "has sent nothing that could be read" if result.status == "not read" else "has handed nothing in"
        warn(
            f"{result.student.id} {state}, and has no score. This will give them one, out of {result.possible:g}, "
            "in which every part that you have not overridden counts as 0."
        )
        _confirm("Go on?")


@click.command("override")
@options.issued
@click.argument("student")
@click.argument("label")
@click.argument("points", required=False)
@click.option("--reason", default="", help="Shown to the student. Needed with POINTS.")
@_remove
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
    from grader.course.decisions import Override
    from grader.jobs import deciding

    if (points is None) != remove or not (remove or reason.strip()):
        raise InputError("Give the points and a --reason, or --remove alone.")
    issued = _folder(folder)
    result = deciding.result_of(issued, student)
    part = deciding.part_of(result, label)
    if points is None:
        new = deciding.taking_back(
            issued, result.student.id, lambda one: isinstance(one, Override) and one.label == part.label
        )
    else:
        new = [deciding.override(result, part, points, reason)]
        _warn_of_no_work(result)
    _record(issued, new, by)


@click.command("extra")
@options.issued
@click.argument("student")
@click.argument("points", required=False)
@_reason
@_remove
@options.by
def extra_command(folder: Path, student: str, points: str | None, reason: str, remove: bool, by: str | None) -> None:
    """Give one student extra credit.

    It is added after any late penalty. A percentage is of the whole assignment.

    \b
    Example:
      grader extra hw1 00123 2 --reason "Found the misprint"
    """
    from grader.course.decisions import ExtraCredit
    from grader.jobs import deciding

    if (points is None) != remove:
        raise InputError("Give the points, or --remove alone.")
    issued = _folder(folder)
    result = deciding.result_of(issued, student)
    if points is None:
        _record(issued, deciding.taking_back(issued, result.student.id, lambda one: isinstance(one, ExtraCredit)), by)
        return
    if not 0 < (given := deciding.points_from(points, result.possible)) <= 1000:
        raise InputError("Extra credit is more than 0 and at most 1000 points. To lower a mark, use `grader override`.")
    _warn_of_no_work(result)
    _record(issued, [(result.student.id, ExtraCredit(given, reason=reason))], by)


@click.command("extend")
@options.issued
@click.argument("words", nargs=-1, metavar="[STUDENT] [UNTIL]")
@click.option("--section", help="Everyone in this section or group of the roster, in place of STUDENT.")
@click.option("--from", "table", type=options.FILE, help="A table with the columns student, until and perhaps reason.")
@_reason
@_remove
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
    from grader.course.decisions import Extension
    from grader.course.manifest import in_section
    from grader.jobs import deciding

    if (table and (words or section or remove)) or (not table and len(words) != (not section) + (not remove)):
        raise InputError("Give a student or --section, and then the new due time or --remove. Or give --from alone.")
    issued = _folder(folder)
    if table:
        from grader.lms.extension_tables import read_extensions

        rows = [(student, until, why or reason) for student, until, why in read_extensions(table, issued.students())]
        _record(issued, deciding.extensions(issued, rows), by)
        return
    students = in_section(issued.students(), section) if section else [deciding.student_named(issued, words[0])]
    if remove:
        new = [one for s in students for one in deciding.taking_back(issued, s, lambda one: isinstance(one, Extension))]
    else:
        until = options.moment("UNTIL", words[-1])
        new = deciding.extensions(issued, [(s, until, reason) for s in students], section=section or "")
    _record(issued, new, by)


@click.command("amend")
@options.issued
@click.argument("label")
@click.option("--drop", is_flag=True, help="The part counts for nobody, and the points possible fall.")
@click.option("--credit", is_flag=True, help="Everyone who handed something in gets its points.")
@click.option(
    "--accept", metavar="EXPR", help="A second right answer, from `key`, the givens and the steps; or an option."
)
@click.option("--problem", metavar="ID", help="Which problem, where students were given different ones.")
@click.option("--reason", default="", help="Shown to the students.")
@click.option("--dry-run", is_flag=True, help="Show whose marks would change, and record nothing.")
@options.by
@options.workers
@options.as_json
def amend_command(
    folder: Path,
    label: str,
    drop: bool,
    credit: bool,
    accept: str | None,
    problem: str | None,
    reason: str,
    dry_run: bool,
    by: str | None,
    workers: int | None,
    as_json: bool,
) -> None:
    """Mend a bad part for the whole class.

    It also holds for files that come later, and through a regrade.

    \b
    Example:
      grader amend hw1 2b --accept "4 * key" --reason "Darcy's factor is as good"
    """
    from dataclasses import asdict

    from grader.cli.grading import print_changes
    from grader.course.decisions import Amendment
    from grader.jobs import deciding
    from grader.jobs.grade import shared_among

    if drop + credit + (accept is not None) != 1:
        raise InputError("Give one of --drop, --credit and --accept.")
    issued = _folder(folder)
    manifest = issued.manifest()
    wanted = Amendment("", 0, "", "", "drop" if drop else "credit" if credit else "accept", accept or "", reason=reason)
    amendment = deciding.amendment(manifest, label, problem, wanted)
    changes = deciding.effect(issued, manifest, (None, amendment), shared_among(options.pool(workers)))
    if not as_json:
        print_changes(changes)
        moved = {change.student for change in changes if change.label == "total"}
        say(f"{amendment.what()}. That changes the marks of {counted(len(moved), 'student')}.")
    if not dry_run:
        if not as_json:
            _confirm("Record it?")
        _record(issued, [(None, amendment)], by, quietly=as_json)
    if as_json:
        print_json({"changes": list(map(asdict, changes)), "written": not dry_run})


@click.command("drop")
@options.issued
@click.argument("student")
@_reason
@click.option("--remove", is_flag=True, help="Bring the student back.")
@options.by
def drop_command(folder: Path, student: str, reason: str, remove: bool, by: str | None) -> None:
    """Leave a student out of results, uploads and printing.

    Their sheet and their work are kept.

    \b
    Example:
      grader drop hw1 00123 --reason "Left the course"
    """
    from grader.course.decisions import Drop
    from grader.jobs import deciding

    issued = _folder(folder)
    student = deciding.student_named(issued, student)
    drops = deciding.taking_back(issued, student, lambda one: isinstance(one, Drop))
    if drops and not remove:
        say(f"{student} is already dropped.")
        return
    _record(issued, drops if remove else [(student, Drop(reason=reason))], by)


@click.command("assign")
@options.issued
@click.argument("number", type=int)
@click.argument("student")
@options.by
def assign_command(folder: Path, number: int, student: str, by: str | None) -> None:
    """Say whose a file is, where it names nobody.

    NUMBER is the file's entry in `grader history`. `grader review` does the same, and shows the file.

    \b
    Example:
      grader assign hw1 17 00123
    """
    from grader.jobs import deciding

    issued = _folder(folder)
    _record(issued, [deciding.ownership(issued, number, student)], by)


@click.command("history")
@options.issued
@click.option("--student", help="Only what concerns this student.")
@options.as_json
def history_command(folder: Path, student: str | None, as_json: bool) -> None:
    """List all that was handed in and decided.

    \b
    Example:
      grader history hw1 --student 00123
    """
    from datetime import datetime

    from grader.course.decisions import in_force
    from grader.jobs.deciding import student_named

    issued = _folder(folder)
    with issued.record() as record:
        entries = record.entries([student_named(issued, student)] if student else None)
    current = {entry.number for entry in in_force(entries)}
    if as_json:
        fields = "number", "kind", "student", "when", "by", "what"
        print_json(
            [{name: getattr(one, name) for name in fields} | {"in_force": one.number in current} for one in entries]
        )
        return
    rows = (
        [
            *(one.number, f"{datetime.fromisoformat(one.when).astimezone():%Y-%m-%d %H:%M}", one.by, one.kind),
            *(one.student or "", one.what if one.number in current else f"(taken back) {one.what}"),
        ]
        for one in entries
    )
    print_table(["Entry", "When", "By", "Kind", "Student", "What"], rows)


@click.command("undo")
@options.issued
@click.argument("number", type=int)
@_reason
@options.by
def undo_command(folder: Path, number: int, reason: str, by: str | None) -> None:
    """Take back an attempt or a decision.

    NUMBER is its entry in `grader history`. An undoing can be undone too.

    \b
    Example:
      grader undo hw1 17
    """
    from grader.jobs import deciding

    issued = _folder(folder)
    entry, new = deciding.undoing(issued, number, reason)
    say(f"Taking back entry {number}, {entry.kind}: {entry.what}")
    _record(issued, [new], by)
