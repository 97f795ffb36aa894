"""What a table of students says about their submissions: a Moodle worksheet, Gradescope's scores, or a plain list.

A download of submissions seldom says when each was sent, who had longer, or who worked with whom.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from pathlib import Path

from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files.headings import squash
from grader.files.tables import Row
from grader.files.times import read_times
from grader.files.zones import settle_zone
from grader.lms.exports import Export, read_export
from grader.lms.matching import owners_of

# Within a kind, the earlier spelling wins where a table has several.
_HEADINGS = {
    "time": "lastmodifiedsubmission submissiontime submissiondate submitteddate datesubmitted submittedon sent",
    "extension": "extension extensionuntil extensiongranteduntil extensionduedate extensiondate extendeduntil "
    "extendedto extendedduedate extendeddeadline newduedate newdeadline ownduedate specialaccessduedate "
    "extensiondays daysextension extradays extensionhours extrahours",
    "due": "duedate due dueat duetime deadline",
    "lateness": "latenesshms",
    "status": "status submissionstatus",
    "group": "group groups groupname team teamname",
}
_EMPTY = ("", "-", "--", "n/a", "no", "none", "no due date")
_GRANTED = re.compile(r"exten[^:]*: ?(.+?)(?: - |$)", re.IGNORECASE)
_SPAN = re.compile(r"(\d{1,4}(?:\.\d+)?) ?(year|week|day|hour|min|sec|d\b|h\b)", re.IGNORECASE)
_SECONDS = {"y": 365 * 86_400, "w": 7 * 86_400, "d": 86_400, "h": 3600, "m": 60, "s": 1}
_MINUTE = timedelta(minutes=1)


@dataclass(frozen=True)
class Listed:
    """A time with no zone is in the course's."""

    sent: datetime | None = None
    due: datetime | None = None
    """The student's own due time, by an extension or an override."""
    draft: bool = False
    """Uploaded, but never submitted."""
    group: str = ""
    participant: str = ""
    """Moodle's number for the student in this assignment."""


def read_listing(
    path: Path,
    students: Sequence[Student],
    columns: Mapping[str, str],
    *,
    due: datetime | None = None,
    notes: list[str] | None = None,
    encoding: str | None = None,
) -> dict[str, Listed]:
    """By student id. `due` is the class's due time, in the course's zone. Doubts are added to `notes`."""
    source = read_export(path, columns, encoding)
    notes = [] if notes is None else notes
    table = _Table(source, columns, due, notes)
    owners = owners_of(source, students, notes)
    rows = [row for row in source.students if row.number in owners]
    listing = {owners[row.number]: table.listed(row) for row in rows}
    if strangers := [row for row in source.students if row.number not in owners and table.says_something(row)]:
        numbers = ", ".join(str(row.number) for row in strangers[:10])
        notes.append(f"{path}: these rows name nobody on the roster, and were not used ({len(strangers)}): {numbers}.")
    if odd := [row for row in rows if table.disagrees(row, listing[owners[row.number]])]:
        notes.append(
            f"{path}, row {odd[0].number}: Moodle says {quote(table.cell(odd[0], 'status'))}, which does not fit the "
            f"time {quote(table.cell(odd[0], 'time'))} and the assignment's due time ({len(odd)} such rows). The time "
            "was used. Give your Moodle profile the course's time zone and download the worksheet again, or correct "
            "`due`."
        )
    return listing


