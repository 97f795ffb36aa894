"""Grading: grade, feedback, regrade."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.plurals import counted

if TYPE_CHECKING:
    from grader.course.scoring.changes import Change
    from grader.jobs.grade import Graded
    from grader.jobs.regrade import Proposal

SECTION = "Grade it"

_LISTED = 40
"""A longer list is cut short on the terminal; the report has it all."""


@click.command("grade")
@options.issued
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path), metavar="PATH...")
@click.option("--use", "choose", multiple=True, metavar="FILE", help="Use this file, in place of the student's others.")
@click.option("--received", metavar="TIME", help="When these files came, for the late rule: 2027-01-16 09:00.")
@click.option("--times", type=options.FILE, help="Take times, extensions and groups from this worksheet or table.")
@click.option("--fresh", is_flag=True, help="Set aside the files of earlier runs. Your decisions stay.")
@options.columns
@options.encoding
@options.by
@options.templates
@options.workers
@options.scheduler
@options.as_json
def grade_command(
    folder: Path,
    paths: Sequence[Path],
    choose: Sequence[str],
    received: str | None,
    times: Path | None,
    fresh: bool,
    columns: Sequence[str],
    encoding: str | None,
    by: str | None,
    templates: Path | None,
    workers: int | None,
    scheduler: str | None,
    as_json: bool,
) -> None:
    """Grade answer files, folders and zips.

    Later runs add to the gradebook. With no PATH, the results are written again from what is already in.

    \b
    Example:
      grader grade hw1 submissions.zip late/00123.pdf
    """
    from grader.course.folder import Folder
    from grader.jobs.grade import GradeRequest, grade
    from grader.jobs.summary import graded_json

    when = options.moment("--received", received) if received else None
    request = GradeRequest(paths, options.pairs("--column", columns), choose, when, fresh, times, by or "", encoding)
    graded = grade(Folder(folder), request, options.pool(workers, scheduler), templates)
    if as_json:
        print_json(graded_json(graded))
    else:
        print_summary(graded)
        say(f"\nWrote gradebook.csv, gradebook.xlsx, review.csv and report.html in {folder / 'results'}")


def print_summary(graded: "Graded") -> None:
    from grader.jobs.summary import warnings
    from grader.render.report import chance_text

    results = graded.published.standing.results
    scored = [result for result in results.values() if result.score is not None]
    if len(results) <= _LISTED:
        rows = (
            [r.student.id, r.student.name, r.status if r.score is None else f"{round(r.score, 2):g} of {r.possible:g}"]
            for r in results.values()
        )
        print_table(["Student", "Name", "Score"], rows)
    mean = f"; mean {sum(r.percent or 0 for r in scored) / len(scored):.0f}%" if scored else ""
    say(f"{len(scored)} of {len(results)} students graded{mean}.")
    _section("Files not graded", [f"{entry.file}: {entry.reason}" for entry in graded.unread if not entry.routine])
    if routine := sum(entry.routine for entry in graded.unread):
        say(f"Passed over as receipts, copies, earlier attempts or grader's own files: {routine}.")
    _section("Notes on graded files", [f"{notice.file}: {notice.text}" for notice in graded.notices])
    review = [
        f'{r.student.id} {p.label} "{p.mark.typed[:60]}": {p.review}' for r in scored for p in r.parts if p.review
    ]
    _section(f"To decide, with `grader review {graded.folder.typed}`", review)
    flags = [
        f"{f.student}: {', '.join(f.labels)} would be right for {f.classmate}; by chance, {chance_text(f.chance)}"
        for f in graded.published.flags
    ]
    _section("Wrong answers that fit a classmate's numbers (no mark is changed)", flags)
    missing = [student for student, result in results.items() if result.status == "no submission"]
    _section("No submission", missing if len(results) > _LISTED else [])
    _section("Check", warnings(graded))


def _section(title: str, lines: Sequence[str]) -> None:
    if lines:
        say(f"\n{title}", bold=True)
        for line in [
            *lines[:_LISTED],
            *([f"and {len(lines) - _LISTED} more: see the report."] if len(lines) > _LISTED else []),
        ]:
            say(line, 2)


@click.command("feedback")
@options.issued
@click.option("--key", is_flag=True, help="Show the right answers.")
@click.option("--solutions", is_flag=True, help="Show the right answers and the worked solution.")
@click.option("--student", "students", multiple=True, help="Only this student.")
@options.form
@options.templates
@options.workers
@options.scheduler
def feedback_command(
    folder: Path,
    key: bool,
    solutions: bool,
    students: Sequence[str],
    form: str,
    templates: Path | None,
    workers: int | None,
    scheduler: str | None,
) -> None:
    """Write each student a page of marks and feedback.

    \b
    Example:
      grader feedback hw1 --solutions
    """
    from grader.course.folder import Folder
    from grader.jobs.feedback import write_feedback
    from grader.jobs.printing import Style

    style, pool = Style("pdf" if form == "pdf" else "html", templates), options.pool(workers, scheduler)
    written = write_feedback(
        Folder(folder), style, "solution" if solutions else "key" if key else "nothing", pool, students
    )
    kept = f"; {len(written.pages) - written.made} more are up to date" if written.made < len(written.pages) else ""
    say(f"Wrote {counted(written.made, 'file')} in {folder / 'results' / 'feedback'}{kept}")
    for note in written.notes:
        warn(note)


@click.command("regrade")
@options.issued
@click.option("--assignment", type=options.FILE, help="Take the points, tolerances, marking and dates of this file.")
@click.option("--write", is_flag=True, help="Write the changes without asking.")
@options.bank
@options.by
@options.workers
@options.scheduler
@options.as_json
def regrade_command(
    folder: Path,
    assignment: Path | None,
    write: bool,
    banks: tuple[Path, ...],
    by: str | None,
    workers: int | None,
    scheduler: str | None,
    as_json: bool,
) -> None:
    """Show and apply what corrected solvers or rules change.

    Givens, overrides and extensions stay as they are.

    \b
    Example:
      grader regrade hw1
      grader regrade hw1 --assignment hw1.yaml --write
    """
    from dataclasses import asdict

    from grader.course.folder import Folder
    from grader.course.record.store import own_name
    from grader.jobs.regrade import regrade

    def decide(proposal: "Proposal") -> bool:
        if not as_json:
            _print_proposal(proposal)
        pending = proposal.changes or proposal.rekeyed or proposal.updates
        return write or bool(pending and not as_json and sys.stdin.isatty() and click.confirm("Write these changes?"))

    proposal, written = regrade(
        Folder(folder), assignment, banks, options.pool(workers, scheduler), decide, by or own_name()
    )
    if as_json:
        print_json(asdict(proposal) | {"written": written})
        return
    for note in proposal.notes:
        warn(note)
    say(f"Wrote the results in {folder / 'results'}" if written else "Nothing was written. --write writes it.")


def _print_proposal(proposal: "Proposal") -> None:
    if proposal.updates:
        say(f"Changed since it was issued: {', '.join(proposal.updates)}.")
    print_changes(proposal.changes)
    moved = len({change.student for change in proposal.changes})
    say(f"The keys of {counted(len(proposal.rekeyed), 'student')} and the marks of {moved} would change.")


def print_changes(changes: Sequence["Change"]) -> None:
    if changes:
        rows = ([c.student, c.label, f"{c.before:g}", f"{c.after:g}", c.why] for c in changes)
        print_table(["Student", "Part", "Was", "Becomes", "Why"], rows)
