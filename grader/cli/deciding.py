"""What the commands that record a decision share."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.output import say, warn

if TYPE_CHECKING:
    from grader.course.folder import Folder
    from grader.jobs.deciding import New

reason_option = click.option("--reason", default="", help="Kept in the history.")
remove_option = click.option("--remove", is_flag=True, help="Take it away again.")


def folder_at(path: Path) -> "Folder":
    from grader.course.folder import Folder

    return Folder(path)


def record_and_tell(folder: "Folder", new: Sequence["New"], by: str | None, *, quietly: bool = False) -> None:
    from grader.course.record.store import own_name
    from grader.jobs.deciding import decide

    if not new:
        say("There is nothing to take away.")
        return
    decided = decide(folder, new, by or own_name())
    if not quietly:
        first, last = decided.entries[0], decided.entries[-1]
        head = f"entry {first.number}: {first.what}" if first is last else f"entries {first.number} to {last.number}"
        scores = [
            f"{student}: " + (result.status if result.score is None else f"{result.score:g} of {result.possible:g}")
            for student, result in decided.results.items()
        ]
        say((" " if len(scores) == 1 else "\n").join([f"Recorded as {head}.", *scores]))
    for note in decided.notes:
        warn(note)


def confirm(question: str) -> None:
    if sys.stdin.isatty() and not click.confirm(question):
        say("Nothing was recorded.")
        sys.exit(0)
