"""Options that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.errors import InputError

if TYPE_CHECKING:
    from datetime import datetime

    from grader.jobs.pool import Pool

FAULTS_FOUND, BAD_INPUT = 1, 2

FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

bank = click.option("--bank", "banks", multiple=True, type=FOLDER, help="Add the problems in this folder.")
templates = click.option("--templates", type=FOLDER, help="Use the page templates in this folder where it has them.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")
seed = click.option("--seed", type=int, help="Draw this variant. With no seed, the source's own numbers are used.")
topics = click.option("--topic", "topics", multiple=True, help="Only this topic; may be repeated.")
difficulties = click.option(
    "--difficulty", "difficulties", multiple=True, type=click.IntRange(1, 3), help="Only this level."
)
issued = click.argument("folder", type=FOLDER, metavar="DIR")
form = click.option("--format", "form", type=click.Choice(["pdf", "html"]), default="pdf", show_default=True)
columns = click.option(
    "--column", "columns", multiple=True, metavar="ROLE=HEADING", help="Name a heading: --column id=Matrikel."
)
encoding = click.option("--encoding", metavar="NAME", help="The code page of files that are not UTF-8, such as cp949.")
by = click.option("--by", metavar="NAME", help="Who is deciding.  [default: $GRADER_USER, or your login]")
scheduler = click.option("--scheduler", metavar="ADDRESS", help="Work on this Dask cluster.")
workers = click.option(
    "--workers", type=click.IntRange(min=1), help="Processes to use.  [default: as many as the work repays]"
)
paper = click.option(
    "--paper", type=click.Choice(["A4", "letter"], case_sensitive=False), default="A4", show_default=True
)


def pairs(option: str, written: Sequence[str]) -> dict[str, str]:
    """`NAME=VALUE` arguments as a mapping."""
    for text in written:
        if "=" not in text:
            raise InputError(f'{option} takes NAME=VALUE, not "{text}".')
    return {name.strip(): value.strip() for name, _, value in (text.partition("=") for text in written)}


def pool(workers: int | None, scheduler: str | None = None) -> "Pool":
    from grader.cli.output import progress
    from grader.jobs.pool import Pool

    return Pool(workers, scheduler, progress)


def moment(option: str, text: str) -> "datetime":
    from grader.course.issued import assignment

    try:
        return assignment.moment(text)
    except ValueError as error:
        raise InputError(f"{option}: {error}") from None
