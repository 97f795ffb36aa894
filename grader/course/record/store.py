"""The record of an issued assignment: every attempt and decision, in order, never changed or removed."""

import getpass
import json
import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import replace
from datetime import datetime, timezone
from pathlib import Path

from pydantic import ValidationError

from grader.course.issued.plan import Plan
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Entry, Fact, kinds
from grader.course.scoring.marked import Marked, Marker, Task, mark_here
from grader.errors import InputError
from grader.files import database
from grader.files.stored import DamagedError, adapter

FORMAT = 2

_TABLES = (
    "CREATE TABLE entries (number INTEGER PRIMARY KEY, kind TEXT NOT NULL, student TEXT, time TEXT NOT NULL, "
    "author TEXT NOT NULL, body TEXT NOT NULL)",
    "CREATE INDEX entries_by_student ON entries (student, kind)",
    *(
        f"CREATE TRIGGER never_{change} BEFORE {change} ON entries BEGIN SELECT RAISE(ABORT, 'append only'); END"
        for change in ("update", "delete")
    ),
    "CREATE TABLE marks (task BLOB PRIMARY KEY, body TEXT NOT NULL) WITHOUT ROWID",
    "CREATE TABLE written (name TEXT NOT NULL, digest TEXT NOT NULL, stamp TEXT NOT NULL, UNIQUE (name, digest))",
    f"PRAGMA user_version = {FORMAT}",
)
_AT_ONCE = 500

Row = tuple[int, str, str | None, str, str, str]


def own_name() -> str:
    """Who decisions are recorded under, unless a command is told otherwise."""
    try:
        return os.environ.get("GRADER_USER") or getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "unknown"


def as_row(entry: Entry) -> Row:
    body = adapter(type(entry.fact)).dump_python(entry.fact, mode="json", exclude_defaults=True)
    return entry.number, entry.kind, entry.student, entry.when, entry.by, json.dumps(body, separators=(",", ":"))


def from_rows(rows: Iterable[Row], source: object) -> list[Entry]:
    known, entries = kinds(), []
    for number, kind, student, when, by, body in rows:
        if kind not in known:
            raise InputError(f"{source}: entry {number} was written by a newer grader. Upgrade grader to read it.")
        try:
            entries.append(Entry(number, student, when, by, adapter(known[kind]).validate_python(json.loads(body))))
        except (ValidationError, ValueError):
            raise DamagedError(f"{source}: entry {number} is damaged. Restore the file from a backup.") from None
    return entries


@contextmanager
def opened(path: Path, begin: Callable[["Record"], None]) -> Iterator["Record"]:
    """`begin` fills a new record. That is one transaction, so a kill leaves either all of it or nothing."""
    spare = path.with_suffix(".spare.sqlite")
    mend = (
        f"Put a backup in its place, or a copy of {spare.name}, which is as of the last `grader grade`. "
        "To start with nothing graded, move both away."
    )
    with database.connected(path, mend) as connection:
        record = Record(connection, path, spare)
        if record.version == 0:
            with record.transaction():
                if record.version == 0:
                    if spare.exists():
                        raise DamagedError(f"{path}: missing or emptied. {mend}")
                    for statement in _TABLES:
                        connection.execute(statement)
                    begin(record)
        if record.version > FORMAT:
            raise InputError(f"{path}: written by a newer grader (format {record.version}). Upgrade grader to read it.")
        yield record


