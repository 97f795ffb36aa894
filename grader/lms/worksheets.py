"""When each student handed in, from a Moodle grading worksheet. Moodle's download of submissions does not say."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path

from grader.course.records import Student
from grader.errors import InputError, quote
from grader.files.headings import squash
from grader.files.times import read_times
from grader.lms.exports import read_export
from grader.lms.matching import owners_of

_HEADING = "Last modified (submission)"
_WEEKDAY = re.compile(r"^[A-Za-z]+day, ")


def submission_times(path: Path, students: Sequence[Student], columns: Mapping[str, str]) -> dict[str, datetime]:
    """By student id. Any other table of students with a column of times will do as well."""
    source = read_export(path, columns)
    cells, own = list(map(squash, source.header.cells)), squash(_HEADING)
    place = cells.index(own) if own in cells and "time" not in columns else source.roles.get("time")
    if place is None:
        raise InputError(f'{path}: has no column "{_HEADING}". Name the column of times: --column time=HEADING.')
    owners = owners_of(source, students, [])
    rows = [row for row in source.students if row.number in owners and row.at(place) not in ("", "-")]
    times = {}
    for row, readings in zip(rows, read_times([_WEEKDAY.sub("", row.at(place)) for row in rows]), strict=True):
        if readings is None or readings[0] != readings[1]:
            raise InputError(
                f"{path}, row {row.number}: cannot read the time {quote(row.at(place))}. Download it in English, "
                "or write the times like 2027-01-15 17:00."
            )
        times[owners[row.number]] = readings[0]
    return times
