"""The files that were handed in and the pictures cut from them, by digest, for a person to look at."""

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from grader.course.record.attempts import Attempt, MachineReading
from grader.files import database

FORMAT = 1
LARGEST = 10_000_000
"""A larger file is known by its digest alone."""
_PENDING = 20_000_000


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@contextmanager
def opened(path: Path) -> Iterator["Originals"]:
    with database.connected(path, "Restore it from a backup, or remove it: no mark depends on it.") as connection:
        if not connection.execute("PRAGMA user_version").fetchone()[0]:
            with database.transaction(connection):
                connection.execute("CREATE TABLE IF NOT EXISTS files (digest TEXT PRIMARY KEY, data BLOB NOT NULL)")
                connection.execute(f"PRAGMA user_version = {FORMAT}")
        originals = Originals(connection)
        yield originals
        originals.flush()


class Originals:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db, self._size = connection, 0
        self._pending: dict[str, bytes] = {}

    def keep(self, data: bytes) -> str:
        """Gives the digest. The data are on disk once the originals are closed."""
        digest = digest_of(data)
        if len(data) <= LARGEST:
            self._pending[digest] = data
            self._size += len(data)
        if self._size > _PENDING:
            self.flush()
        return digest

    def get(self, digest: str) -> bytes:
        """Empty where it was not kept."""
        row = self._db.execute("SELECT data FROM files WHERE digest = ?", [digest]).fetchone()
        return row[0] if row else b""

    def without_pictures(self, attempt: Attempt) -> Attempt:
        """The attempt as it is recorded: its pictures are kept here, and it holds their ids."""

        def moved(reading: MachineReading) -> MachineReading:
            picture = self.keep(reading.picture) if reading.picture else reading.picture_id
            page = self.keep(reading.page) if reading.page else reading.page_id
            return replace(reading, picture=b"", page=b"", picture_id=picture, page_id=page)

        if not (attempt.readings or attempt.owner):
            return attempt
        readings = {label: moved(reading) for label, reading in attempt.readings.items()}
        return replace(attempt, readings=readings, owner=attempt.owner and moved(attempt.owner))

    def flush(self) -> None:
        if self._pending:
            with database.transaction(self._db):
                self._db.executemany("INSERT OR IGNORE INTO files VALUES (?, ?)", self._pending.items())
        self._pending, self._size = {}, 0
