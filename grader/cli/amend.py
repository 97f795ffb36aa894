"""Mending a part for the whole class."""

from pathlib import Path

import click

from grader.cli import options
from grader.cli.deciding import confirm, folder_at, record_and_tell
from grader.cli.output import print_json, say
from grader.errors import InputError
from grader.plurals import counted

SECTION = "Decide"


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
    from grader.course.record.decisions import Amendment
    from grader.jobs import deciding
    from grader.jobs.grade import shared_among

    if drop + credit + (accept is not None) != 1:
        raise InputError("Give one of --drop, --credit and --accept.")
    issued = folder_at(folder)
    manifest = issued.manifest()
    wanted = Amendment("", 0, "", "", "drop" if drop else "credit" if credit else "accept", accept or "", reason=reason)
    amendment = deciding.amendment(manifest, label, problem, wanted)
    changes = deciding.effect(issued, manifest, (None, amendment), shared_among(options.pool(workers)))
    if not as_json:
        print_changes(changes)
        moved = {change.student for change in changes if change.label == "total"}
        say(f"If {amendment.what()}, the marks of {counted(len(moved), 'student')} change.")
        if dry_run:
            say("Nothing was recorded. Leave out --dry-run to record it.")
    if not dry_run:
        if not as_json:
            confirm("Record it?")
        record_and_tell(issued, [(None, amendment)], by, quietly=as_json)
    if as_json:
        print_json({"changes": list(map(asdict, changes)), "written": not dry_run})
