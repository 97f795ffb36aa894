"""The entries of the record: assign, history, undo."""

from pathlib import Path

import click

from grader.cli import options
from grader.cli.deciding import folder_at, reason_option, record_and_tell
from grader.cli.output import print_json, print_table, say

SECTION = "Decide"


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

    issued = folder_at(folder)
    record_and_tell(issued, [deciding.ownership(issued, number, student)], by)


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

    from grader.course.record.decisions import in_force
    from grader.jobs.deciding import student_named

    issued = folder_at(folder)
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
@reason_option
@options.by
def undo_command(folder: Path, number: int, reason: str, by: str | None) -> None:
    """Take back an attempt or a decision.

    NUMBER is its entry in `grader history`. An undoing can be undone too.

    \b
    Example:
      grader undo hw1 17
    """
    from grader.jobs import deciding

    issued = folder_at(folder)
    entry, new = deciding.undoing(issued, number, reason)
    say(f"Taking back entry {number}, {entry.kind}: {entry.what}")
    record_and_tell(issued, [new], by)
