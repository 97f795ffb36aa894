"""An issued assignment while it is served. Commands may change its folder at any time."""

import hashlib
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime

from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Plan, Sheet
from grader.course.online import links
from grader.course.online.site import Access, Shown, Timetable
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Entry, facts, in_force
from grader.course.record.store import Record
from grader.course.scoring.lateness import zoned
from grader.course.scoring.marked import Marker
from grader.course.scoring.results import Result
from grader.course.scoring.standing import standing
from grader.course.scoring.tries import read_only
from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files import stored
from grader.jobs import printing
from grader.jobs.publishing import mark_out_of_date

_WAIT_SECONDS = 20


class NoSheetError(Exception):
    """The student was dropped, or the assignment replaced, while their request was on its way."""


@dataclass(frozen=True)
class State:
    """The assignment as of one manifest and one set of decisions."""

    stamp: tuple[str, str]
    manifest: Manifest
    secret: str
    decisions: tuple[Entry, ...]
    timetable: Timetable
    tokens: Mapping[str, str]
    owners: Mapping[bytes, str]
    """By a hash of the token, so that the time that a search takes says nothing about any link."""


@dataclass(frozen=True)
class Work:
    """One student's answers so far. Nothing in it comes from a key, unless `marked` is there."""

    manifest: Manifest
    """With this student alone."""
    entries: Sequence[Entry]
    read: Result
    """By `read_only`."""
    access: Access
    marked: Result | None = None

    @property
    def plan(self) -> Plan:
        return self.manifest.plan

    @property
    def sheet(self) -> Sheet:
        """Their own until marks are shown, and then the one that they were marked against."""
        return self.read.sheet if self.access.shown >= Shown.MARKS else self.manifest.sheets[self.read.student.id]

    @property
    def seen(self) -> int:
        return self.entries[-1].number if self.entries else 0

    @property
    def receipts(self) -> list[Attempt]:
        saved = (one for one in facts(in_force(self.entries), Attempt) if one.channel == "site")
        return [replace(one, sent=one.sent and zoned(one.sent, self.plan)) for one in saved]

    def tries_left(self, label: str) -> int | None:
        """None for no limit."""
        limit = self.plan.assignment.tries(self.read.sheet.items[int(label[:-1]) - 1].entry, label[-1])
        return limit and max(0, limit - next(part.tries for part in self.read.parts if part.label == label))

    def after(self, entries: Sequence[Entry]) -> "Work":
        """As it would be with other entries."""
        return replace(self, entries=entries, read=_result(self.manifest, entries, read_only), marked=None)


class Hosted:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        # SQLite would keep writers apart too, but by making them sleep and try again.
        self._writing, self._refreshing, self._admitting = threading.Lock(), threading.Lock(), threading.Lock()
        self._last = 0
        with folder.record() as record:
            self.state = self._loaded(record)

    def knows(self, token: str) -> bool:
        """Whether it was a link when the folder was last looked at."""
        return _hashed(token) in self.state.owners

    def owner(self, token: str) -> str | None:
        return self.current().owners.get(_hashed(token))

    def current(self) -> State:
        with self.folder.record() as record:
            return self._refreshed(record)

    def work(self, student: str, now: datetime, *, marks: bool = False) -> Work:
        """With `marks`, it is marked too if the student may see any of that."""
        with self.folder.record() as record:
            work = self._work(record, student, now)
            if marks and work.access.shown:
                return replace(work, marked=_result(work.manifest, work.entries, record.marker()))
            return work

    @contextmanager
    def changing(self, student: str, now: datetime) -> Iterator[tuple[Record, Work]]:
        """One transaction, in which nothing else can change the student's work."""
        with self.folder.record() as record, self._writing, record.transaction():
            yield record, self._work(record, student, now)

    def admit(self, student: Student) -> str:
        """The path of a student's link from the site's root. A newcomer's sheet is drawn first."""
        with self._admitting:
            deadline = time.monotonic() + _WAIT_SECONDS
            while student.id not in (state := self.current()).manifest.sheets:
                try:
                    self._draw(student)
                except stored.BusyError:
                    if time.monotonic() > deadline:
                        raise
                    time.sleep(0.2)
        if student.id not in state.tokens:
            raise NoSheetError
        return links.path_of(state.tokens[student.id])

    def _draw(self, student: Student) -> None:
        with self.folder.writing():
            manifest = self.current().manifest
            if student.id in manifest.sheets:
                return
            if twin := next((one for one in manifest.sheets if one.casefold() == student.id.casefold()), None):
                raise InputError(f"{quote(student.id)} was issued as {quote(twin)}. Spell it so.")
            sheet = manifest.plan.draw(student)
            printing.discard(self.folder, [student.id])
            self.folder.save(replace(manifest, sheets={**manifest.sheets, student.id: sheet}))
        mark_out_of_date(self.folder, ())

    def _work(self, record: Record, student: str, now: datetime) -> Work:
        state = self._refreshed(record)
        if student not in state.tokens:
            raise NoSheetError
        entries, whole = record.entries([student]), state.manifest
        own = whole.sheets[student]
        answered = {one.sheet for one in facts(entries, Attempt)} & whole.by_code.keys()
        manifest = Manifest(whole.plan, {student: own}, unnamed={code: whole.by_code[code] for code in answered})
        read, access = _result(manifest, entries, read_only), state.timetable.access(student, now)
        if read.sheet.code != own.code:
            shown = access.shown if access.closed and access.shown >= Shown.MARKS else Shown.NOTHING
            access = replace(access, shown=shown, closed=access.closed or "Your group has handed in its answers.")
        return Work(manifest, entries, read, access)

    def _stamp(self) -> tuple[str, str]:
        return self.folder.checksum, stored.checksum(links.secret_file(self.folder))

    def _refreshed(self, record: Record) -> State:
        with self._refreshing:
            state = self.state
            if self._stamp() != state.stamp or record.last_entry < self._last:
                self.state = self._loaded(record)
            elif new := record.entries_after(self._last):
                self._last = new[-1].number
                known = state.decisions[-1].number if state.decisions else 0
                if decided := [one for one in new if one.kind != "attempt" and one.number > known]:
                    self.state = _state(state.stamp, state.manifest, state.secret, (*state.decisions, *decided))
            return self.state

    def _loaded(self, record: Record) -> State:
        links.link_secret(self.folder)
        # Each is noted before what it stands for is read, so that a change meanwhile is found the next time.
        stamp, last = self._stamp(), record.last_entry
        state = _state(stamp, self.folder.manifest(), links.link_secret(self.folder), tuple(record.decisions()))
        self._last = last
        return state


def _state(stamp: tuple[str, str], manifest: Manifest, secret: str, decisions: tuple[Entry, ...]) -> State:
    tokens = links.tokens(secret, manifest.sheets, decisions)
    owners = {_hashed(token): student for student, token in tokens.items()}
    return State(stamp, manifest, secret, decisions, Timetable(manifest.plan, decisions), tokens, owners)


def _hashed(token: str) -> bytes:
    return hashlib.sha256(token.encode(errors="replace")).digest()


def _result(manifest: Manifest, entries: Sequence[Entry], marker: Marker) -> Result:
    for result in standing(manifest, entries, marker).results.values():
        return result
    raise NoSheetError
