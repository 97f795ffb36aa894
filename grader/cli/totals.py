"""A term's totals."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError, quote
from grader.plurals import counted, some_of

if TYPE_CHECKING:
    from grader.course.reports.totals import Column

SECTION = "Grade it"


@click.command("totals")
@click.argument("folders", nargs=-1, required=True, type=options.FOLDER, metavar="DIR...")
@click.option("--weight", "weights", multiple=True, metavar="DIR=NUMBER", help="An assignment's weight.  [default: 1]")
@click.option(
    "--drop-lowest", type=click.IntRange(min=0), default=0, metavar="N", help="Leave out each student's N worst."
)
@click.option("--out", "outs", multiple=True, type=options.FILE, help="Write a .csv or .xlsx file; may be repeated.")
@options.as_json
def totals_command(
    folders: Sequence[Path], weights: Sequence[str], drop_lowest: int, outs: Sequence[Path], as_json: bool
) -> None:
    """Add up several assignments, as a percentage.

    Work that was not handed in counts as 0. An assignment that a student was never issued does not count for them.

    \b
    Example:
      grader totals hw1 hw2 hw3 quiz --weight quiz=2 --drop-lowest 1 --out totals.xlsx
    """
    from grader.course.reports.totals import total_rows, totals
    from grader.files import atomic
    from grader.files.spreadsheets import csv_bytes, xlsx_bytes

    for out in outs:
        if out.suffix.lower() not in (".csv", ".xlsx"):
            raise InputError(f"--out {out}: end the name with .csv or .xlsx.")
    columns = _columns(folders, options.pairs("--weight", weights))
    found = totals(columns, drop_lowest)
    rows = list(total_rows(columns, found))
    for out in outs:
        if out.exists():
            warn(f"{out} was there already, and is kept as {atomic.set_aside(out, '-earlier')}.")
        atomic.write(out, csv_bytes(rows) if out.suffix.lower() == ".csv" else xlsx_bytes({"Totals": rows}))
    if unsettled := [total.student.id for total in found if total.unsettled]:
        warn(
            f"Unread files or answers to review earn nothing so far for {counted(len(unsettled), 'student')}: "
            f"{some_of(unsettled)}. See `grader review`."
        )
    if partly := [total.student.id for total in found if len(total.assignments) < len(columns)]:
        warn(f"Totalled over only the assignments that they have ({len(partly)}): {some_of(partly)}.")
    if as_json:
        print_json(
            [
                {
                    "student": total.student.id,
                    "name": total.student.name,
                    "percent": total.percent and round(total.percent, 4),
                    "assignments": {name: percent and round(percent, 4) for name, percent in total.assignments.items()},
                    "dropped": total.dropped,
                    "unsettled": total.unsettled,
                }
                for total in found
            ]
        )
    elif outs:
        say(f"Wrote {' and '.join(map(str, outs))}: {counted(len(found), 'student')}.")
    else:
        print_table(list(map(str, rows[0])), (["-" if cell is None else cell for cell in row] for row in rows[1:]))


def _columns(folders: Sequence[Path], written: dict[str, str]) -> list["Column"]:
    from grader.course.folder import Folder
    from grader.course.reports.totals import Column

    places = [folder.resolve() for folder in folders]
    if len(set(places)) < len(places):
        raise InputError("An assignment is named twice. Name it once, and give it a --weight.")
    short = [place.name for place in places]
    names = short if len(set(short)) == len(short) else list(map(str, folders))
    weights = dict.fromkeys(names, 1.0)
    for name, text in written.items():
        meant = [one for one, place in zip(names, places, strict=True) if name == one or Path(name).resolve() == place]
        if not meant:
            raise InputError(f"--weight: {quote(name)} is not one of {', '.join(names)}.")
        try:
            weights[meant[0]] = float(text.removesuffix("%"))
        except ValueError:
            weights[meant[0]] = math.nan
        if not 0 <= weights[meant[0]] < math.inf:
            raise InputError(f"--weight: {quote(text)} is not a weight. Write a number, 0 or more.")
    if any("%" in text for text in written.values()) and len(written) < len(names):
        raise InputError("--weight: with percentages, give one for every assignment.")
    issued = [Folder(folder) for folder in folders]
    return [Column(name, weights[name], one.scores(one.manifest())) for name, one in zip(names, issued, strict=True)]