class _Table:
    def __init__(self, source: Export, columns: Mapping[str, str], due: datetime | None, notes: list[str]) -> None:
        self._source, self._due, self._notes = source, due, notes
        self._places = _places(source, columns)
        stamps = {self.cell(row, kind) for row in source.students for kind in ("time", "extension", "due")}
        stamps |= {self._granted(row) for row in source.students}
        # Read together, so that one date such as 16/2 settles the order of day and month in every column.
        self._times = dict(zip(stamps, read_times(list(stamps)), strict=True))

    def cell(self, row: Row, kind: str) -> str:
        text = str(row.at(self._places.get(kind)))
        return "" if text.lower() in _EMPTY else text

    def says_something(self, row: Row) -> bool:
        return bool(self._granted(row)) or any(self.cell(row, kind) for kind in ("time", "extension", "due", "group"))

    def listed(self, row: Row) -> Listed:
        listed = Listed(
            self._time(row, self.cell(row, "time")),
            self._own_due(row),
            self.cell(row, "status").lower().startswith(("draft", "in progress")),
            self._source.group(row),
            self._source.value(row, "participant"),
        )
        if not listed.due:
            listed = replace(listed, due=self._due_by_lateness(row, listed.sent))
        same = listed.due and self._due and abs(self._zoned(listed.due) - self._due) < _MINUTE
        return replace(listed, due=None) if same else listed

    def disagrees(self, row: Row, listed: Listed) -> bool:
        """Whether Moodle's own count of lateness differs from ours, as when its times are in another zone."""
        status = self.cell(row, "status")
        if not (listed.participant and listed.sent and self._due and status.startswith("Submitted")):
            return False
        ours = self._zoned(listed.sent) - max(self._due, self._zoned(listed.due or self._due))
        if not (said := re.search(r"(?:^| - )([^-]*) late\b", status)):
            return ours > 2 * _MINUTE
        # Moodle gives the two largest units, and drops the rest.
        dropped = timedelta(days=1) if "year" in said[1] else timedelta(hours=1) if "day" in said[1] else _MINUTE
        return not -2 * _MINUTE <= ours - _span(said[1]) <= dropped + 2 * _MINUTE

    def _granted(self, row: Row) -> str:
        return match[1] if (match := _GRANTED.search(self.cell(row, "status")[:500])) else ""

    def _own_due(self, row: Row) -> datetime | None:
        """As in Moodle, an extension outranks an override's due date."""
        kind = "extension" if self.cell(row, "extension") else "due"
        text = self._granted(row) or self.cell(row, kind)
        if text and not self._times[text] and self._due:
            unit = re.search(
                "day|hour", squash(self._source.header.at(self._places[kind])) if kind in self._places else ""
            )
            span = f"{text} {unit[0]}" if unit and re.fullmatch(r"[\d.]+", text) else text
            if re.fullmatch(r"\+?[\d.]+ ?(weeks?|days?|hours?|d|h)", span, re.IGNORECASE):
                return self._due + _span(span)
        time = self._time(row, text)
        date_alone = time and not re.search(r"\d:\d\d|\d \d\d?\.\d\d", text) and not (time.hour or time.minute)
        return time + timedelta(days=1, seconds=-1) if time and date_alone else time

    def _due_by_lateness(self, row: Row, sent: datetime | None) -> datetime | None:
        """Gradescope counts lateness from the student's own due time, which it does not list."""
        match = re.fullmatch(r"(\d{1,5}):(\d\d):(\d\d)", self.cell(row, "lateness"))
        if not (match and sent and self._due):
            return None
        own = self._zoned(sent) - timedelta(hours=int(match[1]), minutes=int(match[2]), seconds=int(match[3]))
        return own if own > self._due else None

    def _time(self, row: Row, text: str) -> datetime | None:
        if not text:
            return None
        readings = self._times[text]
        if readings is None or readings[0] != readings[1]:
            raise InputError(
                f"{self._source.table.name}, row {row.number}: cannot read the time {quote(text)}"
                f"{': it could be month first or day first' if readings else ''}. Download it in English, "
                "or write the times like 2027-01-15 17:00."
            )
        time, doubt = settle_zone(readings[0], self._due.tzinfo if self._due else None)
        if doubt and (note := f"{self._source.table.name}: {doubt}") not in self._notes:
            self._notes.append(note)
        return time

    def _zoned(self, time: datetime) -> datetime:
        """Comparable with the class's due time."""
        zone = self._due.tzinfo if self._due else None
        if time.tzinfo and not zone:
            return time.astimezone().replace(tzinfo=None)
        return time if time.tzinfo else time.replace(tzinfo=zone)


def _places(source: Export, columns: Mapping[str, str]) -> dict[str, int]:
    words = [squash(cell) for cell in source.header.cells]
    places = {}
    for kind, spellings in _HEADINGS.items():
        if kind in columns and squash(columns[kind]) in words:
            places[kind] = words.index(squash(columns[kind]))
        elif found := [words.index(word) for word in spellings.split() if word in words]:
            places[kind] = found[0]
        elif kind in source.roles:
            places[kind] = source.roles[kind]
        elif kind in ("due", "group") and kind in columns:
            raise InputError(f"{source.table.name}: no column is headed {quote(columns[kind])}. Check the name.")
    if not places.keys() & {"time", "extension", "due", "group"}:
        raise InputError(
            f'{source.table.name}: has no column "Last modified (submission)", "Due date", "Extension" or "Group". '
            "Name the one that you have: --column time=HEADING, due=HEADING or group=HEADING."
        )
    return places


def _span(text: str) -> timedelta:
    return timedelta(seconds=sum(float(count) * _SECONDS[unit[0].lower()] for count, unit in _SPAN.findall(text)))