class Record:
    def __init__(self, connection: sqlite3.Connection, path: Path, spare: Path) -> None:
        self._db, self._path, self._spare = connection, path, spare

    @property
    def version(self) -> int:
        return self._db.execute("PRAGMA user_version").fetchone()[0]

    @property
    def last_entry(self) -> int:
        return self._db.execute("SELECT coalesce(max(number), 0) FROM entries").fetchone()[0]

    def transaction(self) -> AbstractContextManager[None]:
        """Keep other writers out, so that what is appended can depend on what was just read."""
        return database.transaction(self._db)

    def entries(self, students: Sequence[str] | None = None) -> list[Entry]:
        """All of them, oldest first; or those that bear on some students."""
        if students is None:
            return self._select("1")
        own = "student IN (SELECT value FROM json_each(?)) OR (student IS NULL AND kind != 'attempt')"
        return self._select(own, json.dumps(list(students)))

    def entries_after(self, number: int) -> list[Entry]:
        return self._select("number > ?", number)

    def decisions(self) -> list[Entry]:
        return self._select("kind != 'attempt'")

    def entry(self, number: int) -> Entry | None:
        return next(iter(self._select("number = ?", number)), None) if 0 < number < 2**63 else None

    def append(self, new: Iterable[tuple[str | None, Fact]], by: str, when: datetime | None = None) -> list[Entry]:
        """Add facts, each with the student whom it concerns. Attempts that are added together are one run."""
        time = (when or datetime.now(timezone.utc)).isoformat(timespec="seconds")
        with self.transaction():
            first = self.last_entry + 1
            entries = [
                Entry(n, student, time, by, replace(fact, number=n, run=first) if isinstance(fact, Attempt) else fact)
                for n, (student, fact) in enumerate(new, first)
            ]
            self._db.executemany("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)", map(as_row, entries))
        return entries

    def marker(self, mark: Marker = mark_here) -> Marker:
        """A marker that gives the marks kept here, and uses `mark` only for answers that it has not met."""

        def remembering(plan: Plan, tasks: Sequence[Task]) -> list[Marked]:
            ids = [task.id(plan) for task in tasks]
            known = dict(self._marks(ids))
            todo = {key: task for key, task in zip(ids, tasks, strict=True) if key not in known}
            if todo:
                new = dict(zip(todo, mark(plan, list(todo.values())), strict=True))
                self.keep_marks(new)
                known |= new
            return [known[key] for key in ids]

        return remembering

    def keep_marks(self, marks: Mapping[bytes, Marked], *, only: bool = False) -> None:
        """With `only`, those of answers that no longer count are forgotten, so that none outlives a regrade."""
        dump = adapter(Marked).dump_json
        with self.transaction():
            if only:
                self._db.execute("DELETE FROM marks")
            rows = ((key, dump(marked, exclude_defaults=True)) for key, marked in sorted(marks.items()))
            self._db.executemany("INSERT OR REPLACE INTO marks VALUES (?, ?)", rows)

    def written(self, name: str) -> dict[str, str]:
        """The digest and stamp of all that grader wrote under this name in the results, oldest first."""
        return dict(self._db.execute("SELECT digest, stamp FROM written WHERE name = ? ORDER BY rowid", [name]))

    def written_with(self, stamp: str) -> list[str]:
        return [name for (name,) in self._db.execute("SELECT DISTINCT name FROM written WHERE stamp = ?", [stamp])]

    def note_written(self, files: Iterable[tuple[str, str, str]]) -> None:
        with self.transaction():
            self._db.executemany("INSERT OR REPLACE INTO written VALUES (?, ?, ?)", files)

    def back_up(self) -> None:
        with closing(sqlite3.connect(self._spare)) as spare:
            try:
                self._db.backup(spare)
                return
            except sqlite3.OperationalError:
                raise
            except sqlite3.DatabaseError:
                pass
        # A damaged spare is no reason to stop.
        self._spare.unlink()
        with closing(sqlite3.connect(self._spare)) as spare:
            self._db.backup(spare)

    def _marks(self, ids: Sequence[bytes]) -> Iterator[tuple[bytes, Marked]]:
        load = adapter(Marked).validate_json
        for start in range(0, len(ids), _AT_ONCE):
            some = ids[start : start + _AT_ONCE]
            query = f"SELECT task, body FROM marks WHERE task IN ({','.join('?' * len(some))})"
            for key, body in self._db.execute(query, some).fetchall():
                try:
                    yield key, load(body)
                except ValidationError:
                    continue

    def _select(self, condition: str, *values: object) -> list[Entry]:
        rows = self._db.execute(f"SELECT * FROM entries WHERE {condition} ORDER BY number", values).fetchall()
        return from_rows(rows, self._path)
