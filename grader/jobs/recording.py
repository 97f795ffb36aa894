"""What a run of grading adds to the record: the attempts that are new, and what the instructor says about them."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from grader.course.issued.manifest import Manifest
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Choice, Dating, Extension, Fact, facts, in_force, since_restart, undone
from grader.course.record.store import Record
from grader.course.scoring.counting import follows
from grader.course.scoring.lateness import due_time, zoned
from grader.course.scoring.notices import DRAFT
from grader.course.students import Notice
from grader.lms.worksheets import Listed
from grader.plurals import counted


@dataclass(frozen=True)
class Told:
    """What the instructor says about the files of one run."""

    by: str
    use: Collection[str]
    received: datetime | None
    listed: Mapping[str, Listed]
    list_name: str


@dataclass(frozen=True)
class Recorded:
    given: tuple[Attempt, ...]
    """Each attempt of this run as the record has it, whether it was added now or before."""
    notices: tuple[Notice, ...]


def closeness(name: str, file: str) -> int:
    """How well a name given with `--use` fits a shown name: 0 for not at all."""
    name = name.replace("\\", "/").removeprefix("./")
    if name == file:
        return 4
    if file.endswith(f"/{name}") or name.endswith(f"/{file}"):
        return 3
    if name and file.endswith(name):
        return 2
    whole, comma, _ = file.rpartition(", ")
    return int(bool(comma) and f"/{name}".endswith("/" + whole.rpartition("/")[2]))


def record_run(record: Record, manifest: Manifest, attempts: Sequence[Attempt], told: Told, folder: str) -> Recorded:
    with record.transaction():
        run = _Run(record, manifest, told, folder)
        given = run.add(attempts)
        # With no files, --use chooses among those that are in.
        meant = given or run.named()
        record.append([*run.choices(meant), *run.times(meant), *run.extensions()], told.by)
    return Recorded(tuple(known for _, known in given), tuple(run.notices))


Pair = tuple[Attempt, Attempt]
"""An attempt as it came in this run, and as the record has it."""


class _Run:
    def __init__(self, record: Record, manifest: Manifest, told: Told, folder: str) -> None:
        self._record, self._manifest, self._told, self._folder = record, manifest, told, folder
        self._entries = record.entries()
        self._undone = undone(self._entries)
        self._times = {one.attempt: one.sent for one in facts(in_force(self._entries), Dating)}
        self._known: defaultdict[object, list[Attempt]] = defaultdict(list)
        for attempt in facts(since_restart(self._entries), Attempt):
            self._known[attempt.student or _name(attempt)].append(attempt)
        self.notices: list[Notice] = []

    def add(self, attempts: Sequence[Attempt]) -> list[Pair]:
        known = [self._earlier(one) for one in attempts]
        again = defaultdict(list)
        for old in filter(None, known):
            again[old.student].append(old.number)
        new = [
            (one.student, replace(self._timed_as_before(one), beside=tuple(again[one.student]) if one.student else ()))
            for one, old in zip(attempts, known, strict=True)
            if old is None
        ]
        added = iter(facts(self._record.append(new, self._told.by), Attempt))
        return [(one, old or next(added)) for one, old in zip(attempts, known, strict=True)]

    def named(self) -> list[Pair]:
        return [(one, one) for one in facts(in_force(self._entries), Attempt) if self._fit(one)]

    def _timed_as_before(self, new: Attempt) -> Attempt:
        """A file that format 1 had merged with others keeps their time when it is chosen alone."""
        for old in self._known[new.student] if self._fit(new) and not new.sent else ():
            if old.migrated and not old.fault and new.content <= old.content:
                return replace(new, sent=self._sent(old))
        return new

    def _sent(self, attempt: Attempt) -> datetime | None:
        return self._times.get(attempt.number, attempt.sent)

    def _fit(self, attempt: Attempt) -> int:
        return max((closeness(name, attempt.file) for name in self._told.use), default=0)

    def _earlier(self, new: Attempt) -> Attempt | None:
        """The same attempt, if an earlier run brought it. So grading a whole download again changes nothing."""
        for old in reversed(self._known[new.student or _name(new)]):
            is_withdrawn = not old.fault and old.sheet not in self._manifest.by_code
            if not _is_same(new, old, is_withdrawn=is_withdrawn):
                continue
            if self._fit(new) and (is_withdrawn or old.migrated or old.number in self._undone):
                return None
            if undoing := self._undone.get(old.number):
                text = f"It was taken back, and stays so. To count it again: `grader undo {self._folder} {undoing}`."
                self.notices.append(Notice(new.file, text, new.student))
            return old
        return None

    def choices(self, given: Sequence[Pair]) -> Iterator[tuple[str | None, Fact]]:
        usable: defaultdict[str | None, list[Pair]] = defaultdict(list)
        for new, known in given if self._told.use else ():
            if not new.fault:
                usable[new.student].append((new, known))
        for name in self._told.use:
            if not any(closeness(name, new.file) for pairs in usable.values() for new, _ in pairs):
                self.notices.append(Notice(name, "--use names it, but no file that can be graded has this name."))
        for student, pairs in usable.items():
            best = max(self._fit(new) for new, _ in pairs)
            chosen = []
            for new, known in pairs:
                if not best or self._fit(new) < best:
                    continue
                if new.order and any(
                    one.account == new.account and one.order and follows(one, new) for one, _ in pairs
                ):
                    text = "--use names it, but the latest attempt counts. To grade it, leave the later one out."
                    self.notices.append(Notice(new.file, text, student))
                else:
                    chosen.append(known.number)
            if chosen:
                yield student, Choice(tuple(chosen))

    def times(self, given: Sequence[Pair]) -> Iterator[tuple[str | None, Fact]]:
        """`--received` and `--times`, for attempts that carry no time. One already in keeps its earliest."""
        told, unchanged = self._told, []
        for new, known in given:
            had = self._sent(known)
            # The instructor's time holds where no course system gave one, and for a file that --use names again.
            is_timed = new.late is False or (new.sent and (new.order or new is not known))
            stated = new.sent if is_timed else told.received
            if stated is None or (had and self._zoned(had) == self._zoned(stated)):
                continue
            was_in = bool(self._entries) and known.number <= self._entries[-1].number
            is_sooner = self._zoned(stated) < self._zoned(had) if had else bool(new.sent or known.late)
            if not was_in or is_sooner or self._fit(new):
                yield new.student, Dating(known.number, stated)
            elif not (new.sent or new.fault):
                unchanged.append(new.file)
        if unchanged:
            text = f"--received changes nothing for answers already in ({counted(len(unchanged), 'file')})."
            self.notices.append(Notice(unchanged[0], f"{text} To give one the new time, add --use FILE."))
        present: defaultdict[str | None, set[object]] = defaultdict(set)
        for new, _ in given:
            present[new.student].add(new.content)
        for student, listed in told.listed.items():
            earlier = [one for one in self._known[student] if not one.routine and one.number not in self._undone]
            latest = max((one.run for one in earlier), default=0)
            for one in earlier:
                if listed.sent and student not in present and one.run == latest and not self._sent(one):
                    yield student, Dating(one.number, listed.sent, reason=told.list_name)
            same = [one for one in earlier if one.content in present.get(student, [one.content] * (one.run == latest))]
            if same:
                self._note_listing(same[0], listed)

    def _note_listing(self, old: Attempt, listed: Listed) -> None:
        """What the list says of answers that were already in, where it does not take effect."""
        had, due = self._sent(old), due_time(self._manifest.plan)
        if listed.draft and not old.draft:
            self.notices.append(Notice(old.file, DRAFT, old.student))
        if had and due and listed.sent and not old.order and self._zoned(listed.sent) > max(self._zoned(had), due):
            text = (
                f"{self._told.list_name} gives the time {listed.sent:%Y-%m-%d %H:%M}, but these answers were already "
                f"in at {had:%Y-%m-%d %H:%M}, and the earlier time counts. If that one was wrong, grade the files "
                "with this list and --use FILE, or all of them with --fresh."
            )
            self.notices.append(Notice(old.file, text, old.student))

    def extensions(self) -> Iterator[tuple[str | None, Fact]]:
        """Those that a course system granted. One that the instructor took back is not added again."""
        had = {(one.student, self._zoned(one.fact.until)) for one in self._entries if isinstance(one.fact, Extension)}
        for student, listed in self._told.listed.items():
            if listed.due and (student, self._zoned(listed.due)) not in had:
                yield student, Extension(listed.due, self._told.list_name)

    def _zoned(self, when: datetime) -> datetime:
        return zoned(when, self._manifest.plan)


def _name(attempt: Attempt) -> tuple[str]:
    """Whatever folder or zip it comes in. The rows of a form may move, and are known by their times."""
    name = attempt.file.rpartition("/")[2]
    return (name.rpartition(", row ")[0] if attempt.channel == "form" and attempt.order else name,)


def _is_same(new: Attempt, old: Attempt, *, is_withdrawn: bool) -> bool:
    if is_withdrawn:
        return not new.fault and new.content <= old.content and "sheet code" not in new.evidence
    same_time = not (new.sent and old.sent) or new.sent == old.sent
    if old.migrated:
        # Format 1 kept merged answers, and only the names of the files that it passed over.
        if old.fault:
            return _name(new) == _name(old) and (new.fault == old.fault or old.fault.startswith("is superseded"))
        return not new.fault and new.content <= old.content and same_time and not (new.verified and not old.verified)

    def identity(one: Attempt) -> object:
        seen = one.digest if one.fault or one.readings else ""
        return _name(one), one.content, one.account, one.order, one.late, one.fault, one.boxes, one.sheet, seen

    return same_time and identity(new) == identity(old)
