"""Format 1 kept marks and adjustments in two JSON files. They are read into a new record, and left as they are."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from pathlib import Path

from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Plan
from grader.course.record import decisions
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Choice, Fact
from grader.course.record.store import Record
from grader.course.scoring.marked import Marked, Task
from grader.course.scoring.standing import standing
from grader.course.students import Notice, Unread
from grader.files import stored
from grader.marking.marks import Mark

FILES = ("marks.json", "adjustments.json")
_MIGRATED = "../private"
"""The name under which the record notes what the two files held."""
_BY = "format 1"
_DERIVED_NOW = (" is given as ", "has since taken its place", "--received changes nothing", "--use names it")


@dataclass(frozen=True)
class _Submission:
    student: str
    file: str
    answers: Mapping[str, str]
    conflicts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    sent: datetime | None = None
    marked_late: bool = False
    native: frozenset[str] = frozenset()
    vouched: bool = False
    marked_on_time: bool = False

    def attempt(self, sheet: str) -> Attempt:
        late = True if self.marked_late else False if self.marked_on_time else None
        attempt = Attempt(self.file, self.student, sheet, self.answers, self.conflicts, self.native, migrated=True)
        return replace(attempt, verified=self.vouched, sent=self.sent, late=late)


@dataclass(frozen=True)
class _Marked:
    submission: _Submission
    sheet: str
    marks: Mapping[str, Mark]
    drifted: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Ledger:
    marked: Mapping[str, _Marked] = field(default_factory=dict)
    unread: tuple[Unread, ...] = ()
    notices: tuple[Notice, ...] = ()
    replaced: tuple[_Submission, ...] = ()


@dataclass(frozen=True)
class _Override:
    points: float
    reason: str
    typed: str
    sheet: str = ""
    out_of: float = 0.0


@dataclass(frozen=True)
class _Extension:
    until: datetime
    reason: str = ""


@dataclass(frozen=True)
class Adjustments:
    overrides: Mapping[str, Mapping[str, _Override]] = field(default_factory=dict)
    extensions: Mapping[str, _Extension] = field(default_factory=dict)

    def decisions(self) -> Iterator[tuple[str, Fact]]:
        for student, own in self.overrides.items():
            for label, one in own.items():
                yield (
                    student,
                    decisions.Override(label, one.points, one.typed, one.sheet, one.out_of, reason=one.reason),
                )
        for student, extension in self.extensions.items():
            yield student, decisions.Extension(extension.until, reason=extension.reason)


def exists(private: Path) -> bool:
    return any(stored.exists(private / name) for name in FILES)


def migrate(private: Path, manifest: Manifest, record: Record, *, fresh: bool = False) -> None:
    """With `fresh`, damaged marks are passed over, since everything is about to be graded again."""
    marks, adjustments = (private / name for name in FILES)
    try:
        ledger = stored.load(marks, _Ledger, 1) if stored.exists(marks) else _Ledger()
    except stored.DamagedError as error:
        if not fresh:
            raise stored.DamagedError(f"{error} Or grade all the submissions again with --fresh.") from None
        ledger = _Ledger()
    _add_attempts(ledger, record, _changed(marks))
    if stored.exists(adjustments):
        record.append(stored.load(adjustments, Adjustments, 1).decisions(), _BY, _changed(adjustments))
    record.note_written([(_MIGRATED, _checksums(private), "")])
    by_sheet = {marked.sheet: marked for marked in ledger.marked.values()}

    def as_marked_then(_: Plan, tasks: Sequence[Task]) -> Iterator[Marked]:
        for task in tasks:
            old = by_sheet[task.sheet]
            found = {letter: old.marks[f"{task.number}{letter}"] for letter in task.item.keys}
            yield Marked(found, task.item.problem in old.drifted)

    standing(manifest, record.entries(), record.marker(lambda plan, tasks: list(as_marked_then(plan, tasks))))


def changed_since(private: Path, record: Record) -> list[str]:
    """A warning, if release 1 has been used here since the record began."""
    if not exists(private) or _checksums(private) in record.written(_MIGRATED):
        return []
    return [
        f"Release 1 has changed {' or '.join(FILES)} in {private} since the upgrade, and what it did is not in these "
        "marks. Grade those files and make those decisions again, then move the two files and their spares away."
    ]


def _checksums(private: Path) -> str:
    return " ".join(stored.checksum(private / name) for name in FILES)


def _changed(path: Path) -> datetime | None:
    return datetime.fromtimestamp(path.stat().st_mtime, timezone.utc) if path.exists() else None


def _add_attempts(ledger: _Ledger, record: Record, when: datetime | None) -> None:
    notes: dict[str | None, list[Notice]] = {}
    for notice in ledger.notices:
        if not any(words in notice.text for words in _DERIVED_NOW):
            notes.setdefault(notice.student if notice.student in ledger.marked else None, []).append(notice)
    had_others = {past.student for past in ledger.replaced}
    for past in ledger.replaced:
        record.append([(past.student, past.attempt(ledger.marked[past.student].sheet))], _BY, when)
    attempts = [
        replace(marked.submission.attempt(marked.sheet), notes=tuple(notice.text for notice in notes.get(student, ())))
        for student, marked in ledger.marked.items()
    ]
    attempts += [
        Attempt(one.file, one.student, fault=one.reason, routine=one.routine, migrated=True) for one in ledger.unread
    ]
    attempts += [Attempt(one.file, None, fault=one.text, routine=True, migrated=True) for one in notes.get(None, ())]
    entries = record.append(((one.student, one) for one in attempts), _BY, when)
    # Format 1 stored the outcome of choosing, and not all that went into it. So the outcome is recorded as a choice.
    chosen = (entry for entry in entries[: len(ledger.marked)] if entry.student in had_others)
    record.append(((entry.student, Choice((entry.number,))) for entry in chosen), _BY, when)
